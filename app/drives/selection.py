"""General selection: which chain, which sprockets and how many links, for a power and two shaft speeds."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.drives.advice import advise
from app.drives.capacity import SLOW_SPEED_ADVICE
from app.drives.check import CheckedDrive, check_drive
from app.drives.curves import curve_of
from app.drives.duty import DriveConditions, Duty, work_duty
from app.drives.search import Family, Outcome, Pair, families_of, search, sprocket_pairs
from app.drives.space import ROUNDING_REACH
from app.drives.span import is_long
from app.fields.types import Count, Power, Rpm, example
from app.formulas.geometry import chain_speed
from app.problems import Refusal
from app.sizing.chain import is_drive_chain
from app.sizing.extend import extend
from app.sizing.old_selection import Candidate, Rejection, SeriesList, conclude, failed_check
from app.sizing.slow_speed import is_slow
from app.sizing.sprockets import ADVISED_TEETH, MAX_RATIO
from app.worksheet import Check, Checks, Factor, Notice, Warnings, Worksheet

DEFAULT_SERIES = ("rs", "lmd")
LAST_RESORT_TEETH = 13
PREFERRED_UP_TO = 25
MOST_TEETH = 45
_CHOSEN = "Chosen by the search: the fewest teeth that pass every check"


class DriveSelectionRequest(DriveConditions):
    """A drive's duty, and the series to search."""

    model_config = example(power="37 kW", driver_rpm=750, driven_rpm=250, impact="smooth", series=["rs"])

    driven_rpm: Rpm
    """Speed wanted of the driven shaft. It may be the faster one."""
    series: SeriesList | None = None
    """Ids of the series to search. Left out: `rs` and `lmd`, or with a `substance` the corrosion-resistant series."""
    limit: Count = 5
    """Most candidates to work in full; the others are named in `more_candidates`."""


@dataclass(kw_only=True)
class DriveCandidate(Candidate, CheckedDrive):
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
    check says which constraint to relax.
    """
    duty = work_duty(ws, catalog, request)
    families = _families(catalog, request.series, bool(duty.substances), request.lube_free)
    outcomes = _outcomes(catalog, duty, request, families, ADVISED_TEETH)
    passing = _ranked(outcomes)
    if not passing:
        outcomes = _outcomes(catalog, duty, request, families, LAST_RESORT_TEETH)
        passing = _ranked(outcomes)
    if not passing:
        outcomes = [(chain, _undecided(catalog, duty, request, chain, why)) for chain, why in outcomes]
        passing = _ranked(outcomes)
    rejected = [Rejection(chain.part_number, chain.series, why) for chain, why in outcomes if isinstance(why, Check)]

    shared = [*ws.warnings]
    candidates = [
        _candidate(_with(shared) if rank else ws, catalog, duty, chain, pair)
        for rank, (chain, pair) in enumerate(passing[: request.limit])
    ]
    best = passing[0] if passing else None
    conclude(ws, (best[0], ws) if best else None, rejected, None if best else advise(catalog, duty, rejected))
    _point_to_slow_speed(ws, catalog, duty, request, families, best)
    more = [chain.part_number for chain, _ in passing[request.limit :]]
    return DriveSelection(duty.power, duty.service_factor, duty.design_power, candidates, more, len(passing), rejected)


@lru_cache(maxsize=64)
def _families(catalog: Catalog, series: tuple[str, ...] | None, corrosive: bool, lube_free: bool) -> tuple[Family, ...]:
    """The chains to search, grouped. A named series with no drive chain is kept whole, so that it is seen to fail."""
    chains: list[Chain] = []
    if series:
        for name in dict.fromkeys(map(catalog.series_id, series)):
            members = catalog.in_series([name])
            chains += list(filter(is_drive_chain, members)) or members
    elif corrosive and not lube_free:
        chains += (chain for chain in catalog.for_application("drive") if chain.corrosion_class)
    else:
        usual = filter(is_drive_chain, catalog.in_series(DEFAULT_SERIES))
        chains += (chain for chain in usual if chain.lube_free or not lube_free)
    order = list(dict.fromkeys(chain.series for chain in chains))
    return families_of(catalog, sorted(chains, key=lambda chain: (chain.pitch, order.index(chain.series))), corrosive)


def _outcomes(
    catalog: Catalog, duty: Duty, request: DriveSelectionRequest, families: Sequence[Family], fewest_teeth: int
) -> list[tuple[Chain, Outcome]]:
    pairs = sprocket_pairs(request.driver_rpm, request.driven_rpm, range(fewest_teeth, MOST_TEETH + 1))
    if pairs:
        return [
            (chain, _confirmed(catalog, duty, chain, found, pairs))
            for chain, found in search(catalog, duty, families, pairs)
        ]
    ratio = max(request.driver_rpm, request.driven_rpm) / min(request.driver_rpm, request.driven_rpm)
    message = "The ratio, {value}:1, is more than the {limit}:1 of one stage."
    too_steep = Check(Checks.SPEED_RATIO, False, message, ratio, MAX_RATIO, ratio / MAX_RATIO)
    return [(chain, too_steep) for family in families for chain in family.chains]


def _with(warnings: list[Notice]) -> Worksheet:
    ws = Worksheet()
    ws.warnings += warnings
    return ws


def _tried(catalog: Catalog, duty: Duty, chain: Chain, pair: Pair) -> Worksheet:
    ws = Worksheet()
    try:
        check_drive(ws, catalog, duty, chain, pair.driver_teeth, pair.driven_teeth)
    except Refusal as refusal:
        ws.check(Checks.OUT_OF_RANGE, False, refusal.detail)
    return ws


def _confirmed(catalog: Catalog, duty: Duty, chain: Chain, found: Outcome, pairs: list[Pair]) -> Outcome:
    """At a crawl or on a long span the check has more limits than the search knows, so it decides."""
    if isinstance(found, Check):
        return found
    curve, centers = curve_of(catalog, chain), duty.asked.center_distance or 0
    if not ((curve and found.rpm < curve.slowest_rpm) or is_long(centers + ROUNDING_REACH * chain.pitch, chain.pitch)):
        return found
    first = None
    for pair in pairs[pairs.index(found) :]:
        failure = failed_check(_tried(catalog, duty, chain, pair))
        if failure is None:
            return pair
        first = first or failure
    return first or found


def _undecided(catalog: Catalog, duty: Duty, request: DriveSelectionRequest, chain: Chain, why: Outcome) -> Outcome:
    """The first pair on which the chain fails no check, if it may have one."""
    if isinstance(why, Check) and (why.code is Checks.MISSING_DATA or chain.rating is None):
        teeth = (*range(ADVISED_TEETH, MOST_TEETH + 1), *range(LAST_RESORT_TEETH, ADVISED_TEETH))
        for z in teeth:
            for pair in sprocket_pairs(request.driver_rpm, request.driven_rpm, (z,)):
                if _tried(catalog, duty, chain, pair).passed is None:
                    return pair
    return why


def _ranked(outcomes: list[tuple[Chain, Outcome]]) -> list[tuple[Chain, Pair]]:
    passing = [(chain, pair) for chain, pair in outcomes if isinstance(pair, Pair)]
    passing.sort(key=lambda each: (each[1].teeth > PREFERRED_UP_TO, each[0].strands, each[0].pitch, each[1].teeth))
    return passing


def _candidate(ws: Worksheet, catalog: Catalog, duty: Duty, chain: Chain, pair: Pair) -> DriveCandidate:
    z1 = ws.assume("z1", "Driver teeth", pair.driver_teeth, source=_CHOSEN)
    z2 = ws.assume("z2", "Driven teeth", pair.driven_teeth, source=_CHOSEN)
    drive = check_drive(ws, catalog, duty, chain, z1, z2)
    return extend(
        DriveCandidate, drive, series=chain.series, passed=ws.passed, checks=[*ws.checks], warnings=[*ws.warnings]
    )


def _point_to_slow_speed(
    ws: Worksheet,
    catalog: Catalog,
    duty: Duty,
    request: DriveSelectionRequest,
    families: Sequence[Family],
    best: tuple[Chain, Pair] | None,
) -> None:
    """Name a chain smaller than the best that its allowable load would permit. The method is for lubricated chain."""
    if best and not is_slow(chain_speed(best[0].pitch, best[1].teeth, best[1].rpm)):
        return
    rated = (chain for family in families if family.curve for chain in family.chains)
    smaller = families_of(
        catalog, (each for each in rated if not each.lube_free and _is_smaller(each, best)), slow=True
    )
    pairs = sprocket_pairs(request.driver_rpm, request.driven_rpm, range(ADVISED_TEETH, PREFERRED_UP_TO + 1))
    if pairs and (allowed := _ranked(search(catalog, duty, smaller, pairs))):
        chain, pair = allowed[0]
        found = f"{chain.part_number} on {pair.teeth} teeth would do by its allowable load, as it runs below 50 m/min."
        ws.warn(Warnings.SLOW_SPEED_METHOD, f"{found} {SLOW_SPEED_ADVICE}")


def _is_smaller(chain: Chain, best: tuple[Chain, Pair] | None) -> bool:
    if best is None:
        return True
    size, best_size = (chain.strands, chain.pitch), (best[0].strands, best[0].pitch)
    return size < best_size and chain.pitch <= best[0].pitch
