"""What the cells of one object hold. Whatever would not read back the same goes into its other data, as JSON."""

import datetime
import json
import re
from itertools import groupby
from typing import Any, NamedTuple

from verifier.basics.spelling import plain_word
from verifier.record.nesting import get, put
from verifier.record.workbook.lines import Line, other_data_line
from verifier.record.workbook.values import LIST_SEPARATOR, field_value

# Excel holds 32,767 characters in a cell, and counts some as two.
_LONGEST_TEXT = 16_000
# What XML cannot hold or changes, and what Excel reads as the code of such a character.
_UNFIT = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_FACT = re.compile(r"(.*/)?extra/[^/]+")


class PointList(NamedTuple):
    frequency_mhz: list[float]
    values: list[float]
    unit: str


def shown_word(line: Line, word: str) -> str:
    """A pack's fact keeps its spelling, since a workbook can be converted without the pack."""
    spaced = word.replace("quasi_", "quasi-").replace("_", " ")
    return spaced if not line.is_fact and plain_word(spaced) == word else word


def cells_of(entry: dict[str, Any], lines: list[Line]) -> dict[str, Any]:
    """By the key of their line."""
    cells: dict[str, Any] = {}
    rest = entry
    for root, grouped in groupby(lines, key=_root):
        group = list(grouped)
        if group[0].holds == "points":
            holder = root.rpartition("/")[0]
            frequencies, values = get(entry, f"{holder}/frequency_mhz"), get(entry, root)
            if frequencies is not None and values is not None:
                unit = "dB" if root.endswith("db") else get(entry, f"{holder}/unit") or ""
                cells[root] = PointList(frequencies, values, unit)
                rest = _without(_without(rest, f"{holder}/frequency_mhz"), root)
            continue
        found = _fitting_cells(entry, root, group)
        if found is not None:
            cells |= found
            rest = _without(rest, root)
    return cells | other_data_cells(rest) if rest else cells


def other_data_cells(rest: dict[str, Any]) -> dict[str, str]:
    text = _UNFIT.sub(lambda sign: f"\\u{ord(sign[0]):04x}", json.dumps(rest, ensure_ascii=False))
    if len(text) > _LONGEST_TEXT:
        # A part that holds only spaces would count as an empty cell.
        text = json.dumps(rest, separators=(",", ":")).replace(" ", "\\u0020").replace("_x", "\\u005fx")
    starts = range(0, len(text), _LONGEST_TEXT)
    return {other_data_line(number).key: text[start : start + _LONGEST_TEXT] for number, start in enumerate(starts, 1)}


def _root(line: Line) -> str:
    """The lines of a fact that holds objects go into cells together, or not at all."""
    fact = _FACT.match(line.key)
    return fact[0] if fact else line.key


def _fitting_cells(entry: dict[str, Any], root: str, lines: list[Line]) -> dict[str, Any] | None:
    cells = {}
    read_back: dict[str, Any] = {}
    for line in lines:
        value = get(entry, line.key)
        if value is None:
            continue
        cell = _cell(line, value)
        if cell is None or not _reads_back(line, cell, value):
            return None
        cells[line.key] = cell
        put(read_back, line.key, value)
    return cells if get(read_back, root) == get(entry, root) else None


def _cell(line: Line, value: Any) -> Any:
    if isinstance(value, list) and line.is_list:
        return f"{LIST_SEPARATOR} ".join(str(_cell(line, item)) for item in value) or None
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, str):
        return value if isinstance(value, int | float) and abs(value) < 1e15 else None
    # Spreadsheets disagree on the days before March 1900.
    if line.holds == "date" and re.fullmatch(r"\d{4}-\d\d-\d\d", value) and value >= "1901":
        try:
            return datetime.date.fromisoformat(value)
        except ValueError:
            return value
    return shown_word(line, value) if line.words else value


def _reads_back(line: Line, cell: Any, value: Any) -> bool:
    if isinstance(cell, str) and (not cell.strip() or len(cell) > _LONGEST_TEXT or _UNFIT.search(cell)):
        return False
    if not line.is_fact and (line.words or line.holds == "number"):
        return True
    found = field_value(line, cell)
    return bool(found == value or (line.refers_to and found == [value]))


def _without(data: dict[str, Any], path: str) -> dict[str, Any]:
    """A copy with the value gone, and with it each object that held nothing else."""
    step, _, below = path.partition("/")
    if step not in data or (below and not (isinstance(data[step], dict) and data[step])):
        return data
    inner = _without(data[step], below) if below else None
    if inner:
        return data | {step: inner}
    return {key: value for key, value in data.items() if key != step}
