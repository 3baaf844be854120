"""Reads columns of frequencies and values out of a sheet's rows."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from verifier.basics import spelling
from verifier.basics.message_text import quoted
from verifier.labfiles.cells import Cells, TextCells
from verifier.labfiles.model import Floats, Ints
from verifier.labfiles.numbers import BadNumber, Parsed
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.words import OVERLOAD_IN_TEXT

_HIGHEST_MHZ = 2e6


class Block:
    """Some rows of a sheet, by column."""

    def __init__(self, sheet: Sheet, rows: Sequence[int] | Ints, columns: list[Cells] | None = None) -> None:
        self.sheet = sheet
        self.rows: Ints = np.arange(rows.start, rows.stop) if isinstance(rows, range) else np.asarray(rows, dtype=int)
        if columns is None:
            columns = sheet.columns(self.rows)
            while columns and not columns[-1].filled.any():
                columns = columns[:-1]
        self.columns = columns

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, index: int) -> Cells:
        return self.columns[index] if index < len(self.columns) else TextCells([""] * len(self))

    def only(self, which: Ints) -> "Block":
        """`which` rises."""
        if len(which) == len(self):
            return self
        return Block(self.sheet, self.rows[which], [column.only(which) for column in self.columns])

    def numbers(self, index: int, mark: str = "", *, small: bool = False) -> Parsed:
        try:
            return self.column(index).parse(mark, small=small)
        except BadNumber as error:
            raise self.sheet.fault(f"Column {index + 1}: {error}", self.rows[error.index]) from None

    def require_count(self, declared: float | None) -> None:
        require_count(self.sheet, self.rows, declared)

    def require_width(self, columns: int) -> None:
        """Lets go of notes beside the data, unless they may be a part of a number or speak of an overload."""
        if len(self.columns) > columns and self._are_notes(self.columns[columns:]):
            self.columns = self.columns[:columns]
        if len(self.columns) > columns:
            row = self.rows[self.columns[-1].filled.argmax()]
            hint = " Are decimal commas mixed with commas between cells?" if self.sheet.delimiter == "," else ""
            raise self.sheet.fault(f"The row has {len(self.columns)} cells, where {columns} are expected.{hint}", row)

    @staticmethod
    def _are_notes(columns: list[Cells]) -> bool:
        texts = ["\n".join(cells.texts) for cells in columns]
        return not re.search(r"^[-+.]?\d", texts[0], re.MULTILINE) and not any(map(OVERLOAD_IN_TEXT.search, texts))


def require_count(sheet: Sheet, rows: Sequence[int] | Ints, declared: float | None) -> None:
    if declared is not None and declared != len(rows):
        counts = f"The header declares {declared:,.0f} points, but {len(rows):,} follow."
        raise sheet.fault(f"{counts} Is the file cut short or edited?", rows[-1] if len(rows) else None)


class Points(NamedTuple):
    frequency_mhz: Floats
    values: Floats
    # What stood behind the values in their cells.
    unit: str
    frequency_unit: str


def read_points(block: Block, frequency: int, value: int, stated: str | None, given: str | None) -> Points:
    """`stated` is the frequency unit in the file's headings, `given` the user's."""
    values = block.numbers(value, small=True)
    kinds = {spelling.level_unit(unit) or unit for unit in set(values.units) if unit}
    if len(kinds) > 1:
        raise block.sheet.fault(f"Column {value + 1} mixes the units {' and '.join(sorted(kinds))}.")
    typed = block.numbers(frequency, values.mark or ("," if block.sheet.delimiter == ";" else ""))
    unit = agreed_frequency_unit(block.sheet, stated or next(filter(None, typed.units), None), given)
    in_mhz = _in_mhz(typed.numbers, unit)
    for own in set(typed.units) - {""}:
        own_unit = agreed_frequency_unit(block.sheet, own, None)
        in_mhz = np.where(np.array(typed.units) == own, _in_mhz(typed.numbers, own_unit), in_mhz)
    wrong = (in_mhz < 0) | (in_mhz > _HIGHEST_MHZ)
    if wrong.any():
        index = int(wrong.argmax())
        raise block.sheet.fault(
            f"{typed.numbers[index]:.12g} {unit} is no radio frequency. Is that the column's unit?", block.rows[index]
        )
    # A copy lets go of the block's other columns.
    return Points(in_mhz, values.numbers.copy(), next(iter(kinds), ""), unit)


def _in_mhz(frequencies: Floats, unit: str) -> Floats:
    """One division or one multiplication, so that 30000000 Hz is exactly 30 MHz."""
    hertz = spelling.HERTZ_PER[unit]
    with np.errstate(over="ignore"):
        return frequencies / (1e6 / hertz) if hertz < 1e6 else frequencies * (hertz / 1e6)


def agreed_frequency_unit(sheet: Sheet, stated: str | None, given: str | None) -> str:
    if not stated:
        if not given:
            raise sheet.fault(
                "The file does not state its frequency unit. Give it as frequency_unit (--frequency-unit)."
            )
        return given
    unit = spelling.frequency_unit(stated)
    if not unit:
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
