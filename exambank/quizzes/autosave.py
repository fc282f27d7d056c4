"""Save what a page sends, so that sending it again, or late, does no harm.

For question 3 a page may send `q3` (a choice's index, a typed entry, or nothing to clear it), `flag3` (1 or
nothing) and `seconds3`. The script adds `q3-at` and `flag3-at`, the milliseconds at which each was made.
A plain form adds `seen`, the values that it was drawn with, so that only what the reviewee changed counts.
"""

import re
import string
from collections.abc import Iterable, Mapping
from datetime import datetime
from urllib.parse import parse_qsl, urlencode

from django.db import transaction
from django.utils import timezone

from exambank.quizzes import attempts
from exambank.quizzes.answer_rows import store
from exambank.quizzes.models import ENTRY_LENGTH, Answer, Attempt

_FIELD = re.compile(r"(q|flag|seconds)([0-9]{1,5})")
_WHOLE_NUMBER = re.compile(r"[0-9]{1,15}")
SAVED = ["choice", "entry", "pick_stamp", "flagged", "flag_stamp", "seconds", "saved_at"]
_MOST_SECONDS = 24 * 60 * 60


class AlreadyFinished(Exception):
    """Picks arrived for an attempt that has been marked, or whose time and grace have run out."""


def now_stamp() -> int:
    return stamp_of(timezone.now())


def stamp_of(moment: datetime) -> int:
    return int(moment.timestamp() * 1000)


def answer_fields(fields: Mapping[str, str]) -> list[tuple[str, str, int]]:
    """Each field that is about an answer: its name, its kind and its question's number."""
    return [(field[0], field[1], int(field[2])) for field in map(_FIELD.fullmatch, fields) if field]


def seen_field(answers: Iterable[Answer]) -> str:
    values = ((f"{kind}{each.number}", _shown(each, kind)) for each in answers for kind in ("q", "flag"))
    return urlencode([(name, value) for name, value in values if value])


def whole_number(text: str | None) -> int | None:
    """The text as a number, or None. At most 15 digits, which scripts and databases both hold exactly."""
    return int(text) if text and _WHOLE_NUMBER.fullmatch(text) else None


def save_fields(attempt: Attempt, fields: Mapping[str, str]) -> list[int]:
    """Save the picks, and return the numbers of any questions whose value was refused.

    Raises AlreadyFinished if the attempt is finished, or if its time and grace have run out.
    """
    questions = attempts.questions_of(attempt.quiz) if attempt.typed else {}
    typed = {number for number, question in questions.items() if attempt.is_typed(question)}
    with transaction.atomic():
        attempts.lock(attempt)
        if not attempt.finished_at and not attempts.is_past_grace(attempt):
            changed, refused = _merge(attempt, typed, _changes(fields))
            store(attempt, changed, SAVED)
            return refused
        attempts.finish(attempt)
    raise AlreadyFinished


def with_fields(attempt: Attempt, fields: Mapping[str, str]) -> list[Answer]:
    """The answers of a finished paper that `fields` would change, changed but not saved."""
    return _merge(attempt, set(), fields)[0]


def count_unsaved(attempt: Attempt, fields: Mapping[str, str]) -> int:
    """How many of the picks in `fields` would have changed an answer, and are neither saved nor kept."""
    changes, answers = _changes(fields), attempts.answers_of(attempt)
    picks = [
        (name, answers.get(number) or Answer())
        for name, kind, number in answer_fields(changes)
        if kind == "q" and 1 <= number <= attempt.quiz.question_count
    ]
    return sum(
        changes[name] != _shown(answer, "q")
        and (whole_number(fields.get(f"{name}-at")) or now_stamp())
        > max(answer.pick_stamp, int(attempt.late_picks.get(f"{name}-at", 0)))
        for name, answer in picks
    )


def last_changed(fields: Mapping[str, str]) -> int | None:
    """The furthest question that a plain form changed."""
    return max((number for *_, number in answer_fields(_changes(fields))), default=None)


def _changes(fields: Mapping[str, str]) -> dict[str, str]:
    """The fields without those that still have the value which `seen` says the form was drawn with."""
    seen = dict(parse_qsl(fields.get("seen", "")))
    unticked = {name: "" for name in seen if name.startswith("flag")}  # a form leaves these out
    sent = {**unticked, **fields}
    return {
        name: value for name, value in sent.items() if "seen" not in fields or value != seen.get(name, "")
    }


def _merge(attempt: Attempt, typed: set[int], fields: Mapping[str, str]) -> tuple[list[Answer], list[int]]:
    """The answers that change, and the numbers refused. `typed` take an entry in place of a choice."""
    sent = answer_fields(fields)
    counts = dict(enumerate(attempt.quiz.choice_counts, start=1))
    answers = attempts.answers_of(attempt, {number for *_, number in sent} & counts.keys())
    changed, refused = {}, []
    for name, kind, number in sent:
        value, is_typed = fields[name], number in typed
        if number not in counts or (kind == "q" and not _fits(value, int(counts[number]), typed=is_typed)):
            refused.append(number)
            continue
        answer = answers.get(number) or answers.setdefault(number, Answer.untouched(number))
        stamp = whole_number(fields.get(f"{name}-at"))
        is_checked = answer.marked_at and not attempt.finished_at
        if not is_checked and _apply(answer, kind, value, stamp, typed=is_typed):
            changed[number] = answer
    return list(changed.values()), refused


def _fits(value: str, choices: int, *, typed: bool) -> bool:
    if typed:
        return len(value) <= ENTRY_LENGTH and "\0" not in value
    return len(value) <= 1 and value in string.digits[:choices]


def _apply(answer: Answer, kind: str, value: str, stamp: int | None, *, typed: bool) -> bool:
    """Put one field's value in the answer. False if the answer already holds it, or something newer."""
    if kind == "seconds":
        before = answer.seconds
        answer.seconds = min(max(before or 0, whole_number(value) or 0), _MOST_SECONDS)
        return answer.seconds != before
    latest = answer.pick_stamp if kind == "q" else answer.flag_stamp
    if stamp is None:
        stamp = max(now_stamp(), latest + 1)
    if stamp <= latest:
        return False
    if kind == "flag":
        answer.flagged, answer.flag_stamp = value == "1", stamp
    elif typed:
        answer.entry, answer.pick_stamp = value.strip(), stamp
    else:
        answer.choice, answer.pick_stamp = whole_number(value), stamp
    return True


def _shown(answer: Answer, kind: str) -> str:
    if kind == "flag":
        return "1" if answer.flagged else ""
    return answer.entry if answer.choice is None else str(answer.choice)
