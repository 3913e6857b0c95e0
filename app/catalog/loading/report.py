"""Where a fault in a catalog is, and the list of all of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field


class CatalogError(Exception):
    """A catalog that cannot be loaded. Its text lists every fault, one a line."""

    def __init__(self, faults: Sequence[str], notices: Sequence[str] = ()) -> None:
        super().__init__("\n".join(faults))
        self.faults = tuple(faults)
        self.notices = tuple(notices)


@dataclass(frozen=True, slots=True)
class Place:
    file: str
    row: str = ""
    """Such as `chains row 3 (RS40-1)`; empty for the file as a whole."""

    def __str__(self) -> str:
        return f"{self.file}: {self.row}" if self.row else self.file


@dataclass(slots=True)
class Report:
    """Collects faults, so that one run can show them all, and notices, which do not stop the load."""

    faults: dict[str, str] = field(default_factory=dict)
    """The file that each line is about."""
    notices: dict[str, str] = field(default_factory=dict)

    def add(self, place: Place, field_name: str, detail: str) -> None:
        line = f"{place}: {field_name} {detail}" if field_name else f"{place}: {detail}"
        self.faults[printable(line)] = place.file

    def note(self, place: Place, detail: str) -> None:
        self.notices[printable(f"{place}: {detail}")] = place.file

    def copy(self) -> "Report":
        return Report(dict(self.faults), dict(self.notices))

    def sorted_notices(self) -> tuple[str, ...]:
        return tuple(sorted(self.notices, key=self.notices.__getitem__))

    def raise_if_any(self) -> None:
        if self.faults:
            raise CatalogError(sorted(self.faults, key=self.faults.__getitem__), self.sorted_notices())


def printable(line: str) -> str:
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in line)
