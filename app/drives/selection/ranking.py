"""Which chains a drive selection searches, and the order of those that it finds."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.drives.check import check_drive
from app.drives.parts.duty import Duty
from app.drives.parts.long_span import is_long
from app.drives.parts.space import ROUNDING_REACH
from app.drives.selection.pairs import Pair, sprocket_pairs
from app.drives.selection.proposals import Family, Outcome, families_of, propose
from app.sizing.chain import is_drive_chain
from app.sizing.selection import Rejection, failure_of, try_chain
from app.sizing.sprockets import ADVISED_TEETH, FEWEST_ADVISED, MAX_RATIO
from app.worksheet import Check, Checks, Worksheet

DEFAULT_SERIES = ("rs", "lmd")
PREFERRED_UP_TO = 25
MOST_TEETH = 45

_USUAL, _LAST_RESORT = range(ADVISED_TEETH, MOST_TEETH + 1), range(FEWEST_ADVISED, MOST_TEETH + 1)


@dataclass(slots=True)
class Ranking:
    proposed: list[tuple[Chain, Pair]]
    """Best first: 15 to 25 teeth, then fewer strands, smaller pitch and fewer teeth."""
    rejected: list[Rejection]
    decided: bool = True
    """False if the chains proposed only fail no check."""


@lru_cache(maxsize=64)
def families_for(
    catalog: Catalog, series: tuple[str, ...] | None, corrosive: bool, lube_free: bool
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
    return families_of(catalog, sorted(chains, key=lambda chain: (chain.pitch, order.index(chain.series))), corrosive)


def rank(catalog: Catalog, duty: Duty, wanted_rpm: float, families: Sequence[Family]) -> Ranking:
    """The chains that pass on 15 teeth or more; or else on 13 or 14; or else those that are undecided."""
    rpm = duty.asked.driver_rpm
    for teeth in (_USUAL, _LAST_RESORT):
        if pairs := sprocket_pairs(rpm, wanted_rpm, teeth):
            proposals = propose(catalog, duty, families, pairs)
            outcomes = [(chain, _confirmed(catalog, duty, chain, found, pairs)) for chain, found in proposals]
        else:
            ratio = max(rpm, wanted_rpm) / min(rpm, wanted_rpm)
            message = "The ratio, {value}:1, is more than the {limit}:1 of one stage."
            too_steep = Check(Checks.SPEED_RATIO, False, message, ratio, MAX_RATIO, ratio / MAX_RATIO)
            outcomes = [(member.chain, too_steep) for family in families for member in family.members]
        if (ranking := ranked(outcomes)).proposed:
            return ranking
    pairs.sort(key=lambda pair: pair.teeth < ADVISED_TEETH)
    return ranked(((chain, _undecided(catalog, duty, chain, why, pairs)) for chain, why in outcomes), decided=False)


def ranked(outcomes: Iterable[tuple[Chain, Outcome]], decided: bool = True) -> Ranking:
    ranking = Ranking([], [], decided)
    for chain, found in outcomes:
        if isinstance(found, Pair):
            ranking.proposed.append((chain, found))
        else:
            ranking.rejected.append(Rejection(chain.part_number, chain.series, found))
    ranking.proposed.sort(
        key=lambda each: (each[1].teeth > PREFERRED_UP_TO, each[0].strands, each[0].pitch, each[1].teeth)
    )
    return ranking


def _checked(catalog: Catalog, duty: Duty, chain: Chain, pair: Pair) -> Worksheet:
    z1, z2 = pair.driver_teeth, pair.driven_teeth
    return try_chain(lambda chain, ws: check_drive(ws, catalog, duty, chain, z1, z2), chain).sheet


def _confirmed(catalog: Catalog, duty: Duty, chain: Chain, found: Outcome, pairs: list[Pair]) -> Outcome:
    """A long span's limit turns on each chain's own mass, so the check tries each pair from the one proposed."""
    if isinstance(found, Check):
        return found
    if not is_long((duty.asked.center_distance or 0) + ROUNDING_REACH * chain.pitch, chain.pitch):
        return found
    first = None
    for pair in pairs[pairs.index(found) :]:
        if (ws := _checked(catalog, duty, chain, pair)).passed:
            return pair
        first = first or failure_of(ws)
    return first or found


def _undecided(catalog: Catalog, duty: Duty, chain: Chain, why: Outcome, pairs: list[Pair]) -> Outcome:
    """The first pair on which the chain fails no check, if it may have one."""
    if isinstance(why, Check) and (why.code is Checks.MISSING_DATA or not chain.rating or chain.rating.estimated):
        return next((pair for pair in pairs if _checked(catalog, duty, chain, pair).passed is None), why)
    return why
