import pytest
from hypothesis import HealthCheck, settings

from app.api.application import create_app
from app.catalog.loader import load_catalog
from app.settings import Settings
from tests.support.api import Api
from tests.support.server import running_server

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=50, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def catalog():
    return load_catalog()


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
