"""Bad input gets a problem that names the cause; odd but clear input gets the clean answer."""

import codecs
import json

import pytest

from tests.support.api import pointers, problem

URL = "/v1/drives/length"
JSON = {"content-type": "application/json"}
CLEAN = {"chain": "RS60", "driver_teeth": 15, "driven_teeth": 45, "center_distance": "220 mm"}


def with_raw(field, text):
    return json.dumps(CLEAN | {field: "@"}).replace('"@"', text).encode()


@pytest.mark.parametrize(
    ("field", "text", "status", "cause"),
    [
        ("driver_teeth", "NaN", 422, "finite"),
        ("driver_teeth", "-Infinity", 422, "finite"),
        ("driver_teeth", "1e999", 422, "finite"),
        ("driver_teeth", '"NaN"', 422, "finite"),
        ("driver_teeth", "9" * 5000, 422, "finite"),
        ("driver_teeth", "true", 422, "not true or false"),
        ("driver_teeth", "15.5", 422, "whole number"),
        ("driver_teeth", '"1_5"', 422, "bare number"),
        ("driver_teeth", "0", 422, "at least 5"),
        ("driver_teeth", "1e9", 422, "at most 1000"),
        ("driver_teeth", "null", 422, "is required"),
        ("center_distance", '{"value": NaN, "unit": "mm"}', 422, "finite"),
        ("center_distance", '{"value": 1e999, "unit": "mm"}', 422, "finite"),
        ("center_distance", '{"value": 1e308, "unit": "yd"}', 422, "at most"),
        ("center_distance", '"0 mm"', 422, "greater than zero"),
        ("center_distance", '"-220 mm"', 422, "greater than zero"),
        ("center_distance", '"1e-300 mm"', 422, "at least 0.001 mm"),
        ("center_distance", '"220 kg"', 422, "not of length"),
        ("center_distance", "220", 422, "mm, cm, m, in"),
        ("centre_distance", '"220 mm"', 422, "did you mean 'center_distance'"),
        ("chain", '"RS60", "chain": "RS40"', 400, "Duplicate key 'chain'"),
        ("chain", '"RS60", "ch\\u0061in": "\\u003a"', 400, "Duplicate key 'chain'"),
        ("chain", '"\\ud800"', 400, "lone surrogate"),
        ("chain", '"' + "R" * 1_000_000 + '"', 422, "at most 100 characters"),
        ("chain", '"RS61"', 422, "RS60-1"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_field_is_named_with_its_cause(api, field, text, status, cause):
    response = api.post(URL, content=with_raw(field, text), headers=JSON)
    refusal = problem(response, status)
    assert pointers(refusal) == [f"/{field}"]
    assert cause in refusal["detail"]
    assert len(response.content) < 1000


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        (b"", 400, "empty"),
        (json.dumps(CLEAN).encode()[:-9], 400, "truncated"),
        (b'{"chain": "RS60",}', 400, "line 1"),
        (b'{"chain": "\xed\xa0\x81"}', 400, "not UTF-8"),
        (b"[" * 100_000, 400, "nested"),
        (b'{"a":' * 100_000 + b"1" + b"}" * 100_000, 400, "nested"),
        (b"[" * 300 + b"]" * 300, 400, "nested"),
        (b'{"a":' * 300 + b'{"b":1,"c":"d"}' + b"}" * 300, 400, "nested"),
        (b'{"a":1,"b":2,"c":3,"b":4,"a":5}', 400, "Duplicate key 'b'"),
        (b'{"\\ud800":1,"\\ud800":2}', 400, "lone surrogate"),
        (b'[{"\\ud800":1}]', 400, "lone surrogate"),
        (b'"\\ud800"', 400, "lone surrogate"),
        (b"[]", 422, "JSON object"),
        (b"null", 422, "JSON object"),
        (b" " * (1024 * 1024 + 1), 413, "1 MiB"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_body(api, body, status, cause):
    assert cause in problem(api.post(URL, content=body, headers=JSON), status)["detail"]


def test_a_chunked_body_is_refused_before_it_is_all_read(api):
    sent = []

    async def chunks():
        for index in range(1000):
            sent.append(index)
            yield b" " * 65536

    problem(api.post(URL, content=chunks(), headers=JSON), 413)
    assert len(sent) == 17


def test_a_flood_of_unknown_fields_gets_a_short_answer(api):
    refusal = api.refusal("drives/length", CLEAN | {f"field{n}": 1 for n in range(20_000)})
    assert len(refusal["errors"]) <= 20


def test_a_form_post_is_unsupported(api):
    assert "application/json" in problem(api.post(URL, data=CLEAN), 415)["detail"]


def test_unknown_routes_and_methods(api):
    assert URL in problem(api.post("/v1/drives/lenght"), 404)["detail"]
    problem(api.get("/static/../../settings.py"), 404)
    for method, path, allowed in (
        ("GET", URL, "POST"),
        ("POST", "/healthz", "GET, HEAD"),
        ("PUT", "/docs", "GET, HEAD"),
    ):
        response = api.request(method, path)
        assert (problem(response, 405)["type"], response.headers["allow"]) == ("/problems/method-not-allowed", allowed)


@pytest.mark.parametrize(
    ("query", "pointer"), [("units=metric", "/units"), ("unit=us", "/unit"), ("units=us&units=si", "/units")]
)
def test_a_bad_query(api, query, pointer):
    assert pointers(problem(api.post(f"{URL}?{query}", json=CLEAN), 422)) == [pointer]


HOT = {"chain": "RS60", "teeth": 15, "rpm": 700, "temperature": "180 °C"}
HOT_TEXT = json.dumps(HOT, ensure_ascii=False, indent=2).replace("\n", "\r\n")


@pytest.mark.parametrize(
    ("body", "content_type"),
    [
        (codecs.BOM_UTF8 + HOT_TEXT.encode(), "application/json"),
        (HOT_TEXT.encode("utf-16"), "application/json"),
        (HOT_TEXT.encode("utf-16-le"), "application/json; charset=utf-16"),
        (codecs.BOM_UTF16_BE + HOT_TEXT.encode("utf-16-be"), "application/json; charset=UTF-8"),
        (HOT_TEXT.encode("cp1252"), "application/json"),
        (HOT_TEXT.encode("cp1252"), "Application/JSON;charset=windows-1252"),
        (json.dumps(HOT | {"teeth": "15", "rpm": "700", "offset_link": None}).encode(), "application/json"),
        (json.dumps(HOT | {"teeth": 15.0}).encode(), "application/vnd.plm+json"),
    ],
    ids=range(8),
)
def test_odd_but_clear_input_gets_the_clean_answer(api, body, content_type):
    response = api.post("/v1/drives/rating/?units=SI", content=body, headers={"content-type": content_type})
    assert response.json() == api.answer("drives/rating", HOT)
