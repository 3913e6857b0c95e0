"""Schematics of a lift, and of the chain on one sprocket."""

from cmath import rect
from math import pi, radians

from ...units import ANGLE, FORCE, LENGTH, MASS, SPEED
from ..text import counted, numeral
from .canvas import ACCENT, CHAIN, LINE, MARGIN, METAL, MUTED, WIDTH, Canvas
from .outline import Subject, labelled_box, sprocket, wrap_arc

_LIFTING = 40  # Radius of the lifting sprocket.
_DROP = 150


def draw_lift(subject: Subject) -> Canvas:
    asked, canvas = subject.request, subject.canvas("Lift")
    on_sheave = not (subject.result or asked).teeth
    shaft = complex(280, canvas.y + (3 * LINE + 76 if asked.drive else _LIFTING + 8))
    if (asked.drive or asked.motor) and not on_sheave:
        _power_train(canvas, subject, shaft)
    sprocket(canvas, shaft, _LIFTING, driving=not on_sheave)
    wrap_arc(canvas, shaft, _LIFTING, pi, pi)
    hook = shaft + complex(-_LIFTING, _DROP)
    canvas.line(shaft - _LIFTING, hook, stroke=CHAIN, stroke_width=3)
    canvas.line(shaft + _LIFTING, shaft + complex(_LIFTING, 0.62 * _DROP), stroke=CHAIN, stroke_width=3)
    load = labelled_box(canvas, hook + 26j, "Load", subject.show(asked.mass, MASS))
    beside = load.center - load.width / 2 - 16
    canvas.arrow(beside + 22j, beside - 22j)
    canvas.text(beside - 10, subject.show(asked.speed, SPEED), "end", fill=ACCENT)
    facts = ["Sheave"] if on_sheave else ["Lifting sprocket", f"{asked.teeth} teeth"]
    if subject.result and subject.result.pitch_diameter:
        facts.append(f"Pitch diameter {subject.show(subject.result.pitch_diameter, LENGTH)}")
    canvas.lines(complex(MARGIN, shaft.imag - LINE), facts)
    canvas.y = hook.imag + 66
    canvas.note("Not to scale.")
    return canvas


def _power_train(canvas: Canvas, subject: Subject, shaft: complex) -> None:
    """The motor, and the drive chain between it and the lifting shaft if there is one."""
    motor, drive = subject.request.motor, subject.request.drive
    reducer = shaft + 280
    if drive:
        ratio = drive.driven_teeth / drive.driver_teeth
        driven, driver = 62.0, min(max(62 / ratio, 16), 70)
        outward = rect(1, -pi / 2 + (driven - driver) / 280)
        canvas.line(reducer, reducer + 100j, stroke_width=4)
        for center, radius in ((shaft, driven), (reducer, driver)):
            sprocket(canvas, center, radius, driving=True)
        for side in (outward, outward.conjugate()):
            canvas.line(shaft + driven * side, reducer + driver * side, stroke=MUTED, stroke_width=2)
        canvas.lines(complex(shaft.real + 140, canvas.y + 6), _drive_facts(subject), "middle")
    else:
        canvas.line(shaft, reducer, reducer + 100j, stroke_width=4)
    facts = [f"{numeral(motor.rpm)} rpm", f"{numeral(motor.ratio, 4)}:1 to the lifting shaft"] if motor else []
    labelled_box(canvas, reducer + 125j, "Motor and reducer", *facts, fill=METAL)


def _drive_facts(subject: Subject) -> list[str]:
    drive, worked = subject.request.drive, subject.result and subject.result.drive
    name = f" of {worked.chain}" if worked and worked.chain else ""
    facts = [f"Drive: {counted(drive.chains, 'chain')}{name}", f"{drive.driver_teeth} to {drive.driven_teeth} teeth"]
    if worked:
        driver, driven = (subject.show(d, LENGTH) for d in (worked.driver_pitch_diameter, worked.driven_pitch_diameter))
        facts[1] += f", pitch diameters {driver} and {driven}"
        facts.append(f"Design tension {subject.show(worked.design_tension, FORCE)}")
    return facts


def draw_back_tension(subject: Subject) -> Canvas:
    asked, result = subject.request, subject.result
    weight = subject.show(result.counterweight, MASS)
    canvas = Canvas("Back tension", f"The slack side needs a counterweight of at least {weight}.")
    facts = (
        f"Sprocket, {asked.teeth} teeth",
        f"Wrap {subject.show(asked.wrap_angle, ANGLE)}",
        f"Engaged teeth {result.engaged_teeth}",
    )
    pulls = f"Tension {subject.show(asked.tension, FORCE)}", f"Back tension {subject.show(result.back_tension, FORCE)}"
    _one_sprocket(canvas, radians(asked.wrap_angle), facts, *pulls)
    return canvas


def draw_small_sprocket(subject: Subject) -> Canvas:
    """A slow drive of which only the small sprocket is known."""
    asked, result, canvas = subject.request, subject.result, subject.canvas("Slow drive")
    facts = [f"Small sprocket, {asked.teeth} teeth", f"{numeral(asked.rpm)} rpm"]
    if result:
        facts.append(f"Pitch diameter {subject.show(result.pitch_diameter, LENGTH)}")
        facts.append(f"Chain speed {subject.show(result.chain_speed, SPEED)}")
    tension = f"Tension {subject.show(result.tension, FORCE)}" if result else "Tight side"
    _one_sprocket(canvas, pi, tuple(facts), tension, "Slack side")
    canvas.note("Give driven_teeth and center_distance to draw the whole drive.")
    return canvas


def _one_sprocket(canvas: Canvas, wrap: float, facts: tuple[str, ...], tight: str, slack: str) -> None:
    """The tight side hangs down on the left, and the chain runs over the top."""
    radius, reach = 48, 96
    leaves = rect(1, pi + wrap)
    rises = max(radius, -(leaves * complex(radius, reach)).imag + LINE)
    center = complex(WIDTH / 2 + 40, canvas.y + rises + 8)
    canvas.lines(complex(MARGIN, canvas.y + 8), facts)
    sprocket(canvas, center, radius)
    wrap_arc(canvas, center, radius, pi, wrap)
    for start, way, length in ((center - radius, 1j, reach + 40), (center + radius * leaves, 1j * leaves, reach)):
        canvas.line(start, start + way * (length - 10), stroke=CHAIN, stroke_width=3)
        canvas.arrowhead(start + way * length, way, CHAIN, 14)
    canvas.text(center + complex(-radius - 12, reach + 36), tight, "end")
    tip = center + leaves * complex(radius, reach)
    if wrap <= 1.25 * pi:
        canvas.text(tip + 12 - (10j if wrap < pi / 4 else 0), slack, "start")
    else:
        canvas.text(complex(min(tip.real, center.real - radius) - 12, tip.imag), slack, "end")
    canvas.y = center.imag + reach + 54
    canvas.note("Not to scale.")
