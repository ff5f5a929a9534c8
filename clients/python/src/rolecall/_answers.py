"""The shapes that access rests on are checked here, and not taken on trust."""

from dataclasses import dataclass
from typing import Any, Generic, NoReturn, TypeGuard, TypeVar

from ._reply import Reply
from .types import Filter, Pagination, Reason

T = TypeVar("T")

CONSTANT_SQL = {"all": "1 = 1", "none": "1 = 0"}


@dataclass(frozen=True)
class Decision:
    """True only if it allows."""

    allowed: bool
    reason: Reason

    def __bool__(self) -> bool:
        return self.allowed is True


class Decisions(tuple[Decision, ...]):
    """A batch's answers in order. A plain list of denials would be true."""

    def __bool__(self) -> NoReturn:
        raise TypeError("A batch is neither true nor false. Use all() or any()")


@dataclass(frozen=True)
class Page(Generic[T]):
    data: list[T]
    pagination: Pagination


def decision_in(reply: Reply) -> Decision:
    return _decision(reply.data(), reply)


def decisions_in(reply: Reply, count: int) -> list[Decision]:
    data = reply.data()
    if not isinstance(data, list) or len(data) != count:
        raise reply.lacks(f"{count} decisions")
    return [_decision(item, reply) for item in data]


def _decision(data: Any, reply: Reply) -> Decision:
    match data:
        case {"allowed": bool(), "reason": {"kind": str(), "message": str()}}:
            return Decision(data["allowed"], data["reason"])
    raise reply.lacks("a decision")


def actions_in(reply: Reply) -> list[str]:
    data = reply.data()
    if not isinstance(data, list) or not all(isinstance(name, str) for name in data):
        raise reply.lacks("actions")
    return data


def page_in(reply: Reply, number: int) -> Page[Any]:
    match reply.body:
        case {"data": list(data), "pagination": {"page": int(page), "limit": int(limit), "total": int(total)}}:
            if page == number and limit > 0:
                return Page(data, {"page": page, "limit": limit, "total": total})
    raise reply.lacks(f"page {number} of a list")


def filter_in(reply: Reply) -> Filter:
    data = reply.data()
    if not is_filter(data):
        raise reply.lacks("a filter")
    return data


def is_filter(value: Any) -> TypeGuard[Filter]:
    match value:
        case {"kind": "where", "condition": dict(), "sql": {"postgres": postgres, "sqlite": sqlite}}:
            return _is_sql(postgres) and _is_sql(sqlite)
        case {"kind": "all" | "none" as kind, "sql": {"postgres": postgres, "sqlite": sqlite}}:
            return value.get("condition") is None and all(
                _is_sql(sql) and sql["text"] == CONSTANT_SQL[kind] and not sql["params"] for sql in (postgres, sqlite)
            )
    return False


def _is_sql(value: object) -> bool:
    match value:
        case {"text": str(text), "params": list(params)}:
            return text != "" and all(isinstance(param, str | int | float) for param in params)
    return False
