"""Chain length for two sprockets, from a center distance or from a link count."""

from ..catalog.index import Catalog
from ..fields.errors import exactly_one
from ..fields.types import Length, Links, Model, PartNumber, Pitch, Teeth, example
from ..sizing.bill import bill_of
from ..sizing.chain import find_chain, pitch_of
from ..sizing.sprockets import FEWEST_RATED, check_small_sprocket
from ..sizing.tips import Tips
from ..units import LENGTH
from ..worksheet import Warnings, Worksheet
from .parts.long_span import check_own_weight
from .parts.sprocket_pair import FittedChain, both_sprockets, fit_chain, link_step


class LengthRequest(Model):
    """Two sprockets, and either how far apart they are or how long their chain is."""

    model_config = example(chain="RS60", driver_teeth=15, driven_teeth=45, center_distance="220 mm")

    chain: PartNumber | None = None
    """Part number, in any spelling. Give this or `pitch`."""
    pitch: Pitch | None = None
    """Pitch, for a chain that the catalog lacks."""
    driver_teeth: Teeth
    """Teeth of the driving sprocket."""
    driven_teeth: Teeth
    """Teeth of the driven sprocket."""
    center_distance: Length | None = None
    """Distance between the shafts. Give this or `links`."""
    links: Links | None = None
    """Links in the chain."""
    offset_link: bool = False
    """Whether the chain may hold a one-pitch offset link, and so have an odd count."""


def calculate(request: LengthRequest, catalog: Catalog, ws: Worksheet) -> FittedChain:
    """Chain length.

    Links, true center distance, sprocket diameters and wrap angles for two sprockets. The count is rounded up to an
    even number, unless an offset link is allowed and the chain has one.
    """
    exactly_one(request, "center_distance", "links")
    chain = find_chain(catalog, request.chain)
    pitch = pitch_of(ws, chain, request.pitch)
    z1 = ws.given("z1", "Driver teeth", request.driver_teeth)
    z2 = ws.given("z2", "Driven teeth", request.driven_teeth)
    if request.center_distance is not None:
        ws.given("C", "Center distance asked for", request.center_distance, LENGTH)
    step = link_step(ws, chain, request.offset_link)
    fitted = fit_chain(
        ws,
        chain,
        Tips.of(catalog, chain, pitch),
        z1,
        z2,
        step,
        center_distance=request.center_distance,
        links=request.links or 0,
    )
    if request.links not in (None, fitted.links):
        ws.warn(
            Warnings.LINKS_ROUNDED_UP,
            f"{request.links} links would need an offset link, so the answer is for {fitted.links}.",
        )
    check_small_sprocket(ws, chain, min(z1, z2), FEWEST_RATED)
    check_own_weight(ws, catalog, chain, fitted.center_distance, pitch)
    fitted.bill = bill_of(ws, catalog, chain, pitch, fitted.links, both_sprockets(z1, z2))
    return fitted
