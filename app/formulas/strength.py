"""A chain's strength where none is printed, and the forces that it must bear beside its pull. Forces are in kN."""

from ..units import FORCE, G
from .formula import formula
from .sources import DEFINITION

_JIANG = "Analysis and Design of Machine Elements, eq. 7.14 to 7.16"


@formula("Fa0", FORCE, "Diamond Chain Technical Engineering guide: 1/6 with a press-fit link, and otherwise 1/9")
def working_load(Fu1: float, Km: float, S: int) -> float:
    """Working load.

    >>> round(working_load(55.6, 1.7, 9), 2)
    10.5
    """
    return Fu1 * Km / S


@formula("Fq", FORCE, "Machinery Directive 2006/42/EC, Annex I, 4.1.2.4")
def quarter_strength(Fu: float) -> float:
    """Greatest tension that a working coefficient of 4 allows."""
    return Fu / 4


@formula("F1", FORCE, DEFINITION)
def tension_in_one(F: float, Ku: float) -> float:
    """Tension in the most loaded chain, before factors."""
    return F * Ku


@formula("Fc", FORCE, _JIANG)
def centrifugal_tension(m: float, V: float) -> float:
    """Centrifugal tension.

    >>> centrifugal_tension(2, 600)
    0.2
    """
    return m * (V / 60) ** 2 / 1000


@formula("Ff", FORCE, f"{_JIANG}, for a level span that sags by 2 %")
def sag_tension(m: float, C: float) -> float:
    """Tension from the sag.

    >>> round(sag_tension(1.9, 563.2) * 6 / 6.25, 4)
    0.063
    """
    return 6.25 * m * G * C / 1000 / 1000


@formula("Ft", FORCE, _JIANG)
def tight_side_tension(F: float, Fc: float, Ff: float) -> float:
    """Tension of the tight side."""
    return F + Fc + Ff
