"""A two-sprocket drive, or a train of them, to scale."""

from collections.abc import Sequence

from ...drives.train import TrainStage
from ...units import ANGLE, LENGTH, UnitSystem
from ..text import measure, numeral
from .canvas import LINE, MARGIN, WIDTH, Canvas, Viewport, shortened
from .loop import Loop, draw_loop, extent, fitted_loop

_TEXT_WIDTH = 250


def loop_canvas(loop: Loop, subject: str, system: UnitSystem) -> Canvas:
    pitch, length = (measure(links * loop.path.pitch, LENGTH, system, 6) for links in (1, loop.links))
    title = f"{subject}: {loop.chain}" if loop.chain else subject
    return Canvas(title, f"{loop.links} links of {pitch} pitch, {length} long. Drawn to scale.")


def draw_drive(loop: Loop, system: UnitSystem) -> Canvas:
    canvas, path = loop_canvas(loop, "Chain drive", system), loop.path
    for index, (wheel, wrap) in enumerate(zip(path.wheels, path.wraps, strict=True)):
        facts = (
            f"{wheel.label}, {wheel.teeth} teeth",
            f"Pitch diameter {measure(wheel.diameter, LENGTH, system)}",
            f"Outside diameter {measure(wheel.outside_diameter, LENGTH, system)}",
            f"Wrap {measure(wrap, ANGLE, system, 4)}",
        )
        canvas.lines(complex(WIDTH - MARGIN if index else MARGIN, canvas.y + 8), facts, "end" if index else "start")
    corners = extent(path)
    view = Viewport.fitting(corners, 2 * MARGIN, WIDTH - 2 * MARGIN, canvas.y + 4 * LINE + 14, 270)
    draw_loop(canvas, view, loop)
    driver, driven = (wheel.center for wheel in path.wheels)
    centers = f"Center distance {measure(abs(driven - driver), LENGTH, system, 6)}"
    overall = f"Overall {measure((view.right - view.left) / view.scale, LENGTH, system)}"
    level = view(driver).imag
    canvas.horizontal_dimension(view(driver), view(driven), view.bottom + 20, centers)
    canvas.horizontal_dimension(complex(view.left, level), complex(view.right, level), view.bottom + 54, overall)
    canvas.y = view.bottom + 84
    return canvas


def draw_train(stages: Sequence[TrainStage], system: UnitSystem) -> Canvas:
    """A row for each stage, all to one scale."""
    speeds = f"From {numeral(stages[0].driver_rpm, 4)} to {numeral(stages[-1].drive.driven_rpm, 4)} rpm."
    canvas = Canvas(f"Drive train: {len(stages)} stages", f"{speeds} Drawn to one scale.")
    loops = [fitted_loop(stage.drive) for stage in stages]
    scale = min(Viewport.fitting(extent(loop.path), _TEXT_WIDTH, WIDTH - MARGIN, 0, 200).scale for loop in loops)
    for number, (stage, loop) in enumerate(zip(stages, loops, strict=True), 1):
        drive, tall = stage.drive, scale * max(wheel.envelope for wheel in loop.path.wheels)
        facts = (
            shortened(f"Stage {number}: {drive.chain}", _TEXT_WIDTH - 2 * MARGIN),
            f"{drive.driver_teeth} and {drive.driven_teeth} teeth, {drive.links} links",
            f"{numeral(stage.driver_rpm, 4)} to {numeral(drive.driven_rpm, 4)} rpm",
            f"Center distance {measure(drive.center_distance, LENGTH, system)}",
        )
        row = max(tall, len(facts) * LINE)
        canvas.lines(complex(MARGIN, canvas.y + 14 + (row - len(facts) * LINE) / 2), facts)
        top = canvas.y + (row - tall) / 2
        draw_loop(canvas, Viewport.fitting(extent(loop.path), _TEXT_WIDTH, WIDTH - MARGIN, top, tall), loop)
        canvas.y += row + 22
    canvas.note("Each stage's driven sprocket shares a shaft with the next stage's driver.")
    return canvas
