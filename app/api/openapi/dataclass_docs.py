"""Describe dataclass fields from their docstrings. pydantic misses those that a class inherits."""

import ast
import dataclasses
import inspect
from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from types import ModuleType
from typing import Any, get_args

from pydantic import BaseModel

from ...fields.parts import flat_fields


@cache
def _classes_in(module: ModuleType) -> dict[str, ast.ClassDef]:
    return {node.name: node for node in ast.parse(inspect.getsource(module)).body if isinstance(node, ast.ClassDef)}


def _docstrings(cls: type) -> dict[str, str]:
    found = {}
    for base in dict.fromkeys(field.declared_by for field in flat_fields(cls)):
        for pair in pairwise(_classes_in(inspect.getmodule(base))[base.__name__].body):
            match pair:
                case (ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text)))):
                    found[name] = text
    return found


def _reachable(hints: Iterable[Any], found: set[type]) -> set[type]:
    for hint in hints:
        if not isinstance(hint, type):
            _reachable(get_args(hint), found)
        elif issubclass(hint, BaseModel):
            _reachable((field.annotation for field in hint.model_fields.values()), found)
        elif dataclasses.is_dataclass(hint) and hint not in found:
            found.add(hint)
            _reachable((field.hint for field in flat_fields(hint)), found)
    return found


def describe(schemas: dict[str, Any], answers: Iterable[Any]) -> None:
    """Complete the schema of each dataclass within `answers`. An answer always has all its fields."""
    for cls in _reachable(answers, set()):
        if schema := schemas.get(cls.__name__):
            docstrings = _docstrings(cls)
            schema["required"] = list(schema["properties"])
            for name, field in schema["properties"].items():
                field.pop("default", None)
                if name in docstrings:
                    field["description"] = docstrings[name]
    _classes_in.cache_clear()
