"""Runs each part in turn, and prints the figures with their ratios. A run of all parts also draws the chart.

Arguments name databases and parts. With none of a kind, all of that kind run.
"""

import os
import sys
import tempfile
from pathlib import Path

import chart
import comparisons
import neighbours
import oauth
import rules
import sharing
import trees
import writes
from harness import HERE, NewFolder
from installation import App, migrated, running
from report import heading, print_tables

DATABASES = {"sqlite": "SQLite", "postgres": "Postgres"}
TREE_PARTS = ["misses", "churn", "lists", "batches", "neighbours"]
PARTS = [*comparisons.PARTS, "rules", "writes", *TREE_PARTS, "oauth"]
CHART = HERE.parent / "dist/performance.svg"


def measure_tree(parts: set[str], postgres: str | None, folder: NewFolder) -> None:
    """They share one server. Peak memory is read first, and the tree is deleted last."""
    home = folder()
    with migrated(home, postgres) as database:
        trees.fill(database)
        if "neighbours" in parts:
            trees.fill_for_large_work(database)
        database.settle()
        with running(home, database.url) as server:
            app = App(server, trees.BIG_APP, trees.OWNER)
            if "misses" in parts:
                sharing.measure_misses(app, folder)
            if "churn" in parts:
                sharing.measure_churn(app)
            if "lists" in parts:
                sharing.measure_lists(app)
            if "batches" in parts:
                sharing.measure_batches(app)
            if "neighbours" in parts:
                neighbours.measure(app, database, home)


def measure(parts: set[str], database: str, folder: NewFolder) -> None:
    postgres = os.environ["ROLECALL_TEST_POSTGRES"] if database == "postgres" else None
    if parts.intersection(comparisons.PARTS):
        comparisons.measure(parts, DATABASES[database], postgres, folder)
    if "rules" in parts:
        rules.measure(DATABASES[database], postgres, folder)
    if parts.intersection(["writes", *TREE_PARTS]):
        heading("Tenants and sharing", DATABASES[database])
    if "writes" in parts:
        writes.measure(postgres, folder)
    if parts.intersection(TREE_PARTS):
        measure_tree(parts, postgres, folder)
    if "oauth" in parts:
        oauth.measure(DATABASES[database], postgres, folder)


def main() -> None:
    asked = set(sys.argv[1:])
    if unknown := asked.difference(DATABASES, PARTS):
        sys.exit(f"unknown: {' '.join(unknown)}\ndatabases: {' '.join(DATABASES)}\nparts: {' '.join(PARTS)}")
    parts = asked.intersection(PARTS) or set(PARTS)
    databases = [name for name in DATABASES if name in asked] or list(DATABASES)
    titles = [DATABASES[name] for name in databases]
    try:
        with tempfile.TemporaryDirectory() as scratch:
            for database in databases:
                measure(parts, database, lambda: Path(tempfile.mkdtemp(dir=scratch)))
    finally:
        print_tables(titles)
    if parts == set(PARTS):
        CHART.write_text(chart.draw(titles, left_out={comparisons.CACHED_MEMBERS}))
        print(f"The chart is {CHART}", file=sys.stderr)


if __name__ == "__main__":
    main()
