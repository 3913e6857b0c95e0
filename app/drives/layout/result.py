"""The result of a layout."""

from dataclasses import dataclass

from ...fields.types import Angle, Coordinate, Direction, Length, Pitch
from ...sizing.bill import BillLine
from .request import Order, Side


@dataclass(slots=True)
class Point:
    """A place in the layout."""

    x: Coordinate
    """To the right."""
    y: Coordinate
    """Upward."""


@dataclass(slots=True)
class WrappedSprocket:
    """A sprocket, with the chain on it."""

    name: str | None
    """Its name, if it was given one."""
    teeth: int
    """Its teeth."""
    side: Side
    """Inside or outside the loop."""
    x: Coordinate
    """Position of its center, after any adjustment."""
    y: Coordinate
    """Position of its center, after any adjustment."""
    pitch_diameter: Length
    """Diameter of the circle through the chain's pins."""
    outside_diameter: Length
    """Diameter over the teeth."""
    wrap_angle: Angle
    """Arc that the chain covers."""
    engaged_teeth: int
    """Teeth in that arc, rounded down."""
    max_outside_diameter: Length | None = None
    """For B series, the greatest that ISO allows, which every clearance uses."""


@dataclass(slots=True)
class Span:
    """The straight chain between two sprockets."""

    from_sprocket: int
    """Index of the sprocket that it leaves."""
    to_sprocket: int
    """Index of the sprocket that it meets."""
    length: Length
    """From tangent point to tangent point."""
    start: Point
    """Where it leaves the one pitch circle."""
    end: Point
    """Where it meets the other."""


@dataclass(slots=True)
class Adjustment:
    """Where the adjustable sprocket makes the chain taut."""

    sprocket: int
    """Its index."""
    direction: Direction
    """The direction given."""
    travel: Coordinate
    """How far it moves; negative is against the direction."""
    x: Coordinate
    """Its new position."""
    y: Coordinate
    """Its new position."""


@dataclass(slots=True)
class ChainLayout:
    """A chain around several sprockets."""

    chain: str | None
    """The chain's canonical part number, if one was named."""
    pitch: Pitch
    """The chain's pitch."""
    exact_links: float
    """Length of the path in pitches, with every sprocket where it was given."""
    links: int
    """Links to order."""
    chain_length: Length
    """Length of the chain."""
    slack: Length
    """How much longer the chain is than its path; zero after an adjustment."""
    order: Order
    """Which way around the loop the sprockets are listed."""
    adjustment: Adjustment | None
    """The adjustable sprocket's position; null if there is none."""
    sprockets: list[WrappedSprocket]
    """The sprockets, in the order given, after any adjustment."""
    spans: list[Span]
    """The span that leaves each sprocket, after any adjustment."""
    bill: list[BillLine] | None = None
    """What to order; null if no chain is named."""
