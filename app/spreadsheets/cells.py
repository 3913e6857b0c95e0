"""Cells and sheets, whatever file they came from."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import Literal

Format = Literal["csv", "xlsx"]

_TO_PLAIN = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_TO_PLAIN |= dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"), "")


class Percent(float):
    """A number that the workbook shows as a percentage: 0.85 for 85%."""


Cell = str | float | int | bool | date | time | timedelta
"""A blank one is empty text. An error, such as `#N/A`, and a formula with no saved value are their text."""

Row = tuple[int, list[Cell]]
"""Its number, counted from 1 as a spreadsheet program shows it, and its cells from column A."""


@dataclass(frozen=True, slots=True)
class Sheet:
    rows: Callable[[], Iterator[Row]]
    """Reads the rows that are not empty, anew on each call, so that they are never all in memory."""
    name: str = ""
    separator: str | None = None
    """None in a workbook."""


def is_blank(cell: Cell) -> bool:
    return type(cell) is str and not cell.strip()


def used_width(cells: list[Cell]) -> int:
    """How many cells there are up to the last that is not blank."""
    width = len(cells)
    while width and is_blank(cells[width - 1]):
        width -= 1
    return width


def letters(column: int) -> str:
    """The name of a column, which is counted from 0.

    >>> letters(0), letters(25), letters(26), letters(16383)
    ('A', 'Z', 'AA', 'XFD')
    """
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


def text_of(cell: Cell, decimal_mark: str = ".") -> str:
    """The cell as a spreadsheet program would write it to CSV.

    >>> text_of(60.0), text_of(72.5, ","), text_of(Percent(0.07)), text_of(True), text_of(date(2026, 1, 2))
    ('60', '72,5', '7%', 'TRUE', '2026-01-02')
    """
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, Percent):
        return text_of(cell * 100, decimal_mark) + "%"
    if isinstance(cell, float):
        return (f"{cell:.0f}" if cell.is_integer() and abs(cell) < 1e21 else f"{cell:.15g}").replace(".", decimal_mark)
    return str(cell)


def plain(text: str) -> str:
    """Trimmed, without invisible marks, and with full-width letters and signs as ordinary ones."""
    return (text if text.isascii() else text.translate(_TO_PLAIN)).strip()


def quoted(cell: Cell) -> str:
    """A caller's cell, cut short and on one line, for a message."""
    text = " ".join(text_of(cell)[:200].split())
    return f"'{text[:60]}…'" if len(text) > 60 else f"'{text}'"
