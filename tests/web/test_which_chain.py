"""A chain is found from its measurements. The sizes are those of the table in docs/catalog.md, and of ANSI 60."""

from playwright.sync_api import expect


def fitting(web):
    return [text.splitlines()[0] for text in web.part(".sizes tr:has(.passed) th").all_inner_texts()]


def test_measurements_that_are_a_little_off_tell_look_alikes_apart(web):
    web.open("chains/identify")
    for pitch, width, roller, first, ruled_out in [
        ("12.6", "7.9", "8.45", "ISO 08B", "ANSI 40"),
        ("13,05", "8", "7,9", "ANSI 40", "ISO 08B"),  # Worn by 2.8 %.
        ("1/2 in", '0.245"', "0.306 inch", "ANSI 41", "ANSI 40"),
        ("¾ in", "1/2 in", "15/32 in", "ANSI 60", "ISO 12B"),
    ]:
        sizes = fitting(web.enter(pitch=pitch, inner_width=width, roller_diameter=roller))
        assert (sizes[0], ruled_out in sizes) == (first, False)
        expect(web.part(".verdict strong")).to_have_text(first)

    web.follow(web.link("ANSI60-1").first)
    expect(web.part(".chain h2")).to_have_text("ANSI60-1")


def test_inches_in_and_out_and_several_strands(web):
    web.open("chains/identify?empty=1&units=us")
    expect(web.part(".verdict")).to_contain_text("Give a pitch")
    web.enter(pitch="0.755", inner_width="0.495", roller_diameter="0.469", strands="2")
    row = web.part(".sizes tbody tr").first
    expect(row).to_contain_text("ANSI60-2")
    expect(row.locator(".off").first).to_have_text("+0.005")


def test_with_no_fit_the_nearest_are_offered_as_no_more_than_that(web):
    web.open("chains/identify?pitch=12.7 mm&inner_width=7.8 mm&roller_diameter=9 mm")
    expect(web.part(".verdict")).to_contain_text("No chain in the catalog fits")
    assert fitting(web) == []
    expect(web.part(".sizes tbody th").first).to_contain_text("ISO 08B08B-1")
    assert fitting(web.enter(pitch="14", roller_diameter="8.5")) == []

    web.enter(pitch="12 kg")
    expect(web.error_at("pitch")).to_be_visible()
    expect(web.part("#status")).to_contain_text("No result")
