"""Find the table in a file: its format, its sheet, and its row of headings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import dropwhile, islice

from ...problems import BodyTooLarge, InvalidInput
from ..cells import Cell, Format, Row, Sheet, is_blank, quoted, text_of, used_width
from ..limits import (
    HEADING_ROWS,
    MAX_BYTES,
    MAX_COLUMNS,
    MAX_ROWS,
    TOO_MANY_BYTES,
    NotASpreadsheet,
    require_room,
    too_many_rows,
)
from ..meaning.headings import Vocabulary
from .csv_file import read_csv

_ZIP = b"PK\x03\x04"
_OLE = b"\xd0\xcf\x11\xe0"
_MOST_NAMED = 20


@dataclass(frozen=True, slots=True)
class Table:
    sheet: Sheet
    heading_row: int
    headings: list[Cell]
    """With the units of a row of units, if there is one."""
    last_above: int
    """The number of that row, or else of the headings' own."""
    count: int
    """Of the rows beneath the headings."""
    width: int
    """Up to the last column in which anything is written."""
    empty_columns: frozenset[int]
    """Those with neither a heading nor a value, such as a margin."""

    @property
    def format(self) -> Format:
        return "csv" if self.sheet.separator else "xlsx"

    def rows(self) -> Iterator[Row]:
        """Those beneath the headings, each `width` wide."""
        for number, cells in _beneath(self.sheet, self.last_above):
            cells.extend([""] * (self.width - len(cells)))
            yield number, cells[: self.width]


def read_table(data: bytes, vocabulary: Vocabulary, sheet: str | None = None, code_pages: Sequence[str] = ()) -> Table:
    """The format is told from the bytes, since names and media types are so often wrong."""
    if len(data) > MAX_BYTES:
        raise BodyTooLarge(TOO_MANY_BYTES)
    if data.startswith(_OLE):
        raise NotASpreadsheet("The file is an old XLS workbook, or has a password. Save it as XLSX or CSV, with none.")
    if data.startswith(_ZIP):
        return _table(_chosen_sheet(data, vocabulary, sheet), vocabulary)
    if sheet:
        raise InvalidInput("sheet picks a sheet of a workbook, but this file is CSV: leave it out.", "/sheet")
    return _table(read_csv(data, code_pages, vocabulary.fit), vocabulary)


def _chosen_sheet(data: bytes, vocabulary: Vocabulary, asked: str | None) -> Sheet:
    from .xlsx_file import Workbook

    book = Workbook(data)
    if asked:
        alike = (name for name in book.names if name.strip().casefold() == asked.strip().casefold())
        if name := asked if asked in book.names else next(alike, None):
            return book.sheet(name)
        raise _no_sheet(f"The workbook has no sheet {quoted(asked)}. It has", book.names)
    if len(book.visible) == 1:
        return book.sheet(book.visible[0])
    # Only the sheet that was read last stays in memory, so the largest, which costs most to read again, comes last.
    fitting = [name for name in sorted(book.visible, key=book.size) if _fits(book.sheet(name), vocabulary)]
    if len(fitting) == 1:
        return book.sheet(fitting[0])
    if fitting:
        raise _no_sheet("Several sheets fit. Pick one with sheet:", sorted(fitting, key=book.visible.index))
    raise _no_sheet(f"No sheet has rows under headings such as {vocabulary.examples}. The sheets are", book.names)


def _no_sheet(detail: str, names: list[str]) -> InvalidInput:
    listed = ", ".join(map(quoted, names[:_MOST_NAMED]))
    return InvalidInput(f"{detail} {listed or 'none'}.", "/sheet", suggestions=names[:_MOST_NAMED])


def _fits(sheet: Sheet, vocabulary: Vocabulary) -> bool:
    number, headings = _heading_row(sheet, vocabulary)
    return vocabulary.is_meant(headings) and any(_beneath(sheet, number))


def _heading_row(sheet: Sheet, vocabulary: Vocabulary) -> Row:
    """The first row of those that name the most fields. What stands above it is a title."""
    return max(islice(sheet.rows(), HEADING_ROWS), key=lambda row: vocabulary.fit(row[1]), default=(0, []))


def _beneath(sheet: Sheet, heading_row: int) -> Iterator[Row]:
    return dropwhile(lambda row: row[0] <= heading_row, sheet.rows())


def _table(sheet: Sheet, vocabulary: Vocabulary) -> Table:
    number, headings = _heading_row(sheet, vocabulary)
    if not headings:
        raise InvalidInput(f"The file is empty. It needs a row of headings, such as {vocabulary.examples}.")
    if not vocabulary.fit(headings):
        first = quoted(" ".join(map(text_of, headings)))
        raise InvalidInput(f"No row has headings such as {vocabulary.examples}. The first row reads {first}.")
    following, beneath = next(_beneath(sheet, number), (number, []))
    with_units = vocabulary.with_units(headings, beneath[:MAX_COLUMNS])
    headings, last_above = (with_units, following) if with_units else (headings, number)
    count, width = 0, used_width(headings)
    empty = {index for index, heading in enumerate(headings[:width]) if is_blank(heading)}
    for count, (_, cells) in enumerate(_beneath(sheet, last_above), 1):
        if count > MAX_ROWS:
            raise too_many_rows()
        if cells[width:].count("") < len(cells) - width and (used := used_width(cells)) > width:
            empty, width = empty.union(range(width, used)), used
        require_room(count, width)
        empty = {index for index in empty if index >= len(cells) or is_blank(cells[index])}
    if not count:
        raise InvalidInput(f"There is no row to check beneath the headings in row {number}.")
    return Table(sheet, number, headings[:width], last_above, count, width, frozenset(empty))
