"""The load on each roller of the base chain."""

from dataclasses import replace

from ...catalog.records import Chain
from ...formulas import conveyor_parts as formulas
from ...sizing import stand_ins
from ...sizing.chain import listed
from ...worksheet import Checks, Warnings, at_most
from .attachments import spacing_of
from .chains import base_pitch, is_poly_steel, over_variants, settled
from .duty import Conveyor
from .friction import support_of
from .path import Path, PathConveyor
from .supports import Bearer, Carried, Goods, check_bearer, count_under_item, goods_on_one

_ROLLER = Bearer("roller", Checks.ROLLER_LOAD, Warnings.ROLLER_LOAD_SPREAD, Warnings.ROLLER_LOAD_UNCHECKED, suffix="")
_INNER_LINK = replace(_ROLLER, name="inner link")


def roller_load(conveyor: Conveyor, goods: Goods, above: Carried | None = None) -> float | None:
    """The load on one base chain roller. `above` is on the links through which the goods' weight comes down."""
    ws, duty, per_item, bearer = conveyor.ws, conveyor.duty, conveyor.request.rollers_per_item, _bearer(conveyor.chain)
    spacing, chain_mass = conveyor.pitch or 0.0, conveyor.chain_mass
    if spacing and bearer is _INNER_LINK:
        spacing = ws.compute(formulas.support_spacing, spacing, 2, description="Inner link spacing")
    if per_item:
        above = None
    if above and above.count and spacing and goods.item_length:
        count: int | None = ws.compute(formulas.rollers_under_carriers, goods.item_length, spacing, above.count)
    else:
        count = count_under_item(conveyor, goods, bearer, spacing, per_item)
    if not spacing and count is None:
        return None
    mass = goods_on_one(conveyor, goods, bearer, spacing, count)
    load = ws.compute(formulas.roller_load, mass, duty.extra_mass, chain_mass, spacing, duty.load_share.value)
    if above:
        load = ws.compute(formulas.roller_under_carrier, load, above.load, above.abreast, chain_mass, spacing)
    return load


def check_rollers(conveyor: Conveyor, load: float | None) -> float | None:
    """Hold the load on one base chain roller against its limit, and return that limit."""
    catalog, request, chain = conveyor.catalog, conveyor.request, conveyor.chain

    def limit_of(each: Chain) -> stand_ins.Sourced | None:
        printed = listed(each, "allowable_roller_load", each.allowable_roller_load)
        return printed or stand_ins.roller_load(catalog, base_pitch(each), large=each.roller in ("R", "F"))

    ours = None
    if chain and conveyor.own.allowable_roller_load is None and request.item_mass is not None:
        ours = settled(catalog, chain, "allowable roller load", limit_of)
    elif chain:
        ours = min(filter(None, over_variants(catalog, chain, limit_of)), key=lambda each: each.value, default=None)
    limit = check_bearer(conveyor, _bearer(chain), load, ours)
    needs_oil = chain and chain.roller_material in ("steel", "stainless") and not chain.lube_free
    if limit and needs_oil and not request.lubricated:
        message = "The allowable roller load is printed for lubricated chain, and this one is dry."
        conveyor.ws.warn(Warnings.ROLLER_LUBRICATION, message)
    return limit


def check_path_rollers(conveyor: PathConveyor, path: Path, goods: Goods, attachment: Carried | None) -> float | None:
    """Check the rollers of a plain or indexing conveyor, if they carry weight, and return the load on one."""
    ws, request, chain = conveyor.ws, conveyor.request, conveyor.chain
    if not (path.on_rails and (support_of(chain, request.support) == "rolling" or is_poly_steel(chain))):
        conveyor.warn_unused("the rollers carry no weight", "rollers_per_item", "allowable_roller_load")
        if attachment is None:
            conveyor.warn_unused("no roller or attachment is checked", "item_length")
        return None
    placed = bool(spacing_of(conveyor) or request.attachments_per_item)
    load = roller_load(conveyor, goods, attachment if placed else None)
    limit = check_rollers(conveyor, load)
    # With slats at an unknown spacing, the two rollers beside one attachment may be all that carry an item.
    unplaced = conveyor.duty.extra_mass and not (placed or request.rollers_per_item)
    if attachment and limit and unplaced and ws.passed is not False and not at_most(attachment.load / 2, limit):
        reason = "If an item rests on one attachment of each chain, the two rollers beside it are overloaded."
        ws.undecided(Checks.ATTACHMENT_LOAD, reason, "attachment_spacing", Warnings.ATTACHMENT_LOAD_UNCHECKED)
    return load


def _bearer(chain: Chain | None) -> Bearer:
    return _INNER_LINK if is_poly_steel(chain) else _ROLLER
