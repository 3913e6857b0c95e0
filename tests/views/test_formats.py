"""Asking for a format, and the caller's text in each."""

import pytest
from ezdxf import decode_dxf_unicode

from app.api.application import create_app
from app.operations import OPERATIONS
from app.settings import Settings
from tests.support.api import Api, pointers, problem
from tests.views.reading import dxf, html, placed, svg, words

BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8"
AWKWARD = [
    "<script>alert(1)</script>",
    "\"><b x='1'> &amp; ]]> </title></svg>",
    "{{ 7 * 7 }} {% raw %} %s {0}",
    "Zoë, 混合機, 50%%d \\P ^J",
]


def accepting(api, accept, operation="drives/length", **query):
    return api.post(f"/v1/{operation}", json=OPERATIONS[operation].example, headers={"accept": accept}, params=query)


def dxf_texts(response):
    return [decode_dxf_unicode(each.dxf.text) for each in dxf(response).modelspace().query("TEXT")]


@pytest.mark.parametrize("operation", OPERATIONS)
def test_accept_gives_the_same_sheet_as_the_query(api, document, operation):
    response = accepting(api, "text/html", operation)
    assert words(html(response).find(".//h1")) == OPERATIONS[operation].title
    assert response.text == document(operation, "HTML").text
    assert response.headers["vary"] == "Accept, Accept-Encoding"


@pytest.mark.parametrize(
    ("accept", "media_type"),
    [
        (BROWSER, "text/html"),
        ("TEXT/HTML; charset=utf-8", "text/html"),
        ("image/svg+xml", "image/svg+xml"),
        ("image/vnd.dxf", "image/vnd.dxf"),
        ("*/*", "application/json"),
        ("application/json, text/html", "application/json"),
        ("application/json;q=0.5, text/html", "text/html"),
        ("text/html;q=0", "application/json"),
        ("text/html;q=much", "application/json"),
        ("text/plain", "application/json"),
        ("text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2", "application/json"),
    ],
)
def test_negotiation(api, accept, media_type):
    assert accepting(api, accept).headers["content-type"].partition(";")[0] == media_type


def test_the_query_outranks_accept(api):
    assert accepting(api, BROWSER, format="json").json()["result"]["links"] == 56


@pytest.mark.parametrize(("operation", "format"), [("conveyors/tension", "dxf"), ("drives/length", "pdf")])
def test_a_format_that_is_lacking_is_refused_with_the_choices(document, operation, format):
    refusal = problem(document(operation, format), 422)
    assert pointers(refusal) == ["/format"]
    assert "'svg'" in refusal["detail"]


def test_so_is_one_that_accept_asks_for(api):
    assert "image/svg+xml" in problem(accepting(api, "image/vnd.dxf", "lifts/tension"), 422)["detail"]
    assert accepting(api, "image/vnd.dxf, */*;q=0.1", "lifts/tension").json()["passed"] is True


@pytest.mark.parametrize("format", ["html", "svg", "dxf"])
@pytest.mark.parametrize("changes", [{"chain": "RS61"}, {"center_distance": 220}, {"center_distance": "20 mm"}])
def test_a_refusal_is_the_same_problem_in_every_format(document, format, changes):
    assert problem(document("drives/length", format, changes), 422) == document("drives/length", "json", changes).json()


@pytest.mark.parametrize("format", ["svg", "dxf"])
def test_with_no_candidate_there_is_no_drive_to_draw(document, format):
    assert "No chain passes" in problem(document("drives/selection", format, {"power": "9000 kW"}), 422)["detail"]


def test_a_slow_drive_needs_its_second_sprocket_for_a_dxf(document):
    assert pointers(problem(document("slow-drives/selection", "dxf"), 422)) == ["/driven_teeth", "/center_distance"]


@pytest.mark.parametrize("field", ["title", "project", "author"])
@pytest.mark.parametrize("text", AWKWARD)
def test_the_heading_stays_text(document, field, text):
    for format, read in (("html", html), ("svg", svg)):
        plain, given = (document("drives/length", format, **{field: each}) for each in ("Plain", text))
        assert text in [words(each) for each in read(given).iter()]
        assert [(each.tag, each.keys()) for each in read(given).iter()] == [
            (each.tag, each.keys()) for each in read(plain).iter()
        ]
    response = document("drives/length", "dxf", **{field: text})
    assert text in dxf_texts(response)
    assert "%%" not in response.text
    assert response.headers["content-disposition"] == 'attachment; filename="drives-length.dxf"'


def test_control_characters_become_spaces(document):
    title = "Mixer\r\n  0\r\nEOF\x00\x1b\u202e\uffff 2"
    assert words(html(document("drives/length", "html", title=title)).find(".//h1")) == "Mixer 0 EOF 2"
    assert "Mixer 0 EOF 2" in words(svg(document("drives/length", "svg", title=title)))
    assert "Mixer 0 EOF 2" in dxf_texts(document("drives/length", "dxf", title=title))


@pytest.mark.parametrize("format", ["html", "svg", "dxf"])
def test_the_heading_may_be_in_the_body(document, format):
    heading = dict(zip(("title", "project", "author"), AWKWARD, strict=False))
    response = document("drives/length", format, heading)
    assert (response.status_code, response.text) == (200, document("drives/length", format, **heading).text)


@pytest.mark.parametrize(("format", "title"), [("html", 7), ("html", "x" * 201), ("html", "Other"), ("json", "Mixer")])
def test_a_heading_in_the_body_is_refused_if_bad_conflicting_or_for_json(document, format, title):
    assert pointers(problem(document("drives/length", format, {"title": title}, title="Mixer"), 422)) == ["/title"]


def test_a_heading_has_a_limit(document):
    assert pointers(problem(document("drives/length", "html", title="x" * 201), 422)) == ["/title"]


def test_a_sprocket_name_stays_text(document):
    name = "<i>&\"'"
    changes = {"sprockets": [placed(17, 0j, name=name), placed(17, 500 + 0j, name="estimated")], "adjustable": None}
    page = html(document("drives/layout", "html", changes))
    assert {name, "estimated"} <= {words(cell) for cell in page.iter("td")}
    assert page.find(".//i") is None
    assert f"1 {name}" in words(svg(document("drives/layout", "svg", changes)))
    assert f"{name}: 17T" in dxf_texts(document("drives/layout", "dxf", changes))


def test_documents_are_the_same_under_a_prefix(api, catalog, document):
    body = OPERATIONS["drives/length"].example
    with Api(create_app(Settings(), catalog), root_path="/chain") as prefixed:
        for format in ("html", "svg", "dxf"):
            response = prefixed.post("/chain/v1/drives/length", json=body, params={"format": format})
            assert (response.status_code, response.text) == (200, document("drives/length", format).text)
        chart = "/v1/chains/RS60/rating-chart"
        assert words(svg(prefixed.get(f"/chain{chart}"))) == words(svg(api.get(chart)))
