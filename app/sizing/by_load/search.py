"""The chains that a selection by allowable load tries, in its order of merit."""

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...worksheet import Worksheet
from ..duty import service_factor
from ..selection import Sizes
from .cases import load_share
from .motor import read_motor
from .request import LoadConditions, Motor
from .results import LoadedChain

DEFAULT_SERIES = ("rs", "super")


def chains_to_try(
    catalog: Catalog, request: LoadConditions, series: tuple[str, ...] | None, motor: Motor | None
) -> list[Chain]:
    """Fewer strands first, then smaller pitch, then the lighter duty. Refuses what is wrong for every chain."""
    scratch = Worksheet()
    service_factor(scratch, catalog, request.impact, request.prime_mover, request.service_factor)
    load_share(scratch, catalog, request.chains, request.load_share)
    if motor:
        read_motor(scratch, motor, request.shock_factor)
    if request.substance is not None:
        catalog.substance(request.substance)

    if series is None and request.substance is not None:
        offered = (*catalog.for_application("drive"), *catalog.for_application("lifting"))
        chains = tuple(
            {chain.part_number: chain for chain in offered if chain.corrosion_class and not chain.unbranded}.values()
        )
    else:
        chains = catalog.in_series(series or DEFAULT_SERIES)
    return sorted(
        chains, key=lambda chain: (chain.strands, chain.pitch, chain.allowable_load or chain.min_tensile_strength or 0)
    )


def sizes_of(sized: LoadedChain, links: int | None = None) -> Sizes:
    return Sizes(sized.utilization, sized.teeth or None, links)
