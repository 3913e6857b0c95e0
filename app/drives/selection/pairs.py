"""The pairs of sprockets that give a ratio, and the first of them that fits its shafts and its space."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from app.catalog.records import Chain
from app.drives.parts.duty import DriveConditions
from app.drives.parts.space import FEWEST_CENTERS, ROUNDING_REACH, check_bores, fit_in_space, wanted_centers
from app.drives.parts.sprocket_pair import touching_distance
from app.formulas.transmission import driven_rpm
from app.problems import ImpossibleGeometry
from app.sizing.sprockets import MAX_RATIO, MAX_TEETH
from app.units import LENGTH, Kind
from app.worksheet import Check, Checks, Worksheet

# Each reads on from "the sprockets".
_FAULTS = {
    Checks.SPROCKET_CLEARANCE: "would touch: they need a center distance over {limit}, and have {value}",
    Checks.OVERALL_LENGTH: "do not fit: they take {value} overall{at}, and the space is {limit}",
    Checks.WRAP_ANGLE: "leave a wrap of {value} on the small one, under {limit}",
    Checks.DRIVER_BORE: "are too small for the driver shaft of {value}: its largest bore is about {limit}",
    Checks.DRIVEN_BORE: "are too small for the driven shaft of {value}: its largest bore is about {limit}",
}


@dataclass(slots=True)
class Pair:
    """Two sprockets, with the teeth and rpm of the smaller."""

    teeth: int
    rpm: float
    driver_teeth: int
    driven_teeth: int


def sprocket_pairs(driver_rpm: float, wanted_rpm: float, small_teeth: Iterable[int]) -> list[Pair]:
    """For each small sprocket, the large one nearest the ratio, where one stage allows it."""
    ratio = max(driver_rpm / wanted_rpm, wanted_rpm / driver_rpm)
    pairs = []
    for small in small_teeth:
        large = int(small * ratio + 0.5 + 1e-9)
        if large > MAX_TEETH or large > MAX_RATIO * small:
            continue
        if driver_rpm >= wanted_rpm:
            pairs.append(Pair(small, driver_rpm, small, large))
        else:
            pairs.append(Pair(small, driven_rpm(driver_rpm, large, small), large, small))
    return pairs


def shortfall(code: Checks, message: str, value: float, limit: float, kind: Kind | None) -> Check:
    """The failed check that rejects a chain."""
    return Check(code, False, message, value, limit, value / limit if value > limit else limit / value, kind)


def first_that_fits(asked: DriveConditions, chain: Chain, offset_link: bool, pairs: Sequence[Pair]) -> Pair | Check:
    """The smallest of these pairs, which all carry the power, that takes the shafts and fits the space."""
    first, needs = None, "carry the power"
    for pair in pairs:
        if too_small := _bore_fault(asked, chain, pair):
            needs = "carry the power and take the shafts"
            continue
        misfit = _space_fault(asked, chain, offset_link, pair)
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


def _bore_fault(asked: DriveConditions, chain: Chain, pair: Pair) -> Check | None:
    ws = Worksheet()
    check_bores(ws, asked, chain.pitch, pair.driver_teeth, pair.driven_teeth)
    return next((check for check in ws.checks if not check.passed), None)


def _space_fault(asked: DriveConditions, chain: Chain, offset_link: bool, pair: Pair) -> Check | None:
    ws, drive = Worksheet(), (chain.pitch, pair.driver_teeth, pair.driven_teeth, 1 if offset_link else 2)
    try:
        fit_in_space(ws, asked, chain, *drive, links=None)
    except ImpossibleGeometry:
        centers = wanted_centers(ws, asked.center_distance, *drive, asked.max_length)
        return Check(Checks.SPROCKET_CLEARANCE, False, "", centers, touching_distance(*drive[:3]), None, LENGTH)
    return next((check for check in reversed(ws.checks) if not check.passed), None)


def _worded(asked: DriveConditions, fault: Check, which: str, pair: Pair) -> Check:
    at = "" if asked.center_distance else f" at {FEWEST_CENTERS} pitches between centers"
    message = f"{which}, {pair.driver_teeth} and {pair.driven_teeth} teeth, {_FAULTS[fault.code].replace('{at}', at)}."
    return shortfall(fault.code, message, fault.value or 0.0, fault.limit or 0.0, fault.kind)
