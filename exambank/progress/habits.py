"""What a history shows over time: the trend, the pace, and the mistakes that repeat."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from statistics import median

from django.db.models import Case, Count, Max, Q, When
from django.utils import timezone

from exambank.progress.history import BLANKS, UNAIDED, WORKED_ON, History, start_of
from exambank.quizzes.models import Outcome
from problems.generator import MISTAKE_KINDS
from problems.models import Subject

_DAYS_SHOWN = 14
_WEEKS_SHOWN = 17


@dataclass(frozen=True)
class Period:
    """The totals for one day or week. `answered` counts every marked question, blanks included."""

    start: date
    answered: int
    right: int
    blank: int

    @property
    def percent(self) -> float:
        return 100 * self.right / self.answered


@dataclass(frozen=True)
class Trend:
    unit: str
    periods: list[Period]

    @property
    def active(self) -> list[Period]:
        return [period for period in self.periods if period.answered]


def trend(history: History) -> Trend:
    """The share right unaided: by day for the first fortnight, then by week from Monday."""
    first = min((total.first for total in history.totals.values()), default=None)
    age = (history.today - timezone.localdate(first)).days if first else 0
    if age < _DAYS_SHOWN:
        unit, starts = "day", [history.today - timedelta(days=back) for back in range(max(age + 1, 7))]
    else:
        monday = history.today - timedelta(days=history.today.weekday())
        weeks = (age - history.today.weekday() + 6) // 7 + 1
        unit, starts = "week", [monday - timedelta(weeks=back) for back in range(min(weeks, _WEEKS_SHOWN))]
    period = Case(*(When(marked_at__gte=start_of(start), then=back) for back, start in enumerate(starts)))
    by_period = history.marked.annotate(back=period).values_list("back")
    rows = by_period.annotate(answered=Count("pk"), right=UNAIDED, blank=BLANKS)
    found = {back: counts for back, *counts in rows}
    return Trend(
        unit, [Period(start, *found.get(back, (0, 0, 0))) for back, start in enumerate(starts)][::-1]
    )


@dataclass(frozen=True)
class Pace:
    """How many of a subject's questions took each number of seconds."""

    subject: Subject
    times: Counter[int]

    @property
    def count(self) -> int:
        return self.times.total()

    @property
    def median(self) -> float:
        return median(self.times.elements())

    @property
    def allowed(self) -> float:
        """The seconds that the board allows for one question."""
        return float(self.subject.hours) * 3600 / max(self.subject.items, 1)

    @property
    def over(self) -> int:
        return sum(count for seconds, count in self.times.items() if seconds > self.allowed)


def paces(history: History) -> list[Pace]:
    """The pace in each subject that has timed answers in the last 30 days."""
    recent = history.answers.filter(marked_at__gte=start_of(history.today - timedelta(days=29)))
    timed = recent.filter(WORKED_ON, seconds__gt=0)
    subjects = {topic.pk: topic.subject for topic in history.topics}
    times: dict[Subject, Counter[int]] = {subject: Counter() for subject in subjects.values()}
    for topic, seconds, count in timed.values_list("topic", "seconds").annotate(count=Count("pk")):
        if topic in subjects and seconds:
            times[subjects[topic]][seconds] += count
    return [Pace(subject, each) for subject, each in times.items() if each]


@dataclass
class MistakeCount:
    """How often one kind of mistake was made. `codes` counts it by published template.

    `unmended` are the codes that have not been answered right, without a hint, since the mistake.
    """

    kind: str
    codes: Counter[str] = field(default_factory=Counter)
    unmended: set[str] = field(default_factory=set)
    this_month: int = 0
    last_month: int = 0

    @property
    def name(self) -> str:
        return MISTAKE_KINDS[self.kind]

    @property
    def to_drill(self) -> list[str]:
        """The codes to practise: the unmended first, then where the mistake was made most often."""
        return sorted(self.codes, key=lambda code: (code not in self.unmended, -self.codes[code], code))


@lru_cache(maxsize=1)  # a page asks twice, for its advice and for its list
def mistake_counts(history: History) -> list[MistakeCount]:
    """The mistakes made since the start of last month, with this month's commonest first."""
    month = history.today.replace(day=1)
    since = (month - timedelta(days=1)).replace(day=1)
    wrong = history.answers.filter(outcome=Outcome.WRONG, marked_at__gte=start_of(since))
    rows = wrong.values("code", "mistakes").annotate(
        times=Count("pk"),
        this_month=Count("number", filter=Q(marked_at__gte=start_of(month))),
        last=Max("marked_at"),
    )
    found = {kind: MistakeCount(kind) for kind in MISTAKE_KINDS}
    memories = {problem.code: problem.memory for problem in history.problems}
    for row in rows:
        for kind in found.keys() & row["mistakes"]:
            if memory := memories.get(row["code"]):
                found[kind].codes[row["code"]] += row["times"]
                if not memory.last_clean or memory.last_clean <= row["last"]:
                    found[kind].unmended.add(row["code"])
            found[kind].this_month += row["this_month"]
            found[kind].last_month += row["times"] - row["this_month"]
    made = [each for each in found.values() if each.this_month or each.last_month]
    return sorted(made, key=lambda each: (-each.this_month, -each.last_month, each.kind))
