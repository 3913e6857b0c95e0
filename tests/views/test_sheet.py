"""The calculation sheet holds all that the JSON answer does, and states its verdict plainly."""

import re
from base64 import b64encode
from hashlib import sha256

import pytest

from app import __version__
from app.operations import OPERATIONS
from tests.support.steps import evaluated
from tests.views.reading import html, of_class, section, words

EVERY = pytest.mark.parametrize("operation", OPERATIONS)
ESTIMATED = {"teeth": 17, "speed": "12 m/min", "motor": None, "drive": None}
NUMBER = re.compile(r"[\d.]+(?:e-\d+)?")


def says(text, sentence):
    """Whether `text` holds the sentence, with any words in place of a field's name or a route."""
    parts = re.split(r"[\w.]+_\w+|(?:drive|motor)\.\w+|(?:POST )?/v1/[\w/-]+", sentence)
    return re.search(".{3,40}".join(map(re.escape, parts)), text)


def series_of(operation):
    return OPERATIONS[operation].example.get("series", ["rs"])


def verdict(page):
    return words(of_class(page, "verdict")[0])


def listed(element):
    return {words(each.find("dt")): words(each.find("dd")) for each in element.iterfind(".//dl/div")}


@EVERY
@pytest.mark.parametrize("units", ["si", "us", "gravimetric"])
def test_every_step_shows_its_working_value_and_source(document, operation, units):
    steps = document(operation, "json", units=units, explain=True).json()["steps"]
    rows = of_class(html(document(operation, "html", units=units)), "step")
    assert len(rows) == len(steps) > 0
    for row, step in zip(rows, steps, strict=True):
        text, value = words(row), step["value"]
        assert step["description"] in text
        assert step["role"] == "given" or says(text, step["source"])
        if step["formula"]:
            formula, working = (words(each) for each in of_class(row, "working")[0])
            assert formula == f"{step['symbol']} = {step['formula']}".replace("_other", "′")
            assert NUMBER.split(working) == NUMBER.split(f"= {step['substituted']}")
            # A reviewer with a calculator gets the step's value from the rounded figures.
            assert evaluated(working[2:]) == pytest.approx(evaluated(step["substituted"]), rel=0.012, abs=1e-6)
        number, unit = re.fullmatch(r"([-\d.]+) ?(.*)", words(of_class(row, "value")[0].find("strong"))).groups()
        expected = value if isinstance(value, dict) else {"value": value, "unit": ""}
        assert (float(number), unit) == (
            pytest.approx(expected["value"], rel=0.005),
            expected["unit"].replace("deg", "°"),
        )


@EVERY
def test_every_check_warning_and_version_is_shown(document, operation):
    answer, page = document(operation, "json").json(), html(document(operation, "html"))
    text = words(page.find("body"))
    for line in (*answer["checks"], *answer["warnings"]):
        assert says(text, line["message"])
    shares = [each["utilization"] for each in answer["checks"] if each["utilization"] is not None]
    bars = [float(words(cell).removesuffix("%")) for cell in page.iterfind(".//td[svg]")]
    assert bars == pytest.approx([100 * share for share in shares], abs=0.051)
    block = listed(page.find(".//header"))
    assert (block["Software"], block["Catalog"]) == (f"Pitchline {__version__}", answer["catalog_version"])
    if operation != "wear/inspection":
        assert section(page, "Drawing").find("figure/svg") is not None
    assert not re.search(r"\bNone\b(?!\.| given)|\bnan\b|[{}]", text)


@EVERY
def test_the_page_is_self_contained(document, operation):
    response = document(operation, "html")
    page = html(response)
    assert not {"script", "img", "iframe", "object", "a", "image", "use"} & {each.tag for each in page.iter()}
    assert [each.get("href") for each in page.iter() if {"href", "src"} & each.attrib.keys()] == ["data:,"]
    (style,) = (each.text for each in page.iter("style"))
    assert not re.search(r"url\(|@import", style)
    # The policy admits that one style sheet by its hash, so a style attribute would be dropped.
    assert b64encode(sha256(style.encode()).digest()).decode() in response.headers["content-security-policy"]
    assert page.find(".//*[@style]") is None


def test_inputs_and_assumptions_are_told_apart(document):
    page = html(document("conveyors/tension", "html"))
    inputs, assumptions = listed(section(page, "Inputs")), words(section(page, "Assumptions"))
    assert (inputs["Level length"], inputs["Load"], inputs["Chains"]) == ("10 m", "400 kg", "2")
    assert "Drive efficiency" in assumptions
    assert "Lubricated" in assumptions
    assert "Lubricated" not in inputs


def test_a_converted_step_also_shows_the_figure_that_the_formula_gave(document):
    rows = of_class(html(document("drives/length", "html", units="us")), "step")
    # 56 links of 3/4 in.
    assert any(words(of_class(row, "value")[0]) == "1066.8 mm 42 in" for row in rows)


@pytest.mark.parametrize(
    ("operation", "changes", "expected"),
    [
        ("drives/rating", {}, "Calculated No check applies."),
        ("conveyors/tension", {}, "✓ Passes Met: allowable load, attachment load, roller load."),
        ("conveyors/tension", {"load": "9 t"}, "✗ Fails Not met: allowable load"),
        ("slow-drives/tension", {"chain": None, "pitch": "1.5 in"}, "? Not verified Could not be checked: allowable"),
        ("drives/selection", {"power": "9000 kW"}, "✗ Fails No chain passes every check."),
    ],
)
def test_verdict(document, operation, changes, expected):
    assert verdict(html(document(operation, "html", changes))).startswith(expected)


def test_a_narrow_failure_does_not_read_as_100_percent(document):
    # The example's design tension is 0.478854 kN.
    page = html(document("conveyors/tension", "html", {"allowable_load": "0.4788 kN"}))
    (row,) = of_class(section(page, "Checks"), "fail")
    assert words(row).endswith("100.1 %")


def test_estimated_figures_stand_out(document):
    page = html(document("lifts/tension", "html", ESTIMATED | {"chain": "RS140"}))
    assert "▲ 2 estimated figures" in verdict(page)
    marked = [words(row) for row in of_class(section(page, "Calculation"), "estimated")]
    assert [("Teeth factor" in row, "Speed factor" in row) for row in marked] == [(True, False), (False, True)]
    assert listed(section(page, "Results"))["Teeth factor"] == "1.27 ▲ estimated"


def test_printed_and_given_figures_are_not_marked(document):
    given = ESTIMATED | {"teeth_factor": 1.25, "speed_factor": 1.03}
    for changes in ({"drive": None}, given):
        assert of_class(html(document("lifts/tension", "html", changes | {"chain": "RS120"})), "flag") == []


@pytest.mark.parametrize("operation", [name for name in OPERATIONS if name.endswith("/selection")])
def test_a_selection_names_every_chain_that_it_weighed(document, operation):
    result, page = document(operation, "json").json()["result"], html(document(operation, "html"))
    assert f"{result['candidates'][0]['chain']} meets" in verdict(page)
    candidates = words(section(page, "Candidates, best first"))
    for chain in (*(each["chain"] for each in result["candidates"]), *result.get("more_candidates", ())):
        assert chain in candidates
    rejected = words(section(page, "Rejected chains")) if result["rejected"] else ""
    assert [each["chain"] for each in result["rejected"] if each["chain"] not in rejected] == []


@pytest.mark.parametrize("operation", [name for name in OPERATIONS if name.endswith("/selection")])
def test_a_selection_with_no_candidate_has_a_sheet(document, operation):
    page = html(document(operation, "html", {"temperature": "900 °C", "series": series_of(operation)}))
    assert verdict(page).startswith("✗ Fails No chain passes every check.")
    assert "Temperature" in words(section(page, "Rejected chains"))


def test_each_candidate_is_marked_with_its_own_warnings(document):
    candidates = document("lifts/selection", "json").json()["result"]["candidates"]
    table = section(html(document("lifts/selection", "html")), "Candidates, best first")
    key = dict(each.split(" ", 1) for each in words(table.find("p")).removeprefix("Warnings: ")[:-1].split(", "))
    assert key["▲"] == "estimated"
    for row, candidate in zip(table.iterfind(".//tbody/tr"), candidates, strict=True):
        marked = {key[mark].replace(" ", "_") for mark in words(row[-1]).strip("—").split()}
        assert marked == {each["code"] for each in candidate["warnings"]}


def test_a_trains_sheet_gives_each_stage_and_names_the_other_trains(document):
    result, page = document("drives/train", "json").json()["result"], html(document("drives/train", "html"))
    assert [words(each) for each in page.iter("h3")] == ["Stage 1", "Stage 2"]
    for train in result["alternatives"]:
        for stage in train["stages"]:
            assert f"{stage['chain']}, {stage['driver_teeth']} to {stage['driven_teeth']} teeth" in words(page)
    assert len(result["alternatives"]) == 2
