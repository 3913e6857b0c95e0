"""The plain conveyor chains agree with their sibling tables, and their figures grow with size."""

from collections import defaultdict
from itertools import pairwise

import pytest

from tests.support.own_catalog import built_in_catalog

LAMBDA_SERIES = ("lmc", "lmc-np", "lmc-nep", "lmc-fg", "lmcx", "lmck", "lmc-hp")
# Sizes in each double pitch column of Small Size Conveyor Chain Selection, Table 5.
DOUBLE_PITCH_SIZES = {
    "rf": 7, "ss": 7, "hs": 4, "as": 4, "ns": 4, "lsk": 3, "np": 7, "nep": 5, "rp": 5, "rp-np": 5, "rp-ss": 5, "sp": 4,
    "ln": 4, "ln-np": 4, "ln-ss": 4, "kv": 3, "hp": 4, "hp-np": 4, "hp-ss": 4, "cu": 4, "bb": 4, "bbh": 4, "bb-ss": 4,
    "cage": 4,
}  # fmt: skip
SERIES = (*LAMBDA_SERIES, *DOUBLE_PITCH_SIZES, "lm", "pc", "bcm", "bc")
FIGURES = ("allowable_load", "allowable_roller_load", "allowable_attachment_load", "mass_per_length")

catalog = built_in_catalog


def conveyor_chains(*series):
    return [chain for chain in catalog().in_series(series or SERIES) if "conveyor" in chain.applications]


def conveyor_load(chain):
    return chain.conveyor_allowable_load or chain.allowable_load


def families(series):
    """Chains that differ only in size, smallest first."""
    found = defaultdict(list)
    for chain in conveyor_chains(series):
        found[chain.part_number.replace(chain.size, "#").removesuffix("-1"), chain.form].append(chain)
    return [sorted(family, key=lambda chain: chain.pitch) for family in found.values()]


def figures(chain):
    named = {name: getattr(chain, name) for name in FIGURES} | {"allowable_load": conveyor_load(chain)}
    return {name: value for name, value in (named | dict(chain.dimensions)).items() if value is not None}


def shrinking(series):
    for family in families(series):
        for small, large in pairwise(family):
            for name, value in figures(small).items():
                if figures(large).get(name, value) < value:
                    yield large.part_number, name


PRINTED_SMALLER = {
    "ss": {("RF2100R-SS", "allowable_load"), ("RF2100S-SS", "allowable_load")},
    # Every BS table prints 1.6 mm plates for 08B and 1.5 mm for 10B.
    "lm": {
        (number, f"{side}_plate_thickness")
        for number in ("RS10B-LM", "RF10B-LM-1", "RF10B-LM-2")
        for side in ("inner", "outer")
    },
}


@pytest.mark.parametrize("series", SERIES)
def test_figures_grow_with_size(series):
    assert any(len(family) > 1 for family in families(series))
    assert set(shrinking(series)) == PRINTED_SMALLER.get(series, set())


@pytest.mark.parametrize(("series", "count"), DOUBLE_PITCH_SIZES.items())
def test_each_double_pitch_column_is_whole(series, count):
    sizes = {chain.size for chain in conveyor_chains(series) if chain.form == "double_pitch"}
    assert sizes == set(("2040", "2050", "2060", "2080", "2100", "2120", "2160")[:count])


def test_pitch_is_the_one_that_the_size_states():
    # A size is the pitch in eighths of an inch, then one digit; double pitch puts a 2 before it and doubles it.
    for chain in conveyor_chains(*LAMBDA_SERIES, *DOUBLE_PITCH_SIZES, "pc"):
        eighths = int(chain.size) % 2000 // 10 * (2 if chain.form == "double_pitch" else 1)
        assert chain.pitch == pytest.approx(eighths * 25.4 / 8), chain.part_number


def test_a_unit_is_ten_feet_long():
    counted = [chain for chain in conveyor_chains() if chain.links_per_unit]
    assert {round(chain.links_per_unit * chain.pitch, 6) for chain in counted} == {3048}


@pytest.mark.parametrize("series", [*LAMBDA_SERIES, "ss", "hs", "as", "ns", "lsk", "np", "nep", "sp", "hp", "cu"])
def test_double_pitch_chain_carries_the_load_of_its_single_pitch_pair(series):
    chains = conveyor_chains(series)
    single = {chain.size: conveyor_load(chain) for chain in chains if chain.form == "single_pitch"}
    pairs = [(chain, single[str(int(chain.size) - 2000)]) for chain in chains if _has_pair(chain, single)]
    assert pairs
    for chain, load in pairs:
        assert (chain.allowable_load == load) != ("stainless-size-100-loads" in chain.errata), chain.part_number


def _has_pair(chain, single):
    return chain.form == "double_pitch" and str(int(chain.size) - 2000) in single


def test_lambda_chain_carries_the_loads_of_standard_attachment_chain():
    for chain in conveyor_chains("lmc", "lmc-np", "lmc-nep", "lmc-fg", "lmcx", "lmck"):
        number = f"RF{chain.size}{chain.roller}" if chain.form == "double_pitch" else f"RS{chain.size}"
        standard = catalog().resolve(number)
        assert chain.allowable_load == conveyor_load(standard), chain.part_number
        assert chain.allowable_roller_load == standard.allowable_roller_load, chain.part_number
        assert chain.allowable_attachment_load in (None, standard.allowable_attachment_load), chain.part_number


@pytest.mark.parametrize("size", [40, 50, 60, 80, 100])
def test_lambda_tables_of_one_size_share_pin_roller_and_width(size):
    numbers = (f"RS{size}-LMC", f"RF{size}-LMC", f"RS{size}-LMCX", f"RF{2000 + size}S-LMC")
    for name in ("pin_diameter", "roller_diameter", "inner_width"):
        assert len({catalog().chains[number].dimensions[name] for number in numbers}) == 1, name


def test_felt_seals_lengthen_each_end_of_the_pin_by_under_a_millimeter():
    sealed = [chain for chain in conveyor_chains("lmcx") if chain.dimensions]
    assert len(sealed) == 15
    for chain in sealed:
        plain = catalog().chains[chain.part_number.replace("LMCX", "LMC")]
        for name in ("pin_length_rivet_side", "pin_length_connecting_side"):
            assert 0.5 < chain.dimensions[name] - plain.dimensions[name] < 1, chain.part_number


@pytest.mark.parametrize("size", ["08B", "10B", "12B", "16B"])
def test_bs_tables_agree_with_bs_drive_chain(size):
    shared = ("pin_diameter", "roller_diameter", "inner_width", "pin_length_rivet_side", "pin_length_connecting_side")
    shared += ("inner_plate_thickness", "outer_plate_thickness")
    for number in (f"RS{size}-LM", f"RF{size}-LM-1", f"RF{size}-LM-2"):
        chain = catalog().chains[number]
        drive = catalog().chains[f"RS{size}-LM-{chain.strands}"]
        assert (chain.pitch, chain.sprocket) == (drive.pitch, drive.sprocket)
        assert [chain.dimensions[name] for name in shared] == [drive.dimensions[name] for name in shared], number
        assert chain.allowable_load is None


def test_r_rollers_are_heavier_and_stronger_than_s_rollers():
    numbers = [chain.roller_variants for chain in catalog().chains.values() if chain.series in SERIES]
    compared = 0
    for variants in filter(None, numbers):
        large, small = (figures(catalog().chains[variants[roller]]) for roller in "RS")
        for name in {"mass_per_length", "allowable_roller_load", "roller_diameter"} & large.keys() & small.keys():
            assert large[name] > small[name], variants
            compared += 1
    assert compared > 50


def test_rollerless_steel_chain_has_no_roller_load():
    rollerless = [chain for chain in conveyor_chains() if chain.roller == "none" and chain.series != "pc"]
    assert {chain.allowable_roller_load for chain in rollerless} == {None}


@pytest.mark.parametrize(
    ("printed", "number"),
    [
        ("C2060H-LAMBDA", "RF2060-LMC"),
        ("C2100HNP-LAMBDA", "RF2100-LMC-NP"),
        ("RSC40NP-LAMBDA", "RS40-LMC-NP"),
        ("C2060HP-LAMBDA", "RF2060-LMC-HP"),
        ("RFC40-LAMDA", "RF40-LMC"),
        ("RFC10B-LAMDA", "RF10B-LM-1"),
        ("RF10B-LM", "RF10B-LM-1"),
        ("RFC2040HPS-LAMDA", "RF2040S-LMC-HP"),
        ("RSC40HP-LAMDA", "RS40-LMC-HP"),
        ("RFC2040NP S-LAMDA-1LK2", "RF2040S-LMC-NP-1LK2"),
        ("RSC40X-LAMDA-1LSA1", "RS40-LMCX-1LSA1"),
        ("RFC2040S-X-LAMDA-1LK2", "RF2040S-LMCX-1LK2"),
        ("RFC2040R-LAMDA-1LK1-NM4", "RF2040R-LMC-1LK1-NM4"),
        ("RFC2040S-LAMDA-2LEPL15.4", "RF2040S-LMC-2LEPL15.4"),
        ("RS08B-LM-1LA1", "RS08B-LM-1LA1"),
        ("RS40-LMC-FG-2LK1", "RS40-LMC-FG-2LK1"),
        ("RF2040S-LMCK-1LA2", "RF2040S-LMCK-1LA2"),
    ],
)
def test_printed_numbers_name_their_chain(printed, number):
    assert catalog().resolve(printed).part_number == number
