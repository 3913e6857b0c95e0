"""What a drive must do and where it must fit: the part of a request that a selection and a check share."""

from dataclasses import dataclass
from typing import NamedTuple

from ...catalog.index import Catalog
from ...fields.errors import exactly_one
from ...fields.types import Label, Length, LifeHours, Model, Multiplier, Power, Rpm, Temperature, Torque
from ...formulas import transmission
from ...formulas.rating import RATED_HOURS
from ...sizing.duty import Impact, PrimeMover, service_factor
from ...units import POWER, TORQUE
from ...worksheet import Factor, Worksheet


class DriveConditions(Model):
    """A drive's load, speeds, space and surroundings."""

    power: Power | None = None
    """Rated power of the prime mover. Give this or `torque`."""
    torque: Torque | None = None
    """Torque at the driving shaft."""
    driver_rpm: Rpm
    """Speed of the driving shaft."""
    driven_rpm: Rpm | None = None
    """Speed wanted of the driven shaft. The answer gives the true speed, and its error against this."""
    impact: Impact | None = None
    """How rough the driven load is. Give this or `service_factor`."""
    prime_mover: PrimeMover = "electric_motor"
    """What drives it. A turbine counts as an electric motor."""
    center_distance: Length | None = None
    """Distance between the shafts; the true one is rounded up to whole links. Left out, it is 40 pitches, or as few
    as 30 if `max_length` needs that."""
    max_length: Length | None = None
    """Space for the drive: the true center distance plus both outside radii."""
    driver_shaft: Length | None = None
    """Diameter of the driving shaft."""
    driven_shaft: Length | None = None
    """Diameter of the driven shaft."""
    temperature: Temperature | None = None
    """Temperature of the chain. Left out, it is room temperature; heat-resistant chain needs it."""
    substance: Label | None = None
    """What touches the chain, as the corrosion guide names it. The chain is then sized by the slow-speed method."""
    corrosion_tested: bool = False
    """Whether you have tested the chain in the real conditions. It settles a mark that does not cover them."""
    lube_free: bool = False
    """Whether the chain must run without lubrication."""
    offset_link: bool = False
    """Whether the chain may hold a one-pitch offset link: an odd count is allowed, and its strength is cut."""
    service_factor: Multiplier | None = None
    """Service factor Ks, in place of the one for `impact` and `prime_mover`."""
    speed_factor: Multiplier | None = None
    """Speed factor Kv of the slow-speed method, in place of our estimate."""
    teeth_factor: Multiplier | None = None
    """Teeth factor Kc of the slow-speed method, in place of our estimate."""
    life_hours: LifeHours = RATED_HOURS
    """The rollers' fatigue life, in hours, which scales the roller-impact limit alone. It is not wear life. Lambda
    chain's tables do not scale, so any other life is refused there."""

    @property
    def limits_room(self) -> bool:
        """Whether shafts or space limit the sprockets."""
        return bool(self.driver_shaft or self.driven_shaft or self.center_distance or self.max_length)


class Surroundings(NamedTuple):
    """What a chain must stand on any sprockets."""

    temperature: float | None
    substance: str | None
    corrosion_tested: bool
    lube_free: bool


@dataclass(slots=True)
class Duty:
    """The conditions, and what follows from them for any chain."""

    asked: DriveConditions
    power: float
    service_factor: Factor
    design_power: float
    surroundings: Surroundings


def work_duty(ws: Worksheet, catalog: Catalog, asked: DriveConditions) -> Duty:
    exactly_one(asked, "power", "torque")
    if asked.substance:
        catalog.substance(asked.substance)  # Refuses an unknown one before any chain is tried.
    around = Surroundings(asked.temperature, asked.substance, asked.corrosion_tested, asked.lube_free)
    ws.section("Design power")
    rpm = ws.given("n1", "Speed of the driving shaft, rpm", asked.driver_rpm)
    if asked.torque is None:
        power = ws.given("P", "Power", asked.power or 0.0, POWER)
    else:
        torque = ws.given("T", "Torque at the driving shaft", asked.torque, TORQUE)
        power = ws.compute(transmission.power_from_torque, torque, rpm)
    factor = service_factor(ws, catalog, asked.impact, asked.prime_mover, asked.service_factor)
    return Duty(asked, power, factor, ws.compute(transmission.design_power, power, factor.value), around)
