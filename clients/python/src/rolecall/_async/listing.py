import itertools
from collections.abc import AsyncIterator
from dataclasses import replace
from typing import Generic, NoReturn, TypeVar

from .._answers import Page, page_in
from .._request import Call
from .wire import AsyncWire

T = TypeVar("T")

LARGEST_PAGE = 100


class AsyncListing(Generic[T]):
    """A list of the API. A loop over it fetches each page when it is needed."""

    def __init__(self, wire: AsyncWire, call: Call) -> None:
        self._wire = wire
        self._call = call

    async def page(self, page: int = 1, limit: int = 20) -> Page[T]:
        """One page, counting from 1, with the total."""
        call = replace(self._call, query={**self._call.query, "page": page, "limit": limit})
        return page_in(await self._wire.send(call), page)

    async def all(self) -> list[T]:
        return [item async for item in self]

    async def __aiter__(self) -> AsyncIterator[T]:
        for number in itertools.count(1):
            page = await self.page(number, LARGEST_PAGE)
            for item in page.data:
                yield item
            if not page.data or number * page.pagination["limit"] >= page.pagination["total"]:
                return

    def __bool__(self) -> NoReturn:
        raise TypeError("A listing is neither true nor false until it is fetched. Use its all()")
