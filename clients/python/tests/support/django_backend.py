from contextlib import contextmanager
from types import SimpleNamespace
from urllib.parse import urlsplit

import django
from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import ProgrammingError, connections, models

from rolecall.django import columns_of, record_of, to_django

from . import kinds
from .agreement import TypesDiffer, rows_of

DATABASES = {"sqlite": "default", "postgres": "postgres"}
UNDEFINED_FUNCTION_OR_CAST = ("42883", "42846")

settings.configure(
    INSTALLED_APPS=["support"],
    USE_TZ=True,
    TIME_ZONE="America/Chicago",
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    DATABASES={
        "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"},
        "local_time": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:", "TIME_ZONE": "Asia/Tokyo"},
        "postgres": {"ENGINE": "django.db.backends.postgresql"},
        "unknown": {"ENGINE": "django.db.backends.dummy"},
    },
)
django.setup()


def model(name, **fields):
    return type(
        name, (models.Model,), {"__module__": __name__, "Meta": type("Meta", (), {"app_label": "support"}), **fields}
    )


@contextmanager
def database(name, postgres_url, *tables):
    connection = connections[DATABASES[name]]
    if name == "postgres":
        url = urlsplit(postgres_url)
        where = {"NAME": url.path[1:], "HOST": url.hostname, "PORT": url.port}
        connection.settings_dict.update(where, USER=url.username, PASSWORD=url.password)
    with connection.schema_editor() as editor:
        for table in tables:
            editor.create_model(table)
    yield connection.alias
    with connection.schema_editor() as editor:
        for table in reversed(tables):
            editor.delete_model(table)
    connection.close()


def field_types(is_postgres, author):
    caseless = (models.CharField, {"max_length": 20, "db_collation": "caseless" if is_postgres else "NOCASE"})
    to_author = {"to": author, "on_delete": models.DO_NOTHING, "db_constraint": False}
    both = {
        "key": (models.UUIDField, {}, None),
        "code": (*caseless, None),
        "folder": (*caseless, None),
        "status": (models.CharField, {"max_length": 20}, kinds.TEXT),
        "caseless": (*caseless, kinds.TEXT),
        "sorted": (models.TextField, {"db_collation": "en-x-icu" if is_postgres else "RTRIM"}, kinds.TEXT),
        "noted": (models.TextField, {}, kinds.TIME_AS_TEXT),
        "author_id": (models.ForeignKey, to_author, kinds.UUID),
        "value": (models.BigIntegerField, {}, kinds.INTEGER),
        "ratio": (models.FloatField, {}, kinds.FLOAT),
        "total": (models.DecimalField, {"max_digits": 10, "decimal_places": 2}, kinds.DECIMAL),
        "long": (
            models.DecimalField,
            {"max_digits": 40, "decimal_places": 20 if is_postgres else 4},
            kinds.LONG_DECIMAL,
        ),
        "paid": (models.BooleanField, {}, kinds.BOOLEAN),
        "aware": (models.DateTimeField, {}, kinds.AWARE),
        "due": (models.DateField, {}, kinds.DATE),
        "tags": (
            models.JSONField,
            {},
            kinds.Kind([*kinds.JSON.stored, models.Value(None, models.JSONField())], [], kinds.JSON.items),
        ),
        "blob": (models.BinaryField, {}, kinds.BYTES),
        "took": (models.DurationField, {}, kinds.DURATION),
    }
    arrays = {
        "texts": (ArrayField, {"base_field": models.CharField(max_length=20)}, kinds.TEXTS),
        "numbers": (ArrayField, {"base_field": models.IntegerField()}, kinds.INTEGER_LIST),
        "readers": (ArrayField, {"base_field": models.UUIDField()}, kinds.UUID_LIST),
    }
    return both | (arrays if is_postgres else {})


@contextmanager
def backend_on(name, postgres_url):
    types = field_types(name == "postgres", model(f"Author_{name}", id=models.UUIDField(primary_key=True)))
    column_kinds = {field: kind for field, (_, _, kind) in types.items() if kind}
    # Each column has the name of another's attribute.
    names = [*types]
    fields = {
        field.removesuffix("_id"): make(null=True, db_column=names[index - 1], **options)
        for index, (field, (make, options, _)) in enumerate(types.items())
    }
    Row = model(f"Row_{name}", **fields)

    with database(name, postgres_url, Row) as using:
        rows = Row.objects.using(using).order_by("id")

        def select(filter):
            condition, ids = to_django(filter, Row), rows.values_list("id", flat=True)
            try:
                return {*ids.filter(condition)}, {*ids.exclude(condition)}
            except ProgrammingError as error:
                if error.__cause__.sqlstate in UNDEFINED_FUNCTION_OR_CAST:
                    raise TypesDiffer from error
                raise

        for row in rows_of(column_kinds):
            rows.create(**row)
        records = [*map(record_of, rows)]
        yield SimpleNamespace(kinds=column_kinds, records=records, columns=columns_of(Row, using=using), select=select)
