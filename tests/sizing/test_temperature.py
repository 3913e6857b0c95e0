import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.by_load import LIFT, SHUTTLE, SLOW, near, offered, rejections, search

TENSION = "slow-drives/tension"
LIGHT = SLOW | {"tension": "0.1 kN"}

# Chain, its allowable load in kN, an edge in °C and in °F, and the factor below, on and above it. None is unusable.
EDGES = [
    ("RS60", 8.83, -30, -22, None, 1 / 4, 1 / 4),
    ("RS60", 8.83, -20, -4, 1 / 4, 1 / 3, 1 / 3),
    ("RS60", 8.83, -10, 14, 1 / 3, 1, 1),
    ("RS60", 8.83, 60, 140, 1, 1, 1),
    ("RS60", 8.83, 150, 302, 1, 1, 3 / 4),
    ("RS60", 8.83, 200, 392, 3 / 4, 3 / 4, 1 / 2),
    ("RS60", 8.83, 250, 482, 1 / 2, 1 / 2, None),
    ("RS80", 14.7, -40, -40, None, 1 / 4, 1 / 4),
    ("RS80", 14.7, -30, -22, 1 / 4, 1 / 3, 1 / 3),
    ("RS80", 14.7, -20, -4, 1 / 3, 1 / 2, 1 / 2),
    ("RS80", 14.7, -10, 14, 1 / 2, 1, 1),
    ("RS80", 14.7, 150, 302, 1, 1, 3 / 4),
    ("RS80", 14.7, 200, 392, 3 / 4, 3 / 4, 1 / 2),
    ("RS80", 14.7, 250, 482, 1 / 2, 1 / 2, None),
    ("SUPER100", 30.4, -40, -40, None, 1 / 4, 1 / 4),
    ("SUPER100", 30.4, 150, 302, 1, 1, 3 / 4),
    ("SUPER100", 30.4, 250, 482, 1 / 2, 1 / 2, None),
    ("RS40-LMD-1", 3.63, -10, 14, None, 1, 1),
    ("RS40-LMD-1", 3.63, 150, 302, 1, 1, None),
    ("RS40-LMDK-1", 3.04, 150, 302, None, 3 / 4, 3 / 4),
    ("RS40-LMDK-1", 3.04, 200, 392, 3 / 4, 3 / 4, 1 / 2),
    ("RS40-LMDK-1", 3.04, 230, 446, 1 / 2, 1 / 2, None),
    ("RS80-SS-1", 1.766, 700, 1292, 1, 1, None),
    ("RS80-NS-1", 1.766, 700, 1292, 1, 1, None),
]


@pytest.mark.parametrize("edge", EDGES, ids=lambda edge: f"{edge[0]} at {edge[2]}")
def test_both_sides_of_every_edge(api, edge):
    chain, load, celsius, fahrenheit, *factors = edge
    for degrees, unit in ((celsius, "°C"), (fahrenheit, "°F")):
        for step, factor in zip((-0.1, 0, 0.1), factors, strict=True):
            answer = api.answer(TENSION, LIGHT | {"chain": chain, "temperature": f"{degrees + step:.1f} {unit}"})
            allowable = answer["result"]["allowable_load"]
            if factor is None and chain == "SUPER100":  # Its bands are a stand-in, which proves no failure.
                assert (answer["passed"], check(answer, "temperature")["passed"]) == (None, None)
            elif factor is None:
                assert (failed(answer), allowable, answer["result"]["utilization"]) == (["temperature"], None, None)
            else:
                assert (answer["passed"], allowable["value"]) == (True, near(load * factor))


@pytest.mark.parametrize("chain", ["RS80-SS-1", "RS80-NS-1"])
@pytest.mark.parametrize(("temperature", "warns"), [("400 °C", 0), ("752 °F", 0), ("400.1 °C", 1), ("752.1 °F", 1)])
def test_stainless_warns_above_400(api, chain, temperature, warns):
    answer = api.answer(TENSION, LIGHT | {"chain": chain, "temperature": temperature})
    assert warned(answer).count("high_temperature") == warns


@pytest.mark.parametrize("temperature", ["300 °C", "-60 °C"])
def test_no_lifting_chain_passes_where_rs_chain_is_unusable(api, temperature):
    result = api.result("lifts/selection", search(LIFT, mass="9 kg", temperature=temperature, acceleration="1 m/s²"))
    assert {(each["series"], each["passed"]) for each in result["candidates"]} == {("super", None)}
    assert set(rejections(result).values()) == {"temperature"}


@pytest.mark.parametrize(("chain", "factor"), [("ANSI 60", 1 / 3), ("ANSI 80", 1 / 2)])
def test_unbranded_chain_takes_the_rs_bands_as_an_estimate(api, chain, factor):
    body = {"chain": chain, "teeth": 15, "rpm": 100}
    answer = api.answer("drives/rating", body | {"temperature": "-15 °C"})
    assert answer["result"]["power"]["value"] == near(api.result("drives/rating", body)["power"]["value"] * factor)
    assert answer["result"]["temperature_factor"]["basis"] == "estimated"
    assert "estimated" in warned(answer)
    assert pointers(api.refusal("drives/rating", body | {"temperature": "300 °C"})) == ["/temperature"]


@pytest.mark.parametrize(("temperature", "passed"), [("50 °C", True), ("51 °C", None)])
def test_an_unknown_limit_gives_no_verdict_past_its_stand_in(api, temperature, passed):
    answer = api.answer(TENSION, search(LIGHT, pitch="1 in", allowable_load="9 kN", temperature=temperature))
    assert answer["passed"] is passed
    assert ("temperature_unchecked" in warned(answer)) == (passed is None)


def test_heat_resistant_chain_needs_a_temperature(api):
    assert pointers(api.refusal(TENSION, LIGHT | {"chain": "RS40-LMDK-1"})) == ["/temperature"]
    assert set(rejections(api.result("slow-drives/selection", search(LIGHT, series="lmdk"))).values()) == {
        "missing_data"
    }


def test_a_given_load_is_cut_like_the_catalogs(api):
    result = api.result(TENSION, LIGHT | {"allowable_load": "10 kN", "temperature": "220 °C"})
    assert result["allowable_load"]["value"] == 5


def test_a_chain_that_the_catalog_lacks_is_unchecked(api):
    answer = api.answer(TENSION, search(LIGHT, pitch="1 in", allowable_load="10 kN", temperature="220 °C"))
    assert "temperature_unchecked" in warned(answer)
    assert answer["result"]["allowable_load"]["value"] == 10


@pytest.mark.parametrize(
    ("method", "body"), [("lifts", LIFT | {"mass": "9 kg"}), ("slow-drives", LIGHT), ("shuttles", SHUTTLE)]
)
def test_cold_rules_out_the_small_sizes_in_every_selection(api, method, body):
    result = api.result(f"{method}/selection", search(body, series="rs", temperature="-35 °C"))
    assert rejections(result)["RS60-1"] == "temperature"
    assert offered(result)[0] == ("RS100-1" if method == "shuttles" else "RS80-1")
