"""Steps, and the mistakes that replace some of them."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from problems.generator import _calculus
from problems.generator._equations import Equation, compile_equation
from problems.generator._errors import Place
from problems.generator._kinds import MISTAKE_KINDS
from problems.generator._schema import MistakeSpec, StepSpec, TemplateSpec
from problems.generator._scope import Expression, Scope, declared_unit
from problems.generator._text import Display, Text, compile_text
from problems.generator._variant import Mistake
from problems.solver._language import tree
from problems.solver._language.tex import symbolic
from problems.solver._language.units import Unit


@dataclass(frozen=True)
class Step:
    """`printed` is the expression as a solution shows it: written out, with any folded steps put in."""

    name: str
    expression: Expression
    printed: tree.Node
    unit: str
    say: Text
    law: Text
    note: Text
    is_folded: bool


@dataclass(frozen=True, slots=True)
class CompiledMistake:
    """A template's mistake, with the wrong expression that it puts in place of each step."""

    kind: str
    why: Text
    replaced: dict[str, Expression]
    wrong_steps: dict[str, str]
    place: Place
    in_every_draw: Mistake | None  # if its reason prints no value

    def named(self, display: Display) -> Mistake:
        return Mistake(self.kind, self.why.fill(display), self.wrong_steps)


def compile_steps(
    spec: TemplateSpec, scope: Scope, place: Place
) -> tuple[dict[str, Step], list[CompiledMistake]]:
    expressions: dict[str, Expression] = {}
    scopes_before: dict[str, Scope] = {}
    for name, step in spec.steps.items():
        scopes_before[name] = scope.copy(mistaken=True)
        here = place / "steps" / name
        expressions[name] = _expression(step.expression, name, scope, spec, here / "is", here / "unit")
        scope.declare(name, expressions[name].kind, step.symbol, here)
    printed = _printed(expressions, spec)
    steps = {}
    for name, step in spec.steps.items():
        here = place / "steps" / name
        if step.fold:
            _check_foldable(name, step, expressions, here / "fold")
        law = step.law.strip()
        steps[name] = Step(
            name,
            expressions[name],
            printed[name],
            step.unit.strip(),
            compile_text(step.say, scope, here / "say"),
            compile_text(f"$${law}$$" if law and "$" not in law else law, scope, here / "law"),
            compile_text(step.note, scope, here / "note"),
            step.fold,
        )
    slips = [
        _slip(mistake, spec, steps, scope, scopes_before, place / "mistakes" / index)
        for index, mistake in enumerate(spec.mistakes)
    ]
    return steps, slips


def _expression(
    text: str, name: str, scope: Scope, spec: TemplateSpec, place: Place, unit_place: Place
) -> Expression:
    step = spec.steps[name]
    unit = declared_unit(step.unit, unit_place)
    if step.between and (equation := compile_equation(text, name, unit, step.between, scope, place)):
        return equation
    if spec.variables and (calculus := _calculus.compile_step(text, unit, scope, spec.variables, place)):
        return calculus
    return scope.quantity(text, unit, place, step.expects)


def _slip(
    mistake: MistakeSpec,
    spec: TemplateSpec,
    steps: dict[str, Step],
    scope: Scope,
    scopes_before: dict[str, Scope],
    place: Place,
) -> CompiledMistake:
    if mistake.kind not in MISTAKE_KINDS:
        hint = tree.suggestion(mistake.kind, MISTAKE_KINDS) or f" (use one of {', '.join(MISTAKE_KINDS)})"
        raise (place / "kind").error(f"unknown kind '{mistake.kind}'{hint}")
    replaced = {}
    for name, text in mistake.steps.items():
        here = place / "with" / name
        if name not in steps:
            raise here.error(f"'{name}' is not a step{tree.suggestion(name, steps)}")
        replaced[name] = _expression(text, name, scopes_before[name], spec, here, here)
        if replaced[name].kind != scope.kinds[name]:
            raise here.error(f"gives {replaced[name].kind}, but the step gives {scope.kinds[name]}")
    expressions = {name: replaced.get(name, step.expression) for name, step in steps.items()}
    spoilt = set(replaced)
    for name, expression in expressions.items():
        if any(steps[one].is_folded for one in expression.names & spoilt):
            spoilt.add(name)
    wrong_steps = {}
    for name, node in _printed(expressions, spec, spoilt).items():
        if name in spoilt and not steps[name].is_folded:
            tex = symbolic(node, scope.symbols.__getitem__)
            wrong_steps[name] = (
                tex if isinstance(expressions[name], Equation) else f"{scope.symbols[name]} = {tex}"
            )
    why = compile_text(mistake.why, scope, place / "why")
    in_every_draw = None if why.constant is None else Mistake(mistake.kind, why.constant, wrong_steps)
    return CompiledMistake(mistake.kind, why, replaced, wrong_steps, place, in_every_draw)


def _printed(
    expressions: Mapping[str, Expression], spec: TemplateSpec, only: Collection[str] | None = None
) -> dict[str, tree.Node]:
    printed: dict[str, tree.Node] = {}
    folded: dict[str, tree.Node] = {}
    for name, expression in expressions.items():
        step = spec.steps[name]
        if step.fold or only is None or name in only:
            node = expression.node if step.brief else tree.write_out(expression.node)
            if step.expects is not None and isinstance(expression.kind, Unit):
                node = tree.InOwnUnits((node,), unit=expression.kind)
            if folded:
                with expression.place.blamed():
                    node = tree.within_size(tree.substitute(node, folded))
            printed[name] = node
            if step.fold:
                folded[name] = node
    return printed


def _check_foldable(name: str, step: StepSpec, expressions: Mapping[str, Expression], place: Place) -> None:
    users = [one for one in expressions.values() if name in one.names]
    if step.between or any(isinstance(one, _calculus.CalculusStep) for one in (expressions[name], *users)):
        raise place.error("a step that solves an equation, or takes part in calculus, cannot be folded")
    if step.say or step.law or step.note:
        raise place.error("a folded step has no line of its own, so its say, law and note would never show")


def needed_for(names: Iterable[str], steps: Mapping[str, Step], known: Collection[str] = ()) -> set[str]:
    """`names` and all that they are worked out from, looking no further than what is `known`."""
    needed = set(names)
    for name in reversed(list(steps)):
        if name in needed and name not in known:
            needed |= steps[name].expression.names
    return needed
