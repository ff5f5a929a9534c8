"""Collects the figures, and prints them as Markdown tables with a column for each database."""

import sys

from harness import Result

# By section, work and database.
FIGURES: dict[str, dict[str, dict[str, str]]] = {}
# By work, peer and database.
RATIOS: dict[tuple[str, str], dict[str, float]] = {}
_place = ["", ""]


def heading(section: str, database: str) -> None:
    _place[:] = section, database


def report(work: str, figure: object) -> None:
    section, database = _place
    FIGURES.setdefault(section, {}).setdefault(work, {})[database] = str(figure)
    print(f"{database}: {work}: {figure}", file=sys.stderr, flush=True)


def compare(work: str, ours: Result, theirs: Result, peer: str) -> None:
    ratio = ours.per_second / theirs.per_second
    RATIOS.setdefault((work, peer), {})[_place[1]] = ratio
    report(work, f"{ours}; {ratio:.2f} × {peer}")


def print_tables(databases: list[str]) -> None:
    for section, rows in FIGURES.items():
        print(f"\n### {section}\n\n| Work | {' | '.join(databases)} |\n|---|{'---|' * len(databases)}")
        for work, figures in rows.items():
            print(f"| {work} | {' | '.join(figures.get(database, '') for database in databases)} |")
