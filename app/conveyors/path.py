"""A plain conveyor's path and goods, and the tension and power of each layout."""

from dataclasses import dataclass
from typing import Annotated, Literal

from app.conveyors.fields import AttachmentType, Conditions, warn_unused
from app.conveyors.friction import Support, rail_friction
from app.conveyors.job import Job, count_covers_chains, needs
from app.conveyors.outcome import Pull
from app.fields.errors import exactly_one
from app.fields.types import Count, Distance, DistanceOrZero, MassOrZero, Measured, Model
from app.formulas import conveyor_tension as formulas
from app.problems import ImpossibleGeometry, InvalidInput, OutOfRange
from app.units import DISTANCE, MASS
from app.worksheet import Warnings, Worksheet, at_most

Layout = Literal["horizontal", "vertical", "inclined", "horizontal_inclined"]
Rise = Annotated[float, Measured(DISTANCE, -1e4, 1e4)]
"""Signed, so that a downhill conveyor is refused by name."""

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


@dataclass(slots=True)
class Path:
    layout: Layout
    level: float
    run: float
    rise: float
    length: float
    load: float
    load_per_length: float
    item_spacing: float | None

    @property
    def on_rails(self) -> bool:
        """Whether any weight bears on a rail."""
        return self.level + self.run > 0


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
    return Path(
        layout, level, run, rise, length, load, ws.compute(formulas.load_per_length, load, length), request.item_spacing
    )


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
        raise InvalidInput(
            "level_length with rise needs incline_run, which is zero for a vertical leg.", "/incline_run"
        )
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
        ws.warn(
            Warnings.ITEMS_OVERLAP, "item_length is more than item_spacing, so the items overlap or lie side by side."
        )
    ws.given("Wi", "Mass of one item", item, MASS)
    return ws.compute(formulas.spaced_load, length, ws.given("si", "Item spacing", spacing, DISTANCE), item)


def pull_along(job: Job, path: Path, support: Support) -> Pull:
    """Running tension and power, by the formula for the layout."""
    ws, M, V, eta = job.ws, job.moving_mass, job.duty.speed, job.duty.efficiency
    ws.section("Tension and power")
    friction = rail_friction(job, support) if path.on_rails or job.request.reversing else None
    if friction is None:
        warn_unused(ws, job.request, "a vertical conveyor has no friction", "friction", "support")
    if job.request.reversing and path.rise:
        ws.warn(
            Warnings.REVERSING_DOWNHILL,
            "Only the uphill direction is worked: running down needs a brake, not sized here.",
        )
    f1 = friction.value if friction else 0.0
    if path.layout == "horizontal":
        tension = ws.compute(formulas.horizontal, path.load, M, path.length, f1)
        power = ws.compute(formulas.level_power, tension, V, eta)
    elif path.layout == "vertical":
        tension = ws.compute(formulas.vertical, path.load, M, path.length)
        power = ws.compute(formulas.vertical_power, path.load, V, eta)
    else:
        if path.layout == "inclined":
            tension = ws.compute(formulas.inclined, path.load, M, path.length, path.run, path.rise, f1)
        else:
            w = path.load_per_length
            tension = ws.compute(formulas.horizontal_inclined, w, M, path.level, path.run, path.rise, f1)
            tension = _with_items_on_incline(job, path, tension, f1)
        power = ws.compute(formulas.inclined_power, tension, M, path.run, path.rise, f1, V, eta)
    return Pull(tension, power, path.length, path.load, friction, f1)


def _with_items_on_incline(job: Job, path: Path, spread: float, f1: float) -> float:
    """The printed formula spreads the goods over both sections, but items can all be on the incline at once."""
    ws, item, length = job.ws, job.request.item_mass, job.request.item_length
    if not path.rise:
        return spread
    if item is None:
        message = (
            "The goods are taken to be spread evenly. Items that gather on the incline pull harder: give item_mass."
        )
        ws.warn(Warnings.GOODS_SPREAD, message)
        return spread
    apart, gathered = path.item_spacing or (length and length / 1000), path.load
    if apart:
        gathered = ws.compute(formulas.items_on_incline, path.load, item, path.length - path.level, apart)
    lengths = path.level, path.run, path.rise
    tension = ws.compute(formulas.gathered_on_incline, path.load, gathered, job.moving_mass, *lengths, f1)
    return ws.compute(formulas.greater_tension, spread, tension)
