"""Results that are composed of typed parts, and read and written as if the parts' fields were their own."""

import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, TypeVar, get_args, get_origin, get_type_hints

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema

T = TypeVar("T")

_FLATTENED = object()

Part = Annotated[T, _FLATTENED]
"""A field of a `Composed` result whose own fields take its place, in JSON and in the schema."""


class Composed:
    """Base of a dataclass that has a `Part`, or whose base is generic."""

    __slots__ = ()

    if not TYPE_CHECKING:  # Typed code names the part, so that a slip is still an error.

        def __getattr__(self, name):
            for field in flat_fields(type(self)):
                if field.name == name and field.within:
                    return getattr(getattr(self, field.within[0]), name)
            raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return handler.generate_schema(_as_flat(source))


@dataclass(frozen=True, slots=True)
class FlatField:
    name: str
    hint: Any
    declared_by: type
    within: tuple[str, ...] = ()
    """The parts that lead to it."""


@cache
def flat_fields(cls: type) -> tuple[FlatField, ...]:
    """A dataclass's fields, with each part opened and each type variable filled in."""
    return tuple(_opened(cls))


def _opened(cls: type) -> Iterator[FlatField]:
    hints, filled = get_type_hints(cls, include_extras=True), _type_arguments(cls)
    for field in dataclasses.fields(cls):
        hint = hints[field.name]
        if isinstance(hint, TypeVar):
            hint = filled[hint]
        elif variables := getattr(hint, "__parameters__", ()):
            hint = hint[tuple(filled[each] for each in variables)]
        if get_origin(hint) is Annotated and _FLATTENED in get_args(hint)[1:]:
            inner = flat_fields(get_args(hint)[0])
            yield from (dataclasses.replace(each, within=(field.name, *each.within)) for each in inner)
        else:
            owner = next(base for base in cls.__mro__ if field.name in vars(base).get("__annotations__", ()))
            yield FlatField(field.name, hint, owner)


def _type_arguments(cls: type) -> Mapping[Any, Any]:
    bases = (base for base in getattr(cls, "__orig_bases__", ()) if dataclasses.is_dataclass(get_origin(base)))
    return {
        variable: argument
        for base in bases
        for variable, argument in zip(get_origin(base).__parameters__, get_args(base), strict=True)
    }


@cache
def _as_flat(cls: type) -> type:
    """A plain dataclass of the same name and JSON, from which the schema is made."""
    fields = [(field.name, field.hint) for field in flat_fields(cls)]
    return dataclasses.make_dataclass(cls.__name__, fields, namespace={"__doc__": cls.__doc__})
