"""Chain length, wraps and spans for a layout of sprockets and idlers."""

from collections.abc import Collection
from itertools import starmap

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...formulas import geometry, layout
from ...formulas.sources import GEOMETRY
from ...sizing import sprockets as limits
from ...sizing.bill import SprocketOrder, bill_of
from ...sizing.chain import find_chain, pitch_of
from ...sizing.tips import Tips
from ...units import ANGLE, LENGTH
from ...worksheet import Checks, Warnings, Worksheet, as_text
from ..parts.long_span import check_own_weight, warn_if_long
from ..parts.sprocket_pair import MIN_WRAP, link_step, warn_if_odd
from .path import CLOCKWISE, COUNTERCLOCKWISE, Path, Wheel, near_misses, sound_paths
from .request import LayoutRequest, PlacedSprocket, labels_of, slide_of
from .result import Adjustment, ChainLayout, Point, Span, WrappedSprocket
from .take_up import take_up

_SENSES = {
    None: (COUNTERCLOCKWISE, CLOCKWISE),
    "counterclockwise": (COUNTERCLOCKWISE,),
    "clockwise": (CLOCKWISE,),
}


def calculate(request: LayoutRequest, catalog: Catalog, ws: Worksheet) -> ChainLayout:
    """Chain layout.

    Links, wrap angles, engaged teeth and spans for 2 to 20 sprockets, with idlers inside or outside the loop. With an
    adjustable sprocket, also the position at which it takes up a whole chain.
    """
    slide = slide_of(request)
    chain = find_chain(catalog, request.chain)
    pitch = pitch_of(ws, chain, request.pitch)
    path, *others = sound_paths(pitch, _wheels(ws, request, Tips.of(catalog, chain, pitch)), _SENSES[request.order])
    if others and abs(others[0].links - path.links) > 0.001:
        message = (
            "The chain can also run the other way around these sprockets, in {value} links. This answer is for the "
            "shorter path; give order to choose."
        )
        ws.warn(Warnings.TWO_PATHS, message, others[0].links)
    ws.section("Path")
    exact = _record_path(ws, path, range(len(path.wheels)))
    links = _count(ws, request, chain, exact)
    length = ws.compute(geometry.chain_length, pitch, links)
    adjustment, slack = None, 0.0
    if slide:
        adjustment, path = _adjust(ws, path, links, *slide)
    else:
        slack = ws.compute(layout.slack, pitch, links, exact)
    sprockets = _sprockets(ws, request, path)
    _check_wraps(ws, request, path)
    _check_teeth(ws, chain, path)
    longest = max(span.length for span in path.spans)
    warn_if_long(ws, longest, pitch)
    check_own_weight(ws, catalog, chain, longest, pitch)
    warn_if_odd(ws, links)
    return ChainLayout(
        chain=chain.part_number if chain else None,
        pitch=pitch,
        exact_links=exact,
        links=links,
        chain_length=length,
        slack=slack,
        order="counterclockwise" if path.sense == COUNTERCLOCKWISE else "clockwise",
        adjustment=adjustment,
        sprockets=sprockets,
        spans=[
            Span(i, (i + 1) % len(sprockets), span.length, _point(span.start), _point(span.end))
            for i, span in enumerate(path.spans)
        ],
        bill=bill_of(ws, catalog, chain, pitch, links, starmap(_to_order, enumerate(request.sprockets, 1))),
    )


def _to_order(number: int, sprocket: PlacedSprocket) -> SprocketOrder:
    use = f"{sprocket.role or ''} sprocket {number}".strip().capitalize()
    return SprocketOrder(f"{use} ({sprocket.name})" if sprocket.name else use, sprocket.teeth)


def _point(at: complex) -> Point:
    # Rounding clears the 1e-15 that trigonometry leaves where a coordinate is zero, and adding zero its sign.
    return Point(round(at.real, 9) + 0.0, round(at.imag, 9) + 0.0)


def _wheels(ws: Worksheet, request: LayoutRequest, tips: Tips) -> list[Wheel]:
    ws.section("Sprockets")
    wheels = []
    for i, (label, each) in enumerate(zip(labels_of(request), request.sprockets, strict=True), 1):
        z = ws.given(f"z{i}", f"Teeth of {label}", each.teeth)
        x = ws.given(f"x{i}", f"Center of {label}, x", each.x, LENGTH)
        y = ws.given(f"y{i}", f"Center of {label}, y", each.y, LENGTH)
        d = ws.compute(geometry.pitch_diameter, tips.pitch, z, symbol=f"d{i}", description=f"Pitch diameter of {label}")
        outside = tips.work(ws, z, d, f"Do{i}", f"Outside diameter of {label}")
        wheels.append(Wheel(label, z, complex(x, y), 1 if each.side == "inside" else -1, d, *outside))
    return wheels


def _record_path(ws: Worksheet, path: Path, moved: Collection[int], mark: str = "") -> float:
    """Write out the spans and wraps that depend on the wheels `moved`, and return the path's links."""
    if not ws.explain:
        return path.links
    count = len(path.wheels)
    spans = sorted({i % count for index in moved for i in (index - 1, index)})
    if not mark:
        for i, wheel in enumerate(path.wheels, 1):
            description = f"Turn of the chain at {wheel.label}: 1 left, -1 right"
            ws.look_up(f"k{i}", description, path.sense * wheel.side, source=GEOMETRY, basis="modelled")
    for i in spans:
        _record_span(ws, path, i, mark)
    for i in sorted({end % count for span in spans for end in (span, span + 1)}):
        wheel, turn = path.wheels[i], (path.spans[i - 1].heading, path.spans[i].heading)
        on, tag = f"on {wheel.label}", f"{i + 1}{mark}"
        wrap = ws.compute(
            layout.wrap_between, path.sense * wheel.side, *turn, symbol=f"θ{tag}", description=f"Wrap {on}"
        )
        ws.compute(layout.wrapped_links, wheel.teeth, wrap, symbol=f"w{tag}", description=f"Links {on}")
    wrapped = [layout.wrapped_links(wheel.teeth, wrap) for wheel, wrap in zip(path.wheels, path.wraps, strict=True)]
    return ws.compute(layout.path_links, path.pitch, [span.length for span in path.spans], wrapped, symbol=f"Lx{mark}")


def _record_span(ws: Worksheet, path: Path, i: int, mark: str) -> None:
    j = (i + 1) % len(path.wheels)
    a, b, tag, name = path.wheels[i], path.wheels[j], f"{i + 1}{mark}", f"Span from a = {i + 1} to b = {j + 1}"
    ends = a.center.real, a.center.imag, b.center.real, b.center.imag
    sizes = path.sense * a.side, a.diameter, path.sense * b.side, b.diameter
    centers = ws.compute(layout.distance, *ends, symbol=f"C{tag}", description=f"{name}: center distance")
    offset = ws.compute(layout.radial_offset, *sizes, symbol=f"e{tag}", description=f"{name}: offset of the centers")
    ws.compute(layout.span_length, centers, offset, symbol=f"S{tag}", description=f"{name}: length")
    ws.compute(layout.span_heading, *ends, centers, offset, symbol=f"φ{tag}", description=f"{name}: direction")


def _count(ws: Worksheet, request: LayoutRequest, chain: Chain | None, exact: float) -> int:
    step = link_step(ws, chain, request.offset_link)
    if request.links is None:
        return ws.compute(geometry.whole_links, exact, step)
    links = ws.compute(geometry.whole_links, ws.given("La", "Links asked for", request.links), step)
    if links != request.links:
        ws.warn(
            Warnings.LINKS_ROUNDED_UP, f"{request.links} links would need an offset link, so the answer is for {links}."
        )
    return links


def _adjust(
    ws: Worksheet, path: Path, links: int, index: int, direction: float, pointer: str
) -> tuple[Adjustment, Path]:
    ws.section("Adjustment")
    wheel = path.wheels[index]
    travel, moved = take_up(path, index, direction, links, pointer)
    ws.given("α", f"Direction in which {wheel.label} slides", direction, ANGLE)
    ws.look_up("t", f"Travel of {wheel.label}", travel, LENGTH, source="Solved so that Lx′ = L", basis="modelled")
    x = ws.compute(layout.moved_x, wheel.center.real, travel, direction, symbol=f"x{index + 1}′")
    y = ws.compute(layout.moved_y, wheel.center.imag, travel, direction, symbol=f"y{index + 1}′")
    _record_path(ws, moved, [index], "′")
    at = _point(complex(x, y))
    return Adjustment(index, direction, travel, at.x, at.y), moved


def _sprockets(ws: Worksheet, request: LayoutRequest, path: Path) -> list[WrappedSprocket]:
    ws.section("Engaged teeth")
    sprockets = []
    for i, (given, wheel, wrap) in enumerate(zip(request.sprockets, path.wheels, path.wraps, strict=True), 1):
        wrapped, description = layout.wrapped_links(wheel.teeth, wrap), f"Engaged teeth of {wheel.label}"
        engaged = ws.compute(layout.whole_teeth, wrapped, symbol=f"ze{i}", description=description)
        at, diameters = _point(wheel.center), (wheel.diameter, wheel.outside_diameter)
        angle, greatest = round(wrap, 9), wheel.max_outside_diameter
        sprockets.append(
            WrappedSprocket(given.name, wheel.teeth, given.side, at.x, at.y, *diameters, angle, engaged, greatest)
        )
        if not engaged:
            ws.warn(
                Warnings.BARELY_ENGAGED,
                f"The chain wraps less than one tooth of {as_text(wheel.label)}, and may skip on it.",
            )
    return sprockets


def _check_wraps(ws: Worksheet, request: LayoutRequest, path: Path) -> None:
    loaded, unknown = [], []
    for index, (given, wheel, wrap) in enumerate(zip(request.sprockets, path.wheels, path.wraps, strict=True)):
        if given.role in ("driver", "driven") or (given.role is None and len(path.wheels) == 2):
            loaded.append((wrap, wheel.label))
        elif given.role is None and given.side == "inside" and round(wrap, 6) < MIN_WRAP:
            unknown.append(index)
    if loaded:
        wrap, label = min(loaded)
        message = f"A sprocket that carries load must have at least 120° of wrap; the least is on {as_text(label)}."
        ws.check_at_least(Checks.WRAP_ANGLE, message, wrap, MIN_WRAP, ANGLE)
    if unknown:
        named = as_text(", ".join(path.wheels[index].label for index in unknown))
        reason = f"The wrap is under 120° on {named}, which is enough only for an idler."
        ws.undecided(Checks.WRAP_ANGLE, reason, f"sprockets.{unknown[0]}.role", Warnings.LOW_WRAP)
    for span, index, _ in near_misses(path):
        message = f"In passing, {path.span_name(span)} also meshes with {path.wheels[index].label}."
        ws.warn(Warnings.SECOND_CONTACT, as_text(message))


def _check_teeth(ws: Worksheet, chain: Chain | None, path: Path) -> None:
    teeth = [wheel.teeth for wheel in path.wheels]
    if len(teeth) == 2:
        limits.check_ratio(ws, ws.compute(geometry.speed_ratio, teeth[0], teeth[1]))
    limits.check_large_sprocket(ws, max(teeth))
    limits.check_small_sprocket(ws, chain, min(teeth), limits.FEWEST_RATED)
