"""Wear elongation. Lengths are in mm, and elongations in percent."""

from app.formulas.formula import formula
from app.formulas.sources import DEFINITION
from app.units import LENGTH

WEAR_LIMITS = "Autodesk Inventor help, Roller Chain Calculation Basics; New Holland's service manual"


@formula("εz", None, WEAR_LIMITS)
def limit_by_teeth(z: int) -> float:
    """Elongation that the large sprocket can take, in percent.

    >>> limit_by_teeth(80)
    2.5
    """
    return 200 / z


@formula("εmax", None, WEAR_LIMITS)
def lower_limit(e1: float, ez: float) -> float:
    """Elongation limit, in percent."""
    return min(e1, ez)


@formula("ε", None, DEFINITION)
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
    """Remaining life in hours.

    >>> remaining_hours(4000, 1, 3)
    8000.0
    """
    return t * (emax - e) / e
