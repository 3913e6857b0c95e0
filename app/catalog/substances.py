"""The names by which a row of the corrosion guide is found."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from types import MappingProxyType

from .records import Substance

CORROSION_CLASSES = ("SS", "LS", "AS", "NS", "TI", "PC", "PC-SY")

_US_SPELLINGS = {"sulph": "sulf", "aluminium": "aluminum", "whiskey": "whisky"}
_BRACKETED = re.compile(r"(.*?)\s*\((.*?)\)\s*(.*)")
_STATES = ("wet", "dry", "photo")
"""Bracketed words that qualify a name and mean nothing alone."""
_KINDS_OF = ("oil", "alcohol")
"""Names whose brackets list kinds of them: mineral oil, ethyl alcohol."""


def substance_key(text: str) -> str:
    """
    >>> substance_key("Sulphuric  Acid, 5 % 20°C")
    'sulfuricacid5%20c'
    """
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).casefold()
    for british, american in _US_SPELLINGS.items():
        text = text.replace(british, american)
    return re.sub(r"[\s,;:()°_]|(?<![0-9])[-.]|[-.](?![0-9])", "", text)


def names_of(row: Substance) -> list[str]:
    """Its printed name, and each name that the print lists within it."""
    if not (parts := _BRACKETED.fullmatch(row.substance)):
        return [row.substance, *row.substance.split(",")]
    head, others = parts[1], [word.strip() for word in parts[2].split(",")]
    if head.lower() in _KINDS_OF or parts[2].lower() in _STATES:
        others = [name for word in others for name in (f"{word} {head}", f"{head} {word}")]
    return [row.substance, head, *others]


def index_substances(rows: Iterable[Substance]) -> Mapping[str, tuple[Substance, ...]]:
    index: dict[str, list[Substance]] = {}
    for row in rows:
        names = names_of(row)
        # The concentration alone will do: it is what tells most rows of one name apart.
        conditions = (row.conditions, row.conditions.partition(",")[0]) if row.conditions else ()
        names += [f"{name} {condition}" for name in names for condition in conditions]
        for name in set(map(substance_key, names)):
            index.setdefault(name, []).append(row)
    return MappingProxyType({name: tuple(found) for name, found in index.items()})
