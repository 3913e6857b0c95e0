"""Check a spreadsheet: read it, work each row, and keep of each answer only what will be written."""

import logging
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import orjson

from ..catalog.index import Catalog
from ..operations import Operation
from ..problems import Refusal
from ..units import UnitSystem
from .cells import Cell, Row
from .figures import Figure, Key, heading_of, main_figures, merged_order
from .meaning.columns import Columns, read_columns
from .meaning.decimal_marks import DecimalMarks, decimal_marks
from .meaning.headings import vocabulary_of
from .meaning.requests import request_of
from .reading.table import Table, read_table
from .reasons import Wording

Verdict = Literal["pass", "fail", "unchecked", "refused"]
Progress = Callable[[int, int], None]
"""Told how many rows are done, and of how many. It stops the work by raising."""

_VERDICTS: dict[bool | None, Verdict] = {True: "pass", False: "fail", None: "unchecked"}


@dataclass(frozen=True, slots=True)
class Outcome:
    verdict: Verdict
    reason: str
    utilization: float | None = None
    warnings: str = ""
    keys: tuple[Key, ...] = ()
    packed: str = "[]"
    """The figures, in the order of `keys`, as JSON: a fifth of the memory that objects take."""

    @property
    def figures(self) -> dict[Key, Figure]:
        return dict(zip(self.keys, orjson.loads(self.packed), strict=True))


@dataclass(frozen=True, slots=True)
class Checked:
    operation: Operation
    units: UnitSystem
    catalog_version: str
    table: Table
    columns: Columns
    marks: DecimalMarks
    outcomes: list[Outcome]
    figures: list[Key]
    """The result columns."""

    @property
    def counts(self) -> dict[Verdict, int]:
        found = Counter(each.verdict for each in self.outcomes)
        return {verdict: found[verdict] for verdict in (*_VERDICTS.values(), "refused")}

    @property
    def unused_columns(self) -> list[str]:
        return list(map(self.columns.name, self.columns.unused))

    def rows(self) -> Iterator[tuple[Row, Outcome]]:
        return zip(self.table.rows(), self.outcomes, strict=True)


def check_spreadsheet(
    operation: Operation,
    data: bytes,
    catalog: Catalog,
    units: UnitSystem = "si",
    *,
    sheet: str | None = None,
    code_pages: Sequence[str] = (),
    progress: Progress = lambda done, total: None,
) -> Checked:
    """A bad row fails alone. Raises a Refusal where the file or its headings cannot be trusted."""
    vocabulary = vocabulary_of(operation.request)
    table = read_table(data, vocabulary, sheet, code_pages)
    usual = _example_keys(operation, catalog, units)
    columns = read_columns(table, vocabulary, {heading_of((name, "")) for name, _ in usual})
    marks = decimal_marks(table, columns)
    wording = Wording(columns, (part for each in vocabulary.inputs for part in each.path))
    worker = _Worker(operation, catalog, units, columns, marks, wording)
    outcomes: list[Outcome] = []
    for number, cells in table.rows():
        outcomes.append(worker.outcome(number, cells))
        progress(len(outcomes), table.count)
    # The example's columns are always there, so that a script finds them though every row be refused.
    shapes = [usual, *worker.shapes]
    return Checked(operation, units, catalog.version, table, columns, marks, outcomes, list(merged_order(shapes)))


def _example_keys(operation: Operation, catalog: Catalog, units: UnitSystem) -> tuple[Key, ...]:
    """The figures of the operation's example, but for those of a list's items."""
    try:
        figures = main_figures(operation.run(operation.example, catalog).answer(units)["result"])
    except Refusal:  # A company's own catalog may have changed the example's chain.
        return ()
    return tuple(key for key, value in figures.items() if value is not None and key[0].count(".") < 2)


class _Worker:
    def __init__(
        self,
        operation: Operation,
        catalog: Catalog,
        units: UnitSystem,
        columns: Columns,
        marks: DecimalMarks,
        wording: Wording,
    ) -> None:
        self._operation, self._catalog, self._units = operation, catalog, units
        self._columns, self._marks, self._wording = columns, marks, wording
        self.shapes: dict[tuple[Key, ...], tuple[Key, ...]] = {}
        """Each set of figures that a row has had, kept once for all such rows."""

    def outcome(self, number: int, cells: list[Cell]) -> Outcome:
        try:
            request = request_of(number, cells, self._columns, self._marks)
            return self._answered(self._operation.run(request, self._catalog).answer(self._units))
        except Refusal as refusal:
            return Outcome("refused", self._wording.of_refusal(refusal, number))
        except Exception:
            logging.getLogger("pitchline").exception("A spreadsheet's row failed")
            return Outcome("refused", "The row could not be worked. The fault is Pitchline's, and is in its log.")

    def _answered(self, answer: dict[str, Any]) -> Outcome:
        found = main_figures(answer["result"], self._columns.first_item)
        figures = {key: value for key, value in found.items() if value is not None}
        keys = tuple(figures)
        shares = (each["utilization"] for each in answer["checks"] if each["utilization"] is not None)
        return Outcome(
            _VERDICTS[answer["passed"]],
            self._wording.of_checks(answer["checks"], answer["passed"]),
            max(shares, default=None),
            self._wording.of_warnings(answer["warnings"]),
            self.shapes.setdefault(keys, keys),
            orjson.dumps(list(figures.values())).decode(),
        )
