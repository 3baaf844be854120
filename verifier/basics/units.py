"""Units as types. The checker and the evaluator share these rules of arithmetic."""

from functools import cache
from typing import NamedTuple

Dimension = tuple[tuple[str, int], ...]


class Unit(NamedTuple):
    name: str
    dimension: Dimension
    scale: float = 1.0
    # Levels, dates and temperatures count from an origin: two of them can be subtracted but not added.
    origin: str = ""
    # The rest is for those that a pack declares. What it measures, such as "current".
    noun: str = ""
    # How else records and lab files write it.
    spellings: tuple[str, ...] = ()
    # Of an antenna factor: the level that it makes of a reading.
    turns_into: "Unit | None" = None

    def matches(self, other: "Unit") -> bool:
        return self.dimension == other.dimension and self.origin == other.origin


def _family(dimension: dict[str, int], scales: dict[str, float]) -> list[Unit]:
    return [Unit(name, tuple(sorted(dimension.items())), scale) for name, scale in scales.items()]


_DAY = 86400.0
UNITS = {
    unit.name: unit
    for unit in [
        *_family({}, {"": 1, "%": 0.01}),
        *_family({"length": 1}, {"m": 1, "cm": 0.01, "mm": 0.001, "km": 1000}),
        *_family({"frequency": 1}, {"MHz": 1, "Hz": 1e-6, "kHz": 1e-3, "GHz": 1e3}),
        *_family({"time": 1}, {"s": 1, "ms": 0.001, "min": 60, "h": 3600, "days": _DAY, "day": _DAY}),
        *_family({"time": 1, "frequency": -1}, {"s/MHz": 1, "ms/MHz": 0.001}),
        *_family({"length": 1, "time": -1}, {"m/s": 1, "km/h": 1 / 3.6}),
        *_family({"rotation": 1}, {"rpm": 1, "rev/min": 1}),
        *_family({"angle": 1}, {"deg": 1}),
        *_family({"voltage": 1}, {"V": 1, "mV": 1e-3, "uV": 1e-6}),
        *_family({"resistance": 1}, {"ohm": 1}),
        *_family({"mass": 1}, {"kg": 1}),
        *_family({"pressure": 1}, {"kPa": 1, "hPa": 0.1}),
        *_family({"temperature": 1}, {"K": 1}),
        *_family({"decibel": 1}, {"dB": 1}),
        *[Unit(name, (("decibel", 1),), origin=name) for name in ("dBuV/m", "dBuV", "dBm", "dB/m")],
        Unit("date", (("time", 1),), _DAY, "date"),
        Unit("degC", (("temperature", 1),), origin="degC"),
    ]
}
PLAIN, PERCENT, DB, MHZ, DEGREES = (UNITS[name] for name in ("", "%", "dB", "MHz", "deg"))
FIELD_STRENGTH, READING, ANTENNA_FACTOR = (UNITS[name] for name in ("dBuV/m", "dBuV", "dB/m"))
DATE = UNITS["date"]

_NOUNS = {
    "": "a plain number",
    "m": "a length",
    "MHz": "a frequency",
    "s": "a duration",
    "s/MHz": "a scan time",
    "m/s": "a speed",
    "rpm": "an engine speed",
    "deg": "an angle",
    "V": "a voltage",
    "dB": "a difference",
    "dBuV/m": "a field strength",
    "dBuV": "a voltage level",
    "dBm": "a power level",
    "dB/m": "an antenna factor",
    "degC": "a temperature",
}


def unit_named(name: str) -> Unit | None:
    """Dates are written as dates, never as a number with a unit."""
    return None if name == DATE.name else UNITS.get(with_plain_micro(name))


def with_plain_micro(name: str) -> str:
    return name.replace("µ", "u").replace("μ", "u")


def describe(unit: Unit) -> str:
    if unit == DATE:
        return "a date"
    noun = next((noun for name, noun in _NOUNS.items() if UNITS[name].matches(unit)), "a quantity")
    if unit.noun:
        noun = f"{'an' if unit.noun[0] in 'aeiou' else 'a'} {unit.noun}"
    return f"{noun} in {unit.name}" if unit.name else noun


def is_level(unit: Unit) -> bool:
    """Whether an emission limit may be in this unit."""
    return unit.dimension == DB.dimension and bool(unit.origin) and not _made_of_a_reading(unit)


def difference_of(unit: Unit) -> Unit:
    if unit == DATE:
        return UNITS["days"]
    return _unit_of(unit.dimension) if unit.origin else unit


def _unit_of(dimension: Dimension) -> Unit:
    named = (unit for unit in UNITS.values() if unit.dimension == dimension and not unit.origin)
    # The dimension of a unit that a pack declares is its name in brackets.
    powers = (f"{base.strip('[]')}^{power}".removesuffix("^1") for base, power in dimension)
    return next(named, Unit(" ".join(powers), dimension))


@cache
def result_unit(operator: str, left: Unit, right: Unit) -> Unit | None:
    """The unit of `left operator right`, or None where that has no meaning."""
    if operator in "+-":
        return _sum_unit(operator, left, right)
    if left.origin or right.origin:
        return None
    if not right.dimension:
        return left if right == PLAIN or left != PLAIN else right
    if not left.dimension and operator == "*":
        return right
    powers = dict(left.dimension)
    for base, power in right.dimension:
        powers[base] = powers.get(base, 0) + (power if operator == "*" else -power)
    unit = _unit_of(tuple(sorted(item for item in powers.items() if item[1])))
    if unit.name in UNITS or len(unit.dimension) == 1 or not (left.name in UNITS or left.name.isalnum()):
        return unit
    # One that has no name is shown in the two that it came from, such as V·A.
    if operator == "*":
        return unit._replace(name=f"{left.name}·{right.name}", scale=left.scale * right.scale)
    return unit._replace(name=f"{left.name or 1} per {right.name}", scale=left.scale / right.scale)


def _sum_unit(operator: str, left: Unit, right: Unit) -> Unit | None:
    if left.dimension != right.dimension:
        return None
    if not right.origin:
        return left
    if operator == "-":
        if _made_of_a_reading(right) == left.origin:
            return READING
        return difference_of(left) if left.origin == right.origin else None
    for reading, factor in ((left, right), (right, left)):
        if reading == READING and _made_of_a_reading(factor):
            return factor.turns_into or FIELD_STRENGTH
    return None if left.origin else right


def _made_of_a_reading(factor: Unit) -> str | None:
    """The name of the level, if this is the unit of an antenna factor."""
    if factor == ANTENNA_FACTOR:
        return FIELD_STRENGTH.name
    return factor.turns_into.name if factor.turns_into else None
