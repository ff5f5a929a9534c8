"""Checks, members and sign-ins, each against a peer."""

import os
import subprocess
from contextlib import ExitStack

import bundle
import peers
import workloads
from database import new_postgres_database
from harness import SECONDS, NewFolder, Result, in_turn
from report import compare, heading, report
from workloads import Rolecall

PARTS = ["checks", "members", "sign-ins", "imports", "bundle"]
CACHED_MEMBERS = "The same from the cache"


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
    compare("Authenticated check", check, cerbos, "Cerbos")
    report("Its p99", f"{check.p99_ms / cerbos.p99_ms:.2f} × Cerbos's")
    compare("A check while roles change 20 times a second", changing, cerbos, "Cerbos")
    compare("On ten times the data", larger, check, "the plain check")


def compare_members(rolecall: Rolecall, large: Rolecall, folder: NewFolder) -> None:
    with (
        new_postgres_database(os.environ["ROLECALL_TEST_POSTGRES"]) as url,
        peers.better_auth_members(folder(), url) as pages,
    ):
        better_auth, uncached, cached = in_turn(pages, rolecall.uncached_members(), rolecall.members())
    report("Better Auth: a page of members", better_auth)
    compare("A page of members, uncached", uncached, better_auth, "Better Auth")
    compare(CACHED_MEMBERS, cached, better_auth, "Better Auth")
    for work, query, total in [
        ("First page", "", 100_000),
        ("Narrow search", "q=user7777", 11),
        ("Broad search", "q=example", 100_000),
        ("Two-word search", "q=example+person", 100_000),
    ]:
        millis = large.big_app_milliseconds(query, total)
        report(f"{work} of 100,000 members, uncached", f"{millis:.1f} ms")


def compare_sign_ins_and_memory(rolecall: Rolecall, folder: NewFolder) -> None:
    with peers.pocketbase_idle_and_sign_ins(folder()) as (their_idle, their_sign_ins):
        pocketbase, bare, sign_ins = in_turn(their_sign_ins, bare_hashes, rolecall.sign_ins())
    report("PocketBase: sign-in", pocketbase)
    report("Bare Argon2id", f"{bare.per_second:.0f}/s; {bare.per_second / pocketbase.per_second:.2f} × PocketBase")
    compare("Sign-in", sign_ins, pocketbase, "PocketBase")
    report("Its rate", f"{sign_ins.per_second / bare.per_second:.2f} × the bare hash")
    flooded, peak = rolecall.check_during_flood()
    report("Check during a flood of sign-ins", flooded)
    report("Peak memory, through that flood", f"{peak:.0f} MB")
    report("PocketBase: idle memory", their_idle)
    report("Idle memory", rolecall.idle)


def measure_imports(rolecall: Rolecall) -> None:
    (small, _), (big, slowest) = rolecall.import_seconds(1_000), rolecall.import_seconds(10_000)
    figure = f"{big:.2f} s, {big / small:.1f} × 1,000 rows; slowest sign-in meanwhile {slowest:.2f} s"
    report("Import of 10,000 rows", figure)
    report("Role changes, from 8 connections", rolecall.role_changes())


def measure(parts: set[str], name: str, postgres: str | None, folder: NewFolder) -> None:
    heading("Checks, members and sign-ins", name)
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
            bundle.measure(rolecall.server)
