"""Chains that can take another's place on the same sprockets, and the look-alikes that cannot."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from math import isclose
from typing import Any

from ...fields.types import Force, Length, MassPerLength, Speed, Temperature
from ...problems import AmbiguousChain, InvalidInput
from ..index import Catalog
from ..records import Application, Chain, ConnectingLink
from ..trade.sizes import is_heavy
from .listing import Listing
from .search import load_for, roller_diameter


@dataclass(frozen=True, slots=True, kw_only=True)
class Compared:
    """The figures of a chain that matter when one is swapped for another."""

    part_number: str
    """The canonical part number."""
    series: str
    """Id of its series."""
    applications: tuple[Application, ...]
    """What its sources offer it for."""
    allowable_load: Force | None
    """Maximum allowable load; the drive figure where the number has two."""
    conveyor_allowable_load: Force | None
    """Maximum allowable load as attachment chain, where a drive chain has such a figure."""
    pin_length: Length | None
    """Overall length of the connecting pin, which sets the side clearance."""
    min_temperature: Temperature | None
    """Lowest operating temperature."""
    max_temperature: Temperature | None
    """Highest operating temperature."""
    lube_free: bool
    """Whether it runs without lubrication."""
    allowable_speed: Speed | None
    """Highest chain speed."""
    mass_per_length: MassPerLength | None
    """Mass of the chain."""
    connecting_links: tuple[ConnectingLink, ...]
    """Connecting links that it takes."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Equivalent(Compared):
    """A chain that runs on the same sprockets."""

    differs: tuple[str, ...]
    """Names of its figures that are not those of `chain`, an unknown one against a known one included."""
    cautions: tuple[str, ...]
    """What it gives up against `chain`."""


@dataclass(frozen=True, slots=True)
class LeftOut:
    """A chain of the same pitch and strands that is no replacement."""

    part_number: str
    """Its part number."""
    reason: str
    """Why not."""


@dataclass(frozen=True, slots=True, kw_only=True)
class EquivalentList(Listing):
    """The chains that run on one chain's sprockets and share a use with it."""

    chain: Compared
    """The chain that was asked about."""
    sprocket: str | None
    """The sprockets that they all run on; null if its record names none."""
    items: tuple[Equivalent, ...]
    """Its equivalents: those with a known allowable load first, and then those with the fewest cautions."""
    left_out: tuple[LeftOut, ...]
    """Look-alikes that are not equivalents."""


_SAME_DIMENSION = 0.05  # mm; makers round one dimension this differently
_FIGURES = tuple(each.name for each in fields(Compared) if each.name not in ("part_number", "series"))


def equivalents(catalog: Catalog, chain: Chain, application: Application | None = None) -> EquivalentList:
    """`application` narrows the uses that an equivalent must share with `chain` to that one."""
    if chain.roller_variants:
        choices = list(chain.roller_variants.values())
        detail = f"The sprockets of {chain.part_number} depend on its roller: ask for {' or '.join(choices)}."
        raise AmbiguousChain(detail, "/part_number", suggestions=choices)
    if application and application not in chain.applications:
        detail = f"{chain.part_number} is not offered for {application}, only for: {', '.join(chain.applications)}."
        raise InvalidInput(detail, "/application")
    uses = (application,) if application else chain.applications
    items, left_out = [], []
    for other in _look_alikes(catalog, catalog.base_of(chain)):
        fitted = _fitted_like(catalog, other, chain)
        if reason := _obstacle(chain, uses, other, fitted):
            left_out.append(LeftOut(other.part_number, reason))
        elif fitted:
            items.append(_equivalent(chain, fitted, uses))
    return EquivalentList(
        chain=Compared(**_figures(chain)),
        sprocket=chain.sprocket,
        items=tuple(sorted(items, key=lambda item: (item.allowable_load is None, len(item.cautions)))),
        left_out=tuple(left_out),
        total=len(items),
        catalog_version=catalog.version,
    )


def _look_alikes(catalog: Catalog, chain: Chain) -> Iterator[Chain]:
    for other in catalog.chains.values():
        if other is chain or other.roller_variants or other.strands != chain.strands:
            continue
        if not isclose(other.pitch, chain.pitch):
            continue
        shared = chain.sprocket and other.sprocket == chain.sprocket
        if other.size == chain.size or shared or _is_mistaken_for(other, chain):
            yield other


def _is_mistaken_for(other: Chain, chain: Chain) -> bool:
    """Plain unbranded roller chains of one pitch and form differ only in what takes a caliper to see."""
    plain = other.unbranded and not (other.leaf or other.corrosion_class or is_heavy(other))
    return plain and chain.unbranded and not chain.leaf and other.form == chain.form


def _misfit(chain: Chain, other: Chain) -> str:
    """The dimensions that keep two chains off each other's sprockets, as a sentence."""
    pairs = {
        "inner width": [each.dimensions.get("inner_width") for each in (other, chain)],
        "roller diameter": [roller_diameter(each) for each in (other, chain)],
        "pin diameter": [each.dimensions.get("pin_diameter") for each in (other, chain)],
    }
    apart = [
        f"{name} is {theirs:g} mm, not {ours:g}"
        for name, (theirs, ours) in pairs.items()
        if theirs and ours and abs(theirs - ours) > _SAME_DIMENSION
    ]
    return f" Its {'; its '.join(apart)}." if apart and other.size != chain.size else ""


def _fitted_like(catalog: Catalog, other: Chain, chain: Chain) -> Chain | None:
    if not (fitting := chain.attachment):
        return other
    return catalog.with_attachment(other, fitting.type, fitting.spacing, *fitting.options)


def _obstacle(chain: Chain, uses: tuple[Application, ...], other: Chain, fitted: Chain | None) -> str | None:
    if chain.leaf and other.leaf:
        return (
            f"It is laced {other.leaf.lacing}, not {chain.leaf.lacing}: the anchors and sheaves must suit the lacing."
        )
    if not (chain.sprocket and other.sprocket):
        return "No source says that the two run on the same sprockets."
    if other.sprocket != chain.sprocket:
        return f"It needs {other.sprocket} sprockets, not {chain.sprocket}.{_misfit(chain, other)}"
    if not set(uses) & set(other.applications):
        return f"It fits the sprockets, but is offered only for: {', '.join(other.applications)}."
    return None if fitted else "It is not listed with this attachment."


def _pin_length(chain: Chain) -> float | None:
    sizes = chain.dimensions
    rivet, connecting = sizes.get("pin_length_rivet_side"), sizes.get("pin_length_connecting_side")
    return round(rivet + connecting, 6) if rivet and connecting else sizes.get("pin_length")


def _figures(chain: Chain) -> dict[str, Any]:
    names = ("part_number", "series", *_FIGURES)
    return {name: _pin_length(chain) if name == "pin_length" else getattr(chain, name) for name in names}


def _equivalent(chain: Chain, other: Chain, uses: tuple[Application, ...]) -> Equivalent:
    ours, theirs = _figures(chain), _figures(other)
    differs = tuple(name for name in _FIGURES if ours[name] != theirs[name])
    return Equivalent(**theirs, differs=differs, cautions=tuple(_losses(chain, other, uses)))


def _losses(chain: Chain, other: Chain, uses: tuple[Application, ...]) -> Iterator[str]:
    if lost := [use for use in uses if use not in other.applications]:
        yield f"It is not offered for: {', '.join(lost)}."
    if other.allowable_load is None:
        yield "No source gives its allowable load."
    elif any(_below(load_for(other, use), load_for(chain, use)) for use in uses if use not in lost):
        yield "Its allowable load is lower."
    if other.unbranded and not other.allowable_load:
        if other.min_tensile_strength is None:
            yield "No source gives its minimum tensile strength."
        elif _below(other.min_tensile_strength, chain.min_tensile_strength):
            yield "Its minimum tensile strength is lower."
    if _below(_pin_length(chain), _pin_length(other)):
        yield "Its pins are longer: check the side clearance."
    elif None in (_pin_length(chain), _pin_length(other)):
        yield "The pin lengths cannot be compared: check the side clearance."
    if _below(other.max_temperature, chain.max_temperature) or _below(chain.min_temperature, other.min_temperature):
        yield "It does not cover the same temperatures."
    if other.allowable_speed and (not chain.allowable_speed or other.allowable_speed < chain.allowable_speed):
        yield "Check the chain speed against its allowable speed."
    if chain.lube_free and not other.lube_free:
        yield "It is not lube-free."
    if other.min_teeth and other.min_teeth > (chain.min_teeth or 0):
        yield f"It needs sprockets of {other.min_teeth} teeth or more."


def _below(one: float | None, other: float | None) -> bool:
    return one is not None and other is not None and one < other
