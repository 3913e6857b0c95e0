"""The path of a taut chain around sprockets, and what can be wrong with it. Points are complex numbers, in mm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from ...formulas import geometry, layout
from ...formulas.degrees import cos, sin
from ...problems import Fault, ImpossibleGeometry
from ...worksheet.numerals import beyond

COUNTERCLOCKWISE, CLOCKWISE = 1, -1
_MESHING = 0.01  # A span this close to a pitch circle, in pitches, is tangent to it.
_FAULTS_SHOWN = 6


@dataclass(frozen=True, slots=True)
class Wheel:
    """A sprocket, as the geometry sees it."""

    label: str
    teeth: int
    center: complex
    side: int
    """1 inside the loop, -1 outside."""
    diameter: float
    outside_diameter: float
    max_outside_diameter: float | None = None

    @property
    def envelope(self) -> float:
        """The diameter to leave room for."""
        return self.max_outside_diameter or self.outside_diameter


@dataclass(frozen=True, slots=True)
class Tangent:
    """A straight span."""

    start: complex
    end: complex
    length: float
    heading: float

    def crosses(self, other: "Tangent") -> bool:
        return self._straddles(other) and other._straddles(self)

    def distance_to(self, point: complex) -> float:
        local = self._local(point)
        return abs(local - min(max(local.real, 0), self.length))

    def _local(self, point: complex) -> complex:
        """`point` along the span from its start, and to its left."""
        return (point - self.start) * (self.end - self.start).conjugate() / self.length

    def _straddles(self, other: "Tangent") -> bool:
        low, high = sorted((self._local(other.start).imag, self._local(other.end).imag))
        return low < -1e-7 and high > 1e-7


@dataclass(frozen=True, slots=True)
class Path:
    """Span i leaves wheel i for the next; wrap i is on wheel i."""

    pitch: float
    wheels: Sequence[Wheel]
    sense: int
    spans: Sequence[Tangent]
    wraps: Sequence[float]
    links: float

    @property
    def is_one_turn(self) -> bool:
        """Whether the chain goes around once, as a loop that does not cross itself must."""
        return abs(sum(wheel.side * wrap for wheel, wrap in zip(self.wheels, self.wraps, strict=True)) - 360) < 1

    def span_name(self, index: int) -> str:
        return f"the span from {self.wheels[index].label} to {self.wheels[(index + 1) % len(self.wheels)].label}"


def trace(pitch: float, wheels: Sequence[Wheel], sense: int) -> Path:
    """The taut path, sound or not. The pitch circles of neighbors must not overlap."""
    spans = [_tangent(a, b, sense) for a, b in zip(wheels, [*wheels[1:], wheels[0]], strict=True)]
    wraps = [layout.wrap_between(sense * w.side, spans[i - 1].heading, spans[i].heading) for i, w in enumerate(wheels)]
    wrapped = [layout.wrapped_links(wheel.teeth, wrap) for wheel, wrap in zip(wheels, wraps, strict=True)]
    return Path(pitch, wheels, sense, spans, wraps, layout.path_links(pitch, [span.length for span in spans], wrapped))


def _tangent(a: Wheel, b: Wheel, sense: int) -> Tangent:
    ends = a.center.real, a.center.imag, b.center.real, b.center.imag
    centers = layout.distance(*ends)
    offset = layout.radial_offset(sense * a.side, a.diameter, sense * b.side, b.diameter)
    heading = layout.span_heading(*ends, centers, offset)
    outward = sense * complex(sin(heading), -cos(heading)) / 2
    start, end = a.center + outward * a.side * a.diameter, b.center + outward * b.side * b.diameter
    return Tangent(start, end, layout.span_length(centers, offset), heading)


def sound_paths(pitch: float, wheels: Sequence[Wheel], senses: Sequence[int]) -> list[Path]:
    """The ways in which a chain can run around `wheels`, shortest first. With none, refuses and says why."""
    if sum(wheel.side > 0 for wheel in wheels) < 2:
        outside = [index for index, wheel in enumerate(wheels) if wheel.side < 0]
        named = ", ".join(wheels[index].label for index in outside)
        detail = f"The chain would cross itself: at least two sprockets must be inside the loop. Outside it: {named}."
        raise ImpossibleGeometry(detail, *(f"/sprockets/{index}/side" for index in outside))
    faults = list(overlaps(wheels))
    if not faults:
        paths = [trace(pitch, wheels, sense) for sense in senses]
        judged = [(path, list(path_faults(path))) for path in paths]
        # The way around that has the least wrong with it is the one that the caller meant.
        judged.sort(key=lambda each: (len(each[1]), round(each[0].links, 6)))
        faults = judged[0][1]
        if not faults:
            return [path for path, found in judged if not found]
    shown = faults[:_FAULTS_SHOWN]
    each = [Fault(f"/sprockets/{index}", detail) for detail, indexes in shown for index in dict.fromkeys(indexes)]
    raise ImpossibleGeometry(" ".join(detail for detail, _ in shown), faults=each)


Clash = tuple[str, tuple[int, ...]]
"""What is wrong, and the sprockets that it concerns."""


def clear_of(a: Wheel, b: Wheel) -> bool:
    return abs(a.center - b.center) > geometry.touching_distance(a.envelope, b.envelope)


def overlaps(wheels: Sequence[Wheel]) -> Iterator[Clash]:
    for (i, a), (j, b) in combinations(enumerate(wheels), 2):
        if not clear_of(a, b):
            least = geometry.touching_distance(a.envelope, b.envelope)
            found, needed = beyond(abs(a.center - b.center), least)
            apart = f"their centers are {found} mm apart, and need more than {needed} mm"
            yield f"The teeth of {a.label} and {b.label} overlap: {apart}.", (i, j)


def path_faults(path: Path) -> Iterator[Clash]:
    found = False
    for clash in (*_crossings(path), *_spans_through_sprockets(path), *_out_of_reach(path)):
        found = True
        yield clash
    if not found and not path.is_one_turn:
        named = ", ".join(wheel.label for wheel in path.wheels)
        yield f"No loop runs around {named} on the sides given: check each side.", tuple(range(len(path.wheels)))


def _crossings(path: Path) -> Iterator[Clash]:
    count = len(path.spans)
    for i, j in combinations(range(count), 2):
        if j - i not in (1, count - 1) and path.spans[i].crosses(path.spans[j]):
            detail = f"The chain crosses itself: {path.span_name(i)} crosses {path.span_name(j)}."
            yield detail, (i, i + 1, j, (j + 1) % count)


def _out_of_reach(path: Path) -> Iterator[Clash]:
    """To touch a sprocket that lies off its way, the chain has to tie a loop around it."""
    for index, wheel in enumerate(path.wheels):
        if path.wraps[index] > 180 and path.spans[index - 1].crosses(path.spans[index]):
            side = "inside" if wheel.side > 0 else "outside"
            detail = (
                f"The chain cannot touch {wheel.label} without crossing itself: from {side} the loop, the sprocket "
                "does not press on it. Move the sprocket, or change its side or its place in the order."
            )
            yield detail, (index,)


def near_misses(path: Path) -> Iterator[tuple[int, int, bool]]:
    """Each span and sprocket whose teeth it enters in passing, and whether it is tangent there and so meshes."""
    count = len(path.wheels)
    for i, span in enumerate(path.spans):
        for j, wheel in enumerate(path.wheels):
            if j not in (i, (i + 1) % count) and (gap := span.distance_to(wheel.center)) < wheel.envelope / 2:
                yield i, j, abs(gap - wheel.diameter / 2) <= _MESHING * path.pitch


def _spans_through_sprockets(path: Path) -> Iterator[Clash]:
    for i, j, meshes in near_misses(path):
        if not meshes:
            detail = f"The chain crosses a sprocket: {path.span_name(i)} runs through {path.wheels[j].label}."
            yield detail, (j, i, (i + 1) % len(path.wheels))
