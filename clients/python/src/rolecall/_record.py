"""Spells a row's values as a filter sees them in the database."""

import math
from collections.abc import Mapping
from datetime import date, datetime, time, timezone
from decimal import Decimal
from enum import Enum
from uuid import UUID

# Not null, and it fails every comparison: how a filter treats NaN, infinities, blobs and objects.
INCOMPARABLE: dict[str, object] = {}


def record_as_json(record: object) -> dict[str, object]:
    if record is None:
        raise TypeError("record must have a value, or be left out")
    if not isinstance(record, Mapping):
        raise TypeError(f"A record is a mapping, not {type(record).__name__}. For a model's instance, use record_of")
    if not all(isinstance(name, str) for name in record):
        raise TypeError("A record's fields are named by strings")
    return {name: _field(value) for name, value in record.items()}


def _field(value: object) -> object:
    if isinstance(value, list | tuple | set | frozenset) and not isinstance(value, Enum):
        return [_scalar(item) for item in value]
    return _scalar(value)


def _scalar(value: object) -> object:
    match value:
        case Enum():
            return _scalar(value.value)
        case None | str() | int():
            return value
        case float() if math.isfinite(value):
            return value
        case Decimal() if value.is_finite():
            return _scalar(number_of(value))
        case datetime():
            return _instant(value)
        case date() | time():
            return value.isoformat()
        case UUID():
            return str(value)
    return INCOMPARABLE


def number_of(decimal: Decimal) -> int | float:
    """Integers of 64 bits stay exact, as they do in a check."""
    is_integer = decimal.is_finite() and decimal == decimal.to_integral_value() and -(2**63) <= decimal < 2**63
    return int(decimal) if is_integer else float(decimal)


def _instant(moment: datetime) -> object:
    # A naive time is UTC to a filter, whatever this machine's zone is.
    if moment.utcoffset() is None:
        return moment.replace(tzinfo=timezone.utc).isoformat()
    try:
        return moment.astimezone(timezone.utc).isoformat()
    except OverflowError:
        return INCOMPARABLE
