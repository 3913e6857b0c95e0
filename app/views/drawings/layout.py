"""A layout of sprockets, to scale. Figures that might not fit in the picture are in a table under it."""

import json
from cmath import rect
from math import pi, radians

from ...drives.layout.path import Path
from ...drives.layout.result import Adjustment, ChainLayout
from ...units import ANGLE, LENGTH, UnitSystem
from ..text import measure, numeral
from .canvas import (
    ACCENT,
    CHAIN,
    INK,
    LINE,
    MARGIN,
    PAPER,
    RULE,
    WIDTH,
    Box,
    Canvas,
    Viewport,
    shortened,
    text_width,
)
from .drive import loop_canvas
from .loop import draw_loop, extent, layout_loop

_TAG = 10  # Radius of a sprocket's number.
_ROOM = 34  # Above and below the picture, for numbers and labels.
_COLUMNS = (215, 300, 385, 470, 535, 605, WIDTH - MARGIN)


def draw_layout(result: ChainLayout, system: UnitSystem) -> Canvas:
    loop = layout_loop(result)
    canvas, path = loop_canvas(loop, "Chain layout", system), loop.path
    view = Viewport.fitting(extent(path), 3 * MARGIN, WIDTH - 130, canvas.y + _ROOM, 380)
    # The two empty groups tell the page where the picture and the table begin.
    canvas.add("g", data_scene=_scene(view, result))
    draw_loop(canvas, view, loop)
    _dimensions(canvas, view, path, system)
    if result.adjustment:
        _slide(canvas, view, path, result.adjustment)
    for index in range(len(path.wheels)):
        _tag(canvas, view, path, index)
    for index in range(len(path.spans)):
        _span_label(canvas, view, path, index, system)
    canvas.label_dimensions()
    canvas.y = view.bottom + _ROOM + 44
    canvas.add("g", data_table_top=canvas.y)
    _table(canvas, result, system)
    canvas.note(_tautness(result, system))
    return canvas


def _scene(view: Viewport, result: ChainLayout) -> str:
    """What the page needs to move a sprocket: pixels a millimeter, the origin's pixel, and each sprocket in mm.

    `given` is where the request put it, which differs from `drawn` for the adjustable one.
    """
    sprockets = []
    for index, each in enumerate(result.sprockets):
        given = complex(each.x, each.y)
        if (moved := result.adjustment) and moved.sprocket == index:
            given -= rect(moved.travel, radians(moved.direction))
        sprockets.append(
            {"drawn": [each.x, each.y], "given": _pair(given), "diameter": round(each.outside_diameter, 2)}
        )
    return json.dumps({"scale": view.scale, "origin": _pair(view.origin), "sprockets": sprockets})


def _pair(point: complex) -> list[float]:
    return [round(point.real, 6), round(point.imag, 6)]


def _tautness(result: ChainLayout, system: UnitSystem) -> str:
    if moved := result.adjustment:
        travel, direction = measure(moved.travel, LENGTH, system), measure(moved.direction, ANGLE, system)
        return f"Sprocket {moved.sprocket + 1} is shown adjusted: moved {travel} along {direction}."
    return f"The chain is drawn taut; it has {measure(result.slack, LENGTH, system, 4)} of slack."


def _dimensions(canvas: Canvas, view: Viewport, path: Path, system: UnitSystem) -> None:
    """Across the outermost centers."""
    centers = [wheel.center for wheel in path.wheels]
    left, *_, right = sorted(centers, key=lambda center: center.real)
    low, *_, high = sorted(centers, key=lambda center: center.imag)
    if wide := right.real - left.real:
        canvas.horizontal_dimension(view(left), view(right), view.bottom + _ROOM, measure(wide, LENGTH, system))
    if tall := high.imag - low.imag:
        canvas.vertical_dimension(view(low), view(high), view.right + _ROOM, measure(tall, LENGTH, system))


def _slide(canvas: Canvas, view: Viewport, path: Path, moved: Adjustment) -> None:
    wheel = path.wheels[moved.sprocket]
    center = view(wheel.center)
    way = rect(max(0.35 * wheel.diameter * view.scale, 16), -radians(moved.direction))
    canvas.arrow(center, center + way)
    canvas.arrow(center, center - way)
    canvas.taken += (Box(center + way * part, 8, 8) for part in (-1, -0.5, 0, 0.5, 1))


def _is_clear(canvas: Canvas, view: Viewport, path: Path, box: Box, within: int | None = None) -> bool:
    """Whether a label there is in the picture, and off every other label, the chain and the sprockets."""
    if not (view.top - _ROOM < box.center.imag < view.bottom + _ROOM - box.height / 2 and canvas.is_free(box)):
        return False
    if box.center.real + box.width / 2 > view.right + _ROOM:
        return False
    point = view.model(box.center)
    for index, wheel in enumerate(path.wheels):
        away = point - wheel.center
        gap = (abs(away) - wheel.outside_diameter / 2) * view.scale
        if index != within and gap < box.reach(away / (abs(away) or 1)):
            return False
    across = (rect(1, radians(span.heading + 90)) for span in path.spans)
    return all(s.distance_to(point) * view.scale > box.reach(n) + 2 for s, n in zip(path.spans, across, strict=True))


def _tag(canvas: Canvas, view: Viewport, path: Path, index: int) -> None:
    """The sprocket's number: on it if there is room, and otherwise at the nearest free place, with a leader."""
    wheel = path.wheels[index]
    center, radius = view(wheel.center), wheel.outside_diameter / 2 * view.scale
    inner = [0.5 * radius] if radius > 3 * _TAG else []
    rings = (*inner, *(radius + _TAG + gap for gap in range(8, 300, 11)))
    boxes = (
        Box(center + rect(ring, (turn - 3) * pi / 8), 2 * _TAG + 2, 2 * _TAG + 2)
        for ring in rings
        for turn in range(16)
    )
    box = next((each for each in boxes if _is_clear(canvas, view, path, each, index)), Box(center, 2 * _TAG))
    if (apart := abs(box.center - center)) > radius:
        way = (box.center - center) / apart
        canvas.line(center + way * radius, box.center - way * _TAG, stroke_width=0.7)
    canvas.circle(box.center, _TAG, PAPER, stroke=INK)
    canvas.text(box.center, str(index + 1), size=12, font_weight="bold")
    canvas.taken.append(box)


def _span_label(canvas: Canvas, view: Viewport, path: Path, index: int, system: UnitSystem) -> None:
    span = path.spans[index]
    label = numeral(LENGTH.output[system].from_base(span.length), 4)
    size = Box(0, text_width(label) + 4)
    start, end = view(span.start), view(span.end)
    outward = rect(path.sense, -radians(span.heading - 90))
    if abs(end - start) < 2 * size.reach(outward * 1j):
        return
    gap = size.reach(outward) + 5 + 0.3 * path.pitch * view.scale
    for side, part in ((1, 0.5), (-1, 0.5), (1, 0.35), (1, 0.65)):
        box = Box(start + (end - start) * part + side * gap * outward, size.width)
        if _is_clear(canvas, view, path, box) and _is_plainly_beside(view.model(box.center), path, index):
            canvas.text(box.center, label, fill=CHAIN)
            return


def _is_plainly_beside(point: complex, path: Path, index: int) -> bool:
    """Whether a label there cannot be taken for another span's."""
    distances = [span.distance_to(point) for span in path.spans]
    own = distances.pop(index)
    return 1.2 * own < min(distances)


def _table(canvas: Canvas, result: ChainLayout, system: UnitSystem) -> None:
    unit = LENGTH.output[system]
    headings = ("Teeth", f"x, {unit.symbol}", f"y, {unit.symbol}", f"Pitch ⌀, {unit.symbol}", "Wrap", "Engaged")
    _row(canvas, "Sprocket", (*headings, f"To next, {unit.symbol}"), font_weight="bold", size=12)
    for index, (each, span) in enumerate(zip(result.sprockets, result.spans, strict=True)):
        x, y, diameter, length = (
            numeral(round(unit.from_base(figure), 3)) for figure in (each.x, each.y, each.pitch_diameter, span.length)
        )
        name = f"{index + 1} {each.name or ''}".strip()
        name = f"{shortened(name, 100)}, outside" if each.side == "outside" else shortened(name, 155)
        cells = (str(each.teeth), x, y, diameter, f"{each.wrap_angle:.1f}°", str(each.engaged_teeth), length)
        adjusted = result.adjustment and result.adjustment.sprocket == index
        _row(canvas, name, cells, fill=ACCENT if adjusted else None)
    canvas.y += 6


def _row(
    canvas: Canvas,
    name: str,
    cells: tuple[str, ...],
    size: float = 13,
    font_weight: str | None = None,
    fill: str | None = None,
) -> None:
    y = canvas.y + LINE / 2
    canvas.text(complex(MARGIN, y), name, "start", size, font_weight=font_weight, fill=fill)
    for x, cell in zip(_COLUMNS, cells, strict=True):
        canvas.text(complex(x, y), cell, "end", size, font_weight=font_weight, fill=fill)
    canvas.y += LINE + 2
    canvas.line(complex(MARGIN, canvas.y - 1), complex(WIDTH - MARGIN, canvas.y - 1), stroke=RULE)
