"""Read delimited text, in the encodings and with the separators that people's programs save."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from ...problems import BodyTooLarge, Refusal
from ..cells import Cell, Row, Sheet
from ..formula_guard import unguarded
from ..limits import HEADING_ROWS, MAX_CELL, MalformedFile, NotASpreadsheet

_SEPARATORS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SEP_LINE = re.compile(rb'"?sep=([\t,;|:~^])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
# Excel's own bounds. It may write every empty row and cell within them.
_MOST_LINES = 1_048_576
_MOST_SEPARATORS = 16_384


def read_csv(data: bytes, code_pages: Sequence[str], fit: Callable[[list[Cell]], int]) -> Sheet:
    """With no `sep=` line, the separator is the one that gives the row of headings with the best `fit`."""
    data = _as_utf8(data, code_pages)
    if max(data.count(b"\n"), data.count(b"\r")) > _MOST_LINES:
        raise BodyTooLarge(f"The file has more than {_MOST_LINES:,} lines.")
    declared = _SEP_LINE.match(data)
    body = data[declared.end() :] if declared else data
    readings = [_Text(body, separator) for separator in (declared[1].decode() if declared else _SEPARATORS)]
    text, headings = max(((each, each.headings(fit)) for each in readings), key=lambda pair: fit(pair[1]))
    # Spaces after a separator belong to the cell, unless the headings show that the whole file is spaced so.
    text = replace(text, spaced=len(headings) > 1 and all(str(each)[:1] in ("", " ") for each in headings[1:]))
    return Sheet(replace(text, strict=text.is_well_quoted()).rows, separator=text.separator)


def _as_utf8(data: bytes, code_pages: Sequence[str]) -> bytes:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data[:200])
    for encoding in (marked,) if marked else ("utf-8", *code_pages, "cp1252"):
        if encoding == "cp1252":
            _refuse_broken_utf8(data)
        with suppress(UnicodeError):
            # DOS programs end a file with Ctrl+Z, and some others pad it with NULs.
            text = data.decode(encoding).lstrip("\ufeff").rstrip("\x1a\x00")
            if "\x00" not in text:
                return text.encode()
    if marked:
        raise MalformedFile(f"The file begins as {marked.upper()} text, but is not that throughout. Save it again.")
    raise NotASpreadsheet("The file is neither XLSX nor text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8.")


def _refuse_broken_utf8(data: bytes) -> None:
    """To read UTF-8 as Windows-1252 for the sake of a stray byte would garble all the rest."""
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    if 0 < broken < len(text) - len(text.encode("ascii", "ignore")) - broken:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise MalformedFile(f"Line {line} is not UTF-8, as the rest of the file is. Save the file again as CSV UTF-8.")


def _unmarked_utf16(start: bytes) -> str | None:
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if abs(even - odd) <= len(start) / 4:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


@dataclass(frozen=True, slots=True)
class _Text:
    data: bytes
    separator: str
    spaced: bool = False
    strict: bool = True
    """If not, a stray quotation mark is let pass where it cannot have swallowed the rows beneath it."""

    def headings(self, fit: Callable[[list[Cell]], int]) -> list[Cell]:
        """The likeliest of the first rows. A fault is passed over here, since this may be the wrong separator."""
        first: list[list[Cell]] = [[]]
        with suppress(Refusal, csv.Error):
            filled = (cells for cells, _ in self._records(strict=False) if any(cells))
            for cells in islice(filled, HEADING_ROWS):
                first.append([*cells])
        return max(first, key=fit)

    def is_well_quoted(self) -> bool:
        try:
            for _ in self._records(strict=True):
                pass
        except csv.Error:
            return False
        return True

    def rows(self) -> Iterator[Row]:
        number = 0
        try:
            for number, (cells, lines) in enumerate(self._records(self.strict), 1):
                whole = "".join(cells)
                if not self.strict and (lines > 1 or whole.endswith(("\r", "\n"))):
                    raise MalformedFile(f'Row {number} has a quotation mark (") that is not closed on its line.')
                if len(whole) > MAX_CELL and max(map(len, cells)) > MAX_CELL:
                    raise BodyTooLarge(f"Row {number} has a cell of more than {MAX_CELL:,} characters.")
                if whole.strip():
                    yield number, [*map(unguarded, cells)] if "'" in whole else [*cells]
        except csv.Error:
            detail = f'Row {number + 1} has a cell that is far too long, or a quotation mark (") that is not closed.'
            raise MalformedFile(detail) from None

    def _records(self, strict: bool) -> Iterator[tuple[list[str], int]]:
        """Each record, and how many lines it took. Its width is bounded before it is split."""
        separators = lines = 0

        def counted() -> Iterator[str]:
            nonlocal separators, lines
            with io.TextIOWrapper(io.BytesIO(self.data), "utf-8", newline="") as file:
                for line in file:
                    separators, lines = separators + line.count(self.separator), lines + 1
                    if separators > _MOST_SEPARATORS:
                        raise BodyTooLarge(f"A row has more than {_MOST_SEPARATORS:,} cells.")
                    yield line

        for cells in csv.reader(counted(), delimiter=self.separator, skipinitialspace=self.spaced, strict=strict):
            yield cells, lines
            separators = lines = 0
