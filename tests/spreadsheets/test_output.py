import codecs
import io
import re
from datetime import date, datetime, time

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.spreadsheets.formula_guard import guarded, unguarded
from tests.support.sheets import (
    DRIVE,
    HEADINGS,
    REQUEST,
    as_csv,
    as_xlsx,
    checked,
    drive,
    records,
    rows_of,
    send,
    table,
)

OUTCOME = ["verdict", "reason", "utilization", "warnings"]
MIXED = [*HEADINGS, "links"], DRIVE, drive(power=90), drive(chain="RS60", power=1), drive(chain="RS61")
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(1)", "\t=1", " =1", "＝1", '=HYPERLINK("a")', "a;=1+1", "{=1}", "<r>&</r>"]


@pytest.mark.parametrize("make", [as_csv, as_xlsx])
def test_the_callers_rows_and_then_their_outcomes(api, make):
    response = send(api, make(*MIXED))
    assert response.content.startswith(b"PK" if make is as_xlsx else codecs.BOM_UTF8)
    assert table(response.content)[0][:13] == [*MIXED[0], *OUTCOME]
    good, weak, light, unknown = records(response.content)
    assert [row["verdict"] for row in (good, weak, light, unknown)] == ["pass", "fail", "pass", "refused"]
    assert response.headers["x-verdicts"] == "pass=2, fail=1, unchecked=0, refused=1"
    answer = api.answer("drives/check", REQUEST)
    assert int(good["result.links"]) == 56
    assert float(good["result.center_distance (mm)"]) == answer["result"]["center_distance"]["value"]
    assert float(weak["utilization"]) == pytest.approx(answer["result"]["utilization"] * 90 / 37, rel=1e-5)
    assert re.search(r"It is 90 kW, against a limit of \d\d\.\d kW\.$", weak["reason"])
    assert unknown["reason"].startswith("Cell B5: No chain has the number 'RS61'")
    assert not unknown["result.links"]


def test_a_check_that_cannot_be_made_is_no_pass_and_says_what_would_settle_it(api):
    headings = ["chain", *(f"sprockets.{n}.{name}" for n in (1, 2, 3) for name in ("teeth", "x (mm)", "y (mm)"))]
    (row,) = rows_of(api, as_csv(headings, ["RS50", 20, 0, 0, 20, 900, 0, 20, 450, 150]), "drives/layout")
    assert api.answer("drives/layout", row["request"])["passed"] is None
    assert row["verdict"] == "unchecked"
    assert "sprocket 3 role" in row["reason"]


def test_a_figure_just_over_its_limit_does_not_look_equal_to_it(api):
    rated = api.result("drives/check", REQUEST)["rated_power"]["value"]
    (row,) = rows_of(api, as_csv(HEADINGS, drive(power=f"{rated + 0.002:.4f}")))
    found, limit = map(float, re.findall(r"([\d.]+) kW", row["reason"]))
    assert found > limit


def test_a_selection_gives_its_first_candidate_or_what_to_relax(api):
    headings = ["power (kW)", "driver_rpm", "driven_rpm", "impact"]
    data = as_csv(headings, [37, 750, 250, "smooth"], [9000, 750, 250, "smooth"])
    found, none = records(checked(api, data, "drives/selection"))
    best = api.result("drives/selection", rows_of(api, data, "drives/selection")[0]["request"])["candidates"][0]
    assert (found["result.chain"], int(found["result.links"])) == (best["chain"], best["links"])
    assert (none["verdict"], none["result.chain"]) == ("fail", "")
    assert "No chain passes" in none["reason"]
    assert "_" not in none["reason"]


def test_the_result_columns_are_there_though_every_row_is_refused(api):
    assert records(checked(api, as_csv(HEADINGS, drive(chain="RS61"))))[0]["result.links"] == ""


def test_units(api):
    (row,) = records(checked(api, as_csv(HEADINGS, DRIVE), units="us"))
    assert (row["result.pitch (in)"], row["Power (kW)"]) == ("0.75", "37")


@pytest.mark.parametrize(
    ("separator", "power", "pitch"),
    [(";", "7,5", "19,05"), (";", "7", "19,05"), (";", "7.5", "19.05"), ("\t", "7,5", "19,05"), ("\t", "7", "19.05")],
)
def test_csv_keeps_the_separator_and_the_decimal_mark(api, separator, power, pitch):
    (row,) = records(checked(api, as_csv(HEADINGS, drive(power=power), separator=separator)), separator)
    assert (row["Power (kW)"], row["result.pitch (mm)"]) == (power, pitch)


def test_a_workbook_is_ready_to_sort(api):
    book = openpyxl.load_workbook(io.BytesIO(checked(api, as_xlsx(*MIXED))))
    sheet, notes = book.worksheets
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", sheet.dimensions)
    assert len({cell.fill.fgColor.rgb for cell in sheet["J"]}) == 4
    assert ("Column not used", "A: Tag") in notes.values


def test_a_workbooks_own_cells_keep_their_types(api):
    own = [datetime(2024, 3, 14, 8, 30), time(6, 15), True, 0.1 + 0.7, 123456789012345, "007", " a\nb ", "1.500"]
    data = as_xlsx([*HEADINGS, "Day", *(f"Own {n}" for n in "abcdefgh")], [*DRIVE, date(2024, 3, 14), *own])
    assert table(checked(api, data))[1][:17] == [*DRIVE, datetime(2024, 3, 14), *own]


def test_csv_becomes_a_workbook_with_numbers_for_inputs_and_text_for_the_rest(api):
    data = as_csv(HEADINGS, drive(tag="007", power="7,5"), separator=";")
    assert table(checked(api, data, format="xlsx"))[1][:8] == drive(tag="007", power=7.5)


def test_no_text_becomes_a_formula(api):
    data = as_csv(["=cmd()", *HEADINGS[1:]], *(drive(tag=each) for each in FORMULAS), drive(chain="@a(1)"))
    text, book = checked(api, data), checked(api, data, format="xlsx")
    for separator in ",;":
        cells = [cell for row in table(text, separator) for cell in row]
        assert [cell for cell in cells if cell.lstrip().startswith(("=", "+", "-", "@", "＝"))] == []
    sheets = openpyxl.load_workbook(io.BytesIO(book)).worksheets
    assert {cell.data_type for sheet in sheets for row in sheet for cell in row} <= {"s", "n", "b"}
    assert [row[0] for row in table(book)[1:-1]] == FORMULAS
    assert checked(api, text) == checked(api, book, format="csv") == text


def test_characters_that_xml_forbids_survive_a_workbook(api):
    tags = ["a\x01b\x1b", "_x0041_", "a\rb", "😀"]
    book = checked(api, as_csv(HEADINGS, *(drive(tag=tag) for tag in tags)), format="xlsx")
    assert len(table(book)) == 5
    assert [row["cells"][0] for row in rows_of(api, book)] == tags


def test_a_guarded_input_is_read_again(api):
    data = as_csv([*HEADINGS, "temperature"], [*DRIVE, "-5 °C"])
    assert rows_of(api, checked(api, data))[0]["request"]["temperature"] == {"value": -5, "unit": "°C"}


@given(st.text('=+-@;,\t" 1a(', max_size=8))
def test_the_guard_comes_off_without_a_trace(text):
    assert unguarded(guarded(text)) == text


@pytest.mark.parametrize("make", [as_csv, as_xlsx])
def test_checking_an_output_again_replaces_its_results(api, make):
    headings, row = table(checked(api, make(HEADINGS, DRIVE), units="us"))
    row[4] = 90
    again = table(checked(api, make([*headings, "Signed"], [*row, "AB"])))
    assert again == table(checked(api, make([*HEADINGS, "Signed"], [*drive(power=90), "AB"])))
    assert again[1][9] == "fail"


def test_old_results_go_though_some_were_deleted(api):
    data = as_csv([*HEADINGS, "verdict", "result.links"], [*drive(power=90), "pass", 1])
    assert checked(api, data) == checked(api, as_csv(HEADINGS, drive(power=90)))


def test_own_columns_with_the_names_of_results_survive_every_check(api):
    data = as_csv([*HEADINGS, "reason", "verdict", "result.note"], [*DRIVE, "worn", "keep", "see log"])
    once = checked(api, data)
    assert table(once)[1][8:12] == ["worn", "keep", "see log", "pass"]
    assert checked(api, once) == once
