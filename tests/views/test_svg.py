"""Drawings, measured as one would measure a print."""

import re
from itertools import combinations, pairwise

import pytest

from app.views.drawings import DRAWINGS
from app.views.drawings.canvas import CHAIN, Box, text_width
from tests.views.reading import LOOPS, center, loop_in, point, points, svg, words


def path_of(level=None, run=None, rise=None):
    lengths = {"level_length": level, "incline_run": run, "rise": rise}
    return {name: None if length is None else f"{length} m" for name, length in lengths.items()}


OUTLINES = {
    "long-level": ("conveyors/tension", path_of(200, 0.3, 0.1)),
    "tall": ("conveyors/tension", path_of(0.3, 0.2, 30)),
    "vertical-leg": ("conveyors/tension", path_of(5, 0, 3)),
    "vertical": ("conveyors/tension", path_of(rise=6) | {"reversing": True}),
    "short-queue": ("top-chain-conveyors/tension", {"accumulating_length": "0.1 m"}),
    "all-queue": ("top-chain-conveyors/tension", {"accumulating_length": "12 m"}),
    "bare-lift": ("lifts/tension", {"motor": None, "drive": None}),
    "no-candidate": ("lifts/selection", {"mass": "90 t", "motor": None}),
    **{f"wrap-{wrap}": ("lifts/back-tension", {"wrap_angle": f"{wrap} deg"}) for wrap in (30, 90, 180, 270)},
}
ALL = {name: (name, {}) for name in DRAWINGS} | LOOPS | OUTLINES


def label_box(text):
    size = float(text.get("font-size", 13))
    width = text_width(text.text, size)
    shift = {"start": 0.5, "middle": 0, "end": -0.5}[text.get("text-anchor", "start")]
    return Box(complex(float(text.get("x")) + shift * width, float(text.get("y")) - 0.35 * size), width, size)


def centerline(drawing):
    """A conveyor's corners, from tail to head."""
    return points(next(each for each in drawing.iter("polyline") if each.get("stroke") == CHAIN))


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(("operation", "changes"), ALL.values(), ids=ALL)
def test_labels_are_on_the_page_and_clear_of_each_other(document, operation, changes, units):
    drawing = svg(document(operation, "svg", changes, units=units, title="Wide " * 40))
    boxes = [(text.text, label_box(text)) for text in drawing.iter("text")]
    for text, box in boxes:
        assert box.width / 2 <= box.center.real <= float(drawing.get("width")) - box.width / 2, text
        assert box.height / 2 <= box.center.imag <= float(drawing.get("height")) - box.height / 2, text
    assert [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.meets(other)] == []


@pytest.mark.parametrize(("operation", "changes"), LOOPS.values(), ids=LOOPS)
def test_sprockets_and_chain_share_one_scale(document, operation, changes):
    wheels, _, _ = loop_in(document(operation, "json", changes).json())
    drawing = svg(document(operation, "svg", changes))
    circles = [each for each in drawing.iter("circle") if each.get("stroke-dasharray")]
    scale = abs(center(circles[1]) - center(circles[0])) / abs(wheels[1][0] - wheels[0][0])
    on_page = [center(circles[0]) + ((at - wheels[0][0]) * scale).conjugate() for at, *_ in wheels]
    assert [center(each) for each in circles] == pytest.approx(on_page, abs=0.2)
    radii = [diameter / 2 * scale for _, diameter, *_ in wheels]
    assert [float(each.get("r")) for each in circles] == pytest.approx(radii, abs=0.05)
    # Each wrap is two arcs on its pitch circle, which bulge away from its center.
    arcs = re.findall(r"([-\d.]+,[-\d.]+) (?=A\S+ 0 0 ([01]) ([-\d.]+,[-\d.]+))", drawing.find("path").get("d"))
    assert len(arcs) == 2 * len(wheels)
    for index, (start, clockwise, end) in enumerate(arcs):
        a, b = (point(each) - on_page[index // 2] for each in (start, end))
        assert (abs(a), abs(b)) == pytest.approx((radii[index // 2],) * 2, abs=0.2)
        assert ((b / a).imag > 0) == (clockwise == "1")


def test_a_drive_shows_its_dimensions_and_a_pin_for_each_link(document):
    drawing = svg(document("drives/length", "svg"))
    centers = document("drives/length", "json").json()["result"]["center_distance"]["value"]
    # 19.05 mm / sin 12° and / sin 4°.
    for label in ("56 links", "Pitch diameter 91.625 mm", "Pitch diameter 273.09 mm", f"Center distance {centers} mm"):
        assert label in words(drawing)
    assert sum(each.get("stroke") == CHAIN for each in drawing.iter("circle")) == 56
    assert "56 links of 0.75 in pitch, 42 in long" in words(svg(document("drives/length", "svg", units="us")))


@pytest.mark.parametrize(
    ("lengths", "legs", "labels"),
    [
        (path_of(level=10), [10], ["Level length 10 m"]),
        (path_of(rise=6), [6j], ["Rise 6 m"]),
        (path_of(run=4, rise=3), [4 + 3j], ["Incline run 4 m, at 36.9°", "Rise 3 m"]),
        (path_of(10, 4, 3), [10, 4 + 3j], ["Level length 10 m", "Incline run 4 m, at 36.9°", "Rise 3 m"]),
        (path_of(5, 0, 3), [5, 3j], ["Level length 5 m", "Rise 3 m"]),
    ],
)
def test_a_conveyor_has_its_shape_and_lengths(document, lengths, legs, labels):
    drawing = svg(document("conveyors/tension", "svg", lengths))
    drawn = [(end - start).conjugate() for start, end in pairwise(centerline(drawing))]
    assert drawn == pytest.approx([leg * abs(drawn[0] / legs[0]) for leg in legs], abs=0.05)
    for label in (*labels, "Lengths are to scale"):
        assert label in words(drawing)


def test_an_enlarged_length_is_declared(document):
    assert "Not to scale" in words(svg(document("conveyors/tension", "svg", path_of(200, 0.3, 0.1))))


@pytest.mark.parametrize(
    ("operation", "labels"),
    [
        ("free-flow-conveyors/tension", ["Conveying 6 m, with 20 kg/m", "Accumulating 4 m, with 50 kg/m"]),
        ("top-chain-conveyors/tension", ["Conveying 8 m", "Accumulating 4 m", "Length 12 m"]),
        ("indexing-conveyors/tension", ["Feed 254 mm", "Level length 3 m"]),
        ("shuttles/tension", ["Carriage 5000 kg", "Center distance 12 m"]),
        ("lifts/tension", ["2 chains of SUPER120-1", "Load 3000 kg", "6.2 m/min", "Pitch diameter 171.2 mm"]),
        ("lifts/back-tension", ["Wrap 120°", "Engaged teeth 4"]),
    ],
)
def test_an_outline_carries_its_figures(document, operation, labels):
    text = words(svg(document(operation, "svg")))
    assert [label for label in labels if label not in text] == []


@pytest.mark.parametrize(
    ("changes", "cautions"),
    [
        ({}, []),
        ({"mass": "9 t"}, ["Fails. Not met: allowable load, tensile strength."]),
        ({"chain": None, "pitch": "1.5 in"}, ["Not verified. Could not be checked: allowable load."]),
        ({"teeth": 17}, ["The calculation uses an estimated figure: see its sheet."]),
    ],
)
def test_a_drawing_on_its_own_warns_of_a_failure_or_an_estimate(document, changes, cautions):
    drawing = svg(
        document(
            "lifts/tension",
            "svg",
            {"chain": "RS140", "motor": None, "drive": None, "acceleration": "1 m/s²", "connecting_link": "F"}
            | changes,
        )
    )
    assert [each.text for each in drawing.iterfind("text[@font-weight='bold'][@fill]")] == cautions
