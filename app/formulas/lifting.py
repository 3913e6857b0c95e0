"""A lift's drive chain, its jammed motor, and the back tension that keeps a chain on its sprocket."""

from math import floor, pow

from ..units import ANGLE, FORCE, MASS, SPEED, G
from .degrees import sin
from .formula import formula
from .sources import DEFINITION, SELECTION_GUIDE

LEAF_RULE = "U.S. Tsubaki General Catalog (2007), leaf chain selection, pp. A-63 to A-68"
_EXAMPLE = f"{SELECTION_GUIDE}, lifting example"
_JUMPING = f"{SELECTION_GUIDE}, counterweight against tooth-jumping"


@formula("Fd2", FORCE, f"{_EXAMPLE}, with each set of chains' own share")
def drive_tension(Fd: float, Ku: float, d: float, d2: float, Ku2: float) -> float:
    """Design tension in a drive chain.

    >>> [round(drive_tension(31.4, 0.6, 171.22, 303.75, Ku2), 1) for Ku2 in (0.6, 1)]
    [17.7, 29.5]
    """
    return Fd / Ku * d / d2 * Ku2


@formula("Fd2", FORCE, f"{SELECTION_GUIDE}, Table 9, item 12, with the worse of the two chains' factors")
def with_own_factors(Fd2: float, Kv: float, Kc: float, Kvd: float, Kcd: float) -> float:
    """Design tension in a drive chain, with its own factors.

    >>> round(with_own_factors(10, 1.02, 1.28, 1.06, 1.27), 3)
    10.392
    """
    return Fd2 * max(Kvd / Kv, 1) * max(Kcd / Kc, 1)


@formula("F12", FORCE, DEFINITION)
def drive_pull(F: float, d: float, d2: float, Ku2: float) -> float:
    """Tension in the most loaded drive chain, before factors."""
    return F * d / d2 * Ku2


@formula("F′", FORCE, LEAF_RULE)
def leaf_design(F: float, Ks: float, Ku: float) -> float:
    """Design tension of leaf chain."""
    return F * Ks * Ku


@formula("Fa0", FORCE, LEAF_RULE)
def leaf_allowable_load(Fu: float, S: float) -> float:
    """Allowable load of leaf chain.

    >>> round(leaf_allowable_load(75.6, 9), 2)
    8.4
    """
    return Fu / S


@formula("Vd", SPEED, DEFINITION)
def drive_speed(V: float, p: float, z: int, p2: float, z2: int) -> float:
    """Speed of the drive chain."""
    return V * p2 * z2 / (p * z)


@formula("Fj", FORCE, f"{_EXAMPLE}, conclusion")
def jam_tension(Ts: float, Tb: float, i: float, d: float, Ku: float) -> float:
    """Tension in a lifting chain when the lift jams.

    >>> round(jam_tension(0.061, 0.073, 60 * 303.75 / 142.68, 171.22, 0.6))
    65
    """
    return max(Ts, Tb) * i * 2000 / d * Ku


@formula("Fj2", FORCE, f"{_EXAMPLE}, conclusion")
def drive_jam_tension(Ts: float, Tb: float, i: float, z1: int, z2: int, d1: float, Ku2: float) -> float:
    """Tension in a drive chain when the lift jams.

    >>> round(drive_jam_tension(0.061, 0.073, 60 * 30 / 14, 14, 30, 142.68, 0.6), 1)
    36.8
    """
    return max(Ts, Tb) * i * z1 / z2 * 2000 / d1 * Ku2


@formula("φ", ANGLE, _JUMPING)
def pressure_angle(z: int) -> float:
    """Least pressure angle.

    >>> round(pressure_angle(13), 3)
    12.077
    """
    return 17 - 64 / z


@formula("α2", ANGLE, _JUMPING)
def tooth_angle(z: int) -> float:
    """Angle from one tooth to the next.

    >>> round(tooth_angle(13), 3)
    27.692
    """
    return 360 / z


@formula("K", None, f"{_JUMPING}, rounded down as in its example")
def engaged_teeth(θ: float, z: int) -> int:
    """Engaged teeth.

    The allowance keeps a whole count whole when the wrap comes with float error.

    >>> engaged_teeth(120, 13), engaged_teeth(119.99999999999, 15)
    (4, 5)
    """
    return floor(θ / 360 * z + 1e-9)


@formula("Tk", FORCE, _JUMPING)
def back_tension(To: float, φ: float, α2: float, K: int) -> float:
    """Least back tension.

    >>> round(back_tension(1100, 12.077, 27.692, 4), 1)
    38.5
    """
    return To * pow(sin(φ) / sin(φ + α2), K - 1)


@formula("Mk", MASS, DEFINITION)
def counterweight(Tk: float) -> float:
    """Counterweight."""
    return Tk * 1000 / G
