"""Find a catalog's files and read each into a JSON object of a known version."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import Any

from ...jsontext import read_json
from ...problems import MalformedBody
from .report import Place, Report, printable

SCHEMA_VERSION = 1
BUILT_IN_PACKAGE = "catalog_data"

_LITTER_PREFIXES = (".", "~", "#", "__")
"""Lock files, autosaves, hidden folders, __pycache__ and __MACOSX."""
_CHAIN_NAME = re.compile(r"#[0-9]")
"""Such as `#60 derated.json`, which is no autosave."""
_MAX_DEPTH = 16


@dataclass(frozen=True, slots=True)
class Document:
    place: Place
    content: dict[str, Any]
    own: bool
    """Whether it is from a company's folder."""
    optional: bool = False
    """Whether a fault only leaves it out. Release 1.0.0 passed over its name, so it must not stop a start."""


def built_in_folder() -> Path:
    """Within the package where it is installed, and beside it in a checkout."""
    package = Path(__file__).parents[2]
    return package / BUILT_IN_PACKAGE if (package / BUILT_IN_PACKAGE).is_dir() else package.with_name(BUILT_IN_PACKAGE)


def read_documents(own: Path | None, report: Report) -> list[Document]:
    """The built-in files, then those of `own`, each in the order of their names."""
    built_in = built_in_folder()
    documents = _read_folder(built_in, BUILT_IN_PACKAGE, False, report)
    if own is None:
        return documents
    if not os.path.isdir(own):
        report.add(Place(str(own)), "", "is a file; name its folder" if os.path.exists(own) else "no such folder")
        return documents
    added = _read_folder(own, str(own), True, report)
    # A checkout's catalog_data is the built-in catalog even when the package is installed elsewhere.
    if [each.content for each in added] == [each.content for each in documents] or _is_same(own, built_in):
        return documents
    return documents + added


def _is_same(own: Path, built_in: Traversable) -> bool:
    return isinstance(built_in, Path) and own.samefile(built_in)


def _read_folder(folder: Traversable, name: str, own: bool, report: Report) -> list[Document]:
    found = Report()
    read = [(place, _read_file(file, place, found)) for place, file in _walk(folder, name, 0, found)]

    def is_optional(file: str) -> bool:
        return any(map(_CHAIN_NAME.match, file.removeprefix(name).split("/")))

    left_out = {line: file for line, file in found.faults.items() if is_optional(file)}
    report.faults |= {line: file for line, file in found.faults.items() if line not in left_out}
    if own:
        report.notices |= found.notices | left_out_notices(left_out)
    return [
        Document(place, content, own, is_optional(place.file))
        for place, content in read
        if content is not None and place.file not in left_out.values()
    ]


def left_out_notices(faults: Mapping[str, str]) -> dict[str, str]:
    """For faults by the optional file that causes them, the notices by that file."""
    notices = {}
    for line, file in faults.items():
        named = printable(f"{file}: ")
        notices[f"{named}left out for a fault: {line.removeprefix(named)}"] = file
    return notices


def _walk(folder: Traversable, name: str, depth: int, report: Report) -> Iterator[tuple[Place, Traversable]]:
    if depth > _MAX_DEPTH:
        report.add(Place(name), "", f"is more than {_MAX_DEPTH} folders deep; is a link in a loop?")
        return
    try:
        entries = sorted(folder.iterdir(), key=lambda entry: entry.name)
    except OSError as error:
        report.add(Place(name), "", f"cannot be read: {error.strerror}")
        return
    for entry in entries:
        lower = entry.name.lower()
        if entry.name.startswith(_LITTER_PREFIXES) and not _CHAIN_NAME.match(entry.name):
            for path in _json_files(entry):
                report.note(Place(f"{name}/{path}"), f"passed over, as the name {entry.name!r} marks it as hidden")
        elif os.path.isdir(entry) if isinstance(entry, Path) else entry.is_dir():
            yield from _walk(entry, f"{name}/{entry.name}", depth + 1, report)
        elif lower.endswith(".schema.json"):
            report.note(Place(f"{name}/{entry.name}"), "passed over, as its name marks it as a schema")
        elif lower.endswith(".json"):
            yield Place(f"{name}/{entry.name}"), entry
        elif lower.endswith(".json.txt"):
            report.add(Place(f"{name}/{entry.name}"), "", "would not be read; take the .txt off its name")


def _json_files(entry: Traversable) -> list[str]:
    """Paths of the .json files at or under an entry, from its parent."""
    top = Path(str(entry))
    paths = [Path(folder, name) for folder, _, names in os.walk(top) for name in names] if os.path.isdir(top) else [top]
    return sorted(path.relative_to(top.parent).as_posix() for path in paths if path.name.lower().endswith(".json"))


def _read_file(file: Traversable, place: Place, report: Report) -> dict[str, Any] | None:
    try:
        content = read_json(file.read_bytes())
    except OSError as error:
        report.add(place, "", f"cannot be read: {error.strerror}")
        return None
    except MalformedBody as error:
        at = error.faults[0].pointer
        report.add(place, "", f"{error.detail} (at {at})" if at else error.detail)
        return None
    if not isinstance(content, dict):
        report.add(place, "", f'must be a JSON object, such as {{"schema_version": {SCHEMA_VERSION}, "chains": [...]}}')
        return None
    version = content.get("schema_version")
    if isinstance(version, str) and version.strip().isdecimal() and len(version) < 10:
        version = int(version)
    if type(version) in (int, float) and version > SCHEMA_VERSION:  # type: ignore[operator]
        detail = f"{version} is newer than this Pitchline reads ({SCHEMA_VERSION}); upgrade Pitchline"
        report.add(place, "schema_version", detail)
        return None
    if version != SCHEMA_VERSION or version is True:
        report.add(place, "schema_version", f"is required, and must be {SCHEMA_VERSION}")
    return content
