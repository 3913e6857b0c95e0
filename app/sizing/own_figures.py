"""The figures that a caller may give for a chain, on any route."""

from ..fields.types import Force, Model, Pitch, Temperature


class OwnRange(Model):
    """The temperatures that the chain is made for."""

    min_temperature: Temperature | None = None
    """Lowest temperature that the chain's maker allows, in place of the catalog's."""
    max_temperature: Temperature | None = None
    """Highest temperature that the chain's maker allows, in place of the catalog's."""


class OwnFigures(OwnRange):
    """Figures that describe a chain that the catalog lacks, or override a catalog chain's."""

    pitch: Pitch | None = None
    """The chain's pitch. Beside a named chain, it must agree to within 0.5 %."""
    allowable_load: Force | None = None
    """One chain's maximum allowable load, before any cut for temperature or an offset link."""
    min_tensile_strength: Force | None = None
    """One chain's minimum tensile strength. The tension before factors must be within a quarter of it."""


NO_FIGURES = OwnFigures()
