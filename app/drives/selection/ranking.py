"""The order of the chains that a drive selection finds."""

from collections.abc import Callable, Iterator
from copy import copy
from functools import lru_cache, partial
from itertools import tee

from ...catalog.records import Chain
from ...sizing.selection import Rejection, failure_of, try_chain
from ...sizing.sprockets import ADVISED_TEETH, FEWEST_ADVISED
from ...worksheet import Check, Checks, Worksheet
from ..parts.long_span import is_long
from ..parts.space import ROUNDING_REACH
from .brief import Brief
from .families import Family, Member
from .pairs import Pair, PairLists
from .proposals import FamilySearch, Outcome

PREFERRED_UP_TO = 25
MOST_TEETH = 45

USUAL_TEETH, LAST_RESORT = range(ADVISED_TEETH, MOST_TEETH + 1), range(FEWEST_ADVISED, MOST_TEETH + 1)


Judge = Callable[[Chain, Outcome], Outcome]


class Ranking:
    """Best first: 15 to 25 teeth, then fewer strands, smaller pitch and fewer teeth.

    Sprockets are proposed only as far as it is read. `judge` has the last word on each proposal.
    """

    def __init__(
        self, brief: Brief, families: tuple[Family, ...], pairs: PairLists, judge: Judge, decided: bool = True
    ) -> None:
        self.decided = decided
        """False if the chains proposed only fail no check."""
        self.outcomes: dict[str, Outcome] = {}
        self._families = families
        (self._start,) = tee(_in_order(brief, families, pairs, judge, self.outcomes), 1)

    def __iter__(self) -> Iterator[tuple[Chain, Pair]]:
        return copy(self._start)

    @property
    def best(self) -> tuple[Chain, Pair] | None:
        return next(iter(self), None)

    def rejected(self) -> list[Rejection]:
        """So far as it has been read."""
        chains = (member.chain for family in self._families for member in family.members)
        return [
            Rejection(chain.part_number, chain.series, why)
            for chain in chains
            if isinstance(why := self.outcomes.get(chain.part_number), Check)
        ]


def _in_order(
    brief: Brief, families: tuple[Family, ...], pairs: PairLists, judge: Judge, outcomes: dict[str, Outcome]
) -> Iterator[tuple[Chain, Pair]]:
    searches: dict[Family, FamilySearch] = {}
    on_many_teeth = []
    for tier in _tiers(families):
        proposed = []
        for family, member in tier:
            search = searches.get(family) or searches.setdefault(family, FamilySearch(brief, family, pairs))
            outcomes[member.chain.part_number] = found = judge(member.chain, search.best(member))
            if isinstance(found, Pair):
                proposed.append((member.chain, found))
        if len(proposed) > 1:
            proposed.sort(key=lambda each: each[1].teeth)
        for each in proposed:
            if each[1].teeth <= PREFERRED_UP_TO:
                yield each
            else:
                on_many_teeth.append(each)
    yield from on_many_teeth


@lru_cache(maxsize=64)
def _tiers(families: tuple[Family, ...]) -> list[list[tuple[Family, Member]]]:
    """The chains by strands and then pitch. Within a tier, their teeth decide."""
    tiers: dict[tuple[int, float], list[tuple[Family, Member]]] = {}
    for family in families:
        for member in family.members:
            tiers.setdefault((member.chain.strands, member.chain.pitch), []).append((family, member))
    return [tiers[key] for key in sorted(tiers)]


def rank(brief: Brief, families: tuple[Family, ...]) -> Ranking:
    """The chains that pass on 15 teeth or more; or else on 13 or 14; or else those that are undecided."""
    for teeth in (USUAL_TEETH, LAST_RESORT):
        pairs = PairLists(brief, teeth)
        if (ranking := Ranking(brief, families, pairs, partial(confirmed, brief, pairs))).best:
            return ranking

    def undecided(chain: Chain, _: Outcome) -> Outcome:
        return _undecided(brief, chain, ranking.outcomes[chain.part_number], pairs)

    return Ranking(brief, families, pairs, undecided, decided=False)


def _checked(brief: Brief, chain: Chain, pair: Pair) -> Worksheet:
    return try_chain(lambda chain, ws: brief.check(ws, chain, pair.driver_teeth, pair.driven_teeth), chain).sheet


def confirmed(brief: Brief, pairs: PairLists, chain: Chain, found: Outcome) -> Outcome:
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
