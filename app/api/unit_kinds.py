"""The table of units, for a form builder."""

from dataclasses import dataclass

from ..units import KINDS, Kind
from .catalog_routes.caching import catalog_route
from .endpoint import Call


@dataclass(frozen=True, slots=True)
class AcceptedUnit:
    """A unit that a field of one kind accepts."""

    symbol: str
    """How answers write it."""
    spellings: tuple[str, ...]
    """Each way to write it, the symbol first. Letter case, spaces and multiplication signs do not matter."""


@dataclass(frozen=True, slots=True)
class OutputUnits:
    """The unit in which each value of `?units=` gives a kind."""

    si: str
    """Its symbol with `units=si`."""
    us: str
    """Its symbol with `units=us`."""
    gravimetric: str
    """Its symbol with `units=gravimetric`."""


@dataclass(frozen=True, slots=True)
class UnitKind:
    """What a quantity measures, and its units."""

    id: str
    """What the schema of a field of this kind gives as its `x-kind`."""
    name: str
    """The kind in words, as refusals name it."""
    output: OutputUnits
    """The unit of answers, in each system."""
    units: tuple[AcceptedUnit, ...]
    """Every unit that input may use."""


@dataclass(frozen=True, slots=True)
class UnitKindList:
    """The table of units."""

    items: tuple[UnitKind, ...]
    """One for each kind of quantity."""


def _listed(kind: Kind) -> UnitKind:
    output = OutputUnits(kind.output["si"].symbol, kind.output["us"].symbol, kind.output["gravimetric"].symbol)
    return UnitKind(kind.id, kind.name, output, tuple(AcceptedUnit(unit.symbol, unit.names) for unit in kind.units))


def list_units(call: Call) -> UnitKindList:
    """List units.

    Each kind of quantity, with the units and spellings that it accepts. In this schema, a field that takes a quantity
    names its kind in `x-kind`.
    """
    return UnitKindList(tuple(map(_listed, KINDS)))


ENDPOINTS = (catalog_route("/units", list_units, UnitKindList),)
