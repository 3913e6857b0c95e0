"""Loads on rollers and attachments, in kgf: 0.6 x (goods + slats) + the chain's own mass, over one pitch."""

import pytest

from tests.support.api import check, failed, warned
from tests.support.conveyors import LEVEL, PLAIN, SLATS, about, kgf

OWN_MASS = (0.6 * 3 + 0.51) * 0.0254
CRATE = LEVEL | {"item_mass": "100 kg"}


@pytest.mark.parametrize(("length", "rollers"), [("4 in", 4), ("101 mm", 3), ("126 mm", 4), ("10 mm", 1)])
def test_the_fewest_rollers_under_an_item_carry_it(api, length, rollers):
    answer = api.answer(PLAIN, CRATE | {"item_length": length})
    assert answer["result"]["roller_load"] == kgf(0.6 * 100 / rollers + OWN_MASS)
    assert failed(answer) == ([] if rollers == 4 else ["roller_load"])  # 15.06 kgf is just within 0.15 kN


@pytest.mark.parametrize(("length", "count", "each_chain"), [(None, 8, 4), (None, 7, 3), ("1 m", 4, 2), ("2 in", 8, 2)])
def test_a_count_is_for_all_chains_and_no_more_than_fit(api, length, count, each_chain):
    result = api.result(PLAIN, CRATE | {"rollers_per_item": count, "item_length": length})
    assert result["roller_load"] == kgf(0.6 * 100 / each_chain + OWN_MASS)


def test_small_items_can_crowd_one_roller(api):
    small = {"load": None, "item_mass": "1 kg", "item_length": "8 mm", "item_spacing": "10 mm"}
    assert api.result(PLAIN, LEVEL | small)["roller_load"] == kgf(0.6 * 3 + OWN_MASS)


def test_with_no_item_the_goods_are_spread_evenly(api):
    answer = api.answer(PLAIN, LEVEL, explain=True)
    assert (answer["passed"], answer["result"]["roller_load"]) == (True, kgf(0.6 * 40 * 0.0254 + OWN_MASS))
    assert warned(answer) == ["attachments_not_sized", "roller_load_spread"]
    assert any(step["role"] == "assumed" and "even spread" in step["source"] for step in answer["steps"])


@pytest.mark.parametrize("body", [CRATE, CRATE | {"load": None, "item_spacing": "3 m"}])
def test_an_item_with_no_length_rests_on_one_roller_of_each_chain(api, body):
    answer = api.answer(PLAIN, body)
    assert (answer["result"]["roller_load"], failed(answer)) == (kgf(0.6 * 100 + OWN_MASS), ["roller_load"])
    assert "item_length_assumed" in warned(answer)


@pytest.mark.parametrize(("path", "warns"), [({"level_length": "2 m"}, False), ({"rise": "2 m"}, True)])
def test_with_no_slats_only_lifted_goods_imply_attachments(api, path, warns):
    answer = api.answer(PLAIN, SLATS | path | {"extra_mass_per_length": None})
    assert ("attachments_not_sized" in warned(answer)) == warns


def test_a_load_that_crushes_even_when_spread_fails(api):
    answer = api.answer(PLAIN, SLATS | {"load": "1100 kg", "level_length": "1 m"})
    assert check(answer, "roller_load")["value"] == kgf(0.6 * 1100 * 0.0254 + OWN_MASS)
    assert failed(answer) == ["roller_load"]


@pytest.mark.parametrize(("mass", "passed"), [(26, True), (28, None)])
def test_no_printed_limit_takes_the_lowest_of_its_size(api, mass, passed):
    """Eight rollers of each chain share the item, and a plastic RS40 roller allows 2.04 kgf."""
    curved = LEVEL | {"chain": "RS40-LMC-CU", "extra_mass_per_length": None, "item_length": "4 in"}
    answer = api.answer(PLAIN, curved | {"item_mass": f"{mass} kg"})
    assert (answer["passed"], check(answer, "roller_load")["limit"]) == (passed, about(0.02, "kN"))
    assert failed(api.answer(PLAIN, curved | {"item_mass": "28 kg", "allowable_roller_load": "0.02 kN"})) == [
        "roller_load"
    ]


@pytest.mark.parametrize("change", [{"support": "sliding"}, {"level_length": None, "rise": "2 m"}])
def test_rollers_that_carry_nothing_are_not_checked(api, change):
    answer = api.answer(PLAIN, CRATE | {"load": "100 kg", "item_mass": "40 kg", "item_length": "10 mm"} | change)
    assert (answer["passed"], answer["result"]["roller_load"]) == (True, None)


def test_poly_steel_is_checked_on_each_inner_link(api):
    body = {"chain": "RS40-PC", "mass_per_length": "0.4 kg/m", "speed": "10 m/min", "level_length": "2 m"}
    answer = api.answer(PLAIN, body | {"load": "10 kg", "item_mass": "5 kg", "item_length": "60 mm"})
    assert check(answer, "roller_load")["value"] == kgf(5 / 2 + 0.4 * 0.0254)
    assert failed(answer) == ["roller_load"]


@pytest.mark.parametrize(("type", "limit", "failures"), [("A2", 0.262, ["attachment_load"]), ("K2", 0.524, [])])
def test_a_k_attachment_carries_twice_an_a(api, type, limit, failures):
    answer = api.answer(PLAIN, CRATE | {"chain": f"RF2040R-LMC-4L{type}", "item_length": "300 mm"})
    found = check(answer, "attachment_load")  # 300 mm covers two attachments 101.6 mm apart
    assert (found["value"], found["limit"]) == (kgf(0.6 * (100 / 2 + 3 * 0.1016)), about(limit, "kN"))
    assert failed(answer) == failures


def test_only_the_rollers_beside_an_attachment_carry_its_load(api):
    body = CRATE | {"item_length": "300 mm", "mass_per_length": "0.51 kg/m"}
    result = api.result(PLAIN, body | {"attachment": "k2", "attachment_spacing": 4})
    link = 0.6 * (100 / 2 + 3 * 0.1016)
    assert (result["chain"], result["roller_load"]) == ("RF2040S-LMC-4LK2", kgf(link / 2 + 0.51 * 0.0254))


@pytest.mark.parametrize("goods", [{}, {"item_mass": "1 kg", "item_length": "100 mm"}])
def test_widely_spaced_attachments_gather_the_goods_onto_two_rollers(api, goods):
    body = SLATS | goods | {"chain": "RF2040S-LMC-8LK2", "mass_per_length": "0.51 kg/m", "level_length": "1.5 m"}
    answer = api.answer(PLAIN, body)
    assert check(answer, "roller_load")["value"] == kgf(0.6 * (400 / 1.5 + 3) * 0.2032 / 2 + 0.51 * 0.0254)
    assert failed(answer) == ["roller_load"]


def test_an_attachment_of_no_stated_type_counts_as_an_a(api):
    answer = api.answer(PLAIN, CRATE | {"attachments_per_item": 4})
    found = check(answer, "attachment_load")
    assert (found["value"], found["limit"]) == (kgf(0.6 * 100 / 2), about(0.262, "kN"))
    assert "own_mass_left_out" in warned(answer)


def test_attachments_add_their_mass(api):
    result = api.result(PLAIN, LEVEL | {"chain": "RF2040S-LMC-2LK2"})  # 0.006 kg every 50.8 mm
    assert result["moving_mass"] == about(2 * (0.51 + 0.006 / 0.0508) + 3, "kg/m")
