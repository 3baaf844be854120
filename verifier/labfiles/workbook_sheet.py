"""One sheet of a workbook, and which of them is meant."""

import re
from collections.abc import Sequence
from functools import partial
from itertools import repeat
from operator import itemgetter

import numpy as np

from verifier.basics.errors import InputError, refuse
from verifier.basics.message_text import listing, quoted
from verifier.labfiles.cells import DASHES, Cells, NumberCells, TextCells
from verifier.labfiles.model import Ints
from verifier.labfiles.numbers import is_number
from verifier.labfiles.sheet import STARTS_WITH_NUMBER, Sheet
from verifier.labfiles.workbooks.book import Value, Workbook
from verifier.labfiles.workbooks.survey import RECALCULATE, UNCALCULATED

_NUMBER_TYPES = frozenset({int, float})
_TITLE_OF_SETTINGS = re.compile(r"setting|set-?up|param|info|config|header|einstell", re.IGNORECASE)


class WorkbookSheet(Sheet):
    delimiter = "\t"

    def __init__(self, book: Workbook, title: str) -> None:
        self.name, self.title = book.name, title
        self._is_uncalculated = book.has_uncalculated_formulas(title)
        self._rows = book.rows(title)
        first_cells = map(itemgetter(0), self._rows)
        is_numeric = np.fromiter(map(_NUMBER_TYPES.__contains__, map(type, first_cells)), bool, len(self._rows))
        holds_something = np.ones(len(self._rows), dtype=bool)
        undecided = np.flatnonzero(~is_numeric)
        others = list(map(self._rows.__getitem__, undecided.tolist()))
        holds_something[undecided] = list(map(_holds_something, others))
        is_numeric[undecided] = [bool(row[0] and STARTS_WITH_NUMBER.match(str(row[0]))) for row in others]
        kept = np.flatnonzero(holds_something)
        self.starts_with_number = is_numeric[kept]
        self.line_numbers = kept + 1

    def line(self, row: int) -> str:
        return self.delimiter.join(self.cells(row))

    def cells(self, row: int) -> list[str]:
        return list(map(_text, self._rows[self.line_numbers[row] - 1]))

    def columns(self, rows: Ints) -> list[Cells]:
        chosen = list(map(self._rows.__getitem__, (self.line_numbers[rows] - 1).tolist()))
        width = len(chosen[0]) if chosen else 0
        return [_cells(list(map(itemgetter(index), chosen))) for index in range(width)]

    def holds_numbers(self) -> bool:
        """Formulas count, or another sheet would be taken in the place of one that waits to be calculated."""
        return any(
            sum(is_number(cell) or cell.startswith(UNCALCULATED) for cell in self.cells(row)) > 1
            for row in range(len(self))
        )

    def fault(self, message: str, row: int | np.integer | None = None) -> InputError:
        remedy = f" {RECALCULATE}" if self._is_uncalculated else ""
        return super().fault(f"Sheet {quoted(self.title)}: {message}{remedy}", row)


def _holds_something(row: list[Value]) -> bool:
    return any(cell.strip() if isinstance(cell, str) else True for cell in row)


def _text(cell: Value) -> str:
    if not isinstance(cell, float):
        return " ".join(str(cell).replace('"', "'").split())
    text = repr(cell).removesuffix(".0")
    # In this form nobody can take the point for a thousands separator.
    return f"{text}e0" if "e" not in text and len(text.partition(".")[2]) == 3 else text


def _text_cells(values: Sequence[Value]) -> Cells:
    return TextCells(list(map(_text, values)))


def _cells(values: list[Value]) -> Cells:
    types = set(map(type, values))
    as_text = partial(_text_cells, values)
    if types == {str}:
        texts = {value: _text(value) for value in set(values)}
        return TextCells(list(map(texts.__getitem__, values)))
    if not types <= _NUMBER_TYPES | {str}:
        return as_text()
    dashed = None
    if str in types:
        words = {value for value in set(values) if isinstance(value, str)}
        if not {word.strip() for word in words} <= DASHES | {""}:
            return as_text()
        dashes = {word for word in words if word.strip()}
        dashed = np.fromiter(map(dashes.__contains__, values), bool, len(values))
        gaps: dict[Value, Value] = dict(zip(words, repeat(np.nan)))
        values = list(map(gaps.get, values, values))
    numbers = np.fromiter(values, float, len(values))
    return as_text() if np.isinf(numbers).any() else NumberCells(numbers, "", as_text, dashed)


def choose_sheet(book: Workbook, wanted: str | None) -> Sheet:
    sheet = _only_sheet_with_numbers(book) if wanted is None else _sheet_named(book, wanted)
    if not len(sheet):
        raise sheet.fault("The sheet is empty.")
    return sheet


def _sheet_named(book: Workbook, wanted: str) -> Sheet:
    """The other sheets may be as many long scans, so only those are opened whose names promise settings."""
    sheet = WorkbookSheet(book, _title_named(book, wanted))
    titles = [title for title in book.visible_titles if title != sheet.title and _TITLE_OF_SETTINGS.search(title)]
    sheet.companions = tuple(WorkbookSheet(book, title) for title in titles)
    return sheet


def _title_named(book: Workbook, wanted: str) -> str:
    titles = book.visible_titles + book.hidden_titles
    if wanted in titles:
        return wanted
    alike = [title for title in titles if title.strip().casefold() == wanted.strip().casefold()]
    if len(alike) != 1:
        raise refuse(book.name, f"No sheet is named {quoted(wanted)}. The workbook has {_listed(titles)}.")
    return alike[0]


def _only_sheet_with_numbers(book: Workbook) -> Sheet:
    found: dict[str, Sheet] = {}
    others = []
    for title in book.visible_titles:
        sheet = WorkbookSheet(book, title)
        if sheet.holds_numbers():
            found[title] = sheet
        else:
            others.append(sheet)
    if len(found) > 1:
        raise refuse(book.name, f"The sheets {_listed(list(found))} all hold numbers. Name one with 'sheet' (--sheet).")
    if found:
        [only] = found.values()
        only.companions = tuple(others)
        return only
    if book.hidden_titles:
        hidden = _listed(book.hidden_titles)
        raise refuse(book.name, f"No visible sheet holds a table. To take the hidden {hidden}, say so with 'sheet'.")
    if not book.visible_titles:
        raise refuse(book.name, "The workbook has no worksheet.")
    return WorkbookSheet(book, book.visible_titles[0])


def _listed(titles: list[str]) -> str:
    return listing(map(quoted, titles), most=12)
