"""Power ratings of drive chain. z is the small sprocket's teeth, n its rpm and p the pitch in mm; power is in kW."""

from math import exp, log, log10, pow

from ..units import HORSEPOWER, INCH, POWER
from .formula import formula
from .sources import DEFINITION, LAMBDA_CATALOG, SELECTION_GUIDE

LAW = f"{LAMBDA_CATALOG}, the law that its Kilowatt Rating Tables follow"
ANSI_EQUATIONS = "ANSI B29.1 power rating equations (engineersedge.com)"
GALLING = "Shigley's Mechanical Engineering Design, 10th ed., section 17-5, solved for the power"
B_SERIES = (
    "The ANSI constant scaled by the section of the thinnest inner plate. It is cautious: it gives 0.55 to 0.65 of the"
    " only three printed ratings found, two of them in Bhandari's Design of Machine Elements, Table 14.2"
)
_INTERPOLATION = f"{SELECTION_GUIDE}, General Selection example: linear interpolation"
RATED_HOURS = 15000


@formula("P1", POWER, LAW)
def table_law(K: float, z: int, n: float) -> float:
    """Rating of one strand by the table's law.

    >>> round(table_law(0.00208553, 15, 700), 1), round(table_law(0.00208553, 15, 800), 1)
    (14.1, 15.9)
    """
    return K * pow(z, 1.08) * pow(n, 0.9)


@formula("Pp", POWER, ANSI_EQUATIONS)
def link_plate_limit(K1: float, p: float, z: int, n: float) -> float:
    """Power that the link plates bear."""
    return HORSEPOWER * K1 * pow(z, 1.08) * pow(n, 0.9) * pow(p / INCH, 3 - 0.07 * p / INCH)


@formula("Pi", POWER, ANSI_EQUATIONS)
def roller_impact_limit(Kr: float, p: float, z: int, n: float) -> float:
    """Power that the rollers and bushes bear."""
    return HORSEPOWER * 1000 * Kr * pow(z / n, 1.5) * pow(p / INCH, 0.8)


@formula("Pi′", POWER, "Shigley's Mechanical Engineering Design, 10th ed., eq. 17-40")
def roller_impact_for_life(Pi: float, h: float) -> float:
    """Power that the rollers and bushes bear for the life asked for.

    >>> round(roller_impact_for_life(10, 30000), 3)
    7.579
    """
    return Pi * pow(RATED_HOURS / h, 0.4)


@formula("Pg", POWER, GALLING)
def galling_limit(p: float, z: int, n: float) -> float:
    """Power at which the pins and bushes gall.

    The book's example: 2595.63 lbf on a pitch of 1.75 in and 17 teeth may run at 834.817 rpm, which is 121.4 kW.

    >>> round(galling_limit(44.45, 17, 834.817), 1)
    121.4
    """
    return (
        z
        * n
        * p
        / 3775.5
        * (4.4128 - 2.0732 * p / INCH - 0.02742 * z - (1.59 * log10(p / INCH) + 1.873) * log(n / 1000))
    )


@formula("ng", None, GALLING)
def galling_speed(p: float, z: int) -> float:
    """Speed at which the chain galls under no load, rpm."""
    return 1000 * exp((4.4128 - 2.0732 * p / INCH - 0.02742 * z) / max(1.59 * log10(p / INCH) + 1.873, 0.1))


@formula("P1", POWER, f"{ANSI_EQUATIONS}, and the galling limit")
def lowest_limit(Pp: float, Pi: float, Pg: float) -> float:
    """Rating of one strand."""
    return min(Pp, Pi, Pg)


@formula("P1", POWER, ANSI_EQUATIONS)
def lower_limit(Pp: float, Pi: float) -> float:
    """Rating of one strand."""
    return min(Pp, Pi)


@formula("P1", POWER, _INTERPOLATION)
def between_speeds(n: float, na: float, nb: float, Pa: float, Pb: float) -> float:
    """Rating of one strand, between two columns.

    >>> round(between_speeds(750, 700, 800, 14.1, 15.9), 1)
    15.0
    """
    return Pa + (Pb - Pa) * (n - na) / (nb - na)


@formula("P1", POWER, _INTERPOLATION)
def between_teeth(z: int, za: int, zb: int, Pza: float, Pzb: float) -> float:
    """Rating of one strand, between two rows."""
    return Pza + (Pzb - Pza) * (z - za) / (zb - za)


@formula("P1", POWER, f"{DEFINITION}: the tension of the table's first column, at a lower speed")
def below_first_column(n: float, na: float, Pa: float) -> float:
    """Rating of one strand, below the first column."""
    return Pa * n / na


@formula("Pr", POWER, f"{SELECTION_GUIDE}, General Selection and Tables 1 and 10")
def rated_power(P1: float, Km: float, Kol: float, Kt: float) -> float:
    """Rated power.

    >>> rated_power(15, 2.5, 1, 1)
    37.5
    """
    return P1 * Km * Kol * Kt
