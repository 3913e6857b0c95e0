"""Many operations in one request. The answer is streamed, so that neither memory nor other callers pay for its size."""

from collections import deque
from collections.abc import AsyncIterator
from dataclasses import dataclass
from functools import partial
from time import perf_counter
from typing import Annotated, Any

import orjson
from pydantic import BaseModel, Field, PlainValidator, SkipValidation

from ..catalog.index import Catalog
from ..fields.errors import validate
from ..fields.types import Label, Model, example
from ..operations import OPERATIONS
from ..problems import Problem
from .delivery import COMPRESS_OVER
from .dispatch import Dispatcher
from .endpoint import Call, DetailQuery, Endpoint, ExplainQuery, Reply
from .router import as_refusal

MAX_ITEMS = 1000
_SLICE = 0.02  # seconds of work between turns for other callers


def _is_id(raw: object) -> bool:
    return type(raw) is int or (type(raw) is str and len(raw) <= 200)


def _item_id(raw: object) -> object:
    if not _is_id(raw):
        raise ValueError("must be a whole number, or text of at most 200 characters")
    return raw


class BatchQuery(DetailQuery, ExplainQuery):
    """What applies to every item."""


class BatchItem(Model):
    """One operation of a batch."""

    id: Annotated[str | int, PlainValidator(_item_id, json_schema_input_type=str | int)] | None = None
    """Any label; it comes back with the item's answer."""
    operation: Label
    """A route without `/v1/`: a calculation such as `drives/length`, or a lookup such as `chains/RS60`."""
    input: dict[str, Any] = Field(default_factory=dict)
    """A calculation's request, or a lookup's parameters."""


class BatchRequest(Model):
    """Operations of any kind."""

    model_config = example(
        items=[
            {"id": "chain", "operation": "chains/RS60"},
            {
                "id": "length",
                "operation": "drives/length",
                "input": {"chain": "RS60", "driver_teeth": 15, "driven_teeth": 45, "links": 56},
            },
        ]
    )

    items: Annotated[list[SkipValidation[BatchItem]], Field(max_length=MAX_ITEMS)]
    """Up to 1,000 items. One that is bad fails alone."""


class BatchOutcome(BaseModel, use_attribute_docstrings=True):
    """The answer to one item."""

    id: str | int | None
    """The item's label."""
    status: int
    """The HTTP status that its own route would give."""
    output: dict[str, Any] | None = None
    """What its own route would answer; present when the status is 200."""
    problem: Problem | None = None
    """Why it was refused; present otherwise. Pointers are into the item's `input`."""


@dataclass
class BatchAnswer:
    """The answers to a batch."""

    items: list[BatchOutcome]
    """One for each item, in order."""


def _read_item(raw: Any, label: object) -> tuple[str, dict[str, Any]]:
    """An item's operation and input. A calculation in its usual form needs no validator to tell them."""
    if type(raw) is dict and len(raw) == (2 if label is None else 3):
        name, data = raw.get("operation"), raw.get("input")
        if type(name) is str and name in OPERATIONS and type(data) is dict:
            return name, data
    item = validate(BatchItem, raw)
    return item.operation, item.input


async def _outcome(dispatcher: Dispatcher, raw: Any, catalog: Catalog, query: BatchQuery) -> bytes:
    label = raw.get("id") if isinstance(raw, dict) and _is_id(raw.get("id")) else None
    try:
        name, data = _read_item(raw, label)
        output = await dispatcher.perform(name, data, catalog, query.units, query.explain, query.detail)
        return orjson.dumps({"id": label, "status": 200, "output": output})
    except Exception as error:
        refusal = as_refusal(error)
        return orjson.dumps({"id": label, "status": refusal.status, "problem": refusal.problem()})


async def _slice(dispatcher: Dispatcher, waiting: deque[Any], call: Call) -> bytes:
    """The answers to the next items, and what follows them. Only the last slice can be too small to compress."""
    done: list[bytes] = []
    size, turn_ends = 0, perf_counter() + _SLICE
    while waiting and (size <= COMPRESS_OVER or perf_counter() < turn_ends):
        done.append(await _outcome(dispatcher, waiting.popleft(), call.catalog, call.query))
        size += len(done[-1])
    return b",".join(done) + (b"," if waiting else b"]}")


async def _rest(dispatcher: Dispatcher, waiting: deque[Any], call: Call) -> AsyncIterator[bytes]:
    while waiting:
        yield await _slice(dispatcher, waiting, call)


async def _batch(dispatcher: Dispatcher, call: Call) -> Reply:
    waiting = deque(validate(BatchRequest, call.body).items)
    first = await _slice(dispatcher, waiting, call)
    return Reply(b'{"items":[' + first, rest=_rest(dispatcher, waiting, call) if waiting else None)


def endpoint(dispatcher: Dispatcher) -> Endpoint:
    return Endpoint(
        method="POST",
        path="/v1/batch",
        name="run_batch",
        summary="Batch",
        description="Up to 1,000 calculations and lookups, answered in order. The query applies to them all.",
        tag="batch",
        handler=partial(_batch, dispatcher),
        query=BatchQuery,
        body=BatchRequest,
        returns=lambda: BatchAnswer,
    )
