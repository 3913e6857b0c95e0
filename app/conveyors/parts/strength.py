"""From the running tension to the design tension, and whether the chain may carry it."""

from ...catalog.records import Chain
from ...formulas import conveyor_tension as formulas
from ...problems import OutOfRange
from ...sizing.chain import is_unbranded
from ...sizing.sprockets import check_takes_sprockets
from ...sizing.strength import allowable_load, check_given_strength, check_strength
from ...sizing.temperature import temperature_factor
from ...units import FORCE
from ...worksheet import Checks, Factor, Warnings, Worksheet, at_most
from .chains import route_for
from .duty import Conveyor, Pull
from .results import SizedChain


def check_tension(conveyor: Conveyor, pull: Pull) -> SizedChain:
    """Add any take-up, apply the speed coefficient and the load share, and hold that against the allowable load."""
    ws, chain, own, duty = conveyor.ws, conveyor.chain, conveyor.own, conveyor.duty
    tension, take_up = pull.tension, None
    if conveyor.request.reversing:
        ws.section("Take-up")
        take_up = ws.compute(formulas.take_up_force, pull.load, conveyor.moving_mass, pull.length, pull.return_friction)
        tension = ws.compute(formulas.with_take_up, tension, take_up, basis="estimated")
    ws.section("Strength and limits")
    check_takes_sprockets(ws, chain)
    design = ws.compute(formulas.design_tension, tension, duty.speed_factor.value, duty.load_share.value)
    derating = temperature_factor(ws, conveyor.catalog, chain, conveyor.request.temperature, own)
    load, utilization = _check_load(conveyor, tension, design, derating) if derating else (None, None)
    return SizedChain(
        chain.part_number if chain else None,
        tension,
        design,
        load,
        utilization,
        pull.power,
        take_up,
        duty.speed,
        conveyor.request.chains,
        pull.length,
        pull.load,
        conveyor.moving_mass,
        pull.friction,
        duty.speed_factor,
        duty.load_share,
        derating,
    )


def _check_load(
    conveyor: Conveyor, tension: float, design: float, derating: Factor
) -> tuple[float | None, float | None]:
    """The allowable load at the temperature, and how much of it is used."""
    ws, catalog, chain, own = conveyor.ws, conveyor.catalog, conveyor.chain, conveyor.own
    printed = load = utilization = None
    if chain and own.allowable_load is None and route_for(chain) is None and not is_unbranded(chain):
        _check_drive_chain(ws, chain, design, derating)
    else:
        printed = _printed_load(conveyor, chain) if chain else None
        load = allowable_load(ws, catalog, chain, printed, own.allowable_load, symbol="Fa")
        if load is not None and derating.value != 1:
            load = ws.compute(formulas.derated_load, load, derating.value)
        utilization = check_strength(ws, design, load)
    check_given_strength(ws, catalog, chain, own, printed, tension * conveyor.duty.load_share.value)
    return load, utilization


def _check_drive_chain(ws: Worksheet, chain: Chain, design_tension: float, derating: Factor) -> None:
    """A drive figure is too high for a conveyor, so it can fail a chain but never pass one."""
    if chain.allowable_load is not None:
        limit = formulas.derated_load(chain.allowable_load, derating.value)
        if not at_most(design_tension, limit):
            message = "The design tension, {value}, is above even the chain's allowable load in a drive, {limit}."
            ws.check_at_most(Checks.ALLOWABLE_LOAD, message, design_tension, limit, FORCE)
            return
    message = (
        f"{chain.part_number} is a drive chain with no allowable load for conveyors, and a drive figure is too "
        "high for them, so its strength is unchecked."
    )
    ws.undecided(Checks.ALLOWABLE_LOAD, message, "allowable_load")


def _printed_load(conveyor: Conveyor, chain: Chain) -> float | None:
    """The catalog's allowable load in a conveyor. That of large-pitch chain depends on its teeth and its rollers."""
    teeth, rows, in_use = conveyor.request.teeth, chain.allowable_load_by_teeth, conveyor.own.allowable_load is None
    if not rows:
        return chain.conveyor_allowable_load or chain.allowable_load
    ws, fewest = conveyor.ws if in_use else Worksheet(), rows[0].teeth
    if teeth is None:
        teeth = fewest
        message = f"The allowable load is the lowest, for {fewest} teeth; fewer are not allowed."
        ws.warn(Warnings.TEETH_ASSUMED, f"{message} Give teeth to raise it.")
    if teeth < fewest and in_use:
        raise OutOfRange(f"{chain.part_number} has no allowable load on fewer than {fewest} teeth.", "/teeth")
    row = next((row for row in reversed(rows) if row.teeth <= teeth), rows[0])
    description = f"Allowable load of {chain.part_number} on {row.teeth} teeth, with R rollers"
    load = ws.look_up("FaR", description, row.allowable_load, FORCE, source=chain.source_of("allowable_load_by_teeth"))
    if "F" in chain.roller_variants:
        ws.warn(Warnings.ROLLER_ASSUMED, "The allowable load is for F rollers, the lower. Give roller R to raise it.")
    elif chain.roller != "F":
        return load
    return ws.compute(formulas.flanged_roller_load, load)
