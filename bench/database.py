"""The benchmark's own connection to a server's database, of either kind."""

import itertools
import sqlite3
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import psycopg

Row = dict[str, object]

sqlite3.register_adapter(uuid.UUID, lambda id: id.bytes)


class Database:
    """Set up to fill fast: it checks no foreign keys, and flushes only in `settle`."""

    def __init__(self, url: str) -> None:
        self.url = url
        self.connection: sqlite3.Connection | psycopg.Connection
        if url.startswith("sqlite://"):
            self.connection = sqlite3.connect(url.removeprefix("sqlite://"))
            self.connection.executescript(
                "PRAGMA synchronous = OFF; PRAGMA cache_size = -500000; PRAGMA wal_autocheckpoint = 0"
            )
        else:
            self.connection = psycopg.connect(url, autocommit=True)
            self.connection.execute("SET session_replication_role = replica")

    def insert(self, table: str, rows: Iterable[Row]) -> None:
        """All rows have the columns of the first, in its order."""
        rest = iter(rows)
        first = next(rest)
        columns, values = ", ".join(first), (tuple(row.values()) for row in itertools.chain([first], rest))
        if isinstance(self.connection, sqlite3.Connection):
            marks = ", ".join("?" * len(first))
            with self.connection:
                self.connection.executemany(f"INSERT INTO {table} ({columns}) VALUES ({marks})", values)
            return
        with self.connection.cursor().copy(f"COPY {table} ({columns}) FROM STDIN") as copy:
            for row in values:
                copy.write_row(row)

    def execute(self, statement: str) -> None:
        self.connection.execute(statement)
        self.connection.commit()

    def settle(self) -> None:
        """Does now what the database or the kernel would otherwise do in the middle of a measurement."""
        if isinstance(self.connection, sqlite3.Connection):
            self.connection.executescript("PRAGMA synchronous = FULL; PRAGMA wal_checkpoint(TRUNCATE)")
        else:
            self.connection.execute("VACUUM ANALYZE")
            self.connection.execute("CHECKPOINT")

    def count(self, rows: str) -> int:
        """`rows` is a table, with or without a WHERE."""
        return int(self.connection.execute(f"SELECT count(*) FROM {rows}").fetchall()[0][0])

    def close(self) -> None:
        self.connection.close()


@contextmanager
def new_postgres_database(server: str) -> Iterator[str]:
    """Dropped afterwards, so that autovacuum does not work on it during later measurements."""
    database = f"bench_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as postgres:
        postgres.execute(f"CREATE DATABASE {database}")
        try:
            yield f"{server.rsplit('/', 1)[0]}/{database}"
        finally:
            postgres.execute(f"DROP DATABASE {database} WITH (FORCE)")
