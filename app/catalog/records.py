"""The catalog's frozen records. Figures are in base units; a figure that no source gives is None."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, Literal

from ..fields.types import Area, Force, Length, Mass, MassPerLength, Speed, Temperature

Application = Literal["drive", "lifting", "conveyor", "free_flow", "top_chain", "indexing"]
Form = Literal["single_pitch", "double_pitch", "large_pitch"]
Roller = Literal["R", "S", "F", "none"]
RollerMaterial = Literal[
    "steel", "stainless", "plastic", "heat_resistant_plastic", "low_noise_plastic", "poly_steel", "bearing_bush",
    "bearing_cage", "unknown",
]  # fmt: skip
CorrosionClass = Literal["SS", "LS", "AS", "NS", "TI"]
TemperatureRule = Literal["range", "rs_small", "rs_large", "heat_resistant", "stainless"]
ConnectingLink = Literal["M", "F"]
OffsetLink = Literal["one_pitch", "two_pitch", "four_pitch"]
RatingMethod = Literal["table", "rs", "ansi"]
TransferKind = Literal["outboard", "outboard_braked", "top", "double_plus"]
TopKind = Literal["plate", "snap_cover"]


def empty_mapping() -> Any:
    return field(default_factory=lambda: MappingProxyType({}))


@dataclass(frozen=True, slots=True, kw_only=True)
class Rating:
    """How a drive chain's power rating is found."""

    method: RatingMethod
    """`table`: a kW table. `rs`: the lower of that table's law and the ANSI roller-impact limit. `ansi`: the ANSI
    equations."""
    table: str | None = None
    """Id of the single-strand kW table, for `table` and `rs`."""
    strand_factor: float = 1.0
    """What the chain's strands carry together, as a multiple of one strand."""
    coefficient: float | None = None
    """With `ansi`, K of one strand's link-plate limit, kW = K x teeth^1.08 x rpm^0.9, in place of the ANSI one."""
    estimated: bool = False
    """Whether K is a cautious estimate, so that the rating can prove a pass but not a failure."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Leaf:
    """The build of a leaf chain, which runs over sheaves and has no sprocket."""

    kind: Literal["BL", "LL", "AL"]
    """Its series letters."""
    lacing: str
    """Plates in the two kinds of link, such as `3x4`."""


@dataclass(frozen=True, slots=True, kw_only=True)
class TemperatureBand:
    """What a span of temperatures leaves of a chain's strength."""

    lowest: Temperature
    """Its lowest temperature."""
    highest: Temperature
    """Its highest temperature."""
    factor: float
    """Part of the allowable load that is left."""


@dataclass(frozen=True, slots=True, kw_only=True)
class TransferRoller:
    """The rollers that carry the goods on a free-flow chain."""

    kind: TransferKind
    """Where the rollers sit, and whether they are braked."""
    material: Literal["plastic", "steel"]
    """What they are made of."""
    allowable_load: Force | None = None
    """Load that one roller may carry."""
    spacing: int = 1
    """Links from one roller position to the next, in the build whose mass is listed."""
    per_position: int = 1
    """Rollers at each position, in that build."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Top:
    """The plate or snap cover that carries the goods on a top chain."""

    kind: TopKind
    """A top plate or a snap cover."""
    material: Literal["polyacetal", "stainless"]
    """What it is made of."""
    width: Length | None = None
    """Its width."""
    allowable_load: Force | None = None
    """Load that a snap cover may carry, per pitch."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ToothLoad:
    """An allowable load that holds on sprockets of at least this size."""

    teeth: int
    """Sprocket teeth."""
    allowable_load: Force
    """Allowable load with R rollers."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Fitting:
    """The attachment that a part number names."""

    type: str
    """Attachment type, such as `K2`."""
    spacing: int
    """Links from one attachment to the next."""
    added_mass: Mass | None = None
    """Mass of one attachment."""
    allowable_load: Force | None = None
    """Vertical load that one attachment may carry."""
    options: tuple[str, ...] = ()
    """Further suffixes, such as `NM4` for M4 press nuts."""
    base_chain: str | None = None
    """Part number of the chain without the attachment."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Chain:
    """One chain."""

    part_number: str
    """The canonical part number."""
    series: str
    """Id of its series."""
    size: str
    """Its size within the series, such as `40`, `2040` or `08B`. Heavy series chain has the standard size's."""
    strands: int = 1
    """Strands within the one chain."""
    pitch: Length
    """Distance from pin to pin."""
    form: Form = "single_pitch"
    """Single pitch, double pitch or large pitch."""
    applications: tuple[Application, ...]
    """What its sources offer it for."""
    unbranded: bool = False
    """Whether it is a standard's or the trade's chain, of no named maker."""
    lube_free: bool = False
    """Whether it runs without lubrication, as Lambda chain does."""
    allowable_load: Force | None = None
    """Maximum allowable load; the drive figure where the number has two."""
    conveyor_allowable_load: Force | None = None
    """Maximum allowable load as attachment chain, where a drive chain has such a figure."""
    allowable_load_by_teeth: tuple[ToothLoad, ...] = ()
    """Allowable loads that depend on the sprocket, fewest teeth first."""
    min_tensile_strength: Force | None = None
    """Minimum tensile strength."""
    average_tensile_strength: Force | None = None
    """Average tensile strength."""
    mass_per_length: MassPerLength | None = None
    """Mass of the chain, with the attachments that its part number names."""
    bearing_area: Area | None = None
    """Projected area between pin and bush, of all strands together."""
    links_per_unit: int | None = None
    """Links in one unit as sold."""
    allowable_speed: Speed | None = None
    """Highest chain speed."""
    min_temperature: Temperature | None = None
    """Lowest operating temperature."""
    max_temperature: Temperature | None = None
    """Highest operating temperature."""
    temperature_rule: TemperatureRule = "range"
    """How temperature cuts its strength; `range` means full strength inside its range."""
    temperature_bands: tuple[TemperatureBand, ...] = ()
    """Its own bands, which hold in place of the rule's. On an edge, the first band that fits holds."""
    corrosion_class: CorrosionClass | None = None
    """Its column in the corrosion guide."""
    needs_lubrication: bool = False
    """Whether its cautions say that it, or its rollers, must be lubricated."""
    rated_lubricated: bool = False
    """Whether its allowable load is stated only for lubricated chain, as stainless chain's is."""
    connecting_links: tuple[ConnectingLink, ...] = ()
    """Connecting links that it takes: `M` slip fit, `F` press fit."""
    offset_links: tuple[OffsetLink, ...] = ()
    """Offset links that it takes."""
    rating: Rating | None = None
    """How its power rating is found; null when it has none."""
    roller: Roller | None = None
    """`R` large, `S` small, `F` flanged, or `none`; null when the part number leaves it open."""
    roller_variants: Mapping[str, str] = empty_mapping()
    """Where the roller is left open, the part number for each roller."""
    roller_material: RollerMaterial = "steel"
    """What the base chain's rollers are made of."""
    allowable_roller_load: Force | None = None
    """Load that one base-chain roller may carry."""
    allowable_attachment_load: Force | None = None
    """Vertical load that one A attachment may carry; a K attachment carries twice that."""
    attachment: Fitting | None = None
    """The attachment that the part number names."""
    transfer_roller: TransferRoller | None = None
    """Its free-flow rollers."""
    top: Top | None = None
    """Its top plate or snap cover."""
    leaf: Leaf | None = None
    """Its build, if it is leaf chain."""
    min_bending_radius: Length | None = None
    """Least sideways bending radius of curved chain."""
    min_teeth: int | None = None
    """Fewest sprocket teeth that its source allows."""
    sprocket: str | None = None
    """The sprockets that it runs on. Chains with the same value share sprockets."""
    dimensions: Mapping[str, Length] = empty_mapping()
    """Its printed dimensions, by name."""
    aliases: tuple[str, ...] = ()
    """Other numbers for it: U.S., old and standard ones."""
    cautions: tuple[str, ...] = ()
    """What to watch for in use."""
    source: str
    """Publications and tables of its figures."""
    figure_sources: Mapping[str, str] = empty_mapping()
    """The publication and table of each figure, by field. A key such as `dimensions.inner_width` cites one member."""
    errata: tuple[str, ...] = ()
    """Ids of the errata that touch it."""

    def source_of(self, field: str) -> str:
        """Where one figure is from. `field` is a field's name, or a path such as `top.allowable_load`."""
        cited = self.figure_sources
        return cited.get(field) or cited.get(field.partition(".")[0]) or self.source


@dataclass(frozen=True, slots=True, kw_only=True)
class RatingTable:
    """A single-strand kW table. `power[row][column]` is for `teeth[row]` and `rpm[column]`."""

    id: str
    title: str
    source: str
    coefficient: float | None
    """K in kW = K x teeth^1.08 x rpm^0.9; None for a table that follows no such law."""
    teeth: tuple[int, ...]
    rpm: tuple[float, ...]
    power: tuple[tuple[float | None, ...], ...]
    """In kW; None past the allowable speed."""
    basis: tuple[tuple[Literal["printed", "modelled"] | None, ...], ...]
    errata: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Substance:
    """A row of the corrosion guide."""

    substance: str
    """The chemical or foodstuff."""
    conditions: str | None = None
    """Concentration and temperature that the ratings hold for."""
    ratings: Mapping[str, Literal["resistant", "conditional", "not_resistant", "unknown"]]
    """The rating of each class of chain: SS, LS, AS, NS, TI, PC and PC-SY."""
    source: str
    """Publication and table."""
