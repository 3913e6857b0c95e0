"""The rating of one strand over teeth and rpm: from a kW table, or from equations.

A curve gives each figure two ways: `power` is bare, for searches and charts, and `work` goes through a worksheet.
"""

from bisect import bisect_left
from dataclasses import dataclass
from functools import lru_cache
from math import inf
from typing import cast

from app.catalog.index import Catalog
from app.catalog.records import Chain, RatingMethod, RatingTable
from app.catalog.tables import as_number
from app.fields.types import Power
from app.formulas import rating
from app.formulas.geometry import chain_speed
from app.sizing.sprockets import FEWEST_RATED
from app.units import POWER
from app.worksheet import Basis, Worksheet

SPEED_ALLOWANCE = 1.001  # Two printed cells lie this close above their chain's allowable speed.
EQUATION_TEETH = range(FEWEST_RATED, 46)
SLOWEST_RPM = 10.0
"""Below this, or a table's first column, a drive must pass the slow-speed method as well as its rating."""


@dataclass(slots=True)
class RatingCell:
    """A cell of a single-strand kW table."""

    teeth: int
    """Its row."""
    rpm: float
    """Its column."""
    power: Power
    """Its rating."""
    basis: Basis
    """`printed`, or `modelled` from the table's law where the print is lost."""


StrandRating = tuple[float, Basis, list[RatingCell]]


def _around(axis: tuple[float, ...], value: float) -> tuple[int, ...]:
    """Indexes of the entry at `value`, or of the two around it; the first alone below it, and none past the last."""
    index = bisect_left(axis, value)
    if index == len(axis):
        return ()
    return (index,) if index == 0 or axis[index] == value else (index - 1, index)


class TableCurve:
    """A kW table, interpolated; its law serves where a neighboring cell is absent."""

    def __init__(self, table: RatingTable, pitch: float, allowable_speed: float | None) -> None:
        self.table, self.pitch, self.source = table, pitch, table.source
        self.teeth = range(table.teeth[0], table.teeth[-1] + 1)
        self.slowest_rpm = table.rpm[0]
        self.speed_limit = allowable_speed or inf
        self.top_speed = self.speed_limit * SPEED_ALLOWANCE
        # With no allowable speed, nothing would say where the law ends.
        self.law = table.coefficient if allowable_speed else None

    def highest_rpm(self, z: int) -> float:
        fastest = self.speed_limit / chain_speed(self.pitch, z, 1)
        if self.law:
            return fastest
        return min(fastest, max((n for n in self.table.rpm if self._cells(z, n)), default=0.0))

    def power(self, z: int, n: float) -> float | None:
        if z not in self.teeth or chain_speed(self.pitch, z, n) > self.top_speed:
            return None
        rows = self._cells(z, n)
        if not rows:
            return rating.table_law(self.law, z, n) if self.law else None
        lower = self._along(rows[0], n)
        if len(rows) == 1:
            return lower
        return rating.between_teeth(z, rows[0][0].teeth, rows[1][0].teeth, lower, self._along(rows[1], n))

    def work(self, ws: Worksheet, z: int, n: float) -> StrandRating:
        """The rating at a point where `power` has one."""
        rows = self._cells(z, n)
        if not rows:
            law = _coefficient(ws, cast(float, self.law))
            return ws.compute(rating.table_law, law, z, n, basis="modelled"), "modelled", []
        if len(rows) == 1:
            power = self._work_along(ws, rows[0], n, "P1")
        else:
            lower, upper = self._work_along(ws, rows[0], n, "Pza"), self._work_along(ws, rows[1], n, "Pzb")
            za, zb = rows[0][0].teeth, rows[1][0].teeth
            power = ws.compute(rating.between_teeth, z, za, zb, lower, upper, basis="interpolated")
        cells = [cell for row in rows for cell in row]
        if all(cell.basis == "modelled" for cell in cells):
            return power, "modelled", cells
        return power, "printed" if len(cells) == 1 and cells[0].rpm == n else "interpolated", cells

    def _cells(self, z: int, n: float) -> list[list[RatingCell]]:
        """The cells around a point, by row; none if any of them is absent."""
        table = self.table
        columns = _around(table.rpm, n)
        rows = []
        for row in _around(table.teeth, z) if columns else ():
            cells = []
            for column in columns:
                power = table.power[row][column]
                if power is None:
                    return []
                basis = table.basis[row][column] or "printed"
                cells.append(RatingCell(table.teeth[row], table.rpm[column], power, basis))
            rows.append(cells)
        return rows

    @staticmethod
    def _along(row: list[RatingCell], n: float) -> float:
        a, b = row[0], row[-1]
        if a is not b:
            return rating.between_speeds(n, a.rpm, b.rpm, a.power, b.power)
        return a.power if a.rpm == n else rating.below_first_column(n, a.rpm, a.power)

    def _work_along(self, ws: Worksheet, row: list[RatingCell], n: float, symbol: str) -> float:
        if not ws.explain:
            return self._along(row, n)
        a, b = row[0], row[-1]
        for name, cell in zip((symbol,) if a.rpm == n else ("Pa", "Pb"), row, strict=False):
            description = f"Table cell at {cell.teeth} teeth and {cell.rpm:g} rpm"
            ws.look_up(name, description, cell.power, POWER, source=self.source, basis=cell.basis)
        if a is not b:
            return ws.compute(
                rating.between_speeds, n, a.rpm, b.rpm, a.power, b.power, symbol=symbol, basis="interpolated"
            )
        if a.rpm == n:
            return a.power
        return ws.compute(rating.below_first_column, n, a.rpm, a.power, symbol=symbol, basis="interpolated")


class EquationCurve:
    """The lower of a link-plate limit, which is a table's law or else ANSI's, and the ANSI roller-impact limit."""

    teeth = EQUATION_TEETH
    slowest_rpm = SLOWEST_RPM

    def __init__(self, catalog: Catalog, law: float | None, size: str, pitch: float, allowable_speed: float | None):
        constants, limits = catalog.tables["ansi-rating-constants"], catalog.tables["rating-speed-limit"]
        row = constants.row(size=size) or constants.rows[-1]
        band = limits.band("max_pitch", pitch) or limits.rows[-1]
        self.law, self.pitch, self.constants_source = law, pitch, constants.source
        self.link_plate, self.roller_impact = cast(float, row["link_plate"]), cast(float, row["roller_impact"])
        self.speed_limit = min(as_number(band["max_speed"]) or inf, allowable_speed or inf)
        self.top_speed = self.speed_limit * SPEED_ALLOWANCE
        self.source = f"{rating.LAW}; {rating.ANSI_EQUATIONS}" if law else rating.ANSI_EQUATIONS

    def highest_rpm(self, z: int) -> float:
        return self.speed_limit / chain_speed(self.pitch, z, 1)

    def power(self, z: int, n: float) -> float | None:
        p = self.pitch
        if z not in self.teeth or chain_speed(p, z, n) > self.top_speed:
            return None
        plates = rating.table_law(self.law, z, n) if self.law else rating.link_plate_limit(self.link_plate, p, z, n)
        return rating.lower_limit(plates, rating.roller_impact_limit(self.roller_impact, p, z, n))

    def work(self, ws: Worksheet, z: int, n: float) -> StrandRating:
        """The rating at a point where `power` has one."""
        if self.law:
            law, description = _coefficient(ws, self.law), "Power that the link plates bear"
            plates = ws.compute(rating.table_law, law, z, n, symbol="Pp", description=description, basis="modelled")
        else:
            k1 = ws.look_up("K1", "Link-plate constant", self.link_plate, source=self.constants_source)
            plates = ws.compute(rating.link_plate_limit, k1, self.pitch, z, n, basis="modelled")
        kr = ws.look_up("Kr", "Roller-impact constant", self.roller_impact, source=self.constants_source)
        rollers = ws.compute(rating.roller_impact_limit, kr, self.pitch, z, n, basis="modelled")
        return ws.compute(rating.lower_limit, plates, rollers, basis="modelled"), "modelled", []


Curve = TableCurve | EquationCurve


def _coefficient(ws: Worksheet, law: float) -> float:
    return ws.look_up("K", "Coefficient of the table's law", law, source=rating.LAW, basis="modelled")


def curve_of(catalog: Catalog, chain: Chain) -> Curve | None:
    """The chain's single-strand curve, if it has a rating. Chains that differ only in strands share one."""
    if chain.rating is None:
        return None
    return _curve(catalog, chain.rating.method, chain.rating.table, chain.size, chain.pitch, chain.allowable_speed)


@lru_cache(maxsize=1024)
def _curve(
    catalog: Catalog, method: RatingMethod, table_id: str | None, size: str, pitch: float, speed: float | None
) -> Curve:
    table = catalog.rating_tables[table_id] if table_id and method != "ansi" else None
    if table and method == "table":
        return TableCurve(table, pitch, speed)
    return EquationCurve(catalog, table.coefficient if table else None, size, pitch, speed)


def speed_limit_name(chain: Chain, curve: Curve) -> str:
    return "allowable speed" if curve.speed_limit == chain.allowable_speed else "highest rated speed"


def chain_rating(catalog: Catalog, chain: Chain, teeth: int, rpm: float) -> float | None:
    """kW of all the chain's strands, at room temperature with no offset link; None where it has no rating."""
    curve = curve_of(catalog, chain)
    power = curve.power(teeth, rpm) if curve else None
    return None if power is None or chain.rating is None else power * chain.rating.strand_factor


def highest_rpm(catalog: Catalog, chain: Chain, teeth: int) -> float | None:
    """The highest rpm at which the chain is rated on this sprocket; None if it is rated at none."""
    curve = curve_of(catalog, chain)
    return (curve.highest_rpm(teeth) or None) if curve and teeth in curve.teeth else None
