"""How large a spreadsheet may be, and the refusals of a file as a whole."""

from ..problems import BodyTooLarge, Refusal, UnsupportedMediaType

MIB = 1024 * 1024
MAX_BYTES = 10 * MIB
MAX_ROWS = 20_000
MAX_COLUMNS = 500
MAX_AREA = 1_500_000
"""Rows times columns, of the range that holds values."""
MAX_CELL = 32_767
"""Characters, as in Excel."""
HEADING_ROWS = 50
"""The headings are looked for in this many rows that are not empty."""

TOO_MANY_BYTES = f"The file is larger than the limit of {MAX_BYTES // MIB} MiB."


class MalformedFile(Refusal):
    slug, title, status = "malformed-file", "The file is damaged", 400


class NotASpreadsheet(UnsupportedMediaType):
    title = "The body must be CSV or XLSX"


def too_many_rows() -> BodyTooLarge:
    return BodyTooLarge(f"The sheet has more than the limit of {MAX_ROWS:,} rows. Split it.")


def require_room(rows: int, columns: int) -> None:
    if columns > MAX_COLUMNS:
        raise BodyTooLarge(f"The sheet has more than the limit of {MAX_COLUMNS} columns.")
    if rows * columns > MAX_AREA:
        raise BodyTooLarge(f"The sheet's range has more than the limit of {MAX_AREA:,} cells. Split it.")
