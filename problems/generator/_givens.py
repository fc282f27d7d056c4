"""A template's inputs: how each is drawn, and how a value set by hand is read."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from problems.generator._errors import Place
from problems.generator._schema import GivenSpec
from problems.generator._scope import Scope, declared_unit
from problems.generator._stream import Stream
from problems.solver._language.check import NonNumber
from problems.solver._language.tree import suggestion
from problems.solver._numbers import TRUSTED_FIGURES

Value = float | str
_NUMBER = re.compile(r"[+-]?(\d{1,30}(\.\d*)?|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)


def read_number(text: object) -> float | None:
    """Thirteen figures are kept, which is as many as are ever printed."""
    return float(f"{float(str(text)):.13g}") + 0.0 if _NUMBER.fullmatch(str(text).strip()) else None


@dataclass(frozen=True, slots=True)
class Range:
    """Counted in whole numbers of 1/scale, so that no step adds a float's error."""

    name: str
    first: int
    step: int
    count: int
    scale: int

    def draw_into(self, values: dict[str, Any], stream: Stream, fixed: Mapping[str, Value]) -> None:
        values[self.name] = (self.first + self.step * stream.below(self.count)) / self.scale


@dataclass(frozen=True)
class Rows:
    """A `choose`. A list of numbers or words is a table of one column."""

    rows: tuple[dict[str, Value], ...]

    def draw_into(self, values: dict[str, Any], stream: Stream, fixed: Mapping[str, Value]) -> None:
        rows: Sequence[dict[str, Value]] = self.rows
        for name in rows[0] if fixed else ():
            rows = [row for row in rows if row[name] == fixed.get(name)] or rows
        values.update(rows[stream.below(len(rows))])


Given = Range | Rows


def compile_given(name: str, spec: GivenSpec, scope: Scope, place: Place) -> Given:
    stepped = (spec.start, spec.to, spec.step)
    if spec.choose is not None:
        if stepped != (None, None, None):
            raise place.error("use either choose, or from, to and step")
        return _rows(name, spec, spec.choose, scope, place)
    if spec.start is None or spec.to is None or spec.step is None:
        raise place.error("needs from, to and step, or a list to choose from")
    if spec.step <= 0:
        raise (place / "step").error("must be more than zero")
    if spec.to < spec.start:
        raise (place / "to").error(f"{spec.to} is less than from, which is {spec.start}")
    scope.declare(name, declared_unit(spec.unit, place / "unit"), spec.symbol, place)
    scale = math.lcm(spec.start.as_integer_ratio()[1], spec.step.as_integer_ratio()[1])
    if max(abs(spec.start), abs(spec.to)) * scale >= 10**TRUSTED_FIGURES:
        raise place.error(f"its values would need more than {TRUSTED_FIGURES} figures")
    ticks = range(int(spec.start * scale), math.floor(spec.to * scale) + 1, int(spec.step * scale))
    return Range(name, ticks.start, ticks.step, len(ticks), scale)


def _rows(name: str, spec: GivenSpec, options: list[Any], scope: Scope, place: Place) -> Rows:
    rows = [option if isinstance(option, dict) else {name: option} for option in options]
    for index, row in enumerate(rows):
        if row.keys() != rows[0].keys() or not all(isinstance(cell, str) for cell in row.values()):
            raise (place / "choose" / index).error(f"needs one value for each of: {', '.join(rows[0])}")
    units, symbols = {name: spec.unit} | spec.units, {name: spec.symbol} | spec.symbols
    for key, columns in (("units", spec.units), ("symbols", spec.symbols), ("meanings", spec.meanings)):
        for unknown in columns.keys() - rows[0].keys():
            raise (place / key / unknown).error(f"no row has a value named '{unknown}'")
    columns_of_values: dict[str, list[Any]] = {}
    for column in rows[0]:
        numbers = [read_number(row[column]) for row in rows]
        if None not in numbers:
            scope.declare(
                column, declared_unit(units.get(column, ""), place / "unit"), symbols.get(column), place
            )
            columns_of_values[column] = numbers
        elif units.get(column) or any(number is not None for number in numbers):
            index = numbers.index(None)
            raise (place / "choose" / index).error(
                f"'{rows[index][column]}' should be a number like the others"
            )
        else:
            scope.declare(column, NonNumber.WORD, symbols.get(column), place)
            columns_of_values[column] = [row[column] for row in rows]
    cells = zip(*columns_of_values.values(), strict=True)
    return Rows(tuple(dict(zip(columns_of_values, row, strict=True)) for row in cells))


def read_fixed(
    values: Mapping[str, object], givens: Sequence[Given], scope: Scope, place: Place
) -> dict[str, Value]:
    """Values set by hand. A number may leave its range; a word must be one of those offered."""
    fixed: dict[str, Value] = {}
    names = names_of(givens) if values else []
    for name, value in values.items():
        if name not in names:
            hint = suggestion(name, names) or f" (it has {', '.join(names) or 'none'})"
            raise place.error(f"the template has no given named '{name}'{hint}")
        if scope.kinds[name] is NonNumber.WORD:
            rows = (row for given in givens if isinstance(given, Rows) for row in given.rows)
            words = list(dict.fromkeys(str(row[name]) for row in rows if name in row))
            if value not in words:
                raise (place / name).error(f"'{value}' is not one of: {', '.join(words)}")
            fixed[name] = str(value)
        elif (number := read_number(value)) is None:
            raise (place / name).error(f"'{value}' is not a number (write it like 1500 or 2.5, with no unit)")
        else:
            fixed[name] = number
    return fixed


def names_of(givens: Sequence[Given]) -> list[str]:
    return [
        name for given in givens for name in ([given.name] if isinstance(given, Range) else given.rows[0])
    ]
