"""Top chain conveyors: goods stand on top plates or on snap covers."""

from dataclasses import dataclass
from math import inf
from typing import Any

from app.catalog.index import Catalog
from app.catalog.records import Chain, TopKind
from app.conveyors import bearing, top_guides
from app.conveyors.chains import TOP_CHAIN, conveyor_chain
from app.conveyors.fields import NamedChain, SeriesFilter, warn_unused
from app.conveyors.friction import GOODS, RAIL, coefficient, printed
from app.conveyors.job import Job, start
from app.conveyors.outcome import ConveyorOutcome, Pull, conclude
from app.conveyors.search import by_size, chains_to_try, search
from app.conveyors.top_fields import TopConditions, TopFigures, listed_top
from app.fields.types import Distance, Force, Length, example
from app.formulas import conveyor_tension as formulas
from app.problems import ImpossibleGeometry
from app.sizing.chain import figure, listed
from app.sizing.old_selection import Candidate, Rejection
from app.units import DISTANCE, LENGTH, MASS_PER_LENGTH
from app.worksheet import Factor, Worksheet, at_most

_CATALOG_FIGURES = TopFigures()

_EXAMPLE: dict[str, Any] = {
    "speed": "30 m/min",
    "length": "12 m",
    "load_per_length": "15 kg/m",
    "accumulating_length": "4 m",
    "goods": "cans",
    "wearstrip": "uhmwpe",
    "item_width": "66 mm",
}


class TopChainRequest(TopFigures, TopConditions, NamedChain):
    """A top plate or snap cover chain, its goods and its wearstrip."""

    model_config = example(chain="TN826-LMC-NP", **_EXAMPLE)


class TopChainSelectionRequest(TopConditions, SeriesFilter):
    """Goods and a wearstrip, and the top chains to choose from."""

    model_config = example(series=["tn", "ts"], **_EXAMPLE)


@dataclass(kw_only=True)
class TopChainTension(ConveyorOutcome):
    """A top chain conveyor's tension, power and loads."""

    top_kind: TopKind
    """Whether the top plate or the snap cover formula was used."""
    accumulating_length: Distance
    """The part of the length over which goods wait."""
    top_width: Length | None
    """Width of one plate or cover."""
    narrowest_chain: str | None
    """The chain of this series with the narrowest top wider than `item_width`; null if none is, or none is given."""
    goods_friction: Factor | None
    """Friction between waiting goods and the top; null if nothing waits."""
    return_friction: Factor | None
    """Friction between snap covers and the return rail; null for plates."""
    cover_load: Force | None
    """Load on a snap cover per pitch; null for plates."""


@dataclass(kw_only=True)
class TopChainCandidate(Candidate, TopChainTension):
    """A chain that passes every check on a top chain conveyor."""


@dataclass(slots=True)
class TopChainSelection:
    """Chains for a top chain conveyor."""

    candidates: list[TopChainCandidate]
    """Those that pass, narrowest first."""
    rejected: list[Rejection]
    """Those that do not, each with its failed check."""


def calculate(request: TopChainRequest, catalog: Catalog, ws: Worksheet) -> TopChainTension:
    """Top chain conveyor tension.

    Tension and power of top plate or snap cover chain, each by its own formula and with accumulation, checked against
    the allowable load, the plate and wearstrip material guides, the width of the goods and the snap cover's load.
    """
    return _work(request, request, conveyor_chain(catalog, request.chain, request.roller, TOP_CHAIN), catalog, ws)


def choose(request: TopChainSelectionRequest, catalog: Catalog, ws: Worksheet) -> TopChainSelection:
    """Top chain selection.

    Every top plate and snap cover chain that passes all the checks of the tension route, with the narrowest top that
    is wider than the goods first.
    """

    def method(chain: Chain, sheet: Worksheet) -> TopChainTension:
        return _work(request, _CATALOG_FIGURES, chain, catalog, sheet)

    def by_width(chain: Chain) -> tuple[bool, float]:
        width = (chain.top and chain.top.width) or inf
        return not top_guides.covers_goods(request.chains, width, request.item_width or 0), width

    _run(request, Worksheet())
    chains = chains_to_try(request, request, request.speed, TOP_CHAIN, catalog, ws)
    chains.sort(key=lambda chain: (by_width(chain), by_size(chain)))
    return TopChainSelection(*search(request, request.limit, chains, method, TopChainCandidate, catalog, ws))


def _run(request: TopConditions, ws: Worksheet) -> float:
    """Record the run, and return the mass of its goods."""
    if not at_most(request.accumulating_length, request.length):
        detail = "accumulating_length is a part of length, so it cannot be longer."
        raise ImpossibleGeometry(detail, "/accumulating_length", "/length")
    ws.section("Run and goods")
    ws.given("C", "Length", request.length, DISTANCE)
    ws.given("C2", "Accumulating length", request.accumulating_length, DISTANCE)
    ws.given("w", "Goods per length", request.load_per_length, MASS_PER_LENGTH)
    return ws.compute(formulas.total_load, request.load_per_length, request.length)


def _work(
    request: TopConditions, own: TopFigures, chain: Chain | None, catalog: Catalog, ws: Worksheet
) -> TopChainTension:
    top = listed_top(own, chain)
    kind = top.kind if top else own.top_kind or "plate"
    snap_cover = kind == "snap_cover"
    material = top.material if top else own.top_material or ("polyacetal" if snap_cover else None)
    # Large-pitch top chain runs on its rollers, and the plate tables do not cover it.
    slides = chain is None or chain.form != "large_pitch"
    load = _run(request, ws)
    job = start(request, own, request.speed, chain, catalog, ws)
    ws.section("Tension and power")
    f2 = _goods_friction(job, request, kind, material)
    if snap_cover:
        pull, returning = _snap_cover_pull(job, request, load, f2)
    else:
        pull, returning = _plate_pull(job, request, load, f2, material if slides else None), None
        warn_unused(ws, own, "the chain has no snap covers", "allowable_cover_load")
    fields = conclude(job, pull)

    ws.section("Top and wearstrip")
    top_guides.check_materials(job, request, material, slides)
    found = figure(
        ws, "b", "Top width", LENGTH, chain, listed(chain, top.width if top else None), "top_width", own.top_width
    )
    width = found.value if found else None
    narrowest = None
    if request.item_width is not None:
        top_guides.check_width(job, request.item_width, width, snap_cover)
        narrowest = top_guides.narrowest_in_series(job, chain, request.item_width) if chain else None
    bearing.check_item_mass(job, load)
    cover_load = roller_load = None
    if snap_cover or not slides:
        goods = bearing.lay_goods(job, request.load_per_length, request.length)
        if snap_cover:
            carried = bearing.carried_by(job, goods, bearing.COVER, 1)
            cover_load, limit = carried.load if carried else None, listed(chain, top.allowable_load if top else None)
            bearing.check_support(job, bearing.COVER, cover_load, limit, own.allowable_cover_load)
        roller_load = bearing.roller_load(job, goods)
        bearing.check_rollers(job, roller_load)
    else:
        reason = "the plates carry the goods on the wearstrip, and no source limits their load"
        bearing.skip_rollers(job, reason)
        warn_unused(ws, request, reason, "item_length")
    return TopChainTension(
        **fields,
        roller_load=roller_load,
        top_kind=kind,
        accumulating_length=request.accumulating_length,
        top_width=width,
        narrowest_chain=narrowest,
        goods_friction=f2,
        return_friction=returning,
        cover_load=cover_load,
    )


def _with_waiting_item(job: Job, request: TopConditions, tension: float, f2: Factor | None) -> float:
    item, w, C2 = request.item_mass, request.load_per_length, request.accumulating_length
    if f2 and item and item > w * C2:
        return job.ws.compute(formulas.with_waiting_item, tension, item, w, C2, f2.value)
    return tension


def _goods_friction(job: Job, request: TopConditions, kind: TopKind, material: str | None) -> Factor | None:
    if not request.accumulating_length:
        warn_unused(job.ws, request, "no goods wait", "goods_friction")
        return None

    def find() -> Factor:
        found = coefficient(job, "top-chain-goods-friction", request.goods, kind=kind, top=material)
        return printed(job, found, "goods_friction")

    return job.ws.factor("f2", GOODS, request.goods_friction, find, "goods_friction")


def _sliding_friction(job: Job, request: TopConditions, kind: TopKind, material: str | None, field: str) -> Factor:
    found = coefficient(job, "top-chain-wearstrip-friction", request.wearstrip, kind=kind, top=material)
    return printed(job, found, field, "" if job.chain else " or top_material")


def _plate_pull(job: Job, request: TopConditions, load: float, f2: Factor | None, material: str | None) -> Pull:
    ws, w, C, C2 = job.ws, request.load_per_length, request.length, request.accumulating_length
    warn_unused(ws, request, "plates have one coefficient, friction, for both runs", "return_friction")
    warn_unused(ws, request, "friction is printed only for dry plates", "lubricated")
    f1 = ws.factor(
        "f1", RAIL, request.friction, lambda: _sliding_friction(job, request, "plate", material, "friction"), "friction"
    )
    tension = ws.compute(formulas.top_plate, w, job.moving_mass, C, C2, f1.value, f2.value if f2 else 0.0)
    tension = _with_waiting_item(job, request, tension, f2)
    power = ws.compute(formulas.level_power, tension, request.speed, job.duty.efficiency)
    return Pull(tension, power, C, load, f1, f1.value)


def _snap_cover_pull(job: Job, request: TopConditions, load: float, f2: Factor | None) -> tuple[Pull, Factor]:
    ws, w, C, C2 = job.ws, request.load_per_length, request.length, request.accumulating_length
    oiled = request.lubricated or bool(job.chain and job.chain.lube_free)

    def carrying() -> Factor:
        return printed(job, coefficient(job, "snap-cover-rail-friction", "friction", lubricated=oiled), "friction")

    def returning() -> Factor:
        return _sliding_friction(job, request, "snap_cover", "polyacetal", "return_friction")

    f1 = ws.factor("f1", RAIL, request.friction, carrying, "friction")
    fr = ws.factor(
        "fr", "Friction between covers and return rail", request.return_friction, returning, "return_friction"
    )
    tension = ws.compute(formulas.snap_cover, w, job.moving_mass, C, C2, f1.value, fr.value, f2.value if f2 else 0.0)
    tension = _with_waiting_item(job, request, tension, f2)
    power = ws.compute(formulas.snap_cover_power, tension, request.speed, job.duty.efficiency)
    return Pull(tension, power, C, load, f1, fr.value), fr
