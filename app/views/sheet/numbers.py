"""The figures of a sheet, to the digits that an engineer would write."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from ...units import G, UnitSystem
from ...worksheet import Check
from ...worksheet.numerals import DIGITS, PRINTED_DIGITS, apart, in_full, kept_whole, short
from ..text import with_unit

_GEOMETRY = ("mm", "m", "in", "ft", "deg")
_DECIMAL = re.compile(r"(?<![\w.])[0-9]+\.[0-9]+(?:e-?[0-9]+)?")
_DIFFERENCE = re.compile(r"(?<![\w.])([0-9.]+) - (?=([0-9.]+))")
_STEPWISE = re.compile("ceil|floor|round|[⌈⌊]")


class Numbers:
    """Writes the figures of one answer. Use it while `Stating` its request."""

    def __init__(self, checks: Iterable[Mapping[str, Any]] = ()) -> None:
        self._close: dict[tuple[float, str], str] = {}
        for check in checks:
            if check["value"] is not None and check["limit"] is not None:
                value, limit = _split(check["value"]), _split(check["limit"])
                if value != limit and abs(value[0] - limit[0]) < abs(limit[0]) / 100:
                    for figure, text in zip((value, limit), apart(value[0], limit[0]), strict=True):
                        self._close[figure] = max(text, self.numeral(*figure), key=len)

    def numeral(self, value: float, unit: str = "") -> str:
        """Three digits. A length, an angle or a number such as the exact links has four, and millimeters a tenth.

        >>> write = Numbers().numeral
        >>> write(65.7799, "kN"), write(229.636, "mm"), write(1508.04, "mm"), write(15.875, "mm"), write(55.0711)
        ('65.8', '229.6', '1508', '15.875', '55.07')
        """
        if close := self._close.get((value, unit)):
            return close
        if unit in ("mm", "in") and _is_in_sixteenths(value / 25.4 if unit == "mm" else value):
            return in_full(value)
        fine = unit in _GEOMETRY or (not unit and abs(value) >= 10)
        digits = 5 if unit == "mm" and abs(value) >= 1000 else PRINTED_DIGITS if fine else DIGITS
        return kept_whole(value) or short(value, digits)

    def working(self, steps: Iterable[Mapping[str, Any]]) -> list[str | None]:
        """Each step's substituted formula, with a figure as the step that found it shows it.

        A constant keeps its digits, and the two figures of a small difference get enough to work it.
        """
        shown = {G: in_full(G)}
        lines = []
        for step in steps:
            lines.append(step["substituted"] and _substituted(step, shown))
            value, unit = _split(step["si_value"])
            shown[abs(value)] = self.numeral(value, unit).removeprefix("-")
        return lines


def _substituted(step: Mapping[str, Any], shown: Mapping[float, str]) -> str:
    constants, stepwise = _DECIMAL.findall(step["formula"]), _STEPWISE.search(step["formula"])

    def write(figure: str) -> str:
        value = float(figure)
        text = shown.get(value) or kept_whole(value) or short(value, PRINTED_DIGITS)
        if stepwise and "." not in text:  # Rounding up 56.0004 links gives 58, and rounding up 56 does not.
            text = apart(value, round(value))[0]
        return figure if figure in constants else text

    texts = {figure: write(figure) for figure in _DECIMAL.findall(step["substituted"])}
    for pair in _DIFFERENCE.findall(step["substituted"]):
        exact = float(pair[0]) - float(pair[1])
        for digits in range(PRINTED_DIGITS, 7):
            first, second = (float(texts.get(figure, figure)) for figure in pair)
            if abs(first - second - exact) <= abs(exact) / 100:
                break
            texts |= {figure: short(float(figure), digits) for figure in pair if figure not in constants}
    return _DECIMAL.sub(lambda found: texts[found[0]], step["substituted"])


def _is_in_sixteenths(inches: float) -> bool:
    """As a pitch is, and so a chain's length."""
    return abs(inches * 16 - round(inches * 16)) < 1e-9


def _split(figure: Any) -> tuple[float, str]:
    return (figure["value"], figure["unit"]) if isinstance(figure, dict) else (figure, "")


def compared(check: Check, system: UnitSystem) -> list[str]:
    """A check's value and limit, as its message writes them."""
    unit = check.kind and check.kind.output[system].symbol
    return ["—" if not text else with_unit(text, unit) if unit else text for text in check.numerals(system)]
