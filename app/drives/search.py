"""The search for each chain's best sprockets, on bare functions.

It rests on this: with more teeth a chain carries more and takes a larger shaft, but runs faster and needs more room.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import inf
from operator import attrgetter

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.drives.capacity import check_suitability, slow_power
from app.drives.curves import Curve, curve_of, speed_limit_name
from app.drives.duty import DriveConditions, Duty
from app.drives.rating import OFFSET_LINK_RATING
from app.drives.shortfall import Shortfall
from app.drives.space import bore_misfit, space_misfit
from app.formulas.geometry import chain_speed
from app.formulas.rating import rated_power
from app.formulas.slow_speed import derated_load
from app.formulas.transmission import driven_rpm, power_at_load
from app.problems import MissingData
from app.sizing import slow_speed
from app.sizing.chain import is_drive_chain, is_unbranded
from app.sizing.old_selection import failed_check
from app.sizing.sprockets import MAX_RATIO, MAX_TEETH
from app.sizing.strength import allowable_load
from app.units import POWER, SPEED
from app.worksheet import Check, Checks, Worksheet


@dataclass(slots=True)
class Pair:
    """Two sprockets, with the teeth and rpm of the smaller."""

    teeth: int
    rpm: float
    driver_teeth: int
    driven_teeth: int


def sprocket_pairs(driver_rpm: float, wanted_rpm: float, small_teeth: Iterable[int]) -> list[Pair]:
    """For each small sprocket, the large one nearest the ratio, where one stage allows it."""
    ratio = max(driver_rpm / wanted_rpm, wanted_rpm / driver_rpm)
    pairs = []
    for small in small_teeth:
        large = int(small * ratio + 0.5 + 1e-9)
        if large > MAX_TEETH:
            break
        if large > MAX_RATIO * small:
            continue
        if driver_rpm >= wanted_rpm:
            pairs.append(Pair(small, driver_rpm, small, large))
        else:
            pairs.append(Pair(small, driven_rpm(driver_rpm, large, small), large, small))
    return pairs


@dataclass(frozen=True, slots=True)
class Family:
    """Chains that differ only in their strength, so that one pass over the sprockets serves them all."""

    curve: Curve | None
    """None sizes them by the slow-speed method."""
    chains: tuple[Chain, ...]
    teeth: range
    """The small sprockets that they are offered on."""
    plain: bool
    """Whether they need no more checking when nothing is asked about the surroundings."""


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
    return tuple(_family(curve, group) for (curve, _), group in groups.items())


def _family(curve: Curve | None, chains: list[Chain]) -> Family:
    sample = chains[0]
    rated = curve.teeth if curve else range(MAX_TEETH + 1)
    teeth = range(max(rated.start, sample.min_teeth or 0), rated.stop)
    plain = is_drive_chain(sample) and sample.temperature_rule != "heat_resistant"
    return Family(curve, tuple(sorted(chains, key=attrgetter("strands"))), teeth, plain)


Outcome = Pair | Check
"""A chain's best sprockets, or the check that stops it."""

_TEETH, _DRIVER_TEETH = attrgetter("teeth"), attrgetter("driver_teeth")


@dataclass(slots=True)
class _Demands:
    """What every trial asks of the request, read once."""

    driver_rpm: float
    offset_link: bool
    surroundings: bool
    """Whether a temperature, a substance or freedom from lubrication is asked for."""
    room: bool
    """Whether shafts or space limit the sprockets."""


def search(catalog: Catalog, duty: Duty, families: Iterable[Family], pairs: list[Pair]) -> list[tuple[Chain, Outcome]]:
    """Every chain's outcome among `pairs`, which come smallest first."""
    outcomes: list[tuple[Chain, Outcome]] = []
    asked = duty.asked
    demands = _Demands(
        asked.driver_rpm,
        asked.offset_link,
        bool(asked.temperature is not None or asked.substance or asked.lube_free),
        bool(asked.driver_shaft or asked.driven_shaft or asked.center_distance or asked.max_length),
    )
    for family in families:
        trial = _Trial(catalog, duty, demands, family, pairs)
        if barrier := trial.unsuited() or trial.keep_usable():
            outcomes += [(chain, barrier) for chain in family.chains]
        else:
            outcomes += trial.outcomes()
    return outcomes


class _Trial:
    """One family against one duty."""

    def __init__(self, catalog: Catalog, duty: Duty, demands: _Demands, family: Family, pairs: list[Pair]) -> None:
        self.catalog, self.duty = catalog, duty
        self.family, self.pairs = family, pairs
        self.demands, self.sample = demands, family.chains[0]
        self.offset_link = demands.offset_link and "one_pitch" in self.sample.offset_links
        self.rating_left = self.load_left = 1.0
        if self.offset_link:
            self.rating_left, self.load_left = (
                OFFSET_LINK_RATING,
                slow_speed.find_offset_link_factor(catalog, True).value,
            )
        self.units: dict[int, tuple[float, float]] = {}
        self.fits: dict[int, Outcome] = {}

    def unsuited(self) -> Check | None:
        """What stops the family on any sprockets."""
        if self.demands.surroundings or not self.family.plain:
            ws = Worksheet()
            try:
                left = check_suitability(ws, self.catalog, self.duty, self.sample)
            except MissingData:
                return Check(Checks.MISSING_DATA, False, "This chain is rated by temperature: give temperature.")
            if (failure := failed_check(ws)) or left is None:
                return failure
            self.rating_left = rated_power(1.0, 1.0, self.rating_left, left.value)
            self.load_left = derated_load(1.0, left.value, self.load_left)
        if self.family.curve or self.sample.allowable_load or is_unbranded(self.sample):
            return None
        return Check(Checks.MISSING_DATA, False, "No source gives the power rating or allowable load to size it by.")

    def keep_usable(self) -> Check | None:
        """Keep the pairs within the family's teeth and speed, or say why there are none."""
        chain, curve, teeth, pairs = self.sample, self.family.curve, self.family.teeth, self.pairs
        if pairs[0].teeth < teeth.start or pairs[-1].teeth >= teeth.stop:
            pairs = [pair for pair in pairs if pair.teeth in teeth]
        if not pairs:
            return Check(
                Checks.SMALL_SPROCKET_TEETH, False, "It is offered on no small sprocket that the ratio allows."
            )
        limit = curve.speed_limit if curve else min(slow_speed.top_speed(chain), chain.allowable_speed or inf)
        top = curve.top_speed if curve else limit * (1 + 1e-9)
        # The chain speed follows from the driver's teeth, whichever sprocket that is.
        per_tooth = chain_speed(chain.pitch, 1, self.demands.driver_rpm)
        self.pairs = usable = pairs[: bisect_right(pairs, top / per_tooth, key=_DRIVER_TEETH)]
        if not usable:
            name = speed_limit_name(chain, curve) if curve else "limit for sizing by allowable load"
            message = f"Even on {pairs[0].teeth} teeth it runs at {{value}}, past the {name}, {{limit}}."
            code = Checks.ALLOWABLE_SPEED if curve else Checks.SLOW_SPEED
            return Shortfall(code, message, per_tooth * pairs[0].driver_teeth, limit, SPEED)
        while usable and not self._unit(len(usable) - 1)[0]:
            usable.pop()
        return None if usable else Check(Checks.MISSING_DATA, False, "Its rating table has no cells for this speed.")

    def outcomes(self) -> Iterator[tuple[Chain, Outcome]]:
        """Each chain's outcome among the usable pairs."""
        design, most_teeth = self.duty.design_power, self.pairs[-1].teeth
        least = design / (1 + 1e-9)  # as `at_most` allows for float error
        top_strand, top_load = self._unit(len(self.pairs) - 1)
        code = Checks.RATED_POWER if self.family.curve else Checks.ALLOWABLE_LOAD
        too_weak = f"It needs {{value}}, and carries {{limit}} on {most_teeth} teeth, the most that it can use."
        for chain in self.family.chains:
            strands, load = chain.rating.strand_factor if chain.rating else 1.0, chain.allowable_load or inf
            if load == inf and not self.family.curve:
                load = allowable_load(Worksheet(), self.catalog, chain, None, None) or inf
            by_rating, by_load = top_strand * strands, top_load * load
            if by_rating < least or by_load < least:
                yield chain, Shortfall(code, too_weak, design, by_rating if by_rating < by_load else by_load, POWER)
            else:
                yield chain, self._best_from(0, least / strands, least / load)

    def _best_from(self, low: int, per_strand: float, per_load: float) -> Outcome:
        """The first pair from index `low` on that carries this much and fits, given that the last one carries it."""
        start = self._first_to_carry(low, per_strand, per_load)
        if not self.demands.room:
            return self.pairs[start]
        if start not in self.fits:
            step = 1 if self.offset_link else 2
            self.fits[start] = _first_fit(self.duty.asked, self.sample.pitch, step, self.pairs[start:])
        found = self.fits[start]
        if found is self.pairs[start] or isinstance(found, Check):
            return found
        # A table's rounding, or a gap in it, can leave the larger pair that fits carrying less than the smaller one.
        return self._best_from(bisect_left(self.pairs, found.teeth, key=_TEETH), per_strand, per_load)

    def _first_to_carry(self, low: int, per_strand: float, per_load: float) -> int:
        """Index of the first pair from `low` on that carries this much. Most often it is that very one."""
        high, probe = len(self.pairs) - 1, low
        # In a speed-up drive the small sprocket's rpm varies from pair to pair, so bisecting could skip the first.
        uneven = self.pairs[high].rpm > self.demands.driver_rpm
        while low < high:
            by_strand, by_load = self.units.get(probe) or self._unit(probe)
            if by_strand >= per_strand and by_load >= per_load:
                high = probe
            else:
                low = probe + 1
            probe = low if uneven else (low + high) // 2
        return low

    def _unit(self, index: int) -> tuple[float, float]:
        """The design power that the family carries on a pair: by rating per strand, and by allowable load per kN."""
        if known := self.units.get(index):
            return known
        pair, curve = self.pairs[index], self.family.curve
        speed = chain_speed(self.sample.pitch, pair.teeth, pair.rpm)
        if curve:
            unit = (curve.power(pair.teeth, pair.rpm) or 0.0) * self.rating_left, power_at_load(self.load_left, speed)
        else:
            unit = inf, slow_power(self.catalog, self.duty, self.load_left, speed, pair.teeth)
        self.units[index] = unit
        return unit


def _first_fit(asked: DriveConditions, p: float, step: int, pairs: list[Pair]) -> Outcome:
    """The smallest of these pairs, which all carry the power, that takes the shafts and fits the space."""

    def takes_shafts(pair: Pair) -> bool:
        return bore_misfit(asked, p, pair.driver_teeth, pair.driven_teeth) is None

    needs = "carry the power"
    if (asked.driver_shaft or asked.driven_shaft) and not takes_shafts(pairs[0]):
        if misfit := bore_misfit(asked, p, pairs[-1].driver_teeth, pairs[-1].driven_teeth):
            return misfit.as_check(f"The largest sprockets that it can use, {_named(pairs[-1])},")
        pairs = pairs[bisect_left(pairs, True, key=takes_shafts) :]
        needs = "carry the power and take the shafts"
    first = space_misfit(asked, p, pairs[0].driver_teeth, pairs[0].driven_teeth, step)
    if first is None:
        return pairs[0]
    # Rounding to whole links can let a larger pair clear, or fit, where a smaller one just fails.
    for pair in () if first.final else pairs[1:]:
        misfit = space_misfit(asked, p, pair.driver_teeth, pair.driven_teeth, step)
        if misfit is None:
            return pair
        if misfit.final:
            break
    return first.as_check(f"The smallest sprockets that {needs}, {_named(pairs[0])},")


def _named(pair: Pair) -> str:
    return f"{pair.driver_teeth} and {pair.driven_teeth} teeth"
