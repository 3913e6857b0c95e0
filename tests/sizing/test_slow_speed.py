import pytest

from tests.support.api import warned
from tests.support.by_load import LIFT, near


@pytest.mark.parametrize(
    ("changes", "name", "value", "basis"),
    [
        ({"speed": "1 m/min"}, "speed_factor", 1.02, "estimated"),
        ({"speed": "6.2 m/min"}, "speed_factor", 1.02, "printed"),
        ({"speed": "17.4 m/min"}, "speed_factor", 1.04, "estimated"),
        ({"speed": "28.6 m/min"}, "speed_factor", 1.06, "printed"),
        ({"speed": "50 m/min"}, "speed_factor", 1.06 + 0.04 * 21.4 / 22.4, "estimated"),
        ({"teeth": 9}, "teeth_factor", 1.28 * (14 / 9) ** 0.08, "estimated"),
        ({"teeth": 14}, "teeth_factor", 1.28, "printed"),
        ({"teeth": 15}, "teeth_factor", 1.27, "printed"),
        ({"teeth": 16}, "teeth_factor", 1.27, "estimated"),
        ({"teeth": 60}, "teeth_factor", 1.27, "estimated"),
    ],
)
def test_factors_are_printed_only_on_the_printed_points(api, changes, name, value, basis):
    answer = api.answer("lifts/tension", LIFT | {"chain": "RS120"} | changes)
    assert (answer["result"][name]["value"], answer["result"][name]["basis"]) == (near(value, 1e-5), basis)
    assert ("estimated" in warned(answer)) == (basis == "estimated")


@pytest.mark.parametrize(
    ("chain_type", "chain"),
    [
        ("RS", "RS80-1"),
        ("SUPER", "SUPER100-1"),
        ("RSD-Λ", "RS40-LMD-1"),
        ("RSD-Λ-NP", "RS40-LMD-NP-1"),
        ("RSDX-Λ", "RS40-LMDX-1"),
        ("SS, AS, LS", "RS40-SS-1"),
        ("SS, AS, LS", "RS40-AS-1"),
        ("NS", "RS40-NS-1"),
    ],
)
def test_chains_take_the_links_of_the_guides_table(catalog, chain_type, chain):
    row, record = catalog.tables["connecting-parts"].row(chain_type=chain_type), catalog.chains[chain]
    columns = {"M": "m_link", "F": "f_link", "two_pitch": "two_pitch_offset", "one_pitch": "one_pitch_offset"}
    listed = {*record.connecting_links, *record.offset_links} - {"four_pitch"}
    assert listed == {link for link, column in columns.items() if row[column] != "unavailable"}
