"""Any calculation as a file. A generated client expects JSON of a calculation's own route, whatever it asked for."""

from typing import Annotated, Any, Literal

from ..fields.errors import validate
from ..fields.types import Label, Model, any_case, example
from ..operations import OPERATIONS, Operation, find_operation
from ..problems import InvalidInput
from ..views.bill import bill_csv, has_bill
from .documents import DocumentQuery, attachment, document_reply, lift_heading, offer
from .endpoint import Call, Endpoint, Reply
from .named_operation import within_input
from .negotiation import MEDIA_TYPES

_AS_BYTES = "application/octet-stream"
"""Declared first: openapi-python-client goes by the first type that it knows, and reads only this one as a file."""

FileFormat = Literal["html", "svg", "dxf", "csv"]


class DocumentRequest(Model):
    """A calculation, and the file to make of it."""

    model_config = example(operation="drives/length", input=OPERATIONS["drives/length"].example, format="html")

    operation: Label
    """A calculation's route without `/v1/`, such as `drives/check`."""
    input: dict[str, Any]
    """That calculation's request."""
    format: Annotated[FileFormat, any_case(FileFormat)] = "html"
    """`html` is the calculation sheet, `svg` the drawing, `dxf` a CAD file of a drive or a layout, and `csv` the bill
    of materials."""


def _require_format(operation: Operation, format: str) -> None:
    formats = [*offer(operation)[1], *(["csv"] if has_bill(operation) else [])]
    if format not in formats:
        offered = " or ".join(repr(name) for name in formats if name != "json")
        raise InvalidInput(f"format must be {offered}: {operation.name} has no {format}.", "/format")


async def _create_document(call: Call) -> Reply:
    body, query = lift_heading(call.body, call.query)
    request = validate(DocumentRequest, body)
    operation = find_operation(request.operation)
    _require_format(operation, request.format)
    with within_input(request.input):
        data, query = lift_heading(request.input, query)
        done = operation.run(data, call.catalog, request.format == "html")
        if request.format == "csv":
            reply = Reply(bill_csv(done, query.units), b"text/csv; charset=utf-8")
        else:
            reply = document_reply(done, request.format, query)
    reply.headers = tuple(dict([*reply.headers, attachment(operation, request.format)]).items())
    if call.header(b"accept").strip().lower() == _AS_BYTES:
        reply.media_type = _AS_BYTES.encode()
    return reply


_MEDIA_TYPES = (_AS_BYTES, *(MEDIA_TYPES[name] for name in ("html", "svg", "dxf")), "text/csv")

ENDPOINTS = (
    Endpoint(
        method="POST",
        path="/v1/documents",
        name="create_document",
        summary="Make a sheet, a drawing, a DXF or a bill",
        description="The file that a calculation's own route gives with `?format=`, or its bill of materials as CSV. "
        "Faults in the calculation's request point into `/input`.",
        tag="documents",
        handler=_create_document,
        query=DocumentQuery,
        body=DocumentRequest,
        media_types=_MEDIA_TYPES,
        file_types=_MEDIA_TYPES,
    ),
)
