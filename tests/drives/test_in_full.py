"""A drive's loads, upkeep, life, B series sprockets, and the wishes that a selection takes."""

import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.steps import assert_steps_add_up

CHECK, RATING, SELECTION = "drives/check", "drives/rating", "drives/selection"
# 25.4 x 17 x 300 / 1000 = 129.54 m/min, which is 2.159 m/s; 10 kW then pulls 4.63177 kN.
DRIVE = {
    "chain": "ANSI80-1", "driver_teeth": 17, "driven_teeth": 17, "power": "10 kW", "driver_rpm": 300,
    "impact": "moderate", "links": 88,
}  # fmt: skip
CENTERS = (88 - 17) / 2 * 0.0254
DUTY = {"power": "37 kW", "driver_rpm": 750, "driven_rpm": 250, "impact": "smooth", "series": ["rs"]}
FAST = {"chain": "RS40-1", "teeth": 17, "rpm": 4000}


def test_loads_come_from_the_transmitted_power(api):
    answer = api.answer(CHECK, DRIVE, explain=True)
    centrifugal, sag = 2.8 * 2.159**2 / 1000, 6.25 * 2.8 * 9.80665 * CENTERS / 1000
    expected = {
        "centrifugal_tension": centrifugal,
        "sag_tension": sag,
        "tight_side_tension": 4.63177 + centrifugal + sag,
        "shaft_load": 1.15 * 4.63177 + 2 * sag,
        "bearing_pressure": 4631.77 / 179,
    }
    loads = answer["result"]["loads"]
    assert {name: loads[name]["value"] for name in expected} == pytest.approx(expected, rel=1e-5)
    assert loads["speed_variation_percent"] == pytest.approx(1.712, abs=0.001)
    assert_steps_add_up(answer)


def test_pressure_in_us_units(api):
    pressure = api.result(CHECK, DRIVE, units="us")["loads"]["bearing_pressure"]
    assert pressure == {"value": pytest.approx(4631.77 / 179 * 145.038, rel=1e-5), "unit": "psi"}


def test_a_chain_of_unknown_mass_has_null_loads_and_no_bill(api):
    own = DRIVE | {"chain": None, "pitch": "1 in", "rated_power": "20 kW"}
    result = api.result(CHECK, own)
    assert (result["loads"]["shaft_load"], result["loads"]["bearing_pressure"], result["bill"]) == (None, None, None)
    loads = api.result(CHECK, own | {"mass_per_length": "2 kg/m"})["loads"]
    assert loads["centrifugal_tension"]["value"] == pytest.approx(2 * 2.159**2 / 1000, rel=1e-5)


@pytest.mark.parametrize(("links", "share"), [(88, 0.04), (100, 0.02)])
def test_slack_halves_past_a_meter(api, links, share):
    upkeep = api.result(CHECK, DRIVE | {"links": links})["upkeep"]
    assert upkeep["slack"]["value"] == pytest.approx(share * (links - 17) / 2 * 25.4)
    assert upkeep["take_up"]["value"] == 50.8


@pytest.mark.parametrize(
    ("change", "limit"),
    [({}, 3), ({"driven_teeth": 100, "links": 150}, 2), ({"chain": "RS80-LMD-1", "driver_rpm": 50}, None)],
)
def test_elongation_limit(api, change, limit):
    assert api.result(CHECK, DRIVE | change)["upkeep"]["elongation_limit_percent"] == limit


@pytest.mark.parametrize(("rpm", "method", "fewest"), [(20, "A", 12), (300, "B", 17), (1200, "C", 25)])
def test_too_few_teeth_for_the_lubrication(api, rpm, method, fewest):
    for teeth in (fewest - 1, fewest):
        answer = api.answer(CHECK, DRIVE | {"driver_rpm": rpm, "driver_teeth": teeth, "driven_teeth": 30})
        assert answer["result"]["lubrication"] == method
        assert ("few_teeth_for_lubrication" in warned(answer)) == (teeth < fewest)


def test_life_scales_the_roller_impact_limit_alone(api):
    usual, longer = api.result(RATING, FAST), api.answer(RATING, FAST | {"life_hours": 30000}, explain=True)
    assert usual["governing_limit"] == "roller_impact"
    assert longer["result"]["power"]["value"] == pytest.approx(usual["power"]["value"] * 0.5**0.4, rel=1e-5)
    assert "not_wear_life" in warned(longer)
    assert_steps_add_up(longer)
    slow = FAST | {"rpm": 100}
    assert api.result(RATING, slow | {"life_hours": 100})["power"] == api.result(RATING, slow)["power"]


def test_a_check_takes_the_life_too(api):
    drive = DRIVE | {"chain": "RS40-1", "driver_rpm": 4000, "power": "1 kW", "life_hours": 60000}
    assert api.result(CHECK, drive)["rated_power"] == api.result(RATING, FAST | {"life_hours": 60000})["power"]
    assert "unused_field" in warned(api.answer(CHECK, drive | {"rated_power": "2 kW"}))


@pytest.mark.parametrize(
    ("operation", "body"),
    [
        (RATING, {"chain": "RS40-LMD-1", "teeth": 18, "rpm": 300}),
        (CHECK, DRIVE | {"chain": "RS80-LMD-1", "driver_rpm": 50}),
        (SELECTION, DUTY | {"series": ["lmd"]}),
        (SELECTION, DUTY | {"series": None, "lube_free": True}),
    ],
)
def test_lambda_tables_do_not_scale(api, operation, body):
    assert pointers(api.refusal(operation, body | {"life_hours": 20000})) == ["/life_hours"]
    assert api.answer(operation, body | {"life_hours": 15000}) == api.answer(operation, body)


def test_a_mixed_selection_rejects_only_the_lambda_chains_for_a_life(api):
    result = api.result(SELECTION, DUTY | {"series": None, "power": "0.1 kW", "life_hours": 20000})
    assert result["candidates"]
    assert {each["check"]["code"] for each in result["rejected"] if each["series"] == "lmd"} == {"out_of_range"}


@pytest.mark.parametrize("limit", [1, 5])
def test_a_first_candidate_over_90_percent_names_the_next_that_is_not(api, limit):
    every = api.result(SELECTION, DUTY | {"limit": 100})["candidates"]
    easier = next(each for each in every if each["utilization"] <= 0.9)
    assert every[0]["utilization"] > 0.9
    for query in ({}, {"detail": "summary"}):
        warnings = api.answer(SELECTION, DUTY | {"limit": limit}, **query)["warnings"]
        assert easier["chain"] in next(each["message"] for each in warnings if each["code"] == "high_utilization")
    assert "high_utilization" not in warned(api.answer(SELECTION, DUTY | {"max_utilization": 0.9}))


def test_a_selection_says_which_wish_stops_it(api):
    for wish, word in (({"strands": 9}, "strands"), ({"stock_teeth": True, "driven_rpm": 125}, "stock_teeth")):
        answer = api.answer(SELECTION, DUTY | wish)
        assert answer["passed"] is False
        assert word in check(answer, "candidate_found")["message"]


B_DRIVE = DRIVE | {"chain": "12B-1", "power": "1 kW"}


def test_b_series_has_the_iso_tip_and_clears_the_greatest(api):
    result = api.result(CHECK, B_DRIVE)
    assert result["driver"]["outside_diameter"]["value"] == pytest.approx(112.14, abs=0.005)
    assert result["overall_length"]["value"] == pytest.approx(35.5 * 19.05 + 115.42, abs=0.01)
    near = {"chain": "12B-1", "driver_teeth": 17, "driven_teeth": 17, "center_distance": "114 mm"}
    assert pointers(api.refusal("drives/length", near)) == ["/center_distance"]
    places = [{"teeth": 17, "x": f"{x} mm", "y": "0 mm"} for x in (0, 114)]
    assert "more than 116 mm" in api.refusal("drives/layout", {"chain": "12B-1", "sprockets": places})["detail"]


@pytest.mark.parametrize(("chain", "bore"), [("12B-1", 55), ("12B-2", 72)])
def test_b_series_has_renolds_stock_bore(api, chain, bore):
    answer = api.answer(CHECK, B_DRIVE | {"chain": chain, "driver_teeth": 25, "driver_shaft": "60 mm"})
    assert answer["result"]["driver_max_bore"]["value"] == bore
    assert failed(answer) == (["driver_bore"] if bore < 60 else [])
