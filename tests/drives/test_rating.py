import json
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import pytest

from app.drives.parts.rating_curve import TableCurve, chain_rating, curve_of, highest_rpm
from app.worksheet import Worksheet
from tests.support.api import pointers, warned
from tests.support.steps import assert_steps_add_up

RATING = "drives/rating"
LAMBDA = {"chain": "RS40-LMD-1", "teeth": 18, "rpm": 300}
KW_PER_HP = 0.7457
HP_TABLES = json.loads((Path(__file__).parents[1] / "catalog/data/us_hp_tables.json").read_text())
ALLOWABLE_SPEED = {"40": 150, "50": 135, "60": 120, "80": 90, "100": 80, "120": 50, "140": 50}
MISPRINTS = {
    ("40", 24, 25), ("50", 45, 50), ("60", 32, 150), ("100", 15, 50), ("140", 14, 80), ("140", 15, 80),
    ("120", 19, 30), ("120", 23, 60), ("120", 24, 60), ("120", 25, 60),
}  # fmt: skip


def kw(api, chain, teeth, rpm, **more):
    return api.result(RATING, {"chain": chain, "teeth": teeth, "rpm": rpm, **more})["power"]["value"]


@pytest.mark.parametrize(
    ("chain", "rpm", "power"), [("RS60", 700, 14.1), ("RS60", 750, 15.0), ("RS60", 800, 15.9), ("RS60-3", 750, 37.5)]
)
def test_general_selection_example(api, chain, rpm, power):
    result = api.result(RATING, {"chain": chain, "teeth": 15, "rpm": rpm})
    assert result["power"]["value"] == pytest.approx(power, rel=0.01)
    assert (result["basis"], result["cells"]) == ("modelled", [])


def test_printed_cell(api):
    result = api.result(RATING, LAMBDA)
    assert (result["power"], result["basis"]) == ({"value": 2.2, "unit": "kW"}, "printed")
    assert result["cells"] == [{"teeth": 18, "rpm": 300, "power": result["power"], "basis": "printed"}]
    assert result["chain_speed"]["value"] == pytest.approx(12.7 * 18 * 300 / 1000)


@pytest.mark.parametrize(
    ("change", "factor"),
    [
        ({"chain": "RS40-LMD-2"}, 1.4),
        ({"chain": "RS40-LMD-H-2"}, 1.7),
        ({"offset_link": True}, 0.8),
        ({"temperature": "150 °C"}, 1),
        ({"chain": "RS40-LMDK-1", "temperature": "150 °C"}, 0.75),
        ({"chain": "RS40-LMDK-1", "temperature": "200 °C", "offset_link": True}, 0.75 * 0.8),
        ({"chain": "RS40-LMDK-2", "temperature": "230 °C"}, 1.4 * 0.5),
    ],
)
def test_factors(api, change, factor):
    assert api.result(RATING, LAMBDA | change)["power"]["value"] == pytest.approx(2.2 * factor)


@pytest.mark.parametrize(("chain", "factor"), [("RS60", 1 / 3), ("RS80", 1 / 2)])
def test_cold_cuts_small_chain_more(api, chain, factor):
    assert kw(api, chain, 17, 100, temperature="-15 °C") == pytest.approx(kw(api, chain, 17, 100) * factor, rel=1e-4)


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm", "power", "basis", "cells"),
    [
        ("RS40-LMD-1", 18, 250, (1.52 + 2.20) / 2, "interpolated", 2),
        ("RS60-LMD-1", 27, 100, (4.44 + 4.81) / 2, "interpolated", 2),
        ("RS60-LMD-1", 27, 125, (4.44 + 4.81 + 6.40 + 6.93) / 4, "interpolated", 4),
        ("RS60-LMD-1", 20, 4, 0.42 * 4 / 10, "interpolated", 1),
        ("RS60-LMD-1", 12, 100, 0.00208553 * 12**1.08 * 100**0.9, "modelled", 1),
        ("RS40-LMD-1", 18, 600, 0.0005707 * 18**1.08 * 600**0.9, "modelled", 0),  # The 700 rpm cell is too fast.
        ("RS40-LMD-1", 9, 1300, 0.0005707 * 9**1.08 * 1300**0.9, "modelled", 0),  # Past the last column.
        ("RS60-LMD-1", 9, 700, 8.14, "printed", 1),  # 120.02 m/min
        ("RS140-LMD-1", 9, 125, 18.5, "printed", 1),  # 50.01 m/min
    ],
)
def test_reading_the_table(api, chain, teeth, rpm, power, basis, cells):
    answer = api.answer(RATING, {"chain": chain, "teeth": teeth, "rpm": rpm}, explain=True)
    result = answer["result"]
    assert result["power"]["value"] == pytest.approx(power, rel=1e-4)
    assert (result["basis"], len(result["cells"])) == (basis, cells)
    assert_steps_add_up(answer)


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm", "hp"),
    [
        ("ANSI 40", 17, 500, 0.004 * 17**1.08 * 500**0.9 * 0.5**2.965),
        ("ANSI 41", 17, 500, 0.0022 * 17**1.08 * 500**0.9 * 0.5**2.965),
        ("ANSI 41", 17, 3000, 3400 * 17**1.5 * 0.5**0.8 / 3000**1.5),
        ("RS35", 17, 5000, 29000 * 17**1.5 * 0.375**0.8 / 5000**1.5),
        ("RS60", 15, 2500, 17000 * 15**1.5 * 0.75**0.8 / 2500**1.5),
        ("ANSI 160-2", 20, 50, 1.7 * 0.004 * 20**1.08 * 50**0.9 * 2**2.86),
    ],
)
def test_ansi_equations(api, chain, teeth, rpm, hp):
    answer = api.answer(RATING, {"chain": chain, "teeth": teeth, "rpm": rpm}, units="us", explain=True)
    assert answer["result"]["power"] == {"value": pytest.approx(hp, rel=1e-4), "unit": "hp"}
    assert_steps_add_up(answer)


@pytest.mark.parametrize("size", ALLOWABLE_SPEED)
def test_every_cell_of_the_us_table(api, size):
    table, compared = HP_TABLES[size], 0
    for teeth, row in table["rows"].items():
        for rpm, hp in zip(table["rpm"], row, strict=True):
            if hp is None:
                continue
            body = {"chain": f"RS{size}-LMD-1", "teeth": int(teeth), "rpm": rpm}
            if int(size) / 80 * 25.4 * int(teeth) * rpm / 1000 > ALLOWABLE_SPEED[size] * 1.001:
                assert f"{ALLOWABLE_SPEED[size]} m/min" in api.refusal(RATING, body)["detail"]
            elif (size, int(teeth), rpm) not in MISPRINTS:
                assert kw(api, **body) == pytest.approx(hp * KW_PER_HP, rel=0.02, abs=0.015), body
                compared += 1
    assert compared > 100


@pytest.mark.parametrize(
    ("change", "kind", "pointer", "words"),
    [
        ({"teeth": 8}, "out-of-range", "/teeth", "9 to 45"),
        ({"teeth": 46, "chain": "RS40"}, "out-of-range", "/teeth", "9 to 45"),
        ({"rpm": 658}, "out-of-range", "/rpm", "150 m/min"),
        ({"chain": "RS80", "rpm": 2000}, "out-of-range", "/rpm", "900 m/min"),
        ({"chain": "RS100", "rpm": 1600}, "out-of-range", "/rpm", "900 m/min"),
        ({"chain": "RS200", "rpm": 700}, "out-of-range", "/rpm", "galling speed"),
        ({"temperature": "151 °C"}, "out-of-range", "/temperature", "150 °C"),
        ({"chain": "RS40", "temperature": "-31 °C"}, "out-of-range", "/temperature", "-30 °C"),
        ({"chain": "RS40-LMDK-1"}, "missing-data", "/temperature", "temperature"),
        ({"chain": "RS40-LMC"}, "missing-data", "/chain", "conveyor chain"),
        ({"chain": "RS08B-LM-1"}, "missing-data", "/chain", "No source"),
        ({"chain": "SUPER100"}, "missing-data", "/chain", "allowable load"),
    ],
)
def test_no_rating(api, change, kind, pointer, words):
    refusal = api.refusal(RATING, LAMBDA | change)
    assert (refusal["type"], pointers(refusal)) == (f"/problems/{kind}", [pointer])
    assert words in refusal["detail"]


@pytest.mark.parametrize(
    ("change", "warnings"),
    [
        ({"temperature": "140 °F"}, []),
        ({"temperature": "61 °C"}, ["above_rated_temperature"]),
        ({"temperature": "61 °C", "chain": "RS40"}, []),
        ({"offset_link": True, "chain": "RS40-LMD-2"}, ["no_offset_link"]),
    ],
)
def test_warnings(api, change, warnings):
    assert warned(api.answer(RATING, LAMBDA | change)) == warnings


def test_only_galling_makes_a_rating_fall_as_teeth_rise_and_it_is_the_same_bare_or_worked(catalog):
    for curve in {curve_of(catalog, chain) for chain in catalog.for_application("drive")} - {None}:
        for rpm in [*range(5, 105, 5), *range(125, 1300, 25), *(0.5 * 1.23**step for step in range(48))]:
            rated = {z: power for z in range(5, 50) if (power := curve.power(z, rpm))}
            assert list(rated) == list(range(9, 9 + len(rated)))
            for z, (low, high) in enumerate(pairwise(rated.values()), 10):
                assert low <= high or curve.work(Worksheet(), z, rpm).limit == "galling", (curve.source, rpm)
            for z in list(rated)[::9]:
                assert curve.work(Worksheet(explain=z == 27), z, rpm).power == rated[z]


def test_bare_functions_for_charts(catalog):
    chain = catalog.resolve("RS40-LMD-2")
    top = highest_rpm(catalog, chain, 18)
    assert top == pytest.approx(150_000 / (12.7 * 18))
    assert chain_rating(catalog, chain, 18, 300) == pytest.approx(2.2 * 1.4)
    assert chain_rating(catalog, chain, 18, top) > 0
    assert chain_rating(catalog, chain, 18, top * 1.002) is None
    assert highest_rpm(catalog, chain, 8) is highest_rpm(catalog, catalog.resolve("SUPER100"), 18) is None


@pytest.mark.parametrize(("coefficient", "allowable_speed"), [(None, 150), (0.0005707, None)])
def test_a_table_with_no_law_or_no_speed_limit_ends_with_its_cells(catalog, coefficient, allowable_speed):
    curve = TableCurve(replace(catalog.rating_tables["kw-40"], coefficient=coefficient), 12.7, allowable_speed)
    assert (curve.highest_rpm(18), curve.power(18, 500), curve.power(18, 501)) == (500, 3.48, None)


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm", "kw", "limit"),
    [
        ("ANSI 240", 11, 350, 51.4, "galling"),  # 77.70 x (4.4128 - 6.2196 - 0.3016 + 2.6316 x 1.0498)
        ("RS100", 17, 800, 63.0 * 0.7457, "roller_impact"),  # The maker prints 63.0 hp.
        ("RS160", 17, 50, 1.08e-5 * 53.0 * 50.8 * 17**1.08 * 50**0.9, "link_plate"),
        ("12B-2", 17, 100, 1.7 * 0.0008048 * 17**1.08 * 100**0.9, "link_plate"),
        ("RS40-LMD-1", 18, 300, 2.2, "table"),
    ],
)
def test_the_limit_that_governs_is_named(api, chain, teeth, rpm, kw, limit):
    result = api.result(RATING, {"chain": chain, "teeth": teeth, "rpm": rpm})
    assert (result["power"]["value"], result["governing_limit"]) == (pytest.approx(kw, rel=0.015), limit)


@pytest.mark.parametrize("series", ["rs", "ansi", "ansi-heavy", "iso-b", "lmd"])
def test_ratings_rise_with_size_at_low_speed(catalog, series):
    chains = [
        chain for chain in catalog.in_series([series]) if chain.strands == 1 and chain.rating and chain.size != "41"
    ]
    ratings = [chain_rating(catalog, chain, 17, 25) for chain in chains]
    assert len(ratings) > 5
    assert all(low < high for low, high in pairwise(ratings))


@pytest.mark.parametrize(
    ("chain", "rpm", "printed"), [("10B", 1400, 11.67), ("12B", 1400, 18.15), ("12B", 1000, 15.65)]
)
def test_b_series_is_a_cautious_estimate(api, chain, rpm, printed):
    answer = api.answer(RATING, {"chain": chain, "teeth": 17, "rpm": rpm})
    assert (answer["result"]["basis"], warned(answer)) == ("estimated", ["estimated"])
    assert 0.545 < answer["result"]["power"]["value"] / printed < 0.655
    assert "0.55 to 0.65" in answer["warnings"][0]["message"]
