"""A curve in a figure: a function of one name, worked out at many points for the figure to join."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from problems.generator._drawing import Drawer
from problems.generator._errors import Place
from problems.generator._scope import Expression, Scope
from problems.solver._language.check import NonNumber
from problems.solver._language.evaluate import MATH_ERRORS
from problems.solver._language.units import PLAIN, Unit

POINTS = 97
_OWN_KEYS = ("over", "from", "to", "x", "y")


@dataclass(frozen=True, eq=False)
class _Coordinate:
    """`inputs` are the names that it uses, other than the one that the curve runs over."""

    at: Callable[[Mapping[str, Any]], float]
    inputs: tuple[str, ...]
    scale: float = 1.0  # to SI units


@dataclass(frozen=True)
class Curve:
    over: str
    ends: tuple[Expression, Expression]
    x: _Coordinate
    y: _Coordinate
    names: frozenset[str]

    def points(self, values: Mapping[str, Any], drawer: Drawer) -> dict[str, list[float | None]]:
        """`y` is None wherever the function has no value."""
        start, end = (drawer.value_of(one, values) for one in self.ends)
        xs, ys = (
            _along(one, self.over, start, end, *(values[name] for name in one.inputs))
            for one in (self.x, self.y)
        )
        return {
            "x": [0.0 if x is None else x for x in xs],
            "y": [None if x is None else y for x, y in zip(xs, ys, strict=True)],
        }


@lru_cache(maxsize=256)
def _along(coordinate: _Coordinate, over: str, start: float, end: float, *inputs: Any) -> list[float | None]:
    """A coordinate at every point. It is remembered, since it often depends on only one or two givens."""
    values = dict(zip(coordinate.inputs, inputs, strict=True))
    points: list[float | None] = []
    for index in range(POINTS):
        values[over] = start + (end - start) * index / (POINTS - 1)
        try:
            value = coordinate.at(values) * coordinate.scale
        except MATH_ERRORS:
            value = math.nan
        points.append(float(f"{value:.6g}") if math.isfinite(value) else None)
    return points


def compile_curve(spec: dict[str, Any], scope: Scope, place: Place) -> tuple[Curve, dict[str, Any]]:
    """The curve, with its coordinates in SI units, and the keys beside it, such as its label."""
    for key in _OWN_KEYS:
        if not isinstance(spec.get(key) or ("" if key == "x" else None), str):
            raise (place / key).error("is missing: a curve has y, over, from and to")
    over = spec["over"]
    kinds = (scope.natural(spec[key], place / key).kind for key in ("to", "from"))
    unit = next((kind for kind in kinds if isinstance(kind, Unit) and kind != PLAIN), PLAIN)
    ends = scope.number(spec["from"], unit, place / "from"), scope.number(spec["to"], unit, place / "to")
    inside = scope.copy()
    inside.kinds.pop(over, None)  # it may be one of the template's variables
    inside.declare(over, unit, None, place / "over")

    def coordinate(key: str) -> _Coordinate:
        text = (spec.get(key) or over).strip()
        if inside.kinds.get(text) is NonNumber.FORMULA:
            return _Coordinate(lambda values: float(values[text].value_at(values[over])), (text,))
        expression = inside.natural(text, place / key)
        if not isinstance(kind := expression.kind, Unit):
            raise (place / key).error("should be a number")
        inputs = tuple(sorted(expression.names - {over}))
        return _Coordinate(expression.compute, inputs, kind.scale)

    x, y = coordinate("x"), coordinate("y")
    names = ends[0].names.union(ends[1].names, x.inputs, y.inputs)
    return Curve(over, ends, x, y, names), {key: value for key, value in spec.items() if key not in _OWN_KEYS}
