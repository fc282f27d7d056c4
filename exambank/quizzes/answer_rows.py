"""Writes an attempt's answers, new and old together.

Every save and every finish comes here. The statement is written out because `bulk_create` takes several
times as long to build it as the database takes to run it.
"""

import json
from collections.abc import Sequence
from functools import cache
from operator import attrgetter
from typing import Any

from django.db import connection
from django.db.models import DateTimeField, Field, JSONField
from django.utils import timezone

from exambank.prepared import run
from exambank.quizzes.models import Answer, Attempt

_TABLE = f'"{Answer._meta.db_table}"'
_FIELDS: list["Field[Any, Any]"] = list(Answer._meta.concrete_fields)
_COLUMNS = {each.name: str(each.column) for each in _FIELDS}
_LISTED = ", ".join(f'"{column}"' for column in _COLUMNS.values())
_values_of = attrgetter(*(each.attname for each in _FIELDS))
# SQLite's driver takes the other values as they are.
_CONVERTED = [
    (place, each)
    for place, each in enumerate(_FIELDS)
    if isinstance(each, DateTimeField | JSONField) or each.name == "attempt"
]


def store(attempt: Attempt, answers: Sequence[Answer], fields: Sequence[str]) -> None:
    """Add the new answers, and update `fields` of the old ones. The caller holds the attempt's lock."""
    if not answers:
        return
    now = timezone.now().replace(microsecond=0)  # SQLite would spend seven bytes on the fraction
    for answer in answers:
        answer.attempt_id, answer.saved_at = attempt.pk, now
    updates = ", ".join(f'"{_COLUMNS[name]}" = excluded."{_COLUMNS[name]}"' for name in fields)
    write = _write_as_json if connection.vendor == "postgresql" else _write_row_by_row
    write(answers, f"ON CONFLICT (attempt_id, number) DO UPDATE SET {updates}")


def _write_as_json(answers: Sequence[Answer], if_stored: str) -> None:
    """One value for them all, since psycopg is slow to quote a mock's fifteen hundred."""
    rows = [dict(zip(_COLUMNS.values(), _values_of(answer), strict=True)) for answer in answers]
    source = f"SELECT {_LISTED} FROM jsonb_populate_recordset(NULL::{_TABLE}, %s::jsonb)"
    run(f"INSERT INTO {_TABLE} ({_LISTED}) {source} {if_stored}", [json.dumps(rows, default=cache(str))])


def _write_row_by_row(answers: Sequence[Answer], if_stored: str) -> None:
    """A short statement, which SQLite prepares once and runs for each answer."""
    rows = [list(_values_of(answer)) for answer in answers]
    for place, field in _CONVERTED:
        before = after = None  # answers that are written together share most such values
        for row in rows:
            if row[place] != before:
                before, after = row[place], field.get_db_prep_save(row[place], connection)
            row[place] = after
    source = f"VALUES ({', '.join(['%s'] * len(_FIELDS))})"
    with connection.cursor() as cursor:
        cursor.executemany(f"INSERT INTO {_TABLE} ({_LISTED}) {source} {if_stored}", rows)
