"""The ways a question is answered: by a number, a word, a formula, a pool of statements or a fixed list.

Each gives the key first, then the wrong choices, in no particular order.
"""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain, combinations

from problems.generator._algebraic import Algebraic
from problems.generator._errors import Place
from problems.generator._printed import Printed, magnitude, to_decimals, to_figures
from problems.generator._scope import Expression
from problems.generator._square import Corner, Square
from problems.generator._stream import Stream
from problems.generator._text import FIGURES, Text, as_pesos
from problems.generator._variant import Choice, Line, Mistake, new_choice
from problems.generator._working import Working
from problems.solver._numbers import exact

_SMALLEST, _LARGEST = 1e-100, 1e100  # choices are multiplied together, and a float must hold the product
IN_PESOS = re.compile(r"\sPHP(?=/|$)")  # how the unit of a sum, or of a price, begins


@dataclass(slots=True)
class KeyAndChoices:
    choices: list[Choice]
    reasons: tuple[Line, ...] = ()
    key_number: Printed | None = None
    wrong: Sequence[Corner] = ()


@dataclass(frozen=True, slots=True)
class NumberAnswer:
    step: str
    suffix: str
    within: tuple[Expression | None, Expression | None] | None
    whole: bool
    place: Place
    decimals: int | None = None
    pesos: bool = False

    def bounds(self, working: Working) -> tuple[float, float] | None:
        if self.within is None:
            return None
        low, high = self.within
        return working.value_of(low) if low else -math.inf, working.value_of(high) if high else math.inf

    def offer(
        self,
        working: Working,
        stream: Stream,
        other_keys: Sequence[float],
        other_squares: Sequence[tuple[float, Sequence[Corner]]],
    ) -> KeyAndChoices:
        """The others are the situation's questions in the same unit, as `Square` takes them."""
        key = working.values[self.step]
        if key and not _SMALLEST <= abs(key) <= _LARGEST:
            raise self.place.error(f"the key is {key:g}; its size must be from {_SMALLEST:g} to {_LARGEST:g}")
        if self.whole and key != round(key):
            raise (self.place / "whole").error(f"the key is {key:g}, which is not a whole number")
        bounds = self.bounds(working)
        if bounds and not bounds[0] <= key <= bounds[1]:  # values set by hand can lead here
            bounds = None

        outcome = working.outcomes(self.step, sizes=(_SMALLEST, _LARGEST))
        mistakes = working.flows.reaching(self.step)
        wrong: Sequence[Corner] | None
        if self.decimals is None:
            square = Square(
                key, mistakes, outcome, bounds, stream, other_keys, other_squares, whole=self.whole
            )
            wrong = square.corners()
        elif (places := exact(key).scaleb(self.decimals)) != places.to_integral_value():
            raise (self.place / "decimals").error(f"the key is {key:g}, which needs more decimals")
        else:
            wrong = _counted_in(10.0**-self.decimals, key, mistakes, outcome, bounds, stream)
        if wrong is None:
            cause = f"there is no room for four possible values 4% apart near {key:g}"
            raise self.place.error(f"the choices cannot be told apart: {cause}")
        numbers = self._printed(key, wrong[0].value, wrong[1].value, wrong[2].value)
        choices: list[Choice] = []
        for index, number in enumerate(numbers):
            text = _as_pesos(number.number, self.suffix) if self.pesos else number.text + self.suffix
            slips = wrong[index - 1].slips if index else ()
            choices.append(new_choice(text, number.value, working.mistakes(slips) if slips else ()))
        return KeyAndChoices(choices, (), numbers[0], wrong)

    def _printed(self, *values: float) -> list[Printed]:
        """The key comes first."""
        if self.decimals is not None:
            return [to_decimals(value, max(self.decimals, 0)) for value in values]
        numbers = _in_one_format(values, whole=self.whole)
        # To the centavo, unless the key is rounder: it would stand out among odd centavos.
        if self.pesos and (finer := min(2, _decimals(exact(values[0]).normalize()))) > numbers[0].decimals:
            return [to_decimals(value, finer) for value in values]
        return numbers


def _decimals(number: Decimal) -> int:
    return -int(number.as_tuple().exponent)


def _as_pesos(number: Decimal, suffix: str) -> str:
    """₱1,385.20, or ₱500.00/m²."""
    return as_pesos(number, with_centavos=True) + IN_PESOS.sub("", suffix)


def _counted_in(
    unit: float,
    key: float,
    mistakes: Sequence[int],
    outcome: Callable[[tuple[int, ...]], float | None],
    bounds: tuple[float, float] | None,
    stream: Stream,
) -> tuple[Corner, ...] | None:
    """A square of whole numbers of `unit`."""

    def count(slips: tuple[int, ...]) -> float | None:
        return None if (value := outcome(slips)) is None else round(value / unit)

    limits = bounds and (bounds[0] / unit, bounds[1] / unit)
    corners = Square(round(key / unit), mistakes, count, limits, stream, whole=True).corners()
    return corners and tuple(Corner(corner.value * unit, corner.slips) for corner in corners)


def _in_one_format(values: Sequence[float], *, whole: bool) -> list[Printed]:
    """All to the decimals that give the smallest four figures, which says nothing of which is right."""
    least, greatest = math.inf, 0.0
    for value in values:
        size = abs(value)
        if 0.0 < size < least:
            least = size
        if size > greatest:
            greatest = size
    smallest = magnitude(least)
    if smallest < -6 or greatest >= 1e10:
        return [to_figures(value, FIGURES) for value in values]
    decimals = 0 if whole or smallest >= FIGURES else FIGURES - 1 - smallest
    return [to_decimals(value, decimals) for value in values]


@dataclass(frozen=True)
class WordAnswer:
    step: str
    words: list[str]
    place: Place

    def offer(self, working: Working, stream: Stream) -> KeyAndChoices:
        key = working.values[self.step]
        if key not in self.words:
            raise (self.place / "choices").error(f"the key is '{key}', which is not among them")
        slips = dict(working.wrong_answers(self.step))
        others = stream.shuffled(word for word in self.words if word != key)[:3]
        return KeyAndChoices(
            [Choice(key), *(Choice(word, None, working.mistakes(slips.get(word, ()))) for word in others)]
        )


@dataclass(frozen=True)
class FormulaAnswer:
    step: str
    place: Place

    def offer(self, working: Working, stream: Stream) -> KeyAndChoices:
        key: Algebraic = working.values[self.step]
        singles = stream.shuffled(working.wrong_answers(self.step))
        outcome = working.outcomes(self.step)
        squares = (
            [first, second, (outcome(first[1] + second[1]), first[1] + second[1])]
            for first, second in combinations(singles, 2)
        )
        for wrong in chain(squares, map(list, combinations(singles, 3))):
            forms = [key, *(form for form, _ in wrong)]
            if None not in forms and all(a.differs_from(b) for a, b in combinations(forms, 2)):
                others = (Choice(f"${form.tex}$", None, working.mistakes(slips)) for form, slips in wrong)
                return KeyAndChoices([Choice(f"${key.tex}$"), *others])
        raise self.place.error(
            "the choices cannot be told apart: the mistakes give fewer than three other formulas"
        )


@dataclass(frozen=True)
class Statement:
    text: Text
    why: Text


@dataclass(frozen=True)
class PooledAnswer:
    right: list[Statement]
    wrong: list[Statement]

    def offer(self, working: Working, stream: Stream) -> KeyAndChoices:
        display = working.display
        key = stream.pick(self.right)
        choices = [Choice(key.text.fill(display))]
        for statement in stream.shuffled(self.wrong)[:3]:
            mistake = Mistake("misconception", statement.why.fill(display), {})
            choices.append(Choice(statement.text.fill(display), None, (mistake,)))
        return KeyAndChoices(choices, (Line(say=key.why.fill(display)),))


@dataclass(frozen=True)
class FixedAnswer:
    choices: list[Text]
    correct: int
    feedback: dict[int, Text]

    def offer(self, working: Working, stream: Stream) -> KeyAndChoices:
        choices = [Choice(text.fill(working.display)) for text in self.choices]
        for index, why in self.feedback.items():
            mistake = Mistake("misconception", why.fill(working.display), {})
            choices[index] = Choice(choices[index].text, None, (mistake,))
        return KeyAndChoices([choices.pop(self.correct), *choices])


Answer = NumberAnswer | WordAnswer | FormulaAnswer | PooledAnswer | FixedAnswer
