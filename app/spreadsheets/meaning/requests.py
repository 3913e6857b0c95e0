"""Make a row into the request that it stands for."""

from collections.abc import Iterator
from typing import Any

from ...problems import Fault, InvalidInput, pointer_to
from ..cells import Cell, is_blank, letters
from .columns import Columns
from .decimal_marks import DecimalMarks
from .inputs import Path, dotted
from .values import value_of


def request_of(number: int, cells: list[Cell], columns: Columns, marks: DecimalMarks) -> dict[str, Any]:
    """Raises InvalidInput where a cell is in doubt. Whether the values suit the calculation is for that to say."""
    for index in columns.overflow:
        if not is_blank(cells[index]):
            raise InvalidInput(
                f"Cell {letters(index)}{number} has no heading, so the row's cells may have shifted. "
                "Put quotes around any cell that holds the separator, or give the column a heading."
            )
    request: dict[Any, Any] = {}
    faults: list[Fault] = []
    for column in columns.inputs:
        if (cell := cells[column.index]) == "":
            continue
        try:
            if (value := value_of(cell, column, marks)) is not None:
                _put(request, column.path, value)
        except ValueError as error:
            faults.append(Fault(pointer_to(column.path), f"{dotted(column.path)} {error}"))
    if faults:
        raise InvalidInput(faults[0].detail, faults=faults)
    if not request:
        raise InvalidInput("The row has none of the calculation's inputs.")
    if any(len(column.path) > 1 for column in columns.inputs):
        request = _with_lists(request, (), columns.first_item)
        if faults := list(_place_positions(request, columns)):
            raise InvalidInput(faults[0].detail, faults=faults)
    return request


def _put(request: dict[Any, Any], path: Path, value: object) -> None:
    for part in path[:-1]:
        request = request.setdefault(part, {})
    request[path[-1]] = value


def _with_lists(node: Any, path: Path, first_item: int) -> Any:
    """Numbered items as a list. A gap is refused: closing it would give the later items other numbers."""
    if not isinstance(node, dict):
        return node
    inner = {key: _with_lists(value, (*path, key), first_item) for key, value in node.items()}
    if not isinstance(next(iter(inner)), int):
        return inner
    for index in range(len(inner)):
        if index not in inner:
            blank, given = (dotted((*path, each + first_item)) for each in (index, max(inner)))
            raise InvalidInput(f"The cells of {blank} are blank, but {given} is given. Leave no gap between them.")
    return [inner[index] for index in range(len(inner))]


def _place_positions(request: dict[str, Any], columns: Columns) -> Iterator[Fault]:
    """A `sprocket` given by number counts as the headings of `sprockets` do, and the request counts from 0."""
    for column in columns.inputs:
        items = request.get(f"{column.input.name}s")
        if column.input.holds != "position" or not isinstance(items, list):
            continue
        holder: Any = request
        for part in column.path[:-1]:
            holder = holder.get(part, {}) if isinstance(holder, dict) else dict(enumerate(holder)).get(int(part), {})
        text = holder.get(column.input.name)
        if text is None or any(item.get("name") == text for item in items):
            continue
        numbers = [str(index + columns.first_item) for index in range(len(items))]
        if text in numbers:
            holder[column.input.name] = numbers.index(text)
        else:
            choices = f"a number from {numbers[0]} to {numbers[-1]}, or a {column.input.name}'s name"
            yield Fault(pointer_to(column.path), f"{dotted(column.path)} must be {choices}")
