"""The closed table of units, and conversion to and from the units that the formulas use.

Inside the service every figure is a float in its kind's base unit, which is the catalog's own.
"""

import re
import unicodedata
from bisect import bisect
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, get_args

UnitSystem = Literal["si", "us", "gravimetric"]
UNIT_SYSTEMS: tuple[UnitSystem, ...] = get_args(UnitSystem)

G = 9.80665  # m/s², standard gravity
INCH = 25.4  # mm
FOOT = 0.3048  # m
POUND = 0.45359237  # kg
KGF = G / 1000  # kN
LBF = POUND * KGF  # kN
HORSEPOWER = 550 * FOOT * LBF  # kW


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit of one kind: base = (value - zero) * factor."""

    symbol: str
    factor: float
    spellings: str = ""
    """Other ways to write it, separated by commas."""
    zero: float = 0.0

    @property
    def names(self) -> tuple[str, ...]:
        """The symbol, and then the other spellings."""
        return self.symbol, *filter(None, self.spellings.split(","))

    def to_base(self, value: float) -> float:
        if self.factor == 1 and not self.zero:
            return value
        # Twelve figures drop the conversion's float error, so that 302 °F stays on the 150 °C band edge.
        return float(f"{(value - self.zero) * self.factor:.12g}")

    def from_base(self, value: float) -> float:
        return value / self.factor + self.zero


def _key(spelling: str) -> str:
    """Reduce a unit to what tells it apart: no case, spaces, multiplication signs or degree signs."""
    text = unicodedata.normalize("NFKC", spelling.replace("º", "°").replace("˚", "°")).casefold()
    return re.sub(r"[\s·⋅•∙.*×^_-]|°(?=.)", "", text.replace(" per ", "/"))


@dataclass(frozen=True, slots=True, eq=False)
class Kind:
    """What a figure measures. The first unit is the base unit, and the SI output."""

    name: str
    units: tuple[Unit, ...]
    us: str | None = None
    gravimetric: str | None = None
    base: Unit = field(init=False, repr=False)
    symbols: frozenset[str] = field(init=False, repr=False)
    output: Mapping[UnitSystem, Unit] = field(init=False, repr=False)
    _index: Mapping[str, Unit] = field(init=False, repr=False)

    def __post_init__(self) -> None:
        index = {unit.symbol: unit for unit in self.units}
        for unit in self.units:
            index |= {spelling: unit for name in unit.names for spelling in (name, _key(name))}
        object.__setattr__(self, "base", self.units[0])
        object.__setattr__(self, "symbols", frozenset(unit.symbol for unit in self.units))
        base = self.base.symbol
        output = {"si": self.base, "us": index[self.us or base], "gravimetric": index[self.gravimetric or base]}
        object.__setattr__(self, "_index", index)
        object.__setattr__(self, "output", output)

    @property
    def id(self) -> str:
        """The name that the schema and `/v1/units` publish.

        >>> MASS_PER_LENGTH.id, GD2.id
        ('mass_per_length', 'flywheel_effect')
        """
        return self.name.partition(" (")[0].replace(" ", "_")

    @property
    def accepted(self) -> str:
        return ", ".join(unit.symbol for unit in self.units)

    def unit(self, spelling: str) -> Unit | None:
        """The unit of this kind that `spelling` names, if any."""
        return self._index.get(spelling) or self._index.get(_key(spelling))


def _lengths(per_mm: float) -> dict[str, Unit]:
    units = (
        Unit("mm", 1 / per_mm, "millimeter,millimeters,millimetre,millimetres"),
        Unit("cm", 10 / per_mm, "centimeter,centimeters,centimetre,centimetres"),
        Unit("m", 1000 / per_mm, "meter,meters,metre,metres"),
        Unit("in", INCH / per_mm, "inch,inches,\",”,“,″,''"),
        Unit("ft", 12 * INCH / per_mm, "foot,feet,',’,′"),
        Unit("yd", 36 * INCH / per_mm, "yard,yards"),
    )
    return {unit.symbol: unit for unit in units}


def _weights(per_kg: float) -> dict[str, Unit]:
    """Masses and forces together: the catalogs use one for the other."""
    units = (
        Unit("kN", 1 / KGF / per_kg, "kilonewton,kilonewtons"),
        Unit("N", 1 / G / per_kg, "newton,newtons"),
        Unit("daN", 10 / G / per_kg),
        Unit("kgf", 1 / per_kg, "kp"),
        Unit("lbf", POUND / per_kg),
        Unit("kip", 1000 * POUND / per_kg, "kips"),
        Unit("tf", 1000 / per_kg),
        Unit("kg", 1 / per_kg, "kgs,kilogram,kilograms"),
        Unit("g", 0.001 / per_kg, "gram,grams"),
        Unit("t", 1000 / per_kg, "tonne,tonnes"),
        Unit("lb", POUND / per_kg, "lbs,lbm,pound,pounds"),
        Unit("oz", POUND / 16 / per_kg, "ounce,ounces"),
    )
    return {unit.symbol: unit for unit in units}


def _based_on(symbol: str, units: dict[str, Unit]) -> tuple[Unit, ...]:
    return (Unit(symbol, 1, units.pop(symbol).spellings), *units.values())


LENGTH = Kind("length", _based_on("mm", _lengths(1)), us="in")
DISTANCE = Kind("distance", _based_on("m", _lengths(1000)), us="ft")
"""A conveyor's lengths."""
FORCE = Kind("force", _based_on("kN", _weights(1 / KGF)), us="lbf", gravimetric="kgf")
MASS = Kind("mass", _based_on("kg", _weights(1)), us="lb")
MASS_PER_LENGTH = Kind(
    "mass per length",
    (
        Unit("kg/m", 1, "kgf/m"),
        Unit("g/m", 0.001),
        Unit("N/m", 1 / G),
        Unit("kN/m", 1 / KGF),
        Unit("lb/ft", POUND / FOOT, "lbs/ft,lbf/ft,lbm/ft,plf"),
        Unit("lb/in", 12 * POUND / FOOT, "lbs/in,lbf/in"),
    ),
    us="lb/ft",
)


def _flows() -> tuple[Unit, ...]:
    masses = _weights(1)
    times = (("h", 1, ("h", "hr", "hour")), ("min", 60, ("min", "minute")), ("s", 3600, ("s", "sec", "second")))
    return tuple(
        Unit(
            f"{mass.symbol}/{symbol}",
            mass.factor * per_hour,
            ",".join([f"{weight}/{time}" for weight in mass.names for time in names][1:]),
        )
        for mass in (masses["kg"], masses["t"], masses["lb"])
        for symbol, per_hour, names in times
    )


MASS_FLOW = Kind("mass flow", _flows(), us="lb/h")
"""A conveyor's throughput."""
TORQUE = Kind(
    "torque",
    (
        Unit("kN·m", 1),
        Unit("N·m", 0.001),
        Unit("daN·m", 0.01),
        Unit("N·mm", 1e-6),
        Unit("kgf·m", KGF, "kg·m,kp·m"),
        Unit("kgf·cm", KGF / 100, "kg·cm"),
        Unit("lbf·ft", LBF * FOOT, "lb·ft,lbs·ft,ft·lbf,ft·lb,ft·lbs"),
        Unit("lbf·in", LBF * FOOT / 12, "lb·in,lbs·in,in·lbf,in·lb,in·lbs"),
    ),
    us="lbf·ft",
    gravimetric="kgf·m",
)
POWER = Kind(
    "power",
    (
        Unit("kW", 1, "kilowatt,kilowatts"),
        Unit("W", 0.001, "watt,watts"),
        Unit("hp", HORSEPOWER, "bhp,horsepower"),
        Unit("PS", 75 * KGF, "CV"),
    ),
    us="hp",
)
SPEED = Kind(
    "speed",
    (
        Unit("m/min", 1, "mpm,m/minute"),
        Unit("m/s", 60, "m/sec"),
        Unit("mm/s", 0.06, "mm/sec"),
        Unit("km/h", 1000 / 60),
        Unit("ft/min", FOOT, "fpm,feet/min,feet/minute"),
        Unit("ft/s", 60 * FOOT, "fps,ft/sec"),
        Unit("in/s", 5 * FOOT, "ips,in/sec"),
        Unit("in/min", FOOT / 12, "ipm"),
    ),
    us="ft/min",
)
ACCELERATION = Kind(
    "acceleration",
    (
        Unit("m/s²", 1, "m/sec²,m/s/s"),
        Unit("mm/s²", 0.001),
        Unit("ft/s²", FOOT, "ft/sec²"),
        Unit("in/s²", FOOT / 12, "in/sec²"),
    ),
    us="ft/s²",
)
TEMPERATURE = Kind(
    "temperature",
    (
        Unit("°C", 1, "degC,celsius,degrees C"),
        Unit("°F", 5 / 9, "degF,fahrenheit,degrees F", zero=32),
        Unit("K", 1, "kelvin", zero=273.15),
    ),
    us="°F",
)
ANGLE = Kind("angle", (Unit("deg", 1, "°,degree,degrees"), Unit("rad", 57.29577951308232, "radian,radians")))
TIME = Kind("time", (Unit("s", 1, "sec,second,seconds"), Unit("ms", 0.001), Unit("min", 60, "minute,minutes")))
INERTIA = Kind(
    "moment of inertia",
    (
        Unit("kg·m²", 1),
        Unit("kg·cm²", 1e-4),
        Unit("lb·ft²", POUND * FOOT**2, "lbs·ft²,lbm·ft²"),
        Unit("lb·in²", POUND * FOOT**2 / 144, "lbs·in²,lbm·in²"),
    ),
    us="lb·ft²",
)
GD2 = Kind(
    "flywheel effect (GD²)",
    (Unit("kgf·m²", 1, "kg·m²,kp·m²"), Unit("N·m²", 1 / G), Unit("lbf·ft²", POUND * FOOT**2, "lb·ft²")),
    us="lbf·ft²",
)
AREA = Kind("area", (Unit("mm²", 1), Unit("cm²", 100), Unit("in²", INCH**2, "sq in")), us="in²")
PRESSURE = Kind(
    "pressure",
    (Unit("MPa", 1, "N/mm²"), Unit("psi", 1000 * LBF / INCH**2, "lbf/in²"), Unit("kgf/mm²", G)),
    us="psi",
    gravimetric="kgf/mm²",
)
PERCENT = Kind("percentage", (Unit("%", 1, "percent,pct"),))

KINDS: tuple[Kind, ...] = (
    *(LENGTH, DISTANCE, MASS, FORCE, MASS_PER_LENGTH, TORQUE, POWER, SPEED),
    *(ACCELERATION, TEMPERATURE, ANGLE, TIME, INERTIA, GD2, AREA, PRESSURE, PERCENT, MASS_FLOW),
)


def is_bare_ton(spelling: str) -> bool:
    """Whether a unit counts in tons without saying which: metric, short or long.

    >>> [is_bare_ton(each) for each in ("tons per hour", "TPH", "ton", "tonnes/h")]
    [True, True, True, False]
    """
    return re.fullmatch(r"tons?(/.*)?|tp[hm]", _key(spelling)) is not None


class Percentage(float):
    """A figure that the caller gave as a percentage of another."""


_DECADES = tuple(float(f"1e{power}") for power in range(-9, 6))
_TO_SIX_DIGITS = tuple(float(10**power) for power in range(15, -1, -1))
_NO_FRACTION = 1.5 * 2**52  # A float this large holds no fraction, so adding it rounds to a whole number.


def rounded(value: float) -> float:
    """Round to the six significant figures of every output.

    >>> rounded(1508.0376)
    1508.04
    """
    # Arithmetic takes a quarter of the time that going through text does, and an answer has dozens of figures.
    if value >= 10.0 and value < 1e4:
        scale = 1e4 if value < 100.0 else 1e3 if value < 1e3 else 100.0
    elif value >= 0.01 and value < 10.0:
        scale = 1e5 if value >= 1.0 else 1e6 if value >= 0.1 else 1e7
    elif 1e-9 <= value < 1e6:
        scale = _TO_SIX_DIGITS[bisect(_DECADES, value)]
    else:
        return -rounded(-value) if value < 0 else float(f"{value:.6g}")
    return (value * scale + _NO_FRACTION - _NO_FRACTION) / scale


def express(value: float, kind: Kind, system: UnitSystem) -> dict[str, float | str]:
    """A base-unit figure as an output quantity.

    >>> express(254, LENGTH, "us")
    {'value': 10.0, 'unit': 'in'}
    """
    unit = kind.output[system]
    return {"value": rounded(value / unit.factor + unit.zero), "unit": unit.symbol}
