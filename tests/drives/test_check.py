import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.steps import assert_steps_add_up

CHECK = "drives/check"
AGITATOR = {
    "chain": "RS60-3", "driver_teeth": 15, "driven_teeth": 45, "power": "37 kW", "driver_rpm": 750, "impact": "smooth",
    "center_distance": "220 mm",
}  # fmt: skip
# The guide's slow-speed example: 16.7 kN at 28.575 m/min is 7.953 kW.
SLOW = {
    "chain": "RS120", "driver_teeth": 15, "driven_teeth": 38, "power": "7.953 kW", "driver_rpm": 50,
    "impact": "moderate", "center_distance": "1500 mm",
}  # fmt: skip


def test_general_selection_example(api):
    space = {"max_length": "500 mm", "driver_shaft": "45 mm", "driven_shaft": "60 mm", "driven_rpm": 240}
    answer = api.answer(CHECK, AGITATOR | space, explain=True)
    result = answer["result"]
    assert answer["passed"] is True
    assert (result["links"], result["lubrication"], result["method"]) == (56, "B", "general")
    assert result["rated_power"]["value"] == pytest.approx(37.5, rel=0.01)
    assert result["utilization"] == pytest.approx(37 / 37.5, rel=0.01)
    assert result["chain_speed"]["value"] == pytest.approx(19.05 * 15 * 0.75, abs=0.001)
    assert result["tension"]["value"] == pytest.approx(60 * 37 / 214.3125, rel=1e-5)
    assert result["safety_factor"] == pytest.approx(3 * 7030 * 0.00444822 / 10.3587, rel=1e-4)
    assert result["overall_length"]["value"] == pytest.approx(229.63 + (101.05 + 283.86) / 2, abs=0.02)
    assert result["driver_max_bore"]["value"] == pytest.approx((19.05 * (4.70463 - 1) - 0.762) / 1.5, rel=1e-5)
    assert (result["driven_rpm"], result["speed_error_percent"]) == (250, pytest.approx(100 * 10 / 240, rel=1e-5))
    assert set(warned(answer)) == {"estimated", "few_teeth_for_lubrication"}
    assert_steps_add_up(answer)


@pytest.mark.parametrize(
    ("change", "codes"),
    [
        ({"power": "38 kW"}, ["rated_power"]),
        ({"impact": "moderate"}, ["rated_power"]),
        ({"prime_mover": "engine_mechanical"}, ["rated_power"]),
        ({"impact": "heavy", "service_factor": 1}, []),
        ({"offset_link": True}, ["rated_power"]),
        ({"links": 57}, ["rated_power"]),
        ({"temperature": "180 °C"}, ["rated_power"]),
        ({"temperature": "260 °C"}, ["temperature"]),
        ({"max_length": "415 mm"}, ["overall_length"]),  # It would fit at 220 mm, but not at the true 229.6.
        ({"driver_shaft": "47 mm"}, ["driver_bore"]),
        ({"driven_shaft": "170 mm"}, ["driven_bore"]),
        ({"lube_free": True}, ["lube_free"]),
        ({"chain": "RS60-LMD-2"}, ["allowable_speed"]),
        ({"chain": "RS60-LMC"}, ["drive_chain"]),
        ({"chain": "RF2060R-LMC", "center_distance": None}, ["drive_chain"]),
        ({"driven_teeth": 121, "center_distance": None}, ["speed_ratio", "large_sprocket_teeth"]),
        ({"driven_teeth": 300, "center_distance": None}, ["wrap_angle", "speed_ratio", "large_sprocket_teeth"]),
        ({"driven_teeth": 75, "center_distance": "300 mm"}, ["wrap_angle"]),
        ({"chain": "RS60-LMD-2", "driver_rpm": 100, "power": "1 kW", "links": 57}, ["offset_link"]),
    ],
)
def test_what_fails(api, change, codes):
    answer = api.answer(CHECK, AGITATOR | change, explain=True)
    assert (failed(answer), answer["passed"]) == (codes, not codes)
    assert_steps_add_up(answer)


@pytest.mark.parametrize("change", [{"temperature": "260 °C"}, {"chain": "RS60-LMD-2"}, {"chain": "RS60-LMC"}])
def test_an_unusable_chain_has_no_rated_power(api, change):
    result = api.result(CHECK, AGITATOR | change)
    assert (result["rated_power"], result["utilization"]) == (None, None)


def test_torque_is_at_the_driving_shaft(api):
    result = api.result(CHECK, AGITATOR | {"power": None, "torque": "400 N·m"})
    assert result["design_power"]["value"] == pytest.approx(0.4 * 750 / 9.5493, rel=1e-5)


def test_a_speed_up_drive_is_rated_on_its_fast_shaft(api):
    up = api.result(CHECK, AGITATOR | {"driver_teeth": 45, "driven_teeth": 15, "driver_rpm": 250})
    assert (up["small_sprocket_rpm"], up["rated_power"]["value"]) == (750, pytest.approx(37.5, rel=0.01))


@pytest.mark.parametrize(
    ("chain", "rpm", "method"),
    [("RS60", 234, "A"), ("RS60", 235, "B"), ("RS60", 1920, "B"), ("RS60", 1921, "C"), ("RS60-LMD-1", 100, "none"),
     ("RS35", 790, "A"), ("RS35", 800, "B"), ("12B", 3000, "C")],
)  # fmt: skip
def test_lubrication(api, chain, rpm, method):
    # On 15 teeth, RS60 reaches 220 ft/min at 234.7 rpm and 1800 ft/min at 1920 rpm.
    # By the fit, A ends at 10.82 x 9.525^-0.773 = 1.895 m/s for RS35, which is 796 rpm.
    answer = api.answer(CHECK, AGITATOR | {"chain": chain, "driver_rpm": rpm})
    assert answer["result"]["lubrication"] == method
    assert {"A": "drip", "B": "bath", "C": "Pumped", "none": "lube-free"}[method] in answer["result"][
        "lubrication_name"
    ]
    assert ("estimated" in warned(answer)) == (chain in ("RS35", "12B"))


def test_sprockets_that_miss_the_wanted_speed_warn(api):
    assert "speed_mismatch" in warned(api.answer(CHECK, AGITATOR | {"driven_rpm": 300}))


def test_the_rating_holds_at_the_catalogs_pitch_however_it_is_rounded(api):
    body = AGITATOR | {"chain": "RS50"}
    assert api.result(CHECK, body | {"pitch": "15.88 mm"})["rated_power"] == api.result(CHECK, body)["rated_power"]
    assert api.result(CHECK, body | {"pitch": "16 mm"})["rated_power"] is None


def test_links_govern_over_a_center_distance(api):
    answer = api.answer(CHECK, AGITATOR | {"links": 100})
    assert answer["result"]["links"] == 100
    assert "center_distance_differs" in warned(answer)


def test_sprockets_need_only_clear_at_the_true_center_distance(api):
    # They touch at 192.5 mm; 190 mm needs 52.2 links, and 54 links put them 208 mm apart.
    assert api.result(CHECK, AGITATOR | {"center_distance": "190 mm"})["links"] == 54


def test_a_chain_that_fails_its_rating_may_pass_the_slow_speed_method(api):
    answer = api.answer(CHECK, SLOW)
    assert (failed(answer), answer["result"]["lubrication"]) == (["rated_power"], "A")
    assert "slow_speed_method" in warned(answer)
    assert "slow_speed_method" not in warned(api.answer(CHECK, SLOW | {"power": "9 kW"}))


@pytest.mark.parametrize(
    ("change", "load"),
    [
        ({"chain": "SUPER120"}, 39.2),
        ({"chain": None, "pitch": "1.5 in", "allowable_load": "30.4 kN"}, 30.4),
        ({"chain": None, "pitch": "1.5 in", "allowable_load": "60 kN", "offset_link": True}, 60 * 0.65),
    ],
)
def test_chain_with_no_rating_is_sized_by_its_allowable_load(api, change, load):
    answer = api.answer(CHECK, SLOW | change, explain=True)
    result = answer["result"]
    assert (answer["passed"], result["method"]) == (True, "slow_speed")
    assert result["design_tension"]["value"] == pytest.approx(29.2, rel=0.005)
    assert result["rated_power"]["value"] == pytest.approx(load * 28.575 / 60 / 1.06 / 1.27, rel=1e-5)
    assert result["utilization"] == pytest.approx(29.2 / load, rel=0.005)
    assert_steps_add_up(answer)


@pytest.mark.parametrize(
    ("change", "passed"),
    [
        ({"chain": "24B"}, False),  # 29.2 kN, over a working load of 160 / 9
        ({"chain": "RS24B-LM-1"}, None),
        ({"chain": "24B", "driver_rpm": 200, "power": "20 kW"}, None),
        ({"chain": "SUPER120", "driver_rpm": 200}, None),
        ({"chain": "SUPER120", "driver_rpm": 200, "power": "60 kW"}, False),  # 41 kN, over its 39.2
        ({"chain": "24B", "rated_power": "11 kW"}, True),
        ({"chain": "24B", "rated_power": "11 kW", "offset_link": True}, False),
        ({"chain": "RS80-SS", "power": "0.1 kW", "substance": "water"}, True),
        ({"chain": "RS80-SS", "power": "0.1 kW", "substance": "hydrochloric acid"}, False),
        ({"chain": "RS80-SS", "power": "0.1 kW", "driver_rpm": 200}, False),
        ({"chain": "RS80-LMD-1", "power": "0.1 kW", "substance": "water"}, False),
    ],
)
def test_verdict_without_a_catalog_rating(api, change, passed):
    assert api.answer(CHECK, SLOW | change)["passed"] is passed


def test_given_factors_are_used_or_named_as_unused(api):
    factors = {"speed_factor": 1.1, "teeth_factor": 1.2}
    result = api.result(CHECK, SLOW | factors | {"chain": "SUPER120"})
    assert result["design_tension"]["value"] == pytest.approx(16.7 * 1.3 * 1.1 * 1.2, rel=1e-3)
    assert "unused_field" in warned(api.answer(CHECK, AGITATOR | factors))


def test_at_a_crawl_the_allowable_load_caps_the_rating(api):
    answer = api.answer(CHECK, SLOW | {"driver_rpm": 0.1})
    assert check(answer, "rated_power")["limit"]["value"] == pytest.approx(30.4 * 0.05715 / 60, rel=1e-5)
    assert "allowable_load_governs" in warned(answer)
    assert warned(api.answer("drives/rating", {"chain": "RS120", "teeth": 15, "rpm": 0.1})) == [
        "allowable_load_governs",
        "below_rated_speed",
    ]


@pytest.mark.parametrize(
    ("change", "kind", "at"),
    [
        ({"torque": "1 kN·m"}, "invalid-input", ["/power", "/torque"]),
        ({"impact": None}, "invalid-input", ["/impact"]),
        ({"chain": None}, "invalid-input", ["/chain", "/pitch"]),
        ({"substance": "kryptonite"}, "invalid-input", ["/substance"]),
        ({"driver_teeth": 8}, "out-of-range", ["/driver_teeth"]),
        ({"driver_teeth": 50, "driven_teeth": 46}, "out-of-range", ["/driven_teeth"]),
        ({"center_distance": "170 mm"}, "impossible-geometry", ["/center_distance"]),
        ({"center_distance": "20 mm"}, "impossible-geometry", ["/center_distance"]),
        ({"links": 40}, "impossible-geometry", ["/links"]),
    ],
)
def test_refusals(api, change, kind, at):
    refusal = api.refusal(CHECK, AGITATOR | change)
    assert (refusal["type"], pointers(refusal)) == (f"/problems/{kind}", at)


@pytest.mark.parametrize(
    ("rpm", "kw", "passed", "method"),
    [
        (100, 3.6, True, "general"),  # 16B is rated 0.002714 x 17^1.08 x 100^0.9 = 3.65 kW.
        (100, 3.7, False, "slow_speed"),  # At 43.2 m/min, 60 / 9 kN carries 4.80 / (1.086 x 1.27) = 3.48.
        (500, 16, None, "general"),  # Rated 15.5, and too fast for the slow-speed method.
    ],
)
def test_an_estimated_rating_proves_no_failure(api, rpm, kw, passed, method):
    body = {"chain": "16B", "driver_teeth": 17, "driven_teeth": 34, "impact": "smooth"}
    answer = api.answer(CHECK, body | {"driver_rpm": rpm, "power": f"{kw} kW"})
    assert (answer["passed"], answer["result"]["method"]) == (passed, method)
    if passed is None:
        assert check(answer, "rated_power")["field"] == "rated_power"
        assert api.answer(CHECK, body | {"driver_rpm": rpm, "power": f"{kw} kW", "rated_power": "20 kW"})["passed"]


def test_past_an_estimated_rating_the_slow_speed_method_can_pass(api):
    # 08B is rated 0.483 kW. At 21.6 m/min, 17.8 / 9 kN carries 0.7117 / (1.0475 x 1.27) = 0.535.
    body = {"chain": "08B", "driver_teeth": 17, "driven_teeth": 34, "driver_rpm": 100, "impact": "smooth"}
    answer = api.answer(CHECK, body | {"power": "0.52 kW"})
    assert (answer["passed"], answer["result"]["method"]) == (True, "slow_speed")
    assert answer["result"]["rated_power"]["value"] == pytest.approx(0.535, rel=2e-3)
