"""Remember what follows from a chain's record alone, since every request for that chain would find it again."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from .index import Catalog
from .records import Chain

T = TypeVar("T")


def per_chain(find: Callable[[Catalog, Chain], T]) -> Callable[[Catalog, Chain], T]:
    """What `find` gives is shared, so nobody may change it. A chain that is made for one request is not kept."""
    known: dict[str, tuple[Catalog, Chain, T]] = {}

    @wraps(find)
    def remembered(catalog: Catalog, chain: Chain) -> T:
        entry = known.get(chain.part_number)
        if entry and entry[0] is catalog and entry[1] is chain:
            return entry[2]
        found = find(catalog, chain)
        if catalog.chains.get(chain.part_number) is chain:
            known[chain.part_number] = catalog, chain, found
        return found

    return remembered
