"""What a drive selection advises: which constraint to relax, and when a smaller chain would do by another method."""

from collections.abc import Sequence
from math import ceil

from ...catalog.index import Catalog
from ...formulas.geometry import chain_speed
from ...problems import MissingData
from ...sizing.selection import Rejection, advise_by_count
from ...sizing.slow_speed import is_slow
from ...sizing.sprockets import ADVISED_TEETH
from ...worksheet import Checks, Notice, Warnings, Worksheet, as_text, at_most
from ..parts.capacity import SLOW_SPEED_ADVICE, check_suitability
from ..parts.duty import Duty
from .brief import Brief
from .families import Family, families_of
from .pairs import PairLists
from .ranking import PREFERRED_UP_TO, Ranking

# By how far a chain got in the search: the further, the nearer its constraint is to giving a candidate.
_NEAREST_FIRST = (
    *(
        Checks.MAX_UTILIZATION,
        Checks.OVERALL_LENGTH,
        Checks.TIGHT_SIDE_TENSION,
        Checks.WRAP_ANGLE,
        Checks.SPROCKET_CLEARANCE,
    ),
    *(Checks.DRIVER_BORE, Checks.DRIVEN_BORE, Checks.RATED_POWER, Checks.ALLOWABLE_LOAD, Checks.ALLOWABLE_SPEED),
    *(Checks.SLOW_SPEED, Checks.SPEED_RATIO, Checks.SMALL_SPROCKET_TEETH, Checks.TEMPERATURE, Checks.CORROSION),
    *(Checks.STOCK_TEETH, Checks.LUBE_FREE, Checks.OUT_OF_RANGE, Checks.MISSING_DATA, Checks.DRIVE_CHAIN),
)
_SHOWN = 3
WELL_USED = 0.9


def advise(catalog: Catalog, duty: Duty, rejected: Sequence[Rejection]) -> str:
    stopped: dict[str, list[str]] = {}
    for each in rejected:
        stopped.setdefault(each.check.code, []).append(each.chain)
    codes = [code for code in _NEAREST_FIRST if code in stopped][:_SHOWN]
    if not rejected:
        return "No chain fits the filters: change series or strands."
    if not codes:
        return advise_by_count(rejected)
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
            check_suitability(ws, catalog, duty.surroundings, chain)
        except MissingData:
            continue
        if (chain.rating or chain.allowable_load) and ws.passed and not chain.unbranded:
            suited.append(series)
    return sorted(suited)


def slow_speed_hint(brief: Brief, families: Sequence[Family], ranking: Ranking) -> list[Notice]:
    """Name a chain smaller than the best that its allowable load would permit. The method is for lubricated chain."""
    chains = (
        member.chain for family in families if family.curve and not family.curve.estimated for member in family.members
    )
    if first := ranking.best:
        best, pair = first.member.chain, first.pair
        if not is_slow(chain_speed(best.pitch, pair.teeth, pair.rpm)):
            return []
        chains = (c for c in chains if (c.strands, c.pitch) < (best.strands, best.pitch) and c.pitch <= best.pitch)
    smaller = families_of(brief.catalog, (chain for chain in chains if not chain.lube_free), True, brief.stock_teeth)
    pairs = PairLists(brief, range(ADVISED_TEETH, PREFERRED_UP_TO + 1))
    if not (allowed := Ranking(brief, smaller, pairs).best):
        return []
    chain, pair = allowed.member.chain, allowed.pair
    found = f"{chain.part_number} on {pair.teeth} teeth would do by its allowable load, as it runs below 50 m/min."
    return [Notice(Warnings.SLOW_SPEED_METHOD, f"{found} {SLOW_SPEED_ADVICE}")]


def warn_of_high_utilization(ranking: Ranking) -> list[Notice]:
    first = ranking.best
    if first is None or at_most(first.utilization, WELL_USED):
        return []
    remedy = "So is every other candidate: give max_utilization to get more teeth or a stronger chain."
    if other := next((each for each in ranking if at_most(each.utilization, WELL_USED)), None):
        teeth = f"{other.pair.driver_teeth} and {other.pair.driven_teeth} teeth"
        used = ceil(round(100 * other.utilization, 6))
        remedy = f"The next that is not is {other.member.chain.part_number}, on {teeth}, at {used} %."
    message = as_text(f"The first candidate, {first.member.chain.part_number}, is over 90 % used. {remedy}")
    return [Notice(Warnings.HIGH_UTILIZATION, message, first.utilization, WELL_USED)]
