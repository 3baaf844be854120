"""Surveys the sheets of an XLSB workbook. The record types are those of [MS-XLSB] 2.3."""

import struct
from collections.abc import Iterator
from zipfile import ZipFile

from verifier.labfiles.workbooks.package import read_part, related_parts
from verifier.labfiles.workbooks.survey import ERROR, Place, Survey, stored_number

_ROW, _ERROR, _TEXT_FORMULA, _NUMBER_FORMULA, _ERROR_FORMULA, _SHEET = 0, 3, 8, 9, 11, 156
_FILLED_CELLS = range(2, 12)
# A cell's record starts with its column and its style.
_VALUE_OFFSET = 8


def survey_sheets(archive: ZipFile, part: str) -> list[Survey]:
    parts = related_parts(archive, part)
    surveys = []
    for kind, body in _records(read_part(archive, part)):
        if kind == _SHEET:
            (length,) = struct.unpack_from("<I", body, 8)
            relation = body[12 : 12 + 2 * length].decode("utf-16-le")
            surveys.append(_survey(read_part(archive, parts[relation])))
    return surveys


def _survey(content: bytes) -> Survey:
    survey = Survey()
    row = 0
    for kind, body in _records(content):
        if kind == _ROW:
            row = int.from_bytes(body[:4], "little")
        elif kind in _FILLED_CELLS:
            column = int.from_bytes(body[:4], "little")
            survey.reach(row, column)
            if kind in (_ERROR, _ERROR_FORMULA):
                survey.errors[Place(row, column)] = ERROR
            elif kind == _NUMBER_FORMULA:
                (number,) = struct.unpack_from("<d", body, _VALUE_OFFSET)
                survey.formulas[Place(row, column)] = stored_number(number)
            elif kind == _TEXT_FORMULA:
                (length,) = struct.unpack_from("<I", body, _VALUE_OFFSET)
                survey.formulas[Place(row, column)] = "value" if length else "empty text"
    return survey


def _records(content: bytes) -> Iterator[tuple[int, bytes]]:
    position = 0
    while position < len(content):
        kind, position = _variable_number(content, position)
        length, position = _variable_number(content, position)
        yield kind, content[position : position + length]
        position += length


def _variable_number(content: bytes, position: int) -> tuple[int, int]:
    """The number and the position behind it. Each byte holds seven bits, and its eighth says that one more follows."""
    number = 0
    for shift in (0, 7, 14, 21):
        byte = content[position]
        position += 1
        number |= (byte & 0x7F) << shift
        if byte < 0x80:
            break
    return number, position
