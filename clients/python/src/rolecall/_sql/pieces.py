"""SQL with holes for an ORM's own columns and parameters."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from .._errors import UntranslatableError

Database: TypeAlias = Literal["postgres", "sqlite"]


@dataclass(frozen=True)
class Field:
    name: str


@dataclass(frozen=True, eq=False)
class Param:
    value: str | int | float | bool


Piece: TypeAlias = str | Field | Param


def database_named(name: str) -> Database:
    if name not in ("postgresql", "sqlite"):
        raise UntranslatableError(f"A filter is for Postgres or SQLite, not {name}")
    return "postgres" if name == "postgresql" else "sqlite"


def mangled(fault: str) -> UntranslatableError:
    return UntranslatableError(f"This is not a filter as Rolecall gives one: {fault}")
