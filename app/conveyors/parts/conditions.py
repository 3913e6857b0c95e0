"""Request fields that the kinds of conveyor share. A request's fields run from its last base to its first."""

from typing import Annotated, Literal

from ...fields.types import (
    Count,
    Force,
    Label,
    Length,
    Mass,
    MassPerLength,
    MassPerLengthOrZero,
    Model,
    Multiplier,
    PartNumber,
    Share,
    Speed,
    Teeth,
    Temperature,
    any_case,
)
from ...problems import InvalidInput
from ...sizing import own_figures
from ...sizing.selection import SeriesList

_Roller = Literal["R", "S", "F"]
RollerChoice = Annotated[_Roller, any_case(_Roller)]


class NamedChain(Model):
    chain: PartNumber | None = None
    """Part number, in any spelling. Leave it out to describe a chain by `mass_per_length` and its other figures."""


class SeriesFilter(Model):
    series: SeriesList | None = None
    """Ids of the series to choose from; if left out, every branded series for this kind of conveyor."""
    lube_free: bool | None = None
    """Keep only chain that needs no lubrication, or if false only chain that does."""
    limit: Count | None = None
    """Most candidates to return; all if left out."""


class SteadySpeed(Model):
    speed: Speed
    """Speed of the chain itself, even where its rollers move the goods faster."""


class Conditions(Model):
    chains: Count = 1
    """Chains side by side. More than two need `load_share`."""
    extra_mass_per_length: MassPerLengthOrZero | None = None
    """Slats, buckets and other moving parts, for all the chains together."""
    roller: RollerChoice | None = None
    """Base chain roller: `R` large, `S` small or `F` flanged. It settles a number that leaves the roller open, and
    filters a selection."""
    lubricated: bool = False
    """Whether the chain and its rail are lubricated."""
    efficiency: Share | None = None
    """Efficiency of the drive unit; 1 if left out."""
    temperature: Temperature | None = None
    """Temperature of the chain."""
    substance: Label | None = None
    """Water, a chemical or a foodstuff that reaches the chain, as the corrosion guide names it."""
    corrosion_tested: bool = False
    """Whether you have tested the chain in the real conditions. It settles a mark that does not cover them."""
    reversing: bool = False
    """Whether it often runs both ways, and so has a take-up that removes the slack."""
    item_mass: Mass | None = None
    """Mass of the heaviest item. With no `item_length` or count, it rests on one support of each chain. Left out, the
    goods are spread evenly."""
    item_length: Length | None = None
    """Length over which one item bears on the chain."""
    rollers_per_item: Count | None = None
    """Fewest base chain rollers under one item, on all the chains together."""
    teeth: Teeth | None = None
    """Teeth of the head and tail sprockets. It adds shaft speed, shaft torque and links to the answer."""
    rs_sprocket: bool = False
    """Whether double pitch chain runs on a single pitch RS sprocket, engaging every second one of its `teeth`."""
    hub_diameter: Length | None = None
    """Hub diameter of the sprockets, to check its clearance."""
    bend_radius: Length | None = None
    """Radius of the tightest sideways curve, if the path has one."""
    friction: Share | None = None
    """Coefficient of friction between chain and rail, in place of the table's."""
    speed_factor: Multiplier | None = None
    """Speed coefficient, in place of the table's."""
    load_share: Share | None = None
    """Part of the load on the most loaded chain, in place of 1 for one chain and 0.6 for two."""
    mass_per_length: MassPerLength | None = None
    """Mass of one chain with its attachments, in place of the catalog's. In a selection it holds for every chain."""


class OwnFigures(own_figures.OwnFigures):
    allowable_roller_load: Force | None = None
    """Load that one base chain roller may carry, in place of the catalog's."""
    min_bending_radius: Length | None = None
    """Least sideways bending radius, in place of the catalog's."""
    max_hub_diameter: Length | None = None
    """Largest hub that clears the chain, in place of the catalog's."""


def needs(request: Model, field: str, *dependents: str) -> None:
    """Refuse fields that mean nothing without `field`."""
    given = request.__dict__
    if given[field] is None:
        for name in dependents:
            if given[name]:
                raise InvalidInput(f"{name} needs {field}: give that too.", f"/{field}", f"/{name}")


def count_covers_chains(request: Conditions, name: str) -> None:
    """Refuse a count under one item that leaves a chain with none."""
    count = getattr(request, name)
    if count is None:
        return
    needs(request, "item_mass", name)
    if count < request.chains:
        detail = f"{name} counts all the chains together, so it must be at least {request.chains}."
        raise InvalidInput(detail, f"/{name}")
