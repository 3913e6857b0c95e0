"""The running tension and power of top plate and snap cover chain."""

from dataclasses import dataclass
from functools import partial

from ...formulas import conveyor_tension as formulas
from ...problems import ImpossibleGeometry
from ...units import DISTANCE, MASS_PER_LENGTH
from ...worksheet import Factor, Worksheet, at_most
from ..parts.duty import Pull
from ..parts.friction import GOODS, RAIL, Contact, coefficient, friction_at
from .conditions import Top, TopConditions, TopConveyor

_RETURN_RAIL = Contact("fr", "Friction between covers and return rail", "return_friction")


@dataclass(slots=True)
class TopFriction:
    goods_friction: Factor | None
    """Friction between waiting goods and the top; null if nothing waits."""
    return_friction: Factor | None
    """Friction between snap covers and the return rail; null for plates."""


def load_on_run(request: TopConditions, ws: Worksheet) -> float:
    """Record the run, and return the mass of its goods."""
    if not at_most(request.accumulating_length, request.length):
        detail = "accumulating_length is a part of length, so it cannot be longer."
        raise ImpossibleGeometry(detail, "/accumulating_length", "/length")
    ws.section("Run and goods")
    ws.given("C", "Length", request.length, DISTANCE)
    ws.given("C2", "Accumulating length", request.accumulating_length, DISTANCE)
    ws.given("w", "Goods per length", request.load_per_length, MASS_PER_LENGTH)
    return ws.compute(formulas.total_load, request.load_per_length, request.length)


def pull_on_wearstrip(conveyor: TopConveyor, top: Top, load: float) -> tuple[Pull, TopFriction]:
    ws, request, M = conveyor.ws, conveyor.request, conveyor.moving_mass
    w, C, C2 = request.load_per_length, request.length, request.accumulating_length
    ws.section("Tension and power")
    goods = _goods_friction(conveyor, top)
    f2, returning = goods.value if goods else 0.0, None
    if top.kind == "plate":
        conveyor.warn_unused("plates have one coefficient, friction, for both runs", "return_friction")
        conveyor.warn_unused("friction is printed only for dry plates", "lubricated")
        rail = _sliding_friction(conveyor, RAIL, "plate", top.material if top.slides else None)
        tension = ws.compute(formulas.top_plate, w, M, C, C2, rail.value, f2)
        conveyor.warn_unused("the chain has no snap covers", "allowable_cover_load")
    else:
        rail = _rolling_friction(conveyor)
        returning = _sliding_friction(conveyor, _RETURN_RAIL, "snap_cover", "polyacetal")
        tension = ws.compute(formulas.snap_cover, w, M, C, C2, rail.value, returning.value, f2)
    if goods and request.item_mass and request.item_mass > w * C2:
        tension = ws.compute(formulas.with_waiting_item, tension, request.item_mass, w, C2, f2)
    power_formula = formulas.level_power if top.kind == "plate" else formulas.snap_cover_power
    power = ws.compute(power_formula, tension, request.speed, conveyor.duty.efficiency)
    return Pull(tension, power, C, load, rail, (returning or rail).value), TopFriction(goods, returning)


def _goods_friction(conveyor: TopConveyor, top: Top) -> Factor | None:
    request = conveyor.request
    if not request.accumulating_length:
        conveyor.warn_unused("no goods wait", "goods_friction")
        return None
    find = partial(coefficient, conveyor, "top-chain-goods-friction", request.goods, kind=top.kind, top=top.material)
    return friction_at(conveyor, GOODS, find)


def _rolling_friction(conveyor: TopConveyor) -> Factor:
    oiled = conveyor.request.lubricated or bool(conveyor.chain and conveyor.chain.lube_free)
    find = partial(coefficient, conveyor, "snap-cover-rail-friction", "friction", lubricated=oiled)
    return friction_at(conveyor, RAIL, find)


def _sliding_friction(conveyor: TopConveyor, contact: Contact, kind: str, material: str | None) -> Factor:
    wearstrip = conveyor.request.wearstrip
    find = partial(coefficient, conveyor, "top-chain-wearstrip-friction", wearstrip, kind=kind, top=material)
    return friction_at(conveyor, contact, find, " or top_material")
