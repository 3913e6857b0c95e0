"""What a chain may carry, and the speeds and surroundings that it may carry it in."""

from app.catalog.records import Chain
from app.conveyors.chains import route_for
from app.conveyors.fields import warn_unused
from app.conveyors.job import Job, faster
from app.formulas import conveyor_tension
from app.problems import OutOfRange
from app.sizing.chain import check_speed, figure, is_unbranded, listed
from app.sizing.corrosion import check_corrosion
from app.sizing.stand_ins import PLASTIC_ROLLERS, has_steel_transfer_rollers, is_curved
from app.sizing.strength import allowable_load, check_given_strength, check_strength
from app.units import FORCE, LENGTH, SPEED
from app.worksheet import Checks, Factor, Warnings, Worksheet, at_most

# Small Size Conveyor Chain Selection, step 5. The captions are lost, so which chain each is for is inferred.
INDEXING_CHAIN_SPEED = 30.0  # m/min
PLASTIC_CHAIN_SPEED = 70.0


def check_load(
    job: Job, tension: float, design_tension: float, derating: Factor | None
) -> tuple[float | None, float | None]:
    """The allowable load at the temperature, and how much of it is used. No `derating` means an unusable chain."""
    if derating is None:
        return None, None
    ws, chain = job.ws, job.chain
    if chain and job.own.allowable_load is None and route_for(chain) is None and not is_unbranded(chain):
        _check_drive_chain(job, chain, design_tension, derating)
        check_given_strength(ws, job.catalog, chain, job.own, None, tension * job.duty.load_share.value)
        return None, None
    printed = _printed_load(job)
    load = allowable_load(ws, job.catalog, chain, printed, job.own.allowable_load, symbol="Fa")
    if load is not None and derating.value != 1:
        load = ws.compute(conveyor_tension.derated_load, load, derating.value)
    utilization = check_strength(ws, design_tension, load)
    check_given_strength(ws, job.catalog, chain, job.own, printed, tension * job.duty.load_share.value)
    return load, utilization


def _check_drive_chain(job: Job, chain: Chain, design_tension: float, derating: Factor) -> None:
    """A drive figure is too high for a conveyor, so it can fail a chain but never pass one."""
    if chain.allowable_load is not None:
        limit = conveyor_tension.derated_load(chain.allowable_load, derating.value)
        if not at_most(design_tension, limit):
            message = "The design tension, {value}, is above even the chain's allowable load in a drive, {limit}."
            job.ws.check_at_most(Checks.ALLOWABLE_LOAD, message, design_tension, limit, FORCE)
            return
    message = (
        f"{chain.part_number} is a drive chain with no allowable load for conveyors, and a drive figure is too "
        "high for them, so its strength is unchecked."
    )
    job.ws.undecided(Checks.ALLOWABLE_LOAD, message, "allowable_load")


def _printed_load(job: Job) -> float | None:
    chain = job.chain
    if chain and chain.allowable_load_by_teeth:
        return _load_by_teeth(job, job.ws if job.own.allowable_load is None else Worksheet(), chain)
    return (chain.conveyor_allowable_load or chain.allowable_load) if chain else None


def _load_by_teeth(job: Job, ws: Worksheet, chain: Chain) -> float:
    teeth, rows = job.request.teeth, chain.allowable_load_by_teeth
    fewest = rows[0].teeth
    if teeth is None:
        teeth = fewest
        message = (
            f"The allowable load is the lowest, for {fewest} teeth; fewer are not allowed. Give teeth to raise it."
        )
        ws.warn(Warnings.TEETH_ASSUMED, message)
    if teeth < fewest and job.own.allowable_load is None:
        raise OutOfRange(f"{chain.part_number} has no allowable load on fewer than {fewest} teeth.", "/teeth")
    row = next((row for row in reversed(rows) if row.teeth <= teeth), rows[0])
    description = f"Allowable load of {chain.part_number} on {row.teeth} teeth, with R rollers"
    load = ws.look_up("FaR", description, row.allowable_load, FORCE, source=chain.source)
    if "F" in chain.roller_variants:
        ws.warn(Warnings.ROLLER_ASSUMED, "The allowable load is for F rollers, the lower. Give roller R to raise it.")
    elif chain.roller != "F":
        return load
    return ws.compute(conveyor_tension.flanged_roller_load, load)


def check_surroundings(job: Job) -> None:
    """Speed, substance, lubrication and sideways curves."""
    ws, chain, request = job.ws, job.chain, job.request
    if request.substance is not None:
        check_corrosion(
            ws, chain, job.catalog.substance(request.substance), request.temperature, request.corrosion_tested
        )
    if request.bend_radius is not None:
        _check_curve(job, request.bend_radius)
    elif job.own.min_bending_radius is not None:
        warn_unused(ws, job.own, "no bend_radius is given", "min_bending_radius")
    if chain is None:
        return
    speed, top = job.duty.speed, chain.allowable_speed
    if top is None:
        _warn_of_speed(job, chain)
    else:
        check_speed(ws, chain, speed if faster(speed, top) else min(speed, top))
    if not request.lubricated:
        _warn_of_lubrication(job, chain)


def _warn_of_lubrication(job: Job, chain: Chain) -> None:
    if has_steel_transfer_rollers(chain):
        message = f"The steel transfer rollers of {chain.part_number} need lubricating: do so, and set lubricated."
    elif chain.rated_lubricated:
        message = (
            f"The figures for {chain.part_number} hold only with lubrication, which may be water: "
            "lubricate it, and set lubricated."
        )
    else:
        return
    job.ws.warn(Warnings.NEEDS_LUBRICATION, message)


def _warn_of_speed(job: Job, chain: Chain) -> None:
    if "indexing" in chain.applications:
        kind, limit = "indexing", INDEXING_CHAIN_SPEED
    elif chain.roller_material in PLASTIC_ROLLERS:
        kind, limit = "plastic", PLASTIC_CHAIN_SPEED
    else:
        return
    if faster(job.duty.speed, limit):
        message = f"The speed, {{value}}, is above the {{limit}} that is inferred to be recommended for {kind} chain."
        job.ws.warn(Warnings.RECOMMENDED_SPEED, message, job.duty.speed, limit, SPEED)


def _check_curve(job: Job, radius: float) -> None:
    ws, chain = job.ws, job.chain
    ws.given("r", "Radius of the tightest curve", radius, LENGTH)
    ours, field = listed(chain, chain.min_bending_radius if chain else None), "min_bending_radius"
    given = job.own.min_bending_radius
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
