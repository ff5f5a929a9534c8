"""Against a server that is slow or wrong."""

import asyncio
import pickle
import socket
import threading
import time
import traceback

import pytest

from rolecall import AsyncRolecall, DeniedError, Rolecall, RolecallError
from support.mock import http

TOKEN = "rck_very_secret"
REASON = {"kind": "policy", "message": "Because"}
ALLOWED, DENIED = {"allowed": True, "reason": REASON}, {"allowed": False, "reason": REASON}
CHECK = {"user_id": "u", "entity": "invoice", "action": "read"}
EVERYTHING = {"text": "1 = 1", "params": []}


def failure(call):
    with pytest.raises(RolecallError) as caught:
        call()
    error = caught.value
    assert error.__context__ is None
    assert TOKEN not in repr(error) + repr(vars(error)) + "".join(traceback.format_exception(error))
    return error


@pytest.fixture
def app(flavour, mock):
    return flavour.client(url=mock.url, token=TOKEN).app("a")


def test_only_a_well_formed_yes_allows(flavour, mock, app):
    mock.reply = http({"data": ALLOWED})
    assert flavour(app.can(**CHECK)) is True

    malformed = [b"", b"<html>", b"\xff", b"[" * 100_000, True, ALLOWED, {"data": None}, {"data": [ALLOWED]}]
    malformed += [{"data": {"allowed": allowed, "reason": REASON}} for allowed in (1, "true", "false", None, [True])]
    malformed += [{"data": {"allowed": True}}, {"data": {"reason": REASON}}]
    replies = [(http(body), "bad_reply") for body in malformed]
    replies += [(http({"data": ALLOWED}, status), "bad_reply") for status in (304, 403, 500)]
    replies += [(http({"data": ALLOWED}, status, "Location: /yes\r\n"), "bad_reply") for status in (302, 307)]
    replies += [(cut, "network") for cut in (b"", b"nonsense\r\n\r\n", http({"data": ALLOWED})[:-1])]
    replies += [(http({"data": ALLOWED}, headers="Content-Encoding: gzip\r\n"), "network")]
    for mock.reply, code in replies:
        for method in (app.check, app.can, app.require):
            assert failure(lambda method=method: flavour(method(**CHECK))).code == code, mock.reply[:200]
    assert {request.path for request in mock.requests} == {"/api/apps/a/check"}


def test_a_denial_is_never_true(flavour, mock, app):
    mock.reply = http({"data": DENIED}, headers="X-Request-Id: r1\r\n")
    assert not flavour(app.check(**CHECK))
    assert flavour(app.can(**CHECK)) is False
    denial = pickle.loads(pickle.dumps(failure(lambda: flavour(app.require(**CHECK)))))
    assert (type(denial), str(denial), denial.reason, denial.request_id) == (DeniedError, "Because", REASON, "r1")

    mock.reply = http({"data": [DENIED]})
    decisions = flavour(app.check_batch([CHECK]))
    assert not any(decisions)
    for many in (decisions, app.who(entity="invoice", action="read")):
        with pytest.raises(TypeError):
            bool(many)


def test_a_forgotten_await_is_not_true(mock):
    async def ask():
        async with AsyncRolecall(url=mock.url) as client:
            app = client.app("a")
            for pending in (app.can(**CHECK), app.check(**CHECK), app.check_batch([CHECK]), app.actions(entity="a")):
                with pytest.raises(TypeError, match="await"):
                    bool(pending)
                pending.close()
            return await asyncio.gather(asyncio.create_task(app.can(**CHECK)), app.can(**CHECK))

    mock.reply = http({"data": DENIED})
    assert asyncio.run(ask()) == [False, False]


def test_other_malformed_answers_raise(flavour, mock, app):
    sql = {"postgres": EVERYTHING, "sqlite": EVERYTHING}
    batches = [[ALLOWED], [ALLOWED] * 3, [ALLOWED, {**ALLOWED, "allowed": 1}], ALLOWED]
    filters = [{}, {"kind": "all"}, *({"kind": kind, "sql": sql} for kind in ("none", "where", "some"))]
    for call, answers in [
        (lambda: app.check_batch([CHECK] * 2), batches),
        (lambda: app.filter(**CHECK), filters),
        (lambda: app.actions(entity="invoice"), ["read", {"read": False}, [1]]),
        (lambda: app.members.list().all(), [[]]),
        (lambda: app.members.remove("u"), [None]),
    ]:
        for data in answers:
            mock.reply = http({"data": data})
            assert failure(lambda call=call: flavour(call())).code == "bad_reply", data


@pytest.mark.parametrize(("drip_from", "seconds"), [(0, 60), (0, 0.05), (-40, 0.05)], ids=["silent", "head", "body"])
def test_the_whole_request_times_out(flavour, mock, drip_from, seconds):
    mock.reply, mock.drip_from, mock.drip_seconds = http({"data": ALLOWED}), drip_from, seconds
    app = flavour.client(url=mock.url, token=TOKEN, timeout=0.2).app("a")
    began = time.monotonic()
    assert failure(lambda: flavour(app.can(**CHECK))).code == "timeout"
    assert 0.15 < time.monotonic() - began < 1.5


def test_a_slow_token_function_counts(flavour, mock):
    sleep = asyncio.sleep if flavour.kind is AsyncRolecall else lambda seconds, token: time.sleep(seconds) or token
    app = flavour.client(url=mock.url, token=lambda: sleep(0.1, TOKEN), timeout=0.05).app("a")
    assert failure(lambda: flavour(app.can(**CHECK))).code == "timeout"
    assert mock.requests == []


def test_a_refused_connection_raises(flavour):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        app = flavour.client(url=f"http://127.0.0.1:{not_listening.getsockname()[1]}", token=TOKEN).app("a")
        assert failure(lambda: flavour(app.can(**CHECK))).code == "network"


def test_nothing_shows_the_token(flavour, mock, app):
    mock.reply = http({"error": {"code": "internal", "message": f"Saw Bearer {TOKEN}"}}, 502)
    assert str(failure(lambda: flavour(app.can(**CHECK)))) == "Saw Bearer [token]"
    [client] = flavour.clients
    assert TOKEN not in repr([client, app, vars(client), vars(client._wire)])

    for token in (f"{TOKEN}\n", "", lambda: None):
        with pytest.raises(ValueError, match="token must") as caught:
            flavour(flavour.client(url=mock.url, token=token).app("a").can(**CHECK))
        assert TOKEN not in str(caught.value)


def test_each_request_has_a_fresh_token_and_no_cookie(flavour, mock):
    mock.reply = http({"data": ALLOWED}, headers="Set-Cookie: session=admin; Path=/\r\n")
    caller = threading.local()
    app = flavour.client(url=f"{mock.url}/behind/", token=lambda: caller.token).app("a")
    for caller.token in ("first", "second"):
        flavour(app.require(**CHECK))
    sent = [(request.path, request.headers["authorization"], request.headers["cookie"]) for request in mock.requests]
    assert sent == [("/behind/api/apps/a/check", f"Bearer {token}", None) for token in ("first", "second")]


def test_pages_come_when_they_are_needed(flavour, mock, app):
    def page(number, items):
        return http({"data": items, "pagination": {"page": number, "limit": 2, "total": 5}})

    mock.reply = page(1, [1, 2])
    assert flavour.first(app.members.list(role="user")) == 1
    assert [request.path for request in mock.requests] == ["/api/apps/a/members?role=user&page=1&limit=100"]
    # A cache that ignores the query would otherwise repeat the first page.
    assert failure(lambda: flavour(app.members.list().all())).code == "bad_reply"

    pages = iter([page(1, [1, 2]), page(2, [3, 4]), page(3, [5]), page(1, [1, 2]), http(b"", 503)])
    mock.reply = lambda _: next(pages)
    assert flavour(app.members.list().all()) == [1, 2, 3, 4, 5]
    assert failure(lambda: flavour(app.members.list().all())).status == 503


def test_bad_input_is_not_sent(flavour, mock, app):
    for uid in ("", ".", ".."):
        refusal = failure(lambda uid=uid: flavour(app.resources.delete("folder", uid)))
        assert (refusal.code, refusal.status, [*refusal.fields]) == ("validation_error", 400, ["uid"])
    for error, call in [
        (TypeError, lambda: app.members.remove(None)),
        (TypeError, lambda: app.can(user_id=None, entity="invoice", action="read")),
        (TypeError, lambda: app.can(capability="edit_own_changeset", owner_id=None)),
        (TypeError, lambda: app.filter(user_id=None, entity="invoice", action="read")),
        (TypeError, lambda: app.check_batch([{**CHECK, "user_id": None}])),
        (TypeError, lambda: app.resources.list(user_id=None)),
        (TypeError, lambda: app.resources.put("folder", "a", owner_id=None)),
        (TypeError, lambda: app.resources.put_batch([{"type": "folder", "uid": "a", "owner_id": None}])),
        (TypeError, lambda: flavour.clients[0].apps.create(name="Acme", owner_id=None)),
        (TypeError, lambda: app.can(**CHECK, uid=None)),
        (TypeError, lambda: app.can(**CHECK, record=None)),
        (TypeError, lambda: app.require(**CHECK, record=None)),
        (TypeError, lambda: app.check_batch([{**CHECK, "record": None}])),
        (TypeError, lambda: app.actions(entity="invoice", record=None)),
        (TypeError, lambda: app.who(entity="invoice", action="read", record=None)),
        (TypeError, lambda: app.can(**CHECK, record=object())),
        (ValueError, lambda: app.members.update("u", attributes={"limit": float("nan")})),
        (ValueError, lambda: flavour.clients[0].request("GET", "api/apps")),
    ]:
        with pytest.raises(error):
            flavour(call())
    assert mock.requests == []


def test_actions_and_who_pass_a_parent_on(flavour, mock, app):
    mock.reply = http({"data": [], "pagination": {"page": 1, "limit": 1, "total": 0}})
    about = {"entity": "invoice", "parent": {"type": "folder", "uid": 7}, "record": {"uid": 7}}
    flavour(app.actions(**about))
    flavour(app.who(**about).all())
    assert [request.body for request in mock.requests] == [{**about, "parent": {"type": "folder", "uid": "7"}}] * 2


def test_bad_options_are_refused(mock):
    for url in ("127.0.0.1", mock.url.replace("//", "//user:password@"), f"{mock.url}?a", f"{mock.url}#"):
        with pytest.raises(ValueError, match="url"):
            Rolecall(url=url)
    for timeout in (0, -1, float("nan"), float("inf")):
        with pytest.raises(ValueError, match="timeout"):
            Rolecall(url=mock.url, timeout=timeout)
