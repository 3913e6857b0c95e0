"""A sprocket's outline, to cut."""

import re
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from ..fields.types import Length, Model, PartNumber, Teeth, any_case
from ..views.drawings.dxf import outline_dxf
from ..views.drawings.sprocket import profile_of, profile_svg
from .catalog_routes.caching import catalog_route
from .documents import VARY
from .endpoint import Call, Reply
from .negotiation import MEDIA_TYPES, negotiate

_SVG, _DXF = MEDIA_TYPES["svg"], MEDIA_TYPES["dxf"]
_AS_TEXT = "text/xml"
"""The same SVG, declared as text: openapi-python-client leaves out an answer whose only types are images."""
_POLICY = b"content-security-policy", b"default-src 'none'"

ProfileFormat = Literal["svg", "dxf"]


class SprocketDrawingQuery(Model):
    """The sprocket to draw."""

    chain: PartNumber = Field(examples=["12B-1"])
    """Part number of a single-pitch ANSI or B series chain, in any spelling."""
    teeth: Teeth = Field(examples=[17])
    """Sprocket teeth, from 8 to 150."""
    bore: Length | None = None
    """Diameter of the bore, such as `25 mm`. Left out, none is drawn."""
    format: Annotated[ProfileFormat, any_case(ProfileFormat)] | None = None
    """Left out, it is `svg`, unless the Accept header asks for DXF."""


def get_sprocket_drawing(call: Call) -> Reply:
    """Draw a sprocket to cut.

    The ISO or ANSI tooth form as one closed outline of arcs and lines, in millimeters and centered on the origin, with
    the bore if one is given. A form that no source gives, such as double pitch, is a 422.
    """
    query: SprocketDrawingQuery = call.query
    chain = call.catalog.resolve(query.chain)
    profile = profile_of(call.catalog, chain, query.teeth, query.bore)
    accept = call.header(b"accept")
    if (query.format or negotiate(accept, ("svg", "dxf"))) == "dxf":
        name = f"sprocket-{re.sub(r'[^A-Za-z0-9]+', '-', chain.part_number)}-{query.teeth}T.dxf"
        download = b"content-disposition", f'attachment; filename="{name}"'.encode()
        return Reply(outline_dxf(profile.edges, profile.bore), _DXF.encode(), headers=(download, *VARY))
    media_type = f"{_AS_TEXT}; charset=utf-8" if accept.strip().lower() == _AS_TEXT else _SVG
    return Reply(profile_svg(profile).encode(), media_type.encode(), headers=(_POLICY, *VARY))


_ROUTE = catalog_route(
    "/sprockets/drawing", get_sprocket_drawing, None, SprocketDrawingQuery, media_types=(_SVG, _DXF, _AS_TEXT)
)
ENDPOINTS = (replace(_ROUTE, returns=None, file_types=(_SVG, _DXF)),)
