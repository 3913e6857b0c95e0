"""Look up, list and compare chains."""

from typing import Annotated, Literal

from pydantic import Field

from ...catalog.answers.equivalents import EquivalentList, equivalents
from ...catalog.answers.lookup import ChainDetail, chain_detail, find_chain
from ...catalog.answers.search import ChainFilter, ChainList, search
from ...catalog.answers.spreadsheet import chains_csv
from ...catalog.records import Application
from ...fields.types import BARE, CountOrZero, any_case
from ..endpoint import Call, Reply, UnitsQuery, json_reply
from .caching import catalog_route

PAGE_SIZE = 100

Format = Literal["json", "csv"]

_PART_NUMBER = {"part_number": ("A chain's number, in any spelling.", "RS40-LMD-1")}
_CSV_HEADERS = [(b"content-disposition", b'attachment; filename="chains.csv"')]


class ChainsQuery(UnitsQuery, ChainFilter):
    """The filters, the page and the format."""

    limit: Annotated[int, Field(ge=1, le=5000), BARE] | None = None
    """Most chains to return. Left out, it is 100 for JSON, and CSV has them all."""
    offset: CountOrZero = 0
    """Chains to skip."""
    format: Annotated[Format, any_case(Format)] = "json"
    """`csv` gives a file for Excel, with the units in its headings."""


class EquivalentsQuery(UnitsQuery):
    """The use that the equivalents are for."""

    application: Annotated[Application, any_case(Application)] | None = None
    """The use that an equivalent must have. Left out, any use of the chain will do."""


def list_chains(call: Call) -> ChainList | Reply:
    """List chains.

    The chains that meet every filter given, as a page of JSON or as CSV.
    """
    query: ChainsQuery = call.query
    found = search(call.catalog, query)
    rest = found[query.offset :]
    if query.format == "csv":
        return Reply(chains_csv(rest[: query.limit], query.units), b"text/csv; charset=utf-8", headers=_CSV_HEADERS)
    limit = query.limit or PAGE_SIZE
    return ChainList(
        items=tuple(rest[:limit]),
        total=len(found),
        limit=limit,
        offset=query.offset,
        catalog_version=call.catalog.version,
    )


def get_chain(call: Call) -> Reply:
    """Look up a chain.

    Takes a metric, U.S., old or standard number in any spelling, with or without an attachment suffix. An unknown
    number is a 404 with `suggestions`.
    """
    chain = find_chain(call.catalog, call.path["part_number"])
    return json_reply(chain_detail(call.catalog, chain, call.query.units, call.root_path))


def list_equivalents(call: Call) -> EquivalentList:
    """List a chain's equivalents.

    Chains that run on the same sprockets and share a use with it, with what differs. Look-alikes that would not do,
    such as two-strand Lambda chain for standard two-strand sprockets, are in `left_out`.
    """
    return equivalents(call.catalog, find_chain(call.catalog, call.path["part_number"]), call.query.application)


ENDPOINTS = (
    catalog_route("/chains", list_chains, ChainList, ChainsQuery, media_types=("text/csv",)),
    catalog_route("/chains/{part_number}", get_chain, ChainDetail, UnitsQuery, _PART_NUMBER),
    catalog_route(
        "/chains/{part_number}/equivalents", list_equivalents, EquivalentList, EquivalentsQuery, _PART_NUMBER
    ),
)
