"""An XLSX workbook with frozen headings, a filter and colored verdicts.

XlsxWriter makes all of it but the rows, which are packed as they come. That library would hold them in memory, or twice
over in temporary files, and the shipped container has room for neither.
"""

import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from io import BytesIO
from math import isfinite
from typing import Any
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

from xlsxwriter import Workbook

from ..cells import Cell, Percent, letters, text_of
from ..limits import MAX_CELL
from .grid import Grid

_SHEET = "xl/worksheets/sheet1.xml"
_NOTES = "About this check"
_STYLES: dict[str, dict[str, Any]] = {
    "heading": {"bold": True, "bottom": 1, "bg_color": "#E7E6E6"},
    "added heading": {"bold": True, "bottom": 1, "bg_color": "#DDEBF7"},
    "pass": {"bg_color": "#C6EFCE", "font_color": "#006100"},
    "fail": {"bg_color": "#FFC7CE", "font_color": "#9C0006"},
    "unchecked": {"bg_color": "#FFEB9C", "font_color": "#7F6000"},
    "refused": {"bg_color": "#D9D2E9", "font_color": "#351C75"},
    # Such a cell stays text when someone edits it, whether it reads 40-1 or =1+1.
    "text": {"num_format": "@"},
    "percent": {"num_format": "0.0#%"},
    "date": {"num_format": "yyyy-mm-dd"},
    "moment": {"num_format": "yyyy-mm-dd hh:mm:ss"},
    "time": {"num_format": "hh:mm:ss"},
    "duration": {"num_format": "[h]:mm:ss"},
}
_WIDTHS = {"reason": 70, "warnings": 50}
_EPOCH = datetime(1899, 12, 30)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_NOT_IN_NAME = re.compile(r"[\[\]:*?/\\\x00-\x1f]")


def write_xlsx(grid: Grid) -> bytes:
    data = BytesIO()
    with ZipFile(_frame(grid)) as frame, ZipFile(data, "w", ZIP_DEFLATED, compresslevel=4) as book:
        for part in frame.infolist():
            if part.filename != _SHEET:
                book.writestr(part, frame.read(part))
        before, samples, after = re.split("</?sheetData>", frame.read(_SHEET).decode())
        styles = dict(zip(_STYLES, re.findall(r'<c r="\w+"( s="\d+")', samples), strict=True))
        extent = f'<dimension ref="A1:{letters(len(grid.headings) - 1)}{grid.count + 1}"/>'
        with book.open(_SHEET, "w") as sheet:
            sheet.write(f"{re.sub('<dimension [^>]*>', extent, before)}<sheetData>".encode())
            for row in _rows(grid, styles):
                sheet.write(row.encode())
            sheet.write(f"</sheetData>{after}".encode())
    return data.getvalue()


def _frame(grid: Grid) -> BytesIO:
    """The workbook, with a blank cell of each style in the place of its rows."""
    data = BytesIO()
    with Workbook(data, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})  # The same rows give the same bytes.
        name = _NOT_IN_NAME.sub(" ", grid.name)[:31].strip("' ")
        sheet = book.add_worksheet(name if name.casefold() not in ("", _NOTES.casefold()) else "Rows")
        formats = {name: book.add_format(style) for name, style in _STYLES.items()}
        for column, style in enumerate(formats.values()):
            sheet.write_blank(0, column, None, style)
        for column, heading in enumerate(map(text_of, grid.headings)):
            width = _WIDTHS.get(heading, min(max(len(heading) + 4, 14), 40))
            sheet.set_column(column, column, width, formats["text"] if column in grid.text_columns else None)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, grid.count, len(grid.headings) - 1)
        if grid.notes:
            notes = book.add_worksheet(_NOTES)
            notes.set_column(0, 1, 28, book.add_format({"align": "left"}))
            for row, (label, value) in enumerate(grid.notes):
                notes.write_string(row, 0, label)
                (notes.write_string if isinstance(value, str) else notes.write_number)(row, 1, value)
    return data


def _rows(grid: Grid, styles: dict[str, str]) -> Iterator[str]:
    names = [letters(column) for column in range(len(grid.headings))]
    added = len(names) if grid.verdict_column is None else grid.verdict_column
    headings = (
        _text(f"{names[at]}1", text_of(heading), styles["heading" if at < added else "added heading"])
        for at, heading in enumerate(grid.headings)
    )
    yield f'<row r="1">{"".join(headings)}</row>'
    for number, cells in enumerate(grid.rows, 2):
        written = (
            _text(f"{names[at]}{number}", str(cell), styles[str(cell)])
            if at == added
            else _cell(f"{names[at]}{number}", cell, styles)
            for at, cell in enumerate(cells)
            if cell != ""
        )
        yield f'<row r="{number}">{"".join(written)}</row>'


def _cell(address: str, cell: Cell, styles: dict[str, str]) -> str:
    if isinstance(cell, bool):
        return f'<c r="{address}" t="b"><v>{cell:d}</v></c>'
    if isinstance(cell, float | int) and isfinite(cell):
        return f'<c r="{address}"{styles["percent"] if isinstance(cell, Percent) else ""}><v>{cell:.16g}</v></c>'
    if isinstance(cell, date | time | timedelta):
        style, span = _since_epoch(cell)
        return f'<c r="{address}"{styles[style]}><v>{span / timedelta(days=1)}</v></c>'
    text = text_of(cell)
    # Excel shows a long text in the text format as ####.
    return _text(address, text, styles["text"] if len(text) < 256 else "")


def _since_epoch(cell: date | time | timedelta) -> tuple[str, timedelta]:
    if isinstance(cell, datetime):
        return "moment", cell.replace(tzinfo=None) - _EPOCH
    if isinstance(cell, date):
        return "date", cell - _EPOCH.date()
    if isinstance(cell, time):
        return "time", datetime.combine(_EPOCH, cell.replace(tzinfo=None)) - _EPOCH
    return "duration", cell


def _text(address: str, text: str, style: str) -> str:
    """Always a text cell: a formula needs an element that is never written."""
    safe = _NOT_IN_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(text[:MAX_CELL]))
    space = ' xml:space="preserve"' if safe != safe.strip() or "\n" in safe else ""
    return f'<c r="{address}"{style} t="inlineStr"><is><t{space}>{safe}</t></is></c>'
