"""One column of a table: as numbers where a reader could convert it whole, and otherwise as text."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from verifier.labfiles.model import Bools, Floats, Ints
from verifier.labfiles.numbers import Parsed, is_number, parse_column

# What people and instruments put where nothing was measured.
DASHES = frozenset({"-", "--", "---", "----", "- - -", "–", "—"})
_SAMPLED_CELLS = 200


class Cells(ABC):
    # A dash counts as empty.
    texts: list[str]
    filled: Bools
    dashed: Bools

    @abstractmethod
    def only(self, which: Ints) -> "Cells": ...

    @abstractmethod
    def is_mostly_numbers(self) -> bool: ...

    def parse(self, file_mark: str = "", *, small: bool = False) -> Parsed:
        """Raises BadNumber. The arguments are those of `parse_column`."""
        return parse_column(self.texts, file_mark, small=small)


class TextCells(Cells):
    def __init__(self, texts: Sequence[str]) -> None:
        self._typed = texts
        self.texts = list(texts)
        self.dashed = np.zeros(len(texts), dtype=bool)
        if not DASHES.isdisjoint(texts):
            self.dashed = np.fromiter(map(DASHES.__contains__, texts), bool, len(texts))
            self.texts = ["" if text in DASHES else text for text in texts]
        self.filled = np.fromiter(map(bool, self.texts), bool, len(texts))

    def only(self, which: Ints) -> Cells:
        return TextCells(list(map(self._typed.__getitem__, which.tolist())))

    def is_mostly_numbers(self) -> bool:
        filled = list(filter(None, self.texts))
        sample = filled[:: len(filled) // _SAMPLED_CELLS + 1]
        return 2 * sum(map(is_number, sample)) >= len(sample) > 0


class NumberCells(Cells):
    """`values` has NaN for an empty cell. `mark` is what was taken as the decimal mark, if they were read from text."""

    def __init__(self, values: Floats, mark: str, as_text: Callable[[], Cells], dashed: Bools | None = None) -> None:
        self.values, self._mark, self._as_text = values, mark, as_text
        self.filled = ~np.isnan(values)
        self.dashed = np.zeros(len(values), dtype=bool) if dashed is None else dashed

    @cached_property
    def texts(self) -> list[str]:  # type: ignore[override]
        return self._as_text().texts

    def only(self, which: Ints) -> Cells:
        return NumberCells(self.values[which], self._mark, lambda: self._as_text().only(which), self.dashed[which])

    def is_mostly_numbers(self) -> bool:
        return bool(self.filled.any())

    def parse(self, file_mark: str = "", *, small: bool = False) -> Parsed:
        if not self.filled.all():
            return super().parse(file_mark, small=small)
        if not self._mark or self._mark == file_mark or self.values.min(initial=np.inf) >= 1000:
            return Parsed(self.values, [], "")
        if small and (self.values != np.trunc(self.values)).any():
            return Parsed(self.values, [], self._mark)
        # Only the text shows whether this column has the mark at all, and whether it may group thousands.
        return super().parse(file_mark, small=small)
