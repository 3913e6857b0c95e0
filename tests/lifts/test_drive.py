import pytest

from tests.support.api import failed, pointers, warned
from tests.support.by_load import DRIVE, lift, near, rejections, search

TENSION = "lifts/tension"


def driven(**changes):
    return lift(drive=DRIVE | changes)


@pytest.mark.parametrize(("chains", "tension"), [(2, 17.7), (1, 29.4), (None, 29.4)])
def test_printed_drive_chain(api, chains, tension):
    answer = api.answer(TENSION, driven(chains=chains))
    drive = answer["result"]["drive"]
    assert drive["design_tension"]["value"] == near(tension, 0.01)
    assert drive["allowable_load"]["value"] == 30.4
    assert answer["passed"] is True


def test_printed_jam(api):
    answer = api.answer(TENSION, driven())
    figures = {each["code"]: each["value"]["value"] for each in answer["warnings"] if "jam" in each["code"]}
    assert figures == near({"jam_overload": 65.3, "drive_jam_overload": 36.8}, 0.01)
    assert answer["result"]["jam_tension"]["value"] == figures["jam_overload"]
    assert answer["result"]["drive"]["jam_tension"]["value"] == figures["drive_jam_overload"]


def test_a_jam_takes_the_greater_torque(api):
    result = api.result(TENSION, lift({"starting_torque": "0.1 kN·m"}))
    assert result["jam_tension"]["value"] == near(0.1 * 128.571 / 0.08561 * 0.6)


def test_the_drive_chain_has_its_own_temperature(api):
    hot_drive = api.answer(TENSION, driven(chain="RS100", temperature="180 °C"))
    assert hot_drive["result"]["drive"]["allowable_load"]["value"] == near(22.6 * 0.75)
    assert hot_drive["result"]["allowable_load"]["value"] == 39.2
    assert failed(hot_drive) == ["drive_allowable_load"]
    both_cold = api.answer(TENSION, driven(chain="RS60-6") | {"chain": "RS120-6", "temperature": "-35 °C"})
    assert failed(both_cold) == ["drive_temperature"]
    assert both_cold["result"]["drive"]["allowable_load"] is None


def test_a_drive_chain_that_the_catalog_lacks(api):
    own = api.answer(TENSION, driven(chain=None, pitch="31.75 mm", allowable_load="17 kN"))
    assert failed(own) == ["drive_allowable_load"]
    assert api.answer(TENSION, driven(chain="RS20B-LM-1"))["passed"] is None


def test_conveyor_chain_may_not_drive_a_lift(api):
    assert failed(api.answer(TENSION, driven(chain="RS80-LMC") | {"mass": "10 kg", "motor": None})) == ["drive_chain"]


def test_a_drive_chain_over_50_m_min_fails(api):
    # 30 m/min × (31.75 × 30) / (38.1 × 14) = 53.57 m/min
    answer = api.answer(TENSION, driven() | {"speed": "30 m/min", "motor": None})
    assert answer["result"]["drive"]["chain_speed"]["value"] == near(53.57)
    assert failed(answer) == ["drive_speed"]
    assert "drive_jam_overload" not in warned(answer)


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"chain": "RS99"}, "/drive/chain"),
        ({"chain": None}, "/drive/pitch"),
        ({"chains": 3}, "/drive/chains"),
        ({"chain": "RS80-LMDK-1"}, "/temperature"),
    ],
)
def test_a_bad_drive_is_refused_by_both_routes(api, changes, pointer):
    assert pointer in pointers(api.refusal(TENSION, driven(**changes)))
    assert pointer in pointers(api.refusal("lifts/selection", search(driven(**changes))))


def test_a_selection_holds_the_drive_chain_to_each_sprocket(api):
    # One drive chain carries 29.4 kN behind size 120; the larger sprocket of size 140 takes it past 30.4.
    result = api.result("lifts/selection", search(driven(chains=1)))
    assert result["candidates"][0]["chain"] == "SUPER120-1"
    assert rejections(result)["RS140-1"] == "drive_allowable_load"
