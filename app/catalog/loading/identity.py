"""One row for each id: duplicates are faults, unless a company's row says that it replaces a built-in one."""

from collections.abc import Callable

from ..spelling import key
from ..substances import substance_key
from .report import Report
from .rows import Row
from .shapes import CHAINS, Section


def identity_of(section: Section) -> Callable[[Row], str]:
    if section is CHAINS:
        return lambda row: key(row.values["part_number"])
    if section.name == "substances":
        return lambda row: substance_key(f"{row.values['substance']} {row.values.get('conditions') or ''}")
    return lambda row: row.values[section.id_field].lower()


def distinct(section: Section, rows: list[Row], report: Report) -> dict[str, Row]:
    """The rows in force, by identity. A replacement takes the place of the row that it replaces."""
    identity = identity_of(section)
    kept: dict[str, Row] = {}
    for row in rows:
        if not row.values.get(section.id_field):
            continue
        name = identity(row)
        earlier = kept.get(name)
        if earlier and not (row.values.get("replace") and row.own and not earlier.own):
            report.add(
                row.place, section.id_field, f"is a duplicate of {earlier.place}{_way_out(section, row, earlier)}"
            )
            continue
        if row.values.get("replace") and not earlier:
            report.add(row.place, "replace", f"is true, but no built-in row has this {section.id_field}")
        if earlier:
            row.replaces = earlier
            row.values[section.id_field] = earlier.values[section.id_field]
        kept[name] = row
    return kept


def _way_out(section: Section, row: Row, earlier: Row) -> str:
    if earlier.own or not row.own:
        return ""
    if section.replaceable:
        return '; add "replace": true to replace the built-in row'
    return f"; built-in {section.name} cannot be replaced"
