"""The order of the chains that a drive selection finds."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...catalog.records import Chain
from ...sizing.selection import Rejection, failure_of, try_chain
from ...sizing.sprockets import ADVISED_TEETH, FEWEST_ADVISED
from ...worksheet import Check, Checks, Worksheet
from ..parts.long_span import is_long
from ..parts.space import ROUNDING_REACH
from .brief import Brief
from .families import Family
from .pairs import Pair, PairLists
from .proposals import Outcome, propose

PREFERRED_UP_TO = 25
MOST_TEETH = 45

USUAL_TEETH, LAST_RESORT = range(ADVISED_TEETH, MOST_TEETH + 1), range(FEWEST_ADVISED, MOST_TEETH + 1)


@dataclass(slots=True)
class Ranking:
    proposed: list[tuple[Chain, Pair]]
    """Best first: 15 to 25 teeth, then fewer strands, smaller pitch and fewer teeth."""
    rejected: list[Rejection]
    decided: bool = True
    """False if the chains proposed only fail no check."""


def rank(brief: Brief, families: Sequence[Family]) -> Ranking:
    """The chains that pass on 15 teeth or more; or else on 13 or 14; or else those that are undecided."""
    for teeth in (USUAL_TEETH, LAST_RESORT):
        pairs = PairLists(brief, teeth)
        outcomes = [(chain, confirmed(brief, chain, found, pairs)) for chain, found in propose(brief, families, pairs)]
        if (ranking := ranked(outcomes)).proposed:
            return ranking
    return ranked(((chain, _undecided(brief, chain, why, pairs)) for chain, why in outcomes), decided=False)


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


def _checked(brief: Brief, chain: Chain, pair: Pair) -> Worksheet:
    return try_chain(lambda chain, ws: brief.check(ws, chain, pair.driver_teeth, pair.driven_teeth), chain).sheet


def confirmed(brief: Brief, chain: Chain, found: Outcome, pairs: PairLists) -> Outcome:
    """A long span's limit turns on each chain's own mass, so the check tries each pair from the one proposed."""
    centers = brief.duty.asked.center_distance
    if isinstance(found, Check) or not (centers and is_long(centers + ROUNDING_REACH * chain.pitch, chain.pitch)):
        return found
    first = None
    for pair in (pair for pair in _offered(pairs, chain) if pair.teeth >= found.teeth):
        if (ws := _checked(brief, chain, pair)).passed:
            return pair
        first = first or failure_of(ws)
    return first or found


def _undecided(brief: Brief, chain: Chain, why: Outcome, pairs: PairLists) -> Outcome:
    """The first pair on which the chain fails no check, if it may have one."""
    if isinstance(why, Check) and (why.code is Checks.MISSING_DATA or not chain.rating or chain.rating.estimated):
        offered = sorted(_offered(pairs, chain), key=lambda pair: pair.teeth < ADVISED_TEETH)
        return next((pair for pair in offered if _checked(brief, chain, pair).passed is None), why)
    return why


def _offered(pairs: PairLists, chain: Chain) -> list[Pair]:
    return [] if isinstance(offered := pairs.for_chain(chain), Check) else offered
