"""Wear elongation. Lengths are in mm, and elongations in percent."""

from math import floor

from ..units import LENGTH
from .formula import formula
from .sources import DEFINITION

WEAR_LIMITS = "Autodesk Inventor help, Roller Chain Calculation Basics; New Holland's service manual"


@formula("ez", None, WEAR_LIMITS)
def limit_by_teeth(z: int) -> float:
    """Elongation that the large sprocket can take, in percent.

    >>> limit_by_teeth(80)
    2.5
    """
    return 200 / z


@formula("emax", None, WEAR_LIMITS)
def lower_limit(e1: float, ez: float) -> float:
    """Elongation limit, in percent."""
    return min(e1, ez)


@formula("zmax", None, WEAR_LIMITS)
def most_teeth(emax: float) -> int:
    """Most teeth on which the limit holds.

    >>> most_teeth(3)
    66
    """
    return floor(200 / emax)


@formula("Δl", LENGTH, "Our own allowance for a rule or tape; no source gives one")
def measuring_error(l0: float) -> float:
    """Measuring error.

    >>> measuring_error(50), measuring_error(381), measuring_error(2000)
    (0.5, 1, 4.0)
    """
    return min(max(1, 0.002 * l0), 0.01 * l0)


@formula("e", None, DEFINITION)
def elongation(lm: float, l0: float) -> float:
    """Elongation, in percent.

    >>> round(elongation(387.35, 381), 2)
    1.67
    """
    return 100 * (lm - l0) / l0


@formula("lmax", LENGTH, DEFINITION)
def replacement_length(l0: float, emax: float) -> float:
    """Length at which to replace the chain."""
    return l0 * (1 + emax / 100)


@formula("tr", None, "A straight line from no elongation when new, through this one measurement")
def remaining_hours(t: float, e: float, emax: float) -> float:
    """Remaining running time, in hours.

    >>> remaining_hours(4000, 1, 3)
    8000.0
    """
    return t * max(emax - e, 0) / e
