"""A sprocket to cut: its outline and bore at full size, with nothing else that a laser would follow."""

from dataclasses import dataclass
from html import escape

from ...catalog import sprocket_forms
from ...catalog.answers.computed_sprocket import ComputedSprocket, compute_sprocket
from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...problems import ImpossibleGeometry, InvalidInput, MissingData, OutOfRange
from ...worksheet import at_most
from ..text import one_line
from .canvas import INK
from .tooth_outline import Edge, outline

FEWEST_TEETH, MOST_TEETH = 8, 150
"""The counts that the stock lists span."""


@dataclass(frozen=True, slots=True)
class Profile:
    sprocket: ComputedSprocket
    edges: list[Edge]
    bore: float | None
    source: str


def profile_of(catalog: Catalog, chain: Chain, teeth: int, bore: float | None) -> Profile:
    """Raises a Refusal where no true outline exists."""
    if chain.leaf:
        raise InvalidInput(f"{chain.part_number} is leaf chain, which runs over sheaves: it has no sprocket.", "/chain")
    if not (form := sprocket_forms.tooth_form(catalog, chain)):
        only = "Only single-pitch ANSI and ISO B series sprockets are drawn."
        raise MissingData(f"No source gives the tooth form of sprockets for {chain.part_number}. {only}", "/chain")
    sprocket = compute_sprocket(catalog, chain, chain.pitch, teeth)
    roller, root = sprocket_forms.roller_diameter(catalog, chain), sprocket.root_diameter
    if roller is None or root is None:
        raise MissingData(f"No source gives the roller diameter of {chain.part_number}, which sets the form.", "/chain")
    if not FEWEST_TEETH <= teeth <= MOST_TEETH:
        raise OutOfRange(f"Tooth forms are drawn for {FEWEST_TEETH} to {MOST_TEETH} teeth.", "/teeth")
    edges = outline(form, teeth, sprocket.pitch_diameter, sprocket.outside_diameter, roller.value)
    # A seat is a little larger than its roller, so it is cut a little below the root diameter.
    bottom = sprocket.pitch_diameter - 2 * edges[0].radius
    if bore is not None and at_most(bottom, bore):
        detail = f"A bore of {bore:g} mm would break into the teeth, whose gaps reach a diameter of {bottom:.2f} mm."
        raise ImpossibleGeometry(detail, "/bore")
    return Profile(sprocket, edges, bore, sprocket_forms.FORM_SOURCES[form])


def profile_svg(profile: Profile) -> str:
    """One user unit is a millimeter. The outline is symmetric about the x axis, so SVG's downward y changes nothing."""
    sprocket = profile.sprocket
    side = round(1.04 * sprocket.outside_diameter, 2)
    title = f"Sprocket for {sprocket.chain}, {sprocket.teeth} teeth"
    path = " ".join((f"M {_xy(profile.edges[0].start)}", *map(_command, profile.edges), "Z"))
    bore = f'<circle id="bore" cx="0" cy="0" r="{profile.bore / 2:.5f}"/>\n' if profile.bore else ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{side:g}mm" height="{side:g}mm" '
        f'viewBox="{-side / 2:g} {-side / 2:g} {side:g} {side:g}" role="img" fill="none" stroke="{INK}" '
        f'stroke-width="{min(side / 400, sprocket.pitch / 16):.3f}" stroke-linejoin="round">\n'
        f"<title>{escape(one_line(title))}</title>\n<desc>{escape(one_line(_description(profile)))}</desc>\n"
        f'<path id="outline" d="{path}"/>\n{bore}</svg>\n'
    )


def _description(profile: Profile) -> str:
    sprocket = profile.sprocket
    text = f"{profile.source}. Pitch diameter {sprocket.pitch_diameter:.2f} mm."
    if profile.bore and sprocket.max_bore and profile.bore > sprocket.max_bore:
        text += f" The bore is over the {sprocket.max_bore_basis} largest, {sprocket.max_bore:.1f} mm."
    return text


def _xy(point: complex) -> str:
    return f"{point.real:.5f},{point.imag:.5f}"


def _command(edge: Edge) -> str:
    if edge.center is None:
        return f"L {_xy(edge.end)}"
    return f"A {edge.radius:.5f},{edge.radius:.5f} 0 0 {edge.counterclockwise:d} {_xy(edge.end)}"
