"""Which operations have a drawing, and how each one's calculation becomes it. A selection draws its first candidate."""

from collections.abc import Callable, Mapping
from typing import Any

from ...operations import Calculation
from ...problems import InvalidInput, OutOfRange
from ...units import UnitSystem
from . import conveyor, lift
from .canvas import Canvas
from .chart import Mark, draw_rating_chart
from .drive import draw_drive, draw_train
from .layout import draw_layout
from .loop import Loop, fitted_loop, layout_loop
from .outline import Subject

Drawer = Callable[[Calculation, UnitSystem], Canvas]


def _chosen(done: Calculation) -> Any:
    if drive := Subject.of(done).result:
        return drive
    raise OutOfRange("No chain passes every check, so there is no drive to draw. The JSON answer says why.", "/format")


def _drive_loop(done: Calculation) -> Loop:
    return fitted_loop(_chosen(done))


def _slow_drive_loop(done: Calculation) -> Loop:
    if fitted := _chosen(done).length:
        return fitted_loop(fitted)
    raise InvalidInput("A DXF needs driven_teeth and center_distance.", "/driven_teeth", "/center_distance")


def _drive(done: Calculation, system: UnitSystem) -> Canvas:
    return draw_drive(_drive_loop(done), system)


def _train(done: Calculation, system: UnitSystem) -> Canvas:
    if not done.result.stages:
        raise OutOfRange("No train passes every check, so there is none to draw. The JSON answer says why.", "/format")
    return draw_train(done.result.stages, system)


def _slow_drive(subject: Subject) -> Canvas:
    if subject.result and subject.result.length:
        return draw_drive(fitted_loop(subject.result.length), subject.system)
    return lift.draw_small_sprocket(subject)


def _rating(done: Calculation, system: UnitSystem) -> Canvas:
    asked = dict(done.request)
    return draw_rating_chart(
        done.catalog,
        done.catalog.resolve(done.result.chain),
        system,
        teeth=[asked["teeth"]],
        temperature=asked["temperature"],
        offset_link=asked["offset_link"],
        life_hours=asked["life_hours"],
        mark=Mark("Rating", asked["rpm"], done.result.power),
    )


def _outline(draw: Callable[[Subject], Canvas]) -> Drawer:
    return lambda done, system: draw(Subject.of(done, system))


_DRIVES = ("drives/length", "drives/check", "drives/selection")
_MACHINES = {
    "conveyors": conveyor.draw_path_conveyor,
    "indexing-conveyors": conveyor.draw_path_conveyor,
    "free-flow-conveyors": conveyor.draw_free_flow,
    "top-chain-conveyors": conveyor.draw_top_chain,
    "shuttles": conveyor.draw_shuttle,
    "lifts": lift.draw_lift,
    "slow-drives": _slow_drive,
}

DRAWINGS: Mapping[str, Drawer] = {
    **dict.fromkeys(_DRIVES, _drive),
    "drives/layout": lambda done, system: draw_layout(done.result, system),
    "drives/rating": _rating,
    "drives/train": _train,
    "lifts/back-tension": _outline(lift.draw_back_tension),
    **{f"{name}/{route}": _outline(draw) for name, draw in _MACHINES.items() for route in ("tension", "selection")},
}
"""The operations that have an SVG. A drawer raises a Refusal where the answer holds nothing to draw."""

LOOPS: Mapping[str, Callable[[Calculation], Loop]] = {
    **dict.fromkeys(_DRIVES, _drive_loop),
    "drives/layout": lambda done: layout_loop(done.result),
    **dict.fromkeys(("slow-drives/tension", "slow-drives/selection"), _slow_drive_loop),
}
"""The operations that have a DXF."""
