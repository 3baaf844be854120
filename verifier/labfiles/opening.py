"""Opens a lab file as a sheet. It is known by its content, not by its name."""

from verifier.basics.errors import refuse
from verifier.basics.message_text import quoted
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.text_sheet import TextSheet

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def titles_with_numbers(content: bytes, name: str) -> list[str]:
    """The visible sheets that could hold a trace or table. A text file has none."""
    if not is_workbook(content):
        return []
    from verifier.labfiles.workbook_sheet import WorkbookSheet
    from verifier.labfiles.workbooks.book import Workbook

    book = Workbook(content, name)
    return [title for title in book.visible_titles if WorkbookSheet(book, title).holds_numbers()]


def read_sheet(content: bytes, name: str, title: str | None = None) -> Sheet:
    if is_workbook(content):
        from verifier.labfiles.workbook_sheet import choose_sheet
        from verifier.labfiles.workbooks.book import Workbook

        return choose_sheet(Workbook(content, name), title)
    if title is not None:
        raise refuse(name, f"This is no workbook, so it has no sheet {quoted(title)}.")
    return TextSheet(content, name)
