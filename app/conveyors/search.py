"""The chains that a conveyor selection tries, and the order that it tries them in."""

from collections.abc import Callable, Iterable
from math import inf
from typing import Any, TypeVar

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.conveyors.chains import Uses, base_pitch, made_for, route_for
from app.conveyors.fields import Conditions, SeriesFilter
from app.conveyors.job import duty_of
from app.problems import InvalidInput, MissingData
from app.sizing.corrosion import check_corrosion
from app.sizing.old_selection import Rejection, select
from app.sizing.stand_ins import has_steel_transfer_rollers
from app.sizing.temperature import temperature_factor
from app.worksheet import Warnings, Worksheet

C = TypeVar("C")

_ORDINARY_TEMPERATURES = -10.0, 60.0  # °C; the Lambda catalog's normal range


def chains_to_try(
    request: Conditions, wanted: SeriesFilter, speed: float, uses: Uses, catalog: Catalog, ws: Worksheet
) -> list[Chain]:
    """The chains that pass the filters. A request that no chain could answer is refused first."""
    duty_of(request, speed, catalog, Worksheet())
    if request.substance is not None:
        catalog.substance(request.substance)
    if request.mass_per_length is not None:
        ws.warn(
            Warnings.MASS_GIVEN, "mass_per_length stands for every chain's own mass: confirm it for the one you choose."
        )
    chains = _in_series(catalog, wanted.series, uses) if wanted.series else _made_for(catalog, uses)
    return [
        chain
        for chain in chains
        if wanted.lube_free in (None, chain.lube_free and not has_steel_transfer_rollers(chain))
        and request.roller in (None, chain.roller)
    ]


def _made_for(catalog: Catalog, uses: Uses) -> Iterable[Chain]:
    return {chain.part_number: chain for use in sorted(uses) for chain in catalog.for_application(use)}.values()


def _in_series(catalog: Catalog, series: tuple[str, ...], uses: Uses) -> Iterable[Chain]:
    for name in series:
        chains = catalog.in_series([name])
        if chains and not any(made_for(chain, uses) for chain in chains):
            route = route_for(chains[0]) or "drives"
            detail = f"The series {chains[0].series} has no chain for this method: use /v1/{route}/selection."
            raise InvalidInput(detail, "/series")
    return [chain for chain in catalog.in_series(series) if made_for(chain, uses)]


def has_mass(request: Conditions, chain: Chain) -> bool:
    return request.mass_per_length is not None or chain.mass_per_length is not None


def by_size(chain: Chain) -> tuple[float, int, float, int, str]:
    """Smallest first, a double pitch chain beside the size whose parts it shares; then plainest, then lightest."""
    features = chain.series.count("-")
    return base_pitch(chain), features, chain.mass_per_length or inf, len(chain.part_number), chain.part_number


def search(
    request: Conditions,
    limit: int | None,
    chains: Iterable[Chain],
    method: Callable[[Chain, Worksheet], Any],
    candidate: type[C],
    catalog: Catalog,
    ws: Worksheet,
) -> tuple[list[C], list[Rejection]]:
    """Candidates and rejections among `chains`, which come best first."""

    def trial(chain: Chain, sheet: Worksheet) -> Any:
        try:
            return method(chain, sheet)
        except MissingData:
            _check_environment(request, chain, catalog, sheet)
            raise

    ranked = sorted(chains, key=lambda chain: _temperature_unknown(chain, request.temperature))
    return select(ws, ranked, trial, candidate, limit)


def _check_environment(request: Conditions, chain: Chain, catalog: Catalog, ws: Worksheet) -> None:
    """Spare the caller from finding a missing figure for a chain that the surroundings rule out anyway."""
    if request.temperature is not None:
        temperature_factor(ws, catalog, chain, request.temperature)
    if request.substance is not None:
        check_corrosion(ws, chain, catalog.substance(request.substance), request.temperature, request.corrosion_tested)


def _temperature_unknown(chain: Chain, temperature: float | None) -> bool:
    """Whether it is unusually hot or cold, and no source says that the chain can stand it."""
    if temperature is None:
        return False
    low, high = _ORDINARY_TEMPERATURES
    too_cold = temperature < low and chain.min_temperature is None
    return too_cold or (temperature > high and chain.max_temperature is None)
