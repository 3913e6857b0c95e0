"""Lay out any request or result, as it is encoded for JSON, in rows and tables."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...fields.titles import title_of
from ..text import with_unit
from .numbering import numbered_from_one
from .numbers import Numbers
from .wording import CALLERS_TEXT

MOST_COLUMNS = 9
_CHOICE = re.compile(r"[a-z]+(?:_[a-z]+)*")
_CHOICES = {"ansi": "ANSI", "iso": "ISO", "uhmwpe": "UHMW-PE"}


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    basis: str | None = None
    """How far to trust a factor."""


@dataclass(frozen=True, slots=True)
class Grid:
    """A list of like records. A unit that a whole column shares is in its heading."""

    caption: str
    headings: list[str]
    rows: list[list[Cell]]


@dataclass(slots=True)
class Figures:
    rows: list[tuple[str, Cell]] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)


def label(*path: str) -> str:
    """A field's name in words.

    >>> label("driver", "pitch_diameter"), label("motor", "gd2")
    ('Driver: pitch diameter', 'Motor: GD²')
    """
    return path[0] if path in (("x",), ("y",)) else title_of(*path)


def is_quantity(value: object) -> bool:
    return isinstance(value, dict) and value.keys() == {"value", "unit"}


def _is_factor(value: object) -> bool:
    return isinstance(value, dict) and value.keys() == {"value", "basis", "source"}


def written(value: Any, numbers: Numbers) -> str:
    """One value, as text."""
    if value is None:
        return "—"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return numbers.numeral(value)
    if is_quantity(value):
        return with_unit(numbers.numeral(value["value"], value["unit"]), value["unit"])
    if _is_factor(value):
        return written(value["value"], numbers)
    if isinstance(value, dict):
        return "; ".join(f"{name} {written(each, numbers)}" for name, each in leaves(value))
    return ", ".join(written(each, numbers) for each in value) if isinstance(value, list) else str(value)


def percentage(utilization: float) -> dict[str, Any]:
    """To a tenth, but never rounded onto the limit from beyond it.

    >>> percentage(0.96057)["value"], percentage(1.0002)["value"]
    (96.1, 100.1)
    """
    tenths = round(100 * utilization, 1)
    return {"value": max(tenths, 100.1) if utilization > 1 else tenths, "unit": "%"}


def cell(value: Any, numbers: Numbers) -> Cell:
    return Cell(written(value, numbers), value["basis"] if _is_factor(value) else None)


def _choice(value: str) -> str:
    return _CHOICES.get(value, value.replace("_", " "))


def leaves(record: Mapping[str, Any], *path: str) -> Iterator[tuple[str, Any]]:
    """Each value that is not null or empty, under its label; nested records are opened."""
    for name, value in record.items():
        if isinstance(value, dict) and not is_quantity(value) and not _is_factor(value):
            yield from leaves(value, *path, name)
        elif isinstance(value, str) and name not in CALLERS_TEXT and _CHOICE.fullmatch(value):
            yield label(*path, name), _choice(value)
        elif name not in CALLERS_TEXT and isinstance(value, list) and value and isinstance(value[0], str):
            yield label(*path, name), [_choice(each) if _CHOICE.fullmatch(each) else each for each in value]
        elif value is not None and value != []:
            yield label(*path, name), percentage(value) if name == "utilization" else value


def is_records(value: object) -> bool:
    return isinstance(value, list) and isinstance(value[0], dict) and not is_quantity(value[0])


def figures(record: Mapping[str, Any], numbers: Numbers) -> Figures:
    found = Figures()
    for name, value in leaves(numbered_from_one(record)):
        if is_records(value):
            found.grids += grids(name, [dict(leaves(each)) for each in value], numbers)
        else:
            found.rows.append((name, cell(value, numbers)))
    return found


def grids(caption: str, records: Sequence[Mapping[str, Any]], numbers: Numbers) -> list[Grid]:
    """`records`, numbered from 1, in as many tables as their columns need."""
    names = list(dict.fromkeys(name for record in records for name in record))
    columns = [_column(name, [record.get(name) for record in records], numbers) for name in names]
    ordinals = "No.", [Cell(str(index + 1)) for index in range(len(records))]
    tables = []
    for start in range(0, len(columns), MOST_COLUMNS):
        headings, cells = zip(ordinals, *columns[start : start + MOST_COLUMNS], strict=True)
        rows = [list(row) for row in zip(*cells, strict=True)]
        tables.append(Grid(f"{caption}, continued" if start else caption, list(headings), rows))
    return tables


def _column(name: str, values: Sequence[Any], numbers: Numbers) -> tuple[str, list[Cell]]:
    units = {value["unit"] if is_quantity(value) else None for value in values if value is not None}
    if len(units) == 1 and (unit := units.pop()):
        return f"{name}, {unit}", [Cell(numbers.numeral(value["value"], unit) if value else "—") for value in values]
    return name, [cell(value, numbers) for value in values]
