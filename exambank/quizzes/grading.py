"""Whether an answer is right, and which mistakes would give it. Quizzes, regrades and exams all ask here."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any, Generic, TypeVar

from django.db.models import QuerySet, Value

from exambank.prepared import prepared
from exambank.quizzes.answer_rows import store
from exambank.quizzes.corrections import Corrected, is_bonus
from exambank.quizzes.models import Answer, Attempt, Outcome, Rules, Situation
from exambank.quizzes.sections import Section
from problems.generator import Mistake, Question
from problems.models import Template
from problems.typed_numbers import read_entry

M = TypeVar("M")
_WRONG_SIGN = Mistake("wrong-sign", "The size is right, but the sign is not.", {})
_MARKS = ["marked_at", "outcome", "code", "position", "topic", "typed", "mistakes", "bonus"]


@dataclass(frozen=True)
class Verdict(Generic[M]):
    outcome: Outcome
    mistakes: tuple[M, ...] = ()


def judge_pick(pick: int | str | None, right: Collection[object], mistakes: tuple[M, ...] = ()) -> Verdict[M]:
    """Judge a choice, named by its index or its letter. `mistakes` are those that lead to that choice.

    If no choice is `right`, the question was at fault, so every answer counts as right, even a blank.
    """
    if not right:
        return Verdict(Outcome.RIGHT)
    if pick in (None, ""):
        return Verdict(Outcome.BLANK)
    return Verdict(Outcome.RIGHT) if pick in right else Verdict(Outcome.WRONG, mistakes)


def judge(question: Question, answer: Answer, tolerance: Decimal) -> Verdict[Mistake]:
    """Judge a pick or a typed number. `tolerance` is in percent. An entry that cannot be read is a blank."""
    if is_bonus(question, typed=answer.typed):
        return Verdict(Outcome.RIGHT)
    if answer.choice is not None:
        right = question.accepted if isinstance(question, Corrected) else (question.correct,)
        return judge_pick(answer.choice, right, question.choices[answer.choice].mistakes)
    value = read_entry(answer.entry, question.unit).value
    if value is None or question.value is None:
        return Verdict(Outcome.BLANK)
    if question.whole:
        tolerance = Decimal(0)
    if _is_near(value, question.value, tolerance) or value == question.key.value:
        return Verdict(Outcome.RIGHT)
    near = [
        (len(wrong.mistakes), abs(wrong.value - value), wrong.mistakes)
        for wrong in (*question.slips, *question.choices)
        if wrong.mistakes and wrong.value is not None and _is_near(value, wrong.value, tolerance)
    ]
    if near:
        return Verdict(Outcome.WRONG, min(near, key=lambda found: found[:2])[2])
    return Verdict(Outcome.WRONG, (_WRONG_SIGN,) if _is_near(-value, question.value, tolerance) else ())


def _is_near(value: float, target: float, tolerance: Decimal) -> bool:
    """In decimal, so that a value exactly on the limit is inside it."""
    typed, wanted = Decimal(f"{value:.13g}"), Decimal(f"{target:.13g}")
    return abs(typed - wanted) * 100 <= abs(wanted) * tolerance


def mark(attempt: Attempt, laid_out: Sequence[Section], numbers: Collection[int], when: datetime) -> None:
    """Mark those of `numbers` that are not marked yet. The caller holds the attempt's lock.

    Each answer also gets its template and topic, so that progress pages need not open the stored variants.
    """
    topics = {row[0]: row[1] for row in _topics_in(attempt.quiz_id)}
    tolerance = Rules.current().tolerance
    marked = []
    for section in laid_out:
        for item in section.items:
            answer = item.answer
            if item.number not in numbers or answer.marked_at:
                continue
            answer.typed = attempt.is_typed(item.question)
            grade(answer, item.question, tolerance)
            answer.marked_at, answer.code, answer.position = when, section.variant.code, section.position
            answer.topic_id = topics.get(answer.code)
            marked.append(answer)
    store(attempt, marked, _MARKS)


@prepared
def _topics_in(quiz: Value) -> QuerySet[Any, Any]:
    codes = Situation.objects.filter(quiz=quiz).values("code")
    return Template.objects.filter(code__in=codes).order_by().values_list("code", "topic")


def grade(answer: Answer, question: Question, tolerance: Decimal) -> None:
    """Write the verdict on `answer`, without saving it."""
    verdict = judge(question, answer, tolerance)
    answer.outcome, answer.mistakes = verdict.outcome, [each.kind for each in verdict.mistakes]
    answer.bonus = is_bonus(question, typed=answer.typed)
