"""Indexing conveyors: a plain conveyor that starts and stops at every feed."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.parts import Part
from ..fields.types import Acceleration, Force, Mass, example
from ..formulas import indexing as formulas
from ..sizing.selection import Candidate, Search, Selection, select
from ..units import MASS
from ..worksheet import Factor, Warnings, Worksheet
from .parts.attachments import check_attachments, named_chain, ranking_for, spacing_of
from .parts.conditions import NamedChain, SeriesFilter
from .parts.duty import Conveyor, Pull, duty_of, fit_chain
from .parts.friction import support_of
from .parts.head_shaft import bill_for, head_shaft
from .parts.motion import IndexingConditions, Motion, mean_speed, motion_of
from .parts.path import AttachmentFigures, path_of
from .parts.path_tension import pull_along
from .parts.ranking import search_in
from .parts.roller_loads import check_path_rollers
from .parts.strength import check_tension
from .parts.supports import lay_goods
from .parts.surroundings import check_surroundings
from .plain import ConveyorTension

_EXAMPLE: dict[str, Any] = {
    "cam_curve": "modified_sine",
    "feed": "254 mm",
    "index_time": "1 s",
    "sprocket_mass": "8 kg",
    "load": "60 kg",
    "level_length": "3 m",
    "chains": 2,
    "item_mass": "5 kg",
    "item_length": "150 mm",
}


class IndexingRequest(AttachmentFigures, IndexingConditions, NamedChain):
    """A chain, its path, its goods and how it is indexed."""

    model_config = example(chain="RF2040R-LMC", **_EXAMPLE)


class IndexingSelectionRequest(IndexingConditions, SeriesFilter):
    """A path, its goods and how it is indexed, and the chains to choose from."""

    model_config = example(series=["lmc"], **_EXAMPLE)


@dataclass(slots=True)
class Inertia:
    running_tension: Force
    """Tension from friction and gravity alone."""
    inertia_tension: Force
    """Tension from inertia."""
    accelerated_mass: Mass
    """The goods, the whole loop's moving parts and half the sprockets."""
    acceleration: Acceleration
    """Peak acceleration."""
    cam_factor: Factor | None
    """Am of the cam curve; null if the acceleration was given."""


@dataclass(slots=True)
class IndexingTension(ConveyorTension):
    """An indexing conveyor's tension, power and loads."""

    inertia: Part[Inertia]


class IndexingCandidate(Candidate[IndexingTension]):
    """A chain that passes every check on an indexing conveyor."""


class IndexingSelection(Selection[IndexingCandidate]):
    """Chains for an indexing conveyor, smallest first."""


def calculate(request: IndexingRequest, catalog: Catalog, ws: Worksheet) -> IndexingTension:
    """Indexing conveyor tension.

    A plain conveyor's tension plus the inertia of goods, chain and sprockets, from a cam curve with its feed and time
    or from a given acceleration. Every check of a plain conveyor is made, at the peak speed.
    """
    return _size(request, request, catalog, named_chain(request, request.chain, catalog), ws)


def choose(request: IndexingSelectionRequest, catalog: Catalog, ws: Worksheet) -> IndexingSelection:
    """Indexing conveyor chain selection.

    Every indexing or plain conveyor chain that passes all the checks of the tension route, smallest first.
    """
    found = select(ws, search(request, catalog, ws), IndexingCandidate)
    return IndexingSelection(found.candidates, found.rejected)


def search(request: IndexingSelectionRequest, catalog: Catalog, ws: Worksheet) -> Search[IndexingTension]:
    motion = motion_of(request, catalog, Worksheet())
    rank = ranking_for(request, path_of(request, mean_speed(request, Worksheet()), Worksheet()))
    duty = duty_of(request, motion.speed, catalog, Worksheet())
    return search_in(rank, duty, request, partial(_size, request, AttachmentFigures(), catalog), ws)


def _size(
    request: IndexingConditions, own: AttachmentFigures, catalog: Catalog, chain: Chain | None, ws: Worksheet
) -> IndexingTension:
    path = path_of(request, mean_speed(request, ws), ws)
    motion = motion_of(request, catalog, ws)
    duty = duty_of(request, motion.speed, catalog, ws)
    conveyor = fit_chain(duty, chain, own, ws)
    running = pull_along(conveyor, path)
    pull, inertia = _add_inertia(conveyor, running, motion, request.sprocket_mass)
    sized = check_tension(conveyor, pull)
    check_surroundings(conveyor)
    shaft = head_shaft(conveyor, pull, spacing_of(conveyor))
    goods = lay_goods(conveyor, path.load_per_length, path.length, path.item_spacing)
    attachment = check_attachments(conveyor, path, goods, motion.acceleration)
    roller_load = check_path_rollers(conveyor, path, goods, attachment)
    support, attachment_load = support_of(chain, request.support), attachment.load if attachment else None
    bill = bill_for(conveyor, shaft)
    return IndexingTension(sized, shaft, bill, roller_load, path.shape, support, attachment_load, inertia)


def _add_inertia(conveyor: Conveyor, running: Pull, motion: Motion, sprockets: float | None) -> tuple[Pull, Inertia]:
    ws = conveyor.ws
    ws.section("Inertia")
    loop = ws.compute(formulas.loop_mass, conveyor.moving_mass, running.length)
    if sprockets is None:
        message = "The sprockets' inertia is left out, so the tension is low: give sprocket_mass."
        ws.warn(Warnings.SPROCKET_MASS_ASSUMED, message)
        sprockets = ws.assume("M2", "Mass of the sprockets", 0.0, MASS, source="No sprocket_mass given")
    else:
        ws.given("M2", "Mass of the sprockets", sprockets, MASS)
    mass = ws.compute(formulas.accelerated_mass, running.load, loop, sprockets)
    force = ws.compute(formulas.inertia_tension, mass, motion.acceleration)
    tension = ws.compute(formulas.total_tension, running.tension, force)
    power = ws.compute(formulas.peak_power, running.power, force, motion.speed, conveyor.duty.efficiency)
    inertia = Inertia(running.tension, force, mass, motion.acceleration, motion.cam_factor)
    return replace(running, tension=tension, power=power), inertia
