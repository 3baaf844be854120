"""The settings that a result table gives for each row, in columns such as height, polarization and bandwidth."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from verifier.basics.message_text import quoted
from verifier.basics.spelling import level_unit
from verifier.labfiles.cells import NumberCells
from verifier.labfiles.grid import Column, Grid
from verifier.labfiles.header import POLARIZATIONS, Header, HeaderRange
from verifier.labfiles.header_reading import bandwidth_in_khz, distance_in_metres, height_in_metres
from verifier.labfiles.model import Floats, Ints
from verifier.labfiles.ranges import summed_up
from verifier.labfiles.settings import HERTZ_PER, METRES_PER, SECONDS_PER, Amount, read_amount
from verifier.labfiles.words import OVERLOAD_IN_TEXT, detector_named, key_of, polarization_named, trace_mode_named

_UNITS = "|".join([*HERTZ_PER, *SECONDS_PER, *METRES_PER])
_UNIT_IN_HEADING = re.compile(rf"(?<![^\W_])(?<!\d )({_UNITS})(?![^\W_])", re.IGNORECASE)
_HEADINGS = {
    "detector": r"(?<![a-z])det(e[ck]tor)?(?![a-z])",
    "polarization": r"(?<![a-z])pol(ari[a-z]*)?(?![a-z])|\bh ?/ ?v\b",
    "antenna_height_m": r"^(?!.*(eut|dut|table)).*(height|h(ö|oe)he|hauteur|mast|\bht\b)",
    "antenna_distance_m": r"^(?!.*limit).*(\bdist(ance)?\b|entfernung|abstand)",
    "video_bandwidth_khz": r"vbw|video",
    "bandwidth_khz": r"^(?!.*(type|video|filter)).*(bandw|bandbr|rbw|(?<![a-z])(if|res)?bw(?![a-z]))",
    "dwell_ms": r"dwell|meas(\.|ure(ment)?|uring)? ?time|messzeit",
    "step_khz": r"(?<![a-z])step",
}
# A column under any other heading is known by its words, if all of them are of one kind.
_WORDS = {"detector": detector_named, "polarization": polarization_named}
# Stored records count a trace for each detector in a column with such a heading, and in no other.
_PARTS_THE_ROWS = re.compile(r"det(e[ck]tor|\.|$)", re.IGNORECASE)
_MOST_WORDS = 12
_OF_SOMETHING_ELSE = re.compile(r"lim|grenz|unit|einheit|side|seite", re.IGNORECASE)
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
        self._is_parted = False
        self._has_level = grid.block.column(level.position).filled
        self._words = {column.position: self._distinct_texts(column.position) for column in self._columns}
        for key, pattern in _HEADINGS.items():
            found = [column for column in self._columns if re.search(pattern, column.heading, re.IGNORECASE)]
            found = found or [column for column in self._columns if self._holds_only(key, column)]
            # Each detector may have a height of its own, behind its level.
            behind = [column for column in found if column.position > level.position]
            if found:
                column = (behind or found)[0]
                self.settings[key] = self._read(key, column)
                self._is_parted |= key == "detector" and bool(_PARTS_THE_ROWS.match(column.heading))

    def parts_by_detector(self, rows: Ints) -> dict[str | None, Ints]:
        """Where a column names each row's detector, the rows of each are a trace of their own."""
        if not self._is_parted:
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
                if self._is_overruled(titled.get("detector")):
                    titled.pop("detector", None)
                if any(titled[key] != stated[key] for key in titled):
                    ranges.append(ranges[-1]._replace(**titled))
        ranges.sort(key=lambda part: part.from_mhz)
        header = header._replace(
            trace_mode=self._hiding_trace_mode() or header.trace_mode,
            overload=True if self._is_overloaded(rows) else header.overload,
            unread=header.unread or self._unread or self._without_detector(),
        )
        return summed_up(header, ranges)

    def level_units(self) -> set[str]:
        """Those in a column of units that does not stand right behind the levels."""
        found = [column for column in self._columns if re.match("unit|einheit", column.heading, re.IGNORECASE)]
        return {text for column in found for text in self._words[column.position] if level_unit(text)}

    def _distinct_texts(self, position: int) -> set[str]:
        cells = self._grid.block.column(position)
        return set() if isinstance(cells, NumberCells) else set(cells.texts) - {""}

    def _holds_only(self, key: str, column: Column) -> bool:
        words = self._words[column.position]
        if key not in _WORDS or not 0 < len(words) <= _MOST_WORDS or _OF_SOMETHING_ELSE.search(column.heading):
            return False
        # These two are ordinary words too.
        return all(_WORDS[key](word) and key_of(word) not in ("normal", "pos") for word in words)

    def _is_overruled(self, titled_detector: str | None) -> bool:
        """A list of peaks may have been measured again with other detectors, and a title may name one of several."""
        return titled_detector in (None, "peak", "other") or titled_detector in self.settings["detector"].values

    def _without_detector(self) -> str | None:
        """Such a row is in the trace of no detector, and so would not be judged."""
        if not self._is_parted or len(self.settings["detector"].values) < 2:
            return None
        values, codes = self.settings["detector"]
        if None not in values:
            return None
        rows = np.flatnonzero((codes == values.index(None)) & self._has_level)
        if not rows.size:
            return None
        return (
            f"a level without a detector in line {self._grid.block.sheet.line_numbers[self._grid.block.rows[rows[0]]]}"
        )

    def _hiding_trace_mode(self) -> str | None:
        found = [column for column in self._columns if re.fullmatch("trace ?(mode|type)", column.heading.lower())]
        modes = {trace_mode_named(text) for column in found for text in self._words[column.position]}
        return next((mode for mode in ("min_hold", "averaged") if mode in modes), None)

    def _is_overloaded(self, rows: Ints) -> bool:
        block = self._grid.block
        for column in self._columns:
            if OVERLOAD_IN_TEXT.search(column.heading):
                flags = set(block.column(column.position).only(rows).texts)
                if any(key_of(text) not in _NOTHING_AMISS or "*" in text for text in flags):
                    return True
        headed = {column.position for column in (*self._grid.frequencies, *self._grid.values, *self._grid.others)}
        unheaded = {position: self._distinct_texts(position) for position in set(range(len(block.columns))) - headed}
        return any(
            OVERLOAD_IN_TEXT.search("\n".join(block.column(position).only(rows).texts))
            for position, words in (self._words | unheaded).items()
            if OVERLOAD_IN_TEXT.search("\n".join(words))
        )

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
        implied = "Hz" if self._bare_hertz and key.endswith("khz") else ""
        amount = read_amount([text, [implied, *_UNIT_IN_HEADING.findall(column.heading)][-1]])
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
        if key == "antenna_distance_m":
            return distance_in_metres
        if key == "dwell_ms":
            return lambda amount: amount.number * SECONDS_PER[amount.unit] * 1e3 if amount.unit in SECONDS_PER else None
        return lambda amount: bandwidth_in_khz(amount, self._bare_hertz)
