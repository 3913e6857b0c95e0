"""Bodies just under the size limit that are refused, and the legal requests that take longest."""

import codecs
import json
from collections.abc import Iterator
from dataclasses import dataclass
from math import cos, pi, sin

from app.api.reading import MAX_BODY
from app.catalog.loader import load_catalog
from app.operations import OPERATIONS

_ROOM = MAX_BODY - 2000


@dataclass(frozen=True)
class Flood:
    name: str
    route: str
    body: bytes
    status: int
    """Of the refusal; in a batch that is answered, of its first item."""
    pointer: str


def _many(item: bytes) -> bytes:
    return b"[" + b",".join([item] * (_ROOM // (len(item) + 1))) + b"]"


def _keys(count: int = _ROOM // 10) -> bytes:
    return b"{" + b",".join(b'"%x":0' % n for n in range(count)) + b"}"


def _layout(sprockets: bytes, rest: bytes = b"") -> bytes:
    return b'{"sprockets":%s%s}' % (sprockets, rest)


def _batch(operation: bytes, given: bytes) -> bytes:
    return b'{"items":[{"operation":"%s","input":%s}]}' % (operation, given)


def refused() -> Iterator[Flood]:
    layout, length, empty = "drives/layout", "drives/length", _many(b"{}")
    series = b'{"series":%s}' % _many(b"0")
    yield Flood("Empty sprockets", layout, _layout(empty), 422, "/sprockets")
    yield Flood("Sprockets of one field", layout, _layout(_many(b'{"x":0}')), 422, "/sprockets")
    yield Flood("A long series", "lifts/selection", series, 422, "/series")
    yield Flood("Unknown keys", length, _keys(), 422, "")
    yield Flood("Unknown keys in a sprocket", layout, _layout(b"[%s]" % _keys()), 422, "/sprockets/0")
    yield Flood("Unknown keys in a motor", "lifts/tension", b'{"motor":%s}' % _keys(), 422, "/motor")
    yield Flood("Unknown keys in a quantity", length, b'{"pitch":%s}' % _keys(), 422, "/pitch")
    yield Flood("Empty items in a batch", "batch", b'{"items":%s}' % empty, 422, "/items")
    yield Flood("Unknown keys in a batch's item", "batch", b'{"items":[%s]}' % _keys(), 422, "")
    yield Flood("Empty sprockets in a batch", "batch", _batch(b"drives/layout", _layout(empty)), 422, "/sprockets")
    yield Flood("A long series in a batch's lookup", "batch", _batch(b"chains", series), 422, "/series")
    yield Flood("Unknown keys in a batch's lookup", "batch", _batch(b"chains/RS60", _keys()), 422, "")
    yield Flood("With a byte order mark", layout, codecs.BOM_UTF8 + _layout(empty), 422, "/sprockets")
    yield Flood("With a NaN", layout, _layout(empty, b',"links":NaN'), 422, "/sprockets")
    yield Flood("With a huge number", layout, _layout(_many(b"0"), b',"links":' + b"9" * 400), 422, "/sprockets")
    yield Flood("With a duplicate key", layout, _layout(empty, b',"motor":{"a":1,"a":2}'), 400, "/motor/a")
    huge = b',"links":' + b"9" * 400
    yield Flood("Small lists and a huge number", layout, _layout(_many(b"[0]"), huge), 400, "")
    mixed = _many(b'{"":0},0,0,0,0,0,0')[:-1] + b',{"a":1,"a":2}]'
    at = f"/sprockets/{_ROOM // 19 * 7}/a"
    yield Flood("Small objects, a huge number and a duplicate", layout, _layout(mixed, huge), 400, at)
    yield Flood("With a lone surrogate", layout, _layout(empty, b',"chain":"\\ud800"'), 400, "/chain")
    yield Flood("Cut short", layout, _layout(empty)[:-1], 400, "")
    deep = b"[" * 30 + empty[:-1] + b',"\\ud800"]' + b",0]" * 30
    yield Flood("A lone surrogate deep down", layout, deep, 400, "/0" * 30 + f"/{_ROOM // 3}")
    yield Flood("Nested lists", layout, _layout(_many(b"[" * 25 + b"]" * 25)), 400, "")
    yield Flood("Nested objects", layout, _layout(_many(b'{"":' * 25 + b"0" + b"}" * 25)), 400, "")
    padded = _many(b'{"":' * 25 + b'"%s"' % (b"," * 25) + b"}" * 25)
    wide = codecs.BOM_UTF8 + _layout(padded, ',"chain":"🔗"'.encode())
    yield Flood("As much nesting as is parsed", layout, wide, 422, "/sprockets")


def longest() -> Iterator[tuple[str, str, bytes]]:
    """The name, route and body of each."""
    selection = OPERATIONS["lifts/selection"].example | {"series": list(load_catalog().series)}
    item = json.dumps({"operation": "lifts/selection", "input": selection}, separators=(",", ":")).encode()
    items = [item] * min(1000, _ROOM // (len(item) + 1))
    yield "a full batch of all-series selections", "batch?explain=true", b'{"items":[%s]}' % b",".join(items)
    ring = [
        {"teeth": 120, "x": f"{2000 * cos(n * pi / 10):.1f} mm", "y": f"{2000 * sin(n * pi / 10):.1f} mm"}
        | {"name": f"{n:W>40}"}
        for n in range(20)
    ]
    layout = {"chain": "RS40", "sprockets": ring, "adjustable": {"sprocket": 0, "direction": "0 deg"}}
    yield "the largest layout sheet", "drives/layout?format=html", json.dumps(layout).encode()
