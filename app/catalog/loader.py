"""Load and validate the built-in catalog and a company's own, once, into a `Catalog`."""

import hashlib
import json
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from operator import attrgetter
from pathlib import Path
from types import MappingProxyType
from typing import Any

from .index import Catalog
from .loading import grids
from .loading.chains import Lineage, contradictions
from .loading.files import Document, left_out_notices, read_documents
from .loading.identity import distinct
from .loading.later_figures import lacked
from .loading.limits import Stated, across_rollers, within_own_limits
from .loading.references import check_ids, check_numbers, check_references, check_roller_variants
from .loading.report import CatalogError, Report
from .loading.rows import Row, build, is_complete, read_rows
from .loading.shadows import give_way, later_numbers
from .loading.shapes import CHAINS, SECTIONS, Section
from .records import Chain, RatingTable
from .substances import CORROSION_CLASSES

__all__ = ["CatalogError", "load_catalog"]


def load_catalog(own: Path | None = None) -> Catalog:
    """The built-in catalog, with the files in the folder `own`. Raises a CatalogError that lists every fault."""
    report = Report()
    documents = read_documents(own, report)
    required = [each for each in documents if not each.optional]
    kept, catalog = _sound_files(required, [each for each in documents if each.optional], report)
    waiting = [each for each in documents if each.optional and each not in kept]
    # A file may have failed only for another's fault, or need one that is named after it.
    while waiting:
        tried = len(waiting)
        notices: list[str] = []
        for document in tuple(waiting):
            if loaded := _load([*required, *kept, document], trial := report.copy()):
                catalog = loaded
                kept.append(document)
                waiting.remove(document)
            else:
                notices += left_out_notices(dict.fromkeys(trial.faults, document.place.file))
        if len(waiting) == tried:
            return replace(catalog, notices=(*catalog.notices, *notices))
    return catalog


def _sound_files(required: list[Document], optional: list[Document], report: Report) -> tuple[list[Document], Catalog]:
    """Leave out optional files until the rest load: those with a fault, or all if the fault shows elsewhere."""
    while not (catalog := _load([*required, *optional], trial := report.copy())):
        if not optional:
            trial.raise_if_any()
        sound = [each for each in optional if each.place.file not in trial.faults.values()]
        optional = sound if len(sound) < len(optional) else []
    return optional, catalog


def _load(documents: list[Document], report: Report) -> Catalog | None:
    """None if the report then holds a fault."""
    rows = read_rows(documents, report)
    moved_tables = give_way(rows, report)
    in_force = {name: distinct(section, rows[name], report) for name, section in SECTIONS.items()}
    check_ids(in_force, report)
    check_numbers(in_force["chains"], report)
    check_roller_variants(in_force["chains"], report)
    check_references(rows, in_force, report)

    def records(name: str) -> list[Any]:
        built = dict(_built(SECTIONS[name], rows[name], report))
        return [built[row] for row in in_force[name].values() if row in built]

    rating_tables = _by("id", records("rating_tables"))
    content: dict[str, Any] = {
        "rating_tables": rating_tables,
        "chains": _by("part_number", _chains(rows["chains"], in_force["chains"], rating_tables, report)),
        **{name: _by("id", records(name)) for name in ("series", "tables", "errata", "sources")},
        **{name: tuple(records(name)) for name in ("attachments", "sprockets", "tools", "substances")},
    }
    if report.faults:
        return None
    listed = content.pop("tables")
    return Catalog(
        version=_version(documents),
        own_files=tuple(document.place.file for document in documents if document.own),
        notices=report.sorted_notices(),
        later_numbers=later_numbers(rows["chains"]),
        tables=MappingProxyType(dict(listed) | {old: listed[new] for old, new in moved_tables.items()}),
        listed_tables=listed,
        **content,
    )


def _built(section: Section, rows: list[Row], report: Report) -> Iterator[tuple[Row, Any]]:
    for row in rows:
        if not is_complete(section.record, row, report):
            continue
        record = build(section.record, row.values)
        if section.name == "rating_tables":
            record = grids.rating_table(record, row.place, report)
        elif section.name == "tables":
            record = grids.factor_table(record, row.place, report)
        elif section.name == "substances" and not record.ratings.keys() >= set(CORROSION_CLASSES):
            report.add(row.place, "ratings", f"must rate each of {', '.join(CORROSION_CLASSES)}, if only as 'unknown'")
        yield row, record


def _chains(
    rows: list[Row], numbered: Mapping[str, Row], rating_tables: Mapping[str, RatingTable], report: Report
) -> list[Chain]:
    lineage = Lineage(numbered, report)
    chains: dict[str, Chain] = {}
    stated: dict[str, Stated] = {}
    citations: dict[Hashable, Mapping[str, str]] = {}
    in_force = set(numbered.values())
    for row in rows:
        whole = lineage.resolve(row)
        if not whole or not is_complete(CHAINS.record, whole, report):
            continue
        chain = build(Chain, whole.values | {"figure_sources": _shared(whole.values["figure_sources"], citations)})
        if row in in_force:
            chains[chain.part_number] = within_own_limits(chain, whole.stated) if row.own else chain
            stated[chain.part_number] = whole.stated
        for field, detail in contradictions(chain):
            if field == "allowable_load" and _strength_came_later(whole):
                report.note(row.place, f"{field} {detail} of its base; confirm it")
            elif not whole.faulty & {field.partition(".")[0], "strands"}:
                report.add(row.place, field, detail)
        table = rating_tables.get(chain.rating.table or "") if chain.rating and chain.rating.method == "rs" else None
        if table and table.coefficient is None:
            report.add(row.place, "rating.table", f"{table.id!r} has no coefficient, which the method 'rs' needs")
    across_rollers(chains, stated)
    return sorted(chains.values(), key=attrgetter("series", "pitch", "strands", "part_number"))


def _shared(cited: Mapping[str, str], known: dict[Hashable, Mapping[str, str]]) -> Mapping[str, str]:
    """The chains of a series mostly have the same citations, so they share one mapping."""
    return known.setdefault(tuple(cited.items()), MappingProxyType(cited))


def _strength_came_later(row: Row) -> bool:
    """Whether the tensile strength is inherited, and is one that a company could not know of in release 1.0.0."""
    inherited = row.values.get("min_tensile_strength") and "min_tensile_strength" not in row.stated
    return bool(inherited) and lacked(row.origin, "tensile strength")


def _by(field: str, records: Iterable[Any]) -> Mapping[str, Any]:
    return MappingProxyType({getattr(record, field): record for record in records})


def _version(documents: list[Document]) -> str:
    """A hash of the parsed files, so that names, encodings, line ends and layout do not change it."""
    texts = sorted(json.dumps([each.own, each.content | {"$schema": None}], sort_keys=True) for each in documents)
    return hashlib.sha256("\n".join(texts).encode()).hexdigest()[:16]
