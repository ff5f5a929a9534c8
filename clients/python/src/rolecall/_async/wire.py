"""Sends a request within its deadline."""

import inspect
from collections.abc import Awaitable, Callable
from typing import TypeAlias

import anyio
import httpx

from .._errors import RolecallError
from .._reply import Reply, failure_of, outcome_of, timed_out
from .._request import Call, Server, authorize

AsyncToken: TypeAlias = str | Callable[[], str | Awaitable[str]]


class AsyncWire:
    def __init__(self, server: Server, token: AsyncToken | None, transport: httpx.AsyncBaseTransport | None) -> None:
        self._server = server
        # In a closure, it is out of sight of whatever prints an object's attributes.
        self._token = (lambda: token) if isinstance(token, str) else token
        self._http = httpx.AsyncClient(transport=transport, follow_redirects=False)

    async def send(self, call: Call) -> Reply:
        request = self._server.request(call)
        outcome: Reply | RolecallError = timed_out(self._server.timeout)
        with anyio.move_on_after(self._server.timeout):
            await self._authorize(request)
            outcome = await self._exchange(request)
        if isinstance(outcome, RolecallError):
            raise outcome
        return outcome

    async def close(self) -> None:
        await self._http.aclose()

    async def _authorize(self, request: httpx.Request) -> None:
        if self._token is not None:
            token = self._token()
            authorize(request, await token if inspect.isawaitable(token) else token)

    async def _exchange(self, request: httpx.Request) -> Reply | RolecallError:
        """It returns its error, since raising it here would chain the one that holds the token."""
        try:
            response = await self._http.send(request)
        except httpx.HTTPError as error:
            return failure_of(error, self._server.timeout)
        return outcome_of(response, response.content)
