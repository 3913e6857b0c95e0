"""What leaving a field out of a request is taken to mean, where no figure of the method shows it."""

from ..fields.stated import stated
from ..fields.types import Model
from ..worksheet import Worksheet

LEFT_OUT = "Left out of the request"
"""The section of these steps."""

_TAKEN_AS = {
    "chain": "The caller's figures describe the chain",
    "motor": "No motor starts or stops it harder than the cases that were worked",
    "acceleration": "Nothing starts or stops it harder than its motor or cam",
    "prime_mover": "An electric motor drives it",
    "substance": "Nothing corrosive reaches the chain",
    "abrasives": "No grit reaches the chain",
    "lube_free": "The chain may be lubricated",
    "offset_link": "The chain holds no offset link",
    "connecting_link": "The connecting link is one that suits the use",
    "max_length": "The drive has all the space that it needs",
    "driver_shaft": "The driving shaft fits its sprocket",
    "driven_shaft": "The driven shaft fits its sprocket",
    "driven_teeth": "The large sprocket, the wrap and the span are the caller's to check",
    "drive": "Any chain between the reducer and the lifting shaft is the caller's to check",
    "teeth": "Any sprockets are the caller's to check",
    "rs_sprocket": "The sprockets are made for this chain's pitch",
    "hub_diameter": "The hubs clear the chain",
    "bend_radius": "The path has no sideways curve",
    "reversing": "The conveyor runs one way",
    "support": "Chain with rollers rolls on its rail",
    "level_length": "The path has no level section",
    "incline_run": "The path has no slope: it is level or vertical",
    "item_mass": "No one item weighs more than its length of the goods",
    "attachment_spacing": "It has only the attachments that its number names, or that slats and lifted items need",
    "rise": "The path does not rise",
    "accumulating_length": "No goods wait",
    "item_width": "The tops are wider than the goods",
}
_ALSO_STATED_BY = {"incline_run": "incline_length", "rise": "angle"}


def record_left_out(ws: Worksheet, request: Model) -> None:
    """An assumed step for each such field. It has no figure, so its value is zero."""
    ws.section(LEFT_OUT)
    given = stated(request)
    for name in type(request).model_fields:
        if name in _TAKEN_AS and name not in given and _ALSO_STATED_BY.get(name) not in given:
            ws.assume(name, _TAKEN_AS[name], 0, source=f"No {name} given")
