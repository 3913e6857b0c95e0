"""Numbers as catalogs, shops and orders print them."""

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.catalog.numbers import spellings
from app.catalog.spelling import key
from app.catalog.trade.marks import read_marks
from app.problems import AmbiguousChain, UnknownChain

READ = {
    "ANSI40-1": "40-1R|#40 Chain|8A|GY40A1|Renold 40A1|40-1X10FT|10' #40 chain|1/2 x 5/16 40A1|40 1/2\" pitch",
    "ANSI40-2": "40-2 RIV|40/2 cottered|40 duplex|#40 2-strand|40-2C",
    "ANSI25-1": "04C-1|4C|ASME B29.1 No. 25",
    "ANSI41-1": "085|#41 go-kart chain",
    "ANSI60-1": "60A1|60C|#60 Roller Chain - 10ft Box",
    "ANSI200-1": "40A-1 chain|DIN 8188 40A1|200A1",
    "ANSI60H-1": "60H-1|60H|60HR|12AH-1|ANSI 60 heavy",
    "ANSI60H-2": "60H-2R|60-2H",
    "ANSI40-SS-1": "40SS|40-1SS|SS40|#40 stainless steel roller chain",
    "08B-1": "8B|GY08B1|SKF PHC 08B-1X5MTR|08B simplex|RS08B|DIN 8187 1/2 x 5/16|08B-1 1/2\"",
    "10B-1": "DIN 8187 10B-1|5/8 x 3/8 10B-1|10B-1 (5/8\"x3/8\")|DIN 8187-1 10B-1|10B-1 15,875 x 9,65 mm",
    "12B-1": "3/4 x 7/16|¾ × 7/16",
    "20B-1": "1-1/4 x 3/4 20B|20B-1 1¼ x ¾",
    "C2060H": "C2060R|C2060HR|2060H|C2060H-1",
    "C2062H": "C2062H|c2062r",
    "428": "428|428-1|428-120L|428 x 120|DID 428 120 links",
    "081": "81|ISO 081-1",
    "BL634": "BL 634|BL-634 leaf chain",
    "LL0822": "LL822",
    "RS80-1": "RS80-1-RP+173L-MWJO-T|RS80-1-RP 173L-MWJO-T|RS80-1-CP|RS80R|Tsubaki RS80 chain",
    "RS40-SS-1": "RS40-1SS|RS40 stainless",
    "RS40-LMC-2LK1": "RS40-LMC-2LK1+100L|RS40-LMC-2LK1 chain",
}  # fmt: skip
LACKING = {
    "08B-1": "08B-1SS|08B stainless|1/2 x 5/16 08B-1SS|08B-GL|08BH",
    "ANSI80-1": "80HV|80-1 HV|80 O-ring|80CR|80-7|80 double pitch|DIN 8187 80|80-1-2",
    "ANSI40-SS-1": "40-2SS|40SS316",
    "RS40-NP": "40NP|40 nickel plated",
    "RF2040S-SS": "C2040SS",
    "C2040": "C2040HP|C2040RP|C2040H",
    "C2060H": "C2060",
    "RF2120R": "RF2120RP",
    "428": "428H|428 X-ring",
    "08B-2": "08B-2 triplex",
    "RS80-1": "RS80-1-JL|RS80-1-OL|RS80 connecting link|Donghua RS80|RS80-HT|RS80-1-RP+173L-SS",
    "BL634": "BL635|BL634SS",
}
AMBIGUOUS = {
    "1/2 x 5/16": {"08B-1", "ANSI40-1", "428"},
    "12.7x7.75mm": {"08B-1", "ANSI40-1", "428"},
    '1/2" x 5/16" duplex': {"08B-2", "ANSI40-2"},
    "5/8x3/8": {"10B-1", "ANSI50-1", "530"},
    "1/2 x 3/16": {"083", "084", "415", "415H"},
    "1/2 x 5/16 10B-1": {"10B-1", "08B-1", "ANSI40-1", "428"},
    "1/2 x 1/4 08B": {"08B-1", "ANSI41-1", "420"},
    "2060": {"A2060", "C2060H"},
    "chain 40A1": {"ANSI40-1", "ANSI200-1"},
    "Renold 40A-1": {"ANSI40-1", "ANSI200-1"},
    "RS40-LMD-K2 chain": {"RS40-LMDK-2", "RS40-LMD-1"},
}


def pairs(table):
    return [(text, number) for number, texts in table.items() for text in texts.split("|")]


def refusal(catalog, text, kind):
    with pytest.raises(kind) as raised:
        catalog.resolve(text)
    return raised.value


@pytest.mark.parametrize(("text", "number"), pairs(READ))
def test_a_trade_number_is_read(catalog, text, number):
    assert catalog.resolve(text).part_number == number


@pytest.mark.parametrize(("text", "nearest"), pairs(LACKING))
def test_no_mark_is_dropped(catalog, text, nearest):
    assert nearest in refusal(catalog, text, UnknownChain).suggestions


@pytest.mark.parametrize(("text", "choices"), AMBIGUOUS.items())
def test_what_fits_several_chains_is_refused_with_them_all(catalog, text, choices):
    assert set(refusal(catalog, text, AmbiguousChain).suggestions) == choices


@pytest.mark.parametrize(("text", "size"), [("60Q1", "60"), ("219H", "219"), ("RS140-LMDX", "140"), ("C16B", "16B")])
def test_suggestions_come_from_the_size_first(catalog, text, size):
    assert catalog.resolve(refusal(catalog, text, UnknownChain).suggestions[0]).size == size


def test_every_released_number_keeps_its_chain(catalog):
    released = json.loads((Path(__file__).parents[1] / "fixtures" / "numbers_v1.json").read_text(encoding="utf-8"))
    for number, keys in released.items():
        for text in (text for text in keys.split() if not text.startswith("40A")):
            prefixes = ("", "Tsubaki ", "#", "ANSI ", "ISO ") if text[0].isdigit() else ("",)
            assert {catalog.resolve(prefix + text).part_number for prefix in prefixes} == {number}, text


def test_no_two_chains_share_a_spelling(catalog):
    owners = {}
    for chain in catalog.chains.values():
        for number in (chain.part_number, *chain.aliases):
            for form in spellings(number, chain.part_number, chain.strands):
                owners.setdefault(form.replace("-", ""), set()).add(chain.part_number)
    shared = {frozenset(numbers) for numbers in owners.values() if len(numbers) > 1}
    # An exact number wins over an implied -1.
    assert shared == {frozenset((f"RS{size}B-LM", f"RS{size}B-LM-1")) for size in ("08", "10", "12", "16")}


def test_the_grammar_never_reads_a_listed_number_as_another_chain(catalog):
    for chain in catalog.chains.values():
        for number in (chain.part_number, *chain.aliases):
            marked = read_marks(number)
            found = {each.part_number for text in (marked.numbers if marked else ()) for each in find(catalog, text)}
            assert found <= {chain.part_number}, number
            for text in (f"{number} chain", f"{number}+100L", f"{number} riveted, 10 ft"):
                assert catalog.resolve(text) is chain, text


def find(catalog, text):
    return catalog._numbers.find(key(text))


PIECES = ["40", "08B", "C2060", "RS", "-", " ", "2", "H", "SS", "R", "A1", " x ", "1/2", "5/16", '"', "0", "+", "10L"]


@given(st.lists(st.sampled_from(PIECES), max_size=8))
def test_any_mix_is_a_chain_that_keeps_its_marks_or_a_refusal(catalog, pieces):
    try:
        chain = catalog.resolve("".join(pieces))
    except (UnknownChain, AmbiguousChain) as refused:
        chain, suggestions = None, list(refused.suggestions)
    if chain is None:
        assert [catalog.resolve(number).part_number for number in suggestions] == suggestions
    else:
        assert (chain.corrosion_class == "SS") == ("SS" in pieces)
        assert "H" in chain.part_number or "H" not in pieces
