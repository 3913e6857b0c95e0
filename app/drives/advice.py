"""Which constraint to relax when a drive selection finds no chain."""

from collections.abc import Sequence

from app.catalog.index import Catalog
from app.drives.capacity import check_suitability
from app.drives.duty import Duty
from app.problems import MissingData
from app.sizing.old_selection import Rejection
from app.worksheet import Checks, Worksheet

# By how far a chain got in the search: the further, the nearer its constraint is to giving a candidate.
_NEAREST_FIRST = (
    *(Checks.OVERALL_LENGTH, Checks.TIGHT_SIDE_TENSION, Checks.WRAP_ANGLE, Checks.SPROCKET_CLEARANCE),
    *(Checks.DRIVER_BORE, Checks.DRIVEN_BORE, Checks.RATED_POWER, Checks.ALLOWABLE_LOAD, Checks.ALLOWABLE_SPEED),
    *(Checks.SLOW_SPEED, Checks.SPEED_RATIO, Checks.SMALL_SPROCKET_TEETH, Checks.TEMPERATURE, Checks.CORROSION),
    *(Checks.LUBE_FREE, Checks.MISSING_DATA, Checks.DRIVE_CHAIN),
)
_SHOWN = 3


def advise(catalog: Catalog, duty: Duty, rejected: Sequence[Rejection]) -> str | None:
    stopped: dict[str, list[str]] = {}
    for each in rejected:
        stopped.setdefault(each.check.code, []).append(each.chain)
    codes = [code for code in _NEAREST_FIRST if code in stopped][:_SHOWN]
    if not codes:
        return None
    steps = "; or ".join(f"{code.advice} ({code} stops {_some(stopped[code])})" for code in codes)
    suited = _suited_series(catalog, duty) if {"temperature", "corrosion"} & {*codes} else []
    others = [series for series in suited if all(each.series != series for each in rejected)]
    return f"To find one, {steps}." + (
        f" Other series that suit the surroundings: {', '.join(others)}." if others else ""
    )


def _some(chains: list[str]) -> str:
    return chains[0] if len(chains) == 1 else f"{chains[0]} and {len(chains) - 1} more"


def _suited_series(catalog: Catalog, duty: Duty) -> list[str]:
    """The series that can be sized, and are known to stand the temperature and the substance."""
    suited = []
    for series, chain in {chain.series: chain for chain in catalog.for_application("drive")}.items():
        ws = Worksheet()
        try:
            check_suitability(ws, catalog, duty, chain)
        except MissingData:
            continue
        if (chain.rating or chain.allowable_load) and ws.passed:
            suited.append(series)
    return sorted(suited)
