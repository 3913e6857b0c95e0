"""The seven kW grids against the rating law, the allowable speeds and the U.S. horsepower tables."""

import json
from itertools import pairwise
from pathlib import Path

import pytest

from tests.support.own_catalog import built_in_catalog

CATALOG = built_in_catalog()
HP_TABLES = json.loads(Path(__file__).with_name("us_hp_tables.json").read_text(encoding="utf-8"))
KW_PER_HP = 0.7457
ALLOWABLE_SPEED = {"40": 150, "50": 135, "60": 120, "80": 90, "100": 80, "120": 50, "140": 50}
HP_MISPRINTS = {
    "40": {(24, 25)},
    "50": {(45, 50)},
    "60": {(32, 150)},
    "100": {(15, 50)},
    "120": {(19, 30)},
    "140": {(14, 80)},
}
"""(teeth, rpm) of the misprints within the allowable speed; four more lie past it."""

every_size = pytest.mark.parametrize("size", ALLOWABLE_SPEED)


def table_of(size):
    return CATALOG.rating_tables[f"kw-{size}"]


def cells(size):
    table = table_of(size)
    return {
        (teeth, rpm): (power, basis)
        for teeth, powers, bases in zip(table.teeth, table.power, table.basis, strict=True)
        for rpm, power, basis in zip(table.rpm, powers, bases, strict=True)
    }


@every_size
def test_grid_is_full_up_to_the_allowable_speed_and_empty_past_it(size):
    pitch = int(size) / 80 * 25.4
    assert table_of(size).teeth == (*range(9, 27), 28, 30, 32, 35, 40, 45)
    assert CATALOG.chains[f"RS{size}-LMD-1"].allowable_speed == ALLOWABLE_SPEED[size]
    for (teeth, rpm), (power, _) in cells(size).items():
        within = pitch * teeth * rpm / 1000 <= ALLOWABLE_SPEED[size] * 1.001
        assert (power is not None) == within, (teeth, rpm)


@every_size
def test_every_cell_follows_the_law(size):
    for (teeth, rpm), (power, basis) in cells(size).items():
        law = table_of(size).coefficient * teeth**1.08 * rpm**0.9
        if basis == "printed":
            # Half the last printed digit, and a little for the fitted coefficient.
            assert abs(power - law) <= (0.005 if power < 10 else 0.05) + 0.0002 * law, (teeth, rpm)
        elif basis == "modelled":
            assert power == pytest.approx(law, rel=5e-5), (teeth, rpm)


@every_size
def test_power_never_falls_with_teeth_or_rpm(size):
    rows = table_of(size).power
    for line in (*rows, *zip(*rows, strict=True)):
        assert all(low <= high for low, high in pairwise(power for power in line if power is not None)), line


@every_size
def test_us_horsepower_table_disagrees_only_in_its_known_misprints(size):
    ours = cells(size)
    compared = {
        (int(teeth), rpm): (hp * KW_PER_HP, ours[int(teeth), rpm][0])
        for teeth, row in HP_TABLES[size]["rows"].items()
        for rpm, hp in zip(HP_TABLES[size]["rpm"], row, strict=True)
        if hp is not None and ours[int(teeth), rpm][0] is not None
    }
    off = {cell for cell, (theirs, power) in compared.items() if abs(theirs - power) > max(0.01 * power, 0.012)}
    assert len(compared) > 100
    assert off == HP_MISPRINTS.get(size, set())


@pytest.mark.parametrize(
    ("size", "teeth", "rpm", "power"),
    [
        ("40", 18, 300, 2.20),
        ("40", 9, 1200, 3.62),
        ("50", 10, 10, 0.11),
        ("50", 45, 50, 2.44),
        ("60", 9, 700, 8.14),
        ("80", 13, 250, 10.7),
        ("100", 45, 50, 16.1),
        ("120", 10, 125, 13.2),
        ("140", 9, 125, 18.5),
    ],
)
def test_legible_cell_is_kept_as_printed(size, teeth, rpm, power):
    assert cells(size)[teeth, rpm] == (power, "printed")


@pytest.mark.parametrize(("size", "teeth", "rpm"), [("40", 13, 100), ("40", 10, 10), ("50", 9, 10), ("140", 45, 5)])
def test_garbled_or_lost_cell_is_modelled(size, teeth, rpm):
    assert cells(size)[teeth, rpm][1] == "modelled"
