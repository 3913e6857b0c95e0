"""Write and load a company's own catalog."""

import json
from functools import cache
from pathlib import Path

import pytest

from app.catalog.loader import CatalogError, load_catalog

VERSION_1 = Path(__file__).parents[1] / "fixtures" / "catalog_v1"


@cache
def built_in_catalog():
    """Loaded once for all tests, some of which need it to list their cases."""
    return load_catalog()


def own_chain(part_number="OWN40", **fields):
    """The least that a chain row needs."""
    least = {"series": "rs", "size": "40", "pitch": "12.7 mm", "applications": ["drive"], "source": "Own drawing"}
    return {"part_number": part_number} | least | fields


def write_own(folder, name="own.json", **sections):
    (folder / name).write_text(json.dumps({"schema_version": 1} | sections), encoding="utf-8")
    return folder


def load_own(folder, **sections):
    return load_catalog(write_own(folder, **sections))


def faults_in(folder):
    """The lines of a folder's refusal, without the folder's own path."""
    with pytest.raises(CatalogError) as refusal:
        load_catalog(folder)
    return [line.removeprefix(f"{folder}/") for line in str(refusal.value).splitlines()]
