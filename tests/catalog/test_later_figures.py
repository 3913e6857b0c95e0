"""A chain written for release 1.0.0 loads as it was meant, though its base has gained figures."""

import pytest

from app.catalog.records import Rating
from tests.support.own_catalog import faults_in, load_own, own_chain, write_own


def based_on(folder, base, **fields):
    return load_own(folder, chains=[{"part_number": "OWN", "base": base} | fields]).chains["OWN"]


def test_a_load_above_a_later_strength_only_warns(tmp_path):
    own = load_own(tmp_path, chains=[{"part_number": "OWN", "base": "08B-2", "allowable_load": "35 kN"}])
    assert "must be below the tensile strength (31.1 kN)" in own.notices[0]


@pytest.mark.parametrize("base", ["08B-1", "RS40-1", "BL422"])
def test_a_load_above_a_strength_that_was_known_is_still_a_fault(tmp_path, base):
    (fault,) = faults_in(write_own(tmp_path, chains=[{"part_number": "OWN", "base": base, "allowable_load": "35 kN"}]))
    assert "must be below the tensile strength" in fault


def test_later_temperatures_give_way(tmp_path):
    hot = based_on(tmp_path, "RS40-NP", min_temperature="100 °C")
    assert (hot.min_temperature, hot.max_temperature) == (100, None)
    oven = based_on(tmp_path, "RF2040S", max_temperature="400 °C")
    assert (oven.max_temperature, oven.temperature_rule, oven.temperature_bands) == (400, "range", ())


@pytest.mark.parametrize(
    ("base", "fields", "rating"),
    [
        ("08B-2", {"strands": 1}, None),
        ("08B-1", {"corrosion_class": "SS"}, None),
        ("08B-2", {"rating": {"method": "table", "table": "kw-40"}}, Rating(method="table", table="kw-40")),
        ("RS160-1", {"pitch": "25.4 mm"}, Rating(method="ansi")),
        ("08B-1", {"links_per_unit": 9}, Rating(method="ansi", coefficient=0.0003591, estimated=True)),
    ],
)
def test_a_later_rating_holds_only_for_the_same_chain(tmp_path, base, fields, rating):
    assert based_on(tmp_path, base, **fields).rating == rating


def test_other_strands_inherit_no_later_mass_area_or_strength(tmp_path):
    chain = based_on(tmp_path, "08B-3", strands=2)
    assert (chain.mass_per_length, chain.bearing_area, chain.min_tensile_strength) == (None, None, None)


def test_a_companys_chains_win_over_the_new_families(tmp_path):
    rows = [own_chain("60H"), own_chain("BL634"), own_chain("P1", aliases=["C2060H", "428", "40SS", "04C-1"])]
    own = load_own(tmp_path, series=[{"id": "cycle", "name": "Ours"}], chains=rows)
    for text in ("60H", "#60H", "60H-1", "60H RIV", "bl 634", "C2060H", "428 chain", "40-SS", "40-1SS", "04C-1"):
        assert own.resolve(text).source == "Own drawing", text
    assert (own.resolve("60H-2").series, own.resolve("420").series) == ("ansi-heavy", "cycle-built-in")
    assert sum("shadows" in notice for notice in own.notices) == 7
