"""Find the chain that a trade number names. No mark is dropped unless it is known to change nothing."""

import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace

from ...problems import AmbiguousChain, UnknownChain
from ..collisions import refuse_collision
from ..numbers import SUGGESTIONS, NumberIndex
from ..records import Chain
from ..spelling import key
from .marks import read_marks
from .sizes import Size, of_size, take_size
from .words import Written, read_words

_PIN_TYPE = re.compile(r"(?:(?<=[0-9])-?|-)[RC]P?$")
_SIZE_40A = re.compile(r"(?:GY-?)?(?:SS-?)?(40-?A.*)")
_RENOLD_40A = re.compile(r"(?<![0-9])40A(?=[1-9])")


@dataclass(frozen=True, slots=True)
class TradeReader:
    """Reads one text, which is none of the catalog's own spellings."""

    text: str
    pointer: str
    chains: Collection[Chain]
    numbers: NumberIndex
    listed: Callable[[str], Chain | None]
    """Finds a chain by one of the catalog's own spellings."""

    def read(self) -> Chain | None:
        """None if the grammar makes nothing of the text."""
        rest, size = take_size(self.text)
        written = read_words(rest)
        if size and not written.number:
            return self._by_size(size, written)
        try:
            chain = self._named(written)
        except AmbiguousChain as doubt:
            if not (size and (chain := self._settled_by(size, written, doubt))):
                raise
        if chain and size and not size.fits(chain):
            detail = f"{self.text!r} names {chain.part_number}, which does not have {size}."
            choices = [chain, *of_size(self.chains, size, chain.strands)]
            raise AmbiguousChain(detail, self.pointer, suggestions=_numbers(choices))
        if chain and written.loose_part:
            detail = f"{self.text!r} is a connecting or offset link, not a chain. Its chain is {chain.part_number}."
            raise UnknownChain(detail, self.pointer, suggestions=[chain.part_number])
        return chain

    def _settled_by(self, size: Size, written: Written, doubt: AmbiguousChain) -> Chain | None:
        """A size settles what 40A1 means. With a mark after it, the chain is neither of the choices."""
        if not re.fullmatch(r"40-?A-?[1-9]?", written.number):
            return None
        fitting = (chain for chain in self._found(doubt.suggestions) if size.fits(chain))
        return next((chain for chain in fitting if not any(written.conflicts(chain))), None)

    def _by_size(self, size: Size, written: Written) -> Chain:
        sized = of_size(self.chains, size, max(written.strands, default=1))
        fitting = [chain for chain in sized if not any(written.conflicts(chain))]
        if len(fitting) > 1:
            choices = _numbers(fitting)
            detail = f"{self.text!r} could be {' or '.join(choices)}: name one, or measure the roller and search by it."
            raise AmbiguousChain(detail, self.pointer, suggestions=choices)
        if fitting and size.inner_width and not written.loose_part:
            return fitting[0]
        near = sized or of_size(self.chains, replace(size, inner_width=None), 1)
        detail = f"{self.text!r} names no one chain: it gives {size}."
        raise UnknownChain(detail, self.pointer, suggestions=_numbers(near))

    def _named(self, written: Written) -> Chain | None:
        number = self._settled(written)
        tried = [chain for each in dict.fromkeys((number, number + written.marks())) if (chain := self._chain(each))]
        for chain in tried:
            if not any(written.conflicts(chain)):
                return chain
        lacking = self._nearest(number + written.marks())
        if tried:
            detail = f"{tried[0].part_number} is not {' or '.join(written.conflicts(tried[0]))}."
            raise self._unknown(detail, [*lacking, *tried])
        if lacking and not number.startswith("RS"):
            detail = (
                f"The catalog has no such variant of {lacking[-1].part_number}, and one can differ in strength or size."
            )
            raise self._unknown(detail, lacking)
        return None

    def _settled(self, written: Written) -> str:
        """The number, once its maker or standard has settled what `40A` means."""
        number = written.number
        renold = "RENOLD" in written.maker or number.startswith("GY")
        if renold and not re.search("ISO|DIN", written.standards):
            number = _RENOLD_40A.sub("40-", number)
        bare = sized[1] if (sized := _SIZE_40A.fullmatch(number)) else number
        before = "ISO " if re.search("ISO|DIN", written.standards) else "ANSI " if renold or written.standards else ""
        refuse_collision(self.text, self.numbers, self.pointer, before + bare)
        return number

    def _chain(self, number: str) -> Chain | None:
        if chain := self.listed(number):
            return chain
        unpinned = _PIN_TYPE.sub("", number)
        # A roller's letter looks like a pin type, so only single pitch chain may drop one.
        if number[:1].isalpha() and (chain := self.listed(unpinned)) and chain.form == "single_pitch":
            return chain
        marked = read_marks(number)
        found = self._found(marked.numbers if marked else ())
        if len(found) > 1:
            choices = _numbers(found)
            raise AmbiguousChain(f"{self.text!r} could be {' or '.join(choices)}.", self.pointer, suggestions=choices)
        return found[0] if found else None

    def _nearest(self, number: str) -> list[Chain]:
        """The chains of a number's size that come nearest to its marks, and the plain one last."""
        marked = read_marks(number)
        return self._found((*marked.similar, *marked.plain)) if marked else []

    def _found(self, numbers: Iterable[str]) -> list[Chain]:
        found = (chain for number in numbers for chain in self.numbers.find(key(number)))
        return list({chain.part_number: chain for chain in found}.values())

    def _unknown(self, reason: str, near: list[Chain]) -> UnknownChain:
        alike = self.numbers.suggest(key(read_words(take_size(self.text)[0]).number))
        suggestions = list(dict.fromkeys((*_numbers(near), *alike)))[:SUGGESTIONS]
        detail = f"No chain has the number {self.text!r}. {reason} The nearest are {', '.join(suggestions)}."
        return UnknownChain(detail, self.pointer, suggestions=suggestions)


def _numbers(chains: Iterable[Chain]) -> list[str]:
    return list(dict.fromkeys(chain.part_number for chain in chains))
