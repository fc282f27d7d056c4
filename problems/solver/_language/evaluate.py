"""Checked tree -> a function of the values. Nested closures keep a draw fast without `eval`."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import reduce
from math import isclose, isfinite
from typing import Any

from problems.solver._errors import SolverError
from problems.solver._language import tree
from problems.solver._language.functions import FUNCTIONS, NOISE

MAX_EXPONENT = 1200  # a hundred years of monthly compounding

Values = Mapping[str, Any]
Evaluator = Callable[[Values], Any]
MATH_ERRORS = (ZeroDivisionError, OverflowError, ValueError)  # SolverError is a ValueError


def evaluator(node: tree.Node) -> Evaluator:
    """The function returns a finite number, a word or a truth, or raises SolverError."""
    return guarded(unguarded(node))


def guarded(compute: Evaluator) -> Evaluator:
    def evaluate(values: Values) -> Any:
        try:
            result = compute(values)
        except SolverError:
            raise
        except ZeroDivisionError:
            raise SolverError("has no finite value: it divides by zero") from None
        except OverflowError:
            raise SolverError("has no finite value: it overflows") from None
        except ValueError:
            raise SolverError("has no finite value: a root, power, logarithm or angle is undefined") from None
        if type(result) is float and not isfinite(result):
            raise SolverError("has no finite value: it overflows")
        return result

    return evaluate


def check_exponent(exponent: float) -> float:
    if not abs(exponent) <= MAX_EXPONENT:
        raise SolverError(f"runaway power: the exponent {exponent:g} is beyond the limit of {MAX_EXPONENT}")
    return exponent


def _equal(a: Any, b: Any) -> bool:
    return a == b or (not isinstance(a, str) and isclose(a, b, rel_tol=NOISE))


def _comparison(node: tree.Compare) -> Evaluator:
    """Values that differ only by float noise are equal."""
    sign, (first, second) = node.operator, node.parts
    if sign in (">", ">="):
        first, second = second, first
    if sign in ("<", ">") and _number(first) == 0 and type(second) is tree.Name:  # by far the commonest
        name = second.name
        return lambda values: values[name] > 0.0
    left, right = unguarded(first), unguarded(second)
    if sign in ("<", ">") and (low := _number(first)) is not None:
        return lambda values: low < (b := right(values)) and not isclose(low, b, rel_tol=NOISE)
    if sign in ("<", ">") and (high := _number(second)) is not None:
        return lambda values: (a := left(values)) < high and not isclose(a, high, rel_tol=NOISE)
    match sign:
        case "<" | ">":
            return lambda values: (
                (a := left(values)) < (b := right(values)) and not isclose(a, b, rel_tol=NOISE)
            )
        case "<=" | ">=":
            return lambda values: (a := left(values)) <= (b := right(values)) or isclose(a, b, rel_tol=NOISE)
    return lambda values: _equal(left(values), right(values)) == (sign == "==")


def _number(node: tree.Node) -> float | None:
    """The value of a number, in whatever unit, or of π."""
    if type(node) is tree.Convert and (number := _number(node.parts[0])) is not None:
        return number * node.factor
    return node.value if type(node) is tree.Number else math.pi if type(node) is tree.Pi else None


def unguarded(node: tree.Node) -> Evaluator:
    """Quicker than `evaluator`, for a caller that catches MATH_ERRORS and checks that a number is finite."""
    match node:
        case tree.Shifted(name=name, power=power):
            return lambda values: values[name] * 10.0**power
        case tree.Name():
            return operator.itemgetter(node.name)
        case tree.Binary():
            return _binary(node)
        case tree.Convert():
            return _product(node.parts[0], tree.Number(value=node.factor))
        case tree.Compare():
            return _comparison(node)
        case tree.WrittenOut():
            return _written_out(*node.parts)
    parts = [unguarded(part) for part in node.parts]
    match node:
        case tree.Number(value=constant):
            return lambda values: constant
        case tree.Word(text=text):
            return lambda values: text
        case tree.Pi():
            return lambda values: math.pi
        case tree.InOwnUnits():
            return parts[0]
        case tree.Negate():
            return lambda values: 0.0 - parts[0](values)
        case tree.Logic(operator="not"):
            return lambda values: not parts[0](values)
        case tree.Logic():
            return reduce(_both if node.operator == "and" else _either, parts)
        case tree.Branch():
            return lambda values: parts[1 if parts[0](values) else 2](values)
        case tree.Applied(function=function):
            return lambda values: function(*[part(values) for part in parts])
        case tree.Call():
            return _call(node, parts)
    raise TypeError(node)


def _both(first: Evaluator, second: Evaluator) -> Evaluator:
    return lambda values: first(values) and second(values)


def _either(first: Evaluator, second: Evaluator) -> Evaluator:
    return lambda values: first(values) or second(values)


def _written_out(call: tree.Node, closed_form: tree.Node, *limits: tree.Node) -> Evaluator:
    compute = unguarded(closed_form)
    if not limits:
        return compute
    # Outside its limits the formula itself is called, since it knows how to refuse.
    is_valid, refuse = reduce(_both, map(unguarded, limits)), unguarded(call)
    return lambda values: compute(values) if is_valid(values) else refuse(values)


def _binary(node: tree.Binary) -> Evaluator:
    return {"+": _sum, "-": _difference, "*": _product, "/": _quotient, "**": _power}[node.operator](
        *node.parts
    )


def _operand(node: tree.Node) -> str | float | Evaluator:
    """A name or a number is given as itself, so that an operation can read it without a call."""
    if type(node) is tree.Name:
        return node.name
    return unguarded(node) if (number := _number(node)) is None else float(number)


def _as_function(operand: str | float | Evaluator) -> Evaluator:
    if isinstance(operand, float):
        return lambda values: operand
    return operator.itemgetter(operand) if isinstance(operand, str) else operand


def _product(first: tree.Node, second: tree.Node) -> Evaluator:
    a, b = _operand(first), _operand(second)
    if isinstance(a, float):
        a, b = b, a
    if isinstance(a, str):
        if isinstance(b, str):
            return lambda values: values[a] * values[b]
        if isinstance(b, float):
            return lambda values: values[a] * b
        return lambda values: values[a] * b(values)
    left = _as_function(a)
    if isinstance(b, str):
        return lambda values: left(values) * values[b]
    if isinstance(b, float):
        return lambda values: left(values) * b
    return lambda values: left(values) * b(values)


def _quotient(first: tree.Node, second: tree.Node) -> Evaluator:
    a, b = _operand(first), _operand(second)
    if isinstance(a, str) and isinstance(b, str):
        return lambda values: values[a] / values[b]
    left, right = _as_function(a), _as_function(b)
    if isinstance(b, str):
        return lambda values: left(values) / values[b]
    if isinstance(b, float):
        return lambda values: left(values) / b
    if isinstance(a, float):
        return lambda values: a / right(values)
    return lambda values: left(values) / right(values)


def _power(first: tree.Node, second: tree.Node) -> Evaluator:
    base = unguarded(first)
    if not tree.names_in(second):
        fixed = check_exponent(evaluator(second)({}))
        return lambda values: math.pow(base(values), fixed)
    exponent = unguarded(second)
    return lambda values: math.pow(base(values), check_exponent(exponent(values)))


def _sum(first: tree.Node, second: tree.Node) -> Evaluator:
    """0.1 + 0.2 - 0.3 is zero; as 5.6e-17 it would become a key."""
    if (number := _number(first)) is not None:
        right, noise = unguarded(second), NOISE * abs(number)
        return lambda values: 0.0 if abs(x := number + right(values)) < noise else x
    left, right = unguarded(first), unguarded(second)
    return lambda values: 0.0 if abs(x := (a := left(values)) + right(values)) < NOISE * abs(a) else x


def _difference(first: tree.Node, second: tree.Node) -> Evaluator:
    """Noise is zero, as in `_sum`."""
    if (number := _number(first)) is not None:
        right, noise = unguarded(second), NOISE * abs(number)
        return lambda values: 0.0 if abs(x := number - right(values)) < noise else x
    left, right = unguarded(first), unguarded(second)
    return lambda values: 0.0 if abs(x := (a := left(values)) - right(values)) < NOISE * abs(a) else x


def _call(node: tree.Call, arguments: list[Evaluator]) -> Evaluator:
    function = FUNCTIONS[node.name]
    compute, first = function.compute, arguments[0]
    if function.count != 1:
        return lambda values: compute(*[argument(values) for argument in arguments])
    if not node.in_degrees:
        return lambda values: compute(first(values))
    if function.units == "from angle":
        return lambda values: compute(math.radians(first(values)))
    return lambda values: math.degrees(compute(first(values)))
