"""What a lift is asked, whichever chain it has."""

from typing import Annotated

from pydantic import Field

from ...fields.types import BARE, Acceleration, Mass, Model, Speed, Teeth
from ...sizing.by_load.request import LoadConditions
from .drive_chain import LiftDrive


class LiftedLoad(Model):
    """What a lift raises."""

    mass: Mass
    """Everything that hangs from the chains: the load, its carriage, and the chains themselves if they are long."""
    speed: Speed
    """Chain speed, at most 50 m/min, or 100 ft/min for leaf chain."""
    teeth: Teeth | None = None
    """Teeth of the lifting sprocket. Roller chain needs it; leaf chain has none."""
    cycles_per_day: Annotated[float, Field(ge=0, le=1_000_000), BARE] | None = None
    """Lifts a day, for leaf chain. Left out, BL chain is taken to make under 1,000, and AL and LL are undecided."""
    acceleration: Acceleration | None = None
    """The greatest acceleration or deceleration, emergency stops included. Give this or `motor`; with both, the worse
    governs."""
    drive: LiftDrive | None = None
    """A chain drive between the reducer and the lifting shaft, to be checked too."""


class Lift(LoadConditions, LiftedLoad):
    """A lift, without its chain."""
