"""Lifting chain: its tension, and its selection."""

from dataclasses import dataclass

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.parts import Composed, Part
from ..fields.types import Force, Mass, example
from ..formulas import load_cases
from ..problems import InvalidInput
from ..sizing.by_load.cases import Load
from ..sizing.by_load.method import require_motion, size_by_load, sprocket
from ..sizing.by_load.request import ChainSearch, NamedChain
from ..sizing.by_load.results import LoadedChain
from ..sizing.by_load.search import chains_to_try, sizes_of
from ..sizing.chain import find_chain
from ..sizing.own_figures import NO_FIGURES, OwnFigures
from ..sizing.selection import Candidate, Search, Selection, select
from ..sizing.slow_speed import require_slow
from ..units import MASS, SPEED
from ..worksheet import Factor, Warnings, Worksheet
from .parts.drive_chain import LiftDriveResult, check_drive, validate_drive, work_jam
from .parts.hanging_links import check_hanging_links
from .parts.leaf_chain import size_leaf_chain
from .parts.lifted_load import Lift

_EXAMPLE = {
    "mass": "3000 kg",
    "speed": "6.2 m/min",
    "teeth": 14,
    "chains": 2,
    "impact": "moderate",
    "motor": {
        "rpm": 1500,
        "ratio": 128.571,
        "starting_torque": "0.061 kN·m",
        "stalling_torque": "0.073 kN·m",
        "inertia": "0.015 kg·m²",
        "backlash": False,
    },
    "drive": {"chain": "SUPER100", "driver_teeth": 14, "driven_teeth": 30, "chains": 2},
}


class LiftTensionRequest(OwnFigures, Lift, NamedChain):
    """A lift and its chain."""

    model_config = example(chain="SUPER120", **_EXAMPLE)


class LiftSelectionRequest(ChainSearch, Lift):
    """A lift that needs a chain."""

    model_config = example(**_EXAMPLE)


@dataclass(slots=True)
class LiftTension(Composed):
    """A lifting chain's design tension, held against its allowable load."""

    sized: Part[LoadedChain]
    mass: Mass
    """The lifted mass."""
    jam_tension: Force | None
    """Tension in the most loaded lifting chain if the lift jams; null with no motor."""
    drive: LiftDriveResult | None
    """The drive chain, if one was given."""
    safety_factor: Factor | None = None
    """For leaf chain, its minimum tensile strength over its allowable load."""


class LiftCandidate(Candidate[LiftTension]):
    """A chain that will do for the lift."""


class LiftSelection(Selection[LiftCandidate]):
    """Chains for a lift: fewer strands first, then smaller pitch."""


def tension(request: LiftTensionRequest, catalog: Catalog, ws: Worksheet) -> LiftTension:
    """Lifting tension.

    The design tension of a lifting chain under its load and, with a `motor`, in starting, stalling, acceleration and
    deceleration, or at a given `acceleration`; with neither it is undecided. The greatest is held against the allowable
    load, and the tension against a quarter of the tensile strength. A lifting design also needs an engineer's review,
    and must meet the law that applies. Leaf chain needs no `teeth`, and has a rule of its own.
    """
    return _work(ws, catalog, request, find_chain(catalog, request.chain), request)


def selection(request: LiftSelectionRequest, catalog: Catalog, ws: Worksheet) -> LiftSelection:
    """Lifting chain selection.

    The chains that pass the lifting method, ranked by fewer strands and then smaller pitch, and why each other chain
    fails.
    """
    found = select(ws, search(request, catalog, ws), LiftCandidate)
    return LiftSelection(found.candidates, found.rejected)


def search(request: LiftSelectionRequest, catalog: Catalog, ws: Worksheet) -> Search[LiftTension]:
    chains = chains_to_try(catalog, request, request.series, request.motor)
    if not all(chain.leaf for chain in chains):
        _sprocket_teeth(request)
    if request.drive:
        validate_drive(catalog, request, request.drive)
    return Search(
        chains,
        lambda chain, sheet: _work(sheet, catalog, request, chain),
        lambda lift: sizes_of(lift.sized),
        request.limit,
        can_pass=bool(request.motor or request.acceleration),
    )


def _work(
    ws: Worksheet,
    catalog: Catalog,
    lift: Lift,
    chain: Chain | None,
    own: OwnFigures = NO_FIGURES,
) -> LiftTension:
    ws.section("Load")
    mass = ws.given("M", "Lifted mass", lift.mass, MASS)
    speed = ws.given("V", "Chain speed", lift.speed, SPEED)
    if chain and chain.leaf:
        leaf, safety = size_leaf_chain(ws, catalog, lift, chain, chain.leaf, own)
        return LiftTension(leaf, mass, None, None, safety)
    teeth = _sprocket_teeth(lift)
    if lift.cycles_per_day is not None:
        ws.warn(Warnings.UNUSED_FIELD, "cycles_per_day plays no part: it is for leaf chain.")
    needs_pitch = bool(lift.motor or lift.drive or own.allowable_load is None)
    pitch, diameter = sprocket(ws, chain, own.pitch, teeth, needs_pitch)
    load = Load(
        ws.compute(load_cases.weight, mass),
        speed,
        teeth,
        pitch,
        diameter,
        mass,
        None,
        lift.acceleration,
        hangs=True,
    )
    links = check_hanging_links(ws, catalog, chain, lift)
    require_motion(ws, lift, lift.acceleration)
    sized, peak = size_by_load(ws, catalog, lift, chain, own, load, links, lift.motor)

    jam = work_jam(ws, lift.motor, sized)
    drive = check_drive(ws, catalog, lift, lift.drive, sized, peak) if lift.drive else None
    return LiftTension(sized, mass, jam, drive)


def _sprocket_teeth(lift: Lift) -> int:
    """Refuses what roller chain cannot do: run with no sprocket, or too fast for its method."""
    if lift.teeth is None:
        raise InvalidInput("teeth is required, except for leaf chain (the series bl, al and ll).", "/teeth")
    require_slow(lift.speed, "/speed")
    return lift.teeth
