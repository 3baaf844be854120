"""A table of a clause or an exhibit as text."""

import re
from typing import NamedTuple

from verifier.audit.model import Table
from verifier.render.wording import in_plain_words

_WITH_UNIT = re.compile(r"(.+) \(([^()]+)\)")
_RANGE = re.compile(r"([\d.]+) (MHz|kHz) to ([\d.]+) \2")


class TableText(NamedTuple):
    # Whole headings, and the same in two parts for a narrow column.
    columns: list[str]
    names: list[str]
    units: list[str]
    numeric: list[bool]
    rows: list[list[str]]


def table_text(table: Table) -> TableText:
    """The numbers of a column get the same decimals."""
    text = TableText([], [], [], [], [[] for _ in table.rows])
    for index, heading in enumerate(table.columns):
        cells = [row[index] for row in table.rows]
        numbers = [cell for cell in cells if isinstance(cell, float)]
        parts = _WITH_UNIT.fullmatch(heading) if numbers else None
        name, unit = (parts[1], in_plain_words(parts[2])) if parts else (heading, "")
        text.columns.append(f"{name} in {unit}" if "(" in unit else heading)
        text.names.append(name)
        text.units.append(unit)
        text.numeric.append(bool(numbers))
        places = _places(numbers, unit)
        for row, cell in zip(text.rows, cells, strict=True):
            row.append(_cell(cell, places))
    return text


def _places(numbers: list[float], unit: str) -> int:
    if unit.startswith("dB"):
        # A miss must not look like zero.
        smallest = min((abs(number) for number in numbers if number), default=1)
        return 2 if smallest >= 0.005 else 3 if smallest >= 0.0005 else 4
    return next((places for places in range(4) if all(round(number, places) == number for number in numbers)), 4)


def _cell(cell: float | str | None, places: int) -> str:
    if cell is None:
        return "unknown"
    if isinstance(cell, float):
        return f"{cell:.{places}f}"
    if ends := _RANGE.fullmatch(cell):
        return f"{ends[1]} to {ends[3]} {ends[2]}"
    return in_plain_words(cell) or "–"
