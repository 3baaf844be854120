"""Reads a table of the voltages at a cable's two ends."""

import re

from verifier.basics.input_limits import MAX_DECIBELS
from verifier.basics.message_text import quoted
from verifier.basics.spelling import level_unit
from verifier.basics.units import UNITS, unit_named
from verifier.labfiles.block import read_points
from verifier.labfiles.grid import Column, find_grid
from verifier.labfiles.model import Floats
from verifier.labfiles.opening import read_sheet


def read_voltages(content: bytes, name: str, frequency_unit: str | None) -> tuple[Floats, Floats, Floats]:
    """Frequencies in MHz, input voltages and output voltages, the last two in one unit."""
    sheet = read_sheet(content, name)
    grid = find_grid(sheet)
    if len(grid.values) != 2:
        raise sheet.fault("Three columns are needed: frequency, input voltage and output voltage.")
    if bool(grid.values[0].unit) != bool(grid.values[1].unit):
        raise sheet.fault("Only one of the two voltages states its unit. State both, or neither if they are the same.")

    def volts(column: Column) -> tuple[Floats, Floats]:
        frequency = grid.frequency_of(column)
        points = read_points(grid.block, frequency.position, column.position, frequency.unit, frequency_unit)
        if level_unit(column.unit or "") == "dBuV":
            return points.frequency_mhz, UNITS["uV"].scale * 10 ** (
                points.values.clip(-MAX_DECIBELS, MAX_DECIBELS) / 20
            )
        unit = unit_named((column.unit or "V").removesuffix("rms").strip())
        if not unit or not unit.matches(UNITS["V"]):
            raise sheet.fault(f"Column {column.position + 1} is in {quoted(column.unit)}. Use V, mV, uV or dBuV.")
        if (points.values <= 0).any():
            raise sheet.fault("A voltage must be above zero.", grid.block.rows[int(points.values.argmin())])
        return points.frequency_mhz, points.values * unit.scale

    at_input, at_output = sorted(grid.values, key=lambda column: bool(re.search("out", column.heading, re.IGNORECASE)))
    return *volts(at_input), volts(at_output)[1]
