"""Plain conveyors: goods ride on the chain, its attachments or its slats."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.parts import Part
from ..fields.types import Force, example
from ..sizing.selection import Candidate, Search, Selection, select
from ..worksheet import Worksheet
from .parts.attachments import check_attachments, named_chain, ranking_for, spacing_of
from .parts.conditions import NamedChain, SeriesFilter, SteadySpeed
from .parts.duty import duty_of, fit_chain
from .parts.friction import Support, support_of
from .parts.head_shaft import bill_for, head_shaft
from .parts.path import AttachmentFigures, PathConditions, Shape, path_of
from .parts.path_tension import pull_along
from .parts.ranking import search_in
from .parts.results import ConveyorResult
from .parts.roller_loads import check_path_rollers
from .parts.strength import check_tension
from .parts.supports import lay_goods
from .parts.surroundings import check_surroundings

_EXAMPLE: dict[str, Any] = {
    "speed": "20 m/min",
    "load": "400 kg",
    "level_length": "10 m",
    "chains": 2,
    "extra_mass_per_length": "3 kg/m",
    "item_mass": "20 kg",
    "item_length": "300 mm",
}


class _Conditions(PathConditions, SteadySpeed):
    """A path, its goods and their speed."""


class ConveyorRequest(AttachmentFigures, _Conditions, NamedChain):
    """A chain, its path and its goods. The layout follows from the lengths that are given."""

    model_config = example(chain="RF2040S-LMC", **_EXAMPLE)


class ConveyorSelectionRequest(_Conditions, SeriesFilter):
    """A path and its goods, and the chains to choose from."""

    model_config = example(series=["lmc"], **_EXAMPLE)


@dataclass(slots=True)
class ConveyorTension(ConveyorResult):
    """A plain conveyor's tension, power and loads."""

    shape: Part[Shape]
    support: Support
    """Whether the chain rolls or slides."""
    attachment_load: Force | None
    """Load on one attachment; null if there is none or the request cannot tell."""


class ConveyorCandidate(Candidate[ConveyorTension]):
    """A chain that passes every check on a plain conveyor."""


class ConveyorSelection(Selection[ConveyorCandidate]):
    """Chains for a plain conveyor, smallest first."""


def calculate(request: ConveyorRequest, catalog: Catalog, ws: Worksheet) -> ConveyorTension:
    """Conveyor tension.

    Tension and power of a horizontal, vertical, inclined, or horizontal then inclined conveyor, checked against the
    chain's allowable load, its roller and attachment loads, and its limits of speed and surroundings.
    """
    return _size(request, request, catalog, named_chain(request, request.chain, catalog), ws)


def choose(request: ConveyorSelectionRequest, catalog: Catalog, ws: Worksheet) -> ConveyorSelection:
    """Conveyor chain selection.

    Every chain that passes all the checks of the tension route, smallest first, each with its own mass, attachments
    and friction.
    """
    found = select(ws, search(request, catalog, ws), ConveyorCandidate)
    return ConveyorSelection(found.candidates, found.rejected)


def search(request: ConveyorSelectionRequest, catalog: Catalog, ws: Worksheet) -> Search[ConveyorTension]:
    rank = ranking_for(request, path_of(request, request.speed, Worksheet()))
    duty = duty_of(request, request.speed, catalog, Worksheet())
    return search_in(rank, duty, request, partial(_size, request, AttachmentFigures(), catalog), ws)


def _size(
    request: _Conditions, own: AttachmentFigures, catalog: Catalog, chain: Chain | None, ws: Worksheet
) -> ConveyorTension:
    path = path_of(request, request.speed, ws)
    duty = duty_of(request, request.speed, catalog, ws)
    conveyor = fit_chain(duty, chain, own, ws)
    pull = pull_along(conveyor, path)
    sized = check_tension(conveyor, pull)
    check_surroundings(conveyor)
    shaft = head_shaft(conveyor, pull, spacing_of(conveyor))
    goods = lay_goods(conveyor, path.load_per_length, path.length, path.item_spacing)
    attachment = check_attachments(conveyor, path, goods)
    roller_load = check_path_rollers(conveyor, path, goods, attachment)
    support, attachment_load = support_of(chain, request.support), attachment.load if attachment else None
    bill = bill_for(conveyor, shaft)
    return ConveyorTension(sized, shaft, bill, roller_load, path.shape, support, attachment_load)
