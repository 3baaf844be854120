"""What must be known of a sheet before its values are trusted.

python-calamine gives an error and a formula without a result as an empty cell, which could hide a peak. It also
reserves memory for the whole rectangle around a sheet's cells, and ends the process if there is not enough.
"""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

# What stands in a cell in place of a value that cannot be trusted.
UNCALCULATED = "#UNCALCULATED"
UNCALCULATED_ZERO = "#UNCALCULATED 0"
ERROR = "#ERROR"
RECALCULATE = (
    "The sheet has formulas that were never calculated. Open the workbook in a spreadsheet program, recalculate it "
    "(Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it, or paste the formulas as values."
)

Stored = Literal["nothing", "zero", "empty text", "value"]


class Place(NamedTuple):
    """Both count from 0."""

    row: int
    column: int


@dataclass
class Survey:
    rows: int = 0
    columns: int = 0
    formulas: dict[Place, Stored] = field(default_factory=dict)
    errors: dict[Place, str] = field(default_factory=dict)
    # None where the file does not show whether a spreadsheet program has calculated it.
    is_calculated: bool | None = None

    def reach(self, row: int, column: int) -> None:
        self.rows = max(self.rows, row + 1)
        self.columns = max(self.columns, column + 1)

    def stand_ins(self) -> dict[Place, str]:
        """A script stores 0 or empty text for every formula, so any other result shows a calculation.

        For a zero that must be in its own column, since LibreOffice may keep the zeros that it finds.
        """
        calculated_columns = {place.column for place, stored in self.formulas.items() if stored == "value"}
        found = dict(self.errors)
        for place, stored in self.formulas.items():
            is_likely = place.column in calculated_columns or (stored == "empty text" and bool(calculated_columns))
            is_trusted = is_likely if self.is_calculated is None else self.is_calculated
            if stored == "nothing" or (stored == "empty text" and not is_trusted):
                found[place] = UNCALCULATED
            elif stored == "zero" and not is_trusted:
                found[place] = UNCALCULATED_ZERO
        return found


def stored_number(number: float) -> Stored:
    return "zero" if number == 0 else "value"
