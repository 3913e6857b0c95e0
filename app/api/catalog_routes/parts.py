"""The parts that fit a chain."""

from pydantic import Field

from ...catalog.answers import parts
from ...fields.types import Model, PartNumber
from ..endpoint import Call, UnitsQuery
from .caching import catalog_route


class ChainQuery(Model):
    """The chain to narrow a list to."""

    chain: PartNumber | None = Field(None, examples=["RS40-LMC"])
    """Part number of a chain, in any spelling. Left out, the list is whole."""


class PartsQuery(UnitsQuery, ChainQuery):
    """The chain that the parts fit."""


class SprocketsQuery(UnitsQuery, parts.SprocketFilter):
    """The chain or pitch, and the teeth."""


def list_attachments(call: Call) -> parts.AttachmentList:
    """List attachments.

    Attachments, special holes, press nuts and extended pins, with their dimensions, added mass and allowable load.
    """
    return parts.attachments(call.catalog, call.query.chain)


def list_sprockets(call: Call) -> parts.SprocketList:
    """List sprockets, or compute one.

    The special sprockets that the sources list. With `teeth` and either `chain` or `pitch`, `computed` has the
    diameters, the tooth width, whether it is stock, and its largest bore.
    """
    return parts.sprockets(call.catalog, call.query)


def list_tools(call: Call) -> parts.ToolList:
    """List tools.

    The tools that take chain apart.
    """
    return parts.tools(call.catalog, call.query.chain)


ENDPOINTS = (
    catalog_route("/attachments", list_attachments, parts.AttachmentList, PartsQuery),
    catalog_route("/sprockets", list_sprockets, parts.SprocketList, SprocketsQuery),
    catalog_route("/tools", list_tools, parts.ToolList, PartsQuery),
)
