"""Rolecall's side of each comparison."""

import itertools
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import data
from harness import SECONDS, Request, Result, Server, Workload, meanwhile
from installation import migrated, running, session, sign_in

SESSIONS = 1_000
# No check is by or about this user.
SUPERADMIN = 9


def invite_import(app: int, token: str, rows: int, run: int) -> Request:
    file = "Email,Name,Role\n" + "".join(f"{rows}.{run}.{row}@example.com,Person {row},Viewer\n" for row in range(rows))
    path = f"/api/apps/{data.app_id(app)}/invites/import"
    return Request("POST", path, token, file, lambda reply: reply["data"]["summary"]["created"] == rows)


class Rolecall:
    """A filled server, with one session in each of a thousand apps."""

    def __init__(self, server: Server, apps: int) -> None:
        self.server = server
        self.apps = apps
        self.idle = server.idle()
        self.users = [app * data.MEMBERS_PER_APP + 1 for app in range(0, apps, apps // SESSIONS)]
        with ThreadPoolExecutor(4) as pool:
            self.tokens = list(pool.map(self.token, self.users))

    def token(self, user: int) -> str:
        return session(self.server, user)

    def path(self, user: int, rest: str) -> str:
        return f"/api/apps/{data.app_id(user // data.MEMBERS_PER_APP)}{rest}"

    def checks(self) -> list[Request]:
        def check(user: int, token: str, allowed: bool) -> Request:
            record = {"author_id": str(data.user_id(user if allowed else 0))}
            body = {"entity": "invoice", "action": "update", "record": record}
            return Request(
                "POST", self.path(user, "/check"), token, body, lambda reply: reply["data"]["allowed"] == allowed
            )

        return [
            check(user, token, turn % 2 == 0)
            for turn, (user, token) in enumerate(zip(self.users, self.tokens, strict=True))
        ]

    def check(self) -> Workload:
        return self.server.workload(self.checks())

    def check_while_roles_change(self) -> Workload:
        """Twenty changes a second. They hit users who are being checked, and leave the answers the same."""
        owners, check, turns = [self.token(user - 1) for user in self.users[:50]], self.check(), itertools.count()

        def change() -> None:
            turn = next(turns)
            user, role = self.users[turn % 50], ["reviewer", "user"][turn // 50 % 2]
            self.server.ask(
                Request("PATCH", self.path(user, f"/members/{data.user_id(user)}"), owners[turn % 50], {"role": role})
            )

        def run() -> Result:
            with meanwhile(change, 1 / 20) as changes:
                result = check()
            if len(changes) < 19 * SECONDS:
                raise RuntimeError(f"only {len(changes)} roles changed in {SECONDS} seconds")
            return result

        return run

    def role_changes(self) -> Result:
        """Each is a real change, with its audit row and its flush to disk."""
        owners = {user: self.token(user - 1) for user in self.users[50:150]}
        changes = [
            Request("PATCH", self.path(user, f"/members/{data.user_id(user)}"), owner, {"role": role})
            for role in ["reviewer", "user"]
            for user, owner in owners.items()
        ]
        return self.server.workload(changes, connections=8)()

    def member_pages(self, query: str) -> list[Request]:
        def is_right(reply: dict[str, list[object]]) -> bool:
            return len(reply["data"]) == data.MEMBERS_PER_APP

        return [
            Request("GET", self.path(user, f"/members{query}"), token, None, is_right)
            for user, token in zip(self.users, self.tokens, strict=True)
        ]

    def members(self) -> Workload:
        return self.server.workload(self.member_pages(""))

    def uncached_members(self) -> Workload:
        """No page is asked for twice: each run has its own order, and each of its requests its own app and limit."""
        orders = iter(["name", "-name", "email", "-email", "joined_at", "-joined_at"])

        def run() -> Result:
            order = next(orders)
            pages = [page for limit in range(21, 81) for page in self.member_pages(f"?sort={order}&limit={limit}")]
            result = self.server.load(pages, 32)
            if result.refused or result.succeeded >= len(pages):
                raise RuntimeError("pages of members were refused, or asked for twice")
            for page in self.member_pages(f"?sort={order}&limit=100")[:10]:
                self.server.ask(page)
            return result

        return run

    def sign_ins(self) -> Workload:
        return self.server.workload([sign_in(user) for user in self.users[:50]], connections=8)

    def check_during_flood(self) -> tuple[Result, float]:
        """Checks, warmed up like the others, while 256 connections sign in, and the peak memory since the start."""
        self.check()
        with ThreadPoolExecutor() as pool:
            flood = pool.submit(self.server.load, [sign_in(user) for user in self.users], 256, 2 * SECONDS + 2)
            time.sleep(1)
            result = self.server.load(self.checks(), 32, 2 * SECONDS)
            if result.refused or not flood.result().per_second:
                raise RuntimeError("checks were refused during the flood, or no sign-in got through")
        time.sleep(2)
        return result, self.server.megabytes("VmHWM")

    def import_seconds(self, rows: int) -> tuple[float, float]:
        """The median time of an import, and the slowest sign-in meanwhile."""
        owner = self.token(0)
        with meanwhile(lambda: self.server.ask(sign_in(1)), 0.1) as sign_ins:
            seconds = statistics.median(self.server.seconds_for(invite_import(0, owner, rows, run)) for run in range(3))
        return seconds, max(sign_ins)

    def big_app_milliseconds(self, query: str, total: int) -> float:
        """The median of uncached reads: a role changes before each."""
        owner, members = self.token(0), f"/api/apps/{data.app_id(self.apps)}/members"
        read = Request("GET", f"{members}?{query}", owner, None, lambda reply: reply["pagination"]["total"] == total)
        times = []
        for role in ["viewer", "user"] * 8:
            self.server.ask(Request("PATCH", f"{members}/{data.user_id(1)}", owner, {"role": role}))
            times.append(self.server.seconds_for(read))
        return statistics.median(times) * 1e3


@contextmanager
def filled(folder: Path, postgres: str | None, apps: int, with_big_app: bool) -> Iterator[Rolecall]:
    with migrated(folder, postgres) as database:
        data.fill(database, apps, apps * data.MEMBERS_PER_APP if with_big_app else 0)
        database.execute(f"UPDATE users SET is_superadmin = true WHERE email = '{data.email(SUPERADMIN)}'")
        database.settle()
        with running(folder, database.url) as server:
            yield Rolecall(server, apps)
