"""The names that a template has declared, and the compiling of expressions over them."""

import keyword
import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from problems.generator._errors import Place
from problems.solver import FORMULAS, SolverError
from problems.solver._language import tree
from problems.solver._language.check import Checked, Checker, Kind, NonNumber, convert
from problems.solver._language.evaluate import Evaluator, guarded, unguarded
from problems.solver._language.parse import parse
from problems.solver._language.symbols import default_symbol
from problems.solver._language.units import DEGREE, PLAIN, Unit, read_unit

if TYPE_CHECKING:
    from problems.generator._text import Text


@dataclass(frozen=True)
class Expression:
    text: str
    place: Place
    node: tree.Node
    kind: Kind

    @cached_property
    def names(self) -> frozenset[str]:
        return tree.names_in(self.node)

    @cached_property
    def compute(self) -> Evaluator:
        """For the loops that do most of a draw's work. They have to do what `guarded` does."""
        return unguarded(self.node)

    @cached_property
    def evaluate(self) -> Evaluator:
        return guarded(self.compute)


@dataclass
class Scope:
    kinds: dict[str, Kind] = field(default_factory=dict)
    symbols: dict[str, str] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    texts: list["Text"] = field(
        default_factory=list
    )  # all that were compiled, so that their TeX can be checked
    in_degrees: set[str] = field(default_factory=set)
    mistaken: bool = False

    def declare(self, name: str, kind: Kind, symbol: str | None, place: Place) -> None:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name):
            raise place.error(
                f"'{name}' cannot be a name: use letters, digits and _, and start with a letter"
            )
        if keyword.iskeyword(name) or name == "pi":
            raise place.error(f"'{name}' is reserved: choose another name, and set its symbol")
        if name in self.kinds:
            raise place.error(f"the name '{name}' is already in use")
        self.kinds[name], self.places[name] = kind, place
        if kind == DEGREE:
            self.in_degrees.add(name)
        self.symbols[name] = symbol.strip("$") if symbol else default_symbol(name)

    def copy(self, *, mistaken: bool = False) -> "Scope":
        return Scope(dict(self.kinds), dict(self.symbols), mistaken=mistaken)

    def unit_of(self, name: str) -> Unit:
        kind = self.kinds[name]
        return kind if isinstance(kind, Unit) else PLAIN

    def quantity(
        self, text: str, unit: Unit, place: Place, expects: dict[str, str] | None = None
    ) -> Expression:
        """A number in `unit`, or a word if the expression gives one and no unit was asked for."""
        with place.blamed():
            node = parse(text)
            if expects is not None:
                return Expression(text, place, self._empirical(node, expects), unit)
            checker = Checker(self.kinds, FORMULAS, unit, mistaken=self.mistaken)
            if unit == PLAIN and (word := checker.check(node)).kind is NonNumber.WORD:
                return Expression(text, place, word.node, word.kind)
            return Expression(text, place, checker.in_target(node), unit)

    def number(self, text: str, unit: Unit, place: Place) -> Expression:
        with place.blamed():
            return Expression(text, place, Checker(self.kinds, FORMULAS, unit).in_target(parse(text)), unit)

    def condition(self, text: str, place: Place) -> Expression:
        with place.blamed():
            node = Checker(self.kinds, FORMULAS, lenient=True).condition(parse(text))
        return Expression(text, place, node, NonNumber.TRUTH)

    def natural(self, text: str, place: Place) -> Expression:
        """In whatever unit the expression works out to."""
        with place.blamed():
            return Expression(text, place, *Checker(self.kinds, FORMULAS).check(parse(text)))

    def _empirical(self, node: tree.Node, expects: dict[str, str]) -> tree.Node:
        """Every name is taken as a plain number, in the unit that the formula expects of it."""
        checked = Checker(dict.fromkeys(self.kinds, PLAIN), FORMULAS).in_target(node)
        converted = {}
        for name in sorted(tree.names_in(node)):
            if name not in expects and self.kinds[name] != PLAIN:
                raise SolverError(f"'expects' must give the unit of {name}")
            complaint = f"{name} is in {{has}}, but {{needs}} is expected"
            value = Checked(tree.Name(name=name), self.kinds[name])
            converted[name] = convert(value, read_unit(expects.get(name, "")), complaint)
        return tree.substitute(checked, converted)


def declared_unit(text: str, place: Place) -> Unit:
    with place.blamed():
        return read_unit(text.strip())
