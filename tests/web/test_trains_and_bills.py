"""A train's stages, and a design's bill."""

import csv

from playwright.sync_api import expect

from tests.web.configurator import CRAMPED

STEEP = "power=3.7+kW&driver_rpm=1450&driven_rpm=60&impact=moderate"


def test_a_steep_ratio_leads_to_a_train_whose_stages_open_as_drives(web):
    web.open(f"drives/selection?{STEEP}&driver_shaft=20+mm&driven_shaft=50+mm")
    expect(web.part(".verdict")).to_contain_text("Failed")
    web.follow(web.link("Find a train of two or three stages"))
    expect(web.part(".verdict")).to_contain_text("Passed")
    assert abs(float(web.figure("Driven rpm").inner_text()) / 60 - 1) <= 0.02
    rows = web.part(".stages > .scroller tbody tr")
    expect(rows).to_have_count(2)
    expect(web.part(".bill tbody tr", "sprocket")).to_have_count(4)

    chain, _, _, links = rows.last.locator("td").all_inner_texts()[:4]
    web.follow(rows.last.get_by_role("link"))
    expect(web.part(".verdict")).to_contain_text("Passed")
    assert (web.figure("Chain").inner_text(), web.figure("Links").inner_text()) == (chain, links)
    assert (web.field("driver_shaft").input_value(), web.field("driven_shaft").input_value()) == ("", "50")


def test_the_bill_is_that_of_the_candidate_chosen(web):
    web.open(CRAMPED)
    expect(web.part(".bill tbody tr").first).to_contain_text("Chain RS60-3, 56 links")
    other = web.part(".candidates input").nth(1)
    chain = other.get_attribute("value")
    other.check()
    expect(web.settled().part(".bill tbody tr").first).to_contain_text(chain)
    with open(web.download("Bill as CSV").path(), encoding="utf-8-sig", newline="") as file:
        lines = list(csv.DictReader(file))
    assert [line["kind"] for line in lines] == ["chain", "connecting_link", "sprocket", "sprocket"]
    assert lines[0]["part_number"] == chain


def test_a_design_without_links_offers_no_bill(web):
    web.open("lifts/tension")
    assert (web.part(".bill").count(), web.button("Bill as CSV").count()) == (0, 0)
