import io
import json

import pytest

from app.cli import main
from app.settings import read_settings, unknown_variables

LENGTH = {"chain": "RS60", "driver_teeth": 15, "driven_teeth": 45, "center_distance": "220 mm"}


@pytest.fixture
def run(monkeypatch, capsys):
    def command(*arguments, stdin=None):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(json.dumps(stdin).encode())))
        return main(arguments), *capsys.readouterr()

    return command


def test_run_answers_as_the_server_does(run, api, tmp_path):
    request = tmp_path / "request.json"
    request.write_text(json.dumps(LENGTH), encoding="utf-16")
    status, output, _ = run("run", "drives/length", str(request), "--units", "us", "--explain")
    assert (status, json.loads(output)) == (0, api.answer("drives/length", LENGTH, units="us", explain=True))


def test_run_summarizes_a_selection(run, api):
    request = {"power": "37 kW", "driver_rpm": 750, "driven_rpm": 250, "impact": "smooth"}
    status, output, _ = run("run", "drives/selection", "--detail", "summary", stdin=request)
    assert (status, json.loads(output)) == (0, api.answer("drives/selection", request, detail="summary"))


@pytest.mark.parametrize(
    ("operation", "change", "status", "said"),
    [
        ("drives/length", {}, 0, ""),
        ("drives/length", {"driven_teeth": 121, "center_distance": "2 m"}, 1, "speed_ratio failed"),
        ("drives/length", {"center_distance": "20 mm"}, 2, "touch"),
        ("drive/length", {}, 2, "did you mean 'drives/length'"),
    ],
)
def test_run_exits_by_the_outcome(run, operation, change, status, said):
    exit_status, _, errors = run("run", operation, stdin=LENGTH | change)
    assert exit_status == status
    assert said in errors


def test_run_looks_up_a_chain_with_no_input(run):
    status, output, _ = run("run", "chains/rs60")
    assert (status, json.loads(output)["part_number"]) == (0, "RS60-1")


def test_a_missing_file_is_named(run):
    status, _, errors = run("run", "drives/length", "absent.json")
    assert status == 2
    assert "absent.json" in errors


def test_a_folder_with_no_catalog_file_fails_its_check(run, tmp_path):
    (tmp_path / "notes.txt").write_text("To do")
    status, _, errors = run("check-catalog", str(tmp_path))
    assert (status, "no catalog file" in errors) == (1, True)


def test_a_bad_catalog_fails_its_check_and_stops_the_start(run, tmp_path, monkeypatch):
    row = {"part_number": "ACME-1", "base": "RS40-1", "allowable_load": "-3 kN"}
    (tmp_path / "acme.json").write_text(json.dumps({"schema_version": 1, "chains": [row]}))
    assert run("check-catalog")[0] == 0
    monkeypatch.setenv("PITCHLINE_CATALOG_DIR", str(tmp_path))
    for arguments in (("check-catalog", str(tmp_path)), ("serve",)):
        status, _, errors = run(*arguments)
        assert status != 0
        assert all(word in errors for word in ("acme.json", "ACME-1", "allowable_load"))


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("PITCHLINE_PORT", "eighty"),
        ("PITCHLINE_WORKERS", "0"),
        ("PITCHLINE_ROOT_PATH", "pitchline"),
        ("PITCHLINE_CORS_ORIGINS", "plm.example.com"),
        ("PITCHLINE_TRUSTED_PROXIES", "10.0.0.0/8, gateway"),
        ("PITCHLINE_CATALOG_DIR", "no/such/folder"),
    ],
)
def test_a_bad_setting_stops_the_start(run, monkeypatch, variable, value):
    monkeypatch.setenv(variable, value)
    status, _, errors = run("serve")
    assert status == 2
    assert errors.startswith(variable)


def test_settings_are_read_leniently(monkeypatch):
    monkeypatch.setenv("PITCHLINE_CORS_ORIGINS", '["https://a.example", "http://b.example:8080"]')
    monkeypatch.setenv("PITCHLINE_TRUSTED_PROXIES", "10.0.0.1, ::1")
    monkeypatch.setenv("PITCHLINE_ROOTPATH", "/sizing")
    settings = read_settings(port=9000, host=None)
    assert settings.cors_origins == ("https://a.example", "http://b.example:8080")
    assert settings.trusted_proxies == ("10.0.0.1/32", "::1/128")
    assert (settings.host, settings.port) == ("127.0.0.1", 9000)
    assert "PITCHLINE_ROOTPATH is not a setting; did you mean PITCHLINE_ROOT_PATH?" in unknown_variables()


def test_openapi_prints_either_version(run):
    assert json.loads(run("openapi")[1])["openapi"] == "3.1.0"
    assert json.loads(run("openapi", "--version", "3.0")[1])["openapi"] == "3.0.3"


def test_strict_exits_with_3_only_when_undecided(run):
    unrated = {"pitch": "12.7 mm", "driver_teeth": 19, "driven_teeth": 38, "power": "1 kW", "driver_rpm": 900}
    unrated |= {"impact": "smooth"}
    assert [run("run", "drives/check", *flag, stdin=unrated)[0] for flag in ((), ("--strict",))] == [0, 3]
    assert run("run", "drives/length", "--strict", stdin=LENGTH)[0] == 0
    assert run("run", "chains/rs60", "--strict")[0] == 0
