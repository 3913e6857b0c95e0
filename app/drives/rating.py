"""The power rating of a drive chain on its small sprocket."""

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.types import LifeHours, Model, PartNumber, Rpm, Teeth, Temperature, example
from ..formulas import geometry
from ..formulas.rating import RATED_HOURS
from ..formulas.slow_speed import derated_load
from ..formulas.transmission import power_at_load
from ..problems import MissingData, OutOfRange
from ..sizing.chain import is_drive_chain, pitch_of
from ..sizing.own_figures import OwnRange
from ..sizing.slow_speed import find_offset_link_factor
from ..sizing.temperature import temperature_factor
from ..units import POWER
from ..worksheet import Warnings, Worksheet
from .parts.rated_power import LOAD_GOVERNS, ChainRating, off_the_curve, rate, warn_if_hot, why_unrated
from .parts.rating_curve import curve_of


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

    life_hours: LifeHours = RATED_HOURS
    """The rollers' fatigue life, in hours, which scales the roller-impact limit alone. It is not wear life. Lambda
    chain's tables do not scale, so any other life is refused there."""


def calculate(request: RatingRequest, catalog: Catalog, ws: Worksheet) -> ChainRating:
    """Power rating.

    What a drive chain can transmit on its small sprocket, with the table cells or the equations behind the figure.
    Outside the rated teeth, speeds or temperatures there is no rating, and the request is refused.
    """
    chain = catalog.resolve(request.chain)
    curve = curve_of(catalog, chain)
    if curve is None or not is_drive_chain(chain):
        raise MissingData(why_unrated(chain), "/chain")
    curve = curve.for_life(request.life_hours)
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
    offset = find_offset_link_factor(catalog, chain, offset_link)
    load = derated_load(chain.allowable_load, rated.temperature_factor.value, offset.value)
    at_load = power_at_load(load, rated.chain_speed)
    if at_load < rated.power:
        ws.warn(Warnings.ALLOWABLE_LOAD_GOVERNS, LOAD_GOVERNS, rated.power, at_load, POWER)
