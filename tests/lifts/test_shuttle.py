import pytest

from tests.support.api import failed, pointers
from tests.support.by_load import MOTOR, SHUTTLE, design_tensions, near, offered, rejections, search

TENSION, SELECTION = "shuttles/tension", "shuttles/selection"
FACTORS = 1.3 * 1.02 * 1.28


@pytest.mark.parametrize(
    ("changes", "kgf", "share"),
    [
        ({}, 300 + 2.1 * 2.66 * 10 * 0.21, 1),
        ({"lubricated": True}, 300 + 2.1 * 2.66 * 10 * 0.14, 1),
        ({"chains": 2}, 300 + 2.1 * 5.32 * 10 * 0.21, 0.6),
        ({"chains": 4}, 300 + 2.1 * 10.64 * 10 * 0.21, 0.36),
        ({"friction": 0.2, "chain_friction": 0.3, "mass_per_length": "5 kg/m"}, 600 + 2.1 * 5 * 10 * 0.3, 1),
        ({"chain": None, "mass_per_length": "5 kg/m", "allowable_load": "9 kN"}, 300 + 2.1 * 5 * 10 * 0.21, 1),
    ],
)
def test_tension(api, changes, kgf, share):
    answer = api.answer(TENSION, SHUTTLE | changes | {"acceleration": "0.1 m/s²"}, units="gravimetric")
    assert answer["result"]["tension"]["value"] == near(kgf)
    assert answer["result"]["design_tension"]["value"] == near(kgf * FACTORS * share)
    assert answer["passed"] is True


def test_motor_cases(api):
    # F = 3.05703 kN, d = 114.147 mm, Tl = 3.05703 × 114.147 / (2000 × 86) = 0.0020288 kN·m, Il = 0.0012983 kg·m².
    # ts = 0.0162983 × 4 × 0.0392266 / (0.067 − 0.0020288) = 0.039361 s, so Fs = 0.31 / ts + F = 10.933 kN.
    # The stop takes Tl × 1.69728: tb = 0.036303 s, so Fb = 11.596 kN.
    result = api.result(TENSION, SHUTTLE | {"motor": MOTOR | {"ratio": 86}})
    cases = design_tensions(result)
    assert cases["acceleration"] == near(10.933 * 1.02 * 1.28)
    assert cases["deceleration"] == near(11.596 * 1.02 * 1.28)
    assert cases["stalling"] == near(0.073 * 86 / 0.0570735 * 1.2 * 0.23 * 1.02 * 1.28)
    assert result["governing_case"] == "stalling"


def test_conveyor_chain_fails(api):
    assert failed(api.answer(TENSION, SHUTTLE | {"chain": "RS80-LMC"})) == ["drive_chain"]


def test_over_50_m_min_is_refused(api):
    assert pointers(api.refusal(TENSION, SHUTTLE | {"speed": "1 m/s"})) == ["/speed"]
    assert pointers(api.refusal(SELECTION, search(SHUTTLE, speed="1 m/s"))) == ["/speed"]


def test_a_chain_with_no_mass_takes_a_stand_in(api):
    answer = api.answer(TENSION, SHUTTLE | {"chain": "SUPER100"})
    assert answer["result"]["mass_per_length"]["value"] == near(1.5 * 4.2)
    assert any(each["code"] == "estimated" and "Mass" in each["message"] for each in answer["warnings"])
    assert "SUPER100-1" in offered(api.result(SELECTION, search(SHUTTLE, mass_per_length="5 kg/m")))


def test_selection(api):
    # About 5.1 kN: over RS40's 3.63, within RS50's 6.37.
    result = api.result(SELECTION, search(SHUTTLE))
    assert offered(result)[0] == "RS50-1"
    assert rejections(result)["RS40-1"] == "allowable_load"
