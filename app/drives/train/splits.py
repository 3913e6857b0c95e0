"""The ratios to try for a train's next stage."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence

from ...sizing.sprockets import MAX_RATIO, MAX_TEETH
from ..selection.ranking import USUAL_TEETH

SPEED_TOLERANCE = 2.0  # percent
_MARGIN = 1 + SPEED_TOLERANCE / 100


def even_splits(ratio: float, left: int, count: int) -> list[float]:
    """Even steps, over the range that leaves the other stages of those `left` a ratio that they can give.

    >>> [round(each, 2) for each in even_splits(28, 2, 3)]
    [4.0, 5.29, 7.0]
    """
    most = min(MAX_RATIO, ratio)
    least = min(most, max(1.0, ratio / MAX_RATIO ** (left - 1)))
    return list(dict.fromkeys(least * (most / least) ** (step / (count - 1)) for step in range(count)))


def stock_ratios(lists: Iterable[frozenset[int]]) -> list[float]:
    """Every ratio that one stage can have on the sprockets of one of these lists, in order."""
    pairs = ((small, large) for counts in lists for small in counts if small in USUAL_TEETH for large in counts)
    return sorted({large / small for small, large in pairs if small <= large <= min(MAX_TEETH, MAX_RATIO * small)})


def stock_splits(ratio: float, left: int, count: int, ratios: Sequence[float]) -> list[float]:
    """Up to `count` of the stock `ratios`, evenly spread over those after which the train can still be completed."""

    def completes(rest: float) -> bool:
        if left > 2:
            return 1 <= rest <= ratios[-1] ** (left - 1) * _MARGIN
        nearest = bisect_left(ratios, rest / _MARGIN)
        return nearest < len(ratios) and ratios[nearest] <= rest * _MARGIN

    usable = [each for each in ratios if completes(ratio / each)]
    if len(usable) <= count:
        return usable
    return [usable[round(step * (len(usable) - 1) / (count - 1))] for step in range(count)]
