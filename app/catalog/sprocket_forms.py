"""What is known of a chain's standard sprockets: the tooth form, the roller that it seats, widths, and what is stock.

All of it follows from the name of the sprockets in the chain's record, such as `ANSI 60-2`, so Lambda, stainless and
attachment chain share the figures of the standard size. None means that no source gives the figure.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from math import isclose
from typing import Literal

from ..formulas.tooth_forms import ANSI_FORM, ISO_FORM
from .index import Catalog
from .per_chain import per_chain
from .records import Chain
from .tables import as_number

ToothForm = Literal["iso", "ansi"]

FORM_SOURCES: Mapping[ToothForm, str] = {"iso": ISO_FORM, "ansi": ANSI_FORM}

_ISO = re.compile(r"ISO (\d\dB)(?:-(\d))?")
_ANSI = re.compile(r"ANSI (\d{2,3})(?:-(\d))?")
_ANSI_TEETH_ONLY = re.compile(r"(?:ANSI |Lambda |RS)(\d{2,3})(?:H?-(\d)|H|-SR)")
"""Sprockets with ANSI teeth, but a strand spacing or a hub of their own."""
_BORE_COLUMNS = {1: "one_strand", 2: "two_strands", 3: "three_strands"}
_SAME_PITCH = 0.005


@dataclass(frozen=True, slots=True)
class Cited:
    """A length in mm, and where it is from."""

    value: float
    source: str


@dataclass(frozen=True, slots=True)
class StockTeeth:
    """The tooth counts that a maker lists as stock."""

    counts: frozenset[int]
    source: str


@dataclass(frozen=True, slots=True)
class _Family:
    form: ToothForm
    size: str
    strands: int
    standard: bool
    """Whether the whole sprocket is the standard one, and not only its teeth."""


@per_chain
def tooth_form(catalog: Catalog, chain: Chain) -> ToothForm | None:
    """None for double pitch, large pitch, leaf and most cycle chain, and for a record that names no sprockets."""
    family = _family(catalog, chain)
    return family.form if family else None


@per_chain
def roller_diameter(catalog: Catalog, chain: Chain) -> Cited | None:
    """The diameter that meets the sprocket: the chain's own, or else that of the standard size."""
    family = _family(catalog, chain)
    for each in (chain, _standard_chain(catalog, family) if family else None):
        for name in ("roller_diameter", "bush_diameter"):
            if each and (diameter := each.dimensions.get(name)):
                return Cited(diameter, each.source_of(f"dimensions.{name}"))
    return None


def iso_roller(catalog: Catalog, chain: Chain | None) -> Cited | None:
    """The roller diameter, where the ISO tip diameter applies. Where it is None, the ANSI one is all that we have."""
    return roller_diameter(catalog, chain) if chain and tooth_form(catalog, chain) == "iso" else None


def tooth_width(catalog: Catalog, chain: Chain) -> Cited | None:
    """The width of one row of teeth."""
    if not (family := _family(catalog, chain)):
        return None
    table = catalog.tables["tooth-width-iso-b" if family.form == "iso" else "tooth-width-ansi"]
    width = table.number("one_strand" if family.strands == 1 else "several_strands", size=family.size)
    return Cited(width, table.source) if width else None


def stock_teeth(catalog: Catalog, chain: Chain) -> StockTeeth | None:
    """None where no list was found for this size and these strands."""
    family = _family(catalog, chain)
    return _stock_teeth(catalog, family) if family and family.standard else None


def stock_bore(catalog: Catalog, chain: Chain, teeth: int) -> Cited | None:
    """The largest bore of the stock sprocket. Only B series sprockets have one printed."""
    family = _family(catalog, chain)
    if not family or family.form != "iso" or family.strands not in _BORE_COLUMNS:
        return None
    table = catalog.tables["stock-sprockets-iso-b"]
    bore = table.number(_BORE_COLUMNS[family.strands], size=family.size, teeth=teeth)
    return Cited(bore, table.source) if bore else None


def _family(catalog: Catalog, chain: Chain) -> _Family | None:
    """A company's record can inherit its sprockets' name and change the pitch or the strands, so both are checked."""
    family = _named(chain.sprocket, chain.strands) if chain.sprocket and chain.form == "single_pitch" else None
    standard = _standard_chain(catalog, family) if family else None
    return family if standard and isclose(standard.pitch, chain.pitch, rel_tol=_SAME_PITCH) else None


@lru_cache(maxsize=1024)
def _named(name: str, strands: int) -> _Family | None:
    if match := _ISO.fullmatch(name):
        return _Family("iso", match[1], strands, int(match[2] or 1) == strands)
    if match := _ANSI.fullmatch(name):
        return _Family("ansi", match[1], strands, int(match[2] or 1) == strands)
    if match := _ANSI_TEETH_ONLY.fullmatch(name):
        return _Family("ansi", match[1], strands, False)
    return None


def _standard_chain(catalog: Catalog, family: _Family) -> Chain | None:
    return catalog.chains.get(f"{family.size}-1" if family.form == "iso" else f"ANSI{family.size}-1")


@lru_cache(maxsize=256)
def _stock_teeth(catalog: Catalog, family: _Family) -> StockTeeth | None:
    table = catalog.tables["stock-sprockets-iso-b" if family.form == "iso" else "stock-sprockets-ansi"]
    rows = [row for row in table.rows if row["size"] == family.size]
    if family.form == "iso":
        column = _BORE_COLUMNS.get(family.strands)
        runs = [(row["teeth"], row["teeth"]) for row in rows if column and row[column]]
    else:
        runs = [(row["fewest"], row["most"]) for row in rows if family.strands == 1]
    counts = frozenset(z for low, high in runs for z in range(int(as_number(low) or 0), int(as_number(high) or 0) + 1))
    return StockTeeth(counts, table.source) if counts else None
