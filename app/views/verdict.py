"""A calculation's outcome in words, as its sheet, its drawing and its DXF all state it."""

from dataclasses import dataclass
from typing import Literal

from ..operations import Calculation
from ..worksheet import Checks, Warnings

_FOUND = Checks.CANDIDATE_FOUND


@dataclass(frozen=True, slots=True)
class Verdict:
    state: Literal["pass", "fail", "open", "unchecked"]
    word: str
    reason: str
    remedy: str = ""

    @classmethod
    def of(cls, done: Calculation) -> "Verdict":
        """It names the checks, so that nobody takes a pass on geometry for a pass on strength."""
        checks, passed = done.sheet.checks, done.sheet.passed
        if not checks:
            return cls("unchecked", "Calculated", "No check applies.")
        if any(check.code == _FOUND and check.passed is False for check in checks):
            return cls("fail", "Fails", "No chain passes every check.")
        deciding = dict.fromkeys(check.code for check in checks if check.passed is passed and check.code != _FOUND)
        names = ", ".join(deciding).replace("_", " ")
        if passed is None:
            fields = " and ".join(dict.fromkeys(check.field for check in checks if check.field))
            return cls("open", "Not verified", f"Could not be checked: {names}.", f"This is not a pass. Give {fields}.")
        if not passed:
            return cls("fail", "Fails", f"Not met: {names}.")
        candidates = getattr(done.result, "candidates", None)
        return cls("pass", "Passes", f"{candidates[0].chain} meets: {names}." if candidates else f"Met: {names}.")


def cautions(done: Calculation) -> list[str]:
    """What a drawing must say when it travels without its sheet."""
    verdict = Verdict.of(done)
    lines = [f"{verdict.word}. {verdict.reason}"] if verdict.state in ("fail", "open") else []
    if any(warning.code in (Warnings.ESTIMATED, Warnings.DRIVE_ESTIMATED) for warning in done.sheet.warnings):
        lines.append("The calculation uses an estimated figure: see its sheet.")
    return lines
