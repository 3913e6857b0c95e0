"""Whether a chain stands up to a substance, by the corrosion guide."""

import re
from collections.abc import Sequence

from ..catalog.records import Chain, Substance
from ..units import TEMPERATURE, rounded
from ..worksheet import Check, Checks, Warnings, Worksheet
from .temperature import ROOM

BOILING = 100.0  # °C: water's boiling point. It stands for any liquid's, and ends a mark that states no temperature.

_WORST_FIRST = ("not_resistant", "unknown", "conditional", "resistant")
_VERDICTS = {
    "not_resistant": "as not resistant to",
    "unknown": "as unknown, which does not count as resistant, for",
    "conditional": "as resistant, depending on the conditions, to",
    "resistant": "as resistant to",
}
_TEMPERATURE = re.compile(r",? *(?:(-?[0-9]+(?:\.[0-9]+)?) *° *([CF])|boiling(?: point)?)", re.IGNORECASE)
_TESTED = "corrosion_tested"


def check_corrosion(
    ws: Worksheet,
    chain: Chain | None,
    rows: Sequence[Substance],
    temperature: float | None = None,
    tested: bool = False,
) -> None:
    """Check the chain against the guide's rows for a substance. Of several rows, the worst decides."""
    if not rows:
        return
    if chain is None and tested:
        ws.check(Checks.CORROSION, True, "The caller has tested the chain in the real conditions.")
    elif chain is None:
        ws.undecided(Checks.CORROSION, "No chain is named, so only a test can show that it resists.", _TESTED)
    elif chain.lube_free:
        ws.check(Checks.CORROSION, False, "Lambda and other lube-free chain must be kept from water and chemicals.")
    elif chain.corrosion_class is None:
        message = "The corrosion guide does not rate this chain, and unknown is not resistant."
        ws.check(Checks.CORROSION, False, message)
    else:
        _check_class(ws, chain.corrosion_class, rows, ROOM if temperature is None else temperature, tested)


def _check_class(ws: Worksheet, grade: str, rows: Sequence[Substance], temperature: float, tested: bool) -> None:
    rating = min((row.ratings.get(grade, "unknown") for row in rows), key=_WORST_FIRST.index)
    deciding = " and ".join(_named(row) for row in rows if row.ratings.get(grade, "unknown") == rating)
    message = f"The corrosion guide rates {grade} chain {_VERDICTS[rating]} {deciding}."
    if rating not in ("resistant", "conditional"):
        ws.check(Checks.CORROSION, False, message)
        return
    code = Warnings.CORROSION_CONDITIONAL if rating == "conditional" else Warnings.CORROSION_CONDITIONS
    ws.warn(code, f"{message} That is no guarantee: try the chain in the real conditions.")
    marked = _marked_up_to(rows)
    if tested:
        ws.check(Checks.CORROSION, True, f"{message} The caller has tested it in the real conditions.")
    elif rating == "conditional":
        ws.undecided(Checks.CORROSION, f"{message} Only a test can show that it holds in these.", _TESTED)
    elif rounded(temperature) > rounded(marked):
        message += f" That holds up to {{limit}}: at {{value}} only a test can show it. Give {_TESTED}."
        ws.checks.append(Check(Checks.CORROSION, None, message, temperature, marked, None, TEMPERATURE, _TESTED))
    else:
        ws.check(Checks.CORROSION, True, message)


def _named(row: Substance) -> str:
    return f"{row.substance} ({row.conditions})" if row.conditions else row.substance


def _marked_up_to(rows: Sequence[Substance]) -> float:
    """The highest temperature at which every concentration among the rows has a mark."""
    hottest: dict[tuple[str, str], float] = {}
    for row in rows:
        conditions = row.conditions or ""
        stated, degrees = _TEMPERATURE.search(conditions), BOILING
        if stated and stated[1]:
            degrees = float(stated[1]) if stated[2].upper() == "C" else (float(stated[1]) - 32) / 1.8
        concentration = row.substance, _TEMPERATURE.sub("", conditions)
        hottest[concentration] = max(degrees, hottest.get(concentration, degrees))
    return min(hottest.values())
