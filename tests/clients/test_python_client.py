"""A client from openapi-python-client, against a live server."""

import sys
from importlib import import_module

import pytest

from tests.clients.generators import released_names
from tests.support.jobs import CALCULATIONS, LENGTH, RATING, verify_lookup
from tests.support.tools import ci_tool, run

PACKAGE = "pitchline_client"


@pytest.fixture(scope="module")
def generated(schema_file, tmp_path_factory):
    """Imports a module of the generated package."""
    folder = tmp_path_factory.mktemp("python-client")
    options = ("--path", schema_file, "--output-path", folder / PACKAGE, "--meta", "none", "--fail-on-warning")
    run(ci_tool("openapi-python-client"), "generate", *options, cwd=folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield lambda name: import_module(f"{PACKAGE}.{name}")
    for name in [name for name in sys.modules if name.partition(".")[0] == PACKAGE]:
        del sys.modules[name]


@pytest.fixture(scope="module")
def client(generated, server):
    options = {"raise_on_unexpected_status": True, "httpx_args": {"trust_env": False}}
    with generated("client").Client(server.url, **options) as connected:
        yield connected


@pytest.fixture
def calculate(generated, client):
    def call(operation, request, **query):
        route = generated(f"api.{operation.split('/')[0]}.{operation.replace('/', '_')}")
        return route.sync(client=client, body=route.sync.__annotations__["body"].from_dict(request), **query)

    return call


def test_looks_up_a_chain(generated, client):
    chain = generated("api.catalog.get_chain").sync("RS60", client=client)
    assert isinstance(chain.pitch, generated("models").Quantity)
    verify_lookup(chain.to_dict())


@pytest.mark.parametrize("job", CALCULATIONS, ids=str)
def test_calculates_and_explains(calculate, job):
    answer = calculate(job.operation, job.request, explain=True)
    assert answer.steps[0].source
    job.verify(answer.to_dict())


def test_fetches_a_rating_chart(generated, client):
    assert "<svg" in generated("api.catalog.get_rating_chart").sync("RS60", client=client, teeth=[15, 17])


@pytest.mark.parametrize("format", ["html", "svg", "dxf"])
def test_fetches_a_document_as_a_file(api, generated, client, format):
    body = {"operation": LENGTH.operation, "input": LENGTH.request, "format": format}
    request = generated("models").DocumentRequest.from_dict(body)
    file = generated("api.documents.create_document").sync(client=client, body=request, title="Förderer")
    direct = api.post(f"/v1/{LENGTH.operation}", json=LENGTH.request, params={"format": format, "title": "Förderer"})
    assert file.payload.read() == direct.raise_for_status().content


def test_sends_a_spreadsheet_and_gets_one_back(api, generated, client):
    options = {"client": client, "operation": "drives/length"}
    template = generated("api.spreadsheets.get_spreadsheet_template").sync(**options)
    direct = api.post("/v1/spreadsheets?operation=drives/length", content=template.payload.getvalue())
    file = generated("api.spreadsheets.check_spreadsheet").sync(body=template, **options)
    assert file.payload.read() == direct.raise_for_status().content


def test_models_keep_every_figure_of_every_answer(generated, samples):
    for sample in samples:
        if sample.model:
            answer = sample.response.json()
            assert getattr(generated("models"), sample.model).from_dict(answer).to_dict() == answer, sample


def test_released_classes_keep_their_names(generated, schema_file):
    assert released_names("python", schema_file) - set(generated("models").__all__) == set()


def test_a_refusal_is_a_typed_problem(generated, calculate):
    refusal = calculate(RATING.operation, RATING.request | {"rpm": 5000})
    assert isinstance(refusal, generated("models").Problem)
    assert (refusal.status, refusal.type_) == (422, "/problems/out-of-range")
    assert "/rpm" in [error.pointer for error in refusal.errors]
