"""Leaf chain, which runs over sheaves and is sized by a safety factor on its tensile strength."""

from typing import cast

from ...catalog.index import Catalog
from ...catalog.records import Chain, Leaf
from ...formulas import lifting, load_cases
from ...formulas.slow_speed import derated_load
from ...formulas.strength import tension_in_one
from ...sizing.by_load.cases import load_share
from ...sizing.by_load.results import LoadCase, LoadedChain
from ...sizing.chain import check_speed, figure, listed, pitch_of
from ...sizing.corrosion import check_corrosion
from ...sizing.duty import service_factor
from ...sizing.own_figures import OwnFigures
from ...sizing.stand_ins import Sourced
from ...sizing.strength import check_strength, check_tensile_strength
from ...sizing.temperature import temperature_factor
from ...units import ACCELERATION, FORCE
from ...worksheet import Check, Checks, Factor, Warnings, Worksheet
from .lifted_load import Lift

_NO_FACTOR = Factor(1.0, "printed", f"{lifting.LEAF_RULE}, which has no such factor")
_FOR_SPROCKETS = ("teeth", "motor", "speed_factor", "teeth_factor", "shock_factor", "connecting_link")


def size_leaf_chain(
    ws: Worksheet, catalog: Catalog, lift: Lift, chain: Chain, leaf: Leaf, own: OwnFigures
) -> tuple[LoadedChain, Factor]:
    """The greatest tension of any case, times the service factor, against the tensile strength over 9 or 12."""
    pitch = pitch_of(ws, chain, own.pitch)
    _check_use(ws, lift, chain)
    weight = ws.compute(load_cases.weight, lift.mass)

    ws.section("Load cases")
    # The rule has one column of factors. An engine may raise them, but not lower them.
    mover = "electric_motor" if lift.prime_mover == "engine_hydraulic" else lift.prime_mover
    service = service_factor(ws, catalog, lift.impact, mover, lift.service_factor)
    share = load_share(ws, catalog, lift.chains, lift.load_share)
    cases = [LoadCase("load", weight, ws.compute(lifting.leaf_design, weight, service.value, share.value))]
    if lift.acceleration is None:
        reason = "Starting and stopping were not checked, and a motor's cases need a sprocket."
        ws.undecided(Checks.ACCELERATION, reason, "acceleration", Warnings.MOTOR_CASES_UNCHECKED)
    else:
        acceleration = ws.given("a", "Greatest acceleration", lift.acceleration, ACCELERATION)
        peak = ws.compute(load_cases.accelerated_tension, weight, lift.mass, acceleration)
        design = ws.compute(lifting.leaf_design, peak, service.value, share.value, symbol="F′s")
        cases.append(LoadCase("acceleration", peak, design))
    worst = cases[-1]

    ws.section("Allowable load")
    table = catalog.tables["leaf-chain-rule"]
    safety = Factor(cast(float, table.number("safety_factor", kind=leaf.kind)), "printed", table.source)
    check_speed(ws, chain, lift.speed)
    _check_cycles(ws, leaf, lift.cycles_per_day, cast(float, table.number("cycles_per_day", kind=leaf.kind)))
    if lift.substance is not None:
        check_corrosion(ws, chain, catalog.substance(lift.substance), lift.temperature, lift.corrosion_tested)
    heat = temperature_factor(ws, catalog, chain, lift.temperature, own)
    load = _allowable_load(ws, chain, own, safety)
    allowable = ws.compute(derated_load, load, heat.value, 1) if heat and load else None
    utilization = check_strength(ws, worst.design_tension, allowable) if heat else None
    check_tensile_strength(ws, catalog, chain, own.min_tensile_strength, tension_in_one(worst.tension, share.value))

    return LoadedChain(
        chain=chain.part_number,
        design_tension=worst.design_tension,
        allowable_load=allowable,
        utilization=utilization,
        governing_case=worst.name,
        cases=cases,
        tension=weight,
        chain_speed=lift.speed,
        chains=lift.chains,
        strands=chain.strands,
        teeth=0,
        pitch=pitch,
        service_factor=service,
        speed_factor=_NO_FACTOR,
        teeth_factor=_NO_FACTOR,
        load_share=share,
        temperature_factor=heat,
        offset_link_factor=_NO_FACTOR,
    ), safety


def _check_use(ws: Worksheet, lift: Lift, chain: Chain) -> None:
    if lift.drive:
        message = f"A drive turns the lifting sprockets, and {chain.part_number} is leaf chain, which has none."
        ws.check(Checks.SPROCKET_TYPE, False, message)
    if lift.offset_link:
        ws.check(Checks.OFFSET_LINK, False, "A lifting chain must not hold an offset link.")
    for name in _FOR_SPROCKETS:
        if getattr(lift, name):
            ws.warn(
                Warnings.UNUSED_FIELD,
                f"{name} plays no part: leaf chain runs over sheaves, and no sprocket can drive it.",
            )


def _check_cycles(ws: Worksheet, leaf: Leaf, cycles: float | None, most: float) -> None:
    if cycles is not None:
        message = f"The cycles a day, {{value}}, must be under {{limit}} for {leaf.kind} chain."
        ws.checks.append(Check(Checks.CYCLES_PER_DAY, cycles < most, message, cycles, most, cycles / most))
    elif leaf.kind == "BL":
        ws.assume("Nc", "Cycles a day, under", most, source="No cycles_per_day given")
        ws.warn(
            Warnings.CYCLES_ASSUMED,
            "The chain is taken to make under {limit} cycles a day: give cycles_per_day.",
            limit=most,
        )
    else:
        ws.undecided(Checks.CYCLES_PER_DAY, f"{leaf.kind} chain is for under {most:g} cycles a day.", "cycles_per_day")


def _allowable_load(ws: Worksheet, chain: Chain, own: OwnFigures, safety: Factor) -> float | None:
    field, ours = "min_tensile_strength", None
    printed = listed(chain, "min_tensile_strength", chain.min_tensile_strength)
    if strength := figure(ws, "Fu", "Minimum tensile strength", FORCE, chain, printed, field, own.min_tensile_strength):
        S = ws.look_up("S", "Safety factor", safety.value, source=safety.source)
        ours = Sourced(ws.compute(lifting.leaf_allowable_load, strength.value, S), "modelled", safety.source)
    if chain.allowable_load and (ours is None or chain.allowable_load < ours.value):
        ours = listed(chain, "allowable_load", chain.allowable_load)
    found = figure(ws, "Fa0", "Maximum allowable load", FORCE, chain, ours, "allowable_load", own.allowable_load)
    return found.value if found else None
