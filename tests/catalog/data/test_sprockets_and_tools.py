"""The special sprockets against geometry and the chains that they fit, and which tools reach which chain."""

from itertools import pairwise
from math import floor, pi, sin

import pytest

from tests.catalog.data.every import every
from tests.support.own_catalog import built_in_catalog

CATALOG = built_in_catalog()
NOTES = CATALOG.tables["sprocket-notes"]


@every(CATALOG.sprockets)
def test_diameters_nest(sprocket):
    names = ("pilot_bore", "max_bore", "hub_diameter", "pitch_diameter", "outside_diameter")
    diameters = [sprocket.dimensions[name] for name in names if name in sprocket.dimensions]

    assert all(inner < outer for inner, outer in pairwise(diameters))


@every(CATALOG.sprockets)
def test_pitch_diameter_gives_the_pitch_of_its_chain(sprocket):
    pitch = sprocket.dimensions["pitch_diameter"] * sin(pi / sprocket.teeth)
    # The catalog has sprockets, but no Lambda chain, for outboard rollers on RS80 and RS100.
    unlisted = {"RS801B": 25.4, "RS1001B": 31.75}
    pitches = [CATALOG.chains[number].pitch for number in sprocket.fits] or [unlisted[sprocket.part_number.split()[0]]]

    assert pitches == pytest.approx([pitch] * len(pitches), abs=0.003)


def test_sprockets_grow_with_their_teeth():
    neighbors = [pair for pair in pairwise(CATALOG.sprockets) if pair[0].part_number[:6] == pair[1].part_number[:6]]

    assert len(neighbors) == 39
    for small, large in neighbors:
        assert small.teeth < large.teeth
        assert small.mass <= large.mass
        for name in small.dimensions.keys() & large.dimensions.keys():
            assert small.dimensions[name] <= large.dimensions[name], (large.part_number, name)


def test_printed_snap_cover_hubs_follow_the_clearance_rule():
    printed = [row for row in NOTES.rows if row["kind"] == "snap_cover" and row["teeth"]]

    assert len(printed) == 9
    for row in printed:
        pitch_diameter = CATALOG.chains[f"RS{row['size']}-LMC-SC"].pitch / sin(pi / row["teeth"])
        clearance = NOTES.number("hub_clearance", kind="snap_cover", size=row["size"], teeth=None)
        assert row["max_hub_diameter"] == floor(pitch_diameter - clearance)


def test_outboard_notes_name_the_listed_sprockets():
    noted = {row["sprocket"]: row["max_hub_diameter"] for row in NOTES.rows if row["kind"] == "outboard"}
    listed = [sprocket for sprocket in CATALOG.sprockets if sprocket.part_number.endswith("-SR") and sprocket.fits]

    assert noted == {sprocket.part_number: sprocket.dimensions["hub_diameter"] for sprocket in listed}


@pytest.mark.parametrize(
    ("chain", "sprockets"),
    [
        ("RF2040VRPB-LMC-SC", ["RF2040VRP-10T-SC"]),
        ("RF2050R-LMC-TRP", ["RF2050R 1100T-TR", "RF2050R 1200T-TR", "RF2050R 1300T-TR"]),
        ("RF2050S-LMC-TRP", []),
    ],
)
def test_special_sprockets_are_reached_from_their_chain(chain, sprockets):
    assert [sprocket.part_number for sprocket in CATALOG.sprockets_for(CATALOG.resolve(chain))] == sprockets


@pytest.mark.parametrize(
    ("chain", "tools"),
    [
        ("RS40-LMD-1", {"RS-LMD01-AST", "RS-P14", "RS-P24", "RS-CV1", "RS-CV2"}),
        ("RS140-LMD-1", {"RS-LMD07-AST", "RS-P16", "RS-P26", "RS-CV2"}),
        ("RF2080R-LMC", {"RS-P15", "RS-P25", "RS-CV1", "RS-CV2"}),
        ("RF2050S-LMC-SRP", {"RS-P14", "RS-P24", "RS-CV2"}),
        ("RF2050R-LMC-SRP", {"RS-P14", "RS-P24"}),
        ("RF05125FP-LMC", {"RF05 T-pin bending tool", "RF05 holding tool"}),
        ("RS35-LMC", set()),
    ],
)
def test_tools_are_reached_from_their_chain(chain, tools):
    assert {tool.part_number for tool in CATALOG.tools_for(CATALOG.resolve(chain))} == tools
