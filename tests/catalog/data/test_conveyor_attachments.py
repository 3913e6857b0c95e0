"""Attachments agree with each other and with the chains that they fit."""

from collections import defaultdict
from itertools import pairwise

import pytest

from tests.support.own_catalog import built_in_catalog

SERIES = ("lmc", "lmcx", "lm")

catalog = built_in_catalog


def listed(category):
    rows = [row for row in catalog().attachments if row.category == category and base(row).series in SERIES]
    assert rows
    return rows


def base(row):
    return catalog().chains[row.fits[0]]


def sibling(row, attachment_type):
    (found,) = (other for other in catalog().attachments_for(base(row)) if other.type == attachment_type)
    return found


def test_a_tab_on_both_sides_is_two_tabs():
    doubles = [row for row in listed("attachment") if row.type.rstrip("12").endswith("K") and row.type != "GNK1"]
    assert doubles
    for row in doubles:
        single = sibling(row, row.type.replace("K", "A"))
        assert row.dimensions == single.dimensions, row.id
        assert row.added_mass == pytest.approx(2 * single.added_mass), row.id
        assert row.allowable_load == (single.allowable_load and pytest.approx(2 * single.allowable_load)), row.id


def test_only_a_and_k_attachments_have_a_load_and_it_is_their_chains():
    for row in listed("attachment"):
        for number in row.fits:
            load = catalog().chains[number].allowable_attachment_load
            multiple = {"A": 1, "K": 2}.get(row.type[0])
            assert row.allowable_load == (load and multiple and pytest.approx(load * multiple)), (row.id, number)


def test_holes_lie_inside_their_tab():
    for row in listed("attachment"):
        size = row.dimensions
        if "attachment_length" in size:
            center = size.get("hole_offset") or size["hole_height"]
            edge = size.get("attachment_height") or size["outer_link_attachment_width"]
            assert center + size["hole_diameter"] / 2 < edge, row.id
            assert size.get("hole_spacing", 0) + size["hole_diameter"] < size["attachment_length"], row.id


def test_ansi_attachments_grow_with_size():
    families = defaultdict(list)
    for row in listed("attachment"):
        if base(row).series != "lm":
            families[base(row).series, base(row).form, row.type].append(row)
    for family in families.values():
        for small, large in pairwise(sorted(family, key=lambda row: base(row).pitch)):
            assert all(large.dimensions[name] >= value for name, value in small.dimensions.items()), large.id
            assert small.added_mass is None or large.added_mass > small.added_mass, large.id


def test_x_lambda_attachments_differ_only_in_their_outer_width():
    for row in (row for row in listed("attachment") if base(row).series == "lmcx"):
        (plain,) = (other for other in catalog().attachments if other.id == row.id.replace("lmcx", "lmc"))
        assert row.added_mass == plain.added_mass
        for name, value in row.dimensions.items():
            wider = value - plain.dimensions[name]
            assert 0.5 < wider < 1 if name == "outer_link_attachment_width" else wider == 0, (row.id, name)


def test_press_nuts_sit_on_the_standard_tab():
    nut_heights = defaultdict(set)
    for row in listed("press_nut"):
        tab = sibling(row, "A2" if base(row).form == "double_pitch" else "A1").dimensions
        assert all(row.dimensions[name] == value for name, value in tab.items() if name != "hole_diameter"), row.id
        nut_heights[row.type].add(round(row.dimensions["thickness_with_nut"] - tab["plate_thickness"], 6))
    assert {len(heights) for heights in nut_heights.values()} == {1}


def test_special_holes_are_named_by_their_diameter():
    for row in listed("special_hole"):
        assert row.dimensions["hole_diameter"] == float(row.type) != sibling(row, "A1").dimensions["hole_diameter"]


def test_extended_pins_start_where_the_standard_one_does():
    def start(pin):
        return pin.dimensions["pin_length_extended_side"] - pin.dimensions["pin_projection"]

    for row in listed("extended_pin"):
        assert row.dimensions["pin_projection"] == float(row.type.removeprefix("EPL"))
        assert row.dimensions["pin_diameter"] == base(row).dimensions["pin_diameter"]
        assert start(row) == pytest.approx(start(sibling(row, "EP")), abs=0.11), row.id
