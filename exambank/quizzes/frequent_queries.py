"""The reads that every save, and every page of an attempt, makes."""

from collections.abc import Collection
from datetime import datetime
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import QuerySet, Value

from exambank.prepared import columns_of, from_row, prepared
from exambank.quizzes.models import Answer, Attempt, Quiz, Sitting

_ATTEMPT, _QUIZ = columns_of(Attempt), columns_of(Quiz, "quiz__")
_QUIZ_ENDS = len(_ATTEMPT) + len(_QUIZ)
_HIGHEST_NUMBER = 32767


class Progress(NamedTuple):
    deadline: datetime | None
    finished_at: datetime | None
    score: int | None


def attempt_with_quiz(attempt_id: UUID) -> Attempt | None:
    return next(map(_with_quiz, _attempt_rows(attempt_id.hex)), None)


def attempt_with_owner(attempt_id: UUID) -> tuple[Attempt, str, int | None] | None:
    """The attempt with its quiz and sitting, then its owner's identity and account."""
    for *row, identity, user_id in _owned_attempt_rows(attempt_id.hex):
        attempt = _with_quiz(row)
        if attempt.sitting_id:
            attempt.sitting = from_row(Sitting, row[_QUIZ_ENDS:])
        return attempt, identity, user_id
    return None


def locked_attempt(attempt_id: UUID) -> Progress:
    """On SQLite, the transaction itself is the lock."""
    for row in _locked_rows(attempt_id.hex):
        return Progress(*row)
    raise Attempt.DoesNotExist


def answers_by_number(attempt_id: UUID, numbers: Collection[int] | None) -> dict[int, Answer]:
    """An attempt's answers to these questions, or with None, to all."""
    if numbers is not None and not numbers:
        return {}
    first, last = (min(numbers), max(numbers)) if numbers else (0, _HIGHEST_NUMBER)
    answers = (from_row(Answer, row) for row in _answer_rows(attempt_id.hex, first, last))
    return {answer.number: answer for answer in answers if numbers is None or answer.number in numbers}


def _with_quiz(row: list[Any]) -> Attempt:
    attempt = from_row(Attempt, row[: len(_ATTEMPT)])
    attempt.quiz = from_row(Quiz, row[len(_ATTEMPT) : _QUIZ_ENDS])
    return attempt


@prepared
def _attempt_rows(key: Value) -> QuerySet[Any, Any]:
    return Attempt.objects.filter(pk=key).order_by().values_list(*_ATTEMPT, *_QUIZ)


@prepared
def _owned_attempt_rows(key: Value) -> QuerySet[Any, Any]:
    rest = [*columns_of(Sitting, "sitting__"), "owner__identity", "owner__user"]
    return Attempt.objects.filter(pk=key).order_by().values_list(*_ATTEMPT, *_QUIZ, *rest)


@prepared
def _locked_rows(key: Value) -> QuerySet[Any, Any]:
    return Attempt.objects.select_for_update().filter(pk=key).order_by().values_list(*Progress._fields)


@prepared
def _answer_rows(attempt: Value, first: Value, last: Value) -> QuerySet[Any, Any]:
    answers = Answer.objects.filter(attempt=attempt, number__gte=first, number__lte=last)
    return answers.order_by("number").values_list(*columns_of(Answer))
