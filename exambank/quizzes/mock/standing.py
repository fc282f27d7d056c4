"""Where a reviewee stands among the people who have sat the same mock paper."""

from bisect import bisect_left, bisect_right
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
    firsts = {user or -visitor: (kind, score, is_own) for user, visitor, kind, score, is_own in rows}
    mock = Kind.MOCK.value
    own = next((score for kind, score, is_own in firsts.values() if is_own and kind == mock), None)
    scores = sorted([score for kind, score, _ in firsts.values() if kind == mock])
    if own is None or len(scores) < LEAST_PEOPLE:
        return None
    above, below = len(scores) - bisect_right(scores, own), bisect_left(scores, own)
    return Standing(len(scores), above, len(scores) - above - below - 1, below, median(scores))
