"""The methods that mirror one route each."""

from collections.abc import Iterable, Sequence
from typing import cast

from typing_extensions import Unpack

from .. import types
from .._queries import ForUser, InviteQuery, MemberQuery, ResourceQuery, ShareQuery, UserQuery
from .._questions import with_checked_ids
from .._request import Id, Uid
from .listing import AsyncListing
from .routes import AsyncRoutes


class AsyncCollection:
    def __init__(self, routes: AsyncRoutes) -> None:
        self._all = routes

    def _one(self, id: Id) -> AsyncRoutes:
        return self._all.at("/{id}", id=id)


class AsyncApps(AsyncCollection):
    def list(self) -> AsyncListing[types.App]:
        return self._all.listing()

    async def create(self, **body: Unpack[types.NewApp]) -> types.App:
        return await self._all.data(types.App, "POST", body)

    async def get(self, app: Id, /) -> types.App:
        return await self._one(app).data(types.App, "GET")

    async def update(self, app: Id, /, **body: Unpack[types.AppChanges]) -> types.App:
        return await self._one(app).data(types.App, "PATCH", body)

    async def transfer(self, app: Id, /, **body: Unpack[types.Transfer]) -> types.App:
        return await self._one(app).at("/transfer").data(types.App, "POST", body)

    async def archive(self, app: Id, /) -> types.App:
        return await self._one(app).at("/archive").data(types.App, "POST")

    async def restore(self, app: Id, /) -> types.App:
        return await self._one(app).at("/restore").data(types.App, "POST")

    async def delete(self, app: Id, /) -> None:
        await self._one(app).done("DELETE")


class AsyncUsers(AsyncCollection):
    def list(self, **query: Unpack[UserQuery]) -> AsyncListing[types.User]:
        return self._all.listing(query=query)

    async def create(self, **body: Unpack[types.NewUser]) -> types.CreatedUser:
        return await self._all.data(types.CreatedUser, "POST", body)

    async def get(self, user: Id, /) -> types.Profile:
        return await self._one(user).data(types.Profile, "GET")

    async def update(self, user: Id, /, **body: Unpack[types.UserChanges]) -> types.User:
        return await self._one(user).data(types.User, "PATCH", body)

    async def disable(self, user: Id, /) -> types.User:
        return await self._one(user).at("/disable").data(types.User, "POST")

    async def enable(self, user: Id, /) -> types.User:
        return await self._one(user).at("/enable").data(types.User, "POST")

    async def delete(self, user: Id, /) -> None:
        await self._one(user).done("DELETE")


class AsyncMembers(AsyncCollection):
    def list(self, **query: Unpack[MemberQuery]) -> AsyncListing[types.Member]:
        return self._all.listing(query=query)

    async def add(self, **body: Unpack[types.NewMember]) -> types.Member:
        return await self._all.data(types.Member, "POST", body)

    async def get(self, user: Id, /) -> types.Member:
        return await self._one(user).data(types.Member, "GET")

    async def update(self, user: Id, /, **body: Unpack[types.MemberChanges]) -> types.Member:
        return await self._one(user).data(types.Member, "PATCH", body)

    async def remove(self, user: Id, /) -> None:
        await self._one(user).done("DELETE")


class AsyncGroups(AsyncCollection):
    def list(self) -> AsyncListing[types.Group]:
        return self._all.listing()

    async def create(self, **body: Unpack[types.NewGroup]) -> types.Group:
        return await self._all.data(types.Group, "POST", body)

    async def get(self, group: Id, /) -> types.Group:
        return await self._one(group).data(types.Group, "GET")

    async def update(self, group: Id, /, **body: Unpack[types.GroupChanges]) -> types.Group:
        return await self._one(group).data(types.Group, "PATCH", body)

    async def delete(self, group: Id, /) -> None:
        await self._one(group).done("DELETE")

    async def add_member(self, group: Id, user: Id, /) -> None:
        await self._one(group).at("/members/{user}", user=user).done("PUT")

    async def remove_member(self, group: Id, user: Id, /) -> None:
        await self._one(group).at("/members/{user}", user=user).done("DELETE")


class AsyncInvites(AsyncCollection):
    def list(self, **query: Unpack[InviteQuery]) -> AsyncListing[types.Invite]:
        return self._all.listing(query=query)

    async def create(self, **body: Unpack[types.NewInvite]) -> types.Invite:
        return await self._all.data(types.Invite, "POST", body)

    async def resend(self, invite: Id, /, **body: Unpack[types.Resend]) -> types.Invite:
        return await self._one(invite).at("/resend").data(types.Invite, "POST", body)

    async def revoke(self, invite: Id, /) -> None:
        await self._one(invite).done("DELETE")


class AsyncResources:
    def __init__(self, routes: AsyncRoutes) -> None:
        self._all = routes

    def list(self, **query: Unpack[ResourceQuery]) -> AsyncListing[types.Resource]:
        return self._all.listing(query=query)

    async def get(self, type: str, uid: Uid, /, **query: Unpack[ForUser]) -> types.Resource:
        return await self._one(type, uid).data(types.Resource, "GET", query=query)

    async def put(self, type: str, uid: Uid, /, **body: Unpack[types.ResourceChanges]) -> types.Resource:
        return await self._one(type, uid).data(types.Resource, "PUT", body)

    async def put_batch(self, resources: Iterable[types.BatchResource], /) -> Sequence[types.Resource]:
        """All or none, up to 1,000."""
        body = {"resources": [*map(with_checked_ids, resources)]}
        return await self._all.at("/batch").data(list[types.Resource], "POST", body)

    async def delete(self, type: str, uid: Uid, /) -> None:
        await self._one(type, uid).done("DELETE")

    def _one(self, type: str, uid: Uid) -> AsyncRoutes:
        return self._all.at("/{type}/{uid}", type=type, uid=uid)


class AsyncShares:
    """`user` is an id, an address, `group:ID` or `everyone`."""

    def __init__(self, resources: AsyncRoutes) -> None:
        self._resources = resources

    def list(self, type: str, uid: Uid, /, **query: Unpack[ShareQuery]) -> AsyncListing[types.AnyShare]:
        return self._of(type, uid).listing(query=query)

    async def put(self, type: str, uid: Uid, user: Id, /, **body: Unpack[types.NewShare]) -> types.AnyShare:
        reply = await self._of(type, uid).at("/{user}", user=user).send("PUT", body)
        return cast(types.AnyShare, reply.data())

    async def delete(self, type: str, uid: Uid, user: Id, /) -> None:
        await self._of(type, uid).at("/{user}", user=user).done("DELETE")

    def _of(self, type: str, uid: Uid) -> AsyncRoutes:
        return self._resources.at("/{type}/{uid}/shares", type=type, uid=uid)


class AsyncRules:
    """A policy set goes in as it comes out, so that one kept in a file needs no change."""

    def __init__(self, route: AsyncRoutes) -> None:
        self._route = route

    async def get(self) -> types.PolicySet:
        return await self._route.data(types.PolicySet, "GET")

    async def replace(self, policy_set: types.PolicySetDraft | types.PolicySet, /) -> types.ReplacedSet:
        return await self._route.data(types.ReplacedSet, "PUT", policy_set)

    async def dry_run(self, policy_set: types.PolicySetDraft | types.PolicySet, /) -> types.ReplacedSet:
        return await self._route.data(types.ReplacedSet, "PUT", policy_set, {"dry_run": True})
