"""The rating chart, read off its own axes and compared with the rating route."""

from math import log10

import pytest

from app.views.drawings.canvas import ACCENT
from tests.support.api import pointers, problem
from tests.views.reading import center, points, svg, words


def ask(api, chain, **query):
    return api.get(f"/v1/chains/{chain}/rating-chart", params=query)


def _scale(ticks):
    (first, low), *_, (last, high) = ticks
    return lambda pixel: low * 10 ** (log10(high / low) * (pixel - first) / (last - first))


def reader(chart):
    """What turns a pixel into rpm and power, from the axes' labels."""
    ticks = chart.findall("text[@font-size='12'][@text-anchor]")
    rpm = _scale([(float(t.get("x")), float(t.text)) for t in ticks if t.get("text-anchor") == "middle"])
    # A label's baseline is 0.35 of its size under its gridline.
    power = _scale([(float(t.get("y")) - 4.2, float(t.text)) for t in ticks if t.get("text-anchor") == "end"])
    return lambda pixel: (rpm(pixel.real), power(pixel.imag))


def curves(chart):
    """Each tooth count in the key, with the points of the curve that has its color."""
    lines = chart.findall("polyline[@stroke-width='1.8']")
    colors = [line.get("stroke") for line in lines if len(points(line)) == 2]
    teeth = [int(text.text.split()[0]) for text in chart.iter("text") if text.text.split()[1:] == ["teeth"]]
    drawn = {line.get("stroke"): list(map(reader(chart), points(line))) for line in lines if len(points(line)) > 2}
    return {z: drawn[color] for z, color in zip(teeth, colors, strict=True)}


@pytest.mark.parametrize(
    ("chain", "conditions", "units"),
    [
        ("RS40-LMD-1", {}, "si"),
        ("RS60-3", {}, "us"),
        ("RS240", {}, "si"),
        ("RS80-LMD-2", {"offset_link": True}, "si"),
        ("RS80-LMDK-1", {"temperature": "180 °C"}, "gravimetric"),
    ],
)
def test_curves_follow_the_rating_and_end_where_it_does(api, chain, conditions, units):
    drawn = curves(svg(ask(api, chain, units=units, **conditions)))
    assert sorted(drawn) == [11, 15, 19, 25, 35, 45]
    for teeth, curve in drawn.items():
        for rpm, power in curve[::15]:
            # Where galling ends a curve, it falls too steeply for a coordinate's rounding to be ignored.
            body = {"chain": chain, "teeth": teeth, **conditions}
            rated, beside = (
                api.result("drives/rating", body | {"rpm": rpm * k}, units=units) for k in (0.9998, 0.9992)
            )
            slope = abs(rated["power"]["value"] - beside["power"]["value"]) * (rated["governing_limit"] == "galling")
            assert power == pytest.approx(rated["power"]["value"], rel=0.002, abs=slope)
        assert curve[-1][0] == pytest.approx(rated["max_rpm"], rel=0.001)


def test_every_chain_with_a_rating_has_a_chart_and_no_other(api, catalog):
    for chain in {chain.series: chain for chain in catalog.chains.values()}.values():
        heat = {"temperature": "180 °C"} if chain.series == "lmdk" else {}
        rating = api.post("/v1/drives/rating", json={"chain": chain.part_number, "teeth": 19, "rpm": 10, **heat})
        assert ask(api, chain.part_number, **heat).status_code == rating.status_code, chain.part_number


def test_teeth_are_listed_or_repeated(api):
    assert sorted(curves(svg(ask(api, "RS60", teeth="21,13")))) == [13, 21]
    assert sorted(curves(svg(ask(api, "RS60", teeth=[17, 9, 17])))) == [9, 17]


@pytest.mark.parametrize(("rpm", "power"), [(300, 2.2), (20000, 900), (0.01, 0.001)])
def test_the_duty_point_is_on_the_axes_however_far_off_the_curves(api, rpm, power):
    chart = svg(ask(api, "RS40-LMD-1", rpm=rpm, power=f"{power} kW"))
    at = center(chart.find(f"circle[@fill='{ACCENT}']"))
    assert reader(chart)(at) == pytest.approx((rpm, power), rel=0.001)
    assert 0 < at.real < float(chart.get("width"))
    assert 0 < at.imag < float(chart.get("height"))
    assert f"Duty: {power} kW at {rpm} rpm" in words(chart)


@pytest.mark.parametrize(
    ("rpm", "power", "verdict"),
    [
        # The table prints 2.20 kW for 18 teeth at 300 rpm. On 45 teeth, 300 rpm is past the allowable 150 m/min.
        (300, "2.2 kW", "within the rating on 18, 25 teeth."),
        (300, "2.21 kW", "within the rating on 25 teeth."),
        (3000, "0.1 kW", "beyond the chain on every sprocket shown."),
    ],
)
def test_the_chart_says_which_sprockets_carry_the_duty(api, rpm, power, verdict):
    assert verdict in words(svg(ask(api, "RS40-LMD-1", teeth="15,18,25,45", rpm=rpm, power=power)))


def test_a_duty_under_the_curve_but_over_the_allowable_load_is_not_carried(api):
    # RS60, 45 teeth, 1 rpm is 0.857 m/min, at which 8.83 kN × 0.65 is 0.082 kW. The curve is at 0.127 kW × 0.8.
    text = words(svg(ask(api, "RS60", teeth=45, rpm=1, power="0.09 kW", offset_link=True)))
    assert "beyond the chain" in text
    assert "the allowable load permits less" in text


def test_a_chart_from_equations_says_so(api):
    assert "Modelled, from" in words(svg(ask(api, "RS60")))
    assert "Modelled" not in words(svg(ask(api, "RS60-LMD-1")))


@pytest.mark.parametrize(
    ("chain", "query", "pointer"),
    [
        ("RF2040S-LMC", {}, "/part_number"),
        ("RS60", {"teeth": "15,60"}, "/teeth"),
        ("RS60", {"teeth": "9,10,11,12,13,14,15,16,17"}, "/teeth"),
        ("RS60", {"rpm": 100}, "/power"),
        ("RS60", {"rpm": 100, "power": 5}, "/power"),
        ("RS60", {"rpm": 100, "power": "0 kW"}, "/power"),
        ("RS60", {"rpm": "nan", "power": "1 kW"}, "/rpm"),
        ("RS60", {"temperature": "900 °C"}, "/temperature"),
        ("RS80-LMDK-1", {}, "/temperature"),
    ],
)
def test_refusals(api, chain, query, pointer):
    assert pointers(problem(ask(api, chain, **query), 422)) == [pointer]


def test_an_unknown_chain_is_not_found(api):
    assert problem(ask(api, "RS61"), 404)["suggestions"]


def test_a_chart_can_be_cached(api):
    etag = ask(api, "RS60").headers["etag"]
    assert api.get("/v1/chains/rs60-1/rating-chart", headers={"if-none-match": etag}).status_code == 304


def test_a_client_that_reads_only_text_gets_the_same_chart(api):
    path = "/v1/chains/RS60/rating-chart"
    as_text = api.get(path, headers={"accept": "text/xml"})
    assert (as_text.headers["content-type"], as_text.text) == ("text/xml; charset=utf-8", api.get(path).text)
