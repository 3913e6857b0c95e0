"""Name the class that a generator makes of each union.

Left to itself, OpenAPI Generator gives one class to all fields whose schema and description are the same, and names it
after the first. Rewording a description, or adding a model, would then change the type of a released field.
"""

import json
from collections.abc import Iterator
from pathlib import Path

from pydantic.alias_generators import to_pascal

from .fields import Schema


def name_unions(schemas: dict[str, Schema]) -> None:
    """Title each union after its model and field, in place, or as release 1.0.0 had it where fields shared a class."""
    shared: dict[str, list[str]] = json.loads(Path(__file__).with_name("shared_classes.json").read_bytes())
    released = {field: name for name, fields in shared.items() for field in fields}
    for model, field, union in _unions(schemas):
        union["title"] = released.get(f"{model}.{field}", model + to_pascal(field))
        if union["title"] in shared:
            # Without one of its own it takes the field's, and unions that differ cannot share a class.
            union["description"] = "Any one of these forms."


def _unions(schemas: dict[str, Schema]) -> Iterator[tuple[str, str, Schema]]:
    """With model and field. The items of a list are a model too, under the name that the generator gives them."""
    for model, schema in schemas.items():
        for field, described in schema.get("properties", {}).items():
            yield from ((model, field, each) for each in described.get("anyOf", ()) if "anyOf" in each)
            yield from _unions({f"{model}{to_pascal(field)}Inner": described.get("items", {})})
