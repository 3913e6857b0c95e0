"""The main figures of an answer's result, flat, each under the heading of its column."""

from collections.abc import Iterable, Iterator
from typing import Any

from .meaning.columns import RESULT

Figure = str | float | int | bool | None
Key = tuple[str, str]
"""A figure's dotted name, and its unit."""

_EVIDENCE = frozenset(("candidates", "rejected", "checks", "warnings", "passed", "cells", "cases", "bill", "source"))
"""What explains or lists, where a row has room only for figures."""


def main_figures(result: dict[str, Any], first_item: int = 1) -> dict[Key, Figure]:
    """The result's own figures, those of each object in it, and those of the items of its first list of objects.

    A selection's are those of its first candidate.

    >>> main_figures({"links": 56, "driver": {"wrap": {"value": 133.5, "unit": "deg"}}, "stages": [{"teeth": 15}]})
    {('links', ''): 56, ('driver.wrap', 'deg'): 133.5, ('stages.1.teeth', ''): 15}
    """
    if candidates := result.get("candidates"):
        result = candidates[0] | {name: value for name, value in result.items() if name not in candidates[0]}
    figures: dict[Key, Figure] = {}
    listed = False
    for name, value in result.items():
        if name in _EVIDENCE or _add(figures, name, value):
            continue
        if isinstance(value, dict):
            members: Iterable[tuple[str, Any]] = [(name, value)]
        else:
            members = () if listed else ((f"{name}.{at}", each) for at, each in enumerate(value, first_item))
            listed = True
        for prefix, member in members:
            for key, inner in member.items():
                if type(inner) is int and type(result.get(f"{key}s")) is list:
                    inner += first_item  # An index into that list, which the columns number otherwise.
                if key not in _EVIDENCE:
                    _add(figures, f"{prefix}.{key}", inner)
    return figures


def _add(figures: dict[Key, Figure], name: str, value: Any) -> bool:
    """Whether it fits in one cell: a quantity, a factor, a plain value or a list of plain values."""
    if type(value) is dict:
        if "value" not in value or type(value["value"]) is dict:
            return False
        figures[name, value.get("unit", "")] = value["value"]
    elif type(value) is list:
        if value and type(value[0]) is dict:
            return False
        figures[name, ""] = ", ".join(map(str, value)) or None
    else:
        figures[name, ""] = value
    return True


def heading_of(key: Key) -> str:
    name, unit = key
    return f"{RESULT}{name} ({unit})" if unit else RESULT + name


def merged_order(shapes: Iterable[tuple[Key, ...]]) -> Iterator[Key]:
    """The keys of all the shapes, once each. One that only a later shape has follows its neighbor there."""
    order: list[Key] = []
    for shape in shapes:
        at = 0
        for key in shape:
            if key not in order:
                order.insert(at, key)
            at = order.index(key) + 1
    return iter(order)
