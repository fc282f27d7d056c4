"""Preview and apply a regrade of the attempts that met one template."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from django.db import models, transaction
from django.db.models import Count, OuterRef, Subquery
from django.db.models.functions import Coalesce
from django.utils import timezone

from exambank.accounts.models import User
from exambank.quizzes.grading import grade
from exambank.quizzes.models import Answer, Attempt, Outcome, ReadyPaper, Rules, Situation
from exambank.quizzes.signals import homework_marked
from exambank.reports import new_keys
from exambank.reports.affected import Answers, marked_answers, situations_of
from exambank.reports.comparison import Comparer, Comparison, Doubt
from exambank.reports.models import Regrade
from problems.generator import Variant
from problems.models import Status, Template
from problems.selection import selector

_MARKS = ["outcome", "mistakes", "bonus", "first_outcome", "regraded_at"]
_UNPUBLISHED = Doubt("The template is not published, so its keys have not passed the publishing checks.")
_BATCH = 200


class Ruling(models.TextChoices):
    LEAVE = "leave", "Leave these as they are marked now"
    COMPARE = "compare", "It asks the same thing: regrade by the new key"
    WITHDRAW = "withdraw", "It was faulty as asked: count it right for everyone"


class StalePreview(Exception):
    """Applying would not do what the curator was shown."""


@dataclass(frozen=True)
class Change:
    """An answer whose marks a regrade would change. `answer` holds the new ones, unsaved."""

    answer: Answer
    index: int
    before: str
    situation: Situation

    @property
    def gain(self) -> int:
        return (self.answer.outcome == Outcome.RIGHT) - (self.before == Outcome.RIGHT)


@dataclass
class RegradePlan:
    """All that a regrade would change, not yet saved.

    `touched` maps each situation to the indexes of its questions that have, or had, a correction.
    """

    template: Template
    rulings: Mapping[int, str]
    compared: int = 0
    touched: dict[Situation, set[str]] = field(default_factory=dict)
    corrected: list[Situation] = field(default_factory=list)  # those whose corrections change
    doubts: dict[int, list[Doubt]] = field(default_factory=lambda: defaultdict(list))
    changes: list[Change] = field(default_factory=list)

    @property
    def new_marks(self) -> list[Change]:
        """Without the changes that only put a wrong answer down to another mistake."""
        return [each for each in self.changes if each.answer.outcome != each.before or each.answer.bonus]

    @property
    def totals(self) -> dict[str, int]:
        gains = [change.gain for change in self.changes]
        return {
            "variants": len(self.corrected),
            "attempts": len({change.answer.attempt_id for change in self.new_marks}),
            "gained": gains.count(1),
            "lost": gains.count(-1),
        }

    @property
    def is_empty(self) -> bool:
        return not (self.corrected or self.changes)

    @property
    def fingerprint(self) -> str:
        corrections = [(each.pk, each.corrections) for each in self.corrected]
        marks = [(str(each.answer.pk), each.before, each.answer.outcome) for each in self.changes]
        effects = json.dumps([self.template.revision_id, corrections, marks], sort_keys=True)
        return hashlib.sha256(effects.encode()).hexdigest()


def plan_regrade(template: Template, rulings: Mapping[int, str]) -> RegradePlan:
    """Work out a regrade, saving nothing. It starts from the stored variants, so undoing a fix undoes it."""
    plan, comparer = RegradePlan(template, rulings), None
    if template.status == Status.PUBLISHED and template.revision_id:
        comparer = Comparer(selector.compiled_revision(template.revision_id))
    for situation in situations_of(template.code).iterator(_BATCH):
        issued, before = Variant.from_stored(situation.stored), situation.corrections
        unchecked = [Comparison(doubt=_UNPUBLISHED)] * len(issued.questions)
        comparisons = comparer.compare(issued) if comparer else unchecked
        situation.corrections = dict(_corrections(plan, issued, comparisons, before or {})) or None
        plan.compared += 1
        if indexes := {*(before or ()), *(situation.corrections or ())}:
            plan.touched[situation] = indexes
        if before != situation.corrections:
            plan.corrected.append(situation)
    plan.changes = list(_changes(plan))
    return plan


def _corrections(
    plan: RegradePlan, issued: Variant, comparisons: list[Comparison], standing: Mapping[str, Any]
) -> Iterator[tuple[str, Any]]:
    for index, comparison in enumerate(comparisons):
        stored = comparison.correction and comparison.correction.to_stored()
        if doubt := comparison.doubt:
            plan.doubts[index].append(replace(doubt, case=issued.case or ""))
            if plan.rulings.get(index) == Ruling.WITHDRAW:
                stored = new_keys.withdrawn(issued.questions[index]).to_stored()
            elif plan.rulings.get(index) != Ruling.COMPARE or not doubt.can_compare:
                stored = standing.get(str(index))
        if stored:
            yield str(index), stored


def _changes(plan: RegradePlan) -> Iterator[Change]:
    if not plan.touched:
        return
    answers, tolerance = Answers(marked_answers(plan.template.code)), Rules.current().tolerance
    for situation, indexes in plan.touched.items():
        questions = situation.variant.questions
        for index, answer in answers.on(situation):
            # A question that no regrade has touched keeps its mark, whatever the tolerance is today.
            if str(index) in indexes:
                before = (answer.outcome, answer.mistakes, answer.bonus)
                grade(answer, questions[index], tolerance)
                if (answer.outcome, answer.mistakes, answer.bonus) != before:
                    yield Change(answer, index, before[0], situation)


def apply_regrade(plan: RegradePlan, previewed: str, author: User) -> Regrade | None:
    """Save the plan, or raise StalePreview if its fingerprint is not `previewed`. None if it is empty.

    Solving is slow, so `plan` is made beforehand, and only the marks are read again under the lock.
    """
    if plan.is_empty:
        return None
    with transaction.atomic():
        template = Template.objects.select_for_update().get(pk=plan.template.pk)
        theirs = Attempt.objects.filter(quiz__in=situations_of(template.code).values("quiz"))
        list(theirs.select_for_update().order_by("pk").values_list("pk"))
        plan.changes = list(_changes(plan))
        revision = template.revision
        if revision is None or revision != plan.template.revision or plan.fingerprint != previewed:
            raise StalePreview
        _overwrite(plan.corrected, ["corrections"])
        # Even with its revisions unchanged, as after a fix to the solver, such a paper is no longer offered.
        ReadyPaper.objects.filter(
            quiz__in=situations_of(template.code).filter(corrections__isnull=False).values("quiz")
        ).delete()
        _save_marks(plan.changes, theirs)
        rulings = {str(index): plan.rulings.get(index, Ruling.LEAVE) for index in plan.doubts}
        return Regrade.objects.create(revision=revision, author=author, rulings=rulings, **plan.totals)


def _overwrite(rows: Sequence[models.Model], fields: list[str]) -> None:
    """Save the rows one by one. bulk_update is slower to build its SQL, and everyone's picks are waiting."""
    for row in rows:
        row.save(update_fields=fields)


def _save_marks(changes: list[Change], attempts: models.QuerySet[Attempt]) -> None:
    now = timezone.now()
    for change in changes:
        change.answer.first_outcome = change.answer.first_outcome or change.before
        change.answer.regraded_at = now
    _overwrite([change.answer for change in changes], _MARKS)
    right = Answer.objects.filter(attempt=OuterRef("pk"), outcome=Outcome.RIGHT).values("attempt")
    score = Coalesce(Subquery(right.annotate(count=Count("pk")).values("count")), 0)
    attempts.filter(finished_at__isnull=False, answers__regraded_at=now).update(score=score)
    homework_marked.send(Attempt, attempts=attempts.filter(answers__regraded_at=now))
