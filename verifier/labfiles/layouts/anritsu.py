"""The CSV and SPA files of Anritsu handhelds: a set-up for each trace, then rows of point, level and frequency."""

import re
from collections.abc import Iterator

from verifier.basics.message_text import quoted
from verifier.labfiles.block import Block, read_points
from verifier.labfiles.cells import Cells, TextCells
from verifier.labfiles.header import Header
from verifier.labfiles.header_reading import read_header
from verifier.labfiles.model import TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.settings import HERTZ_PER, Settings
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.text_sheet import split

NAME = "Anritsu"
_SECTION = re.compile(r"#\s*begin trace (\w+) (setup|data)\W*", re.IGNORECASE)
_POINT = re.compile(r"P_\d+\s*[=,;\t]\s*([^\s;]+?)\s*[,;\t]\s*([^\s;]+?)[\s,;]*([kMG]?Hz)[\s,;]*", re.IGNORECASE)
_FREQUENCIES = ("rbw", "vbw", "startfreq", "stopfreq", "centerfreq", "span")
# Its settings are in MHz without saying so. No analyzer has a wider filter, so a larger number is in Hz.
_WIDEST_FILTER_MHZ = 50
# The bits of TRACE_STATUS that make trace C the difference of A and B.
_ARITHMETIC_BITS = 0x30_0000_0000


def recognizes(sheet: Sheet) -> bool:
    """The set-up may be longer than any other header, so the rows of points tell."""
    return any(_POINT.fullmatch(_line(sheet, row)) for row in sheet.sample())


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    shared = current = Settings(bare_hertz=False)
    setups: dict[str, Settings] = {}
    rows: dict[str, list[int]] = {}
    letter = "A"
    for row in range(len(sheet)):
        line = _line(sheet, row)
        section = _SECTION.fullmatch(line)
        if section:
            letter = section[1].upper()
            current = setups.setdefault(letter, Settings())
        elif line.startswith("P_"):
            rows.setdefault(letter, []).append(row)
        elif line.startswith("<") or re.match(r"#.*done", line, re.IGNORECASE):
            current = shared
        else:
            current.add(re.split(r"\s*=\s*", line, maxsplit=1) if "=" in line else split(line, sheet.delimiter))
    for letter, own_rows in rows.items():
        settings = shared.overridden(setups.get(letter, Settings()))
        block = _block(sheet, own_rows)
        block.require_count(settings.number("uidatapoints"))
        points = read_points(block, 1, 0, None, None)
        if frequency_unit not in (None, points.frequency_unit):
            raise sheet.fault(f"The file states frequencies in {points.frequency_unit}, not in {frequency_unit}.")
        header = fitted(_header(settings, letter), points.frequency_mhz)
        yield TraceData(f"Trace {letter}", _unit(settings), points.frequency_mhz, points.values, header)


def _line(sheet: Sheet, row: int) -> str:
    """A spreadsheet program may have put its cells in quotes."""
    return sheet.line(row).replace('"', "").strip()


def _block(sheet: Sheet, rows: list[int]) -> Block:
    levels, frequencies = [], []
    for row in rows:
        point = _POINT.fullmatch(_line(sheet, row))
        if point is None:
            raise sheet.fault(f"{quoted(sheet.line(row))} is not a point with its level and frequency.", row)
        levels.append(point[1])
        frequencies.append(f"{point[2]} {point[3]}")
    columns: list[Cells] = [TextCells(levels), TextCells(frequencies)]
    return Block(sheet, rows, columns)


def _unit(settings: Settings) -> str | None:
    """Of the numeric codes only 0 is known."""
    code = settings.number("units")
    if code is None:
        return settings.text("units") or None
    return "dBm" if code == 0 else None


def _header(settings: Settings, letter: str) -> Header:
    in_megahertz = Settings(
        [key, repr(amount.number), "Hz" if key.endswith("bw") and amount.number > _WIDEST_FILTER_MHZ else "MHz"]
        for key in _FREQUENCIES
        for amount in settings.amounts(key)[-1:]
        if amount.unit not in HERTZ_PER
    )
    header = read_header(settings.overridden(in_megahertz))
    status = re.fullmatch(r"0x[\da-f]{1,16}|\d{1,20}", settings.text("tracestatus"), re.IGNORECASE)
    if status and letter == "C":
        bits = int(status[0], 16 if "x" in status[0].lower() else 10)
        header = header._replace(trace_arithmetic=bool(bits & _ARITHMETIC_BITS))
    if header.input_impedance_ohm is None and settings.number("impedance"):
        header = header._replace(unread=f"the input impedance as the code {settings.text('impedance')}")
    return header
