"""Say why a row did not pass, as one would to a person: fields by their labels, cells by address, short figures."""

import re
from collections.abc import Iterable
from typing import Any

from ..fields.titles import title_of, words_of
from ..problems import Fault, Refusal, pointer_to
from .cells import letters
from .meaning.columns import Columns
from .meaning.inputs import Path, dotted

_MOST_FAULTS = 5
_DIGITS = 3
_NAME = re.compile(r"'[^']*'(?!\w)|(?<![\w.-])[a-z][a-z0-9]*(?:[._][a-z0-9]+)*[._][a-z][a-z0-9]*(?![\w-])")
_DECIMAL = re.compile(r"(?<![\w.,/-])-?[0-9]+(?:\.[0-9]+)?(?![\w/-]|\.[0-9])")


def short(*figures: float) -> list[str]:
    """Three digits, and more only where figures that differ would look the same.

    >>> short(65.7799, 1508.04), short(37.02, 37.0)
    (['65.8', '1508'], ['37.02', '37'])
    """
    for digits in range(_DIGITS, 16):
        texts = [f"{each:.0f}" if abs(each) >= 10 ** (digits - 1) else f"{each:.{digits}g}" for each in figures]
        if len(set(texts)) >= len(set(figures)):
            break
    return texts


class Wording:
    """For the rows of one sheet."""

    def __init__(self, columns: Columns, field_names: Iterable[str]) -> None:
        self._first_item = columns.first_item
        self._letters = {pointer_to(each.path): letters(each.index) for each in columns.inputs}
        self._names = frozenset(field_names)

    def of_checks(self, checks: list[dict[str, Any]], passed: bool | None) -> str:
        """The checks that failed or, if none did, those that could not be made."""
        if passed:
            return ""
        return " ".join(dict.fromkeys(self._of_check(each) for each in checks if each["passed"] is passed))

    def of_warnings(self, warnings: list[dict[str, Any]]) -> str:
        return " ".join(dict.fromkeys(self._readable(each["message"]) for each in warnings))

    def of_refusal(self, refusal: Refusal, row: int) -> str:
        by_detail: dict[str, list[Fault]] = {}
        for fault in refusal.faults:
            by_detail.setdefault(fault.detail, []).append(fault)
        sentences = [self._of_fault(faults, row) for faults in list(by_detail.values())[:_MOST_FAULTS]]
        if len(by_detail) > _MOST_FAULTS:
            sentences.append(f"There are {len(by_detail) - _MOST_FAULTS} more faults.")
        if untold := [each for each in refusal.suggestions[:_MOST_FAULTS] if each not in " ".join(sentences)]:
            sentences.append(f"Try {', '.join(untold)}.")
        return " ".join(sentences)

    def _of_check(self, check: dict[str, Any]) -> str:
        text = _sentence(self._readable(check["message"]))
        value, limit = check["value"], check["limit"]
        if value is not None and limit is not None:
            unit = f" {value['unit']}".replace(" deg", "°") if isinstance(value, dict) else ""
            figures = [each["value"] if isinstance(each, dict) else each for each in (value, limit)]
            found, allowed = short(*figures)
            if found not in _DECIMAL.findall(text):
                text += f" It is {found}{unit}, against a limit of {allowed}{unit}."
        if check["passed"] is None and check["field"]:
            label = self._label(_path(check["field"], "."))
            if label.casefold() not in text.casefold():
                text += f" To settle it, give {label}."
        return text

    def _of_fault(self, faults: list[Fault], row: int) -> str:
        """They share one detail, which may begin with the field's name."""
        text, path = faults[0].detail, _path(faults[0].pointer[1:], "/")
        if path and text.startswith(f"{dotted(path)} "):
            text = self._label(path, capital=True) + text.removeprefix(dotted(path))
        found = (
            self._letters.get(each.pointer) or self._letters.get(each.pointer.rpartition("/")[0]) for each in faults
        )
        cells = [f"{column}{row}" for column in dict.fromkeys(found) if column]
        where = f"{'Cells' if len(cells) > 1 else 'Cell'} {' and '.join(cells)}: " if cells else ""
        return where + _sentence(self._labelled(text))

    def _readable(self, message: str) -> str:
        figures = [float(each) for each in _DECIMAL.findall(message)]
        shortened = iter(short(*figures))

        def shorten(written: re.Match[str]) -> str:
            text = next(shortened)
            # Zeros at the end, as in "3.000", show that the caller's own text is being quoted.
            return text if "." in written[0] and not written[0].endswith("0") else written[0]

        return self._labelled(_DECIMAL.sub(shorten, message))

    def _labelled(self, message: str) -> str:
        """With each field's name in words. What stands in quotes is the caller's, or a value to type."""

        def label(name: re.Match[str]) -> str:
            path = _path(name[0], ".")
            known = all(isinstance(part, int) or part in self._names for part in path)
            if name[0].startswith("'") or (len(path) > 1 and not known):
                return name[0]
            return self._label(path, capital=name.start() == 0)

        return _NAME.sub(label, message)

    def _label(self, path: Path, capital: bool = False) -> str:
        words: list[str] = []
        for part in path:
            if isinstance(part, int) and words:
                words[-1] = f"{words[-1].removesuffix('s')} {part + self._first_item}"
            else:
                words.append(title_of(str(part)) if capital and not words else words_of(str(part)))
        return " ".join(words)


def _path(text: str, between: str) -> Path:
    return tuple(int(part) if part.isdecimal() else part for part in text.split(between) if part)


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."
