"""Numbers as a person would write them in a sentence: 65.8, not 65.7799.

A figure that was worked out gets three digits. One that the caller stated, or that a table prints, keeps all its own.
"""

import re
from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from decimal import Decimal
from math import ceil, floor, isfinite, log10
from typing import Literal

Way = Literal["nearest", "up", "down"]

DIGITS = 3
PRINTED_DIGITS = 4
"""A figure that ends within so many digits may be a table's."""
_MOST_DIGITS = 12
_MOST_STATED = 9
_NUDGE = 1 + 1e-12  # past float error
_NUMERAL = re.compile(r"[0-9]*[.,]?[0-9]+")

_STATING: ContextVar["Stating | None"] = ContextVar("stating", default=None)


class Stating:
    """Within it, the numbers of `request`, as it was sent, are not rounded. A class, since every answer enters one."""

    __slots__ = ("_digits", "_request", "_token")

    def __init__(self, request: object) -> None:
        self._request, self._digits = request, ""

    def __enter__(self) -> None:
        self._token = _STATING.set(self)

    def __exit__(self, *_: object) -> None:
        _STATING.reset(self._token)

    def states(self, value: float, digits: str) -> bool:
        # Reading the request's numbers is slow, so first see whether the digits are in it at all.
        self._digits = self._digits or str(self._request).replace(".", "").replace(",", "")
        return digits in self._digits and digits_of(value) in map(digits_of, numbers_in(self._request))


def digits_of(value: float) -> str:
    """Its first six digits, which are the same in N and in kN."""
    return f"{abs(value):.5e}"[:7]


def numbers_in(request: object) -> Iterator[float]:
    """Every number of a request as it was sent.

    >>> list(numbers_in({"power": "7,125 kW", "sprockets": [{"teeth": 19}]}))
    [7.125, 19]
    """
    if isinstance(request, str):
        yield from (float(each.replace(",", ".")) for each in _NUMERAL.findall(request))
    elif isinstance(request, int | float):
        yield request
    elif isinstance(request, Mapping | list | tuple):
        for each in request.values() if isinstance(request, Mapping) else request:
            yield from numbers_in(each)


def short(value: float, digits: int = DIGITS, way: Way = "nearest") -> str:
    """To so many significant digits, never fewer than its whole part has, and with no exponent.

    >>> short(65.7799), short(1508.04), short(0.00001234), short(892.177, way="up"), short(229.66, way="down")
    ('65.8', '1508', '0.0000123', '893', '229')
    """
    if way == "nearest" and digits == DIGITS and abs(value) > 1e-3:  # The usual case, in half the time.
        return format(value * _NUDGE, ".3g" if abs(value) < 100 else ".0f")
    if not (value and isfinite(value)):
        return in_full(value)
    places = max(0, digits - 1 - floor(log10(abs(value))))
    scaled = abs(value) * 10.0**places
    if way == "nearest":
        units = floor(scaled * _NUDGE + 0.5)
    else:
        units = ceil(scaled / _NUDGE) if (way == "up") == (value > 0) else floor(scaled * _NUDGE)
    return in_full((units if value > 0 else -units) / 10.0**places)


def in_full(value: float) -> str:
    """All of its digits, float error aside.

    >>> in_full(0.1 + 0.2), in_full(15.875)
    ('0.3', '15.875')
    """
    text = f"{value + 0.0:.12g}"
    return format(Decimal(text), "f") if "e" in text else text


def kept_whole(value: float, printed: int = PRINTED_DIGITS) -> str | None:
    """All of its digits, if it may be a table's or is one of the request's."""
    text = f"{value + 0.0:.12g}"
    if len(text) > _MOST_DIGITS or ("e" in text and len(text := in_full(value)) > _MOST_DIGITS):
        return None
    digits = text.replace(".", "").strip("-0")
    if len(digits) <= printed:
        return text
    stating = _STATING.get()
    return text if len(digits) <= _MOST_STATED and stating and stating.states(value, digits) else None


def apart(
    value: float, limit: float, ways: tuple[Way, Way] = ("nearest", "nearest"), printed: int = PRINTED_DIGITS
) -> tuple[str, str]:
    """A figure and its limit, with more digits only where they would look equal, or the wrong way round.

    >>> apart(65.7799, 39.2), apart(39.2041, 39.2), apart(38.4301, 38.42), apart(1 / 3, 1 / 3)
    (('65.8', '39.2'), ('39.204', '39.2'), ('38.43', '38.42'), ('0.333', '0.333'))
    """
    whole_value, whole_limit = kept_whole(value, printed), kept_whole(limit, printed)
    gap = value - limit
    if abs(gap) > abs(limit) / 20:
        return whole_value or short(value, DIGITS, ways[0]), whole_limit or short(limit, DIGITS, ways[1])
    for digits in range(DIGITS, _MOST_DIGITS):
        texts = whole_value or short(value, digits, ways[0]), whole_limit or short(limit, digits, ways[1])
        if (float(texts[0]) - float(texts[1])) * gap > 0:
            break
        if abs(gap) <= abs(limit) * 1e-9:
            return texts[1], texts[1]
    return texts


def beyond(value: float, limit: float, printed: int = PRINTED_DIGITS) -> tuple[str, str]:
    """A figure, and the limit that it breaks, which is rounded so that it would pass if it were typed.

    >>> beyond(500, 892.177), beyond(300, 229.66)
    (('500', '893'), ('300', '229'))
    """
    return apart(value, limit, ("nearest", "down" if value > limit else "up"), printed)


def least(bound: float) -> str:
    """A lower bound for the caller to type.

    >>> least(892.177), least(19.05)
    ('893', '19.05')
    """
    return kept_whole(bound) or short(bound, way="up")


def most(bound: float) -> str:
    """An upper bound for the caller to type."""
    return kept_whole(bound) or short(bound, way="down")
