"""Keep the event loop free. It does only work that is brief by its nature; one thread does all the rest, in turn.

The interpreter changes threads on a timer, so a probe is answered however long that work takes. One thread is enough:
more would only share the same core, and each would hold a request's memory and a turn ahead of the loop.
"""

import asyncio
from collections.abc import Callable, Coroutine
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar, TypeVarTuple

from ..operations import OPERATIONS
from .endpoint import Call, Endpoint
from .negotiation import MEDIA_TYPES, negotiate

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")

_SMALL_BODY = 4096
_ON_ONE_CHAIN = ("/rating", "/length", "/check", "/tension", "/back-tension", "/inspection")
_BRIEF = frozenset(
    ("/v1/chains/{part_number}", *(f"/v1/{name}" for name in OPERATIONS if name.endswith(_ON_ONE_CHAIN)))
)
_FORMATS = tuple(MEDIA_TYPES)

_THREAD = ThreadPoolExecutor(1, thread_name_prefix="pitchline-work")


def is_brief(endpoint: Endpoint, call: Call, body_size: int) -> bool:
    """Whether this is a probe, or asks for the bare figures of one chain. A new route is not brief until listed."""
    if endpoint.path not in _BRIEF:
        return endpoint.tag == "service"
    if body_size > _SMALL_BODY:
        return False
    query = vars(call.query)
    return not query.get("explain") and (query.get("format") or negotiate(call.header(b"accept"), _FORMATS)) == "json"


async def in_background(work: Callable[[*Arguments], Coroutine[Any, Any, T]], *arguments: *Arguments) -> T:
    """The result of `work`, which may call other coroutines but must wait for nothing: it runs outside the loop."""
    return await asyncio.get_running_loop().run_in_executor(_THREAD, lambda: finish(work(*arguments)))


def finish(work: Coroutine[Any, Any, T]) -> T:
    """The result of a coroutine that waits for nothing, with no event loop."""
    try:
        work.send(None)
    except StopIteration as finished:
        result: T = finished.value
        return result
    work.close()
    raise RuntimeError("Work in the background must not wait.")
