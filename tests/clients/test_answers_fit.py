"""Real requests and answers, held against each document by a strict validator."""

import json

import pytest
from openapi_schema_validator import OAS30StrictValidator, OAS31Validator


@pytest.fixture(scope="module")
def faults(schema_file):
    document = json.loads(schema_file.read_bytes())
    validator = OAS30StrictValidator if document["openapi"] == "3.0.3" else OAS31Validator

    def find(schema, value):
        rooted = validator({"allOf": [schema], "components": document["components"]})
        return [f"{error.json_path}: {error.message[:200]}" for error in rooted.iter_errors(value)]

    return find


def test_the_samples_reach_every_route_and_every_kind_of_answer(samples):
    routes = {sample.route["operationId"] for sample in samples}
    assert {sample.route["operationId"] for sample in samples if sample.response.is_success} == routes
    assert {sample.response.status_code for sample in samples} == {200, 404, 422}
    calculations = [answer for sample in samples if sample.is_json and "checks" in (answer := sample.response.json())]
    assert {answer["passed"] for answer in calculations} == {True, False, None}
    assert any(answer["steps"] for answer in calculations)


def test_every_answer_fits(samples, faults):
    for sample in samples:
        assert faults(sample.schema, sample.response.json() if sample.is_json else sample.response.text) == [], sample


def test_every_request_that_is_answered_fits(samples, faults):
    for sample in samples:
        if isinstance(sample.body, dict) and sample.response.is_success:
            assert faults(sample.route["requestBody"]["content"]["application/json"]["schema"], sample.body) == [], (
                sample
            )


@pytest.mark.parametrize(
    ("model", "field", "value", "fits"),
    [
        ("Check", "value", None, True),
        ("Check", "value", "3 kN", False),
        ("Check", "value", {}, False),
        ("Step", "value", None, False),
        ("Chain", "allowable_load", None, True),
        ("Chain", "allowable_load", {"value": 3}, False),
        ("Chain", "pitch", None, False),
        ("Chain", "roller", None, True),
        ("Chain", "roller", "square", False),
    ],
)
def test_null_is_allowed_where_it_occurs_and_lets_nothing_else_in(faults, model, field, value, fits):
    assert (faults({"$ref": f"#/components/schemas/{model}/properties/{field}"}, value) == []) is fits
