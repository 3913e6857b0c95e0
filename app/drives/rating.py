"""The power rating of a drive chain on its small sprocket."""

from dataclasses import dataclass
from math import inf

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.drives.curves import Curve, RatingCell, curve_of, speed_limit_name
from app.fields.types import Model, PartNumber, Power, Rpm, Speed, Teeth, Temperature, example
from app.formulas import geometry, rating
from app.formulas.slow_speed import derated_load
from app.formulas.sources import LAMBDA_CATALOG, SELECTION_GUIDE
from app.formulas.transmission import power_at_load
from app.problems import MissingData, OutOfRange
from app.sizing.chain import is_drive_chain, pitch_of
from app.sizing.own_figures import OwnRange
from app.sizing.slow_speed import find_offset_link_factor
from app.sizing.temperature import temperature_factor
from app.units import POWER, TEMPERATURE
from app.worksheet import Basis, Factor, Warnings, Worksheet

OFFSET_LINK_RATING = 0.8
TABLES_HOLD_TO = 60.0  # °C; Lambda Chain catalog, Lube Free Drive Chain, 1-1
LOAD_GOVERNS = "The rating, {value}, is more than the allowable load permits at this speed: {limit} governs."

_OFFSET_LINK_SOURCE = f"{SELECTION_GUIDE}, notes to Table 6"
_STRAND_SOURCE = f"{SELECTION_GUIDE}, Table 1"
_LAMBDA_STRAND_SOURCE = f"{LAMBDA_CATALOG}, Lube Free Drive Chain, step 4"


class RatingPoint(Model):
    chain: PartNumber
    """Part number, in any spelling."""
    teeth: Teeth
    """Teeth of the small sprocket."""
    rpm: Rpm
    """Speed of the small sprocket."""
    temperature: Temperature | None = None
    """Temperature of the chain. Left out, it is room temperature; heat-resistant chain needs it."""
    offset_link: bool = False
    """Whether the chain holds a one-pitch offset link, which leaves 80 % of the rating."""


class RatingRequest(OwnRange, RatingPoint):
    """A chain, and the small sprocket that it runs on."""

    model_config = example(chain="RS40-LMD-1", teeth=18, rpm=300)


@dataclass(slots=True)
class ChainRating:
    """What a chain can transmit."""

    chain: str
    """The chain's canonical part number."""
    power: Power
    """Rated power of the whole chain, after every factor. Hold it against the power times the service factor."""
    chain_speed: Speed
    """Speed of the chain."""
    basis: Basis
    """`printed` in a table, `interpolated` between its cells, or `modelled` from an equation or modelled cells."""
    source: str
    """The table or the equations."""
    cells: list[RatingCell]
    """The table's cells that were used; empty when an equation was."""
    single_strand_power: Power
    """Rating of one strand, before any factor."""
    strand_factor: Factor
    """What the strands carry together, as a multiple of one."""
    offset_link_factor: Factor
    """What an offset link leaves."""
    temperature_factor: Factor
    """What the temperature leaves."""
    max_rpm: float
    """Highest speed at which the chain is rated on this sprocket."""


def calculate(request: RatingRequest, catalog: Catalog, ws: Worksheet) -> ChainRating:
    """Power rating.

    What a drive chain can transmit on its small sprocket, with the table cells or the equations behind the figure.
    Outside the rated teeth, speeds or temperatures there is no rating, and the request is refused.
    """
    chain = catalog.resolve(request.chain)
    curve = curve_of(catalog, chain)
    if curve is None or not is_drive_chain(chain):
        raise MissingData(why_unrated(chain), "/chain")
    pitch = pitch_of(ws, chain, None)
    z = ws.given("z", "Teeth of the small sprocket", request.teeth)
    n = ws.given("n", "Speed of the small sprocket, rpm", request.rpm)
    speed = ws.compute(geometry.chain_speed, pitch, z, n)
    if curve.power(z, n) is None:
        raise off_the_curve(chain, curve, z, n, "/teeth", "/rpm")
    left = temperature_factor(ws, catalog, chain, request.temperature, request)
    if left is None or not ws.passed:
        limit = ws.checks[-1].encoded("si")["message"]
        raise OutOfRange(f"{chain.part_number} has no rating at this temperature. {limit}", "/temperature")
    if request.offset_link and "one_pitch" not in chain.offset_links:
        message = f"No one-pitch offset link is listed for {chain.part_number}. The rating is cut as if it had one."
        ws.warn(Warnings.NO_OFFSET_LINK, message)
    warn_if_hot(ws, chain, request.temperature)
    rated = rate(ws, chain, curve, z, n, speed, request.offset_link, left)
    _warn_if_overloaded(ws, catalog, chain, rated, request.offset_link)
    if n < curve.slowest_rpm:
        message = "Below {limit} rpm a drive must also pass the slow-speed method, which /v1/drives/check applies."
        ws.warn(Warnings.BELOW_RATED_SPEED, message, n, curve.slowest_rpm)
    return rated


def _warn_if_overloaded(ws: Worksheet, catalog: Catalog, chain: Chain, rated: ChainRating, offset_link: bool) -> None:
    """At a crawl, and sooner with an offset link, a rating can imply more tension than the chain is allowed."""
    if chain.allowable_load is None:
        return
    offset = find_offset_link_factor(catalog, offset_link)
    load = derated_load(chain.allowable_load, rated.temperature_factor.value, offset.value)
    at_load = power_at_load(load, rated.chain_speed)
    if at_load < rated.power:
        ws.warn(Warnings.ALLOWABLE_LOAD_GOVERNS, LOAD_GOVERNS, rated.power, at_load, POWER)


def rate(
    ws: Worksheet, chain: Chain, curve: Curve, z: int, n: float, speed: float, offset_link: bool, left: Factor
) -> ChainRating:
    """Work the rating at a point on the curve. `left` is the temperature factor."""
    single, basis, cells = curve.work(ws, z, n)
    strands = _strand_factor(chain)
    ws.look_up("Km", "Multi-strand factor", strands.value, source=strands.source)
    offset = offset_rating_factor(ws, offset_link)
    power = ws.compute(rating.rated_power, single, strands.value, offset.value, left.value)
    return ChainRating(
        chain.part_number, power, speed, basis, curve.source, cells, single, strands, offset, left, curve.highest_rpm(z)
    )


def offset_rating_factor(ws: Worksheet, offset_link: bool) -> Factor:
    left = OFFSET_LINK_RATING if offset_link else 1.0
    ws.look_up("Kol", "Offset-link factor on the rating", left, source=_OFFSET_LINK_SOURCE)
    return Factor(left, "printed", _OFFSET_LINK_SOURCE)


def _strand_factor(chain: Chain) -> Factor:
    source = _LAMBDA_STRAND_SOURCE if chain.lube_free else _STRAND_SOURCE
    return Factor(chain.rating.strand_factor if chain.rating else 1.0, "printed", source)


def why_unrated(chain: Chain) -> str:
    if not is_drive_chain(chain):
        return f"{chain.part_number} is conveyor chain: it has no power rating, and is not offered for drives."
    advice = " Below 50 m/min, /v1/drives/check sizes it by its allowable load." if chain.allowable_load else ""
    return f"No source gives a power rating for {chain.part_number}.{advice}"


def off_the_curve(chain: Chain, curve: Curve, z: int, n: float, teeth_at: str, rpm_at: str) -> OutOfRange:
    """The refusal for a point at which the chain has no rating."""
    name = chain.part_number
    if z not in curve.teeth:
        return OutOfRange(f"{name} is rated from {curve.teeth[0]} to {curve.teeth[-1]} teeth, not at {z}.", teeth_at)
    speed, highest = geometry.chain_speed(chain.pitch, z, n), curve.highest_rpm(z)
    if curve.speed_limit < inf and speed > curve.top_speed:
        limit = speed_limit_name(chain, curve)
        return OutOfRange(
            f"{name} would run at {speed:.5g} m/min, past its {limit} of {curve.speed_limit:g} m/min. "
            f"On {z} teeth it is rated up to {highest:.5g} rpm.",
            rpm_at,
        )
    return OutOfRange(
        f"The table of {name} has no cells around {n:g} rpm at {z} teeth: it ends at {highest:g}.", rpm_at
    )


def warn_if_hot(ws: Worksheet, chain: Chain, temperature: float | None) -> None:
    """Lube-free chain runs hotter than its tables are stated for."""
    if temperature and temperature > TABLES_HOLD_TO and chain.lube_free and chain.temperature_rule == "range":
        message = "The kW tables are stated up to {limit}. At {value} the chain is rated in full, but may wear faster."
        ws.warn(Warnings.ABOVE_RATED_TEMPERATURE, message, temperature, TABLES_HOLD_TO, TEMPERATURE)
