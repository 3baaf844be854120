"""Parts an R&S ASCII export into its traces, each with the settings and the scan table that hold for it."""

import re
from dataclasses import dataclass

from verifier.labfiles import header_reading as names
from verifier.labfiles.block import require_count
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.words import key_of

_TRACE = re.compile(r"trace\s*\d*\s*(final)?\s*:?", re.IGNORECASE)
_RANGE = re.compile(r"(scan|range)\s*(\d+\s*:?|:)?", re.IGNORECASE)
_OF_A_RANGE = {
    *names.BANDWIDTH,
    *names.VIDEO_BANDWIDTH,
    *names.SWEEP_TIME,
    *names.STEP,
    *names.DWELL,
    *names.ATTENUATION,
    *names.FILTER,
    *("start", "startfreq", "startfrequency", "stop", "stopfreq", "stopfrequency", "detector", "transducer"),
}


@dataclass
class Section:
    window: str
    number: int
    is_marked_final: bool
    heading_row: int
    # What stands above its heading and holds for it, and what stands below.
    inherited: Settings
    own: Settings
    ranges: list[Settings]
    # None where no values follow.
    rows: range | None = None

    @property
    def settings(self) -> Settings:
        return self.inherited.overridden(self.own)

    @property
    def is_final(self) -> bool:
        return self.is_marked_final or "finaldetector" in self.settings.rows

    @property
    def is_blank(self) -> bool:
        return self.settings.text("tracemode").lower() == "blank"

    @property
    def is_auto_peak(self) -> bool:
        return "auto" in self.settings.text("detector", "scandetector").lower()

    @property
    def x_unit(self) -> str:
        return self.settings.text("xunit") or "Hz"


def read_sections(sheet: Sheet) -> list[Section]:
    reader = _Reader(sheet)
    for row in sheet.text_rows(range(len(sheet))):
        reader.take(row)
    reader.finish()
    late = [section for section in reader.sections if section.heading_row > reader.last_marker]
    if late:
        rest = " ".join(map(sheet.line, range(late[0].heading_row, len(sheet))))
        if not re.search("blank|off", rest, re.IGNORECASE):
            raise sheet.fault("This trace has no values. Is the file cut short?", late[0].heading_row)
    return reader.sections


class _Reader:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.sections: list[Section] = []
        self.last_marker = 0
        self._window = ""
        self._shared = Settings(bare_seconds=True)
        # Settings since the last heading or values. They belong to the file or a window, and hold from there on.
        self._pending = Settings()
        self._ranges: list[Settings] = []
        self._are_ranges_used = False
        self._range: Settings | None = None
        self._trace: Section | None = None

    def take(self, row: int) -> None:
        cells = self.sheet.cells(row)
        key = key_of(cells[0])
        if key == "values":
            self._take_values(row, cells)
        elif key == "window":
            self._window = "".join(cells[1:2])
            self._trace = self._range = None
        elif _TRACE.fullmatch(cells[0]):
            self._start_trace(row, " ".join(cells[:2]))
        elif _RANGE.fullmatch(cells[0]) and re.search(r"[\d:]", "".join(cells[:2])) and not any(cells[2:]):
            self._start_range()
        elif self._range is not None and key in _OF_A_RANGE:
            self._range.add(cells)
        else:
            (self._pending if self._trace is None else self._trace.own).add(cells)

    def finish(self) -> None:
        """What stands behind a window's last values has no later trace to hold for, so it is said of the earlier."""
        for section in self.sections:
            if section.window == self._window:
                section.inherited = self._pending.overridden(section.inherited)

    def _start_range(self) -> None:
        if self._are_ranges_used:
            self._ranges, self._are_ranges_used = [], False
        self._range = Settings()
        self._ranges.append(self._range)

    def _start_trace(self, row: int, heading: str) -> Section:
        self._shared, self._pending = self._shared.overridden(self._pending), Settings()
        found = re.search(r"\d{1,3}", heading)
        number = int(found[0]) if found else 1
        is_final = "final" in heading.lower()
        self._trace = Section(self._window, number, is_final, row, self._shared, Settings(), self._ranges)
        self._range = None
        self.sections.append(self._trace)
        return self._trace

    def _take_values(self, row: int, cells: list[str]) -> None:
        declared = Settings([cells]).number("values")
        if declared is None:
            raise self.sheet.fault("'Values' is not followed by the number of points.", row)
        trace = self._trace or self._start_trace(row, "")
        trace.rows, trace.ranges = self.sheet.numbers_from(row + 1), self._ranges
        require_count(self.sheet, trace.rows, declared)
        self._trace = self._range = None
        self._are_ranges_used = True
        self.last_marker = row
