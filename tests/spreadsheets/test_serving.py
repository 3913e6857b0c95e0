"""The route among other requests, behind the gateway, and what it imports."""

import asyncio
import subprocess
import sys
import threading

import httpx
import pytest

from app.api import spreadsheet_routes, uploads
from app.api.application import create_app
from app.operations import OPERATIONS
from app.settings import Settings
from tests.deploy.gateway import client_of, replica, running_gateway
from tests.support.api import pointers, problem
from tests.support.server import ROOT
from tests.support.sheets import DRIVE, HEADINGS, as_csv, drive, records, send

ROUTE = "/v1/spreadsheets?operation=drives/check"
MIB = 1024 * 1024


def of_size(size):
    rows = as_csv(HEADINGS, *[drive(tag="a" * 30_000)] * (size // 30_100))
    return rows.ljust(size, b"\n")


@pytest.mark.parametrize("type", ["text/csv", "application/x-www-form-urlencoded", "application/vnd.ms-excel"])
def test_the_bytes_tell_the_format(api, type):
    response = api.post(ROUTE, content=as_csv(HEADINGS, DRIVE), headers={"content-type": type})
    assert response.headers["content-type"] == "text/csv; charset=utf-8"
    assert response.headers["content-disposition"] == 'attachment; filename="drives-check.csv"'


def test_bad_requests(api):
    assert "--data-binary" in problem(api.post(ROUTE, files={"file": b"a"}), 415)["detail"]
    assert pointers(problem(api.post("/v1/spreadsheets", content=b"a"), 422)) == ["/operation"]
    assert problem(send(api, b"a", "drive/check"), 422)["suggestions"] == ["drives/check"]
    assert pointers(problem(api.get("/v1/spreadsheets/template?operation=drives/check&format=ods"), 422)) == ["/format"]


def test_a_fault_in_one_row_spares_the_others(api, monkeypatch):
    operation = OPERATIONS["drives/check"]
    work = operation.procedure
    monkeypatch.setattr(
        operation, "procedure", lambda request, *rest: work(request, *rest) if request.power > 1 else 1 / 0
    )
    rows = records(send(api, as_csv(HEADINGS, drive(power=1), DRIVE)).content)
    assert [row["verdict"] for row in rows] == ["refused", "pass"]


def test_other_requests_are_answered_meanwhile_and_abandoned_work_stops(catalog, monkeypatch):
    began, stopped = threading.Event(), threading.Event()

    def endless(*_, progress, **__):
        began.set()
        try:
            for _ in range(3000):
                progress(0, 1)
                stopped.wait(0.01)
        except Exception:
            stopped.set()
            raise

    async def scenario():
        app, messages = create_app(Settings(), catalog), asyncio.Queue()
        messages.put_nowait({"type": "http.request", "body": b"a"})
        scope = {"type": "http", "method": "POST", "path": "/v1/spreadsheets", "headers": []}
        upload = asyncio.create_task(
            app(scope | {"query_string": b"operation=drives/check"}, messages.get, messages.put)
        )
        assert await asyncio.to_thread(began.wait, 10)
        async with httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://pitchline") as client:
            assert (await client.get("/healthz")).is_success
            assert (await client.post("/v1/drives/selection", json=OPERATIONS["drives/selection"].example)).is_success
        assert not upload.done()
        messages.put_nowait({"type": "http.disconnect"})
        await upload
        assert await asyncio.to_thread(stopped.wait, 10)

    monkeypatch.setattr(spreadsheet_routes, "check_spreadsheet", endless)
    asyncio.run(scenario())


def test_an_upload_that_stalls_gives_up_its_place(api, monkeypatch):
    async def stalled():
        yield b"a"
        await asyncio.Event().wait()

    monkeypatch.setattr(uploads, "_LONGEST_UPLOAD", 0.01)
    for _ in range(3):
        assert problem(api.post(ROUTE, content=stalled()), 408)["type"] == "/problems/upload-timeout"


def test_the_gateway_has_the_same_limit_for_this_route_alone(api, tmp_path):
    with replica(tmp_path) as server, running_gateway([server]) as gateway, client_of(gateway) as client:
        for body in (of_size(10 * MIB), iter([of_size(10 * MIB)])):
            assert client.post(ROUTE[1:], content=body).headers["x-verdicts"].startswith("pass=348,")
        over = of_size(10 * MIB + 1)
        assert problem(client.post(ROUTE[1:], content=over), 413) == problem(api.post(ROUTE, content=over), 413)
        assert "1 MiB" in problem(client.post("v1/batch", content=of_size(2 * MIB)), 413)["detail"]
        assert client.post(ROUTE[1:], content=b"a", auth=None).status_code == 401
        assert client.get("v1/spreadsheets/template?operation=drives/check").is_success


def test_the_workbook_libraries_are_imported_when_first_needed():
    script = "import sys, app.cli, app.api.application; print({'python_calamine', 'xlsxwriter'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).strip() == "set()"
