"""How a workbook holds a record. Saved workbooks rely on all of this, and on nothing that the user sees.

Each sheet has a mark in its hidden first cell. A *line* holds one field, and a *slot* one object:

- On a form, the lines are rows and the slots are columns. The hidden first column holds each line's key, or a JSON
  pointer where a new block starts. The second holds the labels.
- On a table, the lines are columns and the slots are rows. The hidden first row holds the keys, and the mark names the
  list. The hidden first column sets apart the rows that are no entries.
- The sheet of points has two columns for each trace or table that is not in a file, under a name.
"""

import io
import re
import zipfile
import zlib
from typing import NamedTuple

from pydantic import BaseModel

from verifier.record import equipment, measurements, models

FORM, TABLE, POINTS = "form", "table", "points"
# The rows of a table that are no entries.
TEXT_ROW, LABEL_ROW, SHARED_ROW = "text", "labels", "all"
# The key of what has no cell of its own, as JSON. Where one cell is too small, '* 2' goes on with it.
OTHER_DATA = "*"
# A transmission is part of the record only where this is true.
CONFIRMED = "confirmed"
POINTS_TITLE = "Points"
_HOLDS_TEXT = re.compile(r"xl/(sharedStrings|worksheets/[^/]+)\.xml", re.IGNORECASE)
_MARK = re.compile(rb">j551-session/\w+ (form|table)")
_SEARCHED_BYTES = 2**24


class Block(NamedTuple):
    """One object of a record, or one list of them."""

    pointer: str
    title: str
    sheet: str
    model: type[BaseModel]
    is_list: bool = False
    layout: str = FORM
    # What the row for all entries is called, where there is one.
    shared_title: str = ""


RUNS = Block("/runs", "Runs", "Runs", measurements.Run, True, TABLE, "All runs")
TRANSMISSIONS = Block(
    "/known_transmissions", "Known transmissions", "Transmissions", models.Transmission, True, TABLE, "All rows"
)
BLOCKS = (
    Block("", "Test", "Test", models.Record),
    Block("/test_object", "Test object", "Test", models.TestObject),
    Block("/test_object/engines", "Engines", "Test", models.Engine, True),
    Block("/test_object/variants", "Variants", "Test", models.Variant, True),
    Block("/site", "Site", "Test", models.Site),
    Block("/instrument", "Instrument", "Equipment", equipment.Instrument),
    Block("/antennas", "Antennas", "Equipment", equipment.Antenna, True),
    Block("/cables", "Cables and attenuators", "Equipment", equipment.Cable, True),
    Block("/preamplifiers", "Preamplifiers", "Equipment", equipment.Preamplifier, True),
    RUNS,
    Block("/ambient", "Ambient scans", "Ambient", measurements.AmbientScan, True, TABLE, "All scans"),
    Block("/noise_floor", "Noise-floor scans", "Noise floor", measurements.Scan, True, TABLE, "All scans"),
    TRANSMISSIONS,
    Block("/sub_bands", "Sub-bands", "Sub-bands", models.SubBand, True, TABLE),
)
SCAN_BLOCKS = tuple(block for block in BLOCKS if issubclass(block.model, measurements.ScanSettings))
# The record's own pointer is empty, and an empty cell says nothing.
BLOCK_BY_KEY = {block.pointer or "/": block for block in BLOCKS}
RUN_DEFAULTS = "/run_defaults"


def sheet_mark(layout: str, pointer: str = "") -> str:
    return f"{models.RECORD_FORMAT} {layout} {pointer}".strip()


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def is_record_workbook(content: bytes) -> bool | None:
    """Looks for a sheet's mark without reading the workbook. None where the file is damaged."""
    if not is_workbook(content):
        return False
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for part in archive.namelist():
                if _HOLDS_TEXT.fullmatch(part):
                    with archive.open(part) as file:
                        # A mark stands in its sheet's first row, and so among the first shared texts.
                        if _MARK.search(file.read(_SEARCHED_BYTES)):
                            return True
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError):
        return None
    return False
