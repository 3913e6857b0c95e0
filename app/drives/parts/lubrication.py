"""How to lubricate a drive, by its chain's size and speed."""

from typing import Literal

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.catalog.tables import as_number
from app.units import SPEED
from app.worksheet import Warnings, Worksheet, at_most

Lubrication = Literal["none", "A", "B", "C"]

_BY_SPEED: tuple[Lubrication, ...] = ("A", "B")


def lubrication(ws: Worksheet, catalog: Catalog, chain: Chain | None, speed: float) -> Lubrication | None:
    if chain and chain.lube_free:
        return "none"
    table = catalog.tables["lubrication-speed"]
    row = table.row(size=chain.size) if chain else None
    if row is None:
        ws.warn(
            Warnings.LUBRICATION_UNKNOWN, "No source gives the lubrication method for this size: ask the chain's maker."
        )
        return None
    for method in _BY_SPEED:
        limit = as_number(row[method]) or 0.0
        ws.look_up(f"V{method}", f"Highest speed for lubrication {method}", limit, SPEED, source=table.source)
        if at_most(speed, limit):
            return method
    return "C"
