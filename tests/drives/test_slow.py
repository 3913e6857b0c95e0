import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.by_load import MOTOR, SLOW, design_tensions, near, offered, rejections, search

TENSION, SELECTION = "slow-drives/tension", "slow-drives/selection"
SPECIAL = SLOW | {"starts_per_day": 6, "motor": MOTOR | {"ratio": 30, "starting_torque": "0.08 kN·m"}}
FACTORS = 1.06 * 1.27


def test_printed_example(api):
    answer = api.answer(TENSION, SLOW | {"driven_teeth": 38, "center_distance": "1500 mm"})
    result = answer["result"]
    assert result["chain_speed"]["value"] == near(28.6)
    assert result["design_tension"]["value"] == near(29.2)
    assert check(answer, "allowable_load")["limit"]["value"] == 30.4
    assert (result["length"]["links"], result["length"]["center_distance"]["value"]) == (106, near(1508))
    assert (answer["passed"], answer["warnings"], result["method"]) == (True, [], "plain")


def test_printed_selection(api):
    assert offered(api.result(SELECTION, search(SLOW, series=["rs"])))[0] == "RS120-1"
    assert offered(api.result(SELECTION, search(SLOW)))[:3] == ["SUPER100-1", "RS120-1", "SUPER120-1"]


@pytest.mark.parametrize(
    ("load", "tension"), [({"power": "7.5 kW"}, 60 * 7.5 / 28.575), ({"torque": "1500 N·m"}, 1.5 / (0.183251 / 2))]
)
def test_tension_from_power_or_torque(api, load, tension):
    assert api.result(TENSION, SLOW | {"tension": None} | load)["tension"]["value"] == near(tension)


def test_an_engine_has_its_own_service_factor(api):
    result = api.result(TENSION, SLOW | {"prime_mover": "engine_mechanical"})
    assert result["design_tension"]["value"] == near(16.7 * 1.4 * FACTORS)


def test_over_50_m_min_refuses_a_tension_and_rejects_only_that_chain(api):
    assert api.refusal(TENSION, SLOW | {"rpm": 88})["type"] == "/problems/out-of-range"
    result = api.result(SELECTION, search(SLOW, rpm=88))
    assert rejections(result)["RS120-1"] == "out_of_range"
    assert offered(result)[0] == "SUPER100-1"


def test_an_offset_link_leaves_65_percent(api):
    answer = api.answer(TENSION, SLOW | {"offset_link": True})
    assert answer["result"]["allowable_load"]["value"] == near(30.4 * 0.65)
    assert failed(answer) == ["allowable_load"]


@pytest.mark.parametrize(
    ("chain", "links", "codes"),
    [
        ("RS120", {"connecting_link": "M"}, []),
        ("RS120", {"connecting_link": "F"}, []),
        ("SUPER120", {"connecting_link": "M"}, ["connecting_link"]),
        ("SUPER120", {"offset_link": True}, ["offset_link"]),
        ("RS120-LMD-1", {"connecting_link": "F"}, ["connecting_link"]),
        ("RS80-LMC", {}, ["drive_chain"]),
        ("RS80-2LK1", {}, ["drive_chain"]),
    ],
)
def test_chain_and_links_must_be_offered(api, chain, links, codes):
    assert failed(api.answer(TENSION, SLOW | {"chain": chain, "tension": "1 kN"} | links)) == codes


def test_heavy_impact_and_few_teeth_warn(api):
    assert {"heavy_impact", "few_teeth"} <= set(warned(api.answer(TENSION, SLOW | {"impact": "heavy", "teeth": 12})))


def test_lube_free_chain_is_sent_to_its_power_rating(api):
    assert warned(api.answer(TENSION, SLOW | {"chain": "RS120-LMD-1"})) == ["general_method_advised"]


def test_links_at_the_usual_center_distance(api):
    # (15 + 38) / 2 + 2 × 40 + (23 / 2π)² / 40 = 106.83
    length = api.result(TENSION, SLOW | {"driven_teeth": 38})["length"]
    assert (length["exact_links"], length["links"]) == (near(106.83), 108)


def test_five_starts_are_plain_and_six_special(api):
    plain = api.answer(TENSION, SPECIAL | {"starts_per_day": 5})
    assert list(design_tensions(plain["result"])) == ["load"]
    assert warned(plain) == ["unused_field"]
    for starts in (6, None):
        special = api.result(TENSION, SPECIAL | {"starts_per_day": starts})
        assert (special["method"], len(special["cases"])) == ("special", 5)


@pytest.mark.parametrize("load", [{"mass": "2000 kg"}, {"load_inertia": "0.0183848 kg·m²"}])
def test_special_method(api, load):
    # Il = 2000 × (28.575 / (2π × 1500))² = 0.0183848, so R = 1.22565 and K = 2R / (1 + R) = 1.10139.
    # Tl = 16.7 × 183.251 / 60000 = 0.051005 and Tm = 0.0765 kN·m.
    # tb = 0.0333848 × 4 × 0.0392266 / 0.127505 = 0.041083 s, so Fb = 0.9525 / tb + 16.7 = 39.885 kN.
    answer = api.answer(TENSION, SPECIAL | load)
    cases = design_tensions(answer["result"])
    assert cases["deceleration"] == near(39.885 * FACTORS)
    assert cases["starting"] == near(0.08 * 30 / 0.0916255 * 1.10139 * FACTORS)
    assert warned(answer) == ["estimated"]


def test_with_no_mass_the_tension_is_the_weight(api):
    answer = api.answer(TENSION, SPECIAL)
    assert "mass_assumed" in warned(answer)
    weighed = api.result(TENSION, SPECIAL | {"mass": "16.7 kN"})
    assert design_tensions(answer["result"]) == near(design_tensions(weighed))


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"starts_per_day": 6}, "/motor"),
        ({"power": "1 kW"}, "/power"),
        ({"tension": None}, "/tension"),
        ({"impact": None}, "/impact"),
        ({"mass": "1 kg", "load_inertia": "1 kg·m²"}, "/load_inertia"),
        ({"center_distance": "1 m"}, "/driven_teeth"),
        ({"driven_teeth": 14, "center_distance": "1 m"}, "/driven_teeth"),
        ({"substance": "kryptonite"}, "/substance"),
    ],
)
def test_both_routes_refuse(api, changes, pointer):
    assert pointer in pointers(api.refusal(TENSION, SLOW | changes))
    assert pointer in pointers(api.refusal(SELECTION, search(SLOW | changes, rpm=5000)))
