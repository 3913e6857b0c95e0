"""The four layouts, worked by hand in kgf. M = 4.02 kg/m and f1 = 0.14 unless a test says otherwise."""

import pytest

from tests.support.api import check, failed, pointers, warned
from tests.support.conveyors import LEVEL, PLAIN, SLATS, about, kgf, kw, slug


def test_horizontal(api):
    answer = api.answer(PLAIN, LEVEL)
    result = answer["result"]
    pull = (400 + 2.1 * 4.02 * 10) * 0.14
    assert (result["layout"], result["tension"], result["power"]) == ("horizontal", kgf(pull), kw(pull, 20))
    assert result["design_tension"] == kgf(pull * 1.2 * 0.6)
    assert [round(result[name]["value"], 4) for name in ("tension", "design_tension", "power")] == [
        0.6651,
        0.4789,
        0.2439,
    ]
    assert check(answer, "allowable_load")["limit"] == about(2.65, "kN")
    assert answer["passed"] is True


def test_vertical_lifts_only_the_goods_with_its_power(api):
    result = api.result(PLAIN, SLATS | {"rise": "5 m"})
    assert (result["layout"], result["tension"], result["power"]) == ("vertical", kgf(400 + 4.02 * 5), kw(400, 20))


@pytest.mark.parametrize("path", [{}, {"incline_run": "0 m"}, {"level_length": "0 m"}])
def test_vertical_needs_no_friction(api, path):
    rollerless = SLATS | path | {"chain": "RS35-LMC", "rise": "5 m"}
    assert api.result(PLAIN, rollerless)["friction"] is None
    assert "unused_field" in warned(api.answer(PLAIN, rollerless | {"friction": 0.2}))


def test_steep_incline_clamps_the_return_run_and_credits_its_weight(api):
    result = api.result(PLAIN, SLATS | {"incline_run": "4 m", "rise": "3 m"})
    pull = (400 + 4.02 * 5) * (0.56 + 3) / 5  # L f1 - H = -2.44, taken as 0
    assert (result["layout"], result["length"], result["tension"]) == ("inclined", about(5, "m"), kgf(pull))
    assert result["power"] == kw(pull - 4.02 * 2.44, 20)


@pytest.mark.parametrize(("rise", "drag", "credit"), [(1.3, 0.1, 0), (1.4, 0, 0), (1.5, 0, 0.1)])
@pytest.mark.parametrize("level", [None, 6])
def test_both_sides_of_the_clamps(api, level, rise, drag, credit):
    """L f1 = 1.4 m: below that rise the return run drags, and above it the return run helps."""
    path = {"level_length": level and f"{level} m", "incline_run": "10 m", "rise": f"{rise} m"}
    result = api.result(PLAIN, SLATS | path)
    slope = (100 + rise**2) ** 0.5
    if level:
        w = 400 / (6 + slope)
        pull = (w + 2.1 * 4.02) * 6 * 0.14 + (w + 4.02) * (1.4 + rise) + 1.1 * 4.02 * drag
    else:
        pull = (400 + 4.02 * slope) * (1.4 + rise) / slope + 1.1 * 4.02 * drag
    assert (result["tension"], result["power"]) == (kgf(pull), kw(pull - 4.02 * credit, 20))


def test_horizontal_then_inclined_carries_its_outline(api):
    result = api.result(PLAIN, SLATS | {"level_length": "5 m", "incline_run": "4 m", "rise": "3 m"})
    assert result["tension"] == kgf((40 + 2.1 * 4.02) * 5 * 0.14 + (40 + 4.02) * (0.56 + 3))
    assert result["layout"] == "horizontal_inclined"
    assert [result[name]["value"] for name in ("level_length", "incline_run", "rise", "length")] == [5, 4, 3, 10]


@pytest.mark.parametrize(
    ("edge", "below", "above"),
    [(15, 1.0, 1.2), (30, 1.2, 1.4), (50, 1.4, 1.6), (70, 1.6, 2.2), (90, 2.2, 2.8), (110, 2.8, 3.2)],
)
def test_an_edge_belongs_to_the_slower_band(api, edge, below, above):
    in_feet = f"{edge / 0.3048:.6g} ft/min"
    for speed, factor in ((f"{edge} m/min", below), (in_feet, below), (f"{edge * 1.000003} m/min", above)):
        result = api.result(PLAIN, LEVEL | {"speed": speed})
        assert result["design_tension"] == kgf(67.8188 * factor * 0.6)


def test_the_speed_table_ends_at_120(api):
    for speed in ("2 m/s", "393.701 ft/min"):
        assert api.result(PLAIN, LEVEL | {"speed": speed})["speed_factor"]["value"] == 3.2
    refusal = api.refusal(PLAIN, LEVEL | {"speed": "120.001 m/min"})
    assert slug(refusal) == "out-of-range"
    assert "120 m/min" in refusal["detail"]
    assert "beyond_speed_table" in warned(api.answer(PLAIN, LEVEL | {"speed": "130 m/min", "speed_factor": 4}))


@pytest.mark.parametrize(
    ("length", "spacing", "items"),
    [("2.1 m", "300 mm", 7), ("2.11 m", "300 mm", 8), ("2 m", "5 m", 1), ("7 ft", "4 in", 21)],
)
def test_spaced_goods_are_whole_items(api, length, spacing, items):
    body = SLATS | {"load": None, "level_length": length, "item_mass": "5 kg", "item_spacing": spacing}
    assert api.result(PLAIN, body)["load"] == about(5 * items, "kg")


def test_an_empty_conveyor(api):
    assert api.result(PLAIN, LEVEL | {"load": "0 kg"})["tension"] == kgf(2.1 * 4.02 * 10 * 0.14)
    assert api.result(PLAIN, SLATS | {"load": "0 kg", "rise": "3 m", "incline_run": "0 m"})["power"] == about(0, "kW")


def test_the_callers_factors(api):
    factors = {"chains": 3, "load_share": 0.4, "friction": 0.25, "speed_factor": 1.5, "efficiency": 0.8}
    result = api.result(PLAIN, LEVEL | factors)
    pull = (400 + 2.1 * 4.53 * 10) * 0.25
    assert (result["design_tension"], result["power"]) == (kgf(pull * 1.5 * 0.4), kw(pull / 0.8, 20))
    assert {result[name]["basis"] for name in ("friction", "speed_factor", "load_share")} == {"given"}


def test_too_weak_is_a_failed_check(api):
    answer = api.answer(PLAIN, LEVEL | {"load": "2700 kg"})  # 2784.4 x 0.14 x 0.72 = 280.7 kgf, against 270
    assert (answer["passed"], failed(answer)) == (False, ["allowable_load"])


def test_reversing_adds_half_the_take_up(api):
    answer = api.answer(PLAIN, LEVEL | {"reversing": True})
    result = answer["result"]
    take_up = (4.02 + 40) * 10 * 0.14 * 2 * 1.5
    assert (result["take_up_force"], result["tension"]) == (kgf(take_up), kgf(67.8188 + take_up / 2))
    assert result["design_tension"] == kgf((67.8188 + take_up / 2) * 1.2 * 0.6)
    assert result["power"] == kw(67.8188, 20)
    assert "estimated" in warned(answer)


def test_reversing_on_a_slope_warns_of_the_way_down(api):
    answer = api.answer(PLAIN, SLATS | {"rise": "5 m", "reversing": True})
    assert answer["result"]["take_up_force"] == kgf((400 + 4.02 * 5) * 0.14 * 3)
    assert "reversing_downhill" in warned(answer)


@pytest.mark.parametrize(
    ("change", "kind", "pointer", "word"),
    [
        ({"level_length": None}, "invalid-input", "/level_length", "vertical"),
        ({"incline_run": "4 m"}, "invalid-input", "/rise", "needs rise"),
        ({"rise": "1 m"}, "invalid-input", "/incline_run", "incline_run"),
        ({"level_length": "0 m"}, "impossible-geometry", "/level_length", "no length"),
        ({"load": None}, "invalid-input", "/load", "item_spacing"),
        ({"load": None, "item_spacing": "1 m"}, "invalid-input", "/item_mass", "needs item_mass"),
        ({"item_mass": "5 kg", "item_spacing": "1 m"}, "invalid-input", "/load", "only one"),
        ({"item_mass": "401 kg"}, "invalid-input", "/load", "at least item_mass"),
        ({"item_length": "1 m"}, "invalid-input", "/item_mass", "needs item_mass"),
        ({"item_mass": "5 kg", "rollers_per_item": 1}, "invalid-input", "/rollers_per_item", "at least 2"),
        ({"hub_diameter": "40 mm"}, "invalid-input", "/teeth", "needs teeth"),
        ({"chains": 3}, "missing-data", "/load_share", "load_share"),
        ({"load_share": 0.4}, "invalid-input", "/load_share", "at least 0.5"),
    ],
)
def test_refusals(api, change, kind, pointer, word):
    refusal = api.refusal(PLAIN, LEVEL | change)
    assert (slug(refusal), pointers(refusal)[0]) == (kind, pointer)
    assert word in refusal["detail"]
