"""Sizes each subject's mock paper by the rules and by what the bank holds."""

from dataclasses import dataclass, replace
from typing import Any

from django.db.models import QuerySet, Sum

from exambank.prepared import columns_of, from_row, prepared
from exambank.quizzes.models import Rules
from problems.models import Subject, Template, Topic, questions_held


@dataclass(frozen=True)
class PaperOutline:
    """The size of a subject's paper. A thin bank gives fewer `items` than `wanted`, and less time too."""

    subject: Subject
    wanted: int
    items: int
    topics: int
    covered_topics: int

    @property
    def seconds(self) -> int:
        return round(self.subject.hours * 3600 * self.items / self.subject.items) if self.items else 0


def outlines(*, short: bool) -> list[PaperOutline]:
    held, topics = {row[0]: row[1] for row in _questions_by_topic()}, _weighted_topics()
    found = []
    for subject in (from_row(Subject, row) for row in _subject_rows()):
        counts = [held.get(topic, 0) for topic, owner in topics if owner == subject.pk]
        if wanted := subject.items:
            items, covered = min(wanted, sum(counts)), sum(map(bool, counts))
            found.append(PaperOutline(subject, wanted, items, len(counts), covered))
    return shortened(found, Rules.current()) if short else found


@prepared
def _subject_rows() -> QuerySet[Any, Any]:
    return Subject.objects.values_list(*columns_of(Subject))


@prepared
def _questions_by_topic() -> QuerySet[Any, Any]:
    by_topic = Template.objects.published().order_by().values_list("topic")
    return by_topic.annotate(questions=Sum(questions_held()))


@prepared
def _weighted_topics() -> QuerySet[Any, Any]:
    return Topic.objects.filter(weight__gt=0).order_by().values_list("pk", "subject")


def shortened(full: list[PaperOutline], rules: Rules) -> list[PaperOutline]:
    """The short mock's outlines, from the full one's."""
    sizes = [(each, -(-each.wanted * rules.short_share // 100)) for each in full]
    return [replace(each, wanted=wanted, items=min(wanted, each.items)) for each, wanted in sizes]
