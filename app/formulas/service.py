"""A drive in service: what it does to its shafts and its pins, and what it needs. Forces are in kN."""

from collections.abc import Sequence
from math import pi

from ..units import FORCE, LENGTH, MASS, PRESSURE
from .degrees import cot, sin
from .formula import formula
from .sources import DEFINITION

SLACK_RULE = "U.S. Tsubaki General Catalog (2007), installation"
DIAMOND_FAQ = "Diamond Chain FAQ"


@formula("Fw", FORCE, "Russian machine-element texts, for a level drive, which is the worst case")
def shaft_load(F: float, Ff: float) -> float:
    """Load on each shaft.

    >>> round(shaft_load(1.3001, 0.0629), 4)
    1.6209
    """
    return 1.15 * F + 2 * Ff


@formula("pb", PRESSURE, DEFINITION)
def bearing_pressure(F: float, A: float) -> float:
    """Pressure between pin and bush."""
    return 1000 * F / A


@formula("ΔV", None, "Shigley's Mechanical Engineering Design, 10th ed., eq. 17-31")
def speed_variation(z: int) -> float:
    """Chordal variation of the chain's speed, in percent.

    >>> round(speed_variation(17), 3)
    1.712
    """
    return 100 * pi / z * (1 / sin(180 / z) - cot(180 / z))


@formula("s", LENGTH, SLACK_RULE)
def slack(C: float, ks: float) -> float:
    """Slack, as the movement of the middle of the span.

    >>> slack(800, 0.04)
    32.0
    """
    return ks * C


@formula("t", LENGTH, DIAMOND_FAQ)
def take_up(p: float) -> float:
    """Take-up to leave room for."""
    return 2 * p


@formula("mc", MASS, DEFINITION)
def chain_mass(m: float, p: float, L: int) -> float:
    """Mass of one chain."""
    return m * p * L / 1000


@formula("Σmc", MASS, DEFINITION)
def total_mass(mc: Sequence[float]) -> float:
    """Mass of all the chains."""
    return sum(mc)
