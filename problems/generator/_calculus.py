"""Steps that hold a variable. SymPy objects are built from the checked tree, never from text."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

from problems.generator._algebraic import REMEMBERED, Algebraic, terms_of, with_absolute_logarithms
from problems.generator._errors import Place
from problems.generator._scope import Expression, Scope
from problems.solver import SolverError
from problems.solver._language import tree
from problems.solver._language.check import NonNumber
from problems.solver._language.evaluate import Evaluator, Values
from problems.solver._language.parse import parse
from problems.solver._language.units import Unit
from problems.solver._numbers import exact, round_to_figures

MAX_POWER = 24
MAX_OPERATIONS = 400

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_FUNCTIONS = {name: name for name in ("sqrt", "cbrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan")}
_FUNCTIONS |= {"sinh": "sinh", "cosh": "cosh", "ln": "log", "abs": "Abs"}
_ELEMENTARY = {*_FUNCTIONS.values(), "cot", "sec", "csc", "tanh", "asinh", "acosh", "atanh", "sign"}
_OPERATIONS = {"diff": (2,), "integrate": (2, 4), "at": (3,), "expand": (1,), "factor": (1,)}
_GREATEST_DENOMINATOR = 10_000
_NOT_FINITE = "(not finite)"


def variable(name: str, tex: str) -> Algebraic:
    import sympy

    return Algebraic(sympy.Symbol(tex or name, real=True))


@dataclass(frozen=True)
class CalculusStep(Expression):
    @cached_property
    def compute(self) -> Evaluator:
        names = sorted(self.names)

        @lru_cache(maxsize=256)
        def work(*operands: Algebraic | float) -> Algebraic | float:
            form = _build(self.node, dict(zip(names, operands, strict=True)))
            if self.kind is not NonNumber.FORMULA:
                return _as_float(form)
            _refuse_unprintable(form)
            return Algebraic(with_absolute_logarithms(form))

        return lambda values: work(*[values[name] for name in names])


def compile_step(
    text: str, unit: Unit, scope: Scope, variables: Sequence[str], place: Place
) -> Expression | None:
    """None if the step is ordinary arithmetic. Units are not followed through calculus."""
    with place.blamed():
        node = parse(text)
        if not any(scope.kinds.get(name) is NonNumber.FORMULA for name in tree.names_in(node)):
            return None
        for part in tree.walk(node):
            _admit(part, scope, variables)
    return CalculusStep(text, place, node, NonNumber.FORMULA if _holds_variable(node, scope) else unit)


def _admit(node: tree.Node, scope: Scope, variables: Sequence[str]) -> None:
    match node:
        case tree.Name(name=name) if scope.kinds.get(name, NonNumber.WORD) is NonNumber.WORD:
            raise SolverError(f"unknown name '{name}'{tree.suggestion(name, scope.kinds)}")
        case tree.Name(name=name) if scope.unit_of(name).degrees:
            raise SolverError(f"calculus works in radians, but {name} is in degrees")
        case tree.Call(name=name, parts=parts):
            if name not in _FUNCTIONS and name not in _OPERATIONS:
                raise SolverError(f"unknown function '{name}' in a step that holds a variable")
            if len(parts) not in _OPERATIONS.get(name, (1,)):
                raise SolverError(f"{name} cannot take {len(parts)} values")
            if len(parts) > 1 and getattr(parts[1], "name", None) not in variables:
                raise SolverError(f"the second value of {name} must be one of the variables")
        case tree.Word() | tree.Compare() | tree.Logic() | tree.Branch():
            raise SolverError("a step that holds a variable may use only arithmetic and functions")


def _holds_variable(node: tree.Node, scope: Scope) -> bool:
    if isinstance(node, tree.Call) and len(node.parts) > 2:
        return any(_holds_variable(limit, scope) for limit in node.parts[2:])
    if isinstance(node, tree.Name):
        return scope.kinds[node.name] is NonNumber.FORMULA
    return any(_holds_variable(part, scope) for part in node.parts)


def _build(node: tree.Node, values: Values) -> Any:
    import sympy

    parts = [_build(part, values) for part in node.parts]
    if any(_size(part) > MAX_OPERATIONS for part in parts):
        raise SolverError("this formula grows too large")
    match node:
        case tree.Number() | tree.Name():
            value = node.value if isinstance(node, tree.Number) else values[node.name]
            return value.form if isinstance(value, Algebraic) else _number(value)
        case tree.Pi():
            return sympy.pi
        case tree.Negate():
            return -parts[0]
        case tree.Binary(operator="**"):
            return _bounded_power(*parts)
        case tree.Binary():
            return _ARITHMETIC[node.operator](*parts)
        case tree.Call(name=name):
            return _call(name, *parts)
    raise TypeError(node)


@lru_cache(maxsize=REMEMBERED)
def _number(value: float) -> Any:
    """A short decimal or a simple fraction is exact, so that a third is not 3333333333333/10000000000000."""
    import sympy

    decimal = exact(value)
    if decimal == round_to_figures(value, 7) or float(value).is_integer():
        return sympy.Rational(*decimal.as_integer_ratio())
    fraction = Fraction(value).limit_denominator(_GREATEST_DENOMINATOR)
    if math.isclose(fraction, value, rel_tol=1e-13):
        return sympy.Rational(*fraction.as_integer_ratio())
    return sympy.Float(value)


@lru_cache(maxsize=REMEMBERED, typed=True)
def _call(name: str, form: Any, *others: Any) -> Any:
    import sympy

    match name:
        case "at":
            return _at(form, *others)
        case "integrate":
            return _integral(form, *others)
        case "diff":
            return _termwise(sympy.diff, form, *others)
        case "cbrt" if form.is_negative:
            return -sympy.cbrt(-form)
    return getattr(sympy, _FUNCTIONS.get(name, name))(form)


def _at(form: Any, symbol: Any, point: Any) -> Any:
    import sympy

    for power in form.atoms(sympy.Pow):
        if power.exp.has(symbol):
            _bounded_power(power.base, power.exp.evalf(subs={symbol: point}))
    return form.xreplace({symbol: point})


def _integral(form: Any, symbol: Any, *limits: Any) -> Any:
    import sympy

    if limits and (area := _rational_integral(form, symbol, *limits)) is not None:
        return area
    if form.is_polynomial(symbol):
        antiderivative = _termwise(sympy.integrate, _call("expand", form), symbol)
        ends = [_at(antiderivative, symbol, limit) for limit in limits]
        return ends[1] - ends[0] if ends else antiderivative
    # Term by term, a definite integral may diverge where the whole does not.
    found = sympy.integrate(form, (symbol, *limits)) if limits else _termwise(sympy.integrate, form, symbol)
    if found.has(sympy.Integral) and not limits:
        found = sympy.integrate(form, symbol)
    if found.has(sympy.Integral):
        raise SolverError("has an integral with no closed form")
    return found


def _rational_integral(form: Any, symbol: Any, low: Any, high: Any) -> Any:
    """The commonest integral, in plain fractions. None unless it is of a polynomial, and all is rational."""
    import sympy

    if not (low.is_Rational and high.is_Rational) or form.has(sympy.Float):
        return None
    try:
        polynomial = _polynomials_in(symbol).from_expr(form)
    except ValueError:
        return None
    a, b = sympy.QQ.from_sympy(low), sympy.QQ.from_sympy(high)
    terms = (factor * (b ** (n + 1) - a ** (n + 1)) / (n + 1) for (n,), factor in polynomial.items())
    return sympy.QQ.to_sympy(sum(terms, sympy.QQ.zero))


@lru_cache(maxsize=32)
def _polynomials_in(symbol: Any) -> Any:
    import sympy

    return sympy.ring([symbol], sympy.QQ)[0]


def _termwise(operation: Callable[[Any, Any], Any], form: Any, symbol: Any) -> Any:
    """A linear operation. Draws differ mostly in their coefficients, so the rest is worked only once."""
    import sympy

    return sympy.Add(*(factor * _remembered(operation, rest, symbol) for factor, rest in terms_of(form)))


@lru_cache(maxsize=REMEMBERED)
def _remembered(operation: Callable[[Any, Any], Any], form: Any, symbol: Any) -> Any:
    return operation(form, symbol)


@lru_cache(maxsize=REMEMBERED)
def _size(form: Any) -> int:
    return max(len(form.args) - 1, 1) + sum(map(_size, form.args)) if form.args else 0


def _bounded_power(base: Any, exponent: Any) -> Any:
    import sympy

    inner = max([abs(power.exp) for power in base.atoms(sympy.Pow) if power.exp.is_number], default=1)
    if exponent.is_number and not exponent.is_finite:
        raise SolverError("has no finite value")
    if (exponent.is_number and abs(exponent) * inner > MAX_POWER) or (base.is_Number and _is_huge(base)):
        raise SolverError(f"runaway power: in a formula the limit is {MAX_POWER}")
    return base**exponent


def _is_huge(number: Any) -> bool:
    return bool(number.is_finite and abs(number) > 1e30)


def _as_float(form: Any) -> float:
    if form.free_symbols:
        raise SolverError("should be a number, but still holds a variable")
    try:
        number = form.evalf()
        value = float(number) if number.is_Float else complex(form)
    except TypeError:  # SymPy's infinity of no sign, or a range such as that of sin(oo)
        value = math.nan
    if not math.isfinite(value.real) or abs(value.imag) > 1e-12 * abs(value.real):
        raise SolverError("has no finite value")
    return value.real


def _refuse_unprintable(form: Any) -> None:
    unknown = _unprintable_in(form)
    if _NOT_FINITE in unknown:
        raise SolverError("has no finite value")
    if unknown:
        raise SolverError(f"has no closed form in the usual functions: it needs {min(unknown)}")


@lru_cache(maxsize=REMEMBERED)
def _unprintable_in(form: Any) -> frozenset[str]:
    """Part by part, since draws share most of their parts."""
    import sympy

    if form.is_Add or form.is_Mul:
        return frozenset().union(*[_unprintable_in(part) for part in form.args if not part.is_Rational])
    if form.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo, sympy.I):
        return frozenset([_NOT_FINITE])
    return frozenset({type(call).__name__ for call in form.atoms(sympy.Function)} - _ELEMENTARY)
