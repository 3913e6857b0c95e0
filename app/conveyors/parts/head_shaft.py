"""The head shaft and the loop of chain, and the catalog's notes on sprockets."""

from dataclasses import dataclass

from ...catalog.records import Chain
from ...fields.types import Distance, Length, Torque
from ...formulas import conveyor_parts, geometry
from ...problems import ImpossibleGeometry
from ...sizing.bill import BillLine, SprocketOrder, bill_of
from ...sizing.chain import needed
from ...sizing.tips import Tips
from ...units import LENGTH
from ...worksheet import Check, Checks, Warnings
from ...worksheet.numerals import short
from .chains import has_inferred_pitch, settled
from .duty import Conveyor, Pull

_WIDE_STRANDS_FROM = 38.0  # mm of pitch: RF2060-2 and larger; Lambda Chain catalog, double-strand top rollers, note 2
_GUIDED_SERIES = "lmc-tg"


@dataclass(slots=True)
class HeadShaft:
    """The head shaft and the loop of chain, on two equal sprockets."""

    teeth: int
    """Teeth of each sprocket."""
    pitch_diameter: Length
    """Diameter of the circle through the chain's pins."""
    rpm: float
    """Speed of the shaft."""
    torque: Torque
    """Torque for all the chains, with no help from the return run."""
    links: int
    """Links in each chain: an even count that the attachment spacing divides."""
    chain_length: Distance
    """Length of each chain."""
    max_hub_diameter: Length | None
    """Largest hub that clears the chain, where the catalog gives one."""


def head_shaft(conveyor: Conveyor, pull: Pull, spacing: int | None = None) -> HeadShaft | None:
    """None unless the teeth are given. `spacing` is the links from one attachment to the next."""
    ws, chain, teeth, length = conveyor.ws, conveyor.chain, conveyor.request.teeth, pull.length
    if teeth is None:
        return None
    ws.section("Sprockets")
    pitch = needed(conveyor.pitch, "pitch", chain)
    if chain and conveyor.own.pitch is None and has_inferred_pitch(chain):
        message = "The pitch, {value}, is inferred, and rpm, torque and links rest on it. Confirm it, or give pitch."
        ws.warn(Warnings.PITCH_INFERRED, message, pitch, kind=LENGTH)
    engaging = _engaging_teeth(conveyor, ws.given("z", "Sprocket teeth", teeth))
    diameter = ws.compute(geometry.pitch_diameter, pitch, engaging)
    outside = Tips.of(conveyor.catalog, chain, pitch * engaging / teeth).envelope(teeth)
    if outside >= 1000 * length:
        detail = f"Sprockets of {short(outside)} mm outside diameter would touch on a conveyor of {length:.6g} m."
        raise ImpossibleGeometry(detail, "/teeth")
    rpm = ws.compute(conveyor_parts.shaft_rpm, conveyor.duty.speed, pitch, engaging)
    torque = ws.compute(conveyor_parts.shaft_torque, pull.tension, diameter)
    exact = ws.compute(conveyor_parts.loop_links, length, pitch, engaging)
    links = ws.compute(geometry.whole_links, exact, ws.compute(conveyor_parts.link_multiple, spacing or 1), symbol="Ln")
    loop = ws.compute(conveyor_parts.loop_length, pitch, links)
    if chain:
        _check_teeth(conveyor, chain, teeth)
    hub = _check_hub(conveyor, _largest_hub(conveyor, chain, teeth, diameter) if chain else None)
    return HeadShaft(teeth, diameter, rpm, torque, links, loop, hub)


def bill_for(conveyor: Conveyor, shaft: HeadShaft | None) -> list[BillLine] | None:
    if shaft is None or conveyor.pitch is None:
        return None
    request, chain = conveyor.request, conveyor.chain
    sprockets = [SprocketOrder("Head and tail sprocket", shaft.teeth, 2, "RS type, " if request.rs_sprocket else "")]
    loop = conveyor.ws, conveyor.catalog, chain, conveyor.pitch, shaft.links
    return bill_of(*loop, sprockets, chains=request.chains, given_mass=request.mass_per_length)


def _engaging_teeth(conveyor: Conveyor, teeth: int) -> float:
    ws, chain = conveyor.ws, conveyor.chain
    if not conveyor.request.rs_sprocket or (chain and chain.form == "single_pitch"):
        return teeth
    if chain and not settled(conveyor.catalog, chain, "sprocket", _fits_rs_sprocket):
        ws.check(Checks.SPROCKET_TYPE, False, "Of the longer pitches, only S roller double pitch fits an RS sprocket.")
    elif chain and _has_wide_strands(chain):
        ws.check(Checks.SPROCKET_TYPE, False, "Its strands lie further apart than the rows of an RS sprocket.")
    message = "Double pitch chain on an RS sprocket needs {limit} teeth or more; it has {value}."
    ws.check_at_least(Checks.RS_SPROCKET_TEETH, message, teeth, _least_rs_teeth(conveyor))
    return ws.compute(conveyor_parts.engaging_teeth, teeth)


def _fits_rs_sprocket(chain: Chain) -> bool:
    return chain.form == "double_pitch" and chain.roller not in ("R", "F")


def _has_wide_strands(chain: Chain) -> bool:
    return chain.strands > 1 and chain.transfer_roller is not None and chain.pitch > _WIDE_STRANDS_FROM


def _least_rs_teeth(conveyor: Conveyor) -> float:
    return conveyor.catalog.tables["sprocket-notes"].number("min_teeth", kind="double_pitch_on_rs_sprocket") or 0


def _check_teeth(conveyor: Conveyor, chain: Chain, teeth: int) -> None:
    ws = conveyor.ws
    if chain.min_teeth is not None:
        message = "The sprocket needs {limit} teeth or more; it has {value}."
        ws.check_at_least(Checks.MIN_TEETH, message, teeth, chain.min_teeth)
    if chain.form != "double_pitch" or conveyor.request.rs_sprocket:
        return
    transfer = chain.transfer_roller
    if transfer and (transfer.kind == "double_plus" or (transfer.kind == "top" and chain.roller == "R")):
        message = "Standard teeth strike this chain's transfer rollers: use its special sprockets."
        ws.warn(Warnings.SPECIAL_SPROCKET, message)
    elif _has_wide_strands(chain):
        message = "Its strands lie further apart than a standard sprocket's rows: use special ones."
        ws.warn(Warnings.SPECIAL_SPROCKET, message)
    else:
        message = (
            "The teeth are taken as the engaging teeth of a double pitch sprocket. A standard RS sprocket fits only "
            "S rollers, and needs {limit} teeth or more: set rs_sprocket for one."
        )
        ws.warn(Warnings.DOUBLE_PITCH_SPROCKET, message, limit=_least_rs_teeth(conveyor))


def _largest_hub(conveyor: Conveyor, chain: Chain, teeth: int, diameter: float) -> float | None:
    ws, notes = conveyor.ws, conveyor.catalog.tables["sprocket-notes"]
    if chain.top and chain.top.kind == "snap_cover":
        kind = "snap_cover"
    elif chain.transfer_roller and chain.transfer_roller.kind.startswith("outboard"):
        kind = "outboard"
    else:
        return None
    row = notes.row(kind=kind, size=chain.size, teeth=teeth)
    if row and isinstance(hub := row["max_hub_diameter"], int | float):
        if row["sprocket"]:
            ws.warn(Warnings.SPECIAL_SPROCKET, f"A standard hub strikes the outboard rollers: use {row['sprocket']}.")
        return ws.look_up("Dh", "Largest hub diameter", hub, LENGTH, source=notes.source)
    clearance = notes.number("hub_clearance", kind=kind, size=chain.size, teeth=None)
    if clearance is None:
        return None
    ws.look_up("S2", "Hub clearance, 2S", clearance, LENGTH, source=notes.source)
    return ws.compute(conveyor_parts.largest_hub, diameter, clearance)


def _check_hub(conveyor: Conveyor, ours: float | None) -> float | None:
    """Hold the hub against the caller's limit or ours, and return that limit."""
    ws, hub, given = conveyor.ws, conveyor.request.hub_diameter, conveyor.own.max_hub_diameter
    if given is not None and ours is not None:
        ws.warn_if_higher("max_hub_diameter", given, ours, LENGTH)
    largest = given or ours
    if hub is not None and largest is not None:
        message = "The hub, {value}, must be no larger than {limit} to clear the chain."
        ws.check_at_most(Checks.HUB_CLEARANCE, message, hub, largest, LENGTH)
    elif largest is not None:
        message = "The hub must be no larger than {limit} to clear the chain. Give hub_diameter."
        ws.checks.append(Check(Checks.HUB_CLEARANCE, None, message, None, largest, None, LENGTH, "hub_diameter"))
        ws.warn(Warnings.HUB_CLEARANCE_UNCHECKED, message, limit=largest, kind=LENGTH)
    elif hub is not None or (conveyor.chain and conveyor.chain.series == _GUIDED_SERIES):
        reason = "The hub must clear the chain and its attachments, and no source gives its limit."
        ws.undecided(Checks.HUB_CLEARANCE, reason, "max_hub_diameter", Warnings.HUB_CLEARANCE_UNCHECKED)
    return largest
