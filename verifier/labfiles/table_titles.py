"""The settings that people and scripts write above, below and beside a plain table."""

import re
from collections.abc import Iterator
from itertools import takewhile

import numpy as np

from verifier.labfiles.grid import Grid
from verifier.labfiles.headings import names_frequency
from verifier.labfiles.settings import PAIR, Settings, read_amount
from verifier.labfiles.sheet import HEAD_ROWS, SPACES, Sheet
from verifier.labfiles.typed_names import typed_name
from verifier.labfiles.words import OVERLOAD_IN_TEXT, detector_named, polarization_named

_KEY_AND_AMOUNT = re.compile(r"(\D+?)\s+([-+−]?\d.*)")
# What parts the settings in one cell: punctuation, a wide gap, or the next name with a colon behind a value.
_GAP = re.compile(r"(?<![:=\s])(?:\s*[;|]\s*|,\s+| / (?=[\w. ]+[:=])|\s{2,})")
_NEXT_PAIR = re.compile(
    r"([:=]\s*[^\s:=]+(?: (?:[kMG]?Hz|dB\S*|[cm]?m|[mu]?s|[Pp]eak|[Hh]old)\b)?)\s+(?=[^\W\d][\w. ]{0,30}[:=])"
)
_UNIT = re.compile(r"[kmg]?hz|db.*|[cm]?m|[muµμ]?s(ec)?|min|ohms?|Ω|%", re.IGNORECASE)
_DETECTOR_BEHIND = re.compile(r"\b((?:\w{1,8}[ -])?[\w+-]{1,12})[ -]dete[ck]t(?:or|ion)\W*$", re.IGNORECASE)
_POLARIZATION = re.compile(r"\b(horizontal|verti[ck]al)\b", re.IGNORECASE)
# An instrument's screen has two directions too, and a limit line may be named for one or for a detector.
_OF_THE_SCREEN = re.compile(r"scal|ax[ie]s|div|pos|offset|unit|range|resol|ref|limit|factor|plane|grid", re.IGNORECASE)
_NO_OVERLOAD = re.compile(r"\b(no|not|none|without|off|ok|0|false)\b|check|detection|protect|free|test", re.IGNORECASE)
_SWITCH = re.compile(r"(.+) (on|off|yes|no|true|false)|(transducer) (.+)", re.IGNORECASE)
_MOST_WORDS_IN_A_NAME = 4
_LONGEST_TITLE = 1000
_MOST_ROWS_BESIDE = 100


def settings_around(grid: Grid, bare_hertz: bool) -> Settings:
    sheet = grid.block.sheet
    below = range(int(grid.block.rows[-1]) + 1, len(sheet))
    # Above headings that are only units, a setting such as "Overload, yes" looks like a row of names.
    upper_headings = range(grid.preamble_end, int(grid.block.rows[0]) - 1)
    among_headings = [row for row in upper_headings if not any(map(names_frequency, sheet.cells(row)))]
    rows = [*range(grid.preamble_end)[-HEAD_ROWS:], *among_headings, *below[:HEAD_ROWS]]
    own = _settings_of([*(_texts(sheet, row) for row in rows), *_beside(grid)], bare_hertz)
    elsewhere = [_texts(other, row) for other in sheet.companions for row in range(len(other))[:HEAD_ROWS]]
    return _settings_of(elsewhere, bare_hertz).overridden(own) if elsewhere else own


def _beside(grid: Grid) -> Iterator[list[str]]:
    """The cells behind the table's last heading, or behind an empty column that follows its numbers."""
    block = grid.block
    headed = {column.position for column in (*grid.frequencies, *grid.values, *grid.others)}
    start = grid.frequencies[-1].position + 1
    while start in headed or (start < max(headed) and block.column(start).filled.any()):
        start += 1
    for row in range(grid.preamble_end, int(block.rows[0])):
        cells = block.sheet.cells(row)[start:]
        # Without a value they are the headings of further columns.
        if any(re.search(r"^-?\d|[:=]", cell) or detector_named(cell) for cell in cells):
            yield cells
    filled = [cells.filled for cells in block.columns[start:]]
    if filled:
        for row in block.rows[np.logical_or.reduce(filled)][:_MOST_ROWS_BESIDE].tolist():
            yield block.sheet.cells(row)[start:]


def _texts(sheet: Sheet, row: int) -> list[str]:
    return [sheet.line(row)] if sheet.delimiter == SPACES else sheet.cells(row)


def settings_in_rows(sheet: Sheet, rows: list[int], *, bare_hertz: bool) -> Settings:
    return _settings_of([_texts(sheet, row) for row in rows], bare_hertz)


def _settings_of(rows: list[list[str]], bare_hertz: bool) -> Settings:
    stated, in_passing = Settings(bare_hertz=bare_hertz), Settings(bare_hertz=bare_hertz)
    for row in rows:
        cells = _parted(row)
        for setting in _settings_in(cells):
            _add_under_our_name(stated, setting)
        for setting in _said_in_passing(cells):
            in_passing.add(setting)
    return in_passing.overridden(stated)


def _add_under_our_name(settings: Settings, setting: list[str]) -> None:
    key, *values = setting
    name = typed_name(key)
    if name is None:
        settings.add(setting)
        return
    settings.add([name.key, *values[:1], name.unit] if name.unit else [name.key, *values])
    if name.key == "rbw":
        # As in "RBW (3 dB)".
        settings.add(["filter", " ".join([key, *values[:1]])])
    elif name.key == "detector" and len(values) > 1 and detector_named(values[1]):
        settings.add(["detector", values[1]])


def _parted(cells: list[str]) -> list[str]:
    """A cell that holds several settings becomes a cell for each."""
    parted = (_NEXT_PAIR.sub(r"\1;", cell.lstrip("#!% ")[:_LONGEST_TITLE]) for cell in cells)
    return [piece.strip() for cell in parted for piece in _GAP.split(cell) if piece.strip()]


def _settings_in(cells: list[str]) -> Iterator[list[str]]:
    """Each stands in one cell or in two or three."""
    for index, cell in enumerate(cells):
        following = list(takewhile(lambda text: not text.endswith(":"), cells[index + 1 : index + 3]))
        unit = [text for text in following[:1] if _UNIT.fullmatch(text)]
        in_one_cell = None if typed_name(cell) else _key_and_value(cell)
        if in_one_cell and (typed_name(in_one_cell[0]) or not read_amount(following)):
            yield [*in_one_cell, *unit]
        elif index == 0 or cell.endswith(":") or read_amount(following) or (following and typed_name(cell)):
            yield [cell, *following]


def _key_and_value(cell: str) -> list[str] | None:
    pair = PAIR.fullmatch(cell)
    if pair and ("," not in cell or not re.search(r"\d$", pair[1])):
        return [pair[1], pair[2]]
    words = cell.split()
    for length in reversed(range(1, min(len(words), _MOST_WORDS_IN_A_NAME + 1))):
        key, value = " ".join(words[:length]), " ".join(words[length:])
        if typed_name(key) and (read_amount([value]) or detector_named(value) or polarization_named(value)):
            return [key, value]
    pair = _SWITCH.fullmatch(cell) or _KEY_AND_AMOUNT.fullmatch(cell)
    return list(filter(None, pair.groups())) if pair else None


def _said_in_passing(cells: list[str]) -> Iterator[list[str]]:
    """As in the title "Left side, vertical, RMS detector"."""
    line = " ".join(cells)
    if not _OF_THE_SCREEN.search(line):
        yield from (["polarization", word] for word in _POLARIZATION.findall(line))
        for found in filter(None, map(_DETECTOR_BEHIND.search, cells)):
            names = filter(detector_named, [found[1], found[1].split()[-1]])
            yield from [["detector", name] for name in names][:1]
    if OVERLOAD_IN_TEXT.search(line) and not _NO_OVERLOAD.search(line):
        yield ["overload", "yes"]
