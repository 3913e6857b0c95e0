"""Which chain a request means: its route, its roller and its attachment."""

import re
from collections.abc import Callable
from typing import TypeVar

from ...catalog.index import Catalog
from ...catalog.records import Application, Chain
from ...problems import AmbiguousChain, InvalidInput

T = TypeVar("T")

Uses = frozenset[Application]
PLAIN: Uses = frozenset(("conveyor", "indexing"))
FREE_FLOW: Uses = frozenset(("free_flow",))
TOP_CHAIN: Uses = frozenset(("top_chain",))

_ROUTES: dict[Application, str] = {
    "free_flow": "free-flow-conveyors",
    "top_chain": "top-chain-conveyors",
    "conveyor": "conveyors",
    "indexing": "indexing-conveyors",
}
_INFERRED_PITCH = frozenset(("indexing-chain-pitch", "ts-pitch-inferred"))  # errata
_REGULAR_ROLLERS = re.compile(r"VRP(?:A|C|UA)-")


def route_for(chain: Chain) -> str | None:
    """The conveyor route that a chain is made for; None for a drive chain."""
    for use, route in _ROUTES.items():
        if use in chain.applications:
            return route
    return None


def base_pitch(chain: Chain) -> float:
    """The pitch of the single pitch size whose pins and rollers the chain shares."""
    return round(chain.pitch / 2 if chain.form == "double_pitch" else chain.pitch, 1)


def is_poly_steel(chain: Chain | None) -> bool:
    """It has no rollers, and slides on its plastic inner links."""
    return chain is not None and chain.roller_material == "poly_steel"


def double_plus_rollers(chain: Chain | None) -> str | None:
    """Its row in the friction tables; None for other chain. A roller type that is left open counts as high friction."""
    if not (chain and chain.transfer_roller and chain.transfer_roller.kind == "double_plus"):
        return None
    if chain.transfer_roller.material == "steel":
        return "steel"
    return "regular" if _REGULAR_ROLLERS.search(chain.part_number) else "high_friction"


def has_inferred_pitch(chain: Chain) -> bool:
    return not _INFERRED_PITCH.isdisjoint(chain.errata)


def conveyor_chain(catalog: Catalog, number: str | None, roller: str | None, uses: Uses) -> Chain | None:
    """The named chain, with its roller settled if `roller` says. Drive chain may run as a plain conveyor."""
    if number is None:
        return None
    chain = catalog.resolve(number)
    if uses.isdisjoint(chain.applications) and (route_for(chain) or uses is not PLAIN):
        route = route_for(chain) or "conveyors"
        raise InvalidInput(f"{chain.part_number} is not made for this method: use /v1/{route}/tension.", "/chain")
    return chain if roller is None else _with_roller(catalog, chain, roller)


def _with_roller(catalog: Catalog, chain: Chain, roller: str) -> Chain:
    if roller in chain.roller_variants:
        return catalog.resolve(chain.roller_variants[roller])
    numbered = f"{chain.size}{roller}-" in chain.part_number  # the S of hollow pin chain is a bush, not a roller
    if not chain.roller_variants and (chain.roller in (roller, None) or numbered):
        return chain
    made = " or ".join(chain.roller_variants) or ("no" if chain.roller == "none" else chain.roller)
    raise InvalidInput(f"{chain.part_number} has {made} rollers, but roller is {roller}.", "/roller", "/chain")


def over_variants(catalog: Catalog, chain: Chain, read: Callable[[Chain], T]) -> list[T]:
    """A figure of each chain that a number may mean."""
    return [read(catalog.resolve(number)) for number in chain.roller_variants.values()] or [read(chain)]


def settled(catalog: Catalog, chain: Chain, what: str, read: Callable[[Chain], T]) -> T:
    """A figure of the chain. Where the number leaves the roller open and the figure depends on it, ask which."""
    if not chain.roller_variants:
        return read(chain)
    first, *others = over_variants(catalog, chain, read)
    if any(other != first for other in others):
        choices = list(chain.roller_variants.values())
        detail = (
            f"The {what} of {chain.part_number} depends on its roller: give roller "
            f"({' or '.join(chain.roller_variants)}), or name {' or '.join(choices)}."
        )
        raise AmbiguousChain(detail, "/chain", "/roller", suggestions=choices)
    return first
