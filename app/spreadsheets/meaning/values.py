"""Read one cell as its field's value. Every refusal is a ValueError that reads on from the field's name."""

import re
from datetime import date, time, timedelta
from math import isfinite

from ...quantities import MAX_TEXT, numeral_in, split
from ...units import PERCENT, TEMPERATURE
from ..cells import Cell, Percent, plain, quoted, text_of
from .columns import InputColumn
from .decimal_marks import DecimalMarks, is_either_way
from .headings import unit_of

_YES = "yes y true t 1 x on ✓ ✔ ☑ ☒ ja j wahr oui vrai sí si sì sim verdadero verdadeiro vero waar sant tak prawda"
_NO = "no n false f 0 off - – — ☐ nein falsch non faux não nao falso nee onwaar nej falskt nie fałsz"
_FLAGS = dict.fromkeys(_YES.split(), True) | dict.fromkeys(_NO.split(), False)

_MONTH = (
    "(?:jan|jän|ene|gen|feb|fév|fev|mar|mär|mrz|mrt|apr|avr|abr|may|mai|mei|mag|jun|juin|giu|jul|juil|lug|aug|août|ago"
    r"|sep|set|oct|okt|ott|out|nov|dec|dez|déc|dic)[a-z]?\.?"
)
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}(?:[-./ ]+\d{{2,4}})?|{_MONTH}[-./ ]+\d{{1,4}}"
    r"|(?:\d{4}-\d\d-\d\d|\d\d?([-./])\d\d?\1\d{4}|\d\d?([./])\d\d?\2\d\d)(?:[ T][0-9:]+)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[A-ZÄÖÜ¡¿/0_]+[!?]?|#+")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_WHOLE = re.compile(r"([0-9]+)[.,]0{1,2}")
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,2})?")
_FRACTION = re.compile(r"([0-9]+)/([0-9]+)$")
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)
_PER_MINUTE = re.compile(r"(?: 1)?/min$")
_BETWEEN_WORDS = re.compile(r"""[\s,;|\[\]"']+""")
_BETWEEN_FIGURES = re.compile(r"[;|\n]|, ")

Value = object
"""As JSON has it."""


def value_of(cell: Cell, column: InputColumn, marks: DecimalMarks) -> Value:
    """None for a blank cell."""
    if isinstance(cell, date | time | timedelta):
        raise _date(cell)
    if isinstance(cell, str):
        if _PLAIN.fullmatch(cell) and column.input.holds in ("quantity", "number", "count"):
            cell = float(cell)
        elif not (cell := _cleaned(cell)):
            return None
    if not column.input.several:
        return _single(cell, column, marks)
    if not isinstance(cell, str):
        return [_single(cell, column, marks)]
    between = _BETWEEN_WORDS if column.input.holds == "text" else _BETWEEN_FIGURES
    return [_single(item.strip(), column, marks) for item in between.split(cell) if item.strip()]


def _cleaned(text: str) -> str:
    text = plain(text)
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1].strip()
    if text.startswith("="):
        raise ValueError("is a formula with no saved value. Calculate the workbook and save it, or type the value")
    if _ERROR.fullmatch(text):
        raise ValueError(f"holds the error {text[:20]}")
    if _DATE.fullmatch(text):
        raise _date(text)
    return text


def _date(cell: Cell) -> ValueError:
    return ValueError(
        f"holds a date, {quoted(cell)}, which Excel makes of entries such as 40-1 or 1/2. "
        "Format the cell as text and type it again"
    )


def _single(cell: Cell, column: InputColumn, marks: DecimalMarks) -> Value:
    holds = column.input.holds
    if holds == "flag":
        flag = _FLAGS.get(_text(cell).casefold())
        if flag is None:
            raise ValueError(f"must be yes or no, not {quoted(cell)}")
        return flag
    if holds in ("text", "position"):
        return _text(cell)
    if isinstance(cell, bool):
        raise ValueError(f"must be a number, not {text_of(cell)}")
    if isinstance(cell, Percent):
        return _figure(_tidy(cell * 100), "%", column)
    if isinstance(cell, float | int):
        return _figure(cell, "", column)
    return _written_figure(text_of(cell), column, marks)


def _text(cell: Cell) -> str:
    """A number is a valid part number, though a program may have written 60 as 60.0."""
    text = text_of(cell)
    return whole[1] if (whole := _WHOLE.fullmatch(text)) else text


def _written_figure(text: str, column: InputColumn, marks: DecimalMarks) -> Value:
    kind = column.input.kind
    numeral = numeral_in(text) if len(text) <= MAX_TEXT else ""
    if not numeral:
        if kind and text.replace("-", "").replace("+", "").isalpha():
            return text  # The field may take a word, as a direction takes "up".
        raise ValueError(f"must be a number or blank, not {quoted(text)}")
    text = text if kind else _PER_MINUTE.sub(" r/min", text)
    if fraction := _FRACTION.search(numeral_in(text)):
        over, under = int(fraction[1]), int(fraction[2])
        if kind in (None, TEMPERATURE) or under not in _DENOMINATORS or over >= under:
            raise ValueError(f"must be one number, not {quoted(text)}")
    settled = marks.settled(text)
    try:
        number, spelling = split(settled, kind or PERCENT)
    except ValueError:
        raise ValueError(f"must be one number, not {quoted(text)}") from None
    figure = _figure(number, spelling, column)
    if isinstance(figure, dict) and settled == text and is_either_way(numeral):
        # As text, it gets the calculation's own warning that a load of 3.000 kg is taken as 3 kg.
        return f"{number:.3f} {figure['unit']}"
    return figure


def _figure(number: float, spelling: str, column: InputColumn) -> Value:
    """A unit in the cell comes before the heading's."""
    field = column.input
    if not isfinite(number):
        raise ValueError("is far too large")
    unit = unit_of(field, spelling) if spelling else column.unit
    if kind := field.kind:
        if unit == "":
            example = kind.base.symbol
            raise ValueError(f"has no unit. Give one in the heading, as '{column.text} ({example})', or in the cell")
        return {"value": _whole_if_so(number), "unit": unit or spelling}
    if unit is None:
        raise ValueError(f"must be a bare number, without {quoted(spelling)}")
    return _whole_if_so(_tidy(number / 100) if unit == "%" else number)


def _tidy(number: float) -> float:
    """Without the float error of a step between a share and a percentage."""
    return float(f"{number:.15g}")


def _whole_if_so(number: float) -> float:
    return int(number) if abs(number) < 1e15 and number == int(number) else number
