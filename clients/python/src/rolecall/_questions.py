"""Prepares the questions about access."""

from collections.abc import Iterable, Iterator, Mapping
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


def question(arguments: Mapping[str, Any]) -> Mapping[str, Any]:
    record = without_lost_ids(arguments).get("record")
    return arguments if record is None else {**arguments, "record": record_as_json(record)}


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
