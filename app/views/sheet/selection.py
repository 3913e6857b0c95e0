"""A selection's candidates and rejections, cut to what a sheet can hold."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import inf
from typing import Any

from .figures import Grid, grids, is_records, label, leaves
from .numbers import Numbers

REASONS_SHOWN = 6
_COLUMNS = 8
# What tells candidates apart, most telling first. Other figures that differ fill the columns that are left.
_TELLING = (
    "Chain", "Driver teeth", "Driven teeth", "Links", "Center distance", "Rated power", "Design tension",
    "Allowable load", "Power",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Rejections:
    """The chains that failed one check."""

    check: str
    explained: Sequence[Mapping[str, Any]]
    others: Sequence[str]


def candidate_grids(candidates: Sequence[Mapping[str, Any]], numbers: Numbers) -> list[Grid]:
    if not candidates:
        return []
    records = [
        {name: value for name, value in leaves(each) if not is_records(value) and len(str(value)) < 60}
        for each in candidates
    ]
    best = records[0]
    differing = [name for name in best if name != "Series" and any(each.get(name) != best[name] for each in records)]
    names = [name for name in dict.fromkeys((*_TELLING, *differing)) if name in best and name != "Utilization"]
    shown, marks = (*names[: _COLUMNS - 1], "Utilization"), warning_marks(candidates)
    rows = [
        {name: record.get(name) for name in shown} | {"Warnings": _marked(candidate, marks)}
        for record, candidate in zip(records, candidates, strict=True)
    ]
    return grids("", rows, numbers)


def warning_marks(candidates: Sequence[Mapping[str, Any]]) -> dict[str, str]:
    """A short mark for each warning's code, since the words would not fit in a column."""
    codes = dict.fromkeys(each["code"] for candidate in candidates for each in candidate["warnings"])
    numbered = {code: f"W{number}" for number, code in enumerate((c for c in codes if c != "estimated"), 1)}
    return numbered | ({"estimated": "▲"} if "estimated" in codes else {})


def _marked(candidate: Mapping[str, Any], marks: Mapping[str, str]) -> str | None:
    codes = {each["code"] for each in candidate["warnings"]}
    return " ".join(mark for code, mark in marks.items() if code in codes) or None


def rejections(rejected: Sequence[Mapping[str, Any]]) -> list[Rejections]:
    """By failed check. The nearest misses get their reasons, and the rest are named."""
    groups: dict[str, list[Mapping[str, Any]]] = {}
    for each in sorted(rejected, key=lambda each: each["check"]["utilization"] or inf):
        groups.setdefault(each["check"]["code"], []).append(each)
    return [
        Rejections(label(code), group[:REASONS_SHOWN], [each["chain"] for each in group[REASONS_SHOWN:]])
        for code, group in groups.items()
    ]
