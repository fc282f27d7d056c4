"""Template and seed -> variant."""

from collections.abc import Mapping
from dataclasses import replace

from problems.generator._algebraic import Algebraic
from problems.generator._answers import FixedAnswer, FormulaAnswer, KeyAndChoices, NumberAnswer
from problems.generator._explain import explain
from problems.generator._figure import FigurePlan
from problems.generator._givens import read_fixed
from problems.generator._plan import Plan
from problems.generator._printed import Printed
from problems.generator._questions import QuestionPlan
from problems.generator._stream import Stream
from problems.generator._template import Template
from problems.generator._terms import terms_asked
from problems.generator._text import FIGURES, Display
from problems.generator._variant import (
    RECALL,
    Choice,
    Figure,
    Line,
    Question,
    Variant,
    new_figure,
    new_line,
    new_question,
)
from problems.generator._working import Working
from problems.solver._numbers import format_number


def generate(template: Template, seed: int, given: Mapping[str, object] | None = None) -> Variant:
    """Draw a variant. The same template, seed and `given` values always make the same one.

    `given` fixes values by name. It may name a `case`, or for a list of terms a `term` and a `form`.
    Raises TemplateError if a given value is refused, or no draw meets the template's conditions.
    """
    given, header = given or {}, template.header
    if template._terms:
        drawn, question = template._terms.draw(seed, given)
        about = (header.code, seed, header.title, header.subject, header.topic, header.source)
        return Variant(*about, dict(drawn), "", (question,), terms=terms_asked(drawn))
    plan = template._plan_for(seed, given)
    return variant_of(plan, seed, work_out(plan, seed, given)[0])


def work_out(plan: Plan, seed: int, given: Mapping[str, object]) -> tuple[Working, int]:
    """The values of one draw, and the number of tries that it took to meet the conditions."""
    if plan.case and given:
        given = {name: value for name, value in given.items() if name != "case"}
    fixed = read_fixed(given, plan.drawer.givens, plan.scope, plan.place / "given") if given else {}
    draw = plan.drawer.draw(Stream(plan.spec.code, seed, "given"), fixed)
    display = Display(plan.scope, draw.values, plan.steps)
    for name, table in plan.tables.items():
        display.tables[name] = table.markdown(draw.values, plan.drawer)
    return Working(display, plan.drawer, plan.flows), draw.tries


def variant_of(plan: Plan, seed: int, working: Working) -> Variant:
    spec, display, values = plan.spec, working.display, working.values
    given: dict[str, int | float | str] = {"case": plan.case} if plan.case else {}
    for name in plan.drawer.names:
        value = values[name]
        given[name] = int(value) if isinstance(value, float) and value.is_integer() else value
    recall = "\n\n".join([fact.fill(display) for fact in plan.recall]) if plan.recall else ""
    return Variant(
        code=spec.code,
        seed=seed,
        title=spec.title,
        subject=spec.subject,
        topic=spec.topic,
        source=spec.source,
        given=given,
        situation=plan.situation.fill(display).strip(),
        figure=plan.figure.figure(display, plan.drawer) if plan.figure else None,
        picture=plan.picture,
        questions=_questions(plan, working, seed, recall),
        case=plan.case,
        recall=recall,
    )


def _questions(plan: Plan, working: Working, seed: int, recall: str) -> tuple[Question, ...]:
    display = working.display
    streams = [Stream(plan.spec.code, seed, "question", index) for index in range(len(plan.questions))]
    offers = _offers(plan, working, streams)
    for index, question in enumerate(plan.questions):
        if key := offers[index].key_number:
            _show_as_finely_as_the_key(question.step, key, display)
    lines = explain(plan.explainers, display)

    questions = []
    shown: set[str] = set()
    drawn: dict[int, Figure] = {}

    def figure(one: FigurePlan) -> Figure:
        if earlier := drawn.get(id(one)):
            return new_figure(earlier.kind, earlier.values, repeated=True)
        return drawn.setdefault(id(one), one.figure(display, plan.drawer))

    for number, question in enumerate(plan.questions):
        offer = offers[number]
        order = _order(question, offer, streams[number])
        solution = _solution(question, offer, lines, shown, display)
        if recall and question.step:
            solution = (new_line(RECALL, f"**Recall.** {recall}", "", "", bool(shown)), *solution)
        questions.append(
            new_question(
                ask=question.ask.fill(display),
                choices=tuple([offer.choices[index] for index in order]),
                correct=order.index(0),
                knowns=tuple([one.known(display) for one in plan.knowns[number]]),
                solution=solution,
                value=None if offer.key_number is None else display.values[question.step],
                unit=plan.steps[question.step].unit if question.step else "",
                marks=question.marks,
                keeps_order=not question.shuffle,
                whole=isinstance(question.answer, NumberAnswer) and question.answer.whole,
                solution_figure=figure(question.solution_figure) if question.solution_figure else None,
                solution_picture=question.solution_picture,
            )
        )
        shown.update(question.shown_steps)
    return tuple(questions)


def _offers(plan: Plan, working: Working, streams: list[Stream]) -> list[KeyAndChoices]:
    offers: list[KeyAndChoices] = []
    for index, question in enumerate(plan.questions):
        if isinstance(question.answer, NumberAnswer):
            other_keys, other_squares = [], []
            for other in plan.in_the_same_unit[index]:
                other_keys.append(key := working.values[plan.questions[other].step])
                if other < index:
                    other_squares.append((key, offers[other].wrong))
            offers.append(question.answer.offer(working, streams[index], other_keys, other_squares))
        else:
            offers.append(question.answer.offer(working, streams[index]))
    return offers


def _show_as_finely_as_the_key(step: str, key: Printed, display: Display) -> None:
    display.least_figures[step] = key.figures
    if key.figures > display.printed[step].figures and step in display.figures:
        display.show_figures(step, key.figures)


def _order(question: QuestionPlan, offer: KeyAndChoices, stream: Stream) -> list[int]:
    if len({choice.text for choice in offer.choices}) < len(offer.choices):
        raise question.place.error("the choices cannot be told apart: two of them read the same")
    if question.shuffle or not isinstance(question.answer, FixedAnswer):
        return stream.shuffled(range(len(offer.choices)))
    order = list(range(1, len(offer.choices)))
    order.insert(question.answer.correct, 0)
    return order


def _solution(
    question: QuestionPlan, offer: KeyAndChoices, lines: dict[str, Line], shown: set[str], display: Display
) -> tuple[Line, ...]:
    solution = []
    for name in question.shown_steps:
        line = lines[name]
        if name == question.step:
            if offer.key_number and (tex := _ending_in_the_key(line, offer.key_number, display)) != line.tex:
                line = new_line(name, line.say, tex, line.note, False, line.law)
        elif name in shown:
            line = new_line(name, line.say, line.tex, line.note, True, line.law)
        solution.append(line)
    solution += offer.reasons
    if closing := question.closing.fill(display):
        solution.append(new_line(say=closing))
    return tuple(solution)


def _ending_in_the_key(line: Line, key: Printed, display: Display) -> str:
    result = display.printed[line.step]
    if result.tex == key.tex:
        return line.tex
    unit = display.scope.unit_of(line.step).tex_suffix
    if result.value == key.value:
        return line.tex.removesuffix(result.tex + unit) + key.tex + unit
    return rf"{line.tex} \approx {key.tex}{unit}"


def key_formulas(template: Template, variant: Variant) -> dict[int, Algebraic]:
    """Work out the keys that are formulas, by their question's index, since a variant keeps only their TeX.

    Raises TemplateError if `template` cannot draw `variant`.
    """
    if variant.terms:
        return {}
    plan = template._plan_for(variant.seed, variant.given)
    steps = {i: one.step for i, one in enumerate(plan.questions) if isinstance(one.answer, FormulaAnswer)}
    values = work_out(plan, variant.seed, variant.given)[0].values if steps else {}
    return {index: values[step] for index, step in steps.items()}


def with_every_mistake(template: Template, variant: Variant) -> Variant:
    """A copy of `variant` whose `Question.slips` list each mistake's answer, to explain a typed wrong one.

    Raises TemplateError if `template` cannot draw `variant`.
    """
    if variant.terms:
        return variant
    plan = template._plan_for(variant.seed, variant.given)
    working, _ = work_out(plan, variant.seed, variant.given)
    questions = []
    for question, asked in zip(plan.questions, variant.questions, strict=False):
        if asked.value is not None:
            suffix = plan.scope.unit_of(question.step).suffix
            slips = tuple(
                Choice(format_number(value, figures=FIGURES) + suffix, value, working.mistakes(made))
                for value, made in working.wrong_answers(question.step)
            )
            asked = replace(asked, slips=slips)
        questions.append(asked)
    return replace(variant, questions=tuple(questions))
