"""Count a request's lists and objects before they are validated.

pydantic makes an error for every bad item and unknown key before it counts them, which for one body of 1 MiB takes
seconds and most of a gigabyte. The limits are read from the model, so a new field is covered by being declared.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any, get_args, get_origin

from pydantic import BaseModel, SkipValidation
from pydantic.fields import FieldInfo

MAX_ITEMS = 1000
"""Of a list or a mapping that declares no `max_length`."""
MAX_UNKNOWN = 20
"""Keys beyond its model's own that an object may have, and still be told of each."""


@dataclass(frozen=True, slots=True)
class Excess:
    """A list or object that holds more than it may."""

    path: tuple[str | int, ...]
    found: list[Any] | dict[str, Any]
    limit: int


@dataclass(slots=True)
class _Limits:
    """For one place in a request. A limit of None means that validation does not look into such a value there."""

    items: int | None = None
    keys: int | None = None
    each: "_Limits | None" = None
    """For a list's items or a mapping's values."""
    fields: dict[str, "_Limits"] = field(default_factory=dict)


def find_excess(model: type[BaseModel], data: object) -> Excess | None:
    """The first list or object in `data` that is too large for its place in `model`."""
    return _excess(_limits_of(model), data, ())


def _excess(limits: _Limits, data: object, path: tuple[str | int, ...]) -> Excess | None:
    inner: Iterable[tuple[str | int, object]]
    if type(data) is dict and limits.keys is not None:
        if len(data) > limits.keys:
            return Excess(path, data, limits.keys)
        for name, within in limits.fields.items():
            if name in data and (excess := _excess(within, data[name], (*path, name))):
                return excess
        inner = data.items()
    elif type(data) is list and limits.items is not None:
        if len(data) > limits.items:
            return Excess(path, data, limits.items)
        inner = enumerate(data)
    else:
        return None
    if limits.each:
        for key, value in inner:
            if excess := _excess(limits.each, value, (*path, key)):
                return excess
    return None


@cache
def _limits_of(model: type[BaseModel]) -> _Limits:
    return _widened(_Limits(), model, ())


def _widened(limits: _Limits, annotation: Any, metadata: Sequence[Any]) -> _Limits:
    """`limits`, made to admit what `annotation` does. A union admits what any of its members does."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if any(isinstance(each, SkipValidation) for each in metadata):  # type: ignore[misc]
        return limits
    if origin is Annotated:
        return _widened(limits, arguments[0], (*arguments[1:], *metadata))
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        limits.keys = max(limits.keys or 0, len(annotation.model_fields) + MAX_UNKNOWN)
        for name, info in annotation.model_fields.items():
            key = info.alias or name
            within = _widened(limits.fields.get(key, _Limits()), info.annotation, info.metadata)
            if within != _Limits():
                limits.fields[key] = within
    elif origin in (dict, Mapping):
        # Any value will do in a dict[str, Any], so it makes no errors. Whoever reads it next validates it.
        if arguments[1] is not Any:
            limits.keys = max(limits.keys or 0, _max_length(metadata))
            limits.each = _widened(limits.each or _Limits(), arguments[1], ())
    elif origin in (list, tuple, set, frozenset, Sequence):
        limits.items = max(limits.items or 0, _max_length(metadata))
        for argument in arguments:
            limits.each = _widened(limits.each or _Limits(), argument, ())
    else:
        for argument in arguments:
            _widened(limits, argument, metadata)
    return limits


def _max_length(metadata: Sequence[Any]) -> int:
    constraints = (each for item in metadata for each in (item.metadata if isinstance(item, FieldInfo) else [item]))
    return next((limit for each in constraints if (limit := getattr(each, "max_length", None))), MAX_ITEMS)
