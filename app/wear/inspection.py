"""Whether a chain is worn out, from its length over a counted number of links."""

from dataclasses import dataclass
from math import isclose
from typing import Annotated, Literal

from pydantic import Field

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.stated import stated
from ..fields.types import BARE, Count, Length, Links, Model, PartNumber, Pitch, Teeth, example
from ..formulas import wear
from ..formulas.geometry import chain_length
from ..problems import InvalidInput
from ..sizing.chain import find_chain, has_pitch, pitch_of
from ..sizing.elongation import ORDINARY_LIMIT, TIGHT_LIMIT, elongation_limit, why_no_limit
from ..units import LENGTH
from ..worksheet import Basis, Check, Checks, Warnings, Worksheet, at_most

WearVerdict = Literal["serviceable", "worn_out", "undecided"]

_SHORTEST = 100.0  # mm; over less, a millimeter is more than 1 %
_IMPLAUSIBLE = 2 * ORDINARY_LIMIT


class InspectionRequest(Model):
    """A length of taut chain, measured from a point on one pin to the same point on another."""

    model_config = example(chain="RS60", links=20, measured_length="387 mm", large_sprocket_teeth=45, hours=4000)

    chain: PartNumber | None = None
    """Part number, in any spelling. Give this or `pitch`."""
    pitch: Pitch | None = None
    """Pitch when new, for a chain that the catalog lacks. Beside a named chain, it must agree to within 0.5 %."""
    links: Links
    """Pitches within the measured length: one fewer than the pins, if both end pins are counted."""
    measured_length: Length
    """Length over those links, with the chain pulled taut."""
    large_sprocket_teeth: Teeth | None = None
    """Teeth of the largest sprocket. From 67 teeth up they lower the limit."""
    fixed_centers: bool = False
    """Whether nothing can take up the slack."""
    chains: Count = 1
    """Chains that run side by side."""
    hours: Annotated[float, Field(ge=0.001, le=1_000_000), BARE] | None = None
    """Hours that the chain has run since it was new."""
    limit_percent: Annotated[float, Field(ge=0.1, le=10), BARE] | None = None
    """Elongation at which its maker says to replace it, in place of ours. Lambda and leaf chain need it."""


@dataclass(slots=True, kw_only=True)
class Inspection:
    """How worn a chain is."""

    chain: str | None
    """Canonical number of the chain, if one was given."""
    pitch: Length
    """Pitch when new."""
    nominal_length: Length
    """Length of the measured links when new."""
    elongation_percent: float
    """How much longer they are now."""
    limit_percent: float | None
    """Elongation at which the chain is worn out; null where no source gives it."""
    replace_at_length: Length | None
    """Length over the same links at which to replace the chain."""
    verdict: WearVerdict
    """`undecided` with no limit, or with a pitch that is not the named chain's."""
    remaining_hours: float | None
    """Running hours to the limit, on a straight line from new. It needs `hours`, a limit and some wear."""
    remaining_hours_basis: Basis | None
    """How far to trust `remaining_hours`."""


def calculate(request: InspectionRequest, catalog: Catalog, ws: Worksheet) -> Inspection:
    """Wear inspection.

    A chain's elongation from a measured length, held against the limit at which it is worn out. It judges elongation
    alone, and not cracks, stiff joints, rust or worn sprockets.
    """
    chain = find_chain(catalog, request.chain)
    pitch = _pitch(ws, chain, request.pitch)
    nominal = ws.compute(
        chain_length, pitch, ws.given("L", "Links measured", request.links), symbol="l0", description="Length when new"
    )
    elongation = _elongation(ws, request, pitch, nominal)
    limit = _limit(ws, request, chain)
    verdict = _verdict(ws, chain, elongation, limit)
    replace_at = ws.compute(wear.replacement_length, nominal, limit) if limit else None
    remaining = _remaining_hours(ws, request.hours, elongation, limit) if request.hours and limit else None
    return Inspection(
        chain=chain.part_number if chain else None,
        pitch=pitch,
        nominal_length=nominal,
        elongation_percent=elongation,
        limit_percent=limit,
        replace_at_length=replace_at,
        verdict="undecided" if chain and not has_pitch(chain, pitch) else verdict,
        remaining_hours=remaining,
        remaining_hours_basis=None if remaining is None else "estimated",
    )


def _pitch(ws: Worksheet, chain: Chain | None, given: float | None) -> float:
    """The named chain's, unless another is given. One that is only rounded, 15.9 for 15.875 mm, would hide wear."""
    if chain and given is not None and has_pitch(chain, given):
        pitch_of(ws, chain, given, symbol="p′")
        return pitch_of(ws, chain, None)
    return pitch_of(ws, chain, given)


def _elongation(ws: Worksheet, request: InspectionRequest, pitch: float, nominal: float) -> float:
    measured = ws.given("lm", "Measured length", request.measured_length, LENGTH)
    error = ws.compute(wear.measuring_error, nominal)
    if not at_most(nominal - error, measured):
        detail = (
            f"{request.links} links of {pitch:g} mm pitch are {nominal:g} mm long when new, and chain does not shrink. "
            f"{measured:g} mm is {measured / pitch:.2f} pitches: count the links again, and check the pitch."
        )
        raise InvalidInput(detail, "/measured_length", "/links")
    if nominal < _SHORTEST:
        message = "Over {value} of chain, a small error in measuring is a large one in elongation. Measure more links."
        ws.warn(Warnings.MEASUREMENT_DOUBTFUL, message, nominal, kind=LENGTH)
    if at_most(measured, nominal + error):
        message = "The length is within measuring error, {value}, of the length when new, so it shows no rate of wear."
        ws.warn(Warnings.NO_MEASURABLE_WEAR, message, error, kind=LENGTH)
    if measured < nominal or isclose(measured, nominal):
        return ws.assume("e", "Elongation, in percent", 0.0, source="The chain is no longer than when new")
    elongation = ws.compute(wear.elongation, measured, nominal)
    if elongation > _IMPLAUSIBLE:
        message = (
            "An elongation of {value} % is more than wear usually leaves: count the links again, and check the pitch."
        )
        ws.warn(Warnings.MEASUREMENT_DOUBTFUL, message, elongation)
    return elongation


def _limit(ws: Worksheet, request: InspectionRequest, chain: Chain | None) -> float | None:
    teeth = request.large_sprocket_teeth
    if teeth is not None:
        ws.given("z", "Large sprocket's teeth", teeth)
    if request.limit_percent is None:
        limit = elongation_limit(ws, chain, teeth, fixed_centers=request.fixed_centers, chains=request.chains)
        if limit is not None:
            _state_assumptions(ws, request, limit)
        return limit
    ours = elongation_limit(Worksheet(), chain, teeth, fixed_centers=request.fixed_centers, chains=request.chains)
    if ours is not None:
        ws.warn_if_higher("limit_percent", request.limit_percent, ours)
    elif teeth is not None and not (chain and chain.leaf):
        # A sprocket takes no more elongation from a lube-free chain than from any other.
        ws.warn_if_higher("limit_percent", request.limit_percent, wear.limit_by_teeth(teeth))
    return ws.given("emax", "Elongation limit, in percent", request.limit_percent)


def _state_assumptions(ws: Worksheet, request: InspectionRequest, limit: float) -> None:
    """What was left out of the request, and would have lowered the limit."""
    if request.chain is None:
        message = "The limit is for lubricated single-pitch chain. For any other, give chain or limit_percent."
        ws.warn(Warnings.WEAR_LIMIT_ASSUMED, message)
    if request.large_sprocket_teeth is None:
        most = ws.compute(wear.most_teeth, limit)
        ws.assume("z", "Most teeth of the large sprocket", most, source="No large_sprocket_teeth given")
        message = "The limit holds on sprockets of up to {limit} teeth. For a larger one, give large_sprocket_teeth."
        ws.warn(Warnings.WEAR_LIMIT_ASSUMED, message, limit=most)
    left_out = [name for name in ("fixed_centers", "chains") if name not in stated(request)]
    if left_out and limit > TIGHT_LIMIT:
        ws.assume("n", "Chains, with slack that can be taken up", 1, source=f"No {' or '.join(left_out)} given")


def _verdict(ws: Worksheet, chain: Chain | None, elongation: float, limit: float | None) -> WearVerdict:
    if limit is None:
        ws.undecided(Checks.ELONGATION, why_no_limit(chain) or "", "limit_percent")
        return "undecided"
    worn = at_most(limit, elongation)
    message = "The elongation, {value} %, must be below the {limit} % at which the chain is worn out."
    ws.checks.append(Check(Checks.ELONGATION, not worn, message, elongation, limit, elongation / limit))
    return "worn_out" if worn else "serviceable"


def _remaining_hours(ws: Worksheet, hours: float, elongation: float, limit: float) -> float | None:
    ws.given("t", "Hours run", hours)
    return ws.compute(wear.remaining_hours, hours, elongation, limit, basis="estimated") if elongation else None
