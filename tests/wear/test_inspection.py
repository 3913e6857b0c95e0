"""Expected figures are worked by hand: 20 links of RS60 are 381 mm long when new."""

import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.steps import assert_steps_add_up

WEAR = "wear/inspection"
USED = {"chain": "RS60", "links": 20, "measured_length": "388.62 mm", "large_sprocket_teeth": 45}


def test_two_percent_in_4000_hours_leaves_2000(api):
    answer = api.answer(WEAR, USED | {"hours": 4000})
    result = answer["result"]
    assert (result["elongation_percent"], result["limit_percent"], result["remaining_hours"]) == (2, 3, 2000)
    assert result["replace_at_length"] == {"value": 392.43, "unit": "mm"}
    assert (result["verdict"], result["remaining_hours_basis"]) == ("serviceable", "estimated")
    assert (answer["passed"], warned(answer)) == (True, ["estimated"])


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        ({"large_sprocket_teeth": 66}, 3),
        ({"large_sprocket_teeth": 80}, 2.5),
        ({"large_sprocket_teeth": 125}, 1.6),
        ({"fixed_centers": True}, 1.5),
        ({"chains": 2}, 1.5),
        ({"chain": "RS60-2"}, 3),
        ({"chain": "C2060H", "links": 10}, 1.5),
        ({"fixed_centers": True, "large_sprocket_teeth": 200}, 1),
        ({"limit_percent": 1.2}, 1.2),
    ],
)
def test_the_lowest_limit_governs(api, change, limit):
    answer = api.answer(WEAR, USED | change, explain=True)
    assert (answer["result"]["limit_percent"], answer["passed"], warned(answer)) == (limit, limit > 2, [])
    assert_steps_add_up(answer)


@pytest.mark.parametrize("length", ["392.43 mm", "15.45 in", "400 mm"])
def test_at_or_past_the_limit_it_is_worn_out(api, length):
    answer = api.answer(WEAR, USED | {"measured_length": length, "hours": 100})
    assert failed(answer) == ["elongation"]
    assert (answer["result"]["verdict"], answer["result"]["remaining_hours"]) == ("worn_out", 0)


@pytest.mark.parametrize("chain", ["RS60-LMD-1", "RS12B-LM-1", "RS60-LMC", "RS60-LMC-SR", "BL634"])
def test_a_chain_with_no_known_limit_is_undecided_until_one_is_given(api, chain):
    answer = api.answer(WEAR, USED | {"chain": chain, "hours": 100})
    assert (answer["passed"], check(answer, "elongation")["field"]) == (None, "limit_percent")
    names = ("elongation_percent", "limit_percent", "replace_at_length", "remaining_hours", "verdict")
    assert [answer["result"][name] for name in names] == [2, None, None, None, "undecided"]
    verdicts = [api.answer(WEAR, USED | {"chain": chain, "limit_percent": each})["passed"] for each in (0.5, 2.5)]
    assert verdicts == [False, True]


@pytest.mark.parametrize("chain", ["RS60", "RS60-LMD-1"])
def test_a_kinder_limit_warns_with_both_values(api, chain):
    answer = api.answer(WEAR, USED | {"chain": chain, "large_sprocket_teeth": 125, "limit_percent": 2.5})
    (warning,) = answer["warnings"]
    assert (answer["passed"], warning["code"]) == (True, "given_kinder")
    assert "2.5, is kinder than the 1.6" in warning["message"]


def test_what_is_left_out_and_could_lower_the_limit_is_stated(api):
    answer = api.answer(WEAR, {"pitch": "0.75 in", "links": 20, "measured_length": "388.62 mm"}, explain=True)
    kind, sprocket = (each["message"] for each in answer["warnings"])
    assert "single-pitch" in kind
    assert "66 teeth" in sprocket
    assumed = {each["source"] for each in answer["steps"] if each["role"] == "assumed"}
    assert assumed >= {"No large_sprocket_teeth given", "No fixed_centers or chains given"}


def test_a_pitch_must_be_the_chains_and_a_rounded_one_hides_no_wear(api):
    wrong = api.answer(WEAR, USED | {"chain": "RS80", "pitch": "19.05 mm"})
    assert (failed(wrong), wrong["result"]["verdict"]) == (["pitch"], "undecided")
    assert api.result(WEAR, USED | {"pitch": "19.1 mm"})["elongation_percent"] == 2


@pytest.mark.parametrize(("links", "length"), [(21, "388.62 mm"), (20, "379.9 mm"), (2, "37.5 mm"), (200, "3791 mm")])
def test_a_length_under_the_nominal_is_a_miscount(api, links, length):
    refusal = api.refusal(WEAR, USED | {"links": links, "measured_length": length})
    assert pointers(refusal) == ["/measured_length", "/links"]


@pytest.mark.parametrize("length", ["380.2 mm", "381 mm", "15 in"])
def test_a_chain_as_long_as_new_has_no_rate_of_wear(api, length):
    answer = api.answer(WEAR, USED | {"measured_length": length, "hours": 100})
    assert (answer["result"]["elongation_percent"], answer["result"]["remaining_hours"]) == (0, None)
    assert (answer["passed"], warned(answer)) == (True, ["no_measurable_wear"])


@pytest.mark.parametrize("change", [{"links": 4, "measured_length": "78 mm"}, {"links": 18}])
def test_a_doubtful_measurement_warns(api, change):
    assert warned(api.answer(WEAR, USED | change)) == ["measurement_doubtful"]


def test_it_needs_a_chain_or_a_pitch(api):
    assert pointers(api.refusal(WEAR, USED | {"chain": None})) == ["/chain", "/pitch"]


def test_it_has_a_sheet_and_a_place_in_a_batch(api):
    lube_free = USED | {"chain": "RS60-LMD-1"}
    assert "This is not a pass. Give limit (%)." in api.post(f"/v1/{WEAR}?format=html", json=lube_free).text
    (item,) = api.post("/v1/batch", json={"items": [{"operation": WEAR, "input": USED}]}).json()["items"]
    assert item["output"] == api.answer(WEAR, USED)
