"""Surveys the sheets of an XLS workbook. The record types are those of [MS-XLS] 2.3."""

import io
import re
import struct

import olefile

from verifier.labfiles.workbooks.survey import ERROR, Place, Survey, stored_number

_FORMULA, _END, _PASSWORD, _SHEET, _SIZE, _TRUTH_OR_ERROR, _BEGIN = 0x06, 0x0A, 0x2F, 0x85, 0x200, 0x205, 0x809
_FILLED_CELLS = {_FORMULA, _TRUTH_OR_ERROR, 0xBD, 0xD6, 0xFD, 0x203, 0x204, 0x27E}
_MOST_ROWS, _MOST_COLUMNS = 65_536, 256
# Cells in these columns keep a sheet within the limits on input, whatever their rows.
_NEAR_COLUMNS = 128
# Rows, and cells with plain numbers, text or nothing. A record is its type, its length, and first its row and column.
_PLAIN_KINDS = b"|".join(re.escape(struct.pack("<H", kind)) for kind in (0x203, 0xFD, 0x27E, 0xBD, 0x201, 0xBE, 0x208))
_SHORT_AND_NEAR = b"|".join(
    re.escape(struct.pack("<H", length)) + rb"..[\x00-\x7f]\x00.{%d}" % (length - 4) for length in range(6, 100, 2)
)
_PLAIN_RECORDS = re.compile(rb"(?:(?:%b)(?:%b)){1,500}" % (_PLAIN_KINDS, _SHORT_AND_NEAR), re.DOTALL)
_TWO_NUMBERS = struct.Struct("<HH").unpack_from


class Encrypted(Exception):
    pass


def survey_sheets(content: bytes) -> list[Survey]:
    with olefile.OleFileIO(io.BytesIO(content)) as container:
        if container.exists("EncryptedPackage"):
            raise Encrypted
        stream = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
    return [_survey(stream, start) for start in _sheet_starts(stream)]


def _sheet_starts(stream: bytes) -> list[int]:
    starts: list[int] = []
    position = 0
    while True:
        kind, length = _TWO_NUMBERS(stream, position)
        if kind == _END:
            return starts
        if kind == _PASSWORD:
            raise Encrypted
        if kind == _SHEET:
            starts.append(int.from_bytes(stream[position + 4 : position + 8], "little"))
        position += 4 + length


def _survey(stream: bytes, start: int) -> Survey:
    """Walking every record takes several times as long as reading the values, so it is done only for a wide sheet."""
    survey = _walk(stream, start, skips_plain_records=True)
    return survey if survey.columns <= _NEAR_COLUMNS else _walk(stream, start, skips_plain_records=False)


def _walk(stream: bytes, position: int, *, skips_plain_records: bool) -> Survey:
    survey = Survey()
    last_row = last_column = 0
    # A chart on the sheet has a beginning and an end of its own.
    depth = 0
    while True:
        plain = _PLAIN_RECORDS.match(stream, position) if skips_plain_records else None
        if plain:
            position = plain.end()
            continue
        kind, length = _TWO_NUMBERS(stream, position)
        body = position + 4
        position = body + length
        if kind in _FILLED_CELLS:
            row, column = _TWO_NUMBERS(stream, body)
            if row > last_row:
                last_row = row
            if column > last_column:
                last_column = column
            if kind in (_FORMULA, _TRUTH_OR_ERROR) and depth == 1:
                _note_cell(survey, kind, Place(row, column), stream[body + 6 : body + 14])
        elif kind == _SIZE:
            _require_possible_size(stream[body:position])
        elif kind == _BEGIN:
            depth += 1
        elif kind == _END:
            depth -= 1
            if depth <= 0:
                survey.reach(last_row, last_column)
                return survey


def _require_possible_size(body: bytes) -> None:
    first_row, end_row, first_column, end_column = struct.unpack_from("<IIHH" if len(body) > 10 else "<HHHH", body)
    if not (first_row <= end_row <= _MOST_ROWS and max(first_column, end_column) <= _MOST_COLUMNS):
        raise ValueError("a sheet states an impossible size")


def _note_cell(survey: Survey, kind: int, place: Place, value: bytes) -> None:
    if kind == _TRUTH_OR_ERROR:
        if value[1]:
            survey.errors[place] = ERROR
    elif not value.endswith(b"\xff\xff"):
        (number,) = struct.unpack("<d", value)
        survey.formulas[place] = stored_number(number)
    # The first byte of a result that is no number says what it is.
    elif value[0] == 2:
        survey.errors[place] = ERROR
    else:
        survey.formulas[place] = "empty text" if value[0] == 3 else "value"
