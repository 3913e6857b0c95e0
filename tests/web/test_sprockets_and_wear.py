import ezdxf
from playwright.sync_api import expect


def test_a_sprocket_is_drawn_with_its_bore_and_downloads(web):
    web.open("sprockets?chain=12B&teeth=17").enter(bore="25 mm")
    expect(web.part(".answer")).to_contain_text("112.1 mm")
    expect(web.part(".canvas svg circle")).to_have_attribute("r", "12.50000")
    (bore,) = ezdxf.readfile(web.download("DXF").path()).modelspace().query("CIRCLE")
    assert bore.dxf.radius == 12.5
    expect(web.enter(bore="95 mm").error_at("bore")).to_contain_text("break into the teeth")


def test_a_sprocket_with_no_known_form_keeps_its_figures(web):
    web.open("sprockets?chain=C2040&teeth=17")
    expect(web.part(".answer")).to_contain_text("Pitch diameter")
    expect(web.part(".answer")).to_contain_text("No source gives the tooth form")
    expect(web.button("DXF")).to_have_count(0)


def test_an_inspection_shows_each_verdict(web):
    web.open("wear/inspection?chain=RS60&links=20&measured_length=395+mm")
    expect(web.figure("Verdict")).to_have_text("worn out")
    expect(web.enter(chain="RS60-LMD-1").part(".verdict")).to_contain_text("Not verified")
    web.enter(measured_length="382.5 mm", limit_percent="0.5")
    expect(web.figure("Verdict")).to_have_text("serviceable")
