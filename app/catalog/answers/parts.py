"""Attachments, sprockets and tools, for one chain or all; and the diameters of any sprocket."""

from dataclasses import dataclass
from math import isclose

from pydantic import Field

from ...fields.types import Model, PartNumber, Pitch, Teeth
from ...problems import InvalidInput
from ..entries import Attachment, ListedSprocket, Tool
from ..index import Catalog
from .computed_sprocket import ComputedSprocket, compute_sprocket
from .listing import Listing
from .search import PITCH_TOLERANCE


@dataclass(frozen=True, slots=True, kw_only=True)
class AttachmentList(Listing):
    """Attachments and their options."""

    items: tuple[Attachment, ...]
    """The attachments, special holes, press nuts and extended pins."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ToolList(Listing):
    """Disassembly tools."""

    items: tuple[Tool, ...]
    """The tools."""


class SprocketFilter(Model):
    """With `teeth` and either `chain` or `pitch`, the answer has computed diameters too."""

    chain: PartNumber | None = Field(None, examples=["RS60-1"])
    """Part number of a chain, in any spelling."""
    pitch: Pitch | None = None
    """Chain pitch, in place of `chain`."""
    teeth: Teeth | None = Field(None, examples=[15])
    """Sprocket teeth."""


@dataclass(frozen=True, slots=True, kw_only=True)
class SprocketList(Listing):
    """Listed sprockets, and computed diameters."""

    computed: ComputedSprocket | None
    """The diameters, when `teeth` is given with `chain` or `pitch`."""
    items: tuple[ListedSprocket, ...]
    """The special sprockets that the sources list. Standard sprockets are computed, not listed."""


def attachments(catalog: Catalog, number: str | None) -> AttachmentList:
    items = catalog.attachments_for(catalog.resolve(number)) if number else catalog.attachments
    return AttachmentList(items=items, total=len(items), catalog_version=catalog.version)


def tools(catalog: Catalog, number: str | None) -> ToolList:
    items = catalog.tools_for(catalog.resolve(number)) if number else catalog.tools
    return ToolList(items=items, total=len(items), catalog_version=catalog.version)


def sprockets(catalog: Catalog, wanted: SprocketFilter) -> SprocketList:
    if wanted.chain and wanted.pitch:
        raise InvalidInput("Give only one of chain and pitch.", "/chain", "/pitch")
    chain = catalog.resolve(wanted.chain) if wanted.chain else None
    if chain and chain.leaf and wanted.teeth:
        raise InvalidInput(f"{chain.part_number} is leaf chain, which runs over sheaves: it has no sprocket.", "/chain")
    pitch = chain.pitch if chain else wanted.pitch
    items = tuple(
        sprocket
        for sprocket in (catalog.sprockets_for(chain) if chain else catalog.sprockets)
        if wanted.teeth in (None, sprocket.teeth) and (not pitch or _has_pitch(catalog, sprocket, pitch))
    )
    computed = compute_sprocket(catalog, chain, pitch, wanted.teeth) if pitch and wanted.teeth else None
    return SprocketList(computed=computed, items=items, total=len(items), catalog_version=catalog.version)


def _has_pitch(catalog: Catalog, sprocket: ListedSprocket, pitch: float) -> bool:
    return any(isclose(catalog.chains[number].pitch, pitch, rel_tol=PITCH_TOLERANCE) for number in sprocket.fits)
