"""Varied, seeded requests for each kind of work, all of which the service answers with a 200."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from random import Random
from typing import Any
from urllib.parse import quote

from app.catalog.loader import load_catalog
from app.operations import OPERATIONS

Request = tuple[str, str, str]
BATCH_SIZE = 1000
_LOADS = {"load", "mass", "tension", "item_mass", "conveying_load", "accumulating_load", "load_per_length"}


@dataclass(frozen=True)
class Workload:
    name: str
    target: float | None
    """The least rate, as a multiple of the empty route's; None if it is only measured."""
    make: Callable[[Random], Request]
    items: int = 1

    def requests(self) -> list[Request]:
        random = Random(self.name)
        return [self.make(random) for _ in range(max(4, 2000 // self.items))]


def _post(operation: str, /, **body: Any) -> Request:
    return "POST", f"/v1/{operation}", json.dumps(body)


@cache
def _part_numbers() -> list[str]:
    return list(load_catalog().chains)


def _lookup(random: Random) -> Request:
    number = random.choice(_part_numbers())
    return "GET", f"/v1/chains/{quote(random.choice((number, number.lower())))}", ""


def _rating(random: Random) -> Request:
    chain = random.choice(("RS40-LMD-1", "rs50-lmd", "RS60-LMD-2", "RS60", "RS80-3", "ANSI 40"))
    return _post("drives/rating", chain=chain, teeth=random.randint(9, 45), rpm=round(random.uniform(10, 135), 1))


def _length_input(random: Random) -> dict[str, Any]:
    return {
        "chain": random.choice(("RS40", "RS50-1", "rs60", "RS80-2", "RS60-LMD-1", "08B-1")),
        "driver_teeth": random.randint(13, 25),
        "driven_teeth": random.randint(25, 75),
        "center_distance": random.choice(
            (f"{random.randint(600, 1500)} mm", {"value": random.randint(24, 60), "unit": "in"})
        ),
    }


def _conveyor(random: Random) -> Request:
    level = {"level_length": f"{random.randint(3, 30)} m"}
    incline = {"incline_run": f"{random.randint(3, 10)} m", "rise": f"{random.randint(1, 3)} m"}
    return _post(
        "conveyors/tension",
        chain=random.choice(("RF2040S-LMC", "RF2060R-LMC", "RS50-LMC", "rf2050r-lmc")),
        chains=random.randint(1, 2),
        speed=f"{random.randint(5, 60)} m/min",
        load=f"{random.randint(50, 900)} kg",
        extra_mass_per_length="3 kg/m",
        **random.choice((level, incline, level | incline)),
    )


def _lift(random: Random, with_motor: bool) -> Request:
    motor = {
        "rpm": 1500,
        "ratio": 128.571,
        "starting_torque": f"{random.randint(55, 65)} N·m",
        "stalling_torque": "0.073 kN·m",
        "inertia": "0.015 kg·m²",
        "backlash": False,
    }
    mass = f"{random.randint(500, 3000)} kg"
    chain = random.choice(("SUPER120", "RS120-2"))
    lift = {"chain": chain, "chains": 2, "mass": mass, "speed": "6.2 m/min", "teeth": 14, "impact": "moderate"}
    return _post("lifts/tension", **lift, **({"motor": motor} if with_motor else {}))


def _selection(random: Random) -> Request:
    rpm = random.randint(100, 1500)
    return _post(
        "drives/selection",
        power=f"{random.uniform(0.5, 40):.1f} kW",
        driver_rpm=rpm,
        driven_rpm=round(rpm / random.uniform(1, 5)),
        impact=random.choice(("smooth", "moderate", "heavy")),
    )


def _check(random: Random) -> Request:
    return _post(
        "drives/check",
        **_length_input(random),
        power=f"{random.uniform(0.5, 10):.1f} kW",
        driver_rpm=random.randint(50, 900),
        impact=random.choice(("smooth", "moderate", "heavy")),
    )


def train(random: Random) -> Request:
    rpm, power = random.randint(300, 1800), f"{random.uniform(0.2, 30):.1f} kW"
    return _post("drives/train", power=power, driver_rpm=rpm, driven_rpm=rpm / random.uniform(8, 99), impact="moderate")


def _varied(operation: str, random: Random) -> Request:
    """The operation's example, with each of its loads from a quarter to twice as large."""
    body, scale = OPERATIONS[operation].example, 2 ** random.uniform(-2, 1)
    for name in _LOADS & body.keys():
        value, unit = body[name].split(" ", 1)
        body[name] = f"{float(value) * scale:.4g} {unit}"
    return _post(operation, **body)


def _summary(make: Callable[[Random], Request], random: Random) -> Request:
    method, path, body = make(random)
    return method, f"{path}?detail=summary", body


def _batch(random: Random) -> Request:
    items = [{"id": n, "operation": "drives/length", "input": _length_input(random)} for n in range(BATCH_SIZE)]
    return _post("batch", items=items)


EMPTY = Workload("Empty route", 1, lambda _: ("POST", "/empty", ""))
LOOKUP = Workload("Catalog lookup", 1.0, _lookup)
_OTHER_SELECTIONS = {
    name: partial(_varied, name) for name, each in OPERATIONS.items() if each.search and name != "drives/selection"
}
SINGLE = (
    LOOKUP,
    Workload("Rating", 0.6, _rating),
    Workload("Length", 0.6, lambda random: _post("drives/length", **_length_input(random))),
    Workload("Drive check", 0.6, _check),
    Workload("Conveyor", 0.6, _conveyor),
    Workload("Lift, load alone", 0.6, partial(_lift, with_motor=False)),
    Workload("Lift, with a motor", 0.5, partial(_lift, with_motor=True)),
    Workload("drives/selection", 0.1, _selection),
    Workload("drives/selection, summary", 0.15, partial(_summary, _selection)),
    *(Workload(f"{name}, summary", 0.05, partial(_summary, make)) for name, make in _OTHER_SELECTIONS.items()),
)
"""What the test of memory mixes."""
ALL = (
    *SINGLE,
    *(Workload(name, None, make) for name, make in _OTHER_SELECTIONS.items()),
    Workload("Lengths in batches of 1,000", 3.0, _batch, BATCH_SIZE),
)
