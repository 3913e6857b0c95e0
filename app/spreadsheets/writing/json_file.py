"""The rows as JSON, for a program that lists them and opens one as a calculation."""

import io
from dataclasses import dataclass
from typing import Any

import orjson

from ...problems import Refusal
from ..cells import Cell, text_of
from ..checking import Checked, Outcome
from ..meaning.requests import request_of


@dataclass
class SpreadsheetRow:
    """One row, and how it fared."""

    row: int
    """Its number in the file, as a spreadsheet program shows it."""
    verdict: str
    """`pass`, `fail`, `unchecked` or `refused`."""
    reason: str
    """Why it did not pass; empty if it did."""
    utilization: float | None
    """The highest of its checks."""
    warnings: str
    """What to know before relying on it."""
    cells: list[str]
    """Its cells in `unused_columns`, in that order."""
    request: dict[str, Any] | None
    """The body for the calculation's own route; null if a cell could not be read."""


@dataclass
class VerdictCounts:
    """How many rows have each verdict."""

    passed: int
    """Rows with `pass`."""
    failed: int
    """Rows with `fail`."""
    unchecked: int
    """Rows with `unchecked`."""
    refused: int
    """Rows with `refused`."""


@dataclass
class SpreadsheetAnswer:
    """A checked spreadsheet."""

    operation: str
    """The calculation."""
    sheet: str | None
    """The workbook's sheet that was read; null for CSV."""
    catalog_version: str
    """Hash of the catalog that gave the figures."""
    counts: VerdictCounts
    """How many rows have each verdict."""
    unused_columns: list[str]
    """The headings of the columns that are no input, and were passed through."""
    rows: list[SpreadsheetRow]
    """In the file's order."""


def write_json(checked: Checked) -> bytes:
    """Row by row, so that the requests are never all in memory."""
    counts = VerdictCounts(*checked.counts.values())
    name, sheet = checked.operation.name, checked.table.sheet.name or None
    head = orjson.dumps(SpreadsheetAnswer(name, sheet, checked.catalog_version, counts, checked.unused_columns, []))
    data = io.BytesIO()
    data.write(head.removesuffix(b"]}"))
    for index, ((number, cells), outcome) in enumerate(checked.rows()):
        data.write((b"," if index else b"") + orjson.dumps(_row(checked, number, cells, outcome)))
    data.write(b"]}")
    return data.getvalue()


def _row(checked: Checked, number: int, cells: list[Cell], outcome: Outcome) -> SpreadsheetRow:
    try:
        request = request_of(number, cells, checked.columns, checked.marks)
    except Refusal:
        request = None
    own = [text_of(cells[index]) for index in checked.columns.unused]
    return SpreadsheetRow(number, outcome.verdict, outcome.reason, outcome.utilization, outcome.warnings, own, request)
