"""Spellings that mean two chains once their separators are dropped."""

import pytest

from app.problems import AmbiguousChain
from tests.support.own_catalog import load_own, own_chain


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        *(
            (text, ["ANSI40-1", "ANSI200-1"])
            for text in ("40A1", "40a1", "40-A1", "40 A1", "４０Ａ１", "#40A", "40A1-2LK1")
        ),
        ("40A2", ["ANSI40-2", "ANSI200-2"]),
        ("40A3", ["ANSI40-3", "ANSI200-3"]),
        ("RS40-LMD-K2", ["RS40-LMDK-2", "RS40-LMD-1"]),
    ],
)
def test_a_collision_is_refused_with_both(catalog, text, choices):
    with pytest.raises(AmbiguousChain) as refusal:
        catalog.resolve(text)
    assert list(refusal.value.suggestions) == choices


@pytest.mark.parametrize("text", ["40A-1", "40a 1", "40A", "ISO 40A1", "ISO 606 40A-1"])
def test_the_iso_spelling_stays(catalog, text):
    assert catalog.resolve(text).part_number == "ANSI200-1"


@pytest.mark.parametrize(("text", "number"), [("08A1", "ANSI40-1"), ("40B1", "40B-1"), ("RS40LMDK2", "RS40-LMDK-2")])
def test_what_has_one_meaning_stays(catalog, text, number):
    assert catalog.resolve(text).part_number == number


def test_a_companys_number_that_begins_so_is_found(tmp_path):
    assert load_own(tmp_path, chains=[own_chain("40A1R")]).resolve("40a1 r").part_number == "40A1R"
