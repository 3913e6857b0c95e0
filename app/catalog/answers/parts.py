"""Attachments, sprockets and tools, for one chain or all; and the diameters of any sprocket."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isclose

from pydantic import Field

from app.catalog.answers.listing import Listing
from app.catalog.answers.search import PITCH_TOLERANCE
from app.catalog.entries import Attachment, ListedSprocket, Tool
from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.fields.types import Length, Model, PartNumber, Pitch, Teeth
from app.formulas.formula import FORMULAS
from app.formulas.geometry import outside_diameter, pitch_diameter
from app.problems import InvalidInput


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
class ComputedSprocket:
    """A sprocket's diameters, from its pitch and teeth."""

    chain: str | None
    """Canonical number of the chain, if one was given."""
    pitch: Length
    """Chain pitch."""
    teeth: int
    """Sprocket teeth."""
    pitch_diameter: Length
    """p / sin(180°/z)."""
    outside_diameter: Length
    """p x (0.6 + cot(180°/z))."""
    source: str
    """Where the formulas are from."""
    cautions: tuple[str, ...]
    """What to know before using them."""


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
    computed = _computed(chain, pitch, wanted.teeth) if pitch and wanted.teeth else None
    return SprocketList(computed=computed, items=items, total=len(items), catalog_version=catalog.version)


def _has_pitch(catalog: Catalog, sprocket: ListedSprocket, pitch: float) -> bool:
    return any(isclose(catalog.chains[number].pitch, pitch, rel_tol=PITCH_TOLERANCE) for number in sprocket.fits)


def _computed(chain: Chain | None, pitch: float, teeth: int) -> ComputedSprocket:
    return ComputedSprocket(
        chain=chain.part_number if chain else None,
        pitch=pitch,
        teeth=teeth,
        pitch_diameter=pitch_diameter(pitch, teeth),
        outside_diameter=outside_diameter(pitch, teeth),
        source=FORMULAS[pitch_diameter].source,
        cautions=tuple(_cautions(chain, teeth)) if chain else (),
    )


def _cautions(chain: Chain, teeth: int) -> Iterator[str]:
    if chain.min_teeth and teeth < chain.min_teeth:
        yield f"{chain.part_number} needs sprockets of {chain.min_teeth} teeth or more."
    if chain.form != "single_pitch":
        yield "The teeth are those that engage the chain, one to a pitch."
    if chain.form != "single_pitch" or (chain.sprocket or "").startswith("ISO") or (chain.sprocket or "").isdecimal():
        yield "The outside diameter is that of the ANSI single-pitch tooth form; this chain's sprockets can differ."
