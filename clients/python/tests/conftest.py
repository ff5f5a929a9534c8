import os
import uuid

import psycopg
import pytest

from demo_server import demo_server
from rolecall import Rolecall
from support.flavours import flavour  # noqa: F401
from support.installation import Installation
from support.mock import mock_server

pytest.register_assert_rewrite("support.agreement")


@pytest.fixture(scope="session")
def installation():
    with demo_server() as demo:
        yield Installation(demo)


@pytest.fixture(scope="session")
def service(installation):
    with Rolecall(url=installation.url, token=installation.service_key) as client:
        yield client


@pytest.fixture(scope="session")
def postgres_url():
    """A database of this run's own."""
    shared = os.environ.get("ROLECALL_TEST_POSTGRES") or pytest.fail("ROLECALL_TEST_POSTGRES is not set")
    name = f"python_client_{uuid.uuid4().hex}"
    url = f"{shared.rpartition('/')[0]}/{name}"
    with psycopg.connect(shared, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        # Far from UTC, so that a time that is read in the session's zone shows.
        admin.execute(f"ALTER DATABASE {name} SET timezone = 'Pacific/Auckland'")
        with psycopg.connect(url, autocommit=True) as own:
            own.execute("CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)")
        yield url
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def mock():
    with mock_server() as server:
        yield server
