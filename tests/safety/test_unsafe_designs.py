"""Unsafe designs of each known kind, and the sound ones beside them. Expected figures are worked by hand."""

import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.by_load import DRIVE, LIFT, SHUTTLE, SLOW, design_tensions, lift, near, search
from tests.support.conveyors import CANS, FREE_FLOW, INDEXING, LEVEL, PALLETS, PLAIN, TOP_CHAIN, about, kgf

GENTLE = {"acceleration": "0.1 m/s²"}
CHECK = {
    "chain": "RS60",
    "driver_teeth": 19,
    "driven_teeth": 38,
    "power": "1 kW",
    "driver_rpm": 100,
    "impact": "smooth",
}
PLASTIC = {"chain": "RS40-PC", "speed": "6 m/min", "level_length": "5 m", "load": "20 kg"}
HOISTED = {"speed": "5 m/min", "rise": "2 m", "load": "200 kg", "item_mass": "200 kg"}
STAINLESS = SLOW | {"chain": "RS80-SS-1", "tension": "0.1 kN"}
EVERY_ROUTE = [
    ("drives/check", CHECK),
    ("slow-drives/tension", SLOW),
    ("shuttles/tension", SHUTTLE | GENTLE),
    ("lifts/tension", lift()),
    (PLAIN, LEVEL),
    (INDEXING, LEVEL | GENTLE),
    (FREE_FLOW, PALLETS),
    (TOP_CHAIN, CANS),
]


def undecided(answer):
    assert answer["passed"] is None
    return {each["code"]: each["field"] for each in answer["checks"] if each["passed"] is None}


def kinder(answer):
    (found,) = (each for each in answer["warnings"] if each["code"] == "given_kinder")
    return [figure["value"] if isinstance(figure, dict) else figure for figure in (found["value"], found["limit"])]


@pytest.mark.parametrize(
    ("route", "body", "code", "field", "value"),
    [
        (PLAIN, PLASTIC | {"temperature": "390 °C"}, "temperature", "max_temperature", "400 °C"),
        (PLAIN, PLASTIC | {"temperature": "-1 °C"}, "temperature", "min_temperature", "-20 °C"),
        (
            "drives/check",
            CHECK | {"chain": "ANSI 80", "temperature": "260 °C"},
            "temperature",
            "max_temperature",
            "300 °C",
        ),
        (PLAIN, HOISTED | {"chain": "RS40-LMC-1LEP"}, "attachment_load", "allowable_attachment_load", "2 kN"),
        (PLAIN, HOISTED | {"chain": "RS40-LMC"}, "attachment_load", "allowable_attachment_load", "2 kN"),
        (
            FREE_FLOW,
            PALLETS | {"chain": "RF2060R-LMC-TR", "conveying_load": "500 kg/m"},
            "transfer_roller_load",
            "allowable_transfer_roller_load",
            "0.2 kN",
        ),
        (
            FREE_FLOW,
            PALLETS | {"chain": "RF2040VRPA-LMC", "conveying_load": "41 lb/ft"},
            "load_per_length",
            "allowable_load_per_length",
            "80 lb/ft",
        ),
        (
            "slow-drives/tension",
            STAINLESS | {"substance": "acetone", "temperature": "21 °C"},
            "corrosion",
            "corrosion_tested",
            True,
        ),
        ("slow-drives/tension", STAINLESS | {"substance": "seawater"}, "corrosion", "corrosion_tested", True),
        (
            "slow-drives/tension",
            STAINLESS | {"substance": "water", "temperature": "150 °C"},
            "corrosion",
            "corrosion_tested",
            True,
        ),
        (
            "slow-drives/tension",
            STAINLESS | {"allowable_load": "9 kN"},
            "tensile_strength",
            "min_tensile_strength",
            "40 kN",
        ),
        ("lifts/tension", LIFT, "acceleration", "acceleration", "3 ft/s²"),
        ("shuttles/tension", SHUTTLE, "acceleration", "acceleration", "1 m/s²"),
        (TOP_CHAIN, CANS | {"chain": "RS60-LMC-SC", "teeth": 15}, "hub_clearance", "hub_diameter", "40 mm"),
    ],
)
def test_an_unknown_limit_is_undecided_until_its_field_is_given(api, route, body, code, field, value):
    assert undecided(api.answer(route, body)) == {code: field}
    assert api.answer(route, body | {field: value})["passed"] is True


def test_a_test_does_not_overrule_the_guide(api):
    body = STAINLESS | {"substance": "hydrochloric acid", "corrosion_tested": True}
    assert failed(api.answer("slow-drives/tension", body)) == ["corrosion"]


def test_undecided_chains_are_candidates_only_when_none_passes(api):
    open_ = api.answer("lifts/selection", search(LIFT))
    assert undecided(open_) == {"candidate_found": "acceleration", "acceleration": "acceleration"}
    assert {each["passed"] for each in open_["result"]["candidates"]} == {None}
    wet = api.answer("slow-drives/selection", search(STAINLESS, substance="seawater"))
    assert {(each["series"], each["passed"]) for each in wet["result"]["candidates"]} == {("ns", True)}
    assert {each["check"]["code"] for each in wet["result"]["rejected"] if each["series"] == "ss"} <= {
        "missing_data", "allowable_load", "out_of_range",
    }  # fmt: skip


def test_a_drive_selection_of_unrated_chain_is_undecided(api):
    body = {"power": "5 kW", "driver_rpm": 700, "driven_rpm": 350, "impact": "smooth", "series": ["super"]}
    assert undecided(api.answer("drives/selection", body))["candidate_found"] == "rated_power"


@pytest.mark.parametrize(("acceleration", "governs"), [(1, "deceleration"), (6, "acceleration")])
def test_the_worse_of_motor_and_acceleration_governs(api, acceleration, governs):
    given = {"acceleration": f"{acceleration} m/s²"}
    alone = design_tensions(api.result("lifts/tension", LIFT | given))
    assert alone["acceleration"] == near(3 * (9.80665 + acceleration) * 1.02 * 1.28 * 0.6)
    assert api.result("lifts/tension", lift() | given)["governing_case"] == governs


def test_a_lifts_drive_has_its_own_factors_and_limits(api):
    small = api.result("lifts/tension", lift(drive=DRIVE | {"driver_teeth": 9}))
    factors = 1.0287 / 1.02 * (14 / 9) ** 0.08  # Kv at 11.07 m/min, and Kc on 9 teeth
    assert small["drive"]["design_tension"]["value"] == near(
        small["design_tension"]["value"] * 171.22 / 303.75 * factors
    )
    steep = api.answer("lifts/tension", lift(drive=DRIVE | {"driver_teeth": 14, "driven_teeth": 121}))
    assert failed(steep) == ["drive_large_sprocket_teeth", "drive_speed_ratio"]


@pytest.mark.parametrize(
    ("goods", "lifted"),
    [
        ({"item_mass": "1800 kg", "item_length": "800 mm"}, 1800),
        ({"item_mass": "100 kg", "item_length": "800 mm"}, 300),
        ({"item_mass": "100 kg"}, 1800),
    ],
)
def test_items_gather_on_the_incline(api, goods, lifted):
    path = {"level_length": "30 m", "incline_run": "0 m", "rise": "2 m"}
    answer = api.answer(PLAIN, {"chain": "RF2040R-LMC", "speed": "10 m/min", "load": "1800 kg"} | path | goods)
    assert answer["result"]["tension"] == kgf((1800 - lifted + 2.1 * 0.87 * 30) * 0.08 + lifted + 0.87 * 2)
    assert "allowable_load" in failed(answer)


@pytest.mark.parametrize(("route", "body"), [(FREE_FLOW, PALLETS), (TOP_CHAIN, CANS)])
def test_an_item_heavier_than_all_the_goods_fails(api, route, body):
    assert "item_mass" in failed(api.answer(route, body | {"item_mass": "321 kg", "item_length": "9 m"}))


def test_an_item_waits_whole(api):
    heavy, even = (api.result(TOP_CHAIN, CANS | goods)["tension"]["value"] for goods in ({"item_mass": "160 kg"}, {}))
    assert heavy - even == near((160 - 15 * 4) * 0.25 * 9.80665e-3)


def test_an_item_bears_on_no_more_than_the_conveyor(api):
    body = LEVEL | {
        "level_length": "10 in",
        "item_mass": "400 kg",
        "item_length": "100 m",
        "extra_mass_per_length": None,
    }
    assert api.result(PLAIN, body)["roller_load"] == kgf(0.6 * 400 / 10 + 0.51 * 0.0254)


def test_vertical_indexing_accelerates_the_item_on_its_attachment(api):
    body = HOISTED | {"chain": "RS60-LMC-2LA1", "item_mass": "30 kg", "acceleration": "5 m/s²"}
    answer = api.answer(INDEXING, body)
    assert answer["result"]["attachment_load"] == about(30 * (9.80665 + 5) / 1000, "kN")
    assert failed(answer) == ["attachment_load"]


@pytest.mark.parametrize(
    ("route", "body", "code"),
    [
        ("lifts/tension", lift(chains=1, load_share=0.05), "load_share"),
        ("lifts/tension", lift(drive=DRIVE | {"load_share": 0.49}), "drive_load_share"),
        (PLAIN, LEVEL | {"load_share": 0.496}, "load_share"),
        ("lifts/tension", LIFT | GENTLE | {"chain": "RS40", "allowable_load": "50 kN"}, "tensile_strength"),
        (
            "lifts/tension",
            LIFT | GENTLE | {"chain": "RS40", "allowable_load": "50 kN", "min_tensile_strength": "900 kN"},
            "tensile_strength",
        ),
        (
            "lifts/tension",
            LIFT | {"chain": "RS120", "allowable_load": "500 kN", "acceleration": "30 m/s²"},
            "tensile_strength",
        ),
        ("lifts/tension", lift(drive=DRIVE | {"chain": "RS40", "allowable_load": "99 kN"}), "drive_tensile_strength"),
        ("drives/check", CHECK | {"chain": "08B", "power": "12 kW", "rated_power": "20 kW"}, "tensile_strength"),
        ("slow-drives/tension", SLOW | {"chain": "RS40", "allowable_load": "50 kN"}, "tensile_strength"),
        (
            PLAIN,
            LEVEL | {"chain": "RS40", "support": "sliding", "load": "3 t", "allowable_load": "50 kN"},
            "tensile_strength",
        ),
        ("lifts/tension", lift(drive=DRIVE | {"pitch": "2 in"}), "drive_pitch"),
        (INDEXING, LEVEL | {"cam_factor": 3.9, "feed": "100 mm", "index_time": "1 s"}, "cam_factor"),
        ("slow-drives/tension", SLOW | {"chain": "RS200", "rpm": 45}, "slow_speed"),
    ],
)
def test_the_callers_figure_has_bounds(api, route, body, code):
    assert failed(api.answer(route, body)) == [code]


@pytest.mark.parametrize(
    ("route", "body"),
    [*EVERY_ROUTE, ("drives/length", {"chain": "RS60", "driver_teeth": 15, "driven_teeth": 45, "links": 90})],
)
def test_a_pitch_must_be_the_named_chains(api, catalog, route, body):
    pitch = catalog.resolve(body["chain"]).pitch
    assert api.answer(route, body | {"pitch": f"{pitch * 1.004:.4f} mm"})["passed"] is True
    for off in (0.994, 1.006):
        assert "pitch" in failed(api.answer(route, body | {"pitch": f"{pitch * off:.4f} mm"}))


@pytest.mark.parametrize(
    ("route", "body", "values"),
    [
        ("drives/check", CHECK | {"impact": "heavy", "service_factor": 1}, [1, 1.5]),
        ("drives/check", CHECK | {"impact": None, "prime_mover": "engine_mechanical", "service_factor": 1}, [1, 1.2]),
        ("slow-drives/tension", SLOW | {"teeth_factor": 1}, [1, 1.27]),
        ("slow-drives/tension", SLOW | {"allowable_load": "31 kN"}, [31, 30.4]),
        ("lifts/tension", lift(shock_factor=0.1), [0.1, 0.23]),
        ("lifts/tension", lift(load_share=0.5), [0.5, 0.6]),
        ("shuttles/tension", SHUTTLE | {"friction": 0.01}, [0.01, 0.1]),
        (PLAIN, LEVEL | {"friction": 0.02}, [0.02, 0.14]),
        (PLAIN, LEVEL | {"speed_factor": 1}, [1, 1.2]),
        (PLAIN, LEVEL | {"mass_per_length": "0.1 kg/m"}, [0.1, 0.51]),
        (PLAIN, LEVEL | {"allowable_roller_load": "1 kN"}, [1, 0.15]),
        (PLAIN, LEVEL | {"temperature": "160 °C", "max_temperature": "200 °C"}, [200, 150]),
        (FREE_FLOW, PALLETS | {"goods_friction": 0.01}, [0.01, 0.06]),
    ],
)
def test_a_kinder_figure_warns_with_both_values(api, route, body, values):
    assert kinder(api.answer(route, body)) == values


def test_a_harsher_figure_does_not_warn(api):
    harsh = {"friction": 0.2, "speed_factor": 2, "allowable_load": "2 kN", "mass_per_length": "1 kg/m", "load_share": 1}
    assert "given_kinder" not in warned(api.answer(PLAIN, LEVEL | harsh))


@pytest.mark.parametrize("mass", ["3.000 kg", {"value": "3.000", "unit": "kg"}, "３.０００ kg"])
def test_a_point_before_three_digits(api, mass):
    assert pointers(api.refusal("lifts/tension", LIFT | {"mass": mass, "speed": "6,2 m/min"})) == ["/mass"]
    answer = api.answer("lifts/tension", LIFT | {"mass": mass})
    assert (answer["result"]["mass"]["value"], "ambiguous_number" in warned(answer)) == (3, True)


def test_a_decimal_comma_anywhere_makes_any_such_figure_ambiguous(api):
    refusal = api.refusal("lifts/tension", lift({"rpm": "1.500", "inertia": "0,015 kg·m²"}))
    assert pointers(refusal) == ["/motor/rpm"]
    assert "1500 or 1.5" in refusal["detail"]


@pytest.mark.parametrize(
    "changes", [{"pitch": "1.500 in"}, {"mass": "0.500 t", "speed": "6,2 m/min"}, {"mass": "3,000.0 kg"}]
)
def test_ordinary_decimals_do_not_warn(api, changes):
    assert "ambiguous_number" not in warned(api.answer("lifts/tension", LIFT | changes))


def test_a_crawling_drive_must_pass_the_slow_speed_method(api):
    answer = api.answer("drives/check", CHECK | {"power": None, "torque": "470 N·m", "driver_rpm": 1})
    assert failed(answer) == ["allowable_load"]
    assert check(answer, "allowable_load")["value"]["value"] == near(2 * 3.14159 * 470 / (19 * 19.05) * 1.02 * 1.27)


def test_a_long_span_carries_its_own_sag(api):
    assert "long_span" not in warned(api.answer("drives/check", CHECK | {"center_distance": "1490 mm"}))
    answer = api.answer("drives/check", CHECK | {"center_distance": "500 m"})
    assert (failed(answer), "long_span" in warned(answer)) == (["tight_side_tension"], True)
    assert check(answer, "tight_side_tension")["value"]["value"] == near(60 / 36.195 + 6.25 * 1.53 * 9.80665 * 0.5)
    assert api.answer("drives/check", CHECK | {"center_distance": "5 m"})["passed"] is True


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("slow-drives/tension", SLOW | {"driven_teeth": 38, "center_distance": "100 m"}),
        ("drives/length", {"chain": "RS60", "driver_teeth": 19, "driven_teeth": 38, "center_distance": "500 m"}),
        ("drives/layout", {"chain": "RS60", "sprockets": [{"teeth": 19, "x": f"{x} m", "y": "0 m"} for x in (0, 500)]}),
    ],
)
def test_a_long_span_fails_on_every_route(api, route, body):
    assert failed(api.answer(route, body)) == ["tight_side_tension"]


@pytest.mark.parametrize(("teeth", "warns"), [(8, True), (9, False)])
def test_a_length_warns_below_the_fewest_rated_teeth(api, teeth, warns):
    answer = api.answer("drives/length", {"chain": "RS60", "driver_teeth": teeth, "driven_teeth": 20, "links": 60})
    assert ("few_teeth" in warned(answer)) is warns
