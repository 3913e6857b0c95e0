"""The ISO and ANSI tooth forms. p is the pitch, z the teeth, d the pitch diameter and d1 the roller's; all in mm.

ISO 606 allows a range of forms. Unless its name says otherwise, an ISO figure here is the middle of that range.
"""

from math import pow

from ..units import ANGLE, INCH, LENGTH
from .degrees import cos
from .formula import formula
from .sources import GEOMETRY

ISO_FORM = "ISO 606 tooth form, as read from open-source implementations and not from the standard"
ANSI_FORM = "ANSI B29.1 tooth form, as read from FreeCAD's sprocket tool and not from the standard"


@formula("df", LENGTH, GEOMETRY)
def root_diameter(d: float, d1: float) -> float:
    """Root diameter."""
    return d - d1


@formula("Do", LENGTH, ISO_FORM)
def iso_tip_diameter(d: float, p: float, z: int, d1: float) -> float:
    """Outside diameter, in the middle of ISO's range.

    >>> round(iso_tip_diameter(103.674, 19.05, 17, 12.07), 2)
    112.14
    """
    return d + ((1 - 1.6 / z) + 1.25) / 2 * p - d1


@formula("Do,max", LENGTH, ISO_FORM)
def iso_greatest_tip_diameter(d: float, p: float, d1: float) -> float:
    """Greatest outside diameter that ISO allows.

    >>> round(iso_greatest_tip_diameter(103.674, 19.05, 12.07), 2)
    115.42
    """
    return d + 1.25 * p - d1


@formula("ri", LENGTH, ISO_FORM)
def iso_seating_radius(d1: float) -> float:
    """Seating radius."""
    return 0.505 * d1 + 0.069 * pow(d1, 1 / 3) / 2


@formula("re", LENGTH, ISO_FORM)
def iso_flank_radius(d1: float, z: int) -> float:
    """Flank radius."""
    return (0.12 * d1 * (z + 2) + 0.008 * d1 * (z * z + 180)) / 2


@formula("α", ANGLE, ISO_FORM)
def iso_seating_angle(z: int) -> float:
    """Seating angle."""
    return (120 + 140) / 2 - 90 / z


@formula("R", LENGTH, ANSI_FORM)
def ansi_seating_radius(d1: float) -> float:
    """Seating radius."""
    return (1.005 * d1 + 0.003 * INCH) / 2


@formula("A", ANGLE, ANSI_FORM)
def ansi_seating_end(z: int) -> float:
    """Angle at which the seating curve ends, from the pitch circle's tangent."""
    return 35 + 60 / z


@formula("B", ANGLE, ANSI_FORM)
def ansi_working_angle(z: int) -> float:
    """Angle of the working curve."""
    return 18 - 56 / z


@formula("E", LENGTH, ANSI_FORM)
def ansi_working_radius(d1: float) -> float:
    """Radius of the working curve."""
    return 1.3025 * d1 + 0.0015 * INCH


@formula("F", LENGTH, ANSI_FORM)
def ansi_topping_radius(d1: float, z: int, B: float) -> float:
    """Radius of the topping curve."""
    return d1 * (0.8 * cos(B) + 1.4 * cos(17 - 64 / z) - 1.3025) - 0.0015 * INCH


@formula("ab", LENGTH, ANSI_FORM)
def ansi_topping_offset(d1: float) -> float:
    """Distance from the roller's center to that of the topping curve, toward the next roller."""
    return 1.4 * d1
