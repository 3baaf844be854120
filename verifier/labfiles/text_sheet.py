"""A text file as a sheet, whatever its encoding, delimiter and line ends.

The file stays one piece of bytes. Only the rows that a layout asks for become Python text.
"""

import csv
import re
from functools import cache, partial
from itertools import zip_longest

import numpy as np

from verifier.basics.errors import refuse
from verifier.basics.files import decode
from verifier.basics.input_limits import MAX_COLUMNS, MAX_POINTS
from verifier.labfiles.cells import Cells, NumberCells, TextCells
from verifier.labfiles.model import Ints
from verifier.labfiles.number_block import read_number_block
from verifier.labfiles.numbers import is_number
from verifier.labfiles.sheet import HEAD_ROWS, SPACES, STARTS_WITH_NUMBER, Sheet

_DELIMITERS = ("\t", ";", "|", SPACES, ",")
_BUS_PREFIX = re.compile(rb"#([1-9])(\d+)")
_STATED_DELIMITER = re.compile(rb'"?sep=(.)"?[;,\t ]*(?=[\r\n]|$)', re.IGNORECASE)
_BLANK = ' \t,;"\xa0'
_LONGEST_LINE = 100_000
_USUAL_HEAD_BYTES = 8192


class TextSheet(Sheet):
    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        self._content = _as_utf8(content, name)
        stated = _STATED_DELIMITER.match(self._content)
        if stated:
            self._content = self._content[stated.end() :]
        self._find_lines()
        self._leave_out_blank_lines()
        if not len(self):
            raise refuse(name, "The file is empty.")
        lengths = self._ends - self._starts
        if lengths.max() > _LONGEST_LINE:
            raise self.fault(f"The line is longer than the limit of {_LONGEST_LINE:,} characters.", lengths.argmax())
        self.delimiter = _delimiter([self.line(row)[:500] for row in self.sample()], stated and stated[1].decode())
        for row in np.flatnonzero(lengths >= MAX_COLUMNS).tolist():
            if len(self.cells(row)) > MAX_COLUMNS:
                raise self.fault(f"The row has more than the limit of {MAX_COLUMNS:,} columns.", row)

    def _find_lines(self) -> None:
        if not self._content.endswith(b"\n"):
            self._content += b"\n"
        codes = np.frombuffer(self._content, np.uint8)
        is_wanted = codes == ord("\r")
        returns = np.count_nonzero(is_wanted)
        is_break = np.equal(codes, ord("\n"), out=is_wanted)
        if np.count_nonzero(is_break) > MAX_POINTS + HEAD_ROWS:
            raise refuse(self.name, f"The file has more than the limit of {MAX_POINTS:,} points.")
        breaks = np.flatnonzero(is_break)
        has_return = codes[breaks - 1] == ord("\r")
        if np.count_nonzero(has_return) != returns:
            self._content = re.sub(rb"\r{1,2}\n|\r", b"\n", self._content)
            self._find_lines()
            return
        self._starts = np.concatenate([[0], breaks[:-1] + 1])
        self._ends = breaks - has_return

    def _leave_out_blank_lines(self) -> None:
        first_codes = np.frombuffer(self._content, np.uint8)[self._starts]
        is_numeric = (first_codes >= ord("0")) & (first_codes <= ord("9"))
        holds_something = self._ends > self._starts
        undecided = np.flatnonzero(holds_something & ~is_numeric)
        lines = self._lines(undecided)
        is_numeric[undecided] = list(map(bool, map(STARTS_WITH_NUMBER.match, lines)))
        holds_something[undecided] = [bool(line.strip(_BLANK)) for line in lines]
        kept = np.flatnonzero(holds_something)
        if not holds_something.all():
            self._starts, self._ends, is_numeric = self._starts[kept], self._ends[kept], is_numeric[kept]
        self.starts_with_number = is_numeric
        self.line_numbers = kept + 1

    def line(self, row: int) -> str:
        return self._content[self._starts[row] : self._ends[row]].decode()

    def _lines(self, rows: Ints) -> list[str]:
        spans = map(slice, self._starts[rows].tolist(), self._ends[rows].tolist())
        return list(map(bytes.decode, map(self._content.__getitem__, spans)))

    def cells(self, row: int) -> list[str]:
        return split(self.line(row), self.delimiter)

    def columns(self, rows: Ints) -> list[Cells]:
        as_text = cache(partial(self._text_columns, rows))
        block = None
        if len(rows) and self._are_unbroken(rows):
            span = slice(rows[0], rows[-1] + 1)
            block = read_number_block(self._content, self._starts[span], self._ends[span], self.delimiter)
        if block is None:
            return as_text()

        def text_column(index: int) -> Cells:
            return as_text()[index]

        return [
            NumberCells(values, block.mark, partial(text_column, index)) for index, values in enumerate(block.columns)
        ]

    def _are_unbroken(self, rows: Ints) -> bool:
        lines_spanned = self.line_numbers[rows[-1]] - self.line_numbers[rows[0]] + 1
        return bool(lines_spanned == len(rows) and (rows[1:] > rows[:-1]).all())

    def _text_columns(self, rows: Ints) -> list[Cells]:
        lines = self._lines(rows)
        joined = self.delimiter.join(lines)
        widths = {line.count(self.delimiter) + 1 for line in lines}
        if len(widths) == 1 and self.delimiter != SPACES and '"' not in joined:
            # An instrument's rows are all alike, and one split of all is far faster than one a row.
            cells, width = list(map(str.strip, joined.split(self.delimiter))), widths.pop()
            return [TextCells(cells[index::width]) for index in range(width)]
        table = [split(line, self.delimiter) for line in lines]
        return [TextCells(column) for column in zip_longest(*table, fillvalue="")]


def split(line: str, delimiter: str) -> list[str]:
    if delimiter == SPACES:
        return line.split() or [""]
    if '"' in line:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
    return [cell.strip() for cell in line.split(delimiter)]


def _as_utf8(content: bytes, name: str) -> bytes:
    if b"\0" in content:
        content = decode(content, name).replace("\0", "").encode(errors="replace")
    elif not content.isascii():
        # Only a header has such signs as a rule, and the numbers behind it need no decoding.
        codes = np.frombuffer(content, np.uint8)
        is_plain_behind = codes[_USUAL_HEAD_BYTES:].max(initial=0) <= 127
        end = np.flatnonzero((codes[:_USUAL_HEAD_BYTES] if is_plain_behind else codes) > 127)[-1] + 2
        content = decode(content[:end], name).encode(errors="replace") + memoryview(content)[end:]
    if len(re.findall(rb"[\x01-\x08\x0e-\x1f]", content[:2000])) > 10:
        raise refuse(name, "This is a binary file. Export the data as ASCII or CSV.")
    prefix = _BUS_PREFIX.match(content)
    if prefix and len(prefix[2]) >= int(prefix[1]):
        content = content[2 + int(prefix[1]) :]
    return content.rstrip(b"\x1a")


def _delimiter(sample: list[str], stated: str | None) -> str:
    """The one that gives most rows two numbers. A comma comes last, since it may be a decimal comma."""

    def score(delimiter: str) -> tuple[int, bool, int]:
        # Where a tab parts the cells of a line, spaces must not win by finding numbers in its headings.
        lines = [line for line in sample if delimiter in line and not (delimiter == SPACES and _is_tabbed_text(line))]
        rows = [split(line, delimiter) for line in lines]
        numeric = sum(_holds_numbers(cells, delimiter) for cells in rows)
        return numeric, delimiter == stated, 0 if numeric or delimiter == SPACES else len(rows)

    return max(_DELIMITERS, key=score)


def _is_tabbed_text(line: str) -> bool:
    return "\t" in line and not all(map(is_number, line.split()))


def _holds_numbers(cells: list[str], delimiter: str) -> bool:
    if len(cells) < 2 or sum(map(is_number, cells)) < 2:
        return False
    # Spaces do not part the cells of '30, 12' or of '30 000 000,12'.
    return delimiter != SPACES or not any(cell.endswith(",") or re.match(r"00\d", cell) for cell in cells)
