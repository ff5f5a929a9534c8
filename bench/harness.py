"""Starts servers on loopback, asks them things, and loads them with wrk."""

import http.client
import json
import os
import socket
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

HERE = Path(__file__).parent
PASSWORD = "a phrase for the benchmark"
SECONDS = int(os.environ.get("BENCH_SECONDS", "3"))
RUNS = 5
NUMBER = "{n}"


@dataclass
class Request:
    method: str
    path: str
    token: str = ""
    body: Any = None
    is_right: Callable[[Any], bool] = lambda _: True

    def content_type(self) -> str:
        return "application/json"

    def authorization(self) -> str:
        return self.token and f"Bearer {self.token}"

    def payload(self) -> str:
        return "" if self.body is None else self.body if isinstance(self.body, str) else json.dumps(self.body)

    def verified(self, status: int, text: bytes) -> Any:
        """The reply's JSON. Raises unless it is a success and the right answer."""
        if status >= 300 or not self.is_right(reply := json.loads(text)):
            raise RuntimeError(f"wrong answer to {self.method} {self.path}: {status} {text[:300]!r}")
        return reply


class Form(Request):
    """As an OAuth client sends it. `token` is its Basic credentials, if any."""

    def content_type(self) -> str:
        return "application/x-www-form-urlencoded"

    def authorization(self) -> str:
        return self.token and f"Basic {self.token}"

    def payload(self) -> str:
        return urlencode(self.body)


@dataclass
class Numbers:
    """What load.lua puts in place of `NUMBER`. Each run goes on where the last one stopped."""

    stride: int = 1
    modulus: int = 2**40
    turn: int = 0

    def take(self) -> int:
        self.turn += 1
        return self.turn * self.stride % self.modulus


@dataclass
class Result:
    per_second: float
    p50_ms: float
    p99_ms: float
    refused: int
    succeeded: int = 0

    def __str__(self) -> str:
        return f"{self.per_second:,.0f}/s, p50 {self.p50_ms:.2f} ms, p99 {self.p99_ms:.2f} ms"


@dataclass
class Memory:
    resident: float
    private: float

    def __str__(self) -> str:
        return f"{self.resident:.1f} MB resident, {self.private:.1f} MB of it private"


Workload = Callable[[], Result]
NewFolder = Callable[[], Path]


def free_port() -> int:
    return int(subprocess.check_output([HERE.parent / "scripts/free_port.py"]))


class Connection:
    """Stays open between requests."""

    def __init__(self, port: int) -> None:
        self.http = http.client.HTTPConnection("127.0.0.1", port, timeout=60)

    def send(self, request: Request) -> tuple[int, bytes]:
        headers = {"Content-Type": request.content_type()}
        if request.token:
            headers["Authorization"] = request.authorization()
        self.http.request(request.method, request.path, request.payload() or None, headers)
        reply = self.http.getresponse()
        return reply.status, reply.read()

    def ask(self, request: Request) -> Any:
        return request.verified(*self.send(request))

    def close(self) -> None:
        self.http.close()


class Server:
    def __init__(self, port: int, pid: int) -> None:
        self.port = port
        self.pid = pid

    def connect(self) -> closing[Connection]:
        return closing(Connection(self.port))

    def ask(self, request: Request) -> Any:
        with self.connect() as connection:
            return connection.ask(request)

    def seconds_for(self, request: Request) -> float:
        started = time.perf_counter()
        self.ask(request)
        return time.perf_counter() - started

    def download(self, request: Request, at_once: int = 1, at_least: int = 0, into: str = os.devnull) -> float:
        """The seconds that curl took. In this process, a large reply would hold up the threads that take times."""
        command = ["curl", "--disable", "--no-progress-meter", "--noproxy", "127.0.0.1", "--max-time", "120"]
        command += ["--parallel", "--parallel-immediate", "--write-out", "%{http_code} %{size_download}\n"]
        command += ["--request", request.method, "--header", f"Authorization: Bearer {request.token}"]
        if request.body is not None:
            command += ["--header", "Content-Type: application/json", "--header", "Expect:", "--data-binary", "@-"]
        command += ["--output", into, f"http://127.0.0.1:{self.port}{request.path}"] * at_once
        started = time.perf_counter()
        output = subprocess.check_output(command, input=request.payload(), text=True)
        seconds = time.perf_counter() - started
        replies = [tuple(map(int, line.split())) for line in output.splitlines()]
        if sum(status == 200 and size >= at_least for status, size in replies) != at_once:
            raise RuntimeError(f"wrong statuses or sizes from {request.method} {request.path}: {replies}")
        return seconds

    def megabytes(self, field: str) -> float:
        lines = Path(f"/proc/{self.pid}/status").read_text().splitlines()
        return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1024

    def idle(self) -> Memory:
        time.sleep(3)
        return Memory(self.megabytes("VmRSS"), self.megabytes("RssAnon"))

    def load(
        self,
        requests: list[Request],
        connections: int,
        seconds: int = SECONDS,
        numbers: Numbers | None = None,
        script: str = "load.lua",
    ) -> Result:
        """One run of wrk. Only successes count toward the rate."""
        with tempfile.NamedTemporaryFile("w") as file:
            file.writelines(
                f"{r.method}\t{r.path}\t{r.content_type()}\t{r.authorization()}\t{r.payload()}\n" for r in requests
            )
            file.flush()
            command = ["wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--timeout=20s", "-s", str(HERE / script)]
            command += [f"http://127.0.0.1:{self.port}", "--", file.name]
            if numbers:
                command += [str(numbers.turn), str(numbers.stride), str(numbers.modulus)]
            output = subprocess.check_output(command, text=True)
        count, micros, refused, broken, p50, p99 = map(int, output.split("RESULT")[1].split())
        if broken:
            raise RuntimeError(f"{broken} connections broke")
        if numbers:
            # wrk does not count the requests that were under way when it stopped.
            numbers.turn += count + 2 * connections
        return Result((count - refused) / micros * 1e6, p50 / 1e3, p99 / 1e3, refused, count - refused)

    def workload(self, requests: list[Request], connections: int = 32) -> Workload:
        """Checks the answer to each request, which also warms the server up."""
        for request in requests:
            self.ask(request)

        def run() -> Result:
            result = self.load(requests, connections)
            if result.refused:
                raise RuntimeError(f"requests to {requests[0].path} were refused under load")
            # Waits for what wrk left in the server's queue, and checks that answers are still right.
            for request in requests[:2]:
                self.ask(request)
            return result

        return run


def in_turn(*workloads: Workload, runs: int = RUNS) -> list[Result]:
    """Each one's median run. They take turns, so that a machine whose speed drifts treats all alike."""
    rounds = [[run() for run in workloads] for _ in range(runs)]
    return [sorted(own, key=lambda result: result.per_second)[runs // 2] for own in zip(*rounds, strict=True)]


@contextmanager
def serving(command: list[str], port: int, folder: Path, env: dict[str, str] | None = None) -> Iterator[Server]:
    log = folder / "server.log"
    with log.open("w") as output:
        environment = {"PATH": os.environ["PATH"], **(env or {})}
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=output)
    try:
        for _ in range(600):
            with socket.socket() as probe:
                if process.poll() is not None or probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        if process.poll() is not None:
            raise RuntimeError(f"{command[0]} did not start:\n{log.read_text()}")
        yield Server(port, process.pid)
    finally:
        process.terminate()
        process.wait()


@contextmanager
def meanwhile(step: Callable[[], object], interval: float) -> Iterator[list[float]]:
    """Repeats `step` in the background, once per interval. Gives the seconds that each took."""
    stop = threading.Event()
    durations: list[float] = []
    failures: list[Exception] = []

    def repeat() -> None:
        due = time.perf_counter()
        try:
            while not stop.wait(max(0, due - time.perf_counter())):
                started = time.perf_counter()
                step()
                durations.append(time.perf_counter() - started)
                due += interval
        except (OSError, RuntimeError, http.client.HTTPException) as failure:
            failures.append(failure)

    thread = threading.Thread(target=repeat)
    thread.start()
    try:
        yield durations
    finally:
        stop.set()
        thread.join()
    if failures:
        raise failures[0]
