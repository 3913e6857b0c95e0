"""Walk a worksheet for its size, and for what calamine would pass over in silence.

calamine gives an error and a formula with no saved value as a blank, which would be a field left out, and 250% as 2.5.
"""

import re
from functools import lru_cache
from string import digits

from ...problems import BodyTooLarge
from ..cells import letters
from ..limits import HEADING_ROWS, MAX_ROWS, MIB, require_room, too_many_rows
from .xlsx_package import MAX_TEXT, Attributes, Package, text_size, too_full

MAX_FILLED = 1_200_000
"""Cells that hold a value."""

_MOST_CLAIMED = 100_000_000  # Formatting whole columns makes an honest sheet claim a million rows.
_MOST_ELEMENTS = 5_000_000
_MOST_UNREADABLE = 200_000
_MOST_MERGED = 50_000
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,9})\$?([0-9]{1,12})")


@lru_cache(maxsize=1024)
def _column(name: str) -> int:
    if not (name.isascii() and name.isalpha() and len(name) < 10):
        raise ValueError("no column")
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(name.upper()))) - 1


class Survey:
    """Rows are counted from 1, and columns from 0."""

    def __init__(self, package: Package, name: str) -> None:
        self.unreadable: dict[int, dict[int, str]] = {}
        """By row and column, the text of each error, and of each formula with no saved value."""
        self.percentages: dict[int, int] = {}
        """By row, a bit for each column whose number is shown as a percentage."""
        self._package = package
        self._rows: set[int] = set()
        self._row, self._column, self._last_row, self._width = 0, -1, 0, 0
        self._elements = self._filled = self._text_size = self._unreadable_count = self._merged = 0
        self._cell: Attributes = {}
        self._text = ""
        self._value: str | None = None
        self._formula: str | None = None
        package.walk(package.sheet_parts[name], self._start, self._end, self._add_text)

    def _start(self, tag: str, attributes: Attributes) -> None:
        self._text = ""
        self._elements += 1
        if tag == "c":
            self._cell, self._value, self._formula = attributes, None, None
            if reference := attributes.get("r"):
                name = reference.rstrip(digits)
                self._row, self._column = int(reference[len(name) :]), _column(name)
            else:
                self._column += 1
        elif tag == "row":
            self._row, self._column = int(attributes.get("r") or self._row + 1), -1
        elif tag == "dimension":
            _require_modest(attributes.get("ref", ""))
        elif tag == "mergeCell":
            self._merged += 1
        if self._elements > _MOST_ELEMENTS or self._merged > _MOST_MERGED:
            raise too_full("too many formatted or merged cells")

    def _add_text(self, text: str) -> None:
        self._text += text

    def _end(self, tag: str) -> None:
        if tag == "v":
            self._value = self._text
        elif tag == "c":
            if self._value is not None or self._formula is not None:
                self._count_cell()
                self._note_cell()
        elif tag == "t":
            self._text_size += text_size(self._text)
        elif tag == "is":
            self._value = ""
        elif tag == "f":
            self._formula = self._text

    def _count_cell(self) -> None:
        self._filled += 1
        if self._row not in self._rows or self._column >= self._width:
            self._grow()
        if self._value:
            shared = self._cell.get("t") == "s"
            self._text_size += self._package.shared_lengths[int(self._value)] if shared else text_size(self._value)
        if self._filled > MAX_FILLED:
            raise too_full(f"more than {MAX_FILLED:,} cells with a value")
        if self._text_size > MAX_TEXT:
            raise too_full(f"more than {MAX_TEXT // MIB} MiB of text")

    def _grow(self) -> None:
        if self._row < 1:
            raise ValueError("no row")
        self._rows.add(self._row)
        self._last_row, self._width = max(self._last_row, self._row), max(self._width, self._column + 1)
        if len(self._rows) > MAX_ROWS + HEADING_ROWS:
            raise too_many_rows()
        try:
            require_room(self._last_row, self._width)
        except BodyTooLarge as refusal:
            raise BodyTooLarge(f"{refusal.detail} It has a value in {letters(self._column)}{self._row}.") from None

    def _note_cell(self) -> None:
        kind, value = self._cell.get("t"), self._value
        if self._formula is not None and self._is_unsaved(kind, value):
            self._unreadable(f"={self._formula or '…'}")
        elif kind == "e":
            self._unreadable(value or "#N/A")
        elif self._cell.get("s") in self._package.percent_styles:
            self.percentages[self._row] = self.percentages.get(self._row, 0) | 1 << self._column

    def _is_unsaved(self, kind: str | None, value: str | None) -> bool:
        """Empty text is a value, as `IF(A1, "", 1)` gives."""
        if self._package.never_calculated and value in ("", "0"):
            return True
        return value is None or (not value and kind not in ("str", "inlineStr"))

    def _unreadable(self, text: str) -> None:
        self._unreadable_count += 1
        self._text_size += text_size(text)
        if self._unreadable_count > _MOST_UNREADABLE:
            raise too_full(f"more than {_MOST_UNREADABLE:,} errors and formulas with no saved value")
        self.unreadable.setdefault(self._row, {})[self._column] = text


def _require_modest(claimed: str) -> None:
    corner = _REFERENCE.fullmatch(claimed.rpartition(":")[2])
    if corner and (_column(corner[1]) + 1) * int(corner[2]) > _MOST_CLAIMED:
        detail = f"The sheet claims a range up to {corner[0]}, which is too large. Copy its rows into a new workbook."
        raise BodyTooLarge(detail)
