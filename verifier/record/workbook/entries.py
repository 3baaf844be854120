"""Turns the slots of a grid into the objects of a record, and notes the cell of each value."""

from typing import Any

from verifier.basics.errors import InputError
from verifier.basics.message_text import quoted, suggestion
from verifier.record.json_document import read_json
from verifier.record.measurements import RunSettings
from verifier.record.nesting import merged, put
from verifier.record.workbook.grids import CellProblem, Grid
from verifier.record.workbook.lines import Line
from verifier.record.workbook.places import Places
from verifier.record.workbook.points import PointPair
from verifier.record.workbook.structure import CONFIRMED, POINTS_TITLE, RUN_DEFAULTS, RUNS, TRANSMISSIONS
from verifier.record.workbook.values import field_value

# The values of a slot, by the index of their line.
Values = dict[int, Any]

# A scan that states its cable in one way does not take the other way from the row for all.
_RIVALS = {"cable": "cable_loss_included", "cable_loss_included": "cable"}
_SAYS_WHICH_SCAN = ("id", "file", "level", "side", "polarization", "plane", "when", "engine", "name")


def is_shareable(line: Line) -> bool:
    return line.is_fact or line.key.rpartition("/")[2] not in ("id", "file", "level")


def differs_by_scan(line: Line) -> bool:
    """Whether a value is expected in each row, rather than once for all."""
    return not line.is_fact and line.key.rpartition("/")[2] in _SAYS_WHICH_SCAN


class EntryReader:
    def __init__(self, points: dict[str, PointPair], problems: list[CellProblem]) -> None:
        self.points, self.problems = points, problems
        self.places = Places()

    def read(self, grid: Grid, data: dict[str, Any]) -> None:
        pointer = grid.block.pointer
        self.places.objects[pointer] = grid, grid.slot_reference(grid.first_slot)
        try:
            if grid.block.is_list:
                self._read_list(grid, data)
            else:
                self._read_object(grid, data)
        except ValueError as error:
            self.problems.append((grid.slot_reference(grid.first_slot), str(error)))

    def _read_object(self, grid: Grid, data: dict[str, Any]) -> None:
        for slot in grid.slots:
            for index in grid.lines if slot != grid.first_slot else ():
                if grid.position(index, slot) in grid.sheet.values:
                    cause = f"This stands beside its field, {grid.position(index, grid.first_slot)}. Move or delete it."
                    self.problems.append((grid.reference(index, slot), cause))
        values = self._values(grid, grid.first_slot)
        if not values and grid.block.pointer != "/test_object":
            self._note_cells(grid, grid.first_slot, grid.block.pointer, values, {})
            return
        found = self._object(grid, grid.first_slot, grid.block.pointer, values, {})
        if grid.block.pointer:
            put(data, grid.block.pointer[1:], found)
        else:
            data |= merged(data, found)

    def _read_list(self, grid: Grid, data: dict[str, Any]) -> None:
        shared = self._shared_values(grid)
        defaults = self._run_defaults(grid, shared, data)
        shared = {index: value for index, value in shared.items() if index not in defaults}
        entries: list[Any] = []
        for slot in grid.slots:
            own = self._values(grid, slot)
            pointer = f"{grid.block.pointer}/{len(entries)}"
            if grid.block is TRANSMISSIONS and not self._is_confirmed(grid, slot, shared | own):
                continue
            given = _applying(grid, shared, own) | _completing(grid, defaults, own)
            entries.append(self._object(grid, slot, pointer, own, given))
        if entries:
            put(data, grid.block.pointer[1:], entries)

    def _shared_values(self, grid: Grid) -> Values:
        if grid.shared_slot is None:
            return {}
        values = self._values(grid, grid.shared_slot)
        for index in [index for index in values if not is_shareable(grid.lines[index])]:
            cause = "This row holds for all, and each scan has its own id and file. Use a row below."
            self.problems.append((grid.reference(index, grid.shared_slot), cause))
        return values

    def _run_defaults(self, grid: Grid, values: Values, data: dict[str, Any]) -> Values:
        """What the record itself keeps of the row for all runs."""
        if grid.block is not RUNS or grid.shared_slot is None:
            return {}
        defaults = {index: value for index, value in values.items() if _is_run_default(grid.lines[index])}
        found = self._object(grid, grid.shared_slot, RUN_DEFAULTS, defaults, {})
        if defaults:
            put(data, RUN_DEFAULTS[1:], found)
        return defaults

    def _is_confirmed(self, grid: Grid, slot: int, values: Values) -> bool:
        index = next((index for index, line in grid.lines.items() if line.key == CONFIRMED), None)
        if index is None or index not in values:
            return False
        if not isinstance(values[index], bool):
            self.problems.append((grid.reference(index, slot), f"Expected yes or no, found {quoted(values[index])}."))
        return values[index] is True

    def _values(self, grid: Grid, slot: int) -> Values:
        values = {}
        for index, line in grid.lines.items():
            cell = grid.value(index, slot)
            try:
                if cell is not None:
                    values[index] = cell if line.holds == "json" and type(cell) is str else field_value(line, cell)
            except ValueError as error:
                self.problems.append((grid.reference(index, slot), str(error)))
        return values

    def _object(self, grid: Grid, slot: int, pointer: str, own: Values, shared: Values) -> dict[str, Any]:
        self._note_cells(grid, slot, pointer, own, shared)
        found: dict[str, Any] = {}
        json_lines = []
        for index, value in sorted((shared | own).items()):
            line = grid.lines[index]
            try:
                if line.holds == "json":
                    json_lines.append(index)
                elif line.holds == "points":
                    self._put_points(found, line, value, pointer)
                elif line.key != CONFIRMED:
                    put(found, line.key, value)
            except ValueError as error:
                self.problems.append((grid.reference(index, slot), str(error)))
        try:
            return merged(found, _other_data("".join((shared | own)[index] for index in json_lines)))
        except ValueError as error:
            self.problems.append((grid.reference(json_lines[0], slot), str(error)))
            return found

    def _put_points(self, found: dict[str, Any], line: Line, name: str, pointer: str) -> None:
        if name not in self.points:
            raise ValueError(
                f"{quoted(name)} is no name on the sheet '{POINTS_TITLE}'. {suggestion(name, self.points)}"
            )
        pair, holder = self.points[name], line.key.rpartition("/")[0]
        for key, column in ((f"{holder}/frequency_mhz", pair.frequencies), (line.key, pair.values)):
            put(found, key, column.values)
            self.places.columns[f"{pointer}/{key}"] = column

    def _note_cells(self, grid: Grid, slot: int, pointer: str, own: Values, shared: Values) -> None:
        self.places.objects[pointer] = grid, grid.slot_reference(slot)
        filled_inner = set()
        for index, line in grid.lines.items():
            reference = grid.reference(index, slot)
            if grid.shared_slot is not None and index not in own:
                is_asked_once = not differs_by_scan(line) and not _is_used(grid, index)
                reference = grid.reference(index, grid.shared_slot) if index in shared or is_asked_once else reference
            self.places.cells[f"{pointer}/{line.key}"] = reference
            holder, _, last = f"{pointer}/{line.key}".rpartition("/")
            if holder == pointer or holder in filled_inner:
                continue
            if index in own and last in ("file", "level", "db"):
                filled_inner.add(holder)
                self.places.inner[holder] = reference
            self.places.inner.setdefault(holder, reference)


def _is_used(grid: Grid, index: int) -> bool:
    return any(grid.value(index, slot) is not None for slot in grid.slots)


def _is_run_default(line: Line) -> bool:
    return line.holds == "json" or line.key.partition("/")[0] in RunSettings.model_fields


def _completing(grid: Grid, defaults: Values, own: Values) -> Values:
    """A run's own object hides the default one as a whole, so its empty cells are filled from the row for all."""
    stated = {grid.lines[index].whole_key for index in own}
    inner = [index for index in defaults if grid.lines[index].key != grid.lines[index].whole_key]
    return {index: defaults[index] for index in inner if grid.lines[index].whole_key in stated}


def _applying(grid: Grid, shared: Values, own: Values) -> Values:
    """A unit for all finals must not give finals to a run that has none."""
    stated = {grid.lines[index].key.partition("/")[0] for index in own}
    applying = {}
    for index, value in shared.items():
        first, is_inner, _ = grid.lines[index].key.partition("/")
        if _RIVALS.get(first) not in stated and (not is_inner or first == "extra" or first in stated):
            applying[index] = value
    return applying


def _other_data(text: str) -> dict[str, Any]:
    if not text:
        return {}
    try:
        document = read_json(text.encode(errors="replace"), "")
    except InputError as error:
        raise ValueError(error.faults[0].message) from None
    if document.faults:
        raise ValueError(document.faults[0].message)
    if not isinstance(document.data, dict):
        raise ValueError('Other data is a JSON object, such as {"extra": {"rig": 2}}.')
    return document.data
