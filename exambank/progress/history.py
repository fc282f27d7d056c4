"""One visitor's marked answers, read in a fixed number of queries however many there are."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime, time
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from django.core.cache import cache
from django.db.models import Case, Count, F, Max, Min, Q, QuerySet, When
from django.utils import timezone

from exambank import __version__
from exambank.progress.memory import Level, Memory, Try, remember
from exambank.quizzes.models import WORKED_ON_SECONDS, Answer, Attempt, Kind, Outcome, Sitting
from problems.models import Template, Topic

# The kinds of attempt that count towards progress. A class's exam does not: its instructor holds the marks.
OWN_KINDS = [Kind.QUIZ, Kind.PRACTICE, Kind.MOCK]
UNAIDED = Count("number", filter=Q(outcome=Outcome.RIGHT, hinted=False))
BLANKS = Count("number", filter=Q(outcome=Outcome.BLANK))
WORKED_ON = (
    ~Q(outcome=Outcome.BLANK)
    | Q(seconds__gte=WORKED_ON_SECONDS)
    | Q(hinted=True)
    | Q(flagged=True)
    | Q(pick_stamp__gt=0)
)
_CACHE_SECONDS = 7 * 24 * 60 * 60

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Problem:
    """A published template, and how well this reviewee knows it."""

    code: str
    title: str
    topic_id: int
    memory: Memory | None

    @property
    def level(self) -> Level:
        return self.memory.level if self.memory else Level.NEW


@dataclass(frozen=True)
class Mastery:
    topic: Topic
    problems: list[Problem]

    @cached_property
    def counts(self) -> dict[Level, int]:
        found = Counter(problem.level for problem in self.problems)
        return {level: found[level] for level in Level}

    @property
    def mastered(self) -> int:
        return self.counts[Level.MASTERED]

    @property
    def tried(self) -> int:
        return len(self.problems) - self.counts[Level.NEW]


def start_of(day: date) -> datetime:
    return timezone.make_aware(datetime.combine(day, time()))


class Total(NamedTuple):
    answered: int
    right: int
    blank: int
    first: datetime
    last: datetime
    regraded: datetime | None


class History:
    """The work that the filter `owned` selects: pass `owned_by(request)`. Each part is read on first use."""

    def __init__(self, owned: Q) -> None:
        self.owned = owned
        self.today = timezone.localdate()
        self.attempts = Attempt.objects.filter(owned, kind__in=OWN_KINDS)

    @cached_property
    def open_sittings(self) -> list[Sitting]:
        """Mock boards with a paper still to finish: `Sitting.is_over`, for all of them in one query."""
        sittings = Sitting.objects.filter(pk__in=self.attempts.values("sitting")).annotate(
            begun=Count("attempts"), finished=Count("attempts__finished_at")
        )
        return [
            each
            for each in sittings
            if each.finished < each.begun
            or (not each.ended_early and each.finished < sum(1 for paper in each.papers if paper["items"]))
        ]

    @cached_property
    def released(self) -> QuerySet[Attempt]:
        """The attempts whose marks may be seen. A mock board gives no feedback until its last paper."""
        return self.attempts.exclude(sitting__in=self.open_sittings)

    @cached_property
    def marked(self) -> QuerySet[Answer]:
        """Every marked question, blank or not."""
        marked = Answer.objects.marked().filter(attempt__in=self.released)
        return marked.filter(bonus=False)  # a faulty question says nothing of the reviewee

    @cached_property
    def answers(self) -> QuerySet[Answer]:
        """The marked answers that count as evidence: all but questions not reached before time ran out."""
        timed_out = self.attempts.filter(finished_at__gte=F("deadline"))
        return self.marked.filter(WORKED_ON | ~Q(attempt__in=timed_out))

    @cached_property
    def topics(self) -> list[Topic]:
        return list(Topic.objects.select_related("subject"))

    @cached_property
    def problems(self) -> list[Problem]:
        """Every published problem, easiest first, which is the order in which a newcomer meets them."""
        effort = Case(When(difficulty="easy", then=0), When(difficulty="hard", then=2), default=1)
        published = Template.objects.published().order_by(effort, "code")
        rows = list(published.values_list("code", "title", "topic", "question_count"))
        memories = self._memories({code: questions for code, _title, _topic, questions in rows})
        return [Problem(code, title, topic, memories.get(code)) for code, title, topic, _questions in rows]

    @cached_property
    def mastery(self) -> list[Mastery]:
        """The mastery of each topic that has problems."""
        by_topic = defaultdict(list)
        for problem in self.problems:
            by_topic[problem.topic_id].append(problem)
        return [Mastery(topic, by_topic[topic.pk]) for topic in self.topics if topic.pk in by_topic]

    @cached_property
    def totals(self) -> dict[str, Total]:
        """The totals of the answers to each template, by its code."""
        rows = self.answers.values("code").annotate(
            answered=Count("pk"),
            right=UNAIDED,
            blank=BLANKS,
            first=Min("marked_at"),
            last=Max("marked_at"),
            regraded=Max("regraded_at"),
        )
        return {code: Total(*figures) for code, *figures in rows.values_list("code", *Total._fields)}

    @property
    def answered(self) -> int:
        """How many questions the figures rest on, blanks included."""
        return sum(total.answered for total in self.totals.values())

    @cached_property
    def blank(self) -> int:
        return self.marked.filter(outcome=Outcome.BLANK).count()

    @property
    def given(self) -> int:
        return sum(total.answered - total.blank for total in self.totals.values())

    def replayed(
        self, name: str, questions: dict[str, int], replay: Callable[[list[str]], dict[str, T]]
    ) -> dict[str, T]:
        """What `replay` makes of each template's tries, by code. It is cached until their totals change."""
        stamps = {code: (questions[code], *total) for code, total in self.totals.items() if code in questions}
        if not stamps:
            return {}
        owner = self.attempts.aggregate(first=Min("owner"))["first"]
        key = f"{name}:{__version__}:{owner}"
        kept: dict[str, tuple[Any, T]] = cache.get(key, {})
        stale = [code for code, stamp in stamps.items() if code not in kept or kept[code][0] != stamp]
        if stale:
            kept |= {code: (stamps[code], result) for code, result in replay(stale).items()}
            cache.set(key, kept, _CACHE_SECONDS)
        return {code: kept[code][1] for code in stamps if code in kept}

    def _memories(self, questions: dict[str, int]) -> dict[str, Memory]:
        def replay(codes: list[str]) -> dict[str, Memory]:
            return {code: remember(tries, questions[code]) for code, tries in self._tries(codes).items()}

        return self.replayed("memory", questions, replay)

    def _tries(self, codes: list[str]) -> dict[str, list[Try]]:
        situations = self.answers.filter(code__in=codes).values("code", "attempt", "position")
        counted = situations.annotate(answered=Count("pk"), right=UNAIDED, at=Max("marked_at"))
        zone, tries = timezone.get_current_timezone(), defaultdict(list)
        in_order = counted.order_by("at", "position").values_list("code", "at", "right", "answered")
        for code, at, right, answered in in_order:
            tries[code].append(Try(at.astimezone(zone), right, answered))
        return tries
