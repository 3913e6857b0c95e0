"""The path of a plain or indexing conveyor, and the goods on it."""

from dataclasses import dataclass
from typing import Annotated, Literal, cast

from pydantic import StringConstraints

from ...fields.errors import exactly_one, together
from ...fields.types import (
    TINY,
    Count,
    Distance,
    DistanceOrZero,
    Force,
    MassFlowOrZero,
    MassOrZero,
    Measured,
    Model,
    Rise,
)
from ...formulas import conveyor_tension as formulas
from ...problems import ImpossibleGeometry, InvalidInput
from ...units import ANGLE, DISTANCE, MASS, MASS_FLOW
from ...worksheet import Warnings, Worksheet, at_most
from .conditions import Conditions, OwnFigures, count_covers_chains, needs
from .duty import ConveyorOf
from .friction import Support

Layout = Literal["horizontal", "vertical", "inclined", "horizontal_inclined"]
Slope = Annotated[float, Measured(ANGLE, -90, 90)]
AttachmentType = Annotated[str, StringConstraints(min_length=1, max_length=20)]

SHORTEST = 0.001  # m
_INCLINE_FIELDS = ("incline_length", "angle", "incline_run", "rise")


class PathFields(Model):
    load: MassOrZero | None = None
    """Mass of all the goods on the conveyor. Give this, `throughput`, or `item_mass` and `item_spacing`."""
    throughput: MassFlowOrZero | None = None
    """Greatest mass of goods fed per time, in place of `load`. With `item_mass`, the load is in whole items."""
    level_length: DistanceOrZero | None = None
    """Length of the level section. Alone, it makes a horizontal conveyor."""
    incline_run: DistanceOrZero | None = None
    """Horizontal length of the inclined section. It needs `rise`."""
    rise: Rise | None = None
    """Height gained. Alone, it makes a vertical conveyor. If negative, it is sized as running uphill."""
    incline_length: Distance | None = None
    """Length of the inclined section, along its slope. With `angle`, it stands for `incline_run` and `rise`."""
    angle: Slope | None = None
    """Slope of that section from the level, up to 90°. If negative, it is sized as running uphill."""
    item_spacing: Distance | None = None
    """Distance from the front of one item to the front of the next."""
    support: Support | None = None
    """Whether the chain is `rolling` on its rollers, the default, or `sliding` on its plates."""
    attachment: AttachmentType | None = None
    """Attachment type, such as `K2`, if the part number names none. It filters a selection."""
    attachment_spacing: Count | None = None
    """Links from one attachment to the next."""
    attachments_per_item: Count | None = None
    """Fewest attachments under one item, on all the chains together. A K attachment counts as one."""

    @property
    def runs_downhill(self) -> bool:
        return (self.angle or self.rise or 0) < 0


class PathConditions(Conditions, PathFields):
    """What plain and indexing conveyors share."""


class AttachmentFigures(OwnFigures):
    allowable_attachment_load: Force | None = None
    """Load that one attachment as fitted, A or K, may carry, in place of the catalog's."""


PathConveyor = ConveyorOf[PathConditions, AttachmentFigures]


@dataclass(slots=True)
class Shape:
    layout: Layout
    """The layout that the lengths describe."""
    level_length: Distance
    """Length of the level section; zero if there is none."""
    incline_run: Distance
    """Horizontal length of the inclined section; zero if there is none."""
    rise: Distance
    """Height gained. That of a downhill conveyor is its fall, since it is sized as running uphill."""


@dataclass(slots=True)
class Path:
    shape: Shape
    length: float
    load: float
    load_per_length: float
    item_spacing: float | None
    on_rails: bool
    """Whether any weight bears on a rail."""


def path_of(request: PathConditions, mean_speed: float | None, ws: Worksheet) -> Path:
    """`mean_speed` turns a throughput into a load. It may be None if there is none."""
    ws.section("Path and goods")
    shape, length = shape_of(request, ws)
    count_covers_chains(request, "attachments_per_item")
    if request.throughput is None:
        load, spacing = _stated_load(request, length, ws), request.item_spacing
    else:
        load, spacing = _flowing_load(request, length, cast(float, mean_speed), ws)
    if spacing and request.item_length and not at_most(request.item_length, 1000 * spacing):
        apart = "item_spacing" if request.item_spacing else "the spacing that the throughput leaves"
        ws.warn(Warnings.ITEMS_OVERLAP, f"item_length is more than {apart}, so the items overlap or lie side by side.")
    per_length = ws.compute(formulas.load_per_length, load, length)
    return Path(shape, length, load, per_length, spacing, on_rails=shape.level_length + shape.incline_run > 0)


def shape_of(request: PathFields, ws: Worksheet) -> tuple[Shape, float]:
    """The path as it runs uphill, and its length."""
    layout = _layout(request)
    level, run, rise = request.level_length or 0.0, request.incline_run or 0.0, abs(request.rise or 0.0)
    if max(level, run, rise, request.incline_length or 0.0) < SHORTEST:
        given = [f"/{name}" for name in ("level_length", "incline_run", "rise") if getattr(request, name) is not None]
        raise ImpossibleGeometry("The conveyor has no length: it must be at least 1 mm long.", *given)
    if request.runs_downhill:
        message = "It runs downhill, and is sized as the same conveyor running uphill, which is the safe side."
        ws.warn(Warnings.DOWNHILL, f"{message} The drive may need a brake, which is not sized here.")
    slope, height = "C" if layout == "inclined" else "C2", "Fall, taken as a rise" if request.runs_downhill else "Rise"
    if layout == "horizontal":
        length = ws.given("C", "Level length", level, DISTANCE)
    elif layout == "vertical":
        length = ws.given("C", height, rise, DISTANCE)
    elif request.incline_length is not None and request.angle is not None:
        length = ws.given(slope, "Length along the incline", request.incline_length, DISTANCE)
        angle = ws.given("theta", "Angle of the incline, taken uphill", abs(request.angle), ANGLE)
        run, rise = ws.compute(formulas.slope_run, length, angle), ws.compute(formulas.slope_rise, length, angle)
    else:
        ws.given("L", "Run of the incline", run, DISTANCE)
        ws.given("H", height, rise, DISTANCE)
        length = ws.compute(formulas.slope_length, run, rise, symbol=slope)
    if layout == "horizontal_inclined":
        length = ws.compute(formulas.total_length, ws.given("C1", "Level length", level, DISTANCE), length)
    return Shape(layout, level, run, rise), length


def _layout(request: PathFields) -> Layout:
    level, run, rise = request.level_length, request.incline_run, request.rise
    if request.incline_length is not None or request.angle is not None:
        if run is not None or rise is not None:
            given = [f"/{name}" for name in _INCLINE_FIELDS if getattr(request, name) is not None]
            raise InvalidInput("Give incline_length with angle, or incline_run with rise: do not mix them.", *given)
        together(request, "incline_length", "angle")
        return "inclined" if level is None else "horizontal_inclined"
    if run is not None:
        if rise is None:
            raise InvalidInput("incline_run needs rise. For a level conveyor, give level_length alone.", "/rise")
        return "inclined" if level is None else "horizontal_inclined"
    if level is None and rise is None:
        detail = "Give level_length (horizontal), rise (vertical), incline_run with rise (inclined), or all three."
        detail += " An incline may also be incline_length with angle."
        raise InvalidInput(detail, "/level_length", "/incline_run", "/rise")
    if level and rise:
        detail = "level_length with rise needs incline_run, which is zero for a vertical leg."
        raise InvalidInput(detail, "/incline_run")
    return "vertical" if rise else "horizontal"


def _stated_load(request: PathConditions, length: float, ws: Worksheet) -> float:
    item, spacing = request.item_mass, request.item_spacing
    if request.load is not None and spacing is None:
        if item is not None and not at_most(item, request.load):
            raise InvalidInput("load is all the goods, so it must be at least item_mass.", "/load", "/item_mass")
        return ws.given("W", "Mass of the goods", request.load, MASS)
    if request.load is not None:
        exactly_one(request, "load", "item_spacing")
    needs(request, "item_mass", "item_spacing")
    if item is None or spacing is None:
        raise InvalidInput("Give load, throughput, or item_mass and item_spacing.", "/load", "/item_spacing")
    ws.given("Wi", "Mass of one item", item, MASS)
    return ws.compute(formulas.spaced_load, length, ws.given("si", "Item spacing", spacing, DISTANCE), item)


def _flowing_load(request: PathConditions, length: float, speed: float, ws: Worksheet) -> tuple[float, float | None]:
    """The goods that a throughput keeps on the conveyor, and the spacing of its items. No part of an item counts."""
    exactly_one(request, "load", "throughput", "item_spacing")
    flow = ws.given("Q", "Throughput", cast(float, request.throughput), MASS_FLOW)
    load = ws.compute(formulas.flowing_load, flow, length, speed)
    if request.item_mass is None:
        return load, None
    item = ws.given("Wi", "Mass of one item", request.item_mass, MASS)
    spacing = ws.compute(formulas.flowing_spacing, item, speed, flow) if flow >= TINY else None
    return ws.compute(formulas.whole_items, load, item), spacing
