"""The conveying and accumulating sections of a free-flow conveyor, and the tension through them."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ...catalog.records import Chain
from ...fields.types import Count, DistanceOrZero, Force, MassPerLength, MassPerLengthOrZero, Share
from ...formulas import conveyor_tension as formulas
from ...problems import ImpossibleGeometry
from ...units import DISTANCE, MASS_PER_LENGTH
from ...worksheet import Factor, Worksheet
from .chains import double_plus_rollers, settled
from .conditions import Conditions, OwnFigures, SteadySpeed, count_covers_chains
from .duty import Conveyor, ConveyorOf, Pull
from .friction import GOODS, RAIL, Contact, coefficient, friction_at, rail_friction
from .path import SHORTEST

_RAIL_UNDER_GOODS = Contact("f3", f"{RAIL.description} under waiting goods", "accumulating_friction")


class SectionFields(SteadySpeed):
    conveying_length: DistanceOrZero
    """Length over which the goods move with the chain."""
    conveying_load: MassPerLengthOrZero
    """Goods per length there."""
    accumulating_length: DistanceOrZero
    """Length over which the goods wait."""
    accumulating_load: MassPerLengthOrZero
    """Goods per length there."""


class FreeFlowConditions(Conditions, SectionFields):
    transfer_rollers_per_item: Count | None = None
    """Fewest transfer rollers under one item, on all the chains together."""
    goods_friction: Share | None = None
    """f2, between waiting goods and the chain, in place of the table's."""
    accumulating_friction: Share | None = None
    """f3, between chain and rail under waiting goods, in place of the table's."""


class TransferFigures(OwnFigures):
    allowable_transfer_roller_load: Force | None = None
    """Load that one transfer roller may carry, in place of the catalog's."""
    transfer_roller_spacing: Count | None = None
    """Links from one transfer roller to the next, in place of the listed build's."""
    allowable_load_per_length: MassPerLength | None = None
    """Goods per length that Double Plus chain may carry on its rail, for all the chains together."""


FreeFlowConveyor = ConveyorOf[FreeFlowConditions, TransferFigures]


class Sections(NamedTuple):
    """Goods per length and length where they are conveyed (1) and where they wait (2), and the totals."""

    w1: float
    C1: float
    w2: float
    C2: float
    length: float
    load: float


@dataclass(slots=True)
class Waiting:
    goods_friction: Factor | None
    """f2, between waiting goods and the chain; null if nothing waits."""
    accumulating_friction: Factor | None
    """f3, between chain and rail in the accumulating section; null if nothing waits."""


def sections_of(request: FreeFlowConditions, ws: Worksheet) -> Sections:
    """A section with no length carries nothing."""
    count_covers_chains(request, "transfer_rollers_per_item")
    if request.conveying_length + request.accumulating_length < SHORTEST:
        detail = "The conveyor has no length: it must be at least 1 mm long."
        raise ImpossibleGeometry(detail, "/conveying_length", "/accumulating_length")
    ws.section("Sections and goods")
    C1 = ws.given("C1", "Conveying length", request.conveying_length, DISTANCE)
    w1 = ws.given("w1", "Goods being conveyed", request.conveying_load, MASS_PER_LENGTH)
    C2 = ws.given("C2", "Accumulating length", request.accumulating_length, DISTANCE)
    w2 = ws.given("w2", "Goods waiting", request.accumulating_load, MASS_PER_LENGTH)
    w1, w2 = w1 if C1 else 0.0, w2 if C2 else 0.0
    length = ws.compute(formulas.total_length, C1, C2)
    return Sections(w1, C1, w2, C2, length, ws.compute(formulas.free_flow_load, w1, C1, w2, C2))


def pull_through(conveyor: FreeFlowConveyor, sections: Sections) -> tuple[Pull, Waiting]:
    ws, item, (w1, C1, w2, C2, length, load) = conveyor.ws, conveyor.request.item_mass, sections
    ws.section("Tension and power")
    conveying, goods, rail = _conveying_friction(conveyor), None, None
    if w2:
        goods, rail = _waiting_friction(conveyor, conveying)
    else:
        conveyor.warn_unused("no goods wait", "goods_friction", "accumulating_friction")
    f1, f2, f3 = conveying.value, goods.value if goods else 0.0, (rail or conveying).value
    tension = ws.compute(formulas.free_flow, w1, C1, w2, C2, conveyor.moving_mass, f1, f2, f3)
    if w2 and item and item > w2 * C2:
        tension = ws.compute(formulas.with_waiting_item, tension, item, w2, C2, max(f2 + f3 - f1, 0))
    power = ws.compute(formulas.level_power, tension, conveyor.duty.speed, conveyor.duty.efficiency)
    return Pull(tension, power, length, load, conveying, f1), Waiting(goods, rail)


def _conveying_friction(conveyor: Conveyor) -> Factor:
    chain = conveyor.chain
    if chain is None or chain.transfer_roller is None:
        return rail_friction(conveyor, "rolling")
    kind = chain.transfer_roller.kind

    def of_roller(each: Chain) -> Factor | None:
        if kind != "double_plus" and each.roller_material != "steel":
            return None
        table, rollers = "free-flow-rail-friction", double_plus_rollers(each)
        return coefficient(conveyor, table, "conveying", kind=kind, roller=each.roller, double_plus=rollers)

    return friction_at(conveyor, RAIL, lambda: settled(conveyor.catalog, chain, "friction", of_roller))


def _waiting_friction(conveyor: Conveyor, conveying: Factor) -> tuple[Factor, Factor]:
    """f2 and f3. Where no f3 is printed, it is the conveying section's f1."""
    transfer = conveyor.chain.transfer_roller if conveyor.chain else None
    kind, material = (transfer.kind, transfer.material) if transfer else (None, None)
    rollers, table = double_plus_rollers(conveyor.chain), "free-flow-goods-friction"
    goods = partial(coefficient, conveyor, table, kind=kind, material=material, double_plus=rollers)
    f2 = (goods("lubricated") if conveyor.request.lubricated else None) or goods("friction")
    f3 = coefficient(conveyor, "free-flow-rail-friction", "accumulating", kind=kind, double_plus=rollers) or conveying
    return friction_at(conveyor, GOODS, lambda: f2), friction_at(conveyor, _RAIL_UNDER_GOODS, lambda: f3)
