"""Variants laid out for a page: numbered, and joined with an attempt's answers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from exambank.quizzes.corrections import offered_choices
from exambank.quizzes.models import WORKED_ON_SECONDS, Answer, Outcome
from problems.generator import Choice, Question, Variant


@dataclass(frozen=True)
class Item:
    """A numbered question and its answer, which is empty and unsaved if nothing has been done yet."""

    number: int
    question: Question
    answer: Answer

    @property
    def choices(self) -> tuple[Choice, ...]:
        return offered_choices(self.question)


@dataclass(frozen=True)
class Section:
    """A variant's questions. Only those that share a stem have a `situation_number`, as on the board."""

    position: int
    variant: Variant
    items: list[Item]
    situation_number: int | None

    @property
    def is_begun(self) -> bool:
        answers = (item.answer for item in self.items)
        return any(
            each.is_given or each.hinted or (each.seconds or 0) >= WORKED_ON_SECONDS for each in answers
        )

    @property
    def is_marked(self) -> bool:
        return all(item.answer.marked_at for item in self.items)


def sections(variants: Sequence[Variant], answers: Mapping[int, Answer]) -> Iterator[Section]:
    for position, first, situation_number in places_of(variants):
        items = [
            Item(number, question, answers.get(number) or Answer.untouched(number))
            for number, question in enumerate(variants[position].questions, start=first)
        ]
        yield Section(position, variants[position], items, situation_number)


def places_of(variants: Sequence[Variant]) -> Iterator[tuple[int, int, int | None]]:
    """Each one's position, the number of its first question, and its `situation_number`."""
    first, situations = 1, 0
    for position, variant in enumerate(variants):
        count = len(variant.questions)
        situations += count > 1
        yield position, first, situations if count > 1 else None
        first += count


def weighted_marks(marked: Sequence[Section]) -> tuple[float, float] | None:
    """Marks earned and possible, or None where every question carries one and the score says it all."""
    items = [item for section in marked for item in section.items]
    if all(item.question.marks == 1 for item in items):
        return None
    earned = sum(item.question.marks for item in items if item.answer.outcome == Outcome.RIGHT)
    return earned, sum(item.question.marks for item in items)


def scores_by_topic(marked: Sequence[Section]) -> list[tuple[str, int, int]]:
    """Each topic with its questions right and asked, the weakest first."""
    outcomes: dict[str, list[str]] = {}
    for section in marked:
        outcomes.setdefault(section.variant.topic, []).extend(item.answer.outcome for item in section.items)
    scores = [(topic, each.count(Outcome.RIGHT), len(each)) for topic, each in outcomes.items()]
    return sorted(scores, key=lambda score: score[1] / score[2])
