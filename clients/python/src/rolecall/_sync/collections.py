# Generated from _async/collections.py by scripts/generate.py. Do not edit.

"""The methods that mirror one route each."""

from collections.abc import Iterable, Sequence
from typing import cast

from typing_extensions import Unpack

from .. import types
from .._queries import ForUser, InviteQuery, MemberQuery, ResourceQuery, ShareQuery, UserQuery
from .._questions import with_checked_ids
from .._request import Id, Uid
from .listing import Listing
from .routes import Routes


class Collection:
    def __init__(self, routes: Routes) -> None:
        self._all = routes

    def _one(self, id: Id) -> Routes:
        return self._all.at("/{id}", id=id)


class Apps(Collection):
    def list(self) -> Listing[types.App]:
        return self._all.listing()

    def create(self, **body: Unpack[types.NewApp]) -> types.App:
        return self._all.data(types.App, "POST", body)

    def get(self, app: Id, /) -> types.App:
        return self._one(app).data(types.App, "GET")

    def update(self, app: Id, /, **body: Unpack[types.AppChanges]) -> types.App:
        return self._one(app).data(types.App, "PATCH", body)

    def transfer(self, app: Id, /, **body: Unpack[types.Transfer]) -> types.App:
        return self._one(app).at("/transfer").data(types.App, "POST", body)

    def archive(self, app: Id, /) -> types.App:
        return self._one(app).at("/archive").data(types.App, "POST")

    def restore(self, app: Id, /) -> types.App:
        return self._one(app).at("/restore").data(types.App, "POST")

    def delete(self, app: Id, /) -> None:
        self._one(app).done("DELETE")


class Users(Collection):
    def list(self, **query: Unpack[UserQuery]) -> Listing[types.User]:
        return self._all.listing(query=query)

    def create(self, **body: Unpack[types.NewUser]) -> types.CreatedUser:
        return self._all.data(types.CreatedUser, "POST", body)

    def get(self, user: Id, /) -> types.Profile:
        return self._one(user).data(types.Profile, "GET")

    def update(self, user: Id, /, **body: Unpack[types.UserChanges]) -> types.User:
        return self._one(user).data(types.User, "PATCH", body)

    def disable(self, user: Id, /) -> types.User:
        return self._one(user).at("/disable").data(types.User, "POST")

    def enable(self, user: Id, /) -> types.User:
        return self._one(user).at("/enable").data(types.User, "POST")

    def delete(self, user: Id, /) -> None:
        self._one(user).done("DELETE")


class Members(Collection):
    def list(self, **query: Unpack[MemberQuery]) -> Listing[types.Member]:
        return self._all.listing(query=query)

    def add(self, **body: Unpack[types.NewMember]) -> types.Member:
        return self._all.data(types.Member, "POST", body)

    def get(self, user: Id, /) -> types.Member:
        return self._one(user).data(types.Member, "GET")

    def update(self, user: Id, /, **body: Unpack[types.MemberChanges]) -> types.Member:
        return self._one(user).data(types.Member, "PATCH", body)

    def remove(self, user: Id, /) -> None:
        self._one(user).done("DELETE")


class Groups(Collection):
    def list(self) -> Listing[types.Group]:
        return self._all.listing()

    def create(self, **body: Unpack[types.NewGroup]) -> types.Group:
        return self._all.data(types.Group, "POST", body)

    def get(self, group: Id, /) -> types.Group:
        return self._one(group).data(types.Group, "GET")

    def update(self, group: Id, /, **body: Unpack[types.GroupChanges]) -> types.Group:
        return self._one(group).data(types.Group, "PATCH", body)

    def delete(self, group: Id, /) -> None:
        self._one(group).done("DELETE")

    def add_member(self, group: Id, user: Id, /) -> None:
        self._one(group).at("/members/{user}", user=user).done("PUT")

    def remove_member(self, group: Id, user: Id, /) -> None:
        self._one(group).at("/members/{user}", user=user).done("DELETE")


class Invites(Collection):
    def list(self, **query: Unpack[InviteQuery]) -> Listing[types.Invite]:
        return self._all.listing(query=query)

    def create(self, **body: Unpack[types.NewInvite]) -> types.Invite:
        return self._all.data(types.Invite, "POST", body)

    def resend(self, invite: Id, /, **body: Unpack[types.Resend]) -> types.Invite:
        return self._one(invite).at("/resend").data(types.Invite, "POST", body)

    def revoke(self, invite: Id, /) -> None:
        self._one(invite).done("DELETE")


class Resources:
    def __init__(self, routes: Routes) -> None:
        self._all = routes

    def list(self, **query: Unpack[ResourceQuery]) -> Listing[types.Resource]:
        return self._all.listing(query=query)

    def get(self, type: str, uid: Uid, /, **query: Unpack[ForUser]) -> types.Resource:
        return self._one(type, uid).data(types.Resource, "GET", query=query)

    def put(self, type: str, uid: Uid, /, **body: Unpack[types.ResourceChanges]) -> types.Resource:
        return self._one(type, uid).data(types.Resource, "PUT", body)

    def put_batch(self, resources: Iterable[types.BatchResource], /) -> Sequence[types.Resource]:
        """All or none, up to 1,000."""
        body = {"resources": [*map(with_checked_ids, resources)]}
        return self._all.at("/batch").data(list[types.Resource], "POST", body)

    def delete(self, type: str, uid: Uid, /) -> None:
        self._one(type, uid).done("DELETE")

    def _one(self, type: str, uid: Uid) -> Routes:
        return self._all.at("/{type}/{uid}", type=type, uid=uid)


class Shares:
    """`user` is an id, an address, `group:ID` or `everyone`."""

    def __init__(self, resources: Routes) -> None:
        self._resources = resources

    def list(self, type: str, uid: Uid, /, **query: Unpack[ShareQuery]) -> Listing[types.AnyShare]:
        return self._of(type, uid).listing(query=query)

    def put(self, type: str, uid: Uid, user: Id, /, **body: Unpack[types.NewShare]) -> types.AnyShare:
        reply = self._of(type, uid).at("/{user}", user=user).send("PUT", body)
        return cast(types.AnyShare, reply.data())

    def delete(self, type: str, uid: Uid, user: Id, /) -> None:
        self._of(type, uid).at("/{user}", user=user).done("DELETE")

    def _of(self, type: str, uid: Uid) -> Routes:
        return self._resources.at("/{type}/{uid}/shares", type=type, uid=uid)


class Rules:
    """A policy set goes in as it comes out, so that one kept in a file needs no change."""

    def __init__(self, route: Routes) -> None:
        self._route = route

    def get(self) -> types.PolicySet:
        return self._route.data(types.PolicySet, "GET")

    def replace(self, policy_set: types.PolicySetDraft | types.PolicySet, /) -> types.ReplacedSet:
        return self._route.data(types.ReplacedSet, "PUT", policy_set)

    def dry_run(self, policy_set: types.PolicySetDraft | types.PolicySet, /) -> types.ReplacedSet:
        return self._route.data(types.ReplacedSet, "PUT", policy_set, {"dry_run": True})
