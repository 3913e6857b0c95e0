import asyncio
import json

import httpx
import pytest

from app.api.application import create_app
from app.operations import OPERATIONS
from app.settings import Settings
from tests.support.api import pointers

LENGTH = {"operation": "drives/length", "input": OPERATIONS["drives/length"].example}


def outcomes(api, items, **query):
    return api.answer("batch", {"items": items}, **query)["items"]


def test_every_operation_answers_as_its_own_route_does(api):
    items = [{"id": name, "operation": name, "input": each.example} for name, each in OPERATIONS.items()]
    assert outcomes(api, items, units="us", explain=True) == [
        {"id": name, "status": 200, "output": api.answer(name, each.example, units="us", explain=True)}
        for name, each in OPERATIONS.items()
    ]


@pytest.mark.parametrize(
    ("item", "url"),
    [
        ({"operation": "chains/rs60"}, "/v1/chains/RS60-1?units=us"),
        ({"operation": "chains", "input": {"part_number": "#40"}}, "/v1/chains/ANSI40?units=us"),
        ({"operation": "/v1/chains/{part_number}", "input": {"part_number": "RS60"}}, "/v1/chains/RS60?units=us"),
        ({"operation": "chains", "input": {"series": ["lmd"], "limit": 2}}, "/v1/chains?series=lmd&limit=2&units=us"),
        ({"operation": "corrosion", "input": {"substance": "beer"}}, "/v1/corrosion?substance=beer"),
    ],
)
def test_lookups(api, item, url):
    assert outcomes(api, [item], units="us") == [{"id": None, "status": 200, "output": api.get(url).json()}]


@pytest.mark.parametrize(
    ("bad", "status", "pointer"),
    [
        ({"operation": "drives/lenght"}, 404, "/operation"),
        ({"operation": "batch", "input": {"items": []}}, 404, "/operation"),
        ({"operation": "chains/RS61"}, 404, "/part_number"),
        ({"operation": "chains/{part_number}"}, 422, "/part_number"),
        ({"operation": "chains", "input": {"format": "csv"}}, 422, "/format"),
        ({"input": {}}, 422, "/operation"),
        (LENGTH | {"id": [1]}, 422, "/id"),
        (LENGTH | {"input": LENGTH["input"] | {"driver_teeth": float("nan")}}, 422, "/driver_teeth"),
        (7, 422, ""),
    ],
)
def test_a_bad_item_fails_alone(api, bad, status, pointer):
    items = api.post("/v1/batch", content=json.dumps({"items": [LENGTH, bad, LENGTH]})).json()["items"]
    assert [item["status"] for item in items] == [200, status, 200]
    assert pointers(items[1]["problem"]) == [pointer]


def test_size_limits_and_order(api):
    assert outcomes(api, []) == []
    assert [item["id"] for item in outcomes(api, [LENGTH | {"id": n} for n in range(1000)])] == list(range(1000))
    assert "at most 1000" in api.refusal("batch", {"items": [LENGTH] * 1001})["detail"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("bad", [7, float("nan")], ids=["quick parser", "strict parser"])
def test_an_id_of_64_bits_comes_back_whole(api, encoding, bad):
    ids = [1234567890123456789, 2**64 - 1, -(2**63)]
    body = json.dumps({"items": [*(LENGTH | {"id": each} for each in (*ids, 2**64)), bad]}).encode(encoding)
    items = api.post("/v1/batch", content=body).json()["items"]
    assert [(item["id"], item["status"]) for item in items] == [*((each, 200) for each in ids), *[(None, 422)] * 2]


def test_brackets_in_text_are_no_nesting(api):
    label = '\\"' + "[{" * 90
    assert [item["id"] for item in outcomes(api, [LENGTH | {"id": label}] * 1000)] == [label] * 1000


def test_other_callers_are_served_during_a_batch(catalog):
    selection = {"operation": "drives/selection", "input": OPERATIONS["drives/selection"].example}

    async def probes_during_batch():
        transport = httpx.ASGITransport(create_app(Settings(), catalog))
        async with httpx.AsyncClient(transport=transport, base_url="http://pitchline") as client:
            batch = asyncio.create_task(client.post("/v1/batch", json={"items": [selection] * 500}))
            probes = 0
            while not batch.done():
                probes += (await client.get("/healthz")).is_success
                await asyncio.sleep(0)
            return probes, len(batch.result().json()["items"])

    probes, answered = asyncio.run(probes_during_batch())
    assert probes > 10
    assert answered == 500
