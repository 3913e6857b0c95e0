import shutil
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.tools import system_tool
from tests.web.configurator import DESKTOP, Configurator

OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    """For this package only: Playwright holds this thread's event loop, which the `api` fixture needs."""
    # The full browser builds a window, with its toolbar, for each profile.
    chromium = shutil.which("chromium-headless-shell") or system_tool("chromium")
    options = {"executable_path": chromium, "args": [*OFFLINE, "--disable-gpu"]}
    with sync_playwright() as playwright, playwright.chromium.launch(**options) as running:
        yield running


@pytest.fixture
def visit(browser):
    """Opens a fresh profile on a service. The test fails on a console error, or on a request to anywhere else."""
    visits = []
    with ExitStack() as contexts:

        def start(url, **options):
            context = contexts.enter_context(browser.new_context(**{"viewport": DESKTOP} | options))
            visits.append(Configurator(context, url))
            return visits[-1]

        yield start
    assert [fault for each in visits for fault in each.errors + each.strays] == []


@pytest.fixture
def web(visit, server):
    return visit(server.url)
