"""The motor's cases, which lifts, slow drives and shuttles share."""

import pytest

from tests.support.api import failed, pointers, warned
from tests.support.by_load import DRIVE, design_tensions, lift, near, search

TENSION = "lifts/tension"


def test_printed_times_and_inertia(api):
    motor = api.result(TENSION, lift())["motor"]
    assert round(motor["acceleration_time"]["value"], 3) == 0.054
    assert motor["deceleration_time"]["value"] == near(0.029, 0.02)
    assert round(motor["inertia_ratio"], 3) == 0.087


@pytest.mark.parametrize(
    ("rated", "torque"),
    [
        ({"rated_torque": "24 N·m"}, 0.024),
        ({"rated_power": "3.7 kW"}, 9.55 * 3.7 / 1500),
        ({"rated_torque": "24 N·m", "rated_power": "3.7 kW"}, 0.024),
    ],
)
def test_torques_as_percentages(api, rated, torque):
    motor = api.result(TENSION, lift({"starting_torque": "250 %", "stalling_torque": "300%"} | rated))["motor"]
    assert [motor["starting_torque"]["value"], motor["stalling_torque"]["value"]] == near([2.5 * torque, 3 * torque])


@pytest.mark.parametrize(
    ("motor", "pointer"),
    [
        ({"stalling_torque": "300 %"}, "/motor/rated_torque"),
        ({"rated_torque": "24 N·m", "rated_power": "7.5 kW"}, "/motor/rated_power"),
        ({"gd2": "0.06 kgf·m²"}, "/motor/gd2"),
        ({"inertia": None}, "/motor/inertia"),
        ({"backlash": True}, "/shock_factor"),
    ],
)
def test_a_bad_motor_is_refused_by_both_routes(api, motor, pointer):
    assert pointer in pointers(api.refusal(TENSION, lift(motor)))
    assert pointer in pointers(api.refusal("lifts/selection", search(lift(motor))))


def test_backlash(api):
    assert "backlash_assumed" in warned(api.answer(TENSION, lift({"backlash": None})))
    assert api.result(TENSION, lift({"backlash": True}, shock_factor=1.5))["governing_case"] == "stalling"


@pytest.mark.parametrize(
    ("ratio", "factor", "basis"),
    [(0.199, 0.23, "printed"), (0.201, 0.402 / 1.201, "estimated"), (3, 1.5, "estimated"), (40, 20 / 11, "estimated")],
)
def test_shock_factor(api, ratio, factor, basis):
    answer = api.answer(TENSION, lift({"inertia": f"{0.00129826 / ratio:.9f} kg·m²"}, chain="RS120"))
    shock = answer["result"]["shock_factor"]
    assert (shock["value"], shock["basis"]) == (near(factor), basis)
    assert ("estimated" in warned(answer)) == (basis == "estimated")


@pytest.mark.parametrize(("starting", "stalling"), [(10, 12), (19, 73), (21, 10)])
def test_a_motor_too_weak_to_lift(api, starting, stalling):
    # The load torque is 19.6 N·m.
    answer = api.answer(TENSION, lift({"starting_torque": f"{starting} N·m", "stalling_torque": f"{stalling} N·m"}))
    assert failed(answer) == ["motor_torque"]
    assert answer["result"]["motor"]["acceleration_time"] is None
    assert "acceleration" not in design_tensions(answer["result"])


def test_a_motor_that_only_balances_the_load_cannot_lift(api):
    # Six teeth of 100 mm make d = 200 mm, so 10 kN at a ratio of 100 is exactly 10 N·m.
    motor = {"ratio": 100, "starting_torque": "10 N·m", "stalling_torque": "10 N·m"}
    body = lift(motor, chain=None, allowable_load="99 kN", pitch="100 mm", teeth=6, mass="10 kN", speed="9 m/min")
    assert failed(api.answer(TENSION, body)) == ["motor_torque"]


def test_a_load_over_the_rated_torque_warns(api):
    assert "motor_overloaded" in warned(api.answer(TENSION, lift({"rated_power": "2.2 kW"})))
    assert "motor_overloaded" not in warned(api.answer(TENSION, lift({"rated_power": "3.7 kW"})))


def test_a_motor_that_runs_faster_than_stated_is_checked_at_its_speed(api):
    # A ratio of 60 gives 13.335 m/min: Kv = 1.0327, Il = 0.006006, tb = 0.030244 s, Fb = 51.47 kN.
    answer = api.answer(TENSION, lift({"ratio": 60}, drive=DRIVE))
    result = answer["result"]
    assert "speed_mismatch" in warned(answer)
    assert result["geared_speed"]["value"] == near(13.335)
    assert result["reconciled"]["changed"] == "speed"
    assert result["reconciled"]["design_tension"]["value"] == near(51.47 * 1.0327 * 1.28 * 0.6)
    assert failed(answer) == ["reconciled_load"]
    assert result["utilization"] == near(40.82 / 39.2)
    assert result["drive"]["design_tension"]["value"] == near(
        40.82 * 171.22 / 303.75 * 1.0514 / 1.02
    )  # Kv at 23.8 m/min


def test_a_ratio_that_is_too_low_is_checked_at_the_matching_ratio(api):
    result = api.result(TENSION, lift({"ratio": 100}, shock_factor=1))
    ratio = 38.1 * 14 * 1500 / 6200
    assert (result["reconciled"]["changed"], result["reconciled"]["ratio"]) == ("ratio", near(ratio))
    assert result["reconciled"]["design_tension"]["value"] == near(0.073 * ratio / 0.08561 * 1.2 * 1.02 * 1.28 * 0.6)


def test_a_disagreement_never_lowers_the_tension(api):
    answer = api.answer(TENSION, lift({"ratio": 300}))
    assert answer["result"]["reconciled"] is None
    assert answer["result"]["design_tension"]["value"] == near(23.7 * 300 / 128.571)
    assert "speed_mismatch" in warned(answer)


def test_a_motor_that_drives_the_chain_over_50_m_min_fails(api):
    assert "motor_speed" in failed(api.answer(TENSION, lift({"ratio": 15}, mass="100 kg")))
