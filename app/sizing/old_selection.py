"""Selection: run a method on each chain, and keep those that pass every check."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any, TypeVar

from pydantic import BeforeValidator, Field

from app.catalog.records import Chain
from app.fields.types import PartNumber
from app.problems import AmbiguousChain, ImpossibleGeometry, MissingData, OutOfRange, Refusal
from app.sizing.extend import extend
from app.units import UnitSystem
from app.worksheet import Check, Checks, Notice, Worksheet

C = TypeVar("C")

SeriesList = Annotated[
    tuple[PartNumber, ...],
    Field(min_length=1, max_length=200),
    BeforeValidator(lambda raw: [raw] if isinstance(raw, str) else raw),
]


@dataclass(kw_only=True)
class Candidate:
    """What a selection adds to a method's result. A candidate's class derives from this and from that result."""

    series: str
    """Id of the chain's series."""
    passed: bool | None
    """True, or null if one of its checks could not be made. Such chains are listed only when none passes."""
    checks: list[Check]
    """Its checks, none of which failed."""
    warnings: list[Notice]
    """Its warnings."""


@dataclass(slots=True)
class Rejection:
    """A chain that will not do."""

    chain: str
    """Its part number."""
    series: str
    """Id of its series."""
    check: Check
    """The check that it failed; the code is `missing_data` where a figure that it needs is unknown."""
    reason: str = ""
    """That check's message."""

    def encoded(self, system: UnitSystem) -> dict[str, Any]:
        check = self.check.encoded(system)
        return {"chain": self.chain, "series": self.series, "check": check, "reason": check["message"]}


def failed_check(ws: Worksheet) -> Check | None:
    """Why a worked chain does not pass: its first failed check, or else one that could not be made."""
    if failed := next((check for check in ws.checks if check.passed is False), None):
        return failed
    unmade = next((check for check in ws.checks if check.passed is None), None)
    return replace(unmade, code=Checks.MISSING_DATA, passed=False) if unmade else None


_REJECTING: Mapping[type[Refusal], Checks] = {
    AmbiguousChain: Checks.AMBIGUOUS_CHAIN,
    ImpossibleGeometry: Checks.IMPOSSIBLE_GEOMETRY,
    MissingData: Checks.MISSING_DATA,
    OutOfRange: Checks.OUT_OF_RANGE,
}


def select(
    ws: Worksheet,
    chains: Iterable[Chain],
    method: Callable[[Chain, Worksheet], Any],
    candidate: type[C],
    limit: int | None = None,
) -> tuple[list[C], list[Rejection]]:
    """Candidates and rejections among `chains`, which come best first.

    `method` is the one behind the sibling `/tension` route, so a candidate passes there too. A refusal that can depend
    on the chain rejects only that chain; the caller refuses beforehand what is wrong for every chain.
    """
    trials = []
    for chain in chains:
        trial, result = Worksheet(), None
        try:
            result = method(chain, trial)
        except (AmbiguousChain, ImpossibleGeometry, MissingData, OutOfRange) as refusal:
            trial.check(_REJECTING[type(refusal)], False, refusal.detail)
        trials.append((chain, trial, result))
    wanted = True if any(trial.passed for _, trial, _ in trials) else None
    offered = [each for each in trials if each[1].passed is wanted]
    rejected = [
        Rejection(chain.part_number, chain.series, failure)
        for chain, trial, _ in trials
        if trial.passed is not wanted and (failure := failed_check(trial))
    ]
    conclude(ws, offered[0][:2] if offered else None, rejected)
    if offered:
        method(offered[0][0], ws)
    return [
        extend(candidate, result, series=chain.series, passed=wanted, checks=trial.checks, warnings=trial.warnings)
        for chain, trial, result in offered[:limit]
    ], rejected


def conclude(
    ws: Worksheet, best: tuple[Chain, Worksheet] | None, rejected: Sequence[Rejection], advice: str | None = None
) -> None:
    """Check that there is a candidate. With none, say which constraint to relax: `advice`, or else the rejections'."""
    if best is None:
        ws.check(Checks.CANDIDATE_FOUND, False, f"No chain passes every check. {advice or _advice(rejected)}")
    elif field := next((check.field for check in best[1].checks if check.field), None):
        reason = f"No chain is shown to pass. {best[0].part_number} fails no check, but one could not be made."
        ws.undecided(Checks.CANDIDATE_FOUND, reason, field)
    else:
        ws.check(Checks.CANDIDATE_FOUND, True, f"{best[0].part_number} is the best chain that passes every check.")


def _advice(rejected: Sequence[Rejection]) -> str:
    if not rejected:
        return "No chain fits the filters: relax series or another filter."
    counts = Counter(each.check.code for each in rejected).most_common()
    parts = (f"{count} on {code} ({code.advice})" for code, count in counts)
    return f"Relax a constraint that rejected some: {'; '.join(parts)}."
