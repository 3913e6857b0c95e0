"""A calculation that a request's body names, with its request under `input`."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..operations import OPERATIONS, Operation
from ..problems import Fault, InvalidInput, Refusal, nearest


def find_operation(name: str) -> Operation:
    if operation := OPERATIONS.get(name.strip("/").lower().removeprefix("v1/")):
        return operation
    hint = nearest(name, OPERATIONS)
    detail = f"There is no calculation {name[:80]!r}; " + (f"did you mean {hint!r}?" if hint else "see /docs.")
    raise InvalidInput(detail, "/operation", suggestions=[hint] if hint else list(OPERATIONS))


@contextmanager
def within_input(data: dict[str, Any]) -> Iterator[None]:
    """Point the faults of a refusal into `/input`. One at `/format` stays there, unless `data` has that key."""
    try:
        yield
    except Refusal as refusal:
        refusal.faults = [
            fault
            if fault.pointer == "/format" and "format" not in data
            else Fault(f"/input{fault.pointer}", fault.detail)
            for fault in refusal.faults
        ]
        raise
