"""The speeds and surroundings that a chain may run in."""

from ...catalog.records import Chain
from ...sizing.chain import check_speed, figure, listed
from ...sizing.corrosion import check_corrosion
from ...sizing.stand_ins import PLASTIC_ROLLERS, has_steel_transfer_rollers, is_curved
from ...units import LENGTH, SPEED
from ...worksheet import Checks, Warnings, Worksheet
from .duty import Conveyor, faster

# Small Size Conveyor Chain Selection, step 5. The captions are lost, so which chain each is for is inferred.
INDEXING_CHAIN_SPEED = 30.0  # m/min
PLASTIC_CHAIN_SPEED = 70.0


def check_surroundings(conveyor: Conveyor) -> None:
    """Speed, substance, lubrication and sideways curves."""
    ws, chain, request = conveyor.ws, conveyor.chain, conveyor.request
    if request.substance is not None:
        rows = conveyor.catalog.substance(request.substance)
        check_corrosion(ws, chain, rows, request.temperature, request.corrosion_tested)
    if request.bend_radius is not None:
        _check_curve(conveyor, request.bend_radius)
    else:
        conveyor.warn_unused("no bend_radius is given", "min_bending_radius")
    if chain is None:
        return
    speed, top = conveyor.duty.speed, chain.allowable_speed
    if top is None:
        _warn_of_speed(ws, chain, speed)
    else:
        check_speed(ws, chain, speed if faster(speed, top) else min(speed, top))
    if not request.lubricated:
        _warn_of_lubrication(ws, chain)


def _warn_of_lubrication(ws: Worksheet, chain: Chain) -> None:
    if has_steel_transfer_rollers(chain):
        message = f"The steel transfer rollers of {chain.part_number} need lubricating: do so, and set lubricated."
        ws.warn(Warnings.NEEDS_LUBRICATION, message)
    elif chain.rated_lubricated:
        message = f"The figures for {chain.part_number} hold only with lubrication, which may be water"
        ws.warn(Warnings.NEEDS_LUBRICATION, f"{message}: lubricate it, and set lubricated.")


def _warn_of_speed(ws: Worksheet, chain: Chain, speed: float) -> None:
    if "indexing" in chain.applications:
        kind, limit = "indexing", INDEXING_CHAIN_SPEED
    elif chain.roller_material in PLASTIC_ROLLERS:
        kind, limit = "plastic", PLASTIC_CHAIN_SPEED
    else:
        return
    if faster(speed, limit):
        message = f"The speed, {{value}}, is above the {{limit}} that is inferred to be recommended for {kind} chain."
        ws.warn(Warnings.RECOMMENDED_SPEED, message, speed, limit, SPEED)


def _check_curve(conveyor: Conveyor, radius: float) -> None:
    ws, chain = conveyor.ws, conveyor.chain
    ws.given("r", "Radius of the tightest curve", radius, LENGTH)
    ours, field = listed(chain, "min_bending_radius", chain.min_bending_radius if chain else None), "min_bending_radius"
    given = conveyor.own.min_bending_radius
    least = figure(ws, "rmin", "Least bending radius", LENGTH, chain, ours, field, given, lower_is_kinder=True)
    if least:
        message = "The curve's radius, {value}, must be at least the chain's least bending radius, {limit}."
        ws.check_at_least(Checks.BENDING_RADIUS, message, radius, least.value, LENGTH)
    elif chain and not is_curved(chain):
        message = "No bending radius is known for the chain, so it counts as straight-running. Give min_bending_radius."
        ws.check(Checks.BENDING_RADIUS, False, message)
    else:
        reason = "The chain's least bending radius is not known."
        ws.undecided(Checks.BENDING_RADIUS, reason, field, Warnings.BENDING_RADIUS_UNCHECKED)
    ws.warn(Warnings.CURVE_FRICTION, "The tension is for a straight path: no source gives the drag that a curve adds.")
