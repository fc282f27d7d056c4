"""A pre-board's ratings under the pass rule, with ranks, and each class's figures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from exambank.gradebook.columns import Column, Gap, Row, mean
from exambank.gradebook.models import PreBoard, PreBoardPaper
from exambank.quizzes.mock.rating import Rating, apply_pass_rule, rounded_down
from exambank.quizzes.models import Rules


@dataclass(frozen=True)
class PreBoardStanding:
    """One student's pre-board. `papers` has each subject's percentage, or why there is none."""

    row: Row
    papers: list[float | Gap]
    rating: Rating | None
    rank: int | None

    @property
    def outcome(self) -> str:
        if not self.rating:
            return "No rating"
        if self.rating.passes:
            return "Passed"
        return (
            f"Failed on {', '.join(self.rating.under_minimum)}" if self.rating.reaches_average else "Failed"
        )


@dataclass(frozen=True)
class Summary:
    """The figures of some students in a pre-board. `papers` and `rating` are mean percentages."""

    rated: int
    passed: int
    papers: list[float | None]
    rating: float | None

    @property
    def pass_rate(self) -> float | None:
        return rounded_down(Fraction(100 * self.passed, self.rated)) if self.rated else None


class Ratings:
    """Only a student with a score in every paper has a rating, since part of a board has none."""

    def __init__(
        self, pre_board: PreBoard, papers: Sequence[PreBoardPaper], exams: Sequence[Column], rules: Rules
    ) -> None:
        self.pre_board, self._rules = pre_board, rules
        self.subjects = [paper.subject for paper in papers]
        by_id = {column.id: column for column in exams}
        self.when = max(
            (by_id[it.exam_id].when for it in papers if it.exam_id in by_id), default=pre_board.created_at
        )
        self.columns = [
            by_id.get(paper.exam_id) or Column(paper.exam_id, "", self.when, 0) for paper in papers
        ]

    @cached_property
    def ratings(self) -> dict[Row, Rating]:
        ratings = {}
        for row in self.columns[0].scores:
            papers = [
                (subject.code, subject.weight, percent)
                for subject, column in zip(self.subjects, self.columns, strict=True)
                if (percent := column.exact_percent(row)) is not None
            ]
            if len(papers) == len(self.columns) and (rating := apply_pass_rule(papers, self._rules)):
                ratings[row] = rating
        return ratings

    @cached_property
    def ranks(self) -> dict[Row, int]:
        """By the exact rating. Those who tie share a rank, and the next is skipped: 1, 2, 2, 4."""
        places: dict[Fraction, int] = {}
        for place, exact in enumerate(
            sorted((each.exact for each in self.ratings.values()), reverse=True), 1
        ):
            places.setdefault(exact, place)
        return {row: places[rating.exact] for row, rating in self.ratings.items()}

    def was_given(self, row: Row) -> bool:
        return any(row in column.scores or row in column.gaps for column in self.columns)

    def standing(self, row: Row) -> PreBoardStanding:
        papers = [
            column.gap(row) if (percent := column.exact_percent(row)) is None else rounded_down(percent)
            for column in self.columns
        ]
        return PreBoardStanding(row, papers, self.ratings.get(row), self.ranks.get(row))

    def standings(self, rows: Iterable[Row]) -> list[PreBoardStanding]:
        """Best first, and then those who were given a paper but have no rating."""
        found = [self.standing(row) for row in rows if self.was_given(row)]
        return sorted(found, key=lambda each: each.rank or len(found) + len(self.ranks))

    def summary(self, rows: Sequence[Row]) -> Summary:
        ratings = [self.ratings[row] for row in rows if row in self.ratings]
        return Summary(
            rated=len(ratings),
            passed=sum(each.passes for each in ratings),
            papers=[column.mean_percent(rows) for column in self.columns],
            rating=mean([float(each.exact) for each in ratings]),
        )
