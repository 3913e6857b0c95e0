"""Free-flow, top and large-pitch chain against sibling tables, and against the rule that figures grow with size."""

import re
from itertools import pairwise

import pytest

from app.sizing.corrosion import check_corrosion
from app.worksheet import Worksheet
from tests.catalog.data.every import every
from tests.support.own_catalog import built_in_catalog

CATALOG = built_in_catalog()
CHAINS = CATALOG.chains
FREE_FLOW = CATALOG.for_application("free_flow")
DOUBLE_PLUS = [chain for chain in FREE_FLOW if chain.transfer_roller.kind == "double_plus"]
ON_LAMBDA_BASE = [chain for chain in FREE_FLOW if chain.transfer_roller.kind != "double_plus"]
SNAP_COVER = CATALOG.in_series(["lmc-sc"])
KN_PER_KGF = 0.00980665


def families(chains):
    """Chains whose numbers differ only in size, smallest first."""
    found = {}
    for chain in sorted(chains, key=lambda chain: chain.pitch):
        found.setdefault(chain.part_number.replace(chain.size, "#", 1), []).append(chain)
    return [pytest.param(family, id=name) for name, family in found.items() if len(family) > 1]


def assert_grows(values, name):
    known = [value for value in values if value is not None]
    assert known == sorted(known), name


@pytest.mark.parametrize(
    ("series", "count"),
    {
        "lmc-srp": 9, "lmc-srpb": 9, "lmc-srpbe": 9, "lmc-sr": 9, "lmc-trp": 12, "lmc-tr": 27, "lmc-tg": 15,
        "vrp-lmc": 27, "vrp-lmc-sc": 27, "vr-lmc": 5, "vr-lmc-sc": 5,
        "lmc-sc": 6, "tn": 5, "ts": 11, "tsa": 11, "tos": 3, "tor": 3, "lmc-large": 10,
    }.items(),
)  # fmt: skip
def test_no_printed_row_is_lost(series, count):
    assert len(CATALOG.in_series([series])) == count


@every([*ON_LAMBDA_BASE, *SNAP_COVER[1:]])
def test_base_chain_matches_plain_lambda_conveyor_chain(chain):
    plain = CHAINS[re.match(r"R[SF]\d+[RS]?", chain.part_number)[0] + "-LMC"]

    assert chain.pitch == plain.pitch
    for name in ("roller_diameter", "inner_width", "pin_diameter"):
        assert chain.dimensions[name] == plain.dimensions[name], name
    assert chain.allowable_load in (None, plain.allowable_load)
    assert chain.allowable_roller_load in (None, plain.allowable_roller_load)
    assert chain.mass_per_length is None or chain.mass_per_length > plain.mass_per_length


@pytest.mark.parametrize("family", families([*FREE_FLOW, *SNAP_COVER]))
def test_figures_grow_with_size(family):
    for field in ("allowable_load", "mass_per_length", "allowable_roller_load"):
        assert_grows([getattr(chain, field) for chain in family], field)
    assert_grows([(chain.transfer_roller or chain.top).allowable_load for chain in family], "carrier load")
    # Outboard rollers on R-roller chain are printed 13.0, 13.0 and 12.6 mm wide.
    for name in family[-1].dimensions.keys() - {"outboard_roller_width"}:
        assert_grows([chain.dimensions.get(name) for chain in family], name)


@every([chain for chain in CHAINS.values() if re.search("-LM|LAMBDA", chain.part_number)])
def test_lambda_chain_is_kept_from_water_even_where_its_rollers_need_oil(chain):
    ws = Worksheet()
    check_corrosion(ws, chain, CATALOG.substance("water"))

    assert [check.passed for check in ws.checks] == [False]


@every([chain for chain in FREE_FLOW if chain.transfer_roller.material == "steel"])
def test_steel_rollers_need_oil_and_claim_no_plastic_roller_load(chain):
    assert not chain.lube_free
    assert chain.transfer_roller.allowable_load is None


@pytest.mark.parametrize("size", ["2030", "2040", "2050", "2060", "2080"])
@pytest.mark.parametrize("cover", ["", "-SC"])
def test_double_plus_without_a_roller_type_takes_the_lower_load(size, cover):
    load = {kind: CHAINS[f"RF{size}VRP{kind}-LMC{cover}"].allowable_load for kind in ("", "A", "B", "C", "D")}

    assert load[""] == load["B"] == load["D"] == pytest.approx(load["A"] / 2, rel=0.02)
    assert load["A"] == load["C"]


@pytest.mark.parametrize("series", ["tn", "ts", "tsa", "tos", "tor"])
def test_top_plate_width_is_in_the_number_and_adds_mass(series):
    chains = sorted(CATALOG.in_series([series]), key=lambda chain: chain.top.width)

    assert [chain.top.width for chain in chains] == pytest.approx([int(chain.size) / 10 for chain in chains])
    assert all(narrow.mass_per_length < wide.mass_per_length for narrow, wide in pairwise(chains))


def test_multi_lane_top_chain_is_uniformly_heavier():
    for chain in CATALOG.in_series(["ts"]):
        assert CHAINS[f"TSA{chain.size}-LMC-NP"].mass_per_length == pytest.approx(chain.mass_per_length + 0.3)


def test_a_unit_is_ten_feet():
    sold_by_unit = [chain for chain in (*DOUBLE_PLUS, *CATALOG.for_application("top_chain")) if chain.links_per_unit]

    assert {round(chain.links_per_unit * chain.pitch) for chain in sold_by_unit} == {3048}


@pytest.mark.parametrize(
    ("size", "kgf"),
    [
        ("03075", [150, 190, 200, 200, 200]),
        ("03100", [190, 200, 200, 200, 200]),
        ("05100", [270, 340, 430, 530, 530]),
        ("05125", [380, 480, 530, 530, 530]),
        ("05150", [500, 530, 530, 530, 530]),
    ],
)
def test_large_pitch_loads_match_their_kgf_printing(size, kgf):
    plain, flanged = CHAINS[f"RF{size}RP-LMC"], CHAINS[f"RF{size}FP-LMC"]
    loads = {row.teeth: row.allowable_load / KN_PER_KGF for row in plain.allowable_load_by_teeth}

    assert loads == pytest.approx(dict(enumerate(kgf, start=6)), rel=0.005)
    assert flanged.allowable_load_by_teeth == plain.allowable_load_by_teeth
    assert plain.allowable_load == plain.allowable_load_by_teeth[0].allowable_load
    assert flanged.allowable_load == pytest.approx(0.7 * plain.allowable_load)


@pytest.mark.parametrize(
    ("printed", "canonical"),
    [
        ("RS40-SC-LMC", "RS40-LMC-SC"),
        ("RSC50-LAMBDA-TRP", "RS50-LMC-TRP"),
        ("C2060H-LAMBDA-TRP", "RF2060-LMC-TRP"),
        ("TN826NP-LAMBDA", "TN826-LMC-NP"),
        ("TS635NP-P-LAMBDA", "TS635-LMC-NP"),
        ("TS635NP-PA-LAMBDA", "TSA635-LMC-NP"),
        ("RF03075RP-LMC-1LK2", "RF03075RP-LMC-1LK2"),
    ],
)
def test_other_printed_numbers_find_their_chain(printed, canonical):
    assert CATALOG.resolve(printed).part_number == canonical
