"""How an application reads each kind of column, said in SQL. A check sees what was read, not what is stored."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from .pieces import Database, Param
from .uses import Test

COLUMN = "{column}"
EXACT_IN_A_FLOAT = 2**53
DIGITS_OF_A_FLOAT = 15
# 10 to a higher power has too many bits for the exact product in `rounded_exactly`.
MOST_PLACES = 11


@dataclass(frozen=True)
class Reading:
    tests: frozenset[Test]
    """Those that agree with the check."""
    sql: tuple[str | Param, ...] = (COLUMN,)
    numbers_below: float = math.inf
    declared: str | None = None
    """Its type for a request's `columns`."""


def _taking(*tests: Test) -> Reading:
    return Reading(frozenset({Test.NULL, *tests}))


# A custom type may even read a null as a value, or the reverse.
UNKNOWN = Reading(frozenset())
OPAQUE = _taking()
TEXT = replace(_taking(*Test), declared="text")
UNDECLARED_TEXT = _taking(*Test)
UUID = replace(TEXT, declared="uuid")
# SQLite cannot tell a boolean from a number, so neither takes the other.
INTEGER = replace(_taking(Test.NUMBER, Test.TEXT, Test.TIME, Test.UIDS), declared="bigint")
BOOLEAN = replace(_taking(Test.BOOLEAN, Test.TEXT), declared="boolean")
FLOAT = _taking(Test.NUMBER, Test.TEXT)
# Beyond the limit, its shortest decimal and its exact value are different integers.
DECIMAL = replace(FLOAT, numbers_below=EXACT_IN_A_FLOAT)
# Postgres compares it with a small integer by its exact value, which beyond this is not its shortest decimal.
REAL = replace(FLOAT, numbers_below=2**24)
TIMESTAMP = replace(_taking(Test.TIME), declared="timestamp")
TIMESTAMPTZ = replace(TIMESTAMP, declared="timestamptz")
DATE = replace(_taking(Test.TIME, Test.TEXT), declared="date")
LIST = _taking(Test.LIST)

AS_FLOAT8 = replace(DECIMAL, sql=(f"CAST({COLUMN} AS float8)",))
# A cast to text would drop the padding of char(n), which drivers keep.
PADDED_TEXT = replace(UNDECLARED_TEXT, sql=(f"(to_jsonb({COLUMN}) #>> '{{}}')",))
NONZERO = replace(BOOLEAN, sql=(f"({COLUMN} <> 0)",))


def uuid_in_hex() -> Reading:
    spans = [(1, 8), (9, 4), (13, 4), (17, 4), (21, 12)]
    groups = [f"substr(replace({COLUMN}, '-', ''), {start}, {length})" for start, length in spans]
    return replace(UNDECLARED_TEXT, sql=("lower(" + " || '-' || ".join(groups) + ")",))


def json_document(database: Database, *, is_jsonb: bool) -> Reading:
    if database == "postgres":
        return replace(LIST, declared="jsonb" if is_jsonb else None)
    return replace(LIST, sql=(f"CASE WHEN trim({COLUMN}, char(9, 10, 13, 32)) <> 'null' THEN {COLUMN} END",))


def array_of(item: Reading, item_type: str) -> Reading:
    """`item_type` is as Postgres names it."""
    if item in (TEXT, UUID, INTEGER):
        return replace(LIST, declared=f"{item_type}[]")
    return LIST if item in (UNDECLARED_TEXT, BOOLEAN) else OPAQUE


def enumeration(database: Database, values: Mapping[str, object]) -> Reading:
    """`values` has what a record holds for each stored name."""
    if all(name == value for name, value in values.items()):
        return UNDECLARED_TEXT
    if all(isinstance(value, str) for value in values.values()):
        reading, cast = UNDECLARED_TEXT, "text"
    elif all(type(value) is int and abs(value) < 2**63 for value in values.values()):
        reading, cast = INTEGER, "bigint"
    else:
        return OPAQUE if None not in values.values() else UNKNOWN
    by_bytes = '"C"' if database == "postgres" else "BINARY"
    sql: list[str | Param] = [f"CASE CAST({COLUMN} AS text) COLLATE {by_bytes}"]
    for name, value in values.items():
        assert isinstance(value, str | int)
        sql += [" WHEN ", Param(name), " THEN CAST(", Param(value), f" AS {cast})"]
    return Reading(reading.tests, (*sql, " END"))


def postgres_decimal(precision: int | None) -> Reading:
    """A record rounds a longer one to a float."""
    return DECIMAL if precision is not None and precision <= DIGITS_OF_A_FLOAT else AS_FLOAT8


def rounded_exactly(places: int) -> Reading:
    """SQLite keeps a decimal as a float, unrounded. SQLAlchemy reads it as `"%.2f" % stored` does."""
    # Where the product lands on a half, its rounding error decides. Dekker's split into two halves gives that exactly.
    high = "(size * 134217729.0 - (size * 134217729.0 - size))"
    error = f"({high} * 1e{places} - scaled + (size - {high}) * 1e{places})"
    return _rounded_half_to_even(places, f"abs({COLUMN} * 1.0)", f"size * 1e{places}", error, EXACT_IN_A_FLOAT)


def rounded_from_15_digits(places: int) -> Reading:
    """The same for Django, which first rounds to 15 digits."""
    size = f"CAST(printf('%.14e', abs({COLUMN} * 1.0)) AS REAL)"
    scaled = f"CAST(printf('%.14e', size * 1e{places}) AS REAL)"
    return _rounded_half_to_even(places, size, scaled, "0", 10 ** (DIGITS_OF_A_FLOAT - places))


def _rounded_half_to_even(places: int, size: str, scaled: str, error: str, numbers_below: float) -> Reading:
    if not 0 <= places <= MOST_PLACES:
        return OPAQUE
    whole = "CAST(scaled AS INTEGER)"
    is_odd_or_above = f"CASE {error} WHEN 0 THEN {whole} % 2 ELSE {error} > 0 END"
    rounds_up = f"CASE scaled - {whole} WHEN 0.5 THEN {is_odd_or_above} ELSE scaled - {whole} > 0.5 END"
    rounded = f"(SELECT ({whole} + {rounds_up}) / 1e{places} FROM (SELECT size, {scaled} AS scaled FROM (SELECT {size} AS size)))"
    sql = (
        f"CASE WHEN typeof({COLUMN}) = 'real' AND abs({COLUMN}) * 1e{places} < {EXACT_IN_A_FLOAT} "
        f"THEN {rounded} * CASE WHEN {COLUMN} < 0 THEN -1 ELSE 1 END ELSE {COLUMN} END"
    )
    return replace(FLOAT, sql=(sql,), numbers_below=numbers_below)
