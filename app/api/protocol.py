"""uvicorn's HTTP protocol, with three faults mended. It uses uvicorn's private names, so that version is bounded."""

from asyncio import Transport
from functools import partial
from typing import Any, cast

import httptools
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol, RequestResponseCycle

MAX_HEAD = 256 * 1024
"""Bytes of a request's address and headers, beyond the read in which they begin."""


class HttpProtocol(HttpToolsProtocol):
    """Declines every offer to upgrade, refuses an endless head, and sends no chunks to an HTTP/1.0 client.

    Java's HttpClient offers `Upgrade: h2c` by default. The parser takes all that follows the head of such a request for
    another protocol, and so loses the body. The head is therefore parsed again, without the offer.
    """

    _head_size = 0

    def data_received(self, data: bytes) -> None:
        self._unset_keepalive_if_required()
        scope = self.scope
        self._parse(data)
        # uvicorn makes a new scope when a head begins, and gives it the method when the head ends.
        still_in_head = scope is self.scope and scope is not None and "method" not in scope
        self._head_size = self._head_size + len(data) if still_in_head else 0
        if self._head_size > MAX_HEAD and not self.transport.is_closing():
            self.send_400_response("The request's address or headers are too long.")

    def _parse(self, data: bytes) -> None:
        while data:
            try:
                self.parser.feed_data(data)
                return
            except httptools.HttpParserUpgrade as offer:
                if not self._should_upgrade():
                    return
                data = self._head_without_offer() + data[offer.args[0] :]
                # The old parser has ended the request, and after `Connection: close` it would read no other.
                self.parser = httptools.HttpRequestParser(self)
                self.parser.set_dangerous_leniencies(lenient_data_after_close=True)
            except httptools.HttpParserError:
                message = "Invalid HTTP request received."
                self.logger.warning(message)
                self.send_400_response(message)
                return

    def _should_upgrade(self) -> bool:
        """While this holds, uvicorn starts no work on a request that the parser has marked as an upgrade."""
        return any(name == b"upgrade" for name, _ in self.headers)

    def _head_without_offer(self) -> bytes:
        start = b"%s %s HTTP/%s" % (self.parser.get_method(), self.url, self.parser.get_http_version().encode())
        fields = (b"%s: %s" % field for field in self.headers if field[0] != b"upgrade")
        return b"\r\n".join((start, *fields, b"", b""))

    def _start_asgi_task(self, cycle: RequestResponseCycle, app: Any) -> None:
        if cycle.scope["http_version"] == "1.0":
            app = partial(_without_chunks, cycle, app)
        if cycle.scope["method"] != "HEAD":
            cycle.transport = cast(Transport, _HeadWithBody(self.transport))
        super()._start_asgi_task(cycle, app)


class _HeadWithBody:
    """A transport that holds an answer's head until its body follows. Two packets cost a tenth of a calculation."""

    __slots__ = ("_head", "_transport", "close", "is_closing")

    def __init__(self, transport: Transport) -> None:
        self._transport, self.close, self.is_closing = transport, transport.close, transport.is_closing
        self._head: bytes | None = None

    def write(self, data: bytes) -> None:
        if self._head is None and not data.startswith(b"HTTP/1.1 100 "):
            self._head = data
        elif self._head:
            self._transport.writelines((self._head, data))
            self._head = b""
        else:
            self._transport.write(data)


async def _without_chunks(cycle: RequestResponseCycle, app: Any, scope: Any, receive: Any, send: Any) -> None:
    """HTTP/1.0 has no chunks: an answer of unknown length ends when the connection closes, as it always does there."""
    streamed = False

    async def send_plain(message: Any) -> None:
        nonlocal streamed
        if message["type"] == "http.response.start":
            streamed = all(name != b"content-length" for name, _ in message["headers"])
            if streamed:
                cycle.chunked_encoding = False
        elif streamed:
            cycle.expected_content_length = len(message.get("body", b""))
        await send(message)

    await app(scope, receive, send_plain)
