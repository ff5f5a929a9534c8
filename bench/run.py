"""Runs each program in turn, and prints the figures with their ratios and targets."""

import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import data
import peers
import workloads
from harness import RUNS, SECONDS, Result


@dataclass
class Peers:
    cerbos: Result
    pocketbase_idle: float
    pocketbase_sign_in: Result
    better_auth: Result


def report(work: str, figure: object, target: str = "", met: bool = True) -> None:
    print(f"| {work} | {figure} | {target and f'{target}: ' + ('met' if met else 'MISSED')} |", flush=True)


def heading(title: str) -> None:
    print(f"\n{title}\n\n| Work | Figure | Target |\n|---|---|---|", flush=True)


def compare(work: str, ours: Result, theirs: float, name: str, target: float, also: bool = True) -> None:
    ratio = ours.per_second / theirs
    report(work, f"{ours}; {ratio:.2f} × {name}", f"{target} ×", ratio >= target and also)


def bare_hashes_per_second() -> float:
    # Huge pages, as the server asks for.
    command, env = [os.environ["BENCH_HASH_FLOOR"], str(SECONDS)], {"GLIBC_TUNABLES": "glibc.malloc.hugetlb=1"}
    return sorted(float(subprocess.check_output(command, env=env)) for _ in range(RUNS))[RUNS // 2]


def measure_peers(scratch: Path, postgres: str) -> Peers:
    heading("Peers")
    cerbos = peers.cerbos_check(Path(tempfile.mkdtemp(dir=scratch)))
    report("Cerbos: check with one condition, no authentication", cerbos)
    idle, sign_in = peers.pocketbase_idle_and_sign_in(Path(tempfile.mkdtemp(dir=scratch)))
    report("PocketBase: sign-in", f"{sign_in}; {idle:.1f} MB idle")
    members = peers.better_auth_members(Path(tempfile.mkdtemp(dir=scratch)), data.new_postgres_database(postgres))
    report("Better Auth: a page of members", members)
    return Peers(cerbos, idle, sign_in, members)


def measure_rolecall(scratch: Path, postgres: str | None, against: Peers) -> None:
    heading(f"Rolecall on {'Postgres' if postgres else 'SQLite'}")
    cerbos = against.cerbos
    with (
        workloads.filled(Path(tempfile.mkdtemp(dir=scratch)), postgres, 10_000, with_big_app=True) as large,
        workloads.filled(Path(tempfile.mkdtemp(dir=scratch)), postgres, 1_000, with_big_app=False) as rolecall,
    ):
        idle = rolecall.idle_megabytes
        report("Idle memory", f"{idle:.1f} MB", "at most PocketBase's", idle <= against.pocketbase_idle)
        size = rolecall.bundle_kilobytes()
        report("WASM and JavaScript, as served in brotli", f"{size:.0f} kB", "under 450 kB", size < 450)
        # Back to back, since a shared machine's speed drifts.
        check, larger = rolecall.check(), large.check()
        compare("Check, and a p99 below Cerbos's", check, cerbos.per_second, "Cerbos", 8, check.p99_ms < cerbos.p99_ms)
        compare("Check on ten times the data", larger, check.per_second, "the check above", 0.8)
        changing, rate = rolecall.check_while_roles_change()
        compare(f"Check while roles change {rate:.0f} times a second", changing, cerbos.per_second, "Cerbos", 6)
        compare("A page of members", rolecall.members(), against.better_auth.per_second, "Better Auth", 20)

        bare, sign_ins = bare_hashes_per_second(), rolecall.sign_ins()
        compare("Sign-in", sign_ins, bare, f"the bare hash ({bare:.0f}/s)", 0.9)
        compare("Sign-in", sign_ins, against.pocketbase_sign_in.per_second, "PocketBase", 3)
        flooded, peak = rolecall.check_during_flood()
        report("Check during a flood of sign-ins", flooded, "p99 under 25 ms", flooded.p99_ms < 25)
        report("Peak memory through that flood", f"{peak:.0f} MB", "under 120 MB", peak < 120)

        (small, _), (big, slowest) = rolecall.import_seconds(1_000), rolecall.import_seconds(10_000)
        report(
            "Import of 10,000 rows",
            f"{big:.2f} s, {big / small:.1f} × 1,000 rows; slowest sign-in meanwhile {slowest:.2f} s",
            "under 5 s",
            big < 5,
        )
        for work, query, total in [
            ("First page", "", 100_000),
            ("Narrow search", "q=user7777", 11),
            ("Broad search", "q=example", 100_000),
        ]:
            millis = large.big_app_milliseconds(query, total)
            report(f"{work} of 100,000 members, uncached", f"{millis:.1f} ms", "under 50 ms", millis < 50)


def main() -> None:
    postgres = os.environ["ROLECALL_TEST_POSTGRES"]
    with tempfile.TemporaryDirectory() as scratch:
        against = measure_peers(Path(scratch), postgres)
        for database in sys.argv[1:] or ["sqlite", "postgres"]:
            measure_rolecall(Path(scratch), {"sqlite": None, "postgres": postgres}[database], against)


if __name__ == "__main__":
    main()
