"""Conveyors as people state them: by throughput, by length and angle, and downhill."""

from math import cos, radians, sin
from random import Random

import pytest

from tests.support.api import pointers, warned
from tests.support.conveyors import CAM, INDEXING, PLAIN, SLATS, about, kgf, slug
from tests.support.duties import MACHINES, between, designs, q, run, scaled

FED = SLATS | {"load": None, "throughput": "6 t/h", "level_length": "10 m"}  # 100 kg/min, for half a minute
INDEXED = FED | CAM | {"speed": None, "dwell_time": "3 s"}
GASWORKS = {"speed": "40 ft/min", "throughput": "44800 lb/h", "mass_per_length": "50 lb/ft", "friction": 0.45}
BOTH = pytest.mark.parametrize("machine", ["conveyors", "indexing-conveyors"])


@pytest.mark.parametrize(
    ("path", "printed", "return_friction", "ours"),
    [
        ({"level_length": "100 ft"}, 6.44, 50 * 100 * 0.45, 7.42),
        ({"incline_length": "100 ft", "angle": "0 deg"}, 6.44, 50 * 100 * 0.45, 7.42),
        ({"incline_length": "100 ft", "angle": "30°"}, 6.71, 0, 7.41),
    ],
)
def test_modern_gasworks_practice(api, path, printed, return_friction, ours):
    power = api.result(PLAIN, GASWORKS | path, units="us")["power"]
    assert power == {"value": pytest.approx(ours, abs=0.005), "unit": "hp"}
    without_margins = power["value"] / 1.1 - 0.1 * return_friction * 40 / 33000
    assert without_margins == pytest.approx(printed, rel=0.006)


@pytest.mark.parametrize(
    "flow", ["6 t/h", "6000 kg/hr", "6 tonnes per hour", "100 kg/min", "1.6666667 kg/s", "13227.736 lbs/hr"]
)
def test_a_throughput_is_the_load_that_it_keeps_on_the_conveyor(api, flow):
    result = api.result(PLAIN, FED | {"throughput": flow})
    assert (result["load"], result["tension"]) == (about(50, "kg"), kgf((50 + 2.1 * 4.02 * 10) * 0.14))


@pytest.mark.parametrize("flow", ["6 ton/h", "6 tons per hour", "6 TPH", "6 ton", {"value": 6, "unit": "tons/hr"}])
def test_a_bare_ton_is_ambiguous(api, flow):
    refusal = api.refusal(PLAIN, FED | {"throughput": flow})
    assert pointers(refusal) == ["/throughput"]
    assert all(word in refusal["detail"] for word in ("ambiguous", "t/h", "lb/h"))


def test_a_throughput_that_may_be_thousands_warns(api):
    assert "ambiguous_number" in warned(api.answer(PLAIN, FED | {"throughput": "6.000 kg/h"}))


@pytest.mark.parametrize(("flow", "item", "load"), [(6, 20, 60), (6, 25, 50), (6, 400, 400), (0, 20, 20)])
def test_a_throughput_of_items_is_whole_items(api, flow, item, load):
    assert api.result(PLAIN, FED | {"throughput": f"{flow} t/h", "item_mass": f"{item} kg"})["load"]["value"] == load


def test_a_throughput_of_items_agrees_with_their_spacing(api):
    items = FED | {"item_mass": "0.5 kg", "attachment": "K1", "attachment_spacing": 6}  # 152.4 mm, so two to one
    assert api.answer(PLAIN, items) == api.answer(PLAIN, items | {"throughput": None, "item_spacing": "100 mm"})


def test_one_heavy_item_at_a_trickle_hangs_whole(api):
    leg = {"level_length": "30 m", "incline_length": "2 m", "angle": "90 deg", "throughput": "1 t/h"}
    answer = api.answer(PLAIN, FED | leg | {"item_mass": "1800 kg", "item_length": "800 mm"})
    assert answer["result"]["tension"]["value"] > 1800 * 9.80665 / 1000
    assert answer["passed"] is False


def test_items_too_long_for_the_throughput_warn(api):
    assert "items_overlap" in warned(api.answer(PLAIN, FED | {"item_mass": "1 kg", "item_length": "300 mm"}))


def test_an_indexed_throughput_moves_at_the_mean_speed(api):
    # 254 mm every 4 s is 3.81 m/min.
    assert api.result(INDEXING, INDEXED)["load"] == about(100 * 10 / 3.81, "kg")
    assert "unused_field" in warned(api.answer(INDEXING, INDEXED | {"throughput": None, "load": "9 kg"}))


def test_a_right_angle_has_no_rail(api):
    result = api.result(PLAIN, SLATS | {"incline_length": "5 m", "angle": "90 deg"})
    assert (result["tension"], result["friction"], result["roller_load"]) == (kgf(400 + 4.02 * 5), None, None)


def test_an_angle_is_not_recorded_as_a_level_path(api):
    steps = api.answer(PLAIN, FED | {"incline_length": "5 m", "angle": "20 deg"}, explain=True)["steps"]
    assert not {"rise", "incline_run"} & {step["symbol"] for step in steps}


@pytest.mark.parametrize(
    ("route", "body", "pointer"),
    [
        (PLAIN, FED | {"load": "9 kg"}, "/load"),
        (PLAIN, FED | {"item_mass": "9 kg", "item_spacing": "1 m"}, "/item_spacing"),
        (PLAIN, FED | {"throughput": "-1 t/h"}, "/throughput"),
        (PLAIN, FED | {"throughput": "6 t"}, "/throughput"),
        (PLAIN, FED | {"angle": "9 deg"}, "/incline_length"),
        (PLAIN, FED | {"incline_length": "9 m"}, "/angle"),
        (PLAIN, FED | {"incline_length": "9 m", "angle": "91 deg"}, "/angle"),
        (PLAIN, FED | {"incline_length": "9 m", "angle": "-91 deg"}, "/angle"),
        (PLAIN, FED | {"incline_length": "9 m", "angle": "9 deg", "rise": "0 m"}, "/rise"),
        (PLAIN, FED | {"rise": "-1 m"}, "/incline_run"),
        (INDEXING, INDEXED | {"dwell_time": None}, "/dwell_time"),
        (INDEXING, FED | {"acceleration": "1 m/s²"}, "/throughput"),
    ],
)
def test_refusals_on_both_routes(api, route, body, pointer):
    for refusal in (
        api.refusal(route, body),
        api.refusal(route.replace("tension", "selection"), {k: v for k, v in body.items() if k != "chain"}),
    ):
        assert slug(refusal) == "invalid-input"
        assert pointer in pointers(refusal)


@pytest.mark.parametrize(("route", "body"), [(PLAIN, FED), (INDEXING, INDEXED)])
def test_a_selection_takes_them_all(api, route, body):
    body = body | {"incline_length": "4 m", "angle": "-25 deg"}
    asked = {k: v for k, v in body.items() if k != "chain"} | {"limit": 2}
    answer = api.answer(route.replace("tension", "selection"), asked)
    assert (answer["passed"], "downhill" in warned(answer)) == (True, True)
    for each in answer["result"]["candidates"]:
        assert api.result(route, body | {"chain": each["chain"]}).items() <= each.items()


def answered(catalog, machine, *needed):
    bodies = (body for body in designs(machine, catalog, Random(machine), 300) if all(map(body.get, needed)))
    found = [(body, answer) for body in bodies if (answer := run(catalog, MACHINES[machine][0], body))]
    assert len(found) > 40
    return found


@BOTH
def test_downhill_is_uphill_with_a_warning(catalog, machine):
    for body, up in answered(catalog, machine, "rise"):
        down = run(catalog, MACHINES[machine][0], body | {"rise": scaled(body["rise"], -1)})
        (warning,) = (each for each in down["warnings"] if each not in up["warnings"])
        assert (warning["code"], "brake" in warning["message"]) == ("downhill", True)
        assert (down["result"], down["checks"]) == (up["result"], up["checks"]), body


@BOTH
def test_length_and_angle_agree_with_run_and_rise(catalog, machine):
    dice = Random(1)
    for body, _ in answered(catalog, machine, "incline_run"):
        length, angle = between(dice, 2, 9), dice.uniform(-89, 89)
        sides = {"incline_run": f"{length * cos(radians(angle))} m", "rise": f"{length * sin(radians(angle))} m"}
        slope = {"incline_run": None, "rise": None, "incline_length": f"{length} m", "angle": f"{angle} deg"}
        one, other = (run(catalog, MACHINES[machine][0], body | each) for each in (sides, slope))
        assert (one["passed"], warned(one)) == (other["passed"], warned(other)), body
        for name in ("tension", "power", "rise"):
            assert other["result"][name] == about(**one["result"][name]), body


@BOTH
def test_more_throughput_never_makes_a_pass_and_none_is_kinder_than_its_load(catalog, machine):
    dice, route, verdicts = Random(2), MACHINES[machine][0], set()
    for body, _ in answered(catalog, machine, "speed" if machine == "conveyors" else "feed"):
        flow = q(between(dice, 100, 1e5), "kg/h")
        fed = body | {"load": None, "throughput": flow} | ({"dwell_time": "1 s"} if "feed" in body else {})
        answer = run(catalog, route, fed)
        verdicts.add(answer["passed"])
        loaded = run(catalog, route, body | {"load": scaled(answer["result"]["load"], 1.000005)})
        assert answer["result"]["tension"]["value"] >= 0.9999 * loaded["result"]["tension"]["value"], fed
        for factor in () if answer["passed"] else (1.1, 3):
            assert not run(catalog, route, fed | {"throughput": scaled(flow, factor)})["passed"], fed
    assert {True, False} <= verdicts


@pytest.mark.parametrize("route", [PLAIN, "conveyors/selection"])
def test_the_drawing_shows_what_was_stated(api, route):
    body = FED | {"chain": FED["chain"] if route == PLAIN else None, "incline_length": "8 m", "angle": "-30 deg"}
    asked = {name: value for name, value in body.items() if value is not None}
    drawing = api.post(f"/v1/{route}", json=asked, params={"format": "svg"}).text
    for words in ("Throughput 6", "at -30°", "8 m along the slope", ">Fall<", ">4 m<", "brake"):
        assert words in drawing
