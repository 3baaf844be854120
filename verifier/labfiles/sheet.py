"""Any lab file as rows of cells, whatever its encoding, delimiter and line ends."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from verifier.basics.errors import InputError, refuse
from verifier.basics.files import decode
from verifier.basics.input_limits import MAX_COLUMNS, MAX_POINTS
from verifier.labfiles.numbers import is_number

SPACES = " "
_DELIMITERS = ("\t", ";", "|", SPACES, ",")
_BUS_PREFIX = re.compile(r"#([1-9])(\d+)")
_STARTS_WITH_NUMBER = re.compile(r'[\s"]*[-+−.]?\d').match
_LONGEST_LINE = 100_000
# An instrument's header is never longer, so a layout need not look further.
_HEAD_ROWS = 600


@dataclass
class Sheet:
    name: str
    # Rows that hold something, and their line numbers in the file.
    lines: list[str]
    numbers: list[int]
    delimiter: str

    def __len__(self) -> int:
        return len(self.lines)

    def cells(self, row: int) -> list[str]:
        return split(self.lines[row], self.delimiter)

    @cached_property
    def head(self) -> list[list[str]]:
        return [self.cells(row) for row in range(min(len(self), _HEAD_ROWS))]

    def find(self, pattern: str, rows: range | None = None) -> Iterator[int]:
        """The rows whose first cell is wholly this, in any case. Without `rows`, those of the head."""
        wanted = re.compile(pattern, re.IGNORECASE)
        for row in range(len(self.head)) if rows is None else rows:
            if not self.lines[row][0].isdigit() and wanted.fullmatch(self.cells(row)[0]):
                yield row

    def first(self, pattern: str, rows: range | None = None) -> int | None:
        return next(self.find(pattern, rows), None)

    def columns(self, rows: Sequence[int]) -> list[list[str]]:
        lines = [self.lines[row] for row in rows]
        joined, widths = self.delimiter.join(lines), {line.count(self.delimiter) + 1 for line in lines}
        if len(widths) == 1 and self.delimiter != SPACES and '"' not in joined:
            # An instrument's rows are all alike, and one split of all is far faster than one a row.
            cells, width = list(map(str.strip, joined.split(self.delimiter))), widths.pop()
            return [cells[index::width] for index in range(width)]
        return list(map(list, zip_longest(*map(self.cells, rows), fillvalue="")))

    def numbers_from(self, start: int) -> range:
        """The rows from `start` on that begin with a number."""
        end = start
        while end < len(self.lines) and _STARTS_WITH_NUMBER(self.lines[end]):
            end += 1
        return range(start, end)

    def fault(self, message: str, row: int | None = None) -> InputError:
        return refuse(self.name, message, None if row is None else self.numbers[min(row, len(self) - 1)])


def split(line: str, delimiter: str) -> list[str]:
    if delimiter == SPACES:
        return line.split()
    cells = (
        next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) if '"' in line else line.split(delimiter)
    )
    return [cell.strip() for cell in cells]


def read_sheet(content: bytes, name: str) -> Sheet:
    if content.startswith(b"PK\x03\x04"):
        from verifier.labfiles.workbook import workbook_lines

        return _sheet(name, workbook_lines(content, name), "\t")
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refuse(name, "This is an old or encrypted Excel file. Save it as XLSX or CSV.")
    text = decode(content, name).replace("\0", "").rstrip("\x1a")
    if len(re.findall(r"[\x01-\x08\x0e-\x1f]", text[:2000])) > 10:
        raise refuse(name, "This is a binary file. Export the data as ASCII or CSV.")
    if (prefix := _BUS_PREFIX.match(text)) and len(prefix[2]) >= int(prefix[1]):
        text = text[2 + int(prefix[1]) :]
    text = re.sub(r"\r{1,2}\n|\r", "\n", text)
    if text.count("\n") > MAX_POINTS + _HEAD_ROWS:
        raise refuse(name, f"The file has more than the limit of {MAX_POINTS:,} points.")
    lines = text.split("\n")
    stated = re.fullmatch(r'"?sep=(.)"?[;,\t ]*', lines[0], re.IGNORECASE)
    return _sheet(name, ["", *lines[1:]] if stated else lines, stated[1] if stated else None)


def _sheet(name: str, lines: list[str], delimiter: str | None) -> Sheet:
    numbers = [number for number, line in enumerate(lines, 1) if line.strip(' \t,;"\xa0')]
    kept = [lines[number - 1] for number in numbers]
    if not kept:
        raise refuse(name, "The file is empty.")
    if len(longest := max(kept, key=len)) > _LONGEST_LINE:
        raise refuse(
            name, f"The line is longer than the limit of {_LONGEST_LINE:,} characters.", lines.index(longest) + 1
        )
    sheet = Sheet(name, kept, numbers, _delimiter(kept, delimiter))
    widest = max(
        (line for line in kept if len(line) > MAX_COLUMNS), key=lambda line: line.count(sheet.delimiter), default=""
    )
    if len(split(widest, sheet.delimiter)) > MAX_COLUMNS:
        raise sheet.fault(f"The row has more than the limit of {MAX_COLUMNS:,} columns.", kept.index(widest))
    return sheet


def _delimiter(lines: list[str], stated: str | None) -> str:
    """The one that gives most rows two numbers. A comma comes last, since it may be a decimal comma."""
    sample = [line[:500] for line in lines[:: len(lines) // 300 + 1]]

    def score(delimiter: str) -> tuple[int, bool, int]:
        rows = (split(line, delimiter) for line in sample)
        numeric = sum(sum(map(is_number, cells)) > 1 and (delimiter != SPACES or _are_apart(cells)) for cells in rows)
        return (
            numeric,
            delimiter == stated,
            0 if numeric or delimiter == SPACES else sum(delimiter in line for line in sample),
        )

    return max(_DELIMITERS, key=score)


def _are_apart(cells: list[str]) -> bool:
    """Spaces do not part the cells of '30, 12' or of '30 000 000,12'."""
    return not any(cell.endswith(",") or re.match(r"00\d", cell) for cell in cells)
