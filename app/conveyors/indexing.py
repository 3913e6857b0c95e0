"""Indexing conveyors: a plain conveyor that starts and stops at every feed."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated, Any, Literal, cast

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.conveyors.parts.attachments import check_attachments, named_chain, ranking_for, spacing_of
from app.conveyors.parts.conditions import NamedChain, SeriesFilter, needs
from app.conveyors.parts.duty import Conveyor, Pull, duty_of, fit_chain
from app.conveyors.parts.friction import support_of
from app.conveyors.parts.head_shaft import head_shaft
from app.conveyors.parts.path import AttachmentFigures, PathConditions, path_of, pull_along
from app.conveyors.parts.ranking import search_in
from app.conveyors.parts.roller_loads import check_path_rollers
from app.conveyors.parts.strength import check_tension
from app.conveyors.parts.supports import lay_goods
from app.conveyors.parts.surroundings import check_surroundings
from app.conveyors.plain import ConveyorTension
from app.fields.errors import exactly_one
from app.fields.parts import Part
from app.fields.types import (
    Acceleration,
    Force,
    Length,
    Mass,
    MassOrZero,
    Model,
    Multiplier,
    Speed,
    Time,
    any_case,
    example,
)
from app.formulas import indexing as formulas
from app.problems import InvalidInput
from app.sizing.selection import Candidate, Search, Selection, select
from app.units import ACCELERATION, LENGTH, MASS, SPEED, TIME
from app.worksheet import Checks, Factor, Warnings, Worksheet, at_most
from app.worksheet.numerals import least

_LEAST_CAM_FACTOR = 4.0  # Constant acceleration over half the feed, in half the time

_CamCurve = Literal["modified_sine", "modified_trapezoid"]
CamCurve = Annotated[_CamCurve, any_case(_CamCurve)]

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


class MotionFields(Model):
    cam_curve: CamCurve | None = None
    """The indexer's cam curve. Give this or `cam_factor`, with `feed` and `index_time`; or give `acceleration`."""
    feed: Length | None = None
    """Distance moved in one index."""
    index_time: Time | None = None
    """Time that one index takes, without the dwell."""
    cam_factor: Multiplier | None = None
    """Am, the dimensionless peak acceleration of another cam curve."""
    acceleration: Acceleration | None = None
    """Peak acceleration."""
    speed: Speed | None = None
    """Peak chain speed. With `cam_curve` it may be left out, and the cam's own peak is used if that is higher."""
    sprocket_mass: MassOrZero | None = None
    """Mass of all the sprockets together. Half of it counts."""


class IndexingConditions(PathConditions, MotionFields):
    """A path, its goods and its motion."""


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


@dataclass(slots=True)
class Motion:
    speed: float
    acceleration: float
    cam_factor: Factor | None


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
    motion = _motion_of(request, catalog, Worksheet())
    rank = ranking_for(request)
    duty = duty_of(request, motion.speed, catalog, Worksheet())
    return search_in(rank, duty, request, partial(_size, request, AttachmentFigures(), catalog), ws)


def _size(
    request: IndexingConditions, own: AttachmentFigures, catalog: Catalog, chain: Chain | None, ws: Worksheet
) -> IndexingTension:
    path = path_of(request, ws)
    motion = _motion_of(request, catalog, ws)
    duty = duty_of(request, motion.speed, catalog, ws)
    conveyor = fit_chain(duty, chain, own, ws)
    running = pull_along(conveyor, path)
    pull, inertia = _add_inertia(conveyor, running, motion, request.sprocket_mass)
    sized = check_tension(conveyor, pull)
    check_surroundings(conveyor)
    shaft = head_shaft(conveyor, pull, spacing_of(conveyor))
    goods = lay_goods(conveyor, path.load_per_length, path.length, request.item_spacing)
    attachment = check_attachments(conveyor, path, goods, motion.acceleration)
    roller_load = check_path_rollers(conveyor, path, goods, attachment)
    support, attachment_load = support_of(chain, request.support), attachment.load if attachment else None
    return IndexingTension(sized, shaft, roller_load, path.shape, support, attachment_load, inertia)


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


def _motion_of(request: MotionFields, catalog: Catalog, ws: Worksheet) -> Motion:
    ws.section("Motion")
    exactly_one(request, "cam_curve", "cam_factor", "acceleration")
    if request.acceleration is not None:
        if request.feed or request.index_time:
            detail = "feed and index_time go with a cam: leave them out when acceleration is given."
            raise InvalidInput(detail, "/acceleration", "/feed", "/index_time")
        needs(request, "speed", "acceleration")
        acceleration = ws.given("a", "Peak acceleration", request.acceleration, ACCELERATION)
        return Motion(cast(float, request.speed), acceleration, None)
    needs(request, "feed", "cam_curve", "cam_factor")
    needs(request, "index_time", "cam_curve", "cam_factor")
    needs(request, "speed", "cam_factor")
    feed = ws.given("feed", "Feed", cast(float, request.feed), LENGTH)
    time = ws.given("ti", "Index time", cast(float, request.index_time), TIME)
    table = catalog.tables["cam-curves"]

    def listed() -> Factor:
        gentlest = min(cast(float, row["acceleration_factor"]) for row in table.rows)
        found = table.number("acceleration_factor", curve=request.cam_curve)
        return Factor(found or gentlest, "modelled", table.source)

    factor = ws.factor("Am", "Peak acceleration factor of the cam", request.cam_factor, listed, "cam_factor")
    if request.cam_factor is not None:
        message = "The cam factor, {value}, must be at least {limit}: no motion covers the feed in time with less."
        ws.check_at_least(Checks.CAM_FACTOR, message, factor.value, _LEAST_CAM_FACTOR)
    acceleration = ws.compute(formulas.cam_acceleration, factor.value, feed, time)
    return Motion(_peak_speed(request, feed, time, catalog, ws), acceleration, factor)


def _peak_speed(request: MotionFields, feed: float, time: float, catalog: Catalog, ws: Worksheet) -> float:
    given = request.speed or 0.0
    ratio = catalog.tables["cam-curves"].number("speed_factor", curve=request.cam_curve)
    if ratio is None:
        mean = formulas.cam_speed(1, feed, time)
        if not at_most(mean, given):
            raise InvalidInput(f"speed is the peak, so it must be at least the mean, {least(mean)} m/min.", "/speed")
        return given
    ws.look_up("Vm", "Peak speed factor of the cam", ratio, source="The integral of the cam curve", basis="modelled")
    peak = ws.compute(formulas.cam_speed, ratio, feed, time)
    if given and not at_most(peak, given):
        message = "The speed given, {value}, is below the cam's peak, so {limit} is used."
        ws.warn(Warnings.PEAK_SPEED, message, given, peak, SPEED)
    return max(peak, given)
