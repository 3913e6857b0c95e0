"""Top chain conveyors: goods stand on top plates or on snap covers."""

from dataclasses import dataclass
from functools import partial
from math import inf
from typing import Any

from ...catalog.index import Catalog
from ...catalog.records import Chain, TopKind
from ...fields.parts import Part
from ...fields.types import Distance, Force, example
from ...sizing.selection import Candidate, Search, Selection, select
from ...worksheet import Worksheet
from ..parts.chains import TOP_CHAIN, conveyor_chain
from ..parts.conditions import NamedChain, SeriesFilter
from ..parts.duty import duty_of, fit_chain
from ..parts.head_shaft import bill_for, head_shaft
from ..parts.ranking import Wanted, search_in
from ..parts.results import ConveyorResult
from ..parts.strength import check_tension
from ..parts.supports import check_item_mass
from ..parts.surroundings import check_surroundings
from .conditions import TopConditions, TopFigures, top_of
from .guides import Width, check_loads, check_materials, check_width, covers_goods
from .tension import TopFriction, load_on_run, pull_on_wearstrip

_EXAMPLE: dict[str, Any] = {
    "speed": "30 m/min",
    "length": "12 m",
    "load_per_length": "15 kg/m",
    "accumulating_length": "4 m",
    "goods": "cans",
    "wearstrip": "uhmwpe",
    "item_width": "66 mm",
}


class TopChainRequest(TopFigures, TopConditions, NamedChain):
    """A top plate or snap cover chain, its goods and its wearstrip."""

    model_config = example(chain="TN826-LMC-NP", **_EXAMPLE)


class TopChainSelectionRequest(TopConditions, SeriesFilter):
    """Goods and a wearstrip, and the top chains to choose from."""

    model_config = example(series=["tn", "ts"], **_EXAMPLE)


@dataclass(slots=True)
class TopChainTension(ConveyorResult):
    """A top chain conveyor's tension, power and loads."""

    top_kind: TopKind
    """Whether the top plate or the snap cover formula was used."""
    accumulating_length: Distance
    """The part of the length over which goods wait."""
    width: Part[Width]
    top_friction: Part[TopFriction]
    cover_load: Force | None
    """Load on a snap cover per pitch; null for plates."""


class TopChainCandidate(Candidate[TopChainTension]):
    """A chain that passes every check on a top chain conveyor."""


class TopChainSelection(Selection[TopChainCandidate]):
    """Chains for a top chain conveyor, narrowest first."""


def calculate(request: TopChainRequest, catalog: Catalog, ws: Worksheet) -> TopChainTension:
    """Top chain conveyor tension.

    Tension and power of top plate or snap cover chain, each by its own formula and with accumulation, checked against
    the allowable load, the plate and wearstrip material guides, the width of the goods and the snap cover's load.
    """
    return _size(request, request, catalog, conveyor_chain(catalog, request.chain, request.roller, TOP_CHAIN), ws)


def choose(request: TopChainSelectionRequest, catalog: Catalog, ws: Worksheet) -> TopChainSelection:
    """Top chain selection.

    Every top plate and snap cover chain that passes all the checks of the tension route, with the narrowest top that
    is wider than the goods first.
    """
    found = select(ws, search(request, catalog, ws), TopChainCandidate)
    return TopChainSelection(found.candidates, found.rejected)


def search(request: TopChainSelectionRequest, catalog: Catalog, ws: Worksheet) -> Search[TopChainTension]:
    load_on_run(request, Worksheet())
    duty = duty_of(request, request.speed, catalog, Worksheet())
    rank = partial(_ranked, request)
    return search_in(rank, duty, request, partial(_size, request, TopFigures(), catalog), ws)


def _size(
    request: TopConditions, own: TopFigures, catalog: Catalog, chain: Chain | None, ws: Worksheet
) -> TopChainTension:
    top = top_of(chain, own)
    load = load_on_run(request, ws)
    duty = duty_of(request, request.speed, catalog, ws)
    conveyor = fit_chain(duty, chain, own, ws)
    pull, friction = pull_on_wearstrip(conveyor, top, load)
    sized = check_tension(conveyor, pull)
    check_surroundings(conveyor)
    shaft = head_shaft(conveyor, pull)
    check_materials(conveyor, top)
    width = check_width(conveyor, top)
    check_item_mass(conveyor, load)
    cover_load, roller_load = check_loads(conveyor, top)
    bill = bill_for(conveyor, shaft)
    return TopChainTension(
        sized, shaft, bill, roller_load, top.kind, request.accumulating_length, width, friction, cover_load
    )


def _ranked(request: TopConditions, wanted: Wanted) -> tuple[Chain, ...]:
    def by_width(chain: Chain) -> tuple[bool, float]:
        width = (chain.top and chain.top.width) or inf
        return not covers_goods(request.chains, width, request.item_width or 0), width

    return wanted.ranked(wanted.chains(TOP_CHAIN), by_width)
