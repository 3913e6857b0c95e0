"""The parts of an XLSX file, measured before calamine opens it: that library ends the process when memory runs out."""

import re
from array import array
from collections.abc import Callable
from io import BytesIO
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from ...problems import BodyTooLarge
from ..limits import MIB, MalformedFile, NotASpreadsheet

MAX_UNPACKED = 80 * MIB
MAX_TEXT = 20 * MIB
"""Bytes in all the cells of a sheet."""

_MOST_PARTS = 5000
_MOST_SHARED = 500_000
_MOST_ELEMENTS = 200_000  # of a part that holds no cells
_DEEPEST = 64
_CHUNK = 64 * 1024
_LONGEST_RUN = MIB  # bytes of XML in which no element begins
_BUILT_IN_PERCENT = ("9", "10")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')

Attributes = dict[str, str]


def too_full(what: str) -> BodyTooLarge:
    return BodyTooLarge(f"The workbook holds too much: {what}. Copy the rows to check into a new workbook.")


class Package:
    """Raises what zipfile and expat do, if the file is damaged."""

    def __init__(self, data: bytes) -> None:
        if data.count(b"PK\x01\x02") > _MOST_PARTS:
            raise too_full(f"more than {_MOST_PARTS:,} parts")
        self._zip = ZipFile(BytesIO(data))
        parts = self._zip.infolist()
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in parts}
        if "xl/workbook.xml" not in self._parts or self._parts.keys() & {"content.xml", "xl/workbook.bin"}:
            raise NotASpreadsheet("The file is a zip archive, but no XLSX workbook. Save it as XLSX or CSV.")
        if len(self._parts) < len(parts) or any(each.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for each in parts):
            raise MalformedFile("The workbook is not packed as an XLSX file is. Save it again.")
        if sum(part.file_size for part in parts) > MAX_UNPACKED:
            raise too_full(f"it unpacks to more than {MAX_UNPACKED // MIB} MiB")
        book = self._elements("xl/workbook.xml")
        self.sheet_parts = self._sheet_parts(book)
        self.never_calculated = any(each.get("fullCalcOnLoad") in ("1", "true") for _, each in book)
        """A program that cannot work formulas says so, and may save 0 as the value of each."""
        self.percent_styles = self._percent_styles()
        self.shared_lengths = self._shared_lengths()

    def size(self, sheet: str) -> int:
        return self._parts[self.sheet_parts[sheet]].file_size

    def walk(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] = lambda _: None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Call back for each element of a part, by its name without a prefix. The part is never whole in memory."""
        if name not in self._parts:
            return
        depth = run = 0

        def started(tag: str, attributes: Attributes) -> None:
            nonlocal depth, run
            depth, run = depth + 1, 0
            if depth > _DEEPEST:
                raise expat.ExpatError("nested too deeply")
            start(tag.rpartition(":")[2] if ":" in tag else tag, attributes)

        def ended(tag: str) -> None:
            nonlocal depth
            depth -= 1
            end(tag.rpartition(":")[2] if ":" in tag else tag)

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = started, ended, text
        parser.StartDoctypeDeclHandler = _refuse_doctype
        with self._zip.open(self._parts[name]) as part:
            while chunk := part.read(_CHUNK):
                run += len(chunk)
                if run > _LONGEST_RUN:
                    raise too_full("a text of more than 1 MiB")
                parser.Parse(chunk)
        parser.Parse(b"", True)

    def _elements(self, name: str) -> list[tuple[str, Attributes]]:
        """Those that say something of sheets or number formats."""
        found: list[tuple[str, Attributes]] = []
        count = 0
        if name in self._parts and self._parts[name].file_size > MAX_TEXT:
            raise too_full("too many styles or names")

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal count
            count += 1
            if count > _MOST_ELEMENTS:
                raise too_full("too many styles or names")
            if tag == "xf":
                found.append((tag, {"numFmtId": attributes.get("numFmtId", "0")}))
            elif tag in ("sheet", "calcPr", "Relationship", "numFmt", "cellXfs"):
                found.append((tag, attributes))

        self.walk(name, start)
        return found

    def _sheet_parts(self, book: list[tuple[str, Attributes]]) -> dict[str, str]:
        targets = {each["Id"]: each["Target"] for _, each in self._elements("xl/_rels/workbook.xml.rels")}
        parts: dict[str, str] = {}
        for sheet in (each for tag, each in book if tag == "sheet"):
            (target,) = (targets[value].lower() for key, value in sheet.items() if key.endswith(":id"))
            part = target[1:] if target.startswith("/") else target if target.startswith("xl/") else f"xl/{target}"
            if sheet["name"] in parts or part in parts.values() or part not in self._parts:
                raise MalformedFile("The workbook's list of sheets is damaged. Save it again.")
            parts[sheet["name"]] = part
        return parts

    def _percent_styles(self) -> frozenset[str]:
        """The values of a cell's `s` that show its number as a percentage."""
        formats = dict.fromkeys(_BUILT_IN_PERCENT, "%")
        styles: list[str] = []
        for tag, each in self._elements("xl/styles.xml"):
            if tag == "numFmt" and not styles:
                formats[each["numFmtId"]] = _LITERAL.sub("", each.get("formatCode", ""))
            elif tag == "cellXfs":
                styles.clear()
            elif tag == "xf":
                styles.append(each["numFmtId"])
        return frozenset(str(index) for index, style in enumerate(styles) if "%" in formats.get(style, ""))

    def _shared_lengths(self) -> "array[int]":
        """The length of each shared text. One text can stand in a million cells, and calamine copies it into each."""
        lengths, total = array("L"), 0

        def start(tag: str, attributes: Attributes) -> None:
            if tag == "si":
                lengths.append(0)
            if len(lengths) > _MOST_SHARED or (tag == "sst" and int(attributes.get("uniqueCount", 0)) > _MOST_SHARED):
                raise too_full(f"more than {_MOST_SHARED:,} different texts")

        def text(piece: str) -> None:
            nonlocal total
            total += (size := text_size(piece))
            if total > MAX_TEXT:
                raise too_full(f"more than {MAX_TEXT // MIB} MiB of text")
            if lengths:
                lengths[-1] += size

        self.walk("xl/sharedstrings.xml", start, text=text)
        return lengths


def text_size(text: str) -> int:
    return len(text) if text.isascii() else len(text.encode())


def _refuse_doctype(*_: object) -> None:
    raise expat.ExpatError("a document type, which could declare entities")
