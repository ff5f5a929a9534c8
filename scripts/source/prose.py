"""String literals that read like words for people, which belong in the catalogue."""

import re
from collections.abc import Iterator
from pathlib import Path

from tokens import tokenize

# These speak to operators and programmers, who get English.
UNTRANSLATED = ("cli/", "config/", "server.rs", "http/api/docs/")
# A comment that excuses the literals on the next line, with its reason.
EXCUSE = "// Not translated: "
# It starts with a capitalised word, or has words and ends like a sentence.
PROSE = re.compile(r'^"\W*(?:[A-Z][a-z]+|[AI](?= ))(?:[ ,:.?!’\'"]|$)|[a-z}] [a-z{].*[a-z}”)][.?!…]"$', re.DOTALL)


def loose_text(root: Path) -> Iterator[str]:
    for path in sorted(root.rglob("*.rs")):
        if path.relative_to(root).as_posix().startswith(UNTRANSLATED):
            continue
        source = path.read_text()
        lines = source.splitlines()
        for token in tokenize(source):
            if token.kind == "string" and PROSE.search(token.text) and EXCUSE not in lines[token.line - 2]:
                yield f"{path}:{token.line}: text outside the catalogue: {token.text[:80]}"
