"""Loads on a conveyor's rollers, attachments and covers, and its sprockets. p, s and li are in mm."""

from math import ceil, floor, lcm, sqrt

from ..units import DISTANCE, FORCE, LENGTH, MASS, MASS_PER_LENGTH, TORQUE, G
from .formula import formula
from .sources import DEFINITION, GEOMETRY, LAMBDA_CATALOG

_STATICS = "Statics, with the item in its least favorable position"


@formula("s", LENGTH, DEFINITION)
def support_spacing(p: float, j: int) -> float:
    """Distance from one to the next."""
    return p * j


@formula("n", None, _STATICS)
def supports_under(li: float, s: float) -> int:
    """Fewest under one item, on one chain.

    >>> supports_under(76.2, 25.4), supports_under(76, 25.4), supports_under(10, 25.4)
    (3, 2, 1)
    """
    return max(floor(li / s + 1e-9), 1)


@formula("n", None, _STATICS)
def rollers_under_carriers(li: float, p: float, na: int) -> int:
    """Fewest rollers under one item, on one chain, at two to each link that carries it."""
    return max(min(floor(li / p + 1e-9), 2 * na), 1)


@formula("n", None, _STATICS)
def supports_per_chain(nt: int, N: int) -> int:
    """Fewest under one item, on one chain."""
    return floor(nt / N)


@formula("n", None, _STATICS)
def supports_that_fit(nt: int, N: int, li: float, s: float) -> int:
    """Fewest under one item, on one chain: the count given, or fewer if the item is too short for so many."""
    return min(floor(nt / N), max(floor(li / s + 1e-9), 1))


@formula("q", MASS, DEFINITION)
def spread_goods(w: float, s: float) -> float:
    """Goods on one, spread evenly."""
    return w * s / 1000


@formula("q", MASS, _STATICS)
def item_goods(Wi: float, n: int, w: float, s: float) -> float:
    """Goods on one: its part of an item, and no less than with the goods spread evenly."""
    return max(Wi / n, w * s / 1000)


@formula("q", MASS, _STATICS)
def crowded_goods(Wi: float, s: float, si: float) -> float:
    """Goods on one, with items closer together than their supports."""
    return Wi * ceil(s / (1000 * si) * 0.999995)


@formula("Q", FORCE, _STATICS)
def carrier_load(q: float, Me: float, s: float, u: float, k: int) -> float:
    """Load on one."""
    return u * (q + Me * s / 1000) / k * G / 1000


@formula("Qa", FORCE, "Statics: the attachment holds the load up, and also accelerates it up the slope")
def accelerated_load(Qa: float, a: float, L: float, H: float) -> float:
    """Load on one attachment, in acceleration.

    >>> round(accelerated_load(1, 9.80665, 0, 2), 6)
    2.0
    """
    return Qa * (1 + a / G * H / sqrt(L**2 + H**2))


@formula("Qa", FORCE, "Statics: the chain bears the rest of the weight")
def load_along_slope(Qa: float, a: float, L: float, H: float) -> float:
    """Load on one attachment that pushes the goods up the slope."""
    return Qa * (H / sqrt(L**2 + H**2) + a / G)


@formula("wi", MASS_PER_LENGTH, _STATICS)
def goods_under_item(Wi: float, li: float, w: float) -> float:
    """Goods per length under an item, and no less than with the goods spread evenly."""
    return max(1000 * Wi / li, w)


@formula("wmax", MASS_PER_LENGTH, "The figure for two chains, by the share of the most loaded one")
def load_for_chains(w2max: float, N: int, u: float) -> float:
    """Goods per length that these chains may carry.

    >>> load_for_chains(60, 1, 1), load_for_chains(60, 2, 0.6)
    (30.0, 60.0)
    """
    return w2max * min(N / 2, 0.6 / u)


@formula("Qr", FORCE, _STATICS)
def roller_load(q: float, Me: float, m: float, s: float, u: float) -> float:
    """Load on one roller, with the chain's and slats' own mass."""
    return (u * (q + Me * s / 1000) + m * s / 1000) * G / 1000


@formula("Qc", FORCE, "Statics: a link rests on its two rollers")
def roller_under_carrier(Qr: float, Qa: float, k: int, m: float, s: float) -> float:
    """Load on one roller, and no less than half of what one carrying link brings down."""
    return max(Qr, k * Qa / 2 + m * s / 1000 * G / 1000)


@formula("ze", None, f"{LAMBDA_CATALOG}, sprockets for double pitch chain")
def engaging_teeth(z: int) -> float:
    """Engaging teeth: double pitch chain takes every second tooth of an RS sprocket."""
    return z / 2


@formula("ns", None, DEFINITION)
def shaft_rpm(V: float, p: float, z: float) -> float:
    """Shaft speed, in rpm."""
    return 1000 * V / (p * z)


@formula("T", TORQUE, DEFINITION)
def shaft_torque(F: float, d: float) -> float:
    """Shaft torque."""
    return F * d / 2000


@formula("Lx", None, GEOMETRY)
def loop_links(C: float, p: float, z: float) -> float:
    """Length of the loop in pitches, on two equal sprockets."""
    return 2000 * C / p + z


@formula("step", None, DEFINITION)
def link_multiple(j: int) -> int:
    """Links to round to: an even count that the attachment spacing divides."""
    return lcm(2, j)


@formula("Dh", LENGTH, f"{LAMBDA_CATALOG}, Lambda Snap Cover Chain, sprockets")
def largest_hub(d: float, S2: float) -> float:
    """Largest hub diameter."""
    return max(d - S2, 0)


@formula("B", LENGTH, f"{LAMBDA_CATALOG}, top chain selection, step 5")
def carrying_width(N: int, b: float) -> float:
    """Width of the chains side by side."""
    return N * b


@formula("lc", DISTANCE, DEFINITION)
def loop_length(p: float, Ln: int) -> float:
    """Length of each chain."""
    return p * Ln / 1000
