"""A company's file keeps loading, and its rows win, when a later release adds the names that it uses."""

import pytest

from app.catalog.answers import grids
from app.catalog.loader import load_catalog
from app.catalog.loading import files
from app.catalog.loading.report import Place
from tests.support.own_catalog import faults_in, own_chain, write_own

RATINGS = {"title": "T", "power_unit": "kW", "rpm": [10], "rows": [{"teeth": 9, "power": [1]}]}
FACTORS = {"title": "T", "columns": [{"name": "a", "description": "A"}], "rows": []}
MARKS = dict.fromkeys(("SS", "LS", "AS", "NS", "TI", "PC", "PC-SY"), "unknown")


def rows(source, number):
    """A row in every section, with names that no release has."""
    linked = {"series": "new", "rating": {"method": "table", "table": "new-kw"}, "errata": ["new"], "source": source}
    return {
        "series": [{"id": "new", "name": source}],
        "chains": [own_chain(number, **linked)],
        "rating_tables": [RATINGS | {"id": "new-kw", "source": source}],
        "tables": [FACTORS | {"id": "new", "source": source}],
        "attachments": [{"id": "new", "type": "K1", "fits": [number], "source": source}],
        "sprockets": [{"part_number": "NEW", "fits": [number], "source": source}],
        "tools": [{"part_number": "NEW", "fits": [number], "source": source}],
        "substances": [{"substance": "Newt", "ratings": MARKS, "source": source}],
        "errata": [{"id": "new", "source": source, "printed": "1", "used": "2", "reason": "R"}],
        "sources": [{"id": "new", "title": source}],
    }


@pytest.fixture
def later(monkeypatch):
    """Adds sections to the built-in catalog, as a later release would."""

    def add(**sections):
        def read(own, report):
            return [files.Document(Place("later.json"), sections, False), *files.read_documents(own, report)]

        monkeypatch.setattr("app.catalog.loader.read_documents", read)

    return add


def test_every_section_gives_way(tmp_path, later):
    later(**rows("Later", "77Q-1"))
    own = load_catalog(write_own(tmp_path, **rows("Ours", "77Q-1")))
    assert len(own.notices) == 10
    for number, source in (("77Q", "Ours"), ("77Q-1-BUILT-IN", "Later")):
        chain = own.resolve(number)
        parts = (*own.attachments_for(chain), *own.sprockets_for(chain), *own.tools_for(chain))
        linked = (chain, own.rating_tables[chain.rating.table], own.errata[chain.errata[0]], *parts)
        assert [each.source for each in linked] == [source] * 6
        assert own.series[chain.series].name == source
    assert [chain.source for chain in own.in_series(["new"])] == ["Ours"]
    assert (own.tables["new"].source, grids.table(own, "new", "si").source) == ("Later", "Ours")
    assert (own.sources["new"].title, [row.source for row in own.substance("newt")]) == ("Ours", ["Ours"])


def test_a_rating_table_keeps_its_id_from_a_later_factor_table(tmp_path, later):
    later(tables=[FACTORS | {"id": "new", "source": "Later"}])
    own = load_catalog(write_own(tmp_path, rating_tables=[RATINGS | {"id": "new", "source": "Ours"}]))
    assert (own.tables["new"].source, grids.table(own, "new", "si").source) == ("Later", "Ours")


@pytest.mark.parametrize("ours", [own_chain("77Q"), own_chain("77Q-1"), own_chain("P-1", aliases=["ANSI 77Q"])])
@pytest.mark.parametrize("theirs", [own_chain("ANSI77Q-1"), own_chain("77Q"), own_chain("Z-1", aliases=["77Q-1"])])
def test_every_spelling_keeps_its_chain(tmp_path, later, ours, theirs):
    before = load_catalog(write_own(tmp_path, chains=[ours]))
    later(chains=[theirs | {"source": "Later"}])
    after = load_catalog(tmp_path)
    for text in (f"{prefix}77Q{tail}" for prefix in ("", "ANSI", "#", "ISO ") for tail in ("", "-1")):
        if before._numbers.find(text.replace("-", "").replace(" ", "")):
            assert after.resolve(text).source == "Own drawing", text
    assert all(after.resolve(number.lower()) is chain for number, chain in after.chains.items())
    assert "shadows" in after.notices[0]


def test_a_later_row_can_be_replaced_or_built_on(tmp_path, later):
    later(chains=[own_chain("ANSI77Q-1", links_per_unit=7), own_chain("NEW")])
    chains = [{"part_number": "77Q-1", "base": "ANSI77Q-1"}, own_chain("NEW", replace=True, links_per_unit=9)]
    own = load_catalog(write_own(tmp_path, chains=chains))
    assert (own.chains["77Q-1"].links_per_unit, own.chains["NEW"].links_per_unit) == (7, 9)
    assert "NEW-BUILT-IN" not in own.chains


def test_a_released_name_is_still_a_duplicate(tmp_path):
    faults = faults_in(write_own(tmp_path, series=[{"id": "rs", "name": "N"}], chains=[own_chain("08A-1")]))
    assert ["is a duplicate" in fault for fault in faults] == [True, True]
