"""What the lists take in their queries."""

from typing import Literal

from typing_extensions import TypedDict

from ._request import Id
from .types import InviteStatus, Level


class UserQuery(TypedDict, total=False):
    q: str
    show_disabled: bool
    sort: str


class MemberQuery(TypedDict, total=False):
    q: str
    role: str
    group: Id
    sort: str


class InviteQuery(TypedDict, total=False):
    status: InviteStatus


class ForUser(TypedDict, total=False):
    user_id: Id


class ResourceQuery(ForUser, total=False):
    type: str
    min_level: Level


class ShareQuery(ForUser, total=False):
    include: Literal["groups"]
