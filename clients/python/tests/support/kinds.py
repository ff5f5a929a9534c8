"""What each kind of column holds, and what rules compare it with."""

import math
import uuid
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal


@dataclass
class Kind:
    stored: list
    """Besides null."""
    operands: list = field(default_factory=list)
    """Lists, each of one type."""
    items: list = field(default_factory=list)
    """The same, for `contains` and `overlaps`."""


WORDS = [
    "draft",
    "Draft",
    "DRAFT",
    "draft ",
    "",
    "é",
    "É",
    "z",
    "10",
    "9",
    "100%",
    "%s",
    "it's",
    '["draft"]',
    "😀",
    "a\\b",
]
UUIDS = [uuid.UUID(int=number * 0x1F3D_5B79_ACE0_2468_1357_9BDF_0246_8ACE) for number in range(1, 6)]
NOON = datetime(2024, 2, 29, 12, tzinfo=timezone.utc)
MOMENTS = [NOON + timedelta(microseconds=step) for step in (0, 1, -1, 12 * 3600 * 10**6, -(10**15), 4 * 10**15)]
TIMES = [{"time": moment.isoformat()} for moment in MOMENTS] + [{"now": "-30d"}, {"time": "2024-02-29T00:00:00Z"}]
INTEGERS = [0, 1, -1, 7, 2**24 + 1, 2**53, 2**53 + 1, 2**63 - 1, -(2**63)]
# With halves, which each ORM rounds in its own way as it reads them from SQLite.
AMOUNTS = ["0", "0.1", "0.3", "-0.3", "1.005", "1.015", "0.125", "0.135", "2.675", "-2.675", "0.005", "10", "999999.99"]
CENTS = [0, 0.1, 0.3, -0.3, 0.1 + 0.2, 1, 1.01, 1.02, 0.12, 0.13, 0.14, 2.67, 2.68, -2.67, -2.68, 0.01, 10, 999999.99]

TEXT = Kind(WORDS, [WORDS])
PADDED = Kind(["ab", "abc", "AB", ""], [["ab", "ab ", "abc", "AB ", "   "]])
TIME_AS_TEXT = Kind(["2024-02-29", "2024-02-29T13:00:00+01:00", "2024-02-30", "soon", "1999-01-01 00:00"], [TIMES])
UUID = Kind(UUIDS, [[*map(str, UUIDS), UUIDS[0].hex, str(UUIDS[1]).upper()]])
INTEGER = Kind(INTEGERS, [INTEGERS, [0.5, 7.0, -1.5, 1e30]])
FLOAT = Kind([0.0, 0.1, 0.1 + 0.2, -1.5, 7.0, 2.0**53, 1e300, math.inf, math.nan], [[0, 0.1, 0.3, -1.5, 7, 2**53 + 1]])
REAL = Kind([0.1, 0.5, -1.5, 7.0], [[0.1, 0.10000000149011612, 0.5, 7]])
DECIMAL = Kind([*map(Decimal, AMOUNTS)], [CENTS])
LONG_DECIMAL = Kind([*map(Decimal, ["0.1", "0.10000000000000000001", "7", "1234567.89"])], [[0.1, 7, 1234567.89]])
BOOLEAN = Kind([True, False], [[True, False]])
AWARE = Kind(MOMENTS, [TIMES])
NAIVE = Kind([moment.replace(tzinfo=None) for moment in MOMENTS], [TIMES])
DATE = Kind([date(2024, 2, 29), date(2024, 3, 1), date(1999, 1, 1)], [TIMES, ["2024-02-29", "2024-03", "2024"]])
JSON = Kind(
    [["draft"], ["Draft", "é"], [], [1, 2.5], [True], [["draft"]], {"draft": 1}, "draft", 1, ["1", None], '["draft"]'],
    items=[["draft", "Draft", "é", "1"], [1, 2.5, 0], [True, False]],
)
TEXTS = Kind([["draft"], ["Draft", "é"], [], ["z", None]], items=[["draft", "Draft", "DRAFT", "é", "z"]])
INTEGER_LIST = Kind([[1], [2, 3], []], items=[[1, 2, 4, 2**40]])
UUID_LIST = Kind([UUIDS[:1], UUIDS[1:3], []], items=UUID.operands)
BYTES = Kind([b"draft", b""])
DURATION = Kind([timedelta(0), timedelta(days=19_782)])
