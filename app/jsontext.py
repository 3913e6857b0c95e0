"""Read JSON as real clients and editors save it, and refuse what has no single meaning."""

import codecs
import gc
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import orjson

from .problems import MalformedBody, pointer_to

MAX_DEPTH = 32

_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SURROGATE = re.compile("[\ud800-\udfff]")
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
_LONG_NUMBER = re.compile("[0-9]{19}")
_TOO_DEEP = f"The JSON is nested more than {MAX_DEPTH} levels deep."
_UNSURE = object()
_MOST_TO_WRITE = 50_000  # values; orjson reserves some 250 bytes for each item of a list that it writes
_MOST_WRAPPERS = 20_000
_MOST_FILLED = 60_000  # lists and objects that are not empty; a sound request of 1 MiB has under 50,000

_Path = tuple[str | int, ...]


def read_json(data: bytes, code_pages: tuple[str, ...] = (), *, is_request: bool = False) -> Any:
    """Parse JSON in UTF-8, UTF-16, UTF-32 or a code page, with or without a byte order mark.

    The encoding is told from the bytes, since clients often declare another than they send. What is none of the first
    three is read in the first of `code_pages` that makes JSON of it, or else in Windows-1252. NaN and infinities come
    back as floats, for validation to refuse at their field. A request is refused unread if it would cost too much.

    >>> read_json('{"t": "20 °C"}'.encode("cp1252")), read_json('["Привод"]'.encode("cp1251"), ("cp1251",))
    ({'t': '20 °C'}, ['Привод'])
    """
    if is_request and _exceeds(data, _wrappers, _MOST_WRAPPERS):
        raise MalformedBody("The JSON is nested far more than any request needs.")
    document = _read_quickly(data)
    if document is not _UNSURE:
        return document
    recoded = _decode(data, code_pages).encode()
    if recoded != data and (document := _read_quickly(recoded)) is not _UNSURE:
        return document
    if is_request and _exceeds(recoded, _filled, _MOST_FILLED):
        raise MalformedBody(f"The JSON has too many lists and objects: no request needs {_MOST_FILLED:,}.")
    return _read_strictly(recoded.decode())


def _wrappers(data: bytes) -> int:
    """At least so many lists and objects hold only one thing. Such as `[[[0]]]` parse to fifty times their size."""
    return data.count(b"[") + data.count(b"{") - data.count(b",")


def _filled(data: bytes) -> int:
    return data.count(b"[") + data.count(b"{") - data.count(b"[]") - data.count(b"{}")


def _exceeds(data: bytes, count: Callable[[bytes], int], limit: int) -> bool:
    """Brackets within text do not count, but text is taken out only when that could matter."""
    if len(data) <= limit or count(data) <= limit:
        return False
    unescaped = data.replace(b"\\\\", b"").replace(b'\\"', b"").decode("latin-1")
    return count("0".join(unescaped.split('"')[::2]).encode("latin-1")) > limit


def _read_quickly(data: bytes) -> Any:
    try:
        document = orjson.loads(data)
        return document if _kept_every_key(document, data) else _UNSURE
    except (orjson.JSONDecodeError, orjson.JSONEncodeError):
        return _UNSURE


def _kept_every_key(document: Any, data: bytes) -> bool:
    """orjson keeps the last of two equal keys. A dropped key takes its colon with it, unless one was escaped."""
    if len(data) > _MOST_TO_WRITE and data.count(b",") > _MOST_TO_WRITE:
        objects = (node for level in _levels(document) for node in filter(dict.__instancecheck__, level))
        return sum(map(len, objects)) == data.count(b":")
    return orjson.dumps(document).count(b":") == data.count(b":") and b"\\u003" not in data


def _levels(document: Any) -> Iterator[list[Any]]:
    """The values at each depth, but for empty ones. The collector lists what a container holds sooner than a loop."""
    level = [document]
    while level:
        yield level
        level = list(filter(None, gc.get_referents(*level)))


def _decode(data: bytes, code_pages: tuple[str, ...]) -> str:
    encoding = next((name for bom, name in _BOMS if data.startswith(bom)), None) or json.detect_encoding(data)
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise MalformedBody(f"The text is not valid {encoding.upper()}, at byte {error.start}.") from None
    for code_page in code_pages:
        try:
            text = data.decode(code_page)
        except UnicodeDecodeError:
            continue
        if text.lstrip().startswith(("{", "[")):
            return text
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError as error:
        raise MalformedBody(f"The text is not UTF-8, UTF-16 or Windows-1252, at byte {error.start}.") from None


@dataclass(slots=True, eq=False)
class _Duplicate:
    """Stands for an object that gives a key twice."""

    key: str


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any] | _Duplicate:
    if not pairs:
        return {}
    members = dict(pairs)
    if len(members) == len(pairs):
        return members
    # The keys stand in the order of their first use, so the first pair out of step is a repeat.
    steps = zip(pairs, (*members, None), strict=False)
    return _Duplicate(next(key for (key, _), expected in steps if key != expected))


def _integer(digits: str) -> int | float:
    """As orjson reads it: whole if it fits 64 bits."""
    if len(digits) < 19 or (len(digits) < 21 and -(2**63) <= int(digits) < 2**64):
        return int(digits)
    return float(digits)


def _read_strictly(text: str) -> Any:
    if not text.strip():
        raise MalformedBody("There is no JSON: the text is empty.")
    # Only short numbers can be very many, and those repeat.
    integer = lru_cache(maxsize=2048)(_integer) if _LONG_NUMBER.search(text) else int
    try:
        document = json.loads(text, object_pairs_hook=_object, parse_int=integer)
    except RecursionError:
        raise MalformedBody(_TOO_DEEP) from None
    except json.JSONDecodeError as error:
        cut_short = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = "it ends too soon (truncated)" if cut_short else error.msg.removesuffix(" at").lower()
        raise MalformedBody(f"The JSON is not valid at line {error.lineno}, column {error.colno}: {cause}.") from None
    _require_sound(document, may_hold_surrogate=bool(_SURROGATE_ESCAPE.search(text)))
    return document


def _require_sound(document: Any, may_hold_surrogate: bool) -> None:
    """Refuse deep nesting, a duplicate key or a lone surrogate."""
    above: list[list[Any]] = []
    for level in _levels(document):
        kinds = set(map(type, level))
        if _Duplicate in kinds or may_hold_surrogate:
            for node in level:
                if type(node) in (dict, str, _Duplicate) and (fault := _fault_in(node)):
                    detail, key = fault
                    raise MalformedBody(detail, pointer_to((*_path_to(node, above), *key)))
        if len(above) >= MAX_DEPTH and kinds & {list, dict}:
            raise MalformedBody(_TOO_DEEP)
        above.append(level)


def _fault_in(node: Any) -> tuple[str, _Path] | None:
    """What is wrong with the node itself, and the key at fault if one can be named."""
    text = "".join(node) if type(node) is dict else node.key if type(node) is _Duplicate else node
    if type(text) is str and not text.isascii() and _SURROGATE.search(text):
        return "The text holds a lone surrogate, which is no Unicode character.", ()
    return (f"Duplicate key {text[:80]!r}: give it once.", (text,)) if type(node) is _Duplicate else None


def _path_to(node: Any, above: list[list[Any]]) -> _Path:
    path: _Path = ()
    for level in reversed(above):
        parents = (each for each in level if type(each) in (list, dict))
        parent = next(each for each in parents if node in (each if type(each) is list else each.values()))
        key = parent.index(node) if type(parent) is list else list(parent)[list(parent.values()).index(node)]
        node, path = parent, (key, *path)
    return path
