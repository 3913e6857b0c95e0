"""How an indexing conveyor moves: its peak speed and acceleration, and its mean speed."""

from dataclasses import dataclass
from typing import Annotated, Literal, cast

from ...catalog.index import Catalog
from ...fields.errors import exactly_one
from ...fields.types import Acceleration, Length, MassOrZero, Model, Multiplier, Speed, Time, TimeOrZero, any_case
from ...formulas import indexing as formulas
from ...problems import InvalidInput
from ...units import ACCELERATION, LENGTH, SPEED, TIME
from ...worksheet import Checks, Factor, Warnings, Worksheet, at_most
from ...worksheet.numerals import least
from .conditions import needs
from .path import PathConditions

_LEAST_CAM_FACTOR = 4.0  # Constant acceleration over half the feed, in half the time

_CamCurve = Literal["modified_sine", "modified_trapezoid"]
CamCurve = Annotated[_CamCurve, any_case(_CamCurve)]


class MotionFields(Model):
    cam_curve: CamCurve | None = None
    """The indexer's cam curve. Give this or `cam_factor`, with `feed` and `index_time`; or give `acceleration`."""
    feed: Length | None = None
    """Distance moved in one index."""
    index_time: Time | None = None
    """Time that one index takes, without the dwell."""
    dwell_time: TimeOrZero | None = None
    """Longest stop from one index to the next. A `throughput` needs it, since the goods are fed at the mean speed."""
    cam_factor: Multiplier | None = None
    """Am, the dimensionless peak acceleration of another cam curve."""
    acceleration: Acceleration | None = None
    """Peak acceleration."""
    speed: Speed | None = None
    """Peak chain speed. With `cam_curve` it may be left out, and the cam's own peak is used if that is higher."""
    sprocket_mass: MassOrZero | None = None
    """Mass of all the sprockets together. Half of it counts."""


class IndexingConditions(PathConditions, MotionFields):
    """A path, its goods and its motion."""


@dataclass(slots=True)
class Motion:
    speed: float
    acceleration: float
    cam_factor: Factor | None


def mean_speed(request: IndexingConditions, ws: Worksheet) -> float | None:
    """What a throughput is carried at. The peak speed would understate the goods on the conveyor."""
    feed, time, dwell = request.feed, request.index_time, request.dwell_time
    if request.throughput is None:
        if dwell is not None:
            ws.warn(Warnings.UNUSED_FIELD, "dwell_time plays no part: no throughput is given.")
        return None
    if request.acceleration is not None:
        detail = "An acceleration does not tell the mean speed that a throughput needs: give load, or give the cam."
        raise InvalidInput(detail, "/throughput", "/acceleration")
    if feed is None or time is None or dwell is None:
        missing = [name for name in ("feed", "index_time", "dwell_time") if getattr(request, name) is None]
        detail = f"throughput needs the mean speed, stops included: give {' and '.join(missing)}, or give load instead."
        raise InvalidInput(detail, *(f"/{name}" for name in (*missing, "throughput")))
    ws.section("Cycle")
    ws.given("feed", "Feed", feed, LENGTH)
    ws.given("ti", "Index time", time, TIME)
    return ws.compute(formulas.cycle_speed, feed, time, ws.given("td", "Dwell time", dwell, TIME))


def motion_of(request: MotionFields, catalog: Catalog, ws: Worksheet) -> Motion:
    ws.section("Motion")
    exactly_one(request, "cam_curve", "cam_factor", "acceleration")
    if request.acceleration is not None:
        if request.feed or request.index_time:
            detail = "feed and index_time go with a cam: leave them out when acceleration is given."
            raise InvalidInput(detail, "/acceleration", "/feed", "/index_time")
        needs(request, "speed", "acceleration")
        acceleration = ws.given("a", "Peak acceleration", request.acceleration, ACCELERATION)
        return Motion(cast(float, request.speed), acceleration, None)
    needs(request, "feed", "cam_curve", "cam_factor")
    needs(request, "index_time", "cam_curve", "cam_factor")
    needs(request, "speed", "cam_factor")
    feed = ws.given("feed", "Feed", cast(float, request.feed), LENGTH)
    time = ws.given("ti", "Index time", cast(float, request.index_time), TIME)
    table = catalog.tables["cam-curves"]

    def listed() -> Factor:
        gentlest = min(cast(float, row["acceleration_factor"]) for row in table.rows)
        found = table.number("acceleration_factor", curve=request.cam_curve)
        return Factor(found or gentlest, "modelled", table.source)

    factor = ws.factor("Am", "Peak acceleration factor of the cam", request.cam_factor, listed, "cam_factor")
    if request.cam_factor is not None:
        message = "The cam factor, {value}, must be at least {limit}: no motion covers the feed in time with less."
        ws.check_at_least(Checks.CAM_FACTOR, message, factor.value, _LEAST_CAM_FACTOR)
    acceleration = ws.compute(formulas.cam_acceleration, factor.value, feed, time)
    return Motion(_peak_speed(request, feed, time, catalog, ws), acceleration, factor)


def _peak_speed(request: MotionFields, feed: float, time: float, catalog: Catalog, ws: Worksheet) -> float:
    given = request.speed or 0.0
    ratio = catalog.tables["cam-curves"].number("speed_factor", curve=request.cam_curve)
    if ratio is None:
        mean = formulas.cam_speed(1, feed, time)
        if not at_most(mean, given):
            raise InvalidInput(f"speed is the peak, so it must be at least the mean, {least(mean)} m/min.", "/speed")
        return given
    ws.look_up("Vm", "Peak speed factor of the cam", ratio, source="The integral of the cam curve", basis="modelled")
    peak = ws.compute(formulas.cam_speed, ratio, feed, time)
    if given and not at_most(peak, given):
        message = "The speed given, {value}, is below the cam's peak, so {limit} is used."
        ws.warn(Warnings.PEAK_SPEED, message, given, peak, SPEED)
    return max(peak, given)
