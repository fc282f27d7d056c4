"""Made-up histories of marked answers, for the tests and the benchmark of progress."""

import random
from collections.abc import Iterable
from datetime import datetime, timedelta
from itertools import groupby
from typing import Any

from django.db import connections, transaction
from django.db.models import F
from django.utils import timezone

from exambank.quizzes.models import Answer, Attempt, Kind, Quiz, Visitor
from problems.generator import MISTAKE_KINDS
from problems.models import Status, Template

_OUTCOMES = {"r": "right", "h": "right", "w": "wrong", "b": "blank"}


def record(
    owner: Visitor, code: str, marks: str, when: datetime, kind: str = Kind.PRACTICE, **fields: Any
) -> Attempt:
    """One try at a situation, a letter a question: right, right with a hint, wrong or blank."""
    attempt = _finished(owner, len(marks), when, kind)
    _save_attempts([attempt])
    Answer.objects.bulk_create(_answers(attempt, Template.objects.get(code=code), marks, 0, 1, fields))
    return attempt


def grow(owner: Visitor, answers: int, days: int = 120, seed: int = 0) -> None:
    """At least this many more answers, in rounds of ten situations, by a reviewee who gets better."""
    chance, attempts, rows = random.Random(seed), list[Attempt](), list[Answer]()
    templates, kinds = list(Template.objects.filter(status=Status.PUBLISHED)), sorted(MISTAKE_KINDS)[-6:]
    while (done := len(rows) / answers) < 1:
        chosen = chance.choices(templates, k=10)
        when = timezone.now() - timedelta(days=days * (1 - done))
        attempt, first = _finished(owner, sum(each.question_count for each in chosen), when), len(rows)
        attempts.append(attempt)
        for position, template in enumerate(chosen):
            odds = [5 + 14 * done, 1, 4]
            marks = chance.choices("rhw", odds, k=template.question_count)
            rows += _answers(attempt, template, marks, position, len(rows) - first + 1, {})
    for row in rows:
        row.seconds = round(chance.lognormvariate(5, 0.6))
        row.mistakes = chance.choices(kinds, range(1, 7)) if row.outcome == "wrong" else []
    _save_attempts(attempts)
    save_answers(rows)


def save_answers(answers: list[Answer]) -> None:
    """Quicker than `bulk_create` for thousands, as a value that a column repeats is converted only once."""
    database, now = connections["default"], timezone.now()
    fields = [field for field in Answer._meta.concrete_fields if not field.primary_key]
    for answer in answers:
        answer.saved_at = now

    def column(field: Any) -> list[Any]:
        stored = []
        for value, run in groupby(getattr(answer, field.attname) for answer in answers):
            stored += [field.get_db_prep_save(value, database)] * len(list(run))
        return stored

    names = ", ".join(database.ops.quote_name(field.column) for field in fields)
    insert = f"INSERT INTO {Answer._meta.db_table} ({names}) VALUES ({', '.join(['%s'] * len(fields))})"
    with transaction.atomic(), database.cursor() as cursor:
        cursor.executemany(insert, list(zip(*map(column, fields), strict=True)))


def _finished(owner: Visitor, questions: int, when: datetime, kind: str = Kind.PRACTICE) -> Attempt:
    quiz = Quiz(title="Earlier work", question_count=questions)
    return Attempt(quiz=quiz, owner=owner, kind=kind, finished_at=when, score=0)


def _save_attempts(attempts: list[Attempt]) -> None:
    Quiz.objects.bulk_create(each.quiz for each in attempts)
    Attempt.objects.bulk_create(attempts)
    Attempt.objects.filter(pk__in=[each.pk for each in attempts]).update(started_at=F("finished_at"))


def _answers(
    attempt: Attempt, template: Template, marks: Iterable[str], position: int, first: int, fields: Any
) -> list[Answer]:
    shared = {"attempt": attempt, "code": template.code, "topic_id": template.topic_id, "position": position}
    return [
        Answer(
            number=number,
            outcome=_OUTCOMES[mark],
            hinted=mark == "h",
            marked_at=attempt.finished_at,
            **shared | fields,
        )
        for number, mark in enumerate(marks, start=first)
    ]
