"""Draws the sheets of a record's workbook."""

import io
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from verifier.basics.errors import VerifierError
from verifier.basics.message_text import printable
from verifier.lab_tools.needs import needs_of
from verifier.lab_tools.pack_lines import pack_lines
from verifier.lab_tools.pack_view import PackView
from verifier.lab_tools.workbook import looks
from verifier.lab_tools.workbook.contents import PointList
from verifier.lab_tools.workbook.guidance import Guide
from verifier.lab_tools.workbook.plan import FIRST_FORM_SLOT, FIRST_TABLE_LINE, LABEL_COLUMN, BlockPlan, planned_blocks
from verifier.record.session_data import Session
from verifier.record.workbook import structure
from verifier.record.workbook.entries import is_shareable
from verifier.record.workbook.lines import Line
from verifier.record.workbook.points import FIRST_NUMBER_ROW, NAME_ROW

_MOST_ROWS, _MOST_COLUMNS = 2**20, 2**14
_TITLE_ROW, _LEGEND_ROW = 2, 3
_NUMBER_FORMATS = {"date": "yyyy-mm-dd", "number": "General", "percent": "General"}
_LEGEND = "Yellow cells are still needed, and blue ones recommended. Select a cell for its hint."
_TABLE_LEGEND = "The first row holds for each row that leaves the cell empty."
_TRANSMISSIONS_LEGEND = "A row counts only where it is confirmed. Confirm what you know to be a transmitter."


def workbook_bytes(
    data: dict[str, Any],
    view: PackView,
    session: Session | None,
    offers: Sequence[dict[str, Any]] = (),
    *,
    all_fields: bool = False,
    is_new: bool = False,
) -> bytes:
    """`session` tells what the files' headers state already. `offers` are transmissions for the user to confirm."""
    lines = pack_lines(view, data)
    needs = needs_of(view, data, lines, session)
    plans = planned_blocks(data, lines, needs, list(offers), all_fields=all_fields, is_new=is_new)
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "j551-verify"
    points: dict[str, PointList] = {}
    for plan in plans:
        if plan.block.sheet not in book:
            _start_sheet(book.create_sheet(plan.block.sheet), plan, view.title)
        sheet = book[plan.block.sheet]
        if plan.is_form:
            _draw_form(sheet, plan)
        else:
            _draw_table(sheet, plan)
        _fill_in(sheet, plan, points)
    if points:
        _draw_points(book.create_sheet(structure.POINTS_TITLE), points)
    Guide(book, plans, needs).add_all()
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _start_sheet(sheet: Worksheet, plan: BlockPlan, pack_title: str) -> None:
    block = plan.block
    looks.write(sheet.cell(1, 1), structure.sheet_mark(block.layout, "" if plan.is_form else block.pointer))
    sheet.row_dimensions[1].hidden = sheet.column_dimensions["A"].hidden = True
    sheet.sheet_view.showGridLines = False
    sheet.sheet_view.selection[0].activeCell = sheet.sheet_view.selection[0].sqref = "B2"
    sheet.page_setup.orientation = "portrait" if plan.is_form else "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    legend = f"{_LEGEND} {_TABLE_LEGEND}" if block.shared_title else _LEGEND
    title = f"{block.sheet if plan.is_form else block.title}: {printable(pack_title)}"
    looks.write(sheet.cell(_TITLE_ROW, 2), title, looks.TITLE_FONT)
    looks.write(
        sheet.cell(_LEGEND_ROW, 2),
        _TRANSMISSIONS_LEGEND if block is structure.TRANSMISSIONS else legend,
        looks.QUIET_FONT,
    )
    for row in (_TITLE_ROW, _LEGEND_ROW):
        looks.write(sheet.cell(row, 1), structure.TEXT_ROW)
    sheet.row_dimensions[_TITLE_ROW].height = sheet.row_dimensions[_LEGEND_ROW].height = 22
    sheet.cell(_LEGEND_ROW, 2).alignment = looks.LEFT


def _draw_form(sheet: Worksheet, plan: BlockPlan) -> None:
    row = plan.heading_row
    looks.write(sheet.cell(row, 1), plan.block.pointer or "/")
    looks.write(sheet.cell(row, LABEL_COLUMN), plan.block.title, looks.HEADING_FONT, looks.HEADING)
    for slot in range(plan.slot_count):
        sheet.cell(row, FIRST_FORM_SLOT + slot).fill = looks.HEADING
        _widen(sheet, FIRST_FORM_SLOT + slot, 30)
    for line in plan.lines:
        row += 1
        looks.write(sheet.cell(row, 1), line.stored_key)
        looks.write(sheet.cell(row, LABEL_COLUMN), printable(line.label))
        sheet.cell(row, LABEL_COLUMN).alignment = looks.WRAPPED
        _widen(sheet, LABEL_COLUMN, len(line.label))


def _draw_table(sheet: Worksheet, plan: BlockPlan) -> None:
    row = plan.heading_row
    looks.write(sheet.cell(row, 1), structure.LABEL_ROW)
    sheet.cell(row, LABEL_COLUMN).fill = looks.HEADING
    sheet.row_dimensions[row].height = 62
    sheet.column_dimensions[get_column_letter(LABEL_COLUMN)].width = 9 if plan.block.shared_title else 2
    for column, line in enumerate(plan.lines, FIRST_TABLE_LINE):
        looks.write(sheet.cell(1, column), line.stored_key)
        looks.write(sheet.cell(row, column), printable(line.label), looks.HEADING_FONT, looks.HEADING)
        sheet.cell(row, column).alignment = looks.WRAPPED
        longest_word = max(len(word) for word in [*line.label.split(), *line.words, "...."])
        width = 30 if line.key == "notes" or line.key.endswith("/file") else longest_word + 3
        sheet.column_dimensions[get_column_letter(column)].width = max(width, len(line.label) / 2.5)
    if plan.block.shared_title:
        row += 1
        looks.write(sheet.cell(row, 1), structure.SHARED_ROW)
        looks.write(sheet.cell(row, LABEL_COLUMN), plan.block.shared_title, looks.BOLD_FONT, looks.SHARED)
    sheet.freeze_panes = sheet.cell(row + 1, FIRST_TABLE_LINE + 1).coordinate


def _fill_in(sheet: Worksheet, plan: BlockPlan, points: dict[str, PointList]) -> None:
    slots = dict(enumerate(plan.slots)) | {-1: plan.shared}
    for line in plan.lines:
        for slot in range(-1 if plan.block.shared_title else 0, plan.slot_count):
            position = plan.position(line.key, slot)
            cell = sheet.cell(position.row, position.column)
            value = slots.get(slot, {}).get(line.key)
            if isinstance(value, PointList):
                name = f"{plan.block.title} {slot + 1}, {line.title.partition(':')[0]}"
                points[name], value = value, name
            looks.write(cell, value)
            _format(cell, line, plan.is_form)
            if slot < 0:
                cell.font, cell.fill = looks.BOLD_FONT, looks.SHARED if is_shareable(line) else looks.UNUSED
            if value is not None and (not plan.is_form or line.key.endswith("/file")):
                _widen(sheet, position.column, len(str(value)) + 1)


def _format(cell: Any, line: Line, is_form: bool) -> None:
    # As Text, a cell keeps an id such as 5.10 or 1-2 the way it is typed.
    cell.number_format = "@" if line.is_list else _NUMBER_FORMATS.get(line.holds, "@")
    cell.border = looks.BOX
    cell.alignment = looks.WRAPPED if is_form and line.holds == "text" else looks.LEFT


def _widen(sheet: Worksheet, column: int, characters: int) -> None:
    dimension = sheet.column_dimensions[get_column_letter(column)]
    dimension.width = max(dimension.width, min(characters, 52))


def _draw_points(sheet: Worksheet, points: dict[str, PointList]) -> None:
    longest = max(len(each.values) for each in points.values())
    if 2 * len(points) > _MOST_COLUMNS or longest + FIRST_NUMBER_ROW > _MOST_ROWS:
        raise VerifierError(
            "A sheet cannot hold this record's points. Keep its traces in files, or the record in JSON."
        )
    looks.write(sheet.cell(1, 1), structure.sheet_mark(structure.POINTS))
    sheet.row_dimensions[1].hidden = True
    sheet.freeze_panes = f"A{1 + FIRST_NUMBER_ROW}"
    for index, (name, each) in enumerate(points.items()):
        left = 2 * index + 1
        looks.write(sheet.cell(1 + NAME_ROW, left), name, looks.BOLD_FONT)
        for column, heading, numbers in ((left, "MHz", each.frequency_mhz), (left + 1, each.unit, each.values)):
            looks.write(sheet.cell(FIRST_NUMBER_ROW, column), heading or None, looks.HEADING_FONT, looks.HEADING)
            _widen(sheet, column, 16)
            for row, number in enumerate(numbers, 1 + FIRST_NUMBER_ROW):
                looks.write(sheet.cell(row, column), number)
