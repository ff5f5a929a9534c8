"""Runs statements through psycopg, or without a URL through sqlite3, and prints the last one's first column as JSON."""

import json
import sqlite3
import sys
from typing import Any

import psycopg


def first_column(url: str | None, statements: list[tuple[str, list[Any]]]) -> list[Any]:
    with psycopg.connect(url) if url else sqlite3.connect(":memory:") as connection:
        cursors = [connection.execute(text, params) for text, params in statements]
        return [row[0] for row in cursors[-1]]


if __name__ == "__main__":
    print(json.dumps(first_column(sys.argv[2] if len(sys.argv) > 2 else None, json.loads(sys.argv[1]))))
