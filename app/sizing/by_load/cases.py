"""The load cases: the steady load, and the four that a motor adds."""

from dataclasses import dataclass
from typing import cast

from ...catalog.index import Catalog
from ...formulas import load_cases
from ...formulas import motor as dynamics
from ...formulas.formula import FORMULAS
from ...problems import InvalidInput
from ...units import ACCELERATION
from ...worksheet import Factor, Worksheet, at_most
from .. import slow_speed
from ..share import check_share
from .motor import MotorFigures
from .request import LoadConditions
from .results import LoadCase, MotorMotion

_SHOCK_RULE = FORMULAS[dynamics.shock_factor].source


@dataclass(slots=True)
class Load:
    """What a lift, slow drive or shuttle asks of its chains. With a motor, it has a diameter, and mass or inertia."""

    tension: float
    speed: float
    teeth: int
    pitch: float | None
    diameter: float | None
    mass: float | None = None
    inertia: float | None = None
    acceleration: float | None = None
    """The greatest, as the caller gives it."""
    hangs: bool = False
    """Whether the load falls if a chain breaks."""
    brakes_on_design_tension: bool = False
    """The guide takes a shuttle's load torque from its design tension, which shortens the stop."""


@dataclass(slots=True)
class FixedFactors:
    """The factors that neither speed nor gearing changes."""

    service: Factor
    teeth: Factor
    share: Factor


@dataclass(slots=True)
class Cases:
    all: list[LoadCase]
    governing: LoadCase
    peak: float
    """The greatest tension that all the chains together feel, with no factor for service or wear."""
    speed_factor: Factor
    shock_factor: Factor | None = None
    motion: MotorMotion | None = None


def load_share(
    ws: Worksheet, catalog: Catalog, chains: int, given: float | None, symbol: str = "Ku", at: str = ""
) -> Factor:
    def find() -> Factor:
        table = catalog.tables["imbalance-factor"]
        share = table.number("factor", chains=chains)
        if share is None:
            detail = f"The imbalance factor is printed for 1, 2 or 4 chains: for {chains}, give load_share."
            raise InvalidInput(detail, f"{at}/chains")
        return Factor(share, "printed", table.source)

    if given is not None:
        check_share(ws, given, chains)
    return ws.factor(symbol, "Imbalance load factor", given, find, "load_share")


def work_cases(
    ws: Worksheet,
    catalog: Catalog,
    request: LoadConditions,
    load: Load,
    fixed: FixedFactors,
    motor: MotorFigures | None,
) -> Cases:
    speed_factor = slow_speed.speed_factor(ws, catalog, load.speed, request.speed_factor)
    Ks, Kv, Kc, Ku = fixed.service.value, speed_factor.value, fixed.teeth.value, fixed.share.value
    steady = LoadCase("load", load.tension, ws.compute(load_cases.steady_design, load.tension, Ks, Kv, Kc, Ku))
    cases, shock, motion, speeding = [steady], None, None, []
    if load.acceleration is not None:
        acceleration = ws.given("a", "Greatest acceleration", load.acceleration, ACCELERATION)
        speeding.append(ws.compute(load_cases.accelerated_tension, load.tension, cast(float, load.mass), acceleration))
    if motor:
        mass, motion = _motion(ws, load, motor, Ks, Kv, Kc)
        shock = _shock_factor(ws, catalog, motion.inertia_ratio, request.shock_factor)
        K, diameter = shock.value, cast(float, load.diameter)
        starting = ws.compute(dynamics.starting_tension, motor.starting_torque, motor.ratio, diameter)
        stalling = ws.compute(dynamics.stalling_tension, motor.stalling_torque, motor.ratio, diameter)
        cases.append(LoadCase("starting", starting, ws.compute(load_cases.starting_design, starting, K, Kv, Kc, Ku)))
        cases.append(LoadCase("stalling", stalling, ws.compute(load_cases.stalling_design, stalling, K, Kv, Kc, Ku)))
        if (time := motion.acceleration_time) is not None:
            speeding.append(ws.compute(dynamics.acceleration_tension, mass, load.speed, time, load.tension))
    if speeding:
        tension = max(speeding)
        cases.append(LoadCase("acceleration", tension, ws.compute(load_cases.acceleration_design, tension, Kv, Kc, Ku)))
    if motion:
        tension = ws.compute(dynamics.deceleration_tension, mass, load.speed, motion.deceleration_time, load.tension)
        cases.append(LoadCase("deceleration", tension, ws.compute(load_cases.deceleration_design, tension, Kv, Kc, Ku)))
    tensions = [case.design_tension for case in cases]
    governing = cases[tensions.index(ws.compute(load_cases.governing, tensions))]
    peak = max(load.tension, load_cases.peak_tension(max(tensions[1:], default=0), Kv, Kc, Ku))
    return Cases(cases, governing, peak, speed_factor, shock, motion)


def _motion(
    ws: Worksheet, load: Load, motor: MotorFigures, Ks: float, Kv: float, Kc: float
) -> tuple[float, MotorMotion]:
    """The mass that the chain accelerates, and how the motor moves it."""
    if load.inertia is None:
        mass = cast(float, load.mass)
        inertia = ws.compute(dynamics.load_inertia, mass, load.speed, motor.rpm)
    else:
        inertia = load.inertia
        mass = ws.compute(dynamics.equivalent_mass, inertia, load.speed, motor.rpm)
    ratio = ws.compute(dynamics.inertia_ratio, inertia, motor.inertia)
    torque = braking = ws.compute(dynamics.load_torque, load.tension, cast(float, load.diameter), motor.ratio)
    working = motor.working_torque
    starts = None
    if not at_most(min(motor.starting_torque, working), torque):
        starts = ws.compute(dynamics.acceleration_time, motor.inertia, inertia, motor.rpm, working, torque)
    if load.brakes_on_design_tension:
        braking = ws.compute(dynamics.factored_load_torque, torque, Ks, Kv, Kc)
    stops = ws.compute(dynamics.deceleration_time, motor.inertia, inertia, motor.rpm, working, braking)
    return mass, MotorMotion(
        motor.starting_torque, motor.stalling_torque, working, torque, inertia, ratio, starts, stops
    )


def _shock_factor(ws: Worksheet, catalog: Catalog, inertia_ratio: float, given: float | None) -> Factor:
    table = catalog.tables["shock-factor"]
    if point := table.band("inertia_ratio", inertia_ratio):
        found = Factor(cast(float, point["factor"]), "printed", table.source)
    elif given is None:
        return Factor(ws.compute(dynamics.shock_factor, inertia_ratio, basis="estimated"), "estimated", _SHOCK_RULE)
    else:
        found = Factor(dynamics.shock_factor(inertia_ratio), "estimated", _SHOCK_RULE)
    return ws.factor("K", "Shock factor", given, lambda: found, "shock_factor")
