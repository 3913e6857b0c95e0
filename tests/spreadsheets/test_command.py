import json
import os
import sys

import pytest

from app import cli
from tests.support.sheets import DRIVE, HEADINGS, as_csv, as_xlsx, checked, drive, records


@pytest.fixture
def batch(tmp_path, monkeypatch, catalog):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(cli, "load_catalog", lambda folder: catalog)

    def run(data, output="out.csv", *options):
        (tmp_path / "in.csv").write_bytes(data)
        return cli.main(["batch", "drives/check", "in.csv", "--output", output, *options])

    return run


@pytest.mark.parametrize("make", [as_csv, as_xlsx])
@pytest.mark.parametrize("format", ["csv", "xlsx", "json"])
def test_it_writes_what_the_route_answers(api, batch, tmp_path, capsys, make, format):
    data = make(HEADINGS, DRIVE)
    assert batch(data, f"out.{format.upper()}", "--units", "us") == 0
    said = capsys.readouterr()
    assert (f"Wrote out.{format.upper()}: 1 pass\n" in said.out, said.err) == (True, "Columns not used: Tag\n")
    assert (tmp_path / f"out.{format.upper()}").read_bytes() == checked(api, data, format=format, units="us")


@pytest.mark.parametrize(("row", "verdict"), [(drive(power=90), "fail"), (drive(chain="\x1b[2J"), "refused")])
def test_it_exits_with_one_unless_every_row_passes(batch, tmp_path, capsys, row, verdict):
    assert batch(as_csv(HEADINGS, DRIVE, row)) == 1
    assert [each["verdict"] for each in records((tmp_path / "out.csv").read_bytes())] == ["pass", verdict]
    said = capsys.readouterr().err
    assert said.startswith(f"Row 3, {verdict}: ")
    assert "\x1b" not in said


def test_an_unchecked_row_is_no_pass(batch, tmp_path):
    assert batch(as_csv([*HEADINGS, "pitch (mm)"], [*drive(chain=""), 19.05]), "out.json") == 1
    assert json.loads((tmp_path / "out.json").read_bytes())["counts"]["unchecked"] == 1


@pytest.mark.parametrize("output", ["in.csv", "./in.csv", "linked.csv", "out.txt", "missing/out.csv", "."])
def test_an_output_that_will_not_do_is_refused_and_the_input_is_kept(batch, tmp_path, capsys, output):
    data = as_csv(HEADINGS, DRIVE)
    (tmp_path / "in.csv").touch()
    os.link(tmp_path / "in.csv", tmp_path / "linked.csv")
    assert batch(data, output) == 2
    assert "The output" in capsys.readouterr().err
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"in.csv": data, "linked.csv": data}


@pytest.mark.parametrize(("fault", "status"), [(OSError(28, "No space left on device"), 2), (KeyboardInterrupt(), 130)])
def test_it_never_leaves_half_a_file(batch, tmp_path, monkeypatch, fault, status):
    def fail(descriptor):
        raise fault

    (tmp_path / "out.csv").write_text("earlier")
    monkeypatch.setattr(os, "fsync", fail)
    assert batch(as_csv(HEADINGS, DRIVE)) == status
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.csv"]
    assert (tmp_path / "out.csv").read_text() == "earlier"


def test_a_refused_file_gives_no_output(batch, tmp_path, capsys):
    assert batch(as_csv([*HEADINGS, "Temprature"], DRIVE)) == 2
    assert "'Temprature' in I1" in capsys.readouterr().err
    assert not (tmp_path / "out.csv").exists()


def test_a_code_page(batch, tmp_path):
    batch(as_csv(HEADINGS, drive(tag="Насос"), encoding="cp1251"), "out.csv", "--encoding", "cp1251")
    assert records((tmp_path / "out.csv").read_bytes())[0]["Tag"] == "Насос"


def test_progress_shows_on_a_terminal(batch, capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    batch(as_csv(HEADINGS, DRIVE, DRIVE))
    assert "\rChecked 2 of 2 rows (100%)" in capsys.readouterr().err
