"""Read the answers to each template, and report the questions whose results look wrong."""

import time
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from functools import cached_property

from django.core.cache import cache
from django.db.models import Count, Q, QuerySet

from exambank.quizzes.grading import judge
from exambank.quizzes.models import Answer, Outcome, Rules, Situation
from exambank.reports.affected import Answers, marked_answers, situations_of
from exambank.reports.evidence import KEY, LEAST_PEOPLE, Pick, names_of, strongest_finding
from exambank.reports.models import Origin, Reason, Report, Screening
from problems.generator import Question, Variant
from problems.models import Revision, Template

LEAST_OTHER_ANSWERS = 10
_GROWTH = 1.1  # a template is read again once it has this many times the answers
_MOST_PEOPLE = 1000
_SECONDS_A_VISIT = 2
_SECONDS_BETWEEN_LOOKS = 600
_UNAIDED = Q(outcome__in=[Outcome.RIGHT, Outcome.WRONG], hinted=False, bonus=False)
_COUNTS = {"answered": Count("pk"), "right": Count("number", filter=Q(outcome=Outcome.RIGHT))}

PersonKey = tuple[int | None, int | None]
Asked = tuple[str, int]  # a case or term, in words, and a question's index


def screen_now_and_then() -> None:
    if cache.add("reports:screened", True, _SECONDS_BETWEEN_LOOKS):
        screen()


def screen() -> int:
    """Read the templates that have enough new answers, for a couple of seconds. Returns how many are left."""
    due, strengths, started = list(_due()), _Strengths(), time.monotonic()
    while due and time.monotonic() - started < _SECONDS_A_VISIT:
        revision, answers = due.pop()
        _screen_revision(revision, strengths)
        Screening.objects.update_or_create(revision=revision, defaults={"answers": answers})
    return len(due)


def _due() -> Iterator[tuple[Revision, int]]:
    """The revisions due to be read, each with its number of answers. They are counted by code, for speed."""
    counts = dict(Answer.objects.values_list("code").annotate(Count("pk")))
    read = dict(Screening.objects.values_list("revision", "answers"))
    published = Template.objects.published().values_list("code", "revision")
    due = {
        revision: count
        for code, revision in published
        if (count := counts.get(code, 0)) >= LEAST_PEOPLE and _has_grown(count, read.get(revision, 0))
    }
    for revision in Revision.objects.filter(pk__in=due).select_related("template").defer("text"):
        yield revision, due[revision.pk]


def _has_grown(count: int, read: int) -> bool:
    return count >= min(read * _GROWTH, read + 100)


def _person(user: int | None, visitor: int) -> PersonKey:
    """One key for each person: their account, which may own several visitors, or else their visitor."""
    return (user, None) if user else (None, visitor)


def _tally(answers: QuerySet[Answer]) -> dict[PersonKey, tuple[int, int]]:
    tally: dict[PersonKey, tuple[int, int]] = defaultdict(lambda: (0, 0))
    rows = answers.filter(_UNAIDED).values_list("attempt__owner__user", "attempt__owner").annotate(**_COUNTS)
    for user, visitor, answered, right in rows:
        before = tally[_person(user, visitor)]
        tally[_person(user, visitor)] = (before[0] + answered, before[1] + right)
    return tally


class _Strengths:
    @cached_property
    def _overall(self) -> dict[PersonKey, tuple[int, int]]:
        return _tally(Answer.objects.all())

    def apart_from(self, code: str) -> dict[PersonKey, float]:
        """The share right on other templates, for those who met this one and have answered enough others."""
        strengths = {}
        for person, here in _tally(Answer.objects.filter(code=code)).items():
            answered, right = (total - part for total, part in zip(self._overall[person], here, strict=True))
            if answered >= LEAST_OTHER_ANSWERS:
                strengths[person] = right / answered
        return strengths


def _screen_revision(revision: Revision, strengths: _Strengths) -> None:
    """Flag suspect questions, from each person's first answer in quizzes made since the revision."""
    code, tolerance = revision.template.code, Rules.current().tolerance
    strength_of = strengths.apart_from(code)
    if len(strength_of) < LEAST_PEOPLE:
        return
    answers = Answers(marked_answers(code).filter(attempt__quiz__created_at__gte=revision.created_at))
    picks: dict[Asked, dict[PersonKey, Pick]] = defaultdict(dict)
    examples: dict[tuple[Asked, str], tuple[Situation, Answer]] = {}
    answered_at: dict[tuple[Asked, PersonKey], datetime] = {}
    for situation in situations_of(code).filter(quiz__created_at__gte=revision.created_at).iterator(200):
        variant = situation.variant
        for index, answer in answers.on(situation):
            person = _person(answer.attempt.owner.user_id, answer.attempt.owner_id)
            is_unaided = answer.outcome != Outcome.BLANK and not (answer.hinted or answer.bonus)
            if not is_unaided or person not in strength_of:
                continue
            # A ready paper is sat long after it is stored, and may be sat again by its link.
            asked, when = (_problem(variant), index), answer.marked_at or answer.saved_at
            if when <= answered_at.setdefault((asked, person), when):
                answered_at[asked, person] = when
                pick = _pick(variant.questions[index], answer, strength_of[person], tolerance)
                picks[asked][person] = pick
                examples.update({(asked, name): (situation, answer) for name in pick.picked})
        if any(len(people) >= _MOST_PEOPLE for people in picks.values()):
            break
    for asked, people in picks.items():
        if finding := strongest_finding(list(people.values())):
            _flag(revision, asked, str(finding), *examples[asked, finding.rival])


def _problem(variant: Variant) -> str:
    """The variant's case or term, in words. Each is screened apart from the template's others."""
    given = variant.given if variant.terms else variant.problem
    return ", ".join(f"{name} {given[name]}" for name in sorted(given, reverse=True))


def _pick(question: Question, answer: Answer, strength: float, tolerance: Decimal) -> Pick:
    """An answer as a Pick. Someone who types counts as having been offered every named mistake."""
    offered = question.slips if answer.typed else question.choices
    if answer.outcome == Outcome.RIGHT:
        picked = frozenset([KEY])
    elif answer.choice is not None:
        picked = names_of(question, question.choices[answer.choice])
    else:
        made = judge(question, answer, tolerance).mistakes
        picked = frozenset(n for each in offered if each.mistakes == made for n in names_of(question, each))
    return Pick(strength, frozenset(name for each in offered for name in names_of(question, each)), picked)


def _flag(revision: Revision, asked: Asked, words: str, situation: Situation, answer: Answer) -> None:
    """File a report, at most once for each revision, so that what a curator dismissed stays dismissed."""
    problem, index = asked
    details = {
        "template": revision.template,
        "stored": situation.stored,
        "corrections": situation.corrections,
        "origin": Origin.STATISTICS,
        "reason": Reason.KEY,
        "words": f"For the {problem}: {words}" if problem else words,
        "choice": answer.choice,
        "entry": answer.entry,
    }
    Report.objects.get_or_create(revision=revision, problem=problem, question=index, defaults=details)
