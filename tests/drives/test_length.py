import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.api import check, failed, pointers, warned

LENGTH = "drives/length"
AGITATOR = {"chain": "RS60", "driver_teeth": 15, "driven_teeth": 45, "center_distance": "220 mm"}
EQUAL = {"chain": "RS40", "driver_teeth": 20, "driven_teeth": 20}


def test_general_selection_example(api):
    answer = api.answer(LENGTH, AGITATOR)
    result = answer["result"]
    assert result["exact_links"] == pytest.approx(55.07, abs=0.005)
    assert (result["links"], result["shorter"]["links"]) == (56, 54)
    assert result["chain_length"] == {"value": 1066.8, "unit": "mm"}
    assert result["driven"]["outside_diameter"]["value"] == pytest.approx(284, abs=0.5)
    # C = 19.05/8 x (52 + sqrt(52² - 8 x 30²/π²)) = 229.63; wrap = 180 - 2 asin((273.09 - 91.63) / (2 x 229.63))
    assert result["center_distance"]["value"] == pytest.approx(229.63, abs=0.01)
    assert result["driver"]["wrap_angle"]["value"] == pytest.approx(133.45, abs=0.02)
    assert answer["passed"] is True


def test_slow_speed_example(api):
    result = api.result(
        LENGTH, {"chain": "RS120", "driver_teeth": 15, "driven_teeth": 38, "center_distance": "1500 mm"}
    )
    assert result["exact_links"] == pytest.approx(105.58, abs=0.005)
    assert result["links"] == 106
    assert result["center_distance"]["value"] == pytest.approx(1508, abs=0.5)


@pytest.mark.parametrize(("distance", "links"), [("10 in", 100), ("254 mm", 100), ("10.001 in", 102)])
def test_a_whole_count_does_not_jump(api, distance, links):
    assert api.result(LENGTH, EQUAL | {"chain": "No. 25", "center_distance": distance})["links"] == links


def test_either_sprocket_may_be_the_larger(api):
    down, up = api.result(LENGTH, AGITATOR), api.result(LENGTH, AGITATOR | {"driver_teeth": 45, "driven_teeth": 15})
    assert (up["links"], up["driver"], up["driven"]) == (down["links"], down["driven"], down["driver"])


@pytest.mark.parametrize(
    ("change", "links", "warning"),
    [
        ({"offset_link": True}, 81, "offset_link"),
        ({"offset_link": True, "chain": None, "pitch": "0.5 in"}, 81, "offset_link"),
        ({"offset_link": True, "chain": "RS40-LMD-2"}, 82, "no_offset_link"),
        ({"center_distance": None, "links": 81}, 82, "links_rounded_up"),
    ],
)
def test_odd_counts(api, change, links, warning):
    # 20 + 2 x 385 / 12.7 = 80.63 links
    answer = api.answer(LENGTH, EQUAL | {"center_distance": "385 mm"} | change)
    assert (answer["result"]["links"], warned(answer)) == (links, [warning])


@pytest.mark.parametrize(
    ("change", "pointer", "limit"),
    [({"center_distance": "87 mm"}, "/center_distance", "87.9"), ({"links": 33}, "/links", "34")],
)
def test_sprockets_that_would_touch_are_refused(api, change, pointer, limit):
    # Outside diameter 12.7 x (0.6 + cot 9°) = 87.805 mm, which takes 20 + 2 x 87.80 / 12.7 = 33.8 links.
    refusal = api.refusal(LENGTH, EQUAL | change)
    assert (refusal["type"], pointers(refusal)) == ("/problems/impossible-geometry", [pointer])
    assert limit in refusal["detail"]


def test_there_is_no_shorter_chain_than_the_shortest(api):
    assert api.result(LENGTH, EQUAL | {"links": 34})["shorter"] is None


@pytest.mark.parametrize(
    ("teeth", "distance", "codes"),
    [
        ((15, 105), "2 m", []),
        ((15, 106), "2 m", ["speed_ratio"]),
        ((20, 120), "2 m", []),
        ((20, 121), "2 m", ["large_sprocket_teeth"]),
        ((15, 90), "350 mm", ["wrap_angle"]),
    ],
)
def test_layout_checks(api, teeth, distance, codes):
    answer = api.answer(
        LENGTH, AGITATOR | {"driver_teeth": teeth[0], "driven_teeth": teeth[1], "center_distance": distance}
    )
    assert (failed(answer), answer["passed"]) == (codes, not codes)
    assert check(answer, "speed_ratio")["utilization"] == pytest.approx(teeth[1] / teeth[0] / 7, rel=1e-5)


@pytest.mark.parametrize(
    ("change", "fields"),
    [
        ({"links": 56}, ["/center_distance", "/links"]),
        ({"center_distance": None}, ["/center_distance", "/links"]),
        ({"chain": None}, ["/chain", "/pitch"]),
    ],
)
def test_alternatives(api, change, fields):
    assert pointers(api.refusal(LENGTH, AGITATOR | change)) == fields


@given(st.integers(9, 120), st.integers(9, 120), st.integers(0, 400), st.sampled_from(["si", "us"]))
def test_length_and_center_distance_invert_each_other(api, driver, driven, spare, units):
    drive = {"chain": "RS80", "driver_teeth": driver, "driven_teeth": driven}
    links = 2 * (driver + driven + spare)
    distance = api.result(LENGTH, drive | {"links": links}, units=units)["center_distance"]
    back = api.result(LENGTH, drive | {"center_distance": distance})
    assert back["links"] == links
    assert back["exact_links"] == pytest.approx(links, rel=1e-5)
