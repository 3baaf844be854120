"""What each built-in function takes and gives."""

from collections.abc import Callable
from typing import NamedTuple

from verifier.basics.units import DB, DEGREES, MHZ, PLAIN, difference_of
from verifier.language.types import FREQUENCY, NUMBER, Type, list_of, without_value

Test = Callable[[Type], bool]


class Signature(NamedTuple):
    takes: tuple[Test, ...]
    gives: Callable[..., Type]
    usage: str
    # A function of a blank is unknown, except one that can count or pass on a list of none.
    takes_blanks: bool = False

    def result(self, given: list[Type]) -> Type:
        entries = [each.item or each for each in given]
        if any(entry.is_blank for entry in entries) and not self.takes_blanks:
            return without_value(*entries)
        return self.gives(*given)


def _number(given: Type) -> bool:
    return given.sort == "number" and not given.over


def _frequency(given: Type) -> bool:
    return _number(given) and given.unit.matches(MHZ)


def _plain(given: Type) -> bool:
    return given.sort == "number" and given.unit.matches(PLAIN)


def _amount(given: Type) -> bool:
    return given.sort == "number" and not given.unit.origin


def _angle(given: Type) -> bool:
    return given.sort == "number" and given.unit.matches(DEGREES)


def _points(given: Type) -> bool:
    return given.sort == "number" and given.over == "points"


def _span(given: Type) -> bool:
    return given.sort == "range" and given.unit.matches(MHZ)


def _distance(given: Type) -> bool:
    return given.over != "points" and _frequency(given._replace(over=""))


def _table(given: Type) -> bool:
    return given.sort == "number" and given.over == "curve"


def _share(given: Type) -> bool:
    return _plain(given) and not given.over


def _difference(given: Type) -> bool:
    return _number(given) and given.unit.matches(DB)


def _scan(given: Type) -> bool:
    return given.sort == "thing" and given.names <= {"run", "ambient_scan", "noise_floor_scan"}


def _single(given: Type) -> bool:
    return not given.over and given.sort not in ("list", "range", "extra")


def _list(entry: Test) -> Test:
    return lambda given: given.item is not None and (given.item.is_blank or entry(given.item))


def _either(first: Test, second: Test) -> Test:
    return lambda given: first(given) or second(given)


def _entry(given: Type) -> Type:
    return given.item or given._replace(over="")


def _plain_result(given: Type) -> Type:
    return NUMBER._replace(over=given.over)


def _curve(given: Type, *_: Type) -> Type:
    return given._replace(over="curve")


_NUMBERS = _either(_list(_number), _points)
SIGNATURES = {
    "count": Signature((_either(_list(bool), _points),), lambda _: NUMBER, "a list or a trace", takes_blanks=True),
    "distinct": Signature(
        (_list(_single),), lambda given: list_of(_entry(given)), "a list of single values", takes_blanks=True
    ),
    "first": Signature((_list(bool),), _entry, "a list"),
    "max": Signature((_NUMBERS,), _entry, "a trace, or a list of numbers such as [a, b]"),
    "min": Signature((_NUMBERS,), _entry, "a trace, or a list of numbers such as [a, b]"),
    "sum": Signature((_list(_amount),), _entry, "a list of amounts; levels cannot be added"),
    "mean": Signature((_list(_number),), _entry, "a list of numbers"),
    "stdev": Signature(
        (_list(_number),), lambda given: Type("number", difference_of(_entry(given).unit)), "a list of numbers"
    ),
    "log10": Signature((_plain,), _plain_result, "a plain number, such as f / 75 MHz"),
    "sqrt": Signature((_plain,), _plain_result, "a plain number"),
    "ceil": Signature((_plain,), _plain_result, "a plain number, such as length / 6 m"),
    "floor": Signature((_plain,), _plain_result, "a plain number, such as length / 6 m"),
    "abs": Signature((_amount,), lambda given: given, "an amount or a difference"),
    "tan": Signature((_angle,), _plain_result, "an angle in deg"),
    "merge": Signature((_list(_points),), _entry, "a list of traces"),
    "point": Signature(
        (_frequency, _number), lambda _, level: level._replace(over="points"), "a frequency and a value"
    ),
    "frequency_of_max": Signature((_points,), lambda _: FREQUENCY, "a trace"),
    "highest_near": Signature((_points, _frequency), _curve, "a trace and a distance in frequency"),
    "nearest_in": Signature((_points, _list(_span)), _curve, "a trace and a list of frequency ranges"),
    "nearest_in_reach": Signature(
        (_points, _list(_span), _frequency), _curve, "a trace, a list of frequency ranges and a distance in frequency"
    ),
    "lowest_near": Signature((_points, _distance), _curve, "a trace and a distance in frequency"),
    "highest_by_range": Signature(
        (_points, _list(_span)), lambda points, _: points, "a trace and a list of frequency ranges"
    ),
    "held_past_ends": Signature((_table, _share), _curve, "a table and a percentage"),
    "near_copies_among": Signature(
        (_list(_scan), _difference, _share), lambda scans, *_: list_of(scans), "a list of scans, dB and a percentage"
    ),
    "distance_to": Signature((_points,), lambda _: _curve(FREQUENCY), "a trace"),
    "widest_step": Signature((_points, _span), lambda *_: FREQUENCY, "a trace and a frequency range"),
    "widest_gap": Signature((_list(_span), _span), lambda *_: FREQUENCY, "a list of frequency ranges and one range"),
    "covered": Signature((_list(_span), _span), lambda *_: FREQUENCY, "a list of frequency ranges and one range"),
    "ranges_with_value": Signature((_table,), lambda _: list_of(Type("range", MHZ)), "a curve"),
    "width": Signature((_span,), lambda _: FREQUENCY, "a frequency range"),
}
