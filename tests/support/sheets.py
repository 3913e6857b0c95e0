"""Make spreadsheets, send them, and read the answers with readers that the product does not use."""

import csv
import io
import re
import zipfile

import openpyxl

from tests.support.api import problem

HEADINGS = [
    "Tag",
    "chain",
    "driver_teeth",
    "driven_teeth",
    "Power (kW)",
    "driver_rpm",
    "impact",
    "center_distance [mm]",
]
DRIVE = ["P-1", "RS60-3", 15, 45, 37, 750, "smooth", 220]
"""The worked example of Tsubaki Roller Chain Selection, which takes 56 links."""
REQUEST = {
    "chain": "RS60-3",
    "driver_teeth": 15,
    "driven_teeth": 45,
    "power": {"value": 37, "unit": "kW"},
    "driver_rpm": 750,
    "impact": "smooth",
    "center_distance": {"value": 220, "unit": "mm"},
}
SHEET = "xl/worksheets/sheet1.xml"


def drive(**changes):
    """The example's row with other cells, each named by the first word of its heading."""
    names = [heading.split()[0].lower() for heading in HEADINGS]
    assert changes.keys() <= set(names)
    return [changes.get(name, cell) for name, cell in zip(names, DRIVE, strict=True)]


def as_csv(*rows, separator=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(*rows, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    edit(book.active)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def rewritten(workbook, pattern, replacement, part=SHEET, **added):
    """The workbook with the first match in one part replaced, and with whole parts `added` in the place of its own."""
    data = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as new:
        for name in (each for each in old.namelist() if each not in {f"xl/{name}.xml" for name in added}):
            content = old.read(name)
            if name == part:
                content, count = re.subn(pattern.encode(), lambda _: replacement.encode(), content, count=1)
                assert count == 1, content
            new.writestr(name, content)
        for name, content in added.items():
            new.writestr(f"xl/{name}.xml", content)
    return data.getvalue()


def send(api, data, operation="drives/check", **query):
    return api.post("/v1/spreadsheets", content=data, params={"operation": operation, **query})


def checked(api, data, operation="drives/check", **query):
    response = send(api, data, operation, **query)
    assert response.status_code == 200, response.text
    return response.content


def rows_of(api, data, operation="drives/check", **query):
    response = send(api, data, operation, format="json", **query)
    assert response.status_code == 200, response.text
    return response.json()["rows"]


def refused(api, data, status=422, operation="drives/check", **query):
    """The detail of the problem with the file as a whole."""
    return problem(send(api, data, operation, **query), status)["detail"]


def table(data, separator=","):
    if data.startswith(b"PK"):
        return [list(row) for row in openpyxl.load_workbook(io.BytesIO(data)).worksheets[0].values]
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""), delimiter=separator))


def records(data, separator=","):
    headings, *rows = table(data, separator)
    return [dict(zip(headings, row, strict=True)) for row in rows]
