"""Which chain a request means: its route, its roller and its attachment."""

from collections.abc import Callable
from typing import TypeVar

from app.catalog.index import Catalog
from app.catalog.records import Application, Chain
from app.catalog.spelling import key
from app.problems import AmbiguousChain, InvalidInput, UnknownChain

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


def made_for(chain: Chain, uses: Uses) -> bool:
    return not uses.isdisjoint(chain.applications)


def route_for(chain: Chain) -> str | None:
    """The conveyor route that a chain is made for; None for a drive chain."""
    for use, route in _ROUTES.items():
        if use in chain.applications:
            return route
    return None


def base_pitch(chain: Chain) -> float:
    """The pitch of the single pitch size whose pins and rollers the chain shares."""
    return round(chain.pitch / 2 if chain.form == "double_pitch" else chain.pitch, 1)


INFERRED_PITCH = frozenset(("indexing-chain-pitch", "ts-pitch-inferred"))  # errata


def has_inferred_pitch(chain: Chain) -> bool:
    return not INFERRED_PITCH.isdisjoint(chain.errata)


def conveyor_chain(catalog: Catalog, number: str | None, roller: str | None, uses: Uses) -> Chain | None:
    """The named chain, with its roller settled if `roller` says. Drive chain may run as a plain conveyor."""
    if number is None:
        return None
    chain = catalog.resolve(number)
    if not made_for(chain, uses) and (route_for(chain) or uses is not PLAIN):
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


def with_attachment(catalog: Catalog, chain: Chain | None, type: str | None, spacing: int | None) -> Chain | None:
    """The chain with the attachment that the request's fields name, which must agree with its number."""
    if chain and (fitted := chain.attachment):
        if type is not None and key(type) != key(fitted.type):
            raise InvalidInput(f"{chain.part_number} has {fitted.type} attachments.", "/attachment", "/chain")
        if spacing not in (None, fitted.spacing):
            detail = f"{chain.part_number} has an attachment spacing of {fitted.spacing}."
            raise InvalidInput(detail, "/attachment_spacing", "/chain")
        return chain
    if type is None:
        return chain
    if chain is None:
        detail = "An attachment type needs a catalog chain. For another, give allowable_attachment_load instead."
        raise InvalidInput(detail, "/attachment", "/chain")
    if found := catalog.with_attachment(chain, type, spacing_needed(spacing)):
        return found
    raise UnknownChain(f"{chain.part_number} is not made with a {type!r} attachment.", "/attachment")


def spacing_needed(spacing: int | None) -> int:
    if spacing is None:
        raise InvalidInput("Give attachment_spacing, in links, with attachment.", "/attachment_spacing")
    return spacing


def variants(catalog: Catalog, chain: Chain) -> list[Chain]:
    """The chains that a number may mean."""
    return [catalog.resolve(number) for number in chain.roller_variants.values()] or [chain]


def settled(catalog: Catalog, chain: Chain, what: str, read: Callable[[Chain], T]) -> T:
    """A figure of the chain. Where the number leaves the roller open and the figure depends on it, ask which."""
    if not chain.roller_variants:
        return read(chain)
    first, *others = (read(each) for each in variants(catalog, chain))
    if any(other != first for other in others):
        choices = list(chain.roller_variants.values())
        detail = (
            f"The {what} of {chain.part_number} depends on its roller: give roller "
            f"({' or '.join(chain.roller_variants)}), or name {' or '.join(choices)}."
        )
        raise AmbiguousChain(detail, "/chain", "/roller", suggestions=choices)
    return first
