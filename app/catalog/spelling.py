"""Part numbers as people type them: the key that all spellings of a number share, and the suffix grammar."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

MAX_LENGTH = 100

_MARKS = dict.fromkeys(map(ord, "®™©▲\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
_SEPARATORS = re.compile(r"(?:[\s_/()\-‐-―−ー]|(?<![0-9])\.|\.(?![0-9]))+")
_NEEDLESS_DASH = re.compile(r"(?<![0-9])-|-(?![0-9])")
_PREFIX = re.compile(r"^(?:TSUBAKI|(?:ANSI(?:B29\.1-?)?|ASA|ISO(?:606-?)?|BS)?(?:NO|NR|#)?(?=[0-9]))")
_SPACING = re.compile(r"(?<![0-9.])([0-9]{1,3})L(?!AMBDA)(?=[A-Z])")
_TYPE_AND_OPTION = re.compile(r"([A-Z]+[0-9.]*)-?(.*)")


@lru_cache(maxsize=2048)
def key(text: str) -> str:
    """What tells a number apart. A separator counts only between digits, so that 4-1 is not 41.

    >>> [key(text) for text in (" rs40 LMD–1 ", "ＲＳ４０ ２", "RSD40(H)-2LAMDA")]
    ['RS40LMD1', 'RS40-2', 'RSD40H2LAMBDA']
    """
    return _NEEDLESS_DASH.sub("", separated(text)).replace("LAMDA", "LAMBDA")


def separated(text: str) -> str:
    """Upper-case text with one dash for each run of separators.

    >>> separated("40a – 1")
    '40A-1'
    """
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_MARKS)).upper().replace("Λ", "LAMBDA")
    return _SEPARATORS.sub("-", text.upper())


def without_prefix(number: str) -> str:
    """A key without the name of its standard or maker.

    >>> [without_prefix(key(text)) for text in ("ANSI No. 40", "#40-2", "ISO 606 08B", "RS40")]
    ['40', '40-2', '08B', 'RS40']
    """
    return _PREFIX.sub("", number, count=1)


@dataclass(frozen=True, slots=True)
class Suffix:
    """What follows the base chain in the number of an attachment chain."""

    spacing: int
    type: str
    option: str = ""
    """A special hole or a press nut."""

    def __str__(self) -> str:
        return f"{self.spacing}L{self.type}" + (f"-{self.option}" if self.option else "")


def readings(number: str) -> Iterator[tuple[str, Suffix]]:
    """Each way to read a key as a base chain's key and a suffix. The catalog decides which base exists.

    >>> next(readings(key("RS40-LMC-2LK1-NM4")))
    ('RS40LMC', Suffix(spacing=2, type='K1', option='NM4'))
    """
    for spacing in reversed(list(_SPACING.finditer(number))):
        if tail := _TYPE_AND_OPTION.fullmatch(number, spacing.end()):
            yield number[: spacing.start()].rstrip("-"), Suffix(int(spacing[1]), tail[1], tail[2])


def readings_without_spacing(number: str) -> Iterator[tuple[str, Suffix]]:
    """The same for a number such as RS40-LMC-K1, longest base first, each as if on every link."""
    for split in range(len(number) - 1, 1, -1):
        if tail := _TYPE_AND_OPTION.fullmatch(number, split):
            yield number[:split], Suffix(1, tail[1], tail[2])
