"""The ASCII export of R&S receivers and analyzers: scans, sweeps and final results, in one window or several."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import count

from verifier.basics import spelling
from verifier.labfiles.block import Block, read_points
from verifier.labfiles.header import Header
from verifier.labfiles.header_reading import read_header, stated_detector
from verifier.labfiles.layouts.rohde_schwarz_sections import Section, read_sections
from verifier.labfiles.model import TraceData
from verifier.labfiles.ranges import fitted
from verifier.labfiles.sheet import Sheet

NAME = "R&S ASCII"


def recognizes(sheet: Sheet) -> bool:
    return sheet.first("values") is not None and sheet.first("type|y-unit") is not None


def read(sheet: Sheet, frequency_unit: str | None) -> Iterator[TraceData]:
    sections = read_sections(sheet)
    sweeps = [section for section in sections if not section.is_final and section.rows and not section.is_blank]
    # Another window may show a trace over time.
    sweeps = [section for section in sweeps if spelling.frequency_unit(section.x_unit)] or sweeps
    for section, name, number in _named(sweeps):
        block = Block(sheet, section.rows or ())
        # Auto Peak has the minima in a third column.
        block.require_width(3 if section.is_auto_peak else 2)
        yield _trace(block, section, 0, _sweep_header(section), frequency_unit)._replace(name=name, number=number)
    yield from _finals(sheet, [section for section in sections if section.is_final], frequency_unit)


def _named(sweeps: list[Section]) -> Iterator[tuple[Section, str, int]]:
    """Each window counts its traces from 1. Those whose numbers clash get the lowest numbers that are free."""
    uses = Counter(section.number for section in sweeps)
    free = (number for number in count(1) if uses[number] != 1)
    for section in sweeps:
        if uses[section.number] == 1:
            yield section, f"Trace {section.number}", section.number
        else:
            window = f"Window {section.window}, " if section.window else ""
            yield section, f"{window}Trace {section.number}", next(free)


def _sweep_header(section: Section) -> Header:
    header = read_header(section.settings, ranges=section.ranges)
    # A trace may name a detector besides those of the ranges, and then neither is dropped.
    own = None if section.is_auto_peak else stated_detector(section.own)
    also = [part._replace(detector=own) for part in header.ranges if own not in (None, part.detector)]
    return header._replace(ranges=(*header.ranges, *also))


def _trace(block: Block, section: Section, column: int, header: Header, frequency_unit: str | None) -> TraceData:
    points = read_points(block, column, column + 1, section.x_unit, frequency_unit)
    unit = section.settings.text("yunit")
    return TraceData("", unit, points.frequency_mhz, points.values, fitted(header, points.frequency_mhz))


def _finals(sheet: Sheet, sections: list[Section], frequency_unit: str | None) -> Iterator[TraceData]:
    """Rows of trace, frequency, level and delta. A row belongs to the trace that it names, under whichever heading."""
    # By trace and by the column of the frequency. A list may be repeated under each heading, so a row counts once.
    lists: dict[tuple[int, int], dict[str, int]] = {}
    for section in sections:
        if section.rows is None:
            continue
        cells = [sheet.cells(row) for row in section.rows]
        is_numbered = all(len(list(filter(None, row))) > 2 and re.fullmatch(r"[1-6]", row[0]) for row in cells)
        if not cells:
            lists.setdefault((section.number, 1), {})
        for row, own in zip(section.rows, cells, strict=True):
            key = (int(own[0]), 1) if is_numbered else (section.number, 0)
            lists.setdefault(key, {})[sheet.line(row)] = row
    headings = {section.number: section for section in sections}
    for (number, column), rows in sorted(lists.items()):
        section = headings.get(number, sections[0])
        header = _final_header(section, has_own_heading=number in headings)
        trace = _trace(Block(sheet, list(rows.values())), section, column, header, frequency_unit)
        yield trace._replace(name=f"Trace {number} final", is_final=True)


def _final_header(section: Section, *, has_own_heading: bool) -> Header:
    """The scan table gives the bandwidths. Its detector and times do not say how the finals were measured."""
    header = read_header(section.settings, ranges=section.ranges)
    is_stated = has_own_heading and "finaldetector" in section.settings.rows
    detector = stated_detector(section.settings) if is_stated else None
    dwell = next((1e3 * seconds for seconds in section.settings.seconds("finalmeastime")), None)
    ranges = [
        part._replace(detector=detector, dwell_ms=dwell, step_khz=None, sweep_time_s=None) for part in header.ranges
    ]
    return header._replace(sweep_time_s=None, ranges=tuple(ranges))
