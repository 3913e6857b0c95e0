"""The series, the corrosion guide, the errata and the sources."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import lru_cache

from ...problems import NotFound, nearest
from ..entries import Erratum, Series, Source
from ..index import Catalog
from ..records import Application, Chain, Substance
from .listing import Listing


@dataclass(frozen=True, slots=True, kw_only=True)
class SeriesSummary(Series):
    """A family of chains, and what the catalog holds of it."""

    count: int
    """Its part numbers."""
    applications: tuple[Application, ...]
    """What any of its chains is offered for."""
    sizes: tuple[str, ...]
    """Its sizes, by rising pitch."""


@dataclass(frozen=True, slots=True, kw_only=True)
class SeriesList(Listing):
    """Chain series."""

    items: tuple[SeriesSummary, ...]
    """The series, by id."""


@dataclass(frozen=True, slots=True, kw_only=True)
class SubstanceList(Listing):
    """Rows of the corrosion guide."""

    items: tuple[Substance, ...]
    """The rows. A rating holds only for its row's conditions."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ErratumDetail(Erratum):
    """A place where the catalog departs from the print, and the records that it touches."""

    touches: tuple[str, ...]
    """Part numbers and ids of the records that link to it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ErratumList(Listing):
    """Places where the catalog departs from the print."""

    items: tuple[ErratumDetail, ...]
    """The errata."""


@dataclass(frozen=True, slots=True, kw_only=True)
class SourceList(Listing):
    """Publications that figures come from."""

    items: tuple[Source, ...]
    """The publications."""


def series(catalog: Catalog, application: Application | None = None) -> SeriesList:
    members: dict[str, list[Chain]] = {name: [] for name in sorted(catalog.series)}
    for chain in catalog.chains.values():
        members[chain.series].append(chain)
    summaries = (_summary(catalog.series[name], chains) for name, chains in members.items())
    items = tuple(each for each in summaries if application is None or application in each.applications)
    return SeriesList(items=items, total=len(items), catalog_version=catalog.version)


def _summary(series: Series, chains: Sequence[Chain]) -> SeriesSummary:
    return SeriesSummary(
        **asdict(series),
        count=len(chains),
        applications=tuple(dict.fromkeys(use for chain in chains for use in chain.applications)),
        sizes=tuple(dict.fromkeys(chain.size for chain in chains)),
    )


def corrosion(catalog: Catalog, substance: str | None) -> SubstanceList:
    items = catalog.substance(substance) if substance else catalog.substances
    return SubstanceList(items=items, total=len(items), catalog_version=catalog.version)


def sources(catalog: Catalog) -> SourceList:
    items = tuple(catalog.sources.values())
    return SourceList(items=items, total=len(items), catalog_version=catalog.version)


def errata(catalog: Catalog, number: str | None) -> ErratumList:
    """Every erratum, or those of one chain, its series and its kW table."""
    names = _errata_of(catalog, catalog.resolve(number)) if number else catalog.errata
    items = tuple(erratum(catalog, name) for name in dict.fromkeys(names))
    return ErratumList(items=items, total=len(items), catalog_version=catalog.version)


def erratum(catalog: Catalog, text: str) -> ErratumDetail:
    if found := catalog.errata.get(text) or catalog.errata.get(text.lower()):
        return ErratumDetail(**asdict(found), touches=tuple(_touched(catalog).get(found.id, ())))
    near = nearest(text, catalog.errata)
    detail = f"No erratum has the id {text[:100]!r}; GET /v1/errata lists them."
    raise NotFound(detail, "/erratum_id", suggestions=[near] if near else [])


def _errata_of(catalog: Catalog, chain: Chain) -> Iterator[str]:
    yield from chain.errata
    yield from catalog.series[chain.series].errata
    if chain.rating and chain.rating.table:
        yield from catalog.rating_tables[chain.rating.table].errata


@lru_cache(maxsize=2)
def _touched(catalog: Catalog) -> Mapping[str, Sequence[str]]:
    by_id = (catalog.chains, catalog.series, catalog.listed_tables, catalog.rating_tables)
    linking = [(name, record.errata) for records in by_id for name, record in records.items()]
    linking += [(part.id, part.errata) for part in catalog.attachments]
    linking += [(part.part_number, part.errata) for parts in (catalog.sprockets, catalog.tools) for part in parts]
    touched: dict[str, list[str]] = {}
    for record, names in linking:
        for name in names:
            touched.setdefault(name, []).append(record)
    return touched
