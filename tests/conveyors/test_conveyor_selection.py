import pytest

from app.operations import OPERATIONS
from tests.support.api import failed, pointers
from tests.support.conveyors import CANS, FREE_FLOW, INDEXED, INDEXING, LEVEL, PALLETS, PLAIN, TOP_CHAIN, slug

KINDS = [(PLAIN, LEVEL), (FREE_FLOW, PALLETS), (TOP_CHAIN, CANS), (INDEXING, INDEXED)]
ITEM = {"item_mass": "30 kg", "item_length": "200 mm"}


def selection(route, body, **fields):
    return route.replace("tension", "selection"), {k: v for k, v in body.items() if k != "chain"} | fields


def names(rows):
    return [row["chain"] for row in rows]


def reasons(result):
    return {row["chain"]: row["check"]["code"] for row in result["rejected"]}


@pytest.mark.parametrize(
    ("route", "body"),
    [
        *KINDS,
        (PLAIN, LEVEL | ITEM | {"attachment": "K1", "attachment_spacing": 4, "teeth": 14, "reversing": True}),
        (PLAIN, LEVEL | {"substance": "water", "mass_per_length": "2 kg/m", "lubricated": True}),
        (FREE_FLOW, PALLETS | ITEM | {"teeth": 15}),
        (TOP_CHAIN, CANS | {"item_width": "100 mm", "chains": 2}),
    ],
)
def test_every_candidate_passes_its_own_tension_route(api, route, body):
    candidates = api.result(*selection(route, body))["candidates"]
    assert candidates
    for candidate in candidates:
        answer = api.answer(route, body | {"chain": candidate["chain"]})
        assert answer["passed"] is True
        assert answer["result"].items() <= candidate.items()


@pytest.mark.parametrize(
    ("load", "best"), [("400 kg", "RF2040S-LMC"), ("2700 kg", "RF2040R-LMC"), ("5 t", "RF2050R-LMC")]
)
def test_smallest_adequate_chain_first(api, load, best):
    """Size 40 allows 270 kgf. 2700 kg asks 281 of an S roller chain and 161 of an R; 5 t asks 294 of an R."""
    assert api.result(*selection(PLAIN, LEVEL, series=["lmc"], load=load))["candidates"][0]["chain"] == best


def test_the_order_of_series_does_not_matter(api):
    forward, backward = (api.result(*selection(PLAIN, LEVEL, series=ids)) for ids in (["lmc", "rs"], ["rs", "lmc"]))
    assert forward == backward


def test_a_chain_that_crushes_its_rollers_is_rejected(api):
    """0.6 x 110 kg is 16.5 kgf on each of four RS40 rollers and 33 on two of RF2040. An S roller allows 15.3."""
    result = api.result(*selection(PLAIN, LEVEL, item_mass="110 kg", item_length="60 mm", extra_mass_per_length=None))
    assert {reasons(result)[chain] for chain in ("RF2040S-LMC", "RS40-LMC", "RS40-1")} == {"roller_load"}
    assert result["candidates"][0]["chain"] == "RF2040R-LMC"


def test_a_chain_with_no_printed_roller_load_goes_last_and_never_stands_in_for_crushed_ones(api):
    found = names(api.result(*selection(PLAIN, LEVEL, **ITEM, extra_mass_per_length=None))["candidates"])
    assert found.index("RS40-LMC-CU-1") > found.index("RF2100R-LMC")
    result = api.result(*selection(PLAIN, LEVEL, load="1 t", item_mass="1 t", item_length="20 mm", roller="S"))
    assert {each["passed"] for each in result["candidates"]} == {None}


def test_plain_chain_comes_before_lighter_special_chain_of_its_size(api):
    found = names(api.result(*selection(PLAIN, LEVEL, support="sliding"))["candidates"])
    order = [found.index(chain) for chain in ("RS40-LMC", "RF2040S-LMC-HP", "RS40-LMC-CU-1", "RS50-LMC")]
    assert order == sorted(order)


def test_a_chain_with_no_known_temperature_range_is_rejected_in_the_heat(api):
    hot = {"temperature": "240 °C", "mass_per_length": "1 kg/m", "load": "100 kg", "series": ["rp", "rs"]}
    result = api.result(*selection(PLAIN, LEVEL, **hot))
    assert ("RS160-1" in names(result["candidates"]), reasons(result)["RF2040-RP"]) == (True, "missing_data")


def test_the_surroundings_are_the_reason_before_a_missing_figure(api):
    wet = reasons(api.result(*selection(PLAIN, LEVEL, substance="water")))
    assert (wet["RS35-LMC"], wet["RF2040R"], wet["BC150"]) == ("corrosion", "corrosion", "corrosion")
    assert reasons(api.result(*selection(PLAIN, LEVEL, temperature="180 °C")))["RS35-LMC"] == "temperature"


def test_steel_transfer_rollers_are_not_lube_free(api):
    steel = {"series": ["lmc-sr", "vr-lmc"], "goods_friction": 0.1}
    assert api.result(*selection(FREE_FLOW, PALLETS, **steel))["candidates"]
    assert api.result(*selection(FREE_FLOW, PALLETS, **steel, lube_free=True))["candidates"] == []


def test_unknown_figures_are_missing_data(api):
    found = reasons(api.result(*selection(PLAIN, LEVEL)))
    no_mass, no_load, no_temperature = "BC150", "RS08B-LM", "RS40-LMCK"
    assert {found[chain] for chain in (no_mass, no_load, no_temperature)} == {"missing_data"}


@pytest.mark.parametrize(
    ("filters", "holds"),
    [
        ({"lube_free": True}, lambda chain: chain.lube_free),
        ({"lube_free": False}, lambda chain: not chain.lube_free),
        ({"roller": "R"}, lambda chain: chain.roller == "R"),
        ({"temperature": "190 °C", "lube_free": True}, lambda chain: chain.series == "lmck"),
        ({"substance": "water", "mass_per_length": "2 kg/m"}, lambda chain: chain.corrosion_class),
        ({"attachment": "K2", "attachment_spacing": 2}, lambda chain: chain.part_number.endswith("-2LK2")),
        ({"bend_radius": "2 m"}, lambda chain: chain.min_bending_radius),
    ],
)
def test_filters(api, catalog, filters, holds):
    found = names(api.result(*selection(PLAIN, LEVEL, **filters))["candidates"])
    assert found
    assert all(holds(catalog.resolve(number)) for number in found)


def test_the_narrowest_plate_wider_than_the_goods_is_first(api):
    result = api.result(*selection(TOP_CHAIN, CANS, series="tn", item_width="101.6 mm", limit=2))
    assert names(result["candidates"]) == ["TN1143-LMC-NP", "TN1270-LMC-NP"]
    assert reasons(result) == {"TN826-LMC-NP": "plate_width", "TN1016-LMC-NP": "plate_width"}


def test_no_candidate_is_a_failed_check(api):
    assert failed(api.answer(*selection(PLAIN, LEVEL, load="900 t"))) == ["candidate_found"]


@pytest.mark.parametrize(("route", "body"), KINDS)
@pytest.mark.parametrize(
    ("change", "kind", "pointer"),
    [
        ({"speed": "121 m/min"}, "out-of-range", "/speed"),
        ({"chains": 3}, "missing-data", "/load_share"),
        ({"series": ["lmd"]}, "invalid-input", "/series"),
        ({"substance": "unobtainium"}, "invalid-input", "/substance"),
    ],
)
def test_what_is_wrong_for_every_chain_is_refused(api, route, body, change, kind, pointer):
    refusal = api.refusal(*selection(route, body, **change))
    assert (slug(refusal), pointers(refusal)[0]) == (kind, pointer)


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"rise": "-1 m"}, "/incline_run"),
        ({"attachment": "K2"}, "/attachment_spacing"),
        ({"attachment": "Z9", "attachment_spacing": 2}, "/attachment"),
    ],
)
def test_plain_selection_refusals(api, change, pointer):
    assert pointers(api.refusal(*selection(PLAIN, LEVEL, **change))) == [pointer]


@pytest.mark.parametrize(("route", "body"), KINDS)
def test_a_summary_lists_the_first_candidates_and_stops(catalog, route, body):
    name, asked = selection(route, body, teeth=15)
    full = OPERATIONS[name].run(asked | {"limit": 2}, catalog)
    brief = OPERATIONS[name].run(asked | {"limit": 2}, catalog, detail="summary")
    assert len(brief.result.candidates) == 2
    assert [(each.chain, each.utilization, each.teeth, each.links) for each in brief.result.candidates] == [
        (each.chain, each.utilization, 15, each.shaft.links) for each in full.result.candidates
    ]
    assert brief.sheet.passed is full.sheet.passed
    assert not brief.result.complete
