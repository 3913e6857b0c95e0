"""A sprocket's outline, held to geometry that owes nothing to how it was built."""

import re
from cmath import phase, rect
from itertools import pairwise
from math import cos, degrees, pi, radians, sin, tan

import pytest

from app.catalog.sprocket_forms import roller_diameter, tooth_form
from app.problems import ImpossibleGeometry
from app.views.drawings.sprocket import profile_of
from app.views.drawings.tooth_outline import Edge, outline
from tests.support.api import pointers, problem
from tests.views.reading import dxf, point, svg

ANSI = ["25", "35", "41", "40", "50", "60", "80", "100", "120", "140", "160", "180", "200", "240"]
ISO = ["05B", "06B", "08B", "10B", "12B", "16B", "20B", "24B", "28B", "32B", "40B", "48B"]
SIZES = [*(f"ANSI{size}-1" for size in ANSI), "RS40-LMD-1", "RSD120(H)-2", *ISO]
CLOSE = 1e-5


def draw(api, chain, teeth, headers=None, **query):
    return api.get("/v1/sprockets/drawing", params={"chain": chain, "teeth": teeth, **query}, headers=headers)


def along(edge, steps=8):
    if edge.center is None:
        return [edge.start + (edge.end - edge.start) * step / steps for step in range(steps)]
    sweep = phase((edge.end - edge.center) / (edge.start - edge.center))
    return [edge.center + (edge.start - edge.center) * rect(1, sweep * step / steps) for step in range(steps)]


def heading(edge, at):
    forward = edge.end - edge.start
    if edge.center is not None:
        forward = (at - edge.center) * (1j if edge.counterclockwise else -1j)
    return forward / abs(forward)


def assert_is_a_sprocket(edges, pitch, roller, teeth):
    assert max(abs(one.end - other.start) for one, other in pairwise([*edges, edges[0]])) < CLOSE
    each, left_over = divmod(len(edges), teeth)
    step = rect(1, 2 * pi / teeth)
    assert left_over == 0
    for one, other in zip(edges, edges[each:], strict=False):
        assert abs(one.start * step - other.start) < CLOSE
        assert abs(one.radius - other.radius) < CLOSE

    # Every tooth is the same, so one stands for all. An outline that only ever advances around the origin, and goes
    # around once, cannot cross itself.
    points = [at for edge in edges[:each] for at in along(edge)] + [edges[each].start]
    advances = [phase(other / one) for one, other in pairwise(points)]
    assert min(advances) > 0
    assert sum(advances) == pytest.approx(2 * pi / teeth, abs=CLOSE)

    # Rollers one pitch apart lie in the gaps: clear of the metal, but by no more than the seat's allowance.
    middle = pitch / 2 / sin(pi / teeth)
    assert 0 < min(abs(at - middle) for at in points) - roller / 2 < 0.005 * roller + 0.07 * roller ** (1 / 3)
    assert max(map(abs, points)) > middle

    # A roller swings out of its gap, about its seated neighbor, without striking the tooth between them.
    swing = [middle * step + (middle - middle * step) * rect(1, radians(angle)) for angle in range(0, 60, 6)]
    assert abs(swing[-1]) > middle
    assert min(abs(at - center) for at in points for center in swing) > roller / 2


def read(response):
    """The DXF's outline by ezdxf, in the file's order, with each arc run onward from the edge before it."""
    edges = []
    for entity in dxf(response).modelspace().query('*[layer=="OUTLINE"]'):
        if entity.dxftype() == "LINE":
            edges.append(Edge(*(complex(at.x, at.y) for at in (entity.dxf.start, entity.dxf.end))))
            continue
        assert 0 < (entity.dxf.end_angle - entity.dxf.start_angle) % 360 < 180
        start, end, center = (complex(at.x, at.y) for at in (entity.start_point, entity.end_point, entity.dxf.center))
        edges.append(Edge(start, end, center) if phase(end / start) > 0 else Edge(end, start, center))
    return edges


def test_the_sizes_here_are_all_that_can_be_drawn(catalog):
    def size(chain):
        roller = roller_diameter(catalog, chain)
        return tooth_form(catalog, chain), chain.pitch, roller and roller.value

    assert {each for each in map(size, catalog.chains.values()) if all(each)} == {
        size(catalog.resolve(number)) for number in SIZES
    }


@pytest.mark.parametrize("number", SIZES)
def test_it_closes_never_crosses_itself_and_seats_every_roller(api, catalog, number):
    chain = catalog.resolve(number)
    roller = roller_diameter(catalog, chain).value
    for teeth in range(8, 151):
        assert_is_a_sprocket(profile_of(catalog, chain, teeth, None).edges, chain.pitch, roller, teeth)
    for teeth in (9, 17, 120):
        assert_is_a_sprocket(read(draw(api, number, teeth, format="dxf")), chain.pitch, roller, teeth)


def test_the_iso_form_is_the_middle_of_its_range(api):
    seat, flank, tip, *_ = read(draw(api, "12B", 17, format="dxf"))
    # Seating radius 6.095 to 6.254; flank radius 27.52 to 45.29; seating angle 114.71° to 134.71°.
    assert [seat.radius, flank.radius, 2 * tip.radius] == pytest.approx([6.174, 36.40, 112.14], abs=0.005)
    assert degrees(phase((seat.start - seat.center) / (seat.end - seat.center))) == pytest.approx(124.71, abs=0.005)
    assert heading(seat, seat.end) == pytest.approx(heading(flank, flank.start), abs=CLOSE)


def test_the_ansi_form_has_its_curves_and_they_are_tangent(api):
    *side, tip = read(draw(api, "RS80", 20, format="dxf"))[:5]
    # d1 = 15.88 mm; A = 38°; B = 15.2°.
    topping = 15.88 * (0.8 * cos(radians(15.2)) + 1.4 * cos(radians(13.8)) - 1.3025) - 0.0381
    assert [edge.radius for edge in side] == pytest.approx([8.0178, 20.7218, 0, topping], abs=1e-4)
    assert side[1].center - side[0].center == pytest.approx(rect(0.8 * 15.88, radians(-52)), abs=CLOSE)
    assert 2 * tip.radius == pytest.approx(25.4 * (0.6 + 1 / tan(radians(9))))
    for one, other in pairwise(side):
        assert heading(one, one.end) == pytest.approx(heading(other, other.start), abs=CLOSE)


def test_a_tooth_too_thin_to_reach_the_tip_circle_ends_in_a_point():
    edges = outline("ansi", 20, 25.4 / sin(pi / 20), 185, 15.88)
    assert len(edges) == 7 * 20
    assert_is_a_sprocket(edges, 25.4, 15.88, 20)


@pytest.mark.parametrize(("form", "roller"), [("iso", 24.5), ("iso", 40), ("ansi", 24.5), ("ansi", 2)])
def test_a_companys_roller_that_leaves_no_tooth_is_refused(form, roller):
    with pytest.raises(ImpossibleGeometry):
        outline(form, 20, 25.4 / sin(pi / 20), 175, roller)


def test_the_dxf_holds_only_what_is_cut(api):
    response = draw(api, "12b", 17, bore="1 in", format="DXF")
    document = dxf(response)
    (bore,) = document.modelspace().query('*[layer!="OUTLINE"]')
    assert (bore.dxftype(), bore.dxf.radius, bore.dxf.center, document.header["$INSUNITS"]) == (
        "CIRCLE",
        12.7,
        (0, 0),
        4,
    )
    assert response.headers["content-disposition"] == 'attachment; filename="sprocket-12B-1-17T.dxf"'
    assert draw(api, "12B", 17, {"accept": "image/vnd.dxf"}, bore="1 in").content == response.content


@pytest.mark.parametrize("chain", ["12B", "RS60"])
def test_the_svg_is_the_same_outline_at_full_size(api, chain):
    response = draw(api, chain, 17, bore="70 mm")
    root = svg(response)
    left, top, width, height = map(float, root.get("viewBox").split())
    assert (root.get("width"), left, top) == (f"{width:g}mm", -width / 2, -height / 2)
    assert float(root.find("{*}circle").get("r")) == 35
    assert "The bore is over" in response.text
    (path,) = root.findall("{*}path")
    start, *commands, close = (each.split() for each in re.split(r" (?=[ALZ])", path.get("d")))
    assert (close, point(start[1])) == (["Z"], point(commands[-1][-1]))
    for words, edge in zip(commands, read(draw(api, chain, 17, format="dxf")), strict=True):
        assert point(words[-1]) == pytest.approx(edge.end, abs=1e-4)
        if edge.center is not None:
            assert (point(words[1]).real, int(words[4])) == pytest.approx(
                (edge.radius, int(edge.counterclockwise)), abs=1e-4
            )


@pytest.mark.parametrize(
    ("chain", "teeth", "bore", "kind", "field"),
    [
        ("C2040", 17, "20 mm", "missing-data", "/chain"),
        ("RF2060R-LMC", 17, "20 mm", "missing-data", "/chain"),
        ("520", 17, "20 mm", "missing-data", "/chain"),
        ("04B", 17, "5 mm", "missing-data", "/chain"),
        ("BL634", 17, "20 mm", "invalid-input", "/chain"),
        ("12B", 7, "20 mm", "out-of-range", "/teeth"),
        ("12B", 151, "20 mm", "out-of-range", "/teeth"),
        ("12B", 17, "91.4 mm", "impossible-geometry", "/bore"),
        ("12B", 17, "25", "invalid-input", "/bore"),
    ],
)
def test_refusals(api, chain, teeth, bore, kind, field):
    refusal = problem(draw(api, chain, teeth, bore=bore), 422)
    assert (refusal["type"], pointers(refusal)) == (f"/problems/{kind}", [field])
