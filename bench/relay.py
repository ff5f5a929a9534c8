"""Relays TCP on loopback, and makes each round trip longer: relay.py PORT TARGET_PORT MILLISECONDS.

The whole delay is on the way to the target, which halves the timers. Sends block, so it suits short messages only.
"""

import select
import socket
import sys
import time
from collections import deque
from contextlib import suppress


def pass_on(target: socket.socket, chunk: bytes) -> None:
    with suppress(OSError):
        if chunk:
            target.sendall(chunk)
        else:
            target.shutdown(socket.SHUT_WR)


def relay(port: int, target_port: int, delay: float) -> None:
    listener, poller = socket.create_server(("127.0.0.1", port)), select.epoll()
    poller.register(listener, select.EPOLLIN)
    # From where to where, and whether with the delay. A socket closes when neither of these holds it any more.
    routes: dict[int, tuple[socket.socket, socket.socket, bool]] = {}
    held: deque[tuple[float, socket.socket, bytes]] = deque()

    def accept() -> None:
        near, far = listener.accept()[0], socket.create_connection(("127.0.0.1", target_port))
        for source, target in [(near, far), (far, near)]:
            source.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            routes[source.fileno()] = source, target, source is near
            poller.register(source, select.EPOLLIN)

    def receive(descriptor: int) -> None:
        source, target, is_delayed = routes[descriptor]
        try:
            chunk = source.recv(65_536)
        except OSError:
            chunk = b""
        if not chunk:
            poller.unregister(descriptor)
            del routes[descriptor]
        if is_delayed:
            held.append((time.monotonic() + delay, target, chunk))
        else:
            pass_on(target, chunk)

    while True:
        if held:
            # epoll would round the wait up to a whole millisecond.
            select.select([poller], [], [], max(0, held[0][0] - time.monotonic()))
        for descriptor, _ in poller.poll(0 if held else None):
            if descriptor in routes:
                receive(descriptor)
            else:
                accept()
        while held and held[0][0] <= time.monotonic():
            pass_on(*held.popleft()[1:])


if __name__ == "__main__":
    relay(int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]) / 1e3)
