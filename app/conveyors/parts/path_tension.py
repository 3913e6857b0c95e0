"""The running tension and power of a plain or indexing conveyor."""

from math import inf

from ...formulas import conveyor_tension as formulas
from ...worksheet import Warnings
from .duty import Pull
from .friction import rail_friction, support_of
from .path import Path, PathConveyor


def pull_along(conveyor: PathConveyor, path: Path) -> Pull:
    """Running tension and power, by the formula for the layout."""
    ws, request, shape, friction = conveyor.ws, conveyor.request, path.shape, None
    ws.section("Tension and power")
    if path.on_rails or request.reversing:
        friction = rail_friction(conveyor, support_of(conveyor.chain, request.support))
    else:
        conveyor.warn_unused("a vertical conveyor has no friction", "friction", "support")
    if request.reversing and shape.rise:
        message = "Only the uphill direction is worked: running down needs a brake, not sized here."
        ws.warn(Warnings.REVERSING_DOWNHILL, message)
    W, C, L, H = path.load, path.length, shape.incline_run, shape.rise
    M, V, eta = conveyor.moving_mass, conveyor.duty.speed, conveyor.duty.efficiency
    f1 = friction.value if friction else 0.0
    match shape.layout:
        case "horizontal":
            tension = ws.compute(formulas.horizontal, W, M, C, f1)
            power = ws.compute(formulas.level_power, tension, V, eta)
        case "vertical":
            tension = ws.compute(formulas.vertical, W, M, C)
            power = ws.compute(formulas.vertical_power, W, V, eta)
        case "inclined":
            tension = ws.compute(formulas.inclined, W, M, C, L, H, f1)
            power = ws.compute(formulas.inclined_power, tension, M, L, H, f1, V, eta)
        case "horizontal_inclined":
            tension = _level_then_inclined(conveyor, path, f1)
            power = ws.compute(formulas.inclined_power, tension, M, L, H, f1, V, eta)
    return Pull(tension, power, C, W, friction, f1)


def _level_then_inclined(conveyor: PathConveyor, path: Path, f1: float) -> float:
    """The printed formula spreads the goods over both sections, but items can all be on the incline at once."""
    ws, request, M = conveyor.ws, conveyor.request, conveyor.moving_mass
    C1, L, H = path.shape.level_length, path.shape.incline_run, path.shape.rise
    spread = ws.compute(formulas.horizontal_inclined, path.load_per_length, M, C1, L, H, f1)
    if not H:
        return spread
    if request.item_mass is None:
        message = "The goods are taken to be spread evenly. Items that gather on the incline pull harder"
        ws.warn(Warnings.GOODS_SPREAD, f"{message}: give item_mass.")
        return spread
    gathered = path.load
    apart = request.item_spacing
    if request.item_length and apart is None:
        # A throughput sets only the mean spacing, so its items may close up until they touch.
        apart = min(request.item_length / 1000, path.item_spacing or inf)
    if apart:
        gathered = ws.compute(formulas.items_on_incline, path.load, request.item_mass, path.length - C1, apart)
    tension = ws.compute(formulas.gathered_on_incline, path.load, gathered, M, C1, L, H, f1)
    return ws.compute(formulas.greater_tension, spread, tension)
