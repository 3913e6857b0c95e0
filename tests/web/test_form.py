"""Typing: errors, late answers, units, completions and the keyboard."""

import re

from playwright.sync_api import expect

LENGTH = re.compile(r"/v1/drives/length\?units=si$")


def test_a_bad_field_shows_its_error_and_the_results_go_stale(web):
    web.open("drives/length").enter(center_distance="220 kW")
    expect(web.error_at("center_distance")).to_contain_text(re.compile("Center distance.*kW"))
    expect(web.field("center_distance")).to_have_attribute("aria-invalid", "true")
    expect(web.page.get_by_text("Out of date")).to_be_visible()
    expect(web.part("#status")).not_to_contain_text("Passed")
    expect(web.button("Calculation sheet")).to_have_count(0)

    web.enter(center_distance="220")
    expect(web.error_at("center_distance")).to_be_hidden()
    expect(web.page.get_by_text("Out of date")).to_be_hidden()


def test_an_error_unfolds_its_field(web):
    expect(web.open("drives/length").field("pitch")).to_be_hidden()
    web.enter(chain="")
    expect(web.error_at("pitch")).to_be_visible()
    web.button("Go to field").click()
    expect(web.field("chain")).to_be_focused()


def test_a_misspelt_chain_offers_the_nearest(web):
    web.open("drives/length").enter(chain="RS60-LDM-1")
    web.field("chain").blur()
    web.error_at("chain").get_by_role("button", name="RS60-LMD-1").click()
    expect(web.part("#status")).to_contain_text("RS60-LMD-1")


def test_a_late_answer_never_overwrites_a_newer_one(web):
    # A fetch that cannot be aborted, and whose first answer waits to be released.
    web.open("drives/length").page.evaluate(
        """() => {
            const send = fetch;
            window.fetch = async (url, { signal, ...options }) => {
                const response = await send(url, options);
                if (window.release) return response;
                const answer = await response.json();
                await new Promise((resolve) => (window.release = resolve));
                return { ok: true, json: async () => answer };
            };
        }"""
    )
    web.field("center_distance").fill("1000")
    expect(web.page.get_by_text("Out of date")).to_be_visible()
    expect(web.part("#status")).to_contain_text("Updating")
    expect(web.button("Calculation sheet")).to_be_disabled()
    web.page.wait_for_function("() => Boolean(window.release)")

    # 30 + 2 × 26.25 + (30 / 2π)² / 26.25 = 83.4 links
    web.enter(center_distance="500")
    expect(web.figure("Links")).to_have_text("84")
    web.page.evaluate("() => (release(), new Promise(requestAnimationFrame))")
    assert web.figure("Links").inner_text() == "84"


def test_a_lost_connection_is_told_and_can_be_retried(web):
    web.open("drives/length").page.route(LENGTH, lambda route: route.abort(), times=1)
    web.enter(center_distance="500")
    expect(web.part(".verdict")).to_contain_text("did not answer")
    expect(web.page.get_by_text("Out of date")).to_be_visible()
    web.button("Try again").click()
    expect(web.figure("Links")).to_have_text("84")


def test_a_unit_is_typed_or_chosen(web):
    # 30 + 2 × 26 + (30 / 2π)² / 26 = 82.88 links
    web.open("drives/length").enter(center_distance="19 1/2 in")
    expect(web.figure("Exact links")).to_have_text("82.88")
    web.field("center_distance").blur()
    unit = web.page.get_by_label("Unit of Center distance")
    expect(unit).to_have_value("in")
    unit.select_option("mm")
    web.enter(center_distance="220")
    expect(web.figure("Exact links")).to_have_text("55.07")


def test_a_chain_is_completed_by_keyboard_or_mouse(web):
    chain, options = web.open("drives/length").field("chain"), web.page.get_by_role("listbox").get_by_role("option")
    chain.fill("rs8")
    expect(options.first).to_contain_text("RS80-1")
    chain.press("ArrowDown")
    chain.press("Enter")
    expect(chain).to_have_value("RS80-1")
    expect(options).to_have_count(0)

    chain.fill("RS50-LMD")
    options.filter(has_text="RS50-LMD-2").click()
    expect(web.part("#status")).to_contain_text("RS50-LMD-2")


def test_the_keyboard_reaches_every_control_and_keeps_its_place(web):
    keyboard = web.open().page.keyboard
    controls = web.part("a, button, summary, select, input:not([type=radio]), input:checked").filter(visible=True)
    controls.evaluate_all("all => all.forEach((each) => each.addEventListener('focus', () => (each.reached = true)))")
    for _ in range(controls.count() + web.part(".scroller").count()):
        keyboard.press("Tab")
    assert controls.evaluate_all("all => all.filter((each) => !each.reached).map((each) => each.outerHTML)") == []

    web.page.get_by_role("radio", name="RS80-1").focus()
    keyboard.press("ArrowDown")
    keyboard.press("ArrowDown")
    third = web.page.get_by_role("radio").nth(2)
    expect(third).to_be_focused()
    expect(web.figure("Chain")).to_have_text(third.get_attribute("value"))

    web.button("U.S.").press("Enter")
    expect(web.settled().button("U.S.")).to_be_focused()
    web.link("Check and adjust").press("Enter")
    expect(web.page.get_by_role("heading", name="Drive check")).to_be_focused()


def test_sprockets_are_added_and_numbered_as_the_messages_number_them(web):
    web.open("drives/layout").button("Add sprocket").click()
    expect(web.field("sprockets.4.name")).to_be_focused()
    expect(web.page.get_by_role("group", name="Sprocket 5").locator(".error:visible")).to_have_count(3)
    web.button("Remove sprocket 5").click()
    expect(web.settled().part(".checks")).to_contain_text("sprocket 2 (Drum)")
    expect(web.page.get_by_role("group", name="Sprocket 2").get_by_label("Name")).to_have_value("Drum")
