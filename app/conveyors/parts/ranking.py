"""The chains that a conveyor selection tries, and the order that it tries them in."""

from collections.abc import Callable, Iterable, Sequence
from math import inf
from typing import NamedTuple, TypeVar

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...problems import InvalidInput, MissingData
from ...sizing.corrosion import check_corrosion
from ...sizing.selection import Search, Sizes
from ...sizing.stand_ins import has_steel_transfer_rollers
from ...sizing.temperature import temperature_factor
from ...worksheet import Warnings, Worksheet
from .chains import Uses, base_pitch, route_for
from .conditions import Conditions, SeriesFilter
from .duty import Duty
from .results import ConveyorResult

R = TypeVar("R", bound=ConveyorResult)
Method = Callable[[Chain, Worksheet], R]
Ranking = Callable[["Wanted"], Sequence[Chain]]

_COLD, _HOT = -10.0, 60.0  # °C; the ends of the Lambda catalog's normal range


class Wanted(NamedTuple):
    """All that filters and orders the chains on any kind of conveyor, so that a ranking can be cached by it."""

    catalog: Catalog
    series: tuple[str, ...] | None
    lube_free: bool | None
    roller: str | None
    mass_given: bool
    cold: bool
    hot: bool

    def chains(self, uses: Uses) -> list[Chain]:
        return [
            chain
            for chain in _offered(self.catalog, self.series, uses)
            if self.lube_free in (None, chain.lube_free and not has_steel_transfer_rollers(chain))
            and self.roller in (None, chain.roller)
        ]

    def ranked(self, chains: Iterable[Chain], demerit: Callable[[Chain], object]) -> tuple[Chain, ...]:
        """By `demerit`, then by size. In unusual cold or heat, a chain that is not known to stand it goes last."""
        return tuple(sorted(chains, key=lambda chain: (self._unproven(chain), demerit(chain), _by_size(chain))))

    def lacks_mass(self, chain: Chain) -> bool:
        return not (self.mass_given or chain.mass_per_length)

    def _unproven(self, chain: Chain) -> bool:
        return (self.cold and chain.min_temperature is None) or (self.hot and chain.max_temperature is None)


def search_in(rank: Ranking, duty: Duty[Conditions], asked: SeriesFilter, size: Method[R], ws: Worksheet) -> Search[R]:
    request, catalog, temperature = duty.request, duty.catalog, duty.request.temperature
    substance = catalog.substance(request.substance) if request.substance else ()
    if mass_given := request.mass_per_length is not None:
        message = "mass_per_length stands for every chain's own mass: confirm it for the one you choose."
        ws.warn(Warnings.MASS_GIVEN, message)

    def trial(chain: Chain, sheet: Worksheet) -> R:
        try:
            return size(chain, sheet)
        except MissingData:
            # Spare the caller from finding a figure for a chain that the surroundings rule out anyway.
            if temperature is not None:
                temperature_factor(sheet, catalog, chain, temperature)
            check_corrosion(sheet, chain, substance, temperature, request.corrosion_tested)
            raise

    cold, hot = (False, False) if temperature is None else (temperature < _COLD, temperature > _HOT)
    wanted = Wanted(catalog, asked.series, asked.lube_free, request.roller, mass_given, cold, hot)
    return Search(rank(wanted), trial, _sizes, asked.limit)


def _by_size(chain: Chain) -> tuple[float, int, float, int, str]:
    """Smallest first, a double pitch chain beside the size whose parts it shares; then plainest, then lightest."""
    features = chain.series.count("-")
    return base_pitch(chain), features, chain.mass_per_length or inf, len(chain.part_number), chain.part_number


def _offered(catalog: Catalog, series: tuple[str, ...] | None, uses: Uses) -> Iterable[Chain]:
    if not series:
        offered = (chain for use in sorted(uses) for chain in catalog.for_application(use))
        return {chain.part_number: chain for chain in offered if not chain.unbranded}.values()
    for name in series:
        chains = catalog.in_series([name])
        if chains and all(uses.isdisjoint(chain.applications) for chain in chains):
            route = route_for(chains[0]) or "drives"
            detail = f"The series {chains[0].series} has no chain for this method: use /v1/{route}/selection."
            raise InvalidInput(detail, "/series")
    return [chain for chain in catalog.in_series(series) if uses.intersection(chain.applications)]


def _sizes(result: ConveyorResult) -> Sizes:
    shaft = result.shaft
    return Sizes(result.sized.utilization, shaft.teeth if shaft else None, shaft.links if shaft else None)
