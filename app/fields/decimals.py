"""Figures such as `3.000 kg`, which are three in some countries and three thousand in others."""

import re
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from ..problems import Fault, InvalidInput, pointer_to
from ..quantities import has_decimal_comma, numeral_in, split
from ..units import MASS, MASS_FLOW, TORQUE

_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_WORTH_A_LOOK = re.compile(r"[.．](?<!^0\.)[0-9０-９]{3}|[,，]")

_Path = tuple[str | int, ...]


def doubtful_loads(request: BaseModel, data: Any) -> list[str]:
    """A message for each mass, force, torque or throughput of a valid request that may have been meant as thousands.

    Where the request also uses a decimal comma, any figure that may have been is refused.
    """
    if not (written := list(_written_figures(request, data, ()))):
        return []
    doubtful = [each for each in written if _COULD_BE_THOUSANDS.fullmatch(each[1])]
    if doubtful and (comma := next((path for path, numeral, _ in written if has_decimal_comma(numeral)), None)):
        faults = [
            Fault(
                pointer_to(path),
                f"{_named(path)} is ambiguous: {_named(comma)} has a decimal comma, so '{numeral}' could be "
                f"{numeral.replace('.', '')} or {float(numeral):g}. Use one decimal mark, and no thousands separator.",
            )
            for path, numeral, _ in doubtful
        ]
        raise InvalidInput(faults[0].detail, faults=faults)
    return [
        f"{_named(path)} is read as {float(numeral):g} {unit.symbol}, not {numeral.replace('.', '')} {unit.symbol}: "
        f"the point in '{numeral}' is taken as a decimal mark."
        for path, numeral, raw in doubtful
        if (spelling := split(raw, MASS)[1])
        and (unit := MASS.unit(spelling) or TORQUE.unit(spelling) or MASS_FLOW.unit(spelling))
    ]


def _written_figures(read: object, data: Any, path: _Path) -> Iterator[tuple[_Path, str, Any]]:
    """Each figure given as text with a comma or three decimals: where it is, its numeral and the whole of it."""
    if isinstance(read, BaseModel) and type(data) is dict:
        values = read.__dict__
        for name, raw in data.items():
            if type(raw) in (dict, list) or (type(raw) is str and _WORTH_A_LOOK.search(raw)):
                yield from _written_figures(values.get(name), raw, (*path, name))
    elif type(read) is tuple and type(data) is list:
        for index, (item, raw) in enumerate(zip(read, data, strict=True)):
            yield from _written_figures(item, raw, (*path, index))
    elif isinstance(read, float | int):
        text = data.get("value") if type(data) is dict else data
        if type(text) is str:
            yield path, numeral_in(text), data


def _named(path: _Path) -> str:
    return ".".join(map(str, path))
