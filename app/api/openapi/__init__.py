"""The OpenAPI documents, made from the endpoints when first asked for."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from ..routes import ENDPOINTS
from .downgrade import downgrade
from .generate import generate


@cache
def openapi_3_1() -> dict[str, Any]:
    return generate(ENDPOINTS)


@cache
def openapi_3_0() -> dict[str, Any]:
    return downgrade(openapi_3_1())


DOCUMENTS: Mapping[str, Callable[[], dict[str, Any]]] = {"openapi.json": openapi_3_1, "openapi-3.0.json": openapi_3_0}
"""Each document by its name, which is both its address and its file's name."""
