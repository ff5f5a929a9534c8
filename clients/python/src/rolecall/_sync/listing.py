# Generated from _async/listing.py by scripts/generate.py. Do not edit.

import itertools
from collections.abc import Iterator
from dataclasses import replace
from typing import Generic, NoReturn, TypeVar

from .._answers import Page, page_in
from .._request import Call
from .wire import Wire

T = TypeVar("T")

LARGEST_PAGE = 100


class Listing(Generic[T]):
    """A list of the API. A loop over it fetches each page when it is needed."""

    def __init__(self, wire: Wire, call: Call) -> None:
        self._wire = wire
        self._call = call

    def page(self, page: int = 1, limit: int = 20) -> Page[T]:
        """One page, counting from 1, with the total."""
        call = replace(self._call, query={**self._call.query, "page": page, "limit": limit})
        return page_in(self._wire.send(call), page)

    def all(self) -> list[T]:
        return [item for item in self]

    def __iter__(self) -> Iterator[T]:
        for number in itertools.count(1):
            page = self.page(number, LARGEST_PAGE)
            yield from page.data
            if not page.data or number * page.pagination["limit"] >= page.pagination["total"]:
                return

    def __bool__(self) -> NoReturn:
        raise TypeError("A listing is neither true nor false until it is fetched. Use its all()")
