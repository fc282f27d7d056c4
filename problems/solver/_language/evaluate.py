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


def evaluator(node: tree.Node) -> Evaluator:
    """The function returns a finite number, a word or a truth, or raises SolverError."""
    return _guarded(_closure(node))


def _guarded(compute: Evaluator) -> Evaluator:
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
    left, right = _closure(first), _closure(second)
    match sign:
        case "<" | ">":
            return lambda values: (
                (a := left(values)) < (b := right(values)) and not isclose(a, b, rel_tol=NOISE)
            )
        case "<=" | ">=":
            return lambda values: (a := left(values)) <= (b := right(values)) or isclose(a, b, rel_tol=NOISE)
    return lambda values: _equal(left(values), right(values)) == (sign == "==")


def _number(node: tree.Node) -> float | None:
    return node.value if type(node) is tree.Number else math.pi if type(node) is tree.Pi else None


def _closure(node: tree.Node) -> Evaluator:
    match node:
        case tree.Shifted(name=name, power=power):
            return lambda values: values[name] * 10.0**power
        case tree.Name():
            return operator.itemgetter(node.name)
        case tree.Binary():
            return _binary(node)
        case tree.Convert():
            return _operation(operator.mul, node.parts[0], tree.Number(value=node.factor))
        case tree.Compare():
            return _comparison(node)
        case tree.WrittenOut():
            return _written_out(*node.parts)
    parts = [_closure(part) for part in node.parts]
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
    compute = _closure(closed_form)
    if not limits:
        return compute
    # Outside its limits the formula itself is called, since it knows how to refuse.
    is_valid, refuse = reduce(_both, map(_closure, limits)), _closure(call)
    return lambda values: compute(values) if is_valid(values) else refuse(values)


def _binary(node: tree.Binary) -> Evaluator:
    first, second = node.parts
    if node.operator in ("+", "-"):
        return _sum(first, 1.0 if node.operator == "+" else -1.0, second)
    if node.operator != "**":
        return _operation(operator.mul if node.operator == "*" else operator.truediv, first, second)
    if not tree.names_in(second):
        return _operation(math.pow, first, tree.Number(value=check_exponent(evaluator(second)({}))))
    base, exponent = _closure(first), _closure(second)
    return lambda values: math.pow(base(values), check_exponent(exponent(values)))


def _operation(apply: Callable[[float, float], float], first: tree.Node, second: tree.Node) -> Evaluator:
    """Names and numbers are read directly, which saves a call for each."""
    if type(first) is tree.Name:
        a = first.name
        if type(second) is tree.Name:
            b = second.name
            return lambda values: apply(values[a], values[b])
        if (number := _number(second)) is not None:
            return lambda values: apply(values[a], number)
        right = _closure(second)
        return lambda values: apply(values[a], right(values))
    if (x := _number(first)) is not None:
        if type(second) is tree.Name:
            b = second.name
            return lambda values: apply(x, values[b])
        right = _closure(second)
        return lambda values: apply(x, right(values))
    left = _closure(first)
    if type(second) is tree.Name:
        b = second.name
        return lambda values: apply(left(values), values[b])
    if (y := _number(second)) is not None:
        return lambda values: apply(left(values), y)
    right = _closure(second)
    return lambda values: apply(left(values), right(values))


def _sum(first: tree.Node, sign: float, second: tree.Node) -> Evaluator:
    """0.1 + 0.2 - 0.3 is zero; as 5.6e-17 it would become a key."""
    if type(first) is tree.Name and type(second) is tree.Name:
        one, other = first.name, second.name
        return lambda values: (
            0.0 if abs(x := (a := values[one]) + sign * values[other]) < NOISE * abs(a) else x
        )
    left, right = _closure(first), _closure(second)
    return lambda values: 0.0 if abs(x := (a := left(values)) + sign * right(values)) < NOISE * abs(a) else x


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
