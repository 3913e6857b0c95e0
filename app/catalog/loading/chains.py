"""Derive each chain from its base row, its file's defaults and its own row, and check that its figures agree."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..records import Chain
from ..spelling import key
from .citations import cited
from .later_figures import inheritable
from .report import Report
from .rows import NEVER_INHERITED, Row, Values


class Lineage:
    """Resolves rows against their bases. `numbered` holds the rows in force, by the key of their part number."""

    def __init__(self, numbered: Mapping[str, Row], report: Report) -> None:
        self._numbered = numbered
        self._report = report
        self._resolved: dict[Row, Row | None] = {}

    def resolve(self, row: Row) -> Row | None:
        """The row with all that it inherits; None if a base of it is unknown or in a cycle."""
        pending: dict[Row, Row | None] = {}
        step: Row | None = row
        while step and step not in self._resolved:
            if step in pending:
                cycle = list(pending)[list(pending).index(step) :]
                numbers = " -> ".join(member.values["part_number"] for member in (*cycle, step))
                self._report.add(step.place, "base", f"goes round in a cycle: {numbers}")
                self._resolved |= dict.fromkeys(pending)
                return None
            pending[step] = self._base_of(step)
            step = pending[step]
        for child, base in reversed(pending.items()):
            parent = self._resolved[base] if base else None
            orphan = parent is None and (child.values.get("base") or "base" in child.faulty)
            self._resolved[child] = None if orphan else _inherit(parent, child)
        return self._resolved[row]

    def _base_of(self, row: Row) -> Row | None:
        if not (number := row.values.get("base")):
            return None
        base = self._numbered.get(key(number))
        # Built-in variants cite their own source, so they keep the built-in base. So does a row based on itself.
        if base and base.replaces and (base is row or not row.own):
            return base.replaces
        return base


def _inherit(base: Row | None, row: Row) -> Row:
    values = {name: value for name, value in base.values.items() if name not in NEVER_INHERITED} if base else {}
    faulty = set(base.faulty) if base else set()
    stated = dict(base.stated) if base else {}
    origin = base and (base.origin if base.own else base) if row.own else None
    for layer in (row.defaults, row) if row.defaults else (row,):
        if row.own:
            values = inheritable(values, layer.values, origin) | _implied(layer.values)
        values = _merged(values, layer.values)
        faulty |= layer.faulty
        if row.own:
            stated |= dict.fromkeys(layer.values, max(stated.values(), default=0) + 1)
    values["figure_sources"] = cited(values, base, row)
    if base and row.own and not base.own and values.get("source") == base.values.get("source"):
        # A company's figures must not pass for the publication's.
        values["source"] = f"Own catalog, based on {base.values['part_number']}: {values.get('source')}"
    if row.replaces:
        # Other numbers for a chain still name it when its figures change.
        values["aliases"] = tuple(dict.fromkeys((*row.replaces.items("aliases"), *row.items("aliases"))))
        values.setdefault("roller_variants", row.replaces.values.get("roller_variants"))
    return replace(row, values=values, faulty=faulty, stated=stated, origin=origin)


def _implied(given: Values) -> Values:
    """What a company's fields say of those that it leaves out."""
    if "needs_lubrication" in given:
        return {"rated_lubricated": given["needs_lubrication"]}
    return {"needs_lubrication": False} if given.get("lube_free") else {}


def _merged(below: Values, above: Values) -> Values:
    merged = below | above
    for name in below.keys() & above.keys():
        old, new = below[name], above[name]
        if type(old) is dict and type(new) is dict:
            merged[name] = old | new
        elif name == "errata" and old and new:
            merged[name] = tuple(dict.fromkeys(old + new))
    return merged


def contradictions(chain: Chain) -> Iterator[tuple[str, str]]:
    """Each field that cannot be right beside the chain's others, with the reason."""
    low, high = chain.min_temperature, chain.max_temperature
    if low is not None and high is not None and low >= high:
        yield "max_temperature", f"must be above min_temperature ({low:g} °C)"
    strength = chain.min_tensile_strength or chain.average_tensile_strength
    if chain.allowable_load and strength and chain.allowable_load >= strength:
        yield "allowable_load", f"must be below the tensile strength ({strength:g} kN)"
    if not chain.applications:
        yield "applications", "must name at least one use"
    teeth = [step.teeth for step in chain.allowable_load_by_teeth]
    if teeth != sorted(set(teeth)):
        yield "allowable_load_by_teeth", "must be in order of rising teeth"
    if chain.rating and chain.rating.method != "ansi" and not chain.rating.table:
        yield "rating.table", f"is required for the method '{chain.rating.method}'"
    if any(band.lowest >= band.highest or band.factor > 1 for band in chain.temperature_bands):
        yield "temperature_bands", "must each rise from lowest to highest, with a factor of at most 1"
    if chain.rating and chain.rating.strand_factor > chain.strands:
        yield "rating.strand_factor", f"cannot be more than the chain's strands ({chain.strands})"
