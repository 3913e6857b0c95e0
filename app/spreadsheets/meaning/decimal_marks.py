"""Which decimal mark a file uses, and so what `1.500` and `1,500` mean in it."""

import re
from dataclasses import dataclass

from ...quantities import MAX_TEXT, has_decimal_comma, numeral_in
from ...units import LENGTH
from ..reading.table import Table
from .columns import Columns

_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


@dataclass(frozen=True, slots=True)
class DecimalMarks:
    """How many of a file's figures can only be read with a decimal comma, and how many only with a point."""

    separator: str | None
    commas: int = 0
    points: int = 0

    @property
    def mark(self) -> str:
        """With nothing else to go by, semicolons mean decimal commas: that is why a program uses them."""
        return "," if self.commas > self.points or (self.separator == ";" and not self.points) else "."

    def settled(self, text: str) -> str:
        """A figure's text, with a point for a comma that this file shows to be decimal. Raises ValueError in doubt.

        >>> DecimalMarks(";").settled("1,500 kW"), DecimalMarks(",").settled("1.500 kW")
        ('1.500 kW', '1.500 kW')
        """
        numeral = numeral_in(text)
        if not is_either_way(numeral):
            return text
        if "," in numeral:
            if self.mark == "," and not self.points and self.separator in (";", "\t", "|"):
                return text.replace(",", ".", 1)
        else:
            # A workbook has no separator to tell its country by. Only inches are usually given to three places.
            in_inches = LENGTH.unit(text.partition(numeral)[2]) is LENGTH.output["us"]
            unknown = self.separator is None and not self.points and not in_inches
            if not (self.commas or self.mark == "," or unknown):
                return text
        whole, decimals = numeral[:-4], numeral[-3:]
        short = decimals.rstrip("0")
        small = whole + (self.mark + (short if short != decimals else f"{decimals}0") if short else "")
        raise ValueError(f"is ambiguous: '{numeral}' could be {whole}{decimals} or {small}. Write one of those")


def is_either_way(numeral: str) -> bool:
    """Whether its mark could be a decimal one or stand between thousands."""
    return _EITHER_WAY.fullmatch(numeral) is not None


def decimal_marks(table: Table, columns: Columns) -> DecimalMarks:
    """Only the inputs count: a tag such as `1.2` says nothing."""
    figures = [each.index for each in columns.inputs if each.input.holds in ("quantity", "number", "count")]
    commas = points = 0
    for _, cells in table.rows():
        for index in figures:
            if type(text := cells[index]) is str and ("," in text or "." in text) and len(text) <= MAX_TEXT:
                numeral = numeral_in(text).rstrip(".,")
                if not is_either_way(numeral):
                    comma = has_decimal_comma(numeral)
                    commas += comma
                    points += not comma and numeral.count(".") == 1
    return DecimalMarks(table.sheet.separator, commas, points)
