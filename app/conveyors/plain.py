"""Plain conveyors: goods ride on the chain, its attachments or its slats."""

from dataclasses import dataclass
from typing import Any

from app.catalog.index import Catalog
from app.catalog.records import Chain
from app.conveyors import bearing
from app.conveyors.attachments import attachment_limit, check_attachments, spacing_of
from app.conveyors.chains import PLAIN, conveyor_chain, spacing_needed, with_attachment
from app.conveyors.fields import NamedChain, OwnFigures, SeriesFilter, SteadySpeed, warn_unused
from app.conveyors.friction import Support, support_of
from app.conveyors.job import Job, start
from app.conveyors.outcome import ConveyorOutcome, Pull, conclude
from app.conveyors.path import Layout, Path, PathConditions, path_of, pull_along
from app.conveyors.search import by_size, chains_to_try, has_mass, search
from app.fields.types import Distance, Force, example
from app.problems import InvalidInput
from app.sizing.extend import made
from app.sizing.old_selection import Candidate, Rejection
from app.worksheet import Worksheet


class AttachmentFigures(OwnFigures):
    allowable_attachment_load: Force | None = None
    """Load that one attachment as fitted, A or K, may carry, in place of the catalog's."""


CATALOG_FIGURES = AttachmentFigures()

_EXAMPLE: dict[str, Any] = {
    "speed": "20 m/min",
    "load": "400 kg",
    "level_length": "10 m",
    "chains": 2,
    "extra_mass_per_length": "3 kg/m",
    "item_mass": "20 kg",
    "item_length": "300 mm",
}


class ConveyorRequest(AttachmentFigures, PathConditions, SteadySpeed, NamedChain):
    """A chain, its path and its goods. The layout follows from the lengths that are given."""

    model_config = example(chain="RF2040S-LMC", **_EXAMPLE)


class ConveyorSelectionRequest(PathConditions, SteadySpeed, SeriesFilter):
    """A path and its goods, and the chains to choose from."""

    model_config = example(series=["lmc"], **_EXAMPLE)


@dataclass(kw_only=True)
class ConveyorTension(ConveyorOutcome):
    """A plain conveyor's tension, power and loads."""

    layout: Layout
    """The layout that the lengths describe."""
    level_length: Distance
    """Length of the level section; zero if there is none."""
    incline_run: Distance
    """Horizontal length of the inclined section; zero if there is none."""
    rise: Distance
    """Height gained."""
    support: Support
    """Whether the chain rolls or slides."""
    attachment_load: Force | None
    """Load on one attachment; null if there is none or the request cannot tell."""


@dataclass(kw_only=True)
class ConveyorCandidate(Candidate, ConveyorTension):
    """A chain that passes every check on a plain conveyor."""


@dataclass(slots=True)
class ConveyorSelection:
    """Chains for a plain conveyor."""

    candidates: list[ConveyorCandidate]
    """Those that pass, smallest first."""
    rejected: list[Rejection]
    """Those that do not, each with its failed check."""


def calculate(request: ConveyorRequest, catalog: Catalog, ws: Worksheet) -> ConveyorTension:
    """Conveyor tension.

    Tension and power of a horizontal, vertical, inclined, or horizontal then inclined conveyor, checked against the
    chain's allowable load, its roller and attachment loads, and its limits of speed and surroundings.
    """
    return _work(request, request.speed, request, named_chain(request, request.chain, catalog), catalog, ws)


def choose(request: ConveyorSelectionRequest, catalog: Catalog, ws: Worksheet) -> ConveyorSelection:
    """Conveyor chain selection.

    Every chain that passes all the checks of the tension route, smallest first, each with its own mass, attachments
    and friction.
    """

    def method(chain: Chain, sheet: Worksheet) -> ConveyorTension:
        return _work(request, request.speed, CATALOG_FIGURES, chain, catalog, sheet)

    chains = ranked_chains(request, request, request.speed, catalog, ws)
    return ConveyorSelection(*search(request, request.limit, chains, method, ConveyorCandidate, catalog, ws))


def named_chain(request: PathConditions, number: str | None, catalog: Catalog) -> Chain | None:
    chain = conveyor_chain(catalog, number, request.roller, PLAIN)
    return with_attachment(catalog, chain, request.attachment, request.attachment_spacing)


def ranked_chains(
    request: PathConditions, wanted: SeriesFilter, speed: float, catalog: Catalog, ws: Worksheet
) -> list[Chain]:
    """Smallest first, but chains that need a stand-in for their mass or a limit go last."""
    path = path_of(request, Worksheet())
    chains = chains_to_try(request, wanted, speed, PLAIN, catalog, ws)
    if request.attachment is not None and chains:
        spacing = spacing_needed(request.attachment_spacing)
        chains = [fitted for each in chains if (fitted := catalog.with_attachment(each, request.attachment, spacing))]
        if not chains:
            raise InvalidInput(f"None of these chains is made with a {request.attachment!r} attachment.", "/attachment")
    rolling = path.on_rails and request.support != "sliding"
    attached = bool(request.attachment_spacing or request.attachments_per_item)

    def unrated(chain: Chain) -> bool:
        attachment = (attached or chain.attachment is not None) and attachment_limit(chain) is None
        return attachment or (rolling and chain.allowable_roller_load is None) or not has_mass(request, chain)

    return sorted(chains, key=lambda chain: (unrated(chain), by_size(chain)))


def _work(
    request: PathConditions, speed: float, own: AttachmentFigures, chain: Chain | None, catalog: Catalog, ws: Worksheet
) -> ConveyorTension:
    path = path_of(request, ws)
    job = start(request, own, speed, chain, catalog, ws)
    pull = pull_along(job, path, support_of(chain, request.support))
    return made(ConveyorTension, conclude_path(job, request, own, path, pull))


def conclude_path(
    job: Job, request: PathConditions, own: AttachmentFigures, path: Path, pull: Pull, acceleration: float = 0.0
) -> dict[str, Any]:
    """The fields of `ConveyorTension`."""
    chain = job.chain
    support = support_of(chain, request.support)
    spacing = spacing_of(chain, request)
    fields = conclude(job, pull, spacing or 1)
    goods = bearing.lay_goods(job, path.load_per_length, path.length, request.item_spacing)
    carried = check_attachments(job, request, own.allowable_attachment_load, path, goods, acceleration)
    roller_load = None
    if path.on_rails and (support == "rolling" or (chain and chain.roller_material == "poly_steel")):
        placed = bool(spacing or request.attachments_per_item)
        roller_load = bearing.roller_load(job, goods, carried if placed else None)
        limit = bearing.check_rollers(job, roller_load)
        if carried and limit and job.duty.extra_mass and not (placed or request.rollers_per_item):
            bearing.check_rollers_beside(job.ws, carried, limit)
    else:
        bearing.skip_rollers(job, "the rollers carry no weight")
        if carried is None:
            warn_unused(job.ws, request, "no roller or attachment is checked", "item_length")
    fields.update(
        layout=path.layout,
        level_length=path.level,
        incline_run=path.run,
        rise=path.rise,
        support=support,
        roller_load=roller_load,
        attachment_load=carried.load if carried else None,
    )
    return fields
