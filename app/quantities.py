"""Read a quantity as an engineer types it. Every refusal is a ValueError that says what to write instead."""

import re
import unicodedata
from math import isfinite

from .units import KINDS, Kind

MAX_TEXT = 64

_NUMBER_THEN_UNIT = re.compile(r"([+-]?)\s*([0-9.,](?:[0-9.,/ -]|'(?=[0-9]{3}))*(?:(?<=[0-9.])[eE][+-]?[0-9]+)?)(.*)")
_DECIMAL = re.compile(r"(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_FRACTION = re.compile(r"(?:([0-9]+)(?: +| *- *))?([0-9]+)/([0-9]+)")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([,. '])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")

# Not NFKC, which would read "1½" as 11/2 and "10²" as 102.
_TO_ASCII = {
    **{code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},
    **{ord(dash): "-" for dash in "−–‐‑"},
    **{ord(part): " " + unicodedata.normalize("NFKC", part).replace("⁄", "/") for part in "¼½¾⅓⅔⅛⅜⅝⅞"},
    ord("⁄"): "/",
}


def read_number(text: str) -> float:
    """Read an unsigned decimal, grouped or fractional number.

    >>> [read_number(text) for text in ("7,5", "1 1/2", "1,500.5", "12 000")]
    [7.5, 1.5, 1500.5, 12000.0]
    """
    if _AMBIGUOUS.fullmatch(text):
        readings = f"{text.replace(',', '')} or {text.replace(',', '.')}"
        raise ValueError(f"is ambiguous: '{text}' could be {readings}; write one of those")
    if _DECIMAL.fullmatch(text):
        return float(text.replace(",", "."))
    if (fraction := _FRACTION.fullmatch(text)) and int(fraction[3]):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    if grouped := _GROUPED.fullmatch(text):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    raise ValueError(f"must begin with a number, which '{text}' is not")


def numeral_in(text: str) -> str:
    """The unsigned number that a quantity's text begins with, as it is written."""
    parts = _NUMBER_THEN_UNIT.fullmatch(" ".join(text.translate(_TO_ASCII).split()))
    return parts[2].strip(" -") if parts else ""


def has_decimal_comma(numeral: str) -> bool:
    """
    >>> [has_decimal_comma(text) for text in ("6,2", "1.500,5", "1,500.5", "1,500,000", "6.2")]
    [True, True, False, False, False]
    """
    return numeral.count(",") == 1 and "." not in numeral.partition(",")[2]


def _split_text(text: str, kind: Kind) -> tuple[float, str]:
    if len(text) > MAX_TEXT:
        raise ValueError(f"is longer than the {MAX_TEXT} characters that a quantity may have")
    parts = _NUMBER_THEN_UNIT.fullmatch(" ".join(text.translate(_TO_ASCII).split()))
    if not parts:
        raise ValueError(f"must be a finite number and then a unit of {kind.name} ({kind.accepted})")
    number = read_number(parts[2].strip(" -"))
    return -number if parts[1] == "-" else number, parts[3].strip()


def _split_object(raw: dict[str, object], kind: Kind) -> tuple[float, str]:
    for key in raw:
        if key != "value" and key != "unit":
            raise ValueError(f"has the unknown field {key[:MAX_TEXT]!r}; a quantity has 'value' and 'unit'")
    value, unit = raw.get("value"), raw.get("unit") or ""
    if not isinstance(unit, str) or len(unit) > MAX_TEXT:
        raise ValueError(f"must have a unit of {kind.name} as text: {kind.accepted}")
    if isinstance(value, str):
        value, rest = _split_text(value, kind)
        if rest:
            raise ValueError("must have only a number in 'value'; the unit goes in 'unit'")
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise ValueError("must have a number in 'value'")
    return value, unit


def split(raw: object, kind: Kind) -> tuple[float, str]:
    """The number and the unit's spelling in a quantity's text or object form."""
    if isinstance(raw, str):
        number, _, symbol = raw.partition(" ")
        if number.replace(".", "", 1).isdecimal() and number.isascii() and len(number) < 20 and symbol in kind.symbols:
            return float(number), symbol
        return _split_text(raw, kind)
    if isinstance(raw, dict):
        value, unit = raw.get("value"), raw.get("unit")
        if (type(value) is float or type(value) is int) and type(unit) is str and len(unit) < 20 and len(raw) == 2:
            return value, unit
        return _split_object(raw, kind)
    if isinstance(raw, int | float) and not isinstance(raw, bool):
        return raw, ""
    raise ValueError(f'must be a quantity, such as "10 {kind.base.symbol}" or an object with "value" and "unit"')


def convert(value: float, spelling: str, kind: Kind) -> float:
    """A number in the spelled unit, in the kind's base unit."""
    if not isfinite(value):
        raise ValueError("must be a finite number, not NaN or infinity")
    if unit := kind.unit(spelling):
        return unit.to_base(float(value))
    if not spelling.strip():
        raise ValueError(f'is missing its unit: write it as "{value:g} {kind.base.symbol}"; accepted: {kind.accepted}')
    other = next((other for other in KINDS if other.unit(spelling)), None)
    cause = f"is a unit of {other.name}, not of {kind.name}" if other else f"is not a known unit of {kind.name}"
    raise ValueError(f"has the unit {spelling!r}, which {cause}; accepted: {kind.accepted}")


def read_quantity(raw: object, kind: Kind) -> float:
    """A quantity, as text or as an object, in the kind's base unit.

    >>> from app.units import LENGTH
    >>> read_quantity("1 1/2 in", LENGTH), read_quantity({"value": 2, "unit": "m"}, LENGTH)
    (38.1, 2000.0)
    """
    return convert(*split(raw, kind), kind)
