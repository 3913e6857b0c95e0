"""Check that every id and part number that a row names exists, and that no two chains share a number."""

import re
from collections.abc import Callable, Iterator, Mapping

from ...problems import nearest
from ..spelling import MAX_LENGTH, key
from .citations import FIGURES, unknown_figures
from .report import Report
from .rows import Row
from .shapes import SECTIONS

InForce = Mapping[str, Mapping[str, Row]]
"""The rows in force in each section, by identity."""

_ID = re.compile(r"[a-z0-9]+(?:[-.][a-z0-9]+)*")
_MAX_HINTS = 50
"""A hint searches a whole section, so a catalog that is wrong throughout gets only so many."""


def check_references(rows: Mapping[str, list[Row]], in_force: InForce, report: Report) -> None:
    known = {
        name: {row.values[SECTIONS[name].id_field] for row in section.values()} for name, section in in_force.items()
    }
    every_row = [row for section in rows.values() for row in section]
    hints = 0
    for row in (*dict.fromkeys(row.defaults for row in every_row if row.defaults), *every_row):
        for path in unknown_figures(row):
            report.add(
                row.place, "figure_sources", f"names {path[:MAX_LENGTH]!r}; the figures are: {', '.join(FIGURES)}"
            )
        for field, name, section in _references(row):
            if name in known[section] or (field == "base" and key(name) in in_force["chains"]):
                continue
            hints += 1
            by_lower = {each.lower(): each for each in known[section]} if hints <= _MAX_HINTS else {}
            hint = f"; did you mean '{by_lower[near]}'?" if (near := nearest(name, by_lower)) else ""
            report.add(row.place, field, f"names {name[:MAX_LENGTH]!r}, which is not in the catalog's {section}{hint}")


def _references(row: Row) -> Iterator[tuple[str, str, str]]:
    """Each (field, name, section that must hold the name)."""
    values = row.values
    named = [
        ("base", [values.get("base")], "chains"),
        ("series", [values.get("series")], "series"),
        ("rating.table", [(values.get("rating") or {}).get("table")], "rating_tables"),
        ("roller_variants", (values.get("roller_variants") or {}).values(), "chains"),
        ("fits", row.items("fits"), "chains"),
        ("errata", row.items("errata"), "errata"),
    ]
    return ((field, name, section) for field, names, section in named for name in names if name)


def rename_references(row: Row, section: str, renamed: Mapping[str, str], identity: Callable[[str], str]) -> None:
    """Point a row's references into a section at new names. `renamed` holds those by the old name's identity."""

    def follow(name: str | None) -> str | None:
        return name and renamed.get(identity(name), name)

    for field in {field for field, _, target in _references(row) if target == section}:
        held = row.values[field.partition(".")[0]]
        if field == "rating.table":
            held["table"] = follow(held["table"])
        elif isinstance(held, dict):
            row.values[field] = {roller: follow(number) for roller, number in held.items()}
        else:
            row.values[field] = follow(held) if isinstance(held, str) else tuple(map(follow, held))


def check_ids(in_force: InForce, report: Report) -> None:
    """Series and table ids go in URLs, and both kinds of table share one."""
    for section in ("series", "rating_tables", "tables"):
        for row in in_force[section].values():
            if not _ID.fullmatch(row.values["id"]) or len(row.values["id"]) > MAX_LENGTH:
                report.add(row.place, "id", "must be lower-case letters and digits joined by dashes, such as 'acme-hd'")
    for name, row in in_force["rating_tables"].items():
        if other := in_force["tables"].get(name):
            report.add(row.place, "id", f"is a duplicate of {other.place}")


def check_roller_variants(numbered: Mapping[str, Row], report: Report) -> None:
    """A calculation that is given the roller uses the variant's figures, so a replacement must reach those too."""
    for row in numbered.values():
        variants = (row.replaces.values.get("roller_variants") or {}).values() if row.replaces else ()
        if left := [number for number in variants if (variant := numbered.get(key(number))) and not variant.own]:
            report.add(row.place, "replace", f"leaves {' and '.join(left)} as they are; replace them too")


def check_numbers(numbered: Mapping[str, Row], report: Report) -> None:
    """No alias may spell another chain's number or alias, and every number must be one that can be typed."""
    owners: dict[str, Row] = {}
    for row in sorted(numbered.values(), key=lambda row: row.own and not row.replaces):
        kept = row.replaces.items("aliases") if row.replaces else ()
        numbers = [("aliases", alias) for alias in (*kept, *row.items("aliases"))]
        for field, number in (("part_number", row.values["part_number"]), *numbers):
            spelled = key(number)
            if not spelled or len(number) > MAX_LENGTH or not number.isprintable():
                report.add(row.place, field, f"must be 1 to {MAX_LENGTH} printable characters, not only separators")
            elif (owner := owners.setdefault(spelled, row)) is not row:
                report.add(row.place, field, f"{number!r} is a duplicate of a number of {owner.place}")
