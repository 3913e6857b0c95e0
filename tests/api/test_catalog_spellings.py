"""Any spelling of a part number, in a lookup and in a calculation."""

from urllib.parse import quote

import pytest

from tests.support.api import pointers, problem

SPELLINGS = {
    "RS40-LMD-1": ["rs40-lmd-1", " RS40 LMD 1 ", "RS40–LMD–1", "ＲＳ４０－ＬＭＤ－１", "RS40-LMD", "RSD40-LAMBDA"],
    "RS50-LMD-1": ["RS50_LMD_1", "rs50lmd1", "RS\u00a050\u200b-LMD\u22121", "RSD50-LAMBDA®", "rsd50-λ", "RS50/LMD/1"],
    "RS40-LMD-H-2": ["RSD40(H)-2LAMBDA", "rsd40h 2 lambda"],
    "RF2060-LMC": ["C2060H-LAMBDA"],
    "RS40-LMC-NP": ["RSC40NP-LAMBDA"],
    "RF40-LMC": ["RFC40-LAMDA"],
    "RS40-LMCX-1LSA1": ["RSC40X-LAMDA-1LSA1"],
    "RF2040S-LMC-NP-1LK2": ["RFC2040NP S-LAMDA-1LK2"],
    "RF2040S-LMCX-1LK2": ["RFC2040S-X-LAMDA-1LK2"],
    "RF2040S-LMC-HP": ["RFC2040HPS-LAMDA"],
    "RF2040R-LMC-1LK2": ["RF2040R-LMC-1LK2", "rf2040r lmc 1l k-2"],
    "RS40-LMC-2LK1-NM4": ["RS40-LMC-2LK1-NM4", "RSC40-LAMDA-2LK1-NM4"],
    "RF2040S-LMC-2LEPL15.4": ["RFC2040S-LAMDA-2LEPL15.4"],
    "RS80-LMC-1LK1-9.0": ["RS80-LMC-1LK1-9"],
    "RF03075RP-LMC-1LK2": ["RF03075RP-LMC-1LK2"],
    "RF2040S-LMC-TRP": ["RF2040S-LMC-1LTRP"],
    "RS40-1LK1": ["RS40-1LK1", "RS40-1-1LK1"],
    "RF2040S-SS-2LA2": ["RF2040S-SS-2LA2"],
    "RS60-1": ["RS60", "Tsubaki RS 60"],
    "ANSI40-1": ["#40", "40", "ANSI 40", "No. 40", "08A", "ANSI No.40", "№ 40", "40-1", "ISO 08A-1"],
    "ANSI40-2": ["40-2", "#40-2", "08A-2"],
    "ANSI41-1": ["41"],
    "RS80-1": ["RS80-1-RP+173L-MWJO-T"],
    "10B-1": ['5/8" x 3/8" DIN 8187 10B-1'],
    "428": ["#428 Chain"],
    "08B-1": ["08B-1", "8B", "08b", "ISO 606 08B"],
    "RS08B-LM": ["rs08b-lm"],
    "RS08B-LM-1": ["rs08b-lm-1"],
    "RS08B-LM-1LA1": ["RS08B-LM-1LA1"],
}


def look_up(api, typed):
    return api.get(f"/v1/chains/{quote(typed, safe='')}")


@pytest.mark.parametrize(("typed", "canonical"), [(each, to) for to, typed in SPELLINGS.items() for each in typed])
def test_a_spelling_names_the_same_chain_in_a_lookup_and_a_calculation(api, typed, canonical):
    chain = look_up(api, typed).json()
    assert chain["part_number"] == canonical
    layout = {"driver_teeth": 20, "driven_teeth": 20, "links": 100}
    result = api.result("drives/length", {"chain": typed} | layout)
    # Equal sprockets: (100 links - 20 teeth) / 2 pitches apart.
    assert result["center_distance"]["value"] == pytest.approx(40 * chain["pitch"]["value"])


@pytest.mark.parametrize(
    ("typed", "suggested"),
    [
        ("RS45-LMD-1", "RS40-LMD-1"),
        ("RS40-LDM-1", "RS40-LMD-1"),
        ("RS4O", "RS40-1"),
        ("RS401", "RS40-1"),
        ("4-1", "ANSI41-1"),
        ("402", "ANSI40-2"),
        ("08B-1SS", "08B-1"),
        ("RS40-LMD-3", "RS40-LMD-2"),
        ("RS40-LMC-1LK2", "RS40-LMC-1LK1"),
        ("RS40-LMC-0LK1", "RS40-LMC-1LK1"),
        ("RS40-LMC-2LK1-NM6", "RS40-LMC-2LK1-NM4"),
        ("RS40-LMC-2LSA1-NM4", "RS40-LMC-2LSA1"),
        ("RS40-LMC-2LK1-NM4-5.5", "RS40-LMC-2LK1-NM4"),
        ("RS40-LMC-1LEPL15.5", "RS40-LMC-1LEPL15.4"),
        ("RS40-LMC-K1-NM4-CL", "RS40-LMC"),
        ("RS40-LMD-1LK1", "RS40-LMD-1"),
        ("RF2040S-LMC-3LTRP", "RF2040S-LMC-TRP"),
    ],
)
def test_a_near_spelling_is_refused_with_suggestions(api, typed, suggested):
    missed = problem(look_up(api, typed), 404)
    assert missed["type"] == "/problems/unknown-chain"
    assert suggested in missed["suggestions"]
    refused = api.refusal("drives/length", {"chain": typed, "driver_teeth": 20, "driven_teeth": 20, "links": 100})
    assert (pointers(refused), refused["suggestions"]) == (["/chain"], missed["suggestions"])


@pytest.mark.parametrize("typed", ["xyz", "-", "\x00", "<script>", "R" * 5000, "\ufdfa" * 100])
def test_nonsense_is_a_short_404(api, typed):
    response = look_up(api, typed)
    assert problem(response, 404)["suggestions"] == []
    assert len(response.text) < 600


def test_an_attachment_without_its_spacing_asks_for_it(api):
    assert problem(look_up(api, "RF2040-LMC-EPL15.4"), 422)["suggestions"][0] == "RF2040-LMC-1LEPL15.4"


@pytest.mark.parametrize(
    ("number", "mass"),
    [("RF2040R-LMC-1LK2", 0.87 + 0.006 / 0.0254), ("RS40-LMC-2LK1-NM4", 0.64 + 0.004 / (2 * 0.0127))],
)
def test_the_mass_of_the_attachments_is_counted(api, number, mass):
    assert look_up(api, number).json()["mass_per_length"] == {"value": pytest.approx(mass, rel=1e-5), "unit": "kg/m"}


def test_a_number_names_its_base_roller_attachment_and_spacing(api):
    chain = look_up(api, "RF2040R-LMC-2LK1-NM4").json()
    fitting = chain["attachment"]
    assert (chain["roller"], fitting["base_chain"]) == ("R", "RF2040R-LMC")
    assert (fitting["type"], fitting["spacing"], fitting["options"]) == ("K1", 2, ["NM4"])
    assert "not their press nuts" in chain["cautions"][-1]


def test_standard_attachment_chain_has_its_conveyor_figures_and_no_guessed_mass(api):
    chain = look_up(api, "RS40-1LK1").json()
    assert (chain["allowable_load"]["value"], chain["attachment"]["allowable_load"]["value"]) == (2.65, 2 * 0.13)
    assert (chain["mass_per_length"], chain["rating"], chain["applications"]) == (None, None, ["conveyor"])
    assert "F" not in chain["connecting_links"]


def test_an_open_roller_is_looked_up_with_its_choices(api):
    chain = look_up(api, "RF2040-LMC-1LK2").json()
    assert chain["roller"] is None
    assert chain["roller_variants"] == {"R": "RF2040R-LMC-1LK2", "S": "RF2040S-LMC-1LK2"}


def test_a_press_nut_without_its_attachment_offers_both(api):
    refusal = problem(api.get("/v1/chains/RS40-LMC-NM4"), 422)
    assert refusal["suggestions"] == ["RS40-LMC-1LA1-NM4", "RS40-LMC-1LK1-NM4"]
