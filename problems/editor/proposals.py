"""What Make it vary offers for a fixed question: a name for each number, and formulas from its solution."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from keyword import iskeyword

from problems.bank.document import Data
from problems.editor.derivation import Derived, Formula, Value, derive, unused
from problems.editor.mistakes import ProposedMistake, mistake_giving
from problems.editor.quantities import Quantity, quantities_in, sole_quantity
from problems.solver._language import tree

_WELL_KNOWN = {("9.81", "kN/m^3"): "gamma_w", ("9.81", "m/s^2"): "g", ("62.4", "pcf"): "gamma_w"}
_LETTER_BEFORE = re.compile(r"(?<![\w}])\\?([A-Za-z]{1,6}(?:_\{?\w+\}?|\d)?)\$?\s*=\s*\$?$")
_NAMES_BY_WORD = {
    **{"diameter": "D", "radius": "R", "wide": "B", "width": "B", "long": "L", "length": "L", "span": "L"},
    **{"deep": "z", "depth": "z", "below": "z", "high": "H", "height": "H", "thick": "t", "thickness": "t"},
}
NAMES_BY_UNIT = {
    **dict.fromkeys(["m", "mm", "cm", "km", "ft", "inch"], "L"),
    **dict.fromkeys(["N", "kN", "MN", "kip", "lbf"], "P"),
    **dict.fromkeys(["Pa", "kPa", "MPa", "GPa", "psi", "ksi", "psf", "ksf", "kN/m^2"], "q"),
    **{"kN/m": "w", "kN/m^3": "gamma", "pcf": "gamma", "kN*m": "M", "m^2": "A", "mm^2": "A", "m^3": "V"},
    **{"deg": "theta", "s": "t", "m/s": "v", "m^3/s": "Q", "kg": "m", "%": "p"},
    **{"PHP": "P", "tonne": "W", "year": "n", "month": "n", "hectare": "A"},
}
COUNTED = ("year", "month")


class CannotVary(ValueError):
    """The message tells the curator why."""


@dataclass(frozen=True)
class Proposal:
    """A number in the text. With no name it stays as written; with one it is a given, or else a constant."""

    passage: int
    quantity: Quantity
    written: str
    before: str
    after: str
    name: str
    varies: bool


@dataclass(frozen=True)
class Suggestions:
    """`steps` come from the solutions. `answers` has each question's step, or "" if none gives its key."""

    proposals: list[Proposal]
    steps: list[Derived]
    answers: list[str]

    def formulas(self, picks: Mapping[str, int | None]) -> dict[str, Formula]:
        """The picked formula of each step that an answer needs. With None picked for one, there are none."""
        needed, formulas = set(self.answers), {}
        for step in reversed(self.steps):
            if step.name in needed:
                pick = picks.get(step.name, -1 if step.is_in_doubt else 0)
                if pick is None:
                    return {}
                if not 0 <= pick < len(step.formulas):
                    raise CannotVary(f"Pick the formula for {step.name}, or say that you will write it.")
                formulas[step.name] = step.formulas[pick]
                needed |= tree.names_in(step.formulas[pick].node)
        return dict(reversed(formulas.items()))


def propose(data: Data) -> Suggestions:
    """Numbers take the letters of the lecturer's formula. Those that it leaves out stay as written."""
    offer = _offer(data, _numbers(data))
    names = {each.name for each in offer.proposals} | {step.name for step in offer.steps}
    symbols = {name: symbol for step in offer.steps for name, symbol in step.formulas[0].symbols.items()}
    renamed_to = [symbols.get(name, name) for name in names]
    proposals = [
        replace(each, name=symbol)
        if renamed_to.count(symbol := symbols.get(each.name, each.name)) == 1 and not iskeyword(symbol)
        else each
        for each in offer.proposals
    ]
    if proposals != offer.proposals:
        offer = _offer(data, proposals)
    used = {name for step in offer.steps for each in step.formulas for name in tree.names_in(each.node)}
    if not all(offer.answers):
        return offer
    proposals = [each if each.name in used else replace(each, name="", varies=False) for each in proposals]
    return replace(offer, proposals=proposals)


def _numbers(data: Data) -> list[Proposal]:
    """Equal quantities get one name, since a problem often repeats a value."""
    keys_of(data)
    names: dict[tuple[str, str], str] = {}
    proposals = []
    for index, (holder, key) in enumerate(passages_of(data)):
        for found in quantities_in(text := holder[key]):
            before, after = text[: found.start], text[found.end :]
            same = found.number, found.unit
            guess = _WELL_KNOWN.get(same) or _guess_name(found, before, after)
            name = names.setdefault(same, unused(guess, [*names.values()]))
            varies = same not in _WELL_KNOWN and Decimal(found.number) != 0
            proposals.append(
                Proposal(
                    index,
                    as_count(found),
                    text[found.start : found.end],
                    before[-30:],
                    after[:20],
                    name,
                    varies,
                )
            )
    if not proposals:
        raise CannotVary("The question has no numbers to vary.")
    return proposals


def as_count(found: Quantity) -> Quantity:
    """Years are counted, as in (1 + i)^n, where a value with a unit could not stand."""
    return replace(found, unit="") if found.unit in COUNTED else found


def values_of(proposals: Iterable[Proposal]) -> dict[str, Value]:
    return {
        each.name: Value(float(each.quantity.number), each.quantity.unit) for each in proposals if each.name
    }


def _offer(data: Data, proposals: list[Proposal]) -> Suggestions:
    """A question's formula may use the situation's numbers, its own, and the steps of those before it."""
    holders = [holder for holder, _ in passages_of(data)]
    steps: list[Derived] = []
    answers: list[str] = []
    worked: dict[str, Value] = {}
    for question, key in zip(data["questions"], keys_of(data), strict=True):
        printed = values_of(
            each for each in proposals if any(holders[each.passage] is one for one in (data, question))
        )
        known = printed | worked
        taken = [*values_of(proposals), *(step.name for step in steps)]
        found = derive(str(question.get("solution") or ""), as_count(key), known, taken)
        steps += found
        answers.append(found[-1].name if found else "")
        shared = values_of(each for each in proposals if holders[each.passage] is data)
        for step in found:
            if all(tree.names_in(each.node) <= {*shared, *worked} for each in step.formulas):
                worked[step.name] = known[step.name]
    return Suggestions(proposals, steps, answers)


def slips_for(
    data: Data, offer: Suggestions, formulas: Mapping[str, Formula]
) -> dict[str, ProposedMistake | None]:
    """By each wrong choice's text, the slip that explains it, if one does."""
    slips: dict[str, ProposedMistake | None] = {}
    for question, key, answer in zip(data["questions"], keys_of(data), offer.answers, strict=True):
        for choice in question.get("choices", []) if answer in formulas else []:
            wrong = sole_quantity(choice)
            if choice != question["answer"] and wrong and wrong.unit == key.unit and not slips.get(choice):
                slips[choice] = mistake_giving(wrong.number, answer, formulas, values_of(offer.proposals))
    return slips


def keys_of(data: Data) -> list[Quantity]:
    questions = data.get("questions")
    if key := _numerical_key(data):
        return [key]
    if any(data.get(key) for key in ("given", "constants", "steps")) or not isinstance(questions, list):
        raise CannotVary("Only a fixed question, with no givens or steps, can be made to vary.")
    keys = []
    for number, question in enumerate(questions, 1):
        choices = question.get("choices") if isinstance(question, dict) else None
        is_listed = isinstance(choices, list) and all(isinstance(choice, str) for choice in choices)
        if not is_listed or question.get("answer") not in question["choices"]:
            raise CannotVary(f"Write the choices of question {number} and tick its key first.")
        if not (key := sole_quantity(question["answer"])):
            raise CannotVary(f'The key "{question["answer"]}" is not one number. Write it like "54 kN-m".')
        keys.append(key)
    return keys


def _numerical_key(data: Data) -> Quantity | None:
    """A question that was imported with a number for its answer has one step, which is that number."""
    match data:
        case {"steps": dict(steps), "questions": [{"ask": str(), "answer": str(name)}]} if list(steps) == [
            name
        ]:
            step = steps[name] if isinstance(steps[name], dict) else {}
            number, unit = str(step.get("is")), str(step.get("unit") or "")
            if re.fullmatch(r"-?\d+(\.\d+)?", number) and not (data.get("given") or data.get("constants")):
                written = sole_quantity(f"{number} {unit}")
                return Quantity(number, written.unit if written else unit, 0, 0)
    return None


def passages_of(data: Data) -> Iterator[tuple[Data, str]]:
    for holder, key in [(data, "situation"), *((question, "ask") for question in data["questions"])]:
        if isinstance(holder.get(key), str):
            yield holder, key


def _guess_name(found: Quantity, before: str, after: str) -> str:
    if letter := _LETTER_BEFORE.search(before):
        return re.sub(r"[{}]", "", letter[1])
    name = NAMES_BY_UNIT.get(found.unit, "x" if found.unit else "n")
    if name == "L" and re.match(r" ?(?:[xX×]|by) ?\d", after):
        return "b"
    if name == "L" and re.search(r"\d ?m* ?(?:[xX×]|by) ?$", before):
        return "h"
    if found.unit == "%" and re.search("interest|compounded|annum", before + after):
        return "i"
    nearby = [*re.findall(r"[a-z]+", after)[:2], *reversed(re.findall(r"[a-z]+", before.lower())[-3:])]
    return next((_NAMES_BY_WORD[word] for word in nearby if word in _NAMES_BY_WORD and name == "L"), name)
