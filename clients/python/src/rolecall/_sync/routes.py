# Generated from _async/routes.py by scripts/generate.py. Do not edit.

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from .._questions import with_checked_ids, without_lost_ids
from .._reply import Reply
from .._request import Call, Uid
from .listing import Listing
from .wire import Wire

T = TypeVar("T")
Query = Mapping[str, object]


class Routes:
    """The routes under one prefix."""

    def __init__(self, wire: Wire, prefix: str, **path: Uid) -> None:
        self._wire = wire
        self._prefix = prefix
        self._path = path

    def at(self, suffix: str, **path: Uid) -> "Routes":
        return Routes(self._wire, self._prefix + suffix, **self._path, **path)

    def send(self, method: str, body: object = None, query: Query | None = None) -> Reply:
        return self._wire.send(self._call(method, body, query))

    def data(self, _: type[T], method: str, body: object = None, query: Query | None = None) -> T:
        return cast(T, (self.send(method, body, query)).data())

    def done(self, method: str) -> None:
        (self.send(method)).data()

    def listing(self, method: str = "GET", body: object = None, query: Query | None = None) -> Listing[Any]:
        return Listing(self._wire, self._call(method, body, query))

    def _call(self, method: str, body: object, query: Query | None) -> Call:
        if isinstance(body, Mapping):
            body = with_checked_ids(body)
        return Call(method, self._prefix, self._path, without_lost_ids(query or {}), body)
