import pytest

from support import agreement, django_backend, sqlalchemy_backend

BACKENDS = {f"sqlalchemy-{driver}": (sqlalchemy_backend, driver) for driver in sqlalchemy_backend.DRIVERS}
BACKENDS |= {f"django-{name}": (django_backend, name) for name in django_backend.DATABASES}


@pytest.fixture(scope="module", params=BACKENDS)
def backend(request, postgres_url):
    orm, name = BACKENDS[request.param]
    with orm.backend_on(name, postgres_url) as made:
        yield made


@pytest.mark.parametrize("assertion", agreement.ASSERTIONS)
def test_the_filter_agrees_with_the_check(installation, service, backend, assertion):
    assertion(installation, service, backend)
