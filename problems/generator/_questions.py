"""Compiles a question: its text, the way it is answered, and the steps that its solution shows."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from problems.generator._answers import (
    IN_PESOS,
    Answer,
    FixedAnswer,
    FormulaAnswer,
    NumberAnswer,
    PooledAnswer,
    Statement,
    WordAnswer,
)
from problems.generator._errors import Place
from problems.generator._figure import FigurePlan
from problems.generator._schema import PictureSpec, QuestionSpec, StatementSpec
from problems.generator._scope import Scope
from problems.generator._steps import Step, needed_for
from problems.generator._text import Text, compile_text
from problems.generator._variant import Picture
from problems.solver._language.check import NonNumber
from problems.solver._language.tree import suggestion


@dataclass(frozen=True)
class QuestionPlan:
    """`step` is empty unless a step answers the question.

    `known` is what the text has printed by then, and `needed` all that the key is worked out from.
    """

    ask: Text
    answer: Answer
    step: str
    known: frozenset[str]
    needed: frozenset[str]
    shown_steps: tuple[str, ...]
    marks: float
    shuffle: bool
    closing: Text
    solution_figure: FigurePlan | None
    solution_picture: Picture | None
    place: Place


def compile_question(
    spec: QuestionSpec,
    scope: Scope,
    steps: Mapping[str, Step],
    printed: Collection[str],
    solution_figure: FigurePlan | None,
    place: Place,
) -> QuestionPlan:
    ask = compile_text(spec.ask, scope, place / "ask")
    answer = _answer(spec, scope, steps, place)
    step = "" if isinstance(answer, PooledAnswer | FixedAnswer) else answer.step
    for key in ("within", "whole", "decimals", "pesos"):
        if getattr(spec, key) and not isinstance(answer, NumberAnswer):
            raise (place / key).error("applies only to a question that a number answers")
    if not spec.shuffle and not isinstance(answer, FixedAnswer):
        raise (place / "shuffle").error("can be turned off only for a fixed list of choices")
    if spec.feedback and not isinstance(answer, FixedAnswer):
        raise (place / "feedback").error("applies only to a fixed list of choices")
    known = ask.names.union(printed)
    needed = needed_for([step], steps, known - {step})
    for name in steps.keys() & {step, *known}:
        if steps[name].is_folded:
            raise (scope.places[name] / "fold").error("a step that is asked for or printed cannot be folded")
    worked = {step} | needed - known
    return QuestionPlan(
        ask=ask,
        answer=answer,
        step=step,
        known=known,
        needed=frozenset(needed),
        shown_steps=tuple(name for name in steps if name in worked and not steps[name].is_folded),
        marks=spec.marks,
        shuffle=spec.shuffle,
        closing=compile_text(spec.solution, scope, place / "solution"),
        solution_figure=solution_figure,
        solution_picture=picture_of(spec.solution_picture),
        place=place,
    )


def picture_of(spec: PictureSpec | None) -> Picture | None:
    return Picture("".join(spec.data.split()), spec.alt) if spec else None


def _answer(spec: QuestionSpec, scope: Scope, steps: Mapping[str, Step], place: Place) -> Answer:
    if spec.right or spec.wrong:
        if not (spec.right and spec.wrong) or spec.answer or spec.choices:
            raise place.error("a concept question has both 'right' and 'wrong', and no 'answer' or 'choices'")
        _refuse_repeats([statement.text for statement in spec.right + spec.wrong], place)
        return PooledAnswer(
            _pool(spec.right, scope, place / "right"), _pool(spec.wrong, scope, place / "wrong")
        )
    if spec.answer is None:
        raise (place / "answer").error("is missing: name the step that answers the question")
    kind = scope.kinds[spec.answer] if spec.answer in steps else None
    if spec.choices:
        _refuse_repeats(spec.choices, place / "choices")
        if kind is NonNumber.WORD:
            return WordAnswer(spec.answer, spec.choices, place)
        if spec.answer not in spec.choices:
            raise (place / "answer").error(f"'{spec.answer}' is not the text of one of the choices")
        texts = [compile_text(text, scope, place / "choices" / i) for i, text in enumerate(spec.choices)]
        for text in spec.feedback.keys() - (set(spec.choices) - {spec.answer}):
            raise (place / "feedback").error(f"'{text}' is not the text of one of the wrong choices")
        feedback = {
            spec.choices.index(text): compile_text(why, scope, place / "feedback" / text)
            for text, why in spec.feedback.items()
        }
        return FixedAnswer(texts, spec.choices.index(spec.answer), feedback)
    if kind is None:
        raise (place / "answer").error(
            f"unknown name: '{spec.answer}' is not a step{suggestion(spec.answer, steps)}"
        )
    if kind is NonNumber.WORD:
        raise (place / "choices").error("is missing: list the words that the answer is chosen from")
    if kind is NonNumber.FORMULA:
        return FormulaAnswer(spec.answer, place)
    unit = scope.unit_of(spec.answer)
    if spec.pesos and not IN_PESOS.match(unit.suffix):
        raise (place / "pesos").error(f"the unit of {spec.answer} is not PHP")
    within = None
    if spec.within is not None:
        low, high = (scope.number(bound, unit, place / "within") if bound else None for bound in spec.within)
        within = low, high
    return NumberAnswer(spec.answer, unit.suffix, within, spec.whole, place, spec.decimals, pesos=spec.pesos)


def _pool(statements: list[StatementSpec], scope: Scope, place: Place) -> list[Statement]:
    return [
        Statement(
            compile_text(one.text, scope, place / i / "text"), compile_text(one.why, scope, place / i / "why")
        )
        for i, one in enumerate(statements)
    ]


def _refuse_repeats(texts: list[str], place: Place) -> None:
    seen = set()
    for text in texts:
        if (words := tuple(text.rstrip(".").split())) in seen:
            raise place.error(f"the choices cannot be told apart: '{text}' appears twice")
        seen.add(words)
