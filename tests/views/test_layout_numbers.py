"""Wherever a person reads of a layout's sprockets they count from 1, and the JSON's indexes from 0."""

import json
import re

import pytest

from tests.views.reading import center, dxf, html, placed, svg, words

TRIANGLE = [placed(20, 0j), placed(20, 600 + 0j), placed(20, 300 + 60j, side="outside")]
ADJUSTED = {"chain": "RS40", "sprockets": TRIANGLE, "adjustable": {"sprocket": 2, "direction": "-90 deg"}}


def test_the_json_keeps_its_indexes_and_its_sentences_and_steps_count_from_1(document):
    answer = document("drives/layout", "json", ADJUSTED, explain=True).json()
    assert answer["result"]["adjustment"]["sprocket"] == 2
    assert [(each["from_sprocket"], each["to_sprocket"]) for each in answer["result"]["spans"]] == [
        (0, 1),
        (1, 2),
        (2, 0),
    ]
    steps = {step["symbol"]: step["description"] for step in answer["steps"]}
    assert (steps["z1"], steps["t"]) == ("Teeth of sprocket 1", "Travel of sprocket 3")
    assert (steps["S3"], steps["θ3′"]) == ("Span from a = 3 to b = 1: length", "Wrap on sprocket 3")
    assert {"k1", "w1", "ze1", "x3′", "y3′"} <= steps.keys()
    assert [symbol for symbol in steps if re.search(r"\D0′?$", symbol)] == []


def test_the_drawing_and_the_dxf_count_from_1(document):
    drawing = svg(document("drives/layout", "svg", ADJUSTED))
    assert [each.text for each in drawing.iter("text") if each.get("font-weight") and each.text.isdecimal()] == list(
        "123"
    )
    assert "Sprocket 3 is shown adjusted" in words(drawing)
    texts = {each.dxf.text for each in dxf(document("drives/layout", "dxf", ADJUSTED)).modelspace().query("TEXT")}
    assert {"1: 20T", "2: 20T", "3: 20T"} <= texts


@pytest.mark.parametrize("sprocket", [2, "2"])
def test_the_sheet_counts_from_1(document, sprocket):
    changes = ADJUSTED | {"adjustable": {"sprocket": sprocket, "direction": "-90 deg"}}
    page = html(document("drives/layout", "html", changes))
    assert re.findall(r"(?i)adjust\w+:? sprocket ?(\d)", words(page.find("body"))) == ["3", "3"]
    spans = next(table for table in page.iter("table") if "From sprocket" in words(table))
    rows = [[words(cell) for cell in row][:3] for row in spans.iterfind(".//tbody/tr")]
    assert rows == [["1", "1", "2"], ["2", "2", "3"], ["3", "3", "1"]]


def test_the_drawing_says_where_its_sprockets_are_and_where_they_were_given(document):
    drawing = svg(document("drives/layout", "svg", ADJUSTED, units="us"))
    scene = json.loads(drawing.find("g[@data-scene]").get("data-scene"))
    given = [complex(*each["given"]) for each in scene["sprockets"]]
    assert given == pytest.approx([0, 600, 300 + 60j], abs=1e-5)
    drawn = [
        complex(*scene["origin"]) + scene["scale"] * complex(*each["drawn"]).conjugate() for each in scene["sprockets"]
    ]
    assert drawn == pytest.approx(
        [center(each) for each in drawing.iter("circle") if each.get("stroke-dasharray")], abs=0.01
    )
