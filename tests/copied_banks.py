"""Hundreds of tests start from the same few banks. Each is read once, and after that its rows are copied."""

from copy import deepcopy

from django.apps import apps
from django.core.management.color import no_style
from django.db import connection, transaction
from django.utils import timezone

from problems.bank.install import load_bank
from problems.models import Subject

_loaded = {}


def load_or_copy(folder):
    """`load_bank`, but an empty site gets the rows that an earlier empty site got from the same files."""
    if Subject.objects.exists():
        return load_bank(folder)
    files = tuple((path.name, path.read_bytes()) for path in sorted(folder.rglob("*.*")))
    models = list(apps.get_app_config("problems").get_models())
    if files in _loaded:
        _insert(_loaded[files][1])
    else:
        _loaded[files] = load_bank(folder), {model: _rows_of(model) for model in models}
    return deepcopy(_loaded[files][0])


def _table_and_columns(model):
    quoted = connection.ops.quote_name
    columns = ", ".join(quoted(field.column) for field in model._meta.concrete_fields)
    return quoted(model._meta.db_table), columns


def _rows_of(model):
    table, columns = _table_and_columns(model)
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {columns} FROM {table}")
        return cursor.fetchall()


@transaction.atomic
def _insert(tables):
    filled = {model: rows for model, rows in tables.items() if rows}
    with connection.cursor() as cursor:
        for model, rows in filled.items():
            table, columns = _table_and_columns(model)
            cursor.executemany(
                f"INSERT INTO {table} ({columns}) VALUES ({', '.join(['%s'] * len(rows[0]))})", rows
            )
        now = connection.ops.adapt_datetimefield_value(
            timezone.now()
        )  # the first test may have set the clock
        cursor.execute("UPDATE problems_revision SET created_at = %s", [now])
        for statement in connection.ops.sequence_reset_sql(no_style(), list(filled)):
            cursor.execute(statement)
