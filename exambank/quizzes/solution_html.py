"""One marked question with its situation and its solution, as the results show it.

A mock's paper is shared, so each process renders a question once for each choice that is picked.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.safestring import SafeString, mark_safe

from exambank.quizzes.corrections import Corrected, with_figures
from exambank.quizzes.feedback import feedback_on
from exambank.quizzes.models import Answer, Attempt, Kind, Rules, issued_variants
from exambank.quizzes.paper_html import ANY_ATTEMPT, for_attempt
from exambank.quizzes.sections import Item, Section, places_of
from problems.generator import Variant

_SOLUTIONS_KEPT = 1000  # three papers' worth


class _Pick(NamedTuple):
    """All that a mock's answer adds to its solution, since a mock has no hints and no typing."""

    number: int
    choice: int | None
    outcome: str


def section_of(variants: Sequence[Variant], answer: Answer) -> Section:
    """The one that asks this answer's question. The answer stands in for the others, which are not shown."""
    position, first, situation_number = next(
        place for place in reversed(list(places_of(variants))) if place[1] <= answer.number
    )
    items = [Item(number, each, answer) for number, each in enumerate(variants[position].questions, first)]
    return Section(position, variants[position], items, situation_number)


def solved_question(attempt: Attempt, section: Section, answer: Answer) -> SafeString:
    """`section` is the answer's `section_of`. A situation that a regrade has corrected is never shared."""
    if attempt.kind != Kind.MOCK or any(isinstance(item.question, Corrected) for item in section.items):
        return _rendered(attempt, section, answer)
    quiz, pick = attempt.quiz, _Pick(answer.number, answer.choice, answer.outcome)
    return mark_safe(for_attempt(_shared(quiz.share_token, len(quiz.variants), pick), attempt).decode())


@lru_cache(maxsize=_SOLUTIONS_KEPT)
def _shared(share_token: str, situations: int, pick: _Pick) -> bytes:
    """It is given nothing else of the attempt, so nothing else can reach another reviewee."""
    now = timezone.now()
    anyone = Attempt(pk=ANY_ATTEMPT, kind=Kind.MOCK, finished_at=now)
    answer = Answer(**pick._asdict(), marked_at=now)
    return _rendered(anyone, section_of(issued_variants(share_token, situations), answer), answer).encode()


def _rendered(attempt: Attempt, section: Section, answer: Answer) -> SafeString:
    index, variant = answer.number - section.items[0].number, with_figures(section.variant)
    alone = replace(section, variant=variant, items=[Item(answer.number, variant.questions[index], answer)])
    context = {
        "attempt": attempt,
        "variant": variant,
        "earlier": section.items[:index],
        "feedback": feedback_on(attempt, alone, Rules.current().tolerance)[0],
    }
    return render_to_string("quizzes/solved_question.html", context)
