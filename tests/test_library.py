"""`pitchline.run`, as a checkout has it."""

import asyncio
import json
import sys
from decimal import Decimal
from html import unescape
from types import MappingProxyType

import pytest

import app as pitchline
from app.operations import OPERATIONS
from tests.support.by_load import LIFT
from tests.support.jobs import RATING
from tests.support.own_catalog import VERSION_1
from tests.support.server import ROOT
from tests.support.tools import run


@pytest.mark.parametrize("operation", OPERATIONS.values(), ids=OPERATIONS)
def test_it_answers_as_the_route_does(api, operation):
    answer = pitchline.run(operation.name, operation.example, units="us", explain=True)
    assert (
        json.loads(json.dumps(answer))
        == answer
        == api.answer(operation.name, operation.example, units="us", explain=True)
    )


def test_a_lookup_works_inside_an_event_loop(api):
    async def look_up():
        return pitchline.run("chains/rs60")

    assert asyncio.run(look_up()) == api.get("/v1/chains/RS60").json()


@pytest.mark.parametrize(
    ("arguments", "pointer"),
    [
        ((RATING.operation, RATING.request | {"chain": "RS61"}), "/chain"),
        ((RATING.operation, RATING.request | {"rpm": float("nan")}), "/rpm"),
        ((RATING.operation, RATING.request | {"rpm": object()}), ""),
        ((RATING.operation, RATING.request, "metric"), "/units"),
        (("drives/ratings", {}), "/operation"),
    ],
)
def test_a_refusal_is_raised(arguments, pointer):
    with pytest.raises(pitchline.Refusal) as refusal:
        pitchline.run(*arguments)
    assert [fault.pointer for fault in refusal.value.faults] == [pointer]


def test_any_mapping_and_decimals_will_do():
    RATING.verify(pitchline.run(RATING.operation, MappingProxyType(RATING.request | {"rpm": Decimal(300)})))


@pytest.mark.parametrize(("mass", "passed"), [("3 t", None), ("30 t", False)])
def test_strict_raises_unless_it_passes(mass, passed):
    assert pitchline.run("lifts/tension", LIFT | {"mass": mass})["passed"] is passed
    with pytest.raises(pitchline.NotPassed) as refusal:
        pitchline.run("lifts/tension", LIFT | {"mass": mass}, strict=True)
    assert refusal.value.answer["passed"] is passed
    assert pitchline.run("lifts/tension", LIFT | {"acceleration": "1 m/s²"}, strict=True)["passed"] is True


def test_a_companys_catalog_is_honored(monkeypatch):
    monkeypatch.setenv("PITCHLINE_CATALOG_DIR", str(VERSION_1))
    assert pitchline.run("chains/PLM-004711")["part_number"] == "ACME50-1"


def test_a_notebook_shows_the_sheet(api):
    shown = pitchline.run(RATING.operation, RATING.request)._repr_html_()
    sheet = api.post(f"/v1/{RATING.operation}?format=html", json=RATING.request).text
    assert unescape(shown.partition('srcdoc="')[2].partition('"')[0]) == sheet
    assert pitchline.run("chains/RS60")._repr_html_() is None


def test_a_checkout_has_the_installed_name():
    assert run(sys.executable, "-m", "pitchline", "--version", cwd=ROOT).strip() == f"pitchline {pitchline.__version__}"
    program = "import pitchline; print(pitchline.run('chains/RS60')['part_number'])"
    assert run(sys.executable, "-c", program, cwd=ROOT).strip() == "RS60-1"


@pytest.mark.parametrize(
    "path",
    ["drives.layout_request:LayoutRequest", "drives.layout_result:ChainLayout", "drives.two_sprockets:FittedChain"],
)
def test_released_import_paths_hold(path):
    module, name = path.split(":")
    classes = {cls for each in OPERATIONS.values() for cls in (each.request, each.result)}
    assert getattr(__import__(f"app.{module}", fromlist=[name]), name) in classes
