from collections import Counter
from collections.abc import Mapping
from typing import Any

from sqlalchemy import ColumnClause, ColumnElement, FromClause, Label, inspect
from sqlalchemy.orm import Mapper, QueryableAttribute
from sqlalchemy.orm.util import AliasedInsp

from .._errors import UntranslatableError


def fields_of(source: object) -> dict[str, ColumnElement[Any]]:
    """By the names that a record has: a class's attributes, or a table's columns."""
    if isinstance(source, Mapping):
        return {name: _column(name, value) for name, value in source.items()}
    found = inspect(source, raiseerr=False)
    if isinstance(found, Mapper | AliasedInsp):
        names = [attribute.key for attribute in found.mapper.column_attrs]
        return {name: _column(name, getattr(found.entity, name)) for name in names}
    if isinstance(found, FromClause):
        # A row has the names, and not the keys. In a join, two columns may share one.
        counts = Counter(column.name for column in found.columns)
        return {column.name: column for column in found.columns if counts[column.name] == 1}
    raise TypeError(f"Expected a mapped class, a table, an alias or a mapping, not {type(source).__name__}")


def _column(name: str, value: object) -> ColumnElement[Any]:
    column = value.expression if isinstance(value, QueryableAttribute) else value
    if isinstance(column, Label):
        column = column.element
    # SQLite reads an unknown name in double quotes as a string, unless its table comes first.
    if not isinstance(column, ColumnElement) or (isinstance(column, ColumnClause) and column.table is None):
        raise UntranslatableError(f'"{name}" is neither a column of a table nor an expression')
    return column
