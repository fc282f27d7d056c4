"""Quizzes as they were issued, each with its situations stored whole."""

import json
import secrets
import zlib
from functools import cached_property, lru_cache
from typing import Any, Self

from django.db import models
from django.db.models.functions import Cast

from exambank.prepared import prepared
from exambank.quizzes.corrections import with_corrections
from exambank.quizzes.models.attempts import SET_BY_A_TEACHER, Attempt
from problems.bank.own_codes import OWN_PREFIX
from problems.generator import Variant
from problems.models import Subject, Template

_QUIZZES_KEPT = 16


def new_share_token() -> str:
    return secrets.token_hex(12)


def _decompressed(compressed: bytes, dictionary: bytes) -> bytes:
    return zlib.decompressobj(zdict=zlib.decompress(dictionary)).decompress(compressed)


@lru_cache(maxsize=_QUIZZES_KEPT)
def issued_variants(share_token: str, count: int) -> tuple[Variant, ...]:
    """A quiz's first `count` variants, before any regrade. A crowd sits the same papers, so they are kept.

    The token names the quiz because, unlike its key, it is never used again after a rollback or a restore.
    """
    return tuple(_opened(*stored) for stored in _stored_situations(share_token)[:count])


@lru_cache(maxsize=512)
def _opened(text: str, compressed: bytes | None, dictionary: bytes) -> Variant:
    """Small quizzes soon push each other out of `issued_variants`, but their situations stay here."""
    return Variant.from_stored(json.loads(_decompressed(compressed, dictionary) if compressed else text))


@prepared
def _stored_situations(share_token: models.Value) -> models.QuerySet[Any, Any]:
    situations = Situation.objects.filter(quiz__share_token=share_token)
    return situations.values_list(
        Cast("uncompressed", models.TextField()), "compressed", "dictionary__compressed"
    )


@prepared
def _corrections(quiz: models.Value) -> models.QuerySet[Any, Any]:
    return Situation.objects.filter(quiz=quiz).values_list("corrections")


class QuizQuerySet(models.QuerySet["Quiz"]):
    def unused(self) -> Self:
        """Those that nobody has an attempt at, and that are not waiting as ready papers."""
        return self.filter(attempts=None, ready_paper=None)

    def shareable(self) -> Self:
        """Those that a link may open: no class's exam or homework, and none with a private problem."""
        private = Template.objects.private().values("code")
        deleted = models.Q(code__startswith=OWN_PREFIX) & ~models.Q(code__in=Template.objects.values("code"))
        hidden = Situation.objects.filter(models.Q(code__in=private) | deleted, quiz=models.OuterRef("pk"))
        set_by_teacher = Attempt.objects.filter(SET_BY_A_TEACHER, quiz=models.OuterRef("pk"))
        return self.exclude(models.Exists(set_by_teacher)).exclude(models.Exists(hidden))


class Quiz(models.Model):
    """Questions with their numbers drawn. What is issued never changes, though practice may add to it."""

    share_token = models.CharField(max_length=32, unique=True, default=new_share_token)
    title = models.CharField(max_length=250)
    question_count = models.PositiveSmallIntegerField()
    # Each question's number of choices, a digit each, so that saving a pick need not read the situations.
    choice_counts = models.TextField(default="")
    created_at = models.DateTimeField(auto_now_add=True)

    objects = QuizQuerySet.as_manager()

    class Meta:
        verbose_name_plural = "quizzes"

    def __str__(self) -> str:
        return self.title

    @cached_property
    def variants(self) -> tuple[Variant, ...]:
        corrections = [each for (each,) in _corrections(self.pk)]
        return tuple(map(with_corrections, issued_variants(self.share_token, len(corrections)), corrections))


class Dictionary(models.Model):
    """One variant's JSON, against which later variants of its problem are compressed.

    Those cannot be read without it, so it is never changed or deleted.
    """

    name = models.TextField(db_index=True)  # the template's code, and its case if it has cases
    length = models.PositiveIntegerField()  # before compression
    compressed = models.BinaryField()

    def __str__(self) -> str:
        return self.name


class Situation(models.Model):
    """One variant of a quiz, stored whole."""

    quiz = models.ForeignKey(Quiz, models.CASCADE, related_name="situations")
    position = models.PositiveSmallIntegerField()
    code = models.CharField(max_length=100, db_index=True)
    problem = models.TextField(null=True)  # noqa: DJ001 - the case or term, and null in older rows
    dictionary = models.ForeignKey(Dictionary, models.PROTECT, null=True, db_index=False, related_name="+")
    compressed = models.BinaryField(null=True)
    # Rows from before compression hold their variant here, and were left so that upgrading is quick.
    uncompressed = models.JSONField(db_column="stored", default=dict)
    # What regrades have put right, as `with_corrections` reads it.
    corrections = models.JSONField(null=True)
    # For "again, with new numbers": the position of the situation after which practice shows this one.
    follows = models.PositiveSmallIntegerField(null=True)

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["quiz", "position"], name="situation_position_once")]

    def __str__(self) -> str:
        return self.code

    @property
    def stored(self) -> dict[str, Any]:
        """The variant as it was issued, as `Variant.to_stored` gave it."""
        if self.compressed and self.dictionary:
            return dict(json.loads(_decompressed(bytes(self.compressed), bytes(self.dictionary.compressed))))
        return dict(self.uncompressed)

    @property
    def variant(self) -> Variant:
        return with_corrections(Variant.from_stored(self.stored), self.corrections)


class ReadyPaper(models.Model):
    """Marks a quiz as a mock's paper that new attempts may start on. The quiz outlives the mark."""

    quiz = models.OneToOneField(Quiz, models.CASCADE, primary_key=True, related_name="ready_paper")
    subject = models.ForeignKey(Subject, models.CASCADE, related_name="+")
    short = models.BooleanField()
    recipe = models.CharField(max_length=64)  # a digest of the length, mix and weights that it follows
    revisions = models.JSONField()  # the keys of those that it was drawn from
    problems = models.JSONField()  # for each situation: its code, its case or term, and its questions

    def __str__(self) -> str:
        return f"Ready paper {self.pk}"
