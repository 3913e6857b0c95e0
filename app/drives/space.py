"""Whether a pair of sprockets fits its space and its shafts: worked for a check, and bare for a search."""

from dataclasses import dataclass

from app.catalog.records import Chain
from app.drives.duty import DriveConditions
from app.drives.shortfall import Shortfall
from app.drives.two_sprockets import MIN_WRAP, FittedChain, fit_chain
from app.formulas import geometry, hubs, transmission
from app.units import ANGLE, LENGTH
from app.worksheet import Check, Checks, Warnings, Worksheet, at_most

USUAL_CENTERS = 40  # pitches
FEWEST_CENTERS = 30
_CLEAR_AT_FEWEST = 175  # teeth on both sprockets together; with more, they may touch at 30 pitches
ROUNDING_REACH = 2  # pitches; rounding up to an even count never moves a shaft further than this
_BORES = {"driver": Checks.DRIVER_BORE, "driven": Checks.DRIVEN_BORE}


@dataclass(slots=True)
class Misfit:
    """Why a pair of sprockets will not do."""

    code: Checks
    fault: str
    """Reads on from "the sprockets"."""
    value: float
    limit: float
    final: bool = False
    """Whether every larger pair fails too."""

    def as_check(self, sprockets: str) -> Check:
        kind = ANGLE if self.code is Checks.WRAP_ANGLE else LENGTH
        return Shortfall(self.code, f"{sprockets} {self.fault}.", self.value, self.limit, kind)


def _links_at(p: float, z1: int, z2: int, step: int, centers: float) -> int:
    return geometry.whole_links(geometry.exact_links(p, z1, z2, centers), step)


def _touching(p: float, z1: int, z2: int) -> float:
    return geometry.touching_distance(geometry.outside_diameter(p, z1), geometry.outside_diameter(p, z2))


def usual_centers(p: float, z1: int, z2: int, step: int, max_length: float | None) -> float:
    """The center distance when none is asked for: 40 pitches, or the most from 30 up that fits the space."""
    usual = USUAL_CENTERS * p
    if max_length is None:
        return usual
    room = max_length - _touching(p, z1, z2)
    if at_most(geometry.center_distance(p, z1, z2, _links_at(p, z1, z2, step, usual)), room):
        return usual
    if room > FEWEST_CENTERS * p:
        links = step * int(geometry.exact_links(p, z1, z2, room) / step + 1e-9)
        if links >= _links_at(p, z1, z2, step, FEWEST_CENTERS * p):
            return geometry.center_distance(p, z1, z2, links)
    return FEWEST_CENTERS * p


def wanted_centers(
    ws: Worksheet, given: float | None, p: float, z1: int, z2: int, step: int, max_length: float | None = None
) -> float:
    """The center distance to fit a chain to, recorded: the caller's, or the usual one."""
    if given:
        return ws.given("Cw", "Center distance asked for", given, LENGTH)
    centers = usual_centers(p, z1, z2, step, max_length)
    if z1 + z2 > _CLEAR_AT_FEWEST:
        centers = max(centers, _touching(p, z1, z2) + p)
    return ws.assume(
        "Cw", "Center distance", centers, LENGTH, source="No center_distance given: 30 to 50 pitches is usual"
    )


def space_misfit(asked: DriveConditions, p: float, z1: int, z2: int, step: int) -> Misfit | None:
    """What `fit_in_space` would find wrong with a pair of at most 120 teeth and 7:1."""
    room, wanted = asked.max_length, asked.center_distance
    if room is None and wanted is None:
        return None
    outside1, outside2 = geometry.outside_diameter(p, z1), geometry.outside_diameter(p, z2)
    touching = geometry.touching_distance(outside1, outside2)
    centers = wanted or usual_centers(p, z1, z2, step, room)
    far_too_close = centers <= touching - ROUNDING_REACH * p
    links = 0 if far_too_close else _links_at(p, z1, z2, step, centers)
    if links <= geometry.exact_links(p, z1, z2, touching):
        fault = "would touch: they need a center distance over {limit}, and have {value}"
        return Misfit(Checks.SPROCKET_CLEARANCE, fault, centers, touching, far_too_close)
    true_centers = geometry.center_distance(p, z1, z2, links)
    overall = transmission.overall_length(true_centers, outside1, outside2)
    if room and not at_most(overall, room):
        at = "" if wanted else f" at {FEWEST_CENTERS} pitches between centers"
        fault = f"do not fit: they take {{value}} overall{at}, and the space is {{limit}}"
        return Misfit(Checks.OVERALL_LENGTH, fault, overall, room, overall > room + ROUNDING_REACH * p)
    small, large = sorted((geometry.pitch_diameter(p, z1), geometry.pitch_diameter(p, z2)))
    wrap = geometry.wrap_angle(small, large, true_centers)
    if not at_most(MIN_WRAP, wrap):
        return Misfit(Checks.WRAP_ANGLE, "leave a wrap of {value} on the small one, under {limit}", wrap, MIN_WRAP)
    return None


def bore_misfit(asked: DriveConditions, p: float, z1: int, z2: int) -> Misfit | None:
    """What `check_bore` would find wrong."""
    for side, shaft, teeth in (("driver", asked.driver_shaft, z1), ("driven", asked.driven_shaft, z2)):
        if shaft and not at_most(shaft, bore := hubs.largest_bore(hubs.largest_hub(p, teeth))):
            fault = f"are too small for the {side} shaft of {{value}}: its largest bore is about {{limit}}"
            return Misfit(_BORES[side], fault, shaft, bore)
    return None


def fit_in_space(
    ws: Worksheet, asked: DriveConditions, chain: Chain | None, p: float, z1: int, z2: int, step: int, links: int | None
) -> tuple[FittedChain, float]:
    """The chain, of `links` links if they are given, and the drive's overall length."""
    centers = asked.center_distance
    if links:
        fitted = fit_chain(ws, chain, p, z1, z2, step, links=links)
        if centers and abs(centers - fitted.center_distance) > ROUNDING_REACH * p:
            message = f"{links} links give a center distance of {{value}}, not {{limit}}. The answer is for the links."
            ws.warn(Warnings.CENTER_DISTANCE_DIFFERS, message, fitted.center_distance, centers, LENGTH)
    else:
        centers = wanted_centers(ws, centers, p, z1, z2, step, asked.max_length)
        fitted = fit_chain(ws, chain, p, z1, z2, step, center_distance=centers, reach=ROUNDING_REACH * p)
    overall = ws.compute(
        transmission.overall_length,
        fitted.center_distance,
        fitted.driver.outside_diameter,
        fitted.driven.outside_diameter,
    )
    if asked.max_length:
        ws.check_at_most(Checks.OVERALL_LENGTH, "The drive must fit its space.", overall, asked.max_length, LENGTH)
    return fitted, overall


def check_bore(ws: Worksheet, side: str, shaft: float | None, p: float, teeth: int) -> float | None:
    """Hold the `driver` or `driven` shaft, if one is given, against its sprocket's largest bore, and return that."""
    if shaft is None:
        return None
    index = 1 if side == "driver" else 2
    hub = ws.compute(hubs.largest_hub, p, teeth, symbol=f"Dh{index}", description=f"Largest {side} hub")
    bore = ws.compute(hubs.largest_bore, hub, symbol=f"B{index}", description=f"Largest {side} bore", basis="estimated")
    ws.check_at_most(_BORES[side], f"The {side} shaft must fit its sprocket's largest bore.", shaft, bore, LENGTH)
    return bore
