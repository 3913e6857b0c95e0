"""Whether a pair of sprockets fits its space and its shafts."""

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...catalog.sprocket_forms import stock_bore
from ...formulas import geometry, hubs, transmission
from ...sizing.tips import Tips
from ...units import LENGTH
from ...worksheet import Checks, Warnings, Worksheet, at_most
from .duty import DriveConditions
from .sprocket_pair import FittedChain, fit_chain

USUAL_CENTERS = 40  # pitches
FEWEST_CENTERS = 30
_CLEAR_AT_FEWEST = 175  # teeth on both sprockets together; with more, they may touch at 30 pitches
ROUNDING_REACH = 2  # pitches; rounding up to an even count never moves a shaft further than this


def _links_at(p: float, z1: int, z2: int, step: int, centers: float) -> int:
    return geometry.whole_links(geometry.exact_links(p, z1, z2, centers), step)


def usual_centers(tips: Tips, z1: int, z2: int, step: int, max_length: float | None) -> float:
    """The center distance when none is asked for: 40 pitches, or the most from 30 up that fits the space."""
    p = tips.pitch
    usual = USUAL_CENTERS * p
    if max_length is None:
        return usual
    room = max_length - tips.touching_distance(z1, z2)
    if at_most(geometry.center_distance(p, z1, z2, _links_at(p, z1, z2, step, usual)), room):
        return usual
    if room > FEWEST_CENTERS * p:
        links = step * int(geometry.exact_links(p, z1, z2, room) / step + 1e-9)
        if links >= _links_at(p, z1, z2, step, FEWEST_CENTERS * p):
            return geometry.center_distance(p, z1, z2, links)
    return FEWEST_CENTERS * p


def wanted_centers(
    ws: Worksheet, given: float | None, tips: Tips, z1: int, z2: int, step: int, max_length: float | None = None
) -> float:
    """The center distance to fit a chain to, recorded: the caller's, or the usual one."""
    if given:
        return ws.given("Cw", "Center distance asked for", given, LENGTH)
    centers = usual_centers(tips, z1, z2, step, max_length)
    if z1 + z2 > _CLEAR_AT_FEWEST:
        centers = max(centers, tips.touching_distance(z1, z2) + tips.pitch)
    return ws.assume(
        "Cw", "Center distance", centers, LENGTH, source="No center_distance given: 30 to 50 pitches is usual"
    )


def links_in_space(asked: DriveConditions, tips: Tips, z1: int, z2: int, step: int) -> int:
    """Bare: the links that `fit_in_space` chooses."""
    centers = wanted_centers(Worksheet(), asked.center_distance, tips, z1, z2, step, asked.max_length)
    return _links_at(tips.pitch, z1, z2, step, centers)


def fit_in_space(
    ws: Worksheet,
    asked: DriveConditions,
    chain: Chain | None,
    tips: Tips,
    z1: int,
    z2: int,
    step: int,
    links: int | None,
) -> tuple[FittedChain, float]:
    """The chain, of `links` links if they are given, and the drive's overall length."""
    centers, p = asked.center_distance, tips.pitch
    if links:
        fitted = fit_chain(ws, chain, tips, z1, z2, step, links=links)
        if centers and abs(centers - fitted.center_distance) > ROUNDING_REACH * p:
            message = f"{links} links give a center distance of {{value}}, not {{limit}}. The answer is for the links."
            ws.warn(Warnings.CENTER_DISTANCE_DIFFERS, message, fitted.center_distance, centers, LENGTH)
    else:
        centers = wanted_centers(ws, centers, tips, z1, z2, step, asked.max_length)
        fitted = fit_chain(ws, chain, tips, z1, z2, step, center_distance=centers, reach=ROUNDING_REACH * p)
    overall = ws.compute(
        transmission.overall_length, fitted.center_distance, fitted.driver.envelope, fitted.driven.envelope
    )
    if asked.max_length:
        ws.check_at_most(Checks.OVERALL_LENGTH, "The drive must fit its space.", overall, asked.max_length, LENGTH)
    return fitted, overall


def check_bores(
    ws: Worksheet, catalog: Catalog, asked: DriveConditions, chain: Chain | None, p: float, z1: int, z2: int
) -> tuple[float | None, float | None]:
    """Hold each shaft that is given against its sprocket's largest bore, and return those."""
    return (
        asked.driver_shaft and _check_bore(ws, catalog, Checks.DRIVER_BORE, asked.driver_shaft, chain, p, z1),
        asked.driven_shaft and _check_bore(ws, catalog, Checks.DRIVEN_BORE, asked.driven_shaft, chain, p, z2),
    )


def _check_bore(
    ws: Worksheet, catalog: Catalog, code: Checks, shaft: float, chain: Chain | None, p: float, teeth: int
) -> float:
    side, index = ("driver", 1) if code is Checks.DRIVER_BORE else ("driven", 2)
    symbol, description = f"B{index}", f"Largest {side} bore"
    if chain and (stock := stock_bore(catalog, chain, teeth)):
        bore = ws.look_up(symbol, f"{description}, in stock", stock.value, LENGTH, source=stock.source)
    else:
        hub = ws.compute(hubs.largest_hub, p, teeth, symbol=f"Dh{index}", description=f"Largest {side} hub")
        bore = ws.compute(hubs.largest_bore, hub, symbol=symbol, description=description, basis="estimated")
    ws.check_at_most(code, f"The {side} shaft must fit its sprocket's largest bore.", shaft, bore, LENGTH)
    return bore
