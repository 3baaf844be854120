"""Rows of a key and its values, as a file's header has them."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from verifier.basics import spelling
from verifier.labfiles.numbers import BadNumber, parse_column
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.words import key_of

HERTZ_PER = {unit.lower(): scale for unit, scale in spelling.HERTZ_PER.items()}
SECONDS_PER = {"s": 1.0, "sec": 1.0, "ms": 1e-3, "msec": 1e-3, "us": 1e-6, "µs": 1e-6, "μs": 1e-6, "min": 60.0}
METRES_PER = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "feet": 0.3048, "inch": 0.0254, "inches": 0.0254}
PAIR = re.compile(r"([^:=]+)[:=,]\s*(.+)")
_UNIT_IN_KEY = re.compile(r"[(\[](\w+)[)\]]")
_AMOUNT = re.compile(r"([-+−]?[.,]?\d(?:[\d.,]| \d{3}\b)*(?:[eE][-+]?\d{1,3})?)\s*([^\W\d]+|%)?")
_PLAIN_NUMBER = re.compile(r"-?\d{1,15}([.,]\d{1,15})?", re.ASCII)
_MAY_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class Amount(NamedTuple):
    number: float
    # In lower case, or "" where none is stated. It may be a word such as "auto" that is no unit.
    unit: str


class Settings:
    """A key may come more than once. Where several keys are asked for, the first that the file has counts."""

    def __init__(self, rows: Iterable[list[str]] = (), *, bare_hertz: bool = True, bare_seconds: bool = False) -> None:
        """The flags say whether this layout's numbers without a unit are known to be in Hz and in seconds."""
        self.bare_hertz, self.bare_seconds = bare_hertz, bare_seconds
        self.rows: dict[str, list[list[str]]] = {}
        for row in rows:
            self.add(row)

    @classmethod
    def of(cls, sheet: Sheet, rows: Iterable[int], **flags: bool) -> "Settings":
        return cls(map(sheet.cells, rows), **flags)

    def add(self, row: list[str]) -> None:
        key, *values = row
        pair = None if any(values) else PAIR.fullmatch(key)
        if pair:
            key, values = pair[1], [pair[2]]
        unit = _UNIT_IN_KEY.search(key)
        if unit:
            key, values = key.replace(unit[0], ""), [*values[:1], unit[1]]
        self.rows.setdefault(key_of(key), []).append(values)

    def overridden(self, by: "Settings") -> "Settings":
        merged = self.without(())
        merged.rows |= by.rows
        return merged

    def without(self, keys: Iterable[str]) -> "Settings":
        rest = Settings(bare_hertz=self.bare_hertz, bare_seconds=self.bare_seconds)
        rest.rows = {key: self.rows[key] for key in self.rows.keys() - set(keys)}
        return rest

    def values(self, *keys: str) -> list[str]:
        """Those of the key's last row."""
        return next((self.rows[key][-1] for key in keys if key in self.rows), [])

    def text(self, *keys: str, index: int = 0) -> str:
        """Where a row has a value for each trace, `index` picks one."""
        values = self.values(*keys)
        return values[index] if index < len(values) else ""

    def texts(self, *keys: str, index: int = 0) -> list[str]:
        """The same for all rows of the key."""
        rows = next((self.rows[key] for key in keys if key in self.rows), [])
        return [values[index] for values in rows if index < len(values) and values[index]]

    def amounts(self, *keys: str) -> list[Amount]:
        rows = next((self.rows[key] for key in keys if key in self.rows), [])
        return [amount for values in rows if (amount := read_amount(values))]

    def number(self, *keys: str) -> float | None:
        return next((amount.number for amount in self.amounts(*keys)), None)

    def hertz(self, *keys: str) -> list[float]:
        return self._scaled(keys, HERTZ_PER, self.bare_hertz)

    def seconds(self, *keys: str) -> list[float]:
        return self._scaled(keys, SECONDS_PER, self.bare_seconds)

    def _scaled(self, keys: tuple[str, ...], scales: Mapping[str, float], takes_bare: bool) -> list[float]:
        amounts = [amount for amount in self.amounts(*keys) if amount.unit in scales or takes_bare]
        return [amount.number * scales.get(amount.unit, 1.0) for amount in amounts if amount.unit != "%"]

    def start_hertz(self) -> float | None:
        return min(self.hertz("startfrequency", "startfreq", "start"), default=self._beside_centre(-0.5))

    def stop_hertz(self) -> float | None:
        return max(self.hertz("stopfrequency", "stopfreq", "stop"), default=self._beside_centre(0.5))

    def _beside_centre(self, spans: float) -> float | None:
        centre, span = self.hertz("centerfrequency", "centerfreq"), self.hertz("span", "spanfreq")
        return centre[0] + spans * span[0] if centre and span else None


def read_amount(values: list[str]) -> Amount | None:
    """The unit stands behind the number or in the next cell."""
    first, second, *_ = [*filter(None, values), "", ""]
    found = _AMOUNT.fullmatch(first.replace("\xa0", " ").partition("(")[0].strip())
    if not found:
        return None
    digits, unit = found[1], (found[2] or second).lower()
    if unit == "hz" and _MAY_BE_THOUSANDS.fullmatch(digits):
        return None
    if _PLAIN_NUMBER.fullmatch(digits):
        return Amount(float(digits.replace(",", ".")), unit)
    try:
        [number] = parse_column([digits], small=True).numbers
    except BadNumber:
        return None
    return Amount(float(number), unit)
