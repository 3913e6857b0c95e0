"""Turn results, records and requests into JSON-ready data in a unit system.

A class's encoder is compiled once from its annotations, as `dataclasses` compiles `__init__`: a serializer that calls
back for every quantity costs more than the calculations do. A class may bring its own, as a method `encoded(system)`.
"""

import dataclasses
from collections.abc import Callable, Mapping
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel

from .fields.parts import Composed, flat_fields
from .fields.types import Measured
from .units import PERCENT, UNIT_SYSTEMS, Percentage, UnitSystem, express, rounded

Encoder = Callable[[Any], Any]


class _Encoders(dict[type, Encoder]):
    """Each class's encoder for one unit system, made when it is first needed."""

    def __init__(self, system: UnitSystem) -> None:
        self.system = system

    def __missing__(self, cls: type) -> Encoder:
        self[cls] = _encoder(cls, self.system)
        return self[cls]


_ENCODERS = {system: _Encoders(system) for system in UNIT_SYSTEMS}


def encode(value: Any, system: UnitSystem) -> Any:
    """`value` as plain dicts and lists, with quantities in `system` and every float rounded."""
    return _ENCODERS[system][type(value)](value)


def _encoder(cls: type, system: UnitSystem) -> Encoder:
    if hasattr(cls, "encoded"):
        return lambda value: value.encoded(system)
    if issubclass(cls, BaseModel) or dataclasses.is_dataclass(cls):
        return _compile(cls, system)
    if issubclass(cls, Mapping):
        return lambda value: {key: encode(item, system) for key, item in value.items()}
    if issubclass(cls, list | tuple):
        return lambda value: [encode(item, system) for item in value]
    return rounded if issubclass(cls, float) else lambda value: value


def _compile(cls: type, system: UnitSystem) -> Encoder:
    scope: dict[str, Any] = {"encoders": _ENCODERS[system], "rounded": rounded, "system": system}
    members = _members(cls, "x", system, scope)
    # Filling a copy of a large dict takes half as long as growing one.
    scope["blank"] = dict.fromkeys(members)
    lines = (f"    d[{name!r}] = {source}\n" for name, source in members.items())
    exec(f"def encoder(x):\n    d = blank.copy()\n{''.join(lines)}    return d", scope)
    compiled: Encoder = scope["encoder"]
    return compiled


def _members(cls: Any, value: str, system: UnitSystem, scope: dict[str, Any]) -> dict[str, str]:
    """For each field of `value`, which is a model or a dataclass, source text that encodes it."""
    if issubclass(cls, BaseModel):
        hints = get_type_hints(cls, include_extras=True)
        return {name: _expression(hints[name], f"{value}.{name}", system, scope) for name in cls.model_fields}
    return {
        field.name: _expression(field.hint, ".".join((value, *field.within, field.name)), system, scope)
        for field in flat_fields(cls)
    }


def _expression(hint: Any, value: str, system: UnitSystem, scope: dict[str, Any]) -> str:
    """Source text that encodes the expression `value`, which has the type `hint`."""
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        measured = next((mark for mark in arguments[1:] if isinstance(mark, Measured)), None)
        return (
            _quantity(measured, value, system, scope) if measured else _expression(arguments[0], value, system, scope)
        )
    if origin in (Union, UnionType) and len(arguments) == 2 and arguments[1] is NoneType:
        return f"(None if {value} is None else {_expression(arguments[0], value, system, scope)})"
    if origin is list or (origin is tuple and arguments[-1] is ...):
        return f"[{_expression(arguments[0], 'item', system, scope)} for item in {value}]"
    if origin in (dict, Mapping):
        return f"{{key: {_expression(arguments[1], 'item', system, scope)} for key, item in {value}.items()}}"
    if hint is float:
        return f"rounded({value})"
    if hint in (str, int, bool) or origin is Literal:
        return value
    if hasattr(hint, "encoded"):
        return f"{value}.encoded(system)"
    if (
        isinstance(hint, type)
        and dataclasses.is_dataclass(hint)
        and not hint.__subclasses__()
        and not issubclass(hint, Composed)
    ):
        members = (f"{name!r}: {source}" for name, source in _members(hint, value, system, scope).items())
        return f"{{{', '.join(members)}}}"
    return f"encoders[type({value})]({value})"


def _quantity(measured: Measured, value: str, system: UnitSystem, scope: dict[str, Any]) -> str:
    if measured.or_percent:
        name = f"either{len(scope)}"
        scope[name] = lambda figure: express(
            figure, PERCENT if isinstance(figure, Percentage) else measured.kind, system
        )
        return f"{name}({value})"
    unit = measured.kind.output[system]
    if unit is not measured.kind.base:
        value = f"{value} / {unit.factor!r} + {unit.zero!r}"
    return f"{{'value': rounded({value}), 'unit': {unit.symbol!r}}}"
