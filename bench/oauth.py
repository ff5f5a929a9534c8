"""Client credentials, introspection and refreshes, against oidc-provider."""

import base64
import json
import os
import secrets
import shutil
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from http.cookies import SimpleCookie
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs, urlencode, urlsplit

import data
from harness import HERE, PASSWORD, Form, NewFolder, Request, Result, Server, Workload, free_port, in_turn, serving
from installation import migrated, running, session
from report import compare, heading, report

# oidc-provider's store is sure to keep only its latest 1,000 entries. A sign-in makes four, and a refresh uses four.
INTROSPECTED = 240
CHAINS = 200
# Nothing connects to either.
REDIRECT_URI = "http://127.0.0.1/callback"
RESOURCE = "https://api.example.com/"
SCOPE = "openid email profile offline_access"

Tokens = dict[str, Any]


def basic(client: str, secret: str) -> str:
    return base64.b64encode(f"{client}:{secret}".encode()).decode()


def is_jwt(token: str, algorithm: str, **claims: str) -> bool:
    header, payload = (json.loads(base64.urlsafe_b64decode(part + "==")) for part in token.split(".")[:2])
    return header["alg"] == algorithm and all(payload[name] == value for name, value in claims.items())


def has_access_token(reply: Tokens) -> bool:
    return is_jwt(reply["access_token"], "ES256", aud=RESOURCE)


@dataclass
class Provider:
    """Either program, as its one client sees it."""

    server: Server
    credentials: str
    sign_in: Callable[[int], Tokens]

    def client_credentials(self) -> Workload:
        body = {"grant_type": "client_credentials", "resource": RESOURCE}
        return self.server.workload([Form("POST", "/oauth/token", self.credentials, body, has_access_token)])

    def introspect(self, user: int) -> Request:
        def is_right(reply: Tokens) -> bool:
            return reply["active"] is True and reply["sub"] == str(data.user_id(user))

        body = {"token": self.sign_in(user)["access_token"]}
        return Form("POST", "/oauth/introspect", self.credentials, body, is_right)

    def introspections(self) -> Workload:
        requests = [self.introspect(user) for user in range(INTROSPECTED)]
        load = self.server.workload(requests)

        def run() -> Result:
            result = load()
            # An inactive token also gets a 200, but never becomes active again.
            for request in requests:
                self.server.ask(request)
            return result

        return run

    def refresh(self, user: int) -> Request:
        """The first of a new chain."""
        token = self.sign_in(user)["refresh_token"]

        def is_right(reply: Tokens) -> bool:
            has_id_token = is_jwt(reply["id_token"], "RS256", sub=str(data.user_id(user)))
            return has_id_token and has_access_token(reply) and reply["refresh_token"] != token

        body = {"grant_type": "refresh_token", "refresh_token": token}
        return Form("POST", "/oauth/token", self.credentials, body, is_right)

    def check_rotation(self) -> None:
        request = self.refresh(0)
        with self.server.connect() as connection:
            connection.ask(request)
            status, text = connection.send(request)
        if status != 400 or b"invalid_grant" not in text:
            raise RuntimeError(f"a spent refresh token got a {status}")

    def refreshes(self) -> Workload:
        def run() -> Result:
            # New chains, since the tokens that the last run ended on are lost.
            result = self.server.load([self.refresh(user) for user in range(CHAINS)], 32, script="refresh.lua")
            if result.refused:
                raise RuntimeError(f"{result.refused} refreshes gave no new tokens")
            # Also waits for what wrk left in the server's queue.
            self.check_rotation()
            return result

        return run


class Browser:
    """One that a user has signed in to Rolecall with."""

    def __init__(self, server: Server, user: int) -> None:
        self.server = server
        self.cookies = SimpleCookie()
        self.visit(Form("POST", "/fn/public/login", "", {"email": data.email(user), "password": PASSWORD}))

    def visit(self, request: Request) -> str:
        """Where the reply redirects to, if anywhere."""
        cookies = "; ".join(f"{name}={cookie.coded_value}" for name, cookie in self.cookies.items())
        headers = {"Content-Type": request.content_type(), "Cookie": cookies}
        with self.server.connect() as connection:
            connection.http.request(request.method, request.path, request.payload() or None, headers)
            reply = connection.http.getresponse()
            text = reply.read()
        if reply.status >= 400:
            raise RuntimeError(f"wrong answer to {request.method} {request.path}: {reply.status} {text[:300]!r}")
        for cookie in reply.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        return reply.getheader("Location", "")

    def code(self, client: str) -> str:
        query = {"response_type": "code", "client_id": client, "redirect_uri": REDIRECT_URI}
        query |= {"scope": SCOPE, "resource": RESOURCE}
        location = self.visit(Request("GET", f"/oauth/authorize?{urlencode(query)}"))
        if not (codes := parse_qs(urlsplit(location).query).get("code")):
            raise RuntimeError(f"no code in the redirect to {location!r}")
        return codes[0]


def with_client(server: Server, superadmin: int) -> Provider:
    settings = {
        "name": "Benchmark",
        "redirect_uris": [REDIRECT_URI],
        "grant_types": ["authorization_code", "refresh_token", "client_credentials"],
        "audiences": [RESOURCE],
        "trusted": True,
    }
    client = server.ask(Request("POST", "/api/clients", session(server, superadmin), settings))["data"]
    credentials = basic(client["id"], client["secret"])
    with ThreadPoolExecutor(4) as pool:
        browsers = list(pool.map(lambda user: Browser(server, user), range(max(INTROSPECTED, CHAINS))))

    def sign_in(user: int) -> Tokens:
        body = {"grant_type": "authorization_code", "code": browsers[user].code(client["id"])}
        return dict(server.ask(Form("POST", "/oauth/token", credentials, body | {"redirect_uri": REDIRECT_URI})))

    return Provider(server, credentials, sign_in)


@contextmanager
def rolecall(folder: Path, postgres: str | None) -> Iterator[Provider]:
    superadmin = 9_999
    with migrated(folder, postgres) as database:
        data.fill(database, 1_000)
        database.execute(f"UPDATE users SET is_superadmin = true WHERE email = '{data.email(superadmin)}'")
        database.settle()
        # Within the grace, a spent token would pass again without a write.
        with running(folder, database.url, ROLECALL_REFRESH_GRACE="0s") as server:
            yield with_client(server, superadmin)


@contextmanager
def oidc_provider(folder: Path) -> Iterator[Provider]:
    modules, port, secret = Path(os.environ["BENCH_OAUTH_MODULES"]), free_port(), secrets.token_urlsafe()
    (folder / "node_modules").symlink_to(modules)
    shutil.copy(HERE / "oidc-provider.mjs", folder)
    env = {"PORT": str(port), "NODE_ENV": "production", "CLIENT_ID": "benchmark", "CLIENT_SECRET": secret}
    env |= {"REDIRECT_URI": REDIRECT_URI, "RESOURCE": RESOURCE, "SCOPE": SCOPE}
    with serving([str(modules / ".bin/node"), "oidc-provider.mjs"], port, folder, env) as server:

        def sign_in(user: int) -> Tokens:
            return dict(server.ask(Request("POST", f"/sign-in/{data.user_id(user)}")))

        yield Provider(server, basic("benchmark", secret), sign_in)


def measure(name: str, postgres: str | None, folder: NewFolder) -> None:
    heading("OAuth", name)
    with oidc_provider(folder()) as peer, rolecall(folder(), postgres) as ours:
        for their_work, work, workload in [
            ("client credentials", "Client credentials", Provider.client_credentials),
            ("introspection of an opaque token", "Introspection", Provider.introspections),
            ("refresh, in memory", "Refresh, flushed to disk", Provider.refreshes),
        ]:
            both = workload(peer), workload(ours)
            # Not counted: Node is still compiling.
            in_turn(*both, runs=1)
            theirs, own = in_turn(*both)
            report(f"oidc-provider: {their_work}", theirs)
            compare(work, own, theirs, "oidc-provider")
