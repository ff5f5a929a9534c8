"""Puts an ORM's columns into the server's SQL, so that the rules of comparison are written only once."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping

from .._answers import is_filter
from .._errors import UntranslatableError
from ..types import Filter
from .pieces import Database, Field, Param, Piece, mangled
from .readings import COLUMN, Reading
from .tokens import pieces_of
from .uses import Test, Use, uses_in

# A filter with more is not answered from indexes anyway.
MOST_PARAMS_REPEATED = 1_000
IDENTIFIER = re.compile(r"[A-Za-z_]\w{0,62}", re.ASCII)


class Translation:
    """A checked filter, waiting for its database to be known."""

    def __init__(self, filter: Filter, known_fields: Collection[str]) -> None:
        if not is_filter(filter):
            raise mangled("its kind, condition and SQL do not fit together")
        self._uses = list(uses_in(filter["condition"])) if filter["kind"] == "where" else []
        self._pieces = {"postgres": pieces_of(filter["sql"]["postgres"]), "sqlite": pieces_of(filter["sql"]["sqlite"])}
        self.fields = sorted({use.field for use in self._uses})
        for pieces in self._pieces.values():
            if sorted({piece.name for piece in pieces if isinstance(piece, Field)}) != self.fields:
                raise mangled("its SQL and its condition name different fields")
        for field in self.fields:
            if field not in known_fields:
                raise UntranslatableError(f'"{field}" is none of the fields: {", ".join(known_fields)}')

    def pieces(self, database: Database, reading_of: Callable[[str], Reading]) -> list[Piece]:
        readings = {field: reading_of(field) for field in self.fields}
        for use in self._uses:
            _refuse_inexact(use, readings[use.field])
        condition = list(_as_read(self._pieces[database], readings))
        # Never NULL, so that its negation gives exactly the denied rows. Only the bare condition can use an index.
        if sum(isinstance(piece, Param) for piece in condition) > MOST_PARAMS_REPEATED:
            return ["coalesce(", *condition, ", 1 = 0)"]
        return ["((", *condition, ") AND (", *condition, ") IS NOT NULL)"]


def declared_columns(readings: Mapping[str, Reading]) -> dict[str, str]:
    return {
        name: reading.declared for name, reading in readings.items() if reading.declared and IDENTIFIER.fullmatch(name)
    }


def _refuse_inexact(use: Use, reading: Reading) -> None:
    if use.test not in reading.tests:
        raise UntranslatableError(f'With the type of "{use.field}", {use.test.value} could disagree with the check')
    if use.magnitude >= reading.numbers_below:
        raise UntranslatableError(f'"{use.field}" compares exactly only with numbers below {reading.numbers_below}')


def _as_read(pieces: list[Piece], readings: Mapping[str, Reading]) -> Iterator[Piece]:
    for before, piece in zip(["", *pieces], pieces, strict=False):
        if not isinstance(piece, Field):
            yield piece
        elif str(before).endswith("json_valid(") and Test.TEXT in readings[piece.name].tests:
            # The server must suspect a list in SQLite's text that is valid JSON. Here the column's type rules that out.
            yield "''"
        else:
            yield from _filled(readings[piece.name], piece)


def _filled(reading: Reading, field: Field) -> Iterator[Piece]:
    for part in reading.sql:
        if isinstance(part, Param):
            yield part
        else:
            first, *others = part.split(COLUMN)
            yield first
            for text in others:
                yield from (field, text)
