import pytest

from tests.support.api import check, warned
from tests.support.steps import assert_steps_add_up

SELECTION = "drives/selection"
AGITATOR = {"power": "37 kW", "driver_rpm": 750, "driven_rpm": 250, "impact": "smooth", "series": ["rs"]}
CRAMPED = AGITATOR | {
    "center_distance": "220 mm", "max_length": "500 mm", "driver_shaft": "45 mm", "driven_shaft": "60 mm",
}  # fmt: skip
LIGHT = {"power": "0.2 kW", "driver_rpm": 60, "driven_rpm": 30, "impact": "smooth", "limit": 1000}


def first(api, body):
    return api.result(SELECTION, body)["candidates"][0]


def named(candidate):
    return candidate["chain"], candidate["driver_teeth"], candidate["driven_teeth"]


def stopped_by(result):
    return {each["chain"]: each["check"]["code"] for each in result["rejected"]}


def series_of(result):
    return {each["series"] for each in result["candidates"]}


def test_general_selection_example(api):
    answer = api.answer(SELECTION, AGITATOR, explain=True)
    best = answer["result"]["candidates"][0]
    assert (named(best), answer["passed"]) == (("RS80-1", 17, 51), True)
    assert answer["result"]["design_power"] == {"value": 37, "unit": "kW"}
    assert 40 <= best["center_distance"]["value"] / 25.4 <= 41
    assert next(step["value"] for step in answer["steps"] if step["symbol"] == "Pr") == best["rated_power"]
    assert_steps_add_up(answer)
    assert answer["result"] == api.result(SELECTION, AGITATOR)


def test_general_selection_example_in_its_space(api):
    result = api.result(SELECTION, CRAMPED)
    best = result["candidates"][0]
    assert (named(best), best["links"], best["lubrication"]) == (("RS60-3", 15, 45), 56, "B")
    reasons = {each["chain"]: each["reason"] for each in result["rejected"]}
    assert "17 and 51 teeth, would touch" in reasons["RS80-1"]
    assert "22 and 66 teeth, would touch" in reasons["RS60-2"]


def test_every_chain_is_listed_once(api, catalog):
    result = api.result(SELECTION, AGITATOR | {"series": ["rs", "RS"], "limit": 2})
    passing = [each["chain"] for each in result["candidates"]] + result["more_candidates"]
    assert (len(result["candidates"]), result["total"]) == (2, len(passing))
    listed = passing + [each["chain"] for each in result["rejected"]]
    assert sorted(listed) == sorted(chain.part_number for chain in catalog.in_series(["rs"]))


def test_a_speed_up_drive_has_its_small_sprocket_on_the_fast_shaft(api):
    best = first(api, AGITATOR | {"driver_rpm": 250, "driven_rpm": 750})
    assert (named(best), best["small_sprocket_rpm"]) == (("RS80-1", 51, 17), 750)


def test_true_speed_and_its_error(api):
    best = first(api, AGITATOR | {"driven_rpm": 300})
    assert named(best) == ("RS80-1", 17, 43)
    assert best["driven_rpm"] == pytest.approx(750 * 17 / 43, rel=1e-5)
    assert best["speed_error_percent"] == pytest.approx(-100 * 0.5 / 43, rel=1e-5)


def test_a_thick_shaft_takes_more_teeth(api):
    # RS80 bores: 17 teeth, 73.1 mm; 18, 78.6; 19, 84.0.
    assert named(first(api, AGITATOR | {"driver_shaft": "80 mm"})) == ("RS80-1", 19, 57)


def test_the_usual_center_distance_shrinks_to_fit(api):
    # The outside radii of RS80, 17 and 51 teeth, add up to 289 mm: that leaves 32 pitches, and then 28.
    best = first(api, AGITATOR | {"max_length": "1100 mm"})
    assert best["chain"] == "RS80-1"
    assert 1100 - 26 < best["overall_length"]["value"] <= 1100
    assert stopped_by(api.result(SELECTION, AGITATOR | {"max_length": "1000 mm"}))["RS80-1"] == "overall_length"


def test_thirteen_teeth_are_a_last_resort(api):
    # RS40 Lambda passes 150 m/min at 787 rpm on 15 teeth, and at 908 rpm on 13.
    body = {"power": "2 kW", "driver_rpm": 880, "driven_rpm": 440, "impact": "smooth", "limit": 1000}
    assert min(each["driver_teeth"] for each in api.result(SELECTION, body)["candidates"]) == 15
    answer = api.answer(SELECTION, body | {"lube_free": True})
    assert named(answer["result"]["candidates"][0]) == ("RS40-LMD-1", 13, 26)
    assert "few_teeth" in warned(answer)


def test_series(api):
    assert series_of(api.result(SELECTION, LIGHT)) == {"rs", "lmd"}
    assert series_of(api.result(SELECTION, LIGHT | {"lube_free": True})) == {"lmd"}
    result = api.result(SELECTION, LIGHT | {"series": ["rs", "lmd-h", "lmc", "iso-b", "lmdk"], "lube_free": True})
    assert series_of(result) == {"lmd-h"}
    assert [stopped_by(result)[chain] for chain in ("RS40-1", "RS40-LMC", "RS40-LMDK-1")] == [
        "lube_free", "drive_chain", "missing_data",
    ]  # fmt: skip


def test_temperature_rejects_or_derates_each_size_by_its_own_band(api):
    result = api.result(SELECTION, LIGHT | {"temperature": "-35 °C"})
    best = result["candidates"][0]
    assert (best["chain"], best["temperature_factor"]["value"]) == ("RS80-1", 0.25)
    assert stopped_by(result)["RS60-1"] == stopped_by(result)["RS80-LMD-1"] == "temperature"


def test_a_substance_keeps_to_resistant_chain_and_the_slow_speed_method(api):
    answer = api.answer(SELECTION, LIGHT | {"substance": "seawater", "corrosion_tested": True})
    result = answer["result"]
    assert series_of(result) == {"ss", "ns"}
    assert stopped_by(result)["RS60-AS-1"] == "corrosion"
    for each in result["candidates"]:
        assert (each["method"], each["chain_speed"]["value"] <= 50) == ("slow_speed", True)
        assert each["design_tension"]["value"] <= each["allowable_load"]["value"]
        assert ("corrosion_conditional" in warned(each)) == (each["series"] == "ss")
    # RS50 stainless, 0.685 kN. On 25 teeth: 23.8 m/min, and 0.504 kN x 1.051 x 1.27 = 0.673. On 24 teeth, 0.700.
    assert named(result["candidates"][0])[1:] == (25, 50)
    assert result["candidates"][0]["pitch"]["value"] == 15.875


@pytest.mark.parametrize(
    ("change", "code", "advice"),
    [
        ({"power": "3000 kW"}, "rated_power", "lower the power"),
        ({"driven_rpm": 90}, "speed_ratio", "stages"),
        ({"center_distance": "100 mm"}, "sprocket_clearance", "lengthen center_distance"),
        ({"max_length": "300 mm"}, "overall_length", "raise max_length"),
        ({"driver_shaft": "400 mm"}, "driver_bore", "thinner driver_shaft"),
        ({"series": ["lmd"], "driver_rpm": 1450}, "allowable_speed", "lower driver_rpm"),
        ({"series": None, "lube_free": True, "temperature": "180 °C"}, "temperature", "lmdk"),
        ({"series": ["lmd"], "substance": "water"}, "corrosion", "as, ns, ss"),
        ({"series": None, "substance": "water"}, "slow_speed", "lower driver_rpm"),
        ({"series": ["lmx"], "power": "900 kW"}, "missing_data", "power rating"),
    ],
)
def test_no_candidate_says_what_to_relax(api, change, code, advice):
    answer = api.answer(SELECTION, AGITATOR | change)
    assert (answer["passed"], answer["result"]["candidates"]) == (False, [])
    assert code in stopped_by(answer["result"]).values()
    assert advice in check(answer, "candidate_found")["message"]


def test_points_to_the_slow_speed_method_only_when_it_allows_a_smaller_chain(api):
    body = {"power": "10.5 kW", "driver_rpm": 50, "driven_rpm": 20, "impact": "smooth", "series": ["rs"]}
    # RS100 is rated 8.51 kW on 25 teeth, and its 22.6 kN permit 22.6 x 39.7 / (60 x 1.08 x 1.27) = 10.9 kW.
    answer = api.answer(SELECTION, body)
    assert answer["result"]["candidates"][0]["chain"] == "RS120-1"
    assert any(each["code"] == "slow_speed_method" and "RS100-1" in each["message"] for each in answer["warnings"])
    for change in ({"power": "11.5 kW"}, {"series": ["lmd"]}, AGITATOR):
        assert "slow_speed_method" not in warned(api.answer(SELECTION, body | change))


@pytest.mark.parametrize(
    ("change", "pointer"), [({"series": ["lambada"]}, "/series"), ({"driven_rpm": None}, "/driven_rpm")]
)
def test_refusals(api, change, pointer):
    assert api.refusal(SELECTION, AGITATOR | change)["errors"][0]["pointer"] == pointer
