"""Filters as conditions of SQLAlchemy 2, on Postgres and SQLite."""

from typing import Any

from sqlalchemy import ColumnElement, Row, inspect
from sqlalchemy.dialects.postgresql.base import PGDialect
from sqlalchemy.dialects.sqlite.base import SQLiteDialect
from sqlalchemy.orm import InstanceState

from .._sql.translation import Translation, declared_columns
from ..types import Filter
from ._condition import Condition
from ._fields import fields_of
from ._readings import reading_of

__all__ = ["columns_of", "record_of", "to_sqlalchemy"]


def to_sqlalchemy(filter: Filter, source: object) -> ColumnElement[bool]:
    """The condition for the rows that the check allows, given the `record_of` each.

    `source` is a mapped class, a table, an alias of either, or a mapping from fields to columns. This raises
    `UntranslatableError` rather than disagree with the check, or the statement does once its database is known.
    """
    fields = fields_of(source)
    translation = Translation(filter, fields)
    return Condition(translation, *(fields[name] for name in translation.fields))


def columns_of(source: object) -> dict[str, str]:
    """The `columns` of a request for a filter, with which its SQL uses ordinary indexes."""
    postgres, sqlite = PGDialect(), SQLiteDialect()  # type: ignore[no-untyped-call]
    readings = {}
    for name, column in fields_of(source).items():
        reading = reading_of(column.type, postgres)
        # One declaration serves both databases, and a variant may make a number of a string.
        if (reading.declared == "bigint") == (reading_of(column.type, sqlite).declared == "bigint"):
            readings[name] = reading
    return declared_columns(readings)


def record_of(row: object) -> dict[str, Any]:
    """The `record` for a check, from a mapped instance or a Core row. Expired and deferred attributes are loaded."""
    if isinstance(row, Row):
        if any(isinstance(inspect(value, raiseerr=False), InstanceState) for value in row):
            raise TypeError("This row wraps an instance. Pass that, as scalars() gives it")
        return row._asdict()
    state = inspect(row, raiseerr=False)
    if not isinstance(state, InstanceState):
        raise TypeError(f"Expected a mapped instance or a row, not {type(row).__name__}")
    return {attribute.key: getattr(row, attribute.key) for attribute in state.mapper.column_attrs}
