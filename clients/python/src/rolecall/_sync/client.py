# Generated from _async/client.py by scripts/generate.py. Do not edit.

from collections.abc import Mapping
from typing import Any

import httpx
from typing_extensions import Self

from .._request import DEFAULT_TIMEOUT, Call, Id, Server, Uid
from .app import AppClient
from .collections import Apps, Rules, Users
from .routes import Routes
from .wire import Token, Wire


class Rolecall:
    """One installation of Rolecall. Keep one, since it holds the connections.

    `url` is the server without `/api`. A `token` that is a function is called for each request.
    `timeout` is in seconds, for each request up to its reply's last byte.
    """

    def __init__(
        self,
        *,
        url: str,
        token: Token | None = None,
        timeout: float = DEFAULT_TIMEOUT,
        transport: httpx.BaseTransport | None = None,
    ) -> None:
        self._wire = wire = Wire(Server(url, timeout), token, transport)
        self.apps = Apps(Routes(wire, "/api/apps"))
        self.users = Users(Routes(wire, "/api/users"))
        self.policy_set = Rules(Routes(wire, "/api/policy-set"))
        """The rules that all apps share."""

    def app(self, id: Id) -> AppClient:
        """`id` is an app's, or `personal` for the caller's own space. It sends nothing."""
        return AppClient(self._wire, id)

    def request(
        self,
        method: str,
        route: str,
        *,
        path: Mapping[str, Uid] | None = None,
        query: Mapping[str, object] | None = None,
        body: object = None,
    ) -> Any:
        """Any route, such as `/api/apps/{app}/keys`. The reply comes whole."""
        return (self._wire.send(Call(method, route, path or {}, query or {}, body))).body

    def close(self) -> None:
        self._wire.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
