"""Expected figures are the makers' printed ones, or worked by hand."""

from dataclasses import replace

import pytest

from app.catalog import sprocket_forms


def figures(api, **query):
    computed = api.get("/v1/sprockets", params=query).raise_for_status().json()["computed"]
    return {name: each.get("value", each) if isinstance(each, dict) else each for name, each in computed.items()}


@pytest.mark.parametrize("chain", ["12B", "RS12B-LM-1"])
def test_b_series_takes_the_iso_tip_diameter(api, chain):
    found = figures(api, chain=chain, teeth=17)
    diameters = [found[name] for name in ("root_diameter", "outside_diameter", "max_outside_diameter")]
    assert diameters == pytest.approx([91.60, 112.14, 115.42], abs=0.005)
    assert "pp. 68-74" in found["figure_sources"]["max_bore"]


@pytest.mark.parametrize(
    ("chain", "teeth", "width", "stock", "bore"),
    [
        ("12B", 17, 11.1, True, 53),
        ("12B-2", 17, 10.9, True, 50),
        ("12B-2", 18, 10.9, False, None),
        ("12B", 29, 11.1, False, None),
        ("32B-3", 76, 28.8, True, 232),
        ("10B-3", 17, 9, None, None),
        ("48B", 17, None, None, None),
        ("C2040", 17, None, None, None),
        ("RS40-LMC-SC", 17, 7.4, True, None),
    ],
)
def test_width_stock_and_bore(api, chain, teeth, width, stock, bore):
    found = figures(api, chain=chain, teeth=teeth)
    assert (found["tooth_width"], found["stock"], found["max_bore"]) == (width, stock, bore)


@pytest.mark.parametrize(
    ("chain", "teeth", "stock"),
    [("RS60", 28, True), ("RS60", 29, False), ("RS60-LMD-1", 30, True), ("RS60-2", 15, None), ("RS50", 15, None)],
)
def test_ansi_stock_has_an_estimated_bore(api, chain, teeth, stock):
    found = figures(api, chain=chain, teeth=teeth)
    assert (found["stock"], found["max_bore_basis"]) == (stock, "estimated")
    assert "estimated" in found["cautions"][0]


def test_a_bare_pitch_has_only_two_diameters(api):
    found = figures(api, pitch="19.05 mm", teeth=17)
    assert found["outside_diameter"] == pytest.approx(113.34, abs=0.005)
    assert [found[name] for name in ("tooth_form", "root_diameter", "tooth_width", "stock", "max_bore")] == [None] * 5


def test_every_tooth_fits_its_chain_and_every_stock_bore_its_sprocket(api, catalog):
    for chain in catalog.chains.values():
        width, inner = sprocket_forms.tooth_width(catalog, chain), chain.dimensions.get("inner_width")
        if width and inner:
            assert 0.88 * inner < width.value < inner, chain.part_number
    for row in catalog.tables["stock-sprockets-iso-b"].rows:
        root = figures(api, chain=row["size"], teeth=int(row["teeth"]))["root_diameter"]
        assert max(row[name] or 0 for name in ("one_strand", "two_strands", "three_strands")) < 0.75 * root, row


def test_a_record_that_inherits_a_sprockets_name_but_not_its_size_gets_none_of_its_figures(catalog):
    chain = catalog.resolve("RS60")
    assert sprocket_forms.tooth_form(catalog, replace(chain, pitch=20.0)) is None
    assert sprocket_forms.stock_teeth(catalog, replace(chain, strands=2)) is None
