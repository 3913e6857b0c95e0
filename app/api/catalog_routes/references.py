"""Series, tables, the corrosion guide, errata, sources and the schema of a catalog file."""

from typing import Annotated, Any

from pydantic import Field

from ...catalog.answers import grids, references
from ...catalog.records import Application
from ...catalog.schema import catalog_schema
from ...fields.types import Label, Model, any_case
from ..endpoint import Call, Reply, UnitsQuery, json_reply
from .caching import catalog_route
from .parts import ChainQuery


class SeriesQuery(Model):
    """The use to narrow the series to."""

    application: Annotated[Application, any_case(Application)] | None = Field(None, examples=["drive"])
    """Only the series with a chain for this use."""


class CorrosionQuery(Model):
    """The substance to look up."""

    substance: Label | None = Field(None, examples=["caustic soda"])
    """A name in the guide, in U.S. or British spelling, with or without its conditions. Left out, the whole guide."""


def list_series(call: Call) -> references.SeriesList:
    """List series.

    Every family of chains, with its sizes and uses. The ids are those that `series` takes in a filter or a selection.
    """
    return references.series(call.catalog, call.query.application)


def list_tables(call: Call) -> grids.TableList:
    """List tables.

    The id, title and source of every factor table and kW table.
    """
    return grids.tables(call.catalog)


def get_table(call: Call) -> grids.FactorGrid | grids.RatingGrid:
    """Read a table.

    A whole factor table, or a whole kW grid with each cell marked printed or modelled.
    """
    return grids.table(call.catalog, call.path["table_id"], call.query.units)


def list_corrosion(call: Call) -> references.SubstanceList:
    """Read the corrosion guide.

    How each class of corrosion-resistant chain stands a substance. A name matches whole: water is not chlorine water.
    """
    return references.corrosion(call.catalog, call.query.substance)


def list_errata(call: Call) -> references.ErratumList:
    """List errata.

    Each place where the catalog departs from the print: what is printed, what is used, and why. With `chain`, those
    of that chain, its series and its kW table.
    """
    return references.errata(call.catalog, call.query.chain)


def get_erratum(call: Call) -> references.ErratumDetail:
    """Read an erratum.

    One erratum, by the id that a record lists in its `errata`.
    """
    return references.erratum(call.catalog, call.path["erratum_id"])


def list_sources(call: Call) -> references.SourceList:
    """List sources.

    The publications that the figures come from.
    """
    return references.sources(call.catalog)


def get_catalog_schema(call: Call) -> Reply:
    """Get the schema of a catalog file.

    The JSON Schema for the files of a company's own catalog.
    """
    return json_reply(catalog_schema())


_TABLE_ID = {"table_id": ("A table's id, from `/v1/tables`.", "kw-40")}
_ERRATUM_ID = {"erratum_id": ("An erratum's id, from `/v1/errata`.", "rf2050-r-roller-load")}

ENDPOINTS = (
    catalog_route("/series", list_series, references.SeriesList, SeriesQuery),
    catalog_route("/tables", list_tables, grids.TableList),
    catalog_route("/tables/{table_id}", get_table, grids.FactorGrid | grids.RatingGrid, UnitsQuery, _TABLE_ID),
    catalog_route("/corrosion", list_corrosion, references.SubstanceList, CorrosionQuery),
    catalog_route("/errata", list_errata, references.ErratumList, ChainQuery),
    catalog_route("/errata/{erratum_id}", get_erratum, references.ErratumDetail, parameters=_ERRATUM_ID),
    catalog_route("/sources", list_sources, references.SourceList),
    catalog_route("/catalog-schema", get_catalog_schema, dict[str, Any]),
)
