"""Logs, request ids, metrics, CORS, the prefix and shutdown."""

import asyncio
import json
import re
import socket
import sys
import time
from types import SimpleNamespace

import httpx
import pytest
from prometheus_client.parser import text_string_to_metric_families

from app.api.application import create_app
from app.api.logs import write_lines
from app.operations import OPERATIONS
from app.settings import Settings
from tests.support.api import Api, problem
from tests.support.server import running_server

LENGTH = OPERATIONS["drives/length"].example


def counts(exposition):
    samples = (each for family in text_string_to_metric_families(exposition) for each in family.samples)
    return {
        (each.labels["method"], each.labels["route"], each.labels["status"]): each.value
        for each in samples
        if each.name == "pitchline_requests_total"
    }


def logged(server, request_id):
    for _ in range(200):
        lines = [json.loads(line) for line in server.log.read_text().splitlines()]
        if found := [line for line in lines if line.get("request_id") == request_id]:
            return found
        time.sleep(0.02)
    return []


@pytest.fixture
def logging_api(catalog):
    with Api(create_app(Settings(), catalog)) as client:
        yield client


def test_one_log_line_a_request_and_no_body(logging_api, capsys):
    logging_api.post("/v1/drives/length?units=gravimetric", json=LENGTH, headers={"x-request-id": "job-17"})
    (line,) = capsys.readouterr().out.splitlines()
    assert json.loads(line).items() >= {"request_id": "job-17", "route": "/v1/drives/length", "status": 200}.items()
    assert not re.search("RS60|gravimetric", line)


def test_requests_that_arrive_together_are_each_logged_and_counted(catalog, capsys):
    async def crowd():
        transport = httpx.ASGITransport(create_app(Settings(), catalog))
        async with httpx.AsyncClient(transport=transport, base_url="http://test") as client:
            await asyncio.gather(*(client.get("/readyz", headers={"x-request-id": str(n)}) for n in range(100)))
            logs = capsys.readouterr().out
            return logs, (await client.get("/metrics")).text

    logs, metrics = asyncio.run(crowd())
    assert sorted(int(json.loads(line)["request_id"]) for line in logs.splitlines()) == list(range(100))
    assert counts(metrics) == {("GET", "/readyz", "200"): 100}


def test_log_lines_go_out_whole_in_writes_that_a_pipe_keeps_whole(monkeypatch):
    writes = []
    stream = SimpleNamespace(write=writes.append, flush=lambda: None)
    monkeypatch.setattr(sys, "stdout", SimpleNamespace(buffer=stream))
    write_lines([{"n": n, "path": "x" * 200} for n in range(100)])
    assert max(map(len, writes)) <= 4096
    assert [json.loads(line)["n"] for block in writes for line in block.splitlines()] == list(range(100))


def test_a_path_cannot_forge_a_log_line(logging_api, capsys):
    logging_api.get('/v1/chains/x%0A{"status":200}')
    (line,) = capsys.readouterr().out.splitlines()
    assert json.loads(line)["status"] == 404


@pytest.mark.parametrize("sent", ["", "<script>", "x" * 129])
def test_a_missing_or_odd_request_id_is_replaced(api, sent):
    first, second = (api.get("/nowhere", headers={"x-request-id": sent}).headers["x-request-id"] for _ in range(2))
    assert re.fullmatch("[0-9a-f]{32}", first)
    assert first != second


def test_a_fault_of_the_service_is_a_problem_too(api, monkeypatch, caplog):
    monkeypatch.setattr(OPERATIONS["drives/length"], "procedure", lambda *_: 1 / 0)
    assert problem(api.post("/v1/drives/length", json=LENGTH), 500)["type"] == "/problems/internal-error"
    assert "ZeroDivisionError" in caplog.text


def test_metrics_are_labelled_by_route_template(catalog):
    with Api(create_app(Settings(), catalog)) as api:
        for path in ("/v1/chains/RS40", "/v1/chains/RS60", "/a", "/b", "/docs"):
            api.get(path)
        api.request("BREW", "/c")
        assert counts(api.get("/metrics").text) == {
            ("GET", "/v1/chains/{part_number}", "200"): 2,
            ("GET", "unmatched", "404"): 2,
            ("GET", "/docs", "200"): 1,
            ("OTHER", "unmatched", "404"): 1,
        }


def test_cors_is_off_unless_origins_are_listed(api, catalog):
    def allowed(client, origin):
        asking = {
            "origin": origin,
            "access-control-request-method": "POST",
            "access-control-request-headers": "content-type",
        }
        return client.request("OPTIONS", "/v1/batch", headers=asking).headers.get("access-control-allow-origin")

    assert allowed(api, "https://plm.example.com") is None
    with Api(create_app(Settings(cors_origins="https://plm.example.com/"), catalog)) as listed:
        assert allowed(listed, "https://plm.example.com") == "https://plm.example.com"
        assert allowed(listed, "https://other.example.com") is None


def test_a_preflight_may_ask_for_tracing_headers(catalog):
    asked = "authorization, content-type, traceparent, tracestate, baggage"
    asking = {"origin": "https://a.test", "access-control-request-method": "POST"}
    with Api(create_app(Settings(cors_origins="https://a.test"), catalog)) as listed:
        response = listed.request("OPTIONS", "/v1/batch", headers=asking | {"access-control-request-headers": asked})
        varies = listed.get("/v1/series", headers={"origin": "https://a.test"}).headers["vary"]
    assert (response.status_code, response.headers["access-control-allow-headers"]) == (200, asked)
    assert varies == "Accept-Encoding, Origin"


@pytest.mark.parametrize("probe", ["/healthz", "/readyz"])
@pytest.mark.parametrize("query", ["probe=1", "a=1&a=2", "%81=%81", "a=1&" * 200], ids=range(4))
def test_probes_ignore_their_query(api, probe, query):
    assert api.get(f"{probe}?{query}").json()["status"] == "ok"


def test_forwarded_headers_are_ignored_by_default(server):
    httpx.get(f"{server.url}/healthz", headers={"x-forwarded-for": "203.0.113.9", "x-request-id": "direct"})
    assert [line["client"] for line in logged(server, "direct")] == ["127.0.0.1"]


def test_several_workers_behind_a_gateway(tmp_path):
    settings = {"PITCHLINE_ROOT_PATH": "/sizing", "PITCHLINE_TRUSTED_PROXIES": "127.0.0.0/8"}
    with (
        running_server(tmp_path, "--workers", "2", **settings) as server,
        httpx.Client(base_url=server.url, headers={"connection": "close"}, timeout=60) as client,
    ):
        assert "/sizing/openapi.json" in client.get("/docs").text
        assert client.get("/openapi.json").json()["servers"] == [{"url": "/sizing"}]
        for _ in range(60):
            client.post("/v1/drives/length", json=LENGTH)
        client.get("/healthz", headers={"x-forwarded-for": "203.0.113.9", "x-request-id": "proxied"})
        assert [line["client"] for line in logged(server, "proxied")] == ["203.0.113.9"]
        totals = {counts(client.get("/metrics").text)["POST", "/v1/drives/length", "200"] for _ in range(8)}
    assert totals == {60}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM")
def test_sigterm_lets_a_request_in_flight_finish(tmp_path):
    body = json.dumps(LENGTH).encode()
    head = b"POST /v1/drives/length HTTP/1.1\r\nhost: x\r\nexpect: 100-continue\r\ncontent-length: %d\r\n\r\n"
    with running_server(tmp_path) as server, socket.create_connection(("127.0.0.1", server.port), 30) as caller:
        caller.sendall(head % len(body))
        assert b"100 Continue" in caller.recv(1000)
        server.process.terminate()
        while "Shutting down" not in server.log.read_text() and server.process.poll() is None:
            time.sleep(0.02)
        caller.sendall(body)
        answer = b"".join(iter(lambda: caller.recv(65536), b""))
        assert server.process.wait(30) == 0
    assert answer.startswith(b"HTTP/1.1 200")
    assert b'"links":56' in answer
