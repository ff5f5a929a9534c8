"""Sends a request within its deadline."""

import contextvars
import queue
import threading
import time
from collections.abc import Callable
from contextlib import closing
from typing import TypeAlias

import httpx

from .._errors import RolecallError
from .._reply import Reply, failure_of, outcome_of, timed_out
from .._request import Call, Server, authorize

Token: TypeAlias = str | Callable[[], str]


class Wire:
    def __init__(self, server: Server, token: Token | None, transport: httpx.BaseTransport | None) -> None:
        self._server = server
        # In a closure, it is out of sight of whatever prints an object's attributes.
        self._token = (lambda: token) if isinstance(token, str) else token
        self._http = httpx.Client(transport=transport, follow_redirects=False)

    def send(self, call: Call) -> Reply:
        request = self._server.request(call)
        deadline = time.monotonic() + self._server.timeout
        # In the caller's thread, whose locals and database connection the function may use.
        if self._token is not None:
            authorize(request, self._token())
        outcome = self._in_a_thread(request, deadline) if time.monotonic() < deadline else None
        if isinstance(outcome, Reply):
            return outcome
        raise outcome or timed_out(self._server.timeout)

    def close(self) -> None:
        self._http.close()

    def _in_a_thread(self, request: httpx.Request, deadline: float) -> Reply | Exception | None:
        """httpx times each read by itself, and a name's lookup not at all. Only a thread can be left behind."""
        outcomes: queue.SimpleQueue[Reply | Exception] = queue.SimpleQueue()

        def work() -> None:
            try:
                outcomes.put(self._exchange(request, deadline))
            except httpx.HTTPError as error:
                outcomes.put(failure_of(error, self._server.timeout))
            except Exception as error:  # noqa: BLE001 - the caller's thread raises it
                outcomes.put(error)

        threading.Thread(target=contextvars.copy_context().run, args=[work], name="rolecall", daemon=True).start()
        try:
            return outcomes.get(timeout=max(0, deadline - time.monotonic()))
        except queue.Empty:
            return None

    def _exchange(self, request: httpx.Request, deadline: float) -> Reply | RolecallError:
        chunks = []
        with closing(self._http.send(request, stream=True)) as response:
            for chunk in response.iter_bytes():
                if time.monotonic() > deadline:
                    return timed_out(self._server.timeout)
                chunks.append(chunk)
        return outcome_of(response, b"".join(chunks))
