"""The lines of a worksheet. They hold base-unit floats; units and rounding come when one is encoded."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import GetPydanticSchema
from pydantic.json_schema import SkipJsonSchema

from ..fields.types import Quantity
from ..units import FORCE, LENGTH, POWER, TORQUE, Kind, UnitSystem, express, rounded
from .codes import Checks, Warnings
from .numerals import DIGITS, PRINTED_DIGITS, Way, apart, beyond, kept_whole, short

Basis = Literal["printed", "interpolated", "modelled", "estimated", "given"]
StepRole = Literal["given", "assumed", "looked_up", "computed"]

Figure = Annotated[float, GetPydanticSchema(lambda _, handler: handler(Quantity | float))]
"""A quantity when the line has a kind, and otherwise a bare number."""
HiddenKind = Annotated[Kind | None, GetPydanticSchema(lambda _, handler: handler(Any)), SkipJsonSchema()]
_AS_STRING = GetPydanticSchema(lambda _, handler: handler(str))
"""A code is a plain string in the schema, so that a new one breaks no generated client."""
_PITCH_DIGITS = 5  # as in 15.875 mm
_CAPACITIES = (FORCE, POWER, TORQUE)
"""A limit of these kinds is held against a figure with factors in it, so nobody types it."""


def _figure(value: float | None, kind: Kind | None, system: UnitSystem) -> Any:
    if kind and value is not None:
        return express(value, kind, system)
    return rounded(value) if isinstance(value, float) else value


def _numerals(line: "Check | Notice", value: float | None, limit: float | None) -> tuple[str, str]:
    """A line's value and limit, which are in the output's units, for people. One that it lacks is empty."""
    kind = line.kind
    printed = _PITCH_DIGITS if kind is LENGTH else PRINTED_DIGITS
    unmet = isinstance(line, Check) and not line.passed
    if value is None or limit is None:
        # A check that has only its limit asks for a figure no larger.
        way: Way = "down" if unmet and value is None else "nearest"
        return _alone(value, printed, way), _alone(limit, printed, way)
    if not unmet or kind in _CAPACITIES:
        return apart(value, limit, printed=printed)
    if kind is LENGTH:  # Either may be typed: the space that a drive takes, or the bore that a shaft must fit.
        return apart(value, limit, ("up", "down") if value > limit else ("down", "up"), printed)
    return beyond(value, limit)


def _alone(figure: float | None, printed: int, way: Way) -> str:
    return "" if figure is None else kept_whole(figure, printed) or short(figure, DIGITS, way)


def _worded(line: "Check | Notice", system: UnitSystem) -> tuple[str, Any, Any]:
    """A line's message, with its `{value}` and `{limit}` written out in the output's units, and those two figures."""
    message, value, limit, kind = line.message, line.value, line.limit, line.kind
    if kind is None:
        if "{" in message:
            message = _filled(message, *_numerals(line, value, limit), "")
        return (
            message,
            rounded(value) if type(value) is float else value,
            rounded(limit) if type(limit) is float else limit,
        )
    unit = kind.output[system]
    symbol, shown_value, shown_limit = unit.symbol, None, None
    if value is not None:
        value = value / unit.factor + unit.zero
        shown_value = {"value": rounded(value), "unit": symbol}
    if limit is not None:
        limit = limit / unit.factor + unit.zero
        shown_limit = {"value": rounded(limit), "unit": symbol}
    if "{" in message:
        message = _filled(message, *_numerals(line, value, limit), "°" if symbol == "deg" else f" {symbol}")
    return message, shown_value, shown_limit


def as_text(text: str) -> str:
    """A caller's text, for a place in a message: none of it is taken for `{value}` or `{limit}`."""
    return text.replace("{", "{{")


def _filled(message: str, value: str, limit: str, unit: str) -> str:
    if "{{" in message:
        return "{".join(_filled(part, value, limit, unit) for part in message.split("{{"))
    return message.replace("{value}", value + unit).replace("{limit}", limit + unit)


@dataclass(slots=True)
class Check:
    """A requirement, and whether the design meets it."""

    code: Annotated[Checks, _AS_STRING]
    """Stable name of the requirement. `/v1/codes` lists them."""
    passed: bool | None
    """Null when the check applies but could not be made."""
    message: str
    """The requirement, or why it is not met."""
    value: Figure | None = None
    """The design's figure."""
    limit: Figure | None = None
    """The figure that it is held against."""
    utilization: float | None = None
    """How much of the limit is used; over 1 fails."""
    kind: HiddenKind = None
    field: str | None = None
    """Where `passed` is null, the request's field that would settle it, such as `drive.allowable_load`."""

    def numerals(self, system: UnitSystem) -> tuple[str, str]:
        """Its value and limit as its message would write them, without their unit."""
        value, limit = (
            self.kind.output[system].from_base(each) if self.kind and each is not None else each
            for each in (self.value, self.limit)
        )
        return _numerals(self, value, limit)

    def encoded(self, system: UnitSystem) -> dict[str, Any]:
        message, value, limit = _worded(self, system)
        return {
            "code": str(self.code),
            "passed": self.passed,
            "message": message,
            "value": value,
            "limit": limit,
            "utilization": None if self.utilization is None else rounded(self.utilization),
            "field": self.field,
        }


@dataclass(slots=True)
class Notice:
    """A warning: something that the engineer should know, which fails no check."""

    code: Annotated[Warnings, _AS_STRING]
    """Stable name of the warning. `/v1/codes` lists them."""
    message: str
    """What to know."""
    value: Figure | None = None
    """The figure that it is about, if any."""
    limit: Figure | None = None
    """The figure to compare that with, if any."""
    kind: HiddenKind = None

    def encoded(self, system: UnitSystem) -> dict[str, Any]:
        message, value, limit = _worded(self, system)
        return {"code": str(self.code), "message": message, "value": value, "limit": limit}


@dataclass(slots=True)
class Factor:
    """A dimensionless factor, and how far to trust it."""

    value: float
    """The factor."""
    basis: Basis
    """`printed`, `interpolated`, `modelled` from an equation, `estimated`, or `given` by the caller."""
    source: str
    """Publication and table, or the rule."""


@dataclass(slots=True)
class Step:
    """One line of the calculation."""

    section: str | None
    """The heading that it stands under."""
    role: StepRole
    """Whether the figure was given, assumed, looked up or computed."""
    symbol: str
    """The figure's symbol in the formulas."""
    description: str
    """What the figure is."""
    value: Figure
    """The figure, in the units asked for."""
    source: str | None
    """Publication and table."""
    basis: Basis | None = None
    """How far to trust a figure that is not a plain computation."""
    formula: str | None = None
    """The formula that ran. Angles are in degrees."""
    substituted: str | None = None
    """The formula with its figures in place, always in the catalog's SI units."""
    si_value: Figure | None = None
    """The figure in the catalog's SI units, as the formulas use it."""
    kind: HiddenKind = None

    def encoded(self, system: UnitSystem) -> dict[str, Any]:
        return {
            "section": self.section,
            "role": self.role,
            "symbol": self.symbol,
            "description": self.description,
            "formula": self.formula,
            "substituted": self.substituted,
            "value": _figure(self.value, self.kind, system),
            "si_value": _figure(self.si_value, self.kind, "si"),
            "basis": self.basis,
            "source": self.source,
        }
