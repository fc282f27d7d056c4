"""One draw's values: worked rightly, and with mistakes made."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from problems.generator._drawing import Drawer
from problems.generator._scope import Expression
from problems.generator._steps import CompiledMistake, Step
from problems.generator._text import Display
from problems.generator._variant import Mistake
from problems.solver import SolverError
from problems.solver._language.evaluate import Evaluator

Made = tuple[int, ...]  # the indexes of mistakes that are made together
Route = list[tuple[str, Evaluator]]  # the steps to redo, in order


class Flows:
    """How a template's mistakes flow through its steps to an answer. Each route is traced once."""

    def __init__(self, steps: Mapping[str, Step], slips: Sequence[CompiledMistake]) -> None:
        self.steps, self.slips = steps, slips
        self.routes: dict[tuple[str, Made], Route] = {}
        self._reaching: dict[str, list[int]] = {}

    def reaching(self, answer: str) -> list[int]:
        if answer not in self._reaching:
            self._reaching[answer] = [i for i in range(len(self.slips)) if self.route(answer, (i,))]
        return self._reaching[answer]

    def route(self, answer: str, made: Made) -> Route:
        """Empty unless every one of the mistakes reaches the answer."""
        route = self.routes.get((answer, made))
        if route is None:
            route = self.routes[answer, made] = self._trace(answer, [self.slips[i].replaced for i in made])
        return route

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
                redo[name] = expression.evaluate
        return list(redo.items())


class Working:
    def __init__(self, display: Display, drawer: Drawer, flows: Flows) -> None:
        self.display, self.values, self.flows = display, display.values, flows
        self._drawer = drawer

    def value_of(self, expression: Expression) -> Any:
        return self._drawer.value_of(expression, self.values)

    def wrong_answer(self, answer: str, made: Made) -> Any:
        """None if the mistakes cannot be made together, or lead to a step that cannot be done."""
        if not (route := self.flows.routes.get((answer, made)) or self.flows.route(answer, made)):
            return None
        wrong = {**self.values}
        try:
            for name, evaluate in route:
                wrong[name] = evaluate(wrong)
        except SolverError:
            return None
        return wrong[answer]

    def wrong_answers(self, answer: str) -> Iterator[tuple[Any, Made]]:
        """The value from each single mistake that changes the answer."""
        for index in self.flows.reaching(answer):
            if (value := self.wrong_answer(answer, (index,))) not in (None, self.values[answer]):
                yield value, (index,)

    def mistakes(self, made: Made) -> tuple[Mistake, ...]:
        named: tuple[Mistake, ...] = ()
        for index in made:
            slip = self.flows.slips[index]
            named += (slip.in_every_draw or slip.named(self.display),)
        return named
