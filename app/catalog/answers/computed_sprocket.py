"""The figures of a sprocket for any chain or pitch."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from ...fields.types import Length
from ...formulas import tooth_forms
from ...formulas.formula import FORMULAS
from ...formulas.geometry import outside_diameter, pitch_diameter
from ...formulas.hubs import largest_bore, largest_hub
from .. import sprocket_forms
from ..index import Catalog
from ..records import Chain
from ..sprocket_forms import Cited, ToothForm

BoreBasis = Literal["printed", "estimated"]


@dataclass(frozen=True, slots=True, kw_only=True)
class ComputedSprocket:
    """A sprocket's figures, from its chain or pitch and its teeth. One that no source gives is null."""

    chain: str | None
    """Canonical number of the chain, if one was given."""
    pitch: Length
    """Chain pitch."""
    teeth: int
    """Sprocket teeth."""
    tooth_form: ToothForm | None
    """`iso` for B series chain, or `ansi`."""
    pitch_diameter: Length
    """p / sin(180°/z)."""
    outside_diameter: Length
    """For B series chain, the middle of ISO's range of tip diameters. Otherwise p x (0.6 + cot(180°/z))."""
    max_outside_diameter: Length | None
    """For B series chain, the greatest tip diameter that ISO allows. Leave room for this one."""
    root_diameter: Length | None
    """The pitch diameter less the roller's."""
    tooth_width: Length | None
    """Width of one row of teeth."""
    stock: bool | None
    """Whether a maker lists it as stock; null where no list was found for this size and these strands."""
    max_bore: Length | None
    """Largest bore: the stock sprocket's for B series chain, and an estimate for ANSI chain."""
    max_bore_basis: BoreBasis | None
    """How far to trust `max_bore`."""
    source: str
    """Where the formulas of the pitch and outside diameters are from."""
    figure_sources: Mapping[str, str]
    """Where each of the other figures is from, by field."""
    cautions: tuple[str, ...]
    """What to know before using them."""


def compute_sprocket(catalog: Catalog, chain: Chain | None, pitch: float, teeth: int) -> ComputedSprocket:
    d = pitch_diameter(pitch, teeth)
    form = sprocket_forms.tooth_form(catalog, chain) if chain else None
    roller = sprocket_forms.roller_diameter(catalog, chain) if chain else None
    width = sprocket_forms.tooth_width(catalog, chain) if chain else None
    stock = sprocket_forms.stock_teeth(catalog, chain) if chain else None
    bore, basis = _max_bore(catalog, chain, form, teeth)
    iso = sprocket_forms.iso_roller(catalog, chain)
    source = FORMULAS[pitch_diameter].source
    cited = {"root_diameter": roller, "tooth_width": width, "stock": stock, "max_bore": bore}
    return ComputedSprocket(
        chain=chain.part_number if chain else None,
        pitch=pitch,
        teeth=teeth,
        tooth_form=form,
        pitch_diameter=d,
        outside_diameter=(
            tooth_forms.iso_tip_diameter(d, pitch, teeth, iso.value) if iso else outside_diameter(pitch, teeth)
        ),
        max_outside_diameter=tooth_forms.iso_greatest_tip_diameter(d, pitch, iso.value) if iso else None,
        root_diameter=tooth_forms.root_diameter(d, roller.value) if roller else None,
        tooth_width=width.value if width else None,
        stock=teeth in stock.counts if stock else None,
        max_bore=bore.value if bore else None,
        max_bore_basis=basis,
        source=tooth_forms.ISO_FORM if iso else source,
        figure_sources={name: figure.source for name, figure in cited.items() if figure},
        cautions=tuple(_cautions(chain, teeth, form == "ansi" or iso is not None, basis)) if chain else (),
    )


def _max_bore(
    catalog: Catalog, chain: Chain | None, form: ToothForm | None, teeth: int
) -> tuple[Cited, BoreBasis] | tuple[None, None]:
    if chain and (printed := sprocket_forms.stock_bore(catalog, chain, teeth)):
        return printed, "printed"
    # The estimate is of a hub that clears plain plates, which covers, rollers and attachments can stand beyond.
    if chain and form == "ansi" and not (chain.top or chain.transfer_roller or chain.attachment):
        return Cited(largest_bore(largest_hub(chain.pitch, teeth)), FORMULAS[largest_bore].source), "estimated"
    return None, None


def _cautions(chain: Chain, teeth: int, own_tip: bool, bore: BoreBasis | None) -> Iterator[str]:
    if chain.min_teeth and teeth < chain.min_teeth:
        yield f"{chain.part_number} needs sprockets of {chain.min_teeth} teeth or more."
    if chain.form != "single_pitch":
        yield "The teeth are those that engage the chain, one to a pitch."
    if not own_tip:
        yield "The outside diameter is that of the ANSI single-pitch tooth form; this chain's sprockets can differ."
    if bore == "estimated":
        yield "The largest bore is estimated from the largest hub that clears the chain. Stock can be far smaller."
