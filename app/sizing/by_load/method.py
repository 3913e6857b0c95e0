"""The method itself: factors, load cases, and the check against the allowable load."""

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...formulas.geometry import pitch_diameter
from ...formulas.strength import tension_in_one
from ...units import FORCE
from ...worksheet import Checks, Warnings, Worksheet
from .. import slow_speed
from ..chain import check_speed, pitch_of
from ..duty import service_factor
from ..own_figures import OwnFigures
from ..sprockets import FEWEST_ADVISED, check_small_sprocket
from ..strength import check_given_strength, check_strength, check_tensile_strength
from .cases import FixedFactors, Load, load_share, work_cases
from .fitness import Links, strength_in_service
from .gearing import check_gearing, check_torque, reconcile
from .motor import read_motor
from .request import LoadConditions, Motor
from .results import LoadedChain


def sprocket(
    ws: Worksheet, chain: Chain | None, given_pitch: float | None, teeth: int, needed: bool = True
) -> tuple[float, float] | tuple[None, None]:
    """The pitch and the pitch diameter. Where they are not `needed`, the caller's own chain may go without."""
    ws.given("z", "Sprocket teeth", teeth)
    if not needed and chain is None and given_pitch is None:
        return None, None
    pitch = pitch_of(ws, chain, given_pitch)
    return pitch, ws.compute(pitch_diameter, pitch, teeth)


def breaking_pull(own: OwnFigures, steady: float, peak: float) -> float:
    """What to hold against the tensile strength. A printed allowable load bounds the peak; a caller's may not."""
    return steady if own.allowable_load is None else peak


def require_motion(ws: Worksheet, request: LoadConditions, acceleration: float | None) -> None:
    """A lift or shuttle that holds its load can still break in braking, so it needs a case for that."""
    if request.motor is None and request.shock_factor is not None:
        ws.warn(Warnings.UNUSED_FIELD, "shock_factor plays no part: it is for a motor's cases.")
    if request.motor is None and acceleration is None:
        reason = "Starting and stopping often govern, and were not checked. They need motor, or for any other drive"
        reason += " its greatest acceleration, emergency stops included."
        ws.undecided(Checks.ACCELERATION, reason, "acceleration", Warnings.MOTOR_CASES_UNCHECKED)


def size_by_load(
    ws: Worksheet,
    catalog: Catalog,
    request: LoadConditions,
    chain: Chain | None,
    own: OwnFigures,
    load: Load,
    links: Links,
    motor: Motor | None,
) -> tuple[LoadedChain, float]:
    """Work the cases of `load`, with `motor`'s if there is one, and check the chain against the greatest.

    Also returns the greatest tension of all the chains together, before factors.
    """
    figures = read_motor(ws, motor, request.shock_factor) if motor else None
    ws.end_failed_trial()
    ws.section("Load cases")
    fixed = FixedFactors(
        service_factor(ws, catalog, request.impact, request.prime_mover, request.service_factor),
        slow_speed.teeth_factor(ws, catalog, load.teeth, request.teeth_factor),
        load_share(ws, catalog, request.chains, request.load_share),
    )
    cases = work_cases(ws, catalog, request, load, fixed, figures)
    geared, reconciled, worst = None, None, cases
    if figures and cases.motion:
        check_torque(ws, figures, cases.motion)
        geared = check_gearing(ws, load, figures)

    ws.section("Allowable load")
    check_small_sprocket(ws, chain, load.teeth, FEWEST_ADVISED)
    fastest = max(load.speed, geared or 0)
    check_speed(ws, chain, fastest)
    if slow_speed.top_speed(chain) < slow_speed.MAX_SPEED:
        slow_speed.check_slow(ws, chain, fastest)
    link_factor = slow_speed.offset_link_factor(ws, catalog, chain, request.offset_link)
    press_fit = request.connecting_link == "F" and not request.offset_link
    allowable, heat = strength_in_service(
        ws, catalog, request, chain, own, request.temperature, link_factor.value, press_fit
    )
    utilization = check_strength(ws, cases.governing.design_tension, allowable) if heat else None
    ws.end_failed_trial()
    if figures and geared:
        reconciled, worst = reconcile(ws, catalog, request, load, fixed, figures, cases, geared)
    if reconciled and allowable is not None:
        message = f"With the {reconciled.changed} put right, the design tension, {{value}}, must not exceed {{limit}}."
        utilization = ws.check_at_most(
            Checks.RECONCILED_LOAD, message, reconciled.design_tension, allowable, FORCE
        ).utilization
    ws.end_failed_trial()
    peak = max(cases.peak, worst.peak)
    if load.hangs:
        in_one = ws.compute(tension_in_one, breaking_pull(own, load.tension, peak), fixed.share.value)
        check_tensile_strength(ws, catalog, chain, own.min_tensile_strength, in_one)
    else:
        printed = chain.allowable_load if chain else None
        check_given_strength(ws, catalog, chain, own, printed, tension_in_one(peak, fixed.share.value))

    return LoadedChain(
        chain=chain.part_number if chain else None,
        design_tension=cases.governing.design_tension,
        allowable_load=allowable,
        utilization=utilization,
        governing_case=cases.governing.name,
        cases=cases.all,
        tension=load.tension,
        chain_speed=load.speed,
        chains=request.chains,
        strands=chain.strands if chain else None,
        teeth=load.teeth,
        pitch=load.pitch,
        pitch_diameter=load.diameter,
        connecting_links=links[0],
        offset_links=links[1],
        service_factor=fixed.service,
        speed_factor=cases.speed_factor,
        teeth_factor=fixed.teeth,
        shock_factor=cases.shock_factor,
        load_share=fixed.share,
        temperature_factor=heat,
        offset_link_factor=link_factor,
        motor=cases.motion,
        geared_speed=geared,
        reconciled=reconciled,
    ), peak
