"""The code page that a request declares, for text that turns out not to be UTF-8."""

import encodings
import re
from contextlib import suppress
from encodings.aliases import aliases
from functools import cache
from pkgutil import iter_modules

_CHARSET = re.compile(rb""";\s*charset\s*=\s*["']?([\w.:-]{1,40})""", re.IGNORECASE)

# Names that Java and .NET send and Python lacks.
_ALIASES = {"windows_31j": "cp932", "windows_874": "cp874", "windows_949": "cp949", "windows_950": "cp950"}
# Windows and browsers write these supersets under the narrower name.
_READINGS = {
    "latin_1": ("cp1252", "latin_1"),
    "shift_jis": ("shift_jis", "cp932"),
    "gb2312": ("gb2312", "gb18030"),
    "gbk": ("gbk", "gb18030"),
    "euc_kr": ("euc_kr", "cp949"),
    "big5": ("big5", "cp950"),
}
_NO_CODE_PAGE = re.compile("utf_.*|.*_codec|.*_escape|aliases|charmap|idna|mbcs|oem|punycode|rot_13|undefined")


@cache
def _known() -> frozenset[str]:
    """Python remembers every name that it is asked for, so a caller's is checked against this first."""
    return frozenset(each.name for each in iter_modules(encodings.__path__) if not _NO_CODE_PAGE.fullmatch(each.name))


def code_pages(content_type: bytes) -> tuple[str, ...]:
    """The codecs to try for the type's `charset`. There is none for Unicode, which is told from the bytes.

    >>> code_pages(b'application/json; charset="Windows-1251"'), code_pages(b"application/json; charset=utf-8")
    (('cp1251',), ())
    """
    declared = _CHARSET.search(content_type)
    if not declared:
        return ()
    name = encodings.normalize_encoding(declared[1].decode().lower()).removeprefix("x_")
    name = _ALIASES.get(name) or aliases.get(name, name)
    return _READINGS.get(name, (name,)) if name in _known() else ()


def decode_text(data: bytes, declared: tuple[str, ...]) -> str | None:
    """`data` as UTF-8, in a declared code page or as Windows-1252, whichever first reads it; None if none does."""
    for encoding in ("utf-8", *declared, "cp1252"):
        with suppress(UnicodeDecodeError):
            return data.decode(encoding)
    return None
