"""What a motor adds to a chain's tension as it starts and stops.

Forces are in kN, torques in kN·m, inertias in kg·m² at the motor shaft, V in m/min, n1 in rpm, and p and d in mm.
"""

from math import pi

from ..units import FORCE, INERTIA, MASS, SPEED, TIME, TORQUE, G
from .formula import formula
from .sources import DEFINITION, SELECTION_GUIDE

_ITEM = f"{SELECTION_GUIDE}, Table 9, item"
_TWO_MASSES = (
    "The peak share of a torque step in an undamped two-mass system, standing in for the lost chart of"
    f" {SELECTION_GUIDE}, Table 4"
)


@formula("Tn", TORQUE, f"{_ITEM} 5")
def rated_torque(Pn: float, n1: float) -> float:
    """Rated torque.

    >>> round(rated_torque(3.7, 1500), 3)
    0.024
    """
    return 9.55 * Pn / n1


@formula("T", TORQUE, f"{_ITEM} 7")
def torque_from_percent(percent: float, Tn: float) -> float:
    """Torque from its percentage of the rated torque."""
    return percent / 100 * Tn


@formula("Im", INERTIA, f"{_ITEM} 16")
def inertia_from_gd2(GD2: float) -> float:
    """Motor inertia.

    >>> inertia_from_gd2(0.06)
    0.015
    """
    return GD2 / 4


@formula("Tm", TORQUE, f"{_ITEM} 7")
def working_torque(Ts: float, Tb: float) -> float:
    """Working torque.

    >>> round(working_torque(0.061, 0.073), 3)
    0.067
    """
    return (Ts + Tb) / 2


@formula("Tl", TORQUE, f"{_ITEM} 6")
def load_torque(F: float, d: float, i: float) -> float:
    """Load torque at the motor.

    >>> round(load_torque(29.4, 171.22, 60 * 30 / 14), 2)
    0.02
    """
    return F * d / (2 * 1000 * i)


@formula("Tl", TORQUE, f"{_ITEM} 6")
def factored_load_torque(Tl: float, Ks: float, Kv: float, Kc: float) -> float:
    """Load torque from a shuttle's design tension, for braking."""
    return Tl * Ks * Kv * Kc


@formula("Il", INERTIA, f"{_ITEM} 4")
def load_inertia(M: float, V: float, n1: float) -> float:
    """Load inertia at the motor.

    >>> round(load_inertia(3000, 6.2, 1500), 5)
    0.0013
    """
    return M * (V / (2 * pi * n1)) ** 2


@formula("M", MASS, f"{_ITEM} 4, solved for the mass")
def equivalent_mass(Il: float, V: float, n1: float) -> float:
    """Mass that has the load's inertia at chain speed."""
    return Il * (2 * pi * n1 / V) ** 2


@formula("R", None, f"{_ITEM} 15")
def inertia_ratio(Il: float, Im: float) -> float:
    """Inertia ratio.

    >>> round(inertia_ratio(0.0013, 0.015), 3)
    0.087
    """
    return Il / Im


@formula("K", None, _TWO_MASSES)
def shock_factor(R: float) -> float:
    """Shock factor.

    >>> shock_factor(1), shock_factor(50) == shock_factor(10)
    (1.0, True)
    """
    return 2 * min(R, 10) / (1 + min(R, 10))


@formula("Fms", FORCE, f"{_ITEM} 8")
def starting_tension(Ts: float, i: float, d: float) -> float:
    """Tension from the starting torque.

    >>> round(starting_tension(0.061, 60 * 30 / 14, 171.22), 1)
    91.6
    """
    return Ts * i / (d / (2 * 1000))


@formula("Fmb", FORCE, f"{_ITEM} 8")
def stalling_tension(Tb: float, i: float, d: float) -> float:
    """Tension from the stalling torque.

    >>> round(stalling_tension(0.073, 60 * 30 / 14, 171.22), 1)
    131.6
    """
    return Tb * i / (d / (2 * 1000)) * 1.2


@formula("ts", TIME, f"{_ITEM} 13")
def acceleration_time(Im: float, Il: float, n1: float, Tm: float, Tl: float) -> float:
    """Acceleration time.

    >>> round(acceleration_time(0.015, 0.0013, 1500, 0.067, 0.02), 3)
    0.054
    """
    return (Im + Il) * n1 / (375 * (Tm - Tl)) * 4 * G / 1000


@formula("tb", TIME, f"{_ITEM} 14")
def deceleration_time(Im: float, Il: float, n1: float, Tm: float, Tl: float) -> float:
    """Deceleration time.

    >>> round(deceleration_time(0.015, 0.0013, 1500, 0.067, 0.02), 3)
    0.029
    """
    return (Im + Il) * n1 / (375 * (Tm + Tl)) * 4 * G / 1000


@formula("Fs", FORCE, f"{_ITEM} 9")
def acceleration_tension(M: float, V: float, ts: float, F: float) -> float:
    """Tension in acceleration."""
    return M * V / (ts * 60 * 1000) + F


@formula("Fb", FORCE, f"{_ITEM} 9")
def deceleration_tension(M: float, V: float, tb: float, F: float) -> float:
    """Tension in deceleration.

    >>> round(deceleration_tension(3000, 6.2, 0.029, 29.4), 1)
    40.1
    """
    return M * V / (tb * 60 * 1000) + F


@formula("Vm", SPEED, f"{_ITEM} 2")
def geared_speed(p: float, z: int, n1: float, i: float) -> float:
    """Chain speed that the motor gives.

    >>> round(geared_speed(38.1, 14, 1500, 60 * 30 / 14), 1)
    6.2
    """
    return p * z * n1 / (1000 * i)


@formula("i", None, DEFINITION)
def matching_ratio(p: float, z: int, n1: float, V: float) -> float:
    """Ratio that gives the stated speed."""
    return p * z * n1 / (1000 * V)
