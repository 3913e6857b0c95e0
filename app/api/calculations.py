"""A route for each registered operation."""

from collections.abc import Sequence
from functools import cache, partial

from pydantic import BaseModel, ConfigDict, Field, create_model

from ..fields.types import Model
from ..operations import OPERATIONS, Detail, Operation
from ..problems import InvalidInput
from ..worksheet import Check, Notice, Step
from .documents import VARY, document_reply, lift_heading, offer
from .endpoint import Call, DetailQuery, Endpoint, Reply, json_reply
from .negotiation import MEDIA_TYPES, negotiate


class Answer(BaseModel):
    """The envelope of every calculation."""

    model_config = ConfigDict(
        use_attribute_docstrings=True, json_schema_serialization_defaults_required=True, defer_build=True
    )

    result: object
    passed: bool | None
    """False if any check fails; else null if a check applies but could not be made; else true."""
    checks: list[Check]
    """Every requirement that the design was held against."""
    warnings: list[Notice]
    """What to know before relying on the result."""
    steps: list[Step]
    """The calculation, line by line; empty unless `explain` is true."""
    catalog_version: str
    """Hash of the catalog that gave the figures."""


def _answer_model(operation: Operation) -> type[Answer]:
    return create_model(
        operation.request.__name__.removesuffix("Request") + "Answer",
        __base__=Answer,
        # The schema describes results itself. pydantic would parse a dataclass's source again for each use.
        __cls_kwargs__={"use_attribute_docstrings": False},
        __doc__=f"{operation.title}: the answer.",
        result=(operation.result, Field(description="The figures.")),
    )


async def _calculate(operation: Operation, formats: Sequence[str], call: Call) -> Reply:
    body, query = lift_heading(call.body, call.query)
    chosen = query.format or negotiate(call.header(b"accept"), formats)
    detail: Detail = query.detail if operation.search else "full"
    if chosen != "json" and detail == "summary":
        raise InvalidInput("A summary is JSON: a sheet or a drawing needs the full answer.", "/detail", "/format")
    if chosen != "json":
        return document_reply(operation.run(body, call.catalog, explain=chosen == "html"), chosen, query)
    if query.title or query.project or query.author:
        given = (f"/{name}" for name in ("title", "project", "author") if getattr(query, name))
        raise InvalidInput("title, project and author head a sheet or a drawing, not JSON: add format=html.", *given)
    return json_reply(operation.run(body, call.catalog, query.explain, detail).answer(query.units), VARY)


@cache
def _with_detail(query: type[Model]) -> type[Model]:
    return create_model(f"Selection{query.__name__}", __base__=(DetailQuery, query))


def _endpoint(operation: Operation) -> Endpoint:
    query, formats = offer(operation)
    return Endpoint(
        method="POST",
        path=f"/v1/{operation.name}",
        name=operation.name.replace("/", "_").replace("-", "_"),
        summary=operation.title,
        description=operation.description,
        tag=operation.procedure.__module__.split(".")[1],
        handler=partial(_calculate, operation, formats),
        query=_with_detail(query) if operation.search else query,
        body=operation.request,
        returns=partial(_answer_model, operation),
        media_types=tuple(MEDIA_TYPES[name] for name in formats if name != "json"),
    )


ENDPOINTS = tuple(map(_endpoint, OPERATIONS.values()))
