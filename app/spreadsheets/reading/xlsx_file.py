"""Read an XLSX workbook: its values by calamine, once a survey has found that they will fit in memory."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from io import BytesIO
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from ...problems import BodyTooLarge
from ..cells import Cell, Percent, Row, Sheet, quoted, used_width
from ..limits import MAX_AREA, MalformedFile
from .xlsx_package import Package, too_full
from .xlsx_survey import Survey

_DAMAGE = (BadZipFile, zlib.error, ExpatError, CalamineError, EOFError, OSError, RuntimeError)
_NONSENSE = (LookupError, ValueError, OverflowError)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        # A panic in calamine is no Exception, and its class cannot be imported.
        if isinstance(error, _DAMAGE + _NONSENSE) or type(error).__name__ == "PanicException":
            raise MalformedFile("The workbook is damaged or incomplete. Open it and save it again as XLSX.") from None
        raise


class Workbook:
    def __init__(self, data: bytes) -> None:
        with _refusing_damage():
            self._package = Package(data)
            self._book = CalamineWorkbook.from_filelike(BytesIO(data))
        sheets = [each for each in self._book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
        self.names = [each.name for each in sheets]
        self.visible = [each.name for each in sheets if each.visible == SheetVisibleEnum.Visible]
        self._last: Sheet | None = None

    def size(self, name: str) -> int:
        with _refusing_damage():
            return self._package.size(name)

    def sheet(self, name: str) -> Sheet:
        if self._last is None or self._last.name != name:
            self._last = None  # To make room for the next.
            self._last = self._read(name)
        return self._last

    def _read(self, name: str) -> Sheet:
        try:
            with _refusing_damage():
                survey = Survey(self._package, name)
                values = self._book.get_sheet_by_name(name)
                return Sheet(partial(_rows, values, survey, _merged_down(values)), name)
        except BodyTooLarge as refusal:
            if len(self.names) == 1:
                raise
            raise BodyTooLarge(f"Sheet {quoted(name)}: {refusal.detail} Or pick another with sheet.") from None


def _merged_down(values: CalamineSheet) -> dict[int, dict[int, int]]:
    """By row and column, the last row of each cell that is merged with those beneath it."""
    merged: dict[int, dict[int, int]] = {}
    covered = 0
    for (top, left), (bottom, _) in values.merged_cell_ranges or ():
        if bottom > top:
            merged.setdefault(top + 1, {})[left] = bottom + 1
            covered += bottom - top
    if covered > MAX_AREA:
        raise too_full("too many merged cells")
    return merged


def _rows(values: CalamineSheet, survey: Survey, merged: dict[int, dict[int, int]]) -> Iterator[Row]:
    """A merged cell counts in each row that it spans, as its reader sees it."""
    spanning: dict[int, tuple[int, Cell]] = {}
    with _refusing_damage():
        for number, cells in _saved_rows(values, max(survey.unreadable, default=0)):
            for column, text in survey.unreadable.get(number, {}).items():
                _put(cells, column, text)
            if shown := survey.percentages.get(number):
                cells = [_as_percent(cell) if shown >> column & 1 else cell for column, cell in enumerate(cells)]
            if cells.count("") == len(cells) or not used_width(cells):
                continue
            spanning = {column: span for column, span in spanning.items() if span[0] >= number}
            for column, (_, cell) in spanning.items():
                _put(cells, column, cell)
            spanning |= {at: (last, cells[at]) for at, last in merged.get(number, {}).items() if at < len(cells)}
            yield number, cells


def _saved_rows(values: CalamineSheet, at_least: int) -> Iterator[Row]:
    """Every row from the first. calamine gives the empty rows above a range, but not the columns to its left."""
    number = 0
    if values.start and values.end:
        width = values.end[1] + 1
        for number, cells in enumerate(values.iter_rows(), 1):
            margin: list[Cell] = [""] * (width - len(cells))
            yield number, [*margin, *cells]
    yield from ((later, []) for later in range(number + 1, at_least + 1))


def _put(cells: list[Cell], column: int, cell: Cell) -> None:
    cells.extend([""] * (column + 1 - len(cells)))
    cells[column] = cell


def _as_percent(cell: Cell) -> Cell:
    return Percent(cell) if isinstance(cell, float | int) and not isinstance(cell, bool) else cell
