"""Factor tables: small tables of named columns, read by key or by band."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from ..units import Kind

Cell = float | str | bool | None
Row = Mapping[str, Cell]


@dataclass(frozen=True, slots=True, kw_only=True)
class Column:
    name: str
    description: str
    kind: Kind | None = None
    """Set when the cells are quantities, which are then held in its base unit."""


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Table:
    id: str
    title: str
    source: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    """Every row has every column; a cell that the source lacks is None."""
    notes: tuple[str, ...] = ()
    errata: tuple[str, ...] = ()

    def row(self, **keys: Cell) -> Row | None:
        """The first row with these cells."""
        return _index(self, tuple(keys)).get(tuple(keys.values()))

    def number(self, column: str, **keys: Cell) -> float | None:
        """The figure in `column` of the first row with these cells; None if there is none."""
        row = _index(self, tuple(keys)).get(tuple(keys.values()))
        return as_number(row[column]) if row else None

    def band(self, edge: str, value: float) -> Row | None:
        """The first row whose upper `edge` is `value` or more, so that an edge belongs to the lower band."""
        for row in self.rows:
            limit = row[edge]
            if isinstance(limit, (float, int)) and value <= limit * (1 + 1e-9):
                return row
        return None


@lru_cache(maxsize=256)
def _index(table: Table, columns: tuple[str, ...]) -> Mapping[tuple[Cell, ...], Row]:
    """A table's first row for each set of cells in these columns."""
    return {tuple(row[name] for name in columns): row for row in reversed(table.rows)}


def as_number(cell: Cell) -> float | None:
    if isinstance(cell, str):
        raise TypeError(f"the cell {cell!r} is not a number")
    return cell
