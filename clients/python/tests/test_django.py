"""The condition within larger querysets, and what it refuses."""

import json
import pickle

import pytest
from django.db import connections, models
from django.db.models import Count, Exists, OuterRef, Q, Value
from django.test import override_settings

from rolecall import UntranslatableError
from rolecall.django import columns_of, record_of, to_django
from support.django_backend import DATABASES, database, model
from support.installation import condition


class Reversed(models.TextField):
    def from_db_value(self, value, expression, connection):
        return value[::-1]


Author = model("Author", id=models.TextField(primary_key=True))
Invoice = model(
    "Invoice",
    author=models.ForeignKey(Author, models.DO_NOTHING, null=True, db_column="Written By"),
    note=models.TextField(default="100%"),
    __module__=__name__,
)
Refund = type("Refund", (Invoice,), {"__module__": __name__, "Meta": type("Meta", (), {"app_label": "support"})})
Line = model(
    "Line", invoice=models.ForeignKey(Invoice, models.CASCADE, null=True), author_id=models.TextField(null=True)
)
Odd = model(
    "Odd",
    reversed=Reversed(),
    file=models.FileField(),
    decoded=models.JSONField(decoder=json.JSONDecoder),
    address=models.GenericIPAddressField(),
    total=models.DecimalField(max_digits=19, decimal_places=4),
    at=models.DateTimeField(),
)


@pytest.fixture(scope="module")
def filters(installation, service):
    """For invoice 1, for invoice 2, for all and for none."""
    some = installation.filters_for(service, condition("author_id", "eq", {"user": "id"}), columns=columns_of(Invoice))
    return *some, installation.filters_for(service)[0]


@pytest.fixture(params=DATABASES)
def using(request, installation, postgres_url):
    with database(request.param, postgres_url, Author, Invoice, Refund, Line) as using:
        for id, author in enumerate([installation.user, installation.other_user, None], 1):
            if author:
                Author.objects.using(using).create(id=author)
            Refund.objects.using(using).create(id=id, author_id=author)
            Line.objects.using(using).create(id=id * 10, invoice_id=id)
        Line.objects.using(using).create(id=40)
        yield using


def ids(queryset):
    return sorted(queryset.values_list("id", flat=True))


def test_within_querysets(using, filters):
    invoices, lines = Invoice.objects.using(using), Line.objects.using(using)
    first, second, everything, nothing = (to_django(filter, Invoice) for filter in filters)
    for where, expected in [
        (first, [1]),
        (second, [2]),
        (everything | first, [1, 2, 3]),
        (nothing, []),
        (~everything, []),
        (~nothing, [1, 2, 3]),
        (first | second, [1, 2]),
        (first & second, []),
        (first ^ everything, [2, 3]),
        (~(first | second), [3]),
        (~(first & Q(note__endswith="%")), [2, 3]),
    ]:
        assert ids(invoices.filter(where)) == expected
    assert ids(invoices.filter(first) | invoices.filter(second)) == [1, 2]
    assert ids(invoices.filter(first).union(invoices.filter(second))) == [1, 2]
    assert ids(invoices.filter(second, id__in=invoices.exclude(first))) == [2]
    assert ids(lines.filter(invoice__in=invoices.filter(first))) == [10]
    assert ids(lines.filter(Exists(invoices.filter(second, id=OuterRef("invoice_id"))))) == [20]
    assert ids(Refund.objects.using(using).filter(first)) == [1]
    assert [invoice.allowed for invoice in invoices.annotate(allowed=first).order_by("id")] == [True, False, False]
    assert invoices.annotate(lines=Count("line")).aggregate(count=Count("id", filter=first)) == {"count": 1}
    assert ids(invoices.filter(pickle.loads(pickle.dumps(first)))) == [1]


def test_through_a_relation(installation, service, using, filters):
    lines = Line.objects.using(using)
    first = to_django(filters[0], Invoice, through="invoice")
    assert ids(lines.filter(first)) == [10]
    assert ids(lines.exclude(first)) == [20, 30, 40]
    assert ids(lines.filter(first | Q(id=40))) == [10, 40]
    without_author, *_ = installation.filters_for(service, condition("author_id", "is_null"))
    assert ids(lines.filter(to_django(without_author, Invoice, through="invoice"))) == [30]


def test_updates_and_deletes(using, filters):
    invoices = Invoice.objects.using(using)
    assert invoices.filter(to_django(filters[0], Invoice)).update(note="changed") == 1
    assert (
        Line.objects.using(using).filter(to_django(filters[0], Invoice, through="invoice")).update(author_id="a") == 1
    )
    invoices.filter(to_django(filters[1], Invoice)).delete()
    assert sorted(invoices.values_list("id", "note")) == [(1, "changed"), (3, "100%")]


def test_an_index_serves_it(using, filters):
    if using == "postgres":
        connections[using].cursor().execute("SET enable_seqscan = off")
    plan = Invoice.objects.using(using).filter(to_django(filters[0], Invoice)).explain()
    assert "USING INDEX" in plan or "Index Cond" in plan


def test_a_record_is_what_values_gives(using):
    invoices = Invoice.objects.using(using).order_by("id")
    assert [*map(record_of, invoices.defer("note"))] == [*invoices.values()]


@pytest.mark.parametrize(
    ("using", "field", "operator", "value"),
    [
        ("default", "reversed", "is_null", None),
        ("default", "file", "is_null", None),
        ("default", "decoded", "contains", "a"),
        ("default", "address", "eq", "a"),
        ("default", "total", "lt", 10**11),
        ("local_time", "at", "gt", {"now": "0"}),
    ],
)
def test_a_field_that_could_disagree_is_refused(installation, service, using, field, operator, value):
    filter, *_ = installation.filters_for(service, condition(field, operator, value))
    with pytest.raises(UntranslatableError, match=f'"{field}"'):
        Odd.objects.using(using).filter(to_django(filter, Odd)).count()


def test_naive_local_times_are_refused_on_postgres(installation, service):
    filter, *_ = installation.filters_for(service, condition("at", "gt", {"now": "0"}))
    with override_settings(USE_TZ=False, TIME_ZONE="Asia/Tokyo"), pytest.raises(UntranslatableError, match='"at"'):
        Odd.objects.filter(to_django(filter, Odd)).query.get_compiler("postgres").as_sql()


def test_other_mistakes_are_refused(installation, service, filters):
    by_relation, *_ = installation.filters_for(service, condition("author", "is_null"))
    first = to_django(filters[0], Invoice)
    for message, mistake in [
        ("none of the fields", lambda: to_django(by_relation, Invoice)),
        ("leads elsewhere", lambda: Line.objects.filter(first)),
        ("one row", lambda: Author.objects.filter(to_django(filters[0], Invoice, through="invoice"))),
        ("annotation", lambda: Invoice.objects.values("id").annotate(author_id=Value("a")).filter(first)),
        ("Postgres or SQLite", lambda: first.children[0].as_sql(None, connections["unknown"])),
    ]:
        with pytest.raises(UntranslatableError, match=message):
            mistake()
