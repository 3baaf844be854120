"""What the heading of a column of levels says about how they were measured."""

import re

import numpy as np

from verifier.basics.spelling import level_unit, names_a_level
from verifier.labfiles.grid import Column, Grid
from verifier.labfiles.header import Header
from verifier.labfiles.header_reading import bandwidth_in_khz
from verifier.labfiles.numbers import BadNumber
from verifier.labfiles.settings import read_amount
from verifier.labfiles.words import detector_in_heading, polarization_in_heading, trace_mode_in_heading

# What suites and receivers call the correction that they have added to the levels beside it.
_ADDED_CORRECTION = re.compile(r"^\W*(corr|korr|transd)|ampcor|offset|ext\w*\W*gain", re.IGNORECASE)
_SAYS_CORRECTED = re.compile(r"(?<![a-z])(?<!not )(corrected|korrigiert|incl|including|inkl)(?![a-z])", re.IGNORECASE)
_ARITHMETIC = re.compile(
    r"\b(math|minus (?!peak|pk)|subtract)|trace ?\w ?[-−+] ?trace|level ?[-−] ?ambient", re.IGNORECASE
)
_OHMS = re.compile(r"(\d+) ?(ohm|Ω)", re.IGNORECASE)
# Not the end of a frequency range, nor a step.
_BANDWIDTH = re.compile(r"(?<![\w.,])(?<!- )(?<!-)(\d+ ?kHz|200 ?Hz|1 ?MHz)(?! ?(-|–|to|bis|step))")


def with_heading(header: Header, grid: Grid, column: Column, levels: list[Column]) -> Header:
    """Among several columns, a heading goes before the title. Over a lone one, the title still counts as well."""
    detector, polarization = detector_in_heading(column.heading), _polarization(column, levels)
    bandwidth, is_corrected = _bandwidth(column.heading), _is_corrected(grid, column, levels)
    ranges = []
    for titled in header.ranges:
        part = titled._replace(
            detector=detector or titled.detector,
            bandwidth_khz=bandwidth or titled.bandwidth_khz,
            polarization=polarization or titled.polarization,
            transducer_on=is_corrected or titled.transducer_on,
        )
        ranges.append(part)
        by_the_title = part._replace(
            # A title that lists several detectors names none.
            detector=part.detector if titled.detector in (None, "other") else titled.detector,
            bandwidth_khz=titled.bandwidth_khz or part.bandwidth_khz,
            polarization=titled.polarization or part.polarization,
        )
        if len(levels) == 1 and by_the_title != part:
            ranges.append(by_the_title)
    ohms = _OHMS.search(column.heading)
    is_normalized = re.search(r"normali[sz]ed(?! to \d+ ?m\b)", column.heading, re.IGNORECASE)
    return header._replace(
        trace_mode=trace_mode_in_heading(column.heading) or header.trace_mode,
        trace_arithmetic=True if _ARITHMETIC.search(column.heading) else header.trace_arithmetic,
        normalized=True if is_normalized else header.normalized,
        input_impedance_ohm=float(ohms[1]) if ohms else header.input_impedance_ohm,
        ranges=tuple(ranges),
    )


def _bandwidth(heading: str) -> float | None:
    found = _BANDWIDTH.search(heading)
    amount = read_amount([found[1]]) if found else None
    return bandwidth_in_khz(amount) if amount else None


def _polarization(column: Column, levels: list[Column]) -> str | None:
    """A lone H or V could be a field or a unit, so it counts only where the table has both."""

    def letters(heading: str) -> set[str]:
        return set(re.findall(r"(?<![^\W_])[HV](?![^\W_]|/)", heading))

    own = letters(column.heading)
    if len(own) == 1 and any(letters(other.heading) == {"H", "V"} - own for other in levels):
        return "horizontal" if own == {"H"} else "vertical"
    return polarization_in_heading(column.heading)


def _is_a_field(column: Column) -> bool:
    unit = column.unit or ""
    return names_a_level(unit) and level_unit(unit) in ("dBuV/m", None)


def _is_corrected(grid: Grid, column: Column, levels: list[Column]) -> bool:
    """A worksheet has its raw reading beside the correction too, but says so or has the field strength as well."""
    if _SAYS_CORRECTED.search(column.heading):
        return True
    has_result = any(_is_a_field(other) for other in levels if other != column)
    if has_result or re.search(r"read|raw|uncorr|mess", column.heading, re.IGNORECASE):
        return False
    for other in grid.values:
        if other not in levels and _ADDED_CORRECTION.search(other.heading):
            cells = grid.block.column(other.position)
            try:
                if cells.only(np.flatnonzero(cells.filled)).parse(small=True).numbers.any():
                    return True
            except BadNumber:
                return True
    return False
