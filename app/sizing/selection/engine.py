"""The one loop behind every selection."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from ...catalog.records import Chain
from ...problems import AmbiguousChain, ImpossibleGeometry, MissingData, OutOfRange, Refusal
from ...worksheet import Check, Checks, Notice, Worksheet
from ...worksheet.sheet import TrialFailed
from .results import (
    CandidateSummary,
    Rejection,
    RejectionCount,
    SelectionSummary,
    Sizes,
)

R = TypeVar("R")
C = TypeVar("C")
_MakeCandidate = Callable[[R, str, bool | None, list[Check], list[Notice]], C]

SUMMARY_LIMIT = 5

_REJECTING: Mapping[type[Refusal], Checks] = {
    AmbiguousChain: Checks.AMBIGUOUS_CHAIN,
    ImpossibleGeometry: Checks.IMPOSSIBLE_GEOMETRY,
    MissingData: Checks.MISSING_DATA,
    OutOfRange: Checks.OUT_OF_RANGE,
}


def advise_by_count(rejected: Sequence[Rejection]) -> str:
    if not rejected:
        return "No chain fits the filters: relax series or another filter."
    counts = Counter(each.check.code for each in rejected).most_common()
    parts = (f"{count} on {code} ({code.advice})" for code, count in counts)
    return f"Relax a constraint that rejected some: {'; '.join(parts)}."


@dataclass(slots=True)
class Search(Generic[R]):
    """What to try, and how. Whatever is wrong for every chain has been refused already."""

    chains: Iterable[Chain]
    """Best first. A summary reads only as far as it needs."""
    method: Callable[[Chain, Worksheet], R]
    """The one behind the route that checks a single chain, so that a candidate has the same verdict there."""
    sizes: Callable[[R], Sizes]
    limit: int | None
    can_pass: bool = True
    """False if the request leaves every chain undecided at best, so that no later one need be waited for."""
    ruled_out: Callable[[], Sequence[Rejection]] = tuple
    """Those passed over without a trial, so far as `chains` has been read."""
    advise: Callable[[Sequence[Rejection]], str] = advise_by_count
    """What to relax when there is no candidate."""
    verdict_last: bool = False
    """Whether the check `candidate_found` follows the first candidate's own."""
    remarks: Callable[[], Sequence[Notice]] = tuple
    """Warnings about the selection as a whole, to follow the first candidate's."""


@dataclass(slots=True)
class Trial(Generic[R]):
    """One chain, worked."""

    chain: Chain
    sheet: Worksheet
    passed: bool | None
    result: R | None
    """None if the method refused the chain, or gave it up."""


@dataclass(slots=True)
class Found(Generic[C]):
    candidates: list[C]
    rejected: list[Rejection]
    untried: Sequence[Chain]


def failure_of(ws: Worksheet) -> Check:
    """Why a worked chain does not pass: its first failed check, or else one that could not be made."""
    verdict = ws.passed
    check = next(check for check in ws.checks if check.passed is verdict)
    return replace(check, code=Checks.MISSING_DATA, passed=False) if verdict is None else check


def try_chain(method: Callable[[Chain, Worksheet], R], chain: Chain) -> Trial[R]:
    """A refusal that can depend on the chain fails only that chain."""
    sheet = Worksheet(trial=True)
    try:
        result = method(chain, sheet)
    except TrialFailed:
        return Trial(chain, sheet, False, None)
    except (AmbiguousChain, ImpossibleGeometry, MissingData, OutOfRange) as refusal:
        sheet.check(_REJECTING[type(refusal)], False, refusal.detail)
        return Trial(chain, sheet, False, None)
    return Trial(chain, sheet, sheet.passed, result)


def select(ws: Worksheet, search: Search[R], candidate: _MakeCandidate[R, C], enough: int | None = None) -> Found[C]:
    """The candidates in full, from among every chain, or from among those tried until there are `enough`."""
    chains = list(search.chains)
    trials = _try_until(search, chains, enough)
    offered, rejected = _decide(ws, search, trials)
    candidates = [
        candidate(result, trial.chain.series, trial.passed, trial.sheet.checks, trial.sheet.warnings)
        for trial, result in offered[: search.limit]
    ]
    return Found(candidates, rejected, chains[len(trials) :])


def summarize(ws: Worksheet, search: Search[R]) -> SelectionSummary:
    """The same first candidates and the same verdict, in brief."""
    limit, chains = search.limit or SUMMARY_LIMIT, iter(search.chains)
    trials = _try_until(search, chains, limit)
    complete = next(chains, None) is None
    offered, rejected = _decide(ws, search, trials)
    candidates = [
        CandidateSummary(trial.chain.part_number, search.sizes(result), trial.passed, _codes(trial.sheet.warnings))
        for trial, result in offered[:limit]
    ]
    counts = Counter(each.check.code for each in rejected).most_common()
    return SelectionSummary(candidates, [RejectionCount(str(code), n, code.remedy) for code, n in counts], complete)


def _codes(warnings: Sequence[Notice]) -> list[str]:
    return list(dict.fromkeys(str(each.code) for each in warnings))


def _try_until(search: Search[R], chains: Iterable[Chain], enough: int | None) -> list[Trial[R]]:
    """Try the chains in turn, until `enough` pass."""
    trials, found, best_possible = [], 0, True if search.can_pass else None
    for chain in chains:
        trials.append(trial := try_chain(search.method, chain))
        found += trial.passed is best_possible
        if found == enough:
            break
    return trials


def _decide(
    ws: Worksheet, search: Search[R], trials: Sequence[Trial[R]]
) -> tuple[list[tuple[Trial[R], R]], list[Rejection]]:
    """The chains to offer, and the others. Those that are undecided are offered only if none passes.

    The worksheet gets the verdict, and the first candidate's checks, warnings and steps.
    """
    verdict = True if any(trial.passed for trial in trials) else None
    offered = [(trial, trial.result) for trial in trials if trial.passed is verdict and trial.result is not None]
    others = (trial for trial in trials if trial.passed is not verdict)
    rejected = [
        *search.ruled_out(),
        *(Rejection(t.chain.part_number, t.chain.series, failure_of(t.sheet)) for t in others),
    ]
    _conclude(ws, search, offered[0][0] if offered else None, rejected)
    ws.warnings += search.remarks()
    return offered, rejected


def _conclude(ws: Worksheet, search: Search[R], best: Trial[R] | None, rejected: Sequence[Rejection]) -> None:
    if best and search.verdict_last:
        _adopt(ws, search, best)
    if best is None:
        ws.check(Checks.CANDIDATE_FOUND, False, f"No chain passes every check. {search.advise(rejected)}")
    elif field := next((check.field for check in best.sheet.checks if check.field), None):
        reason = f"No chain is shown to pass. {best.chain.part_number} fails no check, but one could not be made."
        ws.undecided(Checks.CANDIDATE_FOUND, reason, field)
    else:
        ws.check(Checks.CANDIDATE_FOUND, True, f"{best.chain.part_number} is the best chain that passes every check.")
    if best and not search.verdict_last:
        _adopt(ws, search, best)


def _adopt(ws: Worksheet, search: Search[R], best: Trial[R]) -> None:
    if ws.explain:
        search.method(best.chain, ws)
    else:
        ws.checks += best.sheet.checks
        ws.warnings += [each for each in best.sheet.warnings if each not in ws.warnings]
