"""A calculation as a document: its sheet, its drawing or its DXF, and the query that asks for one."""

from typing import Annotated, Any, Literal, TypeVar, get_args

from pydantic import AfterValidator, Field

from ..fields.errors import validate
from ..fields.types import any_case
from ..operations import Calculation, Operation
from ..problems import InvalidInput
from ..views.drawings import DRAWINGS, LOOPS
from ..views.drawings.canvas import ACCENT, Canvas
from ..views.drawings.dxf import loop_dxf
from ..views.sheet import SHEET_POLICY, render_sheet
from ..views.text import Heading, one_line
from ..views.verdict import cautions
from .endpoint import ExplainQuery, Headers, Reply, UnitsQuery

VARY: Headers = ((b"vary", b"Accept"),)
_SHEET_POLICY = b"content-security-policy", SHEET_POLICY.encode()
_SVG_POLICY = b"content-security-policy", b"default-src 'none'"

_HEADING = ("title", "project", "author")

HeadingText = Annotated[str, Field(max_length=200), AfterValidator(one_line)]
SheetFormat = Literal["json", "html"]
DrawingFormat = Literal[SheetFormat, "svg"]
CadFormat = Literal[DrawingFormat, "dxf"]


class DocumentQuery(UnitsQuery):
    """The units of a sheet or a drawing, and what heads it."""

    title: HeadingText | None = None
    """Title of the sheet or drawing."""
    project: HeadingText | None = None
    """Project named on the sheet or drawing."""
    author: HeadingText | None = None
    """Author named on the sheet or drawing."""


class HeadingQuery(DocumentQuery, ExplainQuery):
    """The query of a calculation, which may ask for a document."""

    format: str | None = None


class SheetQuery(HeadingQuery):
    """The query of a calculation that has no drawing."""

    format: Annotated[SheetFormat, any_case(SheetFormat)] | None = None
    """`html` is the calculation sheet. Left out, the Accept header decides."""


class DrawingQuery(HeadingQuery):
    """The query of a calculation that has a drawing."""

    format: Annotated[DrawingFormat, any_case(DrawingFormat)] | None = None
    """`html` is the calculation sheet, and `svg` the drawing. Left out, the Accept header decides."""


class CadQuery(HeadingQuery):
    """The query of a drive or a layout."""

    format: Annotated[CadFormat, any_case(CadFormat)] | None = None
    """`html` is the calculation sheet, `svg` the drawing, and `dxf` a CAD file. Left out, the Accept header decides."""


Q = TypeVar("Q", bound=DocumentQuery)


def offer(operation: Operation) -> tuple[type[HeadingQuery], tuple[str, ...]]:
    """The operation's query, and its formats."""
    if operation.name in LOOPS:
        return CadQuery, get_args(CadFormat)
    if operation.name in DRAWINGS:
        return DrawingQuery, get_args(DrawingFormat)
    return SheetQuery, get_args(SheetFormat)


def lift_heading(body: Any, query: Q) -> tuple[Any, Q]:
    """Move a title, project or author from the body to the query."""
    if not isinstance(body, dict) or body.keys().isdisjoint(_HEADING):
        return body, query
    given = validate(DocumentQuery, {name: body[name] for name in _HEADING if name in body})
    heading = {name: text for name in _HEADING if (text := getattr(given, name))}
    if twice := [name for name, text in heading.items() if getattr(query, name) not in (None, text)]:
        raise InvalidInput(f"The query and the body each give a different {twice[0]}.", f"/{twice[0]}")
    return {name: value for name, value in body.items() if name not in _HEADING}, query.model_copy(update=heading)


def svg_reply(canvas: Canvas, headers: Headers = ()) -> Reply:
    return Reply(canvas.svg().encode(), b"image/svg+xml", headers=(_SVG_POLICY, *headers))


def attachment(operation: Operation, format: str) -> tuple[bytes, bytes]:
    """The header that names a document's file."""
    return b"content-disposition", f'attachment; filename="{operation.name.replace("/", "-")}.{format}"'.encode()


def document_reply(done: Calculation, format: str, query: DocumentQuery) -> Reply:
    name, heading = done.operation.name, Heading(query.title, query.project, query.author)
    if format == "html":
        sheet = render_sheet(done, query.units, heading)
        return Reply(sheet.encode(), b"text/html; charset=utf-8", headers=(_SHEET_POLICY, *VARY))
    if format == "svg":
        canvas = DRAWINGS[name](done, query.units)
        for caution in cautions(done):
            canvas.paragraph(caution, fill=ACCENT, font_weight="bold")
        canvas.note(heading.line)
        return svg_reply(canvas, VARY)
    download = attachment(done.operation, format)
    notes = filter(None, (*cautions(done), heading.title, heading.project, heading.author))
    return Reply(loop_dxf(LOOPS[name](done), notes), b"image/vnd.dxf", headers=(download, *VARY))
