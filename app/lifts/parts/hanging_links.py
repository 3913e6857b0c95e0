"""The links of a chain that holds a load up."""

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...sizing.by_load.fitness import Links
from ...sizing.by_load.request import LoadConditions
from ...sizing.chain import is_unbranded
from ...sizing.stand_ins import steel_figure
from ...worksheet import Checks, Warnings, Worksheet


def _may_be_sold_for_lifting(catalog: Catalog, chain: Chain) -> bool:
    """Unbranded chain of a standard single pitch size. Its maker decides which links it has."""
    if not is_unbranded(chain):
        return False
    return not chain.unbranded or (chain.form == "single_pitch" and steel_figure(catalog, chain, "mass", 1) is not None)


def check_hanging_links(ws: Worksheet, catalog: Catalog, chain: Chain | None, lift: LoadConditions) -> Links:
    """Check the links, and return those that the chain may hold: a press-fit connecting link, if it has one."""
    rule = "Lifting needs a press-fit (F-type) connecting link"
    known = None if chain is None or _may_be_sold_for_lifting(catalog, chain) else chain
    fits = known is None or ("F" in known.connecting_links and "lifting" in known.applications)
    if known and not fits:
        ws.check(
            Checks.CONNECTING_LINK, False, f"{rule}, and {known.part_number} has none that is offered for lifting."
        )
    elif lift.connecting_link == "M":
        ws.check(Checks.CONNECTING_LINK, False, f"{rule}, not a slip-fit one.")
    elif known or lift.connecting_link:
        ws.check(Checks.CONNECTING_LINK, True, f"{rule}, which this chain takes.")
    else:
        reason = f"{rule}. The chain's maker is not known, so say whether it has one."
        ws.undecided(Checks.CONNECTING_LINK, reason, "connecting_link", Warnings.CONNECTING_LINK_UNCHECKED)
    if lift.offset_link:
        ws.check(Checks.OFFSET_LINK, False, "A lifting chain must not hold an offset link.")
    return ("F",) if fits else (), ()
