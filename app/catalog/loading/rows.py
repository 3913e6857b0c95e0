"""Validate the rows of each file, keeping what is sound in a faulty row so that its other faults show too."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any

from pydantic import ValidationError

from ...fields.errors import faults
from ...problems import nearest
from .files import Document
from .report import Place, Report
from .shapes import CHAINS, SECTIONS, Section, Shape, nested_of, required_of

Values = dict[str, Any]

NEVER_INHERITED = ("part_number", "aliases", "roller_variants", "replace", "base")
FILE_FIELDS = ("$schema", "schema_version", "defaults", *SECTIONS)


@dataclass(slots=True, eq=False)
class Row:
    place: Place
    own: bool
    values: Values
    """Its valid fields, in base units. An explicit null is None."""
    faulty: set[str] = field(default_factory=set)
    """Fields that it gives, but not validly."""
    defaults: "Row | None" = None
    replaces: "Row | None" = None
    stated: Mapping[str, int] = field(default_factory=dict)
    """Once it is resolved, the fields that a company gave. Of two, the one given later has the higher number."""
    origin: "Row | None" = None
    """Once a company's row is resolved, the built-in chain that it derives from."""

    def items(self, name: str) -> tuple[Any, ...]:
        return self.values.get(name) or ()


def read_rows(documents: list[Document], report: Report) -> dict[str, list[Row]]:
    """The rows of every section, in file order."""
    rows: dict[str, list[Row]] = {name: [] for name in SECTIONS}
    for document in documents:
        for name in document.content:
            if name in SECTIONS:
                rows[name] += _section_rows(document, SECTIONS[name], report)
            elif name not in FILE_FIELDS:
                near = nearest(name, FILE_FIELDS)
                hint = f"did you mean '{near}'?" if near else f"the fields are: {', '.join(FILE_FIELDS)}"
                report.add(document.place, name[:80], f"is not a known field; {hint}")
    return rows


def _section_rows(document: Document, section: Section, report: Report) -> Iterator[Row]:
    written = document.content[section.name]
    if not isinstance(written, list | None):
        report.add(document.place, section.name, "must be a list of rows")
        return
    defaults = _defaults(document, report) if section is CHAINS else None
    for number, raw in enumerate(written or (), 1):
        name = raw.get(section.id_field) if isinstance(raw, dict) else None
        label = f"{section.name} row {number}" + (f" ({name[:100]})" if isinstance(name, str) else "")
        if row := _validate(raw, section, Place(document.place.file, label), document.own, report):
            row.defaults = defaults
            yield row


def _defaults(document: Document, report: Report) -> Row | None:
    if (raw := document.content.get("defaults")) is None:
        return None
    row = _validate(raw, CHAINS, Place(document.place.file, "defaults"), document.own, report)
    for name in NEVER_INHERITED:
        if row and row.values.pop(name, None) is not None:
            report.add(row.place, name, "belongs to one chain, so it cannot be a default")
    return row


def _validate(raw: Any, section: Section, place: Place, own: bool, report: Report) -> Row | None:
    if not isinstance(raw, dict):
        report.add(place, "", "must be a JSON object")
        return None
    try:
        return Row(place, own, _given(section.model.model_validate(raw), section.record))
    except ValidationError as error:
        for fault in faults(error, section.model):
            report.add(place, _field_path(fault.pointer), fault.detail)
        faulty = {str(each["loc"][0]) for each in error.errors()}
    sound = section.model.model_validate({name: value for name, value in raw.items() if name not in faulty})
    return Row(place, own, _given(sound, section.record), faulty)


def _field_path(pointer: str) -> str:
    """
    >>> _field_path("/rows/2/power")
    'rows[2].power'
    """
    return "".join(f"[{part}]" if part.isdecimal() else f".{part}" for part in pointer.split("/")[1:]).lstrip(".")


def _given(shape: Shape, record: type) -> Values:
    values = {name: shape.__dict__[name] for name in shape.model_fields_set}
    for name, inner in nested_of(record).items():
        if isinstance(held := values.get(name), tuple):
            values[name] = tuple(_given(item, inner) for item in held)
        elif held is not None:
            values[name] = _given(held, inner)
    return values


def missing_fields(record: type, values: Values) -> Iterator[str]:
    """Paths of the required fields that `values` lacks."""
    yield from (name for name in required_of(record) if values.get(name) is None)
    for name, inner in nested_of(record).items():
        if isinstance(held := values.get(name), tuple):
            yield from (f"{name}[{at}].{path}" for at, item in enumerate(held) for path in missing_fields(inner, item))
        elif held is not None:
            yield from (f"{name}.{path}" for path in missing_fields(inner, held))


def is_complete(record: type, row: Row, report: Report) -> bool:
    """Whether a record can be built from the row. Reports each field that it lacks."""
    missing = list(missing_fields(record, row.values))
    for path in missing:
        if path.partition(".")[0] not in row.faulty:
            report.add(row.place, path, "is required")
    return not missing


def build(record: type, values: Values) -> Any:
    """The frozen record for complete values. A null leaves a field at its default."""
    fields = {name: value for name, value in values.items() if value is not None and name not in ("base", "replace")}
    nested = nested_of(record)
    for name, value in fields.items():
        if inner := nested.get(name):
            fields[name] = build(inner, value) if type(value) is dict else tuple(build(inner, item) for item in value)
        elif type(value) is dict:
            fields[name] = MappingProxyType({key: item for key, item in value.items() if item is not None})
    return record(**fields)
