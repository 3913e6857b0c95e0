"""The rating of one strand over teeth and rpm: from a kW table, or from equations.

A curve gives each figure two ways: `power` is bare, for searches and charts, and `work` goes through a worksheet.
"""

from bisect import bisect_left
from copy import copy
from dataclasses import dataclass
from functools import cache, lru_cache
from math import inf
from typing import Literal, NamedTuple, Self, cast

from ...catalog.index import Catalog
from ...catalog.per_chain import per_chain
from ...catalog.records import Chain, RatingMethod, RatingTable
from ...fields.types import Power
from ...formulas import rating
from ...formulas.geometry import chain_speed
from ...problems import OutOfRange
from ...sizing.sprockets import FEWEST_RATED
from ...units import POWER
from ...worksheet import Basis, Warnings, Worksheet

SPEED_ALLOWANCE = 1.001  # Two printed cells lie this close above their chain's allowable speed.
EQUATION_TEETH = range(FEWEST_RATED, 46)
_PLATES = "Power that the link plates bear"
_LAW = "Coefficient of the rating law"
_NOT_WEAR_LIFE = (
    "The life of {value} hours is the rollers' fatigue life, and changes the roller-impact limit alone. It is not wear "
    "life: the chain can wear out sooner."
)
SLOWEST_RPM = 10.0
"""Below this, or a table's first column, a drive must pass the slow-speed method as well as its rating."""


@dataclass(frozen=True, slots=True)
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


Limit = Literal["table", "link_plate", "roller_impact", "galling", "allowable_load"]


@dataclass(slots=True)
class StrandRating:
    power: float
    basis: Basis
    limit: Limit
    cells: list[RatingCell]


def _around(axis: tuple[float, ...], value: float) -> tuple[int, ...]:
    """Indexes of the entry at `value`, or of the two around it; the first alone below it, and none past the last."""
    index = bisect_left(axis, value)
    if index == len(axis):
        return ()
    return (index,) if index == 0 or axis[index] == value else (index - 1, index)


class TableCurve:
    """A kW table, interpolated; its law serves where a neighboring cell is absent."""

    estimated = False

    def __init__(self, table: RatingTable, pitch: float, allowable_speed: float | None) -> None:
        self.table, self.pitch, self.source = table, pitch, table.source
        self.teeth = range(table.teeth[0], table.teeth[-1] + 1)
        self.slowest_rpm = table.rpm[0]
        self.ceiling = allowable_speed or inf
        # With no allowable speed, nothing would say where the law ends.
        self.law = table.coefficient if allowable_speed else None
        self._corners = cache(self._find_corners)

    def for_life(self, hours: float) -> Self:
        if hours != rating.RATED_HOURS:
            detail = "A rating from a kW table, as Lambda chain's is, does not scale with life: leave life_hours out."
            raise OutOfRange(detail, "/life_hours")
        return self

    def speed_limit(self, z: int) -> float:
        return self.ceiling

    def highest_rpm(self, z: int) -> float:
        fastest = self.ceiling / chain_speed(self.pitch, z, 1)
        if self.law:
            return fastest
        return min(fastest, max((n for n in self.table.rpm if self._cells(z, n)), default=0.0))

    def power(self, z: int, n: float) -> float | None:
        if z not in self.teeth or chain_speed(self.pitch, z, n) > self.ceiling * SPEED_ALLOWANCE:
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
            law = ws.look_up("K", _LAW, cast(float, self.law), source=rating.LAW, basis="modelled")
            return StrandRating(ws.compute(rating.table_law, law, z, n, basis="modelled"), "modelled", "table", [])
        if len(rows) == 1:
            power = self._work_along(ws, rows[0], n, "P1")
        else:
            lower, upper = self._work_along(ws, rows[0], n, "Pza"), self._work_along(ws, rows[1], n, "Pzb")
            za, zb = rows[0][0].teeth, rows[1][0].teeth
            power = ws.compute(rating.between_teeth, z, za, zb, lower, upper, basis="interpolated")
        cells = [cell for row in rows for cell in row]
        if all(cell.basis == "modelled" for cell in cells):
            return StrandRating(power, "modelled", "table", cells)
        return StrandRating(
            power, "printed" if len(cells) == 1 and cells[0].rpm == n else "interpolated", "table", cells
        )

    def _cells(self, z: int, n: float) -> list[list[RatingCell]]:
        """The cells around a point, by row; none if any of them is absent."""
        return self._corners(_around(self.table.teeth, z), _around(self.table.rpm, n))

    def _find_corners(self, rows: tuple[int, ...], columns: tuple[int, ...]) -> list[list[RatingCell]]:
        table, found = self.table, []
        for row in rows if columns else ():
            cells = []
            for column in columns:
                power = table.power[row][column]
                if power is None:
                    return []
                basis = table.basis[row][column] or "printed"
                cells.append(RatingCell(table.teeth[row], table.rpm[column], power, basis))
            found.append(cells)
        return found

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


class Law(NamedTuple):
    """K in kW = K x teeth^1.08 x rpm^0.9."""

    coefficient: float
    basis: Basis
    source: str


class EquationCurve:
    """The lowest of three limits: link plate, by a law's coefficient or else ANSI's; roller impact; and galling."""

    teeth = EQUATION_TEETH
    slowest_rpm = SLOWEST_RPM
    hours: float = rating.RATED_HOURS

    def __init__(self, catalog: Catalog, law: Law | None, size: str, pitch: float, allowable_speed: float | None):
        constants, limits = catalog.tables["ansi-rating-constants"], catalog.tables["rating-speed-limit"]
        row = constants.row(size=size) or constants.rows[-1]
        self.law, self.pitch, self.constants_source = law, pitch, constants.source
        self.estimated = law is not None and law.basis == "estimated"
        self.link_plate, self.roller_impact = cast(float, row["link_plate"]), cast(float, row["roller_impact"])
        self.ceiling = min(cast(float, limits.rows[-1]["max_speed"]), allowable_speed or inf)
        self.speed_limit = lru_cache(maxsize=len(EQUATION_TEETH))(self._speed_limit)
        self.source = "; ".join(filter(None, (law and law.source, rating.ANSI_EQUATIONS, rating.GALLING)))

    def for_life(self, hours: float) -> Self:
        """This curve, with its roller-impact limit for another fatigue life."""
        if hours == self.hours:
            return self
        other = copy(self)
        other.hours = hours
        return other

    def _speed_limit(self, z: int) -> float:
        return min(self.ceiling, chain_speed(self.pitch, z, rating.galling_speed(self.pitch, z)))

    def highest_rpm(self, z: int) -> float:
        """At its galling speed a chain carries nothing, so the rating ends just short of it."""
        return min(self.ceiling / chain_speed(self.pitch, z, 1), rating.galling_speed(self.pitch, z) / SPEED_ALLOWANCE)

    def power(self, z: int, n: float) -> float | None:
        p, law = self.pitch, self.law
        if z not in self.teeth or chain_speed(p, z, n) > self.ceiling * SPEED_ALLOWANCE:
            return None
        plates = rating.table_law(law.coefficient, z, n) if law else rating.link_plate_limit(self.link_plate, p, z, n)
        rollers = rating.roller_impact_limit(self.roller_impact, p, z, n)
        if self.hours != rating.RATED_HOURS:
            rollers = rating.roller_impact_for_life(rollers, self.hours)
        power = rating.lowest_limit(plates, rollers, rating.galling_limit(p, z, n))
        return power if power > 0 else None

    def work(self, ws: Worksheet, z: int, n: float) -> StrandRating:
        """The rating at a point where `power` has one."""
        p, law = self.pitch, self.law
        basis: Basis = law.basis if law else "modelled"
        if law:
            K, description = ws.look_up("K", _LAW, law.coefficient, source=law.source, basis=basis), _PLATES
            plates = ws.compute(rating.table_law, K, z, n, symbol="Pp", description=description, basis="modelled")
        else:
            k1 = ws.look_up("K1", "Link-plate constant", self.link_plate, source=self.constants_source)
            plates = ws.compute(rating.link_plate_limit, k1, p, z, n, basis="modelled")
        kr = ws.look_up("Kr", "Roller-impact constant", self.roller_impact, source=self.constants_source)
        rollers = ws.compute(rating.roller_impact_limit, kr, p, z, n, basis="modelled")
        if self.hours != rating.RATED_HOURS:
            hours = ws.given("h", "Fatigue life of the rollers, hours", self.hours)
            rollers = ws.compute(rating.roller_impact_for_life, rollers, hours, basis="modelled")
            ws.warn(Warnings.NOT_WEAR_LIFE, _NOT_WEAR_LIFE, hours)
        galling = ws.compute(rating.galling_limit, p, z, n, basis="modelled")
        power = ws.compute(rating.lowest_limit, plates, rollers, galling, basis="modelled")
        limit: Limit = "link_plate" if power == plates else "roller_impact" if power == rollers else "galling"
        return StrandRating(power, basis, limit, [])


Curve = TableCurve | EquationCurve


@per_chain
def curve_of(catalog: Catalog, chain: Chain) -> Curve | None:
    """The chain's single-strand curve, if it has a rating. Chains that differ only in strands share one."""
    how = chain.rating
    if how is None:
        return None
    law = None
    if how.method == "ansi" and how.coefficient:
        source = rating.B_SERIES if how.estimated else chain.source_of("rating.coefficient")
        law = Law(how.coefficient, "estimated" if how.estimated else "modelled", source)
    return _curve(catalog, how.method, how.table, law, chain.size, chain.pitch, chain.allowable_speed)


@lru_cache(maxsize=1024)
def _curve(
    catalog: Catalog,
    method: RatingMethod,
    table_id: str | None,
    law: Law | None,
    size: str,
    pitch: float,
    speed: float | None,
) -> Curve:
    table = catalog.rating_tables[table_id] if table_id and method != "ansi" else None
    if table and method == "table":
        return TableCurve(table, pitch, speed)
    if table and table.coefficient:
        law = Law(table.coefficient, "modelled", rating.LAW)
    return EquationCurve(catalog, law, size, pitch, speed)


def is_too_fast(curve: Curve, z: int, n: float) -> bool:
    """Whether the curve has ended for this sprocket: at its ceiling, or where the chain would gall under no load."""
    speed, limit = chain_speed(curve.pitch, z, n), curve.speed_limit(z)
    return speed > limit * SPEED_ALLOWANCE if limit == curve.ceiling else speed >= limit * (1 - 1e-9)


def speed_limit_name(chain: Chain, curve: Curve, z: int) -> str:
    if curve.speed_limit(z) < curve.ceiling:
        return "galling speed"
    return "allowable speed" if curve.ceiling == chain.allowable_speed else "highest rated speed"


def chain_rating(
    catalog: Catalog, chain: Chain, teeth: int, rpm: float, hours: float = rating.RATED_HOURS
) -> float | None:
    """kW of all the chain's strands, at room temperature with no offset link; None where it has no rating."""
    curve = curve_of(catalog, chain)
    power = curve.for_life(hours).power(teeth, rpm) if curve else None
    return None if power is None or chain.rating is None else power * chain.rating.strand_factor


def highest_rpm(catalog: Catalog, chain: Chain, teeth: int) -> float | None:
    """The highest rpm at which the chain is rated on this sprocket; None if it is rated at none."""
    curve = curve_of(catalog, chain)
    return (curve.highest_rpm(teeth) or None) if curve and teeth in curve.teeth else None
