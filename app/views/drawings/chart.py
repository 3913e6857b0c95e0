"""A chain's rated power against rpm, on logarithmic axes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from math import ceil, floor, log10
from typing import Literal

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...drives import rating
from ...drives.parts.rated_power import ChainRating, why_unrated
from ...drives.parts.rating_curve import EquationCurve, chain_rating, curve_of, highest_rpm
from ...fields.errors import validate
from ...formulas.rating import RATED_HOURS, rated_power
from ...problems import MissingData, OutOfRange
from ...sizing.chain import is_drive_chain
from ...units import POWER, TEMPERATURE, UnitSystem
from ...worksheet import Notice, Worksheet, at_most
from ..text import measure, numeral
from .canvas import ACCENT, INK, MUTED, PAPER, RULE, WIDTH, Box, Canvas, text_width

USUAL_TEETH = (11, 15, 19, 25, 35, 45)
_LEFT, _RIGHT, _HEIGHT = 78, WIDTH - 130, 330
_SAMPLES = 120
_LOAD_GOVERNS = "allowable_load_governs"
_AT_A_CRAWL = "At the lowest speeds the allowable load permits less than a curve shows, and then it governs."
# Dashes tell the curves apart without color.
_STYLES = (
    ("#0b5cad", None), ("#1a7f4b", "9 4"), ("#7a3fa0", "2 3"), ("#8a6100", "10 3 2 3"),
    ("#00798a", "5 3"), ("#a3275f", "14 4"), ("#444c56", "10 3 2 3 2 3"), ("#5b7a00", "2 6"),
)  # fmt: skip
MAX_CURVES = len(_STYLES)


@dataclass(frozen=True, slots=True)
class Mark:
    """A point to show on the chart."""

    name: Literal["Duty", "Rating"]
    rpm: float
    power: float


@dataclass(frozen=True, slots=True)
class _Axis:
    """From 10^low at pixel `start` to 10^high at pixel `end`."""

    low: int
    high: float
    start: float
    end: float

    @classmethod
    def around(cls, values: Sequence[float], start: float, end: float) -> "_Axis":
        low = floor(log10(min(values)) + 1e-9)
        decade = 10.0 ** floor(log10(max(values)))
        top = next(step * decade for step in (1, 2, 5, 10, 20) if step * decade >= 1.02 * max(values))
        return cls(low, max(log10(top), low + 1), start, end)

    def __call__(self, value: float) -> float:
        return self.start + (self.end - self.start) * (log10(value) - self.low) / (self.high - self.low)

    def ticks(self) -> list[tuple[float, str, bool]]:
        """Each gridline's pixel, its label if it has one, and whether it is a decade's."""
        decades = self.high - self.low
        drawn = range(1, 10) if decades <= 6 else (1,)
        labelled = (1, 2, 5) if decades <= 4 else (1,)
        values = [(step, step * 10.0**power) for power in range(self.low, ceil(self.high) + 1) for step in drawn]
        values = [(step, value) for step, value in values if log10(value) <= self.high + 1e-9]
        return [(self(value), numeral(value) if step in labelled else "", step == 1) for step, value in values]


def draw_rating_chart(
    catalog: Catalog,
    chain: Chain,
    system: UnitSystem,
    *,
    teeth: Sequence[int] | None = None,
    temperature: float | None = None,
    offset_link: bool = False,
    life_hours: float = RATED_HOURS,
    mark: Mark | None = None,
) -> Canvas:
    """Refuses what the rating itself refuses: an unrated chain, teeth off its table, or an unusable temperature."""
    tops = _top_speeds(catalog, chain, teeth)
    rate = partial(_rate, catalog, chain, temperature, offset_link, life_hours)
    slowest = 10.0 ** floor(log10(min(min(tops.values()) / 10, 10, mark.rpm if mark else 10)))
    # A rating implies the most tension on the most teeth at the least speed, so that point raises every warning.
    most = max(tops)
    sample, warnings = rate(
        most, next(n for n in _speeds(slowest, tops[most]) if chain_rating(catalog, chain, most, n))
    )
    offset, heat, unit = sample.offset_link_factor.value, sample.temperature_factor.value, POWER.output[system]

    def power(z: int, rpm: float) -> float | None:
        whole = chain_rating(catalog, chain, z, rpm, life_hours)
        return unit.from_base(rated_power(whole, 1, offset, heat)) if whole else None

    curves = {z: [(rpm, power(z, rpm)) for rpm in _speeds(slowest, top)] for z, top in tops.items()}
    points = [(rpm, value) for curve in curves.values() for rpm, value in curve if value]
    points += [(mark.rpm, unit.from_base(mark.power))] if mark else []

    conditions = f"At {measure(temperature, TEMPERATURE, system)}" if temperature is not None else "At room temperature"
    conditions += f" (× {heat:g})" if heat != 1 else ""
    conditions += f", with an offset link (× {offset:g})." if offset_link else ", with no offset link."
    canvas = Canvas(f"Rated power: {chain.part_number}", conditions)
    x = _Axis.around([rpm for rpm, _ in points], _LEFT, _RIGHT)
    y = _Axis.around([value for _, value in points], canvas.y + 24 + _HEIGHT, canvas.y + 24)
    _grid(canvas, x, y, f"Power, {unit.symbol}")
    _curves(canvas, x, y, curves)
    if mark:
        label = f"{mark.name}: {measure(mark.power, POWER, system, 4)} at {numeral(mark.rpm, 5)} rpm"
        _mark(canvas, complex(x(mark.rpm), y(points[-1][1])), label, x, y)
    canvas.y = y.start + 52
    if mark and mark.name == "Duty":
        carrying = [z for z in tops if power(z, mark.rpm) and _carries(mark.power, *rate(z, mark.rpm))]
        canvas.paragraph(_duty_verdict(carrying), font_weight="bold")
    canvas.note("Each curve ends at its highest rated speed. Hold the power times the service factor against it.")
    modelled = isinstance(curve_of(catalog, chain), EquationCurve)
    canvas.note(f"{sample.basis.capitalize()}, from {sample.source}." if modelled else f"Source: {sample.source}.")
    for warning in warnings:
        message = _AT_A_CRAWL if warning.code == _LOAD_GOVERNS else warning.encoded(system)["message"]
        canvas.note(f"Warning: {message}")
    return canvas


def _rate(
    catalog: Catalog, chain: Chain, temperature: float | None, offset_link: bool, hours: float, teeth: int, rpm: float
) -> tuple[ChainRating, list[Notice]]:
    heat = None if temperature is None else {"value": temperature, "unit": TEMPERATURE.base.symbol}
    conditions = {"temperature": heat, "offset_link": offset_link, "life_hours": hours}
    request = validate(rating.RatingRequest, {"chain": chain.part_number, "teeth": teeth, "rpm": rpm, **conditions})
    ws = Worksheet()
    return rating.calculate(request, catalog, ws), ws.warnings


def _carries(power: float, rated: ChainRating, warnings: Sequence[Notice]) -> bool:
    at_load = next((each.limit for each in warnings if each.code == _LOAD_GOVERNS), None)
    return at_most(power, at_load or rated.power)


def _duty_verdict(carrying: Sequence[int]) -> str:
    if not carrying:
        return "The duty is beyond the chain on every sprocket shown."
    return f"The duty is within the rating on {', '.join(map(str, carrying))} teeth."


def _top_speeds(catalog: Catalog, chain: Chain, teeth: Sequence[int] | None) -> dict[int, float]:
    """The highest rated rpm for each tooth count to draw."""
    curve = curve_of(catalog, chain)
    if curve is None or not is_drive_chain(chain):
        raise MissingData(why_unrated(chain), "/part_number")
    usual = [z for z in USUAL_TEETH if z in curve.teeth]
    wanted = sorted(set(teeth or (usual if len(usual) > 1 else (curve.teeth[0], curve.teeth[-1]))))
    tops = {z: top for z in wanted if (top := highest_rpm(catalog, chain, z))}
    if (teeth and len(tops) < len(wanted)) or not tops:
        unrated = ", ".join(str(z) for z in wanted if z not in tops)
        rated = f"from {curve.teeth[0]} to {curve.teeth[-1]} teeth"
        raise OutOfRange(f"{chain.part_number} is rated {rated}, and has no rating at {unrated}.", "/teeth")
    return tops


def _speeds(low: float, high: float) -> list[float]:
    return [*(low * (high / low) ** (step / _SAMPLES) for step in range(_SAMPLES)), high]


def _grid(canvas: Canvas, x: _Axis, y: _Axis, power_label: str) -> None:
    for at, label, major in x.ticks():
        canvas.line(complex(at, y.start), complex(at, y.end), stroke=RULE, stroke_width=1.2 if major else 0.5)
        if label:
            canvas.text(complex(at, y.start + 14), label, size=12)
    for at, label, major in y.ticks():
        canvas.line(complex(x.start, at), complex(x.end, at), stroke=RULE, stroke_width=1.2 if major else 0.5)
        if label:
            canvas.text(complex(x.start - 9, at), label, "end", size=12)
    canvas.line(complex(x.start, y.end), complex(x.start, y.start), complex(x.end, y.start))
    canvas.text(complex((x.start + x.end) / 2, y.start + 36), "Speed of the small sprocket, rpm", fill=MUTED)
    canvas.text(complex(20, y.end - 20), power_label, "start", fill=MUTED)


def _curves(canvas: Canvas, x: _Axis, y: _Axis, curves: dict[int, list[tuple[float, float | None]]]) -> None:
    for row, (z, (color, dashes)) in enumerate(zip(reversed(curves), _STYLES, strict=False)):
        for rated, run in groupby(curves[z], key=lambda point: point[1] is not None):
            if rated:
                points = [complex(x(rpm), y(power)) for rpm, power in run if power]
                canvas.line(*points, stroke=color, stroke_width=1.8, stroke_dasharray=dashes)
                canvas.circle(points[-1], 2.4, color)
        key = complex(x.end + 16, y.end + 10 + 22 * row)
        canvas.line(key, key + 34, stroke=color, stroke_width=1.8, stroke_dasharray=dashes)
        canvas.text(key + 40, f"{z} teeth", "start")


def _mark(canvas: Canvas, at: complex, label: str, x: _Axis, y: _Axis) -> None:
    """The point, with its key above the plot, where no curve can run into it."""
    guide = complex(x.start, at.imag), at, complex(at.real, y.start)
    canvas.line(*guide, stroke=ACCENT, stroke_width=0.9, stroke_dasharray="3 3")
    key = Box(complex(x.end, y.end - 20), 1.08 * text_width(label))
    for center in (at, key.center - key.width - 10):
        canvas.circle(center, 5.5, ACCENT, stroke=PAPER, stroke_width=1.5)
    canvas.text(key.center - key.width, label, "start", fill=INK, font_weight="bold")
