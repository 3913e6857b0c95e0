"""What a release offered stays on offer."""

import json
from copy import deepcopy

import pytest

from app.api.openapi import openapi_3_1
from tests.clients.compatibility import breaking_changes
from tests.support.server import ROOT


def test_no_released_interface_is_removed_or_narrowed():
    releases = sorted((ROOT / "openapi/released").glob("*.json"))
    assert releases
    for release in releases:
        assert breaking_changes(json.loads(release.read_bytes()), openapi_3_1()) == [], release.name


def test_released_calculations_keep_their_arguments():
    """Java and C# pass them by position, so even an optional one that is added breaks a caller's build."""

    def arguments(document):
        routes = {path: methods["post"] for path, methods in document["paths"].items() if "post" in methods}
        return {path: [each["name"] for each in route["parameters"]] for path, route in routes.items()}

    released = arguments(json.loads((ROOT / "openapi/released/1.0.0.json").read_bytes()))
    current = arguments(openapi_3_1())
    assert {path: current[path] for path in released} == released


def reference(name):
    return {"$ref": f"#/components/schemas/{name}"}


def model(*required, **properties):
    return {"type": "object", "properties": properties, "required": list(required)}


NULL, TEXT, NUMBER = ({"type": name} for name in ("null", "string", "number"))
RELEASED = {
    "paths": {
        "size": {
            "post": {
                "operationId": "size",
                "parameters": [{"name": "units", "in": "query", "schema": {"enum": ["si", "us"], "default": "si"}}],
                "requestBody": {"content": {"json": {"schema": reference("Request")}}},
                "responses": {
                    "200": {"content": {"json": {"schema": reference("Answer")}, "html": {"schema": TEXT}}},
                    "422": {},
                },
            }
        }
    },
    "components": {
        "schemas": {
            "Request": model(
                "rpm",
                rpm={"type": "number", "minimum": 0, "maximum": 100},
                motor={"anyOf": [reference("Motor"), NULL]},
                series={"type": "array", "items": {"type": "string"}},
                load={"anyOf": [TEXT, NUMBER], "x-units": ["kg", "lb"]},
                input={"type": "object", "additionalProperties": True},
            ),
            "Motor": model(ratio=NUMBER),
            "Answer": model(
                "links",
                links={"type": "integer"},
                basis={"anyOf": [{"enum": ["printed", "given"]}, NULL]},
                others={"type": "array", "items": reference("Answer")},
                dimensions={"type": "object", "additionalProperties": NUMBER},
            ),
            "Problem": model(),
        }
    },
}
ROUTE, MODELS = "paths size post", "components schemas"
REQUEST, ANSWER = f"{MODELS} Request properties", f"{MODELS} Answer properties"
GONE = object()


def changes_after(place, value):
    document = node = json.loads(json.dumps(RELEASED))
    *parents, last = (int(key[1:]) if key.startswith("#") else key for key in place.split())
    for key in parents:
        node = node[key]
    if value is GONE:
        del node[last]
    else:
        node[last] = deepcopy(value)
    return [change.removeprefix("POST size: ") for change in breaking_changes(RELEASED, document)]


@pytest.mark.parametrize(
    ("place", "value", "change"),
    [
        ("paths size", GONE, "route removed"),
        (ROUTE, GONE, "route removed"),
        (f"{ROUTE} operationId", "resize", "operation id changed"),
        (f"{MODELS} Problem", GONE, "model Problem: removed"),
        (f"{ROUTE} parameters", GONE, "query units removed"),
        (f"{ROUTE} parameters #0 required", True, "query units newly required"),
        (f"{ROUTE} parameters #0", {"name": "key", "in": "header", "required": True}, "header key newly required"),
        (f"{ROUTE} parameters #0 schema enum", ["si"], "query units value 'us' removed"),
        (f"{ROUTE} parameters #0 schema default", "us", "query units default changed"),
        (f"{ROUTE} requestBody required", True, "body newly required"),
        (f"{ROUTE} requestBody content json", GONE, "body media type json removed"),
        (f"{ROUTE} responses 422", GONE, "status 422 removed"),
        (f"{ROUTE} responses 200 content html", GONE, "200 media type html removed"),
        (f"{REQUEST} series", GONE, "body.series removed"),
        (f"{MODELS} Motor properties ratio", GONE, "body.motor.ratio removed"),
        (f"{MODELS} Motor required", ["inertia"], "body.motor.inertia newly required"),
        (f"{MODELS} Request required", ["rpm", "load"], "body.load newly required"),
        (f"{REQUEST} motor", reference("Motor"), "body.motor type null removed"),
        (f"{REQUEST} load anyOf", [NUMBER], "body.load type string removed"),
        (f"{REQUEST} load x-units", ["kg"], "body.load unit lb removed"),
        (f"{REQUEST} rpm type", "integer", "body.rpm type number removed"),
        (f"{REQUEST} rpm maximum", 99, "body.rpm maximum narrowed"),
        (f"{REQUEST} rpm minimum", 1, "body.rpm minimum narrowed"),
        (f"{REQUEST} rpm exclusiveMinimum", 0, "body.rpm minimum narrowed"),
        (f"{REQUEST} series maxItems", 5, "body.series maxItems narrowed"),
        (f"{REQUEST} series items minLength", 2, "body.series[] minLength narrowed"),
        (f"{REQUEST} series items pattern", "^[a-z]+$", "body.series[] pattern narrowed"),
        (f"{REQUEST} series items enum", ["rs"], "body.series[] type string removed"),
        (f"{REQUEST} input additionalProperties", False, "body.input.* removed"),
        (f"{ANSWER} basis", GONE, "200.basis removed"),
        (f"{ANSWER} basis anyOf #0 enum", ["printed"], "200.basis value 'given' removed"),
        (f"{MODELS} Answer required", [], "200.links may now be absent"),
        (f"{ANSWER} links type", ["integer", "null"], "200.links may now be null"),
        (f"{ANSWER} links type", "number", "200.links may now be number"),
        (f"{ANSWER} others items", model(), "200.others[].links removed"),
        (f"{ANSWER} dimensions additionalProperties", TEXT, "200.dimensions.* type number removed"),
    ],
)
def test_a_breaking_change_is_caught(place, value, change):
    assert change in changes_after(place, value)


@pytest.mark.parametrize(
    ("place", "value"),
    [
        ("paths other", {"get": {}}),
        (f"{ROUTE} summary", "Size a chain"),
        (f"{ROUTE} responses 404", {}),
        (f"{ROUTE} responses 200 content svg", {"schema": TEXT}),
        (f"{ROUTE} parameters #0 schema enum", ["si", "us", "gravimetric"]),
        (f"{REQUEST} temperature", NUMBER),
        (f"{REQUEST} rpm", {"anyOf": [NUMBER, TEXT, NULL]}),
        (f"{REQUEST} rpm maximum", 101),
        (f"{MODELS} Request required", []),
        (f"{MODELS} Answer required", ["links", "basis"]),
        (f"{ANSWER} wrap", NUMBER),
        (f"{ANSWER} basis", {"enum": ["printed", "given", "estimated"]}),
    ],
)
def test_an_addition_is_allowed(place, value):
    assert changes_after(place, value) == []
