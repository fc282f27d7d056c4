"""Try a template that is being written: one variant at once, and the publishing checks after."""

import re
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

from problems import generator
from problems.bank import document
from problems.bank.commas import comma_faults
from problems.bank.revisions import BankError, header_and_topic, refuse_huge_tables
from problems.figures import FigureError
from problems.formats import order_matters
from problems.models import Template
from problems.selection import selector

_FIELD = r"[a-z_]+(?:[.\[][^:\n]*)?"
_MESSAGE = re.compile(rf"[^:]*?(?:, line (\d+))?: (?:({_FIELD}): )?(.*)", re.DOTALL)
_PARAMETER = re.compile(rf"({_FIELD}): (.*)", re.DOTALL)
_WRONG_CHECK = re.compile(r"the check expects (-?\d+(?:\.\d+)?) .*? the key is (-?\d+(?:\.\d+)?)$")
_STAND_INS = {"code": "new", "title": "-", "subject": "-", "topic": "-"}
_NO_QUESTION = [{"ask": "-", "choices": ["a", "b"], "answer": "a"}]


@dataclass(frozen=True)
class Fault:
    """An error or a warning. `field` is like `steps.q.is`, and empty where no one field is to blame."""

    field: str
    cause: str
    line: int | None = None
    _: KW_ONLY
    is_warning: bool = False


def fault_of(message: object, *, is_warning: bool = False) -> Fault:
    """Takes apart a message of the checks: "origin, line 3: field: cause"."""
    if not (match := _MESSAGE.fullmatch(str(message))):
        return Fault("", str(message), None, is_warning=is_warning)
    line, field, cause = match.groups("")
    if field.endswith("figure") and (parameter := _PARAMETER.fullmatch(cause)):
        field, cause = f"{field}.{parameter[1]}", parameter[2]
    if cause.startswith("subject and topic: "):
        field, cause = "topic", cause.removeprefix("subject and topic: ")
    field = "topic" if field == "subject" else field  # the form has one menu for both
    if (answers := _WRONG_CHECK.match(cause)) and _rounds_to(*answers.groups()):
        cause += ". They differ only by rounding: work it out to five figures, or mark the check as rounded"
    return Fault(field, cause, int(line) if line else None, is_warning=is_warning)


def _rounds_to(expected: str, key: str) -> bool:
    return Decimal(key).quantize(Decimal(expected), ROUND_HALF_UP, Context(100)) == Decimal(expected)


def idle_givens(text: str) -> list[Fault]:
    """Warn of givens that no step uses. A number typed in place of its given can still pass a check."""
    data = document.read(text)
    givens, questions = data.get("given"), data.get("questions")
    if not isinstance(givens, dict) or not isinstance(questions, list):
        return []
    if data.get("cases"):  # a given that the cases share need not be used in all of them
        return []
    steps = data.get("steps") or {}
    formulas = [step.get("is", step) if isinstance(step, dict) else step for step in steps.values()]
    answers = [each.get("answer") for each in questions]
    used = set(re.findall(r"\w+", str([formulas, data.get("tables"), answers])))
    cause = "varies, but no step uses it, so no key changes with it"
    return [
        Fault(f"given.{name}", f"{name} {cause}", is_warning=True)
        for name, given in givens.items()
        if steps and isinstance(given, dict) and "from" in given and name not in used
    ]


def misplaced_letters(text: str) -> list[Fault]:
    """Warn of text such as "Both A and B" in a question whose choices will be shuffled."""
    cause = (
        'a choice or the solution seems to refer to choices by their place. If so, untick "Shuffle the '
        'choices" under More'
    )
    data = document.read(text)
    return [
        Fault(f"questions[{number}]", cause, is_warning=True)
        for number, each in enumerate(data.get("questions") or [], 1)
        if isinstance(each.get("choices"), list)
        and str(each.get("shuffle")).lower() not in ("false", "no", "off")
        and order_matters(
            map(str, each["choices"]),
            [str(each.get("solution", "")), *map(str, (each.get("feedback") or {}).values())],
            f"{data.get('situation') or ''}\n{each.get('ask', '')}",
        )
    ]


def case_names(text: str) -> list[str]:
    """The names of the template's cases, or none if its YAML cannot be read."""
    with suppress(generator.TemplateError):
        if isinstance(cases := document.read(text).get("cases"), dict):
            return list(cases)
    return []


def try_once(
    template: Template, text: str, seed: int, case: str | None = None
) -> tuple[generator.Variant | None, list[Fault]]:
    """What can be shown of a variant, even before it has a title or a question, and what is wrong."""
    faults = []
    try:
        header_and_topic(template, text)
    except BankError as error:
        faults.append(fault_of(error))
    with suppress(generator.TemplateError):  # YAML that cannot be read is reported with the header
        commas = comma_faults(text, "template")
        faults += [
            *map(fault_of, commas.errors),
            *(fault_of(each, is_warning=True) for each in commas.warnings),
        ]
    try:
        refuse_huge_tables(text, "template")
    except generator.TemplateError as error:
        return None, list(dict.fromkeys([*faults, fault_of(error)]))
    try:
        return _draw(text, seed, case), faults
    except generator.TemplateError as error:
        faults.append(fault_of(error))
    except FigureError as error:
        faults.append(fault_of(f"template: figure: {error}"))
    return _unfinished(text, seed, faults), list(dict.fromkeys(faults))


def _unfinished(text: str, seed: int, faults: list[Fault]) -> generator.Variant | None:
    """Draw what can be drawn of a faulty template, leaving out its later sections one after another."""
    with suppress(generator.TemplateError):
        data = _STAND_INS | document.read(text)
        for left_out in (
            [],
            ["cases"],
            ["checks", "mistakes"],
            ["questions"],
            ["figure", "solution_figure"],
            ["steps", "require", "prefer", "recall"],
        ):
            data = {key: value for key, value in data.items() if key not in left_out}
            try:
                stand_in = {} if data.get("terms") else {"questions": _NO_QUESTION}
                variant = _draw(document.write(text, stand_in | data), seed)
            except generator.TemplateError as error:
                # Lines have moved, so this is named by its field alone.
                fault = fault_of(error)
                if all(fault.field != known.field for known in faults) and "steps" not in left_out:
                    faults.append(Fault(fault.field, fault.cause))
            except FigureError as error:
                faults.append(fault_of(f"template: figure: {error}"))
            else:
                return variant if data.keys() & {"questions", "terms", "cases"} else variant.first(0)
    return None


def _draw(text: str, seed: int, case: str | None = None) -> generator.Variant:
    template = generator.parse_template(text, "template")
    return selector.illustrate(generator.generate(template, seed, {"case": case} if case else {}))
