"""The elongation at which a chain is worn out."""

from ..catalog.records import Chain
from ..formulas import wear
from ..worksheet import Worksheet

ORDINARY_LIMIT = 3.0
TIGHT_LIMIT = 1.5


def why_no_limit(chain: Chain | None) -> str | None:
    """A sentence that says why the rule does not cover a chain; None where it does."""
    if chain is None:
        return None
    if chain.leaf:
        return f"No source gives the elongation limit of leaf chain, such as {chain.part_number}."
    # Free-flow Lambda chain with steel rollers is not lube-free as a whole, but it wears at the same oil-filled bushes.
    if chain.lube_free or "lmc" in chain.series.split("-"):
        return f"No source gives the elongation limit of Lambda or other lube-free chain, such as {chain.part_number}."
    return None


def elongation_limit(
    ws: Worksheet, chain: Chain | None, large_teeth: int | None, *, fixed_centers: bool = False, chains: int = 1
) -> float | None:
    """The limit in percent; None where no source gives one.

    No `chain` is taken as lubricated, single-pitch chain. With no `large_teeth`, the sprocket sets no limit.
    """
    if why_no_limit(chain):
        return None
    limit, case = _by_use(chain, fixed_centers, chains)
    symbol = "emax" if large_teeth is None else "e1"
    ws.look_up(symbol, f"Elongation limit {case}, in percent", limit, source=wear.WEAR_LIMITS)
    if large_teeth is None:
        return limit
    return ws.compute(wear.lower_limit, limit, ws.compute(wear.limit_by_teeth, large_teeth))


def _by_use(chain: Chain | None, fixed_centers: bool, chains: int) -> tuple[float, str]:
    if chain and chain.form != "single_pitch":
        return TIGHT_LIMIT, "of double-pitch or longer chain"
    if fixed_centers:
        return TIGHT_LIMIT, "on fixed centers"
    if chains > 1:
        return TIGHT_LIMIT, "of parallel chains"
    return ORDINARY_LIMIT, "of roller chain"
