"""Serve a route whose body is a file. Such a request is large and long, so it has a thread of its own."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from threading import Event
from typing import TypeVar

from starlette.requests import ClientDisconnect
from starlette.types import Receive

from ..problems import Refusal
from .delivery import deliverable
from .endpoint import Call, Endpoint, Reply, Upload
from .reading import MAX_BODY, declared_length, receive_file

T = TypeVar("T")

_LARGE_FILES = 2
"""In memory at once: one that is worked, and the next. The others wait unread."""
_LONGEST_UPLOAD = 120  # seconds

_THREAD = ThreadPoolExecutor(1, thread_name_prefix="pitchline-file")


class UploadTimeout(Refusal):
    slug, title, status = "upload-timeout", "The file did not arrive in time", 408


class Uploads:
    def __init__(self) -> None:
        self._places = asyncio.Semaphore(_LARGE_FILES)

    async def serve(self, endpoint: Endpoint, upload: Upload, call: Call, receive: Receive) -> Reply:
        length = declared_length(call.headers)
        is_large = length is None or MAX_BODY < length <= upload.limit
        async with self._places if is_large else nullcontext():
            try:
                async with asyncio.timeout(_LONGEST_UPLOAD):
                    call.body = await receive_file(call.headers, receive, upload)
            except TimeoutError:
                raise UploadTimeout(f"The file must arrive within {_LONGEST_UPLOAD} seconds.") from None
            # The body has been read, so the next message can only say that the caller has gone.
            gone, work = asyncio.ensure_future(receive()), asyncio.ensure_future(endpoint.handler(call))
            try:
                await asyncio.wait((gone, work), return_when=asyncio.FIRST_COMPLETED)
                if not work.done():
                    raise ClientDisconnect
            finally:
                gone.cancel()
                work.cancel()
                call.body = None
        return await asyncio.to_thread(deliverable, work.result(), call.headers)


async def in_turn(work: Callable[[Callable[[], None]], T]) -> T:
    """The result of `work`, done after the files before it, so that only one is ever unpacked.

    It is given a function to call often, which raises once nobody waits for the result.
    """
    abandoned = Event()

    def carry_on() -> None:
        if abandoned.is_set():
            raise ClientDisconnect

    try:
        return await asyncio.get_running_loop().run_in_executor(_THREAD, work, carry_on)
    finally:
        abandoned.set()
