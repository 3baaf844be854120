"""The errors that users see. Each names file, place and cause."""

from collections.abc import Iterable
from typing import NamedTuple


class VerifierError(Exception):
    """Bad input, bad rules or bad usage. The text is meant for the user as it stands."""


class Fault(NamedTuple):
    """One thing wrong with an input file."""

    file: str
    message: str
    line: int | None = None
    pointer: str | None = None
    # In a workbook, this says more than the pointer.
    cell: str | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (place, self.cell or self.pointer, self.message) if part)


class InputError(VerifierError):
    """A record, lab file or review file that cannot be used."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class RulesError(VerifierError):
    """A rule pack that is wrong, or that broke while it ran."""


def refuse(file: str, message: str, line: int | None = None) -> InputError:
    return InputError([Fault(file, message, line)])


def unexpected(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return "There is not enough memory for this."
    return f"j551-verify failed in a way that it should not ({error!r}). Please report it with the input."
