"""The share of the load that the most loaded of several chains takes."""

from ..worksheet import Check, Checks, Warnings, Worksheet, at_most

ROUNDED_SHARE = 0.99  # of an even share


def check_share(ws: Worksheet, share: float, chains: int) -> None:
    """A given share is no less than an even one, though 0.33 may stand for a third."""
    even = 1 / chains
    if not at_most(even, share) and not (share >= round(even, 2) and share >= ROUNDED_SHARE * even):
        message = "The load share, {value}, is less than an even share, {limit}: the chains would not carry the load."
        ws.checks.append(Check(Checks.LOAD_SHARE, False, message, share, even, even / share))
        ws.warn(Warnings.LOAD_SHARE_LOW, message, share, even)
