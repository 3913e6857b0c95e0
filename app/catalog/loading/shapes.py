"""The shape of each kind of row in a catalog file, derived from the record that it becomes.

Every field of a row model is optional, since a chain may inherit it and since one bad field must not hide the others'
faults. What is required is checked afterwards, against the record.
"""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, create_model

from ...fields.types import BARE, Pitch, any_case
from ..entries import Attachment, Erratum, ListedSprocket, Series, Source, Tool
from ..records import Chain, Substance

_Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=2000)]
_Count = Annotated[int, Field(ge=1, le=100_000), BARE]
_Number = Annotated[float, Field(ge=1e-9, le=1e9), BARE]
_PLAIN_TYPES: dict[Any, Any] = {str: _Text, int: _Count, float: _Number}


class Shape(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, coerce_numbers_to_str=True, defer_build=True)


@dataclass(frozen=True, slots=True, kw_only=True)
class RatingRow:
    """One line of a kW table."""

    teeth: int
    """Teeth of the small sprocket."""
    power: tuple[float | None, ...]
    """A rating for each rpm column, in `power_unit`; null past the allowable speed."""
    modelled: tuple[float, ...] = ()
    """The rpm columns whose cell comes from an equation and not from print."""


@dataclass(frozen=True, slots=True, kw_only=True)
class WrittenTable:
    id: str
    """Its id."""
    title: str
    """Its title."""
    source: str
    """Publication and table."""
    errata: tuple[str, ...] = ()
    """Ids of the errata that touch it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class WrittenRatingTable(WrittenTable):
    """The power that a single strand may carry, by teeth and rpm."""

    coefficient: float | None = None
    """K in power = K x teeth^1.08 x rpm^0.9, in `power_unit`, if the table follows that law."""
    power_unit: str
    """Unit of the cells, such as `kW` or `hp`."""
    rpm: tuple[float, ...]
    """The columns, rising."""
    rows: tuple[RatingRow, ...]
    """The rows, by rising teeth."""


@dataclass(frozen=True, slots=True, kw_only=True)
class WrittenColumn:
    """A column of a factor table."""

    name: str
    """Its key in each row."""
    description: str
    """What it holds."""
    unit: str | None = None
    """Unit of its cells, if they are quantities."""


@dataclass(frozen=True, slots=True, kw_only=True)
class WrittenFactorTable(WrittenTable):
    """A small table of factors or limits."""

    notes: tuple[str, ...] = ()
    """How to read it."""
    columns: tuple[WrittenColumn, ...]
    """Its columns."""
    rows: tuple[Mapping[str, Any], ...]
    """Its rows: bare numbers in the column's unit, text or booleans, by column name."""


@dataclass(frozen=True, slots=True)
class Section:
    """A list of rows in a catalog file."""

    name: str
    record: type
    id_field: str
    replaceable: bool = False

    @property
    def model(self) -> type[Shape]:
        return row_model(self.record, self.replaceable)


CHAINS = Section("chains", Chain, "part_number", replaceable=True)
SECTIONS = {
    section.name: section
    for section in (
        Section("series", Series, "id", replaceable=True),
        CHAINS,
        Section("rating_tables", WrittenRatingTable, "id", replaceable=True),
        Section("tables", WrittenFactorTable, "id"),
        Section("attachments", Attachment, "id", replaceable=True),
        Section("sprockets", ListedSprocket, "part_number"),
        Section("tools", Tool, "part_number"),
        Section("substances", Substance, "substance"),
        Section("errata", Erratum, "id"),
        Section("sources", Source, "id"),
    )
}


@cache
def row_model(record: type, replaceable: bool = False) -> type[Shape]:
    hints = dict(hints_of(record))
    if record is Chain:
        hints |= {"pitch": Pitch, "base": str}
    if replaceable:
        hints["replace"] = bool
    fields: dict[str, Any] = {name: (_written(hint) | None, None) for name, hint in hints.items()}
    return create_model(record.__name__.removeprefix("Written"), __base__=Shape, __doc__=record.__doc__, **fields)


@cache
def hints_of(record: type) -> dict[str, Any]:
    """The record's fields that a file may give. A chain's attachment comes from its number."""
    return {name: hint for name, hint in get_type_hints(record, include_extras=True).items() if name != "attachment"}


@cache
def required_of(record: type) -> tuple[str, ...]:
    fields = dataclasses.fields(record)
    return tuple(each.name for each in fields if each.default is each.default_factory is dataclasses.MISSING)


@cache
def nested_of(record: type) -> dict[str, type]:
    """The record's fields that hold a record or a list of records, with that record's type."""
    inner = {name: (get_args(hint) or (hint,))[0] for name, hint in hints_of(record).items()}
    return {name: held for name, held in inner.items() if isinstance(held, type) and dataclasses.is_dataclass(held)}


def _written(hint: Any) -> Any:
    """The type that validates a field of type `hint` as it is written in a file."""
    origin, arguments = get_origin(hint), get_args(hint)
    if origin in (Union, UnionType) and arguments[1:] == (NoneType,):
        return _written(arguments[0]) | None
    if origin is tuple:
        return tuple[_written(arguments[0]), ...]  # type: ignore[misc]
    if origin is Mapping:
        return dict[_Text, _written(arguments[1]) | None]  # type: ignore[misc]
    if origin is Literal:
        return Annotated[hint, any_case(hint)]
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return row_model(hint)
    return _PLAIN_TYPES.get(hint, hint)
