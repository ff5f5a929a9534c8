"""Each method, against the real server."""

import enum
import uuid
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import pytest

from rolecall import DeniedError, RolecallError
from support.installation import condition


@pytest.fixture
def client(flavour, installation):
    return flavour.client(url=installation.url, token=installation.superadmin_token)


@pytest.fixture
def app(client, installation, service):
    return client.app(installation.new_app(service).id)


def rules(*conditions):
    return {"roles": [], "policies": [{"entity": "row", "action": "read", "roles": ["user"], "conditions": conditions}]}


def test_questions(flavour, installation, app):
    flavour(app.policy_set.replace(rules(condition("author_id", "eq", {"user": "id"}))))
    user = uuid.UUID(installation.user)
    about = {"entity": "row", "record": {"author_id": user}}
    assert flavour(app.check(user_id=user, action="read", **about)).reason["kind"] == "policy"
    assert flavour(app.can(user_id=user, capability="manage_app")) is False
    assert flavour(app.actions(user_id=user, **about)) == ["read"]
    allowed = flavour(app.who(action="read", **about).all())
    assert {member["user_id"] for member in allowed} == {installation.user, installation.owner}
    with pytest.raises(DeniedError) as caught:
        flavour(app.require(user_id=installation.other_user, action="read", **about))
    assert caught.value.reason["kind"] == "condition_failed"


@pytest.mark.parametrize(("count", "padding"), [(0, 0), (2_001, 0), (300, 5_000)])
def test_a_batch_beyond_the_limits_keeps_its_order(flavour, installation, app, count, padding):
    flavour(app.policy_set.replace(rules(condition("rest", "eq", 0))))
    check = {"user_id": installation.user, "entity": "row", "action": "read"}
    checks = ({**check, "record": {"rest": number % 7, "text": "x" * padding}} for number in range(count))
    assert [*map(bool, flavour(app.check_batch(checks)))] == [number % 7 == 0 for number in range(count)]


def test_what_a_record_can_hold(installation, service):
    app, noon = installation.new_app(service), {"time": "2024-02-29T12:00:00Z"}
    odd_zone = timezone(timedelta(hours=5, seconds=30))
    incomparable = [float("nan"), float("inf"), Decimal("NaN"), Decimal("1e999"), b"1", memoryview(b"1"), object()]
    for value, operator, operand, expected in [
        (datetime.fromisoformat("2024-02-29T12:00"), "eq", noon, True),
        (datetime(2024, 2, 29, 17, 0, 30, tzinfo=odd_zone), "eq", noon, True),
        (datetime.min.replace(tzinfo=odd_zone), "lt", noon, False),
        (date(2024, 2, 29), "lt", noon, True),
        (Decimal("9007199254740993.00"), "gt", 2**53, True),
        (Decimal("0.10"), "eq", 0.1, True),
        (enum.Enum("Stage", {"DRAFT": "draft"}).DRAFT, "eq", "draft", True),
        ({uuid.UUID(int=1)}, "contains", str(uuid.UUID(int=1)), True),
        *((value, "not_null", None, True) for value in incomparable),
        *((value, "neq", operand, False) for value in incomparable for operand in (0, "")),
    ]:
        app.policy_set.replace(rules(condition("field", operator, operand)))
        allowed = app.can(user_id=installation.user, entity="row", action="read", record={"field": value})
        assert allowed is expected, (value, operator, operand)


def test_apps_and_users(flavour, installation, client):
    user = flavour(client.users.create(email=f"{uuid.uuid4()}@example.com", name="New"))["id"]
    flavour(client.users.update(user, name="Renamed"))
    assert flavour(client.users.get(user))["name"] == "Renamed"
    assert flavour(client.users.disable(user))["status"] == "disabled"
    assert user in [found["id"] for found in flavour(client.users.list(q="Renamed", show_disabled=True).all())]
    assert flavour(client.users.enable(user))["status"] != "disabled"
    flavour(client.users.delete(user))

    id = flavour(client.apps.create(name="First", owner_id=installation.owner))["id"]
    flavour(client.apps.update(id, name="Second"))
    assert flavour(client.apps.get(id))["name"] == "Second"
    flavour(client.app(id).members.add(user_id=installation.user, role="user"))
    flavour(client.apps.transfer(id, user_id=installation.user))
    assert flavour.first(client.app(id).members.list(role="owner"))["user_id"] == installation.user
    assert flavour(client.apps.archive(id))["archived_at"]
    assert not flavour(client.apps.restore(id)).get("archived_at")
    flavour(client.apps.delete(id))
    assert id not in [app["id"] for app in flavour(client.apps.list().all())]


def test_members_groups_and_invites(flavour, installation, app):
    user, expiry = installation.user, datetime(2100, 1, 1, tzinfo=timezone.utc)
    assert flavour(app.members.update(user, expires_at=expiry))["expires_at"].startswith("2100-01-01")
    assert flavour(app.members.get(user))["expires_at"].startswith("2100-01-01")
    assert flavour(app.members.update(user, expires_at=None)).get("expires_at") is None

    group = flavour(app.groups.create(name="Audit"))["id"]
    flavour(app.groups.add_member(group, user))
    assert flavour(app.groups.update(group, name="Finance"))["name"] == "Finance"
    assert [member["user_id"] for member in flavour(app.members.list(group=group).all())] == [user]
    flavour(app.groups.remove_member(group, user))
    assert flavour(app.groups.get(group))["member_count"] == 0
    flavour(app.groups.delete(group))
    assert flavour(app.groups.list().all()) == []
    flavour(app.members.remove(user))
    assert flavour(app.members.list().page()).pagination["total"] == 2

    invite = flavour(app.invites.create(email="new@example.com", role="viewer"))
    resent = flavour(app.invites.resend(invite["id"]))
    assert resent["link"] != invite["link"]
    flavour(app.invites.revoke(resent["id"]))
    assert flavour(app.invites.list(status="pending").all()) == []


def test_resources_and_shares_under_any_uid(flavour, installation, app):
    for uid in ("a/b", "../a", "a?b#c", "100%", "%2e%2e", "é 😀", "{uid}", "...", 42):
        assert flavour(app.resources.put("folder", uid, name="Plans"))["uid"] == str(uid)
        flavour(app.shares.put("folder", uid, "uma@example.com", level="rw"))
        assert flavour(app.resources.get("folder", uid, user_id=installation.user))["level"] == "rw"
        flavour(app.shares.delete("folder", uid, installation.user))
        assert installation.user not in [share["user_id"] for share in flavour(app.shares.list("folder", uid).all())]
        flavour(app.resources.delete("folder", uid))

    uids = [f"{number:03}" for number in range(250)]
    flavour(app.resources.put_batch({"type": "page", "uid": uid} for uid in uids))
    assert sorted(resource["uid"] for resource in flavour(app.resources.list().all())) == uids


def test_an_integer_is_a_uid_in_a_body_and_a_parent(flavour, installation, app):
    flavour(app.resources.put("folder", 7))
    flavour(app.shares.put("folder", 7, installation.user, level="ro"))
    parent, read = {"type": "folder", "uid": 7}, {"user_id": installation.user, "entity": "row", "action": "read"}
    assert flavour(app.resources.put("row", 0, parent=parent))["parent"]["uid"] == "7"
    assert flavour(app.resources.put_batch([{"type": "row", "uid": 2**60, "parent": parent}]))[0]["uid"] == str(2**60)
    assert flavour(app.can(**read, uid=0))
    assert [*map(bool, flavour(app.check_batch([{**read, "parent": parent}, {**read, "uid": 1}])))] == [True, False]


def test_policy_sets(flavour, client, app):
    wanted = rules(condition("total", "lt", 2**53 + 1))
    assert flavour(app.policy_set.dry_run(wanted))["dry_run"]["passed"]
    assert flavour(app.policy_set.get())["policies"] == []
    saved = flavour(app.policy_set.replace(wanted))
    assert flavour(app.policy_set.replace(flavour(app.policy_set.get()))) == saved
    assert saved["policies"][0]["conditions"][0]["value"] == 2**53 + 1
    assert "analyst" in flavour(client.policy_set.get())["roles"]


def test_any_other_route(flavour, client, app):
    path = {"app": app.id}
    key = flavour(client.request("POST", "/api/apps/{app}/keys", path=path, body={"name": "Back end"}))
    assert key["data"]["token"].startswith("rck_")
    assert "uma@example.com" in flavour(client.request("GET", "/api/apps/{app}/members.csv", path=path))
    upload = {"query": {"role": "user", "dry_run": True}, "body": "email\nnew@example.com\n"}
    imported = flavour(client.request("POST", "/api/apps/{app}/invites/import", path=path, **upload))
    assert imported["data"]["summary"]["created"] == 1


def test_a_refusal_is_typed(flavour, app):
    with pytest.raises(RolecallError) as caught:
        flavour(app.invites.create(email="nonsense", role="user"))
    error = caught.value
    assert (error.status, error.code, [*error.fields]) == (400, "validation_error", ["email"])
    assert error.request_id
