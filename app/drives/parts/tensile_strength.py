"""The tensile strength that a drive's safety factor is stated against."""

from functools import lru_cache

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...formulas import transmission
from ...units import FORCE
from ...worksheet import Worksheet


def tensile_strength(ws: Worksheet, catalog: Catalog, chain: Chain | None) -> float | None:
    """The minimum tensile strength, or else the average one, or else an estimate from the single-strand chain's."""
    if chain is None:
        return None
    if strength := _listed_strength(ws, "Fu", chain):
        return strength
    single = _single_strands(catalog).get((chain.series, chain.size))
    if single and chain.strands > 1 and (strength := _listed_strength(ws, "Fu1", single)):
        return ws.compute(transmission.strength_of_strands, strength, chain.strands, basis="estimated")
    return None


def _listed_strength(ws: Worksheet, symbol: str, chain: Chain) -> float | None:
    strength = chain.min_tensile_strength or chain.average_tensile_strength
    if strength and ws.explain:
        description = (
            f"{'Minimum' if chain.min_tensile_strength else 'Average'} tensile strength of {chain.part_number}"
        )
        ws.look_up(
            symbol,
            description,
            strength,
            FORCE,
            source=chain.source_of(
                "min_tensile_strength" if chain.min_tensile_strength else "average_tensile_strength"
            ),
        )
    return strength


@lru_cache(maxsize=8)
def _single_strands(catalog: Catalog) -> dict[tuple[str, str], Chain]:
    return {(chain.series, chain.size): chain for chain in catalog.for_application("drive") if chain.strands == 1}
