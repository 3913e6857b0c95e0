"""Coefficients of friction, from their tables or from the caller."""

from collections.abc import Callable
from typing import Annotated, Any, Literal, NamedTuple

from ...catalog.records import Chain
from ...catalog.tables import Cell
from ...fields.types import any_case
from ...problems import MissingData
from ...worksheet import Factor
from .chains import is_poly_steel, settled
from .duty import Conveyor

_Support = Literal["rolling", "sliding"]
Support = Annotated[_Support, any_case(_Support)]


class Contact(NamedTuple):
    """Two things that rub, and the request's field that gives their coefficient."""

    symbol: str
    description: str
    field: str


RAIL = Contact("f1", "Friction between chain and rail", "friction")
GOODS = Contact("f2", "Friction between goods and chain", "goods_friction")


def friction_at(conveyor: Conveyor, contact: Contact, find: Callable[[], Factor | None], or_give: str = "") -> Factor:
    """The caller's coefficient, or else the one found. `or_give` is what would find one for a chain with no name."""
    chain, field = conveyor.chain, contact.field

    def printed() -> Factor:
        if found := find():
            return found
        subject, wanted = (chain.part_number, field) if chain else ("a chain that is not named", field + or_give)
        raise MissingData(f"No coefficient of friction is printed for {subject}: give {wanted}.", f"/{field}")

    return conveyor.ws.factor(contact.symbol, contact.description, getattr(conveyor.request, field), printed, field)


def coefficient(conveyor: Conveyor, table_id: str, column: str, **keys: Cell) -> Factor | None:
    """A table's coefficient, with the row's own source and basis where it has them."""
    table = conveyor.catalog.tables[table_id]
    row: Any = table.row(**keys)
    if row is None or row[column] is None:
        return None
    return Factor(row[column], row.get("basis") or "printed", row.get("source") or table.source)


def support_of(chain: Chain | None, given: Support | None) -> Support:
    """Chain rolls unless the caller says otherwise. Poly Steel chain is made to slide."""
    return given or ("sliding" if is_poly_steel(chain) else "rolling")


def rail_friction(conveyor: Conveyor, support: Support) -> Factor:
    """f1 of a plain conveyor chain."""
    return friction_at(conveyor, RAIL, lambda: _on_rail(conveyor, support), ", or the type of its steel roller")


def _on_rail(conveyor: Conveyor, support: Support) -> Factor | None:
    chain, column = conveyor.chain, "lubricated" if conveyor.request.lubricated else "dry"

    def rolling(each: Chain | None) -> Factor | None:
        rollers, roller = (_rollers(each), each.roller) if each else ("steel", None)
        table = "conveyor-rolling-friction"
        return coefficient(conveyor, table, column, rollers=rollers, roller=roller or conveyor.request.roller)

    if support == "rolling":
        if chain is None:
            return rolling(None)
        if found := settled(conveyor.catalog, chain, "friction", rolling):
            return found
    plates = "poly_steel" if is_poly_steel(chain) else "steel"
    sliding = coefficient(conveyor, "conveyor-sliding-friction", column, plates=plates)
    if sliding is None or support == "sliding":
        return sliding
    return Factor(sliding.value, "estimated", f"A roller that does not turn: the sliding friction of {sliding.source}")


def _rollers(chain: Chain) -> str:
    """The chain's row in the rolling friction table."""
    if chain.roller_material in ("steel", "stainless"):
        return "lambda" if chain.lube_free else "steel"
    if chain.roller_material == "plastic" and chain.form == "large_pitch" and chain.lube_free:
        return "lambda_large_plastic"
    return chain.roller_material
