"""Prepares the questions about access."""

from collections.abc import Iterable, Iterator, Mapping
from enum import Enum
from typing import Any
from uuid import UUID

from ._record import record_as_json
from ._request import as_json

LARGEST_BATCH = 1_000
# The server takes 1 MiB.
MOST_BYTES = 1_000_000


def without_lost_ids(arguments: Mapping[str, Any]) -> Mapping[str, Any]:
    """Without its user, a question is about the token's own, who may be an admin. So None is not "left out"."""
    for name in ("user_id", "owner_id"):
        if name in arguments and not (isinstance(arguments[name], str | UUID) and arguments[name]):
            raise TypeError(f"{name} must be an id, or be left out")
    return arguments


def with_checked_ids(arguments: Mapping[str, Any]) -> dict[str, Any]:
    """Refuses a lost id, and spells each uid as the API takes it."""
    checked = dict(without_lost_ids(arguments))
    if "uid" in checked:
        checked["uid"] = _spelled_uid(checked["uid"])
    if isinstance(checked.get("parent"), Mapping):
        checked["parent"] = with_checked_ids(checked["parent"])
    return checked


def _spelled_uid(uid: object) -> object:
    # Without its uid, a check has none of the resource's attributes, and every `is_null` passes.
    if uid is None:
        raise TypeError("uid must have a value, or be left out")
    return str(uid) if isinstance(uid, int) and not isinstance(uid, bool | Enum) else uid


def question(arguments: Mapping[str, Any]) -> Mapping[str, Any]:
    checked = with_checked_ids(arguments)
    if "record" in checked:
        checked["record"] = record_as_json(checked["record"])
    return checked


def batches_of(checks: Iterable[Mapping[str, Any]]) -> Iterator[list[Mapping[str, Any]]]:
    batch: list[Mapping[str, Any]] = []
    batch_bytes = 0
    for check in map(question, checks):
        check_bytes = len(as_json(check)) + len(",")
        if batch and (len(batch) == LARGEST_BATCH or batch_bytes + check_bytes > MOST_BYTES):
            yield batch
            batch, batch_bytes = [], 0
        batch.append(check)
        batch_bytes += check_bytes
    if batch:
        yield batch
