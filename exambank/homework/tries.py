"""Start a student's try as a round of practice, and copy its score when it is marked."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.db.models import Count, Max, Q, QuerySet
from django.dispatch import receiver

from exambank.exams.models import Student
from exambank.homework.models import Homework, Try
from exambank.homework.scores import score_of
from exambank.homework.signals import score_changed
from exambank.quizzes import attempts
from exambank.quizzes.models import Attempt, Kind, Outcome, Visitor
from exambank.quizzes.signals import homework_marked
from problems.generator import Variant
from problems.models import Status, Template
from problems.selection import selector
from problems.selection.draws import Sampler


class CannotStart(Exception):
    """A student may not start a try. The message tells them why."""


def tries_of(homework: Homework, student: Student) -> list[Try]:
    """In order. One that another account left unfinished on this line of the roster is not theirs."""
    theirs = Q(done_at__isnull=False) | Q(attempt__owner__user=student.user_id)
    return list(homework.tries.filter(theirs, student=student).select_related("attempt__owner"))


def start(homework: Homework, student: Student, owner: Visitor) -> Attempt:
    """The attempt of the try that is under way, or else of a new one. The due date stops nobody.

    Raises CannotStart if no try is left, and SelectionError if the problems cannot be drawn.
    """
    earlier = tries_of(homework, student)
    if under_way := _under_way(homework, earlier):
        return under_way
    variants = _draw(homework, [each for one in earlier if one.attempt for each in one.attempt.quiz.variants])
    with transaction.atomic():
        Student.objects.select_for_update().get(pk=student.pk)
        earlier = tries_of(homework, student)  # another tab may have started one during the draw
        if under_way := _under_way(homework, earlier):
            return under_way
        homework.tries.filter(student=student, done_at=None).delete()
        scope = {"homework": str(homework.pk), "hints": homework.allows_hints}
        attempt = attempts.start_attempt(owner, variants, homework.title, kind=Kind.PRACTICE, scope=scope)
        number = earlier[-1].number + 1 if earlier else 1
        homework.tries.create(
            student=student, number=number, attempt=attempt, out_of=attempt.quiz.question_count
        )
    return attempt


def _under_way(homework: Homework, tries: Sequence[Try]) -> Attempt | None:
    """Raises CannotStart if there is none, and no other may begin."""
    if tries and not tries[-1].done_at:
        return tries[-1].attempt
    if len(tries) >= homework.most_tries:
        raise CannotStart("You have used all your tries at this homework.")
    return None


def _draw(homework: Homework, seen: Sequence[Variant]) -> list[Variant]:
    """Draw its problems as they now stand, with numbers unlike those `seen`. Withdrawn ones are left out.

    The teacher's right to each was checked on assigning, so this is the one way to draw a private one.
    """
    codes = [each["code"] for each in homework.problems]
    templates = Template.objects.filter(status=Status.PUBLISHED).in_bulk(codes, field_name="code")
    sampler, variants = Sampler(selector.new_seed(), seen), []
    for problem in homework.problems:
        if (template := templates.get(problem["code"])) and (revision := template.revision_id):
            has_case = problem["case"] in selector.compiled_revision(revision).cases
            given = {"case": problem["case"]} if has_case else None
            variants.append(selector.draw_whole(sampler, template, given)[0])
    if not variants:
        raise selector.SelectionError("This homework's problems have been withdrawn. Tell your teacher.")
    return variants


@receiver(homework_marked)
def copy_scores(attempts: QuerySet[Attempt], **_: Any) -> None:
    """A try is done when its last question is marked, so forgetting to press Finish costs nothing."""
    tries = Try.objects.filter(attempt__in=attempts.values("pk")).annotate(
        marked=Count("attempt__answers__marked_at"),
        now_right=Count("attempt__answers__number", filter=Q(attempt__answers__outcome=Outcome.RIGHT)),
        last_marked_at=Max("attempt__answers__marked_at"),
    )
    for each in tries.select_related("homework", "student"):
        if each.marked < each.out_of or (each.done_at and each.right == each.now_right):
            continue
        before = score_of(each.homework, each.student)
        Try.objects.filter(pk=each.pk).update(right=each.now_right, done_at=each.last_marked_at)
        if (score := score_of(each.homework, each.student)) != before:
            score_changed.send(Homework, homework=each.homework, student=each.student, score=score)
