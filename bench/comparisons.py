"""Checks, members and sign-ins, each against a peer."""

import os
import subprocess
from contextlib import ExitStack

import peers
import workloads
from database import new_postgres_database
from harness import SECONDS, NewFolder, Result, in_turn
from report import compare, heading, report
from workloads import Rolecall

PARTS = ["checks", "members", "sign-ins", "imports", "bundle"]


def bare_hashes() -> Result:
    # With huge pages, which the server asks for too.
    command, env = [os.environ["BENCH_HASH_FLOOR"], str(SECONDS)], {"GLIBC_TUNABLES": "glibc.malloc.hugetlb=1"}
    return Result(float(subprocess.check_output(command, env=env)), 0, 0, 0)


def compare_checks(rolecall: Rolecall, large: Rolecall, folder: NewFolder) -> None:
    with peers.cerbos_checks(folder()) as checks:
        cerbos, check, larger, changing = in_turn(
            checks, rolecall.check(), large.check(), rolecall.check_while_roles_change()
        )
    report("Cerbos: check, no authentication", cerbos)
    compare("Authenticated check", check, cerbos, "Cerbos", 8)
    report("Its p99", f"{check.p99_ms / cerbos.p99_ms:.2f} × Cerbos's", "lower", check.p99_ms < cerbos.p99_ms)
    compare("While roles change 20 times a second", changing, cerbos, "Cerbos", 6)
    compare("On ten times the data", larger, check, "the plain check", 0.8)


def compare_members(rolecall: Rolecall, large: Rolecall, folder: NewFolder) -> None:
    with (
        new_postgres_database(os.environ["ROLECALL_TEST_POSTGRES"]) as url,
        peers.better_auth_members(folder(), url) as pages,
    ):
        better_auth, members = in_turn(pages, rolecall.members())
    report("Better Auth: a page of members", better_auth)
    compare("A page of members", members, better_auth, "Better Auth", 20)
    for work, query, total in [
        ("First page", "", 100_000),
        ("Narrow search", "q=user7777", 11),
        ("Broad search", "q=example", 100_000),
        ("Two-word search", "q=example+person", 100_000),
    ]:
        millis = large.big_app_milliseconds(query, total)
        report(f"{work} of 100,000 members, uncached", f"{millis:.1f} ms", "under 50 ms", millis < 50)


def compare_sign_ins_and_memory(rolecall: Rolecall, folder: NewFolder) -> None:
    with peers.pocketbase_idle_and_sign_ins(folder()) as (their_idle, their_sign_ins):
        pocketbase, bare, sign_ins = in_turn(their_sign_ins, bare_hashes, rolecall.sign_ins())
    report("PocketBase: sign-in", pocketbase)
    report("Bare Argon2id", f"{bare.per_second:.0f}/s; {bare.per_second / pocketbase.per_second:.2f} × PocketBase")
    compare("Sign-in", sign_ins, bare, "the bare hash", 0.9)
    ratio = sign_ins.per_second / pocketbase.per_second
    report("The same", f"{ratio:.2f} × PocketBase", "3 ×", ratio >= 3)
    flooded, peak = rolecall.check_during_flood()
    report("Check during a flood of sign-ins", flooded, "p99 under 25 ms", flooded.p99_ms < 25)
    report("Peak memory, through that flood", f"{peak:.0f} MB", "under 120 MB", peak < 120)
    report("PocketBase: idle memory", their_idle)
    report("Idle memory", rolecall.idle, "at most PocketBase's", rolecall.idle.resident <= their_idle.resident)


def measure_imports(rolecall: Rolecall) -> None:
    (small, _), (big, slowest) = rolecall.import_seconds(1_000), rolecall.import_seconds(10_000)
    figure = f"{big:.2f} s, {big / small:.1f} × 1,000 rows; slowest sign-in meanwhile {slowest:.2f} s"
    report("Import of 10,000 rows", figure, "under 5 s", big < 5)
    report("Role changes, from 8 connections", rolecall.role_changes())


def measure(parts: set[str], name: str, postgres: str | None, folder: NewFolder) -> None:
    heading(f"On {name}")
    with ExitStack() as servers:
        rolecall = servers.enter_context(workloads.filled(folder(), postgres, 1_000, with_big_app=False))
        if parts & {"checks", "members"}:
            large = servers.enter_context(workloads.filled(folder(), postgres, 10_000, with_big_app=True))
            if "checks" in parts:
                compare_checks(rolecall, large, folder)
            if "members" in parts:
                compare_members(rolecall, large, folder)
        if "sign-ins" in parts:
            compare_sign_ins_and_memory(rolecall, folder)
        if "imports" in parts:
            measure_imports(rolecall)
        if "bundle" in parts:
            size = rolecall.bundle_kilobytes()
            report(
                "WASM and JavaScript with one language, as served in brotli",
                f"{size:.0f} kB",
                "under 450 kB",
                size < 450,
            )
