"""The examples in the README and the docs work, show true answers, and link to what exists."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.support.server import ROOT
from tests.support.tools import run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
_EXAMPLE = re.compile(r"```sh\n((?:curl |echo )(?:(?!```).)*)```(?:\s*```json\n(.*?)```)?", re.DOTALL)
LOCAL = "http://127.0.0.1:8000"
EXAMPLES = [
    pytest.param(command, shown, id=f"{page.stem}-{index}")
    for page in PAGES
    for index, (command, shown) in enumerate(_EXAMPLE.findall(page.read_text(encoding="utf-8")))
    if LOCAL in command or "pitchline run" in command
]


def assert_within(shown, real, path="answer"):
    """A shown answer may leave out an object's keys and a list's tail."""
    if isinstance(shown, dict):
        for key, value in shown.items():
            assert_within(value, real[key], f"{path}.{key}")
    elif isinstance(shown, list):
        assert len(shown) <= len(real) if shown else real == [], path
        for index, value in enumerate(shown):
            assert_within(value, real[index], f"{path}[{index}]")
    else:
        assert shown == real, path


@pytest.mark.skipif(not (shutil.which("bash") and shutil.which("curl")), reason="the examples need bash and curl")
@pytest.mark.parametrize(("command", "shown"), EXAMPLES)
def test_example(server, tmp_path, command, shown):
    script = f"""
        pitchline() {{ {shlex.quote(sys.executable)} -m app "$@"; }}
        curl() {{ command curl --noproxy '*' {"" if '"/problems/' in shown else "--fail-with-body"} "$@"; }}
        {command.replace(LOCAL, server.url)}
    """
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(["bash", "-ec", script], cwd=tmp_path, env=environment, capture_output=True, timeout=60)
    assert done.returncode == 0, (done.stdout, done.stderr)
    assert done.stdout or any(tmp_path.iterdir())
    if shown:
        assert_within(json.loads(shown), json.loads(done.stdout))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        assert not anchor or anchor in anchors(linked), f"{target}#{anchor}"


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


@pytest.mark.parametrize("page", [ROOT / "README.md", ROOT / "docs/python.md"], ids=lambda page: page.stem)
def test_the_python_call_gives_what_its_comment_shows(page):
    code = re.search(r"```python\n(.*?)\n```", page.read_text(encoding="utf-8"), re.DOTALL)[1]
    setup, _, last = code.rpartition("\n")
    call, shown = last.split("  # ")
    assert run(sys.executable, "-c", f"{setup}\nprint({call})", cwd=ROOT).strip() == shown
