"""How much one app's largest work slows another app's sign-ins and checks. It ends by deleting the large tree."""

import gc
import itertools
import os
import statistics
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import data
import sharing
import trees
from database import Database
from harness import SECONDS, Request, Server, meanwhile
from installation import App, session, sign_in
from report import report
from workloads import invite_import

# None of its members is in the large app.
NEIGHBOUR = trees.APPS // 2
TREE_PURGE_SECONDS = int(os.environ.get("BENCH_PURGE_SECONDS", "15"))
# The least that a row of the filled log takes in CSV.
CSV_ROW_BYTES = 150


@dataclass
class Times:
    sign_ins: list[float]
    checks: list[float]


class Neighbour:
    """Signs in every 100 ms and checks every 10 ms, by session and by key in turn."""

    def __init__(self, server: Server) -> None:
        self.server = server
        app, member = App(server, NEIGHBOUR), NEIGHBOUR * data.MEMBERS_PER_APP + 1
        user = str(data.user_id(member))
        body = {"entity": "invoice", "action": "update", "record": {"author_id": user}}
        self.checks = [
            Request("POST", f"{app.path}/check", token, body, lambda reply: reply["data"]["allowed"])
            for token, body in [(session(server, member), body), (app.key, {**body, "user_id": user})]
        ]
        self.sign_in = sign_in(member + 1)
        with self.probing() as quiet:
            time.sleep(SECONDS)
        self.quiet = quiet

    @contextmanager
    def probing(self) -> Iterator[Times]:
        checks = itertools.cycle(self.checks)
        with self.server.connect() as signing_in, self.server.connect() as checking:
            signing_in.ask(self.sign_in)
            for check in self.checks:
                checking.ask(check)
            # A collection would count as a slow answer.
            gc.disable()
            try:
                with (
                    meanwhile(lambda: signing_in.ask(self.sign_in), 0.1) as sign_in_times,
                    meanwhile(lambda: checking.ask(next(checks)), 0.01) as check_times,
                ):
                    yield Times(sign_in_times, check_times)
                    # Some of the cost comes after the reply, such as evictions and checkpoints.
                    time.sleep(1)
            finally:
                gc.enable()

    def report_quiet(self) -> None:
        figures = [
            f"{name} {statistics.median(times) * 1e3:.1f} ms, slowest {max(times) * 1e3:.1f} ms"
            for name, times in [("sign-in", self.quiet.sign_ins), ("check", self.quiet.checks)]
        ]
        report("Another app's medians, in quiet", "; ".join(figures))

    def report_beside(self, work: str, took: str, times: Times) -> None:
        sign_ins = (max(times.sign_ins) - statistics.median(self.quiet.sign_ins)) * 1e3
        checks = sorted((seconds - statistics.median(self.quiet.checks)) * 1e3 for seconds in times.checks)
        slowest, p99 = checks[-1], checks[len(checks) * 99 // 100]
        figure = f"slowest sign-in {sign_ins:+.0f} ms, check {slowest:+.1f} ms (p99 {p99:+.1f} ms); it took {took}"
        report(f"Beside {work}", figure)


def beside_deletion(neighbour: Neighbour, database: Database, work: str, deletion: Request, patience: int) -> None:
    before = database.count("resources")
    with neighbour.probing() as times:
        seconds, started = neighbour.server.seconds_for(deletion), time.perf_counter()
        while (is_pending := database.count("chores") > 0) and time.perf_counter() - started < patience:
            time.sleep(0.25)
        watched = time.perf_counter() - started
    purged = before - database.count("resources")
    if not purged:
        raise RuntimeError(f"nothing was purged after {work}")
    purge = f"had purged {purged:,} rows when the watch ended after" if is_pending else f"purged {purged:,} rows in"
    neighbour.report_beside(work, f"{seconds * 1e3:,.0f} ms, and {purge} {watched:.0f} s", times)


def measure(app: App, database: Database, folder: Path) -> None:
    server, neighbour = app.server, Neighbour(app.server)
    neighbour.report_quiet()

    upload, reply = invite_import(trees.BIG_APP, app.owner, 10_000, 0), folder / "import.json"
    with neighbour.probing() as times:
        seconds = server.download(upload, into=str(reply))
    upload.verified(200, reply.read_bytes())
    neighbour.report_beside("an import of 10,000 invites", f"{seconds:.2f} s", times)

    export = Request("GET", f"{app.path}/audit.csv", app.owner)
    with neighbour.probing() as times:
        seconds = server.download(export, at_least=trees.AUDIT_ROWS * CSV_ROW_BYTES)
    neighbour.report_beside(f"an export of over {trees.AUDIT_ROWS:,} audit rows", f"{seconds:.2f} s", times)

    member = session(server, trees.READER_OF_ALL)
    with neighbour.probing() as times:
        seconds = sharing.whole_filter_seconds(app, member, 16)
    neighbour.report_beside("16 filters of the whole tree at once", f"{seconds:.2f} s", times)

    server.ask(app.put("folder", "top"))
    with neighbour.probing() as times:
        seconds = server.seconds_for(app.put("folder", str(trees.ROOT), {"type": "folder", "uid": "top"}))
    neighbour.report_beside("moving the tree one level deeper", f"{seconds * 1e3:,.0f} ms", times)

    doomed = App(server, trees.DOOMED_APP)
    work = f"deleting an app of {trees.DOOMED_RESOURCES:,} resources"
    beside_deletion(neighbour, database, work, Request("DELETE", doomed.path, doomed.owner), 120)

    deletion = Request("DELETE", f"{app.path}/resources/folder/{trees.ROOT}", app.key)
    beside_deletion(neighbour, database, "deleting the tree", deletion, TREE_PURGE_SECONDS)
    gone = sharing.check(app, 0)
    gone.is_right = lambda reply: reply["data"]["allowed"] is False
    server.ask(gone)
