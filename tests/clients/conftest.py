import json
from functools import cache

import pytest

from tests.clients.samples import collect_samples


@pytest.fixture(scope="session")
def saved_schema(api, tmp_path_factory):
    """Saves an OpenAPI document as the service gives it, once."""

    @cache
    def save(name):
        path = tmp_path_factory.mktemp("schema") / name
        path.write_bytes(api.get(f"/{name}").raise_for_status().content)
        return path

    return save


@pytest.fixture(scope="session")
def samples_of(api, catalog):
    return cache(lambda schema_file: collect_samples(api, catalog, json.loads(schema_file.read_bytes())))


@pytest.fixture(scope="module", params=["openapi.json", "openapi-3.0.json"])
def schema_file(request, saved_schema):
    """Each OpenAPI document in turn."""
    return saved_schema(request.param)


@pytest.fixture
def samples(samples_of, schema_file):
    return samples_of(schema_file)
