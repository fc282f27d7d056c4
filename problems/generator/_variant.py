"""A variant: one template with its numbers drawn. Pages, papers and exporters consume nothing else.

All text is Markdown with `$TeX$`, its placeholders already filled in.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from problems.generator._frozen import quick_maker

LETTERS = "ABCDEFGH"
_STORED_FORMAT = 1
RECALL = "(recall)"  # the `step` of the line that prints what must be known by heart


@dataclass(frozen=True, slots=True)
class Figure:
    """What to draw. `svg` is empty until `problems.selection.selector.illustrate` has drawn it.

    `repeated` marks a solution's figure that an earlier question of the same situation has shown.
    """

    kind: str
    values: dict[str, Any]
    svg: str = ""
    repeated: bool = False


@dataclass(frozen=True, slots=True)
class Picture:
    """An uploaded image, as a `data:` address."""

    data: str
    alt: str


@dataclass(frozen=True, slots=True)
class Mistake:
    """A named mistake. `wrong_steps` maps each step that it spoils to that step's wrong formula, in TeX."""

    kind: str
    why: str
    wrong_steps: dict[str, str]


@dataclass(frozen=True, slots=True)
class Choice:
    """One of a question's choices. `mistakes` holds the one or two that lead to it, if any do."""

    text: str
    value: float | None = None
    mistakes: tuple[Mistake, ...] = ()

    @property
    def mistake(self) -> str | None:
        if not self.mistakes:
            return None
        if len(self.mistakes) == 1:
            return self.mistakes[0].why or None
        return " Also: ".join([mistake.why for mistake in self.mistakes]) or None


@dataclass(frozen=True, slots=True)
class Known:
    """A printed value that a solution starts from: "$L$ = 6 m (span)". `repeated` is as in `Line`."""

    name: str
    text: str
    repeated: bool = False


@dataclass(frozen=True, slots=True)
class Line:
    """One step of a solution: its reason, general law, working (in TeX) and remark. Any may be empty.

    A question's solution stands alone. `repeated` marks a line that an earlier question of the same
    situation has shown, which a page that prints the whole situation leaves out.
    """

    step: str = ""
    say: str = ""
    tex: str = ""
    note: str = ""
    repeated: bool = False
    law: str = ""

    @property
    def markdown(self) -> list[str]:
        parts = [self.say] if self.say else []
        if self.law:
            parts.append(self.law)
        if self.tex:
            parts.append(f"$${self.tex}$$")
        if self.note:
            parts.append(self.note)
        return parts


@dataclass(frozen=True, slots=True)
class Question:
    """One question of a variant, with its choices, key and worked solution."""

    ask: str
    choices: tuple[Choice, ...]
    correct: int
    solution: tuple[Line, ...]
    value: float | None = None
    unit: str = ""
    marks: float = 1
    solution_figure: Figure | None = None
    whole: bool = False  # a count, which a typed answer must match exactly
    slips: tuple[Choice, ...] = ()  # every mistake's unrounded value, once `with_every_mistake` has run
    solution_picture: Picture | None = None
    knowns: tuple[Known, ...] = ()
    keeps_order: bool = False  # its template forbids shuffling the choices

    @property
    def key(self) -> Choice:
        return self.choices[self.correct]

    @property
    def letter(self) -> str:
        return LETTERS[self.correct]

    @property
    def new_knowns(self) -> list[Known]:
        """Those that no earlier question of the situation has listed."""
        return [known for known in self.knowns if not known.repeated]

    def as_json(self) -> dict[str, Any]:
        solution: list[str] = []
        for line in self.solution:
            solution += line.markdown
        return {
            "ask": self.ask,
            "value": self.value,
            "unit": self.unit,
            "correct": self.correct,
            "knowns": [known.text for known in self.knowns],
            "solution_figure": self.solution_figure is not None,
            "solution": solution,
            "choices": [
                {"text": choice.text, "value": choice.value, "mistake": choice.mistake}
                for choice in self.choices
            ],
        }


@dataclass(frozen=True, slots=True, weakref_slot=True)
class Variant:
    """One draw of a template. It is frozen, and is all that pages, papers and exports need."""

    code: str
    seed: int
    title: str
    subject: str
    topic: str
    source: str
    given: dict[str, int | float | str]
    situation: str
    questions: tuple[Question, ...]
    figure: Figure | None = None
    picture: Picture | None = None
    case: str | None = None  # also in `given`, under the name "case"
    recall: str = ""  # what an examinee must know by heart, which mocks and papers leave out
    terms: tuple[str, ...] = ()  # for an item from a list of terms: those whose meaning it asks for

    @property
    def problem(self) -> dict[str, int | float | str]:
        """The givens that say which problem this is. Draw with them for the same one with new numbers."""
        names = ("term", "form") if self.terms else ("case",) if self.case else ()
        return {name: self.given[name] for name in names}

    @property
    def numbers(self) -> dict[str, int | float | str]:
        """The other givens, which a person may set by hand."""
        return (
            {}
            if self.terms
            else {name: value for name, value in self.given.items() if name not in self.problem}
        )

    def with_recall(self) -> "Variant":
        """With what must be known by heart printed in the situation, and so not again in the solutions."""
        questions = (
            replace(each, solution=tuple(line for line in each.solution if line.step != RECALL))
            for each in self.questions
        )
        situation = f"{self.situation}\n\n{self.recall}".strip()
        return (
            replace(self, situation=situation, recall="", questions=tuple(questions)) if self.recall else self
        )

    def first(self, count: int) -> "Variant":
        """The same situation with only its first `count` questions."""
        return replace(self, questions=self.questions[:count])

    def as_json(self) -> dict[str, Any]:
        """The shape that the commands print."""
        return {
            "code": self.code,
            "seed": self.seed,
            "case": self.case,
            "given": self.given,
            "situation": self.situation,
            "recall": self.recall,
            "questions": [question.as_json() for question in self.questions],
        }

    def to_stored(self) -> dict[str, Any]:
        """The whole variant as JSON data, for `from_stored` of this release or any later one."""
        return {"format": _STORED_FORMAT, **_adapter().dump_python(self, mode="json", exclude_defaults=True)}

    @staticmethod
    def from_stored(stored: dict[str, Any]) -> "Variant":
        if stored.get("format") != _STORED_FORMAT:
            raise ValueError(f"This variant has format {stored.get('format')}: upgrade Exambank to open it.")
        return _adapter().validate_python(stored)


new_choice = quick_maker(Choice)
new_figure = quick_maker(Figure)
new_known = quick_maker(Known)
new_line = quick_maker(Line)
new_question = quick_maker(Question)


@cache
def _adapter() -> TypeAdapter[Variant]:
    return TypeAdapter(Variant)
