"""Dispatch requests to endpoints as plain ASGI. The framework's own request cycle costs more than a calculation."""

import asyncio
import logging
import re
from collections.abc import AsyncIterator, Mapping, Sequence
from urllib.parse import unquote_to_bytes

from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Receive, Scope, Send

from ..catalog.index import Catalog
from ..problems import InternalError, MethodNotAllowed, Refusal
from .background import in_background, is_brief
from .charsets import decode_text
from .delivery import deliverable
from .endpoint import Call, Endpoint, Reply, problem_reply
from .reading import parse_body, read_headers, read_query, receive_body
from .uploads import Uploads

ROUTE_TEMPLATE = "pitchline.route"
"""Key under which the scope holds the matched endpoint's path template."""

_NO_PARAMETERS: Mapping[str, str] = {}


def route_path(scope: Scope) -> str:
    """The request's path without the gateway's prefix or a trailing slash."""
    path: str = scope["path"]
    if "\ufffd" in path and scope.get("raw_path"):  # The server found it to be no UTF-8.
        path = decode_text(unquote_to_bytes(scope["raw_path"]), ()) or path
    return path.removeprefix(scope.get("root_path", "")).rstrip("/") or "/"


def as_refusal(error: Exception) -> Refusal:
    """What to tell the caller of an error. One that is no refusal is the service's own fault, and is logged."""
    if isinstance(error, Refusal):
        return error
    logging.getLogger("pitchline").error("A request failed", exc_info=error)
    return InternalError("The request could not be answered. The fault is in the server's log.")


class Routes:
    """Finds the endpoint for a path."""

    def __init__(self, endpoints: Sequence[Endpoint]) -> None:
        self.endpoints = endpoints
        self._fixed = {endpoint.path: endpoint for endpoint in endpoints if not endpoint.parameters}
        # A parameter may hold a slash, as some part numbers do, so the longer templates are tried first.
        self._templated = [
            (re.compile(re.sub(r"{(\w+)}", r"(?P<\1>.+)", endpoint.path), re.DOTALL), endpoint)
            for endpoint in sorted(endpoints, key=lambda endpoint: -endpoint.path.count("/"))
            if endpoint.parameters
        ]

    def match(self, path: str) -> tuple[Endpoint | None, Mapping[str, str]]:
        if endpoint := self._fixed.get(path):
            return endpoint, _NO_PARAMETERS
        for pattern, endpoint in self._templated:
            if match := pattern.fullmatch(path):
                return endpoint, match.groupdict()
        return None, _NO_PARAMETERS


class Router:
    """Serves `endpoints`, and hands every other request to `fallback`."""

    def __init__(self, endpoints: Sequence[Endpoint], catalog: Catalog, fallback: ASGIApp) -> None:
        self._routes = Routes(endpoints)
        self._catalog = catalog
        self._fallback = fallback
        self._uploads = Uploads()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._fallback(scope, receive, send)
            return
        path = route_path(scope)
        endpoint, parameters = self._routes.match(path)
        if endpoint is None:
            scope["path"] = scope.get("root_path", "") + path
            await self._fallback(scope, receive, send)
            return
        scope[ROUTE_TEMPLATE] = endpoint.path
        headers = read_headers(scope)
        try:
            reply = await self._serve(endpoint, parameters, scope, headers, receive)
        except ClientDisconnect:
            return
        except Exception as error:
            reply = deliverable(problem_reply(as_refusal(error)), headers)
        # Requests that came together are all worked before any is sent: a send between two cools the CPU's caches.
        await asyncio.sleep(0)
        await _send_reply(reply, receive, send)

    async def _serve(
        self,
        endpoint: Endpoint,
        parameters: Mapping[str, str],
        scope: Scope,
        headers: Mapping[bytes, bytes],
        receive: Receive,
    ) -> Reply:
        if scope["method"] != endpoint.method and (scope["method"], endpoint.method) != ("HEAD", "GET"):
            allowed = b"GET, HEAD" if endpoint.method == "GET" else b"POST"
            return problem_reply(MethodNotAllowed(f"Use {endpoint.method} on {endpoint.path}."), [(b"allow", allowed)])
        query = None if endpoint.ignores_query else read_query(scope, endpoint.query)
        body = await receive_body(headers, receive) if endpoint.body else b""
        call = Call(scope, headers, self._catalog, parameters, query, None)
        if endpoint.upload:
            return await self._uploads.serve(endpoint, endpoint.upload, call, receive)
        if is_brief(endpoint, call, len(body)):
            return await _answer(endpoint, call, body)
        return await in_background(_answer, endpoint, call, body)


async def _answer(endpoint: Endpoint, call: Call, body: bytes) -> Reply:
    """All the work of a request, from its bytes to the answer's. It waits for nothing, so any thread can do it."""
    try:
        if endpoint.body:
            call.body = parse_body(call.headers, body)
        reply = await endpoint.handler(call)
    except Exception as error:
        reply = problem_reply(as_refusal(error))
    # Parsed, a body can take forty times its size, and many answers may be waiting to be sent.
    call.body = None
    return deliverable(reply, call.headers)


async def _send_reply(reply: Reply, receive: Receive, send: Send) -> None:
    headers = [(b"x-content-type-options", b"nosniff"), *reply.headers]
    if reply.status != 304:
        headers.append((b"content-type", reply.media_type))
        if not reply.rest:
            headers.append((b"content-length", b"%d" % len(reply.body)))
    await send({"type": "http.response.start", "status": reply.status, "headers": headers})
    await send({"type": "http.response.body", "body": reply.body, "more_body": bool(reply.rest)})
    if reply.rest:
        await _send_rest(reply.rest, receive, send)


async def _send_rest(chunks: AsyncIterator[bytes], receive: Receive, send: Send) -> None:
    # The body has been read, so the next message can only say that the caller has gone.
    gone = asyncio.ensure_future(receive())
    try:
        while (chunk := await in_background(_next, chunks)) is not None:
            if gone.done():
                return
            await send({"type": "http.response.body", "body": chunk, "more_body": True})
        await send({"type": "http.response.body", "body": b""})
    finally:
        gone.cancel()


async def _next(chunks: AsyncIterator[bytes]) -> bytes | None:
    return await anext(chunks, None)
