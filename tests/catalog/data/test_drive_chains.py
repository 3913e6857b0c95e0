"""Drive chain against its sibling tables, its own geometry, and growth with size."""

from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from tests.catalog.data.every import every
from tests.support.own_catalog import built_in_catalog

CATALOG = built_in_catalog()
CHAINS = CATALOG.chains
UNNUMBERED = ("cycle", "double-pitch-drive")
"""Series whose sizes follow other rules; test_unbranded_chains.py has them."""
DRIVE = [chain for chain in CHAINS.values() if "drive" in chain.applications and chain.series not in UNNUMBERED]
STRAND_FACTOR = {1: 1, 2: 1.7, 3: 2.5, 4: 3.3, 5: 3.9, 6: 4.6}
HEAVY = ("lmd-h", "lmd-h-np", "lmd-h-nep")
TWO_STRAND_LAMBDA = ("lmd", "lmd-np", "lmd-nep", "lmdk")
GROWING = (
    *("allowable_load", "conveyor_allowable_load", "allowable_roller_load", "allowable_attachment_load"),
    *("min_tensile_strength", "average_tensile_strength", "mass_per_length", "min_bending_radius"),
)


def of_series(*ids, strands=None):
    return [chain for chain in DRIVE if chain.series in ids and strands in (None, chain.strands)]


def figures(chain):
    return {name: value for name in GROWING if (value := getattr(chain, name)) is not None} | dict(chain.dimensions)


def test_every_printed_drive_chain_is_there():
    assert Counter(chain.series for chain in DRIVE) == {
        **dict.fromkeys(("lmd", "lmd-np", "lmd-nep"), 7 + 5),
        "lmd-h": 5 + 2,
        "lmd-h-np": 5 + 2,
        "lmd-h-nep": 5,
        "lmdx": 6,
        "lmdk": 4 * 2,
        "lmc-cu": 3,
        "lm": 7 * 2,
        "lmx": 4,
        "rs": 2 * 3 + 11 * 6,
        "ansi": 2 * 3 + 11 * 6 + 1,
        "iso-b": 12 * 3 + 2,
        "ansi-heavy": 3 + 9 * 3,
        "ss-ansi": 7,
        "super": 2,
        "ss": 7,
        "ns": 6,
        "as": 5,
    }


def test_pitch_follows_the_size():
    # An ANSI size counts eighths of an inch before its last digit; a B size counts sixteenths (but for 04B and 05B).
    for chain in DRIVE:
        inches = int(chain.size[:-1]) / (16 if chain.size.endswith("B") else 8)
        assert chain.pitch == pytest.approx({"04B": 6, "05B": 8}.get(chain.size, inches * 25.4)), chain.part_number


def test_figures_grow_with_size():
    runs = defaultdict(list)
    # No. 41 is a light chain at No. 40's pitch, so it is no step in the run.
    for chain in sorted((chain for chain in DRIVE if chain.size != "41"), key=lambda chain: chain.pitch):
        for name, value in figures(chain).items():
            runs[chain.series, chain.strands, name].append((value, chain.size))
    falls = {
        (size, name)
        for (_, _, name), run in runs.items()
        for (smaller, _), (larger, size) in pairwise(run)
        if larger < smaller
    }
    # Both BS tables print 10B's plates thinner than 08B's, and 32B is narrower than 28B.
    narrower = {("32B", name) for name in ("transverse_pitch", "inner_plate_thickness", "riveted_pin_length")}
    assert falls == {("10B", "inner_plate_thickness"), ("10B", "outer_plate_thickness"), *narrower}


@every([chain for chain in DRIVE if "pin_length_rivet_side" in chain.dimensions])
def test_pins_reach_through_the_plates(chain):
    size = chain.dimensions
    plates = 2 * size.get("plate_thickness", 0) or size["inner_plate_thickness"] + size["outer_plate_thickness"]
    half_width = size["inner_width"] / 2 + plates + size.get("transverse_pitch", 0) / 2
    # What sticks out is the clearances, the rivet head and any felt seal.
    assert 0 < size["pin_length_rivet_side"] - half_width < size["pin_diameter"] * 0.6
    assert size["pin_length_rivet_side"] < size["pin_length_connecting_side"]
    assert size["pin_diameter"] < size["roller_diameter"] < size["inner_plate_height"] < chain.pitch


def test_a_unit_is_ten_feet_to_the_nearest_even_count_below():
    for chain in DRIVE:
        if chain.links_per_unit:
            assert chain.links_per_unit == int(3048.01 / chain.pitch) // 2 * 2, chain.part_number


@every(of_series("lmd", "lmdx", strands=1))
def test_lambda_is_as_strong_as_standard_chain_and_runs_on_its_sprockets(chain):
    standard = CHAINS[f"RS{chain.size}-1"]
    assert chain.allowable_load == standard.allowable_load
    assert chain.average_tensile_strength == standard.average_tensile_strength
    assert chain.sprocket == standard.sprocket
    assert chain.dimensions["roller_diameter"] == pytest.approx(standard.dimensions["roller_diameter"], abs=0.04)


@every(of_series(*TWO_STRAND_LAMBDA, *HEAVY, strands=2))
def test_two_strand_lambda_follows_its_strand_factor(chain):
    single = CHAINS[f"RS{chain.size}-{chain.series.replace('-h', '').upper()}-1"]
    factor = 1.7 if chain.series in HEAVY else 1.4
    assert (chain.rating.table, chain.rating.strand_factor) == (f"kw-{chain.size}", factor)
    assert chain.allowable_load == pytest.approx(factor * single.allowable_load, rel=0.006)
    assert chain.average_tensile_strength == pytest.approx(2 * single.average_tensile_strength, rel=0.005)
    assert chain.allowable_speed == single.allowable_speed
    assert chain.offset_links == ()
    assert chain.sprocket != CHAINS[f"RS{chain.size}-2"].sprocket


def test_standard_chain_follows_the_multi_strand_factors():
    for chain in of_series("rs"):
        single, unbranded = CHAINS[f"RS{chain.size}-1"], CHAINS[f"ANSI{chain.size}-{chain.strands}"]
        assert chain.allowable_load == pytest.approx(single.allowable_load * STRAND_FACTOR[chain.strands])
        assert chain.rating.strand_factor == unbranded.rating.strand_factor == STRAND_FACTOR[chain.strands]
        assert chain.sprocket == unbranded.sprocket
        assert chain.dimensions.items() < unbranded.dimensions.items()


@every([chain for chain in of_series("rs", "ansi", "iso-b") if chain.strands > 1])
def test_more_strands_multiply_ansi_tensile_strength_and_inherit_no_single_strand_figure(chain):
    single = CHAINS[chain.part_number[:-1] + "1"]
    tensile = () if chain.series == "iso-b" else ("min_tensile_strength", "average_tensile_strength")
    for name in tensile:
        one = getattr(single, name)
        assert getattr(chain, name) == (one and pytest.approx(one * chain.strands))
    assert set(figures(chain)) & set(GROWING) <= {"allowable_load", "min_tensile_strength", "mass_per_length", *tensile}
    if chain.mass_per_length:
        assert chain.mass_per_length == pytest.approx(single.mass_per_length * chain.strands, rel=0.12)
    assert "riveted_pin_length" not in chain.dimensions
    assert "conveyor" not in chain.applications


@pytest.mark.parametrize(
    ("number", "lbf"), [("RS40-6", 25740), ("RS60-2", 19840), ("RS60-3", 29760), ("RS140-5", 242500)]
)
def test_multi_strand_tensile_strength_is_that_of_the_strand_count_comparison(number, lbf):
    assert CHAINS[number].average_tensile_strength == pytest.approx(lbf * 0.00444822, rel=0.003)


def test_loads_rank_conveyor_then_drive_then_tensile():
    for chain in of_series("rs", strands=1):
        assert (chain.conveyor_allowable_load or 0) <= chain.allowable_load < chain.min_tensile_strength / 3
        assert chain.min_tensile_strength < (chain.average_tensile_strength or float("inf"))


@every(of_series("ns"))
def test_stainless_drive_loads_agree_with_the_conveyor_table(chain):
    # NS has one load for both uses, and SS drives carry the same; the two tables are in lbf and kN.
    assert chain.allowable_load == pytest.approx(chain.conveyor_allowable_load, abs=0.008)
    assert chain.allowable_load == CHAINS[f"RS{chain.size}-SS-1"].allowable_load


@every(of_series("as"))
def test_as_carries_half_as_much_again_as_ss(chain):
    assert chain.allowable_load == pytest.approx(1.5 * CHAINS[f"RS{chain.size}-SS-1"].allowable_load, rel=0.011)


def test_only_rs_and_super_chain_lifts():
    lifting = [chain for chain in DRIVE if "lifting" in chain.applications]
    assert lifting == of_series("rs", "super")
    assert all("F" in chain.connecting_links for chain in lifting)


def test_an_offset_pin_is_printed_for_just_the_lambda_chains_with_an_offset_link():
    for chain in DRIVE:
        if chain.lube_free:
            assert ("offset_pin_length" in chain.dimensions) == bool(chain.offset_links), chain.part_number


def test_unrated_series_have_no_rating():
    unrated = {chain.series for chain in DRIVE if chain.rating is None}
    assert unrated == {"lm", "lmx", "lmc-cu", "iso-b", "super", "ss", "ns", "as", "ss-ansi"}
    assert {chain.size for chain in of_series("iso-b") if chain.rating is None} == {"04B", "05B"}


def test_standard_chain_changes_temperature_class_above_rs60():
    for chain in of_series("rs"):
        expected = ("rs_small", -30, 250) if int(chain.size) <= 60 else ("rs_large", -40, 250)
        assert (chain.temperature_rule, chain.min_temperature, chain.max_temperature) == expected


@pytest.mark.parametrize(
    ("other", "number"),
    [
        ("RSD140-LAMBDA", "RS140-LMD-1"),
        ("RSD80NP-LAMBDA", "RS80-LMD-NP-1"),
        ("RSD40(H)-2LAMBDA", "RS40-LMD-H-2"),
        ("RSD100(H)NP-2LAMBDA", "RS100-LMD-H-NP-2"),
        ("RSD120(H)-2", "RSD120(H)-2LAMBDA"),
        ("RSD40-LAMDA-2", "RS40-LMD-2"),
        ("08A", "ANSI40-1"),
        ("12A-2", "ANSI60-2"),
        ("16A-1", "ANSI80-1"),
    ],
)
def test_other_numbers_name_the_right_chain(other, number):
    assert CATALOG.resolve(other).part_number == number
