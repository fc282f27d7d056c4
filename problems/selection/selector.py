"""Choose published templates and draw their variants, for a quiz or a paper."""

import secrets
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from django.db.models import QuerySet, Value

from problems import figures, generator
from problems.bank.topics import UnknownTopic, find_topics
from problems.generator import Figure, Question, Variant
from problems.models import Purpose, Revision, Subject, Template, Topic
from problems.selection.compiled import compiled_templates
from problems.selection.draws import SEED_LIMIT, Sampler, past_faults
from problems.selection.paper_mix import candidates, choose


class SelectionError(ValueError):
    """The bank cannot supply what was asked for. The message says why, and what it does have."""


DRAWING_FAULTS = (SelectionError, generator.TemplateError, figures.FigureError)


@dataclass(frozen=True)
class Selection:
    variants: tuple[Variant, ...]

    @property
    def repeats(self) -> int:
        """How many situations repeat the problem of an earlier one."""
        return len(self.variants) - count_problems(self.variants)


def problem_of(variant: Variant) -> tuple[str, str]:
    """Its code, and its case or term if it has one: each of those is a problem of its own."""
    return variant.code, str(variant.given["term"]) if variant.terms else variant.case or ""


def count_problems(variants: Iterable[Variant]) -> int:
    return len(set(map(problem_of, variants)))


def new_seed() -> int:
    return secrets.randbelow(SEED_LIMIT)


@contextmanager
def _as_selection_error() -> Iterator[None]:
    """Turn a failed draw into a SelectionError. After an upgrade, a published template can always fail."""
    try:
        yield
    except (generator.TemplateError, figures.FigureError) as error:
        raise SelectionError(f"A problem could not be drawn: {error}") from error


@_as_selection_error()
def draw_selection(subject: str | None, topic: str | None, items: int, seed: int) -> Selection:
    """Exactly `items` questions, illustrated, following the topics' weights and the subject's mix.

    A problem repeats only after all the others are used.
    """
    if items < 1:
        raise SelectionError(f"The number of questions must be at least 1, not {items}.")
    pool = candidates(available(subject, topic))
    stream = generator.Stream("selection", seed)
    sampler = Sampler(seed)
    variants: list[Variant] = []
    remaining = items
    while remaining:
        if not pool:
            raise SelectionError(
                f"This selection has only {items - remaining} different questions. Ask for that many or "
                "fewer, or choose more topics."
            )
        chosen = choose(pool, remaining, stream)
        templates = _compile(Template.objects.filter(code__in=dict(chosen)))
        for code, count in chosen:
            variant, is_new = _draw(sampler, templates[code], count)
            if is_new:
                variants.append(variant)
                remaining -= count
            else:
                pool = [each for each in pool if each.code != code]
    return Selection(tuple(variants))


@_as_selection_error()
def draw_paper(
    subject: Subject, items: int, seed: int, met: Mapping[tuple[str, str], int] | None = None
) -> tuple[Variant, ...]:
    """Up to `items` questions, illustrated, by the topics' weights and the subject's mix, no problem twice.

    `met` counts earlier uses of problems, named as by `problem_of`. In each topic the least used come first.
    """
    stream = generator.Stream("paper", seed)
    pool = candidates(paper_templates(subject))
    if not pool:
        raise SelectionError(f"{subject} has no published problems yet.")
    chosen = choose(pool, items, stream, met)
    templates, sampler = _compile(Template.objects.filter(code__in=dict(chosen))), Sampler(seed)
    sampler.count_cases(Counter(met).elements())
    return tuple(_draw(sampler, templates[code], count)[0] for code, count in stream.shuffled(chosen))


def paper_templates(subject: Subject | Value) -> QuerySet[Template]:
    """Those that a mock's paper is drawn from."""
    return Template.objects.published().filter(topic__subject=subject, topic__weight__gt=0)


def available(subject: str | None, topic: str | None) -> QuerySet[Template]:
    """The published templates under these names. There is at least one, or a SelectionError."""
    try:
        templates = Template.objects.published().filter(topic__in=find_topics(subject, topic))
    except UnknownTopic as error:
        raise SelectionError(str(error)) from None
    if templates.exists():
        return templates
    covered = Topic.objects.filter(templates__in=Template.objects.published()).select_related().distinct()
    if not covered:
        raise SelectionError("The bank has no published problems yet.")
    names = "; ".join(f"{each.subject} / {each}" for each in covered)
    raise SelectionError(f"{topic or subject} has no published problems yet. These topics do: {names}.")


@_as_selection_error()
def redraw(
    variants: Sequence[Variant], seed: int, avoid: Iterable[Variant] = (), *, reviewee: Any = None
) -> tuple[Variant, ...]:
    """The same problems and cases, illustrated, with numbers unlike those of `variants` and `avoid`.

    A template with no other numbers to give, such as a fixed question, comes again as it was. With a
    `reviewee`, their classes' practice problems count as published.
    """
    codes = {variant.code for variant in variants}
    templates = _compile(Template.objects.usable_by(reviewee, Purpose.PRACTICE).filter(code__in=codes))
    if withdrawn := sorted(codes - templates.keys()):
        raise SelectionError(f"These problems are no longer published: {', '.join(withdrawn)}.")
    sampler = Sampler(seed, [*variants, *avoid])
    pairs = ((templates[old.code], old) for old in variants)
    return tuple(
        _draw(sampler, one, len(old.questions), given=same_problem(one, old))[0] for one, old in pairs
    )


def same_problem(template: generator.Template, old: Variant) -> Mapping[str, object]:
    """The givens that keep the case or the term of `old`, if an edit has not removed it since."""
    is_kept = old.case in template.cases or (
        old.terms and any(old.given["term"] == term.name for term in template.terms)
    )
    return old.problem if is_kept else {}


@_as_selection_error()
def draw_codes(
    codes: Sequence[str], seed: int, met: Iterable[tuple[str, str | None]] = (), *, reviewee: Any = None
) -> tuple[Variant, ...]:
    """A whole situation for each code that is published, in order, illustrated. A code may repeat.

    `met` has the code and case of each problem that the reviewee has had, so that other cases come first.
    With a `reviewee`, their classes' practice problems count as published.
    """
    templates = _compile(Template.objects.usable_by(reviewee, Purpose.PRACTICE).filter(code__in=set(codes)))
    if not templates:
        raise SelectionError("None of these problems is published any longer.")
    sampler = Sampler(seed)
    sampler.count_cases(met)
    chosen = [templates[code] for code in codes if code in templates]
    return tuple(_draw(sampler, each, each.header.question_count)[0] for each in chosen)


@_as_selection_error()
def draw_revision(
    sampler: Sampler, revision: int, count: int, given: Mapping[str, object] | None = None
) -> tuple[Variant, bool]:
    """As `Sampler.draw`, illustrated, from one revision, whatever has happened to its template since."""
    return _draw(sampler, compiled_revision(revision), count, given=given)


def draw_whole(
    sampler: Sampler, template: Template, given: Mapping[str, object] | None = None
) -> tuple[Variant, bool]:
    """As `draw_revision`, for every question of a stored template's current revision."""
    assert template.revision_id is not None
    return draw_revision(sampler, template.revision_id, template.question_count, given)


def compiled_revision(revision: int) -> generator.Template:
    return compiled_templates.get(*Revision.objects.values_list("text", "template__code").get(pk=revision))


def still_published(variants: Sequence[Variant]) -> list[Variant]:
    """Those of `variants` that `redraw` accepts."""
    templates = Template.objects.published().filter(code__in={variant.code for variant in variants})
    codes = set(templates.values_list("code", flat=True))
    return [variant for variant in variants if variant.code in codes]


def illustrate(variant: Variant) -> Variant:
    """Draw the figure and the solution figures. One that is already drawn stays as it is."""
    questions: list[Question] = []
    for question in variant.questions:
        earlier = (each.solution_figure for each in questions)
        questions.append(replace(question, solution_figure=_drawn(question.solution_figure, earlier)))
    return replace(variant, figure=_drawn(variant.figure), questions=tuple(questions))


def compiled_template(code: str) -> generator.Template:
    """The current revision of a template of any status."""
    found = _compile(Template.objects.filter(code=code))
    if not found:
        raise SelectionError(f'There is no template "{code}". The listbank command shows every code.')
    return found[code]


def published_template(code: str) -> generator.Template:
    found = _compile(Template.objects.published().filter(code=code))
    if not found:
        raise SelectionError(f'The bank has no published problem "{code}".')
    return found[code]


def published_templates() -> list[generator.Template]:
    """In order of code."""
    return list(_compile(Template.objects.published()).values())


def _draw(
    sampler: Sampler,
    template: generator.Template,
    count: int,
    given: Mapping[str, object] | None = None,
) -> tuple[Variant, bool]:
    """As `Sampler.draw`. The variant also gets all its figures and every mistake."""

    def draw() -> tuple[Variant, bool]:
        variant, is_new = sampler.draw(template, count, given)
        return illustrate(generator.with_every_mistake(template, variant)), is_new

    return past_faults(draw, figures.FigureError)


def _compile(templates: QuerySet[Template]) -> dict[str, generator.Template]:
    texts = templates.values_list("code", "revision__text")
    return {code: compiled_templates.get(text, code) for code, text in texts}


def _drawn(figure: Figure | None, earlier: Iterable[Figure | None] = ()) -> Figure | None:
    """Questions often share a figure, so one of the `earlier` may have its drawing already."""
    if figure is None or figure.svg:
        return figure
    alike = (one.svg for one in earlier if one and (one.kind, one.values) == (figure.kind, figure.values))
    return replace(figure, svg=next(alike, "") or figures.draw(figure.kind, figure.values))
