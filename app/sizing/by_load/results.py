"""The result fields that lifts, slow drives and shuttles share."""

from dataclasses import dataclass
from typing import Literal

from ...catalog.records import ConnectingLink, OffsetLink
from ...fields.types import Force, Inertia, Length, Pitch, Speed, Time, Torque
from ...worksheet import Factor

CaseName = Literal["load", "starting", "stalling", "acceleration", "deceleration"]


@dataclass(slots=True)
class LoadCase:
    """One way in which the chain is loaded."""

    name: CaseName
    """Which case it is."""
    tension: Force
    """Tension in all the chains together, before any factor."""
    design_tension: Force
    """Tension in the most loaded chain, after the factors."""


@dataclass(slots=True)
class MotorMotion:
    """How the motor starts and stops the load."""

    starting_torque: Torque
    """Its starting torque."""
    stalling_torque: Torque
    """Its stalling torque."""
    working_torque: Torque
    """The mean of those two."""
    load_torque: Torque
    """The load's torque at the motor shaft."""
    load_inertia: Inertia
    """The load's inertia at the motor shaft."""
    inertia_ratio: float
    """The load's inertia over the motor's."""
    acceleration_time: Time | None
    """Time to reach speed; null if the motor cannot move the load."""
    deceleration_time: Time
    """Time to stop."""


@dataclass(slots=True)
class Reconciled:
    """The cases worked again, with speed or ratio changed so that the two agree."""

    changed: Literal["speed", "ratio"]
    """Which of the two was changed."""
    chain_speed: Speed
    """The chain speed used."""
    ratio: float
    """The motor ratio used."""
    design_tension: Force
    """The greatest design tension."""
    governing_case: CaseName
    """The case that gives it."""


@dataclass(slots=True, kw_only=True)
class LoadedChain:
    """A chain's design tension, held against its allowable load."""

    chain: str | None
    """The chain's canonical part number, if one was named."""
    design_tension: Force
    """The greatest design tension of the cases, in the most loaded chain."""
    allowable_load: Force | None
    """One chain's allowable load, after temperature and offset link; null if unknown or unusable there."""
    utilization: float | None
    """The design tension, or the reconciled one if there is one, over the allowable load."""
    governing_case: CaseName
    """The case with the greatest design tension."""
    cases: list[LoadCase]
    """Each case that was worked."""
    tension: Force
    """The steady tension in all the chains together, before any factor."""
    chain_speed: Speed
    """The chain's speed."""
    chains: int
    """Chains side by side."""
    strands: int | None
    """Strands within each chain, if one was named."""
    teeth: int
    """Teeth of the sprocket; 0 for leaf chain, which has none."""
    pitch: Pitch | None
    """The chain's pitch; null if it was neither known nor needed."""
    pitch_diameter: Length | None = None
    """The sprocket's pitch diameter."""
    connecting_links: tuple[ConnectingLink, ...] = ()
    """Connecting links that may be used, at full strength: `M` slip fit, `F` press fit."""
    offset_links: tuple[OffsetLink, ...] = ()
    """Offset links that the chain takes in this use. A one-pitch link needs `offset_link` in the request."""
    service_factor: Factor
    """Ks."""
    speed_factor: Factor
    """Kv."""
    teeth_factor: Factor
    """Kc."""
    shock_factor: Factor | None = None
    """K; null without the motor cases."""
    load_share: Factor
    """Ku."""
    temperature_factor: Factor | None
    """Kt; null if the chain is unusable at the temperature."""
    offset_link_factor: Factor
    """Ko, the part of the allowable load that the links leave."""
    motor: MotorMotion | None = None
    """How the motor moves the load; null without the motor cases."""
    geared_speed: Speed | None = None
    """The chain speed that the motor gives; set only when it disagrees with `chain_speed`."""
    reconciled: Reconciled | None = None
    """Set when speed, teeth and motor ratio disagree, and making them agree raises the design tension."""
