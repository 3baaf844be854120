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
    markers = list(sheet.find("values", range(len(sheet))))
    first_heading = sheet.first(_HEADING, range(markers[0]))
    shared = Settings.of(sheet, range(markers[0] if first_heading is None else first_heading), bare_seconds=True)
    done = first_heading or 0
    for marker in markers:
        headings = list(sheet.find(_HEADING, range(done, marker)))
        start = headings[-1] if headings else done
        # What stands between one trace's data and the next heading belongs to a new window, and holds from there on.
        shared = shared.overridden(Settings.of(sheet, range(done, headings[0] if headings else done)))
        settings = shared.overridden(Settings.of(sheet, range(start, marker + 1)))
        block = Block(sheet, sheet.numbers_from(marker + 1))
        if (declared := settings.number("values")) is None:
            raise sheet.fault("'Values' is not followed by the number of points.", marker)
        block.require_count(declared)
        done = marker + 1 + len(block.rows)
        heading = " ".join(sheet.cells(start)[:2]) if headings else "1"
        number = int(found[0]) if (found := re.search(r"\d{1,3}", heading)) else 1
        if "final" in heading.lower() or "finaldetector" in settings.rows:
            yield _finals(block, settings, number, frequency_unit)
        elif block.rows and settings.text("tracemode").lower() != "blank":
            block.require_width(3 if "auto" in settings.text("detector", "scandetector").lower() else 2)
            yield _trace(block, settings, f"Trace {number}", 0, frequency_unit)
    if done < len(sheet) and (late := sheet.first(_HEADING, range(done, len(sheet)))) is not None:
        _require_blank(sheet, late)


def _require_blank(sheet: Sheet, start: int) -> None:
    if not re.search("blank|off", " ".join(sheet.lines[start:]), re.IGNORECASE):
        raise sheet.fault("This trace has no values. Is the file cut short?", start)


def _trace(block: Block, settings: Settings, name: str, column: int, frequency_unit: str | None) -> TraceData:
    points = read_points(block, column, column + 1, settings.text("xunit") or "Hz", frequency_unit)
    return TraceData(name, settings.text("yunit"), points.frequency_mhz, points.values, settings.header())


def _finals(block: Block, settings: Settings, number: int, frequency_unit: str | None) -> TraceData:
    """Rows are trace, frequency, level and delta. Those of other traces were made with other detectors."""
    owners = block.column(0)
    is_numbered = len(block.columns) > 2 and all(re.fullmatch(r"[1-6]", owner) for owner in owners)
    if is_numbered and len(set(owners)) > 1:
        block = block.only([index for index, owner in enumerate(owners) if owner == str(number)])
        if not block.rows:
            raise block.sheet.fault(f"The final results under trace {number} all belong to other traces.")
    elif is_numbered and owners[0] != str(number):
        settings = settings.overridden(Settings([["Final Detector", ""]]))
        number = int(owners[0])
    if "finaldetector" not in settings.rows:
        # The scan's detector says nothing about the final measurement.
        settings = settings.overridden(Settings([["Final Detector", ""]]))
    return _trace(block, settings, f"Trace {number} final", int(is_numbered), frequency_unit)._replace(is_final=True)
