"""Check a whole spreadsheet, and give one to start from."""

from collections.abc import Callable
from functools import partial
from typing import Annotated
from urllib.parse import quote

from pydantic import Field

from ..fields.types import Label, any_case
from ..operations import Operation, find_operation
from ..spreadsheets.cells import Format
from ..spreadsheets.checking import Checked, check_spreadsheet
from ..spreadsheets.limits import MAX_BYTES, MAX_ROWS, TOO_MANY_BYTES
from ..spreadsheets.template import template
from ..spreadsheets.writing import MEDIA_TYPES, OutputFormat, write_checked
from ..spreadsheets.writing.json_file import SpreadsheetAnswer
from .charsets import code_pages
from .documents import attachment
from .endpoint import AS_BYTES, Call, Endpoint, Headers, Reply, UnitsQuery, Upload
from .uploads import in_turn

_LONGEST_HEADER = 2000  # nginx has 4 KB for all of an answer's headers.
_FILES = (AS_BYTES, MEDIA_TYPES["csv"], MEDIA_TYPES["xlsx"])
_EXAMPLE = """\
Tag,Chain,Driver teeth,Driven teeth,Power (kW),Driver rpm,Impact,Center distance (mm)
P-101,RS60-3,15,45,37,750,smooth,220
"""


class _OperationQuery(UnitsQuery):
    operation: Annotated[Label, Field(examples=["drives/check"])]
    """A calculation's route without `/v1/`, such as `drives/check`."""


class SpreadsheetQuery(_OperationQuery):
    """What to do with each row, and how to answer."""

    format: Annotated[OutputFormat, any_case(OutputFormat)] | None = None
    """Left out, it is the file's own. `json` gives each row's verdict and request, without the figures."""
    sheet: Label | None = None
    """The name of a workbook's sheet. It is needed only where several fit."""


class TemplateQuery(_OperationQuery):
    """The template to make."""

    format: Annotated[Format, any_case(Format)] = "csv"
    """The kind of file."""


def _file_reply(call: Call, operation: Operation, body: bytes, format: OutputFormat, headers: Headers = ()) -> Reply:
    media_type = MEDIA_TYPES[format] + ("; charset=utf-8" if format == "csv" else "")
    if call.header(b"accept").strip().lower() == AS_BYTES:
        media_type = AS_BYTES
    named = () if format == "json" else (attachment(operation, format),)
    return Reply(body, media_type.encode(), headers=(*named, *headers))


def _summary(checked: Checked) -> Headers:
    """What a CSV file has no place for. Names are percent-encoded, since a header holds only plain ASCII."""
    names = [quote(name[:80], safe=" ()[]/#:") for name in checked.unused_columns]
    shown = len(names)
    while len(", ".join(names[:shown])) > _LONGEST_HEADER:
        shown -= 1
    unused = ", ".join(names[:shown] + [f"and {len(names) - shown} more"] * (shown < len(names)))
    verdicts = ", ".join(f"{verdict}={count}" for verdict, count in checked.counts.items())
    return [(b"x-verdicts", verdicts.encode()), *([(b"x-unused-columns", unused.strip().encode())] if unused else [])]


def _checked_reply(call: Call, operation: Operation, data: bytes, carry_on: Callable[[], None]) -> Reply:
    query: SpreadsheetQuery = call.query
    checked = check_spreadsheet(
        operation,
        data,
        call.catalog,
        query.units,
        sheet=query.sheet,
        code_pages=code_pages(call.headers.get(b"content-type", b"")),
        progress=lambda done, total: carry_on(),
    )
    format = query.format or checked.table.format
    return _file_reply(call, operation, write_checked(checked, format), format, _summary(checked))


async def _check(call: Call) -> Reply:
    return await in_turn(partial(_checked_reply, call, find_operation(call.query.operation), call.body))


async def _template(call: Call) -> Reply:
    query: TemplateQuery = call.query
    operation = find_operation(query.operation)
    return _file_reply(call, operation, template(operation, query.format, query.units), query.format)


ENDPOINTS = (
    Endpoint(
        method="POST",
        path="/v1/spreadsheets",
        name="check_spreadsheet",
        summary="Check a spreadsheet",
        description=f"Works one calculation on each of up to {MAX_ROWS:,} rows of a CSV or XLSX file, and answers with "
        "the same rows, their verdicts and their main figures. A bad row fails alone. The header `X-Verdicts` counts "
        "the verdicts, and `X-Unused-Columns` lists the columns that were only passed through.",
        tag="spreadsheets",
        handler=_check,
        query=SpreadsheetQuery,
        upload=Upload(MAX_BYTES, TOO_MANY_BYTES, "A CSV or XLSX file. Its bytes tell which.", _EXAMPLE),
        returns=lambda: SpreadsheetAnswer,
        media_types=_FILES,
        file_types=_FILES,
    ),
    Endpoint(
        method="GET",
        path="/v1/spreadsheets/template",
        name="get_spreadsheet_template",
        summary="Get a spreadsheet to fill in",
        description="A heading for each of a calculation's fields, and an example row.",
        tag="spreadsheets",
        handler=_template,
        query=TemplateQuery,
        media_types=_FILES,
        file_types=_FILES,
    ),
)
