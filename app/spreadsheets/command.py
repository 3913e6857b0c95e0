"""`pitchline batch`: check a spreadsheet with no server."""

import argparse
import codecs
import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING

from ..catalog.index import Catalog
from ..problems import InvalidInput, Refusal
from ..units import UNIT_SYSTEMS

if TYPE_CHECKING:
    from .checking import Checked
    from .writing import OutputFormat

NOT_ALL_PASS = 1
REFUSED = 2
INTERRUPTED = 130

_MOST_LISTED = 10
_REDRAW = 0.1  # seconds


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = f"Exits with 0 if every row passes, {NOT_ALL_PASS} if any does not, and {REFUSED} with no output."
    parser.add_argument("operation", metavar="OPERATION", help="a calculation, such as drives/check")
    parser.add_argument("file", metavar="FILE", type=Path, help="CSV or XLSX, with a heading for each field")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, required=True, help=".csv, .xlsx or .json")
    parser.add_argument("--sheet", help="the workbook's sheet, where several fit")
    parser.add_argument("--units", choices=UNIT_SYSTEMS, type=str.lower, default="si", help="units of the results")
    parser.add_argument("--encoding", type=_encoding, help="of CSV that is not Unicode (default: Windows-1252)")


def _encoding(name: str) -> str:
    try:
        b" ".decode(name, "ignore")
    except (LookupError, UnicodeError):
        raise argparse.ArgumentTypeError(f"{name!r} is no known encoding; try one such as cp1251") from None
    return codecs.lookup(name).name


def run(options: argparse.Namespace, catalog: Catalog) -> int:
    """Raises OSError for a file that cannot be read or written."""
    try:
        checked = _check_and_save(options, catalog)
    except Refusal as refusal:
        _say(f"pitchline: {refusal.detail.replace(' with sheet', ' with --sheet', 1)}")
        return REFUSED
    except KeyboardInterrupt:
        _say("pitchline: Interrupted.")
        return INTERRUPTED
    _report(checked, options.output)
    return 0 if checked.counts["pass"] == checked.table.count else NOT_ALL_PASS


def _check_and_save(options: argparse.Namespace, catalog: Catalog) -> "Checked":
    # Imported here, so that the other commands start without the calculations.
    from ..operations import find_operation
    from .checking import check_spreadsheet
    from .limits import MAX_BYTES
    from .writing import write_checked

    operation = find_operation(options.operation)
    with options.file.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    format = _output_format(options.file, options.output)
    code_pages = [options.encoding] if options.encoding else []
    with _Progress() as progress:
        checked = check_spreadsheet(
            operation, data, catalog, options.units, sheet=options.sheet, code_pages=code_pages, progress=progress
        )
        _save(options.output, write_checked(checked, format))
    return checked


def _output_format(source: Path, output: Path) -> "OutputFormat":
    """Refuses an output that cannot be written, before any work is done."""
    from .writing import MEDIA_TYPES

    if output.exists() and output.samefile(source):
        raise InvalidInput(f"The output would overwrite the input, {source}. Give it another name.")
    if (output.exists() and not output.is_file()) or not output.resolve().parent.is_dir():
        raise InvalidInput(f"The output must be a file in a folder that exists, which {output} is not.")
    for format in MEDIA_TYPES:
        if output.suffix.lower() == f".{format}":
            return format
    raise InvalidInput(f"The output's name must end in .csv, .xlsx or .json, which {output.name} does not.")


def _save(output: Path, data: bytes) -> None:
    """Whole or not at all: the file takes its name only once it is on the disk."""
    target = output.resolve()
    draft = target.with_name(f".pitchline-{os.urandom(8).hex()}.part")
    try:
        with draft.open("xb") as file:
            with suppress(FileNotFoundError):
                shutil.copymode(target, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        raise OSError(f"{output} could not be written: {error.strerror}.") from None
    finally:
        with suppress(OSError):
            draft.unlink()


class _Progress:
    """A line that counts the rows, if standard error is a terminal."""

    def __init__(self) -> None:
        self._due = monotonic() if sys.stderr.isatty() else float("inf")
        self._line = ""

    def __enter__(self) -> "_Progress":
        return self

    def __call__(self, done: int, total: int) -> None:
        if monotonic() >= self._due or (self._line and done == total):
            self._due = monotonic() + _REDRAW
            self._line = f"Checked {done:,} of {total:,} rows ({done / total:.0%})"
            print(f"\r{self._line}", end="", file=sys.stderr, flush=True)

    def __exit__(self, *_: object) -> None:
        if self._line:
            print(f"\r{' ' * len(self._line)}\r", end="", file=sys.stderr, flush=True)


def _report(checked: "Checked", output: Path) -> None:
    left = checked.table.count - checked.counts["pass"]
    others = ((number, outcome) for (number, _), outcome in checked.rows() if outcome.verdict != "pass")
    for _, (number, outcome) in zip(range(min(left, _MOST_LISTED)), others, strict=False):
        _say(f"Row {number}, {outcome.verdict}: {outcome.reason}")
    if left > _MOST_LISTED:
        _say(f"{left - _MOST_LISTED:,} more did not pass.")
    if checked.unused_columns:
        _say(f"Columns not used: {', '.join(checked.unused_columns)}")
    counts = ", ".join(f"{count:,} {verdict}" for verdict, count in checked.counts.items() if count)
    print(f"Wrote {output}: {counts}")


def _say(text: str) -> None:
    """A caller's text must not steer the terminal."""
    print("".join(each if each.isprintable() else " " for each in text), file=sys.stderr)
