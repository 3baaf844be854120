"""The ASCII export of R&S receivers and analyzers: scans, sweeps and final results."""

import re
from collections.abc import Iterator

from verifier.labfiles.columns import Block, read_points
from verifier.labfiles.model import TraceData
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet

NAME = "R&S ASCII"
_HEADING = r"trace\s*\d*\s*(final)?\s*:?"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first("values") is not None and (sheet.first("type") is not None or sheet.first("y-unit") is not None)


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    shared, done, finals = Settings([], bare_seconds=True), 0, Finals(sheet)
    for marker in sheet.find("values", range(len(sheet))):
        headings = list(sheet.find(_HEADING, range(done, marker))) or [marker]
        # What stands before a heading belongs to the file or to a new window, and holds from there on.
        shared = shared.overridden(Settings.of(sheet, range(done, headings[0])))
        block = Block(sheet, sheet.numbers_from(marker + 1))
        if (declared := Settings.of(sheet, [marker]).number("values")) is None:
            raise sheet.fault("'Values' is not followed by the number of points.", marker)
        block.require_count(declared)
        done = marker + 1 + len(block.rows)
        for start, end in zip(headings, [*headings[1:], marker], strict=True):
            heading = " ".join(sheet.cells(start)[:2]) if start < marker else ""
            number = int(found[0]) if (found := re.search(r"\d{1,3}", heading)) else 1
            settings = shared.overridden(Settings.of(sheet, range(start, end)))
            if is_final := "final" in heading.lower() or "finaldetector" in settings.rows:
                finals.settings[number] = settings
        if is_final:
            finals.add(block, number)
        elif block.rows and settings.text("tracemode").lower() != "blank":
            block.require_width(3 if "auto" in settings.text("detector", "scandetector").lower() else 2)
            yield _trace(block, settings, f"Trace {number}", 0, frequency_unit)
    if (late := sheet.first(_HEADING, range(done, len(sheet)))) is not None:
        _require_blank(sheet, late)
    yield from finals.traces(frequency_unit)


def _require_blank(sheet: Sheet, start: int) -> None:
    if not re.search("blank|off", " ".join(sheet.lines[start:]), re.IGNORECASE):
        raise sheet.fault("This trace has no values. Is the file cut short?", start)


def _trace(block: Block, settings: Settings, name: str, column: int, frequency_unit: str | None) -> TraceData:
    points = read_points(block, column, column + 1, settings.text("xunit") or "Hz", frequency_unit)
    return TraceData(name, settings.text("yunit"), points.frequency_mhz, points.values, settings.header())


class Finals:
    """Rows of trace, frequency, level and delta. A row belongs to the trace that it names, under whichever heading."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.settings: dict[int, Settings] = {}
        # By trace and by the column of the frequency. A list may be repeated under each heading, so a row counts once.
        self._rows: dict[tuple[int, int], dict[str, int]] = {}

    def add(self, block: Block, heading: int) -> None:
        owners = block.column(0)
        is_numbered = len(block.columns) > 2 and all(re.fullmatch(r"[1-6]", owner) for owner in owners)
        if not block.rows:
            self._rows.setdefault((heading, 1), {})
        for row, owner in zip(block.rows, owners, strict=True):
            self._rows.setdefault((int(owner), 1) if is_numbered else (heading, 0), {})[self.sheet.lines[row]] = row

    def traces(self, frequency_unit: str | None) -> Iterator[TraceData]:
        for (number, column), rows in sorted(self._rows.items()):
            settings = self.settings.get(number) or next(iter(self.settings.values()))
            # Neither the scan's detector nor another trace's says how these were measured.
            detector = settings.text("finaldetector") if number in self.settings else ""
            settings = settings.overridden(Settings([["Final Detector", detector]]))
            block = Block(self.sheet, list(rows.values()))
            yield _trace(block, settings, f"Trace {number} final", column, frequency_unit)._replace(is_final=True)
