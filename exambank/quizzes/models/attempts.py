"""Each visitor's attempts at quizzes, with their answers."""

import uuid
from functools import cache
from typing import Any, Self

from django.conf import settings
from django.db import models
from django.urls import reverse

from exambank.prepared import from_row, prepared
from problems.generator import Question
from problems.models import Subject, Topic

ENTRY_LENGTH = 60
WORKED_ON_SECONDS = 10  # a question that was in view for less was only passed over


class Visitor(models.Model):
    """Whoever owns an attempt or an exam: an account, or a guest known by a cookie."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="visitors")
    # A guest's cookie is kept as its SHA-256, so a copy of the database opens nobody's work.
    identity = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return str(self.user or f"Guest {self.pk}")


@prepared
def _finishes_of(sitting: models.Value) -> models.QuerySet[Any, Any]:
    return Attempt.objects.filter(sitting=sitting).order_by().values_list("finished_at")


class Sitting(models.Model):
    """A mock board: a paper for each subject, taken in turn. It keeps the rules that it began under."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    short = models.BooleanField(default=False)
    # For each paper: its subject's code, weight, items and seconds.
    papers = models.JSONField()
    passing_average = models.PositiveSmallIntegerField()
    subject_minimum = models.PositiveSmallIntegerField()
    ended_early = models.BooleanField(default=False, help_text="The papers not yet begun were given up.")

    def __str__(self) -> str:
        return "Short mock board" if self.short else "Mock board"

    def get_absolute_url(self) -> str:
        return reverse("quizzes:sitting", args=[self.pk])

    @property
    def is_over(self) -> bool:
        finished = [moment for (moment,) in _finishes_of(self.pk.hex)]
        planned = sum(1 for paper in self.papers if paper["items"])
        return all(finished) and (self.ended_early or len(finished) >= planned)


class Kind(models.TextChoices):
    QUIZ = "quiz"
    PRACTICE = "practice"
    MOCK = "mock"
    # A class's exam. Its picks are saved here, but never marked, shown, shared, redrawn or printed.
    EXAM = "exam"


# Attempts at a class's exam or homework. No link or download may give away their keys.
SET_BY_A_TEACHER = models.Q(kind=Kind.EXAM) | models.Q(scope__has_key="homework")


class AttemptQuerySet(models.QuerySet["Attempt"]):
    def unfinished(self) -> Self:
        return self.filter(finished_at=None)


class Attempt(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    quiz = models.ForeignKey("quizzes.Quiz", models.PROTECT, related_name="attempts")
    owner = models.ForeignKey(Visitor, models.CASCADE, related_name="attempts")
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.QUIZ)
    typed = models.BooleanField(default=False, help_text="Numbers are typed, with no choices shown.")
    # What practice drew from, so that it can go on: `subject`, `topic` and `source`, or `codes`.
    # A try at homework has `homework`, its key, and whether it allows `hints`.
    scope = models.JSONField(default=dict)
    # A sitting belongs to whoever owns its papers.
    sitting = models.ForeignKey(Sitting, models.CASCADE, null=True, related_name="attempts")
    subject = models.ForeignKey(Subject, models.SET_NULL, null=True, related_name="+")
    started_at = models.DateTimeField(auto_now_add=True)
    deadline = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)
    score = models.PositiveSmallIntegerField(null=True, help_text="Questions answered correctly.")
    # For a class's exam: picks that came after it was handed in, as they were sent, and when the last came.
    late_picks = models.JSONField(default=dict)
    late_picks_at = models.DateTimeField(null=True)

    objects = AttemptQuerySet.as_manager()

    class Meta:
        ordering = ["-started_at"]
        constraints = [models.UniqueConstraint(fields=["sitting", "subject"], name="one_paper_a_subject")]

    def __str__(self) -> str:
        return f"{self.owner} on {self.quiz}"

    def get_absolute_url(self) -> str:
        if self.finished_at and self.kind == Kind.EXAM:
            return reverse("classes:handed_in", args=[self.pk])
        return reverse("quizzes:results" if self.finished_at else "quizzes:attempt", args=[self.pk])

    @property
    def ending_url(self) -> str:
        """Where finishing leads. A mock of several papers goes on to the next, and ends on its rating."""
        if self.sitting and len(self.sitting.papers) > 1:
            return self.sitting.get_absolute_url()
        return reverse("classes:handed_in" if self.kind == Kind.EXAM else "quizzes:results", args=[self.pk])

    @property
    def is_homework(self) -> bool:
        """Homework is practice in which every question counts, and to which nothing can be added."""
        return "homework" in self.scope

    @property
    def allows_hints(self) -> bool:
        return bool(self.scope.get("hints", True))

    def is_typed(self, question: Question) -> bool:
        """Whether this question takes a typed number. One whose answer is a word keeps its choices."""
        return self.typed and question.value is not None


class Outcome(models.TextChoices):
    RIGHT = "right"
    WRONG = "wrong"
    BLANK = "blank"


class AnswerQuerySet(models.QuerySet["Answer"]):
    def marked(self) -> Self:
        return self.exclude(marked_at=None)


class Answer(models.Model):
    """The work on one question. `number` counts from 1 through the quiz, `choice` from 0.

    The fields from `marked_at` on are empty until it is marked, so history is the rows with a `marked_at`.
    """

    pk = models.CompositePrimaryKey("attempt", "number")
    attempt = models.ForeignKey(Attempt, models.CASCADE, db_index=False, related_name="answers")
    number = models.PositiveSmallIntegerField()
    choice = models.PositiveSmallIntegerField(null=True)
    entry = models.CharField(
        max_length=ENTRY_LENGTH, blank=True, help_text="A typed answer, as it was typed."
    )
    flagged = models.BooleanField(default=False)
    # When the pick and the flag were made, in milliseconds. An older stamp never replaces a newer one.
    pick_stamp = models.BigIntegerField(default=0)
    flag_stamp = models.BigIntegerField(default=0)
    seconds = models.PositiveIntegerField(null=True, help_text="Time spent. Unknown with scripts off.")
    hints = models.PositiveSmallIntegerField(default=0, help_text="Lines of the solution shown as hints.")
    hinted = models.BooleanField(default=False, help_text="Helped by a hint, here or on another question.")
    saved_at = models.DateTimeField(auto_now=True)

    marked_at = models.DateTimeField(null=True)
    outcome = models.CharField(max_length=10, choices=Outcome, blank=True)
    code = models.CharField(max_length=100, blank=True, help_text="The template's code.")
    position = models.PositiveSmallIntegerField(null=True, help_text="Its situation's place in the quiz.")
    topic = models.ForeignKey(Topic, models.SET_NULL, null=True, db_index=False, related_name="+")
    typed = models.BooleanField(default=False)
    mistakes = models.JSONField(default=list, help_text="The kinds of mistake that give this answer.")
    bonus = models.BooleanField(default=False, help_text="Right only because the question was at fault.")
    regraded_at = models.DateTimeField(null=True)
    first_outcome = models.CharField(
        max_length=10, choices=Outcome, blank=True, help_text="The outcome before any regrade."
    )

    objects = AnswerQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["code"], name="answers_by_code")]

    def __str__(self) -> str:
        return f"Answer {self.number}"

    @classmethod
    def untouched(cls, number: int) -> Self:
        """The same as `Answer(number=number)`, in a fraction of the time. A mock needs 75 at once."""
        answer = from_row(cls, _default_answer())
        answer._state.adding, answer._state.db = True, None
        answer.number, answer.mistakes = number, []
        return answer

    @property
    def is_stored(self) -> bool:
        return not self._state.adding

    @property
    def is_given(self) -> bool:
        return self.choice is not None or bool(self.entry)


@cache
def _default_answer() -> list[Any]:
    return [field.get_default() for field in Answer._meta.concrete_fields]
