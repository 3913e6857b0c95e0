"""Lay out any request or result, as it is encoded for JSON, in rows and tables."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from app.views.sheet.numbering import numbered_from_one
from app.views.text import numeral, with_unit

MOST_COLUMNS = 9
_CHOICE = re.compile(r"[a-z]+(?:_[a-z]+)+")
_CALLERS_TEXT = ("name", "chain", "substance")
_WORDS = {"gd2": "GD²", "rs_sprocket": "RS sprocket", "rpm": "rpm", "x": "x", "y": "y"}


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
    words = ": ".join(_WORDS.get(name, name.replace("_", " ")) for name in path)
    return words if words in _WORDS else words[:1].upper() + words[1:]


def is_quantity(value: object) -> bool:
    return isinstance(value, dict) and value.keys() == {"value", "unit"}


def _is_factor(value: object) -> bool:
    return isinstance(value, dict) and value.keys() == {"value", "basis", "source"}


def written(value: Any) -> str:
    """One value, as text."""
    if value is None:
        return "—"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return numeral(value)
    if is_quantity(value):
        return with_unit(numeral(value["value"]), value["unit"])
    if _is_factor(value):
        return written(value["value"])
    if isinstance(value, dict):
        return "; ".join(f"{label(name)} {written(each)}" for name, each in value.items() if each is not None)
    return ", ".join(map(written, value)) if isinstance(value, list) else str(value)


def percentage(utilization: float) -> dict[str, Any]:
    """To a tenth, but never rounded onto the limit from beyond it.

    >>> percentage(0.96057)["value"], percentage(1.0002)["value"]
    (96.1, 100.1)
    """
    tenths = round(100 * utilization, 1)
    return {"value": max(tenths, 100.1) if utilization > 1 else tenths, "unit": "%"}


def cell(value: Any) -> Cell:
    return Cell(written(value), value["basis"] if _is_factor(value) else None)


def leaves(record: Mapping[str, Any], *path: str) -> Iterator[tuple[str, Any]]:
    """Each value that is not null or empty, under its label; nested records are opened."""
    for name, value in record.items():
        if isinstance(value, dict) and not is_quantity(value) and not _is_factor(value):
            yield from leaves(value, *path, name)
        elif isinstance(value, str) and name not in _CALLERS_TEXT and _CHOICE.fullmatch(value):
            yield label(*path, name), value.replace("_", " ")
        elif value is not None and value != []:
            yield label(*path, name), percentage(value) if name == "utilization" else value


def is_records(value: object) -> bool:
    return isinstance(value, list) and isinstance(value[0], dict) and not is_quantity(value[0])


def figures(record: Mapping[str, Any]) -> Figures:
    found = Figures()
    for name, value in leaves(numbered_from_one(record)):
        if is_records(value):
            found.grids += grids(name, [dict(leaves(each)) for each in value])
        else:
            found.rows.append((name, cell(value)))
    return found


def grids(caption: str, records: Sequence[Mapping[str, Any]], first: int = 1) -> list[Grid]:
    """`records`, numbered from `first`, in as many tables as their columns need."""
    names = list(dict.fromkeys(name for record in records for name in record))
    columns = [_column(name, [record.get(name) for record in records]) for name in names]
    numbers = "No.", [Cell(str(first + index)) for index in range(len(records))]
    tables = []
    for start in range(0, len(columns), MOST_COLUMNS):
        headings, cells = zip(numbers, *columns[start : start + MOST_COLUMNS], strict=True)
        rows = [list(row) for row in zip(*cells, strict=True)]
        tables.append(Grid(f"{caption}, continued" if start else caption, list(headings), rows))
    return tables


def _column(name: str, values: Sequence[Any]) -> tuple[str, list[Cell]]:
    units = {value["unit"] if is_quantity(value) else None for value in values if value is not None}
    if len(units) == 1 and (unit := units.pop()):
        return f"{name}, {unit}", [cell(value and value["value"]) for value in values]
    return name, [cell(value) for value in values]
