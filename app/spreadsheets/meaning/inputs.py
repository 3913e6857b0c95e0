"""What a request's model takes, as one flat list: each input can be a column."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from ...fields.types import Measured
from ...units import PERCENT, Kind, Unit

Holds = Literal["quantity", "number", "count", "flag", "text", "position"]
"""A position is the number or the name of an item of a list."""

Path = tuple[str | int, ...]

ITEM = "#"
"""Stands in an input's path where a column has the number of a list's item."""

_LISTS = (tuple, list, set, frozenset, Sequence)
_LARGEST_FACTOR = 100


@dataclass(frozen=True, slots=True, eq=False)
class Input:
    path: tuple[str, ...]
    holds: Holds
    required: bool
    """Whether every request needs it."""
    several: bool = False
    """Whether a cell holds a list of them."""
    measured: Measured | None = None
    is_factor: bool = False
    """Whether 85% is a way to write 0.85 of it."""

    @property
    def name(self) -> str:
        return self.path[-1]

    @property
    def kind(self) -> Kind | None:
        return self.measured.kind if self.measured else None

    def at(self, item: int) -> Path:
        """Its path, with that number for the item of its list."""
        return tuple(item if part == ITEM else part for part in self.path)

    def unit(self, spelling: str) -> Unit | None:
        """The unit of a quantity that `spelling` names, if it takes that one."""
        if not self.measured:
            return None
        return self.measured.kind.unit(spelling) or (PERCENT.unit(spelling) if self.measured.or_percent else None)


def dotted(path: Path) -> str:
    return ".".join(map(str, path))


def inputs_of(model: type[BaseModel], above: tuple[str, ...] = (), required: bool = True) -> Iterator[Input]:
    for name, info in model.model_fields.items():
        yield from _inputs((*above, name), info.annotation, info.metadata, required and info.is_required())


def _inputs(
    path: tuple[str, ...], annotation: Any, marks: list[Any], required: bool, several: bool = False
) -> Iterator[Input]:
    types, marks = _unwrapped(annotation, marks)
    first = types[0]
    if _is_model(first):
        yield from inputs_of(first, path, required)
    elif get_origin(first) in _LISTS:
        item = get_args(first)[0]
        if not _is_model(_unwrapped(item, [])[0][0]):
            yield from _inputs(path, item, [], required, several=True)
        elif ITEM not in path:
            yield from _inputs((*path, ITEM), item, [], required)
    else:
        measured = next((mark for mark in marks if isinstance(mark, Measured)), None)
        is_factor = first is float and any(getattr(mark, "le", float("inf")) <= _LARGEST_FACTOR for mark in marks)
        yield Input(path, "quantity" if measured else _holds(types), required, several, measured, is_factor)


def _unwrapped(annotation: Any, marks: list[Any]) -> tuple[list[Any], list[Any]]:
    """The types that an annotation allows besides None, and all that is noted on them."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        notes = (each for note in arguments[1:] for each in (note.metadata if isinstance(note, FieldInfo) else [note]))
        return _unwrapped(arguments[0], [*marks, *notes])
    if origin in (Union, UnionType):
        choices = [_unwrapped(each, []) for each in arguments if each is not NoneType]
        return [each for types, _ in choices for each in types], marks + [each for _, on in choices for each in on]
    return [annotation], marks


def _is_model(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, BaseModel)


def _holds(types: list[Any]) -> Holds:
    plain = set()
    for each in types:
        plain |= {type(choice) for choice in get_args(each)} if get_origin(each) is Literal else {each}
    if plain == {int, str}:
        return "position"
    if float in plain:
        return "number"
    return "count" if plain == {int} else "flag" if plain == {bool} else "text"
