"""A chain on its sprockets: what the SVG and the DXF of a drive or layout both show."""

from cmath import phase, rect
from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, pi, radians
from typing import Any

from ...drives.layout.path import CLOCKWISE, COUNTERCLOCKWISE, Path, Wheel, trace
from ...drives.layout.result import ChainLayout, WrappedSprocket
from ...drives.parts.sprocket_pair import Sprocket
from .canvas import CHAIN, METAL, MUTED, PAPER, Canvas, Viewport, xy

_FINEST_DETAIL = 5  # Pixels a pitch, under which teeth and pins would blur.


@dataclass(frozen=True, slots=True)
class Loop:
    path: Path
    """Each wheel's label is its name in the drawing."""
    chain: str | None
    links: int


def _wheel(label: str, sprocket: Sprocket | WrappedSprocket, center: complex, side: int = 1) -> Wheel:
    diameters = sprocket.pitch_diameter, sprocket.outside_diameter, sprocket.max_outside_diameter
    return Wheel(label, sprocket.teeth, center, side, *diameters)


def fitted_loop(drive: Any) -> Loop:
    """The loop of any result with a fitted chain's fields: the driver at the origin, the driven on the x axis."""
    driver = _wheel("Driver", drive.driver, 0j)
    driven = _wheel("Driven", drive.driven, complex(drive.center_distance))
    return Loop(trace(drive.pitch, [driver, driven], COUNTERCLOCKWISE), drive.chain, drive.links)


def layout_loop(result: ChainLayout) -> Loop:
    wheels = [
        _wheel(each.name or "", each, complex(each.x, each.y), 1 if each.side == "inside" else -1)
        for each in result.sprockets
    ]
    sense = CLOCKWISE if result.order == "clockwise" else COUNTERCLOCKWISE
    return Loop(trace(result.pitch, wheels, sense), result.chain, result.links)


def extent(path: Path) -> list[complex]:
    """Corners of a box around each wheel."""
    return [wheel.center + way * (1 + 1j) * wheel.envelope / 2 for wheel in path.wheels for way in (1, -1)]


def draw_loop(canvas: Canvas, view: Viewport, loop: Loop) -> None:
    path = loop.path
    detailed = path.pitch * view.scale >= _FINEST_DETAIL
    pins, gaps = _pins(path) if detailed else ([], [])
    for index, wheel in enumerate(path.wheels):
        center, radius = view(wheel.center), wheel.diameter / 2 * view.scale
        if detailed:
            canvas.polygon(map(view, _teeth(wheel, path.pitch, gaps[index])), METAL, stroke=MUTED, stroke_width=0.8)
        else:
            canvas.circle(center, max(wheel.outside_diameter / 2 * view.scale, 2), METAL, stroke=MUTED)
        canvas.circle(center, radius, stroke=MUTED, stroke_width=0.6, stroke_dasharray="8 3 2 3")
        for arm in (1, 1j):
            canvas.line(center - arm * min(6, radius / 2), center + arm * min(6, radius / 2), stroke_width=0.8)
    weight = min(max(0.2 * path.pitch * view.scale, 1.6), 5)
    canvas.add("path", d=_outline(view, path), fill="none", stroke=CHAIN, stroke_width=weight)
    for pin in pins[: loop.links]:  # The length formula is approximate, so the path may hold a sliver more.
        canvas.circle(view(pin), 0.24 * path.pitch * view.scale, PAPER, stroke=CHAIN, stroke_width=weight / 2)


def _outline(view: Viewport, path: Path) -> str:
    moves = [f"M{xy(view(path.spans[-1].end))}"]
    for index, (wheel, wrap, span) in enumerate(zip(path.wheels, path.wraps, path.spans, strict=True)):
        turn, radius = path.sense * wheel.side, wheel.diameter / 2 * view.scale
        # In two halves: one arc of about 180° is ill-defined by its rounded ends.
        middle = wheel.center + (path.spans[index - 1].end - wheel.center) * rect(1, turn * radians(wrap / 2))
        moves += (f"A{radius:.2f},{radius:.2f} 0 0 {int(turn < 0)} {xy(view(end))}" for end in (middle, span.start))
        moves.append(f"L{xy(view(span.end))}")
    return " ".join(moves) + "Z"


def _pins(path: Path) -> tuple[list[complex], list[float]]:
    """Every pin along the path, and the angle of one tooth gap on each wheel."""
    pins: list[complex] = []
    gaps = []
    ahead = 0.0  # Links from here to the next pin.
    for index, (wheel, wrap, span) in enumerate(zip(path.wheels, path.wraps, path.spans, strict=True)):
        step = path.sense * wheel.side * 2 * pi / wheel.teeth
        gaps.append(phase(path.spans[index - 1].end - wheel.center) + ahead * step)
        wrapped = wheel.teeth * wrap / 360
        pins += (wheel.center + rect(wheel.diameter / 2, gaps[-1] + n * step) for n in range(ceil(wrapped - ahead)))
        ahead, straight = (ahead - wrapped) % 1, span.length / path.pitch
        along = (span.end - span.start) / straight
        pins += (span.start + (ahead + n) * along for n in range(ceil(straight - ahead)))
        ahead = (ahead - straight) % 1
    return pins, gaps


def _teeth(wheel: Wheel, pitch: float, gap: float) -> Iterator[complex]:
    """A schematic tooth form, true only in its outside diameter."""
    middle, tip = wheel.diameter / 2, wheel.outside_diameter / 2
    root = middle - 0.28 * pitch
    form = ((0.13, root), (0.3, middle - 0.08 * pitch), (0.44, tip))
    for tooth in range(wheel.teeth):
        for part, radius in (*form, *((1 - part, radius) for part, radius in reversed(form))):
            yield wheel.center + rect(radius, gap + (tooth + part) * 2 * pi / wheel.teeth)
