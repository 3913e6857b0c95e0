"""What a temperature leaves of a chain's strength."""

from typing import cast

from ..catalog.index import Catalog
from ..catalog.records import Chain, TemperatureRule
from ..problems import InvalidInput, MissingData
from ..units import TEMPERATURE
from ..worksheet import Basis, Check, Checks, Factor, Warnings, Worksheet, at_most
from . import stand_ins
from .chain import figure
from .own_figures import NO_FIGURES, OwnRange
from .stand_ins import Sourced

ROOM = 20.0  # °C
STAINLESS_CONSULT = 400.0  # °C; Roller Chain Selection, 9.2
STAINLESS_END = 700.0
RS60_PITCH = 19.05  # mm; the largest size in the first column of Roller Chain Selection, Table 10

_Band = tuple[float, float, float]


def temperature_factor(
    ws: Worksheet, catalog: Catalog, chain: Chain | None, temperature: float | None, own: OwnRange = NO_FIGURES
) -> Factor | None:
    """Check the temperature, and find the part of the chain's rating or allowable load that is left.

    None means that the chain is unusable there: the check `temperature` has failed, and no strength can be stated.
    """
    if (
        own.min_temperature is not None
        and own.max_temperature is not None
        and own.min_temperature >= own.max_temperature
    ):
        raise InvalidInput("max_temperature must be above min_temperature.", "/max_temperature")
    if temperature is not None:
        ws.given("t", "Temperature", temperature, TEMPERATURE)
    elif chain and chain.temperature_rule == "heat_resistant":
        raise MissingData(f"{chain.part_number} is rated by temperature: give temperature.", "/temperature")
    elif _takes_in_room(own) and (chain is None or _takes_in_room(chain)):
        return _in_full(ws, "No temperature given: room temperature")
    else:
        temperature = ws.assume("t", "Temperature", ROOM, TEMPERATURE, source="No temperature given: room temperature")
    rule = _rule(chain) if chain else "range"
    bands, source = _bands(catalog, chain, rule)
    basis: Basis = "printed" if chain and rule == chain.temperature_rule else "estimated"
    if _check_range(ws, chain, own, temperature, *_range(chain, bands, basis, source)) is False:
        return None
    if rule == "stainless" and temperature > STAINLESS_CONSULT:
        message = "Above {limit}, stainless chain creeps and needs special clearances: consult its maker."
        ws.warn(Warnings.HIGH_TEMPERATURE, message, temperature, STAINLESS_CONSULT, TEMPERATURE)
    if not bands:
        return _in_full(ws, "No source cuts this chain's strength within its range")
    # Past its bands, which only a stand-in or the caller's range allows, a chain keeps the last band's factor.
    low, high, left = min(bands, key=lambda band: max(band[0] - temperature, temperature - band[1], 0))
    basis = basis if low <= temperature <= high else "estimated"
    return Factor(ws.look_up("Kt", "Temperature factor", float(left), source=source, basis=basis), basis, source)


def _takes_in_room(stated: Chain | OwnRange) -> bool:
    low, high = stated.min_temperature, stated.max_temperature
    return (low is None or low <= ROOM) and (high is None or high >= ROOM)


def _rule(chain: Chain) -> TemperatureRule:
    """The chain's own rule. Lubricated steel drive chain with no stated range is taken to be no better than RS."""
    stated = (chain.temperature_rule, chain.min_temperature, chain.max_temperature) != ("range", None, None)
    plain = stand_ins.is_carbon_steel(chain) and not (chain.lube_free or stand_ins.has_plastic_parts(chain))
    if stated or chain.temperature_bands or not plain or not {"drive", "lifting"} & {*chain.applications}:
        return chain.temperature_rule
    return "rs_small" if at_most(chain.pitch, RS60_PITCH) else "rs_large"


def _bands(catalog: Catalog, chain: Chain | None, rule: TemperatureRule) -> tuple[list[_Band], str]:
    """The chain's own bands or its rule's, and their source."""
    if chain and chain.temperature_bands:
        own = [(band.lowest, band.highest, band.factor) for band in chain.temperature_bands]
        return own, chain.source_of("temperature_bands")
    table = catalog.tables["temperature-factor"]
    rows = (row for row in table.rows if row["rule"] == rule)
    return [cast(_Band, (row["from"], row["to"], row["factor"])) for row in rows], table.source


def _range(chain: Chain | None, bands: list[_Band], basis: Basis, source: str) -> tuple[Sourced, Sourced]:
    """Where the chain's own range and its rule's bands agree. An end that neither gives takes its stand-in."""
    lows, highs = [], []
    if chain and chain.min_temperature is not None:
        lows.append(Sourced(chain.min_temperature, "printed", chain.source_of("min_temperature")))
    if chain and chain.max_temperature is not None:
        highs.append(Sourced(chain.max_temperature, "printed", chain.source_of("max_temperature")))
    if chain and chain.temperature_rule == "stainless":
        highs.append(Sourced(STAINLESS_END, "printed", chain.source_of("temperature_rule")))
    if bands:
        lows.append(Sourced(min(band[0] for band in bands), basis, source))
        highs.append(Sourced(max(band[1] for band in bands), basis, source))
    low, high, source = stand_ins.temperature_range(chain)
    return (
        max(lows, key=lambda end: end.value, default=Sourced(low, "estimated", source)),
        min(highs, key=lambda end: end.value, default=Sourced(high, "estimated", source)),
    )


def _check_range(
    ws: Worksheet, chain: Chain | None, own: OwnRange, temperature: float, low: Sourced, high: Sourced
) -> bool | None:
    """Hold the temperature against the end of the range that it is past, or else lies toward."""
    lowest = low.value if own.min_temperature is None else own.min_temperature
    highest = high.value if own.max_temperature is None else own.max_temperature
    cold = temperature < lowest or (temperature < ROOM and temperature <= highest)
    field, end = ("min_temperature", "Lowest") if cold else ("max_temperature", "Highest")
    ours, given = (low, own.min_temperature) if cold else (high, own.max_temperature)
    if given is not None and chain is None:
        ws.given("tl", f"{end} temperature", given, TEMPERATURE)
    else:
        figure(ws, "tl", f"{end} temperature", TEMPERATURE, chain, ours, field, given, lower_is_kinder=cold)
    message = f"The temperature, {{value}}, must not be {'below' if cold else 'above'} {{limit}} for this chain."
    limit = lowest if cold else highest
    check = Check(Checks.TEMPERATURE, lowest <= temperature <= highest, message, temperature, limit, None, TEMPERATURE)
    if not check.passed and given is None and ours.basis == "estimated":
        unknown = f"The {end.lower()} temperature of {chain.part_number if chain else 'the chain'} is not known"
        check.passed, check.field = None, field
        check.message = (
            f"{unknown}, and {{value}} is past the {{limit}} that such chain is sure to stand. Give {field}."
        )
        ws.warn(Warnings.TEMPERATURE_UNCHECKED, f"{unknown}: give {field}.")
    ws.checks.append(check)
    return check.passed


def _in_full(ws: Worksheet, reason: str) -> Factor:
    return Factor(ws.assume("Kt", "Temperature factor", 1.0, source=reason), "printed", reason)
