"""The calculation sheet: one page for any operation, made from its worksheet."""

from base64 import b64encode
from collections.abc import Iterable
from contextlib import suppress
from functools import cache, partial
from hashlib import sha256
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined, Template
from markupsafe import Markup
from pydantic import BaseModel

from ... import __version__
from ...encoding import encode
from ...operations import Calculation
from ...operations.left_out import LEFT_OUT
from ...problems import Refusal
from ...units import UnitSystem
from ...worksheet.numerals import Stating
from ..drawings import DRAWINGS
from ..drawings.canvas import shortened
from ..text import Heading, counted
from ..verdict import Verdict
from .figures import Figures, figures, label, percentage, written
from .numbers import Numbers, compared
from .selection import candidate_grids, rejections, warning_marks
from .train import alternative_grids, stage_figures
from .wording import Wording

_STYLE = files(__name__).joinpath("sheet.css").read_text(encoding="utf-8")

STYLE_SOURCE = f"'sha256-{b64encode(sha256(_STYLE.encode()).digest()).decode()}'"
"""The sheet's style, for a `style-src`. A page that opens a sheet as a blob must list it: a blob takes its policy."""
SHEET_POLICY = f"default-src 'none'; style-src {STYLE_SOURCE}; img-src data:; base-uri 'none'; form-action 'none'"

_UNITS = {"si": "SI", "us": "U.S.", "gravimetric": "Gravimetric"}
_SHOWN_APART = (
    "candidates",
    "more_candidates",
    "total",
    "rejected",
    "passed",
    "checks",
    "warnings",
    "stages",
    "alternatives",
)


@cache
def _template() -> Template:
    environment = Environment(
        loader=PackageLoader(__name__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"label": label, "percentage": percentage, "counted": counted}
    return environment.get_template("sheet.html")


def render_sheet(done: Calculation, system: UnitSystem, heading: Heading) -> str:
    """The sheet of a calculation that was run with `explain`."""
    with Stating(done.sent):
        return _render(done, system, heading)


def _render(done: Calculation, system: UnitSystem, heading: Heading) -> str:
    answer = done.answer(system)
    numbers = Numbers(answer["checks"])
    result = answer["result"]
    candidates = result.get("candidates", [])
    parts = stage_figures(result.get("stages", []), numbers)
    if candidates:
        parts["First candidate"] = _figures_of(candidates[0], numbers)
    given, defaults = _inputs(done.request, encode(done.request, system))
    steps = [step for step in answer["steps"] if step["section"] != LEFT_OUT]
    left_out = answer["steps"][len(steps) :]
    unshown = ("limit", *(step["symbol"] for step in left_out))
    return _template().render(
        answer,
        say=Wording([encode(done.request, system), result]),
        written=partial(written, numbers=numbers),
        compared=[compared(check, system) for check in done.sheet.checks],
        working=numbers.working(answer["steps"]),
        left_out=left_out,
        left_out_section=LEFT_OUT,
        policy=SHEET_POLICY,
        style=Markup(_STYLE),
        heading=heading,
        footer=_footer(heading.title or done.operation.title, done.catalog.version),
        verdict=Verdict.of(done),
        operation=done.operation,
        version=__version__,
        units=_UNITS[system],
        converted=system != "si",
        inputs=figures(given, numbers),
        defaults=figures({name: value for name, value in defaults.items() if name not in unshown}, numbers),
        assumed=_distinct(step for step in steps if step["role"] == "assumed"),
        estimates=_distinct(step for step in steps if step["basis"] == "estimated"),
        results=_figures_of(result, numbers),
        parts=parts,
        alternatives=alternative_grids(result.get("alternatives", []), numbers),
        candidates=candidate_grids(candidates, numbers),
        marks=warning_marks(candidates),
        rejections=rejections(result.get("rejected", [])),
        drawing=_drawing(done, system),
    )


def _footer(title: str, catalog_version: str) -> str:
    """What ties a loose printed page to its sheet."""
    return f"{shortened(title, 360)} · Pitchline {__version__} · catalog {catalog_version}"


def _distinct(steps: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    """Each figure once, though a procedure may use it in several sections."""
    return list({(step["description"], str(step["value"]), step["source"]): step for step in steps}.values())


def _figures_of(result: dict[str, Any], numbers: Numbers) -> Figures:
    return figures({name: value for name, value in result.items() if name not in _SHOWN_APART}, numbers)


def _inputs(request: BaseModel, encoded: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """What the caller gave, and the defaults that stand for the rest."""
    given, defaults = {}, {}
    for name, value in request:
        if isinstance(value, BaseModel):
            given[name], defaults[name] = _inputs(value, encoded[name])
        else:
            (given if name in request.model_fields_set else defaults)[name] = encoded[name]
    return given, defaults


def _drawing(done: Calculation, system: UnitSystem) -> Markup | None:
    if draw := DRAWINGS.get(done.operation.name):
        with suppress(Refusal):
            return Markup(draw(done, system).svg())  # The canvas escapes every text that it is given.
    return None
