import json

import pytest
from openapi_spec_validator import OpenAPIV30SpecValidator, OpenAPIV31SpecValidator

from app.api.openapi import DOCUMENTS, openapi_3_0, openapi_3_1
from tests.clients.samples import as_sent, example_body
from tests.support.server import ROOT


def operations(document):
    return [(path, method, each) for path, methods in document["paths"].items() for method, each in methods.items()]


@pytest.mark.parametrize("name", DOCUMENTS)
def test_the_committed_documents_are_current(api, name):
    assert json.loads((ROOT / "openapi" / name).read_bytes()) == api.get(f"/{name}").json(), "run: make openapi"


def test_both_documents_are_valid():
    assert list(OpenAPIV31SpecValidator(openapi_3_1()).iter_errors()) == []
    assert list(OpenAPIV30SpecValidator(openapi_3_0()).iter_errors()) == []


def test_names_are_readable_and_everything_is_described():
    document = openapi_3_1()
    for name, schema in document["components"]["schemas"].items():
        assert name.isalnum()
        assert schema.get("description"), name
        assert [field for field, each in schema.get("properties", {}).items() if not each.get("description")] == [], (
            name
        )
    for path, _, operation in operations(document):
        assert operation["operationId"].isidentifier()
        assert all(parameter.get("description") for parameter in operation.get("parameters", ())), path
        errors = {status: each for status, each in operation["responses"].items() if status >= "400"}
        assert set(errors) >= ({"400", "413", "415", "422"} if "requestBody" in operation else {"422"})
        assert all(list(each["content"]) == ["application/problem+json"] for each in errors.values())


def test_the_older_document_has_quantities_as_objects_only():
    request = openapi_3_0()["components"]["schemas"]["LengthRequest"]
    quantity, null = request["properties"]["center_distance"]["anyOf"]
    assert (quantity, null["enum"]) == ({"$ref": "#/components/schemas/Quantity"}, [None])
    assert request["example"]["center_distance"] == {"value": 220, "unit": "mm"}


def nodes(node):
    if isinstance(node, dict):
        yield node
    if isinstance(node, dict | list):
        for each in node.values() if isinstance(node, dict) else node:
            yield from nodes(each)


def test_the_older_document_has_nullable_only_beside_a_type():
    nullable = [node for node in nodes(openapi_3_0()) if node.get("nullable") is True]
    assert nullable
    assert [node for node in nullable if "type" not in node] == []


@pytest.mark.parametrize("make", [openapi_3_1, openapi_3_0])
def test_every_field_has_a_title_that_tells_it_from_its_neighbors(make):
    document = make()
    models = [node for node in nodes(document) if node.get("type") == "object"]
    groups = [model.get("properties", {}).values() for model in models]
    groups += [[each["schema"] for each in route.get("parameters", ())] for *_, route in operations(document)]
    for fields in groups:
        titles = [field["title"] for field in fields]
        assert len(set(titles)) == len(titles), titles
        assert [title for title in titles if "_" in title or title[:2].islower()] == []
    assert document["components"]["schemas"]["LengthRequest"]["properties"]["driver_teeth"]["title"] == "Driver teeth"


@pytest.mark.parametrize("make", [openapi_3_1, openapi_3_0])
def test_documents_and_the_rating_chart_are_declared_as_files(make):
    paths, file = make()["paths"], {"schema": {"type": "string", "format": "binary"}}
    documents = paths["/v1/documents"]["post"]["responses"]["200"]["content"]
    assert list(documents.values()) == [file] * len(documents)
    assert documents.keys() >= {"text/html", "image/svg+xml", "image/vnd.dxf"}
    chart = paths["/v1/chains/{part_number}/rating-chart"]["get"]["responses"]["200"]["content"]
    assert list(chart.items()) == [("image/svg+xml", file), ("text/xml", {"schema": {"type": "string"}})]


@pytest.mark.parametrize("make", [openapi_3_1, openapi_3_0])
def test_every_route_has_a_working_example(api, make):
    document = make()
    for path, method, operation in operations(document):
        required = [each for each in operation.get("parameters", ()) if each["required"]]
        examples = {
            each["name"]: next(iter(each["examples"].values()))["value"] for each in required if each["in"] == "path"
        }
        queried = {each["name"]: each["schema"] for each in required if each["in"] == "query"}
        query = {name: schema.get("example") or schema["examples"][0] for name, schema in queried.items()}
        body = example_body(document, operation)
        response = api.request(method, path.format(**examples), params=query, **as_sent(body))
        assert response.status_code == 200, (path, response.text)


def test_the_viewer_needs_no_other_host(api):
    page = api.get("/docs").text
    assert "://" not in page
    assert '"validatorUrl": null' in page
    assert api.get("/docs/swagger-ui-bundle.js").headers["content-type"].startswith("text/javascript")
