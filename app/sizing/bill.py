"""The bill of materials: what to order for a chain whose links are known."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from app.catalog.index import Catalog
from app.catalog.records import Chain, ConnectingLink
from app.fields.types import Length, Mass
from app.formulas import geometry, service
from app.units import MASS_PER_LENGTH
from app.worksheet import Worksheet

# Tsubaki Drive Chains & Sprockets (2021), p. 1, numbers the loose links of this series alone.
_NUMBERED_LINKS = re.compile(r"RS\d+-\d")
_FITS = {None: "", "M": "slip-fit ", "F": "press-fit "}


@dataclass(slots=True)
class BillLine:
    """One item to order. Its links, length and mass are those of one piece."""

    kind: Literal["chain", "connecting_link", "offset_link", "sprocket"]
    """What it is."""
    part_number: str | None
    """Its number; null where no source gives one."""
    description: str
    """What to ask a supplier for."""
    quantity: int
    """How many."""
    links: int | None = None
    """A chain's links, counting its connecting link and any offset link."""
    length: Length | None = None
    """A chain's length."""
    mass: Mass | None = None
    """Its mass; null where none is listed or given."""
    teeth: int | None = None
    """A sprocket's teeth."""


@dataclass(slots=True)
class SprocketOrder:
    """Sprockets of one kind, for each chain."""

    use: str
    teeth: int
    count: int = 1
    kind: str = ""
    """Words for a sprocket that is not the chain's own."""


def bill_of(
    ws: Worksheet,
    catalog: Catalog,
    chain: Chain | None,
    pitch: float,
    links: int,
    sprockets: Iterable[SprocketOrder],
    *,
    chains: int = 1,
    given_mass: float | None = None,
    fit: ConnectingLink | None = None,
) -> list[BillLine] | None:
    """None if no chain is named. `given_mass` is per length, and `fit` is the connecting link asked for."""
    if chain is None:
        return None
    ws.section("Bill")
    name, length = chain.part_number, geometry.chain_length(pitch, links)
    numbered = chain.series == "rs" and _NUMBERED_LINKS.fullmatch(name) is not None
    counted = "connecting link and offset link" if links % 2 else "connecting link"
    description = f"Chain {name}, {links} links with its {counted}"
    lines = [BillLine("chain", name, description, chains, links, length, _mass(ws, chain, pitch, links, given_mass))]
    number = f"{name}-JL" if numbered and fit != "F" else None
    lines.append(
        BillLine("connecting_link", number, f"{_FITS[fit]}connecting link".capitalize() + f" for {name}", chains)
    )
    if links % 2:
        number = f"{name}-OL" if numbered and "one_pitch" in chain.offset_links else None
        lines.append(BillLine("offset_link", number, f"One-pitch offset link for {name}", chains))
    listed = catalog.sprockets_for(chain)
    for each in sprockets:
        part = next((part for part in listed if part.teeth == each.teeth and not each.kind), None) if listed else None
        description = f"{each.use}, {each.teeth} teeth, {each.kind}for {name}"
        number, mass = (part.part_number, part.mass) if part else (None, None)
        lines.append(BillLine("sprocket", number, description, each.count * chains, None, None, mass, each.teeth))
    return lines


def _mass(ws: Worksheet, chain: Chain, pitch: float, links: int, given: float | None) -> float | None:
    """A stand-in is cautious enough to size by, but is no figure to order by."""
    if given:
        per_length = ws.given("m", "Mass per length", given, MASS_PER_LENGTH)
    elif chain.mass_per_length:
        source = chain.source_of("mass_per_length")
        per_length = ws.look_up("m", "Mass per length", chain.mass_per_length, MASS_PER_LENGTH, source=source)
    else:
        return None
    return ws.compute(service.chain_mass, per_length, pitch, links)
