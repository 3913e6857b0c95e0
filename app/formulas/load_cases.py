"""The design tension of each load case, in the most loaded of the chains that run side by side. Forces are in kN."""

from collections.abc import Sequence
from math import sqrt

from ..units import DISTANCE, FORCE, MASS, G
from .formula import formula
from .sources import DEFINITION, GEOMETRY, SELECTION_GUIDE, SMALL_CONVEYOR_GUIDE

_DESIGN = f"{SELECTION_GUIDE}, Table 9, item 12, and Table 5"


@formula("F", FORCE, f"{SELECTION_GUIDE}, lifting example, procedure 2")
def weight(M: float) -> float:
    """Tension from the load.

    >>> round(weight(3000), 1)
    29.4
    """
    return M * G / 1000


@formula("M", MASS, f"{SELECTION_GUIDE}, Table 9, note to item 12")
def mass_that_weighs(F: float) -> float:
    """Mass that weighs as much as the tension."""
    return F * 1000 / G


@formula("F", FORCE, f"{SELECTION_GUIDE}, Table 9, item 10, with every chain's mass")
def shuttle_tension(M: float, μ: float, N: int, m: float, C: float, f1: float) -> float:
    """Tension from the carriage and the chains.

    >>> round(shuttle_tension(1000, 0.1, 1, 2, 10, 0.21), 3)
    1.067
    """
    return (M * μ + 2.1 * N * m * C * f1) * G / 1000


@formula("L", DISTANCE, GEOMETRY)
def level_run(C: float, H: float) -> float:
    """Horizontal length of the slope."""
    return sqrt(C**2 - H**2)


@formula("F", FORCE, f"{SELECTION_GUIDE}, Table 9, item 10, on the slope of {SMALL_CONVEYOR_GUIDE}")
def sloped_shuttle_tension(M: float, μ: float, N: int, m: float, C: float, L: float, H: float, f1: float) -> float:
    """Tension from the carriage and the chains, uphill.

    With no rise it is the level shuttle's, and straight up it is the weight of the carriage and of one run of chain.

    >>> round(sloped_shuttle_tension(1000, 0.1, 1, 2, 10, 10, 0, 0.21), 3)
    1.067
    >>> round(sloped_shuttle_tension(1000, 0.1, 1, 2, 10, 0, 10, 0.21), 3)
    10.003
    """
    return (M * (μ * L + H) / C + N * m * (L * f1 + H + 1.1 * max(L * f1 - H, 0))) * G / 1000


@formula("Fs", FORCE, f"{SELECTION_GUIDE}, Table 9, item 9, with the acceleration given")
def accelerated_tension(F: float, M: float, a: float) -> float:
    """Tension at the greatest acceleration.

    >>> accelerated_tension(29.4, 3000, 2)
    35.4
    """
    return F + M * a / 1000


@formula("Fx", FORCE, DEFINITION)
def peak_tension(Fd: float, Kv: float, Kc: float, Ku: float) -> float:
    """Greatest tension of the cases in which the load starts or stops, without the factors for wear."""
    return Fd / (Kv * Kc * Ku)


@formula("F′", FORCE, _DESIGN)
def steady_design(F: float, Ks: float, Kv: float, Kc: float, Ku: float) -> float:
    """Design tension from the load.

    >>> round(steady_design(29.4, 1.3, 1.02, 1.28, 0.6), 1)
    29.9
    """
    return F * Ks * Kv * Kc * Ku


@formula("F′ms", FORCE, _DESIGN)
def starting_design(Fms: float, K: float, Kv: float, Kc: float, Ku: float) -> float:
    """Design tension from the starting torque."""
    return Fms * K * Kv * Kc * Ku


@formula("F′mb", FORCE, _DESIGN)
def stalling_design(Fmb: float, K: float, Kv: float, Kc: float, Ku: float) -> float:
    """Design tension from the stalling torque.

    >>> round(stalling_design(131.6, 0.23, 1.02, 1.28, 0.6), 1)
    23.7
    """
    return Fmb * K * Kv * Kc * Ku


@formula("F′s", FORCE, _DESIGN)
def acceleration_design(Fs: float, Kv: float, Kc: float, Ku: float) -> float:
    """Design tension in acceleration."""
    return Fs * Kv * Kc * Ku


@formula("F′b", FORCE, _DESIGN)
def deceleration_design(Fb: float, Kv: float, Kc: float, Ku: float) -> float:
    """Design tension in deceleration.

    >>> round(deceleration_design(40.1, 1.02, 1.28, 0.6), 1)
    31.4
    """
    return Fb * Kv * Kc * Ku


@formula("Fd", FORCE, f"{SELECTION_GUIDE}, Roller Chain Selection for Lifting Applications, note 1")
def governing(cases: Sequence[float]) -> float:
    """Greatest design tension."""
    return max(cases)
