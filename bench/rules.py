"""A check through a requirement, an attribute and a group, and the AuthZEN wire beside Cerbos's."""

from typing import Any

import data
import peers
import workloads
from harness import NewFolder, Request, Workload, in_turn
from installation import App
from report import compare, heading, report
from workloads import Rolecall

SHARED_RULES = {
    "roles": ["analyst"],
    "policies": [
        {
            "entity": "report",
            "action": "export",
            "roles": ["analyst"],
            "conditions": [{"field": "department", "operator": "eq", "value": {"user": "department"}}],
        }
    ],
    "requirements": [
        {"entity": "*", "action": "*", "conditions": [{"field": "app.plan", "operator": "eq", "value": "pro"}]}
    ],
}


def checks_through_groups(rolecall: Rolecall) -> Workload:
    """Each user has the role through a group, and the department as an attribute. Half are denied."""
    root = rolecall.token(workloads.SUPERADMIN)

    def send(method: str, path: str, body: object = None) -> Any:
        return rolecall.server.ask(Request(method, path, root, body))["data"]

    def check(turn: int, user: int, token: str) -> Request:
        member, allowed = data.user_id(user), turn % 2 == 0
        send("PATCH", rolecall.path(user, ""), {"attributes": {"plan": "pro"}})
        send("PATCH", rolecall.path(user, f"/members/{member}"), {"attributes": {"department": "finance"}})
        group = send("POST", rolecall.path(user, "/groups"), {"name": "Finance", "custom_roles": ["analyst"]})
        send("PUT", rolecall.path(user, f"/groups/{group['id']}/members/{member}"))
        body = {"entity": "report", "action": "export", "record": {"department": "finance" if allowed else "sales"}}

        def is_right(reply: Any) -> bool:
            reason = reply["data"]["reason"]
            return bool(reason["group"] == "Finance" if allowed else reason["kind"] == "condition_failed")

        return Request("POST", rolecall.path(user, "/check"), token, body, is_right)

    send("PUT", "/api/policy-set", SHARED_RULES)
    callers = enumerate(zip(rolecall.users, rolecall.tokens, strict=True))
    return rolecall.server.workload([check(turn, user, token) for turn, (user, token) in callers])


def evaluations(rolecall: Rolecall) -> Workload:
    """The plain check's question, with each app's key."""

    def evaluation(turn: int, user: int) -> Request:
        app = App(rolecall.server, user // data.MEMBERS_PER_APP)
        return peers.evaluation(app.path, app.key, {"id": str(data.user_id(user))}, turn % 2 == 0)

    return rolecall.server.workload([evaluation(turn, user) for turn, user in enumerate(rolecall.users)])


def measure(name: str, postgres: str | None, folder: NewFolder) -> None:
    heading("Rules and AuthZEN", name)
    with (
        workloads.filled(folder(), postgres, 1_000, with_big_app=False) as plain,
        workloads.filled(folder(), postgres, 1_000, with_big_app=False) as ruled,
        peers.cerbos_evaluations(folder()) as theirs,
    ):
        check, through_group, cerbos, evaluation = in_turn(
            plain.check(), checks_through_groups(ruled), theirs, evaluations(plain)
        )
    report("The plain check", check)
    compare("With a requirement, an attribute and a group", through_group, check, "the plain check")
    report("Cerbos: AuthZEN evaluation, no authentication", cerbos)
    compare("AuthZEN evaluation, with an app key", evaluation, cerbos, "Cerbos")
