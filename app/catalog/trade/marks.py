"""A standard size and the marks after it, such as `60H-2R`, turned into the catalog's numbers."""

import re
from dataclasses import dataclass

_SIZE = re.compile(
    r"(?:GY-?)?(?P<stainless>SS-?)?(?P<letters>RS|RF(?=-?06B)|[AC](?=-?2[01][0-9]{2})|[ABL]L|)-?"
    r"(?P<digits>[0-9]{1,4})(?![0-9.])(?P<marks>.*)"
)
_SERIES_LETTER = re.compile(r"-?(?:B|A(?!S)|C(?!OT))")
_MARK = re.compile(r"-?(?:(?P<H>H)|(?P<material>SS|NP)|(?P<pins>RIV|COT|[RC]P?)|(?P<strands>[1-9](?![0-9])))")
_CYCLE_LINKS = re.compile(r"(?:-|-?X-?)[0-9]{2,3}$")
_ISO_A = {4: 25, 6: 35} | {size: size * 5 for size in (8, 10, 12, 16, 20, 24, 28, 32, 36, 40, 48)}
"""An ISO size counts sixteenths of an inch, and an ANSI size eighths, before its last digit."""
_ISO_C = {4: 25, 6: 35}
_LARGEST_ANSI = 240


@dataclass(frozen=True, slots=True)
class Marked:
    plain: tuple[str, ...]
    """The numbers that its size alone could mean."""
    numbers: tuple[str, ...]
    """Those that it could mean with its marks; none if a mark is unknown."""
    similar: tuple[str, ...] = ()
    """Numbers to offer if the catalog has none of those."""


def read_marks(number: str) -> Marked | None:
    """None if the text does not begin with a size. `number` has a dash for each run of separators.

    >>> read_marks("12A-H-2R").numbers, read_marks("80HV")
    (('ANSI60H-2',), Marked(plain=('ANSI80',), numbers=(), similar=('ANSI80H',)))
    """
    if not (parts := _SIZE.fullmatch(number)):
        return None
    stems, rest = _stems(parts["letters"], parts["digits"], parts["marks"])
    marks = {"material": "SS"} if parts["stainless"] else {}
    while (mark := _MARK.match(rest)) and mark.lastgroup and mark.lastgroup not in marks:
        marks[mark.lastgroup], rest = mark[mark.lastgroup], rest[mark.end() :]
    double_pitch = len(parts["digits"]) == 4 and parts["digits"].startswith("2")
    # On double pitch chain, RP is a plastic roller.
    unknown = bool(rest) or (double_pitch and marks.get("pins", "").endswith("P"))
    heavy, material, strands = marks.get("H", ""), marks.get("material", ""), marks.get("strands", "1")
    tail = (f"-{material}" if material else "") + (f"-{strands}" if strands != "1" else "")
    numbers = [f"{stem}{heavy}{tail}" for stem in stems]
    if len(stems) > 1 and not (heavy or tail) and parts["digits"].endswith("0") and int(parts["digits"]) <= 2080:
        numbers.append(f"{stems[0]}H")  # 2060 is A2060, or short for C2060H.
    similar = [f"{stems[0]}-{material}", _of_tsubaki(stems[0], material)] if material else []
    if heavy or double_pitch:
        similar.append(f"{stems[0]}H")
    return Marked(stems, () if unknown else tuple(numbers), tuple(similar))


def _stems(letters: str, digits: str, marks: str) -> tuple[tuple[str, ...], str]:
    """The catalog's numbers for one strand of a size, and the marks that follow the size."""
    size = int(digits)
    letter = _SERIES_LETTER.match(marks)
    series, after = (letter[0][-1], marks[letter.end() :]) if letter else ("", marks)
    if series == "B" and letters in ("", "RS", "RF"):
        return (f"{size:02}B",), after
    if letters:
        return (f"LL{size:04}" if letters == "LL" else f"{letters}{digits}",), marks
    if ansi := {"A": _ISO_A, "C": _ISO_C}.get(series, {}).get(size):
        return (f"ANSI{ansi}",), after
    if series == "A" and re.match(r"-?[1-9]", after):
        return (f"ANSI{digits}",), after  # Renold's 60A1
    if len(digits) == 4:
        return (f"C{digits}", f"A{digits}"), marks
    if 80 < size < 90:
        return ("ANSI41" if size == 85 else f"{size:03}",), marks
    if size > _LARGEST_ANSI or size == 219:
        return (digits,), _CYCLE_LINKS.sub("", marks)
    return (f"ANSI{digits}",), marks


def _of_tsubaki(stem: str, material: str) -> str:
    if double_pitch := re.fullmatch(r"C(2[0-9]{2})([02])", stem):
        return f"RF{double_pitch[1]}0{'R' if double_pitch[2] == '2' else 'S'}-{material}"
    return f"{stem.replace('ANSI', 'RS')}-{material}"
