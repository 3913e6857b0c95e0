"""What every kind of conveyor answers."""

from dataclasses import dataclass

from ...fields.parts import Composed, Part
from ...fields.types import Distance, Force, Mass, MassPerLength, Power, Speed
from ...sizing.bill import BillLine
from ...worksheet import Factor
from .head_shaft import HeadShaft


@dataclass(slots=True)
class SizedChain:
    chain: str | None
    """The chain's canonical part number, if one was named."""
    tension: Force
    """Greatest tension of all the chains together, with any inertia and take-up."""
    design_tension: Force
    """Tension of the most loaded chain, after the speed coefficient."""
    allowable_load: Force | None
    """Allowable load of one chain at the temperature; null if it is unknown or the chain is unusable there."""
    utilization: float | None
    """Design tension over allowable load."""
    power: Power
    """Power that the drive needs."""
    take_up_force: Force | None
    """Least take-up force of a reversing conveyor. Half of it is in `tension`."""
    speed: Speed
    """Chain speed."""
    chains: int
    """Chains side by side."""
    length: Distance
    """Length of the carrying run, from tail shaft to head shaft."""
    load: Mass
    """Mass of all the goods."""
    moving_mass: MassPerLength
    """Every chain's mass, plus slats and other moving parts."""
    friction: Factor | None
    """Friction between chain and rail; null where none acts."""
    speed_factor: Factor
    """Speed coefficient."""
    load_share: Factor
    """Part of the load on the most loaded chain."""
    temperature_factor: Factor | None
    """Part of the allowable load left at the temperature; null if the chain is unusable there."""


@dataclass(slots=True)
class ConveyorResult(Composed):
    """Each kind's result adds its own figures to these."""

    sized: Part[SizedChain]
    shaft: HeadShaft | None
    """Shaft speed, torque and links, if `teeth` is given."""
    bill: list[BillLine] | None
    """What to order; null without `teeth`, or if no chain is named."""
    roller_load: Force | None
    """Load on one base chain roller; null if the rollers carry none, or the pitch is unknown."""
