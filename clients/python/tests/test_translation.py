"""What both adapters share."""

import copy
import decimal
import math
import random
import sqlite3
from contextlib import closing

import pytest
import sqlalchemy as sa

from rolecall import UntranslatableError
from rolecall._sql import readings
from rolecall.sqlalchemy import to_sqlalchemy
from support.agreement import SEED
from support.installation import condition
from support.sqlalchemy_backend import DRIVERS, database

TABLE = sa.Table("notes", sa.MetaData(), sa.Column("status", sa.Text), sa.Column("other", sa.Text))
IS_DRAFT = condition("status", "eq", "draft")


def selected(driver, postgres_url, where):
    with database(driver, postgres_url, TABLE.metadata) as run:
        run(lambda session: session.execute(TABLE.insert(), [{"status": status} for status in ("draft", "sent", None)]))
        return run(lambda session: {*session.scalars(sa.select(TABLE.c.status).where(where))})


@pytest.mark.parametrize("driver", DRIVERS)
def test_any_placeholder_serves(installation, service, postgres_url, driver):
    for request in ({"placeholder": "%s"}, {"placeholder": "?"}, {"placeholder": "$", "first_param": 7}):
        filter, *_ = installation.filters_for(service, IS_DRAFT, **request)
        assert selected(driver, postgres_url, to_sqlalchemy(filter, TABLE)) == {"draft"}


@pytest.mark.parametrize("driver", DRIVERS)
def test_a_filter_too_long_to_repeat(installation, service, postgres_url, driver):
    app, about = installation.new_app(service), {"entity": "row", "action": "read"}
    statuses = [*map(str, range(1_000)), "draft"]
    policies = [{**about, "roles": ["user"], "conditions": [condition("status", "eq", status)]} for status in statuses]
    app.policy_set.replace({"roles": [], "policies": policies})
    filter = app.filter(user_id=installation.user, columns={"status": "text"}, **about)
    assert selected(driver, postgres_url, ~to_sqlalchemy(filter, TABLE)) == {"sent", None}


def test_a_mangled_filter_is_refused(installation, service):
    filter, _, everything = installation.filters_for(service, IS_DRAFT)
    text = filter["sql"]["sqlite"]["text"]

    def with_sql(**changes):
        changed = copy.deepcopy(filter)
        changed["sql"]["sqlite"].update(changes)
        return changed

    for mangled in [
        None,
        {},
        {"data": filter},
        {**filter, "kind": "all"},
        {**everything, "kind": "none"},
        {**filter, "condition": None},
        {**filter, "condition": {"or": []}},
        {**filter, "condition": condition("status", "like", "draft")},
        {**filter, "condition": condition("other", "eq", "draft")},
        with_sql(params=[]),
        with_sql(params=["draft", "sent"]),
        with_sql(params=[["draft"]]),
        with_sql(text="1 = 1", params=[]),
        *(with_sql(text=text + tail) for tail in (") OR (1 = 1", " -- ", "; SELECT 1", " '", " OR `other` IS NULL")),
        installation.filters_for(service, IS_DRAFT, table="other")[0],
    ]:
        with pytest.raises(UntranslatableError, match="not a filter"):
            to_sqlalchemy(mangled, TABLE)


def as_sqlalchemy_reads(stored, places):
    return float(f"{stored:.{places}f}")


def as_django_reads(stored, places):
    return float(round(decimal.Context(prec=15).create_decimal_from_float(stored), places))


@pytest.mark.parametrize("places", [0, 2, 4, 10, 11])
@pytest.mark.parametrize(
    ("reading_of", "read"),
    [(readings.rounded_exactly, as_sqlalchemy_reads), (readings.rounded_from_15_digits, as_django_reads)],
)
def test_sqlite_rounds_a_decimal_as_the_orm_does(reading_of, read, places):
    draw = random.Random(SEED)
    halves = [(draw.randrange(10 ** draw.randint(1, 13)) + 0.5) / 10**places for _ in range(1_000)]
    values = [draw.choice([1, -1]) * (half + steps * math.ulp(half)) for half in halves for steps in (-9, -1, 0, 1, 9)]
    [sql] = reading_of(places).sql
    with closing(sqlite3.connect(":memory:")) as connection:
        query = f"SELECT {sql.replace(readings.COLUMN, ':stored')}"
        rounded = [connection.execute(query, {"stored": value}).fetchone()[0] for value in values]
    assert [(value, got) for value, got in zip(values, rounded, strict=True) if got != read(value, places)] == []
