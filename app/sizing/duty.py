"""How hard a drive works: the kind of load, the prime mover, and the service factor that follows."""

from typing import Annotated, Literal, cast

from ..catalog.index import Catalog
from ..fields.types import any_case
from ..problems import InvalidInput
from ..worksheet import Factor, Worksheet

_Impact = Literal["smooth", "moderate", "heavy"]
_PrimeMover = Literal["electric_motor", "engine_hydraulic", "engine_mechanical"]
Impact = Annotated[_Impact, any_case(_Impact)]
PrimeMover = Annotated[_PrimeMover, any_case(_PrimeMover)]


def service_factor(
    ws: Worksheet, catalog: Catalog, impact: Impact | None, prime_mover: PrimeMover, given: float | None
) -> Factor:
    def find() -> Factor:
        if impact is None and given is None:
            raise InvalidInput("Give impact (smooth, moderate or heavy), or a service_factor.", "/impact")
        table = catalog.tables["service-factor"]
        return Factor(cast(float, table.number(prime_mover, impact=impact or "smooth")), "printed", table.source)

    return ws.factor("Ks", "Service factor", given, find, "service_factor")
