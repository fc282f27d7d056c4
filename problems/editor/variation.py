"""Make it vary: a fixed question's numbers become givens, its solution steps, and its key a check."""

import re
from collections.abc import Collection, Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from decimal import Decimal
from typing import Any

from problems.bank.document import Data
from problems.editor.derivation import Formula, renamed, unused
from problems.editor.mistakes import ProposedMistake
from problems.editor.proposals import (
    COUNTED,
    NAMES_BY_UNIT,
    CannotVary,
    Proposal,
    Suggestions,
    as_count,
    keys_of,
    passages_of,
    propose,
    slips_for,
    values_of,
)
from problems.editor.quantities import Quantity, quantities_in
from problems.solver._language import tree

_PESO_SIGN = re.compile(r"(?:₱|\bP(?i:hp)?) ?$")


def make_vary(
    data: Data,
    choices: Sequence[tuple[str, bool]],
    picks: Mapping[str, int | None] | None = None,
    declined: Collection[str] = (),
) -> Data:
    """`choices` has the name for each proposal, and whether it varies. `picks` is as for `formulas`.

    `declined` are the wrong choices that are not to become mistakes. A formula that is not found is blank.
    """
    offer = propose(data)
    if len(choices) != len(offer.proposals):
        raise CannotVary("The question has changed. Press Make it vary again.")
    chosen = [
        replace(each, name=n.strip(), varies=v) for each, (n, v) in zip(offer.proposals, choices, strict=True)
    ]
    named, formulas = _by_name(chosen), offer.formulas(picks or {})
    slips = [
        slip for choice, slip in slips_for(data, offer, formulas).items() if slip and choice not in declined
    ]
    keys, data = keys_of(data), deepcopy(data)
    _put_in_placeholders(data, chosen)
    varied = {name: each.quantity for name, each in named.items() if each.varies}
    data["given"] = {name: _unit(found) | _range(found) for name, found in varied.items()}
    for name in [name for name in named if name not in varied]:
        found = named[name].quantity
        data.setdefault("constants", {})[name] = _unit(found) | {"value": found.number}
    step_names = _put_in_working(data, offer, chosen, formulas, slips)
    originals = []
    for question, key, step in zip(data["questions"], keys, offer.answers, strict=True):
        originals += _taken_originals(question, key)
        if key.unit in COUNTED:
            question["ask"] += f" Give the answer in {key.unit}s."
        if key.unit.partition("/")[0] == "PHP":
            question["pesos"] = "true"
        name = step_names.get(step) or unused(NAMES_BY_UNIT.get(key.unit, "x"), [*named, *data["steps"]])
        question["answer"] = name
        data["steps"].setdefault(name, _unit(as_count(key)))
    if isinstance(data.get("title"), str):
        answers = {question["answer"]: key for question, key in zip(data["questions"], keys, strict=True)}
        data["title"] = _without_numbers(data["title"], varied | answers)
    original = {
        "given": {name: found.number for name, found in varied.items()},
        "answers": [answer.number for answer in keys],
        "rounded": "true",
        "by": " ".join(["the original fixed question.", *originals]).strip(),
    }
    return data | {"checks": [original]}


def _put_in_placeholders(data: Data, chosen: Sequence[Proposal]) -> None:
    passages = list(passages_of(data))
    for each in reversed([each for each in chosen if each.name]):
        holder, key = passages[each.passage]
        text, found = holder[key], each.quantity
        placeholder = each.name + "|number" * bool(found.is_bare and found.unit)
        before = text[: found.start]
        if found.unit == "PHP" and (sign := _PESO_SIGN.search(before)):
            before, placeholder = before[: sign.start()], f"{each.name}|pesos"
        holder[key] = f"{before}{{{{{placeholder}}}}}{text[found.end :]}"


def _put_in_working(
    data: Data,
    offer: Suggestions,
    chosen: Sequence[Proposal],
    formulas: Mapping[str, Formula],
    slips: list[ProposedMistake],
) -> dict[str, str]:
    """Writes the steps and mistakes in the names that were chosen. Returns what each step is now called."""
    values: dict[str, tree.Node] = {}
    for offered, each in reversed(list(zip(offer.proposals, chosen, strict=True))):
        number = tree.Number(value=float(each.quantity.number), unit=each.quantity.unit)
        if each.name and values.get(offered.name, named := tree.Name(name=each.name)) != named and formulas:
            raise CannotVary(
                f"The solution does not show which {each.quantity} is which. Give them one name, "
                "or say that you will write the formula."
            )
        values[offered.name] = tree.Name(name=each.name) if each.name else number
    units, step_names = {name: value.unit for name, value in values_of(chosen).items()}, {}
    says = {step.name: step.say for step in offer.steps}
    data["steps"] = {}
    for step, formula in formulas.items():
        name = step_names[step] = unused(step, [*units])
        formula = renamed(formula, values)
        written: Data = {"is": formula.text, "unit": formula.unit, "say": says[step]}
        data["steps"][name] = {key: value for key, value in written.items() if value}
        if formula.is_empirical:
            expected = {each: units[each] for each in sorted(tree.names_in(formula.node))}
            data["steps"][name]["expects"] = {
                each: unit.replace("%", "1") for each, unit in expected.items() if unit
            }
        values[step], units[name] = tree.Name(name=name), formula.unit
    data.pop("mistakes", None)
    for slip in dict.fromkeys(slips):
        wrong = {step_names[slip.step]: renamed(slip.formula, values).text}
        data.setdefault("mistakes", []).append({"kind": slip.kind, "with": wrong, "why": slip.why})
    return step_names


def _taken_originals(question: Data, key: Quantity) -> list[str]:
    """The old choices and solution hold the old numbers, so they move to where no reviewee reads them."""
    choices = question.pop("choices", None)
    originals = [f"Key: {question['answer']}, of {'; '.join(choices)}." if choices else f"Key: {key}."]
    originals.append(str(question.pop("solution", None) or ""))
    if isinstance(feedback := question.pop("feedback", None), dict):
        originals += [f"{choice}: {why}" for choice, why in feedback.items()]
    for setting in ("shuffle", "decimals"):
        question.pop(setting, None)
    return originals


def _without_numbers(title: str, old: Mapping[str, Quantity]) -> str:
    """Each old number gives way to its name. A title that was cut short may have lost a number's unit."""
    for found in reversed(list(quantities_in(title))):
        same = [name for name, each in old.items() if Decimal(each.number) == Decimal(found.number)]
        if name := next((name for name in same if old[name].unit == found.unit), same[0] if same else ""):
            before = _PESO_SIGN.sub("", title[: found.start])
            after = re.sub(r"^[xX×](?=\w)", " × ", title[found.end :])
            title = before + name + after
    return title


def _by_name(chosen: Sequence[Proposal]) -> dict[str, Proposal]:
    named: dict[str, Proposal] = {}
    for each in chosen:
        if each.varies and not each.name:
            raise CannotVary(f"Give {each.quantity} a name, or untick it.")
        first = named.setdefault(each.name, each) if each.name else each
        if (str(first.quantity), first.varies) != (str(each.quantity), each.varies):
            raise CannotVary(f"{first.quantity} and {each.quantity} cannot both be called {each.name}.")
    if not any(each.varies for each in chosen):
        raise CannotVary("Tick at least one number to vary.")
    return named


def _unit(found: Quantity) -> dict[str, Any]:
    return {"unit": found.unit} if found.unit else {}


def _range(found: Quantity) -> dict[str, str]:
    """About a quarter either way, in round steps that pass through the original."""
    value = Decimal(found.number)
    steps = [digit * Decimal(10) ** (value.adjusted() - shift) for shift in (1, 2) for digit in (5, 2, 1)]
    step = next((each for each in steps if each <= abs(value) / 15), Decimal(1))
    if "." not in found.number and (found.unit in ("", "%") or abs(value) >= 10):  # it may be a count
        step = max(step, Decimal(1))
    reach = step * max(1, int(abs(value) / 4 / step))
    low, high = (limit or value for limit in (value - reach, value + reach))
    return {key: f"{number.normalize():f}" for key, number in {"from": low, "to": high, "step": step}.items()}
