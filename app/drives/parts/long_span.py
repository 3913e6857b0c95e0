"""A long span: it needs a guide, and its own weight pulls on it."""

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...formulas import strength
from ...sizing.chain import find_mass, mass_of
from ...sizing.strength import allowable_load
from ...units import FORCE, LENGTH
from ...worksheet import Checks, Warnings, Worksheet, at_most

LONGEST_SPAN = 80  # pitches without a guide; HKK Chain installation notes


def is_long(span: float, pitch: float) -> bool:
    return not at_most(span, LONGEST_SPAN * pitch)


def warn_if_long(ws: Worksheet, span: float, pitch: float) -> None:
    if is_long(span, pitch):
        message = f"A span of {{value}} is over {LONGEST_SPAN} pitches, {{limit}}: it needs a guide."
        ws.warn(Warnings.LONG_SPAN, message, span, LONGEST_SPAN * pitch, LENGTH)


def check_tight_side(
    ws: Worksheet,
    catalog: Catalog,
    chain: Chain | None,
    given_mass: float | None,
    span: float,
    speed: float,
    pull: float,
    allowable: float | None,
) -> None:
    """Hold a long span's tight side, with its sag force, against the allowable load."""
    ws.section("Long span")
    mass = mass_of(ws, chain, find_mass(catalog, chain), given_mass)
    if mass is None or allowable is None:
        field = "mass_per_length" if mass is None else "allowable_load"
        ws.undecided(Checks.TIGHT_SIDE_TENSION, "A span this long adds its sag force to the tension.", field)
        return
    centrifugal, sag = (
        ws.compute(strength.centrifugal_tension, mass, speed),
        ws.compute(strength.sag_tension, mass, span),
    )
    description = "Design tension of the tight side"
    tight = ws.compute(strength.tight_side_tension, pull, centrifugal, sag, symbol="F′t", description=description)
    message = "The tight side with its sag force, {value}, must not exceed the allowable load, {limit}."
    ws.check_at_most(Checks.TIGHT_SIDE_TENSION, message, tight, allowable, FORCE)


def check_own_weight(ws: Worksheet, catalog: Catalog, chain: Chain | None, span: float, pitch: float) -> None:
    """Geometry says nothing of strength, but a span fails if it cannot carry even itself."""
    if chain and is_long(span, pitch) and (mass := find_mass(catalog, chain)):
        allowable = allowable_load(Worksheet(), catalog, chain, chain.allowable_load, None)
        if allowable and not at_most(strength.sag_tension(mass.value, span), allowable):
            check_tight_side(ws, catalog, chain, None, span, 0.0, 0.0, allowable)
