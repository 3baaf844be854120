"""Any lab file as rows of cells. Rows that hold nothing are left out."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from verifier.basics.errors import InputError, refuse
from verifier.labfiles.cells import Cells
from verifier.labfiles.model import Bools, Ints

SPACES = " "
# An instrument's header is never longer, so a layout need not look further.
HEAD_ROWS = 600
STARTS_WITH_NUMBER = re.compile(r'[\s"]*[-+−.]?\d')
_MANY_SAMPLES, _FEW_SAMPLES = 300, 12


class Sheet(ABC):
    name: str
    delimiter: str
    line_numbers: Ints
    starts_with_number: Bools
    # Only a workbook's sheet has one.
    title: str | None = None
    # Other sheets of its workbook that may state how its levels were measured.
    companions: tuple["Sheet", ...] = ()

    def __len__(self) -> int:
        return len(self.line_numbers)

    @abstractmethod
    def line(self, row: int) -> str: ...

    @abstractmethod
    def cells(self, row: int) -> list[str]: ...

    @abstractmethod
    def columns(self, rows: Ints) -> list[Cells]: ...

    def sample(self) -> list[int]:
        """Rows spread over the file. A few suffice where nearly all rows are numbers."""
        numeric = np.flatnonzero(self.starts_with_number)
        if len(numeric) > max(_MANY_SAMPLES, 0.9 * len(self)):
            return list(map(int, numeric[len(numeric) // (2 * _FEW_SAMPLES) :: len(numeric) // _FEW_SAMPLES]))
        return list(range(0, len(self), len(self) // _MANY_SAMPLES + 1))

    def text_rows(self, rows: range) -> list[int]:
        """Those of the rows that do not start with a number."""
        found = np.flatnonzero(~self.starts_with_number[rows.start : rows.stop]) + rows.start
        return list(map(int, found))

    @cached_property
    def _head_keys(self) -> dict[int, str]:
        return {row: self.cells(row)[0] for row in self.text_rows(range(HEAD_ROWS))}

    def find(self, pattern: str, rows: range | None = None) -> Iterator[int]:
        """The rows whose first cell is wholly this, in any case. Without `rows`, those of the head."""
        wanted = re.compile(pattern, re.IGNORECASE)
        if rows is None:
            return (row for row, key in self._head_keys.items() if wanted.fullmatch(key))
        return (row for row in self.text_rows(rows) if wanted.fullmatch(self.cells(row)[0]))

    def first(self, pattern: str, rows: range | None = None) -> int | None:
        return next(self.find(pattern, rows), None)

    def first_number(self, start: int) -> int:
        """The first row from `start` on that begins with a number, or else the end."""
        rest = self.starts_with_number[start:]
        return start + int(rest.argmax()) if rest.any() else len(self)

    def numbers_from(self, start: int) -> range:
        """The rows from `start` on that begin with a number."""
        rest = self.starts_with_number[start:]
        return range(start, start + (len(rest) if rest.all() else int(rest.argmin())))

    def fault(self, message: str, row: int | np.integer | None = None) -> InputError:
        line = None if row is None else int(self.line_numbers[min(int(row), len(self) - 1)])
        return refuse(self.name, message, line)
