"""One request must not cost the service. Times are the benchmark's to measure; these hold the structure."""

import asyncio
import json
import os
import sys
import threading
from contextlib import closing
from http.client import HTTPConnection
from typing import Annotated

import httpx
import pytest
from prometheus_client.parser import text_string_to_metric_families
from pydantic import AfterValidator, Field

from app.api.application import create_app
from app.api.logs import MAX_WAITING
from app.api.routes import ENDPOINTS
from app.fields.errors import validate
from app.fields.types import Model
from app.operations import OPERATIONS
from app.problems import InvalidInput
from app.settings import Settings
from benchmarks import floods
from benchmarks.limits import MAX_MB
from tests.support.api import pointers
from tests.support.server import cap_memory, running_server

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc, signals and Linux's pipes")


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    with (
        running_server(tmp_path_factory.mktemp("capped")) as server,
        httpx.Client(base_url=server.url, trust_env=False, timeout=60) as client,
    ):
        client.get("/v1/sources")  # starts the thread, whose stack would count
        cap_memory(server, 2 * MAX_MB)  # Twice, as the allocator keeps some of what earlier floods freed.
        yield client


@linux_only
@pytest.mark.parametrize("flood", list(floods.refused()), ids=lambda flood: flood.name)
def test_a_flood_is_refused_under_a_memory_cap(capped, flood):
    response = capped.post(f"/v1/{flood.route}", content=flood.body)
    refusal = response.json()["items"][0]["problem"] if response.is_success else response.json()
    assert refusal["status"] == flood.status
    assert flood.pointer in pointers(refusal)
    assert len(response.content) < 3000


def overfilled(schema, definitions, path=""):
    """For each list and object that a JSON schema describes: its pointer, and input that has far too much there."""
    if "$ref" in schema:
        schema = definitions[schema["$ref"].rpartition("/")[2]]
    if schema.get("title") in ("Quantity", "BatchItem"):  # These have their own readers, and are among the floods.
        return
    for choice in schema.get("anyOf", ()):
        yield from overfilled(choice, definitions, path)
    if "items" in schema:
        yield path, [{}] * 1001
        yield from ((at, [data]) for at, data in overfilled(schema["items"], definitions, f"{path}/0"))
    if "properties" in schema:
        yield path, {str(n): 0 for n in range(1001)}
        for name, inner in schema["properties"].items():
            yield from ((at, {name: data}) for at, data in overfilled(inner, definitions, f"{path}/{name}"))


@pytest.mark.parametrize("endpoint", ENDPOINTS, ids=lambda endpoint: endpoint.name)
def test_every_list_and_object_of_every_route_is_counted(endpoint):
    for model in filter(None, (endpoint.query, endpoint.body)):
        schema = model.model_json_schema()
        for pointer, data in overfilled(schema, schema.get("$defs")):
            with pytest.raises(InvalidInput, match="has too many") as raised:
                validate(model, data)
            assert raised.value.faults[0].pointer == pointer
            assert len(raised.value.faults) <= 2


def test_nothing_is_validated_in_a_request_that_holds_too_much():
    seen = []
    item = Annotated[int, AfterValidator(seen.append)]

    class Request(Model):
        rows: dict[str, Annotated[list[item], Field(max_length=3)] | None]

    with pytest.raises(InvalidInput, match=r"rows\.b has too many items: at most 3"):
        validate(Request, {"rows": {"a": [1], "b": [1, 2, 3, 4]}})
    assert seen == []
    validate(Request, {"rows": {"b": [1, 2, 3]}})
    assert seen == [1, 2, 3]


def test_too_many_fields_still_get_a_hint(api):
    refusal = api.refusal("drives/length", {"centre_distance": 1} | {str(n): 0 for n in range(99)})
    assert pointers(refusal) == ["", "/centre_distance"]
    assert "too many fields: 100" in refusal["detail"]
    assert "did you mean 'center_distance'" in refusal["detail"]


@pytest.mark.parametrize(
    ("name", "route", "headers"),
    [
        *((name, name, {}) for name in OPERATIONS if name.endswith(("/selection", "/layout"))),
        ("drives/length", "drives/length?format=html", {}),
        ("drives/length", "drives/length?explain=true", {}),
        ("drives/length", "drives/length", {"accept": "image/svg+xml"}),
        ("drives/length", "batch", {}),
    ],
)
def test_probes_and_brief_work_are_answered_however_long_other_work_takes(catalog, monkeypatch, name, route, headers):
    operation, began, released = OPERATIONS[name], threading.Event(), threading.Event()
    procedure = operation.procedure
    body = {"items": [{"operation": name, "input": operation.example}]} if route == "batch" else operation.example

    def held(*arguments):
        began.set()
        assert released.wait(10), "The event loop was held up."
        return procedure(*arguments)

    async def statuses():
        transport = httpx.ASGITransport(create_app(Settings(), catalog))
        async with httpx.AsyncClient(transport=transport, base_url="http://pitchline") as client:
            long = asyncio.create_task(client.post(f"/v1/{route}", json=body, headers=headers))
            await asyncio.to_thread(began.wait, 10)
            others = [await client.get(path) for path in ("/healthz", "/readyz", "/v1/chains/RS60")]
            others.append(await client.post("/v1/drives/rating", json=OPERATIONS["drives/rating"].example))
            assert not long.done()
            released.set()
            return [response.status_code for response in (*others, await long)]

    monkeypatch.setattr(operation, "procedure", held)
    assert asyncio.run(statuses()) == [200] * 5


def probe_many_times(server, count):
    """Gives the count of dropped log lines after that."""
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=30)) as connection:
        for path in (*["/healthz"] * count, "/metrics"):
            connection.request("GET", path)
            text = connection.getresponse().read().decode()
    samples = (each for family in text_string_to_metric_families(text) for each in family.samples)
    return next(each.value for each in samples if each.name == "pitchline_log_lines_dropped_total")


@linux_only
@pytest.mark.parametrize("workers", ["1", "2"])
def test_a_log_that_nobody_reads_stops_neither_requests_nor_sigterm(tmp_path, workers):
    reading, writing = os.pipe()
    with open(reading, "rb") as log:
        with open(writing, "wb") as unread, running_server(tmp_path, "--workers", workers, stdout=unread) as server:
            assert probe_many_times(server, 10) == 0
            # The pipe holds 64 kB, which is under 500 lines.
            assert 500 < probe_many_times(server, MAX_WAITING + 1000) < 1000
            server.process.terminate()
            assert server.process.wait(20) == 0
        assert len([json.loads(line) for line in log]) > 200


@linux_only
def test_lines_that_a_full_disk_refuses_are_counted(tmp_path):
    with open("/dev/full", "wb") as full, running_server(tmp_path, stdout=full) as server:
        assert probe_many_times(server, 1000) > 0


@linux_only
@pytest.mark.parametrize("workers", [1, 2])
def test_the_last_lines_are_written_before_the_end(tmp_path, workers):
    with running_server(tmp_path, "--workers", str(workers)) as server:
        probe_many_times(server, 100)
    log = server.log.read_text()
    assert log.count('"path":"/healthz"') == 100
    assert log.count("Finished server process") == log.count("Started server process") > 0
