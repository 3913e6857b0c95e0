"""POST /v1/documents."""

import pytest

from app.api.documents import offer
from app.operations import OPERATIONS
from tests.support.api import pointers, problem

LENGTH = OPERATIONS["drives/length"].example
HEADING = {"title": "Förderer <2>", "project": "Line 2", "author": "A. Smith"}


def ask(api, query=None, headers=None, **changes):
    body = {"operation": "drives/length", "input": LENGTH} | changes
    return api.post("/v1/documents", json=body, params=query, headers=headers)


@pytest.mark.parametrize("name", OPERATIONS)
def test_it_gives_what_the_calculations_own_route_gives(api, name):
    operation, query = OPERATIONS[name], HEADING | {"units": "us"}
    for format in {"html", "svg", "dxf"} & set(offer(operation)[1]):
        own = api.post(f"/v1/{name}", json=operation.example, params=query | {"format": format})
        response = ask(api, query, operation=name, input=operation.example, format=format)
        assert response.status_code == own.status_code
        if own.is_success:
            assert response.content == own.content
            for header in ("content-type", "content-security-policy"):
                assert response.headers.get(header) == own.headers.get(header)
            assert (
                response.headers["content-disposition"] == f'attachment; filename="{name.replace("/", "-")}.{format}"'
            )


def test_the_sheet_is_the_default_and_accept_does_not_choose(api):
    assert ask(api, headers={"accept": "application/json"}).text == ask(api, format="HTML").raise_for_status().text


def test_a_client_that_accepts_only_bytes_gets_that_type(api):
    response = ask(api, headers={"accept": "application/octet-stream"}, format="svg")
    assert response.headers["content-type"] == "application/octet-stream"
    assert response.content == ask(api, format="svg").content


@pytest.mark.parametrize("name", ["/v1/drives/length", "Drives/Length/"])
def test_the_operation_is_spelled_as_in_a_batch(api, name):
    assert ask(api, operation=name).text == ask(api).raise_for_status().text


def test_the_heading_may_be_in_the_query_the_body_or_the_input(api):
    sheet = ask(api, HEADING).text
    assert "Förderer &lt;2&gt;" in sheet
    assert ask(api, **HEADING).text == ask(api, input=LENGTH | HEADING).text == sheet


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"input": LENGTH | {"driver_teeth": 2, "colour": "red"}}, ["/input/driver_teeth", "/input/colour"]),
        ({"input": LENGTH | {"chain": "RS61"}}, ["/input/chain"]),
        ({"input": LENGTH | {"center_distance": "20 mm"}}, ["/input/center_distance"]),
        ({"input": LENGTH | {"format": "svg"}}, ["/input/format"]),
        ({"input": LENGTH | {"title": "One"}, "title": "Another"}, ["/input/title"]),
        ({"input": [LENGTH]}, ["/input"]),
        ({"input": None}, ["/input"]),
        ({"title": "x" * 201}, ["/title"]),
        ({"operation": "chains/RS60"}, ["/operation"]),
        ({"format": "json"}, ["/format"]),
        ({"operation": "lifts/tension", "format": "dxf"}, ["/format"]),
    ],
)
def test_a_fault_points_into_the_request(api, changes, expected):
    assert pointers(problem(ask(api, **changes), 422)) == expected


def test_with_no_drive_to_draw_the_fault_is_the_formats(api):
    hopeless = OPERATIONS["drives/selection"].example | {"power": "90000 kW"}
    assert pointers(problem(ask(api, operation="drives/selection", input=hopeless, format="svg"), 422)) == ["/format"]


def test_a_misspelled_operation_gets_a_suggestion(api):
    assert problem(ask(api, operation="drive/lenght"), 422)["suggestions"] == ["drives/length"]
