"""A chain's rating chart."""

from dataclasses import replace
from typing import Annotated

from pydantic import Field

from ..catalog.answers.lookup import find_chain
from ..fields.errors import together
from ..fields.types import LifeHours, Power, Rpm, Teeth, Temperature
from ..formulas.rating import RATED_HOURS
from ..views.drawings.chart import MAX_CURVES, Mark, draw_rating_chart
from .catalog_routes.caching import catalog_route
from .documents import VARY, svg_reply
from .endpoint import Call, Reply, UnitsQuery

_SVG = "image/svg+xml"
_AS_TEXT = "text/xml"
"""The same SVG, declared as text: openapi-python-client leaves out an answer whose only type is an image."""


class RatingChartQuery(UnitsQuery):
    """The curves to draw, and a duty point."""

    teeth: Annotated[tuple[Teeth, ...], Field(min_length=1, max_length=MAX_CURVES)] | None = None
    """Teeth of the small sprocket, a curve for each. Left out: 11, 15, 19, 25, 35 and 45."""
    rpm: Rpm | None = None
    """The duty point's speed, at the small sprocket. Give it with `power`."""
    power: Power | None = None
    """The duty point's design power, such as `7.5 kW`: the power times the service factor."""
    temperature: Temperature | None = None
    """Temperature of the chain, such as `180 °C`. Left out, it is room temperature; heat-resistant chain needs it."""
    offset_link: bool = False
    """Whether the chain holds a one-pitch offset link, which leaves 80 % of the rating."""
    life_hours: LifeHours = RATED_HOURS
    """The rollers' fatigue life, in hours, as a rating takes it. It is not wear life."""


def get_rating_chart(call: Call) -> Reply:
    """Draw a chain's rating chart.

    An SVG of rated power against rpm, with a curve for each tooth count and an optional duty point. A chain that has no
    rating is a 422.
    """
    query: RatingChartQuery = call.query
    chain = find_chain(call.catalog, call.path["part_number"])
    together(query, "rpm", "power")
    canvas = draw_rating_chart(
        call.catalog,
        chain,
        query.units,
        teeth=query.teeth,
        temperature=query.temperature,
        offset_link=query.offset_link,
        life_hours=query.life_hours,
        mark=Mark("Duty", query.rpm, query.power) if query.rpm and query.power else None,
    )
    reply = svg_reply(canvas, VARY)
    if call.header(b"accept").strip().lower() == _AS_TEXT:
        reply.media_type = f"{_AS_TEXT}; charset=utf-8".encode()
    return reply


_ROUTE = catalog_route(
    "/chains/{part_number}/rating-chart",
    get_rating_chart,
    None,
    RatingChartQuery,
    {"part_number": ("A drive chain's number, in any spelling.", "RS60-1")},
    media_types=(_SVG, _AS_TEXT),
)
ENDPOINTS = (replace(_ROUTE, returns=None, file_types=(_SVG,)),)
