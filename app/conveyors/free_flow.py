"""Free-flow conveyors: goods ride on transfer rollers, and can wait while the chain runs on beneath them."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.conveyors import bearing, double_plus
from app.conveyors.chains import FREE_FLOW, conveyor_chain, settled
from app.conveyors.fields import Conditions, NamedChain, OwnFigures, SeriesFilter, SteadySpeed, warn_unused
from app.conveyors.friction import GOODS, RAIL, coefficient, printed, rail_friction
from app.conveyors.job import Job, count_covers_chains, start
from app.conveyors.outcome import ConveyorOutcome, Pull, conclude
from app.conveyors.path import SHORTEST
from app.conveyors.search import by_size, chains_to_try, has_mass, search
from app.fields.types import Count, Distance, DistanceOrZero, Force, MassPerLength, MassPerLengthOrZero, Share, example
from app.formulas import conveyor_tension as formulas
from app.problems import ImpossibleGeometry
from app.sizing import stand_ins
from app.sizing.chain import listed
from app.sizing.old_selection import Candidate, Rejection
from app.units import DISTANCE, MASS_PER_LENGTH
from app.worksheet import Factor, Warnings, Worksheet


class Sections(SteadySpeed):
    conveying_length: DistanceOrZero
    """Length over which the goods move with the chain."""
    conveying_load: MassPerLengthOrZero
    """Goods per length there."""
    accumulating_length: DistanceOrZero
    """Length over which the goods wait."""
    accumulating_load: MassPerLengthOrZero
    """Goods per length there."""


class FreeFlowConditions(Conditions, Sections):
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


_CATALOG_FIGURES = TransferFigures()

_EXAMPLE: dict[str, Any] = {
    "speed": "10 m/min",
    "conveying_length": "6 m",
    "conveying_load": "20 kg/m",
    "accumulating_length": "4 m",
    "accumulating_load": "50 kg/m",
    "chains": 2,
    "item_mass": "15 kg",
    "item_length": "300 mm",
}


class FreeFlowRequest(TransferFigures, FreeFlowConditions, NamedChain):
    """An outboard roller, top roller or Double Plus chain, and its two sections."""

    model_config = example(chain="RF2040R-LMC-SRP", **_EXAMPLE)


class FreeFlowSelectionRequest(FreeFlowConditions, SeriesFilter):
    """The two sections of a free-flow conveyor, and the chains to choose from."""

    model_config = example(series=["lmc-srp", "lmc-trp"], **_EXAMPLE)


@dataclass(kw_only=True)
class FreeFlowTension(ConveyorOutcome):
    """A free-flow conveyor's tension, power and loads."""

    conveying_length: Distance
    """Length over which the goods move with the chain."""
    accumulating_length: Distance
    """Length over which the goods wait."""
    goods_friction: Factor | None
    """f2, between waiting goods and the chain; null if nothing waits."""
    accumulating_friction: Factor | None
    """f3, between chain and rail in the accumulating section; null if nothing waits."""
    transfer_roller_load: Force | None
    """Load on one transfer roller; null if the pitch is unknown."""


@dataclass(kw_only=True)
class FreeFlowCandidate(Candidate, FreeFlowTension):
    """A chain that passes every check on a free-flow conveyor."""


@dataclass(slots=True)
class FreeFlowSelection:
    """Chains for a free-flow conveyor."""

    candidates: list[FreeFlowCandidate]
    """Those that pass, smallest first."""
    rejected: list[Rejection]
    """Those that do not, each with its failed check."""


def calculate(request: FreeFlowRequest, catalog: Catalog, ws: Worksheet) -> FreeFlowTension:
    """Free-flow conveyor tension.

    Tension and power of outboard roller, top roller or Double Plus chain with a conveying and an accumulating section,
    checked against the chain's allowable load and the loads of its base and transfer rollers.
    """
    return _work(request, request, conveyor_chain(catalog, request.chain, request.roller, FREE_FLOW), catalog, ws)


def choose(request: FreeFlowSelectionRequest, catalog: Catalog, ws: Worksheet) -> FreeFlowSelection:
    """Free-flow chain selection.

    Every free-flow chain that passes all the checks of the tension route, smallest first. When an item is given, chain
    with no printed transfer roller load goes last.
    """

    def method(chain: Chain, sheet: Worksheet) -> FreeFlowTension:
        return _work(request, _CATALOG_FIGURES, chain, catalog, sheet)

    def unrated(chain: Chain) -> bool:
        item = bool(request.item_length or request.transfer_rollers_per_item)
        printed = chain.transfer_roller and chain.transfer_roller.allowable_load
        return (item and not printed) or not has_mass(request, chain)

    _sections(request, Worksheet())
    chains = chains_to_try(request, request, request.speed, FREE_FLOW, catalog, ws)
    chains.sort(key=lambda chain: (unrated(chain), by_size(chain)))
    return FreeFlowSelection(*search(request, request.limit, chains, method, FreeFlowCandidate, catalog, ws))


def _sections(request: FreeFlowConditions, ws: Worksheet) -> tuple[float, float, float, float]:
    """w1, C1, w2 and C2. A section with no length carries nothing."""
    count_covers_chains(request, "transfer_rollers_per_item")
    if request.conveying_length + request.accumulating_length < SHORTEST:
        detail = "The conveyor has no length: it must be at least 1 mm long."
        raise ImpossibleGeometry(detail, "/conveying_length", "/accumulating_length")
    ws.section("Sections and goods")
    C1 = ws.given("C1", "Conveying length", request.conveying_length, DISTANCE)
    w1 = ws.given("w1", "Goods being conveyed", request.conveying_load, MASS_PER_LENGTH)
    C2 = ws.given("C2", "Accumulating length", request.accumulating_length, DISTANCE)
    w2 = ws.given("w2", "Goods waiting", request.accumulating_load, MASS_PER_LENGTH)
    return w1 if C1 else 0.0, C1, w2 if C2 else 0.0, C2


def _work(
    request: FreeFlowConditions, own: TransferFigures, chain: Chain | None, catalog: Catalog, ws: Worksheet
) -> FreeFlowTension:
    w1, C1, w2, C2 = _sections(request, ws)
    length = ws.compute(formulas.total_length, C1, C2)
    load = ws.compute(formulas.free_flow_load, w1, C1, w2, C2)
    job = start(request, own, request.speed, chain, catalog, ws)
    ws.section("Tension and power")
    f1 = _conveying_friction(job)
    f2 = f3 = None
    if w2:
        f2, f3 = _accumulating_friction(job, request, f1)
    else:
        warn_unused(ws, request, "no goods wait", "goods_friction", "accumulating_friction")
    tension = ws.compute(
        formulas.free_flow, w1, C1, w2, C2, job.moving_mass, f1.value, f2.value if f2 else 0.0, (f3 or f1).value
    )
    if f2 and f3 and request.item_mass and request.item_mass > w2 * C2:
        added = max(f2.value + f3.value - f1.value, 0)
        tension = ws.compute(formulas.with_waiting_item, tension, request.item_mass, w2, C2, added)
    power = ws.compute(formulas.level_power, tension, request.speed, job.duty.efficiency)
    links = _transfer_spacing(job, own)
    fields = conclude(job, Pull(tension, power, length, load, f1, f1.value), links)

    goods = bearing.lay_goods(job, ws.compute(formulas.heavier_section, w1, w2), length)
    bearing.check_item_mass(job, load)
    transfer_load, roller_load = _check_rollers(job, request, own, goods, links)
    return FreeFlowTension(
        **fields,
        roller_load=roller_load,
        conveying_length=C1,
        accumulating_length=C2,
        goods_friction=f2,
        accumulating_friction=f3,
        transfer_roller_load=transfer_load,
    )


def _transfer_spacing(job: Job, own: TransferFigures) -> int:
    built, given = job.chain.transfer_roller if job.chain else None, own.transfer_roller_spacing
    if built and given not in (None, built.spacing):
        job.ws.warn_if_lower("transfer_roller_spacing", given or 1, built.spacing)
        if job.request.mass_per_length is None:
            message = "The chain's mass is listed for another roller spacing: give mass_per_length."
            job.ws.warn(Warnings.LISTED_MASS, message)
    return given or (built.spacing if built else 1)


def _check_rollers(
    job: Job, request: FreeFlowConditions, own: TransferFigures, goods: bearing.Goods, links: int
) -> tuple[float | None, float | None]:
    """The loads on one transfer roller and on one base roller."""
    chain, count, given = job.chain, request.transfer_rollers_per_item, own.allowable_transfer_roller_load
    built = chain.transfer_roller if chain else None
    abreast = built.per_position if built and not count else 1
    carried = bearing.carried_by(job, goods, bearing.TRANSFER_ROLLER, links, count, abreast)
    load = carried.load if carried else None
    if carried and carried.count == 1 and (goods.item_length or count):
        message = "An item can rest on one transfer roller of a chain alone, and tip between them."
        job.ws.warn(Warnings.ITEM_TOO_SHORT, message)
    ours = listed(chain, built.allowable_load if built else None)
    # Double Plus chain is rated by the goods per length, which covers both of its rollers.
    per_length = own.allowable_load_per_length
    by_length = bool(double_plus.rollers_of(chain) if chain else per_length)
    if per_length or (by_length and not (given or ours)):
        double_plus.check_load_per_length(job, goods, per_length, carried)
    if given or ours or not by_length:
        ours = ours or (stand_ins.transfer_roller_load(job.catalog, chain) if chain else None)
        bearing.check_support(job, bearing.TRANSFER_ROLLER, load, ours, given)
    roller_load = bearing.roller_load(job, goods, carried)
    if own.allowable_roller_load or not by_length or (chain and chain.allowable_roller_load):
        bearing.check_rollers(job, roller_load)
    return load, roller_load


def _conveying_friction(job: Job) -> Factor:
    chain = job.chain
    if chain is None or chain.transfer_roller is None:
        return rail_friction(job, "rolling")
    kind = chain.transfer_roller.kind

    def of_roller(each: Chain) -> Factor | None:
        if kind != "double_plus" and each.roller_material != "steel":
            return None
        return coefficient(
            job,
            "free-flow-rail-friction",
            "conveying",
            kind=kind,
            roller=each.roller,
            double_plus=double_plus.rollers_of(each),
        )

    def find() -> Factor:
        return printed(job, settled(job.catalog, chain, "friction", of_roller), "friction")

    return job.ws.factor("f1", RAIL, job.request.friction, find, "friction")


def _accumulating_friction(job: Job, request: FreeFlowConditions, f1: Factor) -> tuple[Factor, Factor]:
    transfer = job.chain.transfer_roller if job.chain else None
    kind, material = (transfer.kind, transfer.material) if transfer else (None, None)
    rollers = double_plus.rollers_of(job.chain)

    def goods() -> Factor:
        find = partial(coefficient, job, "free-flow-goods-friction", kind=kind, material=material, double_plus=rollers)
        found = (find("lubricated") if request.lubricated else None) or find("friction")
        return printed(job, found, "goods_friction")

    def rail() -> Factor:
        return coefficient(job, "free-flow-rail-friction", "accumulating", kind=kind, double_plus=rollers) or f1

    return (
        job.ws.factor("f2", GOODS, request.goods_friction, goods, "goods_friction"),
        job.ws.factor(
            "f3", f"{RAIL} under waiting goods", request.accumulating_friction, rail, "accumulating_friction"
        ),
    )
