"""Filter the chains by their figures, and search them by free text."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from math import isclose
from typing import Annotated

from pydantic import Field

from ...fields.types import Count, Force, Label, Length, Model, Pitch, Temperature, any_case
from ...problems import Refusal
from ..index import Catalog
from ..records import Application, Chain
from ..spelling import key, without_prefix
from .listing import Listing

PITCH_TOLERANCE = 0.002
"""Lets 15.88 mm find 15.875, and keeps 100 mm apart from 101.6."""
_LOAD_TOLERANCE = 1e-5
"""What a load may have gained in being rounded for an answer."""
_ROLLER_ERROR = 0.15, 0.01
"""A caliper's error, in mm and as a part. It keeps the rollers of 40 and 41 apart."""
_WIDTH_ERROR = 0.25, 0.02
"""The same for a width, of which the standards give only the least."""
_WORD = re.compile(r"\w+")


class ChainFilter(Model):
    """A chain must meet every filter that is given."""

    q: Label | None = Field(None, examples=["lambda"])
    """Free text: part of a number in any spelling, or words of a series' name or description."""
    series: tuple[Label, ...] = Field((), max_length=200, examples=[["lmd"]])
    """Series ids, repeated or comma-separated."""
    pitch: Pitch | None = Field(None, examples=["12.7 mm"])
    """Pitch, to within 0.2 %."""
    inner_width: Length | None = Field(None, examples=["7.8 mm"])
    """Width between the inner plates, to within 0.25 mm or 2 %."""
    roller_diameter: Length | None = Field(None, examples=["7.9 mm"])
    """Diameter of the roller, or of the bush where there is none, to within 0.15 mm or 1 %."""
    strands: Count | None = Field(None, examples=[1])
    """Strands within the one chain."""
    min_allowable_load: Force | None = Field(None, examples=["2 kN"])
    """Least allowable load, before any cut for temperature. With `application=conveyor`, the conveyor figure."""
    application: Annotated[Application, any_case(Application)] | None = Field(None, examples=["drive"])
    """What the chain is offered for."""
    temperature: Temperature | None = Field(None, examples=["60 °C"])
    """A temperature inside the chain's range. Chains with no printed range are left out."""
    lube_free: bool | None = Field(None, examples=[True])
    """Whether the chain runs without lubrication."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ChainList(Listing):
    """A page of chains."""

    items: tuple[Chain, ...]
    """The chains, by series, pitch and strands; with `q`, the nearest matches first."""
    limit: int
    """Most chains on a page."""
    offset: int
    """Chains before this page."""


def load_for(chain: Chain, application: Application | None) -> float | None:
    """The allowable load that holds for a use."""
    return (chain.conveyor_allowable_load if application == "conveyor" else None) or chain.allowable_load


def search(catalog: Catalog, wanted: ChainFilter) -> list[Chain]:
    chains = list(catalog.chains.values())
    for test in _tests(catalog, wanted):
        chains = list(filter(test, chains))
    return _by_text(catalog, chains, wanted.q) if wanted.q and wanted.q.strip() else chains


def _tests(catalog: Catalog, wanted: ChainFilter) -> Iterator[Callable[[Chain], bool]]:
    if series := {catalog.series_id(text) for text in wanted.series}:
        yield lambda chain: chain.series in series
    if pitch := wanted.pitch:
        yield lambda chain: isclose(chain.pitch, pitch, rel_tol=PITCH_TOLERANCE)
    if width := wanted.inner_width:
        yield lambda chain: _measures(chain.dimensions.get("inner_width"), width, _WIDTH_ERROR)
    if diameter := wanted.roller_diameter:
        yield lambda chain: _measures(roller_diameter(chain), diameter, _ROLLER_ERROR)
    if wanted.strands:
        yield lambda chain: chain.strands == wanted.strands
    if wanted.application:
        yield lambda chain: wanted.application in chain.applications
    if wanted.lube_free is not None:
        yield lambda chain: chain.lube_free == wanted.lube_free
    if least := wanted.min_allowable_load:
        yield lambda chain: (load_for(chain, wanted.application) or 0) >= least * (1 - _LOAD_TOLERANCE)
    if (temperature := wanted.temperature) is not None:
        yield lambda chain: _runs_at(chain, temperature)


def roller_diameter(chain: Chain) -> float | None:
    """The diameter that meets the sprocket."""
    return chain.dimensions.get("roller_diameter") or chain.dimensions.get("bush_diameter")


def _measures(listed: float | None, measured: float, error: tuple[float, float]) -> bool:
    return listed is not None and isclose(listed, measured, abs_tol=error[0] + 1e-9, rel_tol=error[1])


def _runs_at(chain: Chain, temperature: float) -> bool:
    low, high = chain.min_temperature, chain.max_temperature
    return low is not None and high is not None and low <= temperature <= high


def _by_text(catalog: Catalog, chains: Sequence[Chain], text: str) -> list[Chain]:
    """The chain that the text names, then numbers that begin with it, numbers that hold it, and all its words."""
    named = None
    with suppress(Refusal):
        named = catalog.base_of(catalog.resolve(text))
    number, words, texts = without_prefix(key(text)), _WORD.findall(text.casefold()), _search_texts(catalog)
    ranks: tuple[list[Chain], ...] = ([], [], [], [])
    for chain in chains:
        numbers, prose = texts[chain.part_number]
        if chain is named:
            ranks[0].append(chain)
        elif number and number in numbers:
            ranks[1 if numbers.startswith(number) else 2].append(chain)
        elif words and all(f" {word}" in prose for word in words):
            ranks[3].append(chain)
    ranks[1].sort(key=lambda chain: len(chain.part_number))  # A plain chain stands before its many variants.
    return [chain for rank in ranks for chain in rank]


@lru_cache(maxsize=2)
def _search_texts(catalog: Catalog) -> Mapping[str, tuple[str, str]]:
    """Each chain's number keys, and its words with a space before each. Made on the first search."""
    texts = {}
    for chain in catalog.chains.values():
        series, numbers = catalog.series[chain.series], (chain.part_number, *chain.aliases)
        traits = (chain.size, chain.form, *chain.applications, "lube free" if chain.lube_free else "")
        prose = " ".join((*numbers, series.id, series.name, series.description or "", *traits))
        words = dict.fromkeys(_WORD.findall(f"{prose} {prose.replace('_', ' ')}".casefold()))
        texts[chain.part_number] = " ".join(map(key, numbers)), "".join(f" {word}" for word in words)
    return texts
