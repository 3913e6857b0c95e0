"""The JSON Schema of a catalog file, made from the models that validate one.

`make openapi` writes the published copy.
"""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from pydantic import ConfigDict, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from .loading.files import SCHEMA_VERSION
from .loading.rows import NEVER_INHERITED
from .loading.shapes import CHAINS, SECTIONS, nested_of, required_of, row_model

_FILE_ONLY = {
    "base": "Part number of the chain whose fields this one starts from.",
    "replace": "True to replace the built-in row that has this id or part number.",
}


class _Untitled(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


@cache
def catalog_schema() -> dict[str, Any]:
    _, generated = models_json_schema(
        [(section.model, "validation") for section in SECTIONS.values()], schema_generator=_Untitled
    )
    shapes = generated["$defs"]
    for record, inherits in _records():
        _annotate(shapes[row_model(record).__name__], record, inherits)
    inheritable = {name: each for name, each in shapes["Chain"]["properties"].items() if name not in NEVER_INHERITED}
    shapes["Chain"]["required"] = [CHAINS.id_field]
    return {
        "$schema": _Untitled.schema_dialect,
        "title": "Pitchline catalog file",
        "description": "Every section is optional. `pitchline check-catalog` also checks units and references.",
        "type": "object",
        "required": ["schema_version"],
        "additionalProperties": False,
        "properties": {
            "$schema": {"type": "string", "description": "Where an editor finds this schema."},
            "schema_version": {"const": SCHEMA_VERSION, "description": "Version of this format."},
            "defaults": {
                "type": "object",
                "description": "Fields for every chain of this file. They override a base, and a row overrides them.",
                "additionalProperties": False,
                "properties": {name: {"$ref": f"#/$defs/Chain/properties/{name}"} for name in inheritable},
            },
            **{
                name: {"type": "array", "items": {"$ref": f"#/$defs/{section.model.__name__}"}}
                for name, section in SECTIONS.items()
            },
        },
        "$defs": shapes,
    }


def schema_text() -> str:
    return json.dumps(catalog_schema(), indent=2) + "\n"


def _records() -> Iterator[tuple[type, bool]]:
    """Each kind of row and nested object, and whether its fields can be inherited."""
    for section in SECTIONS.values():
        yield from ((record, section is CHAINS) for record in (section.record, *nested_of(section.record).values()))


def _annotate(shape: dict[str, Any], record: type, inherits: bool) -> None:
    """Add what a row model leaves to its record: the descriptions, and which fields are required."""
    described = {name: text for owner in reversed(record.__mro__[:-1]) for name, text in _descriptions(owner).items()}
    for name, member in shape["properties"].items():
        del member["default"]
        member["description"] = _FILE_ONLY.get(name) or described[name]
    if not inherits:
        shape["required"] = list(required_of(record))


def _descriptions(record: Any) -> dict[str, str]:
    """The docstrings of a record's own fields. pydantic does not read those that it inherits."""
    listed: Any = list
    adapter = TypeAdapter(listed[record], config=ConfigDict(use_attribute_docstrings=True))
    members = adapter.json_schema()["$defs"][record.__name__]["properties"]
    return {name: member["description"] for name, member in members.items() if "description" in member}


if __name__ == "__main__":
    print(schema_text(), end="")
