import pytest

from tests.support.api import check, failed, warned
from tests.support.by_load import SLOW, offered, rejections, search

TENSION, SELECTION = "slow-drives/tension", "slow-drives/selection"
LIGHT = SLOW | {"tension": "0.1 kN"}


@pytest.mark.parametrize(
    ("substance", "series"),
    [
        ("water", {"ss", "as", "ns"}),
        ("Seawater", {"ss", "ns"}),
        ("sodium cyanide", {"ss", "ns"}),  # AS is unknown
        ("chlorine water", {"ns"}),
        ("sulfuric acid", set()),
        ("potassium nitrate", {"ss", "ns"}),  # AS fails the boiling row, and the worst row decides
    ],
)
def test_a_selection_keeps_to_the_series_that_resist(api, substance, series):
    answer = api.answer(SELECTION, search(LIGHT, substance=substance, corrosion_tested=True))
    assert {each["series"] for each in answer["result"]["candidates"]} == series
    assert answer["passed"] is bool(series)


def test_conditions_are_passed_on(api):
    answer = api.answer(TENSION, LIGHT | {"chain": "RS60-SS-1", "substance": "zinc chloride"})
    assert answer["passed"] is None
    assert "corrosion_conditional" in warned(answer)
    assert "50" in check(answer, "corrosion")["message"]


@pytest.mark.parametrize("chain", ["RS60", "RS60-LMD-1", "RS60-LMD-NP-1"])
def test_unrated_and_lambda_chain_fail(api, chain):
    assert failed(api.answer(TENSION, LIGHT | {"chain": chain, "substance": "water"})) == ["corrosion"]


def test_named_series_are_rejected_with_the_reason(api):
    result = api.result(SELECTION, search(LIGHT, substance="water", series=["lmd", "as"]))
    assert rejections(result)["RS40-LMD-1"] == "corrosion"
    assert offered(result)[0] == "RS35-AS-1"


def test_a_chain_that_the_catalog_lacks_is_unchecked(api):
    assert api.answer(TENSION, search(LIGHT, pitch="1 in", allowable_load="9 kN", substance="water"))["passed"] is None
