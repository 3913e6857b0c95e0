"""Seeded requests for every machine, over the whole catalog. A quantity is a pair, so that a test can scale it."""

from app.operations import OPERATIONS
from app.problems import Refusal

MACHINES = {
    "drives": ("drives/check", "drive"),
    "slow-drives": ("slow-drives/tension", "drive"),
    "shuttles": ("shuttles/tension", "drive"),
    "lifts": ("lifts/tension", "lifting"),
    "conveyors": ("conveyors/tension", "conveyor"),
    "indexing-conveyors": ("indexing-conveyors/tension", "conveyor"),
    "free-flow-conveyors": ("free-flow-conveyors/tension", "free_flow"),
    "top-chain-conveyors": ("top-chain-conveyors/tension", "top_chain"),
}
IMPACTS = ("smooth", "moderate", "heavy")


def q(value, unit):
    return {"value": float(f"{value:.5g}"), "unit": unit}


def scaled(figure, factor):
    return figure | {"value": figure["value"] * factor} if isinstance(figure, dict) else figure * factor


def between(dice, low, high):
    """Evenly spread over the decades."""
    return low * (high / low) ** dice.random()


def some(dice, chance, *groups):
    """Each group of fields, with that chance."""
    return {name: value for group in groups if dice.random() < chance for name, value in group.items()}


def run(catalog, operation, body, explain=False):
    """The answer, or None for a refusal."""
    try:
        return OPERATIONS[operation].run(body, catalog, explain).answer("si")
    except Refusal:
        return None


def _surroundings(dice):
    return some(
        dice,
        0.15,
        {"temperature": q(dice.choice([-25, -5, 20, 45, 70, 170, 300]), "°C")},
        {"substance": dice.choice(["water", "seawater", "acetone"]), "corrosion_tested": dice.random() < 0.3},
    )


def _drive(dice):
    fast = between(dice, 1, 1500)
    speeds = [round(fast, 2), round(fast / dice.uniform(1, 5), 3)][:: dice.choice([1, 1, -1])]
    load = dice.choice(
        [{"power": q(fast * between(dice, 2e-4, 0.1), "kW")}, {"torque": q(between(dice, 2, 2e3), "N·m")}]
    )
    return (
        load
        | {"driver_rpm": speeds[0], "driven_rpm": speeds[1], "impact": dice.choice(IMPACTS)}
        | some(
            dice,
            0.25,
            {"center_distance": q(between(dice, 200, 9000), "mm")},
            {"max_length": q(between(dice, 500, 5000), "mm")},
            {"driver_shaft": q(between(dice, 15, 90), "mm")},
            {"driven_shaft": q(between(dice, 15, 90), "mm")},
            {"offset_link": True},
            {"prime_mover": "engine_mechanical"},
        )
    )


def _motor(dice):
    torque = between(dice, 10, 150)
    return {
        "rpm": 1500,
        "ratio": round(between(dice, 40, 250), 2),
        "starting_torque": q(torque, "N·m"),
        "stalling_torque": q(1.2 * torque, "N·m"),
        "inertia": q(between(dice, 0.002, 0.05), "kg·m²"),
    }


def _by_load(dice):
    body = {"teeth": dice.randint(9, 30), "impact": dice.choice(IMPACTS), "chains": dice.choice([1, 2, 4])}
    return body | some(dice, 0.3, {"motor": _motor(dice)}, {"connecting_link": "F"})


def _slow_drive(dice):
    body = _by_load(dice) | {"rpm": round(between(dice, 1, 60), 2), "torque": q(between(dice, 2, 3e3), "N·m")}
    large = {"driven_teeth": 2 * body["teeth"], "center_distance": q(between(dice, 500, 9000), "mm")}
    return body | some(dice, 0.3, large, {"offset_link": True})


def _carried(dice):
    body = _by_load(dice) | {"mass": q(between(dice, 20, 8000), "kg"), "speed": q(between(dice, 2, 45), "m/min")}
    return body | some(dice, 0.7, {"acceleration": q(between(dice, 0.1, 8), "m/s²")})


def _lift(dice):
    drive = {
        "chain": dice.choice(["RS80-2", "RS140", "SUPER100"]),
        "driver_teeth": dice.randint(9, 20),
        "driven_teeth": 30,
    }
    return _carried(dice) | some(dice, 0.2, {"drive": drive})


def _shuttle(dice):
    return _carried(dice) | {"center_distance": q(between(dice, 2, 40), "m")} | some(dice, 0.3, {"lubricated": True})


def _conveyor(dice, item):
    length = some(dice, 0.7, {"item_length": q(between(dice, 30, 900), "mm")})
    return (
        {"speed": q(between(dice, 3, 70), "m/min"), "chains": dice.choice([1, 2])}
        | some(dice, 0.5, {"item_mass": q(item, "kg")} | length)
        | some(dice, 0.2, {"extra_mass_per_length": q(between(dice, 1, 9), "kg/m")}, {"lubricated": True})
        | some(dice, 0.1, {"reversing": True}, {"teeth": dice.randint(9, 30)}, {"bend_radius": q(1, "m")})
    )


def _plain(dice):
    level, rise = {"level_length": q(between(dice, 1, 30), "m")}, {"rise": q(between(dice, 1, 6), "m")}
    incline = rise | {"incline_run": q(dice.choice([0, 2, 8]), "m")}
    load = between(dice, 5, 2000)
    fitted = {"attachment_spacing": dice.choice([1, 2, 4])} | some(dice, 0.5, {"attachment": dice.choice(["A1", "K1"])})
    return (
        _conveyor(dice, load / between(dice, 1.01, 60))
        | {"load": q(load, "kg")}
        | dice.choice([level, level, rise, incline, level | incline])
        | some(dice, 0.2, fitted, {"support": "sliding"})
    )


def _indexing(dice):
    cam = {
        "cam_curve": "modified_sine",
        "feed": q(between(dice, 50, 500), "mm"),
        "index_time": q(1, "s"),
        "speed": None,
    }
    motion = dice.choice([cam, {"acceleration": q(between(dice, 0.2, 9), "m/s²")}])
    return _plain(dice) | motion | some(dice, 0.5, {"sprocket_mass": q(between(dice, 1, 30), "kg")})


def _free_flow(dice):
    lengths = {name: q(between(dice, 1, 12), "m") for name in ("conveying_length", "accumulating_length")}
    loads = {name: q(between(dice, 3, 150), "kg/m") for name in ("conveying_load", "accumulating_load")}
    return _conveyor(dice, between(dice, 1, 80)) | lengths | loads


def _top_chain(dice):
    body = {"length": q(between(dice, 3, 25), "m"), "load_per_length": q(between(dice, 2, 90), "kg/m")}
    body |= {"goods": dice.choice(["cans", "glass", "paper"]), "wearstrip": dice.choice(["steel", "uhmwpe"])}
    options = {"accumulating_length": q(2, "m")}, {"item_width": q(between(dice, 20, 200), "mm")}, {"abrasives": True}
    return _conveyor(dice, between(dice, 0.3, 60)) | body | some(dice, 0.3, *options, {"friction": 0.3})


_DUTIES = dict(
    zip(MACHINES, (_drive, _slow_drive, _shuttle, _lift, _plain, _indexing, _free_flow, _top_chain), strict=True)
)


def duty(machine, dice):
    """A request for the machine's selection."""
    return _DUTIES[machine](dice) | _surroundings(dice)


def design(machine, chain, dice):
    """A request for the route that checks this chain."""
    body = duty(machine, dice) | {"chain": chain.part_number}
    if machine == "drives":
        small, ratio = dice.randint(9, 40), body["driver_rpm"] / body.pop("driven_rpm")
        teeth = (small, round(small * ratio)) if ratio >= 1 else (round(small / ratio), small)
        body |= {"driver_teeth": teeth[0], "driven_teeth": teeth[1]}
    if chain.temperature_rule == "heat_resistant":
        body["temperature"] = q(180, "°C")
    return body | some(dice, 0.1, {"allowable_load": q(between(dice, 0.5, 80), "kN")})


def designs(machine, catalog, dice, at_least):
    """Every chain of the catalog that is offered for the machine, as often as it takes."""
    chains = catalog.for_application(MACHINES[machine][1])
    return [design(machine, chain, dice) for _ in range(-(-at_least // len(chains))) for chain in chains]
