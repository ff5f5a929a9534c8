from collections.abc import Mapping
from typing import Any

from .types import ErrorDetails, Reason


class RolecallError(Exception):
    """The server refused, or gave no answer that can be trusted."""

    def __init__(
        self,
        code: str,
        message: str,
        *,
        status: int | None = None,
        request_id: str | None = None,
        details: ErrorDetails | None = None,
    ) -> None:
        super().__init__(message)
        self.code = code
        """The API's code, or `denied`, `timeout`, `network` or `bad_reply`."""
        self.status = status
        self.request_id = request_id
        self.details: ErrorDetails = details or {}
        self.fields: Mapping[str, str] = self.details.get("fields") or {}
        """Each refused field's fault."""

    def __reduce__(self) -> tuple[Any, ...]:
        # Task queues pickle errors, and the default would call the constructor with the message alone.
        return _without_init, (type(self), *self.args), self.__dict__


def _without_init(kind: type[RolecallError], *args: object) -> RolecallError:
    return kind.__new__(kind, *args)


class DeniedError(RolecallError):
    """The server's answer to `require` is no."""

    def __init__(self, reason: Reason, request_id: str | None = None) -> None:
        super().__init__("denied", reason["message"], request_id=request_id)
        self.reason = reason


class UntranslatableError(Exception):
    """An adapter cannot give a condition that agrees with the check."""
