"""The inertia of an indexing conveyor. The feed is in mm and the time in s."""

from ..units import ACCELERATION, FORCE, MASS, POWER, SPEED
from .formula import formula
from .sources import DEFINITION, SMALL_CONVEYOR_GUIDE

_METHOD = f"{SMALL_CONVEYOR_GUIDE}, step 6"


@formula("a", ACCELERATION, _METHOD)
def cam_acceleration(Am: float, feed: float, ti: float) -> float:
    """Peak acceleration."""
    return Am * feed / 1000 / ti**2


@formula("Vc", SPEED, DEFINITION)
def cam_speed(Vm: float, feed: float, ti: float) -> float:
    """Peak speed of the cam."""
    return Vm * feed / 1000 / ti * 60


@formula("Va", SPEED, DEFINITION)
def cycle_speed(feed: float, ti: float, td: float) -> float:
    """Mean speed over one index and its dwell."""
    return feed / 1000 / (ti + td) * 60


@formula("M1", MASS, _METHOD)
def loop_mass(M: float, C: float) -> float:
    """Moving mass of the whole loop."""
    return 2 * M * C


@formula("mt", MASS, _METHOD)
def accelerated_mass(W: float, M1: float, M2: float) -> float:
    """Mass to accelerate."""
    return W + M1 + M2 / 2


@formula("F1", FORCE, _METHOD)
def inertia_tension(mt: float, a: float) -> float:
    """Tension from inertia."""
    return mt * a / 1000


@formula("FΣ", FORCE, _METHOD)
def total_tension(F: float, F1: float) -> float:
    """Tension from friction and inertia."""
    return F + F1


@formula("PΣ", POWER, "The running power, plus the inertia tension in the horizontal power formula")
def peak_power(P: float, F1: float, V: float, eta: float) -> float:
    """Power with inertia, taking peak tension and peak speed together."""
    return P + F1 * V / 60 * 1.1 / eta
