"""Markdown with `{{name}}` placeholders, and the printed form of each value in one variant."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal, localcontext
from typing import Any

from problems.generator._errors import Place
from problems.generator._printed import Printed, in_full, magnitude_if_long, to_figures
from problems.generator._scope import Scope
from problems.solver import FORMULAS
from problems.solver._language.tex import escape_text
from problems.solver._language.tree import suggestion
from problems.solver._language.units import DEGREE, PERCENT, PLAIN, Unit
from problems.solver._numbers import TRUSTED_FIGURES, write

FIGURES = 4
_TOKEN = re.compile(r"\\[\\$]|\$\$?|\{\{\s*([A-Za-z]\w*)\s*(?:\|\s*(\w+)\s*)?\}\}|\{\{(?!\{)")
_FILTERS = ("number", "percent", "dms", "station", "pesos", "formula")
_STYLE_UNITS = {"dms": DEGREE, "station": Unit((("m", 1),)), "pesos": Unit((("PHP", 1),))}


@dataclass(frozen=True, slots=True)
class Slot:
    """`suffix` is the unit that follows a number in running text. It is None for any other kind of slot."""

    name: str
    style: str | None
    in_math: bool
    suffix: str | None = None


def plain_slot(name: str, scope: Scope) -> Slot:
    """For a value in running text, with no style."""
    kind = scope.kinds.get(name)
    return Slot(name, None, in_math=False, suffix=kind.suffix if isinstance(kind, Unit) else None)


class Text:
    """`constant` is the whole text if it has no placeholder, and otherwise None."""

    __slots__ = ("constant", "parts", "place")

    def __init__(self, parts: tuple[str | Slot, ...], place: Place) -> None:
        self.parts, self.place = parts, place
        self.constant = None if Slot in map(type, parts) else "".join(map(str, parts))

    @property
    def names(self) -> frozenset[str]:
        return frozenset(part.name for part in self.parts if isinstance(part, Slot))

    def fill(self, display: "Display") -> str:
        if self.constant is not None:
            return self.constant
        text = ""
        for part in self.parts:
            if isinstance(part, str):
                text += part
            elif part.suffix is None:
                text += display.slot(part)
            else:
                text += display.printed[part.name].text + part.suffix
        return text


def compile_text(source: str, scope: Scope, place: Place, tables: Collection[str] = ()) -> Text:
    source = source.strip()
    parts: list[str | Slot] = []
    in_math, copied = False, 0
    for token in _TOKEN.finditer(source):
        name, style = token.groups()
        if token[0][0] == "$":
            in_math = not in_math
        elif token[0] == "{{" and not in_math:
            start = source[token.start() :][:24]
            raise place.error(f"'{start}' is not a placeholder: write one name, like {{{{D}}}}")
        elif name:
            part = _slot(Slot(name, style, in_math), scope, place, tables)
            line = source[: token.start()].rpartition("\n")[2] + source[token.end() :].partition("\n")[0]
            if style == "formula" and not in_math and not line.strip():
                part = f"${part}$"  # on a line of its own it is displayed
            parts += source[copied : token.start()], part
            copied = token.end()
    scope.texts.append(Text(tuple(filter(None, (*parts, source[copied:]))), place))
    return scope.texts[-1]


def _slot(slot: Slot, scope: Scope, place: Place, tables: Collection[str]) -> str | Slot:
    if slot.style and slot.style not in _FILTERS:
        raise place.error(f"unknown style '|{slot.style}': use {', '.join(_FILTERS)}")
    known = FORMULAS if slot.style == "formula" else [*scope.kinds, *tables]
    if slot.name not in known:
        raise place.error(f"unknown placeholder {{{{{slot.name}}}}}{suggestion(slot.name, known)}")
    if slot.style == "formula":
        tex = FORMULAS[slot.name].tex
        return tex if slot.in_math else f"${tex}$"
    if slot.style == "percent" and scope.kinds.get(slot.name) != PLAIN:
        raise place.error(f"only a plain number can be shown as a percentage, and {slot.name} is not one")
    if slot.style in _STYLE_UNITS and scope.kinds.get(slot.name) != _STYLE_UNITS[slot.style]:
        raise place.error(
            f"'|{slot.style}' needs a value in {_STYLE_UNITS[slot.style]}, and {slot.name} is not one"
        )
    return slot if slot.style or slot.in_math else plain_slot(slot.name, scope)


def _as_dms(degrees: Decimal) -> str:
    """Seconds are left off where there are none, and keep any decimals, so that nothing is rounded."""
    minutes, seconds = divmod(round(abs(degrees) * 3600, 6), 60)
    text = f"{'-' * (degrees < 0)}{minutes // 60}°{minutes % 60:02}′"
    return f"{text}{seconds.normalize():02f}″" if seconds else text


def _as_station(metres: Decimal) -> str:
    kilometres, rest = divmod(abs(metres), 1000)
    whole, point, decimals = f"{rest:f}".partition(".")
    return f"{'-' * (metres < 0)}{kilometres:f}+{whole:0>3}{point}{decimals}"


def as_pesos(number: Decimal, *, with_centavos: bool = False) -> str:
    """As a price is written: ₱1,400, or ₱1,385.20. Nothing is rounded."""
    decimals = -int(number.as_tuple().exponent)
    shown = max(2, decimals) if with_centavos or decimals > 0 else 0
    return f"{'-' * (number < 0)}₱{abs(number):,.{shown}f}"


class _Numbers(dict[str, Printed]):
    """Each number as it is printed, worked out when it is first looked up."""

    __slots__ = ("figures", "steps", "unrounded")

    def __init__(self, values: Mapping[str, Any], steps: Collection[str], figures: dict[str, int]) -> None:
        self.unrounded, self.steps, self.figures = values, steps, figures

    def __missing__(self, name: str) -> Printed:
        value = self.unrounded[name]
        if name in self.steps and (power := magnitude_if_long(value)) is not None:
            figures = self.figures[name] = FIGURES if power < FIGURES else min(power + 1, 10)
            printed = self[name] = to_figures(value, figures)
        else:
            printed = self[name] = in_full(value)
        return printed


class Display:
    """Givens print exactly. A step prints to `figures`, raised where a later line needs more."""

    def __init__(self, scope: Scope, values: Mapping[str, Any], steps: Collection[str]) -> None:
        self.scope = scope
        self.values = values
        self.tables: dict[str, str] = {}
        self.figures: dict[str, int] = {}  # of the values in `printed` that are not printed exactly
        self.least_figures: dict[str, int] = {}  # of the keys, which an exact value is padded to with zeros
        self.printed = _Numbers(values, steps, self.figures)

    def show_figures(self, name: str, figures: int) -> None:
        self.figures[name] = figures = figures if figures < TRUSTED_FIGURES else TRUSTED_FIGURES
        self.printed[name] = to_figures(self.values[name], figures)

    def slot(self, slot: Slot) -> str:
        name, style, in_math = slot.name, slot.style, slot.in_math
        if name in self.tables:
            return self.tables[name]
        value = self.values[name]
        if isinstance(value, float) and not style:
            printed, unit = self.printed[name], self.scope.unit_of(name)
            return f"{{{printed.tex}{unit.tex_suffix}}}" if in_math else printed.text + unit.suffix
        if isinstance(value, str):
            return escape_text(value) if in_math else value
        if not isinstance(value, float):
            return f"{{{value.tex}}}" if in_math else f"${value.tex}$"
        number = self.printed[name].number
        if style in _STYLE_UNITS:
            with localcontext(prec=400):  # room for every digit of any float
                text = {"dms": _as_dms, "station": _as_station, "pesos": as_pesos}[style](number)
            return escape_text(text) if in_math else text
        number, unit = (number.scaleb(2), PERCENT) if style == "percent" else (number, PLAIN)
        if not in_math:
            return write(number) + unit.suffix
        return f"{{{write(number, tex=True)}{unit.tex_suffix}}}"
