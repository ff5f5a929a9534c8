"""Turns a call into an HTTP request."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import Enum
from typing import TypeAlias
from urllib.parse import quote
from uuid import UUID

import httpx

from ._errors import RolecallError
from ._record import number_of

Id: TypeAlias = str | UUID
Uid: TypeAlias = str | int | UUID

DEFAULT_TIMEOUT = 10.0
LONGEST_TIMEOUT = 86_400


@dataclass(frozen=True)
class Call:
    method: str
    route: str
    path: Mapping[str, Uid] = field(default_factory=dict)
    query: Mapping[str, object] = field(default_factory=dict)
    body: object = None


class Server:
    def __init__(self, url: str, timeout: float) -> None:
        parsed = httpx.URL(url)
        if parsed.scheme not in ("http", "https") or not parsed.host or parsed.userinfo or re.search("[?#]", url):
            raise ValueError("url is an http or https address, without credentials, a query or a fragment")
        if not 0 < timeout <= LONGEST_TIMEOUT:
            raise ValueError(f"timeout is a number of seconds above 0, up to {LONGEST_TIMEOUT}")
        self.url = url.rstrip("/")
        self.timeout = timeout

    def request(self, call: Call) -> httpx.Request:
        """Made apart from the HTTP client, which would add the cookies that it has seen."""
        if not call.route.startswith("/"):
            raise ValueError("A route starts with a slash")
        path = re.sub(r"\{(\w+)\}", lambda name: _segment(name[1], call.path.get(name[1])), call.route)
        query = {name: _query_value(value) for name, value in call.query.items() if value is not None}
        headers, content = {}, None
        if isinstance(call.body, str):
            headers["content-type"], content = "text/csv", call.body
        elif call.body is not None:
            headers["content-type"] = "application/json"
            content = as_json(call.body)
        timeouts = {"timeout": httpx.Timeout(self.timeout).as_dict()}
        return httpx.Request(
            call.method, self.url + path, params=query or None, headers=headers, content=content, extensions=timeouts
        )


def as_json(body: object) -> str:
    return json.dumps(body, default=_plain, allow_nan=False, separators=(",", ":"))


def authorize(request: httpx.Request, token: object) -> None:
    # Left to httpx, the complaint would quote it.
    if not isinstance(token, str) or not re.fullmatch("[!-~]+", token):
        raise ValueError("token must be a string of visible ASCII characters, without spaces or line breaks")
    request.headers["authorization"] = f"Bearer {token}"


def _segment(name: str, value: object) -> str:
    if isinstance(value, bool | Enum) or not isinstance(value, str | int | UUID):
        raise TypeError(f"{name} must be a string, an integer or a UUID")
    # URLs and proxies resolve dots even when they are encoded, so `..` would lead to another route.
    if value in ("", ".", ".."):
        # It may be a user's input, so it is refused as the server refuses any other.
        fault = f'{name} cannot be "", "." or ".."'
        raise RolecallError("validation_error", fault, status=400, details={"fields": {name: fault}})
    return quote(str(value), safe="")


def _query_value(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return str(value if isinstance(value, str | int | float) and not isinstance(value, Enum) else _plain(value))


def _plain(value: object) -> object:
    match value:
        case Enum():
            return value.value
        case UUID():
            return str(value)
        case date():
            return value.isoformat()
        case Decimal():
            return number_of(value)
        case Mapping():
            return dict(value)
    raise TypeError(f"{type(value).__name__} has no form in JSON")
