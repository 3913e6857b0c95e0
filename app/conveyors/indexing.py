"""Indexing conveyors: a plain conveyor that starts and stops at every feed."""

from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal, cast

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.conveyors.fields import NamedChain, SeriesFilter
from app.conveyors.friction import support_of
from app.conveyors.job import needs, start
from app.conveyors.path import PathConditions, path_of, pull_along
from app.conveyors.plain import (
    CATALOG_FIGURES,
    AttachmentFigures,
    ConveyorTension,
    conclude_path,
    named_chain,
    ranked_chains,
)
from app.conveyors.search import search
from app.fields.errors import exactly_one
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
from app.sizing.old_selection import Candidate, Rejection
from app.units import ACCELERATION, LENGTH, MASS, SPEED, TIME
from app.worksheet import Checks, Factor, Warnings, Worksheet, at_most

_LEAST_CAM_FACTOR = 4.0  # Constant acceleration over half the feed, in half the time

_CamCurve = Literal["modified_sine", "modified_trapezoid"]
CamCurve = Annotated[_CamCurve, any_case(_CamCurve)]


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


@dataclass(kw_only=True)
class IndexingTension(ConveyorTension):
    """An indexing conveyor's tension, power and loads."""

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


@dataclass(kw_only=True)
class IndexingCandidate(Candidate, IndexingTension):
    """A chain that passes every check on an indexing conveyor."""


@dataclass(slots=True)
class IndexingSelection:
    """Chains for an indexing conveyor."""

    candidates: list[IndexingCandidate]
    """Those that pass, smallest first."""
    rejected: list[Rejection]
    """Those that do not, each with its failed check."""


@dataclass(slots=True)
class _Motion:
    speed: float
    acceleration: float
    cam_factor: Factor | None


def calculate(request: IndexingRequest, catalog: Catalog, ws: Worksheet) -> IndexingTension:
    """Indexing conveyor tension.

    A plain conveyor's tension plus the inertia of goods, chain and sprockets, from a cam curve with its feed and time
    or from a given acceleration. Every check of a plain conveyor is made, at the peak speed.
    """
    return _work(request, request, named_chain(request, request.chain, catalog), catalog, ws)


def choose(request: IndexingSelectionRequest, catalog: Catalog, ws: Worksheet) -> IndexingSelection:
    """Indexing conveyor chain selection.

    Every indexing or plain conveyor chain that passes all the checks of the tension route, smallest first.
    """

    def method(chain: Chain, sheet: Worksheet) -> IndexingTension:
        return _work(request, CATALOG_FIGURES, chain, catalog, sheet)

    chains = ranked_chains(request, request, _motion(request, catalog, Worksheet()).speed, catalog, ws)
    return IndexingSelection(*search(request, request.limit, chains, method, IndexingCandidate, catalog, ws))


def _work(
    request: IndexingConditions, own: AttachmentFigures, chain: Chain | None, catalog: Catalog, ws: Worksheet
) -> IndexingTension:
    path = path_of(request, ws)
    motion = _motion(request, catalog, ws)
    job = start(request, own, motion.speed, chain, catalog, ws)
    running = pull_along(job, path, support_of(chain, request.support))
    ws.section("Inertia")
    loop = ws.compute(formulas.loop_mass, job.moving_mass, path.length)
    mass = ws.compute(formulas.accelerated_mass, path.load, loop, _sprocket_mass(request, ws))
    inertia = ws.compute(formulas.inertia_tension, mass, motion.acceleration)
    tension = ws.compute(formulas.total_tension, running.tension, inertia)
    power = ws.compute(formulas.peak_power, running.power, inertia, motion.speed, job.duty.efficiency)
    return IndexingTension(
        **conclude_path(job, request, own, path, replace(running, tension=tension, power=power), motion.acceleration),
        running_tension=running.tension,
        inertia_tension=inertia,
        accelerated_mass=mass,
        acceleration=motion.acceleration,
        cam_factor=motion.cam_factor,
    )


def _sprocket_mass(request: MotionFields, ws: Worksheet) -> float:
    if request.sprocket_mass is not None:
        return ws.given("M2", "Mass of the sprockets", request.sprocket_mass, MASS)
    ws.warn(
        Warnings.SPROCKET_MASS_ASSUMED, "The sprockets' inertia is left out, so the tension is low: give sprocket_mass."
    )
    return ws.assume("M2", "Mass of the sprockets", 0.0, MASS, source="No sprocket_mass given")


def _motion(request: IndexingConditions, catalog: Catalog, ws: Worksheet) -> _Motion:
    ws.section("Motion")
    exactly_one(request, "cam_curve", "cam_factor", "acceleration")
    if request.acceleration is not None:
        if request.feed or request.index_time:
            detail = "feed and index_time go with a cam: leave them out when acceleration is given."
            raise InvalidInput(detail, "/acceleration", "/feed", "/index_time")
        needs(request, "speed", "acceleration")
        acceleration = ws.given("a", "Peak acceleration", request.acceleration, ACCELERATION)
        return _Motion(cast(float, request.speed), acceleration, None)
    needs(request, "feed", "cam_curve", "cam_factor")
    needs(request, "index_time", "cam_curve", "cam_factor")
    needs(request, "speed", "cam_factor")
    feed = ws.given("feed", "Feed", cast(float, request.feed), LENGTH)
    time = ws.given("ti", "Index time", cast(float, request.index_time), TIME)
    table = catalog.tables["cam-curves"]

    def listed() -> Factor:
        gentlest = min(cast(float, row["acceleration_factor"]) for row in table.rows)
        return Factor(
            table.number("acceleration_factor", curve=request.cam_curve) or gentlest, "modelled", table.source
        )

    factor = ws.factor("Am", "Peak acceleration factor of the cam", request.cam_factor, listed, "cam_factor")
    if request.cam_factor is not None:
        message = "The cam factor, {value}, must be at least {limit}: no motion covers the feed in time with less."
        ws.check_at_least(Checks.CAM_FACTOR, message, factor.value, _LEAST_CAM_FACTOR)
    acceleration = ws.compute(formulas.cam_acceleration, factor.value, feed, time)
    return _Motion(_peak_speed(request, feed, time, catalog, ws), acceleration, factor)


def _peak_speed(request: MotionFields, feed: float, time: float, catalog: Catalog, ws: Worksheet) -> float:
    given = request.speed or 0.0
    ratio = catalog.tables["cam-curves"].number("speed_factor", curve=request.cam_curve)
    if ratio is None:
        mean = formulas.cam_speed(1, feed, time)
        if not at_most(mean, given):
            raise InvalidInput(f"speed is the peak, so it must be at least the mean, {mean:.6g} m/min.", "/speed")
        return given
    ws.look_up("Vm", "Peak speed factor of the cam", ratio, source="The integral of the cam curve", basis="modelled")
    peak = ws.compute(formulas.cam_speed, ratio, feed, time)
    if given and not at_most(peak, given):
        ws.warn(
            Warnings.PEAK_SPEED,
            "The speed given, {value}, is below the cam's peak, so {limit} is used.",
            given,
            peak,
            SPEED,
        )
    return max(peak, given)
