"""What every kind of conveyor starts from: its speed, its factors, its chain and its moving mass."""

from dataclasses import dataclass
from operator import attrgetter
from typing import cast

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.conveyors.chains import has_inferred_pitch, settled, variants
from app.conveyors.fields import Conditions, OwnFigures
from app.formulas import conveyor_tension
from app.problems import InvalidInput, MissingData, OutOfRange
from app.sizing.chain import find_mass, mass_of, needed, pitch_of
from app.sizing.share import ROUNDED_SHARE, check_share
from app.units import MASS_PER_LENGTH, SPEED
from app.worksheet import Factor, Warnings, Worksheet

_VALUE = attrgetter("value")
_SPEED_ROUNDING = 2e-6  # 90 m/min is 295.276 ft/min to six figures, which is 1.4 parts in a million over


@dataclass(slots=True)
class Duty:
    """The figures that hold whichever chain is used."""

    speed: float
    speed_factor: Factor
    load_share: Factor
    efficiency: float
    extra_mass: float


@dataclass(slots=True)
class Job:
    """One chain on one conveyor, and the worksheet for it."""

    request: Conditions
    own: OwnFigures
    catalog: Catalog
    ws: Worksheet
    chain: Chain | None
    duty: Duty
    pitch: float | None
    chain_mass: float
    moving_mass: float


def duty_of(request: Conditions, speed: float, catalog: Catalog, ws: Worksheet) -> Duty:
    """Refuses what is wrong for every chain, so a selection calls it once before its search."""
    _refuse_loose_fields(request)
    chains = ws.given("N", "Chains side by side", request.chains)
    speed_factor = ws.factor(
        "K", "Speed coefficient", request.speed_factor, lambda: _speed_factor(catalog, speed), "speed_factor"
    )
    if request.speed_factor is not None and faster(speed, top := _top_speed(catalog)):
        message = "The method ends at {limit}: at {value} the answer rests on your speed_factor alone."
        ws.warn(Warnings.BEYOND_SPEED_TABLE, message, speed, top, SPEED)
    share = ws.factor(
        "u", "Share of the most loaded chain", request.load_share, lambda: _share(catalog, chains), "load_share"
    )
    if share.value * chains < ROUNDED_SHARE:
        detail = f"load_share must be at least {1 / chains:.3g}: the most loaded chain carries an even share or more."
        raise InvalidInput(detail, "/load_share")
    check_share(ws, share.value, chains)
    if request.efficiency is None:
        efficiency = ws.assume("eta", "Drive efficiency", 1.0, source="No efficiency given: power at the head shaft")
    else:
        efficiency = ws.given("eta", "Drive efficiency", request.efficiency)
    description = "Slats and other moving parts"
    if request.extra_mass_per_length is None:
        extra = ws.assume("Me", description, 0.0, MASS_PER_LENGTH, source="No extra_mass_per_length given")
    else:
        extra = ws.given("Me", description, request.extra_mass_per_length, MASS_PER_LENGTH)
    return Duty(speed, speed_factor, share, efficiency, extra)


def start(
    request: Conditions, own: OwnFigures, speed: float, chain: Chain | None, catalog: Catalog, ws: Worksheet
) -> Job:
    ws.section("Chain and duty")
    duty = duty_of(request, ws.given("V", "Chain speed", speed, SPEED), catalog, ws)
    pitch = None
    if chain or own.pitch:
        # The caller's pitch corrects an inferred one.
        pitch = pitch_of(ws, None if chain and own.pitch and has_inferred_pitch(chain) else chain, own.pitch)
    ours = None
    if chain and request.mass_per_length is None:
        ours = settled(catalog, chain, "mass", lambda each: find_mass(catalog, each))
    elif chain:
        ours = max(
            filter(None, (find_mass(catalog, each) for each in variants(catalog, chain))), key=_VALUE, default=None
        )
    mass = needed(mass_of(ws, chain, ours, request.mass_per_length), "mass_per_length", chain)
    moving = ws.compute(conveyor_tension.moving_mass, request.chains, mass, duty.extra_mass)
    return Job(request, own, catalog, ws, chain, duty, pitch, mass, moving)


def faster(speed: float, limit: float) -> bool:
    """Whether a speed is over a limit by more than the rounding of that limit in another unit."""
    return speed > limit * (1 + _SPEED_ROUNDING)


def needs(request: Conditions, field: str, *dependents: str) -> None:
    """Refuse fields that mean nothing without `field`."""
    given = request.__dict__
    if given[field] is None:
        for name in dependents:
            if given[name]:
                raise InvalidInput(f"{name} needs {field}: give that too.", f"/{field}", f"/{name}")


def count_covers_chains(request: Conditions, name: str) -> None:
    """Refuse a count under one item that leaves a chain with none."""
    count = getattr(request, name)
    if count is None:
        return
    needs(request, "item_mass", name)
    if count < request.chains:
        detail = f"{name} counts all the chains together, so it must be at least {request.chains}."
        raise InvalidInput(detail, f"/{name}")


def _refuse_loose_fields(request: Conditions) -> None:
    needs(request, "item_mass", "item_length")
    needs(request, "teeth", "hub_diameter", "rs_sprocket")
    count_covers_chains(request, "rollers_per_item")


def _top_speed(catalog: Catalog) -> float:
    return cast(float, catalog.tables["conveyor-speed-factor"].rows[-1]["max_speed"])


def _speed_factor(catalog: Catalog, speed: float) -> Factor:
    table = catalog.tables["conveyor-speed-factor"]
    if row := table.band("max_speed", speed / (1 + _SPEED_ROUNDING)):
        return Factor(cast(float, row["factor"]), "printed", table.source)
    top = _top_speed(catalog)
    raise OutOfRange(f"No speed coefficient is printed above {top:g} m/min; the chain runs at {speed:.7g}.", "/speed")


def _share(catalog: Catalog, chains: int) -> Factor:
    table = catalog.tables["conveyor-load-share"]
    share = table.number("share", chains=chains)
    if share is None:
        detail = f"The method gives a share for one or two chains only: for {chains}, give load_share."
        raise MissingData(detail, "/load_share", "/chains")
    return Factor(share, "printed", table.source)
