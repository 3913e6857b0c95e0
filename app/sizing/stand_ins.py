"""Safe stand-ins for the figures that no source gives of a chain. Records keep their nulls."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from math import isclose
from typing import cast

from ..catalog.index import Catalog
from ..catalog.per_chain import per_chain
from ..catalog.records import Chain
from ..worksheet import Basis

PLASTIC_ROLLERS = ("plastic", "heat_resistant_plastic", "low_noise_plastic", "poly_steel")

_STOUT = 1.5  # times plain chain's mass: bearing, indexing, curved and SUPER chain
_STEEL_TRANSFER_ROLLERS = 3.1  # the most that is printed for any chain with them
_WEAKENED = 0.65  # of plain chain's tensile strength: hollow pin, curved and BS attachment chain
_METAL_RANGE = -10.0, 60.0  # °C
_PLASTIC_RANGE = 0.0, 50.0  # °C; the Lambda catalog's range for plastic rollers


@dataclass(slots=True)
class Sourced:
    """A figure in its base unit, and how far to trust it."""

    value: float
    basis: Basis
    source: str


def is_curved(chain: Chain) -> bool:
    return "cu" in chain.series.split("-")


def has_steel_transfer_rollers(chain: Chain) -> bool:
    """They need oil, even on a lube-free base chain."""
    return chain.transfer_roller is not None and chain.transfer_roller.material == "steel"


def has_plastic_parts(chain: Chain) -> bool:
    parts = (chain.roller_material, *(part.material for part in (chain.transfer_roller, chain.top) if part))
    return any(material in (*PLASTIC_ROLLERS, "polyacetal") for material in parts)


def is_carbon_steel(chain: Chain) -> bool:
    """Whether its plates and pins are known to be."""
    other = chain.roller_material in ("stainless", "poly_steel", "heat_resistant_plastic", "unknown")
    return not (other or chain.corrosion_class or "ss" in chain.series.split("-"))


def steel_figure(catalog: Catalog, chain: Chain, column: str, strands: int) -> float | None:
    """The `mass` or `min_tensile_strength` of plain steel chain of the same size and roller."""
    table = catalog.tables["steel-chain"]
    roller = "R" if chain.roller in ("R", "F") else "S"
    single = table.row(size=chain.size, roller=roller, strands=1)
    if single is None or not isclose(cast(float, single["pitch"]), chain.pitch, rel_tol=0.005):
        return None
    listed = table.number(column, size=chain.size, roller=roller, strands=strands)
    return listed or strands * cast(float, single[column])


def _times_steel(catalog: Catalog, chain: Chain, column: str, multiple: float) -> Sourced | None:
    plain = steel_figure(catalog, chain, column, chain.strands)
    if plain is None:
        return None
    that = "That" if multiple == 1 else f"{multiple:g} times that"
    source = f"{that} of plain steel chain of its size, in {catalog.tables['steel-chain'].source}"
    return Sourced(multiple * plain, "estimated", source)


def mass(catalog: Catalog, chain: Chain) -> Sourced | None:
    """Mass per length, with any attachments."""
    if chain.attachment:
        return _mass_with_attachments(catalog, chain, chain.attachment.added_mass, chain.attachment.spacing)
    if has_steel_transfer_rollers(chain):
        return _times_steel(catalog, chain, "mass", _STEEL_TRANSFER_ROLLERS)
    stout = "indexing" in chain.applications or is_curved(chain) or chain.series == "super"
    found = _times_steel(catalog, chain, "mass", _STOUT if stout else 1)
    return found or (_mass_by_pitch(catalog, chain) if "indexing" in chain.applications else None)


def _mass_by_pitch(catalog: Catalog, chain: Chain) -> Sourced | None:
    """For indexing chain of no standard size: from the large-roller chain of the next pitch up."""
    table = catalog.tables["steel-chain"]
    rows = [row for row in table.rows if row["roller"] == "R" and cast(float, row["pitch"]) >= chain.pitch]
    if not rows:
        return None
    source = (
        f"{_STOUT:g} times that of plain steel chain of size {rows[0]['size']} with large rollers, in {table.source}"
    )
    return Sourced(_STOUT * chain.strands * cast(float, rows[0]["mass"]), "estimated", source)


def _mass_with_attachments(catalog: Catalog, chain: Chain, each: float | None, spacing: int) -> Sourced | None:
    base = catalog.base_of(chain)
    printed = base.mass_per_length
    bare = Sourced(printed, "printed", base.source_of("mass_per_length")) if printed else mass(catalog, base)
    added = each or _heaviest_attachments(catalog).get(chain.size)
    if bare is None or added is None:
        return None
    which = "its attachments" if each else "the heaviest attachments listed for its size"
    return Sourced(bare.value + 1000 * added / (spacing * chain.pitch), "estimated", f"{bare.source}; with {which}")


@lru_cache(maxsize=8)
def _heaviest_attachments(catalog: Catalog) -> Mapping[str, float]:
    """By the size of chain that they fit."""
    masses = ((row.added_mass, number) for row in catalog.attachments for number in row.fits if row.added_mass)
    return {catalog.chains[number].size: added for added, number in sorted(masses)}


@per_chain
def tensile_strength(catalog: Catalog, chain: Chain) -> Sourced | None:
    """Minimum tensile strength, which is never more than the chain's own average."""
    if not is_carbon_steel(chain):
        return None
    bs_attachment = chain.size.endswith("B") and "drive" not in chain.applications
    weakened = bs_attachment or is_curved(chain) or "hp" in chain.series.split("-")
    found = _times_steel(catalog, chain, "min_tensile_strength", _WEAKENED if weakened else 1)
    average = chain.average_tensile_strength
    return None if found and average and average < found.value else found


def temperature_range(chain: Chain | None) -> tuple[float, float, str]:
    """The range that any such chain stands, and which chain that is. One that is not named may have plastic parts."""
    if chain is None or has_plastic_parts(chain):
        return *_PLASTIC_RANGE, "The range of chain with plastic rollers, in the Tsubaki Lambda Chain catalog"
    return *_METAL_RANGE, "The normal range that any metal chain stands"


def roller_load(catalog: Catalog, size_pitch: float, large: bool) -> Sourced | None:
    """The lowest printed for this size and roller, or else for the next smaller. The pitch is the single pitch's."""
    table = catalog.tables["lowest-roller-load"]
    rows = [row for row in table.rows if cast(float, row["pitch"]) <= size_pitch * 1.01]
    roller = "R" if large and any(row["R"] for row in rows) else "S"
    loads = [row[roller] for row in rows if row[roller]]
    source = f"The lowest for its size and roller in any material, in {table.source}"
    return Sourced(cast(float, loads[-1]), "estimated", source) if loads else None


@per_chain
def transfer_roller_load(catalog: Catalog, chain: Chain) -> Sourced | None:
    """For a steel top or outboard roller: the load of the plastic one of its size, or else of the next smaller."""
    kind = chain.transfer_roller.kind if chain.transfer_roller else None
    plastic = [
        (each.pitch, -roller.allowable_load, each.part_number)
        for each in catalog.for_application("free_flow")
        if (roller := each.transfer_roller) and roller.allowable_load and roller.material == "plastic"
        if (roller.kind, each.form) == (kind, chain.form) and each.pitch <= chain.pitch
    ]
    if not (plastic and has_steel_transfer_rollers(chain)):
        return None
    _, load, number = max(plastic)
    source = catalog.chains[number].source_of("transfer_roller.allowable_load")
    return Sourced(-load, "estimated", f"That of the plastic roller of {number}, in {source}")
