"""What holds for lifts, slow drives and shuttles alike."""

import json
import random

import pytest

from app.api.application import create_app
from app.catalog.loader import load_catalog
from app.settings import Settings
from tests.support.api import Api
from tests.support.by_load import DRIVE, MOTOR, SHUTTLE, SLOW, lift, offered, search
from tests.support.steps import assert_steps_add_up

METHODS = ["lifts", "slow-drives", "shuttles"]


def random_duty(method, rng):
    body = {
        "teeth": rng.randint(9, 30),
        "chains": rng.choice([1, 2, 4]),
        "impact": rng.choice(["smooth", "moderate", "heavy"]),
        "temperature": rng.choice([None, "-25 °C", "180 °C"]),
        "motor": rng.choice([None, MOTOR | {"ratio": rng.uniform(60, 200)}]),
    }
    if method == "slow-drives":
        return body | {"rpm": rng.uniform(5, 60), "torque": f"{rng.uniform(0.1, 3):.3f} kN·m"}
    body |= {"mass": f"{rng.randint(100, 4000)} kg", "speed": f"{rng.randint(2, 30)} m/min", "acceleration": "1 m/s²"}
    return body | ({"center_distance": "8 m"} if method == "shuttles" else {})


@pytest.mark.parametrize("method", METHODS)
def test_a_selection_is_every_chain_that_passes_its_own_route_in_order(api, catalog, method):
    rng, found = random.Random(4), 0
    for _ in range(5):
        body = random_duty(method, rng)
        chains = offered(api.result(f"{method}/selection", body))
        passing = {
            chain.part_number
            for chain in catalog.in_series(["rs", "super"])
            if api.post(f"/v1/{method}/tension", json=body | {"chain": chain.part_number}).json().get("passed")
        }
        assert set(chains) == passing
        ranks = [(catalog.chains[chain].strands, catalog.chains[chain].pitch) for chain in chains]
        assert ranks == sorted(ranks)
        found += len(chains)
    assert found


@pytest.mark.parametrize("method", METHODS)
def test_tension_never_falls_as_the_load_rises(api, method):
    rng = random.Random(7)
    field, unit = ("torque", "N·m") if method == "slow-drives" else ("mass", "kg")
    for _ in range(6):
        body = random_duty(method, rng) | {"chain": "RS80"}
        results = [api.result(f"{method}/tension", body | {field: f"{2**n} {unit}"}) for n in range(4, 17)]
        for figures in ([r["design_tension"]["value"] for r in results], [r["utilization"] for r in results]):
            assert figures == sorted(figures)


PERCENT = {"starting_torque": "250 %", "rated_power": "3.7 kW", "inertia": None, "gd2": "0.01 kgf·m²"}


@pytest.mark.parametrize(
    ("operation", "body"),
    [
        ("lifts/tension", lift(drive=DRIVE)),
        ("lifts/tension", lift(PERCENT, teeth=11, speed="9 m/min", temperature="-15 °C", drive=DRIVE)),
        ("lifts/tension", lift({"ratio": 100}, shock_factor=1)),
        ("lifts/selection", search(lift())),
        ("slow-drives/tension", SLOW | {"motor": MOTOR, "driven_teeth": 38, "center_distance": "1.5 m"}),
        ("slow-drives/tension", SLOW | {"motor": MOTOR, "load_inertia": "0.1 kg·m²", "tension": None, "power": "3 kW"}),
        ("shuttles/tension", SHUTTLE | {"motor": MOTOR, "chains": 2}),
    ],
)
def test_the_steps_add_up_and_explaining_changes_nothing(api, operation, body):
    explained = api.answer(operation, body, explain=True)
    assert_steps_add_up(explained)
    assert explained | {"steps": []} == api.answer(operation, body)


@pytest.mark.parametrize("method", METHODS)
def test_extreme_figures_are_answered_or_refused(api, method):
    rng, answered = random.Random(1), 0

    def end(unit, low="0.000001", high="100000"):
        return f"{rng.choice([low, high])} {unit}"

    for _ in range(100):
        motor = {"rpm": rng.choice([0.001, 1e5]), "ratio": rng.choice([0.001, 1e6]), "inertia": end("kg·m²")}
        motor |= {"starting_torque": end("kN·m"), "stalling_torque": end("kN·m")}
        body = {"pitch": end("mm", "1", "2000"), "allowable_load": end("kN"), "teeth": rng.choice([5, 1000])}
        body |= {"impact": "heavy", "motor": motor, "mass": end("kg")}
        if method == "slow-drives":
            body |= {"rpm": rng.choice([0.001, 1]), "power": end("kW")}
        else:
            body["speed"] = end("m/min", high="50")
            body |= {"drive": DRIVE} if method == "lifts" else {"center_distance": "1 m", "mass_per_length": "1 kg/m"}
        response = api.post(f"/v1/{method}/tension", json=body)
        if response.status_code == 200:
            answered += 1
            assert response.json()["result"]["design_tension"]["value"] > 0
        else:
            assert response.json()["type"] == "/problems/out-of-range"
    assert answered > 50


def test_an_own_catalogs_chains_are_selected_by_their_fields(tmp_path):
    common = {"series": "acme", "size": "1", "pitch": "30 mm", "applications": ["lifting"], "source": "Acme sheet"}
    common["min_tensile_strength"] = "200 kN"
    chains = [
        {"part_number": "HOIST1", "allowable_load": "50 kN", "connecting_links": ["F"]},
        {"part_number": "HOIST2", "connecting_links": ["F"]},
        {"part_number": "HOIST3", "allowable_load": "50 kN", "connecting_links": ["F"], "min_teeth": 17},
    ]
    series = [{"id": "acme", "name": "Acme", "description": "Hoist chain", "source": "Acme sheet"}]
    document = {"schema_version": 1, "series": series, "defaults": common, "chains": chains}
    (tmp_path / "acme.json").write_text(json.dumps(document))
    with Api(create_app(Settings(), load_catalog(tmp_path))) as api:
        result = api.result("lifts/selection", search(lift(), series="acme", speed="4.9 m/min"))
    assert offered(result) == ["HOIST1"]
    assert {each["check"]["code"] for each in result["rejected"]} == {"missing_data", "min_teeth"}
