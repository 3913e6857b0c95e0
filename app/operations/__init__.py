"""The registry. A new operation is one module, and one line here."""

from collections.abc import Mapping
from types import MappingProxyType

from ..conveyors import free_flow, indexing, plain, top_chain
from ..drives import check, layout, length, rating, selection, slow, train
from ..lifts import back_tension, lift, shuttle
from ..problems import InvalidInput, nearest
from ..wear import inspection
from .operation import Calculation, Detail, Operation

__all__ = ["OPERATIONS", "Calculation", "Detail", "Operation", "find_operation"]

_REGISTERED = (
    # Drives
    Operation("drives/rating", rating.calculate),
    Operation("drives/length", length.calculate),
    Operation("drives/selection", selection.calculate, selection.search),
    Operation("drives/check", check.calculate),
    Operation("drives/layout", layout.calculate),
    Operation("drives/train", train.calculate),
    # Conveyors
    Operation("conveyors/tension", plain.calculate),
    Operation("conveyors/selection", plain.choose, plain.search),
    Operation("free-flow-conveyors/tension", free_flow.calculate),
    Operation("free-flow-conveyors/selection", free_flow.choose, free_flow.search),
    Operation("top-chain-conveyors/tension", top_chain.calculate),
    Operation("top-chain-conveyors/selection", top_chain.choose, top_chain.search),
    Operation("indexing-conveyors/tension", indexing.calculate),
    Operation("indexing-conveyors/selection", indexing.choose, indexing.search),
    # Lifts, shuttles and slow drives
    Operation("lifts/tension", lift.tension),
    Operation("lifts/selection", lift.selection, lift.search),
    Operation("lifts/back-tension", back_tension.calculate),
    Operation("slow-drives/tension", slow.tension),
    Operation("slow-drives/selection", slow.selection, slow.search),
    Operation("shuttles/tension", shuttle.tension),
    Operation("shuttles/selection", shuttle.selection, shuttle.search),
    # Chain in service
    Operation("wear/inspection", inspection.calculate),
)

OPERATIONS: Mapping[str, Operation] = MappingProxyType({operation.name: operation for operation in _REGISTERED})


def find_operation(name: str) -> Operation:
    if operation := OPERATIONS.get(name.strip("/").lower().removeprefix("v1/")):
        return operation
    hint = nearest(name, OPERATIONS)
    detail = f"There is no calculation {name[:80]!r}; " + (f"did you mean {hint!r}?" if hint else "see /docs.")
    raise InvalidInput(detail, "/operation", suggestions=[hint] if hint else list(OPERATIONS))
