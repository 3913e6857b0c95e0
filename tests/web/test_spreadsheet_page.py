"""A spreadsheet is dropped on the page, read there, opened row by row and downloaded."""

import csv
import io
import json

import openpyxl
from playwright.sync_api import expect

from app.spreadsheets.limits import MAX_BYTES, MAX_ROWS
from tests.support.sheets import HEADINGS, as_csv, as_xlsx, drive
from tests.web.configurator import PHONE

MARKUP = "<img src=x onerror=alert(1)>"
# The guide's drive is rated for 37.5 kW.
PLANT = as_csv(
    HEADINGS, drive(tag=MARKUP), drive(tag="P-2", power=40), drive(tag="P-3", power="much"), drive(tag="P-4", power=60)
)


def drop(web, data, name="plant.csv"):
    """`data` is the file's bytes, or only their count."""
    files = web.page.evaluate_handle(
        """([bytes, name]) => {
          const files = new DataTransfer();
          files.items.add(new File([new Uint8Array(bytes)], name));
          return files;
        }""",
        [data if isinstance(data, int) else list(data), name],
    )
    for event in ("dragenter", "dragover", "drop"):
        web.page.dispatch_event("h1", event, {"dataTransfer": files})
    expect(web.part(".file-name")).to_have_text(name)
    return web.settled()


def choose(web, data, name="plant.csv"):
    with web.page.expect_file_chooser() as chooser:
        web.button("Choose a file").click()
    chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})
    expect(web.part(".file-name")).to_have_text(name)
    return web.settled()


def listed(web):
    return web.part(".sheet-rows tbody th")


def test_a_dropped_file_lists_its_failures_first_opens_a_row_and_is_downloaded(visit, server):
    web = drop(visit(server.url, viewport=PHONE).open(), PLANT)
    expect(web.part(".verdict")).to_contain_text("4 rows: 2 failed, 1 refused, 1 passed.")
    expect(listed(web)).to_have_text(["Row 5", "Row 3", "Row 4", "Row 2"])
    expect(web.part(".sheet-rows tr", has_text="P-3")).to_contain_text("Cell E4")
    expect(web.part(".sheet-rows tr", has_text="Row 2")).to_contain_text(MARKUP)
    expect(web.part(".unused")).to_contain_text("Tag")
    assert web.page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]

    web.button("Failed 2").click()
    web.follow(web.link("Open row 3"))
    expect(web.field("power")).to_have_value("40")
    expect(web.part("#status")).to_contain_text("Failed")
    web.page.go_back()
    expect(listed(web)).to_have_text(["Row 5", "Row 3"])
    expect(web.link("Open row 3")).to_be_focused()

    saved = web.download("Download CSV")
    rows = csv.DictReader(io.StringIO(saved.path().read_text(encoding="utf-8-sig")))
    assert (saved.suggested_filename, [row["verdict"] for row in rows]) == (
        "plant-checked.csv",
        ["pass", "fail", "refused", "fail"],
    )
    book = openpyxl.load_workbook(io.BytesIO(web.download("Download XLSX").path().read_bytes()))
    assert book.active["A3"].value == "P-2"


def test_the_chosen_calculations_template_is_checked_and_a_row_keeps_its_nested_fields(web):
    web.open("spreadsheets").field("operation").select_option("drives/layout")
    with web.page.expect_download() as template:
        web.link("XLSX template").click()
    choose(web, template.value.path().read_bytes(), "template.xlsx")
    expect(web.part(".verdict")).to_contain_text("1 row: 1 passed.")

    headings = [f"sprockets.{number}.{name}" for number in (1, 2) for name in ("teeth", "x (in)", "y (in)")]
    layout = as_csv(
        ["chain", *headings, "sprockets.2.adjustable.direction (deg)", "links"], ["40", 20, 0, 0, 20, 19, 0, 0, 100]
    )
    drop(web.open("drives/layout"), layout).follow(web.link("Open row 2"))
    expect(web.part("#notice")).to_be_hidden()
    expect(web.figure("Adjustment travel")).to_have_text("25.4 mm")  # 100 links need 40 pitches, or 20 in.


def test_a_sheet_is_asked_for_when_several_fit_and_a_bad_file_says_why(web):
    def add_sheet(first):
        second = first.parent.create_sheet("<b>Line 2")
        second.append(HEADINGS)
        second.append(drive(power=60))

    choose(web.open("spreadsheets"), as_xlsx(HEADINGS, drive(), edit=add_sheet), "plant.xlsx")
    web.button("<b>Line 2").click()
    expect(web.part(".verdict")).to_contain_text("1 row: 1 failed.")
    web.field("sheet").select_option("Sheet")
    expect(web.part(".verdict")).to_contain_text("1 row: 1 passed.")

    choose(web, as_csv([*HEADINGS, "Temprature"], [*drive(), 200]))
    expect(web.part(".verdict")).to_contain_text("Temprature")
    expect(web.part(".sheet-rows, .buttons button")).to_have_count(0)
    expect(web.field("sheet")).to_be_hidden()
    drop(web, MAX_BYTES + 1, "huge.csv")
    expect(web.part(".verdict")).to_contain_text(f"over {MAX_BYTES // 2**20} MiB")


def test_the_most_rows_are_listed_a_page_at_a_time(web):
    """The service's answer is one of its own, repeated: working the rows would only take time."""
    answer = web.context.request.post(
        f"{web.url}/v1/spreadsheets?operation=drives/check&format=json", data=PLANT
    ).json()
    passing, failing = answer["rows"][:2]
    rows = [
        (passing if row <= MAX_ROWS else failing) | {"row": row, "cells": [f"P-{row}"]}
        for row in range(2, MAX_ROWS + 2)
    ]
    answer |= {"rows": rows, "counts": {"passed": MAX_ROWS - 1, "failed": 1, "unchecked": 0, "refused": 0}}
    web.page.route("**/v1/spreadsheets?*", lambda route: route.fulfill(body=json.dumps(answer)))
    choose(web.open("spreadsheets"), PLANT)
    expect(listed(web)).to_have_count(100)
    expect(listed(web).first).to_have_text("Row 20001")
    web.button("Next").click()
    expect(web.part(".pager")).to_contain_text("101–200 of 20,000")
    web.page.get_by_label("Find a row").fill("p-12345")
    expect(listed(web)).to_have_text(["Row 12345"])
