"""A calculation that a request's body names, with its request under `input`."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..problems import Fault, Refusal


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
