"""A drive in service: its loads, for the shafts and bearings, and its upkeep."""

from dataclasses import dataclass

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...fields.types import Force, Length, Pressure
from ...formulas import service, strength
from ...sizing.chain import find_mass, mass_of
from ...sizing.elongation import elongation_limit
from ...units import AREA
from ...worksheet import Worksheet, at_most

_LONG_SLACK_SPAN = 1000.0  # mm
_USUAL_SLACK, _TIGHT_SLACK = 0.04, 0.02
_USUAL_DRIVE = f"{service.SLACK_RULE}; halve it if the drive is vertical, reverses suddenly or starts often under load"


@dataclass(slots=True)
class Loads:
    """Forces from the transmitted power, with no service factor, for a level drive. Those that need the chain's mass
    are null without it."""

    centrifugal_tension: Force | None
    """Tension from the chain's speed."""
    sag_tension: Force | None
    """Tension from the weight of a span that sags by 2 %."""
    tight_side_tension: Force | None
    """Those two, plus the tension from the power."""
    shaft_load: Force | None
    """Radial load on each shaft."""
    bearing_pressure: Pressure | None
    """Pressure between pin and bush; null if the area is unknown. No source gives a limit, so it is not checked."""
    speed_variation_percent: float
    """How much the chain's speed varies with each tooth of the small sprocket."""


@dataclass(slots=True)
class Upkeep:
    """How to set the chain, and when to replace it."""

    slack: Length
    """Movement to leave at the middle of the span: 4 % of the center distance, or 2 % past 1 m. Keep to 2 % too if the
    drive is vertical, reverses suddenly or starts often under heavy load."""
    take_up: Length
    """Length of chain that the adjustment must be able to take up: two pitches."""
    elongation_limit_percent: float | None
    """Elongation at which the chain is worn out, with that take-up; null for lube-free chain, which has no source."""


def work_loads(
    ws: Worksheet,
    catalog: Catalog,
    chain: Chain | None,
    given_mass: float | None,
    pull: float,
    speed: float,
    span: float,
    small_teeth: int,
) -> Loads:
    ws.section("Loads")
    centrifugal = sag = tight = shaft = pressure = None
    if mass := mass_of(ws, chain, find_mass(catalog, chain), given_mass):
        centrifugal = ws.compute(strength.centrifugal_tension, mass, speed)
        sag = ws.compute(strength.sag_tension, mass, span)
        tight = ws.compute(strength.tight_side_tension, pull, centrifugal, sag)
        shaft = ws.compute(service.shaft_load, pull, sag)
    if chain and chain.bearing_area:
        area = ws.look_up("A", "Bearing area", chain.bearing_area, AREA, source=chain.source_of("bearing_area"))
        pressure = ws.compute(service.bearing_pressure, pull, area)
    return Loads(centrifugal, sag, tight, shaft, pressure, ws.compute(service.speed_variation, small_teeth))


def work_upkeep(ws: Worksheet, chain: Chain | None, lube_free: bool, p: float, span: float, large_teeth: int) -> Upkeep:
    ws.section("Upkeep")
    if at_most(span, _LONG_SLACK_SPAN):
        share = ws.look_up("ks", "Slack as a part of the span", _USUAL_SLACK, source=_USUAL_DRIVE)
    else:
        share = ws.look_up("ks", "Slack as a part of a span over 1 m", _TIGHT_SLACK, source=service.SLACK_RULE)
    slack, take_up = ws.compute(service.slack, span, share), ws.compute(service.take_up, p)
    return Upkeep(slack, take_up, None if lube_free and chain is None else elongation_limit(ws, chain, large_teeth))
