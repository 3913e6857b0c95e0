"""Pitchline as a Python call, with no server."""

import json
import os
import warnings
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cache, partial
from html import escape
from pathlib import Path
from typing import Any

import orjson

from .api.background import finish
from .api.batch import BatchQuery
from .api.routes import DISPATCHER
from .catalog.index import Catalog
from .catalog.loader import load_catalog
from .fields.errors import validate
from .jsontext import read_json
from .operations import Detail
from .problems import InvalidInput, NotPassed
from .settings import PREFIX
from .units import UnitSystem
from .views.sheet import render_sheet
from .views.text import Heading


class Answer(dict[str, Any]):
    """What the route would answer. A notebook shows a calculation's as its sheet."""

    def __init__(self, data: Mapping[str, Any], sheet: Callable[[], str | None] | None = None) -> None:
        super().__init__(data)
        self._sheet = sheet

    def _repr_html_(self) -> str | None:
        # A frame keeps the sheet's style from the notebook's.
        page = self._sheet() if self._sheet else None
        frame = '<iframe title="Calculation sheet" sandbox style="width:100%;height:40em;border:0;background:#fff"'
        return page and f'{frame} srcdoc="{escape(page)}"></iframe>'


def run(
    operation: str,
    input: Mapping[str, Any] | None = None,
    units: UnitSystem = "si",
    explain: bool = False,
    strict: bool = False,
    *,
    detail: Detail = "full",
) -> Answer:
    """Do a calculation or a lookup, named by its route without `/v1/`, and return what that route would answer.

    Raises a `Refusal` where the route answers with a problem. With `strict`, a calculation whose `passed` is not true
    raises `NotPassed`, which is a `Refusal` that holds the `answer`.

    >>> run("drives/rating", {"chain": "RS40-LMD-1", "teeth": 18, "rpm": 300})["result"]["power"]
    {'value': 2.2, 'unit': 'kW'}
    """
    query = validate(BatchQuery, {"units": units, "explain": explain, "detail": detail})
    data, folder = _as_json({} if input is None else input), os.environ.get(f"{PREFIX}CATALOG_DIR") or None
    output = finish(DISPATCHER.perform(operation, data, _catalog(folder), query.units, query.explain, query.detail))
    answer = Answer(orjson.loads(orjson.dumps(output)), partial(_sheet, operation, data, query.units, folder))
    if strict and answer.get("passed", True) is not True:
        raise NotPassed(answer)
    return answer


@cache
def _catalog(folder: str | None) -> Catalog:
    catalog = load_catalog(Path(folder) if folder else None)
    for notice in catalog.notices:
        warnings.warn(notice, stacklevel=3)
    return catalog


def _sheet(name: str, data: Any, units: UnitSystem, folder: str | None) -> str | None:
    operation = DISPATCHER.calculation(name)
    return render_sheet(operation.run(data, _catalog(folder), explain=True), units, Heading()) if operation else None


def _as_json(value: object) -> Any:
    """The value as a route would read it. A NaN stays one, to be refused at its field."""
    try:
        return read_json(json.dumps(value, default=_plain).encode())
    except (TypeError, ValueError, RecursionError) as error:
        raise InvalidInput(f"The input is not JSON data: {error}.") from None


def _plain(value: Any) -> object:
    """Decimals, other mappings, and NumPy's numbers and arrays."""
    if isinstance(value, Decimal):
        return float(value)
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"it holds a {type(value).__name__}")
