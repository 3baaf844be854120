"""The summary of many records: verdict and worst margin of each, and the clauses most often broken."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from verifier.audit.model import Audit, Failure, PackSummary
from verifier.basics.message_text import counted, listing, printable
from verifier.render import presentation as p
from verifier.render.formats import Style
from verifier.render.spreadsheets import BYTE_ORDER_MARK, Row, csv_text, workbook
from verifier.render.terminal import Terminal, aligned
from verifier.version import __version__

_LABELS = p.VERDICT_LABELS | {"error": "Not audited"}
_RECORD_COLUMNS = ("file", "id", "verdict", "margin_db", "at_mhz", "failing", "unsettled", "error", "record_sha256")
_CLAUSE_COLUMNS = ("clause", "title", "records_failing", "records_unsettled")
_MOST_CLAUSES = 10


class Line(NamedTuple):
    """All that the summary keeps of one record."""

    file: str
    verdict: str
    id: str = ""
    margin_db: float | None = None
    at_mhz: float | None = None
    failing: tuple[str, ...] = ()
    unsettled: tuple[str, ...] = ()
    error: str = ""
    sha256: str = ""
    link: str = ""

    def cells(self) -> Row:
        numbers = ", ".join(self.failing), ", ".join(self.unsettled)
        return self.file, self.id, self.verdict, self.margin_db, self.at_mhz, *numbers, self.error, self.sha256


def line_of(result: Audit | Failure) -> Line:
    if isinstance(result, Failure):
        return Line(result.file, "error", error=result.error)
    failing = tuple(clause.id for clause in result.clauses if clause.outcome == "fail")
    unsettled = tuple(clause.id for clause in result.clauses if clause.outcome in ("missing", "review"))
    record = result.record
    return Line(
        result.file or "",
        result.verdict,
        record.id or "",
        result.margin_db,
        result.at_mhz,
        failing,
        unsettled,
        "",
        record.sha256,
    )


class Summary:
    def __init__(self, pack: PackSummary, titles: dict[str, str]) -> None:
        self.pack, self.titles = pack, titles
        self.verdicts, self.failing, self.unsettled = Counter[str](), Counter[str](), Counter[str]()

    def add(self, line: Line) -> None:
        self.verdicts[line.verdict] += 1
        self.failing.update(line.failing)
        self.unsettled.update(line.unsettled)

    def tally(self) -> str:
        parts = [
            f"{self.verdicts[verdict]:,} {label.lower()}"
            for verdict, label in _LABELS.items()
            if self.verdicts[verdict]
        ]
        return f"{counted(self.verdicts.total(), 'record')} against {self.pack.title}: {listing(parts)}."

    def clauses(self) -> list[tuple[str, str, int, int]]:
        rows = [(number, title, self.failing[number], self.unsettled[number]) for number, title in self.titles.items()]
        return sorted((row for row in rows if row[2] or row[3]), key=lambda row: (-row[2], -row[3]))

    def basis(self) -> list[str]:
        changed = p.changed_settings(self.pack)
        identity = f"j551-verify {__version__}, rule pack {self.pack.name}, SHA-256 {self.pack.sha256}"
        return list(filter(None, [changed and f"Changed with --set: {changed}.", self.pack.notice, identity]))

    def text(self, terminal: Terminal) -> str:
        lines = ["", *terminal.wrapped(self.tally())]
        if rows := [[number, title[:44], str(a), str(b)] for number, title, a, b in self.clauses()[:_MOST_CLAUSES]]:
            table = aligned([["Clause", "Title", "Failing", "Unsettled"], *rows], [False, False, True, True])
            lines += ["", terminal.styled("Clauses most often broken"), *(f"  {row}" for row in table)]
        return "\n".join([*lines, "", *(wrapped for line in self.basis() for wrapped in terminal.wrapped(line)), ""])


def line_text(line: Line, terminal: Terminal) -> str:
    label = _LABELS[line.verdict].lower()
    start = f"{label:<13}  {p.decibels(line.margin_db):>9}  "
    lines = [terminal.styled(label, line.verdict) + start[len(label) :] + printable(line.file)]
    for word, numbers in (("fails", line.failing), ("unsettled:", line.unsettled)):
        lines += terminal.wrapped(f"{word} {listing(numbers, most=8)}", " " * (len(start) + 2)) if numbers else []
    return "\n".join([*lines, ""])


def summary_parts(lines: Iterable[Line], summary: Summary, style: Style) -> Iterator[str | bytes]:
    """CSV comes row by row. The other formats wait for the last record."""
    if style.format == "csv":
        yield BYTE_ORDER_MARK + csv_text([_RECORD_COLUMNS])
        yield from (csv_text([line.cells()]) for line in lines)
        yield csv_text([(), _CLAUSE_COLUMNS, *summary.clauses(), (), *([text] for text in summary.basis())])
        return
    kept = list(lines)
    if style.format == "xlsx":
        about = [["About"], *([text] for text in (summary.tally(), *summary.basis()))]
        records = [_RECORD_COLUMNS, *(line.cells() for line in kept)]
        yield workbook({"Records": records, "Clauses": [_CLAUSE_COLUMNS, *summary.clauses()], "About": about})
        return
    from verifier.render.templates import fill

    yield fill(
        "summary.html" if style.format == "html" else "summary.md",
        style.templates,
        tally=printable(summary.tally()),
        records=list(map(_shown, kept)),
        clauses=summary.clauses(),
        basis=list(map(printable, summary.basis())),
    )


def _shown(line: Line) -> dict[str, Any]:
    texts = {key: printable(value) for key, value in line._asdict().items() if isinstance(value, str)}
    return line._asdict() | texts | {"label": _LABELS[line.verdict], "margin": p.decibels(line.margin_db)}
