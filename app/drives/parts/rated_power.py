"""A chain's rated power: one strand's rating, with the factors for strands, an offset link and temperature."""

from dataclasses import dataclass

from ...catalog.records import Chain
from ...fields.types import Power, Speed
from ...formulas import geometry, rating
from ...formulas.sources import LAMBDA_CATALOG, SELECTION_GUIDE
from ...problems import OutOfRange
from ...sizing.chain import is_drive_chain
from ...units import TEMPERATURE
from ...worksheet import Basis, Factor, Warnings, Worksheet
from ...worksheet.numerals import beyond, most
from .rating_curve import Curve, Limit, RatingCell, is_too_fast, speed_limit_name

OFFSET_LINK_RATING = 0.8
TABLES_HOLD_TO = 60.0  # °C; Lambda Chain catalog, Lube Free Drive Chain, 1-1
LOAD_GOVERNS = "The rating, {value}, is more than the allowable load permits at this speed: {limit} governs."

_OFFSET_LINK_SOURCE = f"{SELECTION_GUIDE}, notes to Table 6"
_STRAND_SOURCE = f"{SELECTION_GUIDE}, Table 1"
_LAMBDA_STRAND_SOURCE = f"{LAMBDA_CATALOG}, Lube Free Drive Chain, step 4"


@dataclass(slots=True)
class ChainRating:
    """What a chain can transmit."""

    chain: str
    """The chain's canonical part number."""
    power: Power
    """Rated power of the whole chain, after every factor. Hold it against the power times the service factor."""
    chain_speed: Speed
    """Speed of the chain."""
    basis: Basis
    """`printed` in a table, `interpolated` between its cells, `modelled` from an equation or modelled cells, or for B
    series `estimated`, which is cautious."""
    governing_limit: Limit
    """What sets the rating: the `table`, or the lowest of the `link_plate`, `roller_impact` and `galling` limits."""
    source: str
    """The table or the equations."""
    cells: list[RatingCell]
    """The table's cells that were used; empty when an equation was."""
    single_strand_power: Power
    """Rating of one strand, before any factor."""
    strand_factor: Factor
    """What the strands carry together, as a multiple of one."""
    offset_link_factor: Factor
    """What an offset link leaves."""
    temperature_factor: Factor
    """What the temperature leaves."""
    max_rpm: float
    """Highest speed at which the chain is rated on this sprocket."""


def rate(
    ws: Worksheet, chain: Chain, curve: Curve, z: int, n: float, speed: float, offset_link: bool, left: Factor
) -> ChainRating:
    """Work the rating at a point on the curve. `left` is the temperature factor."""
    single = curve.work(ws, z, n)
    return ChainRating(
        chain=chain.part_number,
        power=whole_chain(ws, chain, single.power, offset_link, left),
        chain_speed=speed,
        basis=single.basis,
        governing_limit=single.limit,
        source=curve.source,
        cells=single.cells,
        single_strand_power=single.power,
        strand_factor=_strand_factor(chain),
        offset_link_factor=offset_rating_factor(Worksheet(), offset_link),
        temperature_factor=left,
        max_rpm=curve.highest_rpm(z),
    )


def whole_chain(ws: Worksheet, chain: Chain, one_strand: float, offset_link: bool, left: Factor) -> float:
    strands = _strand_factor(chain)
    ws.look_up("Km", "Multi-strand factor", strands.value, source=strands.source)
    offset = offset_rating_factor(ws, offset_link)
    return ws.compute(rating.rated_power, one_strand, strands.value, offset.value, left.value)


def offset_rating_factor(ws: Worksheet, offset_link: bool) -> Factor:
    left = OFFSET_LINK_RATING if offset_link else 1.0
    ws.look_up("Kol", "Offset-link factor on the rating", left, source=_OFFSET_LINK_SOURCE)
    return Factor(left, "printed", _OFFSET_LINK_SOURCE)


def _strand_factor(chain: Chain) -> Factor:
    source = _LAMBDA_STRAND_SOURCE if chain.lube_free else _STRAND_SOURCE
    return Factor(chain.rating.strand_factor if chain.rating else 1.0, "printed", source)


def why_unrated(chain: Chain) -> str:
    if not is_drive_chain(chain):
        kind = "leaf" if chain.leaf else "conveyor"
        return f"{chain.part_number} is {kind} chain: it has no power rating, and is not offered for drives."
    advice = " Below 50 m/min, /v1/drives/check sizes it by its allowable load." if chain.allowable_load else ""
    return f"No source gives a power rating for {chain.part_number}.{advice}"


def off_the_curve(chain: Chain, curve: Curve, z: int, n: float, teeth_at: str, rpm_at: str) -> OutOfRange:
    """The refusal for a point at which the chain has no rating."""
    name = chain.part_number
    if z not in curve.teeth:
        return OutOfRange(f"{name} is rated from {curve.teeth[0]} to {curve.teeth[-1]} teeth, not at {z}.", teeth_at)
    speed, highest = geometry.chain_speed(chain.pitch, z, n), curve.highest_rpm(z)
    if is_too_fast(curve, z, n):
        limit = speed_limit_name(chain, curve, z)
        found, allowed = beyond(speed, curve.speed_limit(z))
        return OutOfRange(
            f"{name} would run at {found} m/min, past its {limit} of {allowed} m/min. "
            f"On {z} teeth it is rated up to {most(highest)} rpm.",
            rpm_at,
        )
    return OutOfRange(
        f"The table of {name} has no cells around {n:g} rpm at {z} teeth: it ends at {most(highest)}.", rpm_at
    )


def warn_if_hot(ws: Worksheet, chain: Chain, temperature: float | None) -> None:
    """Lube-free chain runs hotter than its tables are stated for."""
    if temperature and temperature > TABLES_HOLD_TO and chain.lube_free and chain.temperature_rule == "range":
        message = "The kW tables are stated up to {limit}. At {value} the chain is rated in full, but may wear faster."
        ws.warn(Warnings.ABOVE_RATED_TEMPERATURE, message, temperature, TABLES_HOLD_TO, TEMPERATURE)
