from collections.abc import Iterable

from typing_extensions import Unpack

from .. import types
from .._answers import Decision, Decisions, actions_in, decision_in, decisions_in, filter_in
from .._awaiting import must_be_awaited
from .._errors import DeniedError
from .._questions import batches_of, question
from .._request import Id
from .collections import AsyncGroups, AsyncInvites, AsyncMembers, AsyncResources, AsyncRules, AsyncShares
from .listing import AsyncListing
from .routes import AsyncRoutes
from .wire import AsyncWire


class AsyncAppClient:
    """One app: the questions about access, and what it holds. Every failure raises, so none can read as a yes."""

    def __init__(self, wire: AsyncWire, id: Id) -> None:
        self._routes = routes = AsyncRoutes(wire, "/api/apps/{app}", app=id)
        self.id = str(id)
        self.members = AsyncMembers(routes.at("/members"))
        self.groups = AsyncGroups(routes.at("/groups"))
        self.invites = AsyncInvites(routes.at("/invites"))
        self.resources = AsyncResources(routes.at("/resources"))
        self.shares = AsyncShares(routes.at("/resources"))
        self.policy_set = AsyncRules(routes.at("/policy-set"))

    @must_be_awaited
    async def check(self, **check: Unpack[types.Check]) -> Decision:
        """The answer, with its reason."""
        return decision_in(await self._routes.at("/check").send("POST", question(check)))

    @must_be_awaited
    async def can(self, **check: Unpack[types.Check]) -> bool:
        return (await self.check(**check)).allowed

    @must_be_awaited
    async def require(self, **check: Unpack[types.Check]) -> None:
        """Raises `DeniedError` unless the check allows."""
        reply = await self._routes.at("/check").send("POST", question(check))
        decision = decision_in(reply)
        if not decision:
            raise DeniedError(decision.reason, reply.request_id)

    @must_be_awaited
    async def check_batch(self, checks: Iterable[types.Check], /) -> Decisions:
        """The answers in order, in as many requests as the server's limits take."""
        decisions: list[Decision] = []
        for batch in batches_of(checks):
            reply = await self._routes.at("/check/batch").send("POST", {"checks": batch})
            decisions += decisions_in(reply, len(batch))
        return Decisions(decisions)

    @must_be_awaited
    async def filter(self, **request: Unpack[types.FilterRequest]) -> types.Filter:
        """The condition that selects the rows that the check allows. Ask again for each query."""
        return filter_in(await self._routes.at("/filter").send("POST", question(request)))

    @must_be_awaited
    async def actions(self, **request: Unpack[types.ActionsRequest]) -> list[str]:
        """The names of the actions that are allowed."""
        return actions_in(await self._routes.at("/actions").send("POST", question(request)))

    def who(self, **request: Unpack[types.WhoRequest]) -> AsyncListing[types.AllowedMember]:
        """The members who are allowed."""
        return self._routes.at("/who").listing("POST", question(request))
