"""Coefficients of friction, from their tables or from the caller."""

from typing import Annotated, Any, Literal

from app.catalog.records import Chain
from app.catalog.tables import Cell
from app.conveyors.chains import settled
from app.conveyors.job import Job
from app.fields.types import any_case
from app.problems import MissingData
from app.worksheet import Factor

_Support = Literal["rolling", "sliding"]
Support = Annotated[_Support, any_case(_Support)]

RAIL = "Friction between chain and rail"
GOODS = "Friction between goods and chain"


def coefficient(job: Job, table_id: str, column: str, **keys: Cell) -> Factor | None:
    """A table's coefficient, with the row's own source and basis where it has them."""
    table = job.catalog.tables[table_id]
    row = table.row(**keys)
    if row is None or row[column] is None:
        return None
    cells: Any = row
    return Factor(cells[column], cells.get("basis") or "printed", cells.get("source") or table.source)


def printed(job: Job, found: Factor | None, field: str, or_else: str = "") -> Factor:
    """`found`, or a refusal that asks for the request's `field`."""
    if found is None:
        subject = job.chain.part_number if job.chain else "a chain that is not named"
        raise MissingData(f"No coefficient of friction is printed for {subject}: give {field}{or_else}.", f"/{field}")
    return found


def support_of(chain: Chain | None, given: Support | None) -> Support:
    """Chain rolls unless the caller says otherwise. Poly Steel chain is made to slide."""
    return given or ("sliding" if chain and chain.roller_material == "poly_steel" else "rolling")


def rail_friction(job: Job, support: Support) -> Factor:
    """f1 of a plain conveyor chain."""
    return job.ws.factor("f1", RAIL, job.request.friction, lambda: _look_up(job, support), "friction")


def _look_up(job: Job, support: Support) -> Factor:
    chain, column = job.chain, "lubricated" if job.request.lubricated else "dry"
    plates = "poly_steel" if chain and chain.roller_material == "poly_steel" else "steel"
    if support == "sliding":
        return printed(job, coefficient(job, "conveyor-sliding-friction", column, plates=plates), "friction")

    def rolling(rollers: str, roller: str | None) -> Factor | None:
        return coefficient(job, "conveyor-rolling-friction", column, rollers=rollers, roller=roller)

    if chain is None:
        return printed(job, rolling("steel", job.request.roller), "friction", ", or the type of its steel roller")
    found = settled(
        job.catalog, chain, "friction", lambda each: rolling(_rollers(each), each.roller or job.request.roller)
    )
    if found:
        return found
    sliding = printed(job, coefficient(job, "conveyor-sliding-friction", column, plates=plates), "friction")
    return Factor(sliding.value, "estimated", f"A roller that does not turn: the sliding friction of {sliding.source}")


def _rollers(chain: Chain) -> str:
    """The chain's row in the rolling friction table."""
    if chain.roller_material in ("steel", "stainless"):
        return "lambda" if chain.lube_free else "steel"
    if chain.roller_material == "plastic" and chain.form == "large_pitch" and chain.lube_free:
        return "lambda_large_plastic"
    return chain.roller_material
