"""Tension and power of conveyors. Lengths are in m, W in kg, M and w in kg/m, V in m/min and forces in kN."""

from math import ceil, sqrt

from ..units import DISTANCE, FORCE, MASS, MASS_PER_LENGTH, POWER, G
from .degrees import sin
from .formula import formula
from .sources import DEFINITION, GEOMETRY, LAMBDA_CATALOG

_METHOD = f"{LAMBDA_CATALOG}, conveyor selection"
_TOP_CHAIN = f"{LAMBDA_CATALOG}, top chain selection, step 6"
_SNAP_COVER = f"{LAMBDA_CATALOG}, snap cover selection"


@formula("M", MASS_PER_LENGTH, f"{_METHOD}, symbols")
def moving_mass(N: int, m: float, Me: float) -> float:
    """Mass of the moving parts."""
    return N * m + Me


@formula("W", MASS, f"{_METHOD}, symbols; rounded up to whole items")
def spaced_load(C: float, si: float, Wi: float) -> float:
    """Mass of the goods, in whole items.

    The allowance is what a length loses when it is rounded to six figures, so a count that is whole stays put.

    >>> spaced_load(2.1, 0.3, 5), spaced_load(2, 5, 30)
    (35, 30)
    """
    return ceil(C / si * 0.999995) * Wi


@formula("W", MASS, DEFINITION)
def flowing_load(Q: float, C: float, V: float) -> float:
    """Mass of the goods: what is fed in the time that they take to cross.

    >>> flowing_load(6000, 10, 20)
    50.0
    """
    return Q * C / (60 * V)


@formula("W", MASS, f"{_METHOD}, symbols; rounded up to whole items")
def whole_items(W: float, Wi: float) -> float:
    """Mass of the goods, in whole items, and one at least.

    >>> whole_items(50, 20), whole_items(60, 20), whole_items(0, 20)
    (60, 60, 20)
    """
    return max(ceil(W / Wi * 0.999995), 1) * Wi


@formula("si", DISTANCE, DEFINITION)
def flowing_spacing(Wi: float, V: float, Q: float) -> float:
    """Mean distance from one item to the next."""
    return 60 * V * Wi / Q


@formula("w", MASS_PER_LENGTH, DEFINITION)
def load_per_length(W: float, C: float) -> float:
    """Goods per length."""
    return W / C


@formula("W", MASS, DEFINITION)
def total_load(w: float, C: float) -> float:
    """Mass of the goods."""
    return w * C


@formula("C", DISTANCE, GEOMETRY)
def slope_length(L: float, H: float) -> float:
    """Center distance along the slope."""
    return sqrt(L**2 + H**2)


@formula("L", DISTANCE, GEOMETRY)
def slope_run(C: float, theta: float) -> float:
    """Run of the incline.

    The sine of the complement is exactly zero for a vertical leg, where the cosine is not.

    >>> slope_run(5, 90)
    0.0
    """
    return C * sin(90 - theta)


@formula("H", DISTANCE, GEOMETRY)
def slope_rise(C: float, theta: float) -> float:
    """Rise."""
    return C * sin(theta)


@formula("C", DISTANCE, DEFINITION)
def total_length(C1: float, C2: float) -> float:
    """Length of both sections."""
    return C1 + C2


@formula("F", FORCE, f"{_METHOD}, step 4, formula 1-1")
def horizontal(W: float, M: float, C: float, f1: float) -> float:
    """Running tension, horizontal."""
    return (W + 2.1 * M * C) * f1 * G / 1000


@formula("F", FORCE, f"{_METHOD}, step 4, formula 2")
def vertical(W: float, M: float, C: float) -> float:
    """Running tension, vertical."""
    return (W + M * C) * G / 1000


@formula("F", FORCE, f"{_METHOD}, step 4, formula 3-1 and its footnote")
def inclined(W: float, M: float, C: float, L: float, H: float, f1: float) -> float:
    """Running tension, inclined."""
    return ((W + M * C) * (L * f1 + H) / C + 1.1 * M * max(L * f1 - H, 0)) * G / 1000


@formula("F", FORCE, f"{_METHOD}, step 4, formula 4-1 and its footnote")
def horizontal_inclined(w: float, M: float, C1: float, L: float, H: float, f1: float) -> float:
    """Running tension, horizontal then inclined."""
    return ((w + 2.1 * M) * C1 * f1 + (w + M) * (L * f1 + H) + 1.1 * M * max(L * f1 - H, 0)) * G / 1000


@formula("W2", MASS, "Statics, with the items in their least favorable position")
def items_on_incline(W: float, Wi: float, C2: float, si: float) -> float:
    """Goods on the incline: as many items as fit, si apart, at their full weight.

    >>> items_on_incline(500, 60, 2, 0.8), items_on_incline(100, 60, 2, 0.8)
    (180, 100)
    """
    return min(W, ceil(C2 / si * 0.999995) * Wi)


@formula("Fi", FORCE, f"{_METHOD}, step 4, formula 4-1, with W2 of the goods on the incline")
def gathered_on_incline(W: float, W2: float, M: float, C1: float, L: float, H: float, f1: float) -> float:
    """Running tension, with the items on the incline."""
    return (
        (W - W2 + 2.1 * M * C1) * f1 + (W2 / sqrt(L**2 + H**2) + M) * (L * f1 + H) + 1.1 * M * max(L * f1 - H, 0)
    ) * (G / 1000)


@formula("F", FORCE, DEFINITION)
def greater_tension(F: float, Fi: float) -> float:
    """Running tension: the greater of the two."""
    return max(F, Fi)


@formula("F", FORCE, "Statics: an item waits whole, however short the accumulating section")
def with_waiting_item(F: float, Wi: float, w2: float, C2: float, f: float) -> float:
    """Running tension, with one whole item waiting at an added friction of f."""
    return F + max(Wi - w2 * C2, 0) * f * G / 1000


@formula("F", FORCE, f"{_METHOD}, step 4, formula 1-2")
def free_flow(w1: float, C1: float, w2: float, C2: float, M: float, f1: float, f2: float, f3: float) -> float:
    """Running tension, free flow."""
    return ((w1 + M) * C1 * f1 + w2 * C2 * f2 + (w2 + M) * C2 * f3 + 1.1 * M * (C1 + C2) * f1) * G / 1000


@formula("W", MASS, DEFINITION)
def free_flow_load(w1: float, C1: float, w2: float, C2: float) -> float:
    """Mass of the goods."""
    return w1 * C1 + w2 * C2


@formula("w", MASS_PER_LENGTH, DEFINITION)
def heavier_section(w1: float, w2: float) -> float:
    """Goods per length in the heavier section."""
    return max(w1, w2)


@formula("F", FORCE, _TOP_CHAIN)
def top_plate(w: float, M: float, C: float, C2: float, f1: float, f2: float) -> float:
    """Running tension, top plate chain."""
    return ((w + 2.1 * M) * C * f1 + w * C2 * f2) * G / 1000


@formula("F", FORCE, f"{_SNAP_COVER}, step 2")
def snap_cover(w: float, M: float, C: float, C2: float, f1: float, fr: float, f2: float) -> float:
    """Running tension, snap cover chain."""
    return ((w + M) * C * f1 + 1.1 * M * C * fr + w * C2 * f2) * G / 1000


@formula("P", POWER, f"{_METHOD}, step 4, formula 1-1")
def level_power(F: float, V: float, eta: float) -> float:
    """Power."""
    return F * V / 60 * 1.1 / eta


@formula("P", POWER, f"{_METHOD}, step 4, formula 2")
def vertical_power(W: float, V: float, eta: float) -> float:
    """Power."""
    return W * V / 60 * G / 1000 * 1.1 / eta


@formula("P", POWER, f"{_METHOD}, step 4, formulas 3-1 and 4-1 and their footnote")
def inclined_power(F: float, M: float, L: float, H: float, f1: float, V: float, eta: float) -> float:
    """Power."""
    return V / 60 * max(F - M * max(H - L * f1, 0) * G / 1000, 0) * 1.1 / eta


@formula("P", POWER, f"{_SNAP_COVER}, step 4")
def snap_cover_power(F: float, V: float, eta: float) -> float:
    """Power."""
    return F * V / (54.5 * eta)


@formula("Fu", FORCE, "Tsubakimoto conveyor FAQ 16, at the top of its range of 1.2 to 1.5")
def take_up_force(W: float, M: float, C: float, fr: float) -> float:
    """Take-up force."""
    return (W + M * C) * fr * G / 1000 * 2 * 1.5


@formula("Fr", FORCE, "Pitchline's own rule that each run carries half the take-up force")
def with_take_up(F: float, Fu: float) -> float:
    """Tension with the take-up."""
    return F + Fu / 2


@formula("Fd", FORCE, f"{_METHOD}, step 5")
def design_tension(F: float, K: float, u: float) -> float:
    """Design tension of one chain."""
    return F * K * u


@formula("FaF", FORCE, f"{_METHOD}, Table 8-3, note")
def flanged_roller_load(Fa: float) -> float:
    """Allowable load with F rollers."""
    return 0.7 * Fa


@formula("Fat", FORCE, f"{LAMBDA_CATALOG}, Temperature Selection Method")
def derated_load(Fa: float, Kt: float) -> float:
    """Allowable load at the temperature."""
    return Fa * Kt
