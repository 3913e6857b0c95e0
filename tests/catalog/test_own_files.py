"""Which of a company's files are read, and what is said of the others."""

import os
import subprocess
import sys

from app.catalog.loader import load_catalog
from tests.support.own_catalog import faults_in, own_chain, write_own


def test_a_name_of_a_chain_size_is_read(tmp_path):
    (tmp_path / "#80").mkdir()
    write_own(tmp_path / "#80", chains=[own_chain("B")])
    write_own(tmp_path, "#60 derated.json", chains=[own_chain("A")])
    own = load_catalog(write_own(tmp_path, chains=[{"part_number": "C", "base": "A"}]))
    assert ({"A", "B", "C"} <= own.chains.keys(), own.notices) == (True, ())


def test_a_fault_in_such_a_file_leaves_only_it_out(tmp_path):
    write_own(tmp_path, chains=[own_chain("A", aliases=["X"])])
    (tmp_path / "#1.json").write_text("{")
    write_own(tmp_path, "#2.json", chains=[own_chain("a"), own_chain("LOST")])
    write_own(tmp_path, "#3.json", chains=[{"part_number": "B", "base": "C"}])
    write_own(tmp_path, "#4.json", chains=[own_chain("C")])
    write_own(tmp_path, "#5.json", schema_version=None, chains=[own_chain("D")])
    own = load_catalog(tmp_path)
    assert own.chains.keys() & {"A", "B", "C", "D", "LOST"} == {"A", "B", "C"}
    left_out = sorted(line.partition(": left out")[0].removeprefix(f"{tmp_path}/") for line in own.notices)
    assert left_out == ["#1.json", "#2.json", "#5.json"]


def test_a_fault_that_it_causes_in_another_file_leaves_it_out(tmp_path):
    write_own(tmp_path, chains=[{"part_number": "A", "base": "RS60-1", "allowable_load": "8 kN"}])
    write_own(tmp_path, "#60.json", chains=[own_chain("RS60-1", replace=True, min_tensile_strength="7 kN")])
    write_own(tmp_path, "#80.json", chains=[own_chain("B")])
    own = load_catalog(tmp_path)
    assert (own.chains["RS60-1"].allowable_load, "B" in own.chains) == (8.83, True)
    (notice,) = own.notices
    assert "#60.json: left out" in notice
    assert "own.json: chains row 1 (A): allowable_load" in notice


def test_a_fault_elsewhere_still_stops_the_load(tmp_path):
    write_own(tmp_path, "#60.json", chains=[own_chain("B")])
    (fault,) = faults_in(write_own(tmp_path, chains=[own_chain(pitch=1)]))
    assert fault.startswith("own.json")


def test_every_json_file_passed_over_is_named(tmp_path):
    names = ["#a.json", ".old/deep/b.JSON", "__c.json", "d.schema.json", "~e.json"]
    for name in (*names, "notes.txt", ".old/f.txt"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("{")
    assert [line.partition(": passed over")[0] for line in load_catalog(tmp_path).notices] == [
        f"{tmp_path}/{name}" for name in names
    ]


def test_check_catalog_names_files_that_the_console_cannot_encode(tmp_path):
    for name in ("цепь.json", "~цепь.json"):
        write_own(tmp_path, name)
    command = [sys.executable, "-m", "app", "check-catalog", str(tmp_path)]
    done = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": "ascii"}, capture_output=True, text=True)
    assert (done.returncode, done.stdout.count("\\u0446"), "passed over" in done.stdout) == (0, 3, True)
