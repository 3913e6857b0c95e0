"""Which input a heading names, in which unit, and of which item of a list."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product

from ...fields.titles import words_of
from ...fields.types import Model
from ...units import PERCENT
from ..cells import Cell, plain, text_of
from ..limits import MAX_COLUMNS
from .inputs import ITEM, Input, dotted, inputs_of

LONGEST = 120
"""Longer text is no field's heading."""

_WORD = re.compile(r"[^\W\d_]+|\d+")
_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])")
_SPELLINGS = (
    *(("centre", "center"), ("metre", "meter"), ("fibre", "fiber"), ("isation", "ization"), ("ised", "ized")),
    *(("our", "or"), ("elled", "eled"), ("elling", "eling"), ("maximum", "max"), ("minimum", "min")),
)
_IN_BRACKETS = re.compile(r"(.+?)\s*[(\[{]([^()\[\]{}]*)[)\]}][\s*:?]*")
_BEFORE_UNIT = re.compile(r"[\s_,/]+|(?=[°%])")
_RPM = frozenset(("rpm", "r/min", "rev/min", "1/min", "/min", "min-1", "u/min", "tr/min"))
_HOURS = frozenset(("h", "hr", "hrs", "hours"))
_COUNTS = frozenset(("pcs", "qty", "no", "count", "number", "#"))
_TEETH = frozenset(("t", "z"))
_FLAGS = frozenset(("yes/no", "y/n", "true/false", "1/0", "0/1"))


@dataclass(frozen=True, slots=True)
class Heading:
    input: Input
    item: int | None = None
    """The number of a list's item, as it is written."""
    unit: str = ""
    """The symbol of the unit of cells that have none."""


def words_in(text: str) -> list[str]:
    """In lower case and U.S. spelling.

    >>> words_in("CentreDistance"), words_in("Sprockets[1].x"), words_in("Maximum GD²")
    (['center', 'distance'], ['sprockets', '1', 'x'], ['max', 'gd', '2'])
    """
    text = _CAMEL.sub(" ", unicodedata.normalize("NFKC", text)).casefold()
    for british, american in _SPELLINGS:
        text = text.replace(british, american)
    return _WORD.findall(text)


def in_brackets(text: str) -> tuple[str, str]:
    """A heading without what ends it in brackets, and that."""
    parts = _IN_BRACKETS.fullmatch(plain(text)) if len(text) <= 2 * LONGEST else None
    return (parts[1], parts[2].strip()) if parts else (text, "")


def unit_of(field: Input, spelling: str) -> str | None:
    """The unit's symbol. It is empty for a label that changes nothing, such as rpm, and None if it does not suit."""
    if unit := field.unit(spelling):
        return unit.symbol
    if field.measured:
        return None
    words = field.name.split("_")
    if PERCENT.unit(spelling):
        return "" if "percent" in words else "%" if field.is_factor else None
    label = "".join(unicodedata.normalize("NFKC", spelling).casefold().split()).replace("−", "-")
    label = label.replace("^", "").replace(".", "")
    if field.holds == "flag":
        return "" if label in _FLAGS else None
    suits = (
        label in ("-", *words)
        or ("rpm" in words and label in _RPM)
        or ("hours" in words and label in _HOURS)
        or ("teeth" in words and label in _TEETH)
        or (field.holds == "count" and label in _COUNTS)
    )
    return "" if suits and field.holds in ("number", "count") else None


def spellings(field: Input) -> Iterator[list[str]]:
    """The words of its name and of its title, without an item's number. A list may be named in the singular."""
    choices = []
    for part, following in zip(field.path, (*field.path[1:], ""), strict=True):
        if part != ITEM:
            singular = part.removesuffix("s") if following == ITEM else part
            choices.append(dict.fromkeys((part, words_of(part), singular, part.replace("rpm", "speed rpm"))))
    return (words_in(" ".join(parts)) for parts in product(*choices))


class Vocabulary:
    """The headings of one request model."""

    def __init__(self, model: type[Model]) -> None:
        self.inputs = list(inputs_of(model))
        self.required = [each for each in self.inputs if each.required]
        self.examples = ", ".join(dotted(each.at(1)) for each in (self.required or self.inputs)[:3])
        self._by_key: dict[tuple[str, bool], Input] = {}
        # Where two read the same without their dots, the one that is less deeply nested has the heading.
        for field in sorted(self.inputs, key=lambda each: len(each.path)):
            for words in spellings(field):
                self._by_key.setdefault(("".join(words), ITEM in field.path), field)

    def named(self, text: str) -> Heading | None:
        """What text with no unit names."""
        words = words_in(text)
        if field := self._by_key.get(("".join(words), False)):
            return Heading(field)
        for at, word in enumerate(words):
            if word.isdecimal() and len(word) < 5:
                field = self._by_key.get(("".join(words[:at] + words[at + 1 :]), True))
                return Heading(field, int(word)) if field else None
        return None

    def read(self, cell: Cell) -> Heading | None:
        """None unless the whole of it is understood. A heading that begins with # is the caller's own."""
        if not isinstance(cell, str) or not (text := plain(cell)) or len(text) > LONGEST or text.startswith("#"):
            return None
        for name, spelling in _with_unit(text):
            if (found := self.named(name)) and (unit := unit_of(found.input, spelling)) is not None:
                return Heading(found.input, found.item, unit)
        found = self.named(text)
        # The words of "Teeth (%)" are those of "Teeth", but its unit must not be lost.
        lost = any(sign in text for sign in "%°\"'″′") and found and not found.input.name.endswith("percent")
        return None if lost else found

    def with_units(self, headings: list[Cell], beneath: list[Cell]) -> list[Cell] | None:
        """The headings with the units that the row beneath gives them, if that row holds nothing else of a field."""
        joined, found = list(headings), False
        for index, (text, cell) in enumerate(zip(headings, beneath, strict=False)):
            heading, spelling = self.read(text), plain(text_of(cell)).strip("()[] ")
            if heading and spelling not in ("", "-"):
                unit = unit_of(heading.input, spelling)
                if unit is None or heading.unit not in ("", unit):
                    return None
                found = True
                joined[index] = text if unit == heading.unit else f"{text_of(text).strip()} ({spelling})"
        return joined if found else None

    def fit(self, cells: list[Cell]) -> int:
        """How many of these cells begin like a field's heading."""
        return len(self._fields_in(cells))

    def is_meant(self, cells: list[Cell]) -> bool:
        """Whether these headings were meant for this calculation, though some may be wrong."""
        fields = self._fields_in(cells)
        return len(fields) > 1 and 2 * len(set(fields).intersection(self.required)) >= len(self.required)

    def _fields_in(self, cells: list[Cell]) -> list[Input]:
        texts = (cell for cell in cells[:MAX_COLUMNS] if type(cell) is str and 0 < len(cell.strip()) <= LONGEST)
        found = (self.read(text) or self.named(in_brackets(text)[0]) for text in texts if not text[0].isdigit())
        return [each.input for each in found if each]


def _with_unit(text: str) -> Iterator[tuple[str, str]]:
    """Each way to read a heading as a name and a unit: `Power (kW)`, `power_kw`, `Power, kW`, `Power in kW`."""
    name, spelling = in_brackets(text)
    if spelling:
        yield name, spelling.removeprefix("in ")
        return
    for gap in list(_BEFORE_UNIT.finditer(text))[-4:]:
        yield text[: gap.start()], text[gap.end() :].removeprefix("in ").replace("_per_", "/")


@cache
def vocabulary_of(model: type[Model]) -> Vocabulary:
    return Vocabulary(model)
