"""Whether a top suits its goods: the two material guides, its width and its load."""

from dataclasses import dataclass

from ...catalog.records import Chain
from ...catalog.tables import Cell
from ...fields.types import Length
from ...formulas import conveyor_parts
from ...sizing.chain import listed
from ...units import LENGTH
from ...worksheet import Check, Checks, Warnings, at_most
from ..parts.roller_loads import check_rollers, roller_load
from ..parts.supports import Bearer, carried_by, check_bearer, lay_goods
from .conditions import Top, TopConveyor

_GRADES: dict[Cell, str] = {"A": "most recommended", "B": "acceptable", "X": "inappropriate"}
_COVER = Bearer("snap cover", Checks.COVER_LOAD, Warnings.COVER_LOAD_SPREAD, Warnings.COVER_LOAD_UNCHECKED)


@dataclass(slots=True)
class Width:
    top_width: Length | None
    """Width of one plate or cover."""
    narrowest_chain: str | None
    """The chain of this series with the narrowest top wider than `item_width`; null if none is, or none is given."""


def check_materials(conveyor: TopConveyor, top: Top) -> None:
    ws, request, material = conveyor.ws, conveyor.request, top.material
    ws.section("Top and wearstrip")
    if request.abrasives and conveyor.chain and conveyor.chain.lube_free:
        message = "Abrasives shorten the life of lube-free chain, whatever its top: keep them off it."
        ws.warn(Warnings.ABRASIVES, message)
    if material is None:
        reason = "The plate and wearstrip guides go by the material of the top."
        ws.undecided(Checks.PLATE_MATERIAL, reason, "top_material", Warnings.MATERIALS_UNCHECKED)
        return

    def check_guide(code: Checks, table: str, where: str, **keys: Cell) -> None:
        column, conditions = ("abrasive", "with") if request.abrasives else ("clean", "without")
        grade = (conveyor.catalog.tables[table].row(top=material, **keys) or {}).get(column)
        rating = f"a {material} top {where}, {conditions} abrasives, as {_GRADES.get(grade, 'unknown')}"
        ws.check(code, grade in ("A", "B"), f"The material guide rates {rating}.")

    goods, strip = request.goods, request.wearstrip
    check_guide(Checks.PLATE_MATERIAL, "top-plate-guide", f"under {goods.replace('_', ' ')}", goods=goods)
    if top.slides:
        check_guide(Checks.WEARSTRIP_MATERIAL, "wearstrip-guide", f"on a {strip} wearstrip", wearstrip=strip)


def check_width(conveyor: TopConveyor, top: Top) -> Width:
    ws, chain, chains, item_width = conveyor.ws, conveyor.chain, conveyor.request.chains, conveyor.request.item_width
    found = conveyor.limit("top_width", "b", "Top width", LENGTH, listed(chain, "top.width", top.width))
    width = found.value if found else None
    if item_width is None:
        return Width(width, None)
    if width is None:
        reason = "The width of the top is not known."
        ws.undecided(Checks.PLATE_WIDTH, reason, "top_width", Warnings.PLATE_WIDTH_UNCHECKED)
    else:
        ws.given("bi", "Width of the goods", item_width, LENGTH)
        total = ws.compute(conveyor_parts.carrying_width, chains, width)
        wider = covers_goods(chains, width, item_width)
        if top.kind == "snap_cover" and chains > 1 and not wider:
            message = "The goods are wider than the covers, so they must bridge the chains."
            ws.warn(Warnings.GOODS_BRIDGE_CHAINS, message)
        else:
            message = "The goods, {value} wide, must be narrower than the tops side by side, {limit}."
            ws.checks.append(Check(Checks.PLATE_WIDTH, wider, message, item_width, total, item_width / total, LENGTH))
    return Width(width, _narrowest_in_series(conveyor, chain, item_width) if chain else None)


def check_loads(conveyor: TopConveyor, top: Top) -> tuple[float | None, float | None]:
    """The loads on one snap cover and on one roller, where they carry the goods."""
    request, cover_load = conveyor.request, None
    if top.kind == "plate" and top.slides:
        reason = "the plates carry the goods on the wearstrip, and no source limits their load"
        conveyor.warn_unused(reason, "rollers_per_item", "allowable_roller_load", "item_length")
        return None, None
    goods = lay_goods(conveyor, request.load_per_length, request.length)
    if top.kind == "snap_cover":
        carried = carried_by(conveyor, goods, _COVER, 1)
        cover_load, ours = (
            carried.load if carried else None,
            listed(conveyor.chain, "top.allowable_load", top.allowable_load),
        )
        check_bearer(conveyor, _COVER, cover_load, ours)
    load = roller_load(conveyor, goods)
    check_rollers(conveyor, load)
    return cover_load, load


def covers_goods(chains: int, width: float, item_width: float) -> bool:
    """Whether the tops side by side are wider than the goods. Equal is not wider."""
    return not at_most(conveyor_parts.carrying_width(chains, width), item_width)


def _narrowest_in_series(conveyor: TopConveyor, chain: Chain, item_width: float) -> str | None:
    """The chain of the same series with the narrowest top that is wider than the goods."""
    wide_enough = [
        (each.top.width, each.part_number)
        for each in conveyor.catalog.in_series([chain.series])
        if each.top and each.top.width and covers_goods(conveyor.request.chains, each.top.width, item_width)
    ]
    return min(wide_enough)[1] if wide_enough else None
