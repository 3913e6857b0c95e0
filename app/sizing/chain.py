"""The chain that a calculation is about: a catalog chain, the caller's own figures, or some of each."""

from math import isclose
from typing import TypeVar

from ..catalog.index import Catalog
from ..catalog.per_chain import per_chain
from ..catalog.records import Chain
from ..problems import InvalidInput, MissingData, OutOfRange
from ..units import LENGTH, MASS_PER_LENGTH, SPEED, Kind
from ..worksheet import Check, Checks, Worksheet
from ..worksheet.sheet import CALLER
from . import stand_ins
from .stand_ins import Sourced

T = TypeVar("T")

SAME_PITCH = 0.005


def find_chain(catalog: Catalog, part_number: str | None, pointer: str = "/chain") -> Chain | None:
    """The named chain; None when the caller describes one by its figures alone."""
    return None if part_number is None else catalog.resolve(part_number, pointer)


def is_drive_chain(chain: Chain) -> bool:
    return "drive" in chain.applications and chain.attachment is None


def is_unbranded(chain: Chain) -> bool:
    """Whether it is a standard's plain steel chain, whose allowable load and links depend on who makes it."""
    if chain.allowable_load or chain.lube_free or chain.corrosion_class or chain.leaf:
        return False
    return chain.unbranded or (is_drive_chain(chain) and "lifting" not in chain.applications)


def listed(chain: Chain | None, field: str, value: float | None) -> Sourced | None:
    """The figure that the chain's record has in `field`, with its own table."""
    return None if chain is None or value is None else Sourced(value, "printed", chain.source_of(field))


def figure(
    ws: Worksheet,
    symbol: str,
    description: str,
    kind: Kind,
    chain: Chain | None,
    ours: Sourced | None,
    field: str,
    given: float | None,
    *,
    lower_is_kinder: bool = False,
) -> Sourced | None:
    """The figure given in `field` if there is one, which warns if it is kinder than ours; or else ours."""
    if given is not None:
        if ours:
            (ws.warn_if_lower if lower_is_kinder else ws.warn_if_higher)(field, given, ours.value, kind)
        return Sourced(ws.given(symbol, description, given, kind), "given", CALLER)
    if ours and (ws.explain or ours.basis == "estimated"):
        whose = f"{description} of {chain.part_number}" if chain else description
        ws.look_up(symbol, whose, ours.value, kind, source=ours.source, basis=ours.basis)
    return ours


def needed(value: T | None, field: str, chain: Chain | None, at: str = "") -> T:
    """`value`, or a refusal that asks for the request's `field`."""
    if value is not None:
        return value
    if chain is None:
        raise InvalidInput(
            f"Give chain, or {field} for a chain that the catalog lacks.", f"{at}/chain", f"{at}/{field}"
        )
    if chain.leaf:
        raise OutOfRange(
            f"{chain.part_number} is leaf chain, which no sprocket can drive: it serves lifts.", f"{at}/chain"
        )
    raise MissingData(f"No source gives this figure for {chain.part_number}: give {field}.", f"{at}/{field}")


def has_pitch(chain: Chain, pitch: float) -> bool:
    return isclose(pitch / chain.pitch, 1, rel_tol=0, abs_tol=SAME_PITCH + 1e-9)


def pitch_of(ws: Worksheet, chain: Chain | None, given: float | None, at: str = "", symbol: str = "p") -> float:
    """The caller's pitch, which must be the named chain's too; or else the chain's."""
    if given is None:
        chain = needed(chain, "pitch", chain, at)
        if ws.explain:
            ws.look_up(symbol, f"Pitch of {chain.part_number}", chain.pitch, LENGTH, source=chain.source_of("pitch"))
        return chain.pitch
    if chain:
        message = f"The given pitch, {{value}}, must be within 0.5 % of that of {chain.part_number}, {{limit}}."
        ws.checks.append(Check(Checks.PITCH, has_pitch(chain, given), message, given, chain.pitch, None, LENGTH))
    return ws.given(symbol, "Pitch", given, LENGTH)


def find_mass(catalog: Catalog, chain: Chain | None) -> Sourced | None:
    """The chain's listed mass per length, or its stand-in."""
    return _mass(catalog, chain) if chain else None


@per_chain
def _mass(catalog: Catalog, chain: Chain) -> Sourced | None:
    return listed(chain, "mass_per_length", chain.mass_per_length) or stand_ins.mass(catalog, chain)


def mass_of(ws: Worksheet, chain: Chain | None, ours: Sourced | None, given: float | None) -> float | None:
    found = figure(
        ws, "m", "Mass per length", MASS_PER_LENGTH, chain, ours, "mass_per_length", given, lower_is_kinder=True
    )
    return found.value if found else None


def check_speed(ws: Worksheet, chain: Chain | None, speed: float) -> None:
    """Hold a chain speed against the chain's own limit, where it has one."""
    if chain and chain.allowable_speed is not None:
        message = "The chain speed, {value}, must not exceed the chain's allowable speed, {limit}."
        ws.check_at_most(Checks.ALLOWABLE_SPEED, message, speed, chain.allowable_speed, SPEED)
