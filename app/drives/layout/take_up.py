"""Find how far a sprocket must slide for a chain of a given length to be taut."""

from collections.abc import Callable
from dataclasses import replace

from ...formulas import layout
from ...problems import ImpossibleGeometry
from ...worksheet.numerals import apart, short
from .path import Path, overlaps, path_faults, trace

_TAUT = 1e-6  # links
_FINEST = 1e-9  # pitches
_FARTHEST = 1e9  # mm; past any chain that the fields allow


def take_up(path: Path, index: int, direction: float, links: int, pointer: str) -> tuple[float, Path]:
    """The shortest travel of wheel `index`, along `direction` or against it, that takes up `links`; and that path."""
    if abs(path.links - links) <= _TAUT:
        return 0.0, path
    obstacles = []
    for travel in sorted((_search(path, index, direction, links, way) for way in (1, -1)), key=_nearest):
        moved = _moved(path, index, direction, travel)
        if moved and abs(moved.links - links) <= _TAUT:
            clash = next(overlaps(moved.wheels), None) or next(path_faults(moved), None)
            if clash is None:
                return travel, moved
            obstacles.append(f" It would have to move {short(travel)} mm. {clash[0]}")
    why = obstacles[0] if obstacles else " Either way, it leaves the chain or meets a neighbor first."
    raise ImpossibleGeometry(
        f"No position of {path.wheels[index].label} along {direction:.6g}° takes up {links} links; the path as given "
        f"is {apart(path.links, links)[0]} links.{why} Choose another direction or sprocket.",
        pointer,
    )


def _nearest(travel: float) -> float:
    return round(abs(travel), 4)


def _moved(path: Path, index: int, direction: float, travel: float) -> Path | None:
    """The path with one wheel moved; None once it has left the chain or run into a neighbor."""
    wheels = list(path.wheels)
    wheel = wheels[index]
    center = complex(
        layout.moved_x(wheel.center.real, travel, direction), layout.moved_y(wheel.center.imag, travel, direction)
    )
    for neighbor in (wheels[index - 1], wheels[(index + 1) % len(wheels)]):
        if abs(center - neighbor.center) <= 1.000001 * (wheel.diameter + neighbor.diameter) / 2:
            return None
    wheels[index] = replace(wheel, center=center)
    moved = trace(path.pitch, wheels, path.sense)
    return moved if moved.is_one_turn else None


def _search(path: Path, index: int, direction: float, links: int, way: int) -> float:
    """The travel, one `way`, up to where the count is reached or the path ends."""

    def falls_short(distance: float) -> bool:
        moved = _moved(path, index, direction, way * distance)
        return moved is not None and (moved.links < links) == (path.links < links)

    return way * _last(falls_short, path.pitch)


def _last(holds: Callable[[float], bool], pitch: float) -> float:
    """The distance from zero at which `holds` stops holding: stride out, then bisect."""
    low, high = 0.0, pitch / 4
    while high < _FARTHEST and holds(high):
        low, high = high, 1.5 * high
    while high - low > _FINEST * pitch + 1e-14 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low
