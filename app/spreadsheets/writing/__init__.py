"""From checked rows to a file's bytes."""

from collections.abc import Mapping
from typing import Literal

from ..cells import Format
from ..checking import Checked
from .csv_file import write_csv
from .grid import Grid, grid_of
from .json_file import write_json

OutputFormat = Literal["csv", "xlsx", "json"]

MEDIA_TYPES: Mapping[OutputFormat, str] = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
}


def write_checked(checked: Checked, format: OutputFormat) -> bytes:
    return write_json(checked) if format == "json" else write_grid(grid_of(checked, format), format)


def write_grid(grid: Grid, format: Format) -> bytes:
    if format == "csv":
        return write_csv(grid)
    from .xlsx_file import write_xlsx

    return write_xlsx(grid)
