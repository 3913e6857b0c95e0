"""Middleware that gives each request an id, a log line and a place in the metrics."""

import re
from asyncio import sleep
from collections.abc import Awaitable
from datetime import UTC, datetime
from random import getrandbits
from time import perf_counter

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from .logs import take_dropped, write_lines
from .metrics import Metrics
from .router import ROUTE_TEMPLATE

_SAFE_ID = re.compile(rb"[A-Za-z0-9._:;=+/@|{}-]{1,128}")
_CLIENT_GONE = 499


class Observe:
    """Requests that end in the same turn of the event loop are recorded together, which saves a write for each."""

    def __init__(self, app: ASGIApp, metrics: Metrics, log_requests: bool) -> None:
        self._app = app
        self._metrics = metrics
        self._log_requests = log_requests
        self._ended: list[tuple[Scope, str, bytes, int, float]] = []

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        started = perf_counter()
        request_id = dict(scope["headers"]).get(b"x-request-id")
        if not (request_id and _SAFE_ID.fullmatch(request_id)):
            request_id = b"%032x" % getrandbits(128)
        status = _CLIENT_GONE

        def send_with_id(message: Message) -> Awaitable[None]:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message["headers"], (b"x-request-id", request_id)]
            return send(message)

        path = scope["path"]
        try:
            await self._app(scope, receive, send_with_id)
        finally:
            self._ended.append((scope, path, request_id, status, perf_counter() - started))
            try:
                await sleep(0)
            finally:
                if self._ended:
                    self._record()

    def _record(self) -> None:
        ended, self._ended = self._ended, []
        now, lines = datetime.now(UTC), []
        for scope, path, request_id, status, seconds in ended:
            method, route, client = scope["method"], scope.get(ROUTE_TEMPLATE, "unmatched"), scope.get("client")
            self._metrics.observe(method, route, status, seconds)
            if self._log_requests or status >= 500:
                lines.append(
                    {
                        "time": now,
                        "level": "error" if status >= 500 else "info",
                        "request_id": request_id.decode(),
                        "client": client[0][:64] if client else None,
                        "method": method,
                        "path": path[:200],
                        "route": route,
                        "status": status,
                        "duration_ms": int(seconds * 1e6) / 1000,
                    }
                )
        write_lines(lines)
        self._metrics.count_dropped(take_dropped())
