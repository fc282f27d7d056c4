"""Quizzes as they were issued, and each visitor's attempts at them."""

from exambank.quizzes.models.attempts import (
    ENTRY_LENGTH,
    SET_BY_A_TEACHER,
    WORKED_ON_SECONDS,
    Answer,
    Attempt,
    Kind,
    Outcome,
    Sitting,
    Visitor,
)
from exambank.quizzes.models.quizzes import (
    Dictionary,
    Quiz,
    ReadyPaper,
    Situation,
    issued_variants,
    new_share_token,
)
from exambank.quizzes.models.rules import Rules

__all__ = [
    "ENTRY_LENGTH",
    "SET_BY_A_TEACHER",
    "WORKED_ON_SECONDS",
    "Answer",
    "Attempt",
    "Dictionary",
    "Kind",
    "Outcome",
    "Quiz",
    "ReadyPaper",
    "Rules",
    "Sitting",
    "Situation",
    "Visitor",
    "issued_variants",
    "new_share_token",
]
