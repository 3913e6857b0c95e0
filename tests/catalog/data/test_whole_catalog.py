"""Rules that hold across every series: citations, errata, numbers, sprocket keys and dimension names."""

import json
from collections import defaultdict
from importlib.resources import files
from pathlib import Path

import pytest

from tests.catalog.data.every import every
from tests.support.own_catalog import built_in_catalog

CATALOG = built_in_catalog()
CHAINS = list(CATALOG.chains.values())
RECORDS = [
    *CHAINS,
    *CATALOG.series.values(),
    *CATALOG.rating_tables.values(),
    *CATALOG.attachments,
    *CATALOG.sprockets,
    *CATALOG.tools,
]


def test_every_citation_begins_with_a_listed_title():
    titles = tuple(source.title for source in CATALOG.sources.values())
    cited = {record.source for record in (*RECORDS, *CATALOG.substances)}
    cited |= {source for chain in CHAINS for source in chain.figure_sources.values()}

    assert [source for source in cited if not source.startswith(titles)] == []


@pytest.mark.parametrize("subject", ["conveyor", "drive", "ratings", "special", "unbranded"])
def test_every_erratum_on_a_figure_is_linked_from_a_record(subject):
    text = (files("catalog_data") / "errata" / f"{subject}.json").read_text(encoding="utf-8")
    linked = {erratum for record in RECORDS for erratum in record.errata}

    assert {erratum["id"] for erratum in json.loads(text)["errata"]} - linked == set()


def test_every_us_number_names_its_metric_chain():
    # Model-labelled from the U.S. edition: a pattern, its metric pattern, and the sizes that it prints.
    patterns = json.loads(Path(__file__).with_name("us_numbers.json").read_text(encoding="utf-8"))
    expected = {us.format(size): metric.format(size) for us, metric, sizes in patterns for size in sizes}

    assert {number: CATALOG.resolve(number).part_number for number in expected} == expected


@every([chain for chain in CHAINS if chain.aliases])
def test_aliases_lead_back_to_their_chain(chain):
    assert {CATALOG.resolve(alias).part_number for alias in chain.aliases} == {chain.part_number}


@every([chain for chain in CHAINS if chain.roller_variants])
def test_an_open_roller_claims_nothing_that_depends_on_the_roller(chain):
    variants = [CATALOG.chains[number] for number in chain.roller_variants.values()]

    assert (chain.roller, chain.sprocket) == (None, None)
    assert chain.allowable_load == min((each.allowable_load for each in variants), key=lambda load: load or 0)
    for name in ("mass_per_length", "allowable_roller_load"):
        assert getattr(chain, name) is None or {getattr(each, name) for each in variants} == {getattr(chain, name)}
    for name, value in chain.dimensions.items():
        assert {each.dimensions.get(name, value) for each in variants} == {value}, name


def test_chains_that_share_sprockets_share_pitch_strands_and_roller():
    by_key = defaultdict(list)
    for chain in CHAINS:
        by_key[chain.sprocket].append(chain)
    del by_key[None]
    for key, chains in by_key.items():
        assert len({(round(chain.pitch, 6), chain.strands) for chain in chains}) == 1, key
        sizes = [chain.dimensions for chain in chains]
        for names in (("roller_diameter", "bush_diameter"), ("transverse_pitch",)):
            found = [next(size[name] for name in names if name in size) for size in sizes if size.keys() & names]
            assert max(found, default=0) - min(found, default=0) < 0.05, (key, names)


@every([chain for chain in CHAINS if chain.part_number.startswith("RS") and chain.dimensions])
def test_waisted_plates_say_whether_a_height_is_inner_or_outer(chain):
    assert "plate_height" not in chain.dimensions
