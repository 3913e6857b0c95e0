"""The slow-speed method: chain tension, and the factors that raise it to a design tension. Forces are in kN."""

from math import pow

from ..units import FORCE
from .formula import formula
from .sources import SELECTION_GUIDE

_LOST_CHART = f"standing in for the lost chart of {SELECTION_GUIDE}, Table 3"


@formula("Kv", None, f"A line through the two printed points, held below the first, {_LOST_CHART}")
def speed_factor(V: float, V1: float, Kv1: float, V2: float, Kv2: float) -> float:
    """Speed factor.

    >>> [round(speed_factor(V, 6.2, 1.02, 28.6, 1.06), 3) for V in (1, 6.2, 28.6, 50)]
    [1.02, 1.02, 1.06, 1.098]
    """
    return Kv1 + (Kv2 - Kv1) * max(V - V1, 0) / (V2 - V1)


@formula("Kc", None, f"The nearest printed point, raised for fewer teeth by the rating law's exponent, {_LOST_CHART}")
def teeth_factor(z: int, z0: float, Kc0: float) -> float:
    """Teeth factor.

    >>> round(teeth_factor(9, 14, 1.28), 3), teeth_factor(30, 15, 1.27)
    (1.326, 1.27)
    """
    return Kc0 * pow(max(z0 / z, 1), 0.08)


@formula("F", FORCE, f"{SELECTION_GUIDE}, Table 9, item 3")
def tension_from_power(P: float, V: float) -> float:
    """Chain tension from the power.

    >>> tension_from_power(5, 30)
    10.0
    """
    return 60 * P / V


@formula("F", FORCE, f"{SELECTION_GUIDE}, Table 9, note to item 12")
def tension_from_torque(T: float, d: float) -> float:
    """Chain tension from the torque.

    >>> tension_from_torque(1, 200)
    10.0
    """
    return 2000 * T / d


@formula("F′", FORCE, f"{SELECTION_GUIDE}, Table 9, item 12")
def design_tension(F: float, Ks: float, Kv: float, Kc: float) -> float:
    """Design tension.

    >>> round(design_tension(16.7, 1.3, 1.06, 1.27), 1)
    29.2
    """
    return F * Ks * Kv * Kc


@formula("Fa", FORCE, f"{SELECTION_GUIDE}, Table 10, and Slow Speed Selection, note 4")
def derated_load(Fa0: float, Kt: float, Ko: float) -> float:
    """Allowable load at the temperature, and with the links used.

    >>> round(derated_load(30.4, 0.75, 0.65), 2)
    14.82
    """
    return Fa0 * Kt * Ko
