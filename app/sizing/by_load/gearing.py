"""Whether the motor suits the load: its torque, and the speed that its gearing gives."""

from dataclasses import replace
from math import isclose
from typing import Literal, cast

from ...catalog.index import Catalog
from ...formulas import motor as dynamics
from ...units import SPEED, TORQUE
from ...worksheet import Check, Checks, Warnings, Worksheet, at_most
from ..slow_speed import MAX_SPEED
from .cases import Cases, FixedFactors, Load, work_cases
from .motor import AGREEMENT, MotorFigures
from .request import LoadConditions
from .results import MotorMotion, Reconciled


def check_torque(ws: Worksheet, motor: MotorFigures, motion: MotorMotion) -> None:
    needed, available = motion.load_torque, min(motor.starting_torque, motor.working_torque)
    message = "The load torque, {value}, must be less than the lower of the motor's starting and mean torques, {limit}."
    moves = motion.acceleration_time is not None
    ws.checks.append(Check(Checks.MOTOR_TORQUE, moves, message, needed, available, needed / available, TORQUE))
    if motor.rated_torque is not None and not at_most(needed, motor.rated_torque * (1 + AGREEMENT)):
        message = "The load torque, {value}, is more than the motor's rated torque, {limit}."
        ws.warn(Warnings.MOTOR_OVERLOADED, message, needed, motor.rated_torque, TORQUE)


def check_gearing(ws: Worksheet, load: Load, motor: MotorFigures) -> float | None:
    """The speed that the motor gives the chain, where that is not the stated one."""
    geared = ws.compute(dynamics.geared_speed, cast(float, load.pitch), load.teeth, motor.rpm, motor.ratio)
    if isclose(geared, load.speed, rel_tol=AGREEMENT):
        return None
    message = (
        "Speed, teeth and motor ratio disagree: the motor drives this chain at {value}, not {limit}."
        " The chain is checked as stated, at the motor's speed, and at the ratio that gives the stated speed."
    )
    ws.warn(Warnings.SPEED_MISMATCH, message, geared, load.speed, SPEED)
    message = "The speed that the motor gives, {value}, must not exceed this method's limit, {limit}."
    ws.check_at_most(Checks.MOTOR_SPEED, message, geared, MAX_SPEED, SPEED)
    return geared


def reconcile(
    ws: Worksheet,
    catalog: Catalog,
    request: LoadConditions,
    load: Load,
    fixed: FixedFactors,
    motor: MotorFigures,
    stated: Cases,
    geared: float,
) -> tuple[Reconciled | None, Cases]:
    """Where speed and ratio disagree: the worst reading if it beats the stated one, and its cases.

    Either of the two may be the wrong one, so the cases are worked with each put right in turn.
    """
    gearing = cast(float, load.pitch), load.teeth, motor.rpm

    def put_right(changed: Literal["speed", "ratio"]) -> tuple[Reconciled, Cases, Worksheet]:
        own, its_load, its_motor = Worksheet(ws.explain), load, motor
        own.section(f"Load cases again, with the {changed} put right")
        if changed == "ratio":
            its_motor = replace(motor, ratio=own.compute(dynamics.matching_ratio, *gearing, load.speed))
        else:
            its_load = replace(load, speed=own.compute(dynamics.geared_speed, *gearing, motor.ratio, symbol="V"))
        cases = work_cases(own, catalog, request, its_load, fixed, its_motor)
        worst = cases.governing
        return Reconciled(changed, its_load.speed, its_motor.ratio, worst.design_tension, worst.name), cases, own

    readings = [put_right("ratio"), put_right("speed")] if at_most(geared, MAX_SPEED) else [put_right("ratio")]
    reconciled, cases, own = max(readings, key=lambda reading: reading[0].design_tension)
    if at_most(reconciled.design_tension, stated.governing.design_tension):
        return None, stated
    ws.steps += own.steps
    ws.warnings += [each for each in own.warnings if each not in ws.warnings]
    return reconciled, cases
