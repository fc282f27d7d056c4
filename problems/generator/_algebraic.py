"""A formula as a value: how it is printed, and how it is told from another."""

import cmath
import math
import operator
import re
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from typing import Any

from problems.solver._numbers import round_to_figures

REMEMBERED = 1024  # SymPy is slow, and draws and their mistakes keep meeting the same formulas

_ARBITRARY_CONSTANT = "C"
_TRIAL_POINTS = (0.37, 0.83, 1.29, 2.41, 3.77, 11.3, 0.061, 47.9)
_TRIAL_DIGITS = 340  # enough for terms as large as a float can hold to cancel
_PRINTED_FIGURES = 5


@dataclass(frozen=True)
class Algebraic:
    """The value of a step that is a formula."""

    form: Any

    @property
    def tex(self) -> str:
        return _tex(self.form)

    @property
    def ends_in_a_constant(self) -> bool:
        return _constant_added_to(self.form) is not None

    def differs_from(self, other: "Algebraic") -> bool:
        """True only if a point shows it. If either ends in + C, they must differ by more than a constant."""
        up_to_a_constant = self.ends_in_a_constant or other.ends_in_a_constant
        return _differ(
            _without_constant(self.form), _without_constant(other.form), up_to_a_constant=up_to_a_constant
        )

    def value_at(self, point: float) -> float:
        """For a formula in one variable, with any + C left off. NaN where it has no real value."""
        form = _without_constant(self.form)
        if len(form.free_symbols) > 1:
            raise ValueError(f"{form} holds more than one variable")
        value = _sample(form, tuple(form.free_symbols), point)
        return math.nan if value is None or value.imag else value.real


def terms_of(form: Any) -> list[tuple[Any, Any]]:
    """Each term's coefficient, and the rest of it.

    Draws differ mostly in their coefficients, so what SymPy derives from the rest is worth remembering.
    """
    return [term.as_coeff_Mul() for term in (form.args if form.is_Add else (form,))]


def _constant_added_to(form: Any) -> Any:
    terms = form.args if form.is_Add else ()
    return next((term for term in terms if term.is_Symbol and term.name == _ARBITRARY_CONSTANT), None)


def _without_constant(form: Any) -> Any:
    constant = _constant_added_to(form)
    return form if constant is None else form.func(*(term for term in form.args if term != constant))


def with_absolute_logarithms(form: Any) -> Any:
    """SymPy integrates 1/x to ln x, but a general antiderivative holds on both sides of zero."""
    import sympy

    if _constant_added_to(form) is None:
        return form
    logarithms = (term.as_coeff_Mul()[1] for term in form.args)
    return form.xreplace(
        {one: sympy.log(abs(one.args[0])) for one in logarithms if isinstance(one, sympy.log)}
    )


@lru_cache(maxsize=REMEMBERED)
def _tex(form: Any) -> str:
    import sympy

    if _constant_added_to(form) is not None:
        return f"{_tex(_without_constant(form))} + {_ARBITRARY_CONSTANT}"
    decimals = {
        number: sympy.Float(str(round_to_figures(float(number), _PRINTED_FIGURES)))
        for number in form.atoms(sympy.Float)
    }
    tex = _printer().doprint(form.xreplace(decimals))
    return re.sub(r"\\ln\{\\left\((\\left\|[^|]*\\right\|) \\right\)\}", r"\\ln\1", tex)


@cache
def _printer() -> Any:
    """Remembers each part that it prints, since a key and its wrong choices share most of theirs."""
    from sympy.printing.latex import LatexPrinter

    class Printer(LatexPrinter):  # type: ignore[misc]
        def _as_ordered_terms(self, expr: Any, order: str | None = None) -> Any:
            places = _order_of(tuple([rest for _, rest in terms_of(expr)]))
            return [expr.args[place] for place in places] or super()._as_ordered_terms(expr, order)

    printer = Printer({"ln_notation": True, "inv_trig_style": "power", "fold_frac_powers": True})
    printer._print = lru_cache(maxsize=REMEMBERED, typed=True)(printer._print)
    return printer


@lru_cache(maxsize=REMEMBERED)
def _order_of(rests: tuple[Any, ...]) -> list[int]:
    """The order in which SymPy prints terms that have these rests. Empty if it depends on coefficients."""
    import sympy

    if any(rest.is_Add or any(one.is_number for one in sympy.Mul.make_args(rest)) for rest in rests):
        return []
    ordered = sympy.Add(*rests).as_ordered_terms()
    if len(ordered) != len(rests) or set(ordered) != set(rests):
        return []
    return [rests.index(rest) for rest in ordered]


@lru_cache(maxsize=REMEMBERED)
def _differ(first: Any, second: Any, *, up_to_a_constant: bool) -> bool:
    """Judged where both are real, since ln x is ln |x| wherever it has a value; failing that, anywhere."""
    symbols = tuple(sorted(_symbols_in(first) | _symbols_in(second), key=lambda symbol: symbol.name))
    if _plainly_differ(first, second, symbols, up_to_a_constant=up_to_a_constant):
        return True
    for real_only in (True, False):
        offset: complex | None = None if up_to_a_constant else 0
        judged = False
        for point in _TRIAL_POINTS:
            a, b = _sample(first, symbols, point), _sample(second, symbols, point)
            if a is None or b is None or (real_only and (a.imag or b.imag)):
                continue
            if offset is None:
                offset = a - b
            elif abs(a - b - offset) > 1e-9 * (abs(a) + abs(b) + abs(offset)) + 1e-20:
                return True
            else:
                judged = True
        if judged:
            break
    return False


def _plainly_differ(first: Any, second: Any, symbols: tuple[Any, ...], *, up_to_a_constant: bool) -> bool:
    """True if floats show, at the first trial points, a gap far too wide to come from their rounding."""
    gaps, bulk = [], 0.0
    for point in _TRIAL_POINTS[: 2 if up_to_a_constant else 1]:
        ours, theirs = _term_values(first, symbols, point), _term_values(second, symbols, point)
        gaps.append(sum(ours) - sum(theirs))
        bulk += sum(map(abs, ours + theirs))
    return abs(gaps[0] - sum(gaps[1:])) > 1e-6 * bulk + 1e-15


@lru_cache(maxsize=REMEMBERED)
def _term_values(form: Any, symbols: tuple[Any, ...], point: float) -> list[float]:
    """NaN for a term that is not real, or that a float may not hold to full precision."""
    values = []
    for coefficient, rest in terms_of(form):
        is_modest = coefficient.is_Rational and abs(coefficient.p) < 1e50 and coefficient.q < 1e50
        value = _sample(rest, symbols, point) if is_modest else None
        values.append(math.nan if value is None or value.imag else coefficient.p / coefficient.q * value.real)
    return values


@lru_cache(maxsize=REMEMBERED)
def _symbols_in(form: Any) -> frozenset[Any]:
    if form.is_Add or form.is_Mul:
        return frozenset().union(*map(_symbols_in, form.args))
    return frozenset(form.free_symbols)


@lru_cache(maxsize=REMEMBERED)
def _sample(form: Any, symbols: tuple[Any, ...], point: float) -> complex | None:
    """The value in many digits, which survives the cancelling of large terms. None if there is none."""
    value = _put_in(form, symbols, point)
    try:
        number = complex(
            value if value.is_Float else form.evalf(_TRIAL_DIGITS, subs=_trial_values(symbols, point))
        )
    except TypeError:
        return None
    return number if cmath.isfinite(number) else None


@lru_cache(maxsize=REMEMBERED)
def _put_in(form: Any, symbols: tuple[Any, ...], point: float) -> Any:
    if form.is_Add or form.is_Mul:  # part by part, so that each exp or sin is worked only once
        parts = (_put_in(part, symbols, point) for part in form.args)
        return reduce(operator.add if form.is_Add else operator.mul, parts)
    return form.xreplace(_trial_values(symbols, point))


@lru_cache(maxsize=REMEMBERED)
def _trial_values(symbols: tuple[Any, ...], point: float) -> dict[Any, Any]:
    import sympy

    return {symbol: sympy.Float(point + 0.19 * i, _TRIAL_DIGITS) for i, symbol in enumerate(symbols)}
