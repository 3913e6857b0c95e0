"""The slow-speed method's limit and factors: bare for a search, and recorded on a worksheet."""

from typing import cast

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..formulas import slow_speed
from ..formulas.formula import FORMULAS
from ..problems import OutOfRange
from ..units import FOOT, SPEED
from ..worksheet import Checks, Factor, Worksheet, at_most
from ..worksheet.numerals import beyond

MAX_SPEED = 50.0  # m/min; Roller Chain Selection, Slow Speed Selection
_DRIVE_DATA = "Tsubaki drive chain engineering data (tt-net.tsubakimoto.co.jp)"
_LARGE_CHAIN_SPEED = 40.0  # m/min; from that
_LARGE_SIZES = ("180", "200", "240")
_PRINTED_TO = 0.05  # m/min; the examples print speeds to one decimal, so their 28.6 is 28.575

_SPEED_POINTS = "slow-speed-factor"
_TEETH_POINTS = "teeth-factor"
_SPEED_RULE = FORMULAS[slow_speed.speed_factor].source
_TEETH_RULE = FORMULAS[slow_speed.teeth_factor].source


def top_speed(chain: Chain | None) -> float:
    """Where sizing by allowable load ends for this chain."""
    return _LARGE_CHAIN_SPEED if chain and chain.size in _LARGE_SIZES else MAX_SPEED


def is_slow(speed: float, chain: Chain | None = None) -> bool:
    return at_most(speed, top_speed(chain))


def check_slow(ws: Worksheet, chain: Chain | None, speed: float) -> None:
    message = "The chain speed, {value}, must not exceed {limit} where chain is sized by its allowable load."
    ws.check_at_most(Checks.SLOW_SPEED, message, speed, top_speed(chain), SPEED)


def require_slow(speed: float, *pointers: str, advice: str = "") -> None:
    """Refuse a chain speed that the slow-speed, shuttle and lifting methods do not cover."""
    if not is_slow(speed):
        detail = (
            f"The chain speed, {beyond(speed, MAX_SPEED)[0]} m/min, is over this method's limit of {MAX_SPEED:g} m/min"
            f" ({MAX_SPEED / FOOT:.0f} ft/min). {advice}"
        )
        raise OutOfRange(detail.strip(), *pointers)


def _speed_points(catalog: Catalog) -> tuple[float, float, float, float]:
    low, high = catalog.tables[_SPEED_POINTS].rows
    return cast("tuple[float, float, float, float]", (low["speed"], low["factor"], high["speed"], high["factor"]))


def _teeth_point(catalog: Catalog, teeth: int) -> tuple[float, float]:
    low, high = catalog.tables[_TEETH_POINTS].rows
    row = high if teeth >= cast(float, high["teeth"]) else low
    return cast("tuple[float, float]", (row["teeth"], row["factor"]))


def find_speed_factor(catalog: Catalog, speed: float) -> Factor:
    """Kv at a speed for which `is_slow` holds."""
    V1, Kv1, V2, Kv2 = _speed_points(catalog)
    for printed_speed, factor in ((V1, Kv1), (V2, Kv2)):
        if abs(speed - printed_speed) <= _PRINTED_TO:
            return Factor(factor, "printed", catalog.tables[_SPEED_POINTS].source)
    return Factor(slow_speed.speed_factor(speed, V1, Kv1, V2, Kv2), "estimated", _SPEED_RULE)


def find_teeth_factor(catalog: Catalog, teeth: int) -> Factor:
    """Kc for the small sprocket."""
    z0, Kc0 = _teeth_point(catalog, teeth)
    if teeth == z0:
        return Factor(Kc0, "printed", catalog.tables[_TEETH_POINTS].source)
    return Factor(slow_speed.teeth_factor(teeth, z0, Kc0), "estimated", _TEETH_RULE)


def speed_factor(
    ws: Worksheet, catalog: Catalog, speed: float, given: float | None = None, symbol: str = "Kv"
) -> Factor:
    """Kv, recorded: the caller's, a printed point, or the estimate with its formula and its warning."""
    found = find_speed_factor(catalog, speed)
    if given is not None or found.basis == "printed":
        return ws.factor(symbol, "Speed factor", given, lambda: found, "speed_factor")
    V1, Kv1, V2, Kv2 = _speed_points(catalog)
    if ws.explain:
        source = catalog.tables[_SPEED_POINTS].source
        for number, at, factor in ((1, V1, Kv1), (2, V2, Kv2)):
            ws.look_up(f"V{number}", "Speed of a printed point", at, SPEED, source=source)
            ws.look_up(f"Kv{number}", "Speed factor at that point", factor, source=source)
    ws.compute(slow_speed.speed_factor, speed, V1, Kv1, V2, Kv2, symbol=symbol, basis="estimated")
    return found


def teeth_factor(ws: Worksheet, catalog: Catalog, teeth: int, given: float | None = None, symbol: str = "Kc") -> Factor:
    """Kc, recorded in the same way."""
    found = find_teeth_factor(catalog, teeth)
    if given is not None or found.basis == "printed":
        return ws.factor(symbol, "Teeth factor", given, lambda: found, "teeth_factor")
    z0, Kc0 = _teeth_point(catalog, teeth)
    source = catalog.tables[_TEETH_POINTS].source
    ws.look_up("z0", "Teeth of the nearest printed point", z0, source=source)
    ws.look_up("Kc0", "Teeth factor at that point", Kc0, source=source)
    ws.compute(slow_speed.teeth_factor, teeth, z0, Kc0, symbol=symbol, basis="estimated")
    return found


def find_offset_link_factor(catalog: Catalog, chain: Chain | None, offset_link: bool) -> Factor:
    """Ko, the part of an allowable load that is left with or without a one-pitch offset link."""
    table = catalog.tables["link-strength"]
    if offset_link and chain and chain.size.endswith("B"):
        return Factor(cast(float, table.number("strength", link="one_pitch_b_series")), "printed", _DRIVE_DATA)
    left = table.number("strength", link="one_pitch") if offset_link else 1.0
    return Factor(cast(float, left), "printed", table.source)


def offset_link_factor(ws: Worksheet, catalog: Catalog, chain: Chain | None, offset_link: bool) -> Factor:
    """Ko, recorded."""
    found = find_offset_link_factor(catalog, chain, offset_link)
    if ws.explain:
        description = "Strength left by a one-pitch offset link" if offset_link else "Strength with no offset link"
        ws.look_up("Ko", description, found.value, source=found.source)
    return found
