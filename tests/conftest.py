import gc
import os
import sys

import pytest
from hypothesis import HealthCheck, settings

from app.api.application import create_app
from app.settings import Settings
from tests.support.api import Api
from tests.support.own_catalog import built_in_catalog
from tests.support.server import running_server

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=50, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Dozens of servers and commands are started, and each would compile the package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
# As in the server: a selection makes thousands of objects that hold no cycles.
gc.set_threshold(50_000)

SLOW_FIRST = ("tests/clients/", "tests/packaging/", "tests/web/", "tests/deploy/", "tests/drives/", "tests/api/")
"""Workers take files in order. With the quick ones last, they finish together."""


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: [*map(item.nodeid.startswith, SLOW_FIRST), True].index(True))
    gc.freeze()


@pytest.fixture(scope="session")
def catalog():
    return built_in_catalog()


@pytest.fixture(scope="session")
def api(catalog):
    """The service, through HTTP in this process."""
    with Api(create_app(Settings(log_level="warning"), catalog)) as client:
        yield client


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """A real server on loopback."""
    with running_server(tmp_path_factory.mktemp("server")) as running:
        yield running
