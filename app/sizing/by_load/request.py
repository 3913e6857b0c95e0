"""The request fields that lifts, slow drives and shuttles share."""

from typing import Annotated

from ...catalog.records import ConnectingLink
from ...fields.types import (
    Coefficient,
    Count,
    FlywheelEffect,
    Inertia,
    Label,
    Model,
    Multiplier,
    PartNumber,
    Power,
    Ratio,
    Rpm,
    Share,
    Temperature,
    Torque,
    TorqueOrPercent,
    any_case,
)
from ..duty import Impact, PrimeMover
from ..selection import SeriesList


class Motor(Model):
    """The motor, and the gearing from it to the chain's sprocket."""

    rpm: Rpm
    """Speed of the motor shaft."""
    ratio: Ratio
    """Turns of the motor for one turn of the loaded sprocket, through every stage."""
    starting_torque: TorqueOrPercent
    """Starting torque, or its percentage of the rated torque, such as `250 %`."""
    stalling_torque: TorqueOrPercent
    """Stalling (breakdown) torque, or its percentage of the rated torque."""
    inertia: Inertia | None = None
    """Moment of inertia at the motor shaft. Give this or `gd2`."""
    gd2: FlywheelEffect | None = None
    """Flywheel effect GD² at the motor shaft, which is four times the inertia."""
    backlash: bool | None = None
    """Whether the drive has play; if so, give `shock_factor`. Left out, it is taken as false, with a warning."""
    rated_torque: Torque | None = None
    """Rated torque. A percentage needs this or `rated_power`."""
    rated_power: Power | None = None
    """Rated power."""


class NamedChain(Model):
    """The chain of a `/tension` request."""

    chain: PartNumber | None = None
    """Part number, in any spelling. Leave it out for a chain that the catalog lacks, and give its figures."""


class ChainSearch(Model):
    """Where a `/selection` request looks."""

    series: SeriesList | None = None
    """Series to search. The default is `rs` and `super`; with a `substance`, the chains that the corrosion guide
    rates."""
    limit: Count | None = None
    """Most candidates to return; all of them if left out."""


class LoadConditions(Model):
    """How the chain works, and the factors that a caller may give."""

    impact: Impact | None = None
    """How rough the load is. Give this or `service_factor`."""
    chains: Count = 1
    """Chains side by side: 1, 2 or 4. Any other count needs a `load_share`."""
    motor: Motor | None = None
    """The motor, for the starting, stalling, acceleration and deceleration cases."""
    prime_mover: PrimeMover = "electric_motor"
    """What drives it."""
    temperature: Temperature | None = None
    """The chain's own temperature; room temperature if left out."""
    substance: Label | None = None
    """A chemical or foodstuff that reaches the chain, by its name in the corrosion guide."""
    corrosion_tested: bool = False
    """Whether you have tested the chain in the real conditions. It settles a mark that does not cover them."""
    connecting_link: Annotated[ConnectingLink, any_case(ConnectingLink)] | None = None
    """The connecting link to be used: `M` slip fit or `F` press fit. A lift needs `F`."""
    offset_link: bool = False
    """Whether the chain holds a one-pitch offset link, which leaves 65 % of its allowable load. A lift may not."""
    service_factor: Multiplier | None = None
    """Ks, in place of the table's."""
    speed_factor: Multiplier | None = None
    """Kv, in place of the printed or estimated one."""
    teeth_factor: Multiplier | None = None
    """Kc, in place of the printed or estimated one."""
    shock_factor: Coefficient | None = None
    """K for the motor's starting and stalling cases, in place of the printed or estimated one."""
    load_share: Share | None = None
    """Ku, the share of the tension that the most loaded chain takes, in place of the table's."""
