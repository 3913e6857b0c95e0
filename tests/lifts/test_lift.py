import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.by_load import LIFT, design_tensions, lift, near, offered, rejections, search

TENSION, SELECTION = "lifts/tension", "lifts/selection"


def test_printed_example(api):
    answer = api.answer(TENSION, lift())
    result, cases = answer["result"], design_tensions(answer["result"])
    assert list(cases) == ["load", "starting", "stalling", "acceleration", "deceleration"]
    assert [cases["load"], cases["stalling"], cases["deceleration"]] == near([29.9, 23.7, 31.4], 0.01)
    assert [case["tension"]["value"] for case in result["cases"][:3]] == near([29.4, 91.6, 131.6], 0.01)
    assert result["governing_case"] == "deceleration"
    assert result["design_tension"]["value"] == cases["deceleration"]
    assert check(answer, "allowable_load")["limit"]["value"] == 39.2
    assert answer["passed"] is True
    assert warned(answer) == ["estimated", "jam_overload"]  # No source gives the tensile strength of SUPER chain.
    assert (result["pitch_diameter"]["value"], result["chains"], result["mass"]["value"]) == (171.22, 2, 3000)


def test_printed_example_in_gravimetric_units(api):
    motor = {"starting_torque": "6.0 kgf·m", "stalling_torque": "7.2 kgf·m", "inertia": None, "gd2": "0.06 kgf·m²"}
    cases = design_tensions(api.result(TENSION, lift(motor, mass="3000 kgf"), units="gravimetric"))
    assert [cases["load"], cases["stalling"], cases["deceleration"]] == near([3055, 2338, 3176], 0.01)


def test_us_units_give_the_same_answer(api):
    motor = {"starting_torque": "44.9913 lbf·ft", "stalling_torque": "53.842 lbf·ft", "inertia": "0.355955 lb·ft²"}
    us = api.result(TENSION, lift(motor, mass="6613.87 lb", speed="20.3412 ft/min"))
    assert design_tensions(us) == near(design_tensions(api.result(TENSION, lift())), 1e-5)


def test_without_a_motor_only_the_load_is_checked(api):
    answer = api.answer(TENSION, LIFT)
    assert design_tensions(answer["result"]) == {"load": near(29.9, 0.01)}
    assert (answer["passed"], warned(answer)) == (None, ["motor_cases_unchecked", "estimated"])
    assert answer["result"]["jam_tension"] is None


@pytest.mark.parametrize(("chains", "share"), [(1, 1), (2, 0.6), (4, 0.36)])
def test_chains_share_the_load(api, chains, share):
    result = api.result(TENSION, LIFT | {"chains": chains})
    assert result["design_tension"]["value"] == near(29.42 * 1.3 * 1.02 * 1.28 * share)


def test_three_chains_need_a_load_share(api):
    assert pointers(api.refusal(TENSION, LIFT | {"chains": 3})) == ["/chains"]
    assert api.result(TENSION, LIFT | {"chains": 3, "load_share": 0.45})["load_share"]["basis"] == "given"
    assert "load_share_low" in warned(api.answer(TENSION, LIFT | {"load_share": 0.4}))


def test_a_weak_chain_is_a_failed_check(api):
    assert failed(api.answer(TENSION, lift(chain="RS120"))) == ["allowable_load"]


@pytest.mark.parametrize("chain", ["RS140-LMD-1", "RS100-LMD-H-2", "RS80-SS-1", "RF2080S-LMC", "RS80-2LK1"])
def test_chain_with_no_press_fit_link_for_lifting_fails(api, chain):
    answer = api.answer(TENSION, LIFT | {"chain": chain, "mass": "10 kg"})
    assert failed(answer) == ["connecting_link"]
    assert answer["result"]["connecting_links"] == []


@pytest.mark.parametrize(("field", "value"), [("offset_link", True), ("connecting_link", "m")])
def test_offset_and_slip_fit_links_fail(api, field, value):
    assert failed(api.answer(TENSION, LIFT | {"chain": "RS240", field: value})) == [field]


@pytest.mark.parametrize("operation", [TENSION, SELECTION])
def test_the_speed_limit(api, operation):
    body = LIFT if operation == TENSION else search(LIFT)
    assert api.answer(operation, body | {"speed": "50 m/min"})["checks"]
    refusal = api.refusal(operation, body | {"speed": "50.01 m/min"})
    assert (refusal["type"], pointers(refusal)) == ("/problems/out-of-range", ["/speed"])


def test_a_chain_that_the_catalog_lacks(api):
    answer = api.answer(TENSION, lift(chain=None, pitch="1.5 in", allowable_load="32 kN"))
    assert answer["result"]["utilization"] == near(31.4 / 32, 0.01)
    assert (answer["passed"], check(answer, "connecting_link")["field"]) == (None, "connecting_link")
    assert "connecting_link_unchecked" in warned(answer)
    assert api.answer(TENSION, lift(chain=None, pitch="1.5 in", allowable_load="32 kN", connecting_link="F"))["passed"]
    assert api.answer(TENSION, lift(chain=None, pitch="1.5 in"))["passed"] is None


def test_unbranded_chain_is_treated_as_the_callers_own(api):
    assert api.answer(TENSION, lift(chain="ANSI 120"))["passed"] is False  # 31.4 kN, over 125 / 9
    own = lift(chain="ANSI 120", allowable_load="32 kN")
    answer = api.answer(TENSION, own)
    assert (answer["passed"], "connecting_link_unchecked" in warned(answer)) == (None, True)
    assert api.answer(TENSION, own | {"connecting_link": "F"})["passed"] is True
    assert failed(api.answer(TENSION, own | {"connecting_link": "M"})) == ["connecting_link"]
    assert failed(api.answer(TENSION, own | {"chain": "RS24B-LM-1"})) == ["connecting_link"]


@pytest.mark.parametrize(
    ("body", "advice"),
    [
        (lift({"starting_torque": "1 N·m"}), "stronger motor"),
        (lift(drive={"chain": "RS40", "driver_teeth": 14, "driven_teeth": 30}), "stronger drive.chain"),
        (lift(substance="water"), "rs or super"),
        (lift(offset_link=True), "without offset_link"),
    ],
)
def test_no_candidate_says_what_to_relax(api, body, advice):
    answer = api.answer(SELECTION, search(body))
    assert answer["passed"] is False
    assert advice in check(answer, "candidate_found")["message"]


def test_only_a_motor_or_a_drive_needs_the_pitch(api):
    assert (
        api.answer(TENSION, search(LIFT, allowable_load="30 kN", acceleration="1 m/s²", connecting_link="F"))["passed"]
        is True
    )
    assert "/pitch" in pointers(api.refusal(TENSION, lift(chain=None, allowable_load="30 kN")))
    assert "/chain" in pointers(api.refusal(TENSION, search(LIFT)))


def test_every_factor_can_be_given(api):
    factors = {"service_factor": 2, "speed_factor": 1.1, "teeth_factor": 1.2, "shock_factor": 0.9, "load_share": 0.5}
    result = api.result(TENSION, lift(impact=None, **factors))
    assert {result[name]["basis"] for name in factors} == {"given"}
    assert design_tensions(result)["load"] == near(29.42 * 2 * 1.1 * 1.2 * 0.5)
    assert design_tensions(result)["stalling"] == near(131.6 * 0.9 * 1.1 * 1.2 * 0.5)


def test_selection_for_the_printed_example(api):
    result = api.result(SELECTION, search(lift()))
    assert offered(result)[:2] == ["SUPER120-1", "RS140-1"]
    assert rejections(result)["RS120-1"] == rejections(result)["SUPER100-1"] == "allowable_load"
    assert {each["series"] for each in result["candidates"]} == {"rs", "super"}
    assert offered(api.result(SELECTION, search(lift(), series="RS", limit=1))) == ["RS140-1"]


@pytest.mark.parametrize("changes", [{"series": ["lmd"]}, {"substance": "water"}])
def test_no_lambda_or_stainless_chain_is_offered(api, changes):
    answer = api.answer(SELECTION, search(LIFT, mass="5 kg", **changes))
    assert failed(answer) == ["candidate_found"]
    assert set(rejections(answer["result"]).values()) == {"connecting_link"}
