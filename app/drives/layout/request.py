"""The request of a layout, and the ways in which it may name the adjustable sprocket."""

from typing import Annotated, Any, Literal
from unicodedata import category

from pydantic import BeforeValidator, Field, model_validator

from ...fields.types import Coordinate, Direction, Links, Model, PartNumber, Pitch, Teeth, any_case, example
from ...formulas.degrees import atan2
from ...problems import InvalidInput

Side = Literal["inside", "outside"]
Role = Literal["driver", "driven", "idler"]
Order = Literal["counterclockwise", "clockwise"]

_LONGEST_NAME = 40
_JOINERS = "\u00ad\u200c\u200d"  # The soft hyphen, and the joiners that Persian and Indic words are spelled with.
_HEADINGS = {"right": 0, "x": 0, "+x": 0, "horizontal": 0, "left": 180, "-x": 180}
_HEADINGS |= {"up": 90, "y": 90, "+y": 90, "vertical": 90, "down": 270, "-y": 270}


def _as_angle(raw: Any) -> object:
    """A direction given as a word or as a vector, as an angle."""
    match raw:
        case str() if (word := raw.strip().lower()) in _HEADINGS:
            return {"value": _HEADINGS[word], "unit": "deg"}
        case [x, y] | {"x": x, "y": y} if len(raw) == 2:
            if not all(type(part) in (int, float) and abs(part) < 1e9 for part in (x, y)) or x == y == 0:
                raise ValueError("must be an angle such as '90 deg', or a vector of two bare numbers, not both zero")
            return {"value": atan2(y, x), "unit": "deg"}
    return raw


def _is_printable(text: str) -> bool:
    """Python counts only the ASCII space as printable, but a no-break or ideographic one is as good."""
    return all(char.isprintable() or category(char) == "Zs" or char in _JOINERS for char in text[:_LONGEST_NAME])


def _index_or_name(raw: object) -> object:
    if type(raw) is int or (isinstance(raw, str) and _is_printable(raw)):
        return raw
    raise ValueError("must be a sprocket's index or name")


def _printable(raw: object) -> object:
    if isinstance(raw, str) and not _is_printable(raw):
        raise ValueError("must not hold control characters")
    return raw


def _nested(data: Any, key: str) -> Any:
    """`data` with a plain `adjustable`, which stands for its `key`, and a `direction` beside it, as one object."""
    if not isinstance(data, dict) or (plain := data.get("adjustable")) is None:
        return data
    rest = dict(data)
    if plain is False:
        del rest["adjustable"]
    elif not isinstance(plain, dict) or plain.keys() in ({"value", "unit"}, {"x", "y"}):
        slide = rest["adjustable"] = {} if plain is True else {key: plain}
        if "direction" in rest and "direction" not in slide:
            slide["direction"] = rest.pop("direction")
    return rest


class Slide(Model):
    """The line along which a sprocket can move."""

    direction: Annotated[Direction, BeforeValidator(_as_angle)]
    """Angle of the line, counterclockwise from the x axis: 90 deg is up. The sprocket may move either way along it."""


class AdjustableSprocket(Slide):
    """The sprocket that takes up the slack."""

    sprocket: Annotated[int | str, BeforeValidator(_index_or_name)]
    """Its index in `sprockets`, counted from 0, or its name."""


class PlacedSprocket(Model):
    """A sprocket and where its shaft is."""

    teeth: Teeth
    """Its teeth."""
    x: Coordinate
    """Position of its center, to the right."""
    y: Coordinate
    """Position of its center, upward."""
    side: Annotated[Side, any_case(Side)] = "inside"
    """Whether it is inside the loop of chain, or presses on it from outside."""
    name: Annotated[str, Field(min_length=1, max_length=_LONGEST_NAME), BeforeValidator(_printable)] | None = None
    """What messages and drawings call it."""
    role: Annotated[Role, any_case(Role)] | None = None
    """A `driver` or `driven` sprocket must have 120° of wrap; an `idler` need not."""
    adjustable: Slide | None = None
    """Makes this the adjustable sprocket, in place of the request's own `adjustable`."""

    @model_validator(mode="before")
    @classmethod
    def _nest_direction(cls, data: Any) -> Any:
        return _nested(data, "direction")


class LayoutRequest(Model):
    """Sprockets, in the order in which the chain meets them."""

    model_config = example(
        chain="RS50",
        sprockets=[
            {"name": "Motor", "teeth": 19, "x": "0 mm", "y": "0 mm", "role": "driver"},
            {"name": "Drum", "teeth": 38, "x": "600 mm", "y": "0 mm", "role": "driven"},
            {"name": "Feeder", "teeth": 25, "x": "330 mm", "y": "420 mm", "role": "driven"},
            {"name": "Tensioner", "teeth": 17, "x": "190 mm", "y": "220 mm", "side": "outside"},
        ],
        adjustable={"sprocket": "Tensioner", "direction": "-45 deg"},
    )

    chain: PartNumber | None = None
    """Part number, in any spelling. Give this or `pitch`."""
    pitch: Pitch | None = None
    """Pitch, for a chain that the catalog lacks."""
    sprockets: Annotated[tuple[PlacedSprocket, ...], Field(min_length=2, max_length=20)]
    """From 2 to 20 sprockets, in the order in which the chain meets them, clockwise or counterclockwise."""
    adjustable: AdjustableSprocket | None = None
    """The sprocket to move until the chain is taut, and its direction."""
    offset_link: bool = False
    """Whether the chain may hold a one-pitch offset link, and so have an odd count."""
    links: Links | None = None
    """The count for the adjustable sprocket to take up, in place of the next one that fits."""
    order: Annotated[Order, any_case(Order)] | None = None
    """Which way around the loop `sprockets` runs. Left out, it is found from the positions."""

    @model_validator(mode="before")
    @classmethod
    def _nest_sprocket(cls, data: Any) -> Any:
        return _nested(data, "sprocket")


def labels_of(request: LayoutRequest) -> list[str]:
    """What messages call each sprocket. People count from 1; only the JSON's indexes count from 0."""
    names = [each.name for each in request.sprockets]
    for index, name in enumerate(names):
        if name and names.index(name) < index:
            raise InvalidInput(f"Two sprockets have the name {name!r}.", f"/sprockets/{index}/name")
    return [f"sprocket {number}" + (f" ({name})" if name else "") for number, name in enumerate(names, 1)]


def slide_of(request: LayoutRequest) -> tuple[int, float, str] | None:
    """The adjustable sprocket's index and direction, and the pointer to the field that names it."""
    slides = [
        (index, each.adjustable.direction, f"/sprockets/{index}/adjustable")
        for index, each in enumerate(request.sprockets)
        if each.adjustable
    ]
    if request.adjustable:
        slides.append((_index(request, request.adjustable.sprocket), request.adjustable.direction, "/adjustable"))
    if len(slides) > 1:
        raise InvalidInput("Name only one sprocket as adjustable, once.", *(pointer for *_, pointer in slides))
    if not slides and request.links is not None:
        raise InvalidInput("links needs an adjustable sprocket to take it up.", "/links", "/adjustable")
    return slides[0] if slides else None


def _index(request: LayoutRequest, sprocket: int | str) -> int:
    names = [each.name for each in request.sprockets]
    indexes = [str(index) for index in range(len(names))]
    if isinstance(sprocket, str) and sprocket in names:
        return names.index(sprocket)
    if str(sprocket) in indexes:
        return int(sprocket)
    choices = "".join(f", or {name!r}" for name in names if name)
    raise InvalidInput(
        f"adjustable.sprocket must be an index from 0 to {indexes[-1]}{choices}.", "/adjustable/sprocket"
    )
