"""How the goods lie, and what they put on each roller, attachment, transfer roller or snap cover."""

from dataclasses import dataclass

from ...formulas import conveyor_parts as formulas
from ...sizing.stand_ins import Sourced
from ...units import FORCE, LENGTH, MASS, MASS_PER_LENGTH
from ...worksheet import Checks, Warnings
from .duty import Conveyor


@dataclass(frozen=True, slots=True)
class Bearer:
    """A kind of part that bears the goods, and the codes that go with it."""

    name: str
    check: Checks
    spread: Warnings
    unchecked: Warnings
    suffix: str = "a"
    """Of the symbols for their count and for the goods on one: none for the base chain's own parts."""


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


def lay_goods(conveyor: Conveyor, per_length: float, length: float, item_spacing: float | None = None) -> Goods:
    ws, request = conveyor.ws, conveyor.request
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


def check_item_mass(conveyor: Conveyor, load: float) -> None:
    if conveyor.request.item_mass is not None:
        message = "One item, {value}, must weigh no more than all the goods, {limit}."
        conveyor.ws.check_at_most(Checks.ITEM_MASS, message, conveyor.request.item_mass, load, MASS)


def carried_by(
    conveyor: Conveyor, goods: Goods, bearer: Bearer, links: int | None, per_item: int | None = None, abreast: int = 1
) -> Carried | None:
    """The load on one of the bearers that stand `links` apart. None if neither an item nor their distance is known."""
    ws, name, spacing = conveyor.ws, bearer.name, 0.0
    if conveyor.pitch and links:
        ws.given("j", f"Links from one {name} to the next", links)
        description = f"Distance from one {name} to the next"
        spacing = ws.compute(formulas.support_spacing, conveyor.pitch, links, symbol="sa", description=description)
    count = count_under_item(conveyor, goods, bearer, spacing, per_item)
    if not spacing and count is None:
        return None
    mass = goods_on_one(conveyor, goods, bearer, spacing, count)
    share, extra, description = conveyor.duty.load_share.value, conveyor.duty.extra_mass, f"Load on one {name}"
    load = ws.compute(formulas.carrier_load, mass, extra, spacing, share, abreast, symbol="Qa", description=description)
    return Carried(load, count, abreast)


def check_bearer(conveyor: Conveyor, bearer: Bearer, load: float | None, ours: Sourced | None) -> float | None:
    """Hold the load on one bearer against the caller's limit or ours, and return that limit."""
    ws, name, field = conveyor.ws, bearer.name, f"allowable_{bearer.check}"
    limit = conveyor.limit(field, f"Q{bearer.suffix or 'r'}max", f"Allowable {name} load", FORCE, ours)
    if limit is None:
        ws.undecided(bearer.check, f"The load that each {name} may carry is not known.", field, bearer.unchecked)
        return None
    if load is None:
        reason = f"The load on each {name} depends on their distance."
        ws.undecided(bearer.check, reason, _distance_field(conveyor), bearer.unchecked)
        return None
    message = f"The load on each {name}, {{value}}, must not exceed its allowable load, {{limit}}."
    settled_by = field if limit.basis == "estimated" else None
    ws.check_at_most(bearer.check, message, load, limit.value, FORCE, settled_by=settled_by)
    if conveyor.request.item_mass is None:
        message = f"The load on each {name} is for evenly spread goods. For items, give item_mass and item_length."
        ws.warn(bearer.spread, message)
    return limit.value


def count_under_item(conveyor: Conveyor, goods: Goods, bearer: Bearer, spacing: float, given: int | None) -> int | None:
    """The fewest under one item on one chain; None with no item. A `spacing` of zero is one that is not known."""
    ws, chains, name, symbol = conveyor.ws, conveyor.request.chains, bearer.name, f"n{bearer.suffix}"
    if conveyor.request.item_mass is None:
        return None
    what, length = f"Fewest {name}s under one item, on one chain", goods.item_length if spacing else None
    if not spacing and (bearer.check is Checks.ROLLER_LOAD or conveyor.duty.extra_mass):
        message = f"The load on each {name} leaves out the moving parts' own mass: give {_distance_field(conveyor)}."
        ws.warn(Warnings.OWN_MASS_LEFT_OUT, message)
    if given:
        ws.given(f"{symbol}t", f"All {name}s under one item", given)
    if given and length:
        return ws.compute(formulas.supports_that_fit, given, chains, length, spacing, symbol=symbol, description=what)
    if given:
        return ws.compute(formulas.supports_per_chain, given, chains, symbol=symbol, description=what)
    if length:
        return ws.compute(formulas.supports_under, length, spacing, symbol=symbol, description=what)
    missing = "item_length" if goods.item_length is None else _distance_field(conveyor)
    ws.warn(Warnings.ITEM_LENGTH_ASSUMED, f"An item is taken to rest on one {name} of each chain: give {missing}.")
    return ws.assume(symbol, what, 1, source=f"No {missing} given")


def goods_on_one(conveyor: Conveyor, goods: Goods, bearer: Bearer, spacing: float, count: int | None) -> float:
    ws, item = conveyor.ws, conveyor.request.item_mass
    symbol, what = f"q{bearer.suffix}", f"Goods on one {bearer.name} position"
    if count is None or item is None:
        return ws.compute(formulas.spread_goods, goods.per_length, spacing, symbol=symbol, description=what)
    if goods.item_spacing and 1000 * goods.item_spacing < spacing:
        return ws.compute(formulas.crowded_goods, item, spacing, goods.item_spacing, symbol=symbol, description=what)
    return ws.compute(formulas.item_goods, item, count, goods.per_length, spacing, symbol=symbol, description=what)


def _distance_field(conveyor: Conveyor) -> str:
    """The field that would tell how far apart the bearers stand."""
    return "attachment_spacing" if conveyor.pitch else "pitch"
