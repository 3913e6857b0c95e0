"""Take the words and the order's tail off a number, keeping what they say of the chain."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..records import Chain
from ..spelling import separated


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![A-Z])(?:{pattern})(?![A-Z])")


_STANDARD = _words(
    r"DIN-?818[78](?:-1(?=-[0-9]{2}))?(?![0-9])|ISO-?R?-?606(?![0-9])|BS-?228(?![0-9])|B-?29\.1M?(?![0-9])"
    r"|ANSI|ASME|ASA|ISO|DIN|BS|JIS|BRITISH|AMERICAN"
)
_MAKER = _words(
    "TSUBAKI(?:MOTO)?|RENOLD|DIAMOND|DONGHUA|SKF(?:-PHC)?|PHC|CHIARAVALLI|GALAXY|HKK|IWIS|REXNORD|WIPPERMANN|REGINA"
    "|MORSE|PEER|HITACHI|SENQCIA|KANA|D-?I-?D|RK|EK|KMC"
)
_STRAND_WORDS = {"SIMPLEX": 1, "SINGLE": 1, "DUPLEX": 2, "DOUBLE": 2, "TRIPLEX": 3, "TRIPLE": 3, "QUADRUPLE": 4}
_STRANDS = _words(rf"(?:{'|'.join(_STRAND_WORDS)})(?:-STRANDS?)?")
_COUNTED_STRANDS = re.compile(r"(?<![0-9.])[1-9]-?STRANDS?(?![A-Z])")
_TRAITS = {
    "double pitch": _words("(?:DOUBLE|EXTENDED)-PITCH"),
    "leaf": _words("LEAF"),
    "stainless": _words("(?:(?<![0-9])304-)?(?:STAINLESS(?:-STEEL)?|INOX)(?:-304(?![0-9]))?"),
    "nickel-plated": _words("NICKEL(?:-PLATED)?"),
    "heavy": _words("HEAVY(?:-DUTY)?"),
}
_LOOSE_PART = _words(r"(?:[CJO]-?L|(?:CONNECTING|CONN|MASTER|OFFSET|HALF)-?LINKS?)$")
_FILLER = _words(
    r"(?:ROLLER-?|ROLLEN)?(?:CHAINS?|KETTE)|ROLLER|STANDARD|SERIES|CONVEYOR|DRIVE|TRANSMISSION|CARBON-STEEL|MOTORCYCLE"
    r"|BICYCLE|(?:GO-?)?KART|RIV(?:ETT?ED)?|COT(?:TER(?:ED)?)?|BOX|ROLL|REEL|(?:NO|NR|SIZE|TYPE)(?=-?#?-?[0-9])"
)
_END_LINKS = r"(?:-(?:[MF][WJORK]{0,3}(?:[24]O)?|[JOR]{1,3})(?:-[A-GI-Z])?)?"
_ORDER = re.compile(rf"(?:\+-?[0-9]{{1,5}}-?[LU]|-[0-9]{{2,5}}L){_END_LINKS}$")
_LENGTH = re.compile(
    # A lone 2, 3, 4 or 6 after a dash could be the strands.
    r"(?:(?:(?<=[0-9BHR])X|(?<!LM)(?<!LM[CD])-X-?)[0-9.]{1,5}|(?<!-X)(?:^|-)(?:[0-9][0-9.]{1,4}|[15789]))"
    r"-?(?:FT|FEET|FOOT|M|MTRS?|METERS?|METRES?|L|LINKS?|PITCHES)(?![A-Z])(?=$|-[0-9]{2}|-#)"
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Written:
    """A number, and what the words around it say."""

    number: str
    """What is left, with a dash for each run of separators."""
    standards: str
    maker: str
    strands: frozenset[int]
    traits: frozenset[str]
    loose_part: bool
    """Whether it names a connecting or offset link of the chain."""

    def marks(self) -> str:
        """The suffixes that say what its words do."""
        letters = {"heavy": "H", "stainless": "SS", "nickel-plated": "NP"}
        return "".join(
            f"-{mark}" for mark in (*(letters[each] for each in letters if each in self.traits), *self.strands)
        )

    def conflicts(self, chain: Chain) -> Iterator[str]:
        """Each thing that its words say, and that the chain is not."""
        holds = {
            "double pitch": chain.form == "double_pitch",
            "leaf": chain.leaf is not None,
            "stainless": chain.corrosion_class is not None,
            "nickel-plated": "NP" in chain.part_number,
            "heavy": re.search(r"[0-9(-]H(?![A-Z])", chain.part_number) is not None,
        }
        yield from (f"{trait} chain" for trait in sorted(self.traits) if not holds[trait])
        yield from (f"{count}-strand chain" for count in sorted(self.strands) if count != chain.strands)
        b_series = chain.size.endswith("B") or chain.size.startswith("08")
        if re.search("8187|BS|BRITISH", self.standards) and not b_series:
            yield "B series chain"
        if "8188" in self.standards and b_series:
            yield "A series chain"
        if self.maker and not self.maker.startswith("TSUBAKI") and not chain.unbranded:
            yield "that maker's chain"


def read_words(text: str) -> Written:
    """
    >>> written = read_words("DIN 8187 10B duplex roller chain, 5 m")
    >>> written.number, written.standards, written.marks()
    ('10B', 'DIN-8187', '-2')
    """
    rest = separated(re.sub(r"(?<=[0-9])['′]", "FT", re.sub(r"[,;:]", " ", text)).replace("×", "X"))

    def take(pattern: re.Pattern[str]) -> list[str]:
        nonlocal rest
        found = [each[0] for each in pattern.finditer(rest)]
        rest = re.sub("-+", "-", pattern.sub("-", rest)).strip("-")
        return found

    standards = " ".join(take(_STANDARD) + ["ANSI"] * ("#" in rest))
    maker = " ".join(take(_MAKER))
    traits = frozenset(trait for trait, pattern in _TRAITS.items() if take(pattern))
    strands = [int(word[0]) for word in take(_COUNTED_STRANDS)]
    strands += [_STRAND_WORDS[word.partition("-")[0]] for word in take(_STRANDS)]
    take(_FILLER)
    loose_part = bool(take(_LOOSE_PART))
    take(_ORDER)
    take(_LENGTH)
    return Written(
        number=rest.removeprefix("#").strip("-"),
        standards=standards,
        maker=maker,
        strands=frozenset(strands),
        traits=traits,
        loose_part=loose_part,
    )
