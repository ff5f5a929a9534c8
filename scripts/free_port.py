#!/usr/bin/env python3
"""Prints a port on loopback for a server that cannot choose its own, or that stops and must come back on the same one.

A port that the system chose would be its to give away again whenever the server is not listening. These lie below
that range, and callers take them in turn.
"""

import fcntl
import os
import socket
import tempfile
from pathlib import Path

PORTS = range(20_000, 30_000)


def is_free(port: int) -> bool:
    with socket.socket() as probe:
        try:
            probe.bind(("127.0.0.1", port))
        except OSError:
            return False
    return True


def take_next() -> int:
    with (Path(tempfile.gettempdir()) / f"rolecall-ports-{os.getuid()}").open("a+") as record:
        fcntl.flock(record, fcntl.LOCK_EX)
        record.seek(0)
        last = int(record.read() or 0)
        port = next(filter(is_free, sorted(PORTS, key=lambda port: port <= last)))
        record.truncate(0)
        record.write(str(port))
    return port


if __name__ == "__main__":
    print(take_next())
