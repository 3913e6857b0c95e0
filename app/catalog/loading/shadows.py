"""Keep a company's files loading when a later release adds a number or id that they already use.

The names of release 1.0.0 are reserved: a company's row needs `replace` to take one. Any other built-in row gives way.
It moves to its name with `-built-in` after it, and the rows that refer to it follow, so adding a row needs no upkeep.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from importlib.resources import files

from ..numbers import spellings
from ..spelling import key
from .identity import identity_of
from .references import rename_references
from .report import Report
from .rows import Row
from .shapes import CHAINS, SECTIONS, Section

Rows = Mapping[str, list[Row]]

_TABLES = ("tables", "rating_tables")
"""Both kinds of table share one URL."""


@cache
def reserved() -> Mapping[str, frozenset[str]]:
    """The names in each block of the list."""
    text = files(__package__).joinpath("reserved.txt").read_text(encoding="utf-8")
    blocks = (block.partition("]") for block in text.split("\n[")[1:])
    return {section: frozenset(names.split()) for section, _, names in blocks}


def later_numbers(chains: list[Row]) -> frozenset[str]:
    """Keys of the built-in numbers that give way to a company's, in any spelling."""
    if not any(row.own for row in chains):
        return frozenset()
    return frozenset(key(number) for row in chains if not row.own for number in _numbers(row)) - reserved()["chains"]


def give_way(rows: Rows, report: Report) -> dict[str, str]:
    """Move the built-in rows that a company's rows shadow. Returns the new id of each factor table that moved."""
    if not any(row.own for section in rows.values() for row in section):
        return {}
    moved = {name: _move_rows(section, rows, report) for name, section in SECTIONS.items()}
    for name, names in moved.items():
        if names:
            _follow(SECTIONS[name], names, rows)
    return moved["tables"]


def _move_rows(section: Section, rows: Rows, report: Report) -> dict[str, str]:
    field, identity = section.id_field, identity_of(section)
    shadow_of = _chain_shadows(rows["chains"]) if section is CHAINS else _id_shadows(section, rows)
    taken = {identity(row) for row in _named(section, _rivals(section, rows))}
    moved = {}
    for row in [row for row in _named(section, rows[section.name]) if not row.own]:
        name = row.values[field]
        if section is CHAINS:
            _drop_aliases(row, shadow_of, report)
        if identity(row).replace(" ", "") in reserved().get(section.name, ()):
            continue
        if not (own := shadow_of(name if section is CHAINS else identity(row), row)):
            continue
        if section.name == "substances":
            rows[section.name].remove(row)
            report.note(own.place, f"shadows the built-in row for {name}")
            continue
        while identity(row) in taken:
            row.values[field] += "-BUILT-IN" if field == "part_number" else "-built-in"
        moved[name] = row.values[field]
        report.note(own.place, f"shadows the built-in {name}, which is listed as {moved[name]}")
    return moved


def _named(section: Section, rows: list[Row]) -> Iterator[Row]:
    return (row for row in rows if row.values.get(section.id_field))


def _rivals(section: Section, rows: Rows) -> list[Row]:
    return [row for name in (_TABLES if section.name in _TABLES else (section.name,)) for row in rows[name]]


def _id_shadows(section: Section, rows: Rows) -> Callable[[str, Row], Row | None]:
    identity, rivals = identity_of(section), _rivals(section, rows)
    own = {identity(row): row for row in _named(section, rivals) if row.own and not row.values.get("replace")}
    return lambda name, _: own.get(name)


def _numbers(row: Row) -> tuple[str, ...]:
    return (row.values["part_number"], *row.items("aliases")) if row.values.get("part_number") else ()


def _spellings(number: str, row: Row) -> Iterator[str]:
    """Strands may be inherited, so a row that does not give them is taken to have one."""
    return spellings(number, row.values["part_number"], row.values.get("strands") or 1)


def _chain_shadows(chains: list[Row]) -> Callable[[str, Row], Row | None]:
    """Finds the company's row that answers to a built-in row's number, or to a shorter form of it."""
    own: dict[str, Row] = {}
    for row in (row for row in chains if row.own):
        for number in row.items("aliases") if row.values.get("replace") else _numbers(row):
            own |= dict.fromkeys(_spellings(number, row) if _numbers(row) else (), row)

    def shadow_of(number: str, built_in: Row) -> Row | None:
        found = next((own[form] for form in _spellings(number, built_in) if form in own), None)
        restated = found and key(found.values["part_number"]) == key(built_in.values["part_number"])
        return None if found and restated and found.values.get("replace") else found

    return shadow_of


def _drop_aliases(row: Row, shadow_of: Callable[[str, Row], Row | None], report: Report) -> None:
    for alias in row.items("aliases"):
        if key(alias) not in reserved()["chains"] and (own := shadow_of(alias, row)):
            row.values["aliases"] = tuple(other for other in row.items("aliases") if other != alias)
            report.note(own.place, f"shadows {alias}, a number of the built-in {row.values['part_number']}")


def _follow(section: Section, moved: Mapping[str, str], rows: Rows) -> None:
    """Built-in rows keep to the row that moved. So do a company's, unless one of its own has that very name."""
    field, same = section.id_field, key if section is CHAINS else str.lower
    own = [row for row in _named(section, rows[section.name]) if row.own]
    claimed = {same(row.values[field]) for row in own if not row.values.get("replace")}
    every = {same(old): new for old, new in moved.items()}
    unclaimed = {old: new for old, new in every.items() if old not in claimed}
    for row in own:
        if row.values.get("replace"):
            row.values[field] = every.get(same(row.values[field]), row.values[field])
    listed = [row for each in rows.values() for row in each]
    for row in (*{row.defaults for row in listed if row.defaults}, *listed):
        rename_references(row, section.name, unclaimed if row.own else every, same)
