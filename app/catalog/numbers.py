"""The index from every spelling of a base chain's number to the chain, and suggestions for a miss."""

import re
from bisect import bisect_left
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass
from string import ascii_uppercase, digits
from types import MappingProxyType
from typing import Self, TypeVar

from .records import Chain
from .spelling import key, without_prefix

T = TypeVar("T")

SUGGESTIONS = 5
_NEIGHBORS = 40
"""Keys compared on each side of a miss, which keeps a suggestion's cost the same in any size of catalog."""
_OF_A_SIZE = 120
"""The same, among the keys of its size."""
_LEAST_LIKENESS = 0.1
_LEAST_LIKENESS_OF_ANOTHER_SIZE = 0.55
_LONGEST_MENDED = 24
_ALPHABET = f"{ascii_uppercase}{digits}-"
_SIZE = re.compile(r"^[ABL]L[0-9]{1,2}(?=[0-9]{2}$)|[0-9]{2}(?:B|A(?![A-Z]))|[0-9]+")
"""An ISO size keeps its letter, since 40A and 40B are not 40, and a leaf size loses its lacing."""


@dataclass(frozen=True, slots=True)
class NumberIndex:
    exact: Mapping[str, Chain]
    implied: Mapping[str, tuple[Chain, ...]]
    """Shorter and longer forms of the exact keys, which count only when no exact key matches."""
    by_spelling: tuple[str, ...]
    by_size: tuple[tuple[str, str], ...]
    later: "NumberIndex | None" = None
    """The numbers that count only where none of these fits."""

    @classmethod
    def of(cls, chains: Iterable[Chain], later: Container[str] = frozenset()) -> Self:
        numbered = [(number, chain) for chain in chains for number in (chain.part_number, *chain.aliases)]
        last = [each for each in numbered if key(each[0]) in later] if later else []
        first = [each for each in numbered if key(each[0]) not in later] if last else numbered
        return cls._of(first, cls._of(last, None) if last else None)

    @classmethod
    def _of(cls, numbered: Iterable[tuple[str, Chain]], later: "NumberIndex | None") -> Self:
        exact: dict[str, Chain] = {}
        implied: dict[str, dict[str, Chain]] = {}
        for number, chain in numbered:
            whole, *forms = spellings(number, chain.part_number, chain.strands)
            exact[whole] = chain
            for form in forms:
                implied.setdefault(form, {})[chain.part_number] = chain
        keys = sorted({*exact, *implied, *(later.by_spelling if later else ())})
        return cls(
            MappingProxyType(exact),
            MappingProxyType({form: tuple(found.values()) for form, found in implied.items()}),
            tuple(keys),
            tuple(sorted(map(_size_first, keys))),
            later,
        )

    def find(self, number: str) -> tuple[Chain, ...]:
        """The chains that a key names: none, one, or several if it is ambiguous."""
        found = self._find(number) or self._find(without_prefix(number))
        return found or (self.later.find(number) if self.later else ())

    def _find(self, number: str) -> tuple[Chain, ...]:
        chain = self.exact.get(number)
        return (chain,) if chain else self.implied.get(number, ())

    def suggest(self, number: str) -> list[str]:
        """Canonical numbers of a key's size that are spelled most like it, and then very like ones of other sizes."""
        number = without_prefix(number)
        size, wanted = _size_first(number)[0], _letter_pairs(number)
        slips = {slip for slip in _one_slip_from(number) if self._holds(slip)}
        first, place = bisect_left(self.by_size, (size,)), bisect_left(self.by_size, (size, number))
        nearby = self.by_size[max(first, place - _OF_A_SIZE) : place + _OF_A_SIZE]
        sized = {known for other, known in nearby if size and other == size}
        scores = {
            known: _likeness(number, wanted, known) + (known in slips)
            for known in (*slips, *sized, *_around(self.by_spelling, bisect_left(self.by_spelling, number)))
        }
        near = sorted(
            (known not in sized, -score, known)
            for known, score in scores.items()
            if score >= (_LEAST_LIKENESS if known in sized else _LEAST_LIKENESS_OF_ANOTHER_SIZE)
        )
        return list(dict.fromkeys(chain.part_number for *_, known in near for chain in self.find(known)))[:SUGGESTIONS]

    def _holds(self, number: str) -> bool:
        return number in self.exact or number in self.implied or bool(self.later and self.later._holds(number))


def spellings(number: str, part_number: str, strands: int) -> Iterator[str]:
    """A number's key, then its other forms: one strand goes without saying, and so does ANSI before a bare size."""
    forms = [number]
    if strands == 1 and number.endswith("-1"):
        forms.append(number.removesuffix("-1"))
    elif strands == 1 and part_number.endswith("-1"):
        forms.append(f"{number}-1")
    keys = list(map(key, forms))
    yield from keys
    yield from (bare for full in keys if (bare := without_prefix(full)) != full)


def _size_first(number: str) -> tuple[str, str]:
    size = _SIZE.search(number)
    return size[0] if size else "", number


def _one_slip_from(number: str) -> Iterator[str]:
    """Every key that one slip of the hand turns into this one: a character added, dropped, changed or swapped."""
    for place in range(len(number) + 1 if len(number) <= _LONGEST_MENDED else 0):
        head, tail = number[:place], number[place:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for char in _ALPHABET:
            yield head + char + tail
            yield head + char + tail[1:]


def _around(items: tuple[T, ...], place: int) -> tuple[T, ...]:
    return items[max(place - _NEIGHBORS, 0) : place + _NEIGHBORS]


def _letter_pairs(number: str) -> set[str]:
    """Its pairs of neighboring characters, and its single ones, so that a swap still scores."""
    padded = f"^{number}$"
    return {padded[place : place + 2] for place in range(len(padded) - 1)} | set(number)


def _likeness(number: str, pairs: set[str], known: str) -> float:
    """The share of pairs in common, less a little for length and strands: RS45 is nearer to RS40 than to RS40-5."""
    others = _letter_pairs(known)
    longer = min(abs(len(number) - len(known)), 3)
    unasked_strands = known[-2:-1] == "-" and known[-1] != "1" and known[-2:] not in number
    return 2 * len(pairs & others) / (len(pairs) + len(others)) - 0.04 * (longer + 3 * unasked_strands)
