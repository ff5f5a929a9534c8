"""Migrates and starts a Rolecall, and gets credentials from it."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from pathlib import Path

import data
from database import Database, new_postgres_database
from harness import HERE, PASSWORD, Request, Server, free_port, serving

BINARY = os.environ.get("ROLECALL_BIN", str(HERE.parent / "dist/rolecall"))


@contextmanager
def migrated(folder: Path, postgres: str | None) -> Iterator[Database]:
    with new_postgres_database(postgres) if postgres else nullcontext(f"sqlite://{folder}/rolecall.db") as url:
        subprocess.run([BINARY, "migrate"], cwd=folder, env={"DATABASE_URL": url}, check=True, capture_output=True)
        with closing(Database(url)) as database:
            yield database


def running(folder: Path, url: str, **settings: str) -> AbstractContextManager[Server]:
    port = free_port()
    return serving([BINARY], port, folder, {"DATABASE_URL": url, "ROLECALL_LISTEN": f"127.0.0.1:{port}", **settings})


def sign_in(user: int) -> Request:
    body = {"email": data.email(user), "password": PASSWORD}
    return Request(
        "POST", "/api/auth/login", "", body, lambda reply: reply["data"]["user"]["id"] == str(data.user_id(user))
    )


def session(server: Server, user: int) -> str:
    return str(server.ask(sign_in(user))["data"]["token"])


class App:
    """One of the filled apps, with a session of its owner and a key."""

    def __init__(self, server: Server, index: int, owner: int | None = None) -> None:
        self.server = server
        self.path = f"/api/apps/{data.app_id(index)}"
        self.owner = session(server, index * data.MEMBERS_PER_APP if owner is None else owner)
        made = server.ask(Request("POST", f"{self.path}/keys", self.owner, {"name": "Benchmark"}))
        self.key = str(made["data"]["token"])

    def put(self, kind: str, uid: str, parent: dict[str, str] | None = None) -> Request:
        """Registers or moves a resource."""

        def is_right(reply: dict[str, dict[str, object]]) -> bool:
            return reply["data"]["uid"] == uid and reply["data"]["parent"] == parent

        return Request("PUT", f"{self.path}/resources/{kind}/{uid}", self.key, {"parent": parent}, is_right)

    def share(self, kind: str, uid: str, user: int, granted: bool = True) -> Request:
        path = f"{self.path}/resources/{kind}/{uid}/shares/{data.user_id(user)}"
        return Request("PUT", path, self.key, {"level": "ro"}) if granted else Request("DELETE", path, self.key)
