"""Filters as conditions of Django, on Postgres and SQLite."""

from typing import Any

from django.db import connections
from django.db.models import Model, Q

from .._sql.translation import Translation, declared_columns
from ..types import Filter
from ._condition import Condition
from ._readings import fields_of, reading_of

__all__ = ["columns_of", "record_of", "to_django"]


def to_django(filter: Filter, model: type[Model], *, through: str | None = None) -> Q:
    """The condition for the rows that the check allows, given the `record_of` each.

    `through` leads to `model` from the queryset's own, by foreign keys: `"invoice"` for its lines. This raises
    `UntranslatableError` rather than disagree with the check, or the queryset does once its database is known.
    """
    condition = Q(Condition(Translation(filter, fields_of(model)), model, through))
    # Without a row to join, every field is null, which `is_null` would allow.
    return condition if through is None else Q((f"{through}__isnull", False)) & condition


def columns_of(model: type[Model], *, using: str = "default") -> dict[str, str]:
    """The `columns` of a request for a filter, with which its SQL uses ordinary indexes."""
    return declared_columns({name: reading_of(field, connections[using]) for name, field in fields_of(model).items()})


def record_of(instance: Model) -> dict[str, Any]:
    """The `record` for a check, with a foreign key as `author_id`. Deferred fields are loaded."""
    if not isinstance(instance, Model):
        raise TypeError(f"Expected a model's instance, not {type(instance).__name__}")
    return {name: getattr(instance, name) for name in fields_of(type(instance))}
