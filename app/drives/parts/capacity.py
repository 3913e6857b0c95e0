"""Whether a chain carries its duty: by its power rating, or by its allowable load and the slow-speed method."""

from dataclasses import dataclass
from math import inf
from typing import Literal

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...formulas import rating, transmission
from ...formulas.slow_speed import derated_load, design_tension
from ...sizing import slow_speed, strength
from ...sizing.chain import check_speed, has_pitch, is_drive_chain
from ...sizing.corrosion import check_corrosion
from ...sizing.own_figures import NO_FIGURES, OwnFigures
from ...sizing.temperature import temperature_factor
from ...units import POWER, SPEED
from ...worksheet import Basis, Check, Checks, Factor, Warnings, Worksheet, at_most
from .duty import Duty, Surroundings
from .rated_power import (
    LOAD_GOVERNS,
    off_the_curve,
    offset_rating_factor,
    warn_if_hot,
    whole_chain,
    why_unrated,
)
from .rating_curve import (
    SLOWEST_RPM,
    Curve,
    Limit,
    chain_rating,
    curve_of,
    is_too_fast,
    speed_limit_name,
)

Method = Literal["general", "slow_speed"]
SlowSpeedRole = Literal["none", "too", "instead"]
"""It must hold `too`, or it decides `instead` of an estimated rating that falls short."""

SLOW_SPEED_ADVICE = "If the shocks are well known, use the slow-speed method: POST /v1/slow-drives/selection."


@dataclass(slots=True)
class Running:
    """A chain on its small sprocket, with any figures that the caller gives for it."""

    chain: Chain | None
    pitch: float
    teeth: int
    rpm: float
    speed: float
    tension: float
    offset_link: bool
    pointers: tuple[str, str]
    """The request's fields that set the small sprocket's teeth and rpm."""
    own: OwnFigures = NO_FIGURES
    given_rating: float | None = None


@dataclass(slots=True)
class Capacity:
    """What the chain may carry. A figure that cannot be stated stays None."""

    method: Method | None = None
    rated_power: float | None = None
    basis: Basis | None = None
    governing_limit: Limit | None = None
    utilization: float | None = None
    design_tension: float | None = None
    allowable_load: float | None = None
    temperature_factor: Factor | None = None
    speed_factor: Factor | None = None
    teeth_factor: Factor | None = None


def slow_speed_role(curve: Curve | None, chain: Chain | None, rpm: float, speed: float) -> SlowSpeedRole:
    """The part that the slow-speed method has beside a rating: at a crawl, and behind an estimate."""
    crawl = rpm < (curve.slowest_rpm if curve else SLOWEST_RPM)
    if not (crawl or (curve and curve.estimated)) or not slow_speed.is_slow(speed, chain):
        return "none"
    return "too" if crawl else "instead"


def check_suitability(
    ws: Worksheet, catalog: Catalog, asked: Surroundings, chain: Chain | None, own: OwnFigures = NO_FIGURES
) -> Factor | None:
    """Check what holds on any sprockets. Returns the temperature factor, or None if the chain has no strength here."""
    if chain and not is_drive_chain(chain):
        ws.check(Checks.DRIVE_CHAIN, False, why_unrated(chain))
        return None
    if asked.lube_free and chain:
        ws.check(Checks.LUBE_FREE, chain.lube_free, "The chain must be one that runs without lubrication.")
    elif asked.lube_free:
        ws.undecided(Checks.LUBE_FREE, "Only a named chain is known to run without lubrication.", "chain")
    if asked.substance:
        check_corrosion(ws, chain, catalog.substance(asked.substance), asked.temperature, asked.corrosion_tested)
    return temperature_factor(ws, catalog, chain, asked.temperature, own)


def work_capacity(ws: Worksheet, catalog: Catalog, duty: Duty, run: Running) -> Capacity:
    chain, own = run.chain, run.own
    left = check_suitability(ws, catalog, duty.surroundings, chain, own)
    if left is None:
        return Capacity()
    found = Capacity(temperature_factor=left)
    printed = chain.allowable_load if chain else None
    if printed or own.allowable_load:
        find_load(ws, catalog, run, found)
    curve = curve_of(catalog, chain) if chain and has_pitch(chain, run.pitch) else None
    if curve and curve.estimated and curve.power(run.teeth, run.rpm) is None:
        curve = None  # An estimate rules nothing out, so off its curve the chain is merely unrated.
    by_rating = not duty.asked.substance and bool(curve or run.given_rating)
    if by_rating:
        if run.given_rating:
            _given_rating(ws, catalog, run, run.given_rating, left, found)
        elif chain and curve:
            _catalog_rating(ws, run, chain, curve.for_life(duty.asked.life_hours), left, found)
            warn_if_hot(ws, chain, duty.asked.temperature)
        _by_rating(ws, catalog, duty, run, found, slow_speed_role(curve, chain, run.rpm, run.speed))
    else:
        check_speed(ws, chain, run.speed)
        _by_allowable_load(ws, catalog, duty, run, found)
    if by_rating and run.given_rating:
        ours = chain_rating(catalog, chain, run.teeth, run.rpm) if chain else None
        covered = ours is not None and at_most(run.given_rating, ours)
        strength.check_tensile_strength(ws, catalog, chain, own.min_tensile_strength, run.tension, covered)
    else:
        strength.check_given_strength(ws, catalog, chain, own, printed, run.tension)
    if duty.asked.life_hours != rating.RATED_HOURS and (run.given_rating or not by_rating):
        message = "life_hours was not used: it scales the roller-impact limit of our own rating, and is not wear life."
        ws.warn(Warnings.UNUSED_FIELD, message)
    _warn_of_unused(ws, duty, run, found)
    return found


def find_load(ws: Worksheet, catalog: Catalog, run: Running, found: Capacity) -> float | None:
    """The allowable load in service. Unbranded chain's is worked only where it is needed: it caps no rating."""
    if found.allowable_load is None and found.temperature_factor:
        printed = run.chain.allowable_load if run.chain else None
        if load := strength.allowable_load(ws, catalog, run.chain, printed, run.own.allowable_load):
            links = slow_speed.offset_link_factor(ws, catalog, run.chain, run.offset_link)
            found.allowable_load = ws.compute(derated_load, load, found.temperature_factor.value, links.value)
    return found.allowable_load


def _catalog_rating(ws: Worksheet, run: Running, chain: Chain, curve: Curve, left: Factor, found: Capacity) -> None:
    limit, within = curve.speed_limit(run.teeth), not is_too_fast(curve, run.teeth, run.rpm)
    if limit < inf:
        message = f"The chain speed must not exceed the {speed_limit_name(chain, curve, run.teeth)}."
        ws.checks.append(Check(Checks.ALLOWABLE_SPEED, within, message, run.speed, limit, run.speed / limit, SPEED))
    if not within:
        return
    if curve.power(run.teeth, run.rpm) is None:
        raise off_the_curve(chain, curve, run.teeth, run.rpm, *run.pointers)
    single = curve.work(ws, run.teeth, run.rpm)
    found.rated_power = whole_chain(ws, chain, single.power, run.offset_link, left)
    found.basis, found.governing_limit = single.basis, single.limit


def _given_rating(ws: Worksheet, catalog: Catalog, run: Running, given: float, left: Factor, found: Capacity) -> None:
    check_speed(ws, run.chain, run.speed)
    if run.chain and (curve := curve_of(catalog, run.chain)) and run.teeth in curve.teeth:
        ws.warn_if_higher("rated_power", given, chain_rating(catalog, run.chain, run.teeth, run.rpm) or 0.0, POWER)
    ws.given("P1", "Rating of the whole chain", given, POWER)
    strands = ws.assume("Km", "Multi-strand factor", 1.0, source="The given rating covers every strand")
    offset = offset_rating_factor(ws, run.offset_link)
    found.rated_power, found.basis = ws.compute(rating.rated_power, given, strands, offset.value, left.value), "given"


def _by_rating(ws: Worksheet, catalog: Catalog, duty: Duty, run: Running, found: Capacity, role: SlowSpeedRole) -> None:
    found.method = "general"
    found.design_tension = ws.compute(transmission.service_tension, run.tension, duty.service_factor.value)
    if found.rated_power is None:
        return
    estimate = found.basis == "estimated"
    if found.allowable_load:
        at_load = ws.compute(transmission.power_at_load, found.allowable_load, run.speed)
        if at_load < found.rated_power:
            ws.warn(Warnings.ALLOWABLE_LOAD_GOVERNS, LOAD_GOVERNS, found.rated_power, at_load, POWER)
            found.rated_power, found.governing_limit = at_load, "allowable_load"
        estimate = estimate and at_most(duty.design_power, at_load)
    if estimate and role != "none" and not at_most(duty.design_power, found.rated_power):
        _by_allowable_load(ws, catalog, duty, run, found)
        return
    message = "The design power must not exceed the rated power."
    check = ws.check_at_most(
        Checks.RATED_POWER,
        message,
        duty.design_power,
        found.rated_power,
        POWER,
        settled_by="rated_power" if estimate else None,
    )
    found.utilization = check.utilization
    if check.passed is False and _passes_slowly(catalog, duty, run, found.allowable_load):
        ws.warn(Warnings.SLOW_SPEED_METHOD, f"This chain would pass by its allowable load. {SLOW_SPEED_ADVICE}")
    if role == "too" and (run.chain or run.own.allowable_load):  # With no chain named, a given rating stands.
        _at_a_crawl(ws, catalog, duty, run, found)


def _passes_slowly(catalog: Catalog, duty: Duty, run: Running, load: float | None) -> bool:
    if not (load and run.chain and not run.chain.lube_free and slow_speed.is_slow(run.speed, run.chain)):
        return False
    return at_most(duty.design_power, slow_power(catalog, duty, load, run.speed, run.teeth))


def slow_power(catalog: Catalog, duty: Duty, load: float, speed: float, teeth: int) -> float:
    """Bare: the design power that an allowable load permits by the slow-speed method."""
    kv = duty.asked.speed_factor or slow_speed.find_speed_factor(catalog, speed).value
    kc = duty.asked.teeth_factor or slow_speed.find_teeth_factor(catalog, teeth).value
    return transmission.slow_speed_power(load, speed, kv, kc)


def _at_a_crawl(ws: Worksheet, catalog: Catalog, duty: Duty, run: Running, found: Capacity) -> None:
    """The slow-speed method too. The one that allows less gives the figures."""
    by_rating = found.rated_power, found.basis, found.governing_limit, found.utilization
    _slow_speed_method(ws, catalog, duty, run, found)
    if found.utilization is None or found.utilization <= (by_rating[-1] or 0):
        found.rated_power, found.basis, found.governing_limit, found.utilization = by_rating


def _by_allowable_load(ws: Worksheet, catalog: Catalog, duty: Duty, run: Running, found: Capacity) -> None:
    slow = slow_speed.is_slow(run.speed, run.chain)
    if slow or duty.asked.substance or (run.chain and run.chain.corrosion_class):
        slow_speed.check_slow(ws, run.chain, run.speed)
    if slow:
        found.method = "slow_speed"
        _slow_speed_method(ws, catalog, duty, run, found)
        return
    reason = "No power rating is known, and the chain is too fast for the slow-speed method."
    ws.undecided(Checks.RATED_POWER, reason, "rated_power")
    found.design_tension = ws.compute(transmission.service_tension, run.tension, duty.service_factor.value)
    if found.allowable_load and not at_most(found.design_tension, found.allowable_load):
        found.utilization = strength.check_strength(ws, found.design_tension, found.allowable_load)


def _slow_speed_method(ws: Worksheet, catalog: Catalog, duty: Duty, run: Running, found: Capacity) -> None:
    load = find_load(ws, catalog, run, found)
    found.speed_factor = kv = slow_speed.speed_factor(ws, catalog, run.speed, duty.asked.speed_factor)
    found.teeth_factor = kc = slow_speed.teeth_factor(ws, catalog, run.teeth, duty.asked.teeth_factor)
    found.design_tension = ws.compute(design_tension, run.tension, duty.service_factor.value, kv.value, kc.value)
    found.utilization = strength.check_strength(ws, found.design_tension, load)
    if load:
        found.rated_power = ws.compute(transmission.slow_speed_power, load, run.speed, kv.value, kc.value)
        found.governing_limit = "allowable_load"
        found.basis = "estimated" if "estimated" in (kv.basis, kc.basis) else "modelled"
        message = "Sized by allowable load, for five starts a day or fewer. For more, POST /v1/slow-drives/tension."
        ws.warn(Warnings.FEW_STARTS_ASSUMED, message)


def _warn_of_unused(ws: Worksheet, duty: Duty, run: Running, found: Capacity) -> None:
    if found.speed_factor is None and (duty.asked.speed_factor or duty.asked.teeth_factor):
        ws.warn(
            Warnings.UNUSED_FIELD, "speed_factor and teeth_factor belong to the slow-speed method, which was not used."
        )
    if duty.asked.substance and run.given_rating:
        ws.warn(
            Warnings.UNUSED_FIELD, "rated_power was not used: with a substance, chain is sized by its allowable load."
        )
