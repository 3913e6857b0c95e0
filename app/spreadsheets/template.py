"""A sheet to start from: a heading for each input, and the operation's example as its one row."""

from collections.abc import Iterator
from typing import Any

from ..operations import Operation
from ..quantities import split
from ..units import UnitSystem, express
from .cells import Cell, Format
from .meaning.headings import vocabulary_of
from .meaning.inputs import ITEM, Input, Path, dotted
from .writing import write_grid
from .writing.grid import Grid


def template(operation: Operation, format: Format, units: UnitSystem = "si") -> bytes:
    """The columns that the example fills come first."""
    columns = sorted(_columns(operation, units), key=lambda column: column[2] == "")
    grid = Grid(
        name=operation.name.replace("/", " "),
        headings=[heading for _, heading, _ in columns],
        rows=[[cell for _, _, cell in columns]],
        count=1,
        text_columns=[index for index, (field, _, _) in enumerate(columns) if field.holds == "text"],
    )
    return write_grid(grid, format)


def _columns(operation: Operation, units: UnitSystem) -> Iterator[tuple[Input, str, Cell]]:
    inputs = vocabulary_of(operation.request).inputs
    example = operation.example
    items = {each: range(len(_found(example, _list_of(each)) or [None]) if ITEM in each.path else 1) for each in inputs}
    # A list's columns go item by item, where its first input stands.
    place = {field.path[0]: index for index, field in enumerate(inputs)}
    pairs = [(field, item) for field in inputs for item in items[field]]
    for field, item in sorted(pairs, key=lambda pair: (place[pair[0].path[0]], pair[1])):
        unit, cell = _cell(field, _found(example, field.at(item)), units)
        yield field, dotted(field.at(item + 1)) + (f" ({unit})" if unit else ""), cell


def _list_of(field: Input) -> Path:
    return field.path[: field.path.index(ITEM)]


def _found(node: Any, path: Path) -> Any:
    for part in path:
        node = None if node is None else node[part] if isinstance(part, int) else node.get(part)
    return node


def _cell(field: Input, value: Any, units: UnitSystem) -> tuple[str, Cell]:
    """The unit for the heading, and the example's cell."""
    kind = field.kind
    if value is None:
        return kind.output[units].symbol if kind else "", ""
    if field.several:
        return "", "; ".join(map(str, value))
    if field.holds == "position" and isinstance(value, int):
        return "", value + 1
    if not kind:
        return "", value
    number, spelling = split(value, kind)
    unit = kind.unit(spelling)
    if units == "si" or unit is None:
        return spelling, number
    shown = express(unit.to_base(number), kind, units)
    return str(shown["unit"]), shown["value"]
