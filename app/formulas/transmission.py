"""A two-sprocket drive at work: power, speeds, strength and space. Index 1 is the driver, and 2 the driven."""

from math import pi, pow

from ..units import FORCE, LENGTH, POWER, SPEED
from .formula import formula
from .sources import DEFINITION, GEOMETRY, LAMBDA_CATALOG, SELECTION_GUIDE

_TABLE_9 = f"{SELECTION_GUIDE}, Table 9"
_LUBRICATION_FIT = "Our fit, within 3 %, to the eight sizes of Better chain performance (mcguirebearing.com)"


@formula("P", POWER, f"{_TABLE_9}, item 5")
def power_from_torque(T: float, n1: float) -> float:
    """Power from the torque.

    >>> round(power_from_torque(9.55, 100))
    100
    """
    return 2 * pi * T * n1 / 60


@formula("Pd", POWER, f"{_TABLE_9}, item 11")
def design_power(P: float, Ks: float) -> float:
    """Design power."""
    return P * Ks


@formula("n2", None, DEFINITION)
def driven_rpm(n1: float, z1: int, z2: int) -> float:
    """True speed of the driven shaft, rpm.

    >>> driven_rpm(750, 17, 51)
    250.0
    """
    return n1 * z1 / z2


@formula("e", None, DEFINITION)
def speed_error(n2: float, nw: float) -> float:
    """Error of the driven speed, percent."""
    return 100 * (n2 - nw) / nw


@formula("F′", FORCE, f"{_TABLE_9}, items 3 and 11")
def service_tension(F: float, Ks: float) -> float:
    """Tension at the design power."""
    return F * Ks


@formula("Pf", POWER, f"{_TABLE_9}, item 3, solved for the power")
def power_at_load(Fa: float, V: float) -> float:
    """Power at which the tension reaches the allowable load."""
    return Fa * V / 60


@formula("Pr", POWER, f"{_TABLE_9}, items 3 and 12, solved for the power")
def slow_speed_power(Fa: float, V: float, Kv: float, Kc: float) -> float:
    """Design power that the allowable load permits."""
    return Fa * V / (60 * Kv * Kc)


@formula("Fu", FORCE, f"Strands times one strand, as for two-strand chain in the {LAMBDA_CATALOG}")
def strength_of_strands(Fu1: float, strands: int) -> float:
    """Tensile strength."""
    return Fu1 * strands


@formula("VA", SPEED, _LUBRICATION_FIT)
def drip_speed(p: float) -> float:
    """Highest speed for lubrication A.

    >>> round(drip_speed(12.7) / 0.3048)  # 300 ft/min is printed
    299
    """
    return 60 * 10.82 * pow(p, -0.773)


@formula("VB", SPEED, _LUBRICATION_FIT)
def bath_speed(p: float) -> float:
    """Highest speed for lubrication B.

    >>> round(bath_speed(25.4) / 0.3048)  # 1,500 ft/min is printed
    1515
    """
    return 60 * 52.56 * pow(p, -0.594)


@formula("S", None, DEFINITION)
def safety_factor(Fu: float, F: float) -> float:
    """Safety factor against the tensile strength."""
    return Fu / F


@formula("E", LENGTH, GEOMETRY)
def overall_length(C: float, Do1: float, Do2: float) -> float:
    """Overall length, over both sprockets."""
    return C + (Do1 + Do2) / 2


@formula("z", None, DEFINITION)
def small_sprocket_teeth(z1: int, z2: int) -> int:
    """Teeth of the small sprocket."""
    return min(z1, z2)


@formula("n", None, DEFINITION)
def small_sprocket_rpm(n1: float, n2: float) -> float:
    """Speed of the small sprocket, rpm."""
    return max(n1, n2)
