"""Each figure cites its own table."""

import pytest

from app.catalog.loading.citations import FIGURES
from tests.support.own_catalog import faults_in, load_own, own_chain, write_own


def test_every_figure_has_one_citation(catalog):
    for chain in catalog.chains.values():
        held = {name for name in FIGURES if getattr(chain, name) not in (None, (), {})}
        assert {name for name in chain.figure_sources if "." not in name} == held, chain.part_number
        assert not [source for source in chain.figure_sources.values() if ";" in source], chain.part_number


@pytest.mark.parametrize(
    ("number", "field", "end"),
    [
        ("RS60-1", "allowable_load", "RS roller chain tables"),
        ("RS60-1", "conveyor_allowable_load", "Selection, Table 5"),
        ("RS60-1", "allowable_roller_load", "Selection, Table 1"),
        ("RS60-1", "max_temperature", "Table 10"),
        ("RS60-1", "min_tensile_strength", "(amesweb.info)"),
        ("RS35-1", "allowable_load", "secondary sources"),
        ("RS60-2LK1", "allowable_load", "Selection, Table 5"),
        ("RS60-2LK1", "attachment.allowable_load", "Selection, Table 2"),
        ("RS40-LMD-NP-1", "allowable_load", "(NP/NEP) dimension table"),
        ("RS40-LMC-TRP", "transfer_roller.allowable_load", "Table 2"),
        ("ANSI60H-1", "dimensions.inner_width", "(amesweb.info)"),
        ("ANSI60H-1", "dimensions.inner_plate_thickness", "p. 31"),
        ("10B-1", "mass_per_length", "pp. 22-26"),
        ("10B-2", "mass_per_length", "pp. 18-23"),
    ],
)
def test_a_figure_cites_its_table(catalog, number, field, end):
    assert catalog.resolve(number).source_of(field).endswith(end)


def test_a_companys_figure_never_keeps_the_publications_citation(tmp_path, catalog):
    changed = {"allowable_load": "2 kN", "dimensions": {"inner_width": "12 mm"}}
    rows = [
        {"part_number": "A", "base": "RS60-1"} | changed,
        {"part_number": "B", "base": "A", "mass_per_length": "2 kg/m", "source": "Drawing 1"},
        {"part_number": "C", "base": "B", "pitch": "19 mm", "figure_sources": {"pitch": "Report 2"}},
    ]
    chain = load_own(tmp_path, chains=rows).chains["C"]
    for field in ("allowable_load", "conveyor_allowable_load", "dimensions.inner_width"):
        assert chain.source_of(field) == "Own catalog, based on RS60-1"
    assert (chain.source_of("mass_per_length"), chain.source_of("pitch")) == ("Drawing 1", "Report 2")
    for field in ("max_temperature", "dimensions.pin_diameter"):
        assert chain.source_of(field) == catalog.chains["RS60-1"].source_of(field)


def test_a_citation_of_no_figure_is_a_fault(tmp_path):
    (fault,) = faults_in(write_own(tmp_path, chains=[own_chain(figure_sources={"load": "Report"})]))
    assert "figure_sources names 'load'" in fault
