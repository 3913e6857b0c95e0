"""A conveyor's duty, and that duty with a chain fitted: what each later step of the method works on."""

from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeVar, cast

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...formulas import conveyor_tension
from ...problems import InvalidInput, MissingData, OutOfRange
from ...sizing.chain import figure, find_mass, mass_of, needed, pitch_of
from ...sizing.share import ROUNDED_SHARE, check_share
from ...sizing.stand_ins import Sourced
from ...units import MASS_PER_LENGTH, SPEED, Kind
from ...worksheet import Factor, Warnings, Worksheet
from ...worksheet.numerals import beyond, least
from .chains import has_inferred_pitch, over_variants, settled
from .conditions import Conditions, OwnFigures, count_covers_chains, needs

R = TypeVar("R", bound=Conditions)
F = TypeVar("F", bound=OwnFigures)
R_co = TypeVar("R_co", bound=Conditions, covariant=True)
F_co = TypeVar("F_co", bound=OwnFigures, covariant=True)

_SPEED_ROUNDING = 2e-6  # 90 m/min is 295.276 ft/min to six figures, which is 1.4 parts in a million over


@dataclass(slots=True)
class Duty(Generic[R_co]):
    """What holds whichever chain is used."""

    request: R_co
    catalog: Catalog
    speed: float
    speed_factor: Factor
    load_share: Factor
    efficiency: float
    extra_mass: float


@dataclass(slots=True)
class ConveyorOf(Generic[R_co, F_co]):
    request: R_co
    own: F_co
    """The caller's figures for the chain."""
    catalog: Catalog
    ws: Worksheet
    chain: Chain | None
    duty: Duty[R_co]
    pitch: float | None
    chain_mass: float
    moving_mass: float

    def warn_unused(self, reason: str, *fields: str) -> None:
        """Say which of these fields were given although they play no part."""
        for name in fields:
            if getattr(self.request, name, None):
                self.ws.warn(Warnings.UNUSED_FIELD, f"{name} plays no part: {reason}.")

    def limit(self, field: str, symbol: str, description: str, kind: Kind, ours: Sourced | None) -> Sourced | None:
        """The limit that the caller gives in `field`, or else ours."""
        return figure(self.ws, symbol, description, kind, self.chain, ours, field, getattr(self.own, field))


Conveyor = ConveyorOf[Conditions, OwnFigures]


@dataclass(slots=True)
class Pull:
    """What one kind of conveyor's own formulas give."""

    tension: float
    power: float
    length: float
    load: float
    friction: Factor | None
    return_friction: float


def duty_of(request: R, speed: float, catalog: Catalog, ws: Worksheet) -> Duty[R]:
    """Refuses what is wrong for every chain, so a selection calls it once before its search."""
    needs(request, "item_mass", "item_length")
    needs(request, "teeth", "hub_diameter", "rs_sprocket")
    count_covers_chains(request, "rollers_per_item")
    ws.section("Chain and duty")
    ws.given("V", "Chain speed", speed, SPEED)
    ws.given("N", "Chains side by side", request.chains)
    speed_factor, share = _speed_factor(request, speed, catalog, ws), _load_share(request, catalog, ws)
    if request.efficiency is None:
        efficiency = ws.assume("eta", "Drive efficiency", 1.0, source="No efficiency given: power at the head shaft")
    else:
        efficiency = ws.given("eta", "Drive efficiency", request.efficiency)
    description = "Slats and other moving parts"
    if request.extra_mass_per_length is None:
        extra = ws.assume("Me", description, 0.0, MASS_PER_LENGTH, source="No extra_mass_per_length given")
    else:
        extra = ws.given("Me", description, request.extra_mass_per_length, MASS_PER_LENGTH)
    return Duty(request, catalog, speed, speed_factor, share, efficiency, extra)


def fit_chain(duty: Duty[R], chain: Chain | None, own: F, ws: Worksheet) -> ConveyorOf[R, F]:
    """Find the chain's pitch and mass, and so the mass of all that moves."""
    request, catalog, pitch = duty.request, duty.catalog, None
    if chain or own.pitch:
        # The caller's pitch corrects an inferred one.
        pitch = pitch_of(ws, None if chain and own.pitch and has_inferred_pitch(chain) else chain, own.pitch)
    listed_mass, ours = partial(find_mass, catalog), None
    if chain and request.mass_per_length is None:
        ours = settled(catalog, chain, "mass", listed_mass)
    elif chain:
        ours = max(filter(None, over_variants(catalog, chain, listed_mass)), key=lambda mass: mass.value, default=None)
    mass = needed(mass_of(ws, chain, ours, request.mass_per_length), "mass_per_length", chain)
    moving = ws.compute(conveyor_tension.moving_mass, request.chains, mass, duty.extra_mass)
    return ConveyorOf(request, own, catalog, ws, chain, duty, pitch, mass, moving)


def faster(speed: float, limit: float) -> bool:
    """Whether a speed is over a limit by more than the rounding of that limit in another unit."""
    return speed > limit * (1 + _SPEED_ROUNDING)


def _speed_factor(request: Conditions, speed: float, catalog: Catalog, ws: Worksheet) -> Factor:
    table = catalog.tables["conveyor-speed-factor"]
    top = cast(float, table.rows[-1]["max_speed"])

    def printed() -> Factor:
        if row := table.band("max_speed", speed / (1 + _SPEED_ROUNDING)):
            return Factor(cast(float, row["factor"]), "printed", table.source)
        detail = f"No speed coefficient is printed above {top:g} m/min; the chain runs at {beyond(speed, top)[0]}."
        raise OutOfRange(detail, "/speed")

    factor = ws.factor("K", "Speed coefficient", request.speed_factor, printed, "speed_factor")
    if request.speed_factor is not None and faster(speed, top):
        message = "The method ends at {limit}: at {value} the answer rests on your speed_factor alone."
        ws.warn(Warnings.BEYOND_SPEED_TABLE, message, speed, top, SPEED)
    return factor


def _load_share(request: Conditions, catalog: Catalog, ws: Worksheet) -> Factor:
    table, chains = catalog.tables["conveyor-load-share"], request.chains

    def printed() -> Factor:
        if found := table.number("share", chains=chains):
            return Factor(found, "printed", table.source)
        detail = f"The method gives a share for one or two chains only: for {chains}, give load_share."
        raise MissingData(detail, "/load_share", "/chains")

    share = ws.factor("u", "Share of the most loaded chain", request.load_share, printed, "load_share")
    if share.value * chains < ROUNDED_SHARE:
        detail = f"load_share must be at least {least(1 / chains)}: one chain carries an even share or more."
        raise InvalidInput(detail, "/load_share")
    check_share(ws, share.value, chains)
    return share
