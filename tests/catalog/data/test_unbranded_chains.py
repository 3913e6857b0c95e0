"""Unbranded chain against a second maker, a second unit, and the rules that its sizes follow.

`second_makers.json` is model-labelled from the catalog that a figure was not taken from, in kg/m, kN and mm.
"""

import json
from itertools import pairwise
from pathlib import Path

import pytest

from tests.catalog.data.every import every
from tests.support.own_catalog import built_in_catalog

CATALOG = built_in_catalog()
CHAINS = CATALOG.chains
SECOND = json.loads(Path(__file__).with_name("second_makers.json").read_text(encoding="utf-8"))
PSI = 0.00689476  # N/mm²


def of_series(*ids):
    return list(CATALOG.in_series(ids))


@every([CHAINS[number] for number in SECOND])
def test_a_second_maker_agrees(chain):
    # Makers' masses differ by up to 17 %, or by 0.05 kg/m for the smallest sizes, and their plates and pins by 9 %.
    errors = {"mass_per_length": (0.17, 0.05), "min_tensile_strength": (0.01, 0), "inner_width": (0, 0)}
    for name, theirs in SECOND[chain.part_number].items():
        part, least = errors.get(name, (0.09, 0))
        ours = chain.dimensions.get(name) or getattr(chain, name)
        assert ours == pytest.approx(theirs, rel=part, abs=least + 1e-9), name


@pytest.mark.parametrize(("size", "lb_per_ft"), [(60, 1.03), (80, 1.79), (100, 2.68), (140, 5.03), (240, 16.46)])
def test_rs_masses_agree_in_both_units_and_grow_by_the_strand(size, lb_per_ft):
    masses = [CHAINS[f"RS{size}-{strands}"].mass_per_length for strands in range(1, 7)]
    assert masses[0] == pytest.approx(lb_per_ft * 1.48816, rel=0.003)
    assert [more - fewer for fewer, more in pairwise(masses)] == pytest.approx([masses[0]] * 5, rel=0.05)


@every([chain for chain in of_series("ss-ansi") if chain.bearing_area])
def test_a_stainless_load_is_its_bearing_area_at_1420_psi(chain):
    assert chain.allowable_load == pytest.approx(chain.bearing_area * 1420 * PSI / 1000, rel=0.03)


@every([chain for chain in of_series("ansi", "iso-b") if chain.bearing_area])
def test_a_bearing_area_is_the_pin_times_the_bush_of_each_strand(chain):
    size = chain.dimensions
    bush = size["inner_width"] + 2 * size["inner_plate_thickness"]
    assert chain.bearing_area == pytest.approx(chain.strands * size["pin_diameter"] * bush, rel=0.06)


def test_unbranded_chain_has_no_makers_load():
    unbranded = [chain for chain in CHAINS.values() if chain.unbranded]
    assert {chain.series for chain in unbranded} == {
        *("ansi", "ansi-heavy", "iso-b", "ss-ansi", "double-pitch", "double-pitch-drive", "cycle", "al", "bl", "ll")
    }
    for chain in unbranded:
        assert {chain.conveyor_allowable_load, chain.allowable_roller_load, chain.allowable_attachment_load} == {None}
        stainless = CHAINS[f"RS{chain.size}-SS-1"].allowable_load if chain.corrosion_class else None
        assert chain.allowable_load == stainless


@every(of_series("ansi-heavy"))
def test_heavy_chain_is_the_standard_size_with_thicker_plates(chain):
    standard = CHAINS[f"ANSI{chain.size}-{chain.strands}"]
    assert (chain.rating, chain.min_tensile_strength) == (standard.rating, standard.min_tensile_strength)
    assert chain.dimensions["inner_plate_thickness"] > standard.dimensions["inner_plate_thickness"]
    assert chain.mass_per_length > standard.mass_per_length
    assert (chain.sprocket == standard.sprocket) == (chain.strands == 1)


@every(of_series("double-pitch", "double-pitch-drive"))
def test_double_pitch_chain_has_the_pin_and_strength_of_its_single_pitch_size(chain):
    single, tsubaki = CHAINS[f"ANSI{int(chain.size) - 2000}-1"], CHAINS[f"RF{chain.size}{chain.roller}"]
    assert (chain.pitch, chain.sprocket) == (pytest.approx(2 * single.pitch), tsubaki.sprocket)
    assert chain.min_tensile_strength == single.min_tensile_strength
    assert chain.dimensions["pin_diameter"] == pytest.approx(single.dimensions["pin_diameter"], abs=0.03)
    small = chain.dimensions["roller_diameter"] == pytest.approx(single.dimensions["roller_diameter"], abs=0.04)
    assert small == (chain.roller == "S") == chain.part_number.rstrip("H").endswith("0")


@every([chain for chain in of_series("cycle") if chain.size[0] in "456"])
def test_a_motorcycle_size_counts_eighths_of_an_inch(chain):
    assert chain.pitch == pytest.approx(int(chain.size[0]) / 8 * 25.4)
    if chain.size != "428":
        assert chain.dimensions["inner_width"] == pytest.approx(int(chain.size[1:]) / 80 * 25.4, abs=0.02)


@every(of_series("bl", "ll", "al"))
def test_a_leaf_number_gives_its_pitch_and_lacing_and_its_plates_give_its_strength(chain):
    kind, size, lacing = chain.part_number[:2], chain.part_number[2:-2], chain.part_number[-2:]
    assert (chain.leaf.kind, chain.leaf.lacing) == (kind, "x".join(lacing))
    assert chain.pitch == pytest.approx(int(size) / (16 if kind == "LL" else 8) * 25.4, abs=0.006)
    assert (chain.applications, chain.sprocket, chain.rating) == (("lifting",), None, None)
    # The link with fewer plates breaks first.
    per_plate = CHAINS[f"{kind}{size}22"].min_tensile_strength / 2
    assert chain.min_tensile_strength == pytest.approx(int(lacing[0]) * per_plate, rel=0.11 if lacing == "34" else 0.01)


@every([chain for chain in of_series("al") if chain.leaf.lacing == "2x2"])
def test_al_chain_is_made_of_ansi_plates(chain):
    ansi = CHAINS[f"ANSI{chain.size[2:]}0-1"]
    assert chain.min_tensile_strength == pytest.approx(ansi.min_tensile_strength, rel=0.005)


def test_b_series_ratings_are_estimated_and_cautious():
    rated = [chain for chain in CHAINS.values() if chain.rating and chain.rating.estimated]
    assert {(chain.series, chain.rating.strand_factor) for chain in rated} == {("iso-b", k) for k in (1, 1.7, 2.5)}
    constants = [chain.rating.coefficient for chain in rated if chain.strands == 1]
    assert (len(constants), constants) == (11, sorted(constants))
    for number, rpm, printed in (("10B-1", 1400, 11.67), ("12B-1", 1400, 18.15), ("12B-1", 1000, 15.65)):
        assert 0.545 < CHAINS[number].rating.coefficient * 17**1.08 * rpm**0.9 / printed < 0.66


def test_large_rs_ratings_follow_load_and_pitch_and_rise_past_rs140():
    chains = [CHAINS[f"RS{size}-1"] for size in (160, 180, 200, 240)]
    constants = [chain.rating.coefficient for chain in chains]
    assert constants == pytest.approx([1.08e-5 * chain.allowable_load * chain.pitch for chain in chains], rel=1e-4)
    assert CATALOG.rating_tables["kw-140"].coefficient < constants[0] == CHAINS["RS160-4"].rating.coefficient
    assert not any(chain.rating.estimated for chain in chains)


@pytest.mark.parametrize(
    ("numbers", "span", "bands"),
    [
        ("RS40-NP RF2040S-NEP RS50-HP-NP", (-10, 60), 0),
        ("RF2040S-SS RS40-AS-1 RF2060R-NS RS40-HP-SS ANSI40-SS-1", (-40, 399), 0),
        ("RF2060S RS40-HP RF2040R-CU", (-29, 249), 5),
        ("RF2040-RP-NP RF2040-LN-SS RS40-PC ANSI40-1 C2040", (None, None), 0),
    ],
)
def test_only_all_metal_chain_takes_the_printed_temperatures(numbers, span, bands):
    for chain in map(CHAINS.get, numbers.split()):
        assert (chain.min_temperature, chain.max_temperature, len(chain.temperature_bands)) == (*span, bands)
