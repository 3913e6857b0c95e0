"""One known case of each main calculation, to prove an installation, a gateway or a client."""

from dataclasses import dataclass

import pytest


def quantity(value, unit):
    """The object form, which both schemas allow."""
    return {"value": value, "unit": unit}


@dataclass(frozen=True)
class Job:
    operation: str
    request: dict
    field: str
    expected: float
    unit: str

    def __str__(self):
        return self.operation

    def verify(self, answer):
        assert answer["result"][self.field] == quantity(pytest.approx(self.expected, rel=0.01), self.unit)


# Printed in the Lambda catalog's kW table.
RATING = Job("drives/rating", {"chain": "RS40-LMD-1", "teeth": 18, "rpm": 300}, "power", 2.20, "kW")

# The selection guide's example: 55.07 links, so 56, of 19.05 mm each.
LENGTH = Job(
    "drives/length",
    {"chain": "RS60", "driver_teeth": 15, "driven_teeth": 45, "center_distance": quantity(220, "mm")},
    "chain_length",
    56 * 19.05,
    "mm",
)

# (400 kg + 2.1 × (2 × 0.51 + 3) kg/m × 10 m) × 0.14 × 9.80665 / 1000
CONVEYOR = Job(
    "conveyors/tension",
    {
        "chain": "RF2040S-LMC",
        "chains": 2,
        "level_length": quantity(10, "m"),
        "load": quantity(400, "kg"),
        "extra_mass_per_length": quantity(3, "kg/m"),
        "speed": quantity(20, "m/min"),
    },
    "tension",
    0.6651,
    "kN",
)

# The load case of the selection guide's lifting example.
LIFT = Job(
    "lifts/tension",
    {
        "chain": "SUPER120",
        "chains": 2,
        "mass": quantity(3000, "kg"),
        "speed": quantity(6.2, "m/min"),
        "teeth": 14,
        "acceleration": quantity(1, "m/s²"),
        "impact": "moderate",
    },
    "design_tension",
    29.9,
    "kN",
)

CALCULATIONS = (RATING, LENGTH, CONVEYOR, LIFT)


def verify_lookup(chain):
    """`chain` is the answer for RS60."""
    assert (chain["part_number"], chain["allowable_load"]) == ("RS60-1", quantity(8.83, "kN"))


def verify_five_jobs(client):
    """`client` is an httpx client whose base address is the service's."""
    verify_lookup(client.get("v1/chains/RS60").raise_for_status().json())
    for job in CALCULATIONS:
        job.verify(client.post(f"v1/{job.operation}", json=job.request).raise_for_status().json())
