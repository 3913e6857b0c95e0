"""Propose each chain's best sprockets. The limits are the check's own, applied without its worksheet's record."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import inf
from operator import attrgetter

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.drives.parts.capacity import check_suitability, slow_power
from app.drives.parts.duty import Duty
from app.drives.parts.rated_power import OFFSET_LINK_RATING
from app.drives.parts.rating_curve import Curve, curve_of, speed_limit_name
from app.drives.selection.pairs import Pair, first_that_fits, shortfall
from app.formulas.geometry import chain_speed
from app.formulas.rating import rated_power
from app.formulas.slow_speed import derated_load
from app.formulas.transmission import power_at_load
from app.problems import MissingData
from app.sizing import slow_speed
from app.sizing.chain import is_drive_chain, is_unbranded
from app.sizing.selection import failure_of
from app.sizing.sprockets import MAX_TEETH
from app.sizing.strength import allowable_load
from app.units import POWER, SPEED
from app.worksheet import Check, Checks, Worksheet, at_most

Outcome = Pair | Check
"""A chain's best sprockets, or the check that stops it."""

_DRIVER_TEETH = attrgetter("driver_teeth")


@dataclass(frozen=True, slots=True)
class Member:
    chain: Chain
    strand_factor: float
    load: float
    """The allowable load that bounds it, at room temperature; infinite if none does."""


@dataclass(frozen=True, slots=True)
class Family:
    """Chains that differ only in their strength, so that one pass over the sprockets serves them all."""

    curve: Curve | None
    """None sizes them by the slow-speed method."""
    members: tuple[Member, ...]
    teeth: range
    """The small sprockets that they are offered on."""


def families_of(catalog: Catalog, chains: Iterable[Chain], slow: bool) -> tuple[Family, ...]:
    """The chains, grouped. `slow` sizes even rated chain by its allowable load."""
    groups: dict[tuple[Curve | None, object], list[Chain]] = {}
    for chain in chains:
        traits = (
            (chain.series, chain.pitch, chain.allowable_speed, chain.min_teeth, "one_pitch" in chain.offset_links),
            (chain.temperature_rule, chain.min_temperature, chain.max_temperature),
            (is_drive_chain(chain), chain.lube_free, chain.corrosion_class, chain.allowable_load is None),
        )
        groups.setdefault((None if slow else curve_of(catalog, chain), traits), []).append(chain)
    return tuple(_family(catalog, curve, group) for (curve, _), group in groups.items())


def _family(catalog: Catalog, curve: Curve | None, chains: list[Chain]) -> Family:
    def member(chain: Chain) -> Member:
        load = chain.allowable_load or (None if curve else allowable_load(Worksheet(), catalog, chain, None, None))
        return Member(chain, chain.rating.strand_factor if chain.rating else 1.0, load or inf)

    rated = curve.teeth if curve else range(MAX_TEETH + 1)
    teeth = range(max(rated.start, chains[0].min_teeth or 0), rated.stop)
    return Family(curve, tuple(map(member, sorted(chains, key=attrgetter("strands")))), teeth)


def propose(
    catalog: Catalog, duty: Duty, families: Iterable[Family], pairs: Sequence[Pair]
) -> Iterator[tuple[Chain, Outcome]]:
    """Every chain's outcome among `pairs`, which come smallest first."""
    for family in families:
        search = _FamilySearch(catalog, duty, family)
        barrier = search.unsuited() or search.keep_usable(pairs)
        for member in family.members:
            yield member.chain, barrier or search.best(member)


class _FamilySearch:
    """One family against one duty. With more teeth a chain carries more, but runs faster and needs more room."""

    def __init__(self, catalog: Catalog, duty: Duty, family: Family) -> None:
        self.catalog, self.duty, self.family = catalog, duty, family
        self.sample, self.curve = family.members[0].chain, family.curve
        self.offset_link = duty.asked.offset_link and "one_pitch" in self.sample.offset_links
        self.rating_left = self.load_left = 1.0
        self.pairs: Sequence[Pair] = ()
        self.units: dict[int, tuple[float, float]] = {}
        self.fits: dict[int, Outcome] = {}

    def unsuited(self) -> Check | None:
        """What stops the family on any sprockets. Otherwise, notes what its surroundings and links leave of it."""
        ws = Worksheet()
        try:
            left = check_suitability(ws, self.catalog, self.duty, self.sample)
        except MissingData:
            return Check(Checks.MISSING_DATA, False, "This chain is rated by temperature: give temperature.")
        if left is None or not ws.passed:
            return failure_of(ws)
        if not (self.curve or self.sample.allowable_load or is_unbranded(self.sample)):
            return Check(
                Checks.MISSING_DATA, False, "No source gives the power rating or allowable load to size it by."
            )
        self.rating_left = self.load_left = left.value
        if self.offset_link:
            self.rating_left = rated_power(1.0, 1.0, OFFSET_LINK_RATING, left.value)
            self.load_left = derated_load(1.0, left.value, slow_speed.find_offset_link_factor(self.catalog, True).value)
        return None

    def keep_usable(self, pairs: Sequence[Pair]) -> Check | None:
        """Keep the pairs within the family's teeth and speed, or say why there are none."""
        chain, curve, teeth = self.sample, self.curve, self.family.teeth
        if pairs[0].teeth < teeth.start or pairs[-1].teeth >= teeth.stop:
            pairs = [pair for pair in pairs if pair.teeth in teeth]
        if not pairs:
            return Check(
                Checks.SMALL_SPROCKET_TEETH, False, "It is offered on no small sprocket that the ratio allows."
            )
        limit = curve.speed_limit if curve else min(slow_speed.top_speed(chain), chain.allowable_speed or inf)
        top = curve.top_speed if curve else limit * (1 + 1e-9)
        # The chain speed follows from the driver's teeth, whichever sprocket that is.
        per_tooth = chain_speed(chain.pitch, 1, self.duty.asked.driver_rpm)
        self.pairs = usable = list(pairs[: bisect_right(pairs, top / per_tooth, key=_DRIVER_TEETH)])
        if not usable:
            name = speed_limit_name(chain, curve) if curve else "limit for sizing by allowable load"
            message = f"Even on {pairs[0].teeth} teeth it runs at {{value}}, past the {name}, {{limit}}."
            code = Checks.ALLOWABLE_SPEED if curve else Checks.SLOW_SPEED
            return shortfall(code, message, per_tooth * pairs[0].driver_teeth, limit, SPEED)
        while usable and not self.carried(self.family.members[0], len(usable) - 1):
            usable.pop()
        return None if usable else Check(Checks.MISSING_DATA, False, "Its rating table has no cells for this speed.")

    def best(self, member: Member) -> Outcome:
        """The first pair that carries the power and fits."""
        design, last = self.duty.design_power, len(self.pairs) - 1
        if not at_most(design, most := self.carried(member, last)):
            code = Checks.RATED_POWER if self.curve else Checks.ALLOWABLE_LOAD
            message = f"It needs {{value}}, and carries {{limit}} on {self.pairs[last].teeth} teeth"
            return shortfall(code, f"{message}, the most that it can use.", design, most, POWER)
        start = self.first_to_carry(member, 0)
        while self.duty.asked.limits_room:
            if start not in self.fits:
                self.fits[start] = first_that_fits(self.duty.asked, self.sample, self.offset_link, self.pairs[start:])
            if isinstance(found := self.fits[start], Check) or found is self.pairs[start]:
                return found
            # A table's rounding, or a gap in it, can leave the larger pair that fits carrying less than the smaller.
            start = self.first_to_carry(member, self.pairs.index(found))
        return self.pairs[start]

    def first_to_carry(self, member: Member, low: int) -> int:
        """Index of the first pair from `low` on that carries the power. Most often it is that very one."""
        high, probe = len(self.pairs) - 1, low
        # In a speed-up drive the small sprocket's rpm varies from pair to pair, so bisecting could skip the first.
        uneven = self.pairs[high].rpm > self.duty.asked.driver_rpm
        while low < high:
            if at_most(self.duty.design_power, self.carried(member, probe)):
                high = probe
            else:
                low = probe + 1
            probe = low if uneven else (low + high) // 2
        return low

    def carried(self, member: Member, index: int) -> float:
        """The design power that a chain carries on a pair."""
        per_strand, per_load = self.units.get(index) or self._unit(index)
        return min(per_strand * member.strand_factor, per_load * member.load)

    def _unit(self, index: int) -> tuple[float, float]:
        """The same for the family: by rating for each strand, and by allowable load for each kN."""
        pair = self.pairs[index]
        speed = chain_speed(self.sample.pitch, pair.teeth, pair.rpm)
        if self.curve:
            rating = self.curve.power(pair.teeth, pair.rpm) or 0.0
            self.units[index] = rating * self.rating_left, power_at_load(self.load_left, speed)
        else:
            self.units[index] = inf, slow_power(self.catalog, self.duty, self.load_left, speed, pair.teeth)
        return self.units[index]
