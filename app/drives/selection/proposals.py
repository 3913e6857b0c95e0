"""Propose each chain's best sprockets. The limits are the check's own, applied without its worksheet's record."""

from bisect import bisect_left, bisect_right
from functools import lru_cache, partial
from math import inf
from operator import attrgetter
from typing import NamedTuple

from ...catalog.index import Catalog
from ...formulas.geometry import chain_speed
from ...formulas.rating import rated_power
from ...formulas.slow_speed import derated_load
from ...formulas.transmission import power_at_load
from ...problems import MissingData, OutOfRange
from ...sizing import slow_speed
from ...sizing.selection import failure_of
from ...units import POWER, SPEED
from ...worksheet import Check, Checks, Worksheet, at_most
from ..parts.capacity import SlowSpeedRole, check_suitability, slow_power, slow_speed_role
from ..parts.duty import Surroundings
from ..parts.rated_power import OFFSET_LINK_RATING
from ..parts.rating_curve import SPEED_ALLOWANCE, Curve, is_too_fast, speed_limit_name
from .brief import Brief
from .families import Family, Member
from .pairs import Pair, PairLists, first_that_fits, shortfall

Outcome = Pair | Check
"""A chain's best sprockets, or the check that stops it."""

_DRIVER_TEETH = attrgetter("driver_teeth")


class Derated(NamedTuple):
    """A family in its surroundings: its curve for the life asked, and what is left of a rating and of a load."""

    curve: Curve | None
    rating_left: float
    load_left: float


@lru_cache(maxsize=2048)
def _derated(catalog: Catalog, family: Family, around: Surroundings, offset_link: bool, life: float) -> Derated | Check:
    """Or else what stops the family on any sprockets."""
    ws, sample = Worksheet(), family.members[0].chain
    try:
        left = check_suitability(ws, catalog, around, sample)
        curve = family.curve and family.curve.for_life(life)
    except OutOfRange as refusal:
        return Check(Checks.OUT_OF_RANGE, False, refusal.detail)
    except MissingData:
        return Check(Checks.MISSING_DATA, False, "This chain is rated by temperature: give temperature.")
    if left is None or not ws.passed:
        return failure_of(ws)
    if not (curve or family.members[0].load):
        return Check(Checks.MISSING_DATA, False, "No source gives the power rating or allowable load to size it by.")
    if not offset_link:
        return Derated(curve, left.value, left.value)
    links = slow_speed.find_offset_link_factor(catalog, sample, True).value
    return Derated(curve, rated_power(1.0, 1.0, OFFSET_LINK_RATING, left.value), derated_load(1.0, left.value, links))


class FamilySearch:
    """One family against one duty. With more teeth a chain mostly carries more, but runs faster and needs more room."""

    def __init__(self, brief: Brief, family: Family, pairs: PairLists) -> None:
        duty, asked, sample = brief.duty, brief.duty.asked, family.members[0].chain
        self.brief, self.catalog, self.duty, self.family, self.sample = brief, brief.catalog, duty, family, sample
        self.needed = duty.design_power / (brief.max_utilization or 1.0)
        self.offset_link = asked.offset_link and "one_pitch" in sample.offset_links
        self.limits_room = asked.limits_room
        self.units: dict[int, tuple[float, float, float, SlowSpeedRole]] = {}
        self.fits: dict[int, Outcome] = {}
        self._peaks: range | None = None
        self.barrier: Check | None
        derated = _derated(brief.catalog, family, duty.surroundings, self.offset_link, asked.life_hours)
        if isinstance(offered := pairs.for_chain(sample), Check):
            self.barrier = offered
        elif isinstance(derated, Check):
            self.barrier = derated
        else:
            self.curve, self.rating_left, self.load_left = derated
            self.barrier = self.keep_usable(offered)

    def keep_usable(self, pairs: list[Pair]) -> Check | None:
        """Keep the pairs within the family's teeth and speed, or say why there are none."""
        chain, curve, teeth = self.sample, self.curve, self.family.teeth
        if pairs[0].teeth < teeth.start or pairs[-1].teeth >= teeth.stop:
            pairs = [pair for pair in pairs if pair.teeth in teeth]
        if not pairs:
            return Check(
                Checks.SMALL_SPROCKET_TEETH, False, "It is offered on no small sprocket that the ratio allows."
            )
        # The chain speed follows from the driver's teeth, whichever sprocket that is.
        per_tooth, first = chain_speed(chain.pitch, 1, self.duty.asked.driver_rpm), pairs[0]
        limit = curve.ceiling if curve else min(slow_speed.top_speed(chain), chain.allowable_speed or inf)
        top = limit * (SPEED_ALLOWANCE if curve else 1 + 1e-9)
        self.pairs = pairs[: bisect_right(pairs, top / per_tooth, key=_DRIVER_TEETH)]
        if self.pairs and (self._unit(0)[0] or self._rated_pairs()):
            return None
        if curve and not is_too_fast(curve, first.teeth, first.rpm):
            return Check(Checks.MISSING_DATA, False, "Its rating table has no cells for this speed.")
        name = speed_limit_name(chain, curve, first.teeth) if curve else "limit for sizing by allowable load"
        message = f"Even on {first.teeth} teeth it runs at {{value}}, past the {name}, {{limit}}."
        code, limit = (Checks.ALLOWABLE_SPEED, curve.speed_limit(first.teeth)) if curve else (Checks.SLOW_SPEED, limit)
        return shortfall(code, message, per_tooth * first.driver_teeth, limit, SPEED)

    def _rated_pairs(self) -> list[Pair]:
        """Drop the largest pairs that have no rating. It waits until one past the first is needed."""
        while self.pairs and not self._unit(len(self.pairs) - 1)[0]:
            self.pairs.pop()
        return self.pairs

    def best(self, member: Member) -> Outcome:
        """The first pair that carries the power and fits."""
        if self.barrier:
            return self.barrier
        carries = at_most(self.needed, self.carried(member, 0))
        if carries and not self.limits_room:
            return self.pairs[0]
        self._rated_pairs()
        start = 0 if carries else self.next_to_carry(member, 0)
        if start is None:
            most = max(self.peaks(), key=partial(self.carried, member))
            code = Checks.RATED_POWER if self.curve else Checks.ALLOWABLE_LOAD
            return self._too_weak(code, member, most, "the most that it can")
        while self.limits_room:
            if start not in self.fits:
                self.fits[start] = first_that_fits(self.brief, self.sample, self.offset_link, self.pairs[start:])
            if isinstance(found := self.fits[start], Check) or found is self.pairs[start]:
                return found
            # The larger pair that fits can carry less than the smaller: by galling, or by a table's rounding.
            index = self.pairs.index(found)
            if (start := index if self._carries(member, index) else self.next_to_carry(member, index)) is None:
                return self._too_weak(Checks.RATED_POWER, member, index, "the fewest that fit")
        return self.pairs[start]

    def _too_weak(self, code: Checks, member: Member, index: int, why: str) -> Check:
        design, carried, on = self.duty.design_power, self.carried(member, index), f"{self.pairs[index].teeth} teeth"
        if self.brief.max_utilization and at_most(design, carried):
            message = f"Its utilization is {{value}}, over the {{limit}} asked for, even on {on}."
            return shortfall(Checks.MAX_UTILIZATION, message, design / carried, self.brief.max_utilization, None)
        return shortfall(code, f"It needs {{value}}, and carries {{limit}} on {on}, {why}.", design, carried, POWER)

    def peaks(self) -> range:
        """The pairs among which a chain carries the most: the last, unless the power can fall as the teeth rise."""
        if self._peaks is None:
            last = len(self.pairs) - 1
            self._peaks = range(0 if last and self._can_fall(last) else last, last + 1)
        return self._peaks

    def _can_fall(self, last: int) -> bool:
        before, end = self._unit(last - 1), self._unit(last)
        speeds_up = self.pairs[last].rpm > self.duty.asked.driver_rpm  # The small sprocket's rpm then varies.
        estimated = self.curve is not None and self.curve.estimated
        changes_method = estimated and (self._unit(0)[-1] != end[-1] or self.brief.max_utilization is not None)
        return speeds_up or changes_method or end[0] < before[0]

    def next_to_carry(self, member: Member, low: int) -> int | None:
        """Index of the first pair after `low` that carries the power."""
        high, carries = len(self.pairs) - 1, partial(self._carries, member)
        if len(self.peaks()) > 1:
            return next(filter(carries, range(low + 1, high + 1)), None)
        return bisect_left(range(high), True, low + 1, key=carries) if low < high and carries(high) else None

    def _carries(self, member: Member, index: int) -> bool:
        return at_most(self.needed, self.carried(member, index))

    def carried(self, member: Member, index: int) -> float:
        """The design power that a chain carries on a pair."""
        per_strand, at_load, slowly, role = self.units.get(index) or self._unit(index)
        rated = min(per_strand * member.strand_factor, at_load * member.printed_load)
        if role == "none":
            return rated
        if role == "instead":
            return rated if at_most(self.duty.design_power, rated) else max(rated, slowly * member.load)
        return slowly * member.load if self.curve and self.curve.estimated else min(rated, slowly * member.load)

    def _unit(self, index: int) -> tuple[float, float, float, SlowSpeedRole]:
        """What a strand carries on a pair by rating, and a kN of load in plain tension and by the slow-speed method."""
        if index not in self.units:
            pair, curve = self.pairs[index], self.curve
            speed = chain_speed(self.sample.pitch, pair.teeth, pair.rpm)
            role = slow_speed_role(curve, self.sample, pair.rpm, speed) if curve else "too"
            rating = (curve.power(pair.teeth, pair.rpm) or 0.0) * self.rating_left if curve else inf
            slowly = 0.0 if role == "none" else slow_power(self.catalog, self.duty, self.load_left, speed, pair.teeth)
            self.units[index] = rating, power_at_load(self.load_left, speed), slowly, role
        return self.units[index]
