"""The attachments of a plain or indexing conveyor: the chains that take them, and the load on each."""

from functools import lru_cache

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...catalog.spelling import key
from ...formulas import conveyor_parts as formulas
from ...problems import InvalidInput, UnknownChain
from ...sizing.chain import listed
from ...sizing.stand_ins import Sourced
from ...worksheet import Checks, Warnings
from .chains import PLAIN, conveyor_chain
from .path import Path, PathConditions, PathConveyor
from .ranking import Ranking, Wanted
from .supports import Bearer, Carried, Goods, carried_by, check_bearer

_ATTACHMENT = Bearer(
    "attachment", Checks.ATTACHMENT_LOAD, Warnings.ATTACHMENT_LOAD_SPREAD, Warnings.ATTACHMENT_LOAD_UNCHECKED
)


def named_chain(request: PathConditions, number: str | None, catalog: Catalog) -> Chain | None:
    """The chain with the attachment that the request's fields name, which must agree with its number."""
    chain = conveyor_chain(catalog, number, request.roller, PLAIN)
    type, spacing = request.attachment, request.attachment_spacing
    if chain and (fitted := chain.attachment):
        if type is not None and key(type) != key(fitted.type):
            raise InvalidInput(f"{chain.part_number} has {fitted.type} attachments.", "/attachment", "/chain")
        if spacing not in (None, fitted.spacing):
            detail = f"{chain.part_number} has an attachment spacing of {fitted.spacing}."
            raise InvalidInput(detail, "/attachment_spacing", "/chain")
        return chain
    if type is None:
        return chain
    if chain is None:
        detail = "An attachment type needs a catalog chain. For another, give allowable_attachment_load instead."
        raise InvalidInput(detail, "/attachment", "/chain")
    if found := catalog.with_attachment(chain, type, _spacing_needed(spacing)):
        return found
    raise UnknownChain(f"{chain.part_number} is not made with a {type!r} attachment.", "/attachment")


def ranking_for(request: PathConditions, path: Path) -> Ranking:
    """Smallest first, but chains that need a stand-in for their mass or a limit go last."""
    attached = bool(request.attachment_spacing or request.attachments_per_item)
    rolling = path.on_rails and request.support != "sliding"
    return lambda wanted: _ranked(wanted, request.attachment, request.attachment_spacing, attached, rolling)


@lru_cache(maxsize=64)
def _ranked(wanted: Wanted, type: str | None, spacing: int | None, attached: bool, rolling: bool) -> tuple[Chain, ...]:
    chains = wanted.chains(PLAIN)
    if type and chains:
        links = _spacing_needed(spacing)
        chains = [fitted for each in chains if (fitted := wanted.catalog.with_attachment(each, type, links))]
        if not chains:
            raise InvalidInput(f"None of these chains is made with a {type!r} attachment.", "/attachment")

    def unrated(chain: Chain) -> bool:
        attachment = (attached or chain.attachment is not None) and attachment_limit(chain) is None
        return attachment or (rolling and chain.allowable_roller_load is None) or wanted.lacks_mass(chain)

    return wanted.ranked(chains, unrated)


def spacing_of(conveyor: PathConveyor) -> int | None:
    """Links from one attachment to the next."""
    chain = conveyor.chain
    return chain.attachment.spacing if chain and chain.attachment else conveyor.request.attachment_spacing


def attachment_limit(chain: Chain | None) -> Sourced | None:
    """The named attachment's load. For one of no stated type an A attachment's stands in, as the lower."""
    if chain and chain.attachment:
        return listed(chain, "attachment.allowable_load", chain.attachment.allowable_load)
    if chain and chain.allowable_attachment_load:
        source = chain.source_of("allowable_attachment_load")
        return Sourced(chain.allowable_attachment_load, "estimated", f"An A attachment's, in {source}")
    return None


def check_attachments(conveyor: PathConveyor, path: Path, goods: Goods, acceleration: float = 0.0) -> Carried | None:
    """Check the attachments that are described, or that slats or a lifted item need."""
    ws, request, given = conveyor.ws, conveyor.request, conveyor.own.allowable_attachment_load
    spacing, on_slats = spacing_of(conveyor), conveyor.duty.extra_mass > 0
    run, rise = path.shape.incline_run, path.shape.rise
    described = bool(spacing or request.attachments_per_item or given)
    if not (described or on_slats or rise):
        return None
    if not described and request.item_mass is None:
        message = "Slats and lifted goods need attachments, which are yours to size."
        ws.warn(Warnings.ATTACHMENTS_NOT_SIZED, f"{message} To check them, give attachment and attachment_spacing.")
        ws.assume("na", "Attachments that are checked", 0, source="No item or attachment given: the caller sizes them")
        return None
    carried = carried_by(conveyor, goods, _ATTACHMENT, spacing, request.attachments_per_item)
    if carried and not (described or on_slats):
        carried = Carried(ws.compute(formulas.load_along_slope, carried.load, acceleration, run, rise), carried.count)
    elif carried and acceleration and rise:
        carried = Carried(ws.compute(formulas.accelerated_load, carried.load, acceleration, run, rise), carried.count)
    ours = attachment_limit(conveyor.chain)
    if ours and ours.basis == "estimated" and given is None:
        message = "No attachment is named, so an A attachment is taken: give attachment and attachment_spacing."
        ws.warn(Warnings.ATTACHMENT_ASSUMED, message)
    check_bearer(conveyor, _ATTACHMENT, carried.load if carried else None, ours)
    return carried


def _spacing_needed(spacing: int | None) -> int:
    if spacing is None:
        raise InvalidInput("Give attachment_spacing, in links, with attachment.", "/attachment_spacing")
    return spacing
