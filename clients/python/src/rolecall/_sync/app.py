# Generated from _async/app.py by scripts/generate.py. Do not edit.

from collections.abc import Iterable

from typing_extensions import Unpack

from .. import types
from .._answers import Decision, Decisions, actions_in, decision_in, decisions_in, filter_in
from .._errors import DeniedError
from .._questions import batches_of, question
from .._request import Id
from .collections import Groups, Invites, Members, Resources, Rules, Shares
from .listing import Listing
from .routes import Routes
from .wire import Wire


class AppClient:
    """One app: the questions about access, and what it holds. Every failure raises, so none can read as a yes."""

    def __init__(self, wire: Wire, id: Id) -> None:
        self._routes = routes = Routes(wire, "/api/apps/{app}", app=id)
        self.id = str(id)
        self.members = Members(routes.at("/members"))
        self.groups = Groups(routes.at("/groups"))
        self.invites = Invites(routes.at("/invites"))
        self.resources = Resources(routes.at("/resources"))
        self.shares = Shares(routes.at("/resources"))
        self.policy_set = Rules(routes.at("/policy-set"))

    def check(self, **check: Unpack[types.Check]) -> Decision:
        """The answer, with its reason."""
        return decision_in(self._routes.at("/check").send("POST", question(check)))

    def can(self, **check: Unpack[types.Check]) -> bool:
        return (self.check(**check)).allowed

    def require(self, **check: Unpack[types.Check]) -> None:
        """Raises `DeniedError` unless the check allows."""
        reply = self._routes.at("/check").send("POST", question(check))
        decision = decision_in(reply)
        if not decision:
            raise DeniedError(decision.reason, reply.request_id)

    def check_batch(self, checks: Iterable[types.Check], /) -> Decisions:
        """The answers in order, in as many requests as the server's limits take."""
        decisions: list[Decision] = []
        for batch in batches_of(checks):
            reply = self._routes.at("/check/batch").send("POST", {"checks": batch})
            decisions += decisions_in(reply, len(batch))
        return Decisions(decisions)

    def filter(self, **request: Unpack[types.FilterRequest]) -> types.Filter:
        """The condition that selects the rows that the check allows. Ask again for each query."""
        return filter_in(self._routes.at("/filter").send("POST", question(request)))

    def actions(self, **request: Unpack[types.ActionsRequest]) -> list[str]:
        """The names of the actions that are allowed."""
        return actions_in(self._routes.at("/actions").send("POST", question(request)))

    def who(self, **request: Unpack[types.WhoRequest]) -> Listing[types.AllowedMember]:
        """The members who are allowed."""
        return self._routes.at("/who").listing("POST", question(request))
