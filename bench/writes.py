"""Small writes from many apps at once. Each server gets the same fresh data, without the large tree."""

import statistics
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import data
from database import Database
from harness import HERE, NUMBER, NewFolder, Numbers, Result, Server, Workload, free_port, in_turn, serving
from installation import App, migrated, running
from report import compare, report

WRITING_APPS = 32
DELAY_MS = 2
RUNS = 3


class Writers:
    """Apps that register resources, each with its own key."""

    def __init__(self, server: Server, database: Database) -> None:
        self.server = server
        self.database = database
        self.apps = [App(server, index) for index in range(WRITING_APPS)]
        self.uids = Numbers()

    def workload(self, apps: int) -> Workload:
        lines = [app.put("note", NUMBER) for app in self.apps[:apps]]

        def run() -> Result:
            first = self.uids.turn
            before = self.database.count("resources WHERE kind = 'note'")
            result = self.server.load(lines, 32, numbers=self.uids)
            # Waits for what wrk left in the server's queue.
            self.server.ask(self.apps[0].put("marker", str(first)))
            added = self.database.count("resources WHERE kind = 'note'") - before
            if result.refused or added < result.succeeded:
                raise RuntimeError(f"{result.refused} writes were refused, and {result.succeeded} made {added} rows")
            return result

        return run


@contextmanager
def filled(folder: Path, postgres: str | None) -> Iterator[Database]:
    with migrated(folder, postgres) as database:
        data.fill(database, 1_000)
        database.settle()
        yield database


@contextmanager
def relayed(folder: Path, url: str) -> Iterator[str]:
    """The same database, further away."""
    port, direct = free_port(), urlsplit(url).port
    with serving([sys.executable, str(HERE / "relay.py"), str(port), str(direct), str(DELAY_MS)], port, folder):
        yield url.replace(f":{direct}/", f":{port}/")


def round_trip_ms(url: str) -> float:
    times = []
    with closing(Database(url)) as database:
        for _ in range(200):
            started = time.perf_counter()
            database.count("installation")
            times.append(time.perf_counter() - started)
    return statistics.median(times) * 1e3


def measure_behind_relay(postgres: str, folder: NewFolder) -> None:
    home = folder()
    with filled(home, postgres) as database, relayed(folder(), database.url) as url:
        figure = f"{round_trip_ms(url):.2f} ms, and {round_trip_ms(database.url):.2f} ms without it"
        report(f"An idle round trip through a relay that adds {DELAY_MS} ms", figure)
        with running(home, url) as server:
            distant = Writers(server, database)
            one, many = in_turn(distant.workload(1), distant.workload(WRITING_APPS), runs=RUNS)
    report("Behind it: small writes from one app", one)
    compare("Behind it: from 32 apps", many, one, "one app")


def measure(postgres: str | None, folder: NewFolder) -> None:
    home = folder()
    with filled(home, postgres) as database, running(home, database.url) as server:
        writers = Writers(server, database)
        many, one = in_turn(writers.workload(WRITING_APPS), writers.workload(1), runs=RUNS)
    report("Small writes from 32 apps", many)
    report("Small writes from one app", one)
    if postgres:
        measure_behind_relay(postgres, folder)
