"""Which file uses which, through re-exports and globs, and the circles among them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from pathlib import Path

from tokens import CLOSING, OPENING, Token, end_of_group, tokenize

Name = tuple[str, ...]
DEFINERS = {"fn", "struct", "enum", "trait", "type", "const", "static"}
ITEMS = DEFINERS | {"impl", "extern", "!"}


@dataclass
class Module:
    # The module whose file this is: itself, unless it is written inline.
    file: Name
    defined: set[str] = field(default_factory=set)
    imported: dict[str, Name] = field(default_factory=dict)
    globs: list[Name] = field(default_factory=list)
    # The paths that its code spells out. A re-export alone is no use.
    used: set[Name] = field(default_factory=set)


def use_tree(words: list[str], prefix: Name = ()) -> Iterator[tuple[str, Name]]:
    """Takes one tree from the front of `words`, and gives each name with the path that it stands for."""
    path = prefix
    while (word := words.pop(0)) != "{":
        path += (word,) if word != "self" or not prefix else ()
        if words[0] != "::":
            name = path[-1]
            if words[0] == "as":
                name, words[:] = words[1], words[2:]
            yield name, path
            return
        words.pop(0)
    while words[0] != "}":
        yield from use_tree(words, path)
        if words[0] == ",":
            words.pop(0)
    words.pop(0)


class Crate:
    def __init__(self, root: Path) -> None:
        self.modules: dict[Name, Module] = {}
        for path in sorted(root.rglob("*.rs")):
            name = tuple(part for part in path.relative_to(root).with_suffix("").parts if part not in ("mod", "lib"))
            self.read(name, name, tokenize(path.read_text()))

    def read(self, name: Name, file: Name, tokens: list[Token]) -> None:
        module = self.modules[name] = Module(file)
        words = ["", *(token.text for token in tokens), "", ""]
        index, depth, item = 1, 0, ""
        while index <= len(tokens):
            before, word, end = words[index - 1], words[index], index + 1
            depth += (word in OPENING) - (word in CLOSING)
            item = word if depth == 0 and word in ITEMS else item
            if word == "use" and words[end].isidentifier() and before != "<":
                end = words.index(";", index)
                for alias, path in use_tree(words[index + 1 : end + 1]):
                    if alias == "*":
                        module.globs.append(path[:-1])
                    else:
                        module.imported[alias] = path
                        module.used |= set() if before in ("pub", ")") else {path}
            elif word == "mod" and words[end + 1] == "{":
                end = end_of_group(tokens, index + 1) + 1
                self.read((*name, words[index + 1]), file, tokens[index + 2 : end - 2])
            elif before in DEFINERS or words[index - 2] == "macro_rules":
                module.defined |= set() if item in ("impl", "trait", "fn") and depth > 0 else {word}
                # A server function also makes a type.
                module.defined |= {word.title().replace("_", "")} if words[index - 2] == "async" else set()
            elif item == "!" and depth == 1 and word.isidentifier() and words[end] in (":", ",", ")"):
                # A macro such as `ids! { AppId: … }` or `entity!(app, …)` defines what it is given.
                module.defined.add(word)
            elif tokens[index - 1].kind == "word" and before not in (".", "::"):
                while words[end] == "::" and words[end + 1].isidentifier():
                    end += 2
                # A bare lower-case word is a variable, unless it is called.
                if end > index + 1 or word[0].isupper() or words[end] in ("(", "!"):
                    module.used.add(tuple(words[index:end:2]))
            index = end

    def resolve(self, scope: Name, path: Name, seen: frozenset[tuple[Name, str]] = frozenset()) -> Name | None:
        """The module that `path` names or that defines it, or None for another crate's."""
        if not path:
            return scope
        first, rest, module = path[0], path[1:], self.modules[scope]
        start = {"crate": (), "self": scope, "super": scope[:-1]}.get(first, (*scope, first))
        if start in self.modules and (rest or first not in module.imported):
            return self.resolve(start, rest, seen)
        if first in module.defined:
            return scope
        if (scope, first) in seen:
            return None
        seen |= {(scope, first)}
        if first in module.imported:
            return self.resolve(scope, module.imported[first] + rest, seen)
        sources = (self.resolve(scope, glob, seen) for glob in module.globs if glob[0] != first)
        found = (self.resolve(source, path, seen) for source in sources if source is not None and source != scope)
        return next((name for name in found if name is not None), None)

    def uses(self) -> Iterator[tuple[Name, Name]]:
        for name, module in self.modules.items():
            for path in module.used:
                target = self.resolve(name, path)
                if target is not None and self.modules[target].file != module.file:
                    yield module.file, self.modules[target].file


def circles(root: Path) -> Iterator[str]:
    """Within each folder, its files and subfolders must use each other one way only."""
    graphs: dict[Name, dict[str, dict[str, str]]] = defaultdict(lambda: defaultdict(dict))
    for user, used in sorted(set(Crate(root).uses())):
        shared = next(at for at, (a, b) in enumerate(zip((*user, ""), (*used, ""), strict=False)) if a != b)
        source, target = (*user, "mod")[shared], (*used, "mod")[shared]
        graphs[user[:shared]][source][target] = f"{'/'.join(user)} uses {'/'.join(used)}"
    for folder, graph in graphs.items():
        while True:
            try:
                TopologicalSorter(graph).prepare()
                break
            except CycleError as error:
                circle = error.args[1][::-1]
                steps = [graph[source][target] for source, target in pairwise(circle)]
                yield f"{root.joinpath(*folder)}: import circle: {', '.join(steps)}"
                del graph[circle[0]][circle[1]]
