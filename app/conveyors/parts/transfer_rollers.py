"""The loads on the rollers of free-flow chain. Double Plus chain is rated by the goods per length instead."""

from typing import cast

from ...formulas import conveyor_parts
from ...sizing.chain import listed
from ...sizing.stand_ins import Sourced, transfer_roller_load
from ...units import MASS_PER_LENGTH
from ...worksheet import Checks, Warnings
from .chains import double_plus_rollers
from .roller_loads import check_rollers, roller_load
from .sections import FreeFlowConveyor
from .supports import Bearer, Carried, Goods, carried_by, check_bearer

_SPREAD, _UNCHECKED = Warnings.TRANSFER_ROLLER_LOAD_SPREAD, Warnings.TRANSFER_ROLLER_LOAD_UNCHECKED
_TRANSFER_ROLLER = Bearer("transfer roller", Checks.TRANSFER_ROLLER_LOAD, _SPREAD, _UNCHECKED)
_FIELD = "allowable_load_per_length"


def transfer_spacing(conveyor: FreeFlowConveyor) -> int:
    """Links from one transfer roller to the next."""
    built, given = conveyor.chain.transfer_roller if conveyor.chain else None, conveyor.own.transfer_roller_spacing
    if built and given not in (None, built.spacing):
        conveyor.ws.warn_if_lower("transfer_roller_spacing", given or 1, built.spacing)
        if conveyor.request.mass_per_length is None:
            message = "The chain's mass is listed for another roller spacing: give mass_per_length."
            conveyor.ws.warn(Warnings.LISTED_MASS, message)
    return given or (built.spacing if built else 1)


def check_transfer_rollers(conveyor: FreeFlowConveyor, goods: Goods, links: int) -> Carried | None:
    chain, own, count = conveyor.chain, conveyor.own, conveyor.request.transfer_rollers_per_item
    built = chain.transfer_roller if chain else None
    abreast = built.per_position if built and not count else 1
    carried = carried_by(conveyor, goods, _TRANSFER_ROLLER, links, count, abreast)
    if carried and carried.count == 1 and (goods.item_length or count):
        message = "An item can rest on one transfer roller of a chain alone, and tip between them."
        conveyor.ws.warn(Warnings.ITEM_TOO_SHORT, message)
    ours = listed(chain, "transfer_roller.allowable_load", built.allowable_load if built else None)
    by_roller = own.allowable_transfer_roller_load or ours or not _rated_by_length(conveyor)
    if own.allowable_load_per_length or not by_roller:
        _check_load_per_length(conveyor, goods, carried)
    if by_roller:
        ours = ours or (transfer_roller_load(conveyor.catalog, chain) if chain else None)
        check_bearer(conveyor, _TRANSFER_ROLLER, carried.load if carried else None, ours)
    return carried


def check_base_rollers(conveyor: FreeFlowConveyor, goods: Goods, transfer: Carried | None) -> float | None:
    """The load on one. A rating by the goods per length covers it, unless it has a limit of its own."""
    chain, load = conveyor.chain, roller_load(conveyor, goods, transfer)
    if conveyor.own.allowable_roller_load or not _rated_by_length(conveyor) or (chain and chain.allowable_roller_load):
        check_rollers(conveyor, load)
    return load


def _rated_by_length(conveyor: FreeFlowConveyor) -> bool:
    return bool(double_plus_rollers(conveyor.chain) if conveyor.chain else conveyor.own.allowable_load_per_length)


def _check_load_per_length(conveyor: FreeFlowConveyor, goods: Goods, carried: Carried | None) -> None:
    """The figure for aluminum rail is a lower bound for any other, so it proves a pass and no failure."""
    ws, item, load = conveyor.ws, conveyor.request.item_mass, goods.per_length
    length = goods.item_length or (conveyor.pitch and carried and carried.count and conveyor.pitch * carried.count)
    if item and length:
        load = ws.compute(conveyor_parts.goods_under_item, item, length, load)
    elif item:
        ws.undecided(Checks.LOAD_PER_LENGTH, "The goods per length under an item depend on its length.", "item_length")
        return
    else:
        message = "The load per length is for evenly spread goods. For items, give item_mass and item_length."
        ws.warn(_SPREAD, message)
    limit = conveyor.limit(_FIELD, "wmax", "Allowable goods per length", MASS_PER_LENGTH, _on_aluminum(conveyor))
    if limit is None:
        ws.undecided(Checks.LOAD_PER_LENGTH, "The goods per length that this chain may carry are not known.", _FIELD)
        return
    message = "The goods per length, {value}, must not exceed what the chains may carry, {limit}."
    settled_by = _FIELD if limit.basis == "estimated" else None
    ws.check_at_most(Checks.LOAD_PER_LENGTH, message, load, limit.value, MASS_PER_LENGTH, settled_by=settled_by)


def _on_aluminum(conveyor: FreeFlowConveyor) -> Sourced | None:
    table, chain, share = conveyor.catalog.tables["double-plus-load"], conveyor.chain, conveyor.duty.load_share.value
    rows = [row for row in table.rows if chain and cast(float, row["pitch"]) <= chain.pitch]
    if not (rows and double_plus_rollers(chain)):
        return None
    load = conveyor_parts.load_for_chains(cast(float, rows[-1]["load"]), conveyor.request.chains, share)
    return Sourced(load, "estimated", f"{table.source}, for two lubricated chains on aluminum rail, by their share")
