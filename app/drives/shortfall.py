"""A failed check that a search states by the dozen."""

from typing import Any

from app.units import Kind, UnitSystem
from app.worksheet import Check, Checks


class Shortfall(Check):
    """A failed check on two quantities. A whole family of chains may share one, so it is encoded only once."""

    __slots__ = ("_encoded", "_system")
    _encoded: dict[str, Any]

    def __init__(self, code: Checks, message: str, value: float, limit: float, kind: Kind) -> None:
        self.code, self.passed, self.message = code, False, message
        self.value, self.limit, self.kind = value, limit, kind
        self.utilization = value / limit if value > limit else limit / value
        self.field = None
        self._system: UnitSystem | None = None

    def encoded(self, system: UnitSystem) -> dict[str, Any]:
        if system != self._system:
            self._system, self._encoded = system, Check.encoded(self, system)
        return self._encoded
