"""Properties of the selection, with the check route as the judge."""

import random
from functools import cache
from itertools import pairwise, product

import pytest

from app.catalog.sprocket_forms import stock_teeth
from app.operations import OPERATIONS
from app.problems import Refusal

SELECTION, CHECK = "drives/selection", "drives/check"
SERIES = [
    ["rs"],
    ["lmd"],
    ["lmd", "rs"],
    ["ansi"],
    ["lmd-h", "lmdx", "lmd-np"],
    ["super", "ss", "lmd"],
    ["iso-b"],
    ["ansi-heavy", "lm"],
]


def random_request(seed):
    dice = random.Random(seed)
    fast = round(10 ** dice.uniform(0, 3.3), 1)
    speeds = [fast, round(fast / dice.uniform(1, 7), 2)]
    if dice.random() < 0.3:
        speeds.reverse()
    options = {
        "center_distance": f"{10 ** dice.uniform(2, 3.2):.0f} mm",
        "max_length": f"{10 ** dice.uniform(2.6, 3.5):.0f} mm",
        "driver_shaft": f"{dice.uniform(15, 90):.0f} mm",
        "driven_shaft": f"{dice.uniform(15, 90):.0f} mm",
        "temperature": f"{dice.choice([-25, -15, 20, 100, 170])} °C",
        "offset_link": True,
    }
    body = {
        "power": f"{fast * 10 ** dice.uniform(-3, -0.6):.5f} kW",
        "driver_rpm": speeds[0],
        "driven_rpm": speeds[1],
        "impact": dice.choice(["smooth", "moderate", "heavy"]),
    } | {name: value for name, value in options.items() if dice.random() < 0.4}
    if seed % 10 == 0:
        return body | {"substance": "vinegar", "power": f"{fast / 400:.5f} kW"}, ["ss", "ns", "as"]
    return body, dice.choice(SERIES)


def teeth_for(body, small):
    ratio = body["driver_rpm"] / body["driven_rpm"]
    large = int(small * max(ratio, 1 / ratio) + 0.5 + 1e-9)
    return (
        {"driver_teeth": small, "driven_teeth": large} if ratio >= 1 else {"driver_teeth": large, "driven_teeth": small}
    )


def verdict(catalog, body, chain, small):
    try:
        return OPERATIONS[CHECK].run(body | teeth_for(body, small) | {"chain": chain.part_number}, catalog).sheet.passed
    except Refusal:
        return False


def brute_force(catalog, body, series):
    """Each chain's best small sprocket, as (rank, part number), best first."""
    chains = [chain for chain in catalog.in_series(series) if "drive" in chain.applications]
    judged = cache(lambda name, z: verdict(catalog, body, catalog.chains[name], z))
    for wanted, choices in ((True, range(15, 46)), (True, (13, 14)), (None, (*range(15, 46), 13, 14))):
        best = [(chain, next((z for z in choices if judged(chain.part_number, z) is wanted), None)) for chain in chains]
        if found := sorted(((z > 25, chain.strands, chain.pitch, z), chain.part_number) for chain, z in best if z):
            return found
    return []


@pytest.mark.parametrize("seed", range(70))
def test_the_search_finds_what_brute_force_finds(catalog, seed):
    body, series = random_request(seed)
    result = OPERATIONS[SELECTION].run(body | {"series": series, "limit": 1000}, catalog).result
    teeth = [min(each.driver_teeth, each.driven_teeth) for each in result.candidates]
    found = [((z > 25, c.strands, c.pitch, z), c.chain) for c, z in zip(result.candidates, teeth, strict=True)]
    assert sorted(found) == brute_force(catalog, body, series)
    assert all(one[0] <= other[0] for one, other in pairwise(found))


def stock_pair(catalog, body, chain, small):
    """The stock pair on this small sprocket that is nearest the speed, if that is within 5 %."""
    counts = stock.counts if (stock := stock_teeth(catalog, chain)) else ()
    pairs = [(small, z) for z in sorted(counts) if small in counts and small <= z <= min(120, 7 * small)]
    pairs = pairs if body["driver_rpm"] >= body["driven_rpm"] else [pair[::-1] for pair in pairs]
    errors = {pair: abs(body["driver_rpm"] * pair[0] / pair[1] / body["driven_rpm"] - 1) for pair in pairs}
    best = min(errors, key=errors.get, default=None)
    return {"driver_teeth": best[0], "driven_teeth": best[1]} if best and errors[best] <= 0.05 else None


@pytest.mark.parametrize("seed", range(301, 350))
def test_the_callers_wishes_are_met_as_by_brute_force(catalog, seed):
    (body, _), dice = random_request(seed), random.Random(-seed)
    body.pop("substance", None)
    body["life_hours"] = dice.choice([15000, 2000, 60000])
    series, most, stock = dice.choice(["rs", "iso-b"]), dice.choice([0.5, 0.8, 1]), seed % 2 == 0
    if stock:
        body["driven_rpm"] = body["driver_rpm"] * dice.uniform(0.4, 2)
    wishes = {"series": [series], "strands": dice.choice([1, 1, 2]), "max_utilization": most, "stock_teeth": stock}

    def passes(chain, small):
        teeth = stock_pair(catalog, body, chain, small) if stock else teeth_for(body, small)
        try:
            done = teeth and OPERATIONS[CHECK].run(body | teeth | {"chain": chain.part_number}, catalog)
        except Refusal:
            return False
        return done and done.sheet.passed and done.result.utilization <= most

    chains = [chain for chain in catalog.in_series([series]) if chain.strands == wishes["strands"]]
    for choices in (range(15, 46), (13, 14)):
        best = {chain.part_number: next((z for z in choices if passes(chain, z)), None) for chain in chains}
        if expected := {name: z for name, z in best.items() if z}:
            break
    result = OPERATIONS[SELECTION].run(body | wishes | {"limit": 1000}, catalog).result
    assert {c.chain: min(c.driver_teeth, c.driven_teeth) for c in result.candidates if c.passed} == expected


def test_every_candidate_passes_its_own_check(api):
    sent = 0
    for seed, units in zip(range(100, 160), ["si", "us"] * 30, strict=True):
        body, series = random_request(seed)
        candidates = api.result(SELECTION, body | {"series": series, "limit": 3}, units=units)["candidates"]
        for each, length in product(candidates, ("center_distance", "links")):
            own = {name: each[name] for name in ("chain", "driver_teeth", "driven_teeth", length)}
            answer = api.answer(CHECK, body | own, units=units)
            assert answer["passed"] is each["passed"], (body, own)
            assert answer["result"].items() <= each.items()
            sent += 1
    assert sent > 150


@pytest.mark.parametrize("seed", range(200, 220))
def test_the_first_candidates_rated_power_never_falls_as_power_rises(catalog, seed):
    body, series = random_request(seed)
    rated = []
    for step in range(70):
        request = body | {"series": series, "limit": 1, "power": f"{0.001 * 1.22**step} kW"}
        candidates = OPERATIONS[SELECTION].run(request, catalog).result.candidates
        rated.append(candidates[0].rated_power if candidates and candidates[0].passed else float("inf"))
    assert rated == sorted(rated)
    assert rated[-1] == float("inf") or rated[-1] > rated[0]


def test_a_larger_pair_that_carries_less_is_passed_over(api):
    # The shaft needs 23 teeth. 41 to 22 teeth carry 0.0871 kW, but 42 to 23 turn slower and carry 0.0869.
    body = {"power": "0.087 kW", "driver_rpm": 3.6594, "driven_rpm": 6.7516, "impact": "smooth", "series": ["lmd"]}
    assert api.result(SELECTION, body)["candidates"][0]["driven_teeth"] == 22
    answer = api.answer(SELECTION, body | {"driven_shaft": "51 mm"})
    assert (answer["passed"], answer["result"]["candidates"][0]["driven_teeth"]) == (True, 24)
