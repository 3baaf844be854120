"""The fonts and colours of a record's workbook, and the one way of writing a cell."""

from typing import Any

from openpyxl.styles import Alignment, Border, Font, PatternFill, Side


def _fill(colour: str) -> PatternFill:
    # A conditional format takes its colour from the background, and a cell from the foreground.
    return PatternFill("solid", fgColor=colour, bgColor=colour)


_EDGE = Side(style="thin", color="FFC8CDD3")

NEEDED = _fill("FFFFE066")
RECOMMENDED = _fill("FFDCEEFB")
HEADING = _fill("FF2F4558")
SHARED = _fill("FFF1F3F5")
UNUSED = _fill("FFD5D9DE")
TITLE_FONT = Font(name="Calibri", size=14, bold=True)
HEADING_FONT = Font(name="Calibri", size=11, bold=True, color="FFFFFFFF")
BOLD_FONT = Font(name="Calibri", size=11, bold=True)
QUIET_FONT = Font(name="Calibri", size=10, color="FF5C6670")
BOX = Border(left=_EDGE, right=_EDGE, top=_EDGE, bottom=_EDGE)
LEFT = Alignment(horizontal="left", vertical="top")
WRAPPED = Alignment(horizontal="left", vertical="top", wrap_text=True)


def write(cell: Any, value: Any, font: Font | None = None, fill: PatternFill | None = None) -> None:
    if isinstance(value, float):
        # openpyxl would keep only 16 digits.
        cell.value, cell.data_type = repr(value), "n"
    else:
        cell.value = value
    if isinstance(value, str):
        # Text stays text: now, and when someone edits the cell.
        cell.data_type = "s"
        if value.startswith(("=", "+", "-", "@", "#", "'")):
            cell.quotePrefix = True
    if font:
        cell.font = font
    if fill:
        cell.fill = fill
