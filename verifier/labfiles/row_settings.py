"""The settings that a result table gives for each row, in columns such as height, polarization and bandwidth."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from verifier.basics.message_text import quoted
from verifier.labfiles.cells import NumberCells
from verifier.labfiles.grid import Column, Grid
from verifier.labfiles.header import POLARIZATIONS, Header, HeaderRange
from verifier.labfiles.header_reading import OVERLOAD_IN_TEXT, bandwidth_in_khz, height_in_metres
from verifier.labfiles.model import Floats, Ints
from verifier.labfiles.ranges import summed_up
from verifier.labfiles.settings import HERTZ_PER, METRES_PER, SECONDS_PER, Amount, read_amount
from verifier.labfiles.words import detector_named, key_of, polarization_named

_UNITS = "|".join([*HERTZ_PER, *SECONDS_PER, *METRES_PER])
_UNIT_IN_HEADING = re.compile(rf"(?<![^\W_])(?<!\d )({_UNITS})(?![^\W_])", re.IGNORECASE)
_HEADINGS = {
    "detector": r"^det(e[ck]tor|\.|$)",
    "polarization": r"(?<![a-z])pol(ari[a-z]*)?(?![a-z])|^h ?/ ?v$",
    "antenna_height_m": r"^(?!.*(eut|dut|table)).*(height|h(ö|oe)he|hauteur|mast)",
    "video_bandwidth_khz": r"vbw|video",
    "bandwidth_khz": r"^(?!.*(type|video|filter)).*(bandw|bandbr|rbw|(?<![a-z])(if|res)?bw(?![a-z]))",
    "dwell_ms": r"dwell|meas(\.|ure(ment)?|uring)? ?time|messzeit",
    "step_khz": r"(?<![a-z])step",
}
_NOTHING_AMISS = ("", "0", "no", "false", "off", "ok", "none")


class Setting(NamedTuple):
    """The distinct values of a column, and which of them each row has."""

    values: list[Any]
    codes: Ints


class RowSettings:
    """Those that hold for the levels in one column."""

    def __init__(self, grid: Grid, level: Column, all_levels: list[Column], bare_hertz: bool) -> None:
        self._grid, self._bare_hertz = grid, bare_hertz
        self._unread: str | None = None
        own_table = grid.frequency_of(level)
        columns = [column for column in sorted([*grid.values, *grid.others]) if column not in all_levels]
        other_tables = set(map(grid.frequency_of, all_levels)) - {own_table}
        self._columns = [column for column in columns if grid.frequency_of(column) not in other_tables]
        self.settings: dict[str, Setting] = {}
        for key, pattern in _HEADINGS.items():
            found = [column for column in self._columns if re.search(pattern, column.heading, re.IGNORECASE)]
            # Each detector may have a height of its own, behind its level.
            behind = [column for column in found if column.position > level.position]
            if found:
                self.settings[key] = self._read(key, (behind or found)[0])

    def parts_by_detector(self, rows: Ints) -> dict[str | None, Ints]:
        """Where a column names each row's detector, the rows of each are a trace of their own."""
        if "detector" not in self.settings:
            return {None: rows}
        values, codes = self.settings["detector"]
        return {values[code]: rows[codes[rows] == code] for code in dict.fromkeys(codes[rows].tolist())}

    def polarizations(self, rows: Ints) -> NDArray[np.str_] | None:
        """Only where the table has both."""
        setting = self.settings.get("polarization")
        if setting is None or not set(setting.values) >= set(POLARIZATIONS):
            return None
        return np.array([value or "" for value in setting.values])[setting.codes[rows]]

    def applied_to(self, header: Header, rows: Ints, frequency_mhz: Floats) -> Header:
        """The header with one range for the rows of each set of settings."""
        groups = np.zeros(len(rows), dtype=int)
        for setting in self.settings.values():
            if len(setting.values) > 1:
                groups = np.unique(groups * len(setting.values) + setting.codes[rows], return_inverse=True)[1]
        order = np.argsort(groups, kind="stable")
        ranges: list[HeaderRange] = []
        for members in np.split(order, np.flatnonzero(np.diff(groups[order])) + 1):
            row, held = rows[members[0]], frequency_mhz[members]
            stated = {key: setting.values[setting.codes[row]] for key, setting in self.settings.items()}
            stated = {key: value for key, value in stated.items() if value is not None}
            for above in header.ranges:
                part = above._replace(from_mhz=float(held.min()), to_mhz=float(held.max()))
                ranges.append(part._replace(**stated))
                # What the title says is not dropped because the rows say otherwise.
                titled = {key: getattr(above, key) for key in stated if getattr(above, key) is not None}
                if any(titled[key] != stated[key] for key in titled.keys() - {"detector"}):
                    ranges.append(ranges[-1]._replace(**titled))
        ranges.sort(key=lambda part: part.from_mhz)
        overload = header.overload or self._is_overloaded(rows) or header.overload
        return summed_up(header._replace(overload=overload, unread=header.unread or self._unread), ranges)

    def _is_overloaded(self, rows: Ints) -> bool:
        for column in self._columns:
            cells = self._grid.block.column(column.position)
            is_a_flag = OVERLOAD_IN_TEXT.search(column.heading)
            if is_a_flag or not isinstance(cells, NumberCells):
                texts = set(cells.only(rows).texts)
                if is_a_flag and any(key_of(text) not in _NOTHING_AMISS or "*" in text for text in texts):
                    return True
                if OVERLOAD_IN_TEXT.search("\n".join(texts)):
                    return True
        return False

    def _read(self, key: str, column: Column) -> Setting:
        cells = self._grid.block.column(column.position)
        if isinstance(cells, NumberCells):
            numbers, codes = np.unique(cells.values, return_inverse=True)
            texts = ["" if np.isnan(number) else f"{number:.15g}" for number in numbers]
        else:
            texts = list(dict.fromkeys(cells.texts))
            code_of = {text: code for code, text in enumerate(texts)}
            codes = np.fromiter(map(code_of.__getitem__, cells.texts), int, len(cells.texts))
        meanings = [self._meaning(key, column, text) if text else None for text in texts]
        # "H" and "hor." are one value.
        distinct = {meaning: code for code, meaning in enumerate(dict.fromkeys(meanings))}
        return Setting(list(distinct), np.array([distinct[meaning] for meaning in meanings])[codes])

    def _meaning(self, key: str, column: Column, text: str) -> str | float | None:
        if key == "detector":
            return detector_named(text) or "other"
        amount = read_amount([text, "".join(_UNIT_IN_HEADING.findall(column.heading)[-1:])])
        if key == "polarization":
            meaning: str | float | None = polarization_named(text)
        elif amount is not None and amount.number <= 0:
            return None
        else:
            meaning = amount and self._converter(key)(amount)
        if meaning is None and key in ("polarization", "bandwidth_khz", "antenna_height_m"):
            self._unread = f"{quoted(text)} in {column.shown}"
        return meaning

    def _converter(self, key: str) -> Callable[[Amount], float | None]:
        if key == "antenna_height_m":
            return height_in_metres
        if key == "dwell_ms":
            return lambda amount: amount.number * SECONDS_PER[amount.unit] * 1e3 if amount.unit in SECONDS_PER else None
        return lambda amount: bandwidth_in_khz(amount, self._bare_hertz)
