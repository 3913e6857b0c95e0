"""The load on the attachments of a plain or indexing conveyor."""

from app.catalog.records import Chain
from app.conveyors import bearing
from app.conveyors.job import Job
from app.conveyors.path import Path, PathConditions
from app.formulas import conveyor_parts
from app.sizing.chain import listed
from app.sizing.stand_ins import Sourced
from app.worksheet import Warnings


def spacing_of(chain: Chain | None, request: PathConditions) -> int | None:
    """Links from one attachment to the next."""
    return chain.attachment.spacing if chain and chain.attachment else request.attachment_spacing


def attachment_limit(chain: Chain | None) -> Sourced | None:
    """The named attachment's load. For one of no stated type an A attachment's stands in, as the lower."""
    if chain and chain.attachment:
        return listed(chain, chain.attachment.allowable_load)
    if chain and chain.allowable_attachment_load:
        return Sourced(chain.allowable_attachment_load, "estimated", f"An A attachment's, in {chain.source}")
    return None


def check_attachments(
    job: Job, request: PathConditions, given: float | None, path: Path, goods: bearing.Goods, acceleration: float
) -> bearing.Carried | None:
    """Check the attachments that are described, or that slats or a lifted item need."""
    ws, spacing, on_slats = job.ws, spacing_of(job.chain, request), job.duty.extra_mass > 0
    described = bool(spacing or request.attachments_per_item or given)
    if not (described or on_slats or path.rise):
        return None
    if not described and request.item_mass is None:
        message = "Slats and lifted goods need attachments, which are yours to size."
        ws.warn(Warnings.ATTACHMENTS_NOT_SIZED, f"{message} To check them, give attachment and attachment_spacing.")
        ws.assume("na", "Attachments that are checked", 0, source="No item or attachment given: the caller sizes them")
        return None
    carried = bearing.carried_by(job, goods, bearing.ATTACHMENT, spacing, request.attachments_per_item)
    load = carried.load if carried else None
    if load is not None and not (described or on_slats):
        load = ws.compute(conveyor_parts.load_along_slope, load, acceleration, path.run, path.rise)
    elif load is not None and acceleration and path.rise:
        load = ws.compute(conveyor_parts.accelerated_load, load, acceleration, path.run, path.rise)
    ours = attachment_limit(job.chain)
    if ours and ours.basis == "estimated" and given is None:
        message = "No attachment is named, so an A attachment is taken: give attachment and attachment_spacing."
        ws.warn(Warnings.ATTACHMENT_ASSUMED, message)
    bearing.check_support(job, bearing.ATTACHMENT, load, ours, given)
    return bearing.Carried(load, carried.count) if carried and load is not None else None
