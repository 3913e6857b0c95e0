"""Sentences and figures are written for people: short numbers, and fields by their labels."""

import re
from itertools import cycle

import pytest

from app.formulas.formula import FORMULAS
from app.operations import OPERATIONS
from tests.support.prose import long_decimals, raw_names, seeded_requests
from tests.views.reading import html, of_class, section, words

GRAVITY = "9.80665"
CONSTANTS = {GRAVITY, *(each for formula in FORMULAS.values() for each in re.findall(r"\d+\.\d+", formula.text))}


def message_of(answer, code):
    return next(each["message"] for each in answer["checks"] + answer["warnings"] if each["code"] == code)


NEEDS_DIGITS = re.compile(r"(?<=ceil\()\d+\.0\d+|[.\d]+ - [.\d]+")
"""Just over a whole number that is rounded up, or the two figures of a difference."""


def test_no_sheet_holds_a_raw_name_or_a_long_decimal(api, catalog):
    sheets = 0
    for (name, body), units in zip(seeded_requests(catalog, 8, 1), cycle(["si", "us", "gravimetric"])):
        response = api.post(f"/v1/{name}", json=body, params={"format": "html", "units": units})
        if response.is_error:
            assert long_decimals(response.json()["detail"], body) == [], (name, body)
            continue
        sheets += 1
        page = html(response).find("body")
        for figure in page.iter("figure"):
            figure.clear()
        text = NEEDS_DIGITS.sub("", " ".join(page.itertext()))
        assert (raw_names(text), {*long_decimals(text, body)} - CONSTANTS) == ([], set()), (name, body, units)
    assert sheets > 60


def test_a_sentence_is_rounded_and_its_figure_is_not(api, document):
    answer = api.answer("lifts/tension", OPERATIONS["lifts/tension"].example)
    (jam,) = (each for each in answer["warnings"] if each["code"] == "jam_overload")
    assert ("pulls 65.8 kN" in jam["message"], jam["value"]["value"]) == (True, 65.7799)
    text = words(html(document("lifts/tension", "html")))
    assert ("pulls 65.8 kN" in text, "65.78" in text, "65.7799" in text) == (True, False, False)


def test_a_value_and_its_limit_never_look_equal(document):
    # The example's design tension is 0.478854 kN.
    changes = {"allowable_load": "0.479 kN"}
    message = message_of(document("conveyors/tension", "json", changes).json(), "allowable_load")
    assert re.findall(r"[\d.]+ kN", message) == ["0.4789 kN", "0.479 kN"]
    results = words(section(html(document("conveyors/tension", "html", changes)), "Results"))
    assert "0.4789 kN" in results


@pytest.mark.parametrize(("typed", "shown"), [("2.34567 kN", "2.34567 kN"), ("2345.67 N", "2.34567 kN")])
def test_a_stated_figure_keeps_its_digits(document, typed, shown):
    changes = {"allowable_load": typed}
    assert shown in message_of(document("conveyors/tension", "json", changes).json(), "allowable_load")
    assert shown in words(section(html(document("conveyors/tension", "html", changes)), "Inputs"))


@pytest.mark.parametrize("teeth", range(30, 40))
def test_a_bound_in_a_refusal_passes_when_it_is_typed(document, teeth):
    changes = {"driven_teeth": teeth, "center_distance": "20 mm"}
    (bound,) = re.findall(r"\d+ mm", document("drives/length", "json", changes).json()["detail"])
    assert document("drives/length", "json", changes | {"center_distance": bound}).is_success


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    ("field", "code", "column"), [("max_length", "overall", 2), ("driver_shaft", "Driver bore", 3)]
)
def test_a_failed_checks_bound_passes_when_it_is_typed(document, units, field, code, column):
    for teeth in range(15, 19):
        changes = {"driver_teeth": teeth, "driver_shaft": None, "max_length": None}
        page = html(document("drives/check", "html", changes | {field: "200 mm"}, units=units))
        (row,) = (each for each in of_class(section(page, "Checks"), "fail") if code.lower() in words(each).lower())
        assert document("drives/check", "json", changes | {field: words(row[column])}).json()["passed"]


def test_the_sheet_names_a_field_by_its_label_and_the_json_by_its_name(document):
    changes = {"chain": None, "pitch": "1.5 in"}
    assert "Give allowable_load." in message_of(
        document("slow-drives/tension", "json", changes).json(), "allowable_load"
    )
    assert "Give allowable load" in words(
        of_class(html(document("slow-drives/tension", "html", changes)), "verdict")[0]
    )


@pytest.mark.parametrize("name", ["max_length", "my_idler 1.23456", "drive.end /v1/drives/check"])
def test_a_callers_text_is_left_as_it_is(document, name):
    sprockets = [dict(each) for each in OPERATIONS["drives/layout"].example["sprockets"]]
    sprockets[1]["name"] = name
    page = html(document("drives/layout", "html", {"sprockets": sprockets}, title=name))
    for part in ("Inputs", "Checks", "Results", "Calculation"):
        assert name in words(section(page, part)), part
    assert words(page.find(".//h1")) == name
