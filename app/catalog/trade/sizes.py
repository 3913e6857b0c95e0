"""A chain named by its pitch and inner width, such as `1/2 x 5/16`."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from math import isclose

from ...units import INCH
from ..records import Chain

_PITCH_TOLERANCE = 0.005
_WIDTH_TOLERANCE = 0.055
"""Shops round a width to a handy fraction: 12B is 11.68 mm wide, and sold as 7/16 in, which is 11.11."""
_LARGEST_INCH_PITCH = 4

_VULGAR = re.compile(r"(?<=[0-9])(?=[¼-¾⅐-⅞])")
_FRACTION = r"[0-9]{1,2}/(?:2|4|8|16|32|64)"
_FIGURE = rf"(?:(?:[1-4][ .-])?{_FRACTION}|[0-9]{{1,3}}(?:[.,][0-9]{{1,3}})?|\.[0-9]{{1,3}})(?![0-9/])"
_UNIT = r"""(?:MM(?![A-WYZ])|(?:INCH(?:ES)?|IN|ZOLL)(?![A-WYZ])\.?|["”“]|''|′′)"""
_START = r"(?<![\w.,/#])(?<!\w-)"
_PAIR = re.compile(
    rf"{_START}(?P<pitch>{_FIGURE}) ?(?P<pitch_unit>{_UNIT})? ?[X×*] ?(?P<width>{_FIGURE})"
    rf"(?: ?(?P<width_unit>{_UNIT})|(?![\w'.,])(?! (?:FT|FEET|FOOT|M|MTRS?|MET\w+|L|LINKS?)\b))"
)
_PITCH = re.compile(rf"{_START}(?P<pitch>{_FIGURE}) ?(?P<pitch_unit>{_UNIT})(?: PITCH\b)?")


@dataclass(frozen=True, slots=True)
class Size:
    pitch: float
    inner_width: float | None

    def fits(self, chain: Chain) -> bool:
        """Whether the chain can be this size. One whose width is unknown is held to the pitch alone."""
        width = chain.dimensions.get("inner_width")
        wide = not (width and self.inner_width) or isclose(width, self.inner_width, rel_tol=_WIDTH_TOLERANCE)
        return wide and isclose(chain.pitch, self.pitch, rel_tol=_PITCH_TOLERANCE)

    def __str__(self) -> str:
        width = f" and an inner width of {self.inner_width:.4g} mm" if self.inner_width else ""
        return f"a pitch of {self.pitch:.5g} mm{width}"


def take_size(text: str) -> tuple[str, Size | None]:
    """The text in upper case without the size that it states, and that size.

    >>> take_size('5/8" x 3/8 10B-1')
    ('  10B-1', Size(pitch=15.875, inner_width=9.524999999999999))
    """
    text = " ".join(unicodedata.normalize("NFKC", _VULGAR.sub(" ", text)).upper().replace("⁄", "/").split())
    for found in (*_PAIR.finditer(text), *_PITCH.finditer(text)):
        if size := _size(found.groupdict()):
            return f"{text[: found.start()]} {text[found.end() :]}", size
    return text, None


def _size(parts: dict[str, str | None]) -> Size | None:
    """None for a number times a length, such as `520 x 120` or `40/2 x 10`."""
    written, across = parts["pitch"] or "", parts.get("width")
    pitch, width = _figure(written), _figure(across) if across else None
    inches = _in_inches(written, parts["pitch_unit"], pitch <= _LARGEST_INCH_PITCH)
    if inches and pitch > _LARGEST_INCH_PITCH:
        return None
    if across is None or width is None:
        return Size(pitch * INCH if inches else pitch, None)
    width *= INCH if _in_inches(across, parts["width_unit"], inches and width < pitch) else 1
    size = Size(pitch * INCH if inches else pitch, width)
    whole_numbers = written.isdecimal() and across.isdecimal() and not (parts["pitch_unit"] or parts["width_unit"])
    return None if not width or (whole_numbers and pitch >= 25) else size


def _in_inches(figure: str, unit: str | None, otherwise: bool) -> bool:
    return unit != "MM" if unit else "/" in figure or otherwise


def _figure(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", "."))
    *whole, top, bottom = map(int, re.split(r"[ ./-]", text))
    return sum(whole) + top / bottom


def of_size(chains: Iterable[Chain], size: Size, strands: int) -> list[Chain]:
    """The plain unbranded roller chains that have a size."""
    plain = (chain for chain in chains if chain.unbranded and chain.strands == strands and not chain.corrosion_class)
    wide = (chain for chain in plain if "inner_width" in chain.dimensions and size.fits(chain))
    return [chain for chain in wide if not is_heavy(chain)]


def is_heavy(chain: Chain) -> bool:
    """Whether it is of the ANSI heavy series, which has the standard size's width and roller."""
    return chain.part_number.startswith(f"ANSI{chain.size}H")
