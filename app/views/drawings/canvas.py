"""An SVG page of fixed width. Points are complex numbers, in pixels, with y downward.

It uses presentation attributes only, so it looks the same as a file, in an <img> and inline under a strict policy.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from typing import Literal

from ..text import one_line

WIDTH = 720
MARGIN = 20
FONT = 13
LINE = 18

INK, MUTED, RULE, METAL, PAPER = "#1b2430", "#55606e", "#d5dae1", "#e9edf2", "#ffffff"
CHAIN, ACCENT, GOODS = "#0b5cad", "#b3400b", "#f3e3c3"

Anchor = Literal["start", "middle", "end"]
Attribute = str | float | None


def text_width(text: str, size: float = FONT) -> float:
    """An estimate that errs on the wide side, for the sans-serif faces that viewers have."""
    return size * sum(map(_em, text))


def _em(character: str) -> float:
    if character in " .,:;·'()ijlftrI-/°":
        return 0.34
    if character in "mwMW%@" or character > "\u1100":
        return 1.0
    return 0.74 if character.isupper() else 0.58


def wrapped(text: str, width: float, size: float = FONT) -> Iterator[str]:
    """The lines of `text`, broken at spaces where it has any."""
    while text_width(text, size) > width:
        fits = max(next(end for end in range(len(text) + 1) if text_width(text[:end], size) > width) - 1, 1)
        cut = space if (space := text.rfind(" ", 0, fits + 1)) > 0 else fits
        yield text[:cut]
        text = text[cut:].lstrip()
    yield text


def shortened(text: str, width: float) -> str:
    if text_width(text) <= width:
        return text
    while text_width(text + "…") > width:
        text = text[:-1]
    return text + "…"


def xy(point: complex) -> str:
    return f"{point.real:.2f},{point.imag:.2f}"


@dataclass(frozen=True, slots=True)
class Box:
    """The room that a label takes."""

    center: complex
    width: float
    height: float = LINE - 2

    def meets(self, other: "Box") -> bool:
        apart = self.center - other.center
        return 2 * abs(apart.real) < self.width + other.width and 2 * abs(apart.imag) < self.height + other.height

    def reach(self, direction: complex) -> float:
        """How far it extends from its center along a unit `direction`."""
        return (abs(direction.real) * self.width + abs(direction.imag) * self.height) / 2


class Canvas:
    """Drawn from the top down: `y` is where the next block begins."""

    def __init__(self, title: str, subtitle: str) -> None:
        self.y = float(MARGIN)
        self.taken: list[Box] = []
        self._label = one_line(f"{title}. {subtitle}")
        self._parts: list[str] = []
        self._dimension_labels: list[tuple[Box, str]] = []
        self.paragraph(title, size=16, font_weight="bold")
        self.paragraph(subtitle, fill=MUTED)
        self.y += 14

    def add(self, tag: str, text: str = "", **attributes: Attribute) -> None:
        written = "".join(
            f' {name.replace("_", "-")}="{escape(value) if isinstance(value, str) else round(value, 2)}"'
            for name, value in attributes.items()
            if value is not None
        )
        self._parts.append(f"<{tag}{written}>{escape(one_line(text))}</{tag}>" if text else f"<{tag}{written}/>")

    def line(self, *points: complex, stroke: str = MUTED, **style: Attribute) -> None:
        self.add("polyline", "", points=" ".join(map(xy, points)), fill="none", stroke=stroke, **style)

    def polygon(self, points: Iterable[complex], fill: str, **style: Attribute) -> None:
        self.add("polygon", "", points=" ".join(map(xy, points)), fill=fill, **style)

    def circle(self, center: complex, radius: float, fill: str = "none", **style: Attribute) -> None:
        self.add("circle", "", cx=center.real, cy=center.imag, r=radius, fill=fill, **style)

    def box(self, box: Box, fill: str, **style: Attribute) -> None:
        corner = box.center - complex(box.width, box.height) / 2
        self.add("rect", "", x=corner.real, y=corner.imag, width=box.width, height=box.height, fill=fill, **style)

    def text(self, at: complex, text: str, anchor: Anchor = "middle", size: float = FONT, **style: Attribute) -> None:
        """One line, centered in height on `at`."""
        width = text_width(text, size)
        self.taken.append(Box(at + {"start": width / 2, "middle": 0, "end": -width / 2}[anchor], width))
        font = None if size == FONT else size
        self.add("text", text, x=at.real, y=at.imag + 0.35 * size, text_anchor=anchor, font_size=font, **style)

    def lines(self, at: complex, lines: Sequence[str], anchor: Anchor = "start") -> None:
        """A block of text whose first line is its heading."""
        for row, line in enumerate(lines):
            self.text(at + 1j * LINE * row, line, anchor, font_weight=None if row else "bold")

    def paragraph(self, text: str, size: float = FONT, **style: Attribute) -> None:
        for line in wrapped(one_line(text), 0.94 * (WIDTH - 2 * MARGIN), size) if text else ():
            self.add("text", line, x=MARGIN, y=self.y + size, font_size=size, **style)
            self.y += 1.4 * size

    def note(self, text: str) -> None:
        self.paragraph(text, size=12, fill=MUTED)

    def is_free(self, box: Box) -> bool:
        on_page = box.width / 2 + 4 <= box.center.real <= WIDTH - box.width / 2 - 4
        return on_page and not any(box.meets(other) for other in self.taken)

    def arrowhead(self, tip: complex, direction: complex, fill: str = MUTED, size: float = 8) -> None:
        back = direction / abs(direction) * size
        self.polygon((tip, tip - back * (1 + 0.33j), tip - back * (1 - 0.33j)), fill)

    def arrow(self, start: complex, tip: complex, color: str = ACCENT) -> None:
        self.line(start, tip - (tip - start) / abs(tip - start) * 5, stroke=color, stroke_width=1.6)
        self.arrowhead(tip, tip - start, color, 9)

    def horizontal_dimension(self, a: complex, b: complex, y: float, label: str) -> None:
        """From `a` to `b`, on a line at `y` below them, with the label under the line."""
        self._dimension(a, b, complex(a.real, y), complex(b.real, y), 1j)
        half = text_width(label) / 2 + MARGIN
        box = Box(complex(min(max((a.real + b.real) / 2, half), WIDTH - half), y + 14), text_width(label))
        self._dimension_labels.append((box, label))

    def vertical_dimension(self, a: complex, b: complex, x: float, *label: str) -> None:
        """From `a` to `b`, on a line at `x` to their right, with the label beyond the line."""
        self._dimension(a, b, complex(x, a.imag), complex(x, b.imag), 1)
        top = (a.imag + b.imag - LINE * (len(label) - 1)) / 2
        for row, line in enumerate(label):
            self.text(complex(x + 9, top + LINE * row), line, "start")

    def _dimension(self, a: complex, b: complex, start: complex, end: complex, outward: complex) -> None:
        for point, foot in ((a, start), (b, end)):
            self.line(point, foot + 4 * outward, stroke_width=0.5)
            self.taken.append(Box((point + foot) / 2, abs((foot - point).real), abs((foot - point).imag)))
        self.line(start, end, stroke_width=0.8)
        if abs(end - start) > 0.01:
            inward = 1 if abs(end - start) > 20 else -1
            self.arrowhead(start, (start - end) * inward)
            self.arrowhead(end, (end - start) * inward)

    def label_dimensions(self) -> None:
        """Last, and on paper, so that another dimension's extension line does not strike through one."""
        while self._dimension_labels:
            box, label = self._dimension_labels.pop(0)
            self.box(box, PAPER)
            self.text(box.center, label)

    def svg(self) -> str:
        self.label_dimensions()
        height = round(self.y + MARGIN / 2)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" '
            f'role="img" font-family="Helvetica, Arial, sans-serif" font-size="{FONT}" fill="{INK}" '
            f'stroke-linejoin="round"><title>{escape(self._label)}</title>\n'
            f'<rect width="{WIDTH}" height="{height}" fill="{PAPER}"/>\n' + "\n".join(self._parts) + "\n</svg>\n"
        )


@dataclass(frozen=True, slots=True)
class Viewport:
    """Maps a model's points, with y upward, into a frame on the canvas at one scale."""

    scale: float
    origin: complex
    left: float
    right: float
    top: float
    bottom: float

    @classmethod
    def fitting(cls, points: Sequence[complex], left: float, right: float, top: float, height: float) -> "Viewport":
        """The largest view of `points`, centered between `left` and `right`, and at most `height` tall."""
        xs, ys = [point.real for point in points], [point.imag for point in points]
        wide, tall = max(xs) - min(xs), max(ys) - min(ys)
        scale = 1 / max(wide / (right - left), tall / height)
        start = (left + right - wide * scale) / 2
        origin = complex(start - min(xs) * scale, top + max(ys) * scale)
        return cls(scale, origin, start, start + wide * scale, top, top + tall * scale)

    def __call__(self, point: complex) -> complex:
        return self.origin + point.conjugate() * self.scale

    def model(self, pixel: complex) -> complex:
        return ((pixel - self.origin) / self.scale).conjugate()
