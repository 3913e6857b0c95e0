"""A sprocket's outline, as arcs and lines about the origin. Points are complex numbers in mm, with y upward.

Half a tooth is built beside the gap on the positive x axis, from the root up; the rest is that, mirrored and turned.
"""

from cmath import phase, rect
from dataclasses import dataclass
from math import acos, pi, radians, sqrt

from ...catalog.sprocket_forms import ToothForm
from ...formulas import tooth_forms as forms
from ...problems import ImpossibleGeometry

_NO_TOOTH = "The chain's roller diameter and pitch give no tooth of the standard form."


@dataclass(frozen=True, slots=True)
class Edge:
    """A line; or, with a `center`, an arc of less than half a turn."""

    start: complex
    end: complex
    center: complex | None = None

    @property
    def radius(self) -> float:
        return 0.0 if self.center is None else abs(self.start - self.center)

    @property
    def counterclockwise(self) -> bool:
        return self.center is not None and phase((self.end - self.center) / (self.start - self.center)) > 0

    def turned(self, turn: complex) -> "Edge":
        return Edge(self.start * turn, self.end * turn, None if self.center is None else self.center * turn)

    def mirrored(self) -> "Edge":
        """Its image in the x axis, run the other way."""
        center = None if self.center is None else self.center.conjugate()
        return Edge(self.end.conjugate(), self.start.conjugate(), center)


def outline(form: ToothForm, teeth: int, pitch_diameter: float, tip_diameter: float, roller: float) -> list[Edge]:
    """Counterclockwise; each edge ends where the next starts, and the last where the first does."""
    seat, *sides, top = (_iso_side if form == "iso" else _ansi_side)(pitch_diameter / 2, teeth, roller)
    tip, pointed = _tip(top, tip_diameter / 2, teeth)
    if abs(tip) <= pitch_diameter / 2:
        raise ImpossibleGeometry(_NO_TOOTH, "/chain")
    rising = [*sides, Edge(top.start, tip, top.center)]
    step = rect(1, 2 * pi / teeth)
    tooth = [
        Edge(seat.end.conjugate(), seat.end, seat.center),
        *rising,
        *([] if pointed else [Edge(tip, tip.conjugate() * step, 0j)]),
        *(edge.mirrored().turned(step) for edge in reversed(rising)),
    ]
    return [edge.turned(rect(1, 2 * pi * index / teeth)) for index in range(teeth) for edge in tooth]


def _from_root(angle: float) -> complex:
    """The direction from a roller's center that is `angle` degrees up the gap's side from its root."""
    return rect(1, pi - radians(angle))


def _iso_side(middle: float, teeth: int, roller: float) -> list[Edge]:
    """The seating curve, and the flank, whose end is yet to be found. `middle` is the roller's center."""
    seating, outward = forms.iso_seating_radius(roller), _from_root(forms.iso_seating_angle(teeth) / 2)
    joint = middle + seating * outward
    flank_center = joint + forms.iso_flank_radius(roller, teeth) * outward
    return [Edge(middle - seating, joint, middle), Edge(joint, joint, flank_center)]


def _ansi_side(middle: float, teeth: int, roller: float) -> list[Edge]:
    """The seating and working curves, the straight, and the topping curve, whose end is yet to be found."""
    a, b = forms.ansi_seating_end(teeth), forms.ansi_working_angle(teeth)
    seating, working = forms.ansi_seating_radius(roller), forms.ansi_working_radius(roller)
    seat_end = middle + seating * _from_root(90 - a)
    working_center = seat_end - working * _from_root(90 - a)
    working_end = working_center + working * _from_root(90 - a + b)
    topping_center = middle + forms.ansi_topping_offset(roller) * _from_root(90 - 180 / teeth)
    topping_start = topping_center - forms.ansi_topping_radius(roller, teeth, b) * _from_root(90 - a + b)
    return [
        Edge(middle - seating, seat_end, middle),
        Edge(seat_end, working_end, working_center),
        Edge(working_end, topping_start),
        Edge(topping_start, topping_start, topping_center),
    ]


def _tip(top: Edge, tip_radius: float, teeth: int) -> tuple[complex, bool]:
    """Where the top curve meets the tip circle; or, if it comes first, the tooth's center line, in a point."""
    center, radius, half_step = top.center or 0j, top.radius, pi / teeth
    if phase(top.start) >= half_step or abs(top.start) >= tip_radius:
        raise ImpossibleGeometry(_NO_TOOTH, "/chain")
    cosine = (tip_radius**2 + abs(center) ** 2 - radius**2) / (2 * tip_radius * abs(center))
    if abs(cosine) <= 1 and (angle := phase(center) - acos(cosine)) < half_step:
        return rect(tip_radius, angle), False
    along = center * rect(1, -half_step)
    if abs(along.imag) >= radius:
        raise ImpossibleGeometry(_NO_TOOTH, "/chain")
    return rect(along.real + sqrt(radius**2 - along.imag**2), half_step), True
