"""What the catalog holds beside chains: series, the parts that fit a chain, errata and sources."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ..fields.types import Force, Length, Mass
from .records import empty_mapping

AttachmentCategory = Literal["attachment", "special_hole", "press_nut", "extended_pin"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Series:
    """A family of chains."""

    id: str
    """Its id: the part number's letters in lower case."""
    name: str
    """Its name."""
    description: str | None = None
    """What sets it apart."""
    source: str | None = None
    """Publication that lists it."""
    errata: tuple[str, ...] = ()
    """Ids of the errata that touch it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Part:
    """What attachments, sprockets and tools have in common."""

    description: str | None = None
    """What it is."""
    fits: tuple[str, ...]
    """Part numbers of the chains that it fits."""
    dimensions: Mapping[str, Length] = empty_mapping()
    """Its printed dimensions, by name."""
    properties: Mapping[str, str] = empty_mapping()
    """Its other printed properties, by name."""
    source: str
    """Publication and table of its figures."""
    errata: tuple[str, ...] = ()
    """Ids of the errata that touch it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Attachment(Part):
    """An attachment, or an option on one."""

    id: str
    """Its id."""
    type: str
    """Its code in a part number, such as `K2`."""
    category: AttachmentCategory = "attachment"
    """A standard attachment, a special hole or press nut in one, or an extended pin."""
    added_mass: Mass | None = None
    """Mass that one of them adds to the chain."""
    allowable_load: Force | None = None
    """Vertical load that one of them may carry."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ListedSprocket(Part):
    """A sprocket that a source lists."""

    part_number: str
    """Its part number."""
    teeth: int | None = None
    """Its teeth."""
    mass: Mass | None = None
    """Its mass."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Tool(Part):
    """A tool for taking chain apart."""

    part_number: str
    """Its part number."""
    mass: Mass | None = None
    """Its mass."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Erratum:
    """A place where the catalog departs from the print."""

    id: str
    """Its id, which the records that it touches list."""
    source: str
    """Publication and table."""
    printed: str
    """What is printed."""
    used: str
    """What is used instead."""
    reason: str
    """Why."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Source:
    """A publication that figures come from."""

    id: str
    """Its id."""
    title: str
    """Its title, with which every citation of it begins."""
    publisher: str | None = None
    """Who published it."""
    holds: str | None = None
    """What is taken from it."""
    url: str | None = None
    """Its address."""
