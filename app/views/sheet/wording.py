"""The answer's sentences as a sheet says them: a field by its label, and a route by its title."""

import re
from collections.abc import Iterator, Mapping

from ...fields.titles import title_of, words_of
from ...operations import OPERATIONS

CALLERS_TEXT = ("name", "chain", "substance", "sprocket", "part_number", "series")
"""The fields whose text is the caller's own, or their catalog's."""

_GROUPS = "drive|motor|adjustable|sprockets"
_NAME = (
    r"(?:POST )?/v1/(?P<route>[a-z/-]*[a-z])"
    rf"|(?<![\w./-])(?P<field>(?:(?:{_GROUPS})\.(?:[0-9]+\.)?)+[a-z]\w*|[a-z][a-z0-9]*(?:_[a-z0-9]+)+)(?![\w-])"
)


def _callers_texts(request: object, name: str = "") -> Iterator[str]:
    if isinstance(request, Mapping):
        for key, each in request.items():
            yield from _callers_texts(each, key)
    elif isinstance(request, list):
        for each in request:
            yield from _callers_texts(each, name)
    elif isinstance(request, str) and name in CALLERS_TEXT:
        yield request


class Wording:
    """For the answer to one request, whose own text it leaves as it is.

    >>> Wording({"name": "top_idler"})("item_length plays no part on top_idler: give drive.max_temperature.")
    'Item length plays no part on top_idler: give drive maximum temperature.'
    """

    def __init__(self, request: object) -> None:
        own = sorted({text for text in _callers_texts(request) if re.search(_NAME, text)}, key=len, reverse=True)
        self._names = re.compile("|".join((*(rf"{re.escape(text)}(?!\w)" for text in own), _NAME)))

    def __call__(self, sentence: str) -> str:
        return self._names.sub(_in_words, sentence)


def _in_words(found: re.Match[str]) -> str:
    if operation := OPERATIONS.get(found["route"]):
        return f"“{operation.title}”"
    if not found["field"]:
        return found[0]
    first, *rest = found["field"].split(".")
    opens = found.start() == 0 or found.string.endswith(". ", 0, found.start())
    words = (str(int(part) + 1) if part.isdecimal() else words_of(part) for part in rest)
    return " ".join((title_of(first) if opens else words_of(first), *words))
