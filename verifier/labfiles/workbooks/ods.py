"""Surveys the sheets of an OpenDocument spreadsheet."""

from xml.parsers import expat
from zipfile import ZipFile

from verifier.labfiles.workbooks.survey import ERROR, Place, Stored, Survey, stored_number


def survey_sheets(archive: ZipFile) -> list[Survey]:
    walker = _Walker()
    parser = expat.ParserCreate()
    parser.StartElementHandler = walker.start
    with archive.open("content.xml") as content:
        parser.ParseFile(content)
    return walker.surveys


class _Walker:
    """Rows and cells do not state their place, and each may stand for many that are alike."""

    def __init__(self) -> None:
        self.surveys: list[Survey] = []
        self.row = self.next_row = self.next_column = 0
        self.place = Place(0, 0)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "table:table":
            self.surveys.append(Survey())
            self.next_row = 0
        elif name == "table:table-row":
            self.row = self.next_row
            self.next_row += int(attributes.get("table:number-rows-repeated", 1))
            self.next_column = 0
        elif name in ("table:table-cell", "table:covered-table-cell"):
            self.place = Place(self.row, self.next_column)
            self.next_column += int(attributes.get("table:number-columns-repeated", 1))
            self._note_cell(self.place, attributes)
        elif name == "text:p" and self.surveys and self.surveys[-1].formulas.get(self.place) == "nothing":
            # LibreOffice gives a result that is empty text no type, but an empty paragraph.
            self.surveys[-1].formulas[self.place] = "empty text"

    def _note_cell(self, place: Place, attributes: dict[str, str]) -> None:
        survey = self.surveys[-1]
        if "office:value-type" in attributes or "office:value" in attributes or "table:formula" in attributes:
            survey.reach(self.next_row - 1, self.next_column - 1)
        if attributes.get("calcext:value-type") == "error":
            survey.errors[place] = ERROR
        elif "table:formula" in attributes:
            survey.formulas[place] = _stored(attributes)


def _stored(attributes: dict[str, str]) -> Stored:
    if "office:value" in attributes:
        return stored_number(float(attributes["office:value"]))
    return "nothing" if attributes.get("office:value-type", "float") == "float" else "value"
