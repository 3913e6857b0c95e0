"""Any selection's summary. A generated client expects the full answer of a selection's own route."""

from typing import Any

from ..fields.errors import validate
from ..fields.types import Label, Model, example
from ..operations import OPERATIONS, find_operation
from ..problems import InvalidInput
from ..sizing.selection import SelectionSummary
from .calculations import Answer
from .endpoint import Call, Endpoint, ExplainQuery, Reply, json_reply
from .named_operation import within_input


class SummaryRequest(Model):
    """A selection, and its request."""

    model_config = example(operation="drives/selection", input=OPERATIONS["drives/selection"].example)

    operation: Label
    """A selection's route without `/v1/`, such as `lifts/selection`."""
    input: dict[str, Any]
    """That selection's request."""


class SummaryAnswer(Answer):
    """A selection's summary: the answer."""

    result: SelectionSummary
    """The figures."""


async def _summarize(call: Call) -> Reply:
    request = validate(SummaryRequest, call.body)
    operation = find_operation(request.operation)
    if operation.search is None:
        selections = [name for name, each in OPERATIONS.items() if each.search]
        raise InvalidInput(
            f"{operation.name} is no selection, so it has no summary.", "/operation", suggestions=selections
        )
    with within_input(request.input):
        done = operation.run(request.input, call.catalog, call.query.explain, "summary")
    return json_reply(done.answer(call.query.units))


ENDPOINTS = (
    Endpoint(
        method="POST",
        path="/v1/summaries",
        name="summarize_selection",
        summary="Summarize a selection",
        description="What a selection's own route answers with `?detail=summary`, declared with its own type.",
        tag="batch",
        handler=_summarize,
        query=ExplainQuery,
        body=SummaryRequest,
        returns=lambda: SummaryAnswer,
    ),
)
