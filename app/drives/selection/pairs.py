"""The pairs of sprockets that give a ratio, and the first of them that fits its shafts and its space."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from ...catalog.records import Chain
from ...catalog.sprocket_forms import stock_teeth
from ...formulas.transmission import driven_rpm, speed_error
from ...problems import ImpossibleGeometry
from ...sizing.sprockets import MAX_RATIO, MAX_TEETH
from ...sizing.tips import Tips
from ...units import LENGTH, Kind
from ...worksheet import Check, Checks, Worksheet, at_most
from ..parts.duty import DriveConditions
from ..parts.space import FEWEST_CENTERS, ROUNDING_REACH, check_bores, fit_in_space, wanted_centers
from .brief import Brief

# Each reads on from "the sprockets".
_FAULTS = {
    Checks.SPROCKET_CLEARANCE: "would touch: they need a center distance over {limit}, and have {value}",
    Checks.OVERALL_LENGTH: "do not fit: they take {value} overall{at}, and the space is {limit}",
    Checks.WRAP_ANGLE: "leave a wrap of {value} on the small one, under {limit}",
    Checks.DRIVER_BORE: "are too small for the driver shaft of {value}: its largest bore is about {limit}",
    Checks.DRIVEN_BORE: "are too small for the driven shaft of {value}: its largest bore is about {limit}",
}


@dataclass(slots=True, eq=False)
class Pair:
    """Two sprockets, with the teeth and rpm of the smaller."""

    teeth: int
    rpm: float
    driver_teeth: int
    driven_teeth: int


class PairLists:
    """The pairs that each chain is offered: the same for all, unless they must be stock."""

    def __init__(self, brief: Brief, small_teeth: range) -> None:
        self.brief, self.small_teeth = brief, small_teeth
        self.free = sprocket_pairs(brief, small_teeth) or _too_steep(brief)
        self.in_stock: dict[frozenset[int], list[Pair]] = {}

    def for_chain(self, chain: Chain) -> list[Pair] | Check:
        """Smallest first, or else why there are none."""
        if not self.brief.stock_teeth or isinstance(self.free, Check):
            return self.free
        if (stock := stock_teeth(self.brief.catalog, chain)) is None:
            return Check(Checks.STOCK_TEETH, False, "No source lists the stock sprockets of this chain.")
        if stock.counts not in self.in_stock:
            self.in_stock[stock.counts] = sprocket_pairs(self.brief, self.small_teeth, stock.counts)
        return self.in_stock[stock.counts] or Check(
            Checks.STOCK_TEETH, False, "No two of its stock sprockets come near enough to the speed wanted."
        )


def _too_steep(brief: Brief) -> Check:
    speeds = brief.duty.asked.driver_rpm, brief.wanted_rpm
    message = "The ratio, {value}:1, is more than the {limit}:1 of one stage."
    return shortfall(Checks.SPEED_RATIO, message, max(speeds) / min(speeds), MAX_RATIO, None)


def sprocket_pairs(brief: Brief, small_teeth: range, stock: Collection[int] | None = None) -> list[Pair]:
    """For each small sprocket, the large one nearest the ratio, where one stage allows it."""
    rpm, wanted, tolerance = brief.duty.asked.driver_rpm, brief.wanted_rpm, brief.tolerance
    ratio = max(rpm / wanted, wanted / rpm)
    pairs = []
    for small in small_teeth if stock is None else filter(stock.__contains__, small_teeth):
        large, most = int(small * ratio + 0.5 + 1e-9), min(MAX_TEETH, int(MAX_RATIO * small))
        if stock is not None:
            large = _nearest((z for z in stock if small <= z <= most), small * ratio, rpm >= wanted)
        elif large > most:
            if tolerance is None:
                continue
            large = most
        z1, z2 = (small, large) if rpm >= wanted else (large, small)
        if tolerance is None or at_most(abs(speed_error(driven_rpm(rpm, z1, z2), wanted)), tolerance):
            pairs.append(Pair(small, rpm if rpm >= wanted else driven_rpm(rpm, z1, z2), z1, z2))
    return pairs


def _nearest(counts: Iterable[int], exact: float, driven: bool) -> int:
    """The count that gives the least error in speed, which a driven sprocket divides and a driver multiplies."""
    return min(counts, key=lambda z: abs((exact / z if driven else z / exact) - 1))


def shortfall(code: Checks, message: str, value: float, limit: float, kind: Kind | None) -> Check:
    """The failed check that rejects a chain."""
    return Check(code, False, message, value, limit, value / limit if value > limit else limit / value, kind)


def first_that_fits(brief: Brief, chain: Chain, offset_link: bool, pairs: Sequence[Pair]) -> Pair | Check:
    """The smallest of these pairs, which all carry the power, that takes the shafts and fits the space."""
    asked, tips = brief.duty.asked, Tips.of(brief.catalog, chain, chain.pitch)
    first, needs = None, "carry the power"
    for pair in pairs:
        if too_small := _bore_fault(brief, chain, pair):
            needs = "carry the power and take the shafts"
            continue
        misfit = _space_fault(asked, chain, tips, offset_link, pair)
        if misfit is None:
            return pair
        first = first or _worded(asked, misfit, f"The smallest sprockets that {needs}", pair)
        # Rounding to whole links can let a larger pair clear, or fit, only where a smaller one just fails.
        if misfit.kind is LENGTH and abs((misfit.value or 0) - (misfit.limit or 0)) > ROUNDING_REACH * chain.pitch:
            break
    if first is None and too_small:
        return _worded(asked, too_small, "The largest sprockets that it can use", pairs[-1])
    assert first
    return first


def _bore_fault(brief: Brief, chain: Chain, pair: Pair) -> Check | None:
    ws = Worksheet()
    check_bores(ws, brief.catalog, brief.duty.asked, chain, chain.pitch, pair.driver_teeth, pair.driven_teeth)
    return next((check for check in ws.checks if not check.passed), None)


def _space_fault(asked: DriveConditions, chain: Chain, tips: Tips, offset_link: bool, pair: Pair) -> Check | None:
    ws, drive = Worksheet(), (tips, pair.driver_teeth, pair.driven_teeth, 1 if offset_link else 2)
    try:
        fit_in_space(ws, asked, chain, *drive, links=None)
    except ImpossibleGeometry:
        centers = wanted_centers(ws, asked.center_distance, *drive, asked.max_length)
        return Check(Checks.SPROCKET_CLEARANCE, False, "", centers, tips.touching_distance(*drive[1:3]), None, LENGTH)
    return next((check for check in reversed(ws.checks) if not check.passed), None)


def _worded(asked: DriveConditions, fault: Check, which: str, pair: Pair) -> Check:
    at = "" if asked.center_distance else f" at {FEWEST_CENTERS} pitches between centers"
    message = f"{which}, {pair.driver_teeth} and {pair.driven_teeth} teeth, {_FAULTS[fault.code].replace('{at}', at)}."
    return shortfall(fault.code, message, fault.value or 0.0, fault.limit or 0.0, fault.kind)
