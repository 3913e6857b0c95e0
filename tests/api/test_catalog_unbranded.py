"""Finding an unmarked chain, and what shares its sprockets."""

import pytest

from tests.support.api import problem


def numbers(items):
    return {item["part_number"] for item in items}


@pytest.mark.parametrize(
    ("measured", "found"),
    [
        ("inner_width=7.8mm&roller_diameter=8.5mm", {"08B-1", "428"}),
        ("inner_width=0.312in&roller_diameter=0.312in", {"ANSI40-1"}),
        ("inner_width=6.3mm", {"ANSI41-1", "420"}),
    ],
)
def test_a_caliper_finds_a_chain(api, measured, found):
    answer = api.get(f"/v1/chains?pitch=12.7mm&strands=1&series=ansi,iso-b,cycle&{measured}").json()
    assert numbers(answer["items"]) == found


def test_a_bush_is_measured_as_a_roller(api):
    assert "ANSI35-1" in numbers(api.get("/v1/chains?roller_diameter=5.1mm").json()["items"])


@pytest.mark.parametrize(
    ("number", "shares"),
    [("428", "08B-1"), ("530", "ANSI50-1"), ("415", "415H"), ("60H", "RS60-1"), ("C2062H", "RF2060R")],
)
def test_which_share_a_sprocket(api, number, shares):
    assert shares in numbers(api.get(f"/v1/chains/{number}/equivalents").json()["items"])


def test_why_the_half_inch_sizes_differ(api):
    answer = api.get("/v1/chains/420/equivalents").json()
    reasons = {item["part_number"]: item["reason"] for item in answer["left_out"]}
    assert answer["items"] == []
    for number, width in (("ANSI41-1", 6.25), ("410", 3.18), ("415", 4.76), ("ANSI40-1", 7.85)):
        assert f"inner width is {width} mm, not 6.35" in reasons[number]


def test_an_equivalent_of_unknown_strength_says_so(api):
    items = api.get("/v1/chains/08B/equivalents").json()["items"]
    (cautions,) = (item["cautions"] for item in items if item["part_number"] == "428")
    assert "No source gives its minimum tensile strength." in cautions


def test_leaf_chain_has_no_sprocket(api):
    assert "sheaves" in problem(api.get("/v1/sprockets?chain=BL634&teeth=15"), 422)["detail"]
    answer = api.get("/v1/chains/BL634/equivalents").json()
    assert (answer["items"], numbers(answer["left_out"])) == ([], {"BL622", "BL623", "BL644", "BL646", "BL666"})


def test_a_lookup_shows_each_figures_source_and_its_area_in_the_units_asked(api):
    chain = api.get("/v1/chains/16B-2?units=us").json()
    assert chain["bearing_area"] == {"value": pytest.approx(420 / 645.16, rel=1e-5), "unit": "in²"}
    assert chain["figure_sources"]["bearing_area"].startswith("Chiaravalli")


def test_40ss_carries_its_drive_load_on_a_conveyor(api):
    duty = {"speed": "5 m/min", "level_length": "2 m", "load": "5 kg", "mass_per_length": "0.6 kg/m"}
    loads = [api.result("conveyors/tension", duty | {"chain": chain})["allowable_load"] for chain in ("40SS", "RS40SS")]
    assert [load["value"] for load in loads] == pytest.approx([0.44, 0.69], abs=0.001)
