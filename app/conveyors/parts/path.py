"""The path of a plain or indexing conveyor, the goods on it, and the tension along it."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import StringConstraints

from app.conveyors.parts.conditions import Conditions, OwnFigures, count_covers_chains, needs
from app.conveyors.parts.duty import ConveyorOf, Pull
from app.conveyors.parts.friction import Support, rail_friction, support_of
from app.fields.errors import exactly_one
from app.fields.types import Count, Distance, DistanceOrZero, Force, MassOrZero, Measured, Model
from app.formulas import conveyor_tension as formulas
from app.problems import ImpossibleGeometry, InvalidInput, OutOfRange
from app.units import DISTANCE, MASS
from app.worksheet import Warnings, Worksheet, at_most

Layout = Literal["horizontal", "vertical", "inclined", "horizontal_inclined"]
Rise = Annotated[float, Measured(DISTANCE, -1e4, 1e4)]
"""Signed, so that a downhill conveyor is refused by name."""
AttachmentType = Annotated[str, StringConstraints(min_length=1, max_length=20)]

SHORTEST = 0.001  # m


class PathFields(Model):
    load: MassOrZero | None = None
    """Mass of all the goods on the conveyor. Give this, or `item_mass` and `item_spacing`."""
    level_length: DistanceOrZero | None = None
    """Length of the level section. Alone, it makes a horizontal conveyor."""
    incline_run: DistanceOrZero | None = None
    """Horizontal length of the inclined section. It needs `rise`."""
    rise: Rise | None = None
    """Height gained. Alone, it makes a vertical conveyor. Downhill is outside the method."""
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
    """Height gained."""


@dataclass(slots=True)
class Path:
    shape: Shape
    length: float
    load: float
    load_per_length: float
    on_rails: bool
    """Whether any weight bears on a rail."""


def path_of(request: PathConditions, ws: Worksheet) -> Path:
    ws.section("Path and goods")
    layout = _layout(request)
    level, run, rise = request.level_length or 0.0, request.incline_run or 0.0, request.rise or 0.0
    if max(level, run, rise) < SHORTEST:
        given = [f"/{name}" for name in ("level_length", "incline_run", "rise") if getattr(request, name) is not None]
        raise ImpossibleGeometry("The conveyor has no length: it must be at least 1 mm long.", *given)
    if layout == "horizontal":
        length = ws.given("C", "Level length", level, DISTANCE)
    elif layout == "vertical":
        length = ws.given("C", "Rise", rise, DISTANCE)
    else:
        ws.given("L", "Run of the incline", run, DISTANCE)
        ws.given("H", "Rise", rise, DISTANCE)
        length = ws.compute(formulas.slope_length, run, rise, symbol="C" if layout == "inclined" else "C2")
        if layout == "horizontal_inclined":
            length = ws.compute(formulas.total_length, ws.given("C1", "Level length", level, DISTANCE), length)
    load = _load(request, length, ws)
    per_length = ws.compute(formulas.load_per_length, load, length)
    return Path(Shape(layout, level, run, rise), length, load, per_length, on_rails=level + run > 0)


def _layout(request: PathFields) -> Layout:
    level, run, rise = request.level_length, request.incline_run, request.rise
    if rise is not None and rise < 0:
        raise OutOfRange("A downhill conveyor is outside the method: rise must not be negative.", "/rise")
    if run is not None:
        if rise is None:
            raise InvalidInput("incline_run needs rise. For a level conveyor, give level_length alone.", "/rise")
        return "inclined" if level is None else "horizontal_inclined"
    if level is None and rise is None:
        detail = "Give level_length (horizontal), rise (vertical), incline_run with rise (inclined), or all three."
        raise InvalidInput(detail, "/level_length", "/incline_run", "/rise")
    if level and rise:
        detail = "level_length with rise needs incline_run, which is zero for a vertical leg."
        raise InvalidInput(detail, "/incline_run")
    return "vertical" if rise else "horizontal"


def _load(request: PathConditions, length: float, ws: Worksheet) -> float:
    count_covers_chains(request, "attachments_per_item")
    item, spacing = request.item_mass, request.item_spacing
    if request.load is not None and spacing is None:
        if item is not None and not at_most(item, request.load):
            raise InvalidInput("load is all the goods, so it must be at least item_mass.", "/load", "/item_mass")
        return ws.given("W", "Mass of the goods", request.load, MASS)
    if request.load is not None:
        exactly_one(request, "load", "item_spacing")
    needs(request, "item_mass", "item_spacing")
    if item is None or spacing is None:
        raise InvalidInput("Give load, or item_mass and item_spacing.", "/load", "/item_spacing")
    if request.item_length and not at_most(request.item_length, 1000 * spacing):
        message = "item_length is more than item_spacing, so the items overlap or lie side by side."
        ws.warn(Warnings.ITEMS_OVERLAP, message)
    ws.given("Wi", "Mass of one item", item, MASS)
    return ws.compute(formulas.spaced_load, length, ws.given("si", "Item spacing", spacing, DISTANCE), item)


def pull_along(conveyor: PathConveyor, path: Path) -> Pull:
    """Running tension and power, by the formula for the layout."""
    ws, request, shape, friction = conveyor.ws, conveyor.request, path.shape, None
    ws.section("Tension and power")
    if path.on_rails or request.reversing:
        friction = rail_friction(conveyor, support_of(conveyor.chain, request.support))
    else:
        conveyor.warn_unused("a vertical conveyor has no friction", "friction", "support")
    if request.reversing and shape.rise:
        message = "Only the uphill direction is worked: running down needs a brake, not sized here."
        ws.warn(Warnings.REVERSING_DOWNHILL, message)
    W, C, L, H = path.load, path.length, shape.incline_run, shape.rise
    M, V, eta = conveyor.moving_mass, conveyor.duty.speed, conveyor.duty.efficiency
    f1 = friction.value if friction else 0.0
    match shape.layout:
        case "horizontal":
            tension = ws.compute(formulas.horizontal, W, M, C, f1)
            power = ws.compute(formulas.level_power, tension, V, eta)
        case "vertical":
            tension = ws.compute(formulas.vertical, W, M, C)
            power = ws.compute(formulas.vertical_power, W, V, eta)
        case "inclined":
            tension = ws.compute(formulas.inclined, W, M, C, L, H, f1)
            power = ws.compute(formulas.inclined_power, tension, M, L, H, f1, V, eta)
        case "horizontal_inclined":
            tension = _level_then_inclined(conveyor, path, f1)
            power = ws.compute(formulas.inclined_power, tension, M, L, H, f1, V, eta)
    return Pull(tension, power, C, W, friction, f1)


def _level_then_inclined(conveyor: PathConveyor, path: Path, f1: float) -> float:
    """The printed formula spreads the goods over both sections, but items can all be on the incline at once."""
    ws, request, M = conveyor.ws, conveyor.request, conveyor.moving_mass
    C1, L, H = path.shape.level_length, path.shape.incline_run, path.shape.rise
    spread = ws.compute(formulas.horizontal_inclined, path.load_per_length, M, C1, L, H, f1)
    if not H:
        return spread
    if request.item_mass is None:
        message = "The goods are taken to be spread evenly. Items that gather on the incline pull harder"
        ws.warn(Warnings.GOODS_SPREAD, f"{message}: give item_mass.")
        return spread
    gathered = path.load
    if apart := request.item_spacing or (request.item_length and request.item_length / 1000):
        gathered = ws.compute(formulas.items_on_incline, path.load, request.item_mass, path.length - C1, apart)
    tension = ws.compute(formulas.gathered_on_incline, path.load, gathered, M, C1, L, H, f1)
    return ws.compute(formulas.greater_tension, spread, tension)
