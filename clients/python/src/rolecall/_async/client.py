from collections.abc import Mapping
from typing import Any

import httpx
from typing_extensions import Self

from .._awaiting import must_be_awaited
from .._request import DEFAULT_TIMEOUT, Call, Id, Server, Uid
from .app import AsyncAppClient
from .collections import AsyncApps, AsyncRules, AsyncUsers
from .routes import AsyncRoutes
from .wire import AsyncToken, AsyncWire


class AsyncRolecall:
    """One installation of Rolecall. Keep one, since it holds the connections.

    `url` is the server without `/api`. A `token` that is a function is called for each request.
    `timeout` is in seconds, for each request up to its reply's last byte.
    """

    def __init__(
        self,
        *,
        url: str,
        token: AsyncToken | None = None,
        timeout: float = DEFAULT_TIMEOUT,
        transport: httpx.AsyncBaseTransport | None = None,
    ) -> None:
        self._wire = wire = AsyncWire(Server(url, timeout), token, transport)
        self.apps = AsyncApps(AsyncRoutes(wire, "/api/apps"))
        self.users = AsyncUsers(AsyncRoutes(wire, "/api/users"))
        self.policy_set = AsyncRules(AsyncRoutes(wire, "/api/policy-set"))
        """The rules that all apps share."""

    def app(self, id: Id) -> AsyncAppClient:
        """`id` is an app's, or `personal` for the caller's own space. It sends nothing."""
        return AsyncAppClient(self._wire, id)

    @must_be_awaited
    async def request(
        self,
        method: str,
        route: str,
        *,
        path: Mapping[str, Uid] | None = None,
        query: Mapping[str, object] | None = None,
        body: object = None,
    ) -> Any:
        """Any route, such as `/api/apps/{app}/keys`. The reply comes whole."""
        return (await self._wire.send(Call(method, route, path or {}, query or {}, body))).body

    async def close(self) -> None:
        await self._wire.close()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()
