"""The loaded catalog: read-only indexes, and the lookups that every route and calculation shares."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import partial
from types import MappingProxyType
from typing import TypeVar

from ..problems import AmbiguousChain, InvalidInput, UnknownChain, nearest
from .collisions import refuse_collision
from .entries import Attachment, Erratum, ListedSprocket, Part, Series, Source, Tool
from .fitting import NotOffered, fit
from .numbers import SUGGESTIONS, NumberIndex
from .records import Application, Chain, RatingTable, Substance, empty_mapping
from .spelling import MAX_LENGTH, Suffix, key, readings, readings_without_spacing
from .substances import index_substances, substance_key
from .tables import Table
from .trade.reader import TradeReader
from .trade.words import read_words

T = TypeVar("T")


@dataclass(frozen=True, slots=True, kw_only=True, eq=False, repr=False)
class Catalog:
    version: str
    """A hash of the loaded content."""
    own_files: tuple[str, ...] = ()
    """The files that a company's folder added."""
    notices: tuple[str, ...] = ()
    """One line for each file that was passed over or left out, and for each built-in row that is shadowed."""
    later_numbers: frozenset[str] = frozenset()
    """Keys of the built-in numbers that count only where no other number fits."""
    chains: Mapping[str, Chain]
    """By canonical number, in order of series, pitch and strands."""
    series: Mapping[str, Series]
    tables: Mapping[str, Table]
    """The factor tables for calculations. A built-in id always finds the built-in table."""
    listed_tables: Mapping[str, Table] = empty_mapping()
    """The same for readers, where a company's table keeps its id."""
    rating_tables: Mapping[str, RatingTable]
    attachments: tuple[Attachment, ...]
    sprockets: tuple[ListedSprocket, ...]
    tools: tuple[Tool, ...]
    substances: tuple[Substance, ...]
    errata: Mapping[str, Erratum]
    sources: Mapping[str, Source]

    _numbers: NumberIndex = field(init=False)
    _by_series: Mapping[str, tuple[Chain, ...]] = field(init=False)
    _by_application: Mapping[str, tuple[Chain, ...]] = field(init=False)
    _attachments: Mapping[str, tuple[Attachment, ...]] = field(init=False)
    _sprockets: Mapping[str, tuple[ListedSprocket, ...]] = field(init=False)
    _tools: Mapping[str, tuple[Tool, ...]] = field(init=False)
    _substances: Mapping[str, tuple[Substance, ...]] = field(init=False)

    def __post_init__(self) -> None:
        definite = [chain for chain in self.chains.values() if not chain.roller_variants]
        indexes = {
            "_numbers": NumberIndex.of(self.chains.values(), self.later_numbers),
            "_by_series": _grouped(definite, lambda chain: [chain.series]),
            "_by_application": _grouped(definite, lambda chain: chain.applications),
            "_attachments": _grouped(self.attachments, self._fitted_by),
            "_sprockets": _grouped(self.sprockets, self._fitted_by),
            "_tools": _grouped(self.tools, self._fitted_by),
            "_substances": index_substances(self.substances),
        }
        for name, index in indexes.items():
            object.__setattr__(self, name, index)

    def resolve(self, text: str, pointer: str = "/chain") -> Chain:
        """The chain that a part number names, in any spelling."""
        if chain := self.chains.get(text):
            return chain
        if len(text) > MAX_LENGTH:
            raise UnknownChain(f"A part number has at most {MAX_LENGTH} characters.", pointer, suggestions=())
        refuse_collision(text, self._numbers, pointer)
        try:
            if chain := self._listed(text, pointer):
                return chain
        except UnknownChain:
            # A length such as 120L reads as an attachment too.
            with suppress(UnknownChain):
                if chain := self._by_trade_number(text, pointer):
                    return chain
            raise
        number = key(text)
        self._refuse_missing_spacing(number, text, pointer)
        if chain := self._by_trade_number(text, pointer):
            return chain
        suggestions = self._numbers.suggest(key(read_words(text).number))
        link = " A number that ends in CL is a connecting link's." if number.endswith("CL") else ""
        hint = f" The nearest are {', '.join(suggestions)}." if suggestions else ""
        raise UnknownChain(f"No chain has the number {text!r}.{link}{hint}", pointer, suggestions=suggestions)

    def with_attachment(self, chain: Chain, type: str, spacing: int, option: str = "") -> Chain | None:
        """`chain` with this attachment in place of any that it has; None if it is not made so."""
        try:
            return self._fit(self.base_of(chain), Suffix(spacing, key(type), key(option)))
        except NotOffered:
            return None

    def base_of(self, chain: Chain) -> Chain:
        """`chain` without the attachment that its number names."""
        return self.chains[chain.attachment.base_chain] if chain.attachment and chain.attachment.base_chain else chain

    def series_id(self, text: str, pointer: str = "/series") -> str:
        """The id of the series that `text` names, in any letter case."""
        for spelling in (text, "-".join(text.lower().replace("_", " ").split())):
            if spelling in self.series:
                return spelling
        suggestions = [near] if (near := nearest(text, self.series)) else []
        hint = f"did you mean {near!r}? " if near else ""
        detail = f"No series has the id {text[:MAX_LENGTH]!r}; {hint}GET /v1/series lists them."
        raise InvalidInput(detail, pointer, suggestions=suggestions)

    def in_series(self, ids: Iterable[str], pointer: str = "/series") -> tuple[Chain, ...]:
        """The chains of these series, without the numbers that leave the roller open."""
        known = dict.fromkeys(self.series_id(text, pointer) for text in ids)
        return tuple(chain for series in known for chain in self._by_series.get(series, ()))

    def for_application(self, application: Application) -> tuple[Chain, ...]:
        """The chains offered for a use, without the numbers that leave the roller open."""
        return self._by_application.get(application, ())

    def attachments_for(self, chain: Chain) -> tuple[Attachment, ...]:
        return self._attachments.get(self.base_of(chain).part_number, ())

    def sprockets_for(self, chain: Chain) -> tuple[ListedSprocket, ...]:
        """Where the number leaves the roller open, those of every roller."""
        base = self.base_of(chain)
        numbers = (base.part_number, *base.roller_variants.values())
        return tuple({part.part_number: part for to in numbers for part in self._sprockets.get(to, ())}.values())

    def tools_for(self, chain: Chain) -> tuple[Tool, ...]:
        return self._tools.get(self.base_of(chain).part_number, ())

    def substance(self, text: str, pointer: str = "/substance") -> tuple[Substance, ...]:
        """The corrosion guide's rows for a name, or its one row for a name with conditions."""
        text = text[: 2 * MAX_LENGTH]
        name = substance_key(text)
        if rows := self._substances.get(name):
            return rows
        near = get_close_matches(name[:40], self._substances, n=SUGGESTIONS, cutoff=0.6)
        near += [known for known in self._substances if len(name) > 2 and name in known]
        names = list(dict.fromkeys(row.substance for known in near for row in self._substances[known]))[:SUGGESTIONS]
        hint = f"the nearest are {'; '.join(names)}" if names else "GET /v1/corrosion lists those that it has"
        raise InvalidInput(f"The corrosion guide has no row for {text!r}; {hint}.", pointer, suggestions=names)

    def _listed(self, text: str, pointer: str) -> Chain | None:
        """The chain with this number or alias, with or without an attachment suffix."""
        number = key(text)
        if found := self._numbers.find(number):
            return _only(found, text, pointer)
        for base, suffix in readings(number):
            if found := self._numbers.find(base):
                return self._fit_or_refuse(_only(found, text, pointer), suffix, pointer)
        return None

    def _by_trade_number(self, text: str, pointer: str) -> Chain | None:
        listed = partial(self._listed, pointer=pointer)
        return TradeReader(text, pointer, self.chains.values(), self._numbers, listed).read()

    def _fitted_by(self, part: Part) -> Iterable[str]:
        return (number for named in part.fits for number in (named, *self.chains[named].roller_variants.values()))

    def _stem(self, chain: Chain) -> str:
        """The number that a suffix follows: RS40-1 with attachments is RS40-2LK1."""
        short = chain.part_number.removesuffix("-1")
        found = self._numbers.find(key(short))
        return short if len(found) == 1 and found[0] is chain else chain.part_number

    def _fit(self, chain: Chain, suffix: Suffix) -> Chain:
        return fit(chain, self._stem(chain), suffix, self.attachments_for(chain))

    def _fit_or_refuse(self, chain: Chain, suffix: Suffix, pointer: str) -> Chain:
        # Free-flow rollers are numbered like attachments, but each listed build is a chain of its own.
        built = self._numbers.exact.get(key(f"{chain.part_number}-{suffix.type}-{suffix.option}"))
        if built and built.transfer_roller:
            if built.transfer_roller.spacing == suffix.spacing:
                return built
            detail = f"No source lists {built.part_number} with its rollers at a spacing of {suffix.spacing}."
            raise UnknownChain(detail, pointer, suggestions=[built.part_number])
        try:
            return self._fit(chain, suffix)
        except NotOffered as refusal:
            suggestions = [f"{self._stem(chain)}-{choice}" for choice in refusal.choices] or [chain.part_number]
            raise UnknownChain(f"{refusal}.", pointer, suggestions=suggestions) from None

    def _refuse_missing_spacing(self, number: str, text: str, pointer: str) -> None:
        for base, suffix in readings_without_spacing(number):
            for chain in self._numbers.find(base):
                with suppress(NotOffered):
                    choices = [self._fit(chain, replace(suffix, spacing=links)).part_number for links in (1, 2)]
                    detail = f"{text!r} lacks its attachment spacing: {choices[0]} has one on every link."
                    raise AmbiguousChain(detail, pointer, suggestions=choices)
                # The press nut tables list RS40-LMC-NM4, which stands for either bent attachment.
                with suppress(NotOffered):
                    choices = [self._fit(chain, Suffix(1, bent, suffix.type)).part_number for bent in ("A1", "K1")]
                    detail = f"{text!r} lacks its attachment and spacing, as in {' or '.join(choices)}."
                    raise AmbiguousChain(detail, pointer, suggestions=choices)


def _only(found: tuple[Chain, ...], text: str, pointer: str) -> Chain:
    if len(found) > 1:
        choices = [chain.part_number for chain in found]
        raise AmbiguousChain(f"{text!r} could be {' or '.join(choices)}.", pointer, suggestions=choices)
    return found[0]


def _grouped(items: Iterable[T], keys_of: Callable[[T], Iterable[str]]) -> Mapping[str, tuple[T, ...]]:
    groups: dict[str, list[T]] = {}
    for item in items:
        for name in dict.fromkeys(keys_of(item)):
            groups.setdefault(name, []).append(item)
    return MappingProxyType({name: tuple(group) for name, group in groups.items()})
