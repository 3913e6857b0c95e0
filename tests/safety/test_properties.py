"""What a pass promises, over every machine and the whole catalog."""

from random import Random

import pytest

from app.views.codes import CODES
from tests.support.duties import IMPACTS, MACHINES, between, designs, duty, q, run, scaled

EVERY = pytest.mark.parametrize("machine", MACHINES)
DECLARED = {(each.kind, each.code) for each in CODES}
LOADS = ("power", "torque", "mass", "load", "conveying_load", "accumulating_load", "load_per_length")


@pytest.fixture(scope="module")
def worked(catalog):
    """For each machine, its answered designs."""

    def answers(machine):
        bodies = designs(machine, catalog, Random(machine), 500)
        return [(body, answer) for body in bodies if (answer := run(catalog, MACHINES[machine][0], body, True))]

    return {machine: answers(machine) for machine in MACHINES}


def not_passing(worked, machine):
    found = [(body, answer) for body, answer in worked[machine] if answer["passed"] is not True]
    assert 50 < len(found) < len(worked[machine]) - 20
    return found


def passes(catalog, machine, body):
    answer = run(catalog, MACHINES[machine][0], body)
    return bool(answer and answer["passed"])


@EVERY
def test_a_pass_holds_every_check_and_an_undecided_one_names_its_field(worked, machine):
    for body, answer in worked[machine]:
        warnings = [each["code"] for each in answer["warnings"]]
        assert {("warning", code) for code in warnings} | {("check", c["code"]) for c in answer["checks"]} <= DECLARED
        assert answer["checks"], body
        if answer["passed"]:
            assert all(check["passed"] for check in answer["checks"]), body
            assert not any(code.endswith("_unchecked") for code in warnings), body
        for check in answer["checks"]:
            assert (check["passed"] is None) == (check["field"] is not None), body
            assert check["field"] is None or check["field"] in check["message"], body
        if any(step["basis"] == "estimated" for step in answer["steps"]):
            assert {"estimated", "drive_estimated"} & {*warnings}, body


@EVERY
def test_more_load_or_impact_never_makes_a_pass(catalog, worked, machine):
    for body, answer in not_passing(worked, machine):
        # More goods do put right an item that outweighs them all.
        if any(check["code"] == "item_mass" and not check["passed"] for check in answer["checks"]):
            continue
        harder = [body | {name: scaled(body[name], factor)} for name in LOADS if name in body for factor in (1.1, 3)]
        harder += [body | {name: scaled(body[name], 1.5)} for name in ("item_mass", "acceleration") if name in body]
        if "impact" in body:
            harder += [body | {"impact": impact} for impact in IMPACTS[IMPACTS.index(body["impact"]) + 1 :]]
        for each in harder:
            assert not passes(catalog, machine, each), (body, each)


@EVERY
def test_more_speed_never_makes_a_pass(catalog, worked, machine):
    for body, _ in not_passing(worked, machine):
        name = next((name for name in ("speed", "rpm", "driver_rpm") if body.get(name)), None)
        # At a given power, more speed is less tension. A motor's ratio fixes the speed, whatever is stated.
        if name and "power" not in body and "motor" not in body:
            for factor in (1.1, 2):
                assert not passes(catalog, machine, body | {name: scaled(body[name], factor)}), body


@pytest.mark.parametrize("machine", ["conveyors", "indexing-conveyors"])
def test_more_rise_never_makes_a_pass(catalog, worked, machine):
    for body, _ in not_passing(worked, machine):
        # The goods per length are held: a longer path would spread the same total thinner.
        for factor in (1.1, 3) if "rise" in body else ():
            higher = {name: scaled(body[name], factor) for name in ("rise", "load")}
            assert not passes(catalog, machine, body | higher), body


@EVERY
def test_leaving_a_field_out_makes_a_pass_only_with_a_word(catalog, worked, machine):
    def said(answer):
        assumed = (f"{step['description']} {step['source']}" for step in answer["steps"] if step["role"] == "assumed")
        return {*assumed, *(each["message"] for each in answer["warnings"])}

    flipped = 0
    for body, before in not_passing(worked, machine):
        # The caller's own figures and the count of chains describe another design, not a condition.
        for name in body.keys() - {"allowable_load", "friction", "chains"}:
            if passes(catalog, machine, body | {name: None}):
                after = run(catalog, MACHINES[machine][0], body | {name: None}, explain=True)
                assert any(name in text for text in said(after) - said(before)), (name, body)
                flipped += 1
    assert flipped


def test_a_lift_never_passes_over_a_quarter_of_its_tensile_strength(catalog):
    dice, passed = Random(1), 0
    for chain in (*catalog.for_application("lifting"), *catalog.in_series(["ansi"])) * 4:
        mass, chains = between(dice, 50, 50_000), dice.choice([1, 2])
        body = {"chain": chain.part_number, "mass": q(mass, "kg"), "chains": chains, "speed": "5 m/min", "teeth": 15}
        kindest = dict.fromkeys(("service_factor", "speed_factor", "teeth_factor"), 1) | {"load_share": 1 / chains}
        given = {"allowable_load": "9000 kN", "acceleration": "0.001 m/s²", "connecting_link": "F"}
        if chain.min_tensile_strength and passes(catalog, "lifts", body | kindest | given):
            assert mass * 9.80665 / 1000 / chains <= chain.min_tensile_strength / 4, body
            passed += 1
    assert passed > 100


@EVERY
def test_a_candidate_has_the_same_verdict_on_its_own_route(catalog, machine):
    dice, verdicts = Random(machine), set()
    for _ in range(10):
        body = duty(machine, dice)
        answer = run(catalog, f"{machine}/selection", body | {"limit": 6})
        for each in answer["result"]["candidates"] if answer else ():
            own = {name: each[name] for name in ("chain", "driver_teeth", "driven_teeth") if name in each}
            assert run(catalog, MACHINES[machine][0], body | own)["passed"] is each["passed"] is answer["passed"], body
            verdicts.add(each["passed"])
    assert True in verdicts
    assert False not in verdicts


def test_a_drive_at_a_crawl_passes_only_if_the_slow_drive_does(catalog):
    dice, passed = Random(2), 0
    for chain in catalog.for_application("drive") * 2:
        teeth, rpm = dice.randint(13, 40), between(dice, 0.2, 4.9)
        shared = {"chain": chain.part_number, "torque": q(between(dice, 5, 5e3), "N·m"), "impact": dice.choice(IMPACTS)}
        shared |= {"driven_teeth": 2 * teeth, "center_distance": q(chain.pitch * between(dice, 35, 900), "mm")}
        if passes(catalog, "drives", shared | {"driver_teeth": teeth, "driver_rpm": rpm}):
            assert passes(catalog, "slow-drives", shared | {"teeth": teeth, "rpm": rpm}), shared
            passed += 1
    assert passed > 100


def test_an_indexing_conveyor_passes_only_if_the_plain_one_does(catalog, worked):
    motion = ("cam_curve", "feed", "index_time", "acceleration", "sprocket_mass")
    passing = [(body, answer) for body, answer in worked["indexing-conveyors"] if answer["passed"]]
    assert passing
    for body, answer in passing:
        steady = {name: value for name, value in body.items() if name not in motion}
        assert passes(catalog, "conveyors", steady | {"speed": answer["result"]["speed"]}), body


def test_a_vertical_leg_with_a_stub_of_level_is_no_kinder_than_the_leg_alone(catalog, worked):
    lifted = [(body, answer) for body, answer in worked["conveyors"] if answer["result"]["layout"] == "vertical"]
    assert lifted
    for body, answer in lifted:
        joined = run(catalog, "conveyors/tension", body | {"level_length": "1 mm", "incline_run": "0 m"})
        if joined and not body.get("reversing"):
            assert joined["result"]["tension"]["value"] >= 0.999 * answer["result"]["tension"]["value"], body
            assert answer["passed"] or not joined["passed"], body
