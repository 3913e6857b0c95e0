"""The limits on any chain drive's sprockets."""

from ..catalog.records import Chain
from ..worksheet import Checks, Warnings, Worksheet

MAX_RATIO = 7.0  # Tsubakimoto FAQ
MAX_TEETH = 120  # Roller Chain Selection, General Selection
ADVISED_TEETH = 15  # The same
FEWEST_ADVISED = 13
FEWEST_RATED = 9  # Where the kW tables begin


def check_ratio(ws: Worksheet, ratio: float) -> None:
    ws.check_at_most(Checks.SPEED_RATIO, "The ratio of one stage must be at most 7:1.", ratio, MAX_RATIO)


def check_large_sprocket(ws: Worksheet, teeth: int) -> None:
    ws.check_at_most(Checks.LARGE_SPROCKET_TEETH, "The large sprocket must have at most 120 teeth.", teeth, MAX_TEETH)


def check_takes_sprockets(ws: Worksheet, chain: Chain | None) -> None:
    if chain and chain.leaf:
        ws.check(Checks.SPROCKET_TYPE, False, f"{chain.part_number} is leaf chain, which no sprocket can drive.")


def check_small_sprocket(ws: Worksheet, chain: Chain | None, teeth: int, advised: int = 0) -> None:
    """Hold it to the fewest teeth that the chain allows, and warn below the `advised`."""
    check_takes_sprockets(ws, chain)
    if chain and chain.min_teeth:
        message = "The sprocket has {value} teeth, and this chain needs at least {limit}."
        ws.check_at_least(Checks.MIN_TEETH, message, teeth, chain.min_teeth)
    if teeth < advised:
        why = "no chain is rated on fewer than {limit}" if advised == FEWEST_RATED else "at least {limit} are advised"
        ws.warn(Warnings.FEW_TEETH, f"A sprocket has {{value}} teeth; {why}.", teeth, advised)
