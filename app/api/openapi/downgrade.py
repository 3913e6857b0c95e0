"""OpenAPI 3.0.3 from 3.1, for gateways and PLM tools. Quantities appear in their object form only."""

from copy import deepcopy
from typing import Any

from ...quantities import split
from ...units import LENGTH
from .class_names import name_unions
from .fields import NULL, Schema, beneath_title

_QUANTITY = {"$ref": "#/components/schemas/Quantity"}
_ONLY_NULL = {"type": "object", "nullable": True, "enum": [None]}
"""3.0.3 has no null type, and its `nullable` only widens a `type` in the same schema. This allows null alone."""


def downgrade(source: dict[str, Any]) -> dict[str, Any]:
    document: dict[str, Any] = deepcopy(source) | {"openapi": "3.0.3"}
    components: dict[str, Schema] = source["components"]["schemas"]
    document["components"]["schemas"] = {name: _schema(schema, components) for name, schema in components.items()}
    name_unions(document["components"]["schemas"])
    for path in document["paths"].values():
        for operation in path.values():
            bodies = [operation.get("requestBody", {}), *operation["responses"].values()]
            media = [each for body in bodies for each in body.get("content", {}).values()]
            for holder in (*operation.get("parameters", ()), *media):
                holder["schema"] = _schema(holder["schema"], components)
    return document


def _choices(schema: Schema) -> list[Schema]:
    """The schemas that `schema` allows, with nested unions flattened."""
    if "anyOf" not in schema:
        return [schema]
    return [choice for option in schema["anyOf"] for choice in _choices(option)]


def _schema(source: Schema, components: dict[str, Schema]) -> Schema:
    schema = {
        key: value for key, value in source.items() if key not in ("anyOf", "examples", "propertyNames", "x-units")
    }
    if "examples" in source:
        schema["example"] = _example(source["examples"][0], source, components)
    if "const" in schema:
        schema["enum"] = [schema.pop("const")]
    for exclusive, bound in (("exclusiveMinimum", "minimum"), ("exclusiveMaximum", "maximum")):
        if exclusive in schema:
            schema[bound], schema[exclusive] = schema[exclusive], True
    if "prefixItems" in schema:
        schema["items"] = {"anyOf": schema.pop("prefixItems")}
    for key in ("items", "additionalProperties"):
        if isinstance(schema.get(key), dict):
            schema[key] = _schema(schema[key], components)
    if "properties" in schema:
        schema["properties"] = {name: _schema(each, components) for name, each in schema["properties"].items()}
    if "required" in schema:
        # The C# generator gives a required enum a type that cannot hold null.
        optional = [name for name, each in source["properties"].items() if _is_enum_or_null(each)]
        if required := [name for name in schema.pop("required") if name not in optional]:
            schema["required"] = required
    if "anyOf" in source:
        schema |= _union(source, components)
    if "$ref" in schema and len(schema) > 1:
        schema["allOf"] = [{"$ref": schema.pop("$ref")}]
    return schema


def _is_enum_or_null(schema: Schema) -> bool:
    choices = _choices(schema)
    return NULL in choices and any("enum" in choice for choice in choices)


def _is_quantity(schema: Schema) -> bool:
    return "x-units" in schema or any(map(_is_quantity, schema.get("anyOf", ())))


def _union(source: Schema, components: dict[str, Schema]) -> Schema:
    choices = _choices(source)
    kept = [_QUANTITY] if _is_quantity(source) else [each for each in choices if each != NULL]
    options = [_schema(each, components) for each in kept]
    if len(options) == 1:
        return _nullable(options[0]) if NULL in choices else options[0]
    if NULL in choices:
        options.append(_ONLY_NULL)
    return {"anyOf": beneath_title(options, _ONLY_NULL) if "title" in source else options}


def _nullable(schema: Schema) -> Schema:
    """`schema` or null. openapi-python-client would name an enum or a map by a title beside it, so those stay apart."""
    if "enum" in schema:
        nullable = {"type": schema["type"], "nullable": True}
        return nullable | {"anyOf": [_ONLY_NULL | nullable, schema]}
    if schema.get("type", "object") == "object":
        return {"anyOf": [schema, _ONLY_NULL]}
    return schema | {"nullable": True}


def _example(value: Any, schema: Schema, components: dict[str, Schema]) -> Any:
    """The example with its quantities as objects."""
    if isinstance(value, str) and _is_quantity(schema) and "anyOf" in schema:
        return dict(zip(("value", "unit"), split(value, LENGTH), strict=True))
    for choice in _choices(schema):
        choice = components[choice["$ref"].rpartition("/")[2]] if "$ref" in choice else choice
        if isinstance(value, dict) and "properties" in choice:
            return {key: _example(item, choice["properties"][key], components) for key, item in value.items()}
        if isinstance(value, list) and "items" in choice:
            return [_example(item, choice["items"], components) for item in value]
    return value
