"""Runs `rolecall demo` on a free loopback port. It deletes its data when it stops."""

import os
import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

BINARY = Path(os.environ.get("ROLECALL_BIN") or Path(__file__).parents[3] / "target/quick/rolecall").resolve()
STARTING_SECONDS = 60


@dataclass
class Demo:
    url: str
    superadmin_email: str
    superadmin_password: str


@contextmanager
def demo_server() -> Iterator[Demo]:
    with tempfile.NamedTemporaryFile() as log:
        # A developer's own settings could lead it to real data.
        server = subprocess.Popen([BINARY, "demo", "--listen", "127.0.0.1:0"], env={}, stdout=log, stderr=log)
        try:
            yield _once_ready(server, Path(log.name))
        finally:
            server.terminate()
            server.wait()


def _once_ready(server: subprocess.Popen[bytes], log: Path) -> Demo:
    deadline = time.monotonic() + STARTING_SECONDS
    while server.poll() is None and time.monotonic() < deadline:
        output = log.read_text()
        address = re.search(r"(127\.0\.0\.1:\d+)\D", output)
        superadmin = re.search(r"^ +superadmin +(\S+) +(\S+)\n", output, re.MULTILINE)
        if address and superadmin:
            return Demo(f"http://{address[1]}", superadmin[1], superadmin[2])
        time.sleep(0.05)
    raise RuntimeError(f"{BINARY} did not start:\n{log.read_text()}")
