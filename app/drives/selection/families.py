"""The chains that a search covers, grouped so that one pass over the sprockets serves several."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import inf
from operator import attrgetter

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...catalog.sprocket_forms import stock_teeth, tooth_form
from ...sizing.chain import is_drive_chain
from ...sizing.sprockets import MAX_TEETH
from ...sizing.strength import allowable_load
from ...worksheet import Worksheet
from ..parts.rating_curve import Curve, TableCurve, curve_of
from .brief import SearchConditions

DEFAULT_SERIES = ("rs", "lmd")


@dataclass(frozen=True, slots=True)
class Member:
    chain: Chain
    strand_factor: float
    printed_load: float
    """The allowable load that caps its rating; infinite if it has none."""
    load: float
    """That, or else its working load, for the slow-speed method; zero if it has neither."""


@dataclass(frozen=True, slots=True, eq=False)
class Family:
    """Chains that differ only in their strength, so that one pass over the sprockets serves them all."""

    curve: Curve | None
    """None sizes them by the slow-speed method."""
    members: tuple[Member, ...]
    teeth: range
    """The small sprockets that they are offered on."""


def families_of(catalog: Catalog, chains: Iterable[Chain], slow: bool, by_stock: bool) -> tuple[Family, ...]:
    """The chains, grouped. `slow` sizes even rated chain by its allowable load; `by_stock` parts their stock lists."""
    groups: dict[tuple[Curve | None, object], list[Chain]] = {}
    for chain in chains:
        traits = (
            (
                chain.series,
                chain.size,
                chain.pitch,
                chain.allowable_speed,
                chain.min_teeth,
                "one_pitch" in chain.offset_links,
            ),
            (chain.temperature_rule, chain.temperature_bands, chain.min_temperature, chain.max_temperature),
            (is_drive_chain(chain), chain.lube_free, chain.corrosion_class, chain.allowable_load is None),
            chain.strands if tooth_form(catalog, chain) == "iso" else None,  # Stock bores turn on the strands.
            stock_teeth(catalog, chain) if by_stock else None,
        )
        groups.setdefault((None if slow else curve_of(catalog, chain), traits), []).append(chain)
    return tuple(_family(catalog, curve, group) for (curve, _), group in groups.items())


def _family(catalog: Catalog, curve: Curve | None, chains: list[Chain]) -> Family:
    def member(chain: Chain) -> Member:
        load = chain.allowable_load or allowable_load(Worksheet(), catalog, chain, None, None)
        return Member(
            chain, chain.rating.strand_factor if chain.rating else 1.0, chain.allowable_load or inf, load or 0
        )

    rated = curve.teeth if curve else range(MAX_TEETH + 1)
    teeth = range(max(rated.start, chains[0].min_teeth or 0), rated.stop)
    return Family(curve, tuple(map(member, sorted(chains, key=attrgetter("strands")))), teeth)


def families_for(catalog: Catalog, asked: SearchConditions) -> tuple[Family, ...]:
    """Refuses a life that none of them can be rated for."""
    found = _families(catalog, asked.series, bool(asked.substance), asked.lube_free, asked.strands, asked.stock_teeth)
    curves = [family.curve for family in found if family.curve]
    if curves and all(isinstance(curve, TableCurve) for curve in curves):
        curves[0].for_life(asked.life_hours)
    return found


@lru_cache(maxsize=64)
def _families(
    catalog: Catalog,
    series: tuple[str, ...] | None,
    corrosive: bool,
    lube_free: bool,
    strands: int | None,
    by_stock: bool,
) -> tuple[Family, ...]:
    """The chains to search, grouped. A named series with no drive chain is kept whole, so that it is seen to fail."""
    chains: list[Chain] = []
    if series:
        for name in dict.fromkeys(map(catalog.series_id, series)):
            members = catalog.in_series([name])
            chains += list(filter(is_drive_chain, members)) or members
    elif corrosive and not lube_free:
        chains += (chain for chain in catalog.for_application("drive") if chain.corrosion_class and not chain.unbranded)
    else:
        usual = filter(is_drive_chain, catalog.in_series(DEFAULT_SERIES))
        chains += (chain for chain in usual if chain.lube_free or not lube_free)
    order = list(dict.fromkeys(chain.series for chain in chains))
    chains.sort(key=lambda chain: (chain.pitch, order.index(chain.series)))
    return families_of(catalog, (chain for chain in chains if strands in (None, chain.strands)), corrosive, by_stock)
