"""Rust source as tokens, without its comments, attributes and unit tests."""

import re
from dataclasses import dataclass

TOKEN = re.compile(
    r"""(?P<comment>//[^\n]*)
      | (?P<string>b?r(?P<fence>\#*)".*?"(?P=fence) | b?"(?:\\.|[^"\\])*")
      | (?P<char>b?'(?:\\u\{\w+\}|\\.|[^'\\])')
      | (?P<lifetime>'\w+)
      | (?P<word>\w+)
      | (?P<mark>::|\S)""",
    re.VERBOSE | re.DOTALL,
)
OPENING, CLOSING = ("(", "[", "{"), (")", "]", "}")


@dataclass(frozen=True)
class Token:
    kind: str
    text: str
    line: int


def end_of_group(tokens: list[Token], start: int) -> int:
    """The index after the bracket that closes the one at `start`."""
    depth = 0
    for index in range(start, len(tokens)):
        depth += (tokens[index].text in OPENING) - (tokens[index].text in CLOSING)
        if depth == 0:
            return index + 1
    return len(tokens)


def tokenize(source: str) -> list[Token]:
    source = source.split("#[cfg(test)]\nmod tests {")[0]
    tokens, line, read = [], 1, 0
    for match in TOKEN.finditer(source):
        line, read = line + source.count("\n", read, match.start()), match.start()
        if match.lastgroup != "comment":
            tokens.append(Token(match.lastgroup or "", match.group(), line))
    return without_attributes(tokens)


def without_attributes(tokens: list[Token]) -> list[Token]:
    kept, index = [], 0
    while index < len(tokens):
        ahead = "".join(token.text for token in tokens[index : index + 3])
        if ahead.startswith(("#[", "#![")):
            index = end_of_group(tokens, index + ahead.index("["))
        else:
            kept.append(tokens[index])
            index += 1
    return kept
