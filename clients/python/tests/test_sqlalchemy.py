"""The condition within larger statements, and what it refuses."""

import pytest
import sqlalchemy as sa
from sqlalchemy import orm
from sqlalchemy.dialects import mysql, sqlite

from rolecall import UntranslatableError
from rolecall.sqlalchemy import columns_of, record_of, to_sqlalchemy
from support.installation import condition
from support.sqlalchemy_backend import DRIVERS, database


class Base(orm.DeclarativeBase):
    pass


class Invoice(Base):
    __tablename__ = "invoices"
    id: orm.Mapped[int] = orm.mapped_column(primary_key=True)
    author_id: orm.Mapped[str | None] = orm.mapped_column("Written By %", index=True)
    note: orm.Mapped[str] = orm.mapped_column(default="100%")


class Line(Base):
    __tablename__ = "lines"
    id: orm.Mapped[int] = orm.mapped_column(primary_key=True)
    invoice_id: orm.Mapped[int] = orm.mapped_column(sa.ForeignKey("invoices.id", ondelete="CASCADE"))
    author_id: orm.Mapped[str | None]
    invoice: orm.Mapped[Invoice] = orm.relationship()


IS_AUTHOR = condition("author_id", "eq", {"user": "id"})


@pytest.fixture(scope="module")
def filters(installation, service):
    """For invoice 1, for invoice 2, for all and for none."""
    some = installation.filters_for(service, IS_AUTHOR, columns=columns_of(Invoice))
    return *some, installation.filters_for(service)[0]


@pytest.fixture(params=DRIVERS)
def run(request, installation, postgres_url):
    with database(request.param, postgres_url, Base.metadata) as run:
        authors = enumerate([installation.user, installation.other_user, None], 1)
        lines = [Line(id=id * 10, invoice=Invoice(id=id, author_id=author)) for id, author in authors]
        run(lambda session: session.add_all(lines))
        yield run


def test_within_statements(run, filters):
    def ids(statement):
        return run(lambda session: sorted(session.scalars(statement)))

    first, second, everything, nothing = (to_sqlalchemy(filter, Invoice) for filter in filters)
    for where, expected in [
        # These differ only in their parameters, which a cached statement would mix up.
        (first, [1]),
        (second, [2]),
        (everything, [1, 2, 3]),
        (nothing, []),
        (~everything, []),
        (~nothing, [1, 2, 3]),
        (first | second, [1, 2]),
        (first & second, []),
        (~(first | second), [3]),
        (sa.not_(first & Invoice.note.like("100%")), [2, 3]),
    ]:
        assert ids(sa.select(Invoice.id).where(where)) == expected
    assert ids(sa.select(Line.id).join(Line.invoice).where(first)) == [10]
    assert ids(sa.select(Line.id).where(Line.invoice.has(second))) == [20]
    assert ids(sa.select(Line.id).where(Line.invoice_id.in_(sa.select(Invoice.id).where(first)))) == [10]
    flags = sa.select(Invoice.id, first.label("allowed")).order_by(Invoice.id)
    assert run(lambda session: [row.allowed for row in session.execute(flags)]) == [True, False, False]

    other = orm.aliased(Invoice)
    pairs = (
        sa.select(Invoice.id * 10 + other.id).join_from(Invoice, other, to_sqlalchemy(filters[1], other)).where(first)
    )
    assert ids(pairs) == [12]
    subquery = sa.select(Invoice.id, Invoice.author_id.label("author_id")).subquery()
    assert ids(sa.select(subquery.c.id).where(to_sqlalchemy(filters[0], subquery))) == [1]
    assert ids(sa.select(Line.id).join(Invoice).where(to_sqlalchemy(filters[1], {"author_id": Invoice.author_id}))) == [
        20
    ]
    assert "invoices" in str(sa.select(Invoice).where(first))


def test_no_cache_gives_one_user_the_rows_of_another(run, filters):
    for filter, expected in [(filters[0], [1]), (filters[1], [2])] * 2:
        where, other = to_sqlalchemy(filter, Invoice), orm.aliased(Invoice)
        criteria = orm.with_loader_criteria(Invoice, where, include_aliases=True)

        def check(session, other=other, criteria=criteria, expected=expected):
            assert session.scalars(sa.select(other.id).options(criteria)).all() == expected
            for load in (orm.lazyload, orm.selectinload, orm.joinedload, orm.subqueryload):
                session.expunge_all()
                lines = session.scalars(sa.select(Line).options(load(Line.invoice), criteria)).all()
                assert [line.invoice.id for line in lines if line.invoice] == expected, load

        run(check)


def test_a_lambda_that_would_be_cached_is_refused(run, filters):
    def current():
        return to_sqlalchemy(filters[0], Invoice)

    statement = sa.select(Invoice).options(
        orm.with_loader_criteria(Invoice, lambda _: current(), track_closure_variables=False)
    )
    with pytest.raises(UntranslatableError, match="lambdas"):
        run(lambda session: session.execute(statement))


def test_updates_and_deletes(run, filters):
    def change(session):
        loaded = session.scalars(sa.select(Invoice).order_by(Invoice.id)).all()
        session.execute(sa.update(Invoice).where(to_sqlalchemy(filters[0], Invoice)).values(note="changed"))
        assert [invoice.note for invoice in loaded] == ["changed", "100%", "100%"]
        session.execute(sa.delete(Invoice).where(to_sqlalchemy(filters[1], Invoice)))
        assert sorted(session.scalars(sa.select(Invoice.id))) == [1, 3]

    run(change)


def test_an_index_serves_it(run, filters):
    def plan(session):
        dialect = session.bind.dialect
        statement = sa.select(Invoice).where(to_sqlalchemy(filters[0], Invoice), Invoice.note != "")
        sql = statement.compile(dialect=dialect, compile_kwargs={"literal_binds": True})
        explain = session.connection().exec_driver_sql
        if dialect.name == "sqlite":
            return explain(f"EXPLAIN QUERY PLAN {sql}").all()
        explain("SET LOCAL enable_seqscan = off")
        return explain(f"EXPLAIN {sql}").all()

    assert any(words in str(run(plan)) for words in ("USING INDEX", "Index Cond"))


def test_a_core_table_goes_by_the_names_in_its_rows(installation, filters):
    table = sa.Table(
        "core", sa.MetaData(), sa.Column("by", sa.Text, key="author_id"), sa.Column("author_id", sa.Text, key="by")
    )
    with database("sqlite", None, table.metadata) as run:
        rows = [{"author_id": installation.user, "by": None}, {"author_id": None, "by": installation.user}]
        run(lambda session: session.execute(table.insert(), rows))
        for source in (table, table.alias()):
            statement = source.select().where(to_sqlalchemy(filters[0], source))
            records = run(lambda session, statement=statement: [*map(record_of, session.execute(statement))])
            assert records == [{"author_id": installation.user, "by": None}]


def test_a_column_that_sqlite_lacks_is_an_error(installation, service):
    filter, *_ = installation.filters_for(service, condition("Lost", "not_null"))
    table = sa.table("sqlite_master", sa.column("Lost", sa.Text))
    with database("sqlite", None, sa.MetaData()) as run:
        for statement in (sa.select(1).select_from(table), sa.select(table.c.Lost)):
            with pytest.raises(sa.exc.OperationalError, match="no such column"):
                run(lambda session, statement=statement: session.execute(statement.where(to_sqlalchemy(filter, table))))
    with pytest.raises(UntranslatableError, match="Lost"):
        to_sqlalchemy(filter, {"Lost": sa.column("Lost", sa.Text)})


class Reversed(sa.TypeDecorator):
    impl = sa.String
    cache_ok = True

    def process_result_value(self, value, dialect):
        return value[::-1]


class Wrapped(sa.TypeDecorator):
    impl = Reversed
    cache_ok = True


@pytest.mark.parametrize(
    ("column_type", "operator", "value"),
    [
        (Reversed(), "is_null", None),
        (Wrapped(), "eq", "a"),
        (sa.String().with_variant(Reversed(), "sqlite"), "eq", "a"),
        (sa.PickleType(), "is_null", None),
        (sa.types.NullType(), "eq", "a"),
        (sa.Interval(), "gt", {"now": "0"}),
        (sqlite.DATE(storage_format="%(year)04d-%(day)02d-%(month)02d"), "gt", {"now": "0"}),
        (sa.Float(asdecimal=True), "eq", 1),
        (sa.Numeric(30, 2), "in", [1, 2**53]),
        (sa.Numeric(30, 12), "eq", 1),
    ],
)
def test_a_type_that_could_disagree_is_refused(installation, service, column_type, operator, value):
    filter, *_ = installation.filters_for(service, condition("field", operator, value))
    table = sa.table("rows", sa.column("field", column_type))
    with pytest.raises(UntranslatableError, match='"field"'):
        to_sqlalchemy(filter, table).compile(dialect=sqlite.dialect())


def test_other_mistakes_are_refused(run, filters):
    with pytest.raises(UntranslatableError, match="mysql"):
        to_sqlalchemy(filters[2], Invoice).compile(dialect=mysql.dialect())
    with pytest.raises(UntranslatableError, match="author_id"):
        to_sqlalchemy(filters[0], {"Author_id": Invoice.author_id})
    with pytest.raises(TypeError):
        record_of(Invoice)
    with pytest.raises(TypeError, match="scalars"):
        run(lambda session: record_of(session.execute(sa.select(Invoice)).first()))
