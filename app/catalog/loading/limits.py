"""Make a company's limit hold on every route: no load that its chain inherits may be above one that it gives."""

from collections.abc import Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import Any

from ...formulas.conveyor_tension import flanged_roller_load
from ..records import Chain

Stated = Mapping[str, int]
"""The fields that a company gave a chain. Of two, the one given later has the higher number."""

_LEAST_SAFETY_FACTOR = 4
"""The Machinery Directive's working coefficient for lifting chain (Annex I, 4.1.2.4)."""
_LOADS = ("allowable_load", "conveyor_allowable_load", "allowable_load_by_teeth")
_CEILINGS = {
    "allowable_load": (_LOADS, 1),
    "conveyor_allowable_load": (("allowable_load_by_teeth",), 1),
    "min_tensile_strength": (_LOADS, _LEAST_SAFETY_FACTOR),
    "average_tensile_strength": (_LOADS, _LEAST_SAFETY_FACTOR),
}
"""For each figure, the loads that it bounds, and what it is divided by to do so."""
_ROLLER_FIGURES = ("allowable_load", "conveyor_allowable_load", "allowable_attachment_load", "min_tensile_strength")


def within_own_limits(chain: Chain, stated: Stated) -> Chain:
    for given, (loads, divisor) in _CEILINGS.items():
        if given in stated and (figure := getattr(chain, given)):
            for load in loads:
                if stated.get(load, 0) < stated[given]:
                    chain = _capped(chain, load, figure / divisor, _citation(chain, given, divisor))
    average = chain.average_tensile_strength
    if average and stated.get("average_tensile_strength", 0) > stated.get("min_tensile_strength", 0):
        chain = _capped(chain, "min_tensile_strength", average, chain.source_of("average_tensile_strength"))
    if chain.allowable_load_by_teeth and "allowable_load_by_teeth" in stated and "allowable_load" not in stated:
        least = min(step.allowable_load for step in chain.allowable_load_by_teeth)
        chain = _capped(chain, "allowable_load", least, chain.source_of("allowable_load_by_teeth"))
    return chain


def across_rollers(chains: dict[str, Chain], stated: Mapping[str, Stated]) -> None:
    """A number that leaves the roller open, and those that settle it, are one chain: a limit on one reaches the other.

    `stated` is by part number. A limit on one roller does not reach the other roller.
    """
    before = dict(chains)
    for number, chain in before.items():
        for variant in filter(before.__contains__, chain.roller_variants.values()):
            for name in _ROLLER_FIGURES:
                if name in stated[variant]:
                    chains[number] = _held_to(chains[number], name, before[variant])
                elif name in stated[number]:
                    chains[variant] = _held_to(chains[variant], name, chain)


def _held_to(chain: Chain, name: str, other: Chain) -> Chain:
    if (limit := getattr(other, name)) is None:
        return chain
    loads, divisor = _CEILINGS.get(name, ((), 1))
    for load in loads:
        chain = _capped(chain, load, limit / divisor, _citation(other, name, divisor))
    return _capped(chain, name, limit, other.source_of(name))


def _citation(chain: Chain, name: str, divisor: int) -> str:
    return chain.source_of(name) + (f": the tensile strength / {divisor}" if divisor > 1 else "")


def _capped(chain: Chain, name: str, limit: float, source: str) -> Chain:
    """The chain with a figure no higher than `limit`. A figure that is lowered takes the limit's citation."""
    held = getattr(chain, name)
    if name == "allowable_load_by_teeth":
        # These are for R rollers, and the calculation cuts them for F rollers.
        limit /= flanged_roller_load(1) if chain.roller == "F" or "F" in chain.roller_variants else 1
        lowered: Any = tuple(replace(step, allowable_load=min(step.allowable_load, limit)) for step in held)
    else:
        lowered = held and min(held, limit)
    if lowered == held:
        return chain
    return replace(chain, figure_sources=MappingProxyType({**chain.figure_sources, name: source}), **{name: lowered})
