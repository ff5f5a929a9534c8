"""Turns an HTTP response into a reply or an error."""

import json
from dataclasses import dataclass
from typing import Any, cast

import httpx

from ._errors import RolecallError
from .types import ErrorDetails


@dataclass(frozen=True)
class Reply:
    """Its body's shape is yet to be checked."""

    status: int
    request_id: str | None
    body: Any

    def lacks(self, expected: str) -> RolecallError:
        message = f"Expected {expected} from Rolecall (status {self.status})"
        return RolecallError("bad_reply", message, status=self.status, request_id=self.request_id)

    def data(self) -> Any:
        data = self.body.get("data") if isinstance(self.body, dict) else None
        if not isinstance(data, dict | list):
            raise self.lacks("data")
        return data


def outcome_of(response: httpx.Response, content: bytes) -> Reply | RolecallError:
    request_id = response.headers.get("x-request-id")
    if response.is_error and (authorization := response.request.headers.get("authorization")):
        # A proxy's error may quote the request's headers.
        content = content.replace(authorization.removeprefix("Bearer ").encode(), b"[token]")
    if response.is_success and _is_csv(response):
        return Reply(response.status_code, request_id, content.decode(errors="replace"))
    reply = Reply(response.status_code, request_id, _parsed(content))
    if response.is_error:
        return _refusal(reply)
    if not response.is_success:
        return reply.lacks("an answer and no redirect")
    return reply.lacks("JSON") if reply.body is None else reply


def timed_out(seconds: float) -> RolecallError:
    return RolecallError("timeout", f"Rolecall did not answer within {seconds:g} s")


def failure_of(error: httpx.HTTPError, seconds: float) -> RolecallError:
    """Keeps only the failure's kind, since the rest holds the request and its token."""
    if isinstance(error, httpx.TimeoutException):
        return timed_out(seconds)
    return RolecallError("network", f"The connection to Rolecall failed: {type(error).__name__}")


def _is_csv(response: httpx.Response) -> bool:
    content_type: str = response.headers.get("content-type", "")
    return response.request.url.path.endswith(".csv") and content_type.startswith("text/csv")


def _parsed(content: bytes) -> object:
    try:
        return json.loads(content)
    except (ValueError, RecursionError):
        return None


def _refusal(reply: Reply) -> RolecallError:
    match reply.body:
        case {"error": {"code": str(code), "message": str(message), **rest}}:
            details = cast(ErrorDetails, rest["details"]) if isinstance(rest.get("details"), dict) else None
            request_id = reply.request_id or cast(str | None, rest.get("request_id"))
            return RolecallError(code, message, status=reply.status, request_id=request_id, details=details)
    return reply.lacks("JSON")
