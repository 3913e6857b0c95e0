"""Fit an answer to its caller: compressed if the caller takes gzip, or a 304 if the caller has it already."""

import zlib
from collections.abc import AsyncIterator, Mapping
from hashlib import blake2b

from .endpoint import Reply

COMPRESS_OVER = 1000
"""Bytes."""

_GZIP = 16 + zlib.MAX_WBITS
_COMPRESSED_ALREADY = (b"image/png", b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
_LONGEST = 1000


def etag(body: bytes, prefix: str = "") -> tuple[bytes, bytes]:
    """The header that makes an answer one that can be revalidated. Every replica gives the same."""
    return b"etag", f'"{prefix}{blake2b(body, digest_size=8).hexdigest()}"'.encode()


def deliverable(reply: Reply, request: Mapping[bytes, bytes]) -> Reply:
    """`reply` as it is to be sent, given the request's headers. A 304 has the ETag and Vary of its 200."""
    headers = dict(reply.headers)
    compress = False
    if (reply.rest or len(reply.body) > COMPRESS_OVER) and reply.media_type not in _COMPRESSED_ALREADY:
        headers[b"vary"] = headers[b"vary"] + b", Accept-Encoding" if b"vary" in headers else b"Accept-Encoding"
        compress = b"accept-encoding" in request and accepts_gzip(request[b"accept-encoding"])
    if b"etag" in headers:
        if compress:
            headers[b"etag"] = headers[b"etag"][:-1] + b'-gzip"'
        if _is_current(headers, request):
            return Reply(b"", status=304, headers=tuple(headers.items()))
    body, rest = reply.body, reply.rest
    if compress:
        headers[b"content-encoding"] = b"gzip"
        body, rest = _gzip_stream(body, rest) if rest else (zlib.compress(body, wbits=_GZIP), None)
    return Reply(body, reply.media_type, reply.status, tuple(headers.items()), rest)


def accepts_gzip(accept_encoding: bytes) -> bool:
    """Whether the header allows gzip, and does not rank the plain answer above it.

    >>> [accepts_gzip(each) for each in (b"br, GZIP", b"*", b"*, gzip;q=0", b"gzip;q=0.5, identity")]
    [True, True, False, False]
    """
    qualities = dict(map(_quality, b"".join(accept_encoding[:_LONGEST].lower().split()).split(b",")))
    gzip = next((qualities[name] for name in (b"gzip", b"x-gzip", b"*") if name in qualities), 0.0)
    return gzip > 0 and gzip >= qualities.get(b"identity", 0.0)


def _quality(item: bytes) -> tuple[bytes, float]:
    coding, _, weight = item.partition(b";q=")
    try:
        return coding, float(weight or 1)
    except ValueError:
        return coding, 0.0


def _is_current(headers: Mapping[bytes, bytes], request: Mapping[bytes, bytes]) -> bool:
    if b"if-none-match" in request:
        tags = request[b"if-none-match"].split(b",")
        return any(tag.strip().removeprefix(b"W/") in (headers[b"etag"], b"*") for tag in tags)
    # Only the very date counts: after a rollback, the current file is the older one.
    return b"last-modified" in headers and request.get(b"if-modified-since") == headers[b"last-modified"]


def _gzip_stream(first: bytes, rest: AsyncIterator[bytes]) -> tuple[bytes, AsyncIterator[bytes]]:
    compressor = zlib.compressobj(wbits=_GZIP)

    def flushed(chunk: bytes) -> bytes:
        """The caller can read each chunk as it comes."""
        return compressor.compress(chunk) + compressor.flush(zlib.Z_SYNC_FLUSH)

    async def compressed() -> AsyncIterator[bytes]:
        async for chunk in rest:
            yield flushed(chunk)
        yield compressor.flush()

    return flushed(first), compressed()
