"""Fit a chain around two sprockets: links, true center distance, diameters, wraps, and the layout checks."""

from dataclasses import dataclass

from ...catalog.records import Chain
from ...fields.types import Angle, Length, Pitch
from ...formulas import geometry
from ...problems import ImpossibleGeometry
from ...sizing.bill import BillLine, SprocketOrder
from ...sizing.sprockets import check_large_sprocket, check_ratio
from ...sizing.tips import Tips
from ...units import ANGLE
from ...worksheet import Checks, Warnings, Worksheet
from ...worksheet.numerals import least
from .long_span import warn_if_long

MIN_WRAP = 120.0  # deg; Diamond Chain FAQ


@dataclass(slots=True)
class Sprocket:
    """One sprocket of a drive."""

    teeth: int
    """Its teeth."""
    pitch_diameter: Length
    """Diameter of the circle through the chain's pins."""
    outside_diameter: Length
    """Diameter over the teeth."""
    wrap_angle: Angle
    """Arc that the chain covers, at the true center distance."""
    max_outside_diameter: Length | None = None
    """For B series, the greatest that ISO allows, which every clearance uses."""

    @property
    def envelope(self) -> float:
        return self.max_outside_diameter or self.outside_diameter


@dataclass(slots=True)
class ShorterChain:
    """The next shorter chain."""

    links: int
    """Its links."""
    center_distance: Length
    """Its true center distance."""


@dataclass(slots=True)
class FittedChain:
    """A chain around two sprockets."""

    chain: str | None
    """The chain's canonical part number, if one was named."""
    pitch: Pitch
    """The chain's pitch."""
    exact_links: float
    """Length in pitches before rounding."""
    links: int
    """Links to order."""
    center_distance: Length
    """True center distance for that many links."""
    chain_length: Length
    """Length of the chain."""
    ratio: float
    """Teeth of the large sprocket over teeth of the small."""
    shorter: ShorterChain | None
    """The next shorter chain; null if it would not fit."""
    driver: Sprocket
    """The driving sprocket."""
    driven: Sprocket
    """The driven sprocket."""
    bill: list[BillLine] | None = None
    """What to order; null if no chain is named."""


def both_sprockets(z1: int, z2: int) -> tuple[SprocketOrder, SprocketOrder]:
    return SprocketOrder("Driver sprocket", z1), SprocketOrder("Driven sprocket", z2)


def link_step(ws: Worksheet, chain: Chain | None, offset_link: bool) -> int:
    """1 if the chain may have an odd count, and otherwise 2."""
    if offset_link and chain and "one_pitch" not in chain.offset_links:
        ws.warn(
            Warnings.NO_OFFSET_LINK,
            f"No one-pitch offset link is listed for {chain.part_number}, so the count is even.",
        )
        return 2
    return 1 if offset_link else 2


def warn_if_odd(ws: Worksheet, links: int) -> None:
    if links % 2:
        ws.warn(
            Warnings.OFFSET_LINK,
            "An odd count needs an offset link, which leaves 80 % of a rating and 65 % of an allowable load.",
        )


def fit_chain(
    ws: Worksheet,
    chain: Chain | None,
    tips: Tips,
    z1: int,
    z2: int,
    step: int,
    *,
    center_distance: float | None = None,
    links: int = 0,
    reach: float = 0.0,
) -> FittedChain:
    """Fit a chain at `center_distance`, or else of `links`, in steps of `step` links. z1 is the driver's teeth.

    The sprockets may overlap by up to `reach` at the distance asked for, so long as they clear at the true one.
    """
    p = tips.pitch
    d1 = ws.compute(geometry.pitch_diameter, p, z1, symbol="d1", description="Driver pitch diameter")
    d2 = ws.compute(geometry.pitch_diameter, p, z2, symbol="d2", description="Driven pitch diameter")
    outside1, greatest1 = tips.work(ws, z1, d1, "Do1", "Driver outside diameter")
    outside2, greatest2 = tips.work(ws, z2, d2, "Do2", "Driven outside diameter")
    touching = ws.compute(geometry.touching_distance, greatest1 or outside1, greatest2 or outside2)
    links_at_touching = geometry.exact_links(p, z1, z2, touching)

    if center_distance is None:
        if links <= links_at_touching:
            fewest = step * (int(links_at_touching / step) + 1)
            raise ImpossibleGeometry(f"{links} links are too few: these sprockets need at least {fewest}.", "/links")
        exact = float(ws.given("Lx", "Links asked for", links))
    elif center_distance <= touching - reach:
        detail = f"The sprockets would touch: the center distance must be more than {least(touching)} mm."
        raise ImpossibleGeometry(detail, "/center_distance")
    else:
        exact = ws.compute(geometry.exact_links, p, z1, z2, center_distance)

    count = ws.compute(geometry.whole_links, exact, step)
    if count <= links_at_touching:
        detail = f"At {count} links the sprockets would touch: move them further apart than {least(touching)} mm."
        raise ImpossibleGeometry(detail, "/center_distance")
    centers = ws.compute(geometry.center_distance, p, z1, z2, count)
    length = ws.compute(geometry.chain_length, p, count)
    wrap1 = ws.compute(geometry.wrap_angle, d1, d2, centers, symbol="θ1", description="Driver wrap angle")
    wrap2 = ws.compute(geometry.wrap_angle, d2, d1, centers, symbol="θ2", description="Driven wrap angle")
    ratio = ws.compute(geometry.speed_ratio, z1, z2)
    shorter = _shorter(ws, p, z1, z2, count - step) if count - step > links_at_touching else None

    ws.check_at_least(
        Checks.WRAP_ANGLE, "The wrap on the small sprocket must be at least 120°.", min(wrap1, wrap2), MIN_WRAP, ANGLE
    )
    check_ratio(ws, ratio)
    check_large_sprocket(ws, max(z1, z2))
    warn_if_long(ws, centers, p)
    warn_if_odd(ws, count)
    driver, driven = Sprocket(z1, d1, outside1, wrap1, greatest1), Sprocket(z2, d2, outside2, wrap2, greatest2)
    return FittedChain(
        chain.part_number if chain else None, p, exact, count, centers, length, ratio, shorter, driver, driven
    )


def _shorter(ws: Worksheet, p: float, z1: int, z2: int, links: int) -> ShorterChain:
    description = "Center distance of the next shorter chain"
    return ShorterChain(
        links, ws.compute(geometry.center_distance, p, z1, z2, links, symbol="C′", description=description)
    )
