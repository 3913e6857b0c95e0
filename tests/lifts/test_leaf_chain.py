"""BL634 breaks at 75.6 kN, so it is allowed 8.4. AL644 breaks at 62.6, and is allowed 5.217."""

import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.by_load import DRIVE, MOTOR, SHUTTLE, SLOW, near, offered, search
from tests.support.conveyors import LEVEL
from tests.support.steps import assert_steps_add_up

TENSION, SELECTION = "lifts/tension", "lifts/selection"
MAST = {
    "chain": "BL634",
    "mass": "900 kg",
    "speed": "20 m/min",
    "chains": 2,
    "impact": "moderate",
    "acceleration": "2 m/s²",
}


def test_the_rule_by_hand(api):
    answer = api.answer(TENSION, MAST, explain=True)
    result = answer["result"]
    assert result["design_tension"]["value"] == near(0.9 * (9.80665 + 2) * 1.3 * 0.6)
    assert (result["allowable_load"]["value"], result["safety_factor"]["value"], result["teeth"]) == (8.4, 9, 0)
    assert (answer["passed"], warned(answer)) == (True, ["cycles_assumed"])
    assert "connecting_link" not in [each["code"] for each in answer["checks"]]
    assert_steps_add_up(answer)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"mass": "920 kg"}, "allowable_load"),
        ({"speed": "101 ft/min"}, "allowable_speed"),
        ({"speed": "60 m/min"}, "allowable_speed"),
        ({"cycles_per_day": 1000}, "cycles_per_day"),
        ({"chain": "AL1044", "cycles_per_day": 100}, "cycles_per_day"),
        ({"drive": DRIVE}, "sprocket_type"),
        ({"mass": "3 t", "allowable_load": "90 kN"}, "tensile_strength"),
    ],
)
def test_what_fails(api, changes, code):
    assert failed(api.answer(TENSION, MAST | changes)) == [code]


@pytest.mark.parametrize(("chain", "strength"), [("AL1044", 174), ("LL2044", 190)])
def test_al_and_ll_take_12_and_need_their_cycles(api, chain, strength):
    answer = api.answer(TENSION, MAST | {"chain": chain})
    assert (answer["passed"], check(answer, "cycles_per_day")["field"]) == (None, "cycles_per_day")
    assert answer["result"]["allowable_load"]["value"] == near(strength / 12)
    assert api.answer(TENSION, MAST | {"chain": chain, "cycles_per_day": 99})["passed"] is True


def test_only_an_acceleration_decides_it(api):
    answer = api.answer(TENSION, MAST | {"acceleration": None, "motor": MOTOR})
    assert (answer["passed"], check(answer, "acceleration")["field"]) == (None, "acceleration")


def test_a_selection_needs_teeth_only_for_roller_chain(api):
    # It needs 74.6 kN: 3x4 plates of size 6, or 6x6 of size 5.
    assert offered(api.result(SELECTION, search(MAST, series=["bl"])))[:2] == ["BL566", "BL634"]
    assert pointers(api.refusal(SELECTION, search(MAST))) == ["/teeth"]
    assert pointers(api.refusal(TENSION, MAST | {"chain": "RS80"})) == ["/teeth"]


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("drives/length", {"driver_teeth": 15, "driven_teeth": 30, "links": 100}),
        ("drives/check", {"driver_teeth": 15, "driven_teeth": 30, "power": "1 W", "driver_rpm": 9, "impact": "smooth"}),
        ("slow-drives/tension", SLOW | {"tension": "1 N"}),
        ("shuttles/tension", SHUTTLE | {"mass_per_length": "2 kg/m"}),
        ("conveyors/tension", LEVEL | {"mass_per_length": "2 kg/m", "allowable_load": "5 kN"}),
    ],
)
def test_it_fails_any_use_that_needs_a_sprocket(api, route, body):
    assert "sprocket_type" in failed(api.answer(route, body | {"chain": "BL634"}))


def test_it_has_a_sheet_with_a_sheave(api):
    assert "Sheave" in api.post(f"/v1/{TENSION}?format=html", json=MAST).text
