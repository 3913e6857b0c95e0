"""From a running tension to the verdict: take-up, design tension, limits and sprockets. Every kind ends here."""

from dataclasses import dataclass
from typing import Any

from app.conveyors.job import Job
from app.conveyors.limits import check_load, check_surroundings
from app.conveyors.sprockets import HeadShaft, head_shaft
from app.fields.types import Distance, Force, Mass, MassPerLength, Power, Speed
from app.formulas import conveyor_tension
from app.sizing.temperature import temperature_factor
from app.worksheet import Factor


@dataclass(slots=True)
class Pull:
    """What one kind's own formulas give."""

    tension: float
    power: float
    length: float
    load: float
    friction: Factor | None
    return_friction: float


@dataclass(kw_only=True)
class ConveyorOutcome:
    """What every kind of conveyor answers."""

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
    shaft: HeadShaft | None
    """Shaft speed, torque and links, if `teeth` is given."""
    roller_load: Force | None
    """Load on one base chain roller; null if the rollers carry none, or the pitch is unknown."""


def conclude(job: Job, pull: Pull, spacing: int = 1) -> dict[str, Any]:
    """The fields of `ConveyorOutcome` but `roller_load`. `spacing` is the links from one attachment to the next."""
    ws, request, duty = job.ws, job.request, job.duty
    tension, take_up = pull.tension, None
    if request.reversing:
        ws.section("Take-up")
        take_up = ws.compute(
            conveyor_tension.take_up_force, pull.load, job.moving_mass, pull.length, pull.return_friction
        )
        tension = ws.compute(conveyor_tension.with_take_up, tension, take_up, basis="estimated")
    ws.section("Strength and limits")
    design = ws.compute(conveyor_tension.design_tension, tension, duty.speed_factor.value, duty.load_share.value)
    derating = temperature_factor(ws, job.catalog, job.chain, request.temperature, job.own)
    allowable, utilization = check_load(job, tension, design, derating)
    check_surroundings(job)
    return {
        "chain": job.chain.part_number if job.chain else None,
        "tension": tension,
        "design_tension": design,
        "allowable_load": allowable,
        "utilization": utilization,
        "power": pull.power,
        "take_up_force": take_up,
        "speed": duty.speed,
        "chains": request.chains,
        "length": pull.length,
        "load": pull.load,
        "moving_mass": job.moving_mass,
        "friction": pull.friction,
        "speed_factor": duty.speed_factor,
        "load_share": duty.load_share,
        "temperature_factor": derating,
        "shaft": head_shaft(job, request.teeth, pull.tension, pull.length, spacing) if request.teeth else None,
    }
