"""A template's `figure`, evaluated into the plain values that `problems.figures` draws."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from problems.generator._curves import compile_curve
from problems.generator._drawing import Drawer
from problems.generator._errors import Place
from problems.generator._overlay import lay_figure
from problems.generator._printed import to_figures
from problems.generator._schema import TemplateSpec
from problems.generator._scope import Expression, Scope
from problems.generator._text import FIGURES, Display, compile_text
from problems.generator._variant import Figure, new_figure
from problems.solver._language import tree
from problems.solver._language.units import Unit, read_unit
from problems.solver._numbers import exact, write

_TEXT_KEYS = ("label", "name", "caption", "material", "style", "show", "joins")
_DIMENSIONS = {
    "": "number",
    "m": "length",
    "m^2": "area",
    "N": "force",
    "N/m": "force/length",
    "Pa": "pressure",
    "N/m^3": "force/volume",
    "N*m": "moment",
}

_Maker = Callable[[Display, Drawer], Any]


@dataclass(frozen=True)
class FigurePlan:
    """`names` leaves out a value whose label holds a "?", since the figure draws nothing from it."""

    kind: str
    names: frozenset[str]
    place: Place
    _make: _Maker

    def figure(self, display: Display, drawer: Drawer) -> Figure:
        return new_figure(self.kind, self._make(display, drawer))


def compile_figures(
    spec: TemplateSpec, scope: Scope, place: Place
) -> tuple[FigurePlan | None, list[FigurePlan | None]]:
    """The problem's figure, and that of each question's solution: its own, or else the one that all share."""
    written = {"figure": spec.figure}

    def compiled(data: dict[str, Any] | None, here: Place) -> FigurePlan | None:
        return _compile_figure(data, scope, here) if data else None

    def extended(data: dict[str, Any] | None, here: Place) -> dict[str, Any] | None:
        if not data or data.get("extends") is None:
            return data
        if not (under := written.get(str(data["extends"]))):
            names = " or ".join(name for name in written if written[name])
            raise (here / "extends").error(f"should be {names}" if names else "there is no figure to extend")
        return dict(lay_figure(under, data) | {"extends": None})

    figure = compiled(spec.figure, place / "figure")
    written["solution_figure"] = extended(spec.solution_figure, place / "solution_figure")
    shared = compiled(written["solution_figure"], place / "solution_figure")
    places = (place / "questions" / index / "solution_figure" for index in range(len(spec.questions)))
    return figure, [
        compiled(extended(question.solution_figure, here), here) or shared
        for question, here in zip(spec.questions, places, strict=True)
    ]


def _compile_figure(spec: dict[str, Any], scope: Scope, place: Place) -> FigurePlan:
    kind = spec.get("kind")
    if not isinstance(kind, str):
        raise (place / "kind").error("is missing")
    names: list[str] = []
    hidden: set[int] = set()  # places in `names`
    quantities: dict[str, tuple[Expression, _Maker]] = {}  # by their text, since points share coordinates

    def maker(value: Any, here: Place, *, is_text: bool) -> _Maker:
        names_before = len(names)
        make = fresh_maker(value, here, is_text=is_text)
        return make if len(names) > names_before else _only_once(make)

    def fresh_maker(value: Any, here: Place, *, is_text: bool) -> _Maker:
        if isinstance(value, dict) and value.get("over"):
            curve, rest = compile_curve(value, scope, here)
            names.extend(curve.names)
            make_rest = maker(rest, here, is_text=is_text)
            return lambda display, drawer: make_rest(display, drawer) | curve.points(display.values, drawer)
        if isinstance(value, dict):
            entries, varying = [], []
            for key, entry in value.items():
                names_before = len(names)
                if entry is not None:
                    entries.append((key.removesuffix("+"), maker(entry, here / key, is_text=_is_text(key))))
                if len(names) > names_before:
                    varying.append(entries[-1])
                if "?" in str(value.get(f"{key}_label")):
                    hidden.update(range(names_before, len(names)))
            return _map_maker(entries, varying)
        if isinstance(value, list):
            items = [maker(item, here / index, is_text=is_text) for index, item in enumerate(value)]
            return lambda display, drawer: [make(display, drawer) for make in items]
        if value is None:
            raise here.error("is empty")
        if is_text:
            text = compile_text(value, scope, here)
            names.extend(text.names)
            return lambda display, drawer: text.fill(display)
        if value in ("true", "false"):
            return lambda display, drawer: value == "true"
        if value not in quantities:
            expression = scope.natural(value, here)
            quantities[value] = expression, _quantity_maker(expression)
        expression, make = quantities[value]
        names.extend(expression.names)
        return make

    make = maker({key: value for key, value in spec.items() if key != "kind"}, place, is_text=False)
    return FigurePlan(
        kind, frozenset(name for index, name in enumerate(names) if index not in hidden), place, make
    )


def _is_text(key: str) -> bool:
    return key.removesuffix("+") in _TEXT_KEYS or key.endswith("_label")


def _quantity_maker(expression: Expression) -> _Maker:
    if not isinstance(unit := expression.kind, Unit):
        return lambda display, drawer: drawer.value_of(expression, display.values)
    name = expression.node.name if isinstance(expression.node, tree.Name) else None
    unit_text, suffix, scale, dimension = unit.text, unit.suffix, unit.scale, _dimension(unit)

    def measure(display: Display, drawer: Drawer) -> dict[str, Any]:
        if name:
            number, text = display.values[name], display.printed[name].text
            if name in display.figures:
                text = _rounded(number)
        else:
            number = drawer.value_of(expression, display.values)
            text = _rounded(number)
        return {
            "value": number,
            "unit": unit_text,
            "text": text + suffix,
            "si": number * scale,
            "dimension": dimension,
        }

    return measure


def _map_maker(entries: list[tuple[str, _Maker]], varying: list[tuple[str, _Maker]]) -> _Maker:
    """Later draws copy the first one's map, and make again only the entries that hold a name."""
    first: dict[str, Any] = {}
    has_a_key_twice = len(dict(entries)) < len(entries)  # as `loads` and `loads+` do

    def make_map(display: Display, drawer: Drawer) -> dict[str, Any]:
        made = first.copy()
        is_first = not made
        for key, make in entries if is_first else varying:
            made[key] = make(display, drawer)
        if is_first and not has_a_key_twice:
            first.update(made)
        return made

    return make_map


def _only_once(make: _Maker) -> _Maker:
    """A part that holds no name is the same in every draw, so variants share it."""
    made: list[Any] = []

    def shared(display: Display, drawer: Drawer) -> Any:
        if not made:
            made.append(make(display, drawer))
        return made[0]

    return shared


@lru_cache(maxsize=4096)
def _rounded(number: float) -> str:
    """To four figures, without trailing zeros."""
    printed = to_figures(number, FIGURES)
    if "$" in printed.text:
        return write(exact(printed.value))
    return printed.text.rstrip("0").removesuffix(".") if "." in printed.text else printed.text


def _dimension(unit: Unit) -> str:
    if unit.text in ("°", "rad"):
        return "angle"
    return next(
        (name for si, name in _DIMENSIONS.items() if read_unit(si).dimensions == unit.dimensions), "other"
    )
