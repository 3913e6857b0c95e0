"""How to lubricate a drive, by its chain's size and speed."""

from collections.abc import Callable, Mapping
from typing import Literal, cast

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...formulas import transmission
from ...units import SPEED
from ...worksheet import Warnings, Worksheet, at_most

Lubrication = Literal["none", "A", "B", "C"]

LUBRICATION_NAMES: Mapping[Lubrication, str] = {
    "none": "None: the chain is lube-free",
    "A": "Oil by hand, brush or drip",
    "B": "Oil bath or slinger disc",
    "C": "Pumped oil stream",
}
_FEWEST_TEETH: Mapping[Lubrication, int] = {"A": 12, "B": 17, "C": 25}  # Diamond Chain FAQ
_FITS: Mapping[Lubrication, Callable[[float], float]] = {"A": transmission.drip_speed, "B": transmission.bath_speed}


def lubrication(ws: Worksheet, catalog: Catalog, chain: Chain | None, speed: float) -> Lubrication | None:
    if chain and chain.lube_free:
        return "none"
    if chain is None:
        ws.warn(Warnings.LUBRICATION_UNKNOWN, "No chain is named, so ask its maker for the lubrication method.")
        return None
    table = catalog.tables["lubrication-speed"]
    row = table.row(size=chain.size)
    for method, fit in _FITS.items():
        if row:
            description = f"Highest speed for lubrication {method}"
            limit = ws.look_up(f"V{method}", description, cast(float, row[method]), SPEED, source=table.source)
        else:
            limit = ws.compute(fit, chain.pitch, basis="estimated")
        if at_most(speed, limit):
            return method
    return "C"


def warn_of_few_teeth(ws: Worksheet, method: Lubrication | None, teeth: int) -> None:
    """The speed that needs more oil also needs more teeth."""
    if method and teeth < (fewest := _FEWEST_TEETH.get(method, 0)):
        message = f"At a speed that needs lubrication {method}, {{limit}} teeth or more are advised, not {{value}}."
        ws.warn(Warnings.FEW_TEETH_FOR_LUBRICATION, message, teeth, fewest)
