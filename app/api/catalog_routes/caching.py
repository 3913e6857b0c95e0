"""Declare a catalog route, whose answers carry an ETag and may be cached."""

from collections.abc import Callable, Mapping
from inspect import getdoc
from typing import Any

from ...encoding import encode
from ...fields.types import Model
from ..delivery import etag
from ..endpoint import Call, Endpoint, NoQuery, Reply, json_reply

# Not `public`: behind a gateway's sign-in, a company's own catalog must stay out of shared caches.
_CACHE_CONTROL = (b"cache-control", b"max-age=300")


def catalog_route(
    path: str,
    answer: Callable[[Call], Any],
    returns: Any,
    query: type[Model] = NoQuery,
    parameters: Mapping[str, tuple[str, str]] | None = None,
    media_types: tuple[str, ...] = (),
) -> Endpoint:
    """`answer` gives a result or a finished `Reply`. Its name is the operation id, and its docstring describes it."""

    async def handler(call: Call) -> Reply:
        result = answer(call)
        if not isinstance(result, Reply):
            result = json_reply(encode(result, getattr(call.query, "units", "si")))
        # Hashing the body covers the units, the format, the gateway's prefix and the software's version at once.
        result.headers = (*result.headers, etag(result.body, f"{call.catalog.version}-"), _CACHE_CONTROL)
        return result

    summary, _, description = (getdoc(answer) or "").partition("\n")
    return Endpoint(
        method="GET",
        path=f"/v1{path}",
        name=answer.__name__,
        summary=summary.rstrip("."),
        description=description.strip(),
        tag="catalog",
        handler=handler,
        query=query,
        returns=lambda: returns,
        parameters=parameters or {},
        media_types=media_types,
        cached=True,
    )
