"""A database as it describes itself, which owes nothing to the models."""

import re
from typing import NamedTuple

from django.db import connection


class TableLayout(NamedTuple):
    rows: int
    parts: list[str]  # its columns, keys, indexes and checks, sorted


def database_layout():
    describe = _on_sqlite if connection.vendor == "sqlite" else _on_postgresql
    layout = {}
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names(cursor):
            cursor.execute(f"SELECT COUNT(*) FROM {connection.ops.quote_name(table)}")
            layout[table] = TableLayout(cursor.fetchone()[0], sorted(describe(table, cursor)))
    return layout


def _on_sqlite(table, cursor):
    cursor.execute("SELECT sql FROM sqlite_master WHERE tbl_name = %s AND sql IS NOT NULL", [table])
    for (statement,) in cursor.fetchall():
        opening, _, rest = statement.partition(" (")
        is_table = opening.startswith("CREATE TABLE")
        yield from re.split(r', (?="\w+" [a-z]|CONSTRAINT|PRIMARY)', rest[:-1]) if is_table else [statement]


def _on_postgresql(table, cursor):
    yield from map(repr, connection.introspection.get_table_description(cursor, table))
    for name, constraint in connection.introspection.get_constraints(cursor, table).items():
        # PostgreSQL numbers a name that it makes up if it is taken, and no migration uses those.
        yield repr([re.sub(r"(_check|_pkey)\d+$", r"\1", name), constraint])
