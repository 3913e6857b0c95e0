"""Evaluate a shown step, as a reviewer with a calculator would."""

import math

import pytest

from app.formulas import degrees

_NAMES = {**vars(math), **vars(degrees)}


def number(figure):
    return figure["value"] if isinstance(figure, dict) else figure


def evaluated(working):
    return eval(working.replace("×", "*").replace("^", "**"), dict(_NAMES))


def assert_steps_add_up(answer):
    """Every computed step's substituted formula gives its value, and every step names a source."""
    computed = [step for step in answer["steps"] if step["formula"]]
    assert computed
    for step in computed:
        value = evaluated(step["substituted"])
        assert value == pytest.approx(number(step["si_value"]), rel=1e-3, abs=1e-6), step
    assert all(step["source"] for step in answer["steps"])
