"""Every figure that the sources print twice agrees with its second printing.

Each file in `second_printings/` is model-labelled from the print, never computed from the catalog:

    {"RS40-LMD-1": {"allowable_load": "370 kgf", "dimensions.pin_diameter": "0.156 in"}}

A key is a chain's part number, `attachment:<id>`, `sprocket:<number>` or `tool:<number>`. A field is a dotted path, in
which a number indexes a list. A printing is a quantity or a bare count; several go in a list. One that disagrees is
written `{"printed": "0.616 in", "erratum": "id"}`: it must then disagree, and the record must link that erratum.
"""

import json
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from pathlib import Path

import pytest

from app import units
from tests.support.own_catalog import built_in_catalog

FOLDER = Path(__file__).with_name("second_printings")


@cache
def records():
    catalog = built_in_catalog()
    return {
        **catalog.chains,
        **{f"attachment:{item.id}": item for item in catalog.attachments},
        **{f"sprocket:{item.part_number}": item for item in catalog.sprockets},
        **{f"tool:{item.part_number}": item for item in catalog.tools},
    }


def figure_at(record, path):
    for name in path.split("."):
        if isinstance(record, Mapping):
            record = record[name]
        else:
            record = record[int(name)] if name.isdigit() else getattr(record, name)
    return record


def unit_of(path, symbol):
    # Mass and force share their units, so only the field's name tells them apart.
    weight = units.MASS if "mass" in path else units.FORCE
    kinds = (units.LENGTH, weight, units.MASS_PER_LENGTH, units.SPEED, units.TEMPERATURE)
    return next(unit for kind in kinds if (unit := kind.unit(symbol)))


def last_place(number, least_digits):
    """The place value of the last digit that is not a trailing zero, keeping at least `least_digits` digits."""
    return 10.0 ** min(number.normalize().as_tuple().exponent, number.adjusted() - least_digits + 1)


def printed_place(text):
    """What a printed figure was rounded to: 0.156 to 0.001, 430 to 10, 12000 to 100."""
    number = Decimal(text)
    if "." in text:
        return 10.0 ** number.as_tuple().exponent
    return max(1.0, last_place(number, 2 if abs(number) < 1000 else 3))


def agrees(ours, printed, path):
    """Whether two figures can be roundings of one value. In the same unit they must be equal."""
    if not isinstance(printed, str):
        return ours == printed
    text, symbol = printed.replace(",", "").split(" ", 1)
    unit = unit_of(path, symbol)
    difference = abs(ours - unit.to_base(float(text)))
    if unit.factor == 1:
        return difference < 1e-9
    our_place = last_place(Decimal(repr(ours)), 2 if abs(ours) < 10 else 3)
    return difference <= (printed_place(text) * unit.factor + our_place) / 2 + 1e-9


def faults(record, path, printing):
    ours = figure_at(record, path)
    printed, erratum = (printing["printed"], printing["erratum"]) if isinstance(printing, dict) else (printing, None)
    if ours is None:
        yield f"{path} is null, but is printed as {printed}"
    elif erratum is None:
        if not agrees(ours, printed, path):
            yield f"{path} is {ours}, but is also printed as {printed}"
    elif agrees(ours, printed, path):
        yield f"{path} agrees with {printed}, so it needs no erratum"
    elif erratum not in record.errata:
        yield f"{path} departs from {printed}, but the record does not link {erratum}"


@pytest.mark.parametrize("file", sorted(FOLDER.glob("*.json")), ids=lambda file: file.stem)
def test_records_agree_with_their_second_printings(file):
    found = [
        f"{key}: {fault}"
        for key, fields in json.loads(file.read_text(encoding="utf-8")).items()
        for path, printings in fields.items()
        for printing in (printings if isinstance(printings, list) else [printings])
        for fault in faults(records()[key], path, printing)
    ]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("ours", "printed", "path", "expected"),
    [
        (3.63, "370 kgf", "allowable_load", True),
        (3.73, "370 kgf", "allowable_load", False),
        (118.0, "26,500 lbf", "average_tensile_strength", True),
        (119.0, "12000 kgf", "average_tensile_strength", False),
        (3.97, "0.156 in", "dimensions.pin_diameter", True),
        (3.99, "0.156 in", "dimensions.pin_diameter", False),
        (15.75, "15.70 mm", "dimensions.pin_length", False),
        (0.007, "0.154 lb", "added_mass", False),
        (150.0, "302 °F", "max_temperature", True),
        (240, 192, "links_per_unit", False),
    ],
)
def test_agreement_allows_rounding_and_no_more(ours, printed, path, expected):
    assert agrees(ours, printed, path) is expected
