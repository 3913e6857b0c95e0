"""Tools that a bare machine lacks. A test that needs one is skipped without it, except in CI, where it fails."""

import os
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

_SCRIPTS = sysconfig.get_path("scripts")


def environment(**variables):
    """The environment of a tool: this interpreter's scripts come first, as if it were activated."""
    return os.environ | {"PATH": os.pathsep.join([_SCRIPTS, os.environ.get("PATH", ""), "/usr/sbin"])} | variables


def _require(path, reason):
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    return path


def system_tool(name):
    return _require(shutil.which(name, path=environment()["PATH"]), f"{name} is not installed")


def system_file(path, package):
    """A library that the Debian package of this name installs."""
    return _require(path if Path(path).exists() else None, f"{package} is not installed")


def ci_tool(name):
    """A script of the `ci` extra. The tests that use these are slow, and some download packages."""
    return _require(shutil.which(name, path=_SCRIPTS), f"{name} is not installed; `make lint` installs the CI tools")


def run(*command, cwd=None, **variables):
    """Run a command that must succeed, and give all its output."""
    done = subprocess.run(
        command,
        cwd=cwd,
        env=environment(**variables),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        timeout=900,
    )
    assert done.returncode == 0, done.stdout
    return done.stdout
