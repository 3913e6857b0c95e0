from typing import Annotated, Literal

import pytest
from pydantic import Field

from app.fields.titles import title_of
from app.fields.types import Length, Model, Teeth
from app.operations import OPERATIONS
from app.spreadsheets.meaning.headings import Vocabulary, vocabulary_of
from app.spreadsheets.meaning.inputs import ITEM, dotted
from tests.support.sheets import DRIVE, HEADINGS, REQUEST, as_csv, checked, refused, rows_of, send, table


def with_column(heading, cell):
    return as_csv([*HEADINGS, heading], [*DRIVE, cell])


@pytest.mark.parametrize("name", OPERATIONS)
def test_every_field_goes_by_its_name_and_its_title(name):
    vocabulary = vocabulary_of(OPERATIONS[name].request)
    assert {each.path[0] for each in vocabulary.inputs} == set(OPERATIONS[name].request.model_fields)
    for field in vocabulary.inputs:
        named, titled = dotted(field.at(2)), title_of(*map(str, field.at(2)))
        for heading in (named, named.upper(), named.replace("_", " "), titled, f" {titled.lower()} "):
            found = vocabulary.read(heading)
            assert (found.input, found.item, found.unit) == (field, 2 if ITEM in field.path else None, ""), heading
        for unit in field.kind.units if field.kind else ():
            for heading in (f"{named} ({unit.symbol})", f"{titled} [{unit.symbol}]"):
                found = vocabulary.read(heading)
                assert (found.input, found.unit) == (field, unit.symbol), heading


def test_a_model_that_is_written_later_needs_no_change():
    class Stage(Model):
        teeth: Teeth
        lengths: Annotated[tuple[Length, ...], Field(max_length=3)] | None = None

    class Request(Model):
        stages: list[Stage] | None = None
        shifts: Literal[1, 2, 3]
        wear_percent: float = 0

    vocabulary = Vocabulary(Request)
    found = [vocabulary.read(each).input for each in ("Stage 2 teeth", "stages.1.lengths (in)", "Shifts", "Wear (%)")]
    assert [(each.holds, each.several, each.required) for each in found] == [
        ("count", False, False),
        ("quantity", True, False),
        ("count", False, True),
        ("number", False, False),
    ]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *(("Power (kW)", new) for new in ("power_kw", "POWER [KW]", "Power, kW", "Power in kW", "Power （kW）")),
        *(("Power (kW)", new) for new in ("Power\n(kW)", "Power / kW", "Power (kilowatts) *")),
        *(("center_distance [mm]", new) for new in ("Centre distance (millimetres)", "centreDistance_mm")),
        *(("driver_rpm", new) for new in ("Driver RPM", "Driver speed (rpm)", "driver rpm [1/min]", "Driver-rpm:")),
        ("driver_teeth", "Driver\xa0teeth (-)"),
    ],
)
def test_spellings(api, old, new):
    assert rows_of(api, as_csv([new if each == old else each for each in HEADINGS], DRIVE))[0]["request"] == REQUEST


@pytest.mark.parametrize(
    "heading",
    [
        *("Temprature", "Tempreature (°C)", "Temperatur", "Temp", "Temp. °C", "temperatures", "Temperature 2"),
        *("Ambient temperature", "Operating temp (°F)", "Ambient (°C)", "Temperature (summer)", "Temperature (mm)"),
        *("Max temp", "Temperature max", "Ofset link", "Offset links", "Service facter", "Factor, service"),
        *("Tensile strength", "Driven speed", "Lubefre", "Substances", "Pwoer", "Links (%)", "Service factor (kW)"),
    ],
)
def test_a_heading_that_is_nearly_a_fields_is_refused_by_name(api, heading):
    assert f"'{heading}' in I1" in refused(api, with_column(heading, 180))


@pytest.mark.parametrize("heading", ["Backlash", "motor.size", "Motor power (kW)", "drive.tooth"])
def test_so_is_one_that_is_nearly_a_nested_fields(api, heading):
    data = as_csv(["mass (kg)", "speed (m/min)", "teeth", heading], [100, 5, 14, 1])
    assert heading in refused(api, data, operation="lifts/tension")


@pytest.mark.parametrize(
    "heading",
    [
        *("ID", "Notes", "Line", "Location", "Owner", "Tower", "Drive", "Drive name", "Motor", "Pump", "Site", "Date"),
        *("Chain supplier", "Old chain", "Power source", "Temperature sensor", "Impact on production", "Cost (EUR)"),
        *("Weight (kg)", "Driven machine", "Last service", "Serial no.", "Description", "Type", "Manufacturer", "2024"),
        *("#Temprature", "# Power (kW)", "Bemerkung", "result.note", "Reason", "verdict", "Utilization", "Item", "Qty"),
    ],
)
def test_an_honest_other_column_passes_through_and_is_listed(api, heading):
    response = send(api, with_column(heading, " 007 "))
    headings, row = table(response.content)
    assert (headings[8:10], row[8:10]) == ([heading, "verdict"], [" 007 ", "pass"])
    assert response.headers["x-unused-columns"] == f"Tag, {heading}"


def test_two_columns_for_one_field_are_refused(api):
    assert "'Power (kW)' in E1 and 'power [hp]' in I1" in refused(api, with_column("power [hp]", ""))


def test_own_columns_may_share_a_heading_or_have_none(api):
    headings, row = table(checked(api, as_csv([*HEADINGS, "Tag", "", "Tag"], [*DRIVE, "b", "c", "d"])))
    assert (headings[8:12], row[8:12]) == (["Tag", "", "Tag", "verdict"], ["b", "c", "d", "pass"])


def test_a_required_column_that_is_missing_is_named(api):
    assert "No column is headed driver_rpm" in refused(api, as_csv(HEADINGS[:5], DRIVE[:5]))


def test_a_row_of_units_joins_the_headings(api):
    bare = [each.split()[0] for each in HEADINGS]
    data = as_csv(bare, ["", "", "-", "", "kW", "rpm", "", "[mm]"], DRIVE)
    assert [(row["row"], row["request"]) for row in rows_of(api, data)] == [(3, REQUEST)]
    assert rows_of(api, checked(api, data))[0]["request"] == REQUEST


def test_the_list_of_unused_columns_is_safe_in_a_header(api):
    names = ["Größe, alt\r\nSet-Cookie: a", *(f"Remark number {n}" for n in range(300))]
    response = send(api, as_csv([*HEADINGS, *names], DRIVE))
    listed = response.headers["x-unused-columns"]
    assert listed.startswith("Tag, Gr%C3%B6%C3%9Fe%2C alt Set-Cookie: a, Remark number 0")
    assert listed.endswith(" more")
    assert len(listed) < 2100
