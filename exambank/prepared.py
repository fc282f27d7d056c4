"""Queries whose SQL is built once, for the reads that a crowd makes over and over.

Django takes several times as long to build a small query as the database takes to run it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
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
        with connection.cursor() as cursor:
            cursor.execute(sql, given)
            rows = list(map(list, cursor.fetchall()))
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
