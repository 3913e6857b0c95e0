"""The order of the chains that a drive selection finds."""

from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import tee
from operator import attrgetter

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

_TEETH = attrgetter("pair.teeth")

USUAL_TEETH, LAST_RESORT = range(ADVISED_TEETH, MOST_TEETH + 1), range(FEWEST_ADVISED, MOST_TEETH + 1)


Judge = Callable[[Chain, Outcome], Outcome]


@dataclass(slots=True)
class Proposal:
    """A chain on its best sprockets."""

    member: Member
    pair: Pair
    search: FamilySearch

    @property
    def utilization(self) -> float:
        """As the check will find it, if it passes."""
        search = self.search
        return search.duty.design_power / search.carried(self.member, search.pairs.index(self.pair))


class Ranking:
    """Best first: 15 to 25 teeth, then fewer strands, smaller pitch and fewer teeth.

    Sprockets are proposed only as far as it is read. A `judge` has the last word on each proposal.
    """

    def __init__(self, brief: Brief, families: tuple[Family, ...], pairs: PairLists, judge: Judge | None = None):
        self._rejected: dict[int, Rejection] = {}
        (self._start,) = tee(_in_order(brief, families, pairs, judge, self._rejected), 1)

    def __iter__(self) -> Iterator[Proposal]:
        return copy(self._start)

    @property
    def best(self) -> Proposal | None:
        return next(iter(self), None)

    def rejected(self) -> list[Rejection]:
        """So far as it has been read, in the families' order."""
        return [self._rejected[place] for place in sorted(self._rejected)]


def _in_order(
    brief: Brief, families: tuple[Family, ...], pairs: PairLists, judge: Judge | None, rejected: dict[int, Rejection]
) -> Iterator[Proposal]:
    searches: dict[Family, FamilySearch] = {}
    on_many_teeth = []
    for tier in _tiers(families):
        proposed = []
        for place, family, member in tier:
            if not (search := searches.get(family)):
                search = searches[family] = FamilySearch(brief, family, pairs)
            found = search.barrier or search.best(member)
            if judge:
                found = judge(member.chain, found)
            if isinstance(found, Pair):
                proposed.append(Proposal(member, found, search))
            else:
                rejected[place] = Rejection(member.chain.part_number, member.chain.series, found)
        if len(proposed) > 1:
            proposed.sort(key=_TEETH)
        for each in proposed:
            if each.pair.teeth <= PREFERRED_UP_TO:
                yield each
            else:
                on_many_teeth.append(each)
    yield from on_many_teeth


@lru_cache(maxsize=64)
def _tiers(families: tuple[Family, ...]) -> list[list[tuple[int, Family, Member]]]:
    """The chains by strands and then pitch, each with its place among all. Within a tier, their teeth decide."""
    tiers: dict[tuple[int, float], list[tuple[int, Family, Member]]] = {}
    members = [(family, member) for family in families for member in family.members]
    for place, (family, member) in enumerate(members):
        tiers.setdefault((member.chain.strands, member.chain.pitch), []).append((place, family, member))
    return [tiers[key] for key in sorted(tiers)]


def rank(brief: Brief, families: tuple[Family, ...]) -> tuple[Ranking, bool]:
    """The chains that pass on 15 teeth or more, or else on 13 or 14; or, with False, those that are undecided."""
    for teeth in (USUAL_TEETH, LAST_RESORT):
        pairs = PairLists(brief, teeth)
        judge = partial(confirmed, brief, pairs) if brief.duty.asked.center_distance else None
        if (ranking := Ranking(brief, families, pairs, judge)).best:
            return ranking, True
    reasons = {each.chain: each.check for each in ranking.rejected()}
    return Ranking(brief, families, pairs, lambda c, _: _undecided(brief, c, reasons[c.part_number], pairs)), False


def _checked(brief: Brief, chain: Chain, pair: Pair) -> Worksheet:
    return try_chain(lambda chain, ws: brief.check(ws, chain, pair.driver_teeth, pair.driven_teeth, False), chain).sheet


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


def _undecided(brief: Brief, chain: Chain, why: Check, pairs: PairLists) -> Outcome:
    """The first pair on which the chain fails no check, if it may have one."""
    if why.code is Checks.MISSING_DATA or not chain.rating or chain.rating.estimated:
        offered = sorted(_offered(pairs, chain), key=lambda pair: pair.teeth < ADVISED_TEETH)
        return next((pair for pair in offered if _checked(brief, chain, pair).passed is None), why)
    return why


def _offered(pairs: PairLists, chain: Chain) -> list[Pair]:
    return [] if isinstance(offered := pairs.for_chain(chain), Check) else offered
