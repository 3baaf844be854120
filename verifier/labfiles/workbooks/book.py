"""A workbook's sheets as rows of values, within the limits on input."""

import contextlib
import datetime
import io
import zipfile
from collections.abc import Iterator

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from verifier.basics.errors import InputError, refuse
from verifier.basics.input_limits import MAX_COLUMNS, MAX_FILE_BYTES, MAX_SHEET_CELLS
from verifier.basics.message_text import quoted
from verifier.labfiles.workbooks import ods, package, xlsb, xlsx
from verifier.labfiles.workbooks.survey import UNCALCULATED, UNCALCULATED_ZERO, Survey

Value = int | float | str | bool | datetime.time | datetime.date | datetime.datetime | datetime.timedelta
_ENCRYPTED = "The workbook is protected by a password. Save a copy without one."


class Workbook:
    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        self._kind = "XLSX, XLSB or ODS" if content.startswith(b"PK") else "XLS"
        with self._refusing_damage():
            surveys = self._survey(content)
            for survey in surveys:
                self._require_size(survey.rows, survey.columns)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
            self._surveys = dict(zip(self._book.sheet_names, surveys, strict=True))
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.visible_titles = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
        self.hidden_titles = [sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible]

    def rows(self, title: str) -> list[list[Value]]:
        """From cell A1 on, all of one length. An empty cell is "". The survey's stand-ins mark errors and formulas."""
        with self._refusing_damage():
            sheet = self._book.get_sheet_by_name(title)
            stand_ins = self._surveys[title].stand_ins()
            last_row, last_column = sheet.end or (-1, -1)
            height = 1 + max([last_row, *(place.row for place in stand_ins)])
            width = 1 + max([last_column, *(place.column for place in stand_ins)])
            self._require_size(height, width)
            rows = sheet.to_python(skip_empty_area=False)
        if stand_ins:
            rows += [[] for _ in range(height - len(rows))]
            for row in rows:
                row += [""] * (width - len(row))
            for place, text in stand_ins.items():
                rows[place.row][place.column] = text
        return rows

    def has_uncalculated_formulas(self, title: str) -> bool:
        return not {UNCALCULATED, UNCALCULATED_ZERO}.isdisjoint(self._surveys[title].stand_ins().values())

    def _survey(self, content: bytes) -> list[Survey]:
        if self._kind == "XLS":
            from verifier.labfiles.workbooks import xls

            try:
                return xls.survey_sheets(content)
            except xls.Encrypted:
                raise refuse(self.name, _ENCRYPTED) from None
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_FILE_BYTES:
                limit = f"{MAX_FILE_BYTES >> 20} MB"
                raise refuse(self.name, f"Unpacked, the workbook is larger than the limit of {limit}.")
            if "content.xml" in archive.namelist():
                if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                    raise refuse(self.name, _ENCRYPTED)
                return ods.survey_sheets(archive)
            part = package.main_part(archive)
            return xlsb.survey_sheets(archive, part) if part.endswith(".bin") else xlsx.survey_sheets(archive, part)

    def _require_size(self, rows: int, columns: int) -> None:
        if columns > MAX_COLUMNS or rows * columns > MAX_SHEET_CELLS:
            raise refuse(
                self.name,
                f"A sheet reaches to row {rows:,} and column {columns:,}, beyond the limit of {MAX_COLUMNS:,} columns "
                f"and {MAX_SHEET_CELLS:,} cells. Is there a stray cell far from the table?",
            )

    @contextlib.contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
            raise
        except PasswordError:
            raise refuse(self.name, _ENCRYPTED) from None
        except BaseException as error:
            # ZIP, XML and the surveys each raise their own on a damaged file, and Rust's panic is no Exception.
            raise refuse(self.name, f"This is not a whole {self._kind} workbook: {quoted(error)}.") from None
