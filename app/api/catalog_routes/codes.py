"""The codes of checks and warnings."""

from dataclasses import dataclass

from ...catalog.answers.listing import Listing
from ...views.codes import CODES, DeclaredCode
from ..endpoint import Call
from .caching import catalog_route


@dataclass(frozen=True, slots=True, kw_only=True)
class CodeList(Listing):
    """Every check and warning code."""

    items: tuple[DeclaredCode, ...]
    """The checks, and then the warnings."""


def list_codes(call: Call) -> CodeList:
    """List check and warning codes.

    Each code that an answer may hold, with its meaning and its remedy. A later release may add more.
    """
    return CodeList(items=CODES, total=len(CODES), catalog_version=call.catalog.version)


ENDPOINTS = (catalog_route("/codes", list_codes, CodeList),)
