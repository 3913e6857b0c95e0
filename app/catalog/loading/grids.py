"""Build rating tables and factor tables from their written form."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import isfinite
from types import MappingProxyType
from typing import Any, Literal

from ...units import KINDS, POWER, Kind, Unit
from ..records import RatingTable
from ..tables import Cell, Column, Table
from .report import Place, Report
from .shapes import RatingRow, WrittenFactorTable, WrittenRatingTable


def rating_table(written: WrittenRatingTable, place: Place, report: Report) -> RatingTable:
    for field, detail in _grid_faults(written):
        report.add(place, field, detail)
    to_kw = (POWER.unit(written.power_unit) or POWER.base).to_base
    return RatingTable(
        id=written.id,
        title=written.title,
        source=written.source,
        coefficient=written.coefficient and to_kw(written.coefficient),
        teeth=tuple(row.teeth for row in written.rows),
        rpm=written.rpm,
        power=tuple(tuple(cell and to_kw(cell) for cell in row.power) for row in written.rows),
        basis=tuple(tuple(_bases(row, written.rpm)) for row in written.rows),
        errata=written.errata,
    )


def _bases(row: RatingRow, columns: Sequence[float]) -> Iterator[Literal["printed", "modelled"] | None]:
    for rpm, cell in zip(columns, row.power, strict=False):
        yield None if cell is None else "modelled" if rpm in row.modelled else "printed"


def _grid_faults(written: WrittenRatingTable) -> Iterator[tuple[str, str]]:
    if not POWER.unit(written.power_unit):
        yield "power_unit", f"must be a unit of power: {POWER.accepted}"
    if not _rises(written.rpm):
        yield "rpm", "must hold one or more columns, each higher than the last"
    if not _rises([row.teeth for row in written.rows]):
        yield "rows", "must hold one or more rows, each with more teeth than the last"
    for at, row in enumerate(written.rows):
        if len(row.power) != len(written.rpm):
            yield (
                f"rows[{at}].power",
                f"has {len(row.power)} cells for {len(written.rpm)} rpm columns; null fills a gap",
            )
        if strays := [f"{rpm:g}" for rpm in row.modelled if rpm not in written.rpm]:
            yield f"rows[{at}].modelled", f"names {', '.join(strays)} rpm, which is no column"


def _rises(figures: Sequence[float]) -> bool:
    return bool(figures) and all(low < high for low, high in pairwise(figures))


def factor_table(written: WrittenFactorTable, place: Place, report: Report) -> Table:
    units: dict[str, Unit | None] = {}
    columns = []
    for at, column in enumerate(written.columns):
        kind = _kind_of(column.unit) if column.unit else None
        if column.unit and not kind:
            report.add(place, f"columns[{at}].unit", f"{column.unit!r} is not a known unit")
        if column.name in units:
            report.add(place, f"columns[{at}].name", "is a duplicate")
        units[column.name] = kind.unit(column.unit) if kind and column.unit else None
        columns.append(Column(name=column.name, description=column.description, kind=kind))
    rows = tuple(_cells(row, units, f"rows[{at}]", place, report) for at, row in enumerate(written.rows))
    return Table(
        id=written.id,
        title=written.title,
        source=written.source,
        columns=tuple(columns),
        rows=rows,
        notes=written.notes,
        errata=written.errata,
    )


def _kind_of(spelling: str) -> Kind | None:
    """Kinds share units (a force may be given in kg), so prefer the kind that shows its answers in this one."""
    kinds = [kind for kind in KINDS if kind.unit(spelling)]
    return min(
        kinds,
        key=lambda kind: (kind.unit(spelling) != kind.base, kind.unit(spelling) not in kind.output.values()),
        default=None,
    )


def _cells(
    row: Mapping[str, Any], units: Mapping[str, Unit | None], path: str, place: Place, report: Report
) -> Mapping[str, Cell]:
    cells: dict[str, Cell] = dict.fromkeys(units)
    for name, cell in row.items():
        unit = units.get(name)
        if name not in units:
            report.add(place, f"{path}.{name}", f"is not a column; the columns are: {', '.join(units)}")
        elif type(cell) in (int, float) and isfinite(cell):
            cells[name] = unit.to_base(cell) if unit else cell
        elif cell is None or (isinstance(cell, str | bool) and not unit):
            cells[name] = cell
        else:
            accepted = f"a bare number in {unit.symbol}" if unit else "a finite number, text, true or false"
            report.add(place, f"{path}.{name}", f"must be {accepted}")
    return MappingProxyType(cells)
