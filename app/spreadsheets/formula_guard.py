"""The apostrophe that keeps text in a CSV file from being run as a formula. Reading takes it off again."""

import re

_STARTS = r"(?:[\t\r]|\s*[=+\-@＝＋－＠])"
_HARMLESS = re.compile(r"\s*(?:[+-]?[0-9.,]+(?:[eE][+-]?[0-9]+)?%?|[+-]*)\s*")
_AT_START = re.compile(_STARTS)
_GUARDED_START = re.compile(f"'{_STARTS}")
# A program that expects another separator splits the cell there, whatever quotes are around it.
_CALL = r'"*(?:[=@]|[+-][^,;\t\r\n]{0,200}[(|!])'
_WITHIN = re.compile(rf"([,;\t\r\n])(?={_CALL})")
_GUARDED_WITHIN = re.compile(rf"([,;\t\r\n])'(?={_CALL})")


def guarded(text: str) -> str:
    """
    >>> [guarded(text) for text in ("=1+1", "a;@b", "-20 °C", "-20,5", "RS40-1")]
    ["'=1+1", "a;'@b", "'-20 °C", '-20,5', 'RS40-1']
    """
    if _WITHIN.search(text):
        text = _WITHIN.sub(r"\1'", text)
    return f"'{text}" if _AT_START.match(text) and not _HARMLESS.fullmatch(text) else text


def unguarded(text: str) -> str:
    """
    >>> [unguarded(text) for text in ("'=1+1", "a;'@b", "'s Hertogenbosch")]
    ['=1+1', 'a;@b', "'s Hertogenbosch"]
    """
    if "'" not in text:
        return text
    text = _GUARDED_WITHIN.sub(r"\1", text)
    return text[1:] if _GUARDED_START.match(text) and not _HARMLESS.fullmatch(text, 1) else text
