"""Unbranded chain: a ninth of one strand's tensile strength, or a sixth with a press-fit link."""

import pytest

from tests.support.api import failed, warned
from tests.support.by_load import near, offered, search

SLOW = {"teeth": 15, "rpm": 20, "tension": "0.1 kN", "impact": "smooth"}
LIFT = {
    "mass": "500 kg",
    "speed": "6 m/min",
    "teeth": 15,
    "impact": "smooth",
    "acceleration": "1 m/s²",
    "connecting_link": "F",
}


@pytest.mark.parametrize(
    ("route", "body", "load"),
    [
        ("slow-drives/tension", SLOW | {"chain": "#25"}, 3.4696 / 9),
        ("slow-drives/tension", SLOW | {"chain": "#80-3", "connecting_link": "F"}, 55.603 * 2.5 / 6),
        ("slow-drives/tension", SLOW | {"chain": "16B-2"}, 60 * 1.7 / 9),
        ("slow-drives/tension", SLOW | {"chain": "16B", "offset_link": True}, 60 / 9 * 0.6),
        ("lifts/tension", LIFT | {"chain": "#80"}, 55.603 / 6),
        ("lifts/tension", LIFT | {"chain": "16B"}, 60 / 6),
        (
            "conveyors/tension",
            {"chain": "C2060H", "speed": "8 m/min", "level_length": "14 m", "load": "50 kg"},
            31.271 / 9,
        ),
    ],
)
def test_the_working_load(api, route, body, load):
    answer = api.answer(route, body)
    assert (answer["passed"], answer["result"]["allowable_load"]["value"]) == (True, near(load))
    assert "working_load" in warned(answer)


@pytest.mark.parametrize(("series", "first"), [("ansi", "ANSI80-1"), ("iso-b", "16B-1")])
def test_a_lift_selection_finds_it(api, series, first):
    # 0.5 x 10.81 x 1.02 x 1.27 = 7.0 kN, which is too much for size 60 or 12B.
    assert offered(api.result("lifts/selection", search(LIFT, series=[series])))[0] == first


def test_a_wet_conveyor_finds_stainless_chain(api, catalog):
    body = {"speed": "8 m/min", "level_length": "14 m", "load": "50 kg"}
    assert api.answer("conveyors/tension", body | {"chain": "RF2060S"})["passed"] is True
    answer = api.answer("conveyors/selection", body | {"substance": "water"})
    assert answer["passed"] is True
    assert all(catalog.resolve(number).corrosion_class for number in offered(answer["result"]))


@pytest.mark.parametrize("chain", ["415H", "C2060H", "A2080", "80SS"])
def test_other_unbranded_chain_does_not_lift(api, chain):
    assert "connecting_link" in failed(api.answer("lifts/tension", LIFT | {"chain": chain, "mass": "5 kg"}))
