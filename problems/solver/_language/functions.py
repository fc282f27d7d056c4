"""The functions that an expression may call, other than the solver's formulas."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from problems.solver._errors import SolverError

# What is left of an exact zero or an exact whole number after a few float operations.
NOISE = 1e-12
_ZERO = NOISE / 100  # of a sine or a cosine


@dataclass(frozen=True)
class Function:
    """`units` says how the argument's unit carries to the result; `tex` has a slot for the arguments."""

    compute: Callable[..., float]
    units: Literal["plain", "same", "root", "from angle", "to angle"]
    tex: str
    count: int | None = 1  # of its arguments; None is two or more


def _sin(angle: float) -> float:
    return 0.0 if abs(value := math.sin(angle)) < _ZERO else value


def _cos(angle: float) -> float:
    return 0.0 if abs(value := math.cos(angle)) < _ZERO else value


def _counting(function: Callable[..., int]) -> Callable[..., float]:
    def count(*values: float) -> float:
        if any(abs(value - round(value)) > 1e-9 or not 0 <= value <= 1000 for value in values):
            raise SolverError("counting needs whole numbers from 0 to 1000")
        return float(function(*map(round, values)))

    return count


def _named(command: str) -> str:
    return command + r"\left(%s\right)"


FUNCTIONS = {
    "sqrt": Function(math.sqrt, "root", r"\sqrt{%s}"),
    "cbrt": Function(math.cbrt, "root", r"\sqrt[3]{%s}"),
    "exp": Function(math.exp, "plain", _named(r"\exp")),
    "ln": Function(math.log, "plain", _named(r"\ln")),
    "log10": Function(math.log10, "plain", _named(r"\log_{10}")),
    "sinh": Function(math.sinh, "plain", _named(r"\sinh")),
    "cosh": Function(math.cosh, "plain", _named(r"\cosh")),
    "factorial": Function(_counting(math.factorial), "plain", _named("") + "!"),
    "comb": Function(_counting(math.comb), "plain", _named(r"\operatorname{nCr}"), count=2),
    "perm": Function(_counting(math.perm), "plain", _named(r"\operatorname{nPr}"), count=2),
    "abs": Function(abs, "same", r"\left|%s\right|"),
    "min": Function(min, "same", _named(r"\min"), count=None),
    "max": Function(max, "same", _named(r"\max"), count=None),
    "floor": Function(
        lambda x: float(math.floor(x + abs(x) * NOISE)), "plain", r"\left\lfloor %s\right\rfloor"
    ),
    "ceil": Function(lambda x: float(math.ceil(x - abs(x) * NOISE)), "plain", r"\left\lceil %s\right\rceil"),
    "sin": Function(_sin, "from angle", _named(r"\sin")),
    "cos": Function(_cos, "from angle", _named(r"\cos")),
    "tan": Function(lambda angle: _sin(angle) / _cos(angle), "from angle", _named(r"\tan")),
    "asin": Function(math.asin, "to angle", _named(r"\sin^{-1}")),
    "acos": Function(math.acos, "to angle", _named(r"\cos^{-1}")),
    "atan": Function(math.atan, "to angle", _named(r"\tan^{-1}")),
}
