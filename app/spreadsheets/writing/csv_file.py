"""CSV that Excel opens as it stands: UTF-8 with a byte order mark, and no text that it would run."""

import csv
import io
from itertools import chain

from ..cells import text_of
from ..formula_guard import guarded
from .grid import Grid


def write_csv(grid: Grid) -> bytes:
    data, mark = io.BytesIO(), grid.decimal_mark
    with io.TextIOWrapper(data, "utf-8-sig", newline="") as file:
        csv.writer(file, delimiter=grid.separator).writerows(
            [guarded(cell) if isinstance(cell, str) else text_of(cell, mark) for cell in cells]
            for cells in chain([grid.headings], grid.rows)
        )
        file.flush()
        return data.getvalue()
