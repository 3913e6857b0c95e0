"""OpenAPI 3.1, by FastAPI from a route with each endpoint's signature."""

from collections.abc import Sequence
from inspect import Parameter, Signature
from typing import Annotated, Any

from fastapi import Body, Path, Query, Response
from fastapi.openapi.utils import get_openapi
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute
from pydantic import TypeAdapter

from ... import __version__
from ...problems import Problem
from ..endpoint import AS_BYTES, Endpoint, NoQuery, Upload
from .class_names import name_unions
from .dataclass_docs import describe
from .fields import label_fields

_DESCRIPTION = """\
Sizes roller chain for drives, conveyors and lifts, and traces every figure to a formula and a table.

A quantity carries its unit: `{"value": 220, "unit": "mm"}`. A design that is too weak is a 200 with a failed check. A \
request for which no honest number exists is a 422. Every error is `application/problem+json`.
"""
_TAGS = {
    "catalog": "Chains, sprockets, tables, sources and errata.",
    "drives": "Power rating, chain length, layouts and selection by rating.",
    "conveyors": "Tension and selection for every kind of conveyor.",
    "lifts": "Lifts, shuttles and slow drives, sized by allowable load.",
    "wear": "Whether a chain in service is worn out.",
    "documents": "Calculation sheets, drawings and CAD files.",
    "batch": "Many operations in one request.",
    "spreadsheets": "One calculation on every row of a CSV or XLSX file.",
    "service": "Probes.",
}
_ERRORS = {
    "400": "The body is not valid JSON.",
    "404": "There is no such record.",
    "405": "The route does not take this method.",
    "413": "The body is larger than 1 MiB.",
    "415": "The body is not sent as JSON.",
    "422": "A field is not valid, or no honest number exists for the request.",
    "500": "The service failed.",
}
_UPLOAD_ERRORS = {
    "400": "The file is damaged.",
    "408": "The file did not arrive in time.",
    "413": "The file, or what it holds, is over a limit.",
    "415": "The body is not a file of a kind that the route reads.",
    "422": "A parameter is not valid, or the file as a whole cannot be used.",
}
_SCHEMAS = "#/components/schemas/"
_TEXT, _NUMBER, _INTEGER = ({"type": name} for name in ("string", "number", "integer"))
_FILE = {"type": "string", "format": "binary"}


def _signature(endpoint: Endpoint) -> Signature:
    inputs: dict[str, Any] = {
        name: Annotated[
            str, Path(description=description, examples=[example], openapi_examples={"example": {"value": example}})
        ]
        for name, (description, example) in endpoint.parameters.items()
    }
    if endpoint.query is not NoQuery:
        inputs["query"] = Annotated[endpoint.query, Query()]
    if endpoint.body:
        inputs["body"] = Annotated[endpoint.body, Body()]
    return Signature([Parameter(name, Parameter.KEYWORD_ONLY, annotation=hint) for name, hint in inputs.items()])


def _responses(endpoint: Endpoint) -> dict[int | str, dict[str, Any]]:
    own = _UPLOAD_ERRORS if endpoint.upload else {}
    statuses = ["405", "422", "500", *(["400", "413", "415"] if endpoint.body else own)]
    problem = {"application/problem+json": {"schema": {"$ref": f"{_SCHEMAS}Problem"}}}
    responses: dict[int | str, dict[str, Any]] = {
        status: {"description": own.get(status) or _ERRORS[status], "content": problem}
        for status in sorted([*statuses, "404"] if endpoint.parameters else statuses)
    }
    if endpoint.media_types:
        content = {each: {"schema": _FILE if each in endpoint.file_types else _TEXT} for each in endpoint.media_types}
        responses["200"] = {"content": content}
    if endpoint.cached:
        responses["304"] = {"description": "The copy whose ETag is in If-None-Match is current."}
    return responses


def _route(endpoint: Endpoint, answer: Any) -> APIRoute:
    def declaration() -> None:
        """Only its signature is read."""

    declaration.__signature__ = _signature(endpoint)  # type: ignore[attr-defined]
    return APIRoute(
        endpoint.path,
        declaration,
        methods=[endpoint.method],
        operation_id=endpoint.name,
        summary=endpoint.summary,
        description=endpoint.description,
        tags=[endpoint.tag],
        response_model=answer,
        response_class=JSONResponse if answer else Response,
        response_description="The answer.",
        responses=_responses(endpoint),
    )


def _declare_upload(operation: dict[str, Any], upload: Upload) -> None:
    """A generated client goes by an answer's first type, and a file is answered with a file by default."""
    content = {AS_BYTES: {"schema": dict(_FILE), "example": upload.example}}
    operation["requestBody"] = {"description": upload.description, "required": True, "content": content}
    answer = operation["responses"]["200"]
    answer["content"] = dict(sorted(answer["content"].items(), key=lambda each: each[0] != AS_BYTES))


def _tidy(node: Any) -> Any:
    """Suit generators: none of pydantic's titles, no 5.0 as an integer's bound, no wrapped descriptions.

    A quantity's default is a bare float in the code, which is no valid input, so its description has to give it.
    """
    if isinstance(node, list):
        return [_tidy(item) for item in node]
    if not isinstance(node, dict):
        return int(node) if isinstance(node, float) and node.is_integer() else node
    tidied = {key: _tidy(value) for key, value in node.items() if key != "title" or not isinstance(value, str)}
    if isinstance(text := tidied.get("description"), str):
        tidied["description"] = "\n\n".join(" ".join(paragraph.split()) for paragraph in text.split("\n\n"))
    choices = tidied.get("anyOf", [])
    if _NUMBER in choices and _INTEGER not in choices and any("$ref" in choice for choice in choices):
        # The C# class of such a union reads 15 as null, without a word, unless integers are named.
        choices.insert(choices.index(_NUMBER) + 1, dict(_INTEGER))
    if "x-units" in tidied and "default" in tidied:
        tidied["description"] += f" Default: {tidied.pop('default')} {tidied['x-units']['si']}."
    return tidied


def _plain_parameter(parameter: dict[str, Any]) -> None:
    """A query holds only text: a parameter is never null, and a quantity is never an object."""
    schema = parameter["schema"]
    if parameter["required"] and "examples" in schema:
        parameter.setdefault("examples", {"example": {"value": schema["examples"][0]}})
    choices = [each for each in schema.pop("anyOf", ()) if each.get("type") != "null"]
    if len(choices) == 1:
        schema |= choices[0]
    elif choices:
        schema["type"] = "string"
    if "x-units" in schema or any("x-units" in choice for choice in choices):
        schema.pop("anyOf", None)
        schema["type"] = "string"


def _describe_detail(operation: dict[str, Any]) -> None:
    """Tell of `detail` in words only.

    Declared, it would add an argument to released Java and C# methods, and ask for an answer that they cannot read.
    """
    for parameter in [each for each in operation.get("parameters", ()) if each["name"] == "detail"]:
        operation["parameters"].remove(parameter)
        operation["description"] += f"\n\nIt also takes the query parameter `detail`: {parameter['description']}"


def generate(endpoints: Sequence[Endpoint]) -> dict[str, Any]:
    answers = [endpoint.returns() if endpoint.returns else None for endpoint in endpoints]
    document = get_openapi(
        title="Pitchline",
        version=__version__,
        description=_DESCRIPTION,
        routes=list(map(_route, endpoints, answers)),
        tags=[{"name": name, "description": description} for name, description in _TAGS.items()],
    )
    problem = TypeAdapter(Problem).json_schema(ref_template=_SCHEMAS + "{model}")
    schemas = problem.pop("$defs") | {"Problem": problem} | document["components"]["schemas"]
    describe(schemas, [*answers, Problem])
    document["components"]["schemas"] = _tidy(dict(sorted(schemas.items())))
    document["paths"] = _tidy(document["paths"])
    for endpoint in endpoints:
        if endpoint.upload:
            _declare_upload(document["paths"][endpoint.path]["post"], endpoint.upload)
    for path in document["paths"].values():
        for operation in path.values():
            _describe_detail(operation)
            for parameter in operation.get("parameters", ()):
                _plain_parameter(parameter)
    label_fields(document)
    name_unions(document["components"]["schemas"])
    return document
