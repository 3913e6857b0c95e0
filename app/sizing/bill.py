"""The bill of materials: what to order for a chain whose links are known."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from ..catalog.entries import ListedSprocket
from ..catalog.index import Catalog
from ..catalog.per_chain import per_chain
from ..catalog.records import Chain, ConnectingLink
from ..fields.types import Length, Mass
from ..formulas import geometry, service
from ..units import MASS_PER_LENGTH
from ..worksheet import Basis, Worksheet
from ..worksheet.sheet import CALLER
from .chain import find_mass
from .stand_ins import Sourced

# Tsubaki Drive Chains & Sprockets (2021), p. 1, numbers the loose links of this series alone.
_NUMBERED_LINKS = re.compile(r"RS\d+-\d")
_CONNECTING_LINKS = {None: "Connecting link", "M": "Slip-fit connecting link", "F": "Press-fit connecting link"}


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
    """Its mass; null where it is unknown."""
    mass_basis: Basis | None = None
    """How far to trust that. An `estimated` mass is another chain's."""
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
    numbered = chain.series == "rs" and _NUMBERED_LINKS.fullmatch(name)
    counted = "connecting link and offset link" if links % 2 else "connecting link"
    description = f"Chain {name}, {links} links with its {counted}"
    lines = [BillLine("chain", name, description, chains, links, length)]
    if per_length := _mass_per_length(ws, catalog, chain, given_mass):
        lines[0].mass = ws.compute(service.chain_mass, per_length.value, pitch, links)
        lines[0].mass_basis = per_length.basis
    number = f"{name}-JL" if numbered and fit != "F" else None
    lines.append(BillLine("connecting_link", number, f"{_CONNECTING_LINKS[fit]} for {name}", chains))
    if links % 2:
        number = f"{name}-OL" if numbered and "one_pitch" in chain.offset_links else None
        lines.append(BillLine("offset_link", number, f"One-pitch offset link for {name}", chains))
    listed = _listed_by_teeth(catalog, chain)
    for each in sprockets:
        part = None if each.kind else listed.get(each.teeth)
        description = f"{each.use}, {each.teeth} teeth, {each.kind}for {name}"
        line = BillLine("sprocket", None, description, each.count * chains, teeth=each.teeth)
        if part:
            line.part_number, line.mass, line.mass_basis = part.part_number, part.mass, "printed" if part.mass else None
        lines.append(line)
    return lines


@per_chain
def _listed_by_teeth(catalog: Catalog, chain: Chain) -> Mapping[int | None, ListedSprocket]:
    return {part.teeth: part for part in reversed(catalog.sprockets_for(chain))}


def _mass_per_length(ws: Worksheet, catalog: Catalog, chain: Chain, given: float | None) -> Sourced | None:
    """Nothing is sized by it here, so a stand-in is marked on its line and raises no warning."""
    if given:
        return Sourced(ws.given("m", "Mass per length", given, MASS_PER_LENGTH), "given", CALLER)
    found = find_mass(catalog, chain)
    if found and ws.explain:
        record = ws.assume if found.basis == "estimated" else ws.look_up
        record("m", "Mass per length", found.value, MASS_PER_LENGTH, source=found.source)
    return found
