"""Read a request's motor into plain figures."""

from dataclasses import dataclass
from math import isclose

from ...fields.errors import exactly_one
from ...formulas import motor as formulas
from ...problems import InvalidInput, MissingData
from ...units import GD2, INERTIA, PERCENT, POWER, TORQUE, Percentage
from ...worksheet import Warnings, Worksheet
from ...worksheet.numerals import short
from .request import Motor

AGREEMENT = 0.05
"""How far two statements of one figure may differ: enough for rounding and a motor's slip."""


@dataclass(slots=True)
class MotorFigures:
    rpm: float
    ratio: float
    starting_torque: float
    stalling_torque: float
    working_torque: float
    rated_torque: float | None
    inertia: float


def read_motor(ws: Worksheet, motor: Motor, shock_factor: float | None) -> MotorFigures:
    exactly_one(motor, "inertia", "gd2", at="/motor")
    if shock_factor is None:
        _rule_out_backlash(ws, motor)
    ws.section("Motor")
    rpm = ws.given("n1", "Motor rpm", motor.rpm)
    ratio = ws.given("i", "Ratio from the motor to the sprocket", motor.ratio)
    rated = _rated_torque(ws, motor)
    starting = _torque(ws, "Ts", "Starting torque", motor.starting_torque, rated)
    stalling = _torque(ws, "Tb", "Stalling torque", motor.stalling_torque, rated)
    working = ws.compute(formulas.working_torque, starting, stalling)
    if motor.inertia is not None:
        inertia = ws.given("Im", "Motor inertia", motor.inertia, INERTIA)
    else:
        assert motor.gd2 is not None
        inertia = ws.compute(formulas.inertia_from_gd2, ws.given("GD2", "Motor flywheel effect", motor.gd2, GD2))
    return MotorFigures(rpm, ratio, starting, stalling, working, rated, inertia)


def _rule_out_backlash(ws: Worksheet, motor: Motor) -> None:
    if motor.backlash:
        detail = "No source gives the shock factor for a drive with backlash: give shock_factor."
        raise MissingData(detail, "/shock_factor")
    if motor.backlash is None:
        message = "The drive is taken to have no backlash. Play raises the shock factor: give motor.backlash."
        ws.warn(Warnings.BACKLASH_ASSUMED, message)


def _rated_torque(ws: Worksheet, motor: Motor) -> float | None:
    if motor.rated_torque is None:
        if motor.rated_power is None:
            return None
        return ws.compute(formulas.rated_torque, ws.given("Pn", "Rated power", motor.rated_power, POWER), motor.rpm)
    if motor.rated_power is not None:
        implied = formulas.rated_torque(motor.rated_power, motor.rpm)
        if not isclose(implied, motor.rated_torque, rel_tol=AGREEMENT):
            detail = f"rated_power at this rpm is {short(implied)} kN·m, which is not rated_torque: give only one."
            raise InvalidInput(detail, "/motor/rated_torque", "/motor/rated_power")
    return ws.given("Tn", "Rated torque", motor.rated_torque, TORQUE)


def _torque(ws: Worksheet, symbol: str, description: str, given: float, rated: float | None) -> float:
    if not isinstance(given, Percentage):
        return ws.given(symbol, description, given, TORQUE)
    if rated is None:
        detail = f"The {description.lower()} is a percentage: give motor.rated_torque or motor.rated_power."
        raise InvalidInput(detail, "/motor/rated_torque", "/motor/rated_power")
    percent = ws.given("percent", f"{description}, of the rated torque", float(given), PERCENT)
    return ws.compute(formulas.torque_from_percent, percent, rated, symbol=symbol, description=description)
