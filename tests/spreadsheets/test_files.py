"""Files as people save them, and files that must be refused."""

import codecs
import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.api import problem
from tests.support.sheets import (
    DRIVE,
    HEADINGS,
    REQUEST,
    as_csv,
    as_xlsx,
    checked,
    drive,
    refused,
    rewritten,
    rows_of,
    send,
)

ROWS = HEADINGS, drive(tag="Förderer €1")
TEXT = as_csv(*ROWS).decode()
BOOK = as_xlsx(*ROWS)
MIB = 1024 * 1024
SAVED = {
    "semicolons": as_csv(HEADINGS, drive(tag="Förderer €1", power="37,0"), separator=";"),
    "tabs": as_csv(*ROWS, separator="\t"),
    "sep line": b"sep=;\r\n" + as_csv(*ROWS, separator=";"),
    "byte order mark": TEXT.encode("utf-8-sig"),
    "UTF-16": as_csv(*ROWS, separator="\t", encoding="utf-16"),
    "UTF-16 big-endian": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "UTF-16 unmarked": TEXT.encode("utf-16-le"),
    "Windows-1252": TEXT.encode("cp1252"),
    "title": b"Drives; hall 2; 2026\r\nChain\r\n\r\n" + TEXT.encode(),
    "empty rows": TEXT.replace("\r\n", "\n,,,\n \n").encode(),
    "trailing separators": TEXT.replace("\r\n", ",,\r").encode() + b"\x1a",
    "spaces": TEXT.replace(",", " , ").replace("1 ,", "1,").encode(),
    "space after a quote": TEXT.replace("smooth", '"smooth" ').encode(),
    "workbook": BOOK,
    "workbook with title and margin": as_xlsx([], [None, "Drives"], [], *([None, *row] for row in ROWS), [], [" "]),
    "workbook of text": as_xlsx(*([f"{cell}" for cell in row] for row in ROWS)),
    "workbook with formatted columns": rewritten(BOOK, "A1:H2", "A1:H1048576"),
}


@pytest.mark.parametrize("name", SAVED)
def test_every_way_to_save_it_gives_the_same_row(api, name):
    (row,) = rows_of(api, SAVED[name])
    assert (row["request"], row["cells"], row["verdict"]) == (REQUEST, ["Förderer €1"], "pass")


def test_rows_keep_the_numbers_that_a_spreadsheet_shows(api):
    rows = [], ["Drives"], HEADINGS, [], drive(tag="two\nlines"), drive(impact="bumpy")
    for data in (as_csv(*rows), as_xlsx(*rows), b"sep=,\n" + as_csv(*rows)):
        first, second = rows_of(api, data)
        assert (first["row"], second["row"], second["reason"][:8]) == (5, 6, "Cell G6:")


def test_a_declared_code_page(api):
    data = as_csv(HEADINGS, drive(tag="Насос"), encoding="cp1251")
    headers = {"content-type": "text/csv; charset=windows-1251"}
    assert "Насос" in api.post("/v1/spreadsheets?operation=drives/check", content=data, headers=headers).text


def test_a_row_that_is_longer_than_the_headings_is_refused_each_time(api):
    data = as_csv(HEADINGS, DRIVE) + b"P-2,RS60-3,15,45,37,750,smooth,220,5\n"
    for file in (data, checked(api, data), checked(api, data, format="xlsx")):
        good, shifted = rows_of(api, file)
        assert (good["verdict"], shifted["reason"][:23]) == ("pass", "Cell I3 has no heading,")


def with_sheets(**sheets):
    def add(first):
        first.title = "Notes"
        for name, rows in sheets.items():
            sheet = first.parent.create_sheet(name)
            sheet.sheet_state = "hidden" if name == "Old" else "visible"
            for row in rows:
                sheet.append(row)

    return as_xlsx(["Chain", "Supplier"], ["RS60", "Acme"], edit=add)


def test_the_one_sheet_that_fits_is_found(api):
    answer = send(api, with_sheets(Empty=[], Blank=[HEADINGS], Old=ROWS, Hall=ROWS), format="json").json()
    assert (answer["sheet"], answer["counts"]["passed"]) == ("Hall", 1)


def test_several_sheets_that_fit_need_a_choice(api):
    data = with_sheets(North=ROWS, South=[HEADINGS, drive(power=90)])
    assert problem(send(api, data), 422)["suggestions"] == ["North", "South"]
    assert rows_of(api, data, sheet="south")[0]["verdict"] == "fail"
    assert "no sheet 'West'. It has 'Notes', 'North', 'South'" in refused(api, data, sheet="West")
    assert "this file is CSV" in refused(api, TEXT.encode(), sheet="North")


def zipped(name):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(name, "<a/>")
    return data.getvalue()


def with_cells(cells, **parts):
    return rewritten(BOOK, "</sheetData>", f"{cells}</sheetData>", **parts)


def with_shared(table, cells=""):
    return with_cells(cells, sharedStrings=table)


UNUSABLE = {
    "empty": (lambda: b"", 422, "is empty"),
    "headings alone": (lambda: as_csv(HEADINGS), 422, "no row to check"),
    "no headings": (lambda: as_csv(DRIVE), 422, "No row has headings such as"),
    "open quote": (lambda: as_csv(HEADINGS) + b'"a,RS60\n' + as_csv(DRIVE), 400, "Row 2 has a quotation mark"),
    "stray byte": (lambda: TEXT.encode() + b"\xff", 400, "Line 3 is not UTF-8"),
    "picture": (lambda: b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", 415, "neither XLSX nor text"),
    "XLS": (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", 415, "old XLS"),
    "ODS": (lambda: zipped("content.xml"), 415, "no XLSX workbook"),
    "truncated": (lambda: BOOK[:2000], 400, "damaged"),
    "entities": (lambda: rewritten(BOOK, "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), 400, "damaged"),
    "too many bytes": (lambda: b" " * (10 * MIB + 1), 413, "10 MiB"),
    "too many rows": (lambda: as_csv(HEADINGS, *[["a"]] * 20_001), 413, "20,000 rows"),
    "too many lines": (lambda: TEXT.encode() + b"\n" * 2 * MIB, 413, "lines"),
    "too many columns": (lambda: as_csv(HEADINGS, ["a"] * 501), 413, "500 columns"),
    "endless row": (lambda: TEXT.encode() + b"," * MIB, 413, "cells"),
    "long cell": (lambda: as_csv(HEADINGS, drive(tag="a" * 40_000)), 413, "32,767 characters"),
    "zip bomb": (lambda: rewritten(BOOK, "<sheetData>", "<sheetData>" + " " * 81 * MIB), 413, "unpacks"),
    "claimed range": (lambda: rewritten(BOOK, "A1:H2", "A1:XFD1048576"), 413, "XFD1048576"),
    "far cell": (lambda: with_cells('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'), 413, "XFD1048576"),
    "low cell": (lambda: with_cells('<row r="4000000000"><c><v>1</v></c></row>'), 413, "A4000000000"),
    "rows in a workbook": (lambda: with_cells("<row><c><v>1</v></c></row>" * 20_100), 413, "20,000 rows"),
    "claimed texts": (lambda: with_shared('<sst uniqueCount="99999999999"/>'), 413, "different texts"),
    "one text in many cells": (
        lambda: with_shared(
            f"<sst>{'<si><t>%s</t></si>' % ('a' * 30_000) * 20}</sst>", '<row><c t="s"><v>0</v></c></row>' * 1000
        ),
        413,
        "MiB of text",
    ),
}


@pytest.mark.parametrize("name", UNUSABLE)
def test_a_file_that_cannot_be_used_is_refused_with_its_cause(api, name):
    make, status, cause = UNUSABLE[name]
    assert cause in refused(api, make(), status)


def test_the_limit_of_rows_is_allowed(api):
    response = send(api, as_csv(["Title"], HEADINGS, *[["a"]] * 20_000))
    assert response.headers["x-verdicts"] == "pass=0, fail=0, unchecked=0, refused=20000"


@given(st.integers(0, len(BOOK) - 1), st.integers(0, 255))
def test_a_damaged_workbook_is_never_a_server_error(api, at, byte):
    assert send(api, BOOK[:at] + bytes([byte]) + BOOK[at + 1 :]).status_code in (200, 400, 413, 415, 422)


@given(st.lists(st.text("0123456789.,/-+eE% kWm'\"=#\n", max_size=8), min_size=8, max_size=8))
def test_no_cell_is_the_services_fault(api, cells):
    good, other = rows_of(api, as_csv(HEADINGS, DRIVE, ["x", *cells[1:]]))
    assert good["verdict"] == "pass"
    assert "Pitchline's" not in other["reason"]
