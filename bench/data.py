"""Fills a migrated Rolecall database by SQL, since the API would take many minutes."""

import json
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import closing

import argon2
import psycopg

from harness import PASSWORD

MEMBERS_PER_APP = 10
NOW = "2026-01-01T00:00:00+00:00"
Row = dict[str, object]


def user_id(index: int) -> uuid.UUID:
    return uuid.uuid5(uuid.NAMESPACE_OID, f"user {index}")


def app_id(index: int) -> uuid.UUID:
    return uuid.uuid5(uuid.NAMESPACE_OID, f"app {index}")


def email(index: int) -> str:
    return f"user{index}@example.com"


def name(index: int) -> str:
    return f"person {user_id(index).hex[:10]}"


def tables(apps: int, with_big_app: bool) -> Iterator[tuple[str, list[Row]]]:
    """App `n` has users `10n` (its owner) to `10n + 9`. The big app comes last, and has everyone."""
    users = range(apps * MEMBERS_PER_APP)
    password_hash = argon2.PasswordHasher(time_cost=2, memory_cost=19_456, parallelism=1).hash(PASSWORD)
    flags = {"is_superadmin": False, "email_verified": True, "email_enabled": True, "has_second_factor": False}

    def user(index: int) -> Row:
        names = {"email": email(index), "name": name(index), "name_key": name(index)}
        return {"id": user_id(index), "password_hash": password_hash, "created_at": NOW, **names, **flags}

    def app(id: uuid.UUID, personal: bool) -> Row:
        return {
            "id": id,
            "name": "App",
            "name_key": "app",
            "personal": personal,
            "require_second_factor": False,
            "created_at": NOW,
        }

    def membership(app: int, user: int, owns: bool) -> Row:
        copied = {"name_key": name(user), "email": email(user)}
        return {
            "app_id": app_id(app),
            "user_id": user_id(user),
            "role": "owner" if owns else "user",
            "joined_at": NOW,
            **copied,
        }

    own_invoices = json.dumps([{"field": "author_id", "operator": "eq", "value": {"user": "id"}}])
    policy = {"entity": "invoice", "action": "update", "roles": '["user"]', "conditions": own_invoices}
    yield "users", [user(index) for index in users]
    yield (
        "apps",
        [app(user_id(index), True) for index in users]
        + [app(app_id(index), False) for index in range(apps + with_big_app)],
    )
    yield "memberships", [membership(index // MEMBERS_PER_APP, index, index % MEMBERS_PER_APP == 0) for index in users]
    yield "policies", [{"id": uuid.uuid4(), "app_id": app_id(index), **policy} for index in range(apps)]
    if with_big_app:
        yield "memberships", [membership(apps, index, index == 0) for index in users]


def fill(url: str, apps: int, with_big_app: bool) -> None:
    if url.startswith("sqlite://"):
        with closing(sqlite3.connect(url.removeprefix("sqlite://"))) as sqlite, sqlite:
            for table, rows in tables(apps, with_big_app):
                values = ([v.bytes if isinstance(v, uuid.UUID) else v for v in row.values()] for row in rows)
                sqlite.executemany(
                    f"INSERT INTO {table} ({', '.join(rows[0])}) VALUES ({', '.join('?' * len(rows[0]))})", values
                )
        return
    with psycopg.connect(url, autocommit=True) as postgres:
        for table, rows in tables(apps, with_big_app):
            with postgres.cursor().copy(f"COPY {table} ({', '.join(rows[0])}) FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(list(row.values()))
        # Autovacuum would otherwise do this in the middle of a measurement.
        postgres.execute("VACUUM ANALYZE")
        postgres.execute("CHECKPOINT")


def new_postgres_database(server: str) -> str:
    database = f"bench_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as postgres:
        postgres.execute(f"CREATE DATABASE {database}")
    return f"{server.rsplit('/', 1)[0]}/{database}"
