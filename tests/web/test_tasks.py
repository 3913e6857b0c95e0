"""Each task gives the right answer, and shows it."""

import re

from playwright.sync_api import expect

from app.operations import OPERATIONS
from app.views.drawings import DRAWINGS
from tests.web.configurator import CRAMPED, PHONE


def tour(web):
    """Opens every task through the navigation, and gives each one's name while it is open."""
    for group in web.part("#groups a").all():
        if not group.get_attribute("aria-current"):
            web.follow(group)
        for tab in web.part("#tasks a").all():
            if not tab.get_attribute("aria-current"):
                web.follow(tab)
            yield re.match(r"#([^?]+)", tab.get_attribute("href"))[1]


def test_every_task_opens_on_a_working_example_and_fits_a_phone(visit, server):
    web = visit(server.url, viewport=PHONE).open()
    seen = set()
    for name in tour(web):
        seen.add(name)
        assert web.page.evaluate("document.documentElement.scrollWidth") == PHONE["width"], name
        if name in OPERATIONS:
            assert not re.search(r"undefined|NaN|\[object|null", web.part("main").inner_text()), name
            assert re.search("Passed|Calculated", web.part("#status").inner_text()), name
            assert web.part(".lead dd").count() >= 3, name
            assert web.part(".picture svg").is_visible() == (name in DRAWINGS), name
        else:
            assert web.part(".answer .panel").count(), name
    assert seen >= {*OPERATIONS, "chains"}
    assert "summaries" not in seen
    assert web.refusals == []


def test_the_guides_drive_example_typed_into_an_empty_form(web):
    web.open("drives/selection?empty=1")
    typed = {"power": "37", "driver_rpm": "750", "driven_rpm": "250", "center_distance": "220", "max_length": "500"}
    for name, text in (typed | {"driver_shaft": "45", "driven_shaft": "60"}).items():
        web.field(name).press_sequentially(text)
    web.field("impact").select_option("smooth")
    web.settled()
    shown = [web.figure(label).inner_text() for label in ("Chain", "Driver teeth", "Driven teeth", "Links")]
    assert shown == ["RS60-3", "15", "45", "56"]
    expect(web.part(".verdict")).to_contain_text("Passed")


def test_candidates_stand_beside_the_drawing_or_the_chart(web):
    web.open(CRAMPED)
    table, picture = web.part(".candidates").bounding_box(), web.part(".picture").bounding_box()
    assert table["y"] == picture["y"]
    assert table["x"] + table["width"] < picture["x"]
    expect(web.part(".picture svg")).to_contain_text("56 links")

    # 37 kW of 15 kW × 2.5 for three strands.
    best = web.part(".candidates tbody tr").first
    expect(best).to_contain_text("99 %")
    assert best.locator(".track span").evaluate("bar => bar.style.width") == "99%"
    expect(web.part(".checks tr", has_text="Rated power")).to_contain_text(re.compile(r"37 kW, limit 37\.\d+ kW"))

    web.button("Rating chart").click()
    expect(web.part(".picture svg")).to_contain_text("Duty: 37 kW at 750 rpm")
    web.button("Enlarge").click()
    assert web.part(".picture svg").bounding_box()["width"] >= 720

    web.page.get_by_text("Rejected chains").click()
    web.page.get_by_text("Each chain's reason").click()
    expect(web.part(".rejected tr", has_text="RS40-1")).to_contain_text("Rated power")


def test_another_candidate_brings_its_own_figures_drawing_and_sheet(web):
    web.open().page.get_by_role("radio", name="RS100-1").check()
    expect(web.figure("Chain")).to_have_text("RS100-1")
    expect(web.part(".picture svg")).to_contain_text("RS100-1")
    expect(web.sheet().locator("body")).to_contain_text("RS100-1")
    before = [web.figure(label).inner_text() for label in ("Links", "Rated power")]

    web.follow(web.link("Check and adjust RS100-1"))
    expect(web.field("chain")).to_have_value("RS100-1")
    assert [web.figure(label).inner_text() for label in ("Links", "Rated power")] == before


def test_with_no_candidate_the_reasons_are_open(web):
    web.open().enter(max_length="100")
    expect(web.part(".verdict")).to_contain_text("No chain passes")
    expect(web.part(".rejected tbody tr").first).to_be_visible()
    expect(web.part(".picture")).to_have_count(0)


def test_a_weak_design_fails_and_an_estimate_stands_out(web):
    web.open("shuttles/tension").enter(chain="RS40")
    expect(web.part("#status")).to_contain_text("Failed")
    expect(web.part(".lead .utilization.over")).to_be_visible()
    expect(web.part(".warnings li", has_text="Speed factor")).to_contain_text("Estimated")


def test_the_unit_switch_converts_results_and_leaves_inputs_alone(web):
    web.open("drives/length").button("U.S.").click()
    expect(web.figure("Chain length")).to_have_text("42 in")  # 56 links of 3/4 in
    expect(web.part(".picture svg")).to_contain_text("42 in")
    expect(web.field("center_distance")).to_have_value("220")
    expect(web.page.get_by_label("Unit of Center distance")).to_have_value("mm")

    web.follow(web.link("Lifts")).follow(web.link("Lift: check"))
    expect(web.figure("Allowable load")).to_have_text("8813 lbf")  # 39.2 kN
    web.button("Gravimetric").click()
    expect(web.figure("Allowable load")).to_have_text("3997 kgf")


def test_the_catalog_is_searched_and_filtered(web):
    web.open("chains").enter(q="lambda", pitch="15.875", strands="2")
    rows = web.part(".chains tbody tr")
    expect(rows.filter(has_text="RS50-LMD-2")).to_have_count(1)
    assert [row for row in rows.all_inner_texts() if "-2" not in row or "15.875" not in row] == []
    assert web.download("CSV").path().read_text(encoding="utf-8").count("\n") == rows.count() + 1

    web.enter(q="", pitch="", strands="").button("Next").click()
    expect(web.part(".pager")).to_contain_text("51–100 of")
    web.enter(q="no such chain")
    expect(web.part(".pager")).to_contain_text("No chain matches")


def test_a_chain_is_compared_with_its_equivalent(web):
    web.open("chains?q=RS60")
    equivalents = web.part(".equivalents")
    expect(equivalents).to_contain_text("Equivalents of RS60-1")
    for number in ("RS60-1", "RS60-LMD-1"):
        equivalents.get_by_label(f"Compare {number}", exact=True).check()
        web.settled()
    web.button("Show side by side").click()
    expect(web.part(".comparison h2")).to_be_in_viewport()
    expect(web.part(".comparison .differs", has_text="Lube-free").locator("td")).to_have_text(["no", "yes"])
    expect(web.part(".comparison tr:not(.differs)", has_text="Pitch").first.locator("td")).to_have_text(
        ["19.05 mm"] * 2
    )

    web.page.reload()
    web.button("Remove RS60-1").click()
    expect(web.part(".comparison thead th")).to_contain_text(["RS60-LMD-1"])
    expect(web.part(".comparison thead th")).to_have_count(1)
