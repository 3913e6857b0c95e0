"""Words and figures, as sheets and drawings write them."""

import re
from dataclasses import dataclass
from decimal import Decimal

from ..units import Kind, UnitSystem

# Control characters, characters that XML forbids, and the overrides that would reorder the text around them.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Heading:
    """What the caller wants written at the top."""

    title: str | None = None
    project: str | None = None
    author: str | None = None

    @property
    def line(self) -> str:
        return " · ".join(filter(None, (self.title, self.project, self.author)))


def one_line(text: str) -> str:
    r"""`text` with nothing in it but visible characters and single spaces.

    >>> one_line(" Mixer\r\n2\x00")
    'Mixer 2'
    """
    return " ".join(_UNSAFE.sub(" ", text).split())


def numeral(value: float, figures: int = 6) -> str:
    """A number to so many significant figures, never fewer than its whole part has, and with no exponent.

    >>> numeral(1234567.8), numeral(0.00001234, 3), numeral(-0.0), numeral(229.6312, 4)
    ('1234568', '0.0000123', '0', '229.6')
    """
    if abs(value) >= 10**figures:
        return f"{value:.0f}"
    return format(Decimal(f"{round(value, 12) + 0.0:.{figures}g}"), "f")


def with_unit(number: str, unit: str) -> str:
    return f"{number}°" if unit == "deg" else f"{number} {unit}"


def measure(value: float, kind: Kind, system: UnitSystem, figures: int = 5) -> str:
    """A base-unit figure, with its unit, in `system`."""
    unit = kind.output[system]
    return with_unit(numeral(unit.from_base(value), figures), unit.symbol)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
