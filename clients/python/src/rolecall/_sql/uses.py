"""What a filter's condition asks of each field."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum

from .pieces import mangled


class Test(Enum):
    NULL = "a test for null"
    TEXT = "a comparison with a string"
    NUMBER = "a comparison with a number"
    BOOLEAN = "a comparison with a boolean"
    TIME = "a comparison with a time"
    LIST = "contains or overlaps"
    UIDS = "a list of uids"


@dataclass(frozen=True)
class Use:
    field: str
    test: Test
    magnitude: float = 0
    """Of the largest number that the field is compared with."""


def uses_in(node: object) -> Iterator[Use]:
    match node:
        case {"and": [_, *_] as parts, **rest} | {"or": [_, *_] as parts, **rest} if not rest:
            for part in parts:
                yield from uses_in(part)
        case {"field": str(field), "uids": list()}:
            yield Use(field, Test.UIDS)
        case {"field": str(field), "operator": "is_null" | "not_null"}:
            yield Use(field, Test.NULL)
        case {"field": str(field), "operator": "contains" | "overlaps", "value": _}:
            yield Use(field, Test.LIST)
        case {"field": str(field), "operator": "in" | "not_in", "value": list(values)}:
            yield _comparison(field, values)
        case {"field": str(field), "operator": "eq" | "neq" | "gt" | "gte" | "lt" | "lte", "value": value}:
            yield _comparison(field, [value])
        case _:
            raise mangled("a condition has an unknown shape or operator")


def _comparison(field: str, values: Sequence[object]) -> Use:
    match values:
        case [{"time": str()}]:
            return Use(field, Test.TIME)
        case [str(), *_]:
            return Use(field, Test.TEXT)
        case [bool(), *_]:
            return Use(field, Test.BOOLEAN)
        case [int() | float(), *_]:
            return Use(field, Test.NUMBER, max(abs(value) for value in values if isinstance(value, int | float)))
    raise mangled(f'the condition on "{field}" has an unknown value')
