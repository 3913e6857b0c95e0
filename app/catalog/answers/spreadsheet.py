"""Chains as CSV that Excel opens as it stands: UTF-8 with a byte order mark, bare numbers, units in the headings."""

import csv
import io
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from operator import attrgetter
from typing import Any

from ...units import FORCE, LENGTH, MASS_PER_LENGTH, SPEED, TEMPERATURE, Kind, UnitSystem, rounded
from ..records import Chain

_FIRST: dict[str, Kind | None] = {
    "part_number": None,
    "series": None,
    "strands": None,
    "pitch": LENGTH,
    "allowable_load": FORCE,
    "conveyor_allowable_load": FORCE,
    "min_tensile_strength": FORCE,
    "average_tensile_strength": FORCE,
    "mass_per_length": MASS_PER_LENGTH,
    "allowable_speed": SPEED,
    "min_temperature": TEMPERATURE,
    "max_temperature": TEMPERATURE,
    "lube_free": None,
    "applications": None,
    "form": None,
    "roller": None,
    "allowable_roller_load": FORCE,
    "allowable_attachment_load": FORCE,
    "links_per_unit": None,
    "connecting_links": None,
    "offset_links": None,
    "sprocket": None,
}
_LAST = ("aliases", "cautions", "source", "errata")
_FORMULA_STARTS = ("=", "+", "-", "@")

_Column = tuple[str, Kind | None, Callable[[Chain], Any]]


def chains_csv(chains: Sequence[Chain], system: UnitSystem) -> bytes:
    columns = list(_columns(chains))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(inert(f"{name} ({kind.output[system].symbol})" if kind else name) for name, kind, _ in columns)
    writer.writerows([_cell(read(chain), kind, system) for _, kind, read in columns] for chain in chains)
    return text.getvalue().encode("utf-8-sig")


def inert(text: str) -> str:
    """Text that a spreadsheet will not run as a formula.

    Excel splits on semicolons where the comma is the decimal mark, so what follows one is guarded too.

    >>> inert("=1+1"), inert("a;@b"), inert("RS40-1")
    ("'=1+1", "a;'@b", 'RS40-1')
    """
    pieces = " ".join(text.split()).split(";")
    return ";".join(f"'{piece}" if _starts_formula(piece) else piece for piece in pieces)


def _starts_formula(text: str) -> bool:
    return unicodedata.normalize("NFKC", text.lstrip(' "')[:1]).startswith(_FORMULA_STARTS)


def _columns(chains: Sequence[Chain]) -> Iterator[_Column]:
    yield from ((name, kind, attrgetter(name)) for name, kind in _FIRST.items())
    for name in sorted({name for chain in chains for name in chain.dimensions}):
        yield name, LENGTH, _dimension(name)
    yield from ((name, None, attrgetter(name)) for name in _LAST)


def _dimension(name: str) -> Callable[[Chain], float | None]:
    return lambda chain: chain.dimensions.get(name)


def _cell(value: Any, kind: Kind | None, system: UnitSystem) -> object:
    if value is None:
        return ""
    if kind:
        return rounded(kind.output[system].from_base(value))
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, tuple):
        return inert(" | ".join(value))
    return inert(value) if isinstance(value, str) else value
