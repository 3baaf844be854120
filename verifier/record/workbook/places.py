"""Where in a workbook the value at a JSON pointer stands, or should stand."""

from dataclasses import dataclass, field

from verifier.record.document import upwards
from verifier.record.workbook.grids import Grid
from verifier.record.workbook.lines import lines_of
from verifier.record.workbook.points import PointColumn


@dataclass
class Places:
    # Each field that has a cell, filled or not.
    cells: dict[str, str] = field(default_factory=dict)
    # Each object and list, with its grid and the cells that it takes up.
    objects: dict[str, tuple[Grid, str]] = field(default_factory=dict)
    columns: dict[str, PointColumn] = field(default_factory=dict)
    # Each object inside another, such as a trace, with the cell that says most about it.
    inner: dict[str, str] = field(default_factory=dict)

    def find(self, pointer: str) -> str | None:
        above, _, last = pointer.rpartition("/")
        if above in self.columns and last.isdecimal() and int(last) < len(self.columns[above].rows):
            return self.columns[above].reference(int(last))
        if last == "date" and pointer not in self.cells:
            # A scan has the record's date.
            return self.cells.get("/date")
        for place in upwards(pointer):
            if place in self.cells:
                return self.cells[place]
            if place == pointer and place in self.inner:
                return self.inner[place]
            if place in self.objects and pointer:
                return self._in_object(place, pointer[len(place) + 1 :])
        return None

    def _in_object(self, place: str, key: str) -> str:
        grid, reference = self.objects[place]
        inner = self.inner.get(f"{place}/{key.partition('/')[0]}")
        labels = [line.label for line in lines_of(grid.block) if f"{line.key}/".startswith(f"{key}/")]
        if key.startswith("extra/"):
            labels = [key.replace("/", ".")]
        if not labels:
            return inner or reference
        return f"{reference} (add a {'row' if grid.is_form else 'column'} '{labels[0]}')"
