"""Free-flow conveyors: goods ride on transfer rollers, and can wait while the chain runs on beneath them."""

from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.parts import Part
from ..fields.types import Distance, Force, example
from ..formulas.conveyor_tension import heavier_section
from ..sizing.selection import Candidate, Search, Selection, select
from ..worksheet import Worksheet
from .parts.chains import FREE_FLOW, conveyor_chain
from .parts.conditions import NamedChain, SeriesFilter
from .parts.duty import duty_of, fit_chain
from .parts.head_shaft import bill_for, head_shaft
from .parts.ranking import Wanted, search_in
from .parts.results import ConveyorResult
from .parts.sections import FreeFlowConditions, TransferFigures, Waiting, pull_through, sections_of
from .parts.strength import check_tension
from .parts.supports import check_item_mass, lay_goods
from .parts.surroundings import check_surroundings
from .parts.transfer_rollers import check_base_rollers, check_transfer_rollers, transfer_spacing

_EXAMPLE: dict[str, Any] = {
    "speed": "10 m/min",
    "conveying_length": "6 m",
    "conveying_load": "20 kg/m",
    "accumulating_length": "4 m",
    "accumulating_load": "50 kg/m",
    "chains": 2,
    "item_mass": "15 kg",
    "item_length": "300 mm",
}


class FreeFlowRequest(TransferFigures, FreeFlowConditions, NamedChain):
    """An outboard roller, top roller or Double Plus chain, and its two sections."""

    model_config = example(chain="RF2040R-LMC-SRP", **_EXAMPLE)


class FreeFlowSelectionRequest(FreeFlowConditions, SeriesFilter):
    """The two sections of a free-flow conveyor, and the chains to choose from."""

    model_config = example(series=["lmc-srp", "lmc-trp"], **_EXAMPLE)


@dataclass(slots=True)
class FreeFlowTension(ConveyorResult):
    """A free-flow conveyor's tension, power and loads."""

    conveying_length: Distance
    """Length over which the goods move with the chain."""
    accumulating_length: Distance
    """Length over which the goods wait."""
    waiting: Part[Waiting]
    transfer_roller_load: Force | None
    """Load on one transfer roller; null if the pitch is unknown."""


class FreeFlowCandidate(Candidate[FreeFlowTension]):
    """A chain that passes every check on a free-flow conveyor."""


class FreeFlowSelection(Selection[FreeFlowCandidate]):
    """Chains for a free-flow conveyor, smallest first."""


def calculate(request: FreeFlowRequest, catalog: Catalog, ws: Worksheet) -> FreeFlowTension:
    """Free-flow conveyor tension.

    Tension and power of outboard roller, top roller or Double Plus chain with a conveying and an accumulating section,
    checked against the chain's allowable load and the loads of its base and transfer rollers.
    """
    return _size(request, request, catalog, conveyor_chain(catalog, request.chain, request.roller, FREE_FLOW), ws)


def choose(request: FreeFlowSelectionRequest, catalog: Catalog, ws: Worksheet) -> FreeFlowSelection:
    """Free-flow chain selection.

    Every free-flow chain that passes all the checks of the tension route, smallest first. When an item is given, chain
    with no printed transfer roller load goes last.
    """
    found = select(ws, search(request, catalog, ws), FreeFlowCandidate)
    return FreeFlowSelection(found.candidates, found.rejected)


def search(request: FreeFlowSelectionRequest, catalog: Catalog, ws: Worksheet) -> Search[FreeFlowTension]:
    sections_of(request, Worksheet())
    duty = duty_of(request, request.speed, catalog, Worksheet())
    rank = partial(_ranked, bool(request.item_length or request.transfer_rollers_per_item))
    return search_in(rank, duty, request, partial(_size, request, TransferFigures(), catalog), ws)


def _size(
    request: FreeFlowConditions, own: TransferFigures, catalog: Catalog, chain: Chain | None, ws: Worksheet
) -> FreeFlowTension:
    sections = sections_of(request, ws)
    duty = duty_of(request, request.speed, catalog, ws)
    conveyor = fit_chain(duty, chain, own, ws)
    pull, waiting = pull_through(conveyor, sections)
    spacing = transfer_spacing(conveyor)
    sized = check_tension(conveyor, pull)
    check_surroundings(conveyor)
    shaft = head_shaft(conveyor, pull, spacing)
    goods = lay_goods(conveyor, ws.compute(heavier_section, sections.w1, sections.w2), sections.length)
    check_item_mass(conveyor, sections.load)
    transfer = check_transfer_rollers(conveyor, goods, spacing)
    roller_load = check_base_rollers(conveyor, goods, transfer)
    bill = bill_for(conveyor, shaft)
    return FreeFlowTension(
        sized, shaft, bill, roller_load, sections.C1, sections.C2, waiting, transfer.load if transfer else None
    )


@lru_cache(maxsize=64)
def _ranked(item_given: bool, wanted: Wanted) -> tuple[Chain, ...]:
    def unrated(chain: Chain) -> bool:
        printed = chain.transfer_roller and chain.transfer_roller.allowable_load
        return (item_given and not printed) or wanted.lacks_mass(chain)

    return wanted.ranked(wanted.chains(FREE_FLOW), unrated)
