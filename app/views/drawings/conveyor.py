"""A conveyor's or shuttle's outline, from the side, with its lengths."""

from collections.abc import Sequence
from itertools import pairwise
from math import atan2, copysign, degrees

from ...conveyors.parts.path import shape_of
from ...units import ACCELERATION, DISTANCE, LENGTH, MASS, MASS_FLOW, MASS_PER_LENGTH, SPEED, TIME
from ...worksheet import Worksheet
from .canvas import ACCENT, GOODS, MARGIN, MUTED, WIDTH, Canvas, text_width
from .outline import RADIUS, Subject, endless_chain, labelled_box

_LEFT, _RIGHT, _HEIGHT = 70, WIDTH - 70, 240
_SHORTEST = 44  # Pixels of a section that is too short to see at scale.
_ITEM = 18
_SPACED, _TOUCHING = 2.6 * _ITEM, _ITEM + 1
_TO_SCALE = "Lengths are to scale; sprockets and goods are not. The filled hub drives."
_NOT_TO_SCALE = "Not to scale: a short length is enlarged. The filled hub drives."
_SLOPE_DRAWN = 56


def draw_path_conveyor(subject: Subject) -> Canvas:
    """A plain or indexing conveyor: level, inclined, both, or vertical. A downhill one is drawn as it runs."""
    asked = subject.request
    shape, _ = shape_of(asked, Worksheet())
    level, run, rise, up = shape.level_length, shape.incline_run, shape.rise, -1 if asked.runs_downhill else 1
    canvas = subject.canvas("Indexing conveyor" if hasattr(asked, "feed") else "Conveyor")
    right = _RIGHT - (110 if rise else 0)
    scale = 1 / max((level + run) / (right - _LEFT), rise / _HEIGHT)
    level_px, run_px = _widths((level, run), scale, right - _LEFT)
    rise_px = max(rise * scale, _SHORTEST if run else 2 * _SHORTEST) if rise else 0
    _travel(canvas, subject, way=1 if level or run else -1j * up)

    tail = complex((_LEFT + right - level_px - run_px) / 2, canvas.y + RADIUS + _ITEM + 14 + max(up * rise_px, 0))
    bend = tail + level_px
    head = bend + complex(run_px, -up * rise_px)
    corners = list(dict.fromkeys((tail, bend, head)))
    endless_chain(canvas, *corners)
    for start, end in pairwise(corners):
        _goods(canvas, start, end, _SPACED, clear_of_bend=len(corners) > 2)
    sections = [(tail, bend, f"Level length {subject.show(level, DISTANCE)}")] if level else []
    if run:
        slope = f"{subject.show(run, DISTANCE)}, at {degrees(atan2(up * rise, run)):.3g}°"
        sections.append((bend, head, f"Incline run {slope}"))
    if rise:
        height = "Rise" if up > 0 else "Fall", subject.show(rise, DISTANCE)
        canvas.vertical_dimension(bend, head, head.real + RADIUS + (26 if up > 0 else 34), *height)
    _lengths(canvas, sections, max(tail.imag, head.imag) + RADIUS + 22)
    true = all(abs(px - length * scale) < 0.5 for px, length in ((level_px, level), (run_px, run), (rise_px, rise)))
    canvas.note(_TO_SCALE if true else _NOT_TO_SCALE)
    if asked.incline_length:
        canvas.note(f"The incline is {subject.show(asked.incline_length, DISTANCE)} along the slope.")
    if asked.runs_downhill:
        canvas.note("It is sized as the same conveyor running uphill. The drive may need a brake.")
    return canvas


def draw_free_flow(subject: Subject) -> Canvas:
    asked = subject.request
    conveying = asked.conveying_length, asked.conveying_load
    return _accumulating(subject, "Free-flow conveyor", conveying, (asked.accumulating_length, asked.accumulating_load))


def draw_top_chain(subject: Subject) -> Canvas:
    asked = subject.request
    conveying = max(asked.length - asked.accumulating_length, 0), asked.load_per_length
    return _accumulating(subject, "Top-chain conveyor", conveying, (asked.accumulating_length, asked.load_per_length))


def draw_shuttle(subject: Subject) -> Canvas:
    asked, canvas = subject.request, subject.canvas("Shuttle")
    up = copysign(_SLOPE_DRAWN, asked.rise) if asked.rise else 0
    level = canvas.y + 56 + RADIUS + abs(up)
    tail, head = complex(_LEFT, level - max(-up, 0)), complex(_RIGHT - (110 if up else 0), level - max(up, 0))
    endless_chain(canvas, tail, head)
    if up:
        height = "Rise" if up > 0 else "Fall", subject.show(abs(asked.rise), DISTANCE)
        canvas.vertical_dimension(tail, head, head.real + RADIUS + 30, *height)
    middle = (tail + head) / 2 - (RADIUS + (37 if up else 29)) * 1j
    carriage = labelled_box(canvas, middle, "Carriage", subject.show(asked.mass, MASS))
    for way in (1, -1):
        canvas.arrow(middle + way * (carriage.width / 2 + 10), middle + way * (carriage.width / 2 + 54))
    canvas.text(middle + carriage.width / 2 + 62, subject.show(asked.speed, SPEED), "start", fill=ACCENT)
    centers = f"Center distance {subject.show(asked.center_distance, DISTANCE)}{', along the slope' if up else ''}"
    _lengths(canvas, [(tail, head, centers)], level + 38)
    canvas.note(f"Not to scale. The filled hub drives, with {asked.teeth} teeth.")
    return canvas


def _accumulating(subject: Subject, machine: str, *parts: tuple[float, float | None]) -> Canvas:
    """A level conveyor whose `parts`, each a length and a load, are the conveying one and the accumulating one."""
    canvas, lengths = subject.canvas(machine), [length for length, _ in parts]
    total = sum(lengths)
    scale = (_RIGHT - _LEFT) / total
    widths = _widths(lengths, scale, _RIGHT - _LEFT)
    _travel(canvas, subject)
    start = tail = complex(_LEFT, canvas.y + RADIUS + _ITEM + 14)
    head = tail + sum(widths)
    endless_chain(canvas, tail, head)
    sections = []
    for name, spacing, width, (length, load) in zip(
        ("Conveying", "Accumulating"), (_SPACED, _TOUCHING), widths, parts, strict=True
    ):
        if length:
            _goods(canvas, start, start + width, spacing)
            carrying = f", with {subject.show(load, MASS_PER_LENGTH)}" if load else ""
            sections.append((start, start + width, f"{name} {subject.show(length, DISTANCE)}{carrying}"))
        start += width
    if len(sections) > 1:
        sections.append((tail, head, f"Length {subject.show(total, DISTANCE)}"))
    _lengths(canvas, sections, tail.imag + RADIUS + 22)
    canvas.note(_TO_SCALE if abs(widths[0] - lengths[0] * scale) < 0.5 else _NOT_TO_SCALE)
    return canvas


def _widths(lengths: Sequence[float], scale: float, room: float) -> list[float]:
    """Pixels of sections laid end to end. One that is too short to see is enlarged, at the others' cost if need be."""
    widths = [max(length * scale, _SHORTEST) if length else 0.0 for length in lengths]
    widths[widths.index(max(widths))] -= max(sum(widths) - room, 0)
    return widths


def _travel(canvas: Canvas, subject: Subject, way: complex = 1) -> None:
    """A key to the motion and the goods, above the outline. Its arrow points this `way`."""
    asked = dict(subject.request)
    figures = (
        ("Speed", asked.get("speed"), SPEED),
        ("Feed", asked.get("feed"), LENGTH),
        ("Index time", asked.get("index_time"), TIME),
        ("Acceleration", asked.get("acceleration"), ACCELERATION),
        ("Throughput", asked.get("throughput"), MASS_FLOW),
        ("Goods", getattr(subject.result, "load", asked.get("load")), MASS),
    )
    words = [f"{name} {subject.show(value, kind)}" for name, value, kind in figures if value]
    at = complex(MARGIN, canvas.y + 4)
    start, tip = (at + 30 - 13 * way, at + 30 + 13 * way) if way.imag else (at, at + 36)
    canvas.arrow(start, tip)
    if asked["reversing"]:
        canvas.arrow(tip, start)
        words.append("Reversing")
    rows = words[:1]
    for word in words[1:]:
        if text_width(joined := f"{rows[-1]} · {word}") <= WIDTH - 2 * MARGIN - 46:
            rows[-1] = joined
        else:
            rows.append(word)
    for index, row in enumerate(rows):
        canvas.text(at + 46 + 18j * index, row, "start", fill=ACCENT)
    canvas.y += 18 * len(rows)


def _goods(canvas: Canvas, start: complex, end: complex, spacing: float, clear_of_bend: bool = False) -> None:
    """Items on the carrying run, which is on the left of the travel."""
    length = abs(end - start)
    along = (end - start) / length
    count = int((length - (4 * _ITEM if clear_of_bend else 0)) / spacing)
    for item in range(count):
        base = start + along * (length / 2 + (item - (count - 1) / 2) * spacing - 1j * (RADIUS + 3))
        corners = (base + along * _ITEM * corner for corner in (-0.5, 0.5, 0.5 - 1j, -0.5 - 1j))
        canvas.polygon(corners, GOODS, stroke=MUTED, stroke_width=0.8)


def _lengths(canvas: Canvas, sections: Sequence[tuple[complex, complex, str]], y: float) -> None:
    """Dimensions side by side; one that would meet the last goes on a row of its own."""
    canvas.y = y - 8
    reached = 0.0
    for start, end, label in sections:
        overhang = max(text_width(label) + 10 - (end - start).real, 0) / 2
        if reached and start.real - overhang < reached - 0.01:
            y += 34
        canvas.horizontal_dimension(start, end, y, label)
        reached, canvas.y = end.real + overhang, y + 32
