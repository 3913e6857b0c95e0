"""Shuttle traction, where chains pull a carriage to and fro: its tension, and its selection."""

from dataclasses import dataclass
from typing import cast

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.parts import Composed, Part
from ..fields.types import (
    Acceleration,
    Distance,
    Force,
    Mass,
    MassPerLength,
    Model,
    Rise,
    Share,
    Speed,
    Teeth,
    example,
)
from ..formulas import load_cases
from ..problems import ImpossibleGeometry
from ..sizing.by_load.cases import Load
from ..sizing.by_load.fitness import check_drive_links
from ..sizing.by_load.method import require_motion, size_by_load, sprocket
from ..sizing.by_load.request import ChainSearch, LoadConditions, NamedChain
from ..sizing.by_load.results import LoadedChain
from ..sizing.by_load.search import chains_to_try, sizes_of
from ..sizing.chain import find_chain, find_mass, mass_of, needed
from ..sizing.own_figures import NO_FIGURES, OwnFigures
from ..sizing.selection import Candidate, Search, Selection, select
from ..sizing.slow_speed import require_slow
from ..units import DISTANCE, MASS, SPEED
from ..worksheet import Factor, Warnings, Worksheet, at_most
from .parts.drive_chain import work_jam
from .parts.hanging_links import check_hanging_links

_ON_A_SLOPE = (
    "On a slope the chain holds the carriage up, so the lifting rules were applied. The design needs an engineer's "
    "review, and a brake or backstop, which is not sized here."
)
_EXAMPLE = {
    "mass": "5000 kg",
    "speed": "20 m/min",
    "teeth": 15,
    "center_distance": "12 m",
    "impact": "moderate",
    "acceleration": "0.5 m/s²",
}


class Carriage(Model):
    """What a shuttle pulls, and how far."""

    mass: Mass
    """The carriage with its load."""
    speed: Speed
    """Chain speed, at most 50 m/min."""
    teeth: Teeth
    """Teeth of the driving sprocket."""
    center_distance: Distance
    """Distance between the two shafts."""
    acceleration: Acceleration | None = None
    """The greatest acceleration or deceleration, emergency stops included. Give this or `motor`; with both, the worse
    governs."""
    lubricated: bool = False
    """Whether the chain's rollers run lubricated on their rail."""


class Shuttle(LoadConditions, Carriage):
    """A shuttle, without its chain."""

    friction: Share | None = None
    """μ between the carriage and its rail, in place of the printed 0.1."""
    chain_friction: Share | None = None
    """f1 between the chain's rollers and their rail, in place of the printed 0.21 dry or 0.14 lubricated."""
    mass_per_length: MassPerLength | None = None
    """One chain's mass. In a selection it stands for every chain's, so give the heaviest that you expect."""
    rise: Rise | None = None
    """Height gained over `center_distance`, which is along the slope. On a slope the chain holds the load up, so the
    lifting rules apply. If negative, it is sized as running uphill."""


class ShuttleTensionRequest(OwnFigures, Shuttle, NamedChain):
    """A shuttle and its chain."""

    model_config = example(chain="RS80", **_EXAMPLE)


class ShuttleSelectionRequest(ChainSearch, Shuttle):
    """A shuttle that needs a chain."""

    model_config = example(**_EXAMPLE)


@dataclass(slots=True)
class ShuttleTension(Composed):
    """A shuttle chain's design tension, held against its allowable load."""

    sized: Part[LoadedChain]
    mass: Mass
    """The carriage with its load."""
    center_distance: Distance
    """Distance between the two shafts."""
    mass_per_length: MassPerLength
    """One chain's mass."""
    friction: Factor
    """μ between the carriage and its rail."""
    chain_friction: Factor
    """f1 between the chain's rollers and their rail."""
    rise: Distance = 0.0
    """Height between the two shafts; zero on the level."""
    jam_tension: Force | None = None
    """On a slope, the tension in the most loaded chain if the carriage jams; null with no motor."""


class ShuttleCandidate(Candidate[ShuttleTension]):
    """A chain that will do for the shuttle."""


class ShuttleSelection(Selection[ShuttleCandidate]):
    """Chains for a shuttle: fewer strands first, then smaller pitch."""


def tension(request: ShuttleTensionRequest, catalog: Catalog, ws: Worksheet) -> ShuttleTension:
    """Shuttle tension.

    The design tension of one, two or four chains that pull a carriage along a rail, from friction and, with a
    `motor` or an `acceleration`, from starting and stopping; with neither it is undecided. The greatest
    is held against the allowable load. With a `rise`, the chain must also meet the rules for lifting.
    """
    _validate(request)
    return _work(ws, catalog, request, find_chain(catalog, request.chain), request)


def selection(request: ShuttleSelectionRequest, catalog: Catalog, ws: Worksheet) -> ShuttleSelection:
    """Shuttle chain selection.

    The chains that pass the shuttle method, ranked by fewer strands and then smaller pitch, and why each other chain
    fails.
    """
    found = select(ws, search(request, catalog, ws), ShuttleCandidate)
    return ShuttleSelection(found.candidates, found.rejected)


def search(request: ShuttleSelectionRequest, catalog: Catalog, ws: Worksheet) -> Search[ShuttleTension]:
    _validate(request)
    return Search(
        chains_to_try(catalog, request, request.series, request.motor),
        lambda chain, sheet: _work(sheet, catalog, request, chain),
        lambda shuttle: sizes_of(shuttle.sized),
        request.limit,
        can_pass=bool(request.motor or request.acceleration),
    )


def _validate(shuttle: Shuttle) -> None:
    require_slow(shuttle.speed, "/speed")
    if not at_most(abs(shuttle.rise or 0), shuttle.center_distance):
        detail = "rise must not be more than center_distance, which is measured along the slope."
        raise ImpossibleGeometry(detail, "/rise", "/center_distance")


def _friction(
    ws: Worksheet, catalog: Catalog, symbol: str, description: str, contact: str, given: float | None
) -> Factor:
    table = catalog.tables["shuttle-friction"]
    printed = cast(float, table.number("friction", contact=contact))
    field = "friction" if contact == "carriage" else "chain_friction"
    return ws.factor(symbol, description, given, lambda: Factor(printed, "printed", table.source), field)


def _work(
    ws: Worksheet,
    catalog: Catalog,
    shuttle: Shuttle,
    chain: Chain | None,
    own: OwnFigures = NO_FIGURES,
) -> ShuttleTension:
    rise = min(abs(shuttle.rise or 0.0), shuttle.center_distance)
    links = check_hanging_links(ws, catalog, chain, shuttle) if rise else check_drive_links(ws, chain, shuttle)
    require_motion(ws, shuttle, shuttle.acceleration)
    ws.section("Load")
    mass = ws.given("M", "Mass of the carriage and its load", shuttle.mass, MASS)
    speed = ws.given("V", "Chain speed", shuttle.speed, SPEED)
    centers = ws.given("C", "Center distance", shuttle.center_distance, DISTANCE)
    chains = ws.given("N", "Chains side by side", shuttle.chains)
    pitch, diameter = sprocket(ws, chain, own.pitch, shuttle.teeth, shuttle.motor is not None)
    chain_mass = needed(
        mass_of(ws, chain, find_mass(catalog, chain), shuttle.mass_per_length), "mass_per_length", chain
    )
    carriage = _friction(ws, catalog, "μ", "Friction of the carriage", "carriage", shuttle.friction)
    state = "lubricated" if shuttle.lubricated else "dry"
    rollers = _friction(ws, catalog, "f1", f"Friction of the chain, {state}", f"chain_{state}", shuttle.chain_friction)
    moved = mass, carriage.value, chains, chain_mass, centers
    if rise:
        run = ws.compute(load_cases.level_run, centers, ws.given("H", "Rise, taken uphill", rise, DISTANCE))
        pull = ws.compute(load_cases.sloped_shuttle_tension, *moved, run, rise, rollers.value)
        ws.warn(Warnings.HOLDS_LOAD_UP, _ON_A_SLOPE)
    else:
        pull = ws.compute(load_cases.shuttle_tension, *moved, rollers.value)
    if (shuttle.rise or 0) < 0:
        ws.warn(Warnings.DOWNHILL, "It runs downhill, and is sized as running uphill. The drive may need a brake.")
    load = Load(pull, speed, shuttle.teeth, pitch, diameter, mass, acceleration=shuttle.acceleration)
    load.hangs, load.brakes_on_design_tension = rise > 0, True
    sized, _ = size_by_load(ws, catalog, shuttle, chain, own, load, links, shuttle.motor)
    jam = work_jam(ws, shuttle.motor, sized) if rise else None
    return ShuttleTension(sized, mass, centers, chain_mass, carriage, rollers, rise, jam)
