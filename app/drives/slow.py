"""Slow drives, sized by allowable load instead of by power rating: their tension, and their selection."""

from dataclasses import dataclass
from typing import Annotated, Literal, cast

from pydantic import Field

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.errors import exactly_one
from ..fields.parts import Composed, Part
from ..fields.types import (
    BARE,
    Force,
    Inertia,
    Length,
    Mass,
    MassPerLength,
    Model,
    Power,
    Rpm,
    Teeth,
    Torque,
    example,
)
from ..formulas import geometry, load_cases, slow_speed
from ..problems import InvalidInput
from ..sizing.bill import BillLine, SprocketOrder, bill_of
from ..sizing.by_load.cases import Load
from ..sizing.by_load.fitness import check_drive_links
from ..sizing.by_load.method import size_by_load, sprocket
from ..sizing.by_load.request import ChainSearch, LoadConditions, Motor, NamedChain
from ..sizing.by_load.results import LoadedChain
from ..sizing.by_load.search import chains_to_try, sizes_of
from ..sizing.chain import find_chain
from ..sizing.own_figures import NO_FIGURES, OwnFigures
from ..sizing.selection import Candidate, Search, Selection, select
from ..sizing.slow_speed import require_slow
from ..sizing.tips import Tips
from ..units import FORCE, INERTIA, MASS, POWER, TORQUE
from ..worksheet import Warnings, Worksheet
from .parts.long_span import check_tight_side, is_long
from .parts.space import wanted_centers
from .parts.sprocket_pair import FittedChain, fit_chain, link_step

MOST_PLAIN_STARTS = 5  # a day; Roller Chain Selection, Slow Speed Selection

_EXAMPLE = {"teeth": 15, "rpm": 50, "tension": "16.7 kN", "impact": "moderate"}


class SlowLoad(Model):
    """What a slow drive transmits."""

    teeth: Teeth
    """Teeth of the small sprocket."""
    rpm: Rpm
    """Speed of the small sprocket. The chain may run at up to 50 m/min."""
    tension: Force | None = None
    """Working tension in the chain. Give this, `torque` or `power`."""
    torque: Torque | None = None
    """Torque at the small sprocket."""
    power: Power | None = None
    """Power transmitted."""
    starts_per_day: Annotated[float, Field(ge=0, le=1_000_000), BARE] | None = None
    """Starts in an eight-hour day. More than five needs `motor`. Left out, the motor's cases apply if it is given."""
    mass: Mass | None = None
    """For the motor's cases: the driven mass, as if it moved at chain speed. Give this or `load_inertia`."""
    load_inertia: Inertia | None = None
    """For the motor's cases: the driven machine's inertia, referred to the motor shaft."""
    driven_teeth: Teeth | None = None
    """Teeth of the large sprocket. With it, the answer also gives the links."""
    center_distance: Length | None = None
    """Distance between the shafts; it needs `driven_teeth`. Left out, it is 40 pitches."""
    mass_per_length: MassPerLength | None = None
    """One chain's mass, in place of the catalog's. A span of over 80 pitches needs it."""


class SlowDrive(LoadConditions, SlowLoad):
    """A slow drive, without its chain."""


class SlowDriveTensionRequest(OwnFigures, SlowDrive, NamedChain):
    """A slow drive and its chain."""

    model_config = example(chain="RS120", **_EXAMPLE, driven_teeth=38, center_distance="1500 mm")


class SlowDriveSelectionRequest(ChainSearch, SlowDrive):
    """A slow drive that needs a chain."""

    model_config = example(**_EXAMPLE)


@dataclass(slots=True)
class SlowDriveTension(Composed):
    """A slow drive's design tension, held against its allowable load."""

    sized: Part[LoadedChain]
    method: Literal["plain", "special"]
    """`special` adds the motor's cases."""
    length: FittedChain | None
    """Links, true center distance and sprockets; null without `driven_teeth`."""
    bill: list[BillLine] | None
    """What to order; null without `driven_teeth`, or if no chain is named."""


class SlowDriveCandidate(Candidate[SlowDriveTension]):
    """A chain that will do for the slow drive."""


class SlowDriveSelection(Selection[SlowDriveCandidate]):
    """Chains for a slow drive: fewer strands first, then smaller pitch."""


def tension(request: SlowDriveTensionRequest, catalog: Catalog, ws: Worksheet) -> SlowDriveTension:
    """Slow drive tension.

    The design tension of a drive that runs at up to 50 m/min, held against the allowable load. More than five starts a
    day adds the motor's starting, stalling, acceleration and deceleration cases.
    """
    _validate(request)
    return _work(ws, catalog, request, find_chain(catalog, request.chain), request)


def selection(request: SlowDriveSelectionRequest, catalog: Catalog, ws: Worksheet) -> SlowDriveSelection:
    """Slow drive selection.

    The chains that pass the slow-speed method, ranked by fewer strands and then smaller pitch, and why each other chain
    fails. A chain whose pitch takes it over 50 m/min is rejected as `out_of_range`.
    """
    found = select(ws, search(request, catalog, ws), SlowDriveCandidate)
    return SlowDriveSelection(found.candidates, found.rejected)


def search(request: SlowDriveSelectionRequest, catalog: Catalog, ws: Worksheet) -> Search[SlowDriveTension]:
    _validate(request)
    return Search(
        chains_to_try(catalog, request, request.series, _motor_in_use(request)),
        lambda chain, sheet: _work(sheet, catalog, request, chain),
        lambda drive: sizes_of(drive.sized, drive.length.links if drive.length else None),
        request.limit,
    )


def _validate(drive: SlowDrive) -> None:
    exactly_one(drive, "tension", "torque", "power")
    if drive.center_distance is not None and drive.driven_teeth is None:
        raise InvalidInput("center_distance is for the links, which need driven_teeth too.", "/driven_teeth")
    if drive.mass is not None and drive.load_inertia is not None:
        raise InvalidInput("Give only one of mass and load_inertia.", "/mass", "/load_inertia")
    if drive.driven_teeth is not None and drive.driven_teeth < drive.teeth:
        detail = "teeth and rpm are the small sprocket's, whichever drives: give the large one's as driven_teeth."
        raise InvalidInput(detail, "/driven_teeth")
    if drive.motor is None and (drive.starts_per_day or 0) > MOST_PLAIN_STARTS:
        raise InvalidInput("More than five starts a day needs the motor's cases: give motor.", "/motor")


def _motor_in_use(drive: SlowDrive) -> Motor | None:
    return drive.motor if drive.starts_per_day is None or drive.starts_per_day > MOST_PLAIN_STARTS else None


def _work(
    ws: Worksheet,
    catalog: Catalog,
    drive: SlowDrive,
    chain: Chain | None,
    own: OwnFigures = NO_FIGURES,
) -> SlowDriveTension:
    links = check_drive_links(ws, chain, drive)
    ws.section("Load")
    pitch, diameter = cast("tuple[float, float]", sprocket(ws, chain, own.pitch, drive.teeth))
    speed = ws.compute(geometry.chain_speed, pitch, drive.teeth, ws.given("n", "Sprocket rpm", drive.rpm))
    require_slow(speed, "/rpm", advice="Size a faster drive by its power rating, with /v1/drives/selection.")
    load = Load(_working_tension(ws, drive, speed, diameter), speed, drive.teeth, pitch, diameter)
    motor = _motor_in_use(drive)
    if drive.starts_per_day is not None:
        ws.given("s", "Starts a day", drive.starts_per_day)
    if motor:
        _add_inertia(ws, drive, load)
    else:
        _note_plain_method(ws, drive)
    sized, _ = size_by_load(ws, catalog, drive, chain, own, load, links, motor)
    length = _length(ws, drive, chain, Tips.of(catalog, chain, pitch))
    if length and sized.temperature_factor and is_long(span := length.center_distance, pitch):
        pull = (sized.reconciled or sized).design_tension
        check_tight_side(ws, catalog, chain, drive.mass_per_length, span, speed, pull, sized.allowable_load)
    if length:
        length.bill = _bill(ws, catalog, drive, chain, length)
    return SlowDriveTension(sized, "special" if motor else "plain", length, length.bill if length else None)


def _working_tension(ws: Worksheet, drive: SlowDrive, speed: float, diameter: float) -> float:
    if drive.power is not None:
        return ws.compute(slow_speed.tension_from_power, ws.given("P", "Power", drive.power, POWER), speed)
    if drive.torque is not None:
        return ws.compute(slow_speed.tension_from_torque, ws.given("T", "Torque", drive.torque, TORQUE), diameter)
    return ws.given("F", "Working tension", cast(float, drive.tension), FORCE)


def _add_inertia(ws: Worksheet, drive: SlowDrive, load: Load) -> None:
    if drive.load_inertia is not None:
        load.inertia = ws.given("Il", "Load inertia at the motor", drive.load_inertia, INERTIA)
    elif drive.mass is not None:
        load.mass = ws.given("M", "Driven mass", drive.mass, MASS)
    else:
        load.mass = ws.compute(load_cases.mass_that_weighs, load.tension)
        message = (
            "With no mass or load_inertia, the tension is taken as the load's weight: {value}. It can be far more."
        )
        ws.warn(Warnings.MASS_ASSUMED, message, load.mass, kind=MASS)


def _note_plain_method(ws: Worksheet, drive: SlowDrive) -> None:
    if drive.starts_per_day is None:
        ws.assume("s", "Starts a day, at most", MOST_PLAIN_STARTS, source="No motor given: the plain method")
    if unused := [name for name in ("motor", "mass", "load_inertia", "shock_factor") if getattr(drive, name)]:
        message = "The plain method, for five starts a day or fewer, has no motor cases and does not use"
        ws.warn(Warnings.UNUSED_FIELD, f"{message} {' or '.join(unused)}.")


def _length(ws: Worksheet, drive: SlowDrive, chain: Chain | None, tips: Tips) -> FittedChain | None:
    if drive.driven_teeth is None:
        return None
    ws.section("Chain length")
    small = ws.given("z1", "Teeth of the small sprocket", drive.teeth)
    large = ws.given("z2", "Teeth of the large sprocket", drive.driven_teeth)
    step = link_step(ws, chain, drive.offset_link)
    centers = wanted_centers(ws, drive.center_distance, tips, small, large, step)
    return fit_chain(ws, chain, tips, small, large, step, center_distance=centers)


def _bill(
    ws: Worksheet, catalog: Catalog, drive: SlowDrive, chain: Chain | None, fitted: FittedChain
) -> list[BillLine] | None:
    sprockets = (
        SprocketOrder("Small sprocket", fitted.driver.teeth),
        SprocketOrder("Large sprocket", fitted.driven.teeth),
    )
    mass, fit = drive.mass_per_length, drive.connecting_link
    return bill_of(
        ws, catalog, chain, fitted.pitch, fitted.links, sprockets, chains=drive.chains, given_mass=mass, fit=fit
    )
