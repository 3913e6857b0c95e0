"""What is to be written, whatever the format: the caller's columns, and then the outcome of each row."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from ..cells import Cell, Format, letters
from ..checking import Checked
from ..figures import heading_of
from ..meaning.columns import OUTCOME
from ..meaning.decimal_marks import DecimalMarks

_NUMERAL = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:[.,][0-9]{1,6})?")


@dataclass(frozen=True, slots=True, kw_only=True)
class Grid:
    """Columns are counted from 0."""

    name: str
    headings: list[Cell]
    rows: Iterable[list[Cell]]
    count: int
    separator: str = ","
    decimal_mark: str = "."
    verdict_column: int | None = None
    text_columns: Sequence[int] = ()
    """Those in which a spreadsheet program must not make a date of what is typed."""
    notes: Sequence[tuple[str, Cell]] = ()
    """About the whole, for a format that has a place for them."""


def grid_of(checked: Checked, format: Format) -> Grid:
    columns, separator = checked.columns, checked.table.sheet.separator
    own = [columns.headings[index] for index in columns.kept]
    return Grid(
        name=checked.table.sheet.name or checked.operation.name.replace("/", " "),
        headings=[*own, *OUTCOME, *map(heading_of, checked.figures)],
        rows=_rows(checked, as_numbers=format == "xlsx" and separator is not None),
        count=checked.table.count,
        separator=separator or ",",
        decimal_mark=checked.marks.mark if separator else ".",
        verdict_column=len(own),
        text_columns=[columns.kept.index(each.index) for each in columns.inputs if each.input.holds == "text"],
        notes=[
            ("Calculation", checked.operation.name),
            ("Catalog version", checked.catalog_version),
            *((f"Rows: {verdict}", count) for verdict, count in checked.counts.items()),
            *(("Column not used", f"{letters(columns.kept.index(at))}: {columns.name(at)}") for at in columns.unused),
        ],
    )


def _rows(checked: Checked, as_numbers: bool) -> Iterator[list[Cell]]:
    kept = checked.columns.kept
    numeric = [each.index for each in checked.columns.inputs if each.input.holds in ("quantity", "number", "count")]
    for (_, cells), outcome in checked.rows():
        for index in numeric if as_numbers else ():
            cells[index] = _as_number(cells[index], checked.marks)
        figures = map(outcome.figures.get, checked.figures)
        added = (outcome.verdict, outcome.reason, outcome.utilization, outcome.warnings, *figures)
        yield [cells[index] for index in kept] + ["" if each is None else each for each in added]


def _as_number(cell: Cell, marks: DecimalMarks) -> Cell:
    """A CSV file's input as a workbook should hold it. What is in doubt stays text, and so stays in doubt."""
    if isinstance(cell, str) and _NUMERAL.fullmatch(cell):
        with suppress(ValueError):
            return float(cell if cell.isdigit() else marks.settled(cell).replace(",", "."))
    return cell
