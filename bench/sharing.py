"""Checks, lists and registrations in the app with a million resources."""

import itertools
import json
import statistics
import time
import uuid
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import data
import peers
import trees
from harness import NUMBER, SECONDS, NewFolder, Numbers, Request, Result, in_turn, meanwhile
from installation import App, session
from report import compare, report

# A prime, so every document comes once before any comes again.
STRIDE = 611_953
# Whom a check asks about repeats after this many documents: each folder has one who is allowed, and one who is not.
CYCLE = 2 * len(trees.LOWEST)
BATCH = 1_000
# A little less than the reply, which has each uid three times: in its tree, and for both dialects.
WHOLE_FILTER_BYTES = 3 * trees.DOCUMENTS * len('"123456"')


def is_allowed(document: int) -> bool:
    return document % CYCLE < CYCLE // 2


def asker(document: int) -> int:
    return trees.reader(trees.folder_of(document), is_allowed(document))


def check(app: App, document: int, uid: str | None = None) -> Request:
    user = str(data.user_id(asker(document)))
    body = {"user_id": user, "entity": "document", "action": "read", "uid": uid or str(document)}

    def is_right(reply: Any) -> bool:
        # A document that was not found would be denied too.
        found = reply["data"]["reason"].get("registered") is not False
        return bool(found and reply["data"]["allowed"] == is_allowed(document))

    return Request("POST", f"{app.path}/check", app.key, body, is_right)


def add_document(app: App, folder: int = trees.LOWEST[0]) -> str:
    uid = uuid.uuid4().hex
    app.server.ask(app.put("document", uid, trees.folder_key(folder)))
    return uid


def filter_of(app: App, token: str, kind: str) -> Request:
    return Request("POST", f"{app.path}/filter", token, {"entity": kind, "action": "read", "uid_column": "id"})


def whole_filter_seconds(app: App, token: str, at_once: int) -> float:
    """Just after a write that changes the answer."""
    add_document(app)
    return app.server.download(filter_of(app, token, "document"), at_once, WHOLE_FILTER_BYTES)


def measure_misses(app: App, folder: NewFolder) -> None:
    documents = Numbers(STRIDE, trees.DOCUMENTS)
    lines = [check(app, document, NUMBER) for document in range(CYCLE)]

    def run() -> Result:
        result = app.server.load(lines, 32, numbers=documents)
        if result.refused:
            raise RuntimeError("checks by uid were refused under load")
        for _ in range(100):
            app.server.ask(check(app, documents.take()))
        return result

    with peers.cerbos_checks(folder()) as checks:
        cerbos, misses = in_turn(checks, run)
    peak = app.server.megabytes("VmHWM")
    report("Cerbos: check, no authentication", cerbos)
    compare("Check by uid among 1,000,000 resources, uncached", misses, cerbos, "Cerbos")
    report("Peak memory, through those checks", f"{peak:.0f} MB")


def measure_churn(app: App) -> None:
    """The new rows go into the folders and to the users that are being checked, and leave the answers the same."""
    numbers = Numbers(STRIDE, trees.DOCUMENTS)
    documents = [numbers.take() for _ in range(1_000)]
    checks, turns = app.server.workload([check(app, document) for document in documents]), itertools.cycle(documents)

    def register_and_share() -> None:
        beside = next(turns)
        app.server.ask(app.share("document", add_document(app, trees.folder_of(beside)), asker(beside)))

    def checks_while_writing() -> Result:
        with meanwhile(register_and_share, 1 / 20) as rows:
            result = checks()
        if len(rows) < 19 * SECONDS:
            raise RuntimeError(f"only {len(rows)} rows were registered and shared in {SECONDS} seconds")
        return result

    quiet, busy = in_turn(checks, checks_while_writing)
    report("Check by uid, in quiet", quiet)
    compare("While the app registers and shares 20 rows a second", busy, quiet, "the quiet rate")


def measure_lists(app: App) -> None:
    """Before each read comes a write that changes its answer, so no cache can have it."""
    server, member = app.server, session(app.server, trees.READER_OF_ALL)
    for uid in "ab":
        server.ask(app.put("template", uid))
        server.ask(app.share("template", uid, trees.READER_OF_ALL))

    def two_rows(work: str, read: Request, uids_in: Callable[[Any], list[str]]) -> None:
        times = []
        for expected in [["a"], ["a", "b"]] * 8:
            server.ask(app.share("template", "b", trees.READER_OF_ALL, granted="b" in expected))
            started = time.perf_counter()
            reply = server.ask(read)
            times.append(time.perf_counter() - started)
            if sorted(uids_in(reply["data"])) != expected:
                raise RuntimeError(f"wrong answer to {read.path}: {reply}")
        millis = statistics.median(times) * 1e3
        report(f"{work} of a type with two rows, uncached", f"{millis:.1f} ms")

    def first_page_seconds() -> float:
        read = Request("GET", f"{app.path}/resources", app.owner)
        before = server.ask(read)["pagination"]["total"]
        read.is_right = lambda reply: len(reply["data"]) == 20 and reply["pagination"]["total"] == before + 1
        add_document(app)
        return server.seconds_for(read)

    two_rows("Filter", filter_of(app, member, "template"), lambda found: found["condition"]["or"][0]["uids"])
    listing = Request("GET", f"{app.path}/resources?type=template", member)
    two_rows("List", listing, lambda found: [row["uid"] for row in found])
    seconds = statistics.median(first_page_seconds() for _ in range(3))
    report("An admin's first page of 1,000,000 resources, uncached", f"{seconds * 1e3:,.1f} ms")
    seconds = statistics.median(whole_filter_seconds(app, member, 1) for _ in range(3))
    report("Filter of the whole tree, uncached", f"{seconds:.2f} s")


def measure_batches(app: App) -> None:
    """Each batch puts ten rows into each of a hundred folders. Replies are parsed after the clock has stopped."""

    def batch(first: int) -> Request:
        numbers = range(first, first + BATCH)
        rows = [{"type": "page", "uid": str(n), "parent": trees.folder_key(trees.folder_of(n // 10))} for n in numbers]

        def is_right(reply: Any) -> bool:
            return [{field: row[field] for field in rows[0]} for row in reply["data"]] == rows

        return Request("POST", f"{app.path}/resources/batch", app.key, json.dumps({"resources": rows}), is_right)

    # So few that the tree stays near its size for what follows.
    batches = iter([batch(first) for first in range(0, 100 * BATCH, BATCH)])
    started = time.perf_counter()

    def send() -> list[tuple[Request, tuple[int, bytes]]]:
        sent = []
        with app.server.connect() as connection:
            while time.perf_counter() - started < 2 * SECONDS and (request := next(batches, None)):
                sent.append((request, connection.send(request)))
        return sent

    with ThreadPoolExecutor() as pool:
        senders = [pool.submit(send) for _ in range(2)]
        sent = [one for sender in senders for one in sender.result()]
    rate = len(sent) * BATCH / (time.perf_counter() - started)
    for request, reply in sent:
        request.verified(*reply)
    report("Registering in batches of 1,000, from 2 connections", f"{rate:,.0f} resources/s")
