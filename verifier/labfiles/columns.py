"""Reads columns of frequencies and values out of a sheet's rows."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from verifier.basics import spelling
from verifier.basics.message_text import quoted
from verifier.labfiles.model import Floats
from verifier.labfiles.numbers import BadNumber, parse_column
from verifier.labfiles.sheet import Sheet

_HIGHEST_MHZ = 2e6
# What people and instruments put where there is no value.
_DASHES = {"-", "--", "---", "- - -", "–", "—"}


class Block:
    """Some rows of a sheet, by column."""

    def __init__(self, sheet: Sheet, rows: Sequence[int]) -> None:
        self.sheet, self.rows = sheet, rows
        self.columns = [
            column if _DASHES.isdisjoint(column) else ["" if cell in _DASHES else cell for cell in column]
            for column in sheet.columns(rows)
        ]
        while self.columns and not any(self.columns[-1]):
            self.columns.pop()

    def column(self, index: int) -> list[str]:
        return self.columns[index] if index < len(self.columns) else [""] * len(self.rows)

    def only(self, which: Sequence[int]) -> "Block":
        part = Block(self.sheet, [])
        part.rows = [self.rows[index] for index in which]
        part.columns = [[column[index] for index in which] for column in self.columns]
        return part

    def numbers(self, index: int, mark: str = "", *, small: bool = False) -> tuple[Floats, list[str], str]:
        try:
            return parse_column(self.column(index), mark, small=small)
        except BadNumber as error:
            raise self.sheet.fault(f"Column {index + 1}: {error}", self.rows[error.index]) from None

    def require_count(self, declared: float | None) -> None:
        if declared is not None and declared != len(self.rows):
            counts = f"The header declares {declared:,.0f} points, but {len(self.rows):,} follow."
            raise self.sheet.fault(f"{counts} Is the file cut short or edited?", self.rows[-1] if self.rows else None)

    def require_width(self, columns: int) -> None:
        if len(self.columns) > columns:
            row = self.rows[next(index for index, cell in enumerate(self.columns[-1]) if cell)]
            hint = " Are decimal commas mixed with commas between cells?" if self.sheet.delimiter == "," else ""
            raise self.sheet.fault(f"The row has {len(self.columns)} cells, where {columns} are expected.{hint}", row)


class Points(NamedTuple):
    frequency_mhz: Floats
    values: Floats
    # What stood behind the values in their cells.
    unit: str
    frequency_unit: str


def read_points(block: Block, frequency: int, value: int, stated: str | None, given: str | None) -> Points:
    """`stated` is the frequency unit in the file's headings, `given` the user's."""
    values, units, mark = block.numbers(value, small=True)
    if len(kinds := {spelling.level_unit(unit) or unit for unit in units if unit}) > 1:
        raise block.sheet.fault(f"Column {value + 1} mixes the units {' and '.join(sorted(kinds))}.")
    frequencies, each_unit, _ = block.numbers(frequency, mark or ("," if block.sheet.delimiter == ";" else ""))
    unit = agreed_frequency_unit(block.sheet, stated or next(filter(None, each_unit), None), given)
    hertz = np.array([_hertz_per(block.sheet, each or unit) for each in each_unit] or [spelling.HERTZ_PER[unit]])
    # One division or one multiplication, so that 30000000 Hz is exactly 30 MHz.
    in_mhz = np.where(hertz < 1e6, frequencies / (1e6 / hertz), frequencies * (hertz / 1e6))
    if (wrong := (in_mhz < 0) | (in_mhz > _HIGHEST_MHZ)).any():
        index = int(wrong.argmax())
        raise block.sheet.fault(
            f"{frequencies[index]:.12g} {unit} is no radio frequency. Is that the column's unit?", block.rows[index]
        )
    return Points(in_mhz, values, next(iter(kinds), ""), unit)


def _hertz_per(sheet: Sheet, unit: str) -> float:
    return spelling.HERTZ_PER[agreed_frequency_unit(sheet, unit, None)]


def agreed_frequency_unit(sheet: Sheet, stated: str | None, given: str | None) -> str:
    if not stated:
        if not given:
            raise sheet.fault(
                "The file does not state its frequency unit. Give it as frequency_unit (--frequency-unit)."
            )
        return given
    if not (unit := spelling.frequency_unit(stated)):
        raise sheet.fault(f"The x axis is in {quoted(stated)}, not a frequency. Is this a zero-span or time trace?")
    if given and given != unit:
        raise sheet.fault(f"The file states frequencies in {unit}, which contradicts the given {given}.")
    return unit


def require_reach(sheet: Sheet, frequency_mhz: Floats, stop_hz: float | None) -> None:
    """For files that declare no count: the last point lies at the stop frequency."""
    if stop_hz is None or not len(frequency_mhz):
        return
    step = float(np.ptp(frequency_mhz)) / max(len(frequency_mhz) - 1, 1)
    if frequency_mhz.max() < stop_hz / 1e6 - 0.75 * step - 1e-6:
        ends = f"The data ends at {frequency_mhz.max():g} MHz, but the header says {stop_hz / 1e6:g} MHz."
        raise sheet.fault(f"{ends} Is the file cut short?", len(sheet) - 1)
