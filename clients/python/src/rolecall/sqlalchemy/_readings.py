"""How SQLAlchemy reads each of its types."""

import re
from datetime import date, datetime
from enum import Enum
from typing import Any

from sqlalchemy import Dialect, types
from sqlalchemy.exc import CompileError

from .._sql import readings
from .._sql.pieces import Database, database_named
from .._sql.readings import Reading

READING_HOOKS = ("process_result_value", "result_processor", "column_expression")
DEFAULT_PLACES = 10
LONGEST_REAL = 24


def reading_of(declared: types.TypeEngine[Any], dialect: Dialect) -> Reading:
    own = declared.dialect_impl(dialect)
    while isinstance(own, types.TypeDecorator) and not _has_hooks(own):
        # SQLite keeps it as a time, which it is not.
        if isinstance(own, types.Interval):
            return readings.OPAQUE
        own = own.impl_instance
    if _has_hooks(declared) or _has_hooks(own) or isinstance(own, types.NullType | types.UserDefinedType):
        return readings.UNKNOWN
    try:
        # The driver's classes do not tell CHAR from VARCHAR, or REAL from FLOAT.
        stored = declared.compile(dialect).partition(" COLLATE ")[0].lower()
    except CompileError:
        return readings.UNKNOWN
    return _of_built_in(own, stored, dialect)


def _has_hooks(sql_type: types.TypeEngine[Any]) -> bool:
    if isinstance(sql_type, types.PickleType):
        return True
    custom = [kind for kind in type(sql_type).__mro__ if not kind.__module__.startswith("sqlalchemy.")]
    return any(hook in vars(kind) for kind in custom for hook in READING_HOOKS)


def _of_built_in(own: types.TypeEngine[Any], stored: str, dialect: Dialect) -> Reading:
    database = database_named(dialect.name)
    match own:
        case types.Enum():
            return readings.enumeration(database, _values_by_name(own, dialect))
        case types.Uuid():
            return readings.UUID if database == "postgres" and stored == "uuid" else readings.uuid_in_hex()
        case types.String():
            return _of_text(stored, database)
        case types.Boolean():
            return readings.BOOLEAN if database == "postgres" else readings.NONZERO
        case types.Integer():
            return readings.INTEGER
        # SQLAlchemy 2.0 gives a float the class of a decimal for some drivers.
        case types.Float() | types.Numeric() if stored.startswith(("float", "double", "real")):
            return _of_float(own, stored, dialect)
        case types.Numeric():
            return _of_decimal(own, database)
        case types.DateTime() if database == "postgres" or _reads_iso(own, datetime(2001, 2, 3, 16, 5, 6), dialect):
            return readings.TIMESTAMPTZ if "with time zone" in stored else readings.TIMESTAMP
        case types.Date() if database == "postgres" or _reads_iso(own, date(2001, 2, 3), dialect):
            return readings.DATE
        case types.JSON():
            return readings.json_document(database, is_jsonb=stored == "jsonb")
        case types.ARRAY():
            return readings.array_of(reading_of(own.item_type, dialect), re.split(r"[(\[]", stored)[0])
    return readings.OPAQUE


def _of_text(stored: str, database: Database) -> Reading:
    if database == "sqlite" or re.match(r"(varchar|text)\b", stored):
        return readings.TEXT
    return readings.PADDED_TEXT if re.match(r"n?char\b", stored) else readings.UNDECLARED_TEXT


def _of_float(own: types.Float[Any] | types.Numeric[Any], stored: str, dialect: Dialect) -> Reading:
    if own.asdecimal:
        return readings.OPAQUE
    is_real = stored == "real" or (stored.startswith("float(") and (own.precision or 53) <= LONGEST_REAL)
    if dialect.name == "sqlite" or not is_real:
        return readings.FLOAT
    # In binary, 0.1 arrives as 0.10000000149011612.
    if getattr(dialect, "driver", None) == "asyncpg":
        return readings.AS_FLOAT8
    return readings.REAL


def _of_decimal(own: types.Numeric[Any], database: Database) -> Reading:
    if database == "postgres":
        return readings.postgres_decimal(own.precision)
    if not own.asdecimal:
        return readings.FLOAT
    places = (own.decimal_return_scale, own.scale, DEFAULT_PLACES)
    return readings.rounded_exactly(next(count for count in places if count is not None))


def _values_by_name(own: types.Enum, dialect: Dialect) -> dict[str, object]:
    read = own.result_processor(dialect, None) or str  # type: ignore[no-untyped-call]
    members = {name: read(name) for name in own.enums}
    return {name: member.value if isinstance(member, Enum) else member for name, member in members.items()}


def _reads_iso(own: types.TypeEngine[Any], probe: date, dialect: Dialect) -> bool:
    """On SQLite, a column can have a format of its own."""
    write, read = own.bind_processor(dialect), own.result_processor(dialect, None)
    if write is None or read is None:
        return False
    text = str(write(probe))
    return text.replace("T", " ").removesuffix(".000000") == str(probe) and read(text) == probe
