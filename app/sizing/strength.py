"""What a chain may carry: its allowable or working load, and a quarter of its tensile strength."""

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..formulas import strength
from ..formulas.formula import FORMULAS
from ..units import FORCE
from ..worksheet import Checks, Warnings, Worksheet, at_most
from . import stand_ins
from .chain import figure, is_unbranded, listed
from .own_figures import OwnFigures
from .stand_ins import Sourced

_PRESS_FIT, _SLIP_FIT = 6, 9  # tensile strength over working load
_STRENGTH_FIELDS = ("allowable_load", "rated_power")
_WORKING_LOAD_RULE = FORMULAS[strength.working_load].source


def working_load(ws: Worksheet, catalog: Catalog, chain: Chain, press_fit: bool = False) -> Sourced | None:
    """The allowable load of unbranded chain, from the minimum tensile strength of one strand."""
    if not is_unbranded(chain):
        return None
    steel, strands = catalog.tables["steel-chain"], catalog.tables["multi-strand-factor"]
    standard = stand_ins.steel_figure(catalog, chain, "min_tensile_strength", 1)
    whole, factor = chain.min_tensile_strength, strands.number("factor", strands=chain.strands)
    if factor is None:
        return None
    if standard and chain.strands > 1 and (whole is None or standard * factor <= whole):
        single, source = standard, steel.source
    elif whole:
        single, source = whole / chain.strands, chain.source_of("min_tensile_strength")
    else:
        return None
    ws.look_up("Fu1", "Minimum tensile strength of one strand", single, FORCE, source=source)
    ws.look_up("Km", "Multi-strand factor", factor, source=strands.source)
    ratio = _PRESS_FIT if press_fit else _SLIP_FIT
    load = ws.compute(strength.working_load, single, factor, ratio, basis="modelled")
    message = f"Unbranded chain has no printed allowable load: 1/{ratio} of its tensile strength is used, {{value}}."
    ws.warn(Warnings.WORKING_LOAD, f"{message} Give the maker's allowable_load if you have it.", load, kind=FORCE)
    return Sourced(load, "modelled", _WORKING_LOAD_RULE)


def allowable_load(
    ws: Worksheet,
    catalog: Catalog,
    chain: Chain | None,
    printed: float | None,
    given: float | None,
    press_fit: bool = False,
    symbol: str = "Fa0",
) -> float | None:
    """The caller's allowable load, or the one `printed` for this use, or the working load of unbranded chain."""
    in_conveyor = chain is not None and printed == chain.conveyor_allowable_load
    ours = listed(chain, "conveyor_allowable_load" if in_conveyor else "allowable_load", printed)
    if chain and ours is None:
        ours = working_load(ws if given is None else Worksheet(), catalog, chain, press_fit)
        if given is None:
            return ours.value if ours else None
    found = figure(ws, symbol, "Maximum allowable load", FORCE, chain, ours, "allowable_load", given)
    return found.value if found else None


def check_strength(ws: Worksheet, design_tension: float, allowable: float | None) -> float | None:
    """Hold a design tension against the allowable load, and return the utilization. With no load, say so."""
    if allowable is None:
        reason = "The chain's allowable load is not known, so its strength is unchecked."
        ws.undecided(Checks.ALLOWABLE_LOAD, reason, "allowable_load")
        return None
    message = "The design tension, {value}, must not exceed the allowable load, {limit}."
    return ws.check_at_most(Checks.ALLOWABLE_LOAD, message, design_tension, allowable, FORCE).utilization


def _check_unbroken(ws: Worksheet, catalog: Catalog, chain: Chain | None, tension: float) -> None:
    """Fail a chain whose strength is undecided, if the tension would break it outright."""
    if chain is None:
        return
    breaking = chain.min_tensile_strength or stand_ins.steel_figure(
        catalog, chain, "min_tensile_strength", chain.strands
    )
    if breaking and tension > breaking:
        message = "The tension in one chain, {value}, is more than the {limit} that breaks standard chain of its size."
        ws.check_at_most(Checks.TENSILE_STRENGTH, message, tension, breaking, FORCE)


def check_given_strength(
    ws: Worksheet, catalog: Catalog, chain: Chain | None, own: OwnFigures, printed: float | None, tension: float
) -> None:
    """Where the caller's figure replaces the `printed` allowable load, check one chain's tension, before factors."""
    given = own.allowable_load
    if given is not None or own.min_tensile_strength is not None:
        lowered = given is not None and printed is not None and at_most(given, printed)
        check_tensile_strength(ws, catalog, chain, own.min_tensile_strength, tension, covered=lowered)
    elif any(check.field in _STRENGTH_FIELDS for check in ws.checks):
        _check_unbroken(ws, catalog, chain, tension)


def check_tensile_strength(
    ws: Worksheet, catalog: Catalog, chain: Chain | None, given: float | None, tension: float, covered: bool = False
) -> None:
    """One chain's tension before factors is at most a quarter of its minimum tensile strength.

    `covered` says that the chain is held to its maker's own load or less, so that an unknown strength decides nothing.
    With no chain named, the caller's figures stand.
    """
    ours = (
        (
            listed(chain, "min_tensile_strength", chain.min_tensile_strength)
            or stand_ins.tensile_strength(catalog, chain)
        )
        if chain
        else None
    )
    found = figure(ws, "Fu", "Minimum tensile strength", FORCE, chain, ours, "min_tensile_strength", given)
    average = listed(chain, "average_tensile_strength", chain.average_tensile_strength) if chain else None
    # No minimum is above the average, whoever gives it, so the average can prove a failure.
    if average and not at_most(tension, strength.quarter_strength(average.value)) and not _within(found, average):
        found = average
        ws.look_up("Fu", "Average tensile strength", average.value, FORCE, source=average.source)
    if found is None:
        if chain and not covered:
            reason = f"No source gives the minimum tensile strength of {chain.part_number}."
            ws.undecided(Checks.TENSILE_STRENGTH, reason, "min_tensile_strength")
        return
    ws.check_at_most(
        Checks.TENSILE_STRENGTH,
        "The tension in one chain, {value}, must not exceed a quarter of its tensile strength, {limit}.",
        tension,
        ws.compute(strength.quarter_strength, found.value),
        FORCE,
        settled_by="min_tensile_strength" if found.basis == "estimated" else None,
    )


def _within(minimum: Sourced | None, average: Sourced) -> bool:
    return minimum is not None and minimum.basis != "estimated" and minimum.value <= average.value
