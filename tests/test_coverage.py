"""How much of release 1.0.0's catalog gets a verdict from a part number and an ordinary light duty."""

import re

from app.catalog.loading.shadows import reserved
from app.catalog.spelling import key
from app.operations import OPERATIONS
from app.problems import Refusal
from tests.support.server import ROOT

BELT = {"speed": "8 m/min", "level_length": "5 m", "load": "5 kg"}
DUTIES = {
    "drive": (
        "drives/check",
        {"driver_teeth": 17, "driven_teeth": 34, "driver_rpm": 20, "power": "5 W", "impact": "smooth"},
    ),
    "lifting": (
        "lifts/tension",
        {"mass": "10 kg", "speed": "5 m/min", "teeth": 15, "impact": "smooth", "acceleration": "1 m/s²"},
    ),
    "conveyor": ("conveyors/tension", BELT),
    "indexing": ("indexing-conveyors/tension", BELT | {"acceleration": "1 m/s²"}),
    "free_flow": (
        "free-flow-conveyors/tension",
        {
            "speed": "8 m/min",
            "conveying_length": "3 m",
            "conveying_load": "5 kg/m",
            "accumulating_length": "2 m",
            "accumulating_load": "10 kg/m",
        },
    ),
    "top_chain": (
        "top-chain-conveyors/tension",
        {"speed": "8 m/min", "length": "5 m", "load_per_length": "3 kg/m", "goods": "cans", "wearstrip": "uhmwpe"},
    ),
}


def needed_field(catalog, chain, use):
    """None if the chain gets a verdict; otherwise the field that it is waiting for."""
    operation, body = DUTIES[use]
    try:
        sheet = OPERATIONS[operation].run(body | {"chain": chain.part_number}, catalog).sheet
    except Refusal as refusal:
        return refusal.faults[0].pointer.lstrip("/")
    return next(check.field for check in sheet.checks if check.field) if sheet.passed is None else None


def test_nine_in_ten_pairs_of_chain_and_use_get_a_verdict_and_the_docs_list_the_rest(catalog):
    released = reserved()["chains"]
    pairs = [
        (chain, use) for use in DUTIES for chain in catalog.for_application(use) if key(chain.part_number) in released
    ]
    waiting = [(chain.series, field) for chain, use in pairs if (field := needed_field(catalog, chain, use))]
    assert sum(use != "indexing" for _, use in pairs) == 938
    assert len(waiting) <= 93
    page = (ROOT / "docs" / "answers-and-errors.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (`.*?`)[^|`]* \| `(\w+)` \|$", page.partition("### Chains that need")[2], re.MULTILINE)
    assert {(series, field) for names, field in rows for series in re.findall(r"`(.*?)`", names)} == set(waiting)
