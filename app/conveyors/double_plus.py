"""Double Plus chain: its kind of roller, and the goods per length that it carries."""

import re
from typing import cast

from app.catalog.records import Chain
from app.conveyors import bearing
from app.conveyors.job import Job
from app.formulas import conveyor_parts
from app.sizing.chain import figure
from app.sizing.stand_ins import Sourced
from app.units import MASS_PER_LENGTH
from app.worksheet import Checks, Warnings

_REGULAR = re.compile(r"VRP(?:A|C|UA)-")
_FIELD = "allowable_load_per_length"


def rollers_of(chain: Chain | None) -> str | None:
    """Its row in the friction tables; None for other chain. A roller type that is left open counts as high friction."""
    if not (chain and chain.transfer_roller and chain.transfer_roller.kind == "double_plus"):
        return None
    if chain.transfer_roller.material == "steel":
        return "steel"
    return "regular" if _REGULAR.search(chain.part_number) else "high_friction"


def check_load_per_length(job: Job, goods: bearing.Goods, given: float | None, carried: bearing.Carried | None) -> None:
    """The figure for aluminum rail is a lower bound for any other, so it proves a pass and no failure."""
    ws, item, load = job.ws, job.request.item_mass, goods.per_length
    length = goods.item_length or (job.pitch and carried and carried.count and job.pitch * carried.count)
    if item and length:
        load = ws.compute(conveyor_parts.goods_under_item, item, length, load)
    elif item:
        ws.undecided(Checks.LOAD_PER_LENGTH, "The goods per length under an item depend on its length.", "item_length")
        return
    else:
        message = "The load per length is for evenly spread goods. For items, give item_mass and item_length."
        ws.warn(Warnings.TRANSFER_ROLLER_LOAD_SPREAD, message)
    limit = figure(
        ws, "wmax", "Allowable goods per length", MASS_PER_LENGTH, job.chain, _on_aluminum(job), _FIELD, given
    )
    if limit is None:
        ws.undecided(Checks.LOAD_PER_LENGTH, "The goods per length that this chain may carry are not known.", _FIELD)
        return
    message = "The goods per length, {value}, must not exceed what the chains may carry, {limit}."
    settled_by = _FIELD if given is None else None
    ws.check_at_most(Checks.LOAD_PER_LENGTH, message, load, limit.value, MASS_PER_LENGTH, settled_by=settled_by)


def _on_aluminum(job: Job) -> Sourced | None:
    table, chain = job.catalog.tables["double-plus-load"], job.chain
    rows = [row for row in table.rows if chain and rollers_of(chain) and cast(float, row["pitch"]) <= chain.pitch]
    if not rows:
        return None
    load = conveyor_parts.load_for_chains(cast(float, rows[-1]["load"]), job.request.chains, job.duty.load_share.value)
    return Sourced(load, "estimated", f"{table.source}, for two lubricated chains on aluminum rail, by their share")
