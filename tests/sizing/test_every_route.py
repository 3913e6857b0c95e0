"""What holds on every drive and lift route: for the whole catalog, and in either system of units."""

import json

import pytest

from app.operations import OPERATIONS
from app.problems import Refusal
from tests.support.by_load import LIFT, SHUTTLE, SLOW

INCH, FOOT, POUND, HORSEPOWER = 25.4, 0.3048, 0.45359237, 0.74569987158227
POUND_FORCE = POUND * 9.80665 / 1000
DUTY = {"driver_rpm": 10, "impact": "smooth", "power": "0.001 kW"}
SPROCKETS = {"driver_teeth": 17, "driven_teeth": 34}
GENTLE = {"acceleration": "0.1 m/s²"}

LIGHT_DUTIES = {
    "drives/rating": {"teeth": 17, "rpm": 10},
    "drives/check": DUTY | SPROCKETS,
    "slow-drives/tension": SLOW | {"rpm": 5, "tension": "10 N"},
    "shuttles/tension": SHUTTLE | {"mass": "1 kg", "mass_per_length": "0.1 kg/m"} | GENTLE,
    "lifts/tension": LIFT | {"mass": "1 kg"} | GENTLE,
}


def passing(catalog, operation, **changes):
    """The chains that pass a light duty. Every other one is answered or refused."""
    found = []
    for chain in catalog.chains.values():
        try:
            calculation = OPERATIONS[operation].run(
                LIGHT_DUTIES[operation] | changes | {"chain": chain.part_number}, catalog
            )
        except Refusal:
            continue
        json.dumps(calculation.answer("si"), allow_nan=False)
        if calculation.sheet.passed:
            found.append(chain)
    return found


@pytest.mark.parametrize("operation", LIGHT_DUTIES)
def test_only_chain_that_is_offered_for_the_work_passes(catalog, operation):
    use = "lifting" if operation == "lifts/tension" else "drive"
    chains = passing(catalog, operation)
    assert {chain.part_number for chain in catalog.in_series(["rs"])} <= {chain.part_number for chain in chains}
    assert all(use in chain.applications for chain in chains)


@pytest.mark.parametrize("operation", LIGHT_DUTIES)
def test_only_ss_and_ns_chain_passes_at_450_degrees(catalog, operation):
    stainless = set() if operation in ("drives/rating", "lifts/tension") else {"ss", "ns"}
    assert {chain.series for chain in passing(catalog, operation, temperature="450 °C")} == stainless


# Each field in SI, and then in U.S. units.
POWER = {"power": (f"{5 * HORSEPOWER} kW", "5 hp")}
CENTERS = {"center_distance": (f"{30 * INCH} mm", "30 in")}
HOT = {"temperature": ("180 °C", "356 °F")}
MOVED = {"mass": (f"{2000 * POUND} kg", "2000 lb"), "speed": (f"{40 * FOOT} m/min", "40 fpm")}
PULL = {"tension": (f"{900 * POUND_FORCE} kN", "900 lbf")}


@pytest.mark.parametrize(
    ("operation", "body", "fields"),
    [
        ("drives/rating", {"chain": "RS60", "teeth": 15, "rpm": 750}, HOT),
        ("drives/length", {"chain": "RS60"} | SPROCKETS, CENTERS),
        ("drives/check", DUTY | SPROCKETS | {"chain": "RS60", "driver_rpm": 300}, POWER | CENTERS | HOT),
        ("drives/selection", DUTY | {"driver_rpm": 300, "driven_rpm": 100}, POWER | CENTERS | HOT),
        ("slow-drives/tension", SLOW, PULL | HOT),
        ("shuttles/tension", SHUTTLE | GENTLE, MOVED | CENTERS),
        ("lifts/tension", LIFT | GENTLE, MOVED | HOT),
        ("lifts/back-tension", {"teeth": 13, "wrap_angle": "120 deg"}, PULL),
    ],
)
def test_si_and_us_units_give_the_same_answer(api, operation, body, fields):
    si, us = (api.answer(operation, body | {name: pair[side] for name, pair in fields.items()}) for side in (0, 1))
    assert si["passed"] is True
    assert si == us
