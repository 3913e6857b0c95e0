"""Whether a chain is fit for the work, whatever its tension: its use, its links and its surroundings."""

from ...catalog.index import Catalog
from ...catalog.records import Chain, ConnectingLink, OffsetLink
from ...formulas.slow_speed import derated_load
from ...worksheet import Checks, Factor, Warnings, Worksheet
from ..chain import is_drive_chain, is_unbranded
from ..corrosion import check_corrosion
from ..own_figures import OwnFigures
from ..strength import allowable_load
from ..temperature import temperature_factor
from .request import LoadConditions

Links = tuple[tuple[ConnectingLink, ...], tuple[OffsetLink, ...]]


def check_offered_for_driving(ws: Worksheet, chain: Chain | None) -> None:
    if chain is None:
        return
    offered = is_drive_chain(chain)
    ws.check(Checks.DRIVE_CHAIN, offered, f"{chain.part_number} is {'' if offered else 'not '}offered for drives.")
    if chain.lube_free and chain.rating:
        message = "This method is for lubricated chain. Lube-free chain is sized by its power rating, for wear"
        ws.warn(Warnings.GENERAL_METHOD_ADVISED, f"{message}: check it with /v1/drives/check.")


def check_drive_links(ws: Worksheet, chain: Chain | None, request: LoadConditions) -> Links:
    """Check a slow drive's or shuttle's chain and links, and return the links that it may hold."""
    check_offered_for_driving(ws, chain)
    if request.impact == "heavy":
        ws.warn(
            Warnings.HEAVY_IMPACT, "Under heavy impact, use a press-fit connecting link, and no one-pitch offset link."
        )
    wanted = request.connecting_link
    if chain is None:
        return (wanted,) if wanted else (), ("one_pitch",) if request.offset_link else ()
    # Which links unbranded chain has depends on its maker, so the caller's word stands.
    links = (wanted,) if wanted and is_unbranded(chain) else chain.connecting_links
    if wanted and not is_unbranded(chain):
        _check_listed(ws, Checks.CONNECTING_LINK, chain, f"{wanted}-type connecting link", wanted in links)
    if request.offset_link:
        _check_listed(ws, Checks.OFFSET_LINK, chain, "one-pitch offset link", "one_pitch" in chain.offset_links)
    return links, chain.offset_links


def _check_listed(ws: Worksheet, code: Checks, chain: Chain, link: str, listed: bool) -> None:
    ws.check(code, listed, f"{'The' if listed else 'No'} {link} is listed for {chain.part_number}.")


def strength_in_service(
    ws: Worksheet,
    catalog: Catalog,
    request: LoadConditions,
    chain: Chain | None,
    own: OwnFigures,
    temperature: float | None,
    link_factor: float,
    press_fit: bool = False,
) -> tuple[float | None, Factor | None]:
    """Check corrosion and temperature. Returns the allowable load that is left, and the temperature factor."""
    if request.substance is not None:
        check_corrosion(ws, chain, catalog.substance(request.substance), temperature, request.corrosion_tested)
    if chain and chain.rated_lubricated:
        ws.warn(Warnings.NEEDS_LUBRICATION, "This chain's allowable load holds only while it is lubricated.")
    heat = temperature_factor(ws, catalog, chain, temperature, own)
    if heat is None:
        return None, None
    load = allowable_load(ws, catalog, chain, chain.allowable_load if chain else None, own.allowable_load, press_fit)
    return None if load is None else ws.compute(derated_load, load, heat.value, link_factor), heat
