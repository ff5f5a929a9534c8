from collections.abc import Mapping
from typing import Any, TypeVar, cast

from .._questions import with_checked_ids, without_lost_ids
from .._reply import Reply
from .._request import Call, Uid
from .listing import AsyncListing
from .wire import AsyncWire

T = TypeVar("T")
Query = Mapping[str, object]


class AsyncRoutes:
    """The routes under one prefix."""

    def __init__(self, wire: AsyncWire, prefix: str, **path: Uid) -> None:
        self._wire = wire
        self._prefix = prefix
        self._path = path

    def at(self, suffix: str, **path: Uid) -> "AsyncRoutes":
        return AsyncRoutes(self._wire, self._prefix + suffix, **self._path, **path)

    async def send(self, method: str, body: object = None, query: Query | None = None) -> Reply:
        return await self._wire.send(self._call(method, body, query))

    async def data(self, _: type[T], method: str, body: object = None, query: Query | None = None) -> T:
        return cast(T, (await self.send(method, body, query)).data())

    async def done(self, method: str) -> None:
        (await self.send(method)).data()

    def listing(self, method: str = "GET", body: object = None, query: Query | None = None) -> AsyncListing[Any]:
        return AsyncListing(self._wire, self._call(method, body, query))

    def _call(self, method: str, body: object, query: Query | None) -> Call:
        if isinstance(body, Mapping):
            body = with_checked_ids(body)
        return Call(method, self._prefix, self._path, without_lost_ids(query or {}), body)
