"""A company's own files: what they add, replace and inherit, and how they may be saved."""

import dataclasses
import json
import shutil
from pathlib import Path
from types import MappingProxyType

import pytest

import catalog_data
from app.catalog.loader import load_catalog
from app.catalog.records import Rating
from tests.support.own_catalog import VERSION_1, load_own, own_chain, write_own


@pytest.fixture(scope="module")
def version_1():
    return load_catalog(VERSION_1)


def test_the_version_1_folder_loads(version_1, catalog):
    chain = version_1.resolve("plm 004711")
    assert (chain.part_number, chain.pitch, chain.min_temperature) == ("ACME50-1", 15.875, -10)
    assert [each.part_number for each in version_1.in_series(["ACME"])] == ["ACME50-1", "ACME50-2"]
    assert version_1.rating_tables["acme-50"].power[3] == (2.4, 4.5, 8.5, None)
    assert version_1.rating_tables["acme-50"].basis[3] == ("printed", "printed", "printed", None)
    assert [Path(name).name for name in version_1.own_files] == ["acme.json", "derated.json"]
    assert len(version_1.chains) == len(catalog.chains) + 2
    assert version_1.version != catalog.version


def test_a_variant_merges_nested_objects_and_takes_no_aliases(version_1):
    chain = version_1.chains["ACME50-2"]
    assert chain.rating == Rating(method="table", table="acme-50", strand_factor=1.7)
    assert chain.dimensions == {"roller_diameter": 10.16, "inner_width": 9.53, "transverse_pitch": 18.11}
    assert chain.aliases == ()


def test_a_replacement_keeps_its_other_numbers_and_parts_and_leaves_its_siblings(version_1, catalog):
    chain = version_1.resolve("RSC80-LAMBDA")
    assert (chain.allowable_load, chain.source) == (9, "Acme standard 12")
    assert version_1.resolve("RS80-LMC-2LK1").allowable_load == 9
    assert version_1.chains["RS80-LMC-NP"] == catalog.chains["RS80-LMC-NP"]


def test_a_replacement_without_a_base_starts_afresh(tmp_path):
    chain = load_own(tmp_path, chains=[own_chain("rs40 lmd 1", replace=True)]).chains["RS40-LMD-1"]
    assert (chain.allowable_load, chain.rating, chain.source) == (None, None, "Own drawing")


def test_own_rows_build_on_a_replacement(tmp_path):
    rows = [
        {"part_number": "OWN", "base": "RS40-1"},
        {"part_number": "RS40-1", "base": "RS40-1", "replace": True, "allowable_load": "3 kN"},
    ]
    assert load_own(tmp_path, chains=rows).chains["OWN"].allowable_load == 3


def test_a_row_overrides_the_defaults_which_override_the_base(tmp_path):
    row = {"part_number": "OWN", "base": "RS40-LMD-1", "links_per_unit": 7, "dimensions": {"inner_width": None}}
    defaults = {"links_per_unit": 5, "allowable_speed": "1 m/s", "rating": None}
    chain = load_own(tmp_path, defaults=defaults, chains=[row]).chains["OWN"]
    assert (chain.links_per_unit, chain.allowable_speed, chain.allowable_load, chain.rating) == (7, 60, 3.63, None)
    assert "inner_width" not in chain.dimensions
    assert chain.dimensions["pin_diameter"] == 3.97


def test_own_figures_do_not_pass_for_the_publication(tmp_path):
    chain = load_own(tmp_path, chains=[{"part_number": "OWN", "base": "RS40-1", "allowable_load": "9 kN"}]).chains[
        "OWN"
    ]
    assert chain.source.startswith("Own catalog, based on RS40-1: ")


def test_a_long_line_of_bases_resolves(tmp_path):
    rows = [{"part_number": f"N{step}", "base": f"N{step + 1}"} for step in range(1200)]
    assert load_own(tmp_path, chains=[*rows, own_chain("N1200")]).chains["N0"].pitch == 12.7


def test_a_table_in_hp_replaces_a_built_in_one(tmp_path):
    table = {"id": "kw-40", "replace": True, "title": "T", "source": "S", "power_unit": "hp", "coefficient": 0.001}
    table |= {"rpm": [10, 20], "rows": [{"teeth": 9, "power": [1, 2], "modelled": [20]}]}
    loaded = load_own(tmp_path, rating_tables=[table]).rating_tables["kw-40"]
    assert loaded.power[0] == pytest.approx((0.7457, 1.4914), rel=1e-4)
    assert loaded.coefficient == pytest.approx(0.0007457, rel=1e-4)
    assert loaded.basis == (("printed", "modelled"),)


def test_a_factor_table_holds_base_units_and_every_column(tmp_path):
    columns = [{"name": "load", "description": "Load", "unit": "kgf"}, {"name": "note", "description": "Note"}]
    table = {"id": "own", "title": "T", "source": "S", "columns": columns, "rows": [{"load": 1000}]}
    loaded = load_own(tmp_path, tables=[table]).tables["own"]
    assert (loaded.columns[0].kind.name, loaded.rows[0]) == ("force", {"load": 9.80665, "note": None})


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_encoding_line_ends_and_file_names_change_nothing(tmp_path, version_1, encoding):
    for file in VERSION_1.iterdir():
        text = file.read_text(encoding="utf-8").replace("\n", "\r\n")
        (tmp_path / file.name.upper()).write_bytes(text.encode(encoding))
    loaded = load_catalog(tmp_path)
    assert loaded.chains["ACME50-1"] == version_1.chains["ACME50-1"]
    assert loaded.version == version_1.version


def test_one_figure_changes_the_version(tmp_path):
    versions = {load_own(tmp_path, chains=[own_chain(allowable_load=load)]).version for load in ("1 kN", "1.01 kN")}
    assert len(versions) == 2


def test_litter_is_passed_over(tmp_path, catalog):
    for name in ("._a.json", "~$a.json", "#a.json#", "a.json~", "a.json.bak", "Thumbs.db", "catalog.schema.json"):
        (tmp_path / name).write_bytes(b"\x00\x05not JSON")
    for name in (".git", "__MACOSX", "..data"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "a.json").write_text("{")
    assert load_catalog(tmp_path).version == catalog.version


def test_subfolders_are_read(tmp_path):
    (tmp_path / "plant").mkdir()
    write_own(tmp_path / "plant", chains=[own_chain()])
    assert "OWN40" in load_catalog(tmp_path).chains


def test_the_built_in_folder_or_a_copy_of_it_is_only_checked(tmp_path, catalog):
    built_in = Path(catalog_data.__file__).parent
    for folder in (built_in, shutil.copytree(built_in, tmp_path / "copy")):
        assert load_catalog(folder).version == catalog.version


def test_the_documented_example_is_the_version_1_folder():
    page = (Path(__file__).parents[2] / "docs" / "own-catalog.md").read_text(encoding="utf-8")
    shown = [json.loads(block.partition("```")[0]) for block in page.split("```json\n")[1:]]
    for file in VERSION_1.iterdir():
        assert json.loads(file.read_bytes()) in shown


def test_nothing_loaded_can_be_changed(catalog):
    def check(value):
        if dataclasses.is_dataclass(value):
            assert value.__dataclass_params__.frozen
            for field in dataclasses.fields(value):
                if field.name != "kind":
                    check(getattr(value, field.name))
        elif isinstance(value, tuple | frozenset | MappingProxyType):
            for item in value.values() if isinstance(value, MappingProxyType) else value:
                if id(item) not in seen:
                    seen.add(id(item))
                    check(item)
        else:
            assert isinstance(value, str | float | int | None)

    seen = set()
    check(catalog)
