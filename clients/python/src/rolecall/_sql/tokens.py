"""Finds the columns and placeholders in the server's SQL."""

import itertools
import re

from ..types import Sql
from .pieces import Field, Param, Piece, mangled

TOKEN = re.compile(r"""('[^']*'|COLLATE "\w+"|"[^"]*"|`[^`]*`|\$\d+|\?|%s)""")
# The server's own aliases have a space, which no field has.
FIELD = re.compile(r"""["`](\w+)["`]""")
# A stray quote, a comment or a second statement.
FOREIGN = re.compile(r"""['"`;\\$]|--|/\*""")


def pieces_of(sql: Sql) -> list[Piece]:
    # Plain text and tokens take turns.
    parts = TOKEN.split(sql["text"])
    _refuse_foreign(" ".join(parts[::2]))
    _refuse_misnumbered([token for token in parts[1::2] if _is_placeholder(token)], len(sql["params"]))

    params = iter(sql["params"])
    pieces: list[Piece] = [parts[0]]
    for token, text in zip(parts[1::2], parts[2::2], strict=True):
        if _is_placeholder(token):
            pieces += [Param(next(params)), text]
        elif field := FIELD.fullmatch(token):
            if text.startswith("."):
                raise mangled("ask for it without table, since the adapter names that")
            pieces += [Field(field[1]), text]
        else:
            pieces[-1] = f"{pieces[-1]}{token}{text}"
    return pieces


def _is_placeholder(token: str) -> bool:
    return token[0] in "$?%"


def _refuse_misnumbered(placeholders: list[str], params: int) -> None:
    numbers = [int(placeholder[1:]) for placeholder in placeholders if placeholder[0] == "$"]
    if len(placeholders) != params or any(after != before + 1 for before, after in itertools.pairwise(numbers)):
        raise mangled("its placeholders do not match its parameters")


def _refuse_foreign(plain_text: str) -> None:
    if FOREIGN.search(plain_text):
        raise mangled("its SQL holds more than a condition")
    steps = (1 if bracket == "(" else -1 for bracket in re.findall("[()]", plain_text))
    depths = list(itertools.accumulate(steps, initial=0))
    if min(depths) < 0 or depths[-1] != 0:
        raise mangled("the brackets of its SQL do not match")
