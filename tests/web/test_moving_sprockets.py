"""A layout's sprockets are moved in its drawing, and are numbered from 1."""

import re
from urllib.parse import parse_qs

import pytest
from playwright.sync_api import expect

from tests.web.configurator import PHONE


def pair(x="508 mm", y="0 mm"):
    """Two sprockets of 20 teeth, 40 pitches apart: 2 × 40 + 20 = 100 links."""
    first = "sprockets.0.teeth=20&sprockets.0.x=0 mm&sprockets.0.y=0 mm"
    return f"drives/layout?chain=RS40&{first}&sprockets.1.teeth=20&sprockets.1.x={x}&sprockets.1.y={y}"


def handle(web, number):
    return web.page.get_by_role("button", name=re.compile(f"^Move sprocket {number}"))


def middle(web, number):
    box = handle(web, number).bounding_box()
    return complex(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def in_address(web, name):
    return parse_qs(web.page.evaluate("location.hash").partition("?")[2])[name][0]


def test_a_dragged_sprocket_takes_the_links_the_form_and_the_address_with_it(web):
    web.open(pair())
    expect(web.figure("Links")).to_have_text("100")
    mouse, first, second = web.page.mouse, middle(web, 1), middle(web, 2)
    goal = first + (second - first) * 0.76  # 386 mm is 30.4 pitches: 80.8 links, so 82.
    mouse.move(second.real, second.imag)
    mouse.down()
    mouse.move(goal.real, goal.imag, steps=4)
    expect(web.part(".picture svg")).to_contain_text("82 links")
    expect(web.figure("Links")).to_have_text("82")
    # The redrawn picture keeps its scale until the button is let go, so the sprocket is still under the pointer.
    circle = web.part(".picture circle[stroke-dasharray]").nth(1).bounding_box()
    assert complex(circle["x"] + circle["width"] / 2, circle["y"] + circle["height"] / 2) == pytest.approx(goal, abs=2)
    mouse.up()
    x = web.settled().field("sprockets.1.x").input_value()
    assert float(x) == pytest.approx(386, abs=2)
    assert (in_address(web, "sprockets.1.x"), in_address(web, "sprockets.1.y")) == (f"{x} mm", "0 mm")

    web.page.go_back()
    expect(web.figure("Links")).to_have_text("100")


def test_arrow_keys_move_a_sprocket_in_its_own_units_and_it_keeps_the_focus(web):
    handle(web.open(pair(x="20 in", y="0 cm")), 2).focus()
    for key in ("Shift+ArrowRight", "ArrowLeft", "ArrowUp", "Shift+ArrowDown"):
        web.page.keyboard.press(key)
        expect(handle(web.settled(), 2)).to_be_focused()
    assert (in_address(web, "sprockets.1.x"), in_address(web, "sprockets.1.y")) == ("20.9 in", "-0.9 cm")
    expect(web.field("sprockets.1.x")).to_have_value("20.9")
    expect(web.part(".move-outcome")).to_have_text("104 links. Wraps: 180° on 1, 180° on 2")  # 2 × 41.8 + 20


def test_a_key_held_down_loses_no_step_and_the_example_takes_the_units_of_the_results(web):
    handle(web.open("drives/layout?units=us"), 2).focus()
    wraps = web.part(".move-outcome").inner_text()
    for _ in range(20):
        web.page.keyboard.down("ArrowRight")
    web.page.keyboard.up("ArrowRight")
    expect(web.field("sprockets.1.x")).to_have_value("25.6")  # 600 mm is 23.6 in.
    assert in_address(web.settled(), "sprockets.1.x") == "25.6 in"
    assert web.part(".move-outcome").inner_text() != wraps


def test_an_overlap_is_shown_and_can_be_left_or_undone(web):
    web.open(pair())
    mouse, first, second = web.page.mouse, middle(web, 1), middle(web, 2)
    mouse.move(second.real, second.imag)
    mouse.down()
    mouse.move(first.real + 20, first.imag)
    expect(web.part(".move-outcome")).to_contain_text("The teeth of sprocket 1 and sprocket 2 overlap")
    assert middle(web, 2) == pytest.approx(first + 20, abs=2)
    mouse.move(second.real - 50, second.imag)
    expect(web.part(".move-outcome")).to_contain_text("Wraps")
    web.page.keyboard.press("Escape")
    mouse.up()
    assert in_address(web.settled(), "sprockets.1.x") == "508 mm"

    handle(web, 2).drag_to(handle(web, 1), force=True)
    expect(web.settled().part("#status")).to_contain_text("No result")
    expect(handle(web, 2)).to_have_class(re.compile("refused"))
    web.button("Put it back").click()
    expect(web.settled().field("sprockets.1.x")).to_have_value("508")
    expect(web.part("#status")).to_contain_text("Passed")
    expect(handle(web, 2)).to_be_focused()


def test_a_finger_drags_a_sprocket_through_redraws_without_scrolling_the_page(visit, server):
    web = visit(server.url, viewport=PHONE, has_touch=True).open(pair())
    handle(web, 2).evaluate("each => each.scrollIntoView({block: 'center'})")
    first, second = middle(web, 1), middle(web, 2)
    screen = web.context.new_cdp_session(web.page)

    def touch(kind, *points):
        screen.send(
            "Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": at.real, "y": at.imag} for at in points]}
        )

    touch("touchStart", second)
    touch("touchMove", first + (second - first) * 0.76)
    expect(web.part(".picture svg")).to_contain_text("82 links")
    touch("touchMove", first + (second - first) * (0.5 - 0.25j))
    touch("touchEnd")
    expect(web.field("sprockets.1.y")).not_to_have_value("0")
    at = [float(web.settled().field(f"sprockets.1.{axis}").input_value()) for axis in "xy"]
    assert at == pytest.approx([254, 127], abs=4)


def test_the_form_and_the_results_count_from_1_and_the_address_from_0(web):
    web.open("drives/layout")
    expect(web.part(".row legend")).to_have_text([f"Sprocket {number}" for number in "1234"])
    assert not re.search(r"(?i)sprocket\s+0", web.part("main").inner_text())
    spans = web.page.get_by_role("group", name="Spans")
    expect(spans.locator("tbody td:nth-child(1)")).to_have_text(list("1234"))
    expect(spans.locator("tbody td:nth-child(2)")).to_have_text(list("2341"))

    adjustable = web.field("adjustable.sprocket")
    web.enter(**{"sprockets.3.name": ""})
    expect(adjustable.locator(":checked")).to_have_text("4")
    assert in_address(web, "adjustable.sprocket") == "3"
    expect(web.part(".picture svg")).to_contain_text("Sprocket 4 is shown adjusted")
    adjustable.select_option(label="3 (Feeder)")
    web.enter(**{"adjustable.direction": "90"})
    expect(web.part(".picture svg")).to_contain_text("Sprocket 3 is shown adjusted")
