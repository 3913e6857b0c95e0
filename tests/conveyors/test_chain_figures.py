"""Which chain a request means, and its friction, allowable load and limits."""

import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.conveyors import CANS, FREE_FLOW, LEVEL, PALLETS, PLAIN, TOP_CHAIN, about, kgf, slug

WEIGHED = LEVEL | {"mass_per_length": "1 kg/m"}
LARGE = LEVEL | {"chain": "RF05100RP-LMC"}


@pytest.mark.parametrize(
    ("chain", "conditions", "friction"),
    [
        ("RF2040R-LMC", {}, 0.08),
        ("RS40-LMC", {"lubricated": True}, 0.14),
        ("RS40-LMC", {"support": "sliding"}, 0.3),
        ("RS40-LMC", {"support": "Sliding", "lubricated": True}, 0.2),
        ("RF2040R", {}, 0.12),
        ("RF2040R", {"lubricated": True}, 0.08),
        ("RS40", {}, 0.21),
        ("RS40", {"lubricated": True}, 0.14),
        ("RF2040R-SS", {}, 0.12),
        ("RF2040-RP", {}, 0.08),
        ("RF2040-KV", {}, 0.08),
        ("RF2040-LN", {}, 0.1),
        ("RF2040-BB", {}, 0.21),
        ("RS40-PC", {}, 0.25),
        ("RF03075FP-LMC", {}, 0.07),
        (None, {"roller": "r"}, 0.12),
    ],
)
def test_friction(api, chain, conditions, friction):
    result = api.result(PLAIN, WEIGHED | conditions | {"chain": chain})
    assert result["tension"] == kgf((400 + 2.1 * 5 * 10) * friction)


@pytest.mark.parametrize("chain", ["RS35-LMC", "RS40-LMC-HP", "RS40-SP", "RF2040-CAGE", "BC050"])
def test_unprinted_rolling_friction_takes_the_sliding_one(api, chain):
    result = api.result(PLAIN, WEIGHED | {"chain": chain})
    assert (result["tension"], result["friction"]["basis"]) == (kgf(505 * 0.3), "estimated")
    assert api.result(PLAIN, WEIGHED | {"chain": chain, "friction": 0.2})["tension"] == kgf(505 * 0.2)


@pytest.mark.parametrize(
    ("body", "field"), [(WEIGHED | {"chain": None}, "/friction"), (LEVEL | {"chain": "BC150"}, "/mass_per_length")]
)
def test_a_figure_with_no_stand_in_is_asked_for(api, body, field):
    refusal = api.refusal(PLAIN, body)
    assert (slug(refusal), pointers(refusal)) == ("missing-data", [field])


def test_a_chain_that_the_catalog_lacks(api):
    own = WEIGHED | {"chain": None, "friction": 0.1, "pitch": "1 in", "allowable_roller_load": "1 kN"}
    assert api.answer(PLAIN, own)["passed"] is None
    assert api.answer(PLAIN, own | {"allowable_load": "37 kgf"})["passed"] is True  # 50.5 x 1.2 x 0.6 = 36.4 kgf
    assert api.answer(PLAIN, own | {"allowable_load": "36 kgf"})["passed"] is False


def test_the_conveyor_figure_is_used_and_never_the_drive_figure(api):
    assert api.result(PLAIN, LEVEL | {"chain": "RS40"})["allowable_load"] == about(2.65, "kN")
    drive_only = LEVEL | {"chain": "RS40-LMD-1"}
    answer = api.answer(PLAIN, drive_only)
    assert (answer["passed"], answer["result"]["allowable_load"]) == (None, None)
    assert api.answer(PLAIN, drive_only | {"allowable_load": "2 kN"})["passed"] is True


@pytest.mark.parametrize(
    ("route", "body", "chain", "right"),
    [
        (PLAIN, LEVEL, "TN826-LMC-NP", TOP_CHAIN),
        (PLAIN, LEVEL, "RS40-LMC-SRP", FREE_FLOW),
        (FREE_FLOW, PALLETS, "RS40-LMC", PLAIN),
        (TOP_CHAIN, CANS, "RS40-LMD-1", PLAIN),
        (TOP_CHAIN, CANS, "RF2040VRP-LMC-SC", FREE_FLOW),
    ],
)
def test_the_wrong_route_names_the_right_one(api, route, body, chain, right):
    assert f"/v1/{right}" in api.refusal(route, body | {"chain": chain})["detail"]


def test_an_open_roller_is_asked_for_only_when_it_matters(api):
    open_roller = {"chain": "RF2040-LMC"}
    refusal = api.refusal(PLAIN, LEVEL | open_roller)
    assert (slug(refusal), sorted(refusal["suggestions"])) == ("ambiguous-chain", ["RF2040R-LMC", "RF2040S-LMC"])
    assert api.result(PLAIN, LEVEL | open_roller | {"roller": "S"}) == api.result(PLAIN, LEVEL)
    assert slug(api.refusal(PLAIN, WEIGHED | open_roller)) == "ambiguous-chain"
    assert api.answer(PLAIN, WEIGHED | open_roller | {"support": "sliding"})["passed"] is True
    item = {"friction": 0.1, "item_mass": "9 kg", "item_length": "90 mm"}
    assert "roller load" in api.refusal(PLAIN, WEIGHED | open_roller | item)["detail"]


@pytest.mark.parametrize(
    "change",
    [
        {"roller": "R"},
        {"chain": "RF2040-LMC", "roller": "F"},
        {"chain": "RS35-LMC", "roller": "S"},
        {"chain": "RF2040S-LMC-2LK2", "attachment": "A2"},
        {"chain": "RF2040S-LMC-2LK2", "attachment_spacing": 4},
    ],
)
def test_a_field_that_contradicts_the_number_is_refused(api, change):
    refusal = api.refusal(PLAIN, LEVEL | change)
    assert (slug(refusal), pointers(refusal)[1]) == ("invalid-input", "/chain")


@pytest.mark.parametrize(("teeth", "load"), [(None, 2.65), (6, 2.65), (7, 3.33), (8, 4.21), (9, 5.2), (14, 5.2)])
@pytest.mark.parametrize(("chain", "part"), [("RF05100RP-LMC", 1), ("RF05100FP-LMC", 0.7), ("RF05100-LMC", 0.7)])
def test_large_plastic_roller_load_by_teeth(api, chain, part, teeth, load):
    answer = api.answer(PLAIN, LARGE | {"chain": chain, "teeth": teeth})
    assert answer["result"]["allowable_load"] == about(load * part, "kN")
    assert ("teeth_assumed" in warned(answer)) == (teeth is None)
    assert ("roller_assumed" in warned(answer)) == (chain == "RF05100-LMC")


def test_large_plastic_roller_chain_has_no_load_below_six_teeth(api):
    assert slug(api.refusal(PLAIN, LARGE | {"teeth": 5})) == "out-of-range"


@pytest.mark.parametrize(
    ("body", "field", "inside", "outside", "code"),
    [
        (LARGE, "speed", "25 m/min", "25.1 m/min", "allowable_speed"),
        (LARGE, "speed", "82.021 ft/min", "82.022 ft/min", "allowable_speed"),
        (LARGE, "temperature", "50 °C", "51 °C", "temperature"),
        (LARGE, "temperature", "0 °C", "-1 °C", "temperature"),
        (LEVEL, "temperature", "150 °C", "151 °C", "temperature"),
        (LEVEL, "substance", None, "water", "corrosion"),
        (LEVEL | {"chain": "RS40-LMC-CU"}, "bend_radius", "400 mm", "399 mm", "bending_radius"),
        (LEVEL, "bend_radius", None, "5 m", "bending_radius"),
    ],
)
def test_limits(api, body, field, inside, outside, code):
    assert failed(api.answer(PLAIN, body | {field: inside})) == []
    assert failed(api.answer(PLAIN, body | {field: outside})) == [code]


@pytest.mark.parametrize(("temperature", "left"), [(150, 0.75), (200, 0.75), (201, 0.5), (230, 0.5)])
def test_heat_resistant_chain_is_derated(api, temperature, left):
    hot = LEVEL | {"chain": "RF2040S-LMCK", "temperature": f"{temperature} °C"}
    assert check(api.answer(PLAIN, hot), "allowable_load")["limit"] == about(2.65 * left, "kN")
    assert api.result(PLAIN, hot | {"allowable_load": "2 kN"})["allowable_load"] == about(2 * left, "kN")


def test_an_unusable_chain_states_no_load(api):
    assert api.result(PLAIN, LEVEL | {"temperature": "160 °C"})["allowable_load"] is None


def test_stainless_loads_assume_lubrication(api):
    stainless = WEIGHED | {"chain": "RF2060R-SS", "substance": "water"}
    assert "needs_lubrication" in warned(api.answer(PLAIN, stainless))
    oiled = api.answer(PLAIN, stainless | {"lubricated": True})
    assert oiled["passed"] is True
    assert "needs_lubrication" not in warned(oiled)


@pytest.mark.parametrize(("chain", "speed"), [("RF2040-BB", 30), ("RF2040-RP", 70), ("RS40-PC", 70)])
def test_inferred_speeds_warn(api, chain, speed):
    body = WEIGHED | {"chain": chain}
    assert "recommended_speed" not in warned(api.answer(PLAIN, body | {"speed": f"{speed} m/min"}))
    assert "recommended_speed" in warned(api.answer(PLAIN, body | {"speed": f"{speed + 1} m/min"}))


def test_a_drive_chain_fails_above_even_its_drive_figure(api):
    answer = api.answer(PLAIN, LEVEL | {"chain": "RS40-LMD-1", "load": "4 t"})  # 412 kgf, against 370
    assert (answer["passed"], failed(answer)) == (False, ["allowable_load"])


def test_curved_chain_with_no_printed_radius_is_undecided(api):
    curved = WEIGHED | {"chain": "RS40-CU", "bend_radius": "1 m"}
    answer = api.answer(PLAIN, curved)
    assert (answer["passed"], "bending_radius_unchecked" in warned(answer)) == (None, True)
    assert failed(api.answer(PLAIN, curved | {"min_bending_radius": "1.1 m"})) == ["bending_radius"]


def test_hollow_pin_chain_takes_the_roller_letter_of_its_number(api):
    body = LEVEL | {"chain": "RF2040S-LMC-HP", "support": "sliding"}
    assert api.result(PLAIN, body | {"roller": "S"}) == api.result(PLAIN, body)
