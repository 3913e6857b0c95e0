"""A drive, a layout or a sprocket for CAD, in millimeters. It is DXF R12, which every CAD program reads."""

from cmath import phase
from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import degrees

from ...drives.layout.path import Path
from ..text import one_line
from .loop import Loop, extent
from .tooth_outline import Edge

Tag = tuple[int, str | int | float]

_MILLIMETERS, _METRIC = 4, 1
_LAYER_COLORS = {"0": 7, "PITCH_CIRCLES": 8, "CHAIN": 5, "CENTERS": 1, "NOTES": 7}
_CUT_LAYER_COLORS = {"0": 7, "OUTLINE": 7, "BORE": 1}
_LEAST_WRAP = 1e-5  # deg; an arc whose ends are equal would be read as a full circle.


def loop_dxf(loop: Loop, notes: Iterable[str]) -> bytes:
    corners = extent(loop.path)
    low = complex(min(each.real for each in corners), min(each.imag for each in corners))
    high = complex(max(each.real for each in corners), max(each.imag for each in corners))
    entities = (*_sprockets(loop.path), *_chain(loop.path), *_notes(loop, notes, low))
    return _file(low, high, _LAYER_COLORS, entities)


def outline_dxf(edges: Sequence[Edge], bore: float | None) -> bytes:
    """An outline about the origin, and its bore. It has no text, so that all of it can be cut."""
    corner = max(abs(edge.start) for edge in edges) * (1 + 1j)
    entities = [tag for edge in edges for tag in _edge(edge)]
    if bore:
        entities += ((0, "CIRCLE"), (8, "BORE"), *_at(0j), (40, bore / 2))
    return _file(-corner, corner, _CUT_LAYER_COLORS, entities)


def _edge(edge: Edge) -> tuple[Tag, ...]:
    if edge.center is None:
        return (0, "LINE"), (8, "OUTLINE"), *_at(edge.start), *_at(edge.end, 11)
    ends = (edge.start, edge.end) if edge.counterclockwise else (edge.end, edge.start)
    # Six decimals of a degree would leave a gap at the end of a flank, whose radius can be meters.
    start, end = (f"{degrees(phase(each - edge.center)) % 360:.10f}" for each in ends)
    return (0, "ARC"), (8, "OUTLINE"), *_at(edge.center), (40, edge.radius), (50, start), (51, end)


def _file(low: complex, high: complex, layers: Mapping[str, int], entities: Iterable[Tag]) -> bytes:
    tags = (
        *_section("HEADER", *_header(low, high)),
        *_section("TABLES", *_tables(layers)),
        *_section("ENTITIES", *entities),
        (0, "EOF"),
    )
    return "".join(f"{code:>3}\r\n{_written(value)}\r\n" for code, value in tags).encode("ascii")


def _written(value: str | float) -> str:
    return f"{value:.6f}" if isinstance(value, float) else str(value)


def _section(name: str, *tags: Tag) -> tuple[Tag, ...]:
    return (0, "SECTION"), (2, name), *tags, (0, "ENDSEC")


def _at(point: complex, code: int = 10) -> tuple[Tag, ...]:
    return (code, point.real), (code + 10, point.imag), (code + 20, 0.0)


def _header(low: complex, high: complex) -> Iterator[Tag]:
    yield from ((9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"))
    yield from ((9, "$INSUNITS"), (70, _MILLIMETERS), (9, "$MEASUREMENT"), (70, _METRIC))
    yield from ((9, "$EXTMIN"), *_at(low), (9, "$EXTMAX"), *_at(high))


def _tables(layers: Mapping[str, int]) -> Iterator[Tag]:
    yield from ((0, "TABLE"), (2, "LTYPE"), (70, 1))
    yield from ((0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid line"), (72, 65), (73, 0), (40, 0.0))
    yield from ((0, "ENDTAB"), (0, "TABLE"), (2, "LAYER"), (70, len(layers)))
    for name, color in layers.items():
        yield from ((0, "LAYER"), (2, name), (70, 0), (62, color), (6, "CONTINUOUS"))
    yield 0, "ENDTAB"


def _sprockets(path: Path) -> Iterator[Tag]:
    for number, wheel in enumerate(path.wheels, 1):
        yield from ((0, "CIRCLE"), (8, "PITCH_CIRCLES"), *_at(wheel.center), (40, wheel.diameter / 2))
        yield from ((0, "POINT"), (8, "CENTERS"), *_at(wheel.center))
        label = f"{wheel.label or number}: {wheel.teeth}T"
        yield from _text(label, wheel.center + (1 + 1j) * path.pitch / 4, path.pitch / 3)


def _chain(path: Path) -> Iterator[Tag]:
    for index, (wheel, wrap, span) in enumerate(zip(path.wheels, path.wraps, path.spans, strict=True)):
        if wrap > _LEAST_WRAP:
            # An arc always runs counterclockwise.
            first = path.spans[index - 1].end if path.sense * wheel.side > 0 else span.start
            start = degrees(phase(first - wheel.center))
            yield from ((0, "ARC"), (8, "CHAIN"), *_at(wheel.center), (40, wheel.diameter / 2))
            yield from ((50, start % 360), (51, (start + wrap) % 360))
        yield from ((0, "LINE"), (8, "CHAIN"), *_at(span.start), *_at(span.end, 11))


def _notes(loop: Loop, notes: Iterable[str], corner: complex) -> Iterator[Tag]:
    pitch = loop.path.pitch
    summary = f"{loop.chain or 'Chain'}, {loop.links} links of {pitch:g} mm pitch"
    for row, line in enumerate((summary, *notes)):
        yield from _text(line, corner - 1j * pitch * (row + 2), pitch / 2)


def _text(text: str, at: complex, height: float) -> tuple[Tag, ...]:
    written = ""
    for character in map(_escaped, one_line(text)):
        if len(written) + len(character) > 255:  # R12's longest string
            break
        written += character
    return (0, "TEXT"), (8, "NOTES"), *_at(at), (40, height), (1, written)


def _escaped(character: str) -> str:
    """ASCII that CAD shows as this character. Backslash, percent and caret would start its control codes."""
    if character.isascii() and character not in "\\%^":
        return character
    return f"\\U+{ord(character):04X}" if character <= "\uffff" else "?"
