"""From what a cell holds to the value of its field. The models do the rest, as for any other record."""

import datetime
import re
from typing import Any

from verifier.basics.message_text import quoted
from verifier.record.fields import as_text, as_truth
from verifier.record.workbook.cells import Percentage, Unreadable
from verifier.record.workbook.lines import Line

# Not a comma, which may be a decimal one.
LIST_SEPARATOR = ";"
# What is left of a date from 1954 to 2119 when its cell loses its format.
_DAY_NUMBERS = range(20_000, 80_000)


def field_value(line: Line, cell: Any) -> Any:
    """Raises ValueError with the cause."""
    if isinstance(cell, Unreadable):
        raise ValueError(cell.cause)
    if not line.is_list:
        return _single(line, cell)
    if not isinstance(cell, str):
        return [_single(line, cell)]
    parts = [part.strip() for part in re.split(f"[{LIST_SEPARATOR}\n]", cell)]
    return [_single(line, part) for part in parts if part]


def _single(line: Line, cell: Any) -> Any:
    if isinstance(cell, datetime.time | datetime.timedelta):
        raise ValueError(f"The cell holds the time {cell}. Format it as General or Text, and type the value again.")
    if isinstance(cell, datetime.date):
        return _from_date(line, cell)
    if isinstance(cell, Percentage):
        if line.holds != "percent":
            raise ValueError(f"The cell shows {cell:g} %, and this is no percentage. Format it as General.")
        return float(cell)
    if line.holds == "date" and type(cell) is int and cell in _DAY_NUMBERS:
        raise ValueError(f"The cell holds the number {cell}. Format it as a date, and check the day that it shows.")
    if line.holds == "truth":
        return as_truth(cell)
    if line.holds in ("text", "word", "points", "json"):
        return str(cell).lower() if isinstance(cell, bool) else as_text(cell)
    return cell


def _from_date(line: Line, cell: datetime.date) -> str:
    day = cell.isoformat()[:10]
    if line.holds not in ("date", "text", "anything"):
        raise ValueError(
            f"The spreadsheet made the date {quoted(day)} of what was typed. Format the cell as General or Text, "
            "and type the value again."
        )
    return day
