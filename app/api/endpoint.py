"""An endpoint, declared once for both the router and the schema; the call that it gets; the reply that it gives."""

from collections.abc import AsyncIterator, Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

import orjson
from starlette.types import Scope

from ..catalog.index import Catalog
from ..fields.types import Model, any_case
from ..operations import Detail
from ..problems import Refusal
from ..units import UnitSystem

Headers = Sequence[tuple[bytes, bytes]]

AS_BYTES = "application/octet-stream"
"""The one type that every generated client takes for a file."""


class NoQuery(Model):
    """The query of a route that takes no parameters."""


class UnitsQuery(Model):
    """The query of a route whose answer has quantities."""

    units: Annotated[UnitSystem, any_case(UnitSystem)] = "si"
    """Units of the answer. Input may be in any units."""


class ExplainQuery(UnitsQuery):
    """The query of every route that calculates."""

    explain: bool = False
    """Whether to fill `steps` with every formula, its substituted values and its source."""


class DetailQuery(Model):
    """How much a selection says."""

    detail: Annotated[Detail, any_case(Detail)] = "full"
    """`summary` gives a selection's first candidates in brief, and counts its rejections. Its result is a
    `SelectionSummary`, which generated clients read from `POST /v1/summaries`."""


@dataclass(slots=True)
class Call:
    scope: Scope
    headers: Mapping[bytes, bytes]
    """By lower-case name."""
    catalog: Catalog
    path: Mapping[str, str]
    """The path's parameters."""
    query: Any
    """An instance of the endpoint's `query`."""
    body: Any
    """The parsed JSON, which the handler validates, or the bytes of an upload."""

    def header(self, name: bytes) -> str:
        """A request header; empty if absent."""
        return self.headers.get(name, b"").decode("latin-1")

    @property
    def root_path(self) -> str:
        """The gateway's prefix, to put before a link."""
        return str(self.scope.get("root_path", ""))


@dataclass(slots=True)
class Reply:
    body: bytes
    media_type: bytes = b"application/json"
    status: int = 200
    headers: Headers = ()
    rest: AsyncIterator[bytes] | None = None
    """What follows `body`, in an answer that is streamed."""


def json_reply(content: object, headers: Headers = ()) -> Reply:
    return Reply(orjson.dumps(content), headers=headers)


def problem_reply(refusal: Refusal, headers: Headers = ()) -> Reply:
    return Reply(orjson.dumps(refusal.problem()), b"application/problem+json", refusal.status, headers)


@dataclass(frozen=True, slots=True)
class Upload:
    """A body that is a file, and not JSON."""

    limit: int
    """Bytes."""
    too_large: str
    """What a larger one is told."""
    description: str
    example: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Endpoint:
    method: Literal["GET", "POST"]
    path: str
    """A template such as /v1/tables/{table_id}."""
    name: str
    """The operation id."""
    summary: str
    description: str
    tag: str
    handler: Callable[[Call], Awaitable[Reply]]
    query: type[Model] = NoQuery
    body: type[Model] | None = None
    upload: Upload | None = None
    """In place of `body`. The handler then runs on the event loop, and hands its work to `uploads.in_turn`."""
    returns: Callable[[], Any] | None = None
    """Gives the type of the JSON answer, when the schema is made; None if there is no JSON answer."""
    parameters: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    """Description and example of each path parameter."""
    media_types: tuple[str, ...] = ()
    """What it can answer besides JSON."""
    cached: bool = False
    """Whether it honors If-None-Match with a 304."""
    file_types: tuple[str, ...] = ()
    """Those of `media_types` that the schema declares as a file, so that a generated client saves them unread."""
    ignores_query: bool = False
    """Whether any query is let pass, unread."""
