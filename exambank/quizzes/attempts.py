"""An attempt's life: starting, the clock, and finishing."""

from collections.abc import Callable, Collection, Iterable, Sequence
from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from exambank.quizzes import frequent_queries
from exambank.quizzes.grading import mark
from exambank.quizzes.models import Answer, Attempt, Kind, Outcome, Quiz, Rules, Visitor
from exambank.quizzes.sections import Section, sections
from exambank.quizzes.signals import exam_handed_in, homework_marked
from exambank.quizzes.storage import store_quiz
from exambank.writes import short_write
from problems.generator import Question, Variant


@transaction.atomic
def start_attempt(owner: Visitor, variants: Sequence[Variant], title: str, **fields: Any) -> Attempt:
    """Store a new quiz, and begin the owner's attempt at it. `fields` are the attempt's, such as `kind`."""
    return Attempt.objects.create(quiz=store_quiz(variants, title), owner=owner, **fields)


def questions_of(quiz: Quiz) -> dict[int, Question]:
    """The quiz's questions by their numbers, which start at 1."""
    return dict(enumerate((question for each in quiz.variants for question in each.questions), start=1))


def answers_of(attempt: Attempt, numbers: Collection[int] | None = None) -> dict[int, Answer]:
    """By number. `numbers` limits them to those questions."""
    return frequent_queries.answers_by_number(attempt.pk, numbers)


def picks_of(attempt: Attempt) -> dict[int, int]:
    """From a question's number to the index of the choice picked."""
    return {number: each.choice for number, each in answers_of(attempt).items() if each.choice is not None}


def lock(attempt: Attempt) -> None:
    """Lock the attempt's row until the transaction ends, and reload what another writer may have changed."""
    latest = frequent_queries.locked_attempt(attempt.pk)
    attempt.deadline, attempt.finished_at, attempt.score = latest.deadline, latest.finished_at, latest.score
    vars(attempt.quiz).pop("variants", None)  # a regrade may have corrected them meanwhile


def is_out_of_time(attempt: Attempt) -> bool:
    return attempt.deadline is not None and timezone.now() >= attempt.deadline


def is_past_grace(attempt: Attempt) -> bool:
    return attempt.deadline is not None and is_out_of_time(attempt) and attempt.deadline < _grace_cutoff()


def _grace_cutoff() -> datetime:
    return timezone.now() - timedelta(seconds=Rules.current().grace_seconds)


@transaction.atomic
def finish(attempt: Attempt) -> None:
    """Mark the attempt as it stands. Finishing again changes nothing."""
    lock(attempt)
    if attempt.finished_at:
        return
    now = timezone.now()
    attempt.finished_at = min(now, attempt.deadline or now)
    if attempt.kind == Kind.EXAM:
        attempt.save(update_fields=["finished_at"])
        exam_handed_in.send(Attempt, attempt=attempt)
        return
    laid_out = list(sections(attempt.quiz.variants, answers_of(attempt)))
    asked = asked_sections(attempt, laid_out)
    # Every answer repeats this, and SQLite would spend seven bytes on a fraction of a second.
    when = attempt.finished_at.replace(microsecond=0) if attempt.deadline else attempt.finished_at
    mark(attempt, laid_out, {item.number for section in asked for item in section.items}, when)
    attempt.score = sum(item.answer.outcome == Outcome.RIGHT for each in laid_out for item in each.items)
    attempt.save(update_fields=["score", "finished_at"])
    announce_marks(attempt)


def announce_marks(attempt: Attempt) -> None:
    if attempt.is_homework:
        homework_marked.send(Attempt, attempts=Attempt.objects.filter(pk=attempt.pk))


def asked_sections(attempt: Attempt, laid_out: Iterable[Section]) -> list[Section]:
    """The sections to mark. Practice leaves out those never begun, so that they do not count as blanks."""
    asks_all = attempt.kind != Kind.PRACTICE or attempt.is_homework
    return [section for section in laid_out if asks_all or section.is_begun]


def finish_if(is_due: Callable[[Attempt], bool], attempt: Attempt) -> bool:
    """Finish the attempt if it is due, and say so. Checks again under the lock, as time can be added."""
    if not is_due(attempt):
        return False
    with transaction.atomic():
        lock(attempt)
        if still_due := is_due(attempt):
            finish(attempt)
    return still_due


def finish_overdue(owned: Q) -> None:
    """Mark abandoned attempts as they stood. Call it before reading a history, with `owned_by(request)`."""
    for attempt in Attempt.objects.unfinished().filter(owned, deadline__lt=_grace_cutoff()):
        with short_write():
            finish_if(is_past_grace, attempt)


def solutions_are_due(attempt: Attempt) -> bool:
    """Whether the score, the key and the solutions may be shown: for a mock board, after its last paper."""
    if attempt.kind == Kind.EXAM:
        return False
    sitting = attempt.sitting
    return bool(attempt.finished_at) and (sitting is None or len(sitting.papers) == 1 or sitting.is_over)
