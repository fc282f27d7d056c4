"""A step that is found by solving an equation, as a calculator's SOLVE key would."""

from dataclasses import dataclass
from functools import cached_property

from problems.generator._errors import Place
from problems.generator._scope import Expression, Scope
from problems.solver import FORMULAS, SolverError
from problems.solver._language import tree
from problems.solver._language.check import Checker
from problems.solver._language.evaluate import Evaluator, Values, evaluator
from problems.solver._language.parse import parse
from problems.solver._language.units import Unit

_SAMPLES = 8  # looks for a second root, since the reviewee might find that one


@dataclass(frozen=True)
class Equation(Expression):
    unknown: str
    bounds: tuple[Expression, Expression]

    @cached_property
    def names(self) -> frozenset[str]:
        return tree.names_in(self.node) - {self.unknown} | self.bounds[0].names | self.bounds[1].names

    @cached_property
    def compute(self) -> Evaluator:
        difference = evaluator(tree.Binary(self.node.parts, operator="-"))

        def solve(values: Values) -> float:
            from scipy.optimize import brentq

            trial = dict(values)

            def residual(x: float) -> float:
                trial[self.unknown] = x
                return float(difference(trial))

            low, high = (bound.evaluate(values) for bound in self.bounds)
            points = [low + (high - low) * i / _SAMPLES for i in range(_SAMPLES + 1)]
            residuals = list(map(residual, points))
            crossings = [i for i in range(_SAMPLES) if (residuals[i] > 0) != (residuals[i + 1] > 0)]
            if len(crossings) == 1:
                (i,) = crossings
                root = float(
                    brentq(residual, points[i], points[i + 1], xtol=1e-15 * abs(high - low), disp=False)
                )
                if abs(residual(root)) <= 1e-6 * max(abs(residuals[i]), abs(residuals[i + 1])):  # not a pole
                    return root
            raise SolverError(
                f"has {'several roots' if crossings[1:] else 'no root'} between {low:g} and {high:g}"
            )

        return solve


def compile_equation(
    text: str, unknown: str, unit: Unit, between: tuple[str, str], scope: Scope, place: Place
) -> Equation | None:
    """None if `text` is no equation, as when a mistake puts a plain formula in its place."""
    with place.blamed():
        node = parse(text)
        if not (isinstance(node, tree.Compare) and node.operator == "=="):
            return None
        if unknown not in tree.names_in(node):
            raise SolverError(f"the equation does not hold {unknown}, which it is solved for")
        checked = Checker(scope.kinds | {unknown: unit}, FORMULAS).condition(node)
    low, high = (scope.number(bound, unit, place) for bound in between)
    return Equation(text, place, checked, unit, unknown, (low, high))
