"""The spellings that mean two things once their separators are dropped."""

import re

from ..problems import AmbiguousChain
from .numbers import NumberIndex
from .spelling import key, readings, separated

_A_SERIES = re.compile(r"(?P<before>(?:.*[^0-9])?)40-?A(?P<dash>-?)(?P<strands>[0-9]?)(?![0-9])")
_NAMES_ISO = re.compile(r"ISO|DIN")
_NAMES_ANSI = re.compile(r"ANSI|ASA|RENOLD|GY|#")
_K_ATTACHMENT = re.compile(r"(.*LMD)-(K[12])(?![0-9])-?")


def refuse_collision(text: str, numbers: NumberIndex, pointer: str, number: str | None = None) -> None:
    """`number` is the part of the text to judge, if it is not the whole."""
    written = separated(number or text)
    if "A" in written and (parts := _A_SERIES.match(written)):
        _refuse_40a(text, parts, numbers, pointer)
    if parts := _K_ATTACHMENT.fullmatch(written):
        _refuse_lmd_k(text, parts, numbers, pointer)


def _refuse_lmd_k(text: str, parts: re.Match[str], numbers: NumberIndex, pointer: str) -> None:
    """RS40-LMD-K2 is written as an attachment is, but has the letters of two-strand RS40-LMDK."""
    found, plain = numbers.find(key(parts[0])), numbers.find(key(parts[1]))
    if found and plain and found[0].series == "lmdk":
        choices = [found[0].part_number, plain[0].part_number]
        detail = f"{text!r} could be {choices[0]}, or {choices[1]} with {parts[2]} attachments, which is not listed."
        raise AmbiguousChain(detail, pointer, suggestions=choices)


def _refuse_40a(text: str, parts: re.Match[str], numbers: NumberIndex, pointer: str) -> None:
    """40 is the only size in both series: Renold's 40A1 is ANSI 40, and ISO's 40A-1 is ANSI 200."""
    before, strands = parts["before"], parts["strands"] or "1"
    iso, ansi = numbers.find(f"40A{strands}"), numbers.find(f"ANSI40-{strands}")
    if not (iso and ansi and iso[0].part_number == f"ANSI200-{strands}") or numbers.find(key(parts[0])) != iso:
        return
    whole = key(parts.string)
    if any(numbers.find(each) not in ((), iso, ansi) for each in (whole, *(base for base, _ in readings(whole)))):
        return  # A company's own number begins so.
    as_iso_prints_it = parts["dash"] or not parts["strands"]
    if _NAMES_ISO.search(before) or (as_iso_prints_it and not _NAMES_ANSI.search(before)):
        return
    choices = [ansi[0].part_number, iso[0].part_number]
    detail = (
        f"{text!r} could be {choices[0]} ({ansi[0].pitch:g} mm pitch), as Renold writes it, "
        f"or ISO 40A-{strands}, which is {choices[1]} ({iso[0].pitch:g} mm)."
    )
    raise AmbiguousChain(detail, pointer, suggestions=choices)
