"""One chain by its number, with the way to all that belongs to it."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

from ...encoding import encode
from ...problems import UnknownChain
from ...units import UnitSystem
from ..fitting import offered_types
from ..index import Catalog
from ..records import Chain

POINTER = "/part_number"


class ChainNotFound(UnknownChain):
    """An unknown chain that is the resource asked for, and not a field of a request."""

    status = 404


@dataclass(slots=True)
class ChainLinks:
    """Where to find what belongs to a chain."""

    equivalents: str
    """Chains that run on the same sprockets."""
    attachments: str
    """Its attachments and their options, with dimensions."""
    sprockets: str
    """Its listed sprockets; add `teeth` for computed diameters."""
    tools: str
    """Its disassembly tools."""
    errata: str
    """The errata that touch it."""
    rating_table: str | None
    """Its kW table, if it has one."""


@dataclass(frozen=True, kw_only=True)
class Belongings:
    attachment_types: tuple[str, ...]
    """Attachment types that its number may name."""
    links: ChainLinks
    """Where to find what belongs to it."""
    catalog_version: str
    """Hash of the catalog that answered."""


@dataclass(frozen=True, kw_only=True)
class ChainDetail(Belongings, Chain):
    """One chain, with links to what belongs to it."""


def find_chain(catalog: Catalog, text: str, pointer: str = POINTER) -> Chain:
    """As `Catalog.resolve`, but an unknown number is a 404."""
    try:
        return catalog.resolve(text, pointer)
    except UnknownChain as miss:
        raise ChainNotFound(miss.detail, pointer, suggestions=miss.suggestions) from None


def chain_detail(catalog: Catalog, chain: Chain, system: UnitSystem, root_path: str = "") -> dict[str, Any]:
    """A `ChainDetail`, ready for JSON. Its two halves are encoded apart, which saves copying the record."""
    number, root = quote(chain.part_number, safe=""), f"{root_path}/v1"
    table = chain.rating.table if chain.rating else None
    belongings = Belongings(
        attachment_types=offered_types(chain, catalog.attachments_for(chain)),
        links=ChainLinks(
            equivalents=f"{root}/chains/{number}/equivalents",
            attachments=f"{root}/attachments?chain={number}",
            sprockets=f"{root}/sprockets?chain={number}",
            tools=f"{root}/tools?chain={number}",
            errata=f"{root}/errata?chain={number}",
            rating_table=table and f"{root}/tables/{table}",
        ),
        catalog_version=catalog.version,
    )
    detail: dict[str, Any] = encode(chain, system)
    detail |= encode(belongings, system)
    return detail
