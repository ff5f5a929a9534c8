"""Lets one test drive the sync client and the async one."""

import asyncio
import inspect

import pytest

from rolecall import AsyncRolecall, Rolecall


@pytest.fixture(params=[Rolecall, AsyncRolecall], ids=["sync", "async"])
def flavour(request):
    driver = Driver(request.param)
    yield driver
    for client in driver.clients:
        driver(client.close())
    driver.loop.run_until_complete(driver.loop.shutdown_asyncgens())
    driver.loop.close()


class Driver:
    def __init__(self, kind):
        self.kind, self.clients, self.loop = kind, [], asyncio.new_event_loop()

    def client(self, **options):
        self.clients.append(self.kind(**options))
        return self.clients[-1]

    def __call__(self, result):
        assert inspect.isawaitable(result) == (self.kind is AsyncRolecall)
        return self.loop.run_until_complete(result) if self.kind is AsyncRolecall else result

    def first(self, listing):
        return self(anext(aiter(listing))) if self.kind is AsyncRolecall else next(iter(listing))
