"""Read a request's headers, query and body, within the limits."""

from collections.abc import Mapping
from functools import cache
from typing import Any, get_args, get_origin
from urllib.parse import parse_qsl

from starlette.requests import ClientDisconnect
from starlette.types import Receive, Scope

from ..fields.errors import validate
from ..fields.types import Model
from ..jsontext import read_json
from ..problems import BodyTooLarge, InvalidInput, UnsupportedMediaType, pointer_to
from .charsets import code_pages, decode_text
from .endpoint import Upload

MAX_BODY = 1024 * 1024
MAX_PARAMETERS = 100

_TOO_LARGE = "The body is larger than the limit of 1 MiB."
_COMPRESSED = "Send the body uncompressed: Content-Encoding is not supported."


class NotAFile(UnsupportedMediaType):
    title = "The body must be the file itself"


def read_headers(scope: Scope) -> dict[bytes, bytes]:
    """By lower-case name. A list that is given on several lines is joined."""
    headers = dict(scope["headers"])
    if len(headers) < len(scope["headers"]):
        for listed in headers.keys() & (b"accept-encoding", b"if-none-match"):
            headers[listed] = b",".join(value for name, value in scope["headers"] if name == listed)
    return headers


def _is_list(annotation: Any) -> bool:
    return get_origin(annotation) in (tuple, list) or any(map(_is_list, get_args(annotation)))


@cache
def _defaults(model: type[Model]) -> Model:
    return validate(model, {})


def read_query(scope: Scope, model: type[Model]) -> Model:
    """The query as a `model`. A list may be repeated or comma-separated, and an empty value counts as left out."""
    if not scope["query_string"]:
        return _defaults(model)
    try:
        # Latin-1 keeps each byte as it is, to be decoded below.
        pairs = parse_qsl(scope["query_string"].decode("latin-1"), encoding="latin-1", max_num_fields=MAX_PARAMETERS)
    except ValueError:
        raise InvalidInput(f"The query has more than {MAX_PARAMETERS} parameters.") from None
    values: dict[str, Any] = {}
    fields = model.__pydantic_fields__
    for name, value in pairs:
        if not (name.isascii() and value.isascii()):
            name, value = _decoded(name, value, scope)
        if name in fields and _is_list(fields[name].annotation):
            values.setdefault(name, []).extend(item.strip() for item in value.split(","))
        elif values.setdefault(name, value) != value:
            raise InvalidInput(f"The query gives {name[:80]!r} twice, with different values.", pointer_to([name]))
    return validate(model, values)


def _decoded(name: str, value: str, scope: Scope) -> tuple[str, str]:
    declared = code_pages(dict(scope["headers"]).get(b"content-type", b""))
    key, text = (decode_text(each.encode("latin-1"), declared) for each in (name, value))
    if key is None or text is None:
        detail = f"The query's {(key or name)[:80]!r} is not UTF-8 or Windows-1252: percent-encode it as UTF-8."
        raise InvalidInput(detail, pointer_to([key or name]))
    return key, text


async def read_body(headers: Mapping[bytes, bytes], receive: Receive) -> Any:
    """The JSON body, parsed."""
    return parse_body(headers, await receive_body(headers, receive))


def parse_body(headers: Mapping[bytes, bytes], body: bytes) -> Any:
    return read_json(body, code_pages(headers.get(b"content-type", b"")), is_request=True)


def declared_length(headers: Mapping[bytes, bytes]) -> int | None:
    declared = headers.get(b"content-length", b"")
    return int(declared[:19]) if declared.isdigit() else None


async def receive_body(headers: Mapping[bytes, bytes], receive: Receive) -> bytes:
    """A body that is too large is refused as soon as that shows, and not kept."""
    if (declared_length(headers) or 0) > MAX_BODY:
        raise BodyTooLarge(_TOO_LARGE)
    if headers.get(b"content-type") != b"application/json" or b"content-encoding" in headers:
        _require_json(headers)
    return await _receive(receive, MAX_BODY, _TOO_LARGE)


async def receive_file(headers: Mapping[bytes, bytes], receive: Receive, upload: Upload) -> bytes:
    """Its type is let pass, since curl calls any file a form and Windows calls CSV a workbook."""
    if (declared_length(headers) or 0) > upload.limit:
        raise BodyTooLarge(upload.too_large)
    if headers.get(b"content-type", b"").lower().startswith(b"multipart/"):
        raise NotAFile("Send the file itself as the body, and not in a form: with curl, --data-binary @FILE.")
    if _is_compressed(headers):
        raise NotAFile(_COMPRESSED)
    return await _receive(receive, upload.limit, upload.too_large)


async def _receive(receive: Receive, limit: int, too_large: str) -> bytes:
    body = bytearray()
    while True:
        message = await receive()
        if message["type"] == "http.disconnect":
            raise ClientDisconnect
        body += message.get("body", b"")
        if len(body) > limit:
            raise BodyTooLarge(too_large)
        if not message.get("more_body"):
            return bytes(body)


def _require_json(headers: Mapping[bytes, bytes]) -> None:
    media_type = headers.get(b"content-type", b"").decode("latin-1").partition(";")[0].strip().lower()
    if media_type not in ("application/json", "text/json", "") and not media_type.endswith("+json"):
        raise UnsupportedMediaType(f"Send JSON with Content-Type: application/json, not {media_type[:80]!r}.")
    if _is_compressed(headers):
        raise UnsupportedMediaType(_COMPRESSED)


def _is_compressed(headers: Mapping[bytes, bytes]) -> bool:
    return headers.get(b"content-encoding", b"").lower() not in (b"", b"identity")
