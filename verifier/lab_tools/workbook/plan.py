"""Decides which blocks and lines a workbook shows, what stands in them, and where."""

from dataclasses import dataclass, field
from typing import Any

from verifier.lab_tools.needs import Need
from verifier.lab_tools.pack_lines import objects_of, place_of
from verifier.lab_tools.workbook.contents import cells_of, other_data_cells
from verifier.record.nesting import get, without_blanks, without_nulls
from verifier.record.workbook.cells import Position
from verifier.record.workbook.entries import differs_by_scan, is_shareable
from verifier.record.workbook.lines import Line, line_by_key, lines_of
from verifier.record.workbook.structure import (
    BLOCK_BY_KEY,
    BLOCKS,
    CONFIRMED,
    FORM,
    RUNS,
    SCAN_BLOCKS,
    TRANSMISSIONS,
    Block,
)

# No clause waits for these, but a report shows them or a user soon wants them.
_ALWAYS_SHOWN = {
    "": "id laboratory customer report_number tested_by date purpose evaluation notes",
    "/test_object": "kind description manufacturer model serial",
    "/test_object/engines": "id type role",
    "/site": "name type temperature_c humidity_percent",
    "/instrument": "manufacturer model serial calibration_due",
    "/antennas": "id manufacturer model serial calibration_due",
    "/cables": "id loss/file",
    "/preamplifiers": "id gain/file",
    "/runs": "id trace/file superseded_by notes",
    "/ambient": "when trace/file",
    "/noise_floor": "trace/file detector bandwidth_khz",
    "/known_transmissions": f"name from_mhz to_mhz {CONFIRMED} notes",
}
_FOR_READINGS = ("antenna", "polarization", "cable")
_LEADING = ("id", "when", "sample", "engine", "mode", "side", "position", "plane", "polarization", "antenna")
# Rows and columns count from 1. The first of each is hidden.
FIRST_FORM_ROW, LABEL_COLUMN, FIRST_FORM_SLOT = 4, 2, 3
TABLE_LABEL_ROW, FIRST_TABLE_LINE = 4, 3


@dataclass
class BlockPlan:
    block: Block
    lines: list[Line]
    # The cells of each object, and of the row for all, by the key of their line.
    slots: list[dict[str, Any]]
    shared: dict[str, Any] = field(default_factory=dict)
    heading_row: int = TABLE_LABEL_ROW

    @property
    def is_form(self) -> bool:
        return self.block.layout == FORM

    @property
    def slot_count(self) -> int:
        """With room for more."""
        if not self.block.is_list:
            return 1
        return max(len(self.slots) + 1, 2) if self.is_form else len(self.slots) + 6

    def position(self, key: str, slot: int) -> Position:
        """Slots count from 0, and -1 is the row for all."""
        index = [line.key for line in self.lines].index(key)
        if self.is_form:
            return Position(self.heading_row + 1 + index, FIRST_FORM_SLOT + slot)
        return Position(self.heading_row + (2 if self.block.shared_title else 1) + slot, FIRST_TABLE_LINE + index)


def planned_blocks(
    data: dict[str, Any],
    lines: dict[Block, list[Line]],
    needs: dict[str, Need],
    offers: list[dict[str, Any]],
    *,
    all_fields: bool,
    is_new: bool,
) -> list[BlockPlan]:
    """In a record that is converted, an object with nothing in it must stay. In a new one it is just unknown."""
    stated = without_blanks(data) if is_new else without_nulls(data)
    plans = []
    next_row: dict[str, int] = {}
    for block in BLOCKS:
        plan = _filled(stated, block, lines[block], offers)
        wanted = _wanted_keys(data, block, needs) | {key for cells in (*plan.slots, plan.shared) for key in cells}
        if not wanted and not all_fields:
            continue
        shown = [line for line in lines[block] if all_fields or line.key in wanted or _is_the_packs(line, block)]
        other = [line_by_key(block, key) for key in sorted(wanted, key=lambda key: (len(key), key)) if key[0] == "*"]
        plan.lines = [*(shown if plan.is_form else _in_table_order(plan, shown)), *filter(None, other)]
        if plan.is_form:
            plan.heading_row = next_row.get(block.sheet, FIRST_FORM_ROW)
            next_row[block.sheet] = plan.heading_row + len(plan.lines) + 2
        plans.append(plan)
    return plans


def _is_the_packs(line: Line, block: Block) -> bool:
    """A fact that it declares, or a field that it adds words to."""
    has_new_words = not (line.is_fact or line in lines_of(block) or line.key.endswith("/unit"))
    return line.key.startswith("extra/") or has_new_words


def _filled(data: dict[str, Any], block: Block, lines: list[Line], offers: list[dict[str, Any]]) -> BlockPlan:
    plan = BlockPlan(block, [], [])
    if block is RUNS:
        plan.shared = cells_of(data.get("run_defaults", {}), lines)
    for entry in objects_of(data, block).values():
        own = {key: value for key, value in entry.items() if f"{block.pointer}/{key}" not in BLOCK_BY_KEY}
        if not block.pointer:
            own = {key: value for key, value in own.items() if key not in ("format", "run_defaults", "$schema")}
        # An object with nothing in it is still there.
        plan.slots.append(cells_of(own, _safe_lines(own, lines, plan.shared)) or other_data_cells({}))
    if block is TRANSMISSIONS:
        plan.slots = [cells | {CONFIRMED: "yes"} for cells in plan.slots] + [cells_of(each, lines) for each in offers]
    elif block in SCAN_BLOCKS and block is not RUNS:
        _state_once(plan, lines)
    return plan


def _safe_lines(entry: dict[str, Any], lines: list[Line], shared: dict[str, Any]) -> list[Line]:
    """An object that lacks what the default one has stays out of the cells, where the row for all would add that."""
    lacking = {line.whole_key for line in lines if line.key in shared and get(entry, line.key) is None}
    return [line for line in lines if line.key == line.whole_key or line.whole_key not in lacking]


def _state_once(plan: BlockPlan, lines: list[Line]) -> None:
    for line in lines:
        values = [cells.get(line.key) for cells in plan.slots]
        is_common = len(values) > 1 and values[0] is not None and all(value == values[0] for value in values)
        # The two ways of stating a cable shut each other out between rows, so they move only where one is used.
        has_rival = line.key.startswith("cable") and any("cable_loss_included" in cells for cells in plan.slots)
        if is_common and "/" not in line.key and is_shareable(line) and not differs_by_scan(line) and not has_rival:
            plan.shared[line.key] = values[0]
            for cells in plan.slots:
                del cells[line.key]


def _wanted_keys(data: dict[str, Any], block: Block, needs: dict[str, Need]) -> set[str]:
    wanted = set(_ALWAYS_SHOWN.get(block.pointer, "").split())
    wanted |= {place.key for place in map(place_of, needs) if place.block is block}
    if block in SCAN_BLOCKS and data.get("cables"):
        wanted |= {*_FOR_READINGS, *(["preamplifier"] if data.get("preamplifiers") else [])}
    holders = [*objects_of(data, block).values(), *([data.get("run_defaults") or {}] if block is RUNS else [])]
    for holder in holders:
        for key, value in holder.items():
            # A field that the record names and leaves empty is meant to be filled in.
            inner = value if isinstance(value, dict) and f"{block.pointer}/{key}" not in BLOCK_BY_KEY else {}
            wanted |= {key} if value is None else {f"{key}/{name}" for name in inner if inner[name] is None}
    return wanted


def _in_table_order(plan: BlockPlan, lines: list[Line]) -> list[Line]:
    """First which scan it is, then what is still to be typed, then what is known."""
    if plan.block not in SCAN_BLOCKS:
        return sorted(lines, key=lambda line: line.key != "name")

    def rank(line: Line) -> tuple[int, int]:
        if line.key in _LEADING:
            return 0, _LEADING.index(line.key)
        if line.key.startswith("trace/"):
            return 1, 0
        if line.key in ("superseded_by", "notes"):
            return 4, 0
        is_known = line.key in plan.shared or any(line.key in cells for cells in plan.slots)
        return 3 if is_known else 2, 0

    return sorted(lines, key=rank)
