import csv
import io

import pytest

from app.operations import OPERATIONS
from app.views.bill import has_bill
from tests.support.api import pointers

LENGTH = {"chain": "RS80", "driver_teeth": 17, "driven_teeth": 51, "links": 116}


def brief(bill):
    return [(line["kind"], line["part_number"], line["quantity"]) for line in bill]


def document(api, operation, body, **query):
    return api.post("/v1/documents", json={"operation": operation, "input": body, "format": "csv"}, params=query)


def rows(response):
    assert response.headers["content-type"].startswith("text/csv")
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


def test_a_drives_bill(api):
    bill = api.result("drives/length", LENGTH)["bill"]
    assert brief(bill) == [("chain", "RS80-1", 1), ("connecting_link", "RS80-1-JL", 1), *[("sprocket", None, 1)] * 2]
    assert (bill[0]["links"], bill[0]["length"]["value"]) == (116, 2946.4)
    assert bill[0]["mass"]["value"] == pytest.approx(2.9464 * 1.79 * 1.48816, rel=2e-3)
    assert [line["teeth"] for line in bill[2:]] == [17, 51]


@pytest.mark.parametrize(("chain", "number"), [("RS80", "RS80-1-OL"), ("ANSI80", None), ("RS80-LMD-1", None)])
def test_only_an_odd_count_has_an_offset_link_and_no_number_is_invented(api, chain, number):
    body = LENGTH | {"chain": chain, "offset_link": True}
    assert ("offset_link", number, 1) in brief(api.result("drives/length", body | {"links": 117})["bill"])
    assert "offset_link" not in [line["kind"] for line in api.result("drives/length", body)["bill"]]


def test_a_mass_that_is_a_stand_in_says_so(api):
    line = api.result("drives/length", LENGTH | {"chain": "RS40-2"})["bill"][0]
    assert (line["mass"]["value"], line["mass_basis"]) == (pytest.approx(1.2 * 116 * 0.0127), "estimated")
    assert api.result("drives/length", LENGTH | {"chain": "520"})["bill"][0]["mass"] is None


def test_chains_side_by_side_and_a_press_fit_link(api):
    body = OPERATIONS["slow-drives/tension"].example | {"chains": 2, "connecting_link": "F"}
    bill = api.result("slow-drives/tension", body)["bill"]
    assert brief(bill) == [("chain", "RS120-1", 2), ("connecting_link", None, 2), *[("sprocket", None, 2)] * 2]


def test_a_conveyor_has_two_sprockets_a_chain_with_any_listed_number(api):
    body = OPERATIONS["free-flow-conveyors/tension"].example | {"chain": "RF2040VRP-LMC", "teeth": 10, "chains": 2}
    result = api.result("free-flow-conveyors/tension", body)
    assert brief(result["bill"])[::2] == [("chain", "RF2040VRP-LMC", 2), ("sprocket", "RF2040VRP-10T-SC", 4)]
    assert result["bill"][0]["links"] == result["shaft"]["links"]


@pytest.mark.parametrize("name", [name for name, operation in OPERATIONS.items() if has_bill(operation)])
def test_the_csv_is_the_answers_bill(api, name):
    body = OPERATIONS[name].example | ({"teeth": 12} if "conveyors" in name else {})
    body |= {"driven_teeth": 38} if "slow" in name else {}
    result = api.result(name, body, units="us")
    bill = result.get("candidates", [result])[0]["bill"]
    lines = rows(document(api, name, body, units="us"))
    assert [(row["kind"], row["part_number"] or None, int(row["quantity"])) for row in lines] == brief(bill)
    assert float(lines[0]["length (in)"]) == bill[0]["length"]["value"]


def test_the_csv_keeps_text_as_text_and_states_a_failure(api):
    places = [{"teeth": 9, "x": "0 m", "y": "0 m", "name": 'a;=1+1,"'}, {"teeth": 90, "x": "2 m", "y": "0 m"}]
    lines = rows(document(api, "drives/layout", {"chain": "RS80", "sprockets": places}))
    assert "a;'=1+1" in lines[2]["description"]
    assert {row["verdict"] for row in lines} == {"fail"}


@pytest.mark.parametrize(
    ("name", "change", "pointer"),
    [
        ("drives/length", {"chain": None, "pitch": "19.05 mm"}, "/input/chain"),
        ("conveyors/tension", {"teeth": None}, "/input/teeth"),
        ("drives/selection", {"power": "9000 kW"}, "/format"),
        ("lifts/tension", {}, "/format"),
    ],
)
def test_with_no_bill_the_csv_is_refused(api, name, change, pointer):
    response = document(api, name, OPERATIONS[name].example | change)
    assert (response.status_code, pointers(response.json())) == (422, [pointer])
