import random
from itertools import pairwise
from math import prod

import pytest

from tests.support.api import check, pointers, warned
from tests.support.steps import assert_steps_add_up

TRAIN = "drives/train"
DUTY = {"power": "3.7 kW", "driver_rpm": 1450, "driven_rpm": 60, "impact": "moderate"}


def mass(train):
    return sum(line["mass"]["value"] for line in train["bill"] if line["kind"] == "chain")


@pytest.mark.parametrize("seed", range(24))
def test_every_stage_passes_on_its_own_and_the_speed_is_within_2_percent(api, seed):
    dice = random.Random(seed)
    ratio, fast = (7.1, 49, 49.9, 50.1, 100)[seed] if seed < 5 else dice.uniform(7, 100), dice.choice([300, 960, 1450])
    speeds = (fast / ratio, fast) if seed % 4 == 3 else (fast, fast / ratio)
    load = {"power": f"{dice.uniform(0.2, 11):.2f} kW", "impact": "moderate", "offset_link": seed % 5 == 0}
    answer = api.answer(TRAIN, load | {"driver_rpm": speeds[0], "driven_rpm": speeds[1]})
    best = answer["result"]
    assert answer["passed"] is True
    assert len(best["stages"]) == (2 if ratio < 50 else 3)
    trains = [best, *best["alternatives"]]
    assert len(trains) <= 3
    assert [each["chain_mass"]["value"] for each in trains] == sorted(each["chain_mass"]["value"] for each in trains)
    for train in trains:
        stages = train["stages"]
        true = speeds[0] * prod(each["driver_teeth"] / each["driven_teeth"] for each in stages)
        assert train["driven_rpm"] == pytest.approx(true, rel=2e-5)
        assert true == pytest.approx(speeds[1], rel=0.02001)
        assert all(one["driven_rpm"] == other["driver_rpm"] for one, other in pairwise(stages))
        assert [line["links"] for line in train["bill"] if line["kind"] == "chain"] == [s["links"] for s in stages]
        for stage in stages:
            own = {name: stage[name] for name in ("chain", "driver_teeth", "driven_teeth", "links", "driver_rpm")}
            alone = api.answer("drives/check", load | own)
            assert alone["passed"] is True
            assert alone["result"]["utilization"] == pytest.approx(stage["utilization"], rel=1e-4)


def test_it_is_no_heavier_than_two_selections_in_a_row(api):
    best = api.result(TRAIN, DUTY)
    assert best["chain_mass"]["value"] == pytest.approx(mass(best), rel=1e-5)
    for middle in (240, 290, 360, 410):
        first = api.result("drives/selection", DUTY | {"driven_rpm": middle, "limit": 50})["candidates"]
        second = api.result("drives/selection", DUTY | {"driver_rpm": middle, "limit": 50})["candidates"]
        assert mass(best) <= min(map(mass, first)) + min(map(mass, second))


def test_it_shows_its_work_and_its_rule(api):
    answer = api.answer(TRAIN, DUTY, explain=True)
    assert_steps_add_up(answer)
    assert {"Stage 1: capacity", "Stage 2: capacity", "Train"} <= {step["section"] for step in answer["steps"]}
    assert "fewest stages" in check(answer, "candidate_found")["message"]


def test_the_callers_limits_hold_in_every_stage(api):
    wishes = {"strands": 1, "max_utilization": 0.7, "driver_shaft": "42 mm", "driven_shaft": "90 mm"}
    stages = api.result(TRAIN, DUTY | wishes | {"center_distance": "900 mm"})["stages"]
    assert all(each["strands"] == 1 and each["utilization"] <= 0.7 for each in stages)
    assert all(900 <= each["center_distance"]["value"] < 950 for each in stages)
    assert stages[0]["driver_max_bore"]["value"] >= 42
    assert stages[-1]["driven_max_bore"]["value"] >= 90


def test_stock_teeth(api):
    result = api.result(TRAIN, DUTY | {"stock_teeth": True, "series": ["iso-b"]})
    assert len(result["stages"]) == 2  # 19/95 and 20/95 give 61.05 rpm.
    for stage in result["stages"]:
        for teeth in (stage["driver_teeth"], stage["driven_teeth"]):
            assert (
                api.get("/v1/sprockets", params={"chain": stage["chain"], "teeth": teeth}).json()["computed"]["stock"]
                is True
            )


@pytest.mark.parametrize(
    ("change", "word"),
    [({"power": "2000 kW"}, "power"), ({"temperature": "400 °C"}, "temperature"), ({"stock_teeth": True}, "stock")],
)
def test_with_no_train_it_says_what_to_relax(api, change, word):
    answer = api.answer(TRAIN, DUTY | change)
    assert (answer["passed"], answer["result"]["stages"], answer["result"]["driven_rpm"]) == (False, [], None)
    assert word in check(answer, "candidate_found")["message"]


def test_the_ends_of_its_range(api):
    assert pointers(api.refusal(TRAIN, DUTY | {"driven_rpm": 14})) == ["/driven_rpm"]
    assert "one_stage_enough" in warned(api.answer(TRAIN, DUTY | {"driven_rpm": 500}))
    assert "drives/train" in check(api.answer("drives/selection", DUTY), "candidate_found")["message"]
