"""What the outlines of conveyors, lifts and shuttles share: a caption, and simple parts."""

from cmath import rect
from dataclasses import dataclass
from math import pi
from typing import Any

from ...operations import Calculation
from ...units import FORCE, POWER, Kind, UnitSystem
from ..text import counted, measure
from .canvas import CHAIN, GOODS, LINE, METAL, MUTED, PAPER, Box, Canvas, text_width

RADIUS = 16
"""Of a sprocket that is not to scale."""

_KEY_FIGURES = (
    ("tension", "Tension", FORCE),
    ("design_tension", "design tension", FORCE),
    ("allowable_load", "allowable load", FORCE),
    ("power", "power", POWER),
)


@dataclass(frozen=True, slots=True)
class Subject:
    """What is drawn: the request, and the result or a selection's first candidate, which is None if there is none."""

    request: Any
    result: Any
    system: UnitSystem

    @classmethod
    def of(cls, done: Calculation, system: UnitSystem = "si") -> "Subject":
        return cls(done.request, next(iter(getattr(done.result, "candidates", [done.result])), None), system)

    def show(self, value: float, kind: Kind) -> str:
        return measure(value, kind, self.system, 4)

    def canvas(self, machine: str) -> Canvas:
        """A page headed with the machine, its chain and its key figures."""
        if self.result is None:
            return Canvas(machine, "With no chain chosen.")
        chain, chains = self.result.chain, self.request.chains
        title = f"{machine}: {counted(chains, 'chain')}" + (f" of {chain}" if chain else "")
        figures = ((name, getattr(self.result, field, None), kind) for field, name, kind in _KEY_FIGURES)
        known = [f"{name} {self.show(value, kind)}" for name, value, kind in figures if value is not None]
        return Canvas(title, ", ".join(known) + ".")


def sprocket(canvas: Canvas, center: complex, radius: float = RADIUS, driving: bool = False) -> None:
    """A driving sprocket has a filled hub."""
    canvas.circle(center, radius, METAL, stroke=MUTED)
    canvas.circle(center, 4.5, MUTED if driving else PAPER, stroke=MUTED)


def endless_chain(canvas: Canvas, *centers: complex) -> None:
    """A loop around the first and last of `centers`, with both runs following the line through them."""
    for color, width in ((CHAIN, 2 * RADIUS + 5), (PAPER, 2 * RADIUS)):
        canvas.line(*centers, stroke=color, stroke_width=width, stroke_linecap="round")
    sprocket(canvas, centers[0], RADIUS - 1)
    sprocket(canvas, centers[-1], RADIUS - 1, driving=True)


def wrap_arc(canvas: Canvas, center: complex, radius: float, start: float, sweep: float) -> None:
    """Chain on a sprocket, clockwise from the angle `start`, in radians."""
    steps = max(round(sweep * 30 / pi), 1)
    points = (center + rect(radius, start + sweep * step / steps) for step in range(steps + 1))
    canvas.line(*points, stroke=CHAIN, stroke_width=3)


def labelled_box(canvas: Canvas, center: complex, *lines: str, fill: str = GOODS) -> Box:
    box = Box(center, max(*map(text_width, lines), 70) + 20, LINE * len(lines) + 16)
    canvas.box(box, fill, stroke=MUTED)
    canvas.lines(center - 0.5j * LINE * (len(lines) - 1), lines, "middle")
    return box
