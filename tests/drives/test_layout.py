import cmath
import math
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.operations import OPERATIONS
from tests.support.api import check, failed, pointers, warned
from tests.support.steps import assert_steps_add_up

LAYOUT = "drives/layout"


def at(x, y, teeth=20, side="inside", **more):
    return {"teeth": teeth, "x": f"{x:.9f} mm", "y": f"{y:.9f} mm", "side": side, **more}


def layout(*sprockets, **more):
    """On RS40, 20 teeth have a pitch radius of 12.7 / (2 sin 9°) = 40.592 mm, and an outside radius of 43.90."""
    return {"chain": "RS40", "sprockets": list(sprockets), **more}


def wraps(result):
    return [each["wrap_angle"]["value"] for each in result["sprockets"]]


def place(point):
    return complex(point["x"]["value"], point["y"]["value"])


TENSIONED = (at(0, 0), at(600, 0), at(300, 60, side="outside"))


def test_a_right_triangle(api):
    # Equal sprockets: the spans are the sides, 1200 mm in all, and the wraps are the exterior angles, 20 links in all.
    answer = api.answer(LAYOUT, layout(at(0, 0), at(400, 0), at(0, 300)), explain=True)
    result = answer["result"]
    assert (result["exact_links"], result["links"]) == (pytest.approx(1200 / 12.7 + 20, abs=1e-3), 116)
    assert result["slack"]["value"] == pytest.approx(116 * 12.7 - 1200 - 254)
    assert wraps(result) == pytest.approx([90, 143.130, 126.870], abs=1e-3)
    assert [each["engaged_teeth"] for each in result["sprockets"]] == [5, 7, 7]
    assert [span["length"]["value"] for span in result["spans"]] == [400, 500, 300]
    assert place(result["spans"][0]["start"]) == pytest.approx(-40.592j, abs=1e-3)
    assert place(result["spans"][0]["end"]) == pytest.approx(400 - 40.592j, abs=1e-3)
    assert (result["order"], answer["passed"], warned(answer)) == ("counterclockwise", None, ["low_wrap"])
    assert_steps_add_up(answer)


def test_an_outside_idler(api):
    # Centers hypot(300, 60) = 305.941 apart; span sqrt(305.941² - 81.184²) = 294.973;
    # it slopes by asin(81.184 / 305.941) - atan(60 / 300) = 15.388° - 11.310° = 4.078°.
    result = api.result(LAYOUT, layout(*TENSIONED))
    assert wraps(result) == pytest.approx([184.078, 184.078, 8.157], abs=2e-3)
    assert result["exact_links"] == pytest.approx((600 + 2 * 294.973) / 12.7 + 20 * 376.313 / 360, abs=2e-3)


@given(st.integers(9, 60), st.floats(1, 4), st.floats(1.3, 10))
def test_two_sprockets_agree_with_chain_length(api, small, ratio, spread):
    large = min(120, round(small * ratio))
    distance = spread * 12.7 * (small + large + 4) / (2 * math.pi)
    drive = {"chain": "RS40", "driver_teeth": small, "driven_teeth": large, "center_distance": f"{distance:.9f} mm"}
    result = api.result(LAYOUT, layout(at(0, 0, small), at(distance, 0, large)))
    assert result["exact_links"] == pytest.approx(api.result("drives/length", drive)["exact_links"], abs=0.15)


def random_loop(rng):
    """Sprockets on a circle, with outside idlers pressed into some of the spans."""
    count = rng.randint(3, 10)
    corners = [cmath.rect(3000, 2 * math.pi * (i + rng.uniform(-0.1, 0.1)) / count) for i in range(count)]
    loop = []
    for here, following in zip(corners, corners[1:] + corners[:1], strict=True):
        loop.append((here, rng.randint(9, 60), "inside"))
        if rng.random() < 0.5:
            loop.append(((here + following) * rng.uniform(0.4, 0.48), rng.randint(9, 30), "outside"))
    return loop


@pytest.mark.parametrize("seed", range(25))
def test_rotation_mirror_reversal_and_start_change_nothing(api, seed):
    def solved(loop):
        return api.result(LAYOUT, layout(*(at(c.real, c.imag, teeth, side) for c, teeth, side in loop)))

    rng = random.Random(seed)
    loop = random_loop(rng)
    base, turn, shift = solved(loop), cmath.rect(1, rng.uniform(0, 7)), rng.randrange(len(loop))
    angles = wraps(base)
    signed = [wrap if side == "inside" else -wrap for wrap, (*_, side) in zip(angles, loop, strict=True)]
    assert sum(signed) == pytest.approx(360, abs=0.01)
    for variant, expected in (
        ([(c * turn + 500j, *rest) for c, *rest in loop], angles),
        ([(c.conjugate(), *rest) for c, *rest in loop], angles),
        (loop[::-1], angles[::-1]),
        (loop[shift:] + loop[:shift], angles[shift:] + angles[:shift]),
    ):
        result = solved(variant)
        assert result["exact_links"] == pytest.approx(base["exact_links"], abs=0.01)
        assert wraps(result) == pytest.approx(expected, abs=2e-3)


@pytest.mark.parametrize("degrees", [0, 17, 45, 90, 133, 180, 301])
def test_equal_sprockets_in_a_line(api, degrees):
    centers = [cmath.rect(distance, math.radians(degrees)) for distance in (0, 254, 508, 762)]
    answer = api.answer(LAYOUT, layout(*(at(round(c.real, 2), round(c.imag, 2)) for c in centers)))
    assert wraps(answer["result"]) == pytest.approx([180, 0, 0, 180], abs=0.01)
    assert answer["result"]["exact_links"] == pytest.approx(2 * 762 / 12.7 + 20, abs=0.01)
    assert {"barely_engaged", "second_contact"} <= set(warned(answer))


@pytest.mark.parametrize(
    ("sprockets", "words", "named"),
    [
        ((at(0, 0), at(500, 0), at(500, 87)), "overlap", {1, 2}),
        ((at(0, 0), at(0, 0)), "overlap", {0, 1}),
        ((at(0, 0), at(500, 0), at(0, 500), at(500, 500)), "crosses itself", {0, 1, 2, 3}),
        ((at(0, 0), at(300, 0, 60), at(600, 0)), "runs through sprocket 2", {0, 1, 2}),
        ((at(0, 0), at(600, 0), at(300, 200, side="outside")), "cannot touch sprocket 3", {2}),
        ((at(0, 0, 60), at(600, 0, 60), at(300, 20)), "cannot touch sprocket 3", {2}),
        ((at(0, 0), at(900, 0), at(900, 600), at(450, 300, name="Idler"), at(0, 600)), "touch sprocket 4 (Idler)", {3}),
        ((at(0, 0), at(600, 0, side="outside")), "at least two", {1}),
    ],
)
def test_impossible_layouts_name_their_sprockets(api, sprockets, words, named):
    refusal = api.refusal(LAYOUT, layout(*sprockets))
    assert refusal["type"] == "/problems/impossible-geometry"
    assert words in refusal["detail"]
    assert {int(pointer.split("/")[2]) for pointer in pointers(refusal)} == named


def test_sides_that_are_all_reversed_are_refused(api):
    corners = [at(0, 0, side="outside"), at(400, 50), at(800, 0, side="outside"), at(800, 800, side="outside")]
    refusal = api.refusal(LAYOUT, layout(*corners, at(400, 750), at(0, 800, side="outside")))
    assert "side" in refusal["detail"]


def test_order_chooses_between_two_paths(api):
    sprockets = (at(0, 0, 60), at(800, 0, 60), at(400, 20, side="outside"))
    shorter, longer = api.answer(LAYOUT, layout(*sprockets)), api.answer(LAYOUT, layout(*sprockets, order="clockwise"))
    assert (warned(shorter), warned(longer)) == (["two_paths"], [])
    assert shorter["warnings"][0]["value"] == longer["result"]["exact_links"] > shorter["result"]["exact_links"]


@pytest.mark.parametrize(("direction", "travel"), [("0 deg", 8), ("180 deg", -8)])
def test_a_sliding_shaft(api, direction, travel):
    # 20 + 2 x 500 / 12.7 = 98.74, so 100 links, which need 40 pitches = 508 mm between the shafts.
    result = api.result(LAYOUT, layout(at(0, 0), at(500, 0), adjustable={"sprocket": 1, "direction": direction}))
    assert (result["links"], result["slack"]["value"]) == (100, 0)
    assert result["adjustment"]["travel"]["value"] == pytest.approx(travel)
    assert place(result["adjustment"]) == place(result["sprockets"][1]) == 508


@pytest.mark.parametrize("seed", range(15))
def test_the_adjusted_position_takes_up_an_even_count(api, seed):
    rng = random.Random(seed)
    loop = random_loop(rng)
    index = rng.randrange(len(loop))
    sprockets = [at(c.real, c.imag, teeth, side) for c, teeth, side in loop]
    direction = cmath.phase(loop[index][0]) + rng.uniform(-0.5, 0.5)
    result = api.result(LAYOUT, layout(*sprockets, adjustable={"sprocket": index, "direction": f"{direction} rad"}))
    moved = place(result["adjustment"])
    assert moved == pytest.approx(loop[index][0] + cmath.rect(result["adjustment"]["travel"]["value"], direction), 1e-5)
    sprockets[index] = at(moved.real, moved.imag, *loop[index][1:])
    again = api.result(LAYOUT, layout(*sprockets))
    assert again["exact_links"] == pytest.approx(result["links"], abs=0.01)
    assert (again["links"], result["links"] % 2) == (result["links"], 0)


@pytest.mark.parametrize(
    ("on_sprocket", "on_request"),
    [
        ({"adjustable": {"direction": "270 deg"}}, {}),
        ({"adjustable": True, "direction": "down"}, {}),
        ({"adjustable": {"value": -90, "unit": "deg"}}, {}),
        ({"adjustable": {"direction": {"x": 0, "y": -1}}}, {}),
        ({"name": "Idler", "adjustable": False}, {"adjustable": {"sprocket": "Idler", "direction": [0, -2]}}),
        ({}, {"adjustable": 2, "direction": "-90°"}),
    ],
)
def test_ways_to_name_the_adjustable_sprocket(api, on_sprocket, on_request):
    documented = api.result(LAYOUT, layout(*TENSIONED, adjustable={"sprocket": 2, "direction": "-90 deg"}))
    result = api.result(LAYOUT, layout(*TENSIONED[:2], TENSIONED[2] | on_sprocket, **on_request))
    assert result["sprockets"][2]["y"] == documented["sprockets"][2]["y"]
    assert result["adjustment"]["travel"]["value"] > 0


def test_a_count_of_the_callers_choice(api):
    body = layout(at(0, 0), at(500, 0), adjustable={"sprocket": 1, "direction": "0 deg"})
    answer = api.answer(LAYOUT, body | {"links": 89})
    assert (answer["result"]["links"], warned(answer)) == (90, ["links_rounded_up"])
    assert answer["result"]["adjustment"]["x"]["value"] == pytest.approx(35 * 12.7)


@pytest.mark.parametrize(
    "change",
    [
        {"adjustable": {"sprocket": 2, "direction": "0 deg"}},
        {"adjustable": {"sprocket": 2, "direction": "90 deg"}, "links": 130},
        {"adjustable": {"sprocket": 2, "direction": "90 deg"}, "links": 100},
    ],
)
def test_no_position_takes_up_the_count(api, change):
    refusal = api.refusal(LAYOUT, layout(*TENSIONED[:2], at(300, 75, side="outside")) | change)
    assert (refusal["type"], pointers(refusal)) == ("/problems/impossible-geometry", ["/adjustable"])
    assert "No position of sprocket 3" in refusal["detail"]


def test_an_offset_link_allows_an_odd_count(api):
    answer = api.answer(LAYOUT, layout(at(0, 0), at(500, 0), offset_link=True))
    assert (answer["result"]["links"], warned(answer)) == (99, ["offset_link"])


def test_checks(api):
    triangle = api.answer(LAYOUT, layout(at(0, 0, role="driver"), at(400, 0), at(0, 300)))
    assert (failed(triangle), check(triangle, "wrap_angle")["value"]["value"]) == (["wrap_angle"], 90)
    pair = api.answer(LAYOUT, layout(at(0, 0, 15), at(330, 0, 121)))
    assert failed(pair) == ["wrap_angle", "speed_ratio", "large_sprocket_teeth"]


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"sprockets": [at(0, 0)]}, "/sprockets"),
        ({"sprockets": [at(100 * i, 0) for i in range(21)]}, "/sprockets"),
        ({"sprockets": [at(0, 0, name="A"), at(500, 0, name="A")]}, "/sprockets/1/name"),
        ({"sprockets": [at(0, 0, name="A\nB"), at(500, 0)]}, "/sprockets/0/name"),
        ({"sprockets": [at(0, 0, adjustable=True), at(500, 0)]}, "/sprockets/0/adjustable/direction"),
        ({"sprockets": [at(0, 0, direction="up"), at(500, 0)]}, "/sprockets/0/direction"),
        ({"sprockets": [at(0, 0, adjustable="up"), at(500, 0, adjustable="up")]}, "/sprockets/0/adjustable"),
        ({"adjustable": {"sprocket": 3, "direction": "0 deg"}}, "/adjustable/sprocket"),
        ({"adjustable": {"sprocket": True, "direction": "0 deg"}}, "/adjustable/sprocket"),
        ({"adjustable": {"sprocket": 0, "direction": 90}}, "/adjustable/direction"),
        ({"adjustable": {"sprocket": 0, "direction": [0, 0]}}, "/adjustable/direction"),
        ({"links": 120}, "/links"),
    ],
)
def test_bad_input(api, change, pointer):
    assert pointers(api.refusal(LAYOUT, layout(*TENSIONED) | change))[0] == pointer


def test_explaining_the_example_changes_nothing(api):
    example = OPERATIONS[LAYOUT].example
    explained = api.answer(LAYOUT, example, explain=True)
    assert_steps_add_up(explained)
    assert (explained["result"], explained["passed"], warned(explained)) == (api.result(LAYOUT, example), True, [])


@pytest.mark.parametrize("name", ["{value}", "{{limit}}", "Drum\u00a01", "主\u3000軸"])
def test_a_name_stays_text(api, name):
    sprockets = [at(0, 0) | {"name": name, "role": "driver"}, at(400, 0), at(0, 300)]
    answer = api.answer(LAYOUT, layout(*sprockets))
    assert f"({name})" in answer["checks"][0]["message"]
