"""General selection: which chain, which sprockets and how many links, for a power and two shaft speeds."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...fields.types import Count, Power, example
from ...sizing.selection import Candidate, Rejection, Search, Sizes, select
from ...worksheet import Factor, Notice, Worksheet
from ..check import CheckedDrive
from ..parts.duty import Duty, work_duty
from .advice import advise, slow_speed_hint, warn_of_high_utilization
from .brief import Brief, SearchConditions
from .families import families_for
from .pairs import Pair
from .ranking import rank


class DriveSelectionRequest(SearchConditions):
    """A drive's duty, and the series to search."""

    model_config = example(power="37 kW", driver_rpm=750, driven_rpm=250, impact="smooth", series=["rs"])

    limit: Count = 5
    """Most candidates to work in full; the others are named in `more_candidates`."""


class DriveCandidate(Candidate[CheckedDrive]):
    """A chain that passes every check, on its best sprockets."""


@dataclass(slots=True)
class DriveSelection:
    """The chains that will do, and why the others will not."""

    power: Power
    """The power given, or found from the torque."""
    service_factor: Factor
    """Ks."""
    design_power: Power
    """The power times the service factor."""
    candidates: list[DriveCandidate]
    """Best first: 15 to 25 teeth on the small sprocket, then fewer strands, smaller pitch and fewer teeth."""
    more_candidates: list[str]
    """Part numbers of the chains that also pass, past `limit`, in the same order."""
    total: int
    """How many chains pass."""
    rejected: list[Rejection]
    """Every other chain, with what stops it."""


def calculate(request: DriveSelectionRequest, catalog: Catalog, ws: Worksheet) -> DriveSelection:
    """Drive selection.

    Searches series, sizes, strands and teeth, and lists each chain once: on its best sprockets, or with the reason for
    its rejection. The answer's checks, warnings and steps are the first candidate's. With no candidate, the failed
    check says which constraint to relax. For a ratio past 7:1, use `drives/train`.
    """
    duty = work_duty(ws, catalog, request)
    found = select(ws, _search(request, catalog, ws, duty, with_bill=True), DriveCandidate, enough=request.limit)
    more = [chain.part_number for chain in found.untried]
    total = len(found.candidates) + len(more)
    return DriveSelection(
        duty.power, duty.service_factor, duty.design_power, found.candidates, more, total, found.rejected
    )


def search(request: DriveSelectionRequest, catalog: Catalog, ws: Worksheet) -> Search[CheckedDrive]:
    return _search(request, catalog, ws, work_duty(ws, catalog, request), with_bill=ws.explain)


def _search(
    request: DriveSelectionRequest, catalog: Catalog, ws: Worksheet, duty: Duty, with_bill: bool
) -> Search[CheckedDrive]:
    brief, families = Brief.of(catalog, duty, request), families_for(catalog, request)
    ranking, decided = rank(brief, families)
    pairs: dict[str, Pair] = {}
    of_duty = [*ws.warnings]

    def chains() -> Iterator[Chain]:
        for each in ranking:
            pairs[each.member.chain.part_number] = each.pair
            yield each.member.chain

    def check(chain: Chain, sheet: Worksheet) -> CheckedDrive:
        if sheet is not ws:
            sheet.warnings += of_duty
        pair = pairs[chain.part_number]
        return brief.check(sheet, chain, pair.driver_teeth, pair.driven_teeth, with_bill)

    def remarks() -> list[Notice]:
        return slow_speed_hint(brief, families, ranking) + (warn_of_high_utilization(ranking) if decided else [])

    return Search(
        chains(),
        check,
        _sizes,
        request.limit,
        can_pass=decided,
        ruled_out=ranking.rejected,
        advise=partial(advise, catalog, duty),
        verdict_last=True,
        remarks=remarks,
    )


def _sizes(drive: CheckedDrive) -> Sizes:
    z1, z2 = drive.driver_teeth, drive.driven_teeth
    return Sizes(drive.utilization, min(z1, z2), drive.links, z1, z2)
