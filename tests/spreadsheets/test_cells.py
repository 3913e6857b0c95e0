from datetime import date

import pytest

from app.operations import OPERATIONS
from tests.support.sheets import DRIVE, HEADINGS, REQUEST, as_csv, as_xlsx, checked, drive, records, rewritten, rows_of

LAYOUT = ["chain", *(f"sprockets.{n}.{name}" for n in (1, 2, 3) for name in ("teeth", "x (mm)", "y (mm)"))]
TRIANGLE = ["RS50", 20, 0, 0, 20, 600, 0, 20, 300, 400]


def one(api, heading, cell, make=as_csv, **options):
    return rows_of(api, make([*HEADINGS, heading], [*DRIVE, cell], **options))[0]


@pytest.mark.parametrize("make", [as_csv, as_xlsx])
def test_a_blank_cell_is_a_field_left_out(api, make):
    assert one(api, "temperature (°C)", "  ", make)["request"] == REQUEST


@pytest.mark.parametrize("make", [as_csv, as_xlsx])
@pytest.mark.parametrize("cell", [60, 60.0, "60", " 60 "])
def test_a_number_is_a_part_number(api, make, cell):
    (row,) = rows_of(api, make(HEADINGS, drive(chain=cell, power=1)))
    assert (row["request"]["chain"], row["verdict"]) == ("60", "pass")


@pytest.mark.parametrize("make", [as_csv, as_xlsx])
@pytest.mark.parametrize(
    ("cells", "meant"),
    [(("yes", "Y", "x", "X", "TRUE", "WAHR", "vrai", 1, True, "✓"), True), (("no", "FALSCH", 0, False, "-"), False)],
)
def test_yes_and_no_as_people_write_them(api, make, cells, meant):
    rows = rows_of(api, make([*HEADINGS, "Offset link"], *([*DRIVE, cell] for cell in cells)))
    assert [row["request"]["offset_link"] for row in rows] == [meant] * len(cells)


@pytest.mark.parametrize(
    ("heading", "cell", "value"),
    [
        ("temperature (°C)", "104 °F", {"value": 104, "unit": "°F"}),
        ("temperature (°C)", "−5,5°C", {"value": -5.5, "unit": "°C"}),
        ("driver_shaft", '1 1/2"', {"value": 1.5, "unit": "in"}),
        ("driver_shaft (in)", "1-3/8", {"value": 1.375, "unit": "in"}),
        ("max_length (mm)", "1,500.5", {"value": 1500.5, "unit": "mm"}),
        ("max_length (mm)", "1\u202f500", {"value": 1500, "unit": "mm"}),
        ("driven_rpm", "250 rpm", 250),
        ("driven_rpm", "250 1/min", 250),
        ("driven_rpm", "2.5E+02", 250),
        ("service_factor", "130%", 1.3),
        ("service_factor (%)", "130", 1.3),
        ("service_factor (%)", "130 %", 1.3),
        ("prime_mover", "Electric motor", "Electric motor"),
    ],
)
def test_values(api, heading, cell, value):
    row = one(api, heading, cell)
    assert row["request"] == REQUEST | {heading.split()[0]: value}
    assert row["verdict"] != "refused"


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("temperature", "180", "has no unit"),
        ("temperature (°C)", "180 mm", "unit of length"),
        ("temperature (°C)", "20-180", "must be one number"),
        ("temperature (°C)", "20/40", "must be one number"),
        ("temperature (°C)", "n/a", "must be a number or blank"),
        ("temperature (°C)", "#DIV/0!", "holds the error #DIV/0!"),
        ("temperature (°C)", "=B2*2", "formula with no saved value"),
        ("temperature (°C)", "1e999", "far too large"),
        ("driven_rpm", "125/250", "must be one number"),
        ("driven_rpm", "250 Hz", "without 'Hz'"),
        ("driven_rpm", "50%", "without '%'"),
        ("driven_rpm", True, "must be a number"),
        ("offset_link", "maybe", "must be yes or no"),
    ],
)
@pytest.mark.parametrize("make", [as_csv, as_xlsx])
def test_a_doubtful_cell_is_named(api, make, heading, cell, cause):
    row = one(api, heading, cell, make)
    assert row["verdict"] == "refused"
    assert row["reason"].startswith("Cell I2: ")
    assert cause in row["reason"]


@pytest.mark.parametrize(
    ("separator", "other", "cell", "meant"),
    [
        (";", "7,5", "72,5", 72.5),
        (";", "7", "1,125", 1.125),
        (";", "7,5", "1.500,5", 1500.5),
        (";", "7,5", "0.750", 0.75),
        (";", "7.5", "1.125", 1.125),
        ("\t", "7,5", "1,125", 1.125),
        (",", "7.5", "72,5", 72.5),
        (",", "7", "1.125", 1.125),
        (";", "7,5", "1.500", None),
        (";", "7", "1.500", None),
        (";", "7.5", "1,500", None),
        ("\t", "7,5", "1.500", None),
        ("\t", "7", "1,500", None),
        (",", "7,5", "1.500", None),
        (",", "7.5", "1,500", None),
    ],
)
def test_a_mark_is_read_by_what_the_rest_of_the_file_shows(api, separator, other, cell, meant):
    data = as_csv(HEADINGS, drive(power=other), drive(driver_rpm=cell), separator=separator)
    first, second = rows_of(api, data)
    assert first["verdict"] == "pass"
    if meant:
        assert second["request"]["driver_rpm"] == meant
    else:
        assert second["reason"].startswith(f"Cell F3: Driver rpm is ambiguous: '{cell}' could be 1500 or 1")
        assert second["request"] is None
        for format in ("csv", "xlsx"):
            assert rows_of(api, checked(api, data, format=format))[1]["verdict"] == "refused"


def test_a_doubt_outlives_conversion_to_a_workbook(api):
    data = as_csv(HEADINGS, drive(power="7,5"), drive(power="1.500 kW"), separator=";")
    assert [row["verdict"] for row in rows_of(api, checked(api, data, format="xlsx"))] == ["pass", "refused"]


def test_a_workbooks_text_may_give_inches_to_three_places(api):
    assert one(api, "driver_shaft", "1.125 in", as_xlsx)["request"]["driver_shaft"] == "1.125 in"


def test_a_load_that_may_be_thousands_keeps_its_warning(api):
    data = b"tension (kgf),teeth,wrap_angle (deg)\n3.000,13,120\n"
    assert "not 3000 kgf" in rows_of(api, data, "lifts/back-tension")[0]["warnings"]


@pytest.mark.parametrize("cell", ["Jan-40", "Feb 60", "01. Mrz", "1/1/1940", "01.02.1960", "1940-01-01"])
def test_a_part_number_that_became_a_date_in_csv(api, cell):
    assert rows_of(api, as_csv(HEADINGS, drive(chain=cell)))[0]["reason"].startswith("Cell B2: Chain holds a date")


def test_a_part_number_that_became_a_date_in_a_workbook(api):
    (row,) = rows_of(api, as_xlsx(HEADINGS, drive(chain=date(1940, 1, 1))))
    assert row["reason"].startswith("Cell B2: Chain holds a date, '1940-01-01'")


@pytest.mark.parametrize(
    ("xml", "temperature"),
    [('<c r="I2"><f>90*2</f><v>180</v></c>', 180), ('<c r="I2" t="str"><f>IF(1,"",2)</f><v></v></c>', None)],
)
def test_a_formula_gives_its_saved_value(api, xml, temperature):
    book = rewritten(as_xlsx([*HEADINGS, "Temperature (°C)"], [*DRIVE, 1]), '<c r="I2".*?</c>', xml)
    (row,) = rows_of(api, rewritten(book, 'fullCalcOnLoad="1"', "", "xl/workbook.xml"))
    assert row["request"].get("temperature") == (temperature and {"value": temperature, "unit": "°C"})


def test_the_zero_of_a_program_that_works_no_formulas_is_no_saved_value(api):
    book = as_xlsx([*HEADINGS, "Temperature (°C)"], [*DRIVE, 1])
    (row,) = rows_of(api, rewritten(book, '<c r="I2".*?</c>', '<c r="I2"><f>90*2</f><v>0</v></c>'))
    assert "no saved value" in row["reason"]


@pytest.mark.parametrize(
    "heading", ["motor.starting_torque", "motor.starting_torque (%)", "motor.starting_torque (N·m)"]
)
def test_a_cell_shown_as_a_percentage_is_one(api, heading):
    def show(sheet):
        sheet["D2"].number_format = sheet["E2"].number_format = "0.0%"

    data = as_xlsx(["mass (kg)", "speed (m/min)", "teeth", heading, "load_share"], [90, 5, 14, 2.5, 0.6], edit=show)
    for file in (data, checked(api, data, "lifts/tension"), checked(api, data, "lifts/tension", format="csv")):
        request = rows_of(api, file, "lifts/tension")[0]["request"]
        assert (request["motor"], request["load_share"]) == ({"starting_torque": {"value": 250, "unit": "%"}}, 0.6)


def test_a_merged_cell_counts_in_each_of_its_rows(api):
    rows = [*HEADINGS, "Temperature (°C)"], [*DRIVE, 180], DRIVE, DRIVE
    found = rows_of(api, as_xlsx(*rows, edit=lambda sheet: sheet.merge_cells("I2:I3")))
    assert [row["request"].get("temperature", {}).get("value") for row in found] == [180, 180, None]


@pytest.mark.parametrize("cell", ["rs, lmd", "rs;lmd", "rs lmd", "rs | lmd", '["rs", "lmd"]', "rs\nlmd"])
def test_a_list_in_a_cell(api, cell):
    data = as_csv(["power (kW)", "driver_rpm", "driven_rpm", "impact", "series"], [5, 750, 250, "smooth", cell])
    (row,) = rows_of(api, data, "drives/selection")
    assert (row["request"]["series"], row["verdict"]) == (["rs", "lmd"], "pass")


@pytest.mark.parametrize("first", [0, 1])
def test_sprockets_count_from_one_unless_a_heading_has_zero(api, first):
    headings = ["chain", *(f"Sprocket {n + first} {name}" for n in range(3) for name in ("teeth", "x (mm)", "y (mm)"))]
    rows = ([*TRIANGLE, "up", number] for number in (first + 2, first + 3))
    data = as_csv([*headings, "adjustable.direction", "adjustable.sprocket"], *rows)
    good, bad = records(checked(api, data, "drives/layout"))
    assert (good["result.adjustment.sprocket"], good["result.adjustment.x (mm)"]) == (str(first + 2), "300")
    assert good[f"result.sprockets.{first + 1}.x (mm)"] == "600"
    assert f"Cell L3: Adjustable sprocket must be a number from {first} to {first + 2}" in bad["reason"]


def test_rows_may_have_fewer_sprockets_but_no_gap(api):
    data = as_csv(LAYOUT, TRIANGLE[:7], [*TRIANGLE[:4], "", "", "", *TRIANGLE[7:]], [*TRIANGLE[:7], 2, 300, 400])
    two, gap, few_teeth = rows_of(api, data, "drives/layout")
    assert (len(two["request"]["sprockets"]), two["verdict"]) == (2, "pass")
    assert "sprockets.2 are blank" in gap["reason"]
    assert few_teeth["reason"] == "Cell H4: Sprocket 3 teeth must be at least 5."


@pytest.mark.parametrize("format", ["csv", "xlsx"])
@pytest.mark.parametrize("name", OPERATIONS)
def test_every_template_gives_the_answer_of_its_example(api, name, format):
    template = api.get("/v1/spreadsheets/template", params={"operation": name, "format": format}).content
    expected = api.answer(name, OPERATIONS[name].example)
    assert api.answer(name, rows_of(api, template, name)[0]["request"]) == expected
    output = checked(api, template, name)
    (row,) = records(output)
    assert (row["verdict"] == "pass") == (expected["passed"] is True)
    result = expected["result"].get("candidates", [expected["result"]])[0]
    for key, each in result.items():
        if isinstance(each, dict) and "unit" in each:
            assert float(row[f"result.{key} ({each['unit']})"]) == each["value"]
    assert checked(api, output, name) == output


def test_a_template_in_other_units(api):
    (row,) = records(api.get("/v1/spreadsheets/template?operation=drives/length&units=us").content)
    assert float(row["center_distance (in)"]) == pytest.approx(220 / 25.4)
