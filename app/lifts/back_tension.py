"""The back tension that keeps a loaded chain from jumping its sprocket's teeth."""

from dataclasses import dataclass

from ..catalog.index import Catalog
from ..fields.types import Angle, Force, Mass, Model, Teeth, example
from ..formulas import lifting
from ..problems import OutOfRange
from ..units import ANGLE, FORCE
from ..worksheet import Warnings, Worksheet
from ..worksheet.numerals import least


class BackTensionRequest(Model):
    """A loaded chain over a sprocket."""

    model_config = example(tension="1100 kgf", teeth=13, wrap_angle="120 deg")

    tension: Force
    """Tension on the loaded side."""
    teeth: Teeth
    """Teeth of the sprocket."""
    wrap_angle: Angle
    """Arc of the sprocket that the chain covers."""


@dataclass(slots=True)
class BackTension:
    """What the slack side needs."""

    back_tension: Force
    """Least tension on the slack side."""
    counterweight: Mass
    """The hanging mass that gives that tension."""
    engaged_teeth: int
    """Whole teeth within the wrap."""
    pressure_angle: Angle
    """The teeth's least pressure angle."""


def calculate(request: BackTensionRequest, catalog: Catalog, ws: Worksheet) -> BackTension:
    """Back tension.

    The least tension, and the counterweight, on the slack side of a sprocket that keep the chain from jumping teeth.
    Engaged teeth are rounded down, which is the safe side.
    """
    tension = ws.given("To", "Chain tension", request.tension, FORCE)
    teeth = ws.given("z", "Sprocket teeth", request.teeth)
    wrap = ws.given("θ", "Wrap angle", request.wrap_angle, ANGLE)
    pressure_angle = ws.compute(lifting.pressure_angle, teeth)
    tooth_angle = ws.compute(lifting.tooth_angle, teeth)
    engaged = ws.compute(lifting.engaged_teeth, wrap, teeth)
    if engaged < 1:
        detail = f"No whole tooth is engaged: on {teeth} teeth the wrap must be at least {least(tooth_angle)} deg."
        raise OutOfRange(detail, "/wrap_angle")
    back_tension = ws.compute(lifting.back_tension, tension, pressure_angle, tooth_angle, engaged)
    ws.warn(Warnings.LEAST_VALUE, "This is a least figure: wear and the layout can call for more, so leave a margin.")
    return BackTension(back_tension, ws.compute(lifting.counterweight, back_tension), engaged, pressure_angle)
