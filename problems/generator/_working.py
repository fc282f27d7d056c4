"""One draw's values: worked rightly, and with mistakes made."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from math import isfinite
from typing import Any

from problems.generator._drawing import Drawer
from problems.generator._scope import Expression
from problems.generator._steps import CompiledMistake, Step
from problems.generator._text import Display
from problems.generator._variant import Mistake
from problems.solver._language.evaluate import MATH_ERRORS, Evaluator

Made = tuple[int, ...]  # the indexes of mistakes that are made together
Route = list[tuple[str, Evaluator]]  # the steps to redo, in order


class Flows:
    """How a template's mistakes flow through its steps to an answer. Each route is traced once."""

    def __init__(self, steps: Mapping[str, Step], slips: Sequence[CompiledMistake]) -> None:
        self.steps, self.slips = steps, slips
        self._routes: dict[str, dict[Made, Route]] = {}
        self._reaching: dict[str, list[int]] = {}

    def reaching(self, answer: str) -> list[int]:
        if answer not in self._reaching:
            self._reaching[answer] = [i for i in range(len(self.slips)) if self.route(answer, (i,))]
        return self._reaching[answer]

    def route(self, answer: str, made: Made) -> Route:
        """Empty unless every one of the mistakes reaches the answer."""
        routes = self.routes_to(answer)
        if made not in routes:
            routes[made] = self._trace(answer, [self.slips[index].replaced for index in made])
        return routes[made]

    def routes_to(self, answer: str) -> dict[Made, Route]:
        """Those that are traced so far."""
        return self._routes.setdefault(answer, {})

    def _trace(self, answer: str, mistakes: list[dict[str, Expression]]) -> Route:
        replaced = {name: wrong for mistake in mistakes for name, wrong in mistake.items()}
        done = {name: replaced.get(name, step.expression) for name, step in self.steps.items()}
        needed = {answer}
        for name in reversed(done):
            if name in needed:
                needed |= done[name].names
        spoilt = [needed & mistake.keys() for mistake in mistakes]
        if not all(spoilt) or sum(map(len, spoilt)) > len(needed & replaced.keys()):
            return []  # one is bypassed, or they are two ways to spoil the same step
        redo: dict[str, Evaluator] = {}
        for name, expression in done.items():
            if name in needed and (name in replaced or not expression.names.isdisjoint(redo)):
                redo[name] = expression.compute
        return list(redo.items())


class Working:
    def __init__(self, display: Display, drawer: Drawer, flows: Flows) -> None:
        self.display, self.values, self.flows = display, display.values, flows
        self._drawer = drawer

    def value_of(self, expression: Expression) -> Any:
        return self._drawer.value_of(expression, self.values)

    def outcomes(self, answer: str, *, sizes: tuple[float, float] | None = None) -> Callable[[Made], Any]:
        """A function that gives the answer with some mistakes made.

        It gives None if they cannot be made together, or lead to a step that cannot be done, or to a number
        other than zero whose size is outside `sizes`.
        """
        values, flows, routes = self.values, self.flows, self.flows.routes_to(answer)

        def outcome(made: Made) -> Any:
            wrong, value = {**values}, None
            route = routes.get(made) or flows.route(answer, made)
            try:
                for name, compute in route:  # the last is the answer
                    wrong[name] = value = compute(wrong)
                    if type(value) is float and not isfinite(value):
                        return None
            except MATH_ERRORS:
                return None
            return None if sizes and value and not sizes[0] <= abs(value) <= sizes[1] else value

        return outcome

    def wrong_answers(self, answer: str) -> Iterator[tuple[Any, Made]]:
        """The value from each single mistake that changes the answer."""
        outcome = self.outcomes(answer)
        for index in self.flows.reaching(answer):
            if (value := outcome((index,))) not in (None, self.values[answer]):
                yield value, (index,)

    def mistakes(self, made: Made) -> tuple[Mistake, ...]:
        named: tuple[Mistake, ...] = ()
        for index in made:
            slip = self.flows.slips[index]
            named += (slip.in_every_draw or slip.named(self.display),)
        return named
