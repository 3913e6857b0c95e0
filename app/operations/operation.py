"""An operation: a name and a procedure. Its route, its place in a batch and its sheet all come from that."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, get_type_hints

from ..catalog.index import Catalog
from ..encoding import encode
from ..fields.decimals import doubtful_loads
from ..fields.errors import validate
from ..fields.types import Model
from ..sizing.selection import Search, summarize
from ..units import UnitSystem
from ..worksheet import Warnings, Worksheet
from ..worksheet.numerals import Stating
from .left_out import record_left_out

Procedure = Callable[[Any, Catalog, Worksheet], Any]
Detail = Literal["full", "summary"]


class Operation:
    """The procedure's annotations name the request and result, and its docstring gives the title and description.

    A selection also has the `search` that its procedure runs, from which its summary is made.
    """

    def __init__(
        self, name: str, procedure: Procedure, search: Callable[[Any, Catalog, Worksheet], Search[Any]] | None = None
    ) -> None:
        self.search = search
        self.name = name
        self.procedure = procedure
        hints = get_type_hints(procedure)
        self.request: type[Model] = hints["request"]
        self.result: type = hints["return"]
        title, _, description = (inspect.getdoc(procedure) or name).partition("\n")
        self.title = title.rstrip(".")
        self.description = description.strip()

    @property
    def example(self) -> dict[str, Any]:
        extra: Any = self.request.model_config["json_schema_extra"]
        return dict(extra["examples"][0])

    def run(self, data: object, catalog: Catalog, explain: bool = False, detail: Detail = "full") -> "Calculation":
        """Validate `data` and work the procedure. Raises a Refusal where no honest answer exists."""
        with Stating(data):
            return self._run(data, catalog, explain, detail)

    def _run(self, data: object, catalog: Catalog, explain: bool, detail: Detail) -> "Calculation":
        request = validate(self.request, data)
        sheet = Worksheet(explain)
        for message in doubtful_loads(request, data):
            sheet.warn(Warnings.AMBIGUOUS_NUMBER, message)
        if self.search and detail == "summary":
            result: Any = summarize(sheet, self.search(request, catalog, sheet))
        else:
            result = self.procedure(request, catalog, sheet)
        if explain:
            record_left_out(sheet, request)
        return Calculation(self, request, result, sheet, catalog, data)


@dataclass(slots=True)
class Calculation:
    """A finished calculation, in base units."""

    operation: Operation
    request: Model
    result: Any
    sheet: Worksheet
    catalog: Catalog
    sent: object = None
    """The request as it was sent. No message rounds a number of it."""

    def answer(self, system: UnitSystem) -> dict[str, Any]:
        """The answer's envelope, ready for JSON."""
        with Stating(self.sent):
            return self._envelope(system)

    def _envelope(self, system: UnitSystem) -> dict[str, Any]:
        sheet = self.sheet
        return {
            "result": encode(self.result, system),
            "passed": sheet.passed,
            "checks": [check.encoded(system) for check in sheet.checks],
            "warnings": [warning.encoded(system) for warning in sheet.warnings] if sheet.warnings else [],
            "steps": [step.encoded(system) for step in sheet.steps] if sheet.steps else [],
            "catalog_version": self.catalog.version,
        }
