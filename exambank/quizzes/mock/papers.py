"""Starts a mock board, and each of its papers."""

from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import QuerySet, Value
from django.utils import timezone

from exambank.prepared import prepared
from exambank.quizzes.mock.outlines import PaperOutline
from exambank.quizzes.mock.renewal import renew_soon
from exambank.quizzes.mock.series import Series, opened_quizzes
from exambank.quizzes.models import Attempt, Kind, Quiz, Rules, Sitting, Visitor
from problems.models import Subject
from problems.selection import selector


def start_sitting(owner: Visitor, chosen: Sequence[PaperOutline], *, short: bool) -> Attempt:
    """Begin the first of the papers that the bank can fill. Raises SelectionError if it can fill none."""
    first = next((outline.subject for outline in chosen if outline.items), None)
    if first is None:
        names = " or ".join(outline.subject.code for outline in chosen) or "that subject"
        raise selector.SelectionError(f"The bank has no problems for {names} yet.")
    rules = Rules.current()
    papers = [
        {
            "subject": outline.subject.code,
            "weight": outline.subject.weight,
            "items": outline.items,
            "seconds": outline.seconds,
        }
        for outline in chosen
    ]
    sitting = Sitting(
        short=short,
        papers=papers,
        passing_average=rules.passing_average,
        subject_minimum=rules.subject_minimum,
    )
    return start_paper(owner, sitting, first)


def start_paper(owner: Visitor, sitting: Sitting, subject: Subject) -> Attempt:
    """Start the clock on the paper that suits the owner best. Starting it twice returns the first attempt."""
    paper = next(each for each in sitting.papers if each["subject"] == subject.code)
    series = Series(subject, paper["items"], short=sitting.short)
    try:
        while not (attempt := _begin(owner, sitting, subject, series.paper_for(owner), paper)):
            continue
    except IntegrityError:
        return sitting.attempts.get(subject=subject)
    renew_soon(series)
    return attempt


@prepared
def _lock_visitor(key: Value) -> QuerySet[Any, Any]:
    return Visitor.objects.select_for_update().filter(pk=key).values_list("pk")


@transaction.atomic
def _begin(
    owner: Visitor, sitting: Sitting, subject: Subject, quiz: Quiz, planned: Mapping[str, int]
) -> Attempt | None:
    """None if the owner has just been given this paper in another tab."""
    _lock_visitor(owner.pk)
    if quiz.pk in opened_quizzes(owner):
        return None
    if sitting._state.adding:
        sitting.save()
    # Problems may have been withdrawn since the sitting was planned.
    seconds = planned["seconds"] * quiz.question_count / planned["items"]
    deadline = timezone.now() + timedelta(seconds=seconds)
    return Attempt.objects.create(
        quiz=quiz, owner=owner, kind=Kind.MOCK, sitting=sitting, subject=subject, deadline=deadline
    )
