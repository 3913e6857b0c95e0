"""A company's lowered load holds on every route."""

import pytest

from tests.support.own_catalog import load_own


def lowered(number, **fields):
    return {"part_number": number, "replace": True, "base": number} | fields


def test_a_lowered_load_reaches_conveyors_attachments_and_chains_based_on_it(tmp_path):
    rows = [
        lowered("RS60-1", allowable_load="2 kN"),
        {"part_number": "KEPT", "base": "RS60-1"},
        {"part_number": "RAISED", "base": "RS60-1", "allowable_load": "8 kN"},
        {"part_number": "BOTH", "base": "RS60-1", "allowable_load": "2 kN", "conveyor_allowable_load": "3 kN"},
    ]
    own = load_own(tmp_path, chains=rows)
    loads = [own.resolve(number).conveyor_allowable_load for number in ("rs60", "KEPT", "RAISED", "BOTH")]
    assert loads == [2, 2, 6.28, 3]
    assert own.resolve("RS60-2LK1").allowable_load == 2


def test_a_lowered_load_caps_the_loads_by_teeth(tmp_path):
    rows = [lowered("RF03075RP-LMC", allowable_load="1.8 kN"), lowered("RF03075FP-LMC", allowable_load="0.7 kN")]
    chains = load_own(tmp_path, chains=rows).chains
    assert [step.allowable_load for step in chains["RF03075RP-LMC"].allowable_load_by_teeth] == [1.47] + [1.8] * 4
    for number in ("RF03075FP-LMC", "RF03075-LMC"):
        assert [0.7 * step.allowable_load for step in chains[number].allowable_load_by_teeth] == pytest.approx(
            [0.7] * 5
        )


def test_a_limit_on_one_roller_reaches_the_open_number_only(tmp_path):
    chains = load_own(tmp_path, chains=[lowered("RF2040R-LMC", allowable_load="1 kN")]).chains
    assert [chains[f"RF2040{roller}-LMC"].allowable_load for roller in ("R", "", "S")] == [1, 1, 2.65]


def test_a_limit_on_the_open_number_reaches_both_rollers(tmp_path):
    rows = [lowered("RF2040-LMC", allowable_load="1 kN"), lowered("RF2040R-LMC"), lowered("RF2040S-LMC")]
    chains = load_own(tmp_path, chains=rows).chains
    assert [chains[f"RF2040{roller}-LMC"].allowable_load for roller in "RS"] == [1, 1]


def test_a_lowered_tensile_strength_lowers_what_is_inherited(tmp_path):
    rows = [lowered("RS60-1", min_tensile_strength="12 kN"), lowered("ANSI60-1", average_tensile_strength="20 kN")]
    chains = load_own(tmp_path, chains=rows).chains
    assert (chains["RS60-1"].allowable_load, chains["RS60-1"].conveyor_allowable_load) == (3, 3)
    assert chains["ANSI60-1"].min_tensile_strength == 20


def test_a_lowered_attachment_load_holds_over_a_listed_one(tmp_path, catalog):
    chain, row = next(
        (chain, row)
        for chain in catalog.for_application("conveyor")
        for row in catalog.attachments_for(chain)
        if row.allowable_load and row.type.rstrip("12") == "A"
    )
    own = load_own(tmp_path, chains=[lowered(chain.part_number, allowable_attachment_load="1 N")])
    assert own.with_attachment(own.chains[chain.part_number], row.type, 1).attachment.allowable_load == 0.001


def test_needs_lubrication_agrees_with_the_cautions(catalog):
    for chain in catalog.chains.values():
        said = any("lubricat" in caution for caution in chain.cautions)
        assert chain.needs_lubrication == said, chain.part_number
        assert not (chain.needs_lubrication and chain.lube_free)


def test_a_company_that_says_needs_lubrication_still_means_its_load(tmp_path):
    rows = [{"part_number": "A", "base": "RS40-1"}, {"part_number": "B", "base": "A", "needs_lubrication": True}]
    chains = load_own(tmp_path, chains=rows).chains
    assert (chains["A"].rated_lubricated, chains["B"].rated_lubricated) == (False, True)
