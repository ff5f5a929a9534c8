"""Three of the peers, each on loopback with telemetry off, doing the work that Rolecall is compared with."""

import json
import os
import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from harness import HERE, PASSWORD, Memory, Request, Server, Workload, free_port, serving

NODE_MODULES = Path(os.environ["BENCH_NODE_MODULES"])


@contextmanager
def cerbos(folder: Path) -> Iterator[Server]:
    port = free_port()
    rule = {
        "actions": ["update"],
        "effect": "EFFECT_ALLOW",
        "roles": ["user"],
        "condition": {"match": {"expr": "R.attr.author_id == P.id"}},
    }
    policy = {"resource": "invoice", "version": "default", "rules": [rule]}
    config = {
        "server": {"httpListenAddr": f"127.0.0.1:{port}", "grpcListenAddr": f"127.0.0.1:{free_port()}"},
        "storage": {"driver": "disk", "disk": {"directory": "policies"}},
        "telemetry": {"disabled": True},
    }
    (folder / "policies").mkdir()
    (folder / "policies/invoice.json").write_text(
        json.dumps({"apiVersion": "api.cerbos.dev/v1", "resourcePolicy": policy})
    )
    (folder / "cerbos.yaml").write_text(json.dumps(config))
    binary = next(NODE_MODULES.glob("@cerbos/*/cerbos-*"))
    binary.chmod(0o755)
    command = [str(binary), "server", "--config=cerbos.yaml", "--log-level=error"]
    with serving(command, port, folder, {"CERBOS_NO_TELEMETRY": "1"}) as server:
        # Its HTTP port opens before the gRPC one behind it.
        time.sleep(3)
        yield server


@contextmanager
def cerbos_checks(folder: Path) -> Iterator[Workload]:
    def check(user: int) -> Request:
        allowed = user % 2 == 0
        resource = {"kind": "invoice", "id": "1", "attr": {"author_id": str(user if allowed else -1)}}
        body = {
            "principal": {"id": str(user), "roles": ["user"]},
            "resources": [{"actions": ["update"], "resource": resource}],
        }

        def is_right(reply: Any) -> bool:
            return bool(reply["results"][0]["actions"]["update"] == ("EFFECT_ALLOW" if allowed else "EFFECT_DENY"))

        return Request("POST", "/api/check/resources", body=body, is_right=is_right)

    with cerbos(folder) as server:
        yield server.workload([check(user) for user in range(1_000)])


def evaluation(point: str, token: str, subject: dict[str, Any], allowed: bool) -> Request:
    """The same question by AuthZEN, for either side."""
    author = subject["id"] if allowed else "someone else"
    body = {
        "subject": {"type": "user", **subject},
        "action": {"name": "update"},
        "resource": {"type": "invoice", "id": "1", "properties": {"author_id": author}},
    }
    return Request("POST", f"{point}/access/v1/evaluation", token, body, lambda reply: reply["decision"] == allowed)


@contextmanager
def cerbos_evaluations(folder: Path) -> Iterator[Workload]:
    subjects = [{"id": str(user), "properties": {"cerbos.roles": ["user"]}} for user in range(1_000)]
    with cerbos(folder) as server:
        yield server.workload([evaluation("", "", subject, turn % 2 == 0) for turn, subject in enumerate(subjects)])


@contextmanager
def pocketbase_idle_and_sign_ins(folder: Path) -> Iterator[tuple[Memory, Workload]]:
    port = free_port()
    data = ["--dir", str(folder / "pb_data")]
    # Without a superuser it would open a browser.
    subprocess.run(
        ["pocketbase", "superuser", "upsert", "root@example.com", PASSWORD, *data], check=True, capture_output=True
    )
    with serving(["pocketbase", "serve", "--http", f"127.0.0.1:{port}", *data], port, folder) as server:
        idle = server.idle()
        user = {"email": "user@example.com", "password": PASSWORD, "passwordConfirm": PASSWORD}
        server.ask(Request("POST", "/api/collections/users/records", body=user))
        body = {"identity": user["email"], "password": PASSWORD}
        sign_in = Request("POST", "/api/collections/users/auth-with-password", "", body, lambda reply: "token" in reply)
        yield idle, server.workload([sign_in], connections=8)


@contextmanager
def better_auth_members(folder: Path, postgres: str) -> Iterator[Workload]:
    port = free_port()
    (folder / "node_modules").symlink_to(NODE_MODULES)
    shutil.copy(HERE / "better-auth.mjs", folder)
    env = {"PORT": str(port), "DATABASE_URL": postgres, "NODE_ENV": "production", "BETTER_AUTH_TELEMETRY": "0"}
    with serving(["node", "better-auth.mjs"], port, folder, env) as server:
        made = json.loads((folder / "made.json").read_text())
        path = f"/api/auth/organization/list-members?organizationId={made['organization']}&limit=20"
        yield server.workload(
            [Request("GET", path, token, None, lambda reply: len(reply["members"]) == 10) for token in made["tokens"]]
        )
