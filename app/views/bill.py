"""A bill of materials as CSV, for a PLM: UTF-8 with a byte order mark, bare numbers, units in the headings."""

import csv
import io

from ..catalog.answers.spreadsheet import inert
from ..operations import Calculation, Operation
from ..problems import InvalidInput, OutOfRange
from ..sizing.bill import BillLine
from ..units import LENGTH, MASS, Kind, UnitSystem, rounded

_NEEDS = {
    "drives/length": None,
    "drives/check": None,
    "drives/selection": None,
    "drives/layout": None,
    "drives/train": None,
    "slow-drives": "driven_teeth",
    "conveyors": "teeth",
    "free-flow-conveyors": "teeth",
    "top-chain-conveyors": "teeth",
    "indexing-conveyors": "teeth",
}
"""The operations and families that have a bill, and the field without which they have no links."""
_VERDICTS = {True: "pass", False: "fail", None: "unchecked"}


def has_bill(operation: Operation) -> bool:
    return operation.name in _NEEDS or operation.name.partition("/")[0] in _NEEDS


def bill_csv(done: Calculation, system: UnitSystem) -> bytes:
    """A selection's is its first candidate's. Each row has the verdict, since the file travels without its sheet."""
    text = io.StringIO()
    writer = csv.writer(text)
    measures = f"length ({LENGTH.output[system].symbol})", f"mass ({MASS.output[system].symbol})"
    writer.writerow(
        ("kind", "part_number", "description", "quantity", "links", *measures, "mass_basis", "teeth", "verdict")
    )
    for line in _lines(done):
        words = line.kind, inert(line.part_number or ""), inert(line.description)
        figures = _figure(line.length, LENGTH, system), _figure(line.mass, MASS, system)
        writer.writerow(
            (*words, line.quantity, line.links, *figures, line.mass_basis, line.teeth, _VERDICTS[done.sheet.passed])
        )
    return text.getvalue().encode("utf-8-sig")


def _figure(value: float | None, kind: Kind, system: UnitSystem) -> float | None:
    return None if value is None else rounded(kind.output[system].from_base(value))


def _lines(done: Calculation) -> list[BillLine]:
    field = _NEEDS.get(done.operation.name.partition("/")[0])
    if field and getattr(done.request, field) is None:
        raise InvalidInput(f"A bill needs the links: give {field}.", f"/{field}")
    design = next(iter(getattr(done.result, "candidates", [done.result])), None)
    if design and design.bill is None:
        raise InvalidInput("A bill needs a chain from the catalog: give chain.", "/chain")
    if not (design and design.bill):
        raise OutOfRange(
            "No chain passes every check, so there is nothing to order. The JSON answer says why.", "/format"
        )
    lines: list[BillLine] = design.bill
    return lines
