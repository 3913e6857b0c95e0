"""The distribution, installed in a new environment away from the checkout."""

import shutil
import sys
import venv
import zipfile

import httpx
import pytest

from tests.support.jobs import LIFT, verify_five_jobs
from tests.support.pages import fetch_with_assets
from tests.support.server import ROOT, running_server
from tests.support.tools import ci_tool, run, system_tool


@pytest.fixture(scope="module")
def build():
    return ci_tool("pyproject-build")


@pytest.fixture(scope="module")
def repository(build, tmp_path_factory):
    """A repository of the working tree, so that changes not yet committed are tested too."""
    git, folder = system_tool("git"), tmp_path_factory.mktemp("repository")
    for name in ("app", "catalog_data"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    run(git, "init", cwd=folder)
    run(git, "add", ".", cwd=folder)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false")
    run(git, *author, "commit", "--message", "Snapshot", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(build, repository, tmp_path_factory):
    """Built by way of the source archive, which proves that too."""
    folder = tmp_path_factory.mktemp("dist")
    run(build, "--outdir", folder, repository)
    (built,) = folder.glob("pitchline-*.whl")
    return built


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """A new one, which keeps the dependencies from one installation to the next."""
    folder = tmp_path_factory.mktemp("installed")
    venv.create(folder, symlinks=sys.platform != "win32")
    return folder


@pytest.fixture(scope="module", params=["wheel", "git"])
def scripts(request, repository, environment):
    """The scripts of that environment, while it holds the distribution."""
    source = request.getfixturevalue("wheel") if request.param == "wheel" else f"git+{repository.as_uri()}"
    pip = (sys.executable, "-m", "pip", "--python", environment)
    run(*pip, "install", "--no-compile", source, cwd=environment, PYTHONPATH="")
    yield environment / ("Scripts" if sys.platform == "win32" else "bin")
    run(*pip, "uninstall", "--yes", "pitchline", cwd=environment, PYTHONPATH="")
    assert [*environment.rglob("site-packages/pitchline*"), *environment.rglob("site-packages/app.py")] == []


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """The folder of another project, which has an `app` of its own."""
    folder = tmp_path_factory.mktemp("project")
    (folder / "app").mkdir()
    (folder / "app" / "__init__.py").write_text("OWNER = 'another project'")
    return folder


@pytest.fixture(scope="module")
def installed(scripts, project):
    """A client of a server that the installed `pitchline` command runs, with that other `app` on its path."""
    with (
        running_server(project, command=[scripts / "pitchline"], cwd=project, PYTHONPATH=str(project)) as server,
        httpx.Client(base_url=server.url, trust_env=False, timeout=60) as client,
    ):
        yield client


def test_wheel_holds_every_file_in_one_package(wheel, repository):
    def files_in(folder):
        return {path.relative_to(repository).as_posix() for path in (repository / folder).rglob("*") if path.is_file()}

    with zipfile.ZipFile(wheel) as archive:
        held = {name for name in archive.namelist() if ".dist-info/" not in name}
    shipped = (files_in("app") | files_in("catalog_data")) - {"app/_alias.py"}
    assert held == {"app.py", *(f"pitchline/{name.removeprefix('app/')}" for name in shipped)}
    assert "pitchline/py.typed" in held


def test_every_module_imports_beside_another_app(scripts, project):
    program = """if True:
        import importlib, pkgutil, app, pitchline
        for module in pkgutil.walk_packages(pitchline.__path__, "pitchline."):
            importlib.import_module(module.name)
        print(app.OWNER, pitchline.run("chains/RS60")["part_number"])
    """
    assert run(scripts / "python", "-c", program, cwd=project, PYTHONPATH="").strip() == "another project RS60-1"
    assert run(scripts / "python", "-m", "pitchline", "--version", cwd=project, PYTHONPATH="").startswith("pitchline ")


def test_the_name_app_works_where_there_is_no_other(scripts, tmp_path):
    program = "from app.formulas.geometry import chain_length; print(chain_length(10, 56))"
    assert run(scripts / "python", "-c", program, cwd=tmp_path, PYTHONPATH="").strip() == "560"
    assert run(scripts / "python", "-m", "app", "check-catalog", cwd=tmp_path, PYTHONPATH="").startswith("OK")


def test_serves_the_five_jobs(installed):
    verify_five_jobs(installed)


def test_serves_the_schema_and_its_viewer(installed):
    assert "/openapi.json" in fetch_with_assets(installed, "docs").text
    assert "/v1/lifts/tension" in installed.get("openapi.json").json()["paths"]


def test_serves_the_page(installed):
    assert "Pitchline" in fetch_with_assets(installed, "").text


def test_serves_a_calculation_sheet(installed):
    sheet = installed.post(f"v1/{LIFT.operation}", json=LIFT.request, params={"format": "html"}).raise_for_status()
    assert sheet.headers["content-type"].startswith("text/html")
    assert "SUPER120" in sheet.text
