"""How large a shaft a sprocket can take. p is the pitch; lengths are in mm."""

from ..units import INCH, LENGTH
from .degrees import cot
from .formula import formula


@formula("Dh", LENGTH, "A rule that agrees with the largest hubs in Machinery's Handbook")
def largest_hub(p: float, z: int) -> float:
    """Largest hub that clears the chain's plates."""
    return p * (cot(180 / z) - 1) - 0.03 * INCH


@formula("B", LENGTH, "Machinery's Handbook, whose largest bores are near hub / 1.5; stock bores can be smaller")
def largest_bore(Dh: float) -> float:
    """Largest bore.

    Tsubaki's stock RS60 sprocket of 15 teeth takes 45.5 mm.

    >>> round(largest_bore(largest_hub(19.05, 15)), 1)
    46.5
    """
    return max(Dh, 0) / 1.5
