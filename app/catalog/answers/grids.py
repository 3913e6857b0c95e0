"""Factor tables and kW tables, as a front-end reads them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from ...fields.types import Power, Quantity
from ...problems import NotFound, nearest
from ...units import UnitSystem
from ..index import Catalog
from ..records import RatingTable
from ..tables import Cell, Column, Table
from .listing import Listing


@dataclass(frozen=True, slots=True, kw_only=True)
class TableHeading:
    """What a table is."""

    id: str
    """Its id, for `/v1/tables/{table_id}`."""
    kind: Literal["factors", "rating"]
    """A table of factors or limits, or a grid of power ratings."""
    title: str
    """Its title."""
    source: str
    """Publication and table."""
    errata: tuple[str, ...]
    """Ids of the errata that touch it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class TableList(Listing):
    """Every table."""

    items: tuple[TableHeading, ...]
    """The tables, without their cells."""


@dataclass(frozen=True, slots=True)
class TableColumn:
    """A column of a factor table."""

    name: str
    """Its key in each row."""
    description: str
    """What it holds."""
    unit: str | None
    """Unit of its cells in this answer, if they are quantities."""


@dataclass(frozen=True, slots=True, kw_only=True)
class FactorGrid(TableHeading):
    """A table of factors or limits."""

    notes: tuple[str, ...]
    """How to read it."""
    columns: tuple[TableColumn, ...]
    """Its columns."""
    rows: tuple[Mapping[str, Quantity | bool | float | str | None], ...]
    """Its rows, by column name. A cell that the source lacks is null."""
    catalog_version: str
    """Hash of the catalog that answered."""


@dataclass(frozen=True, slots=True)
class RatingGridCell:
    """One rating."""

    rpm: float
    """Speed of the small sprocket."""
    power: Power | None
    """Rating of a single strand; null past the allowable speed."""
    basis: Literal["printed", "modelled"] | None
    """Whether it is read from print or comes from the table's law."""


@dataclass(frozen=True, slots=True)
class RatingGridRow:
    """The ratings for one sprocket."""

    teeth: int
    """Teeth of the small sprocket."""
    cells: tuple[RatingGridCell, ...]
    """A cell for each rpm column."""


@dataclass(frozen=True, slots=True, kw_only=True)
class RatingGrid(TableHeading):
    """The power that a single strand may carry, by teeth and rpm."""

    coefficient: float | None
    """K in kW = K x teeth^1.08 x rpm^0.9, whatever the answer's units; null if the table follows no such law."""
    teeth: tuple[int, ...]
    """The rows' teeth."""
    rpm: tuple[float, ...]
    """The columns' speeds."""
    rows: tuple[RatingGridRow, ...]
    """The ratings."""
    catalog_version: str
    """Hash of the catalog that answered."""


def tables(catalog: Catalog) -> TableList:
    every: tuple[Table | RatingTable, ...] = (*catalog.listed_tables.values(), *catalog.rating_tables.values())
    items = tuple(TableHeading(**_heading(table)) for table in every)
    return TableList(items=items, total=len(items), catalog_version=catalog.version)


def table(catalog: Catalog, text: str, system: UnitSystem) -> FactorGrid | RatingGrid:
    name = text.strip().lower().replace("_", "-")
    if factors := catalog.listed_tables.get(name):
        return _factor_grid(factors, system, catalog.version)
    if ratings := catalog.rating_tables.get(name):
        return _rating_grid(ratings, catalog.version)
    near = nearest(name, (*catalog.listed_tables, *catalog.rating_tables))
    detail = f"No table has the id {text[:100]!r}; GET /v1/tables lists them."
    raise NotFound(detail, "/table_id", suggestions=[near] if near else [])


def _heading(table: Table | RatingTable) -> dict[str, Any]:
    kind = "factors" if isinstance(table, Table) else "rating"
    return {"id": table.id, "kind": kind, "title": table.title, "source": table.source, "errata": table.errata}


def _factor_grid(table: Table, system: UnitSystem, version: str) -> FactorGrid:
    columns = table.columns
    return FactorGrid(
        **_heading(table),
        notes=table.notes,
        columns=tuple(
            TableColumn(each.name, each.description, each.kind.output[system].symbol if each.kind else None)
            for each in columns
        ),
        rows=tuple({each.name: _shown(row[each.name], each, system) for each in columns} for row in table.rows),
        catalog_version=version,
    )


def _shown(cell: Cell, column: Column, system: UnitSystem) -> Quantity | Cell:
    if column.kind is None or cell is None:
        return cell
    unit = column.kind.output[system]
    return Quantity(value=unit.from_base(float(cell)), unit=unit.symbol)


def _rating_grid(table: RatingTable, version: str) -> RatingGrid:
    return RatingGrid(
        **_heading(table),
        coefficient=table.coefficient,
        teeth=table.teeth,
        rpm=table.rpm,
        rows=tuple(
            RatingGridRow(teeth, tuple(map(RatingGridCell, table.rpm, powers, bases)))
            for teeth, powers, bases in zip(table.teeth, table.power, table.basis, strict=True)
        ),
        catalog_version=version,
    )
