"""The client of Rolecall. The API's shapes are in `rolecall.types`."""

from ._answers import Decision, Decisions, Page
from ._async.app import AsyncAppClient
from ._async.client import AsyncRolecall
from ._async.listing import AsyncListing
from ._errors import DeniedError, RolecallError, UntranslatableError
from ._sync.app import AppClient
from ._sync.client import Rolecall
from ._sync.listing import Listing

__all__ = [
    "AppClient",
    "AsyncAppClient",
    "AsyncListing",
    "AsyncRolecall",
    "Decision",
    "Decisions",
    "DeniedError",
    "Listing",
    "Page",
    "Rolecall",
    "RolecallError",
    "UntranslatableError",
]
