"""Draws givens until the conditions hold, and works out every step."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import isfinite
from typing import Any

from problems.generator._errors import TemplateError
from problems.generator._givens import Given, Value, names_of
from problems.generator._scope import Expression
from problems.generator._steps import Step, needed_for
from problems.generator._stream import Stream
from problems.solver import OutsideValidityError, SolverError, format_number
from problems.solver._language.evaluate import MATH_ERRORS

MAX_TRIES = 4000
_TRIES_BESIDE_FIXED_VALUES = 400


@dataclass(frozen=True, eq=False)
class Condition:
    expression: Expression
    required: bool
    inputs: frozenset[str]
    steps: tuple[Step, ...]


@dataclass(slots=True)
class Draw:
    values: dict[str, Any]
    tries: int


class _OutOfRange(TemplateError):
    """A solver formula does not hold for these values of `inputs`."""

    inputs: set[str]


class Drawer:
    def __init__(
        self,
        givens: Sequence[Given],
        constants: Mapping[str, Any],
        steps: Mapping[str, Step],
        require: Sequence[Expression],
        prefer: Sequence[Expression],
    ) -> None:
        self.givens, self.constants, self.steps = givens, constants, steps
        self.names = names_of(givens)
        conditions = [self._condition(test, required=True) for test in require]
        conditions += [self._condition(test, required=False) for test in prefer]
        # A condition goes before any step that it does not need, since it may be what protects that step.
        order = list(steps)
        self.conditions = sorted(conditions, key=lambda c: order.index(c.steps[-1].name) if c.steps else -1)

    def _condition(self, test: Expression, *, required: bool) -> Condition:
        needed = needed_for(test.names, self.steps)
        steps = tuple(step for name, step in self.steps.items() if name in needed)
        return Condition(test, required, frozenset(needed.intersection(self.names)), steps)

    def draw(self, stream: Stream, fixed: Mapping[str, Value]) -> Draw:
        conditions = self.conditions
        if fixed:
            conditions = [c for c in conditions if c.required or not c.inputs <= fixed.keys()]
        refusals: set[Condition] = set()
        out_of_range: _OutOfRange | None = None
        for tries in range(1, MAX_TRIES + 1):
            if fixed and tries == _TRIES_BESIDE_FIXED_VALUES:
                conditions = [condition for condition in conditions if condition.required]
                refusals.clear()
            values = dict(self.constants)
            for given in self.givens:
                given.draw_into(values, stream, fixed)
            if fixed:
                values.update(fixed)
            try:
                broken = self._first_broken(conditions, values)
                if broken is None:
                    self._work_out(self.steps.values(), values)
                    return Draw(values, tries)
            except _OutOfRange as error:  # a formula's limits count as conditions of the template
                if error.inputs <= fixed.keys():
                    raise
                out_of_range = error
                continue
            if broken.inputs <= fixed.keys():
                cause = f"the condition '{broken.expression.text}' does not hold"
                raise broken.expression.place.error(cause + self._where(values, broken.inputs))
            refusals.add(broken)
        raise out_of_range or _impossible(max(refusals, key=conditions.index), with_others=len(refusals) > 1)

    def _first_broken(self, conditions: list[Condition], values: dict[str, Any]) -> Condition | None:
        for condition in conditions:
            if condition.steps:
                self._work_out(condition.steps, values)
            if not self.value_of(condition.expression, values):
                return condition
        return None

    def _work_out(self, steps: Iterable[Step], values: dict[str, Any]) -> None:
        for step in steps:
            if step.name not in values:
                values[step.name] = self.value_of(step.expression, values)

    def value_of(self, expression: Expression, values: Mapping[str, Any]) -> Any:
        try:
            value = expression.compute(values)
            if type(value) is not float or isfinite(value):
                return value
        except MATH_ERRORS:
            pass
        try:
            return expression.evaluate(values)  # again, for the words of the fault
        except SolverError as error:
            raise self._fault(error, expression, values) from None

    def _fault(self, error: SolverError, expression: Expression, values: Mapping[str, Any]) -> TemplateError:
        inputs = needed_for(expression.names, self.steps)
        fault = expression.place.error(f"{error}{self._where(values, inputs)}")
        if isinstance(error, OutsideValidityError):
            fault = _OutOfRange(*fault.args)
            fault.inputs = inputs.intersection(self.names)
        return fault

    def _where(self, values: Mapping[str, Any], inputs: frozenset[str] | set[str]) -> str:
        shown = [f"{name} = {_plain(values[name])}" for name in self.names if name in inputs]
        return f" (with {', '.join(shown)})" if shown else ""


def _plain(value: Value) -> str:
    return value if isinstance(value, str) else format_number(value)


def _impossible(condition: Condition, *, with_others: bool) -> TemplateError:
    together = " together with the other conditions" if with_others else ""
    cause = f"impossible condition: none of {MAX_TRIES} draws met '{condition.expression.text}'{together}"
    return condition.expression.place.error(cause)
