import json

import pytest

from tests.clients.samples import collect_samples


@pytest.fixture(scope="package", params=["openapi.json", "openapi-3.0.json"])
def schema_file(request, api, tmp_path_factory):
    """Each OpenAPI document in turn, as the service gives it."""
    path = tmp_path_factory.mktemp("schema") / request.param
    path.write_bytes(api.get(f"/{request.param}").raise_for_status().content)
    return path


@pytest.fixture(scope="package")
def samples(api, catalog, schema_file):
    return collect_samples(api, catalog, json.loads(schema_file.read_bytes()))
