"""Sprockets, and a chain around two of them. p is the pitch; lengths are in mm."""

from math import ceil, pi, sqrt

from ..units import ANGLE, LENGTH, SPEED
from .degrees import asin, cot, sin
from .formula import formula
from .sources import DEFINITION, GEOMETRY, SELECTION_GUIDE, US_LAMBDA_CATALOG

_DIAMETERS = f"ANSI B29.1 tooth form, as tabulated in {US_LAMBDA_CATALOG}, sprocket diameters"
_LENGTH = f"{SELECTION_GUIDE}, Table 9, item 1"


@formula("d", LENGTH, _DIAMETERS)
def pitch_diameter(p: float, z: float) -> float:
    """Pitch diameter.

    >>> round(pitch_diameter(38.1, 14), 2)
    171.22
    """
    return p / sin(180 / z)


@formula("Do", LENGTH, _DIAMETERS)
def outside_diameter(p: float, z: int) -> float:
    """Outside diameter.

    >>> round(outside_diameter(25.4, 17))
    151
    """
    return p * (0.6 + cot(180 / z))


@formula("V", SPEED, f"{SELECTION_GUIDE}, Table 9, item 2")
def chain_speed(p: float, z: int, n: float) -> float:
    """Chain speed.

    >>> round(chain_speed(38.1, 15, 50), 1)
    28.6
    """
    return p * z * n / 1000


@formula("Lx", None, _LENGTH)
def exact_links(p: float, z1: int, z2: int, C: float) -> float:
    """Chain length in pitches.

    >>> round(exact_links(19.05, 15, 45, 220), 2)
    55.07
    """
    return (z1 + z2) / 2 + 2 * C / p + ((z2 - z1) / (2 * pi)) ** 2 * p / C


@formula("L", None, _LENGTH)
def whole_links(Lx: float, step: int) -> int:
    """Links, rounded up.

    The allowance is what a center distance loses when it is rounded to six figures, so a count that is whole stays put.

    >>> whole_links(55.07, 2), whole_links(100.0000001, 2), whole_links(54.2, 1)
    (56, 100, 55)
    """
    return step * ceil(Lx * 0.999995 / step)


@formula("C", LENGTH, _LENGTH)
def center_distance(p: float, z1: int, z2: int, L: float) -> float:
    """True center distance.

    >>> round(center_distance(38.1, 15, 38, 106))
    1508
    """
    return p / 8 * (2 * L - z1 - z2 + sqrt((2 * L - z1 - z2) ** 2 - 8 / pi**2 * (z2 - z1) ** 2))


@formula("Cmin", LENGTH, GEOMETRY)
def touching_distance(Do1: float, Do2: float) -> float:
    """Center distance at which the sprockets touch."""
    return (Do1 + Do2) / 2


@formula("θ", ANGLE, GEOMETRY)
def wrap_angle(d: float, d_other: float, C: float) -> float:
    """Wrap angle."""
    return 180 + 2 * asin((d - d_other) / (2 * C))


@formula("l", LENGTH, DEFINITION)
def chain_length(p: float, L: int) -> float:
    """Chain length."""
    return p * L


@formula("i", None, DEFINITION)
def speed_ratio(z1: int, z2: int) -> float:
    """Ratio of the large sprocket to the small."""
    return max(z1, z2) / min(z1, z2)
