"""Solution lines, printed from the very expressions that gave the key."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from problems.generator._calculus import CalculusStep
from problems.generator._equations import Equation
from problems.generator._printed import to_figures
from problems.generator._scope import Scope
from problems.generator._steps import Step
from problems.generator._text import FIGURES, Display
from problems.generator._variant import Line, new_line
from problems.solver import SolverError
from problems.solver._language import tree
from problems.solver._language.conversions import Restated, by_hand, power_of_ten, restate
from problems.solver._language.evaluate import Evaluator, Values, evaluator
from problems.solver._language.functions import FUNCTIONS
from problems.solver._language.tex import Binding, Printer, escape_text, symbolic
from problems.solver._language.units import Unit
from problems.solver._numbers import TRUSTED_FIGURES, exact, write

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_TRIGONOMETRY = {name for name, function in FUNCTIONS.items() if "angle" in function.units}
_IMPLIES = r" \;\Rightarrow\; "
_GAP = "\0"


@dataclass(frozen=True, slots=True)
class _Place:
    """Where a value is put in, and the TeX that follows it. A `plain` number has no shift or degree sign."""

    name: str
    plain: bool
    after: str
    operand: tree.Name
    needs: Binding


@dataclass(frozen=True, slots=True)
class _Form:
    """A step as it is printed once its cases are decided: the same for every draw that decides them alike."""

    stated: str  # the line up to its numbers
    before_numbers: str
    numbers: list[_Place]
    restated: Restated
    operands: tuple[str, ...]
    keyed: Evaluator
    cases: str
    worked_in: str
    in_radians: bool


class Explainer:
    """Holds what can be prepared for one step before any numbers are drawn."""

    def __init__(self, step: Step, scope: Scope) -> None:
        self.step, self.scope = step, scope
        self.name, self._is_equation = step.name, isinstance(step.expression, Equation)
        self._unit = scope.unit_of(step.name).tex_suffix
        self._node = step.printed
        self._texts = step.say, step.law, step.note
        constants = [text.constant for text in self._texts if text.constant is not None]
        self._wording = constants if len(constants) == len(self._texts) else None  # if no draw changes it
        self._tests = {test: evaluator(test) for test in _tests_in(self._node)}
        self._forms: dict[tuple[bool, ...], _Form] = {}

    def form(self, values: Values) -> _Form:
        outcomes = tuple([_passes(test, values) for test in self._tests.values()]) if self._tests else ()
        form = self._forms.get(outcomes)
        if form is None:
            form = self._forms[outcomes] = self._prepare(dict(zip(self._tests, outcomes, strict=True)))
        return form

    def _prepare(self, outcomes: dict[tree.Node, bool]) -> _Form:
        reasons: list[tree.Node] = []
        node = _decide(self._node, outcomes, reasons)
        name, expression = self.step.name, self.step.expression
        symbol_of = self.scope.symbols.__getitem__

        calculus, equation = isinstance(expression, CalculusStep), isinstance(expression, Equation)
        unit = self.scope.unit_of(name)
        restated = Restated(node) if calculus else restate(node, self.scope.kinds, unit, name * equation)
        stated = [symbol_of(name), symbolic(node, symbol_of) if tree.names_in(node) else ""]
        worked = restated.node
        if isinstance(node, tree.Convert) and not node.angle_tex and isinstance(node.parts[0], tree.Name):
            # Only the unit changes, so the value is shown in both: v = 80 km/h = 80/3.6 = 22.22 m/s.
            old = self.scope.unit_of(node.parts[0].name)
            restated, stated = Restated(node.parts[0], old, node.factor), stated[:1]
            worked = node.parts[0] if power_of_ten(node.factor) else by_hand(node)
        numbers: list[tuple[tree.Name, Binding]] = []

        def gap(operand: tree.Name, needs: Binding) -> str:
            if operand.name == name:  # the unknown of an equation
                return symbol_of(name)
            numbers.append((operand, needs))
            return f"{_GAP}{len(numbers) - 1}{_GAP}"  # numbered, as parts are not printed in their order

        pieces = (Printer(gap, with_numbers=True).print(worked) if worked.parts else "").split(_GAP)
        places = []
        for index, after in zip(pieces[1::2], pieces[2::2], strict=True):
            operand, needs = numbers[int(index)]
            is_number = type(operand) is tree.Name and isinstance(self.scope.kinds[operand.name], Unit)
            plain = is_number and operand.name not in self.scope.in_degrees
            places.append(_Place(operand.name, plain, after, operand, needs))
        cases = " and ".join(f"${symbolic(reason, symbol_of)}$" for reason in reasons)
        operands = expression.names if equation else tree.names_in(node)
        keyable = not calculus and all(isinstance(self.scope.kinds[one], Unit) for one in {name, *operands})
        *others, last = restated.worked_in or ("",)
        return _Form(
            stated=stated[1] if equation else " = ".join(filter(None, dict.fromkeys(stated))),
            before_numbers=pieces[0],
            numbers=places,
            restated=restated,
            operands=tuple(sorted(operands)) if keyable else (),
            keyed=expression.evaluate if calculus or equation else evaluator(node),
            cases=f"Here {cases}." if cases else "",
            worked_in=last and f"Work in {' and '.join(filter(None, (', '.join(others), last)))}.",
            in_radians=not calculus and _in_radians(node),
        )

    def line(self, form: _Form, display: Display, remark: str) -> Line:
        name = self.name
        value = display.values[name]
        numbers = _with_numbers(form, display)
        if isinstance(value, float):
            result = display.printed[name].tex
            ending = result + self._unit
        else:
            result = ending = escape_text(value) if isinstance(value, str) else value.tex
        if self._is_equation or form.restated.factor != 1:
            tex = " = ".join([*filter(None, self._stages(form, numbers, display)), ending])
        else:
            says_nothing_new = numbers in ("", result, ending) or form.stated.endswith(f"= {numbers}")
            tex = ending if says_nothing_new else f"{numbers} = {ending}"
            tex = f"{form.stated} = {tex}" if form.stated else tex
        say, law, note = self._wording or [text.fill(display) for text in self._texts]
        if form.worked_in:
            say = f"{say} {form.worked_in}".lstrip()
        if form.cases or remark:
            note = " ".join(filter(None, (form.cases, remark, note)))
        return new_line(name, say, tex, note, False, law)

    def _stages(self, form: _Form, numbers: str, display: Display) -> list[str]:
        """What comes before the result, in a line that solves an equation or ends by changing its unit."""
        if self._is_equation:
            return [_IMPLIES.join([form.stated, numbers, self.scope.symbols[self.name]])]
        if type(node := form.restated.node) is tree.Name:
            return [form.stated, display.printed[node.name].tex + form.restated.unit.tex_suffix, numbers]
        return [form.stated, numbers, _before_conversion(form, self.name, display)]


def _before_conversion(form: _Form, name: str, display: Display) -> str:
    """The result in the units that the line was worked in."""
    factor, result = form.restated.factor, display.printed[name]
    suffix = form.restated.unit.tex_suffix
    if power := power_of_ten(factor):
        is_exact = display.figures.keys().isdisjoint((name, *form.operands))
        if not is_exact and -result.decimals > power:  # zeros would claim figures
            return rf"{result.tex} \times 10^{{{-power}}}{suffix}"
        return write(_shifted(name, -power, display), tex=True) + suffix
    # One more figure, so that converting it gives the result as printed.
    shown = {operand: display.printed[operand].value for operand in form.operands}
    keyed = (form.keyed(shown) if shown else display.values[name]) / factor
    rounded = to_figures(keyed, min(max(FIGURES, result.figures) + 1, TRUSTED_FIGURES))
    return (write(exact(keyed), tex=True) if rounded.number == exact(keyed) else rounded.tex) + suffix


def _shifted(name: str, power: int, display: Display) -> Decimal:
    """A rounded value keeps its figures, and an exact one drops the zeros that the shift leaves behind."""
    number = display.printed[name].number.scaleb(power)
    return number if name in display.figures else number.normalize()


def explain(explainers: Sequence[Explainer], display: Display) -> dict[str, Line]:
    """`explainers` come in the order that a reader meets them."""
    forms, unchecked = {}, []
    for explainer in explainers:
        form = forms[explainer.name] = explainer.form(display.values)
        if form.operands:
            unchecked.append(explainer.name)
    # More figures in a value ask more of the line that makes it, and change each line that uses it.
    while unchecked:
        name = unchecked.pop()
        if raised := _make_keyable(name, forms[name], display):
            for other, form in forms.items():
                may_change = other != name and other not in unchecked
                if may_change and (other in raised or not raised.isdisjoint(form.operands)):
                    unchecked.append(other)
    lines, reminder = {}, "Angles are in radians."
    for explainer in explainers:
        form = forms[explainer.name]
        lines[explainer.name] = explainer.line(form, display, reminder if form.in_radians else "")
        reminder = "" if form.in_radians else reminder
    return lines


def _make_keyable(name: str, form: _Form, display: Display) -> set[str]:
    """Show more figures of the operands until keying them in gives the result, to one in its last digit.

    Returns the operands that were given more.
    """
    raised: set[str] = set()
    printed, rounded = display.printed, display.figures
    while True:
        shown, fewest = {}, TRUSTED_FIGURES
        for operand in form.operands:
            shown[operand] = printed[operand].value
            if operand in rounded and rounded[operand] < fewest:
                fewest = rounded[operand]
        if fewest == TRUSTED_FIGURES or _agrees(form.keyed, shown, name, display):
            return raised
        for operand in form.operands:
            if rounded.get(operand) == fewest:
                display.show_figures(operand, fewest + 1)
                raised.add(operand)


def _agrees(keyed: Evaluator, shown: dict[str, float], name: str, display: Display) -> bool:
    result = display.printed[name]
    last_digit = -result.decimals
    if name not in display.figures:  # it is exact, so it is judged as if padded with zeros
        last_digit -= max(display.least_figures.get(name, FIGURES) - result.figures, 0)
    try:
        value: float = keyed(shown)
    except SolverError:
        return False
    return bool(abs(value - result.value) <= 0.99 * 10.0**last_digit)


def _with_numbers(form: _Form, display: Display) -> str:
    tex, values, printed = form.before_numbers, display.values, display.printed
    for place in form.numbers:
        # With no sign or power of ten, a number needs no brackets.
        if place.plain and 1e-5 < values[place.name] < 1e9:
            tex += printed[place.name].tex + place.after
        else:
            tex += _put_in(place.operand, place.needs, display) + place.after
    return tex


def _put_in(operand: tree.Name, needs: Binding, display: Display) -> str:
    name = operand.name
    value = display.values[name]
    if isinstance(value, float):
        if isinstance(operand, tree.Shifted):
            tex = write(_shifted(name, operand.power, display), tex=True)
        else:
            tex = display.printed[name].tex
        binding = Binding.SUM if value < 0 else Binding.PRODUCT if "times" in tex else Binding.ATOM
        if name in display.scope.in_degrees:
            tex, binding = tex + r"^\circ", min(binding, Binding.STACK)
    elif isinstance(value, str):
        return escape_text(value)
    else:
        tex, binding = value.tex, Binding.ATOM if value.form.is_Symbol else Binding.SUM
    return rf"\left({tex}\right)" if binding < needs else tex


def _tests_in(node: tree.Node) -> list[tree.Node]:
    return [part.parts[0] for part in tree.walk(node) if isinstance(part, tree.Branch)]


def _passes(test: Evaluator, values: Values) -> Any:
    try:
        return test(values)
    except SolverError:  # it lies in a case that was not taken
        return False


def _decide(node: tree.Node, outcomes: dict[tree.Node, bool], reasons: list[tree.Node]) -> tree.Node:
    if isinstance(node, tree.WrittenOut):
        return node
    if not isinstance(node, tree.Branch):
        return node.with_parts(*(_decide(part, outcomes, reasons) for part in node.parts))
    test, taken, otherwise = node.parts
    if outcomes[test]:
        reasons.append(test)
    elif isinstance(test, tree.Compare) and not isinstance(otherwise, tree.Branch):
        reasons.append(replace(test, operator=_OPPOSITES[test.operator]))
    return _decide(taken if outcomes[test] else otherwise, outcomes, reasons)


def _in_radians(node: tree.Node) -> bool:
    if isinstance(node, tree.WrittenOut):
        return False
    if isinstance(node, tree.Call) and node.name in _TRIGONOMETRY and not node.in_degrees:
        return True
    return any(map(_in_radians, node.parts))
