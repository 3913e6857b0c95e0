"""The three buttons, and text from a caller."""

import json
from urllib.parse import urlencode

import ezdxf
import pytest
from playwright.sync_api import expect

from tests.support.tools import run, system_tool
from tests.web.configurator import CRAMPED

SCRIPT = "</title><script>window.ran = 1</script>"


def test_the_sheet_opens_with_its_style_and_a_script_in_its_title_stays_text(web):
    web.open(f"{CRAMPED}&units=us&{urlencode({'title': SCRIPT, 'author': 'A. Ng'})}")
    expect(web.field("title")).to_have_value(SCRIPT)
    sheet = web.sheet()
    expect(sheet.get_by_role("heading", level=1)).to_have_text(SCRIPT)
    for text in ("A. Ng", "RS60-3", "49.6 hp"):  # 37 kW / 0.7457
        expect(sheet.locator("body")).to_contain_text(text)
    expect(sheet.locator("table").first).to_have_css("border-collapse", "collapse")
    assert (sheet.locator("script").count(), sheet.evaluate("window.ran"), web.page.evaluate("window.ran")) == (
        0,
        None,
        None,
    )


def test_markup_in_a_field_stays_text_in_results_drawings_and_errors(web):
    markup = "<img src=x onerror=window.ran=1>"
    web.open("drives/layout").enter(**{"sprockets.1.name": markup})
    expect(web.part(".checks")).to_contain_text(markup)
    expect(web.part(".picture svg")).to_contain_text("<img src=x")
    web.enter(chain=markup)
    expect(web.error_at("chain")).to_contain_text("<img")
    assert (web.part("main img").count(), web.page.evaluate("window.ran")) == (0, None)


def test_the_dxf_is_the_drive_shown(web):
    download = web.open(CRAMPED).download("DXF")
    assert download.suggested_filename.endswith(".dxf")
    circles = ezdxf.readfile(download.path()).modelspace().query("CIRCLE")
    # 19.05 / sin(180° / z), for 15 and 45 teeth
    assert sorted(2 * circle.dxf.radius for circle in circles) == pytest.approx([91.63, 273.09], abs=0.01)


def test_a_dxf_that_cannot_be_made_says_why(web):
    web.open("slow-drives/selection").button("DXF").click()
    expect(web.part(".outcome")).to_contain_text("center distance")


def test_the_copied_command_runs_and_gives_the_same_answer(visit, server):
    system_tool("curl")
    web = visit(server.url, permissions=["clipboard-read", "clipboard-write"])
    name = "Bob's $HOME `idler`"
    web.open("drives/layout?units=us").enter(**{"sprockets.0.name": name}).button("Copy as curl").click()
    expect(web.part(".outcome")).to_contain_text("Copied.")
    result = json.loads(run("sh", "-c", web.page.evaluate("navigator.clipboard.readText()"), no_proxy="*"))["result"]
    assert (result["sprockets"][0]["name"], result["pitch"]) == (name, {"value": 0.625, "unit": "in"})
    expect(web.figure("Links")).to_have_text(str(result["links"]))
