"""Search the ways to split a ratio into stages, for the trains with the least chain."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf

from ...catalog.records import Chain
from ...catalog.sprocket_forms import stock_teeth
from ...formulas.geometry import chain_speed
from ...formulas.service import chain_mass
from ...formulas.slow_speed import tension_from_power
from ...formulas.transmission import driven_rpm
from ...sizing.chain import find_mass
from ...sizing.tips import Tips
from ...units import rounded
from ...worksheet import Check
from ..parts.duty import DriveConditions
from ..parts.space import FEWEST_CENTERS, USUAL_CENTERS, links_in_space
from ..selection.brief import Brief
from ..selection.families import Family
from ..selection.pairs import Pair, PairLists
from ..selection.proposals import FamilySearch
from ..selection.ranking import USUAL_TEETH, confirmed
from .splits import SPEED_TOLERANCE, even_splits, stock_ratios, stock_splits

KEPT = 3

_ROUNDING = 1.05  # More than whole teeth can add to a speed.
_EXACT = 0.01  # percent
_SPLITS = {2: 24, 3: 7}
"""Ratios tried for each stage but the last, by the stages in the train."""


@dataclass(slots=True)
class Stage:
    brief: Brief
    chain: Chain
    pair: Pair
    mass: float

    @property
    def driven_rpm(self) -> float:
        """As the answer states it, so that the next stage has the same verdict when it is checked on its own."""
        return rounded(driven_rpm(self.brief.duty.asked.driver_rpm, self.pair.driver_teeth, self.pair.driven_teeth))


Train = tuple[Stage, ...]


def mass_of(train: Train) -> float:
    return sum(stage.mass for stage in train)


class TrainSearch:
    """Depth first from the driving shaft. The last stage makes up what the others leave of the ratio."""

    def __init__(self, whole: Brief, families: Sequence[Family], stages: int) -> None:
        self.whole, self.stages = whole, stages
        self.families = [(family, _masses(whole, family)) for family in families]
        lists = {stock_teeth(whole.catalog, family.members[0].chain) for family in families if whole.stock_teeth}
        self.stock_ratios = stock_ratios(each.counts for each in lists if each)
        self.found: dict[tuple[str, ...], Train] = {}
        """The lightest train on each set of chains."""
        self.obstacle: Brief | None = None
        """The furthest stage for which no chain was found."""
        self._reached = -1

    def lightest(self) -> list[Train]:
        self._extend((), self.whole.duty.asked.driver_rpm)
        return sorted(self.found.values(), key=mass_of)[:KEPT]

    def _extend(self, train: Train, rpm: float) -> None:
        if len(train) == self.stages:
            key = tuple(stage.chain.part_number for stage in train)
            self.found[key] = min(self.found.get(key, train), train, key=mass_of)
            return
        seen = set()
        for wanted in self._speeds(rpm, self.stages - len(train)):
            brief = self._brief(len(train), rpm, wanted)
            pairs = PairLists(brief, USUAL_TEETH)
            if isinstance(pairs.free, Check):
                continue
            stage = self._lightest_stage(brief, pairs, pairs.free, self._mass_to_beat() - mass_of(train))
            if stage is None:
                if len(train) > self._reached:
                    self.obstacle, self._reached = brief, len(train)
            elif (teeth := (stage.pair.driver_teeth, stage.pair.driven_teeth)) not in seen:
                seen.add(teeth)
                self._extend((*train, stage), stage.driven_rpm)

    def _mass_to_beat(self) -> float:
        return sorted(map(mass_of, self.found.values()))[KEPT - 1] if len(self.found) >= KEPT else inf

    def _speeds(self, rpm: float, left: int) -> Iterator[float]:
        """Speeds to try for the next shaft, with `left` stages to go."""
        end = self.whole.wanted_rpm
        if left == 1:
            yield end
            return
        ratio, count = max(rpm / end, end / rpm), _SPLITS[self.stages]
        stock = self.whole.stock_teeth
        for split in stock_splits(ratio, left, count, self.stock_ratios) if stock else even_splits(ratio, left, count):
            yield rpm / split if rpm >= end else rpm * split

    def _brief(self, index: int, rpm: float, wanted: float) -> Brief:
        """A stage carries the whole power. The caller's shafts are the first and the last."""
        duty, last = self.whole.duty, index == self.stages - 1
        own = {
            "driver_rpm": rpm,
            "driven_rpm": None,
            "driver_shaft": duty.asked.driver_shaft if index == 0 else None,
            "driven_shaft": duty.asked.driven_shaft if last else None,
        }
        tolerance = SPEED_TOLERANCE if last else _EXACT if self.whole.stock_teeth else None
        duty = replace(duty, asked=duty.asked.model_copy(update=own))
        return replace(self.whole, duty=duty, wanted_rpm=wanted, tolerance=tolerance)

    def _lightest_stage(self, brief: Brief, pairs: PairLists, span: Sequence[Pair], below: float) -> Stage | None:
        """A chain is lightest on the fewest teeth that pass, and those are what a selection proposes.

        Two bounds spare most chains a search: none is shorter than on the first pair of `span`, and none carries more
        than its allowable load does at the speed of the last.
        """
        asked, best = brief.duty.asked, None
        for family, masses in self.families:
            pitch, search = family.members[0].chain.pitch, None
            shortest, fastest = _least_length(asked, pitch, span[0]), chain_speed(pitch, span[-1].teeth, span[-1].rpm)
            least_load = tension_from_power(brief.duty.design_power, fastest * _ROUNDING)
            for member, per_length in zip(family.members, masses, strict=True):
                if per_length * shortest >= below or member.printed_load < least_load:
                    continue
                chain, search = member.chain, search or FamilySearch(brief, family, pairs)
                if isinstance(pair := confirmed(brief, pairs, chain, search.best(member)), Pair):
                    tips, step = Tips.of(brief.catalog, chain, chain.pitch), 1 if search.offset_link else 2
                    links = links_in_space(asked, tips, pair.driver_teeth, pair.driven_teeth, step)
                    if (mass := chain_mass(per_length, chain.pitch, links)) < below:
                        best, below = Stage(brief, chain, pair, mass), mass
        return best


def _least_length(asked: DriveConditions, pitch: float, smallest: Pair) -> float:
    """In m. No chain on these sprockets or larger ones is shorter."""
    centers = asked.center_distance or (FEWEST_CENTERS if asked.max_length else USUAL_CENTERS) * pitch
    return (2 * centers + pitch * (smallest.driver_teeth + smallest.driven_teeth) / 2) / 1000


def _masses(whole: Brief, family: Family) -> list[float]:
    """Each member's mass per length. A chain with none cannot be ranked, so it is never the lightest."""
    return [mass.value if (mass := find_mass(whole.catalog, member.chain)) else inf for member in family.members]
