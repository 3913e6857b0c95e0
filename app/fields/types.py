"""Field types. A dimensioned field is a float in its kind's base unit, and a quantity on the wire."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    StringConstraints,
    model_validator,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from .. import units
from ..quantities import convert, split
from ..units import Kind, Percentage

TINY = 1e-6


class Model(BaseModel):
    """Base of everything that is read: immutable, with no unknown fields, and null meaning "left out"."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _drop_nulls(cls, data: Any) -> Any:
        if type(data) is dict and None in data.values():
            return {key: value for key, value in data.items() if value is not None or key not in cls.model_fields}
        return data


class Quantity(Model):
    """A number with its unit."""

    value: float
    """The number."""
    unit: str
    """The unit, such as `mm`, `kN` or `hp`."""


@dataclass(frozen=True, slots=True)
class Measured:
    """Marks a float as a quantity of `kind`. As input it must lie from `low` to `high`, in the base unit."""

    kind: Kind
    low: float = TINY
    high: float = 1e6
    or_percent: bool = False
    """Also take "250 %", which is read as a `Percentage`."""

    def read(self, raw: object) -> float:
        kind = self.kind
        value, spelling = split(raw, kind)
        if unit := kind.unit(spelling):
            base = float(value) if unit is kind.base else unit.to_base(float(value))
            if self.low <= base <= self.high:
                return base
        if self.or_percent and units.PERCENT.unit(spelling):
            return Percentage(Measured(units.PERCENT, 1, 2000).read(raw))
        if kind is units.MASS_FLOW and units.is_bare_ton(spelling):
            raise ValueError(
                f"has the unit {spelling!r}, which is ambiguous: write t/h for metric tonnes, or lb/h at 2000 lb to "
                "the short ton and 2240 lb to the long ton"
            )
        value = convert(value, spelling, self.kind)
        if value <= 0 <= self.low:
            raise ValueError("must be greater than zero" if self.low else "must not be negative")
        bound = f"at least {self.low:g}" if value < self.low else f"at most {self.high:,.0f}".replace(",", " ")
        raise ValueError(f"must be {bound} {self.kind.base.symbol}")

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        quantity = handler.generate_schema(Quantity)
        return core_schema.no_info_plain_validator_function(
            self.read,
            json_schema_input_schema=core_schema.union_schema([quantity, core_schema.str_schema()]),
            serialization=core_schema.plain_serializer_function_ser_schema(self._write, return_schema=quantity),
        )

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        if handler.mode != "validation":
            return handler(schema)
        shown = {system: unit.symbol for system, unit in self.kind.output.items()}
        other = {"x-or-kind": units.PERCENT.id} if self.or_percent else {}
        return handler(schema) | {"x-units": shown, "x-kind": self.kind.id} | other

    def _write(self, value: float) -> Quantity:
        kind = units.PERCENT if isinstance(value, Percentage) else self.kind
        return Quantity(value=value, unit=kind.base.symbol)


Length = Annotated[float, Measured(units.LENGTH, 0.001)]
"""mm"""
LengthOrZero = Annotated[float, Measured(units.LENGTH, 0)]
Coordinate = Annotated[float, Measured(units.LENGTH, -1e6)]
Pitch = Annotated[float, Measured(units.LENGTH, 1, 2000)]
Distance = Annotated[float, Measured(units.DISTANCE, 0.001, 1e4)]
"""m"""
DistanceOrZero = Annotated[float, Measured(units.DISTANCE, 0, 1e4)]
Rise = Annotated[float, Measured(units.DISTANCE, -1e4, 1e4)]
Force = Annotated[float, Measured(units.FORCE, high=1e5)]
"""kN"""
Mass = Annotated[float, Measured(units.MASS, high=1e7)]
"""kg"""
MassOrZero = Annotated[float, Measured(units.MASS, 0, 1e7)]
MassPerLength = Annotated[float, Measured(units.MASS_PER_LENGTH, high=1e5)]
"""kg/m"""
MassPerLengthOrZero = Annotated[float, Measured(units.MASS_PER_LENGTH, 0, 1e5)]
MassFlowOrZero = Annotated[float, Measured(units.MASS_FLOW, 0, 1e8)]
"""kg/h"""
Torque = Annotated[float, Measured(units.TORQUE, high=1e5)]
"""kN·m"""
TorqueOrPercent = Annotated[float, Measured(units.TORQUE, high=1e5, or_percent=True)]
Power = Annotated[float, Measured(units.POWER, high=1e5)]
"""kW"""
Speed = Annotated[float, Measured(units.SPEED, high=1e4)]
"""m/min"""
Area = Annotated[float, Measured(units.AREA)]
"""mm²"""
Pressure = Annotated[float, Measured(units.PRESSURE)]
"""MPa"""
Acceleration = Annotated[float, Measured(units.ACCELERATION, high=1e3)]
"""m/s²"""
Temperature = Annotated[float, Measured(units.TEMPERATURE, -273.15, 2000)]
"""°C"""
Angle = Annotated[float, Measured(units.ANGLE, high=360)]
"""deg"""
Direction = Annotated[float, Measured(units.ANGLE, -360, 360)]
Time = Annotated[float, Measured(units.TIME, 0.001, 1e5)]
"""s"""
TimeOrZero = Annotated[float, Measured(units.TIME, 0, 1e5)]
Inertia = Annotated[float, Measured(units.INERTIA, 1e-9)]
"""kg·m²"""
FlywheelEffect = Annotated[float, Measured(units.GD2, 1e-9)]
"""kgf·m²"""

_NUMERAL = re.compile(r"\s*[+-]?(?:[0-9]{1,20}\.?[0-9]{0,20}|\.[0-9]{1,20})(?:[eE][+-]?[0-9]{1,3})?\s*")


def _bare(raw: object) -> object:
    if type(raw) is int:
        return raw
    if raw is True or raw is False:
        raise ValueError("must be a number, not true or false")
    if isinstance(raw, dict) or (isinstance(raw, str) and not _NUMERAL.fullmatch(raw)):
        raise ValueError("must be a finite, bare number, with no unit and a point for decimals")
    return raw


BARE = BeforeValidator(_bare)
"""Last in a number's annotation: takes 15, 15.0 and "15", but not `true`."""

Teeth = Annotated[int, Field(ge=5, le=1000), BARE]
Links = Annotated[int, Field(ge=1, le=100_000), BARE]
Count = Annotated[int, Field(ge=1, le=1000), BARE]
CountOrZero = Annotated[int, Field(ge=0, le=1_000_000), BARE]
Rpm = Annotated[float, Field(ge=0.001, le=100_000), BARE]
Ratio = Annotated[float, Field(ge=0.001, le=1_000_000), BARE]
LifeHours = Annotated[float, Field(ge=1, le=1_000_000), BARE]
Multiplier = Annotated[float, Field(ge=1, le=100), BARE]
"""A factor that can only add to a load."""
Coefficient = Annotated[float, Field(ge=0.001, le=100), BARE]
Share = Annotated[float, Field(ge=0.001, le=1), BARE]
"""A part of a whole: an efficiency, a load share or a coefficient of friction."""

PartNumber = Annotated[str, StringConstraints(min_length=1, max_length=100)]
Label = Annotated[str, StringConstraints(min_length=1, max_length=200)]


def _fold(text: str) -> str:
    return text.strip().lower().replace("-", "_").replace(" ", "_")


def any_case(choices: Any) -> BeforeValidator:
    """Lets a `Literal` take its choices in any letter case: `Annotated[Impact, any_case(Impact)]`."""
    known = {_fold(choice): choice for choice in get_args(choices)}
    return BeforeValidator(lambda raw: (known.get(raw) or known.get(_fold(raw), raw)) if isinstance(raw, str) else raw)


def example(**body: Any) -> ConfigDict:
    """A request's `model_config`, holding the working example that the schema shows and the tests run."""
    return ConfigDict(json_schema_extra={"examples": [body]})
