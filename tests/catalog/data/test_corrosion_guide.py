"""The corrosion guide has one printing, so it is checked by sample rows and by how its columns rank."""

import pytest

from tests.support.own_catalog import built_in_catalog

ROWS = built_in_catalog().substances
RATINGS = {(row.substance, row.conditions): row.ratings for row in ROWS}
MARKS = {"○": "resistant", "△": "conditional", "×": "not_resistant", "—": "unknown"}
RANK = {"not_resistant": 0, "conditional": 1, "resistant": 2}
CLASSES = ("SS", "LS", "AS", "NS", "TI")


def no_worse(better, worse):
    return "unknown" in (better, worse) or RANK[better] >= RANK[worse]


def test_guide_has_91_distinct_rows():
    assert len(ROWS) == len(RATINGS) == 91


@pytest.mark.parametrize(
    ("substance", "conditions", "marks"),
    [
        ("Acetone", "20 °C", "○○○○○"),
        ("Hydrochloric Acid", "2 %, 20 °C", "××××○"),
        ("Chlorine Water", None, "×××○○"),
        ("Seawater", "20 °C", "△△×○○"),
        ("Calcium Hypochlorite (Bleaching Powder)", "11 to 14 % available chlorine, 20 °C", "○—×○○"),
        ("Sodium Cyanide", "20 °C", "○○—○○"),
        ("Vinegar", "20 °C", "△—×○○"),
        ("Phosphoric Acid", "10 %, 20 °C", "△×△△○"),
        ("Wine", "20 °C", "○○○○○"),
    ],
)
def test_row_reads_as_printed(substance, conditions, marks):
    assert [RATINGS[substance, conditions][name] for name in CLASSES] == [MARKS[mark] for mark in marks]


def test_sixth_mark_is_assigned_to_neither_plastic_column():
    assert {(ratings["PC"], ratings["PC-SY"]) for ratings in RATINGS.values()} == {("unknown", "unknown")}


@pytest.mark.parametrize(("better", "worse"), [("TI", "NS"), ("NS", "SS"), ("SS", "AS"), ("SS", "LS")])
def test_columns_keep_their_order_of_resistance(better, worse):
    assert [row for row, ratings in RATINGS.items() if not no_worse(ratings[better], ratings[worse])] == []


@pytest.mark.parametrize(
    ("substance", "mild", "harsh"),
    [
        ("Potassium Nitrate", "25 %, 20 °C", "25 %, boiling point"),
        ("Concentrated Nitric Acid", "65 %, 20 °C", "65 %, boiling"),
        ("Phosphoric Acid", "5 %, 20 °C", "10 %, 20 °C"),
    ],
)
def test_harsher_conditions_never_rate_better(substance, mild, harsh):
    assert all(no_worse(RATINGS[substance, mild][name], RATINGS[substance, harsh][name]) for name in CLASSES)
