"""The settings that people and scripts write above and below a plain table."""

import re
from collections.abc import Iterator

from verifier.labfiles.grid import Grid
from verifier.labfiles.headings import names_frequency
from verifier.labfiles.settings import PAIR, Settings, read_amount
from verifier.labfiles.sheet import HEAD_ROWS, SPACES, Sheet

_KEY_AND_AMOUNT = re.compile(r"(\D+?)\s+([-+−]?\d.*)")


def settings_around(grid: Grid, bare_hertz: bool) -> Settings:
    sheet = grid.block.sheet
    below = range(int(grid.block.rows[-1]) + 1, len(sheet))
    # Above headings that are only units, a setting such as "Overload, yes" looks like a row of names.
    upper_headings = range(grid.preamble_end, int(grid.block.rows[0]) - 1)
    among_headings = [row for row in upper_headings if not any(map(names_frequency, sheet.cells(row)))]
    rows = [*range(grid.preamble_end)[-HEAD_ROWS:], *among_headings, *below[:HEAD_ROWS]]
    return settings_in_rows(sheet, rows, bare_hertz=bare_hertz)


def settings_in_rows(sheet: Sheet, rows: list[int], *, bare_hertz: bool) -> Settings:
    return Settings((setting for row in rows for setting in _settings_in(sheet, row)), bare_hertz=bare_hertz)


def _settings_in(sheet: Sheet, row: int) -> Iterator[list[str]]:
    """A row may hold several, each in one cell or in two or three."""
    line = sheet.line(row).lstrip("#!% ")
    cells = list(filter(None, sheet.cells(row)))
    if sheet.delimiter == SPACES:
        has_value = PAIR.fullmatch(line) or _KEY_AND_AMOUNT.fullmatch(line)
        cells = re.split(r"[;,]\s+", line) if has_value else line.split()
    for index, cell in enumerate(cells):
        following = cells[index + 1 : index + 3]
        in_one_cell = PAIR.fullmatch(cell) or _KEY_AND_AMOUNT.fullmatch(cell)
        if in_one_cell and not read_amount(following):
            yield [in_one_cell[1], in_one_cell[2], *following[:1]]
        elif index == 0 or cell.endswith(":") or read_amount(following):
            yield [cell, *following]
