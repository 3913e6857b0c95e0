"""A chain around any number of sprockets. Lengths are in mm, and angles in degrees counterclockwise from the x axis.

A span runs from sprocket a to sprocket b. A sprocket's k is 1 if the chain turns left around it, and -1 if right.
"""

from collections.abc import Sequence
from math import floor, sqrt

from ..units import ANGLE, LENGTH
from .degrees import asin, atan2, cos, sin
from .formula import formula
from .sources import DEFINITION, GEOMETRY

_POLYGON = f"{GEOMETRY}, along the pitch polygon"


@formula("C", LENGTH, GEOMETRY)
def distance(xa: float, ya: float, xb: float, yb: float) -> float:
    """Center distance."""
    return sqrt((xb - xa) ** 2 + (yb - ya) ** 2)


@formula("e", LENGTH, GEOMETRY)
def radial_offset(ka: int, da: float, kb: int, db: float) -> float:
    """Offset of the centers, across the span."""
    return (kb * db - ka * da) / 2


@formula("S", LENGTH, GEOMETRY)
def span_length(C: float, e: float) -> float:
    """Span length.

    >>> span_length(500, 300)
    400.0
    """
    return sqrt(C**2 - e**2)


@formula("φ", ANGLE, GEOMETRY)
def span_heading(xa: float, ya: float, xb: float, yb: float, C: float, e: float) -> float:
    """Span direction."""
    return atan2(yb - ya, xb - xa) - asin(e / C)


@formula("θ", ANGLE, GEOMETRY)
def wrap_between(k: int, φ_in: float, φ_out: float) -> float:
    """Wrap angle.

    The 0.01° keeps a sprocket that rounded coordinates put just off a straight span from reading as a full turn.

    >>> round(wrap_between(1, 170, -100), 6), wrap_between(1, 0, -0.001)
    (90.0, 0)
    """
    return max(0, (k * (φ_out - φ_in) + 0.01) % 360 - 0.01)


@formula("w", None, _POLYGON)
def wrapped_links(z: int, θ: float) -> float:
    """Links on the sprocket."""
    return z * θ / 360


@formula("ze", None, _POLYGON)
def whole_teeth(w: float) -> int:
    """Engaged teeth, rounded down."""
    return floor(w + 0.0001)


@formula("Lx", None, _POLYGON)
def path_links(p: float, S: Sequence[float], w: Sequence[float]) -> float:
    """Chain length in pitches."""
    return sum(S) / p + sum(w)


@formula("s", LENGTH, DEFINITION)
def slack(p: float, L: int, Lx: float) -> float:
    """Slack to take up."""
    return max(0.0, p * (L - Lx))


@formula("x′", LENGTH, GEOMETRY)
def moved_x(x: float, t: float, α: float) -> float:
    """Adjusted x."""
    return x + t * cos(α)


@formula("y′", LENGTH, GEOMETRY)
def moved_y(y: float, t: float, α: float) -> float:
    """Adjusted y."""
    return y + t * sin(α)
