import asyncio
import enum
from contextlib import contextmanager
from types import SimpleNamespace

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql
from sqlalchemy.ext.asyncio import AsyncSession, create_async_engine
from sqlalchemy.orm import Session, registry

from rolecall.sqlalchemy import columns_of, record_of, to_sqlalchemy

from . import kinds
from .agreement import TypesDiffer, rows_of
from .kinds import Kind

DRIVERS = ["sqlite", "psycopg", "asyncpg"]
UNDEFINED_FUNCTION_OR_CAST = ("42883", "42846")


class Stage(enum.Enum):
    # Each one's name is another's value.
    DRAFT = "SENT"
    SENT = "draft"
    PAID = "100%"


class Priority(enum.IntEnum):
    LOW = 1
    HIGH = 10


class Lowered(sa.TypeDecorator):
    """It reads what is stored."""

    impl = sa.String
    cache_ok = True

    def process_bind_param(self, value, dialect):
        return value and value.lower()


def column_types(is_postgres):
    caseless = sa.String(collation="caseless" if is_postgres else "NOCASE")
    stages = Kind(list(Stage), [["SENT", "draft", "DRAFT", "100%"]])
    both = {
        "status": (sa.String(20), kinds.TEXT),
        "caseless": (caseless, kinds.TEXT),
        "sorted": (sa.Text(collation="en-x-icu" if is_postgres else "RTRIM"), kinds.TEXT),
        "padded": (sa.CHAR(3), kinds.PADDED),
        "lowered": (Lowered(), kinds.TEXT),
        "noted": (sa.Text(), kinds.TIME_AS_TEXT),
        "author": (sa.Uuid(), kinds.UUID),
        "hex": (sa.Uuid(native_uuid=False, as_uuid=False), Kind([*map(str, kinds.UUIDS)], kinds.UUID.operands)),
        "value": (sa.BigInteger(), kinds.INTEGER),
        "ratio": (sa.Double(), kinds.FLOAT),
        "single": (sa.REAL(), kinds.REAL),
        "total": (sa.Numeric(10, 2), kinds.DECIMAL),
        "long": (sa.Numeric(), kinds.LONG_DECIMAL),
        "paid": (sa.Boolean(), kinds.BOOLEAN),
        "aware": (sa.DateTime(timezone=True), kinds.AWARE),
        "naive": (sa.DateTime(), kinds.NAIVE),
        "due": (sa.Date(), kinds.DATE),
        "stage": (sa.Enum(Stage), stages),
        "priority": (sa.Enum(Priority), Kind(list(Priority), [[1, 10, 5]])),
        "size": (sa.Enum("small", "large", name="size"), Kind(["small", "large"], [["small", "large", "medium"]])),
        "tags": (sa.JSON(), kinds.JSON),
        "labels": (sa.JSON(none_as_null=True).with_variant(postgresql.JSONB(), "postgresql"), kinds.JSON),
        "blob": (sa.LargeBinary(), kinds.BYTES),
        "took": (sa.Interval(), kinds.DURATION),
    }
    arrays = {
        "texts": (sa.ARRAY(sa.String(20)), kinds.TEXTS),
        "numbers": (postgresql.ARRAY(sa.Integer), kinds.INTEGER_LIST),
        "readers": (sa.ARRAY(sa.Uuid), kinds.UUID_LIST),
    }
    return both | (arrays if is_postgres else {}), caseless


@contextmanager
def database(driver, postgres_url, metadata):
    """Gives `run(work)`, which calls `work(session)` and commits."""
    url = "sqlite://" if driver == "sqlite" else sa.make_url(postgres_url).set(drivername=f"postgresql+{driver}")
    loop = asyncio.new_event_loop()
    engine = create_async_engine(url) if driver == "asyncpg" else sa.create_engine(url)

    async def run_async(work):
        async with AsyncSession(engine) as session, session.begin():
            return await session.run_sync(work)

    def run(work):
        if driver == "asyncpg":
            return loop.run_until_complete(run_async(work))
        with Session(engine) as session, session.begin():
            return work(session)

    run(lambda session: metadata.create_all(session.connection()))
    yield run
    run(lambda session: metadata.drop_all(session.connection()))
    if closing := engine.dispose():
        loop.run_until_complete(closing)
    loop.close()


@contextmanager
def backend_on(driver, postgres_url):
    types, caseless = column_types(driver != "sqlite")
    column_kinds = {name: kind for name, (_, kind) in types.items()}
    own = {"key": sa.Uuid(), "code": caseless, "folder": caseless} | {name: type for name, (type, _) in types.items()}
    # Each column has the name of another's attribute.
    names = [*own]
    columns = {name: sa.Column(names[index - 1], own[name]) for index, name in enumerate(names)}
    mappers = registry()
    table = sa.Table("sa rows", mappers.metadata, sa.Column("id", sa.Integer, primary_key=True), *columns.values())
    Row = type("Row", (), {})
    mappers.map_imperatively(Row, table, properties=columns)

    with database(driver, postgres_url, mappers.metadata) as run:

        def select(filter):
            condition = to_sqlalchemy(filter, Row)
            try:
                return run(
                    lambda session: [{*session.scalars(sa.select(Row.id).where(c))} for c in (condition, ~condition)]
                )
            except sa.exc.ProgrammingError as error:
                if error.orig.sqlstate in UNDEFINED_FUNCTION_OR_CAST:
                    raise TypesDiffer from error
                raise

        run(lambda session: session.add_all(Row(**row) for row in rows_of(column_kinds)))
        records = run(lambda session: [record_of(row) for row in session.scalars(sa.select(Row).order_by(Row.id))])
        yield SimpleNamespace(kinds=column_kinds, records=records, columns=columns_of(Row), select=select)
