"""What a form builder reads from a field: its title, and the kind of a quantity."""

from collections.abc import Iterator
from typing import Any

from pydantic.alias_generators import to_snake

from ...fields.titles import title_of

Schema = dict[str, Any]

NULL = {"type": "null"}
_KIND_KEYS = ("x-kind", "x-or-kind")


def label_fields(document: dict[str, Any]) -> None:
    """Title every property and parameter of `document`, in place."""
    for model, schema in document["components"]["schemas"].items():
        for name, field in list(_properties(schema)):
            # OpenAPI Generator names a class within a list after the list's title, or else its model and field.
            _label(f"{to_snake(model)}_{name}" if _holds_a_class(field) else name, field)
    for path in document["paths"].values():
        for operation in path.values():
            for parameter in operation.get("parameters", ()):
                _label(parameter["name"], parameter["schema"])


def _properties(schema: Schema) -> Iterator[tuple[str, Schema]]:
    """Its properties, and those of each object that is written out within it."""
    own: Schema = schema.get("properties", {})
    yield from own.items()
    for inner in (*own.values(), *schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from _properties(inner)


def _holds_a_class(field: Schema) -> bool:
    """Whether it is a list or a map of objects or unions that have no name of their own."""
    inner = field.get("items") or field.get("additionalProperties")
    return isinstance(inner, dict) and ("properties" in inner or "anyOf" in inner or _holds_a_class(inner))


def _label(name: str, field: Schema) -> None:
    field["title"] = title_of(name)
    for choice in field.get("anyOf", ()):
        field |= {key: choice.pop(key) for key in _KIND_KEYS if key in choice}
    if "anyOf" in field:
        field["anyOf"] = beneath_title(field["anyOf"], NULL)


def beneath_title(choices: list[Schema], null: Schema) -> list[Schema]:
    """The same choices, with a real union one level down.

    OpenAPI Generator makes a class of each union, and names it by its title if it has one: `CheckValue` would become
    `Value`. It does not take the title of a schema that only wraps the union.
    """
    values = [choice for choice in choices if choice != null]
    if len(values) < 2:
        return choices
    return [{"anyOf": values}, *(choice for choice in choices if choice == null)]
