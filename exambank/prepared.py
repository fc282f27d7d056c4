"""Queries whose SQL is built once, for the reads that a crowd makes over and over.

Django takes several times as long to build a small query as the database takes to run it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper
from django.db.models import JSONField, Model, QuerySet, Value
from django.db.models.base import ModelState

_Model = TypeVar("_Model", bound=Model)
_NOTHING = object()


@dataclass(frozen=True)
class _Argument:
    position: int


def prepared(build: Callable[..., QuerySet[Any, Any]]) -> Callable[..., list[list[Any]]]:
    """Turn a function that returns a `values_list` into one that returns its rows.

    `build` runs once, with a placeholder for each argument, so it must depend on nothing else that changes.
    Arguments go to the database as they are: numbers, text and None, and a UUID as its `hex`.
    """

    @cache
    def compiled(arguments: int) -> tuple[str, Sequence[Any], dict[int, Any]]:
        query = build(*(Value(_Argument(position)) for position in range(arguments))).query
        compiler: Any = query.get_compiler(DEFAULT_DB_ALIAS)
        sql, values = compiler.as_sql()
        return sql, values, compiler.get_converters([column for column, *_ in compiler.select])

    def read(*arguments: int | str | None) -> list[list[Any]]:
        sql, values, converters = compiled(len(arguments))
        given = [arguments[each.position] if isinstance(each, _Argument) else each for each in values]
        connection = connections[DEFAULT_DB_ALIAS]
        rows = list(map(list, run(sql, given)))
        for place, (steps, column) in converters.items():
            # Rows often repeat a value, such as a moment. They may share it unless it can be changed.
            is_shared, before, after = not isinstance(column.output_field, JSONField), _NOTHING, None
            for row in rows:
                if not is_shared or row[place] != before:
                    before = after = row[place]
                    for convert in steps:
                        after = convert(after, column, connection)
                row[place] = after
        return rows

    return read


def prepared_lookup(model: type[_Model], field: str) -> Callable[[int | str | None], _Model | None]:
    """A function that gives the instance with some value of a unique `field`, or None."""

    @prepared
    def rows(value: Value) -> QuerySet[Any, Any]:
        return model._default_manager.filter(**{field: value}).order_by().values_list(*columns_of(model))

    return lambda value: next((from_row(model, row) for row in rows(value)), None)


def run(sql: str, values: Sequence[Any]) -> list[tuple[Any, ...]]:
    """Run one of a fixed few statements, and return its rows, if it has any."""
    connection = connections[DEFAULT_DB_ALIAS]
    # SQLite's driver prepares statements by itself, and Django's log can show only its own cursors' queries.
    if connection.vendor != "postgresql" or connection.queries_logged:
        with connection.cursor() as cursor:
            cursor.execute(sql, values)
            return list(cursor.fetchall()) if cursor.description else []
    cursor = _kept_cursor(connection, sql)
    cursor.execute(sql, values)
    return cursor.cursor.fetchall() if cursor.cursor.rownumber is not None else []


def _kept_cursor(connection: BaseDatabaseWrapper, sql: str) -> CursorWrapper:
    """This connection's cursor for the statement, which PostgreSQL then parses and plans only once.

    Django's own cursors paste the values into the SQL, and set up their conversions anew for each query.
    """
    connection.close_if_health_check_failed()
    connection.ensure_connection()
    kept = vars(connection).setdefault("kept_cursors", {})
    if sql not in kept or kept[sql].connection is not connection.connection:
        import psycopg  # which a site on SQLite never loads

        with connection.wrap_database_errors:
            kept[sql] = psycopg.Cursor(connection.connection)
        # Django's loader is slower, and gives the same moments on a connection that is in UTC.
        loader = psycopg.adapters.get_loader(
            psycopg.adapters.types["timestamptz"].oid, psycopg.pq.Format.TEXT
        )
        kept[sql].adapters.register_loader("timestamptz", loader)
    return connection.make_cursor(kept[sql])


def columns_of(model: type[Model], through: str = "") -> list[str]:
    """The names for `values_list` that give a whole row. `through` is a relation, such as `quiz__`."""
    return [through + field.attname for field in model._meta.concrete_fields]


def from_row(model: type[_Model], row: Sequence[Any]) -> _Model:
    """The instance whose `columns_of` were read. As unpickling does, it passes over the slow `__init__`."""
    instance = model.__new__(model)
    instance._state = ModelState()
    instance._state.adding, instance._state.db = False, DEFAULT_DB_ALIAS
    vars(instance).update(zip(_attributes(model), row, strict=True))
    return instance


@cache
def _attributes(model: type[Model]) -> list[str]:
    return columns_of(model)
