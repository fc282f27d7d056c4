"""How much of each task on a day's list is done, read from the work itself, wherever it was started."""

from collections import Counter
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property

from django.db.models import Count, Q

from exambank.cards import schedule as cards
from exambank.progress.history import start_of
from exambank.quizzes.models import Answer, Attempt, Kind, Outcome
from exambank.study import diagnostic
from exambank.study.models import ReadLesson, StudyDay
from exambank.study.tasks import Task, TaskKind
from problems.lessons.catalogue import published_lessons
from problems.models import Template


@dataclass(frozen=True)
class Tick:
    """`done` counts towards the task's `count`. `name` tells it from any task of an older list."""

    task: Task
    name: str
    done: int

    @property
    def is_done(self) -> bool:
        return self.done >= self.task.count


class Ticks:
    """The work that counts towards one day. Each kind is read once, and only if the list has it.

    A problem or lesson that has been withdrawn since counts as done, or the list could never be finished.
    """

    def __init__(self, day: StudyDay, owned: Q) -> None:
        self.day, self.owned, self.tasks = day, owned, day.tasks
        self.begins, self.ends = start_of(day.date), start_of(day.date + timedelta(days=1))

    def all(self) -> list[Tick]:
        return [
            Tick(task, f"{self.day.date} {place} {task.title}", min(self._done(task), task.count))
            for place, task in enumerate(self.tasks)
        ]

    def problems_left(self, task: Task) -> list[tuple[str, str]]:
        """Those with a question still to answer. New ones that were downloaded ahead may be done ahead."""
        answered = self._answered[task.kind == TaskKind.NEW]
        return [(code, case) for code, case in task.problems if answered[code] < self._questions.get(code, 0)]

    def _done(self, task: Task) -> int:
        match task.kind:
            case TaskKind.NEW | TaskKind.REVIEW:
                return task.count - len(self.problems_left(task))
            case TaskKind.LESSON:
                return int(task.lesson not in self._unread)
            case TaskKind.CARDS:
                return cards.reviewed_on(self.owned, self.day.date)
            case TaskKind.MOCK:
                papers = Attempt.objects.filter(self.owned, kind=Kind.MOCK, subject__code__in=task.subjects)
                finished = papers.filter(finished_at__range=(self.begins, self.ends))
                return finished.values("subject").distinct().count()
            case TaskKind.DIAGNOSTIC:
                return self._of_the_diagnostic(task)

    def _of_the_diagnostic(self, task: Task) -> int:
        if not (attempt := self.day.plan.diagnostic):
            return 0
        if attempt.finished_at:
            return task.count
        picked = diagnostic.picked(attempt)
        today = picked.filter(saved_at__gte=self.begins).count()
        # The last part is not done until it is handed in.
        return min(today, task.count - 1) if picked.count() >= attempt.quiz.question_count else today

    @cached_property
    def _questions(self) -> dict[str, int]:
        listed = Template.objects.published().filter(code__in={c for task in self.tasks for c in task.codes})
        return dict(listed.values_list("code", "question_count"))

    @cached_property
    def _answered(self) -> tuple[Counter[str], Counter[str]]:
        """Questions answered for each code: on the day, and since the day was listed."""
        attempts = Attempt.objects.filter(self.owned, kind__in=[Kind.PRACTICE, Kind.QUIZ])
        answers = Answer.objects.filter(attempt__in=attempts, code__in=self._questions)
        given = answers.filter(marked_at__range=(start_of(self.day.listed_on), self.ends))
        rows = (
            given.exclude(outcome=Outcome.BLANK)
            .values_list("code")
            .annotate(on_the_day=Count("number", filter=Q(marked_at__gte=self.begins)), since=Count("pk"))
        )
        return Counter({row[0]: row[1] for row in rows}), Counter({row[0]: row[2] for row in rows})

    @cached_property
    def _unread(self) -> set[str]:
        listed = published_lessons().filter(name__in={task.lesson for task in self.tasks})
        read = ReadLesson.objects.filter(self.owned).values("name")
        return set(listed.exclude(name__in=read).values_list("name", flat=True))
