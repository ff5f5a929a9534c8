"""Fills a migrated Rolecall database by SQL, since the API would take many minutes."""

import json
import uuid
from collections.abc import Iterator

import argon2

from database import Database, Row
from harness import PASSWORD

MEMBERS_PER_APP = 10
NOW = "2026-01-01T00:00:00+00:00"


def user_id(index: int) -> uuid.UUID:
    return uuid.uuid5(uuid.NAMESPACE_OID, f"user {index}")


def app_id(index: int) -> uuid.UUID:
    return uuid.uuid5(uuid.NAMESPACE_OID, f"app {index}")


def email(index: int) -> str:
    return f"user{index}@example.com"


def name(index: int) -> str:
    return f"person {user_id(index).hex[:10]}"


def tables(apps: int, big_app_members: int) -> Iterator[tuple[str, list[Row]]]:
    """App `n` has users `10n` (its owner) to `10n + 9`. The big app comes last, and user 0 owns it."""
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
        + [app(app_id(index), False) for index in range(apps + (big_app_members > 0))],
    )
    yield "memberships", [membership(index // MEMBERS_PER_APP, index, index % MEMBERS_PER_APP == 0) for index in users]
    yield "policies", [{"id": uuid.uuid4(), "app_id": app_id(index), **policy} for index in range(apps)]
    if big_app_members:
        yield "memberships", [membership(apps, index, index == 0) for index in range(big_app_members)]


def fill(database: Database, apps: int, big_app_members: int = 0) -> None:
    for table, rows in tables(apps, big_app_members):
        database.insert(table, rows)
