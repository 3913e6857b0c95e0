"""Perform an operation by name, apart from its route: for a batch's items and the command line."""

from collections.abc import Sequence
from typing import Any

import orjson

from ..catalog.index import Catalog
from ..fields.errors import validate
from ..operations import OPERATIONS, Detail, Operation
from ..problems import InvalidInput, NotFound, nearest
from ..units import UnitSystem
from .endpoint import Call, Endpoint
from .router import Routes


def _bare(name: str) -> str:
    return name.strip("/").removeprefix("v1/")


class Dispatcher:
    """An operation's name is its route without /v1/. A lookup's input holds its parameters."""

    def __init__(self, lookups: Sequence[Endpoint]) -> None:
        self._routes = Routes([each for each in lookups if each.method == "GET" and each.returns])
        self._names = [*OPERATIONS, *(each.path.removeprefix("/v1/") for each in self._routes.endpoints)]

    def needs_input(self, name: str) -> bool:
        """Whether the operation is anything but a lookup whose name says it all."""
        return self._routes.match(f"/v1/{_bare(name)}")[0] is None or "{" in name or _bare(name) == "chains"

    @staticmethod
    def calculation(name: str) -> Operation | None:
        return OPERATIONS.get(name) or OPERATIONS.get(_bare(name).lower())

    async def perform(
        self, name: str, data: Any, catalog: Catalog, units: UnitSystem, explain: bool, detail: Detail = "full"
    ) -> Any:
        """The operation's answer, as data that orjson can write. Raises a Refusal."""
        if operation := self.calculation(name):
            return operation.run(data, catalog, explain, detail).answer(units)
        return await self._look_up(_bare(name), data, catalog, units)

    async def _look_up(self, name: str, data: Any, catalog: Catalog, units: UnitSystem) -> orjson.Fragment:
        if not isinstance(data, dict):
            raise InvalidInput("The input must be a JSON object.")
        if name == "chains" and "part_number" in data:
            name = "chains/{part_number}"
        endpoint, parameters = self._routes.match(f"/v1/{name}")
        if endpoint is None:
            hint = nearest(name, self._names)
            detail = f"There is no operation {name[:80]!r}; " + (f"did you mean {hint!r}?" if hint else "see /docs.")
            raise NotFound(detail, "/operation", suggestions=[hint] if hint else self._names)
        query = ({"units": units} if "units" in endpoint.query.model_fields else {}) | data
        path = {key: query.pop(key, None) if text == f"{{{key}}}" else text for key, text in parameters.items()}
        for key, text in path.items():
            if not isinstance(text, str):
                raise InvalidInput(f"{key} is required, as text.", f"/{key}")
        reply = await endpoint.handler(Call({"headers": ()}, {}, catalog, path, validate(endpoint.query, query), None))
        if reply.media_type != b"application/json":
            raise InvalidInput("Only JSON can be answered here: leave format out.", "/format")
        return orjson.Fragment(reply.body)
