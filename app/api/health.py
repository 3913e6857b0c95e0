"""Probes. The catalog loads before the server listens, so a worker that answers is ready."""

from dataclasses import dataclass
from typing import Literal

from .. import __version__
from .endpoint import Call, Endpoint, Reply, json_reply


@dataclass(slots=True)
class Health:
    """The state of the worker that answered."""

    status: Literal["ok"]
    """Always `ok`: a worker that is not does not answer."""
    version: str
    """Version of the software."""
    catalog_version: str
    """Hash of the loaded catalog."""


async def _health(call: Call) -> Reply:
    return json_reply(Health("ok", __version__, call.catalog.version), [(b"cache-control", b"no-store")])


ENDPOINTS = tuple(
    Endpoint(
        method="GET",
        path=path,
        name=name,
        summary=summary,
        description=description,
        tag="service",
        handler=_health,
        returns=lambda: Health,
        ignores_query=True,
    )
    for path, name, summary, description in (
        ("/healthz", "get_health", "Liveness", "Answers while the worker is running."),
        ("/readyz", "get_readiness", "Readiness", "Answers once the catalog is loaded and requests can be served."),
    )
)
