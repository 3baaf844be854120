"""Surveys the sheets of an XLSX workbook. Searching the XML as bytes takes a fraction of the time of parsing it."""

import re
from zipfile import ZipFile

from verifier.labfiles.workbooks.package import elements, read_part, related_parts
from verifier.labfiles.workbooks.survey import ERROR, Place, Stored, Survey

_PREFIX = rb"(?:\w+:)?"
_VALUE = rb"\s*(?:<%bv(?: [^>/]*)?>([^<]*))?" % _PREFIX
_FORMULA = rb"\s*<%bf\b[^>]*?(?:/>|>[^<]*<[^>]*>)" % _PREFIX
_FORMULA_CELL = re.compile(rb"<%bc\b([^>]*)>%b%b" % (_PREFIX, _FORMULA, _VALUE))
_ERROR_CELL = re.compile(rb"""<%bc\b([^>]* t=["']e["'][^>]*)>(?:%b)?%b""" % (_PREFIX, _FORMULA, _VALUE))
_REFERENCE = re.compile(rb"""\br=["']([A-Z]+)(\d+)""")
_FAR_REFERENCE = re.compile(rb"""r=["'][A-Z](?:[A-Z]|\d{6})""")
# A cell that only has a format ends in "/>", and takes no memory.
_FILLED = rb"""["'][^>]*(?<!/)>"""
_FILLED_COLUMN = re.compile(rb"""r=["']([A-Z]+)\d+%b""" % _FILLED)
_FILLED_ROW = re.compile(rb"""r=["'][A-Z]+(\d+)%b""" % _FILLED)
# These start with a letter that is rare among numbers, which makes the search several times faster than `in`.
_ANY_FORMULA = re.compile(rb"f>")
_ANY_ERROR = re.compile(rb"""e(?<=["']e)["']""")
_ZERO = re.compile(rb"-?0(\.0*)?")


def survey_sheets(archive: ZipFile, part: str) -> list[Survey]:
    book = read_part(archive, part)
    parts = related_parts(archive, part)
    is_calculated = _is_calculated(book, parts)
    surveys = []
    for sheet in elements(book, "sheet"):
        relation = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        survey = _survey(read_part(archive, parts[relation]))
        survey.is_calculated = is_calculated
        surveys.append(survey)
    return surveys


def _is_calculated(book: bytes, parts: dict[str, str]) -> bool | None:
    """Scripts ask for a calculation on loading. Excel leaves the order in which it calculated."""
    if any(element.get("fullCalcOnLoad") in ("1", "true") for element in elements(book, "calcPr")):
        return False
    return True if any(part.endswith("calcChain.xml") for part in parts.values()) else None


def _survey(xml: bytes) -> Survey:
    survey = Survey()
    if _FAR_REFERENCE.search(xml):
        survey.columns = max(map(_column_number, set(_FILLED_COLUMN.findall(xml))), default=0)
        survey.rows = max((int(found[1]) for found in _FILLED_ROW.finditer(xml)), default=0)
    if _ANY_FORMULA.search(xml):
        for attributes, value in _FORMULA_CELL.findall(xml):
            survey.formulas[_place(attributes)] = _stored(attributes, value)
    if _ANY_ERROR.search(xml):
        for attributes, value in _ERROR_CELL.findall(xml):
            survey.errors[_place(attributes)] = value.decode(errors="replace") or ERROR
    return survey


def _stored(attributes: bytes, value: bytes) -> Stored:
    if value.strip():
        return "zero" if _ZERO.fullmatch(value.strip()) else "value"
    return "empty text" if b"str" in attributes.lower() else "nothing"


def _place(attributes: bytes) -> Place:
    reference = _REFERENCE.search(attributes)
    if reference is None:
        raise ValueError("a formula does not state its cell")
    return Place(int(reference[2]) - 1, _column_number(reference[1]) - 1)


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters[:8]:
        number = 26 * number + letter - ord("A") + 1
    return number
