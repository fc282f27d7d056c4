"""The ready papers of one subject and length: which still hold, which suits a reviewee, and making more.

Many people sit each ready paper, so it is drawn, stored and rendered once. Nothing tells a paper that the
bank has changed. It is compared with the bank whenever it is about to be used.
"""

import json
from collections import Counter
from datetime import timedelta
from hashlib import sha256
from math import ceil
from threading import Lock
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import Count, Q, QuerySet, Value
from django.utils import timezone

from exambank import __version__
from exambank.prepared import prepared, prepared_lookup
from exambank.quizzes.models import Attempt, Quiz, ReadyPaper, Sitting, Situation, Visitor
from exambank.quizzes.storage import store_quiz
from problems.models import Subject
from problems.selection import selector

LIFETIME = timedelta(days=30)  # long enough for a small site to gather a standing on a paper
_FEWEST_PAPERS, _MOST_PAPERS = 4, 24

Problems = Counter[tuple[str, str]]  # how often each code has come with each case or term

_drawing = Lock()
_stored_quiz = prepared_lookup(Quiz, "pk")


class _Ready(NamedTuple):
    """A ready paper, with no more than every start needs."""

    pk: int
    is_old: bool


class Series:
    """As the bank and the papers stand when it is made."""

    def __init__(self, subject: Subject, items: int, *, short: bool) -> None:
        self.subject, self.items, self.short = subject, items, short
        templates = _template_rows(subject.pk)
        self._revisions = {code: revision for code, revision, *_ in templates}
        weights = sorted({(topic, weight) for _, _, topic, weight, *_ in templates})
        recipe = [__version__, subject.code, items, subject.mix, weights]
        self._recipe = sha256(json.dumps(recipe).encode()).hexdigest()
        # Enough papers to hold every question once, but for terms: the mix leaves room for only some.
        held = sum(cases * questions for *_, cases, questions, terms in templates if not terms)
        room = max(1, items * (1 - subject.term_share / (sum(subject.mix) or 1)))
        self.size = min(max(ceil(held / room), _FEWEST_PAPERS), _MOST_PAPERS)
        self._read_papers()

    @property
    def needs_renewal(self) -> bool:
        return len(self.papers) < self.size or any(paper.is_old for paper in self.papers)

    def paper_for(self, owner: Visitor) -> Quiz:
        """The paper with most that is new to `owner`, and never one that they have opened.

        If none is ready for them, one is drawn now. Raises SelectionError if the bank cannot supply it.
        """
        opened, met = opened_quizzes(owner), Problems()
        if opened:
            for code, problem, times in _problems_met(owner.pk, owner.user_id):
                met[code, problem or ""] += times
        if ready := self._newest_to(met, opened):
            return ready
        with _drawing:  # of a crowd that finds no paper, one draws it and the rest share it
            self._read_papers()
            # Those who have sat a whole series add to it for each other, up to a point.
            return self._newest_to(met, opened) or self._draw(met, is_shared=len(self.papers) < 2 * self.size)

    def renew_one(self) -> bool:
        """Add a missing paper or replace an old one, with what the others lack. False if none is due."""
        ReadyPaper.objects.filter(pk__in=self._outdated).delete()
        if not self.needs_renewal:
            return False
        old = [paper for paper in self.papers if paper.is_old][:1]
        kept = [paper for paper in self.papers if paper not in old]
        if len(kept) < self.size:
            held = self._problems()
            met = Counter((code, problem) for paper in kept for code, problem, _ in held.get(paper.pk, ()))
            self._draw(met, is_shared=True)
        ReadyPaper.objects.filter(pk__in=[paper.pk for paper in old]).delete()
        return True

    def _read_papers(self) -> None:
        current = set(self._revisions.values())
        self.papers: list[_Ready] = []
        self._outdated: list[int] = []
        oldest = timezone.now() - LIFETIME
        for pk, recipe, revisions, created_at in _paper_rows(self.subject.pk, self.short):
            if recipe == self._recipe and current.issuperset(revisions):
                self.papers.append(_Ready(pk, is_old=created_at < oldest))
            else:
                self._outdated.append(pk)

    def _problems(self) -> dict[int, Any]:
        """Each paper's, by its key."""
        return dict(
            ReadyPaper.objects.filter(subject=self.subject, short=self.short).values_list("pk", "problems")
        )

    def _newest_to(self, met: Problems, opened: set[int]) -> Quiz | None:
        """Of equals, the first: newcomers then meet on one paper, and soon have a standing."""
        unopened = [paper.pk for paper in self.papers if paper.pk not in opened]
        if met:
            held = self._problems()
            unopened = sorted(filter(held.get, unopened), key=lambda pk: _familiarity(held[pk], met))
        return next(filter(None, map(_stored_quiz, unopened)), None)

    def _draw(self, met: Problems, *, is_shared: bool) -> Quiz:
        """The revisions were read before the draw, so an edit made meanwhile outdates the paper."""
        variants = selector.draw_paper(self.subject, self.items, selector.new_seed(), met)
        with transaction.atomic():
            quiz = store_quiz(variants, f"{Sitting(short=self.short)}: {self.subject.code}")
            if is_shared:
                ReadyPaper.objects.create(
                    quiz=quiz,
                    subject=self.subject,
                    short=self.short,
                    recipe=self._recipe,
                    revisions=sorted({self._revisions.get(each.code, 0) for each in variants}),
                    problems=[[*selector.problem_of(each), len(each.questions)] for each in variants],
                )
        return quiz


def _familiarity(problems: list[tuple[str, str, int]], met: Problems) -> tuple[int, int]:
    """How many of a paper's questions are on problems that were met, and then how often those were."""
    repeats = [(met.get((code, problem), 0), count) for code, problem, count in problems]
    return sum(count for times, count in repeats if times), sum(times for times, _ in repeats)


def opened_quizzes(owner: Visitor) -> set[int]:
    """The keys of those that this person has an attempt at."""
    return {quiz for (quiz,) in _opened_rows(owner.pk, owner.user_id)}


def _quizzes_of(visitor: Value, account: Value) -> QuerySet[Any, Any]:
    person = Visitor.objects.filter(Q(pk=visitor) | Q(user=account))
    return Attempt.objects.filter(owner__in=person).order_by().values_list("quiz")


_opened_rows = prepared(_quizzes_of)


@prepared
def _problems_met(visitor: Value, account: Value) -> QuerySet[Any, Any]:
    situations = Situation.objects.filter(quiz__in=_quizzes_of(visitor, account))
    return situations.values_list("code", "problem").annotate(Count("pk"))


@prepared
def _template_rows(subject: Value) -> QuerySet[Any, Any]:
    fields = ("code", "revision", "topic", "topic__weight", "case_count", "question_count", "term_count")
    return selector.paper_templates(subject).order_by().values_list(*fields)


@prepared
def _paper_rows(subject: Value, short: Value) -> QuerySet[Any, Any]:
    papers = ReadyPaper.objects.filter(subject=subject, short=short).order_by("pk")
    return papers.values_list("pk", "recipe", "revisions", "quiz__created_at")
