import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.steps import assert_steps_add_up

SHUTTLE = "shuttles/tension"
CARRIAGE = {
    "mass": "1000 kg", "speed": "10 m/min", "teeth": 19, "center_distance": "10 m", "impact": "smooth",
    "acceleration": "0.5 m/s²", "mass_per_length": "4 kg/m",
}  # fmt: skip
SLOPED = CARRIAGE | {"chain": "RS100", "rise": "6 m"}


def test_the_slope_adds_the_weight_that_is_held_up(api):
    answer = api.answer(SHUTTLE, SLOPED, explain=True)
    # The run is 8 m: 1000 x (0.1 x 8 + 6) / 10 = 680 kgf, and the chain 4 x (8 x 0.21 + 6) = 30.72 kgf.
    assert answer["result"]["tension"]["value"] == pytest.approx(710.72 * 0.00980665, rel=1e-5)
    assert (answer["passed"], answer["result"]["connecting_links"]) == (True, ["F"])
    assert check(answer, "tensile_strength")["passed"] is True
    assert_steps_add_up(answer)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"connecting_link": "M"}, "connecting_link"),
        ({"chain": "RS100-LMD-1"}, "connecting_link"),
        ({"offset_link": True}, "offset_link"),
    ],
)
def test_the_lifting_rules_apply_only_on_a_slope(api, change, code):
    assert code in failed(api.answer(SHUTTLE, SLOPED | change))
    assert api.answer(SHUTTLE, SLOPED | change | {"rise": "0 m"})["passed"] is True


def test_downhill_is_sized_as_uphill(api):
    downhill = api.answer(SHUTTLE, SLOPED | {"rise": "-6 m"})
    assert downhill["result"] == api.result(SHUTTLE, SLOPED)
    assert "downhill" in warned(downhill)


@pytest.mark.parametrize(("operation", "body"), [(SHUTTLE, SLOPED), ("shuttles/selection", CARRIAGE)])
def test_the_rise_is_within_the_center_distance(api, operation, body):
    assert pointers(api.refusal(operation, body | {"rise": "11 m"})) == ["/rise", "/center_distance"]


def test_a_selection_offers_only_chain_for_lifting(api):
    body = CARRIAGE | {"rise": "6 m", "series": ["lmd", "rs"], "limit": 100}
    assert {each["series"] for each in api.result("shuttles/selection", body)["candidates"]} == {"rs"}
