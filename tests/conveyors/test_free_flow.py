import pytest

from tests.support.api import check, failed, warned
from tests.support.conveyors import FREE_FLOW, PALLETS, about, kgf, kw, slug


@pytest.mark.parametrize(
    ("chain", "M", "f1", "f2", "f3"),
    [
        ("RF2040S-LMC-SRP", 1.32, 0.14, 0.06, 0.14),
        ("RF2040R-LMC-SRPB", 2.48, 0.08, 0.10, 0.08),
        ("RS50-LMC-TRP", 3.12, 0.14, 0.06, 0.14),
        ("RF2050VRPA-LMC", 2.8, 0.08, 0.10, 0.20),
        ("RF2050VRPB-LMC", 2.8, 0.08, 0.15, 0.25),
        ("RF2050VRP-LMC", 2.8, 0.08, 0.15, 0.25),
        ("RF2050VR-LMC", 7.4, 0.05, 0.15, 0.25),
    ],
)
def test_each_kind_by_hand(api, chain, M, f1, f2, f3):
    answer = api.answer(FREE_FLOW, PALLETS | {"chain": chain})
    result = answer["result"]
    pull = (20 + M) * 6 * f1 + 50 * 4 * f2 + (50 + M) * 4 * f3 + 1.1 * M * 10 * f1
    assert (result["tension"], result["design_tension"], result["power"]) == (kgf(pull), kgf(0.6 * pull), kw(pull, 10))
    assert ("estimated" in warned(answer)) == ("VR" in chain) == (result["friction"]["basis"] == "estimated")


@pytest.mark.parametrize(("chain", "load"), [("RF2040VRP-LMC", 0.44), ("RF2040VRPA-LMC", 0.88)])
def test_double_plus_with_no_roller_type_takes_the_lower_load(api, chain, load):
    assert api.result(FREE_FLOW, PALLETS | {"chain": chain})["allowable_load"] == about(load, "kN")


def test_the_friction_of_steel_transfer_rollers(api):
    steel = PALLETS | {"chain": "RF2040S-LMC-SR"}  # 1.02 kg/m
    assert [api.result(FREE_FLOW, steel | {"lubricated": oil})["goods_friction"]["value"] for oil in (False, True)] == [
        0.09,
        0.06,
    ]
    given = api.result(FREE_FLOW, steel | {"goods_friction": 0.1})
    assert given["tension"] == kgf((22.04 * 6 + 52.04 * 4 + 1.1 * 2.04 * 10) * 0.14 + 200 * 0.1)
    assert api.result(FREE_FLOW, steel | {"accumulating_length": "0 m"})["goods_friction"] is None


def test_a_chain_that_the_catalog_lacks(api):
    own = {
        "chain": None,
        "mass_per_length": "1 kg/m",
        "allowable_load": "1 kN",
        "friction": 0.1,
        "goods_friction": 0.05,
        "allowable_load_per_length": "50 kg/m",
    }
    answer = api.answer(FREE_FLOW, PALLETS | own | {"accumulating_friction": 0.2})
    assert answer["result"]["tension"] == kgf(22 * 6 * 0.1 + 200 * 0.05 + 52 * 4 * 0.2 + 1.1 * 2 * 10 * 0.1)
    assert answer["passed"] is True


@pytest.mark.parametrize(("mass", "failures"), [(33, []), (35, ["transfer_roller_load"])])
def test_transfer_rollers_have_their_own_check(api, mass, failures):
    answer = api.answer(FREE_FLOW, PALLETS | {"item_mass": f"{mass} kg", "item_length": "110 mm"})
    found = check(answer, "transfer_roller_load")
    assert (found["value"], found["limit"]) == (kgf(0.6 * mass / 4), about(0.05, "kN"))
    assert check(answer, "roller_load")["value"] == kgf(0.6 * mass / 4 + 0.66 * 0.0254)
    assert failed(answer) == failures


def test_rollers_on_every_second_link_carry_more(api):
    body = PALLETS | {"chain": "RS40-LMC-2LTRP", "item_mass": "20 kg", "item_length": "110 mm"}
    assert api.result(FREE_FLOW, body)["transfer_roller_load"] == kgf(0.6 * 20 / 4)


def test_with_no_item_the_heavier_section_is_spread_evenly(api):
    answer = api.answer(FREE_FLOW, PALLETS | {"accumulating_load": "350 kg/m"})
    assert answer["result"]["transfer_roller_load"] == kgf(0.6 * 350 * 0.0254)
    assert failed(answer) == ["transfer_roller_load"]
    assert "transfer_roller_load_spread" in warned(answer)


def test_reversing_counts_the_goods_of_both_sections(api):
    assert api.result(FREE_FLOW, PALLETS | {"reversing": True})["take_up_force"] == kgf((320 + 13.2) * 0.14 * 3)


def test_no_length_is_refused(api):
    body = PALLETS | {"conveying_length": "0 m", "accumulating_length": "0 m"}
    assert slug(api.refusal(FREE_FLOW, body)) == "impossible-geometry"


@pytest.mark.parametrize(
    ("chain", "oiled"), [("RF2040S-LMC-SR", True), ("RF2040VR-LMC", True), ("RS40-LMC-TRP", False)]
)
def test_steel_transfer_rollers_need_oil(api, chain, oiled):
    assert (
        "needs_lubrication" in warned(api.answer(FREE_FLOW, PALLETS | {"chain": chain, "goods_friction": 0.1}))
    ) == oiled
