"""The chain that drives a lift's shaft, and what a jammed lift does to each chain."""

import re
from dataclasses import dataclass
from typing import cast

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...fields.types import (
    Count,
    Force,
    Length,
    Multiplier,
    PartNumber,
    Share,
    Speed,
    Teeth,
    Temperature,
)
from ...formulas import geometry, lifting
from ...sizing import slow_speed, sprockets
from ...sizing.by_load.cases import load_share
from ...sizing.by_load.fitness import check_offered_for_driving, strength_in_service
from ...sizing.by_load.method import breaking_pull
from ...sizing.by_load.request import LoadConditions, Motor
from ...sizing.by_load.results import LoadedChain
from ...sizing.chain import check_speed, find_chain, pitch_of
from ...sizing.own_figures import OwnFigures
from ...sizing.slow_speed import MAX_SPEED, offset_link_factor
from ...sizing.strength import check_strength, check_tensile_strength
from ...sizing.temperature import temperature_factor
from ...units import FORCE, SPEED
from ...worksheet import Checks, Factor, Warnings, Worksheet


class LiftDrive(OwnFigures):
    """The chain drive from the reducer to the shaft of the lifting sprockets."""

    chain: PartNumber | None = None
    """Part number of the drive chain. Give this or `pitch`."""
    driver_teeth: Teeth
    """Teeth of the sprocket on the reducer."""
    driven_teeth: Teeth
    """Teeth of the sprocket on the lifting shaft."""
    chains: Count = 1
    """Drive chains side by side: 1, 2 or 4. Any other count needs a `load_share`."""
    temperature: Temperature | None = None
    """The drive chain's temperature, if it is not the lift's."""
    speed_factor: Multiplier | None = None
    """Kv of the drive chain, in place of the printed or estimated one. It counts where it is worse than the lift's."""
    teeth_factor: Multiplier | None = None
    """Kc of the drive chain, likewise."""
    load_share: Share | None = None
    """Ku of the drive chains, in place of the table's."""


_OWN_FIELD = re.compile("|".join(name for name in LiftDrive.model_fields if "_" in name))


@dataclass(slots=True)
class LiftDriveResult:
    """A lift's drive chain, held against its allowable load."""

    chain: str | None
    """Its canonical part number, if one was named."""
    design_tension: Force
    """Design tension in the most loaded drive chain."""
    allowable_load: Force | None
    """One chain's allowable load at its temperature; null if unknown or unusable there."""
    utilization: float | None
    """The design tension over the allowable load."""
    jam_tension: Force | None
    """Tension in the most loaded drive chain if the lift jams; null with no motor."""
    chain_speed: Speed
    """The drive chain's speed."""
    chains: int
    """Drive chains side by side."""
    driver_pitch_diameter: Length
    """Pitch diameter of the sprocket on the reducer."""
    driven_pitch_diameter: Length
    """Pitch diameter of the sprocket on the lifting shaft."""
    speed_factor: Factor
    """Its own Kv. It counts where it is worse than the lifting chain's."""
    teeth_factor: Factor
    """Its own Kc, likewise."""
    load_share: Factor
    """Ku of the drive chains."""
    temperature_factor: Factor | None
    """Kt; null if the chain is unusable at its temperature."""


def work_jam(ws: Worksheet, motor: Motor | None, sized: LoadedChain) -> float | None:
    """The tension that a stalled motor puts on the most loaded chain that holds the load; None with no motor."""
    if not (motor and (motion := sized.motor)):
        return None
    ws.section("Jammed lift")
    torques, ratio = (motion.starting_torque, motion.stalling_torque), jam_ratio(motor.ratio, sized)
    jam = ws.compute(lifting.jam_tension, *torques, ratio, cast(float, sized.pitch_diameter), sized.load_share.value)
    warn_of_jam(ws, jam, sized.allowable_load)
    return jam


def warn_of_jam(ws: Worksheet, tension: float, allowable: float | None) -> None:
    message = "If the lift jams, the stalled motor pulls {value} on the chain."
    if allowable is not None and tension > allowable:
        message += " That overloads it past {limit}, and may stretch it for good: limit the torque or go up in size."
    elif allowable is not None:
        message += " That is within its allowable load, {limit}."
    ws.warn(Warnings.JAM_OVERLOAD, message, tension, allowable, FORCE)


def check_drive(
    ws: Worksheet, catalog: Catalog, request: LoadConditions, drive: LiftDrive, lift: LoadedChain, peak: float
) -> LiftDriveResult:
    """Work the drive chain. Its checks and warnings have the lifting chain's codes, with `drive_` before them."""
    own = Worksheet(ws.explain)
    own.section("Drive chain")
    result = _work(own, catalog, request, drive, find_chain(catalog, drive.chain, "/drive/chain"), lift, peak)
    ws.steps += own.steps
    for check in own.checks:
        check.code, check.message = check.code.of_drive, _of_drive(check.message)
        check.field = check.field and _within_drive(check.field)
    for notice in own.warnings:
        notice.code, notice.message = notice.code.of_drive, _of_drive(notice.message)
    ws.checks += own.checks
    ws.warnings += own.warnings
    return result


def _of_drive(message: str) -> str:
    return f"Drive chain: {_within_drive(message)}"


def _within_drive(text: str) -> str:
    return _OWN_FIELD.sub(r"drive.\g<0>", text) if "_" in text else text


def validate_drive(catalog: Catalog, request: LoadConditions, drive: LiftDrive) -> None:
    """Refuse a drive that cannot be worked with any lifting chain."""
    scratch = Worksheet()
    chain = find_chain(catalog, drive.chain, "/drive/chain")
    pitch_of(scratch, chain, drive.pitch, "/drive")
    load_share(scratch, catalog, drive.chains, drive.load_share, at="/drive")
    temperature_factor(scratch, catalog, chain, _temperature(request, drive), drive)


def _temperature(request: LoadConditions, drive: LiftDrive) -> float | None:
    return request.temperature if drive.temperature is None else drive.temperature


def _work(
    ws: Worksheet,
    catalog: Catalog,
    request: LoadConditions,
    drive: LiftDrive,
    chain: Chain | None,
    lift: LoadedChain,
    peak: float,
) -> LiftDriveResult:
    pitch = pitch_of(ws, chain, drive.pitch, "/drive", "p2")
    z1 = ws.given("z1", "Driver teeth", drive.driver_teeth)
    z2 = ws.given("z2", "Driven teeth", drive.driven_teeth)
    d1 = ws.compute(geometry.pitch_diameter, pitch, z1, symbol="d1", description="Driver pitch diameter")
    d2 = ws.compute(geometry.pitch_diameter, pitch, z2, symbol="d2", description="Driven pitch diameter")
    share = load_share(ws, catalog, drive.chains, drive.load_share, "Ku2", "/drive")
    worst = lift.reconciled or lift
    fastest = max(lift.chain_speed, lift.geared_speed or 0)
    speed = ws.compute(lifting.drive_speed, fastest, cast(float, lift.pitch), lift.teeth, pitch, z2)
    diameter = cast(float, lift.pitch_diameter)
    tension = ws.compute(lifting.drive_tension, worst.design_tension, lift.load_share.value, diameter, d2, share.value)
    Kvd = slow_speed.speed_factor(ws, catalog, min(speed, MAX_SPEED), drive.speed_factor, "Kvd")
    Kcd = slow_speed.teeth_factor(ws, catalog, min(z1, z2), drive.teeth_factor, "Kcd")
    Kv, Kc = lift.speed_factor.value, lift.teeth_factor.value
    tension = ws.compute(lifting.with_own_factors, tension, Kv, Kc, Kvd.value, Kcd.value)

    check_offered_for_driving(ws, chain)
    sprockets.check_small_sprocket(ws, chain, min(z1, z2), sprockets.FEWEST_ADVISED)
    sprockets.check_large_sprocket(ws, max(z1, z2))
    sprockets.check_ratio(ws, ws.compute(geometry.speed_ratio, z1, z2, symbol="i2"))
    check_speed(ws, chain, speed)
    message = "The chain speed, {value}, must not exceed {limit}; a faster drive is sized by its power rating."
    ws.check_at_most(Checks.DRIVE_SPEED, message, speed, slow_speed.top_speed(chain), SPEED)
    links = offset_link_factor(ws, catalog, chain, offset_link=False).value
    allowable, heat = strength_in_service(ws, catalog, request, chain, drive, _temperature(request, drive), links)
    utilization = check_strength(ws, tension, allowable) if heat else None
    pull = ws.compute(lifting.drive_pull, breaking_pull(drive, lift.tension, peak), diameter, d2, share.value)
    check_tensile_strength(ws, catalog, chain, drive.min_tensile_strength, pull)

    jam = None
    if request.motor and (motion := lift.motor):
        torques = (motion.starting_torque, motion.stalling_torque)
        jam = ws.compute(
            lifting.drive_jam_tension, *torques, jam_ratio(request.motor.ratio, lift), z1, z2, d1, share.value
        )
        warn_of_jam(ws, jam, allowable)
    number = chain.part_number if chain else None
    return LiftDriveResult(
        number, tension, allowable, utilization, jam, speed, drive.chains, d1, d2, Kvd, Kcd, share, heat
    )


def jam_ratio(stated: float, lift: LoadedChain) -> float:
    """The motor ratio of the reading that governs, which is the last `i` on the sheet."""
    return lift.reconciled.ratio if lift.reconciled else stated
