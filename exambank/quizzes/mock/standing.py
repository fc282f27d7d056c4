"""Where a reviewee stands among the people who have sat the same mock paper."""

from dataclasses import dataclass
from statistics import median
from typing import Any

from django.db.models import BooleanField, ExpressionWrapper, Q, QuerySet, Value

from exambank.prepared import prepared
from exambank.quizzes.models import Attempt, Kind

LEAST_PEOPLE = 20


@dataclass(frozen=True)
class Standing:
    """`people` counts the reviewee too. `above`, `level` and `below` count the others, by their scores."""

    people: int
    above: int
    level: int
    below: int
    median: float

    @property
    def place(self) -> int:
        return self.above + 1

    @property
    def percent_below(self) -> int:
        """Rounded down, so that only the best score is higher than 100% of the others."""
        return 100 * self.below // (self.people - 1)


@prepared
def _scores_on(quiz: Value, attempt: Value) -> QuerySet[Any, Any]:
    finished = Attempt.objects.filter(quiz=quiz, score__isnull=False).order_by("-finished_at")
    is_this = ExpressionWrapper(Q(pk=attempt), BooleanField())
    return finished.values_list("owner__user", "owner", "kind", "score", is_this)


def standing_of(attempt: Attempt) -> Standing | None:
    """None until enough people have sat the paper, and for an attempt that does not count.

    A person's first finished attempt counts, if it was against the clock. Any later one follows the key.
    """
    if attempt.kind != Kind.MOCK or attempt.score is None:
        return None
    rows = _scores_on(attempt.quiz_id, attempt.pk.hex)
    # An account may own several visitors. The earliest row comes last, and stays.
    firsts = {(user, None) if user else (None, visitor): rest for user, visitor, *rest in rows}
    counted = [(score, is_own) for kind, score, is_own in firsts.values() if kind == Kind.MOCK]
    own = next((score for score, is_own in counted if is_own), None)
    if own is None or len(counted) < LEAST_PEOPLE:
        return None
    scores = [score for score, _ in counted]
    above, below = sum(score > own for score in scores), sum(score < own for score in scores)
    return Standing(len(scores), above, len(scores) - above - below - 1, below, median(scores))
