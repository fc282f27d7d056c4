"""The list that opens a solution: each printed value that the question needs, by symbol and meaning."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from problems.generator._errors import Place
from problems.generator._schema import TemplateSpec
from problems.generator._scope import Scope
from problems.generator._text import Display, Slot, Text, compile_text, plain_slot
from problems.generator._variant import Known, new_known

_RESTATED_STYLES = ("percent", "dms", "station")


@dataclass(frozen=True, slots=True, eq=False)
class _Wording:
    """All of a known but its number, where no draw changes that."""

    name: str
    before: str
    after: str
    repeated: bool


@lru_cache(maxsize=4096)
def _known(wording: _Wording, number: str) -> Known:
    """Variants share these, since the same givens come up again and again."""
    return new_known(wording.name, wording.before + number + wording.after, wording.repeated)


class KnownPlan:
    """`restated` is how the problem prints the value, where the working takes it in another form."""

    __slots__ = ("_wording", "meaning", "name", "plain", "repeated", "restated", "symbol")

    def __init__(
        self, symbol: str, plain: Slot, restated: Slot | None, meaning: Text | None, *, repeated: bool
    ) -> None:
        self.name, self.symbol, self.plain = plain.name, symbol, plain
        self.restated, self.meaning, self.repeated = restated, meaning, repeated
        self._wording = None
        if plain.suffix is not None and not restated and not (meaning and meaning.constant is None):
            after = f"{plain.suffix} ({meaning.constant})" if meaning else plain.suffix
            self._wording = _Wording(self.name, f"${symbol}$ = ", after, repeated)

    def known(self, display: Display) -> Known:
        if self._wording:
            return _known(self._wording, display.printed[self.name].text)
        value = display.slot(self.plain)
        if self.restated and (printed := display.slot(self.restated)) != value:
            value = f"{printed} = {value}"
        meaning = f" ({self.meaning.fill(display)})" if self.meaning else ""
        return new_known(self.name, f"${self.symbol}$ = {value}{meaning}", self.repeated)


def compile_meanings(spec: TemplateSpec, scope: Scope, place: Place) -> dict[str, Text]:
    written: dict[str, tuple[str | None, Place]] = {}
    for key, entries in (("given", spec.given), ("constants", spec.constants), ("steps", spec.steps)):
        written |= {name: (one.means, place / key / name / "means") for name, one in entries.items()}
    for name, given in spec.given.items():
        here = place / "given" / name
        if given.means and name not in scope.kinds:
            raise (here / "means").error("rows have several values: give each its meaning under 'meanings'")
        written |= {column: (text, here / "meanings" / column) for column, text in given.meanings.items()}
    return {name: compile_text(text, scope, here) for name, (text, here) in written.items() if text}


def plan_knowns(
    names: Iterable[str],
    printed: Iterable[Text],
    scope: Scope,
    meanings: Mapping[str, Text],
    earlier: Iterable[KnownPlan],
) -> list[KnownPlan]:
    """One question's list. A value that an `earlier` question has listed reads as it did there."""
    slots = (part for text in printed for part in text.parts if isinstance(part, Slot))
    restated = {slot.name: replace(slot, in_math=False) for slot in slots if slot.style in _RESTATED_STYLES}
    listed = {one.name: one for one in earlier}

    def planned(name: str) -> KnownPlan:
        other_form = listed[name].restated if name in listed else restated.get(name)
        plain = plain_slot(name, scope)
        return KnownPlan(scope.symbols[name], plain, other_form, meanings.get(name), repeated=name in listed)

    return list(map(planned, names))
