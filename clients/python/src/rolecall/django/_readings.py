"""How Django reads each of its fields."""

from typing import Any

from django.conf import settings
from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper

from .._sql import readings
from .._sql.pieces import database_named
from .._sql.readings import Reading

READING_HOOKS = (
    "from_db_value",
    "get_db_converters",
    "select_format",
    "get_col",
    "db_type",
    "get_internal_type",
    "descriptor_class",
    "contribute_to_class",
)


def fields_of(model: type[models.Model]) -> dict[str, Any]:
    """By the names that a record has, which are those of `values()`."""
    return {field.attname: field for field in model._meta.concrete_fields}


def reading_of(field: Any, connection: BaseDatabaseWrapper) -> Reading:
    is_postgres = (database := database_named(connection.vendor)) == "postgres"
    # A file that is NULL reads as an object.
    if _has_hooks(field) or isinstance(field, models.FileField):
        return readings.UNKNOWN
    if getattr(field, "generated", False):
        return reading_of(field.output_field, connection)
    match field:
        case models.ForeignKey():
            return reading_of(field.target_field, connection)
        case models.CharField() | models.TextField():
            is_plain = not is_postgres or (field.db_type(connection) or "").startswith(("varchar", "text"))
            return readings.TEXT if is_plain else readings.UNDECLARED_TEXT
        case models.UUIDField():
            return readings.UUID if is_postgres else readings.uuid_in_hex()
        case models.BooleanField():
            return readings.BOOLEAN
        case models.IntegerField():
            return readings.INTEGER
        case models.FloatField():
            return readings.FLOAT
        case models.DecimalField() if is_postgres:
            return readings.postgres_decimal(field.max_digits)
        case models.DecimalField():
            return readings.rounded_from_15_digits(field.decimal_places)
        case models.DateTimeField():
            return readings.TIMESTAMPTZ if _reads_times_as_stored(connection) else readings.OPAQUE
        case models.DateField():
            return readings.DATE
        case models.JSONField():
            return readings.UNKNOWN if field.decoder else readings.json_document(database, is_jsonb=True)
    # By name, since importing the class takes psycopg.
    if field.get_internal_type() == "ArrayField":
        return readings.array_of(reading_of(field.base_field, connection), field.base_field.db_type(connection))
    return readings.OPAQUE


def _has_hooks(field: object) -> bool:
    custom = [kind for kind in type(field).__mro__ if not kind.__module__.startswith("django.")]
    return any(hook in vars(kind) for kind in custom for hook in READING_HOOKS)


def _reads_times_as_stored(connection: BaseDatabaseWrapper) -> bool:
    """Otherwise SQLite's text is read as local time, or Postgres's instant as a naive local time."""
    shifts = settings.USE_TZ if connection.vendor == "sqlite" else not settings.USE_TZ
    return not shifts or connection.timezone_name in ("UTC", "Etc/UTC")
