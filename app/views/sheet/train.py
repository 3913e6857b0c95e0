"""A train's stages and its alternatives, cut to what a sheet can hold."""

from collections.abc import Mapping, Sequence
from typing import Any

from .figures import Figures, Grid, figures, grids, label
from .numbers import Numbers


def stage_figures(stages: Sequence[Mapping[str, Any]], numbers: Numbers) -> dict[str, Figures]:
    """Under each stage's heading. The train's bill already holds their lines."""
    return {f"Stage {number}": figures({**stage, "bill": None}, numbers) for number, stage in enumerate(stages, 1)}


def alternative_grids(trains: Sequence[Mapping[str, Any]], numbers: Numbers) -> list[Grid]:
    rows = [
        {f"Stage {number}": _in_brief(stage) for number, stage in enumerate(train["stages"], 1)}
        | {label(name): train[name] for name in ("driven_rpm", "chain_mass")}
        for train in trains
    ]
    return grids("Other trains that pass", rows, numbers)


def _in_brief(stage: Mapping[str, Any]) -> str:
    return f"{stage['chain']}, {stage['driver_teeth']} to {stage['driven_teeth']} teeth, {stage['links']} links"
