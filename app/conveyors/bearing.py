"""The weight of the goods on each roller, attachment, transfer roller or snap cover."""

from dataclasses import dataclass

from app.catalog.records import Chain
from app.conveyors.chains import base_pitch, settled, variants
from app.conveyors.fields import warn_unused
from app.conveyors.job import Job
from app.formulas import conveyor_parts
from app.sizing import stand_ins
from app.sizing.chain import figure, listed
from app.sizing.stand_ins import Sourced
from app.units import FORCE, LENGTH, MASS, MASS_PER_LENGTH
from app.worksheet import Checks, Warnings, Worksheet, at_most


@dataclass(frozen=True, slots=True)
class Support:
    """A kind of part that bears the goods, and the codes and fields that go with it."""

    name: str
    symbol: str
    check: Checks
    spread: Warnings
    unchecked: Warnings

    @property
    def limit_field(self) -> str:
        return f"allowable_{self.check}"


ROLLER = Support("roller", "Qr", Checks.ROLLER_LOAD, Warnings.ROLLER_LOAD_SPREAD, Warnings.ROLLER_LOAD_UNCHECKED)
INNER_LINK = Support("inner link", "Qr", ROLLER.check, ROLLER.spread, ROLLER.unchecked)
ATTACHMENT = Support(
    "attachment", "Qa", Checks.ATTACHMENT_LOAD, Warnings.ATTACHMENT_LOAD_SPREAD, Warnings.ATTACHMENT_LOAD_UNCHECKED
)
TRANSFER_ROLLER = Support(
    "transfer roller",
    "Qa",
    Checks.TRANSFER_ROLLER_LOAD,
    Warnings.TRANSFER_ROLLER_LOAD_SPREAD,
    Warnings.TRANSFER_ROLLER_LOAD_UNCHECKED,
)
COVER = Support("snap cover", "Qa", Checks.COVER_LOAD, Warnings.COVER_LOAD_SPREAD, Warnings.COVER_LOAD_UNCHECKED)


@dataclass(slots=True)
class Goods:
    """How the goods lie on the chain."""

    per_length: float
    """kg/m, where they are heaviest."""
    item_length: float | None
    """In mm, and no more than the conveyor's."""
    item_spacing: float | None = None


@dataclass(slots=True)
class Carried:
    """What the goods put on one attachment, transfer roller or snap cover."""

    load: float
    count: int | None
    """How many share an item, on one chain; None with no item."""
    abreast: int = 1


def lay_goods(job: Job, per_length: float, length: float, item_spacing: float | None = None) -> Goods:
    ws, request = job.ws, job.request
    ws.section("Loads on rollers and carriers")
    if request.item_mass is None:
        source = "No item_mass given: an even spread of the load"
        ws.assume("w", "Goods per length", per_length, MASS_PER_LENGTH, source=source)
    else:
        ws.given("Wi", "Mass of one item", request.item_mass, MASS)
    item_length = request.item_length and ws.given("li", "Length of one item", request.item_length, LENGTH)
    if item_length and item_length > 1000 * length:
        source = "An item bears on no more than the conveyor's length"
        item_length = ws.assume("li", "Length of one item", 1000 * length, LENGTH, source=source)
    return Goods(per_length, item_length, item_spacing)


def check_item_mass(job: Job, load: float) -> None:
    if job.request.item_mass is not None:
        message = "One item, {value}, must weigh no more than all the goods, {limit}."
        job.ws.check_at_most(Checks.ITEM_MASS, message, job.request.item_mass, load, MASS)


def carried_by(
    job: Job, goods: Goods, support: Support, links: int | None, per_item: int | None = None, abreast: int = 1
) -> Carried | None:
    """The load on one of the supports that stand `links` apart. None if neither an item nor their distance is known."""
    ws, name, spacing = job.ws, support.name, 0.0
    if job.pitch and links:
        ws.given("j", f"Links from one {name} to the next", links)
        description = f"Distance from one {name} to the next"
        spacing = ws.compute(conveyor_parts.support_spacing, job.pitch, links, symbol="sa", description=description)
    count = _count(job, goods, support, per_item, "na", spacing)
    if not spacing and count is None:
        return None
    mass = _goods_on_one(job, goods, name, "qa", count, spacing)
    share, extra = job.duty.load_share.value, job.duty.extra_mass
    description = f"Load on one {name}"
    load = ws.compute(
        conveyor_parts.carrier_load, mass, extra, spacing, share, abreast, symbol="Qa", description=description
    )
    return Carried(load, count, abreast)


def roller_load(job: Job, goods: Goods, above: Carried | None = None) -> float | None:
    """The load on one base chain roller. `above` is on the links through which the goods' weight comes down."""
    ws, per_item, support = job.ws, job.request.rollers_per_item, _base_support(job.chain)
    spacing = job.pitch or 0.0
    if spacing and support is INNER_LINK:
        spacing = ws.compute(conveyor_parts.support_spacing, spacing, 2, description="Inner link spacing")
    if per_item:
        above = None
    if above and above.count and spacing and goods.item_length:
        count: int | None = ws.compute(conveyor_parts.rollers_under_carriers, goods.item_length, spacing, above.count)
    else:
        count = _count(job, goods, support, per_item, "n", spacing)
    if not spacing and count is None:
        return None
    mass, duty = _goods_on_one(job, goods, support.name, "q", count, spacing), job.duty
    load = ws.compute(conveyor_parts.roller_load, mass, duty.extra_mass, job.chain_mass, spacing, duty.load_share.value)
    if above:
        load = ws.compute(conveyor_parts.roller_under_carrier, load, above.load, above.abreast, job.chain_mass, spacing)
    return load


def check_rollers(job: Job, load: float | None) -> float | None:
    """Hold the load on one base chain roller against its limit, and return that limit."""
    chain, given = job.chain, job.own.allowable_roller_load
    ours = None
    if chain and given is None and job.request.item_mass is not None:
        ours = settled(job.catalog, chain, "allowable roller load", lambda each: _roller_limit(job, each))
    elif chain:
        limits = filter(None, (_roller_limit(job, each) for each in variants(job.catalog, chain)))
        ours = min(limits, key=lambda limit: limit.value, default=None)
    limit = check_support(job, _base_support(chain), load, ours, given)
    if limit and chain and _dry_steel(job, chain):
        message = "The allowable roller load is printed for lubricated chain, and this one is dry."
        job.ws.warn(Warnings.ROLLER_LUBRICATION, message)
    return limit


def skip_rollers(job: Job, reason: str) -> None:
    warn_unused(job.ws, job.request, reason, "rollers_per_item")
    warn_unused(job.ws, job.own, reason, "allowable_roller_load")


def check_support(
    job: Job, support: Support, load: float | None, ours: Sourced | None, given: float | None
) -> float | None:
    """Hold the load on one support against the caller's limit or ours, and return that limit."""
    ws, name, field = job.ws, support.name, support.limit_field
    limit = figure(ws, f"{support.symbol}max", f"Allowable {name} load", FORCE, job.chain, ours, field, given)
    if limit is None:
        ws.undecided(support.check, f"The load that each {name} may carry is not known.", field, support.unchecked)
        return None
    if load is None:
        missing = "attachment_spacing" if job.pitch else "pitch"
        ws.undecided(support.check, f"The load on each {name} depends on their distance.", missing, support.unchecked)
        return None
    message = f"The load on each {name}, {{value}}, must not exceed its allowable load, {{limit}}."
    settled_by = field if limit.basis == "estimated" else None
    ws.check_at_most(support.check, message, load, limit.value, FORCE, settled_by=settled_by)
    if job.request.item_mass is None:
        message = f"The load on each {name} is for evenly spread goods. For items, give item_mass and item_length."
        ws.warn(support.spread, message)
    return limit.value


def check_rollers_beside(ws: Worksheet, attachment: Carried, limit: float) -> None:
    """With attachments at an unknown spacing, the two rollers beside one may be all that carry an item."""
    if ws.passed is not False and not at_most(attachment.load / 2, limit):
        reason = "If an item rests on one attachment of each chain, the two rollers beside it are overloaded."
        ws.undecided(Checks.ATTACHMENT_LOAD, reason, "attachment_spacing", Warnings.ATTACHMENT_LOAD_UNCHECKED)


def _base_support(chain: Chain | None) -> Support:
    return INNER_LINK if chain and chain.roller_material == "poly_steel" else ROLLER


def _roller_limit(job: Job, chain: Chain) -> Sourced | None:
    printed = listed(chain, chain.allowable_roller_load)
    return printed or stand_ins.roller_load(job.catalog, base_pitch(chain), large=chain.roller in ("R", "F"))


def _dry_steel(job: Job, chain: Chain) -> bool:
    return chain.roller_material in ("steel", "stainless") and not (chain.lube_free or job.request.lubricated)


def _count(job: Job, goods: Goods, support: Support, per_item: int | None, symbol: str, spacing: float) -> int | None:
    """The fewest under one item on one chain; None with no item."""
    ws, request, name = job.ws, job.request, support.name
    if request.item_mass is None:
        return None
    description = f"Fewest {name}s under one item, on one chain"
    length = goods.item_length if spacing else None
    if not spacing and (support.check is Checks.ROLLER_LOAD or job.duty.extra_mass):
        missing = "attachment_spacing" if job.pitch else "pitch"
        message = f"The load on each {name} leaves out the moving parts' own mass: give {missing}."
        ws.warn(Warnings.OWN_MASS_LEFT_OUT, message)
    if per_item:
        total = ws.given(f"{symbol}t", f"All {name}s under one item", per_item)
        if length:
            formula = conveyor_parts.supports_that_fit
            return ws.compute(formula, total, request.chains, length, spacing, symbol=symbol, description=description)
        return ws.compute(
            conveyor_parts.supports_per_chain, total, request.chains, symbol=symbol, description=description
        )
    if length:
        return ws.compute(conveyor_parts.supports_under, length, spacing, symbol=symbol, description=description)
    missing = "item_length" if goods.item_length is None else "attachment_spacing" if job.pitch else "pitch"
    ws.warn(Warnings.ITEM_LENGTH_ASSUMED, f"An item is taken to rest on one {name} of each chain: give {missing}.")
    return ws.assume(symbol, description, 1, source=f"No {missing} given")


def _goods_on_one(job: Job, goods: Goods, name: str, symbol: str, count: int | None, spacing: float) -> float:
    ws, item = job.ws, job.request.item_mass
    description = f"Goods on one {name} position"
    if count is None or item is None:
        return ws.compute(
            conveyor_parts.spread_goods, goods.per_length, spacing, symbol=symbol, description=description
        )
    if goods.item_spacing and 1000 * goods.item_spacing < spacing:
        return ws.compute(
            conveyor_parts.crowded_goods, item, spacing, goods.item_spacing, symbol=symbol, description=description
        )
    return ws.compute(
        conveyor_parts.item_goods, item, count, goods.per_length, spacing, symbol=symbol, description=description
    )
