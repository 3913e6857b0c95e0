"""What a top chain conveyor is asked, and the top that its goods ride on."""

from dataclasses import dataclass
from typing import Annotated, Literal

from ...catalog.records import Chain, TopKind
from ...fields.types import Distance, DistanceOrZero, Force, Length, MassPerLengthOrZero, Share, any_case
from ...problems import InvalidInput
from ..parts.conditions import Conditions, OwnFigures, SteadySpeed
from ..parts.duty import ConveyorOf

_Goods = Literal["cans", "paper", "glass", "plastic", "metal_parts"]
_Wearstrip = Literal["stainless", "steel", "uhmwpe"]
_TopMaterial = Literal["polyacetal", "stainless"]


class TopRun(SteadySpeed):
    length: Distance
    """Center distance between the sprockets."""
    load_per_length: MassPerLengthOrZero
    """Goods per length, on all the chains together."""
    accumulating_length: DistanceOrZero = 0.0
    """The part of `length` over which goods wait while the chain slides beneath them."""
    goods: Annotated[_Goods, any_case(_Goods)]
    """What the goods are, where they touch the chain."""
    wearstrip: Annotated[_Wearstrip, any_case(_Wearstrip)]
    """Material of the wearstrip or guide rail."""
    abrasives: bool = False
    """Whether grit, glass or metal dust reaches the chain."""
    item_width: Length | None = None
    """Width of the goods. The plates side by side must be wider."""


class TopConditions(Conditions, TopRun):
    goods_friction: Share | None = None
    """Friction between waiting goods and the top, in place of the table's."""
    return_friction: Share | None = None
    """Friction between snap covers and the return rail, in place of the table's."""


class TopFigures(OwnFigures):
    top_kind: Annotated[TopKind, any_case(TopKind)] | None = None
    """`plate`, the default, or `snap_cover`, for a chain that the catalog lacks."""
    top_material: Annotated[_TopMaterial, any_case(_TopMaterial)] | None = None
    """Material of that plate or cover. It selects the friction and the material guides."""
    top_width: Length | None = None
    """Width of the plate or cover, in place of the catalog's."""
    allowable_cover_load: Force | None = None
    """Load that a snap cover may carry per pitch, in place of the catalog's."""


TopConveyor = ConveyorOf[TopConditions, TopFigures]


@dataclass(slots=True)
class Top:
    kind: TopKind
    material: str | None
    slides: bool
    """False for large-pitch top chain, which runs on its rollers, so that the plate tables do not cover it."""
    width: float | None = None
    allowable_load: float | None = None


def top_of(chain: Chain | None, own: TopFigures) -> Top:
    """The catalog chain's top, which the caller's description must not contradict; or else that description."""
    slides = chain is None or chain.form != "large_pitch"
    if chain is None or (top := chain.top) is None:
        kind = own.top_kind or "plate"
        return Top(kind, own.top_material or ("polyacetal" if kind == "snap_cover" else None), slides)
    for name, listed in (("top_kind", top.kind), ("top_material", top.material)):
        if getattr(own, name) not in (None, listed):
            raise InvalidInput(f"The {name} of {chain.part_number} is {listed}.", f"/{name}", "/chain")
    return Top(top.kind, top.material, slides, top.width, top.allowable_load)
