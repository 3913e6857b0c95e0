"""GET /v1/units, and the way to it from a field of the schema."""

import pytest

from app.api.openapi import openapi_3_0, openapi_3_1
from app.operations import OPERATIONS
from app.units import KINDS


@pytest.fixture(scope="module")
def kinds(api):
    return {kind["id"]: kind for kind in api.get("/v1/units").raise_for_status().json()["items"]}


def spellings(kind):
    return [spelling for unit in kind["units"] for spelling in unit["spellings"]]


def test_a_kind_has_its_output_units_and_its_spellings(kinds):
    assert len(kinds) == len(KINDS)
    assert kinds["force"]["output"] == {"si": "kN", "us": "lbf", "gravimetric": "kgf"}
    assert {"symbol": "hp", "spellings": ["hp", "bhp", "horsepower"]} in kinds["power"]["units"]


@pytest.mark.parametrize("make", [openapi_3_1, openapi_3_0])
def test_every_spelling_of_a_fields_kind_is_accepted_there(api, kinds, make):
    schemas, items = make()["components"]["schemas"], []
    for name, operation in OPERATIONS.items():
        for field, schema in schemas[operation.request.__name__]["properties"].items():
            if "x-kind" in schema and all(field not in item["input"] for item in items):
                given = [{field: f"1 {each}"} for each in ("furlong", *spellings(kinds[schema["x-kind"]]))]
                items += [{"id": field, "operation": name, "input": each} for each in given]
    assert items
    for item in items:
        (answer,) = api.post("/v1/batch", json={"items": [item]}).json()["items"]
        faults = [each["detail"] for each in answer["problem"]["errors"] if each["pointer"] == f"/{item['id']}"]
        assert any("unit" in detail for detail in faults) is ("furlong" in str(item)), (item, faults)


def test_every_quantity_that_is_input_names_its_kind_in_both_documents(kinds):
    older = openapi_3_0()["components"]["schemas"]
    for model, schema in openapi_3_1()["components"]["schemas"].items():
        for name, field in schema.get("properties", {}).items():
            for units in (each["x-units"] for each in (field, *field.get("anyOf", ())) if "x-units" in each):
                assert kinds[field["x-kind"]]["output"] == units
                assert older[model]["properties"][name]["x-kind"] == field["x-kind"]
    torque = older["Motor"]["properties"]["starting_torque"]
    assert (torque["x-kind"], kinds[torque["x-or-kind"]]["output"]["si"]) == ("torque", "%")


@pytest.mark.parametrize("make", [openapi_3_1, openapi_3_0])
def test_so_does_a_query_parameter(make):
    parameters = make()["paths"]["/v1/chains/{part_number}/rating-chart"]["get"]["parameters"]
    assert {each["name"]: each["schema"].get("x-kind") for each in parameters}["power"] == "power"
